package marking

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"nerode/wasm/internal/assignment"
	"nerode/wasm/internal/view"
)

// Report says how problem i went for the student. Epsilon is the sign for the empty word.
func (s *Student) Report(i int, epsilon string) string {
	if s.Cells[i] == nil {
		return "No answer."
	}
	return s.Cells[i].Remarks(epsilon)
}

// total is empty if nothing could be graded, so that it cannot pass for a zero.
func (s *Student) total() string {
	if points, graded := s.Total(); graded {
		return assignment.FormatPoints(points)
	}
	return ""
}

// Doubts returns all that [Student.NeedsReview] is about.
func (s *Student) Doubts() []string {
	doubts := slices.Clone(s.Notes)
	for i, c := range s.Cells {
		if c == nil {
			continue
		}
		if text := strings.TrimSpace(c.Problem + " " + strings.Join(c.Notes, " ")); text != "" {
			doubts = append(doubts, fmt.Sprintf("Problem %d: %s", i+1, text))
		}
	}
	return doubts
}

// idCell leaves an ordinary id as it is, even a number, since a gradebook must find the student by it.
func idCell(id string) string {
	unusual := func(r rune) bool { return isSeparator(r) && !strings.ContainsRune("._-@", r) }
	if strings.ContainsFunc(id, unusual) || strings.IndexFunc(id, unicode.IsPunct) == 0 {
		return cell(id)
	}
	return id
}

// CSV returns a row for each student and a column for each problem, for a spreadsheet.
func (g *Gradebook) CSV() string {
	head := []string{"student", "id"}
	for i := range g.Assignment.Problems {
		head = append(head, "problem "+strconv.Itoa(i+1))
	}
	var b strings.Builder
	b.WriteString(byteOrderMark + line(append(head, "total", "late", "notes")...))
	for _, s := range g.Students {
		row := []string{cell(s.Name), idCell(s.ID)}
		for _, c := range s.Cells {
			points := ""
			if c != nil && c.Problem == "" {
				points = assignment.FormatPoints(c.Points)
			}
			row = append(row, points)
		}
		late := ""
		if s.Late {
			late = "late"
		}
		b.WriteString(line(append(row, s.total(), late, cell(strings.Join(s.Doubts(), " ")))...))
	}
	return b.String()
}

// FromMoodle reports whether any file was named by Moodle, without which [Gradebook.MoodleCSV] has no rows.
func (g *Gradebook) FromMoodle() bool {
	return slices.ContainsFunc(g.Students, func(s *Student) bool { return s.Moodle != "" })
}

// MoodleCSV returns a grading worksheet, to upload to the Moodle assignment that the files came from.
// Moodle refuses a worksheet without the column "Last modified (grade)", and reads the comments as HTML.
func (g *Gradebook) MoodleCSV(epsilon string) string {
	var b strings.Builder
	b.WriteString(byteOrderMark +
		line("Identifier", "Full name", "Grade", "Last modified (grade)", "Feedback comments"))
	for _, s := range g.Students {
		if s.Moodle == "" {
			continue
		}
		var comments strings.Builder
		for i := range s.Cells {
			fmt.Fprintf(&comments, "<p>Problem %d: %s</p>", i+1, view.Escape(s.Report(i, epsilon)))
		}
		b.WriteString(line("Participant "+s.Moodle, cell(s.Name), s.total(), "-", cell(comments.String())))
	}
	return b.String()
}

// CanvasCSV returns a file for Import in Canvas's gradebook. Canvas finds a student by the column ID,
// and without that by either SIS column, where the typed id goes.
func (g *Gradebook) CanvasCSV() string {
	var b strings.Builder
	b.WriteString(line("Student", "ID", "SIS User ID", "SIS Login ID", "Section", cell(g.Assignment.Name())))
	b.WriteString(line("Points Possible", "", "", "", "", assignment.FormatPoints(g.Assignment.Points())))
	for _, s := range g.Students {
		typed := idCell(s.ID)
		if s.Canvas != "" {
			typed = ""
		}
		// A row with an empty grade would erase a mark that the teacher has entered by hand.
		if total := s.total(); total != "" {
			b.WriteString(line(cell(s.Label()), s.Canvas, typed, typed, "", total))
		}
	}
	return b.String()
}

// Gradescope returns the results.json of an autograder, for the one student of [MarkStudent].
// A problem without Check stays hidden until the marks are published, or uploading again would stand in for Check.
func (g *Gradebook) Gradescope(epsilon string) []byte {
	type test struct {
		Name       string  `json:"name"`
		Number     string  `json:"number"`
		Score      float64 `json:"score"`
		MaxScore   float64 `json:"max_score"`
		Output     string  `json:"output"`
		Visibility string  `json:"visibility"`
	}
	s := g.Students[0]
	var tests []test
	output := s.Doubts()
	for i, p := range g.Assignment.Problems {
		t := test{
			Name: strings.TrimSuffix(fmt.Sprintf("Problem %d: %s", i+1, p.Title()), ": "), Number: strconv.Itoa(i + 1),
			MaxScore: p.Points, Output: s.Report(i, epsilon), Visibility: "after_published",
		}
		if p.Check {
			t.Visibility = "visible"
		}
		if s.Cells[i] == nil {
			output = append(output, fmt.Sprintf("Problem %d has no answer.", i+1))
		} else {
			t.Score = s.Cells[i].Points
		}
		tests = append(tests, t)
	}
	return assignment.Indented(struct {
		Output string `json:"output,omitempty"`
		Tests  []test `json:"tests"`
	}{strings.Join(output, "\n"), tests})
}
