package browser

import (
	"archive/zip"
	"bytes"
	"strings"
	"testing"

	"nerode/build/internal/chrome"
	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/format"
)

const (
	exerciseEndsInA = `{"nerodeExercise":1,"title":"Ends in a","prompt":"Accept the words that end in a.",
		"task":"build","require":{"minimal":true},"reference":{"regex":"(a+b)*a","syntax":"textbook"}}`

	exerciseRight     = "start: p\nfinal: q\np a q\np b p\nq a q\nq b p"
	exerciseRedundant = "start: p\nfinal: q\np a q\np b r\nq a q\nq b p\nr a q\nr b p"
	exerciseWrong     = "start: p\nfinal: q\np a q\np b p\nq b p"
)

func exerciseAnswer(t *testing.T, moves string) *automaton.Automaton {
	t.Helper()
	read, err := format.Read([]byte(moves), format.ReadOptions{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return read.Automaton
}

func TestExerciseInAPage(t *testing.T) {
	p := chrome.New(t).Open(chrome.Host(t, `<!doctype html><html lang="en"><title>Week 3</title>
		<script src="nerode.js"></script>
		<main><h1>Week 3</h1><nerode-automaton>`+exerciseEndsInA+`</nerode-automaton></main>
		<script>addEventListener("result", (e) => (window.result = e.detail))</script>`))
	for _, revealing := range []string{"[data-pane=minimal]", "text=Why", "text=Regex", "text=Leave"} {
		if p.Count(revealing) > 0 {
			t.Errorf("the exercise shows %s", revealing)
		}
	}
	p.DoubleClick(p.Centre("[data-pane=editor] svg"))
	p.Click("text=Check")
	p.WaitText(".quiz-verdict", "gets stuck")

	p.SetAutomaton(exerciseAnswer(t, exerciseWrong))
	p.Click("text=Check")
	p.Wait(`window.result?.feedback[0].word.join("") === "aa"`)
	p.WaitCount("[data-pane=editor] .lit[data-state]", 2)
	p.Click("text=Hint")
	p.Axe()

	p.SetAutomaton(exerciseAnswer(t, exerciseRight))
	p.Click("text=Check")
	p.Wait(`result.correct && result.score === 1 && result.answer.states.length === 2`)
	p.Click("text=Save answer")
	if saved := exerciseAnswer(t, string(p.Download().Data)); !saved.Equal(p.Automaton()) {
		t.Errorf("saved %+v", saved)
	}
}

func TestExerciseTravelsAsAPageASnippetAndALink(t *testing.T) {
	p := chrome.New(t).Open(chrome.Serve(t, nil) + "index.html")
	p.SetAutomaton(exerciseAnswer(t, exerciseRedundant))
	p.Click("text=Teach")
	p.Select("[aria-label=Task]", "distinguish")
	p.Fill("[aria-label=Prompt]", "Tell <p> & “q” apart.")
	p.Axe()
	p.Click("text=Web page")
	page := chrome.FileURL(p.Download().Save(t))
	p.Click("text=Link")
	link := p.Clipboard()
	p.Click("text=Snippet")
	pasted := "<!doctype html><link rel=icon href=data:,>" + p.Clipboard()
	snippet := chrome.Serve(t, map[string]string{"x.html": pasted}) + "x.html"
	p.Click("text=Try it")
	p.Click("text=Share")
	p.Click("text=Download as a page")
	shared := chrome.FileURL(p.Download().Save(t))

	for _, address := range []string{page, link, snippet, shared} {
		student := p.NewTab().Open(address)
		student.WaitText(".course-prompt", "Tell <p> & “q” apart.")
		student.Click(".course input")
		student.Type("eps\n")
		student.WaitText(".quiz-verdict", "Correct")
	}
}

func TestExerciseMarksAClass(t *testing.T) {
	var class bytes.Buffer
	w := zip.NewWriter(&class)
	for name, content := range map[string]string{
		"ada.txt": exerciseRight, "bo.txt": exerciseWrong, "=cy.txt": exerciseRedundant,
		"padded.txt": strings.Repeat(" ", 1<<24), "__MACOSX/._ada.txt": "\x00",
	} {
		if f, err := w.Create(name); err != nil {
			t.Fatal(err)
		} else if _, err := f.Write([]byte(content)); err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	p := chrome.Workbench(t)
	p.Click("text=Teach")
	p.Click("text=Open an exercise")
	p.Choose(chrome.File{Name: "e.json", Data: []byte(exerciseEndsInA)})
	p.WaitFor("text=Try it")
	p.Drop(".course-teach", chrome.File{Name: "class.zip", Data: class.Bytes()})
	p.WaitText(".course-class", "4 files: 1 correct, 1 not graded")
	p.Click("text=bo.txt")
	p.WaitCount(".course-answer .state.lit", 2)
	p.Axe()
	p.Click("text=Download CSV")
	csv := string(p.Download().Data)
	if !strings.Contains(csv, `"'=cy.txt","partly correct",0.75`) || !strings.Contains(csv, `"aa"`) {
		t.Errorf("the CSV is %q", csv)
	}
	if p.Count(".notice") > 0 {
		t.Errorf("the page also tried to open the files: %q", p.Texts(".notice"))
	}
}

func TestExerciseLetMeTry(t *testing.T) {
	p := chrome.Workbench(t)
	p.SetAutomaton(exerciseAnswer(t, exerciseRedundant))
	p.Click("text=Let me try")
	p.WaitCount("[data-pane=minimal]", 0)
	p.Click(".quiz-board >> text=p")
	p.Key("Tab", " ")
	p.Click("text=Check")
	p.WaitText(".quiz-verdict", "is reachable")
	p.Click("text=Round 0")
	p.Click(".notes-cell")
	p.Click("text=Hint")
	p.Click("text=Check")
	p.Axe()

	p.Click("text=Draw the quotient")
	p.Click("text=Draw it")
	p.SetAutomaton(exerciseAnswer(t, exerciseRight))
	p.Click("text=Check")
	p.WaitText(".quiz-verdict", "Correct")
	p.Click("text=Leave")
	p.WaitFor("text=Draw it")
	if n := len(p.Automaton().States); n != 3 {
		t.Errorf("the drawing came back with %d states", n)
	}
}

func TestExerciseLetMeTryEveryStepOfEveryMethod(t *testing.T) {
	p := chrome.Workbench(t)
	p.SetAutomaton(exerciseAnswer(t, "start: p\nfinal: r\np ε q\nq a q\nq b r"))
	p.Click("text=Let me try")
	for _, method := range explain.Methods() {
		p.Select(whyMethod, string(method))
		last := p.Count(".quiz-list button") - 1
		for range last {
			p.Click(".quiz-talk .outlined")
			for hints := 1; hints <= 3 && p.Count(".quiz-verdict") == 0; hints++ {
				p.WaitCount(".quiz-hints li", hints)
				p.Key("Enter")
			}
			p.WaitText(".quiz-verdict", "This is the answer")
			p.Click(".quiz-talk .primary")
		}
		if p.WaitFor("text=Draw it"); last < 4 {
			t.Errorf("%s asked only %d questions", method, last)
		}
	}
}

func TestExercisePracticeOnAPhone(t *testing.T) {
	p := chrome.New(t).Phone().Media(chrome.Dark).Open(chrome.Dist("index.html"))
	p.Click("text=Practice")
	p.WaitText(".course-prompt", "Draw a DFA that accepts")
	p.Axe()
	p.Select(`select[aria-label="Kind of problem"]`, "minimize")
	p.WaitFor(".course-preview [data-state]")
	p.Axe()
	p.Click("text=Solve it")
	p.WaitFor(".course-given [data-state]")
	p.Wait(`$(".course h2").getBoundingClientRect().top >= 0`)
	p.Click("text=Start from a copy")
	p.Click("text=Check")
	p.WaitText(".quiz-verdict", "could still merge")
	p.Click("text=Solution")
	p.WaitFor(".course-solution [data-state]")
	p.Axe()
	p.Wait(`$(".desk").scrollWidth <= innerWidth`)
	p.Click("text=Next problem")
	p.WaitText(".course h2", "Problem 2")
}
