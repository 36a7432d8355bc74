package course

import (
	"bytes"
	"strconv"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/regex"
	"nerode/wasm/internal/link"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
	"nerode/wasm/internal/workspace/workspacetest"
	"nerode/wasm/internal/zip"
)

func (d *desk) made() *exercise.Exercise {
	d.t.Helper()
	d.Button("File").Click()
	e, err := exercise.Parse(d.host.Downloads["nerode.exercise.json"])
	if err != nil {
		d.t.Fatal(err)
	}
	return e
}

func TestMakingEachTask(t *testing.T) {
	d := newDesk(t, endsInATwice, (*Course).Teach)
	d.Expect("Write a prompt")
	d.field("Prompt").Fill("Ends in a.")
	d.field("Hints").Fill("One.\n\n Two.\n")
	if e := d.made(); e.Task != exercise.Build || len(e.Hints) != 2 || !e.Reference.Automaton.Equal(d.ws.Automaton()) {
		t.Errorf("made %s", e.JSON())
	}

	d.field("Prompt").Fill("")
	d.field("Task").Fill("determinize")
	d.Expect("deterministic already")

	d.field("Task").Fill("distinguish")
	if e := d.made(); e.Prompt != "Give a word that tells the states p and q apart." {
		t.Errorf("made %s", e.JSON())
	}
	d.field("Second state").Fill("r")
	d.Expect("has no answer")

	d.field("Task").Fill("equivalent")
	d.field("Compare").Fill(fromRegex)
	d.field("Second").Fill("(a|b")
	d.Expect("Column 1", "Correct the regular expression")
	d.field("Second").Fill("[ab]*a")
	if e := d.made(); e.States != nil || e.Other.Syntax != "posix" {
		t.Errorf("made %s", e.JSON())
	}

	d.Button("Try it").Click()
	d.Button("Equivalent").Click()
	d.Button("Check").Click()
	d.Expect("Correct")
	d.Button("Leave").Click()
	if d.field("Second").Value != "[ab]*a" {
		t.Error("trying the exercise lost the form")
	}
}

func TestAnExerciseHasTheLanguageThatTheFormShowed(t *testing.T) {
	for typed, meant := range map[string]string{
		"eps+ab": "ε+ab", "Σ*a U b": "(a+b)*a+b", "a+": "aa*", "$a^*$": "a*", "eps": "ε", "eps+e+p+s": "ε+e+p+s",
	} {
		d := newDesk(t, "", (*Course).Teach)
		d.field("Prompt").Fill("Guess.")
		d.Button("A regex").Click()
		d.field("Regex").Fill(typed)
		d.Expect("Read as in a")
		answer, err := regex.Compile(regex.Source{Text: meant, Syntax: regex.Textbook}, nil)
		if err != nil {
			t.Fatal(err)
		}
		if r, err := exercise.Grade(d.made(), exercise.Answer{Automaton: answer}, nil); err != nil || !r.Correct {
			t.Errorf("%s does not answer the exercise made from %s: %v %v", meant, typed, r.Feedback, err)
		}
	}
}

func TestOneStateIsTooFewToCompare(t *testing.T) {
	d := newDesk(t, endsInA, (*Course).Teach)
	d.field("Task").Fill("equivalent")
	d.draw("start: p\np a p")
	d.Expect("Draw a second state")
}

func TestWhatWasTypedSurvivesAReload(t *testing.T) {
	d := newDesk(t, endsInA, (*Course).Teach)
	d.field("Prompt").Fill("Ends in a.")
	again := newDesk(t, endsInA, (*Course).Teach)
	for name, value := range d.ws.Settings() {
		again.ws.Set(name, value)
	}
	if again.Refresh(); again.made().Prompt != "Ends in a." {
		t.Errorf("came back as %s", again.made().JSON())
	}
}

func TestWhatIsTooLargeForThePageIsRefused(t *testing.T) {
	large := &automaton.Automaton{States: []automaton.State{{Name: "p", Start: true, Placed: true}}}
	for i := range maxSize {
		large.Transitions = append(large.Transitions, automaton.Transition{On: strconv.Itoa(i)})
	}
	d := newDesk(t, "", (*Course).Teach)
	d.ws.Editor.Apply(large)
	d.Refresh()
	d.Expect("up to 4,000 states and moves")

	d.take(build).ws.Editor.Apply(large)
	d.Button("Check").Click()
	d.Expect("4,001 states and moves in this answer")

	if d.take(build + strings.Repeat(" ", maxBytes)); !strings.Contains(d.ws.Notices()[0].Text,
		"bytes in this exercise") {
		t.Errorf("the notice is %q", d.ws.Notices()[0].Text)
	}
}

func TestALinkCarriesTheExercise(t *testing.T) {
	d := newDesk(t, endsInA, (*Course).Teach)
	d.host.Env = workspace.Environment{Site: "https://example.org/", Address: "https://example.org/index.html"}
	d.field("Task").Fill("minimize")
	d.Expect("minimal already")
	d.Button("Link").Click()
	_, fragment, _ := strings.Cut(d.host.Clipboard, "#")
	data, _ := link.Content(fragment)
	if e, err := exercise.Parse(data); err != nil || !bytes.Equal(e.JSON(), d.made().JSON()) {
		t.Errorf("the link holds %s: %v", data, err)
	}
}

