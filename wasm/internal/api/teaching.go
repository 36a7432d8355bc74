package api

import (
	"nerode/engine/exercise"
	"nerode/engine/explain"
	"nerode/wasm/internal/api/tape"
)

func explainAutomaton(c *call) any {
	report := must(explain.NewReport(c.automaton("automaton"), c.flag("keepUnreachable", false), c.monitor))
	return tape.Fields{
		"reachable", report.Reachable,
		"rounds", func(w *tape.Writer) {
			tape.List(w, report.Rounds, func(w *tape.Writer, classes [][]string) { w.Write(classes) })
		},
		"pairs", func(w *tape.Writer) { tape.List(w, report.Pairs, writePair) },
	}
}

func writePair(w *tape.Writer, pair explain.ReportPair) {
	var round, word any
	if pair.Round != nil {
		round, word = *pair.Round, []string(pair.Word)
	}
	w.Write(tape.Fields{"p", pair.P, "q", pair.Q, "round", round, "word", word})
}

func practice(c *call) any {
	v := c.Field("recipe")
	return c.document(must(exercise.Practice(exercise.Recipe{
		States: v.Field("states").Int(),
		Merges: v.Field("merges").Int(),
		Rounds: v.Field("rounds").Int(),
		Seed:   v.Field("seed").Text(),
	}, c.monitor)))
}
