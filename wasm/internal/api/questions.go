package api

import (
	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/wasm/internal/api/tape"
)

// defaultCount is how many words are listed, and up to what length they are counted, unless the caller says.
const defaultCount = 10

func accepts(c *call) any {
	a := c.automaton("automaton")
	return must(language.Accepts(a, word(c.Field("word"), a), c.monitor))
}

func outputs(c *call) any {
	a := c.anyKind("machine")
	return outputTexts(must(language.Outputs(a, word(c.Field("word"), a), c.monitor)))
}

func outputTexts(outputs []string) []string {
	texts := make([]string, len(outputs))
	for i, output := range outputs {
		texts[i] = outputText(output)
	}
	return texts
}

func word(v tape.Value, a *automaton.Automaton) automaton.Word {
	if v.Kind() == tape.String {
		return must(automaton.SplitWord(v.Text(), a.Symbols()))
	}
	if v.Kind() != tape.Array {
		v.Refuse("a string or an array of symbols")
	}
	return v.Texts()
}

func compare(c *call) any {
	witness := must(language.Compare(c.anyKind("first"), c.anyKind("second"), c.monitor))
	if witness == nil {
		return tape.Fields{"equivalent", true}
	}
	if witness.Outputs[0] != nil {
		both := tape.Fields{"first", outputTexts(witness.Outputs[0]), "second", outputTexts(witness.Outputs[1])}
		return tape.Fields{"equivalent", false, "word", []string(witness.Word), "outputs", both}
	}
	acceptedBy := "second"
	if witness.First {
		acceptedBy = "first"
	}
	return tape.Fields{"equivalent", false, "word", []string(witness.Word), "acceptedBy", acceptedBy}
}

func includes(c *call) any {
	witness := must(language.Includes(c.automaton("first"), c.automaton("second"), c.monitor))
	if witness == nil {
		return tape.Fields{"includes", true}
	}
	return tape.Fields{"includes", false, "word", []string(witness.Word)}
}

func distinguish(c *call) any {
	a := c.anyKind("automaton")
	witness := must(language.Distinguish(a, state(c.Field("p"), a), state(c.Field("q"), a), c.monitor))
	if witness == nil {
		return nil
	}
	return []string(witness.Word)
}

func state(v tape.Value, a *automaton.Automaton) int {
	q := a.Index(v.Text())
	if q < 0 {
		v.Refuse("the name of a state")
	}
	return q
}

func (c *call) analysis() *language.Analysis {
	return must(language.Analyze(c.automaton("automaton"), c.monitor))
}

func facts(c *call) any {
	analysis := c.analysis()
	f := must(analysis.Facts(c.monitor))
	fields := tape.Fields{
		"index", analysis.Size(true), "empty", f.Empty, "everything", f.Everything, "finite", f.Finite,
	}
	if f.Finite {
		return append(fields, "count", f.Count.Float())
	}
	return append(fields, "pump", tape.Fields{
		"prefix", []string(f.Pump.Prefix), "loop", []string(f.Pump.Loop), "suffix", []string(f.Pump.Suffix),
	})
}

func words(c *call) any {
	accepted, count := c.flag("accepted", true), c.count("count", defaultCount)
	found := must(c.analysis().Words(accepted, count, c.monitor))
	return func(w *tape.Writer) {
		tape.List(w, found, func(w *tape.Writer, word automaton.Word) { w.Write([]string(word)) })
	}
}

func countWords(c *call) any {
	longest := c.count("longest", defaultCount)
	counts := must(c.analysis().Counts(longest, c.monitor))
	return func(w *tape.Writer) {
		tape.List(w, counts, func(w *tape.Writer, n language.Count) { w.Number(n.Float()) })
	}
}
