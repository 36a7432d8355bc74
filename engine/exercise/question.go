package exercise

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// A Form is how a [Question] is answered.
type Form int

// The forms.
const (
	Grid     Form = iota // tick, in each of the Rows, some of the Items
	Triangle             // tick cells of the pair table of the Items
	Groups               // sort the Items into classes
	Drawing              // solve the Exercise
)

// A Question is one step of a method, left for the student to do.
type Question struct {
	// Title names it in a list, and Prompt asks it.
	Title, Prompt prose.Text
	Form          Form
	Rows, Items   []prose.Text
	// Blank is the reply to begin from.
	Blank Reply
	// Marked is, for a Triangle, the round of each cell that is already marked, and otherwise [explain.Unmarked].
	Marked []int
	// Table is the transition table to work from, where the drawing does not show it.
	Table *prose.Table
	// Hints give away more and more.
	Hints []prose.Text
	// Exercise is what to draw.
	Exercise *Exercise

	solution Reply
	// explain says why the solution is as it is: of place i, or for Groups of items i and j.
	explain func(i, j int) Feedback
}

// A Reply has a number for each place of a question. In a Grid or a Triangle
// that is 1 for a tick, at [Question.Place]. For Groups it is each item's class, by any numbering.
type Reply []int

// Place returns the place of an item in a row of a Grid, or of the cell of items row < item in a Triangle.
func (q *Question) Place(row, item int) int { return row*len(q.Items) + item }

// Solution returns the right reply.
func (q *Question) Solution() Reply { return slices.Clone(q.solution) }

// A Mistake is the first thing wrong with a reply.
type Mistake struct {
	Feedback
	// Places is the place or the two items that it is about.
	Places []int
	// Others counts the further mistakes.
	Others int
}

// Check returns nil if the reply is right. The reply must be as long as Blank.
func (q *Question) Check(reply Reply) *Mistake {
	var wrong [][]int
	for i := range reply {
		if q.Form != Groups && reply[i] != q.solution[i] {
			wrong = append(wrong, []int{i})
		}
		for j := 0; q.Form == Groups && j < i; j++ {
			if (reply[i] == reply[j]) != (q.solution[i] == q.solution[j]) {
				wrong = append(wrong, []int{j, i})
			}
		}
	}
	if wrong == nil {
		return nil
	}
	// What the student did is more worth explaining than what they have not got to yet.
	isTicked := func(at []int) bool { return q.Form != Groups && reply[at[0]] == 1 }
	places := wrong[max(0, slices.IndexFunc(wrong, isTicked))]
	return &Mistake{q.explain(places[0], places[len(places)-1]), places, len(wrong) - 1}
}

// grid returns a question with a tick wherever ticked holds.
func grid(rows, items []prose.Text, ticked func(row, item int) bool, why func(row, item int) Feedback) *Question {
	n := len(items)
	q := &Question{Rows: rows, Items: items, Blank: make(Reply, len(rows)*n), solution: make(Reply, len(rows)*n)}
	for i := range q.solution {
		if ticked(i/n, i%n) {
			q.solution[i] = 1
		}
	}
	q.explain = func(i, _ int) Feedback { return why(i/n, i%n) }
	return q
}

// asking gives q its words. After the hint on the method come two more: how much there is to find, and one piece of it.
func (q *Question) asking(title, prompt, method prose.Text) *Question {
	q.Title, q.Prompt, q.Hints = title, prompt, []prose.Text{method}
	if q.Form == Groups {
		classes := slices.Compact(slices.Sorted(slices.Values(q.solution)))
		q.Hints = append(q.Hints, prose.Say("You should end with %.", prose.Count(len(classes), "class")))
	} else {
		ticks := 0
		for _, tick := range q.solution {
			ticks += tick
		}
		q.Hints = append(q.Hints, prose.Say("There % % to choose.", prose.Choose(ticks, "is", "are"),
			prose.Choose(ticks+1, "none", automaton.Thousands(ticks))))
	}
	if first := q.Check(q.Blank); first != nil {
		q.Hints = append(q.Hints, first.Text)
	}
	return q
}

// showing gives f its word, and points it at states of the drawing.
func (f Feedback) showing(w automaton.Word, drawn ...int) Feedback {
	f.Word, f.Lit[0].States = w, drawn
	return f
}

func upTo(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}

func symbolRows(symbols []string) []prose.Text {
	return each(symbols, func(s string) prose.Text { return prose.Say("On %", prose.Symbols(s)) })
}
