package api

import (
	"nerode/engine/regex"
	"nerode/wasm/internal/api/tape"
)

func fromRegex(c *call) any { return c.document(must(c.expression().Automaton(c.monitor))) }

func fromRegexWithNotes(c *call) any {
	e := c.expression()
	return tape.Fields{
		"automaton", c.document(must(e.Automaton(c.monitor))), "syntax", string(e.Syntax), "notes", e.Notes,
	}
}

func (c *call) expression() *regex.Expression {
	return must(regex.Parse(regex.Source{
		Text:     c.Field("regex").Text(),
		Syntax:   c.syntax(),
		Alphabet: tape.Or(c.option("alphabet"), tape.Value.Texts, nil),
	}, c.monitor))
}

func (c *call) syntax() regex.Syntax {
	if v := c.option("syntax"); v.Given() {
		return choice(v, regex.Textbook, regex.POSIX)
	}
	return ""
}

func toRegex(c *call) any {
	return must(regex.From(c.automaton("automaton"), regex.Style{Syntax: c.syntax(), Epsilon: c.epsilon()}, c.monitor))
}
