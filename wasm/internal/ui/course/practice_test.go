package course

import (
	"strings"
	"testing"

	"nerode/engine/exercise"
	"nerode/engine/regex"
	"nerode/wasm/internal/practice"
	"nerode/wasm/internal/workspace"
)

func TestPracticeOpensOnAProblemAndKeepsTheDrawing(t *testing.T) {
	d := newDesk(t, endsInA, (*Course).Practice)
	own := d.ws.Automaton()
	d.Expect("Draw a DFA that accepts a word if and only if", "Among the words in the language")
	d.Button("Next problem").Click()
	d.Button("Solution").Click()
	if d.ws.Automaton() != own || d.ws.Concealed {
		t.Fatal("looking at problems took the drawing away")
	}

	d.Button("Solve it").Click()
	d.Expect("Draw a DFA · Level 1 · Problem 2")
	if len(d.All(".course-solution")) > 0 {
		t.Error("the exercise begins with its solution on show")
	}
	d.draw(onlyA)
	d.Button("Next problem").Click()
	if d.Expect("Problem 3"); len(d.ws.Automaton().States) > 0 {
		t.Error("the next problem begins with the last one's answer")
	}
	d.Button("Back to my drawing").Click()
	if !d.ws.Automaton().Equal(own) || d.field("Problem").Value != "3" {
		t.Errorf("leaving gives %+v, and problem %s", d.ws.Automaton(), d.field("Problem").Value)
	}
}

func TestPracticeAcceptsItsOwnSolutions(t *testing.T) {
	for _, kind := range practice.Kinds {
		d := newDesk(t, "", (*Course).Practice)
		d.field("Kind of problem").Fill(string(kind.Task))
		d.field("Level").Fill("3")
		d.field("Problem").Fill("17")
		d.Button("Solve it").Click()
		d.Button("Solution").Click()
		d.Expect(kind.Title + " · Level 3 · Problem 17")
		d.Find(".course-solution")
		switch solution := d.course.attempt.practice.solution; {
		case solution.dfa != nil:
			d.ws.Apply(solution.dfa)
		case kind.Task == exercise.Regex:
			if len(d.All("[data-state]")) > 0 {
				t.Error("the language is said in words, but its DFA is on show")
			}
			d.Find(".course input").Fill(solution.text[1].Text)
		case len(solution.text) == 1:
			d.Button("Equivalent").Click()
		default:
			d.Button("Not equivalent").Click()
			d.Find(".course input").Fill(strings.Join(solution.text[1].Symbols, ""))
		}
		d.Button("Check").Click()
		d.Expect("100%")
	}
}

func TestPracticeKeepsItsProblemWhileANumberIsMistyped(t *testing.T) {
	d := newDesk(t, "", (*Course).Practice)
	d.field("Problem").Fill("12")
	for _, text := range []string{"", "0", "-3", "week 3/ada", "99999999999"} {
		d.field("Problem").Fill(text)
		if got := d.field("Problem").Value; got != text || d.ws.Setting(numberSetting) != "12" {
			t.Errorf("after %q the field has %q, and the problem is %s", text, got, d.ws.Setting(numberSetting))
		}
	}
}

func TestTheWorkingOffersTheWayBack(t *testing.T) {
	d := newDesk(t, endsInA, (*Course).Practice)
	own := d.ws.Automaton()
	d.ws.Panel = workspace.PracticePanel
	d.field("Kind of problem").Fill("minimize")
	d.Button("Solution").Click()
	d.Button("Show the working").Click()
	if d.ws.Panel != workspace.WhyPanel || len(d.ws.Automaton().States) < 4 {
		t.Fatalf("the panel is %s, with %+v", d.ws.Panel, d.ws.Automaton())
	}
	d.ws.Notices()[0].Actions[0].Do()
	if d.ws.Panel != workspace.PracticePanel || !d.ws.Automaton().Equal(own) {
		t.Errorf("the way back leads to %s, with %+v", d.ws.Panel, d.ws.Automaton())
	}
}

func TestAnAssignmentMarksARegexProblemMadeFromTheStudentsID(t *testing.T) {
	teacher := newDesk(t, "", (*Course).Teach)
	teacher.Button("Assignment").Click()
	teacher.Button("A problem for each student").Click()
	teacher.field("Kind of problem").Fill("regex")
	teacher.field("Level").Fill("2")
	teacher.Button("Handout").Click()

	student := newDesk(t, "", (*Course).Teach).take(string(teacher.host.Downloads["assignment.handout.json"]))
	student.field("Student id").Fill("s7")
	student.turnTo(1)
	student.Expect("Write a regular expression that matches")
	answer, _ := regex.From(student.course.attempt.exercise.Reference.Automaton, regex.Style{}, nil)
	student.field("Your expression").Fill(answer)
	student.Button("Save answers").Click()

	teacher.choose("Choose a class’s files", "a.json", string(student.host.Downloads["s7-assignment.answers.json"]))
	teacher.Button("10").Click()
	teacher.Expect("Write a regular expression that matches", "A DFA for this student’s language")
}
