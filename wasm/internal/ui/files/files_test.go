package files

import (
	"errors"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace"
	"nerode/wasm/internal/workspace/workspacetest"
)

const (
	redundant = "  a\n>p q\n*q r\n*r q"
	commas    = `<structure><type>fa</type><state id="0"><initial/><final/></state>
		<transition><from>0</from><to>0</to><read>0,1</read></transition></structure>`
)

// A desk has what the workbench shows of this package.
type desk struct {
	view.Core
	files *Files
}

func (d *desk) Render() view.Node {
	var notices view.List
	for _, n := range d.files.ws.Notices() {
		notices = append(notices, kit.Say(n.Text))
		for _, a := range n.Actions {
			notices = append(notices, kit.Button(a.Label, a.Do))
		}
	}
	return kit.Div("desk", d.files.Listeners(), d.files.OpenButton(), d.files.ExportButton(),
		kit.Div("notices", notices), d.files)
}

func start(t *testing.T) (*viewtest.Page, *workspace.Workspace, *workspacetest.Host) {
	ws, host := workspacetest.New(t, redundant)
	return viewtest.Render(t, &desk{files: New(ws)}), ws, host
}

func drop(page *viewtest.Page, files ...view.File) {
	page.Find(".desk").Fire(view.Event{Type: "drop", Files: files, HasFiles: true})
}

func expectSymbols(t *testing.T, ws *workspace.Workspace, want string) {
	t.Helper()
	if got := strings.Join(ws.Automaton().Symbols(), " "); got != want {
		t.Fatalf("the symbols are %q, want %q", got, want)
	}
}

func TestExportOffersOnlyWhatHoldsTheAutomaton(t *testing.T) {
	for kind, want := range map[automaton.Kind]string{automaton.Acceptor: "Mermaid AT&T ", automaton.Moore: "KISS2 "} {
		got := ""
		for _, row := range targets(kind) {
			if strings.Contains("Mermaid AT&T KISS2", row.label) {
				got += row.label + " "
			}
		}
		if got != want {
			t.Errorf("a %s is offered %q, want %q", kind.Title(), got, want)
		}
	}
}

func TestTheOtherReadingIsOneClickAway(t *testing.T) {
	page, ws, host := start(t)
	host.Files = []view.File{workspacetest.File("week 3.jff", commas)}
	page.Button("Open").Click()
	if expectSymbols(t, ws, "0 1"); ws.Automaton().Title != "week 3" {
		t.Errorf("the title is %q", ws.Automaton().Title)
	}
	page.Button("Read commas as JFLAP does").Click()
	expectSymbols(t, ws, "0 1 ,")
	page.Button("Read commas as “or”").Click()
	expectSymbols(t, ws, "0 1")

	ws.Open(&automaton.Automaton{})
	if page.Refresh(); len(ws.Notices()) > 0 {
		t.Errorf("the note %q has outlived its automaton", ws.Notices()[0].Text)
	}
}

func TestAFailureChangesNothing(t *testing.T) {
	page, ws, _ := start(t)
	drop(page, workspacetest.File("a.jff", commas))
	before := ws.Automaton()
	for want, file := range map[string]view.File{
		"“b.dot”. Line 2": workspacetest.File("b.dot", "digraph {\n a -> [\n}"),
		"bytes":           {Name: "huge", Size: automaton.MaxInputBytes + 1},
		"folder": {Name: "work", Read: func(done func([]byte, error)) {
			done(nil, errors.New("NotFoundError"))
		}},
	} {
		drop(page, file)
		if page.Expect(want, "has a comma"); ws.Automaton() != before {
			t.Errorf("%s replaced the drawing", file.Name)
		}
		if first := ws.Notices()[0]; !first.Error {
			t.Errorf("the error is below %q", first.Text)
		}
	}
}

