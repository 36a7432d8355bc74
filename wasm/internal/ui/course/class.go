package course

import (
	"path"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/marking"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// rowsAtOnce is how many rows of marks are put in the page in one go. The CSV has them all.
const rowsAtOnce = 200

// A class is the files that students handed in, and their marks.
type class struct {
	ws *workspace.Workspace
	// adopt, if set, takes a file that turns out to be an exercise.
	adopt func(data []byte)

	pile  *pile
	marks job.Watch[markRequest, []marking.Row]
	pages int
}

// A pile is one drop of files.
type pile struct {
	submissions []marking.Submission
	unread      int
}

type markRequest struct {
	problem *exercise.Problem
	pile    *pile
}

var mark = job.Define("course.mark", func(r markRequest, m automaton.Monitor) ([]marking.Row, error) {
	return marking.Mark(r.problem, r.pile.submissions, m)
})

func (c *class) busy() bool { return c.pile != nil }

func (c *class) clear() {
	c.marks.Stop()
	c.pile, c.pages = nil, 0
}

// listeners take a drop of files. Unless always, one that is not a zip is left to be opened as usual.
func (c *class) listeners(always bool) view.Applyer {
	return view.On("drop", func(e *view.Event) {
		if len(e.Files) > 1 || len(e.Files) == 1 && (always || strings.EqualFold(path.Ext(e.Files[0].Name), ".zip")) {
			c.take(e.Files)
			e.PreventDefault()
			e.Files, e.Value = nil, "" // the page still has to learn that the drag is over
		}
	})
}

func (c *class) pick() { c.ws.Host.PickFiles(true, c.take) }

func (c *class) take(files []view.File) {
	if len(files) == 0 {
		return
	}
	c.clear()
	p := &pile{unread: len(files)}
	c.pile = p
	for _, f := range files {
		arrive := func(data []byte, err error) {
			switch p.unread--; {
			case err != nil:
				p.submissions = append(p.submissions, marking.Refused(f.Name, err))
			case c.adopt != nil && len(files) == 1 && exercise.Is(data):
				c.clear()
				c.adopt(data)
			default:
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
	if c.pile.unread > 0 {
		return kit.Placeholder(kit.Say("Reading " + kit.Count(c.pile.unread, "file") + "…"))
	}
	request := markRequest{p, c.pile}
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
			view.Memo([...]any{request, len(shown), c.ws.Epsilon()}, func() view.Node { return c.table(shown) }),
			view.If(len(shown) < len(rows), kit.Button("Show more", func() { c.pages++ }, kit.Outlined))))
}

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

func (c *class) table(rows []marking.Row) view.Node {
	var head, body view.List
	for _, title := range []string{"File", "Verdict", "Score", "Counterexample", "Feedback"} {
		head = append(head, view.Tag("th", view.Attribute("scope", "col"), view.Text(title)))
	}
	for _, r := range rows {
		var word view.Node
		if w := r.Counterexample(); w != nil {
			word = kit.Word(w, c.ws.Epsilon())
		}
		body = append(body, view.Tag("tr",
			view.Tag("td", view.Text(r.File)),
			view.Tag("td", kit.Span("pill", view.ClassIf(r.Result.Correct, "good"), view.ClassIf(r.Problem == "" && !r.Result.Correct, "bad"), view.Text(r.Verdict()))),
			view.Tag("td", view.If(r.Problem == "", view.Text(percent(r.Result.Score)))),
			view.Tag("td", word),
			view.Tag("td", view.Class("muted"), view.Text(r.Remarks()))))
	}
	return view.Tag("table", view.Class("grid course-marks"), view.Tag("thead", view.Tag("tr", head)), view.Tag("tbody", body))
}
