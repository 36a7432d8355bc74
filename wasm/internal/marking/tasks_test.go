package marking

import (
	"strings"
	"testing"

	"nerode/engine/exercise"
)

func TestFilesForEachKindOfAnswer(t *testing.T) {
	const jflap = `<?xml version="1.0"?><structure><type>re</type><expression>(!+b)*(a+b)*a</expression></structure>`
	const slip = "start: p\nfinal: q\np a q\np b p\nq a p\nq b p"
	for _, c := range []struct {
		task                exercise.Task
		file, verdict, says string
	}{
		{exercise.Regex, "(a + b)* a\r\n", "correct", "Answer: “(a + b)* a”"},
		{exercise.Regex, jflap, "correct", "Correct"},
		{exercise.Regex, `{"regex": "[ab]*a", "syntax": "posix"}`, "correct", "Correct"},
		{exercise.Regex, "aa*", "wrong", "does not match “ba”"},
		{exercise.Regex, slip, "not graded", "holds an automaton"},
		{exercise.Words, "in: a, ba\nout: eps, b", "correct", "Correct"},
		{exercise.Distinguishable, "a\nba", "wrong", "No suffix"},
		{exercise.Build, slip, "partly correct", "Smallest repair (1 edit): Send the move from q on “a” to q"},
	} {
		p, err := exercise.Prepare(&exercise.Exercise{Task: c.task, WordCount: 2, CreditByEdits: true,
			Reference: exercise.Source{Regex: "(a+b)*a", Syntax: "textbook"}}, nil)
		if err != nil {
			t.Fatal(err)
		}
		rows, err := Mark(p, Submissions("answer", []byte(c.file)), nil)
		if err != nil || rows[0].Verdict() != c.verdict || !strings.Contains(rows[0].Remarks("ε"), c.says) {
			t.Errorf("%q is %s: %s, %v", c.file, rows[0].Verdict(), rows[0].Remarks("ε"), err)
		}
	}
}