func TestASavedExerciseFillsTheForm(t *testing.T) {
	drawing := workspacetest.Read(t, "start: p\nfinal: q\np a q")
	for q := range drawing.States {
		drawing.States[q].Placed, drawing.States[q].At.X = true, float64(200*q)
	}
	for _, e := range []*exercise.Exercise{
		{Task: exercise.Build, Prompt: "x", Hints: []string{"a", "b"}, Require: exercise.Require{Complete: true},
			Reference: exercise.Source{Regex: "a+b", Syntax: "posix", Alphabet: []string{"b", ",", "a"}}},
		{Task: exercise.Distinguish, Prompt: "x", States: []string{"q", "p"}, Require: exercise.Require{Shortest: true},
			Reference: exercise.Source{Automaton: drawing}},
		{Task: exercise.Equivalent, Prompt: "x", Reference: exercise.Source{Regex: "a", Syntax: "textbook"},
			Other: &exercise.Source{Automaton: drawing}},
		{Task: exercise.Equivalent, Prompt: "x", Reference: exercise.Source{Regex: "a+b", Syntax: "textbook"},
			Other: &exercise.Source{Regex: "a+b", Syntax: "posix", Alphabet: []string{"a", "b", "c"}}},
	} {
		d := newDesk(t, endsInA, (*Course).Teach)
		d.host.Files = []view.File{workspacetest.File("e.json", string(e.JSON()))}
		d.Button("Open an exercise").Click()
		if again := d.made().JSON(); !bytes.Equal(again, e.JSON()) {
			t.Errorf("%s came back as %s", e.JSON(), again)
		}
	}
}

func TestDroppingAClassOnAnExercise(t *testing.T) {
	d := newDesk(t, "", (*Course).Teach).take(build)
	archive := zip.Write(zip.File{Name: "ada.txt", Data: []byte(endsInA)},
		zip.File{Name: "bo.txt", Data: []byte(onlyA)})
	enormous := view.File{Name: "film.mp4", Size: 1 << 30,
		Read: func(func([]byte, error)) { t.Error("the enormous file was read") }}
	cy := workspacetest.File("cy.txt", endsInATwice)
	if d.ws.MarkFiles([]view.File{cy}) ||
		!d.ws.MarkFiles([]view.File{workspacetest.File("class.zip", string(archive)), enormous, cy}) {
		t.Error("one file is an answer to open, and several are a class to mark")
	}
	d.Refresh()
	d.Expect("4 files: 1 correct, 1 not graded")
	for i, want := range []string{"ada.txtcorrect100%", "bo.txtwrong0%aa", "cy.txtpartly correct75%",
		"film.mp4not gradedThere are"} {
		d.All("tbody tr")[i].Expect(want)
	}
	d.Button("bo.txt").Click()
	if states, lit := len(d.All(".course-answer [data-state]")), len(d.All(".course-answer .state.lit")); states != 2 ||
		lit != 2 {
		t.Errorf("Bo’s drawing shows %d states, %d of them on the counterexample’s run", states, lit)
	}
	d.Button("Download CSV").Click()
	if csv := string(d.host.Downloads["ends-in-a.marks.csv"]); !strings.Contains(csv,
		`"cy.txt","partly correct",0.75`) {
		t.Errorf("the CSV is %q", csv)
	}
	d.Button("Close").Click()
	d.Expect("Words that end in")
}

func TestSheetsOfferOnlyWhatExists(t *testing.T) {
	d := newDesk(t, "", (*Course).Teach)
	d.Button("Sheets").Click()
	d.field("States").Fill("3")
	if merges, rounds := d.field("Merges").Value, d.field("Rounds").Value; merges != "1" || rounds != "1" ||
		len(d.All("[data-state]")) != 3 {
		t.Errorf("three states come with %s merges and %s rounds", merges, rounds)
	}
	d.Button("Show the working").Click()
	if an, _ := d.ws.Analysis(); an == nil || an.Size(true) != 2 || d.ws.Panel != workspace.WhyPanel {
		t.Errorf("the solution opened %+v", d.ws.Automaton())
	}
	d.Button("Try it").Click()
	d.Button("Start from a copy").Click()
	d.Button("Check").Click()
	d.Expect("0%", "unchanged")
}

func TestEachSheetIsDifferentAndHasItsSolution(t *testing.T) {
	d := newDesk(t, "", (*Course).Teach)
	d.Button("Sheets").Click()
	d.field("Seed").Fill("<b>9")
	d.field("Sheets").Fill("3")
	d.Find("[type=checkbox]").Fire(view.Event{Type: "change", Checked: true})
	d.Button("Print").Click()
	for _, want := range []string{"Practice &lt;b&gt;9", "Practice &lt;b&gt;11",
		"Solution to Practice &lt;b&gt;10: 6 states, 2 merges, 3 rounds"} {
		if !strings.Contains(d.host.Printed, want) {
			t.Errorf("the sheets lack %q", want)
		}
	}
	if n := strings.Count(d.host.Printed, `class="course-sheet"`); n != 6 {
		t.Errorf("there are %d sheets", n)
	}
}

func TestNextSeed(t *testing.T) {
	for seed, want := range map[string]string{"1": "2", "week 9": "week 10", "Ada": "Ada 2", "": "2",
		"99999999999": "99999999999 2"} {
		if got := nextSeed(seed); got != want {
			t.Errorf("after %q comes %q, want %q", seed, got, want)
		}
	}
}
