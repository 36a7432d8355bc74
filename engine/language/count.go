package language

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// The digits of a Count come in limbs, of which two can be added in a uint64.
const (
	limbs      = 3
	limbDigits = 18
	limbBase   = 1e18
)

// A Count is a number of words. It is exact below 10⁵⁴, and above that keeps
// its size and leading digits. Exact counts of any size would take memory
// quadratic in the states. The zero value is 0.
type Count struct {
	limb    [limbs]uint64 // least significant first
	dropped int           // limbs that were cut off below
}

var one = Count{limb: [limbs]uint64{1}}

func (c Count) plus(d Count) Count {
	if c.dropped < d.dropped {
		c, d = d, c
	}
	var carry uint64
	for i := range c.limb {
		if j := i + c.dropped - d.dropped; j < limbs {
			carry += d.limb[j]
		}
		c.limb[i], carry = c.limb[i]+carry, 0
		if c.limb[i] >= limbBase {
			c.limb[i], carry = c.limb[i]-limbBase, 1
		}
	}
	if carry > 0 {
		copy(c.limb[:], c.limb[1:])
		c.limb[limbs-1] = carry
		c.dropped++
	}
	return c
}

// Exact reports whether no digit was lost.
func (c Count) Exact() bool { return c.dropped == 0 }

// digits returns the digits that were kept, and how many follow them.
func (c Count) digits() (kept string, lost int) {
	for _, limb := range c.limb {
		kept = fmt.Sprintf("%0*d", limbDigits, limb) + kept
	}
	last := len(kept) - 1
	return strings.TrimLeft(kept[:last], "0") + kept[last:], c.dropped * limbDigits
}

// Scientific returns c as mantissa × 10^exponent, with the mantissa from 1 to 10 unless c is 0.
func (c Count) Scientific() (mantissa float64, exponent int) {
	kept, lost := c.digits()
	mantissa, _ = strconv.ParseFloat(kept[:1]+"."+kept[1:], 64) // digits always parse
	return mantissa, len(kept) - 1 + lost
}

// Float returns the nearest float64, which past 10³⁰⁸ is infinity.
func (c Count) Float() float64 {
	kept, lost := c.digits()
	f, err := strconv.ParseFloat(kept+"e"+strconv.Itoa(lost), 64)
	if err != nil {
		return math.Inf(1)
	}
	return f
}

// String returns all the digits if c is exact, and otherwise a form like 1.606938e60.
func (c Count) String() string {
	if kept, lost := c.digits(); lost == 0 {
		return kept
	}
	mantissa, exponent := c.Scientific()
	return strconv.FormatFloat(mantissa, 'f', 6, 64) + "e" + strconv.Itoa(exponent)
}
