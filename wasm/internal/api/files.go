package api

import (
	"nerode/engine/automaton"
	"nerode/engine/format"
	"nerode/wasm/internal/api/tape"
)

func read(c *call) any {
	options := format.ReadOptions{Name: tape.Or(c.option("name"), tape.Value.Text, ""), Choices: c.choices()}
	options.Machines = c.flag("machines", false)
	if v := c.option("format"); v.Given() {
		options.Format = choice(v, formats(func(f format.Info) bool { return f.Readable })...)
	}
	result := must(format.Read(file(c.Field("input")), options, c.monitor))
	var notes, readings []any
	for i, note := range result.Notes {
		notes = append(notes, note.Message)
		for _, other := range note.Others {
			readings = append(readings,
				tape.Fields{"note", i, "option", other.Option, "value", other.Value, "label", other.Label})
		}
	}
	return tape.Fields{
		"automaton", c.document(result.Automaton), "format", string(result.Format),
		"notes", notes, "readings", readings,
	}
}

// formats returns the names of the formats that pass a test.
func formats(test func(format.Info) bool) (names []format.Format) {
	for _, f := range format.Formats() {
		if test(f) {
			names = append(names, f.Name)
		}
	}
	return names
}

func file(v tape.Value) []byte {
	if v.Kind() == tape.String {
		return []byte(v.Text())
	}
	if v.Kind() != tape.Bytes {
		v.Refuse("a string or a Uint8Array")
	}
	check(automaton.CheckLimit("bytes of input", v.ByteCount(), automaton.MaxInputBytes))
	return v.Bytes()
}

func (c *call) choices() map[string]string {
	choices := map[string]string{}
	if v := c.option("choices"); v.Given() {
		for option, value := range v.Fields() {
			choices[option] = value.Text()
		}
	}
	if v := c.option("commas"); v.Given() {
		choices["commas"] = choice(v, "alternatives", "literal")
	}
	return choices
}

func write(c *call) any { return c.export().Text }

func writeWithNotes(c *call) any {
	output := c.export()
	return tape.Fields{"text", output.Text, "notes", output.Notes}
}

func (c *call) export() *format.Output {
	a := c.anyKind("automaton")
	return must(format.Write(a, format.WriteOptions{
		Format:  choice(c.option("format"), formats(func(f format.Info) bool { return f.Writable })...),
		Epsilon: c.epsilon(),
	}, c.monitor))
}

func (c *call) epsilon() string {
	if v := c.option("epsilon"); v.Given() {
		return choice(v, "ε", "λ", "Λ")
	}
	return "ε"
}
