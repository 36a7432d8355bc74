package gradebook

import (
	"fmt"
	"slices"
	"sort"
	"strconv"
	"strings"

	"nerode/engine/explain"
	"nerode/wasm/internal/assignment"
	"nerode/wasm/internal/marking"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/mathtext"
	"nerode/wasm/internal/view"
)

// rowsAtOnce is how many rows are put in the page in one go. The files have them all.
const rowsAtOnce = 250

// A table is how the list of students is sorted and filtered, and which mark is opened.
// Its columns are numbered: 0 is the name, then come the problems, and last is the total.
type table struct {
	sortedBy   int
	descending bool
	filter     string
	toReview   bool

	opened       *marking.Student
	openedColumn int
}

// points returns what a student has in a column, or −1 if there is no mark.
func points(s *marking.Student, column int) float64 {
	if column > len(s.Cells) {
		if total, graded := s.Total(); graded {
			return total
		}
	} else if c := s.Cells[column-1]; c != nil && c.Problem == "" {
		return c.Points
	}
	return -1
}

func (t *table) rows(all []*marking.Student) []*marking.Student {
	filter := strings.ToLower(strings.TrimSpace(t.filter))
	rows := slices.DeleteFunc(slices.Clone(all), func(s *marking.Student) bool {
		return t.toReview && !s.NeedsReview() || !strings.Contains(strings.ToLower(s.Name+" "+s.ID), filter)
	})
	if t.sortedBy > 0 {
		sort.SliceStable(rows, func(i, j int) bool { return points(rows[i], t.sortedBy) < points(rows[j], t.sortedBy) })
	}
	if t.descending {
		slices.Reverse(rows)
	}
	return rows
}

func (v *View) students() view.List {
	rows := v.rows(v.book.Students)
	shown, more := v.paged(len(rows), rowsAtOnce)
	var body view.List
	for _, s := range rows[:shown] {
		column := -1
		if s == v.opened {
			column = v.openedColumn
		}
		body = append(body, view.KeyedMemo(s, column, func() view.Node { return v.row(s, column) }))
		if column >= 0 {
			body = append(body, view.Tag("tr", view.Key("detail"), view.Class("gradebook-detail"),
				view.Tag("td", view.Number("colspan", float64(len(s.Cells)+2)),
					kit.Div("stack", view.Reveal(fmt.Sprint(s.Label(), column)), v.detail(s, column)))))
		}
	}
	toReview := 0
	for _, s := range v.book.Students {
		if s.NeedsReview() {
			toReview++
		}
	}
	return view.List{
		kit.Div("row",
			kit.Input("Filter by name or id", v.filter, func(text string) { v.filter = text }, kit.Hint("Name or id")),
			view.If(toReview > 0, kit.Checkbox(fmt.Sprintf("Only those with a note (%d)", toReview), v.toReview,
				func(on bool) { v.toReview = on }))),
		kit.Scroller("", "Marks",
			view.Tag("table", view.Class("grid gradebook-table"), v.head(), view.Tag("tbody", body), v.means(rows)),
			more),
	}
}

func (v *View) head() view.Node {
	a := v.book.Assignment
	heading := func(column int, label, tip string) view.Node {
		order := "ascending"
		if v.descending {
			order = "descending"
		}
		sortBy := func() { v.sortedBy, v.descending = column, v.sortedBy == column && !v.descending }
		return view.Tag("th", view.Attribute("scope", "col"),
			view.If(column == v.sortedBy, view.Attribute("aria-sort", order)), kit.Button(label, sortBy, kit.Tip(tip)))
	}
	cells := view.List{heading(0, "Student", "Sort by name")}
	for i, p := range a.Problems {
		tip := strings.TrimSpace(fmt.Sprintf("Problem %d, out of %s. %s", i+1, assignment.FormatPoints(p.Points),
			p.Title()))
		cells = append(cells, heading(i+1, "P"+strconv.Itoa(i+1), tip))
	}
	total := heading(len(cells), "Total", "Out of "+assignment.FormatPoints(a.Points()))
	return view.Tag("thead", view.Tag("tr", cells, total))
}

// means gives each column's mean over the rows on show that have a mark in it.
func (v *View) means(rows []*marking.Student) view.Node {
	cells := view.List{view.Tag("th", view.Attribute("scope", "row"), view.Text("Mean"))}
	for column := 1; column <= len(v.book.Assignment.Problems)+1; column++ {
		var sum, count float64
		for _, s := range rows {
			if p := points(s, column); p >= 0 {
				sum, count = sum+p, count+1
			}
		}
		cells = append(cells, view.Tag("td", view.If(count > 0, view.Text(strconv.FormatFloat(sum/count, 'f', 1, 64)))))
	}
	return view.Tag("tfoot", view.Tag("tr", cells))
}

func (v *View) row(s *marking.Student, openedColumn int) view.Node {
	opener := func(column int, label string, markup ...view.MarkupOrChild) view.Node {
		return kit.Button(label, func() {
			if v.opened, v.openedColumn = s, column; column == openedColumn {
				v.opened = nil
			}
		}, view.Bool("aria-expanded", column == openedColumn), view.List(markup))
	}
	cells := view.List{view.Tag("th", view.Attribute("scope", "row"), view.Text(s.Label()+" "),
		view.If(s.ID != s.Label(), view.Tag("small", view.Text(s.ID+" "))),
		view.If(s.Late, view.Tag("small", view.Text("late "))),
		view.If(s.NeedsReview(), opener(0, "note", view.Class("gradebook-note"))))}
	for i, c := range s.Cells {
		mark := view.Node(kit.Span("muted", view.Text("–"), kit.Tip("No answer")))
		switch {
		case c == nil:
		case c.Problem != "":
			mark = opener(i+1, "?", view.Class("gradebook-note"), kit.Label("not graded"))
		default:
			mark = opener(i+1, assignment.FormatPoints(c.Points), view.ClassIf(!c.Result.Correct, "gradebook-short"))
		}
		cells = append(cells, view.Tag("td", mark))
	}
	total, graded := s.Total()
	return view.Tag("tr", cells, view.Tag("td", view.If(graded, view.Text(assignment.FormatPoints(total)))))
}

// detail shows one answer, or for column 0 the notes on the student.
func (v *View) detail(s *marking.Student, column int) view.List {
	var content view.List
	if column == 0 {
		for _, doubt := range s.Doubts() {
			content = append(content, kit.Say(doubt))
		}
		return content
	}
	cell := s.Cells[column-1]
	problem := &v.book.Assignment.Problems[column-1]
	if problem.Personal() && cell.Exercise != nil {
		content = view.List{kit.P(view.Class("muted"), mathtext.Render(cell.Exercise.Prompt, v.ws.Epsilon()))}
	}
	content = append(content, v.answer(s, column-1))
	if problem.Recipe != nil && cell.Exercise != nil {
		content = append(content, v.given(cell))
	}
	return append(content, view.Tag("small", view.Text(cell.File)))
}

// given shows the automata that were generated for one student, which the teacher has never seen.
func (v *View) given(cell *marking.Cell) view.Node {
	e, summary := cell.Exercise, "What this student was given"
	if !e.ShowsReference() {
		summary = "A DFA for this student’s language"
	}
	pictures := view.List{v.picture(e.Reference.Automaton, summary, explain.Focus{})}
	if e.Other != nil {
		pictures = append(pictures, v.picture(e.Other.Automaton, "The second automaton", explain.Focus{}))
	}
	return view.Tag("details", view.Tag("summary", view.Text(summary)), pictures)
}
