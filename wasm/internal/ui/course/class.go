package course

import (
	"strconv"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/marking"
	"nerode/wasm/internal/ui/gradebook"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// rowsAtOnce is how many rows of marks are put in the page in one go. The CSV has them all.
const rowsAtOnce = 200

// A class is the files that students handed in, and their marks.
type class struct {
	ws *workspace.Workspace

	upload *upload
	marks  job.Watch[markRequest, []marking.Row]
	pages  int
	// gradebook takes the place of marks for an assignment.
	gradebook gradebook.View

	// opened is the row whose drawing is on show, counted from 1.
	opened  int
	picture picture
}

// An upload is the files of one drop, or one choice in the dialog.
type upload struct {
	submissions []marking.Submission
	unread      int
}

type markRequest struct {
	problem *exercise.Problem
	upload  *upload
}

var mark = job.Define("course.mark", func(r markRequest, m automaton.Monitor) ([]marking.Row, error) {
	rows, err := marking.Mark(r.problem, r.upload.submissions, m)
	for i, row := range rows {
		if a := row.Answer.Automaton; a != nil && sizeOf(a) > maxPictured {
			rows[i].Answer.Automaton = nil // it would only be copied back to the page
		}
	}
	return rows, err
})

func (c *class) busy() bool { return c.upload != nil }

func (c *class) clear() {
	c.marks.Stop()
	c.gradebook.Reset()
	c.upload, c.pages, c.opened = nil, 0, 0
}

func (c *class) pick() { c.ws.Host.PickFiles(true, c.take) }

func (c *class) take(files []view.File) {
	if len(files) == 0 {
		return
	}
	c.clear()
	p := &upload{unread: len(files)}
	c.upload = p
	for _, f := range files {
		arrive := func(data []byte, err error) {
			p.unread--
			if err != nil {
				p.submissions = append(p.submissions, marking.Refused(f.Name, err))
			} else {
				p.submissions = append(p.submissions, marking.Submissions(f.Name, data)...)
			}
		}
		if err := marking.CheckSize(f.Name, f.Size); err != nil {
			arrive(nil, err)
		} else {
			f.Read(arrive)
		}
	}
}

func (c *class) render(p *exercise.Problem) view.Node {
	if c.upload.unread > 0 {
		return readingFiles()
	}
	request := markRequest{p, c.upload}
	rows, status := c.marks.Get(c.ws.Jobs, mark, request)
	if !status.Ready() {
		return kit.Div("course-class", kit.Status(status), view.If(!status.Running(), kit.Button("Close", c.clear)))
	}
	download := func() {
		c.ws.Host.Download(filename(p.Exercise, "marks.csv"), "text/csv", []byte(marking.CSV(rows, c.ws.Epsilon())))
	}
	shown := rows[:min(len(rows), (c.pages+1)*rowsAtOnce)]
	return kit.Div("course-class",
		kit.Div("row", kit.Say(summary(rows), kit.Role("status")), kit.Spacer(),
			kit.Button("Download CSV", download, kit.Primary), kit.Button("Close", c.clear)),
		kit.Scroller("", "Marks",
			c.table(request, shown),
			view.If(len(shown) < len(rows), kit.Button("Show more", func() { c.pages++ }, kit.Outlined))))
}

func readingFiles() view.Node { return kit.Placeholder(kit.Say("Reading the files…")) }

func summary(rows []marking.Row) string {
	var correct, ungraded int
	for _, r := range rows {
		if r.Problem != "" {
			ungraded++
		} else if r.Result.Correct {
			correct++
		}
	}
	text := kit.Count(len(rows), "file") + ": " + strconv.Itoa(correct) + " correct"
	if ungraded > 0 {
		text += ", " + strconv.Itoa(ungraded) + " not graded"
	}
	return text
}

func (c *class) table(request markRequest, rows []marking.Row) view.Node {
	titles := []string{"File", "Verdict", "Score", "Counterexample", "Feedback"}
	var head, body view.List
	for _, title := range titles {
		head = append(head, view.Tag("th", view.Attribute("scope", "col"), view.Text(title)))
	}
	for i := range rows {
		r, open := &rows[i], c.opened == i+1
		body = append(body,
			view.Memo([...]any{request, i, open, c.ws.Epsilon()}, func() view.Node { return c.row(r, i+1) }))
		if open {
			lit := r.Result.Feedback[0].Lit[0]
			body = append(body, view.Tag("tr", view.Key(i), view.Tag("td", view.Class("course-answer"), view.Reveal(""),
				view.Number("colspan", float64(len(titles))),
				c.picture.render(c.ws, r.Answer.Automaton, "The answer in "+r.File, lit, nil))))
		}
	}
	return view.Tag("table", view.Class("grid course-marks"), view.Tag("thead", view.Tag("tr", head)),
		view.Tag("tbody", body))
}

func (c *class) row(r *marking.Row, number int) view.Node {
	file := view.Text(r.File)
	if r.Answer.Automaton != nil {
		file = kit.Button(r.File, func() { c.toggle(number) }, kit.Link, view.Bool("aria-expanded", c.opened == number),
			kit.Tip("Show this drawing"))
	}
	var word view.Node
	if w := r.Counterexample(); w != nil {
		word = kit.Word(w, c.ws.Epsilon())
	}
	graded := r.Problem == ""
	return view.Tag("tr",
		view.Tag("td", file),
		view.Tag("td", kit.Span("pill", view.ClassIf(r.Result.Correct, "good"),
			view.ClassIf(graded && !r.Result.Correct, "bad"), view.Text(r.Verdict()))),
		view.Tag("td", view.If(graded, view.Text(percent(r.Result.Score)))),
		view.Tag("td", word),
		view.Tag("td", view.Class("muted"), view.Text(r.Remarks(c.ws.Epsilon()))))
}

func (c *class) toggle(number int) {
	if c.opened == number {
		number = 0
	}
	c.opened = number
}
