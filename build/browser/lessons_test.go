package browser

import (
	"path/filepath"
	"strings"
	"testing"

	"nerode/build/internal/chrome"
	"nerode/site/examples"
)

func TestEachLessonComesAlive(t *testing.T) {
	files, err := filepath.Glob(chrome.Root("site/lessons/*.md"))
	if err != nil || len(files) == 0 {
		t.Fatalf("the lessons are %v (error %v)", files, err)
	}
	for _, file := range files {
		name := strings.TrimSuffix(filepath.Base(file), ".md")
		t.Run(name, func(t *testing.T) {
			p := chrome.New(t).Phone().Open(chrome.Dist("lessons/" + name + ".html"))
			p.Eval(`await Promise.all([...document.querySelectorAll("nerode-automaton")].map((e) => e.ready))`, nil)
			p.Wait(`[...document.querySelectorAll("figure nerode-automaton:not([panes=none])")]
				.every((e) => e.shadowRoot.querySelector("[data-state]"))`)
			p.WaitCount("button >> has=Check",
				chrome.Value[int](p, `document.querySelectorAll("nerode-automaton[remember]").length`))
			if notices := p.Texts(".notice"); len(notices) > 0 {
				t.Errorf("it shows %q", notices)
			}
			if width := chrome.Value[int](p, `document.documentElement.scrollWidth`); width > 390 {
				t.Errorf("it is %d pixels wide", width)
			}
			p.Axe()
		})
	}
}

func TestALessonsExerciseChecksItself(t *testing.T) {
	const exercise = "#tell-apart >> "
	p := chrome.New(t).Open(chrome.Dist("lessons/02-states.html"))
	p.Box("#tell-apart")
	p.Eval(`document.addEventListener("result", (e) => (window.score = e.detail.score))`, nil)
	for _, try := range [][2]string{{"ab", "0"}, {"bb", "1"}} {
		p.Fill(exercise+"input", try[0])
		p.Click(exercise + "text=Check")
		p.Wait("window.score === " + try[1])
	}
}

func TestEachExampleOpensFromTheMenu(t *testing.T) {
	p := chrome.Workbench(t)
	for _, e := range examples.All() {
		p.Click("text=Examples")
		p.Click("text=" + e.About)
		if a := p.Automaton(); a.Title == "" || !strings.Contains(string(e.Text()), `"title": "`+a.Title+`"`) {
			t.Errorf("%s opens %q", e.File, a.Title)
		}
		p.Minimal()
	}
}
