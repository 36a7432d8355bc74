package browser

import (
	"bytes"
	"fmt"
	"image/png"
	"slices"
	"strings"
	"testing"

	"nerode/build/internal/chrome"
	"nerode/engine/format"
)

var commasFile = chrome.File{Name: "week 3.jff", Data: []byte(`<structure><type>fa</type><automaton>
<state id="0" name="even"><x>80</x><y>100</y><initial/><final/></state>
<state id="1" name="odd"><x>260</x><y>140</y></state>
<transition><from>0</from><to>1</to><read>0,1</read></transition>
<transition><from>1</from><to>0</to><read>0,1</read></transition>
</automaton></structure>`)}

func drawnState(name string) string {
	return fmt.Sprintf(`[data-pane="editor"] g[data-state=%q]`, name)
}

func TestOpenAFileAndTakeTheOtherReading(t *testing.T) {
	p := chrome.Workbench(t)
	p.Click("text=Open")
	p.Choose(commasFile)
	p.WaitText(".notice", "has a comma")
	a := p.Automaton()
	if !slices.Equal(a.Symbols(), []string{"0", "1"}) || a.States[1].At != (chrome.Point{X: 260, Y: 140}) {
		t.Errorf("opened %+v", a)
	}
	p.Axe()
	p.Click("text=Read commas as JFLAP does")
	p.WaitFor("text=Read commas as “or”")
	if a := p.Automaton(); !slices.Contains(a.Symbols(), ",") {
		t.Errorf("opened %+v", a)
	}
	p.Click("text=New")
	p.WaitCount(".notice", 0)
}

func TestDropPasteAndRefuse(t *testing.T) {
	p := chrome.Workbench(t)
	p.Drop(`[data-pane="minimal"]`, commasFile)
	p.WaitFor(drawnState("odd"))
	p.WaitCount(".files-target", 0)

	const name = "<img/src=x/onerror=alert(1)>"
	p.Paste("digraph { s [shape=point]; s -> p; p [label=\"" + name + "\", shape=doublecircle]; p -> p [label=a] }")
	p.WaitFor(drawnState(name))

	before := p.Automaton()
	p.Drop(`[data-pane="editor"]`,
		chrome.File{Name: "stack.jff", Data: []byte("<structure><type>pda</type></structure>")})
	p.WaitText(".notice.failure", "pushdown automaton")
	if !p.Automaton().Equal(before) || p.Count("img") > 0 {
		t.Error("the page has changed")
	}
}

func TestALongPasteIsReadWhole(t *testing.T) {
	p := chrome.Workbench(t)
	blank := strings.Repeat("\n", 600_000)
	p.Paste("digraph { s [shape=point]; s -> p;" + blank + "é [shape=doublecircle]; p -> é [label=a] }")
	p.WaitFor(drawnState("é"))
	p.Paste("digraph {" + blank + "p -> }")
	p.WaitText(".notice.failure", "the pasted text")
	p.WaitText(".notice.failure", "600")
}

func exportAs(p *chrome.Page, subject, button string) {
	p.Click("text=Export")
	p.Click(".files-export >> text=" + subject)
	p.Click("text=" + button)
}

func TestExportByDownloadAndClipboard(t *testing.T) {
	p := chrome.Workbench(t)
	p.Paste("  a\n>p q\n*q r\n*r q")
	p.WaitFor(drawnState("r"))
	p.Minimal()
	p.Click("text=Export")
	p.Axe()
	p.Key("Escape")

	exportAs(p, "Your automaton", "Download JFLAP")
	file := p.Download()
	r, err := format.Read(file.Data, format.ReadOptions{}, nil)
	if err != nil || len(r.Automaton.States) != 3 || file.Name != "automaton.jff" {
		t.Errorf("%s holds %s: %v", file.Name, file.Data, err)
	}

	exportAs(p, "Minimal DFA", "Copy TikZ")
	p.WaitText(".toast", "Copied")
	if text := p.Clipboard(); strings.Count(text, `\node[state`) != 2 {
		t.Errorf("copied %s", text)
	}

	exportAs(p, "Minimal DFA", "Download PNG")
	picture, err := png.Decode(bytes.NewReader(p.Download().Data))
	if err != nil {
		t.Fatal(err)
	}
	size, dark := picture.Bounds().Size(), 0
	for i := range size.X * size.Y {
		if r, _, _, a := picture.At(i%size.X, i/size.X).RGBA(); r < 0x8000 && a > 0x8000 {
			dark++
		}
	}
	if dark < 1000 || dark > size.X*size.Y/4 {
		t.Errorf("%d pixels of %v are dark", dark, size)
	}
}

func TestALargeFileIsReadAndWrittenInTheWorker(t *testing.T) {
	const states = 30_000
	table := []byte("State,a\n>*0,1\n")
	for q := 1; q < states; q++ {
		table = fmt.Appendf(table, "%d,%d\n", q, (q+1)%states)
	}
	p := chrome.Workbench(t)
	p.Drop(`[data-pane="editor"]`, chrome.File{Name: "ring.csv", Data: table})
	p.WaitText(`[data-pane="minimal"]`, "30,000")
	exportAs(p, "Minimal DFA", "Download AT&T")
	if lines := bytes.Count(p.Download().Data, []byte("\n")); lines != states+1 {
		t.Errorf("the file has %d lines", lines)
	}
}
