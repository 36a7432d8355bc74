package api

import (
	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/language"
	"nerode/wasm/internal/api/tape"
)

func minimize(c *call) any {
	a, complete := c.anyKind("automaton"), c.flag("complete", true)
	c.dropRequest()
	result := must(language.Minimize(a, complete, c.monitor))
	var names tape.Ref
	document := func(w *tape.Writer) { names = c.writeDocument(w, result.Automaton) }
	classes := func(w *tape.Writer) { // A state that stays alone has its name on the tape already.
		w.Array(len(result.Classes), func(q int) {
			if class := result.Classes[q]; len(class) == 1 && class[0] == result.Automaton.States[q].Name {
				w.Array(1, func(int) { w.TextRef(names + tape.Ref(q)) })
			} else {
				tape.List(w, class, (*tape.Writer).Text)
			}
		})
	}
	fields := tape.Fields{"automaton", document, "classes", classes, "unreachable", result.Unreachable}
	if result.Automaton.IsMachine() {
		return append(fields, "minimal", !result.Incomplete)
	}
	return fields
}

func convert(c *call) any {
	return c.document(must(language.Convert(c.anyKind("machine"), c.monitor)).Machine)
}

func determinize(c *call) any {
	a := c.automaton("automaton")
	result := must(language.Determinize(a, c.monitor))
	subsets := func(w *tape.Writer) {
		names := storeNames(w, a)
		tape.List(w, result.Subsets, func(w *tape.Writer, subset []int) {
			w.Array(len(subset), func(i int) { w.TextRef(names + tape.Ref(subset[i])) })
		})
	}
	return tape.Fields{"automaton", c.document(result.Automaton), "subsets", subsets}
}

func layout(c *call) any     { return c.document(must(diagram.Layout(c.anyKind("automaton"), c.monitor))) }
func complement(c *call) any { return c.unary(language.Complement) }
func reverse(c *call) any    { return c.unary(language.Reverse) }

func (c *call) unary(operation func(*automaton.Automaton, automaton.Monitor) (*automaton.Automaton, error)) any {
	return c.document(must(operation(c.automaton("automaton"), c.monitor)))
}

func union(c *call) any        { return c.binary(language.Union) }
func intersection(c *call) any { return c.binary(language.Intersection) }
func difference(c *call) any   { return c.binary(language.Difference) }

func (c *call) binary(
	operation func(_, _ *automaton.Automaton, _ automaton.Monitor) (*automaton.Automaton, error),
) any {
	return c.document(must(operation(c.automaton("first"), c.automaton("second"), c.monitor)))
}
