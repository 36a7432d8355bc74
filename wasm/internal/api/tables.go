package api

import (
	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/language"
	"nerode/wasm/internal/api/tape"
)

func minimizeTable(c *call) any {
	minimal, classOf, err := dfa.MinimizeInPlace(readTable(c.Field("table")), c.monitor)
	check(err)
	return append(tableFields(minimal), "classOf", classOf)
}

func toTable(c *call) any {
	minimal, alphabet, err := language.MinimalTable(c.automaton("automaton"), c.monitor)
	check(err)
	return append(tableFields(minimal), "alphabet", alphabet)
}

func regexToTable(c *call) any {
	e := c.expression()
	return append(tableFields(must(e.MinimalTable(c.monitor))), "alphabet", e.Alphabet)
}

// readTable checks every size before it copies anything.
func readTable(v tape.Value) *dfa.Table {
	t := &dfa.Table{States: v.Field("states").Int(), Symbols: v.Field("symbols").Int(), Start: v.Field("start").Int()}
	check(dfa.CheckSize(t.States, t.Symbols))
	next, accepting := v.Field("next"), v.Field("accepting")
	checkLength(next, next.IntCount(), t.States*t.Symbols, "states × symbols")
	checkLength(accepting, accepting.ByteCount(), t.States, "states")
	t.Next, t.Accepting = next.Ints(), accepting.Bytes()
	return t
}

func checkLength(array tape.Value, length, wanted int, rule string) {
	if length != wanted {
		panic(automaton.Errorf(automaton.Invalid,
			"%s has %d entries, but %s is %d.", array.Place(), length, rule, wanted))
	}
}

func tableFields(t *dfa.Table) tape.Fields {
	return tape.Fields{
		"states", t.States, "symbols", t.Symbols, "start", t.Start, "next", t.Next, "accepting", t.Accepting,
	}
}
