package exercise

import (
	"slices"
	"testing"

	"nerode/engine/explain"
	"nerode/engine/explain/prose"
	"nerode/engine/internal/specimen"
)

func TestEveryMethodHasAQuizOfItsOwn(t *testing.T) {
	seen := map[string]explain.Method{}
	for _, method := range explain.Methods() {
		_, questions := ask(t, specimen.Parse(sixStates), method)
		if len(questions) == 0 {
			t.Errorf("%s has no quiz: add one to quizOf", method)
		}
		titles := format(each(questions, func(q *Question) prose.Text { return q.Title })...)
		if other, taken := seen[titles]; taken {
			t.Errorf("%s asks the questions of %s", method, other)
		}
		seen[titles] = method
	}
}

func TestAQuizBringsTheTableWithARowForEachClass(t *testing.T) {
	options := explain.Options{Method: explain.MethodSuccessors, RowPerClass: true}
	w, err := explain.Work(specimen.Parse(sixStates), options, nil)
	if err != nil {
		t.Fatal(err)
	}
	questions := Questions(w)
	first := questions[slices.IndexFunc(questions, func(q *Question) bool { return format(q.Title) == "Table 1" })]
	row := each(first.Table.Rows[0].Cells, func(c prose.Cell) prose.Text { return c.Text })
	if got, want := format(row...), "→ {0, 3, 4}; 1 5 5; 2 5 5"; got != want {
		t.Errorf("the first row is %q, want %q", got, want)
	}
}
