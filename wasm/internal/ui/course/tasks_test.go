package course

import (
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/wasm/internal/workspace/workspacetest"
)

const endsInAWithASlip = "start: p\nfinal: q\np a q\np b p\nq a p\nq b p"

func (d *desk) checks(want ...string) {
	d.t.Helper()
	d.Button("Check").Click()
	d.Expect(want...)
}

func TestMakingAndTakingARegexTask(t *testing.T) {
	d := newDesk(t, "", (*Course).Teach)
	d.field("Task").Fill("regex")
	d.Button("A regex").Click()
	d.field("Regex").Fill("(a+b)*a")
	d.Expect("Write a prompt")
	d.field("Prompt").Fill("Ends in a.")
	d.Button("Try it").Click()
	if strings.Contains(d.Text(), "(a+b)") {
		t.Fatalf("the answer is on show: %q", d.Text())
	}
	d.field("Your expression").Fill("a*a")
	d.checks("does not match ba")
	d.field("Your expression").Fill("(b*a)(b*a)* + eps")
	d.checks("every word but the empty word")
	d.field("Your expression").Fill("[ab]*a")
	d.checks("Correct")
}

func TestListsOfWordsAreTakenAndRestored(t *testing.T) {
	d := newDesk(t, endsInA, (*Course).Teach)
	d.field("Task").Fill("words")
	d.field("Number of words").Fill("2")
	d.Button("Try it").Click()
	d.field("In the language: word 2").Fill("ba")
	d.field("Not in the language: word 1").Fill("eps")
	d.field("Not in the language: word 2").Fill("aa")
	d.checks("You listed aa as not in the language", "1 of 2")

	before := d.course.attempt.lists
	saved, err := exercise.ParseAnswer(d.last("result").Answer)
	d.course.attempt.lists = wordLists{}
	if d.course.attempt.restore(saved); err != nil || d.course.attempt.lists != before {
		t.Errorf("restored %v, %v", d.course.attempt.lists, err)
	}

	d.Button("Leave").Click()
	d.field("Task").Fill("distinguishable")
	d.Button("Try it").Click()
	d.field("Your words: word 1").Fill("a")
	d.field("Your words: word 2").Fill("ba")
	d.checks("No suffix separates a and ba")
}

func TestMendingWithHintsInStages(t *testing.T) {
	d := newDesk(t, endsInAWithASlip, (*Course).Teach)
	d.field("Task").Fill("mend")
	d.field("Prompt").Fill("It should accept the words that end in a.")
	d.Button("Keep this drawing").Click()
	d.Expect("right language already")
	d.draw(endsInA)
	d.Button("Try it").Click()
	if !d.ws.Automaton().SameStructure(workspacetest.Read(t, endsInAWithASlip)) || !d.course.attempt.blank() {
		t.Fatalf("the canvas begins with %+v", d.ws.Automaton())
	}
	d.checks("rejects aa", "0%")
	d.Button("Hint").Click()
	if d.Expect("One arrow is wrong"); strings.Contains(d.Text(), "leaves") {
		t.Error("the first hint says where")
	}
	d.Button("Another hint").Click()
	d.Expect("The arrow leaves state q")
	d.Button("Another hint").Click()
	d.Expect("Send the move from q on a to q")
	if lit := d.course.Highlight(); len(lit.Arrows) != 1 || lit.Arrows[0] != (automaton.Arrow{From: 1, To: 0}) {
		t.Errorf("the hint lights %+v", lit)
	}
	d.draw(endsInA)
	d.checks("Correct")
}

func TestNewExercisesGiveCreditByEditsAndOpenedOnesKeepTheirRule(t *testing.T) {
	d := newDesk(t, endsInA, (*Course).Teach)
	d.field("Prompt").Fill("Ends in a.")
	d.field("Most states allowed").Fill("3")
	e := d.made()
	if !e.CreditByEdits || e.Require.MaxStates != 3 {
		t.Errorf("made %s", e.JSON())
	}
	e.CreditByEdits = false
	d.course.teach.adopt(e)
	if d.Refresh(); string(d.made().JSON()) != string(e.JSON()) {
		t.Errorf("it became %s", d.made().JSON())
	}
}

func TestAMachineExerciseBeginsWithItsKind(t *testing.T) {
	d := newDesk(t, "", (*Course).Teach).take(`{"nerodeExercise":1,"prompt":"","task":"minimize","reference":
		{"nerode":2,"kind":"mealy","states":[{"name":"A"},{"name":"B"}],"transitions":
		[{"from":"A","on":"0","to":"B","output":"1"},{"from":"B","on":"0","to":"A","output":"1"}]}}`)
	d.Expect("Reduce this machine.", "must be a Mealy machine")
	if kind := d.ws.Automaton().Kind; kind != automaton.Mealy {
		t.Fatalf("the canvas is a %s", kind.Title())
	}
	d.Button("Start from a copy").Click()
	d.checks("the given machine, unchanged", "could still merge")
}

func TestTheNewTasksInAnAssignmentForMarks(t *testing.T) {
	teacher := newDesk(t, endsInAWithASlip, (*Course).Teach)
	teacher.field("Task").Fill("mend")
	teacher.Button("Keep this drawing").Click()
	teacher.Button("A regex").Click()
	teacher.field("Regex").Fill("(a+b)*a")
	teacher.course.teach.hideReference, teacher.course.teach.wordCount = true, 1
	buttons := []string{"Add to an assignment", "Add as problem 2", "Add as problem 3", "Add as problem 4"}
	for i, task := range []string{"mend", "regex", "words", "distinguishable"} {
		teacher.Button("Exercise").Click()
		teacher.field("Task").Fill(task)
		teacher.field("Prompt").Fill("Ends in a.")
		teacher.Button(buttons[i]).Click()
	}
	teacher.Button("Handout").Click()
	handout := string(teacher.host.Downloads["assignment.handout.json"])
	if handout == "" || strings.Contains(handout, "(a+b)") {
		t.Fatalf("the handout is %s", handout)
	}

	student := newDesk(t, "", (*Course).Teach).take(handout)
	student.field("Student id").Fill("s7")
	student.turnTo(1)
	student.draw(endsInA)
	student.turnTo(2)
	student.field("Your expression").Fill("(b*a)*b*a")
	student.turnTo(3)
	student.field("In the language: word 1").Fill("ba")
	student.field("Not in the language: word 1").Fill("eps")
	student.turnTo(4)
	student.field("Your words: word 1").Fill("a")
	student.field("Your words: word 2").Fill("b")
	student = student.reloaded(handout)
	for problem := range 4 {
		student.turnTo(problem + 1)
	}
	student.Button("Save answers").Click()

	teacher.choose("Choose a class’s files", "a.json", string(student.host.Downloads["s7-assignment.answers.json"]))
	teacher.Button("Download").Click()
	teacher.All(".item")[0].Click()
	if marks := string(teacher.host.Downloads["assignment.marks.csv"]); !strings.Contains(marks, ",10,10,10,10,40,") ||
		strings.Contains(marks, "differs") {
		t.Errorf("the marks are %s", marks)
	}
}
