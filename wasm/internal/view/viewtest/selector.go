package viewtest

import (
	"slices"
	"strings"
)

// All returns the elements inside e that match a selector. It knows tag,
// .class, [attribute] and [attribute=value] without quotes, and spaces for "inside".
func (e *Element) All(selector string) []*Element {
	return e.collect(nil, splitSelector(selector))
}

func (e *Element) collect(found []*Element, steps []string) []*Element {
	for _, c := range e.Children {
		switch matches := c.matches(steps[0]); {
		case matches && len(steps) > 1:
			found = c.collect(found, steps[1:])
		case matches:
			found = c.collect(append(found, c), steps)
		default:
			found = c.collect(found, steps)
		}
	}
	return found
}

// Has reports whether anything inside e matches a selector.
func (e *Element) Has(selector string) bool { return len(e.All(selector)) > 0 }

// Find returns the first element inside e that matches a selector, or fails the test.
func (e *Element) Find(selector string) *Element {
	e.page.tb.Helper()
	found := e.All(selector)
	if len(found) == 0 {
		e.page.tb.Fatalf("nothing matches %q in %q", selector, e.Text())
	}
	return found[0]
}

// Button returns the first button inside e with the given text or aria-label, or fails the test.
func (e *Element) Button(name string) *Element {
	e.page.tb.Helper()
	for _, b := range e.All("button") {
		if strings.TrimSpace(b.Text()) == name || b.Attributes["aria-label"] == name {
			return b
		}
	}
	e.page.tb.Fatalf("there is no button %q in %q", name, e.Text())
	return nil
}

func splitSelector(selector string) []string {
	inBrackets := false
	steps := []string{""}
	for _, r := range selector {
		inBrackets = r == '[' || inBrackets && r != ']'
		if r == ' ' && !inBrackets {
			steps = append(steps, "")
		} else {
			steps[len(steps)-1] += string(r)
		}
	}
	return steps
}

func (e *Element) matches(step string) bool {
	parts := strings.Split(step, "[")
	names := strings.Split(parts[0], ".")
	if e.Tag == "" || names[0] != "" && names[0] != e.Tag {
		return false
	}
	for _, class := range names[1:] {
		if !slices.Contains(strings.Fields(e.Attributes["class"]), class) {
			return false
		}
	}
	for _, test := range parts[1:] {
		name, want, valued := strings.Cut(strings.TrimSuffix(test, "]"), "=")
		if got, ok := e.Attributes[name]; !ok || valued && got != want {
			return false
		}
	}
	return true
}
