package api

import (
	"nerode/engine/exercise"
	"nerode/engine/explain"
	"nerode/wasm/internal/api/tape"
)

func explainAutomaton(c *call) any {
	report := must(explain.NewReport(c.anyKind("automaton"), c.flag("keepUnreachable", false), c.monitor))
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

func grade(c *call) any {
	e, err := exercise.Parse(object(c.Field("exercise")).JSON())
	check(inArgument("exercise", err))
	answer, judge := c.answer(e), (*exercise.Problem).Grade
	if c.flag("repair", false) {
		judge = (*exercise.Problem).GradeWithRepair
	}
	result := must(judge(must(exercise.Prepare(e, c.monitor)), answer, c.monitor))
	feedback := make([]any, len(result.Feedback))
	for i, f := range result.Feedback {
		fields := tape.Fields{"message", f.Message}
		if f.Word != nil {
			fields = append(fields, "word", []string(f.Word))
		}
		if len(f.States) > 0 {
			fields = append(fields, "states", f.States)
		}
		feedback[i] = fields
	}
	fields := tape.Fields{"correct", result.Correct, "score", result.Score, "feedback", feedback}
	if r := result.Repair; r != nil && r.Automaton != nil {
		fields = append(fields, "repair", tape.Fields{"edits", len(r.Edits), "automaton", c.document(r.Automaton)})
	}
	return fields
}

// answer takes a machine only for an exercise about one.
func (c *call) answer(e *exercise.Exercise) exercise.Answer {
	v := object(c.Field("answer"))
	has := func(field string) bool { return v.Field(field).Given() }
	isWritten := has("word") || has("equivalent") || has("nerodeAnswer") ||
		!has("states") && (has("regex") || has("accepted") || has("rejected") || has("words"))
	switch reference := e.Reference.Automaton; {
	case isWritten:
		answer, err := exercise.ParseAnswer(v.JSON())
		check(inArgument("answer", err))
		return answer
	case reference != nil && reference.IsMachine():
		return exercise.Answer{Automaton: c.anyKind("answer")}
	}
	return exercise.Answer{Automaton: c.automaton("answer")}
}

func object(v tape.Value) tape.Value {
	if v.Kind() != tape.Object {
		v.Refuse("an object")
	}
	return v
}
