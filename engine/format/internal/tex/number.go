package tex

import (
	"math"
	"strconv"
	"strings"
)

// longestSum bounds an expression, and with it the depth of its brackets.
const longestSum = 100

var plainSum = strings.NewReplacer(" ", "", "\n", "", "{", "(", "}", ")")

// Number evaluates arithmetic such as "2*1.5cm" or "mod(3+1, 4)". A length comes in centimetres, with length set.
func Number(source string) (value float64, length, ok bool) {
	if source == "" || len(source) > longestSum {
		return 0, false, false
	}
	c := &calculator{rest: plainSum.Replace(source)}
	value = c.sum()
	return value, c.length, c.rest == "" && !math.IsNaN(value) && !math.IsInf(value, 0)
}

// A calculator gives NaN for what it cannot read.
type calculator struct {
	rest   string
	length bool
}

func (c *calculator) take(prefix string) (found bool) {
	c.rest, found = strings.CutPrefix(c.rest, prefix)
	return found
}

func (c *calculator) sum() float64 {
	for x := c.product(); ; {
		switch {
		case c.take("+"):
			x += c.product()
		case c.take("-"):
			x -= c.product()
		default:
			return x
		}
	}
}

func (c *calculator) product() float64 {
	for x := c.factor() * c.unit(); ; {
		switch {
		case c.take("*"):
			x *= c.factor() * c.unit()
		case c.take("/"):
			x /= c.factor() * c.unit()
		default:
			return x
		}
	}
}

func (c *calculator) factor() float64 {
	switch {
	case c.take("-"):
		return -c.factor()
	case c.take("+"):
		return c.factor()
	case c.take("("):
		return c.before(")")
	case c.take("int("):
		return math.Trunc(c.before(")"))
	case c.take("mod("):
		return math.Mod(c.before(","), c.before(")"))
	}
	n := len(c.rest) - len(strings.TrimLeft(c.rest, "0123456789."))
	x, err := strconv.ParseFloat(c.rest[:n], 64)
	if c.rest = c.rest[n:]; err != nil {
		return math.NaN()
	}
	return x
}

// before reads a sum and the sign that must follow it.
func (c *calculator) before(sign string) float64 {
	if x := c.sum(); c.take(sign) {
		return x
	}
	return math.NaN()
}

var units = [...]struct {
	name        string
	centimetres float64
}{{"cm", 1}, {"mm", 0.1}, {"pt", 2.54 / 72.27}, {"bp", 2.54 / 72}, {"in", 2.54}, {"em", 0.35}, {"ex", 0.15}}

func (c *calculator) unit() float64 {
	for _, u := range units {
		if c.take(u.name) {
			c.length = true
			return u.centimetres
		}
	}
	return 1
}

func formatNumber(x float64) string { return strconv.FormatFloat(x, 'g', 10, 64) }
