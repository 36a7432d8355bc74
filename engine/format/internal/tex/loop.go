package tex

import (
	"cmp"
	"strconv"
	"strings"
)

// loop writes out a \foreach, whose head begins source, and returns what follows its body.
func (e *expander) loop(source string, depth int) (rest string) {
	var names, options []string
	for source = TrimLeft(source); source != "" && !strings.HasPrefix(source, "in"); {
		part, after, ok := Group(source, '[')
		if e.Tick(); ok {
			options = append(options, strings.Split(part, ",")...)
		} else {
			part, after = Argument(source)
			names = append(names, variable(part))
		}
		source = strings.TrimLeft(after, " \t\n/")
	}
	list, source := Argument(strings.TrimPrefix(source, "in"))
	body, rest, braced := Group(source, '{')
	if !braced {
		body, rest, _ = Cut(source, ";")
		body += ";"
	}
	outer := make([]*macro, len(names))
	for i, name := range names {
		outer[i] = e.defined[name]
	}
	for i, item := range e.items(e.expanded(list, depth)) {
		if !e.withinLimit(len(names)*len(item) + len(options)) {
			break
		}
		e.bind(names, item)
		e.loopOptions(options, i, depth)
		e.expand(body, depth+1)
	}
	for i, name := range names {
		e.defined[name] = outer[i]
	}
	return rest
}

// bind gives the parts of an item such as "q0/a" to the variables. The last part serves any that are left.
func (e *expander) bind(names []string, item string) {
	for _, name := range names {
		part, rest, more := Cut(item, "/")
		if len(names) == 1 {
			part = item
		} else if more {
			item = rest
		}
		e.defined[name] = &macro{body: Unbrace(part)}
	}
}

// loopOptions follows "count=\i from 0" and "evaluate=\i as \j using \i+1" in the i'th round.
func (e *expander) loopOptions(options []string, i, depth int) {
	for _, option := range options {
		e.withinLimit(len(option))
		key, value, _ := strings.Cut(option, "=")
		switch value = Unbrace(value); strings.TrimSpace(key) {
		case "count":
			name, first, _ := strings.Cut(value, " from ")
			e.evaluate(name, cmp.Or(first, "1")+"+"+strconv.Itoa(i), true, depth)
		case "evaluate":
			_, value, _ = strings.Cut(value, " as ")
			name, sum, _ := strings.Cut(value, " using ")
			e.evaluate(name, sum, false, depth)
		}
	}
}

// items returns those of a list, with "1, ..., 4" and "a, ..., d" filled in.
func (e *expander) items(list string) (items []string) {
	dots := false
	for item := range Split(list, ",") {
		if item = strings.TrimSpace(item); item == "..." && len(items) > 0 {
			dots = true
		} else if dots {
			items, dots = e.fillRange(items, item), false
		} else if item != "" {
			items = append(items, item)
		}
	}
	return items
}

func (e *expander) fillRange(items []string, end string) []string {
	value, format := func(s string) float64 { x, _, _ := Number(s); return x }, formatNumber
	if len(end) == 1 && isLetter(end[0]) {
		value = func(s string) float64 { return float64(s[0]) }
		format = func(x float64) string { return string(rune(x)) }
	}
	from, to := value(items[len(items)-1]), value(end)
	step := float64(cmp.Compare(to, from))
	if len(items) > 1 {
		step = from - value(items[len(items)-2])
	}
	for i := 1.0; step != 0 && i <= (to-from)/step+1e-6 && e.withinLimit(8); i++ {
		items = append(items, format(from+i*step))
	}
	return items
}
