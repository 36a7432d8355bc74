package api

import (
	"nerode/engine/automaton"
	"nerode/engine/regex"
	"nerode/wasm/internal/api/tape"
)

func fromRegex(c *call) any { return c.document(c.regex()) }

func (c *call) regex() *automaton.Automaton {
	return must(regex.Compile(regex.Source{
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
