package course

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"nerode/wasm/internal/assignment"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace"
	"nerode/wasm/internal/workspace/workspacetest"
)

const endsInAB = "start: p\nfinal: r\np a p\np b p\np a q\nq b r"

// sample has five problems. The first has Check and hints, and the second and fourth depend on the student's id.
func sample(t *testing.T, kind string) string {
	t.Helper()
	data, err := os.ReadFile("../../assignment/testdata/week-3." + kind + ".json")
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func (d *desk) turnTo(problem int) { d.All(".assignment-tab")[problem-1].Click() }

func (d *desk) choose(button string, namesAndContents ...string) {
	d.host.Files = nil
	for ; len(namesAndContents) > 0; namesAndContents = namesAndContents[2:] {
		d.host.Files = append(d.host.Files, workspacetest.File(namesAndContents[0], namesAndContents[1]))
	}
	d.Button(button).Click()
}

// reloaded returns a new page that has d's settings, which arrive after the given file has been opened, if any.
func (d *desk) reloaded(file string) *desk {
	again := newDesk(d.t, "", (*Course).Teach)
	if file != "" {
		again.take(file)
	}
	for name, value := range d.ws.Settings() {
		again.ws.Set(name, value)
	}
	again.Refresh()
	return again
}

func (d *desk) notice() workspace.Notice {
	d.t.Helper()
	if len(d.ws.Notices()) != 1 {
		d.t.Fatalf("there are %d notices", len(d.ws.Notices()))
	}
	return *d.ws.Notices()[0]
}

func (d *desk) hasButton(label string) bool {
	for _, b := range d.All("button") {
		if b.Text() == label {
			return true
		}
	}
	return false
}

func TestFromMakingAnAssignmentToItsMarks(t *testing.T) {
	teacher := newDesk(t, endsInA, (*Course).Teach)
	teacher.field("Prompt").Fill("Ends in $a$.")
	teacher.Button("Add to an assignment").Click()
	teacher.field("Title of the assignment").Fill("Week 1")
	teacher.field("Points for problem 1").Fill("2,5")
	teacher.Button("A problem for each student").Click()
	teacher = teacher.reloaded("")
	teacher.Button("Assignment").Click()
	teacher.Button("Handout").Click()
	handout := string(teacher.host.Downloads["week-1.handout.json"])
	if handout == "" || strings.Contains(handout, "transitions") {
		t.Fatalf("the handout is %s", handout)
	}

	student := newDesk(t, "", (*Course).Teach).take(handout)
	student.turnTo(2)
	student.Expect("Type your student id first")
	student.field("Student id").Fill("s7")
	student.turnTo(1)
	if student.draw(endsInATwice); student.hasButton("Check") || student.hasButton("Hint") {
		t.Errorf("a problem for marks offers help: %s", student.Text())
	}
	student.turnTo(2)
	student.Button("Start from a copy").Click()
	student.Button("Save answers").Click()

	teacher.choose("Choose a class’s files", "a.json", string(student.host.Downloads["s7-week-1.answers.json"]),
		"x.pdf", "")
	teacher.Expect("Students (1)", "Not matched (1)")
	teacher.Button("0").Click()
	teacher.Expect("This is the given automaton, unchanged.")
	teacher.Button("Download").Click()
	teacher.All(".item")[0].Click()
	if marks := string(teacher.host.Downloads["week-1.marks.csv"]); !strings.Contains(marks, ",s7,2.5,0,2.5,") {
		t.Errorf("the marks are %s", marks)
	}
}

func TestEditingAnAssignment(t *testing.T) {
	d := newDesk(t, "", (*Course).Teach)
	d.choose("Open an exercise", "w.json", sample(t, "teacher"))
	now := func() *assignment.Assignment { return d.course.teach.builder.assignment }
	d.Button("Add a version").Click()
	d.field("Regex").Fill("(a+b)*ba")
	d.Button("Save in problem 1").Click()
	d.Button("Edit").Click()
	d.field("Prompt").Fill("Changed.")
	d.Button("Save in problem 1").Click()
	if pool := now().Problems[0].Pool; len(pool) != 2 || pool[0].Prompt != "Changed." ||
		pool[1].Reference.Regex != "(a+b)*ba" {
		t.Fatalf("got %s", now().JSON())
	}
	before := now().JSON()
	d.Button("Remove").Click()
	if pool := now().Problems[0].Pool; len(pool) != 1 || pool[0].Prompt == "Changed." {
		t.Errorf("got %s", now().JSON())
	}
	if d.notice().Actions[0].Do(); !bytes.Equal(now().JSON(), before) {
		t.Errorf("Undo gave %s", now().JSON())
	}
	d.Refresh()
	d.field("States").Fill("2")
	d.Button("Move up").Click()
	if _, err := assignment.Parse(now().JSON(), nil); err != nil || now().Problems[0].Title() != "Counting" {
		t.Errorf("got %s, %v", now().JSON(), err)
	}
	d.choose("Open an assignment", "h.json", sample(t, "handout"))
	if !strings.Contains(d.notice().Text, "lacks the answers") {
		t.Errorf("opening a handout says %q", d.notice().Text)
	}
}

func TestATeachersFileThatIsDroppedOnTeachIsForEditing(t *testing.T) {
	d := newDesk(t, "", (*Course).Teach)
	d.ws.Panel = workspace.TeachPanel
	d.take(sample(t, "teacher")).Button("Try it").Click()
	d.Expect("You have answered 0 of 5")
	d.Button("Leave").Click()
	d.take(sample(t, "handout")).Expect("You have answered 0 of 5")
}

func TestTeachOpensItsOwnWebPage(t *testing.T) {
	d := newDesk(t, endsInA, (*Course).Teach)
	const prompt = "R&D's </nerode-automaton> &amp; Weiß 𝔸"
	d.field("Prompt").Fill(prompt)
	d.Button("Web page").Click()
	again := newDesk(t, "", (*Course).Teach)
	again.choose("Open an exercise", "nerode.html", string(d.host.Downloads["nerode.html"]))
	if got := again.made().JSON(); !bytes.Equal(got, d.made().JSON()) {
		t.Errorf("got %s", got)
	}
}

func TestAStudentsWorkSurvives(t *testing.T) {
	d := newDesk(t, "", (*Course).Teach).take(sample(t, "teacher"))
	if string(d.ws.Exercise) != sample(t, "handout") {
		t.Error("Share would pass on the teacher's file")
	}
	d.field("Student id").Fill("s1")
	d.turnTo(1)
	d.draw(endsInAB)
	d.Button("Check").Click()
	d.turnTo(4)
	d.Button("Start from a copy").Click()
	generated := d.ws.Automaton()
	d.turnTo(5)
	d.Find("input").Fill("ab")
	d.Button("Overview").Click()
	d.field("Student id").Fill("s2")
	d.Button("Save answers").Click()

	offered := d.reloaded("")
	offered.notice().Actions[0].Do()
	offered.Refresh()
	for _, again := range []*desk{
		d.reloaded(sample(t, "handout")), offered,
		newDesk(t, "", (*Course).Teach).take(string(d.host.Downloads["s2-week-3.answers.json"])),
	} {
		again.Expect("You have answered 3 of 5", "correct")
		again.turnTo(4)
		if !again.ws.Automaton().Equal(generated) || !again.course.attempt.problem.Given[0].SameStructure(generated) {
			t.Error("problem 4 or its answer changed")
		}
		if again.turnTo(5); again.Find("input").Value != "ab" {
			t.Errorf("problem 5 shows %s", again.Text())
		}
		again.turnTo(1)
		again.draw(onlyA)
		if status := again.All(".assignment-tab")[0].Attributes["title"]; status != "answered" {
			t.Errorf("a changed answer is %s", status)
		}
	}

	d.choose("Go on from a saved file", "a.json", sample(t, "answers"))
	d.Expect("not yet right")
	d.notice().Actions[0].Do()
	if d.Refresh(); d.field("Student id").Value != "s2" {
		t.Errorf("the earlier work did not come back: %s", d.Text())
	}
}

func TestAWithheldProblemGivesOnlyTheTeachersHints(t *testing.T) {
	d := newDesk(t, "",
		(*Course).Teach).take(strings.Replace(sample(t, "teacher"), `"check": true`, `"check": false`, 1))
	d.turnTo(1)
	d.Button("Hint").Click()
	d.Expect("How much of ab has been read?", "The alphabet is {a, b}")
	if _, disabled := d.Button("Another hint").Attributes["disabled"]; !disabled {
		t.Error("a hint about the stand-in for the solution is offered")
	}
}

func TestACourseSystemGetsTheWholeAssignmentsScore(t *testing.T) {
	file := strings.ReplaceAll(sample(t, "teacher"), `"check": false`, `"check": true`)
	visit := func(saved string) *desk {
		d := newDesk(t, "", (*Course).Teach)
		d.ws.Options.Resume = &saved
		return d.take(file)
	}
	d := visit("")
	d.turnTo(1)
	d.draw(endsInAB)
	d.Button("Check").Click()
	d = visit(d.last("progress").Saved)
	d.turnTo(5)
	d.Find("input").Fill("eps")
	d.Button("Check").Click()
	if result := d.last("result"); result.Correct || result.Score != 0.29 { // 12.5 of 42.5
		t.Errorf("got %+v", result)
	}
}

func TestTheGradebookSortsFiltersAndGroups(t *testing.T) {
	d := newDesk(t, "", (*Course).Teach)
	d.choose("Open an exercise", "w.json", sample(t, "teacher"))
	d.ws.Panel = workspace.TeachPanel
	d.host.SlowJobs(d.ws)
	d.course.mark([]view.File{
		workspacetest.File("ann-p1.txt", endsInAB), workspacetest.File("bob-p1.txt", endsInA),
		workspacetest.File("cy-p1.txt", endsInATwice), workspacetest.File("di-p1.txt", "?"),
	})
	d.Refresh()
	d.host.Worker.Finish()
	d.Refresh()
	expect := func(want string) {
		t.Helper()
		var names []string
		for _, th := range d.All("th") {
			if isStudent(th) {
				names = append(names, strings.Fields(th.Text())[0])
			}
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("the rows are %q, want %q", got, want)
		}
	}
	expect("ann bob cy di")
	d.Button("Total").Click()
	expect("di bob cy ann")
	d.Button("Total").Click()
	expect("ann cy bob di")
	d.field("Filter by name or id").Fill("B")
	expect("bob")
	d.Button("Mistakes").Click()
	d.Expect("2 students", "bob, cy")
}

func isStudent(th *viewtest.Element) bool {
	return th.Attributes["scope"] == "row" && th.Text() != "Mean"
}