func TestPaste(t *testing.T) {
	page, ws, _ := start(t)
	target := page.Find(".desk")
	target.Fire(view.Event{Type: "paste", Value: "p x q", Typing: true})
	expectSymbols(t, ws, "a")
	image := workspacetest.File("image.png", "\x89PNG")
	target.Fire(view.Event{Type: "paste", Value: "\ty\n>*p\tp", Files: []view.File{image}})
	expectSymbols(t, ws, "y")
	target.Fire(view.Event{Type: "paste", Value: "a.jff", Files: []view.File{workspacetest.File("a.jff", commas)}})
	expectSymbols(t, ws, "0 1")
}

func TestASlowFileCanBeCancelledOrOvertaken(t *testing.T) {
	page, ws, host := start(t)
	host.SlowJobs(ws)
	drop(page, workspacetest.File("a.jff", commas))
	page.Button("Cancel").Click()
	host.Worker.Finish()
	expectSymbols(t, ws, "a")

	var arrive func([]byte, error)
	drop(page, view.File{Name: "late.jff", Read: func(done func([]byte, error)) { arrive = done }})
	drop(page, workspacetest.File("b.txt", ">p z *p"))
	arrive([]byte(commas), nil)
	host.Worker.Finish()
	expectSymbols(t, ws, "z")
}

func TestExportOfEitherAutomaton(t *testing.T) {
	page, ws, host := start(t)
	host.SlowJobs(ws)
	for subject, states := range map[string]int{"Your automaton": 3, "Minimal DFA": 2} {
		for _, target := range targets(automaton.Acceptor)[2:] { // The first two are pictures.
			clear(host.Downloads)
			for _, verb := range [...]string{"Download ", "Copy "} {
				page.Button("Export").Click()
				host.Worker.Finish()
				page.Button(subject).Click()
				page.Button(verb + target.label).Click()
				host.Worker.Finish()
			}
			saved := append(host.Downloads["automaton."+target.extension],
				host.Downloads["minimal."+target.extension]...)
			for _, text := range [...]string{string(saved), host.Clipboard} {
				if got := len(workspacetest.Read(t, text).States); got != states {
					t.Errorf("%s as %s has %d states", subject, target.label, got)
				}
			}
		}
	}
}

func TestAnExerciseHidesTheMinimalDFA(t *testing.T) {
	page, ws, host := start(t)
	page.Button("Export").Click()
	page.Button("Minimal DFA").Click()
	ws.Concealed = true
	page.Refresh()
	page.Button("Copy CSV").Click()
	if got := len(workspacetest.Read(t, host.Clipboard).States); got != 3 {
		t.Errorf("%d states were exported", got)
	}
}

func TestAFieldForOneLineDoesNotTakeATable(t *testing.T) {
	for text, refused := range map[string]bool{
		"\t0\t1\n->p\tq\tp\n*q\tq\tp\n": true, "(a + b)* a\n(a + b)": false,
		"Homework 3\nExercise 2": false, "p 0 q": false,
	} {
		page, ws, _ := start(t)
		reply := page.Find(".desk").Fire(view.Event{Type: "paste", Value: text, Typing: true})
		if reply.PreventDefault != refused {
			t.Fatalf("%q: kept from the field is %v", text, reply.PreventDefault)
		}
		if refused {
			page.Button("Open it").Click()
			expectSymbols(t, ws, "0 1")
		}
	}
}

func TestExportFollowsTheStageOnShow(t *testing.T) {
	page, ws, host := start(t)
	ws.Open(workspacetest.Read(t, "start: p\nfinal: r\np a p\np ε q\nq b r\nr b r"))
	copied := func(subject string) string {
		if page.Button("Export").Click(); subject != "" {
			page.Button(subject).Click()
		}
		page.Button("Copy CSV").Click()
		return workspacetest.Read(t, host.Clipboard).States[0].Name
	}
	ws.ChooseStage(pipeline.Subsets)
	got := []string{copied(""), copied("Your automaton"), copied("NFA without ε")}
	if strings.Join(got, " ") != "{p,q} p p" || strings.Contains(host.Clipboard, "ε") {
		t.Errorf("the first states are %q, and the last table is\n%s", got, host.Clipboard)
	}
}
