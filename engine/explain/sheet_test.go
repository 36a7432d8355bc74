package explain

import (
	"bytes"
	"errors"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/internal/specimen"
)

var awkwardNames = []string{`a_b$`, `100% {x`, `\end{document}`, `}&#^~|`, `состояние 状態😀`, `[<b>*x*](y)`}

func awkward(text string) *automaton.Automaton {
	a := specimen.Parse(text)
	a.Title = "50% of $x_1$ \\ {"
	for q := range a.States {
		a.States[q].Name = awkwardNames[q]
	}
	for i, t := range a.Transitions {
		a.Transitions[i].On = map[string]string{"a": "$", "b": `\_%|`}[t.On]
	}
	return a
}

// everySheet returns one sheet that has each kind of section, about awkward names and about large tables.
func everySheet(t *testing.T) *prose.Sheet {
	t.Helper()
	all := &prose.Sheet{Title: awkward(">p").Title}
	add := func(a *automaton.Automaton, options Options) {
		sheet, err := work(t, a, options).Sheet(nil)
		if err != nil {
			t.Fatal(err)
		}
		all.Sections = slices.Concat(all.Sections, sheet.Sections)
	}
	add(awkward(">p ε q; q a q; q b *r; p a r"), Options{})
	add(awkward(">p a *q; u b q"), Options{Layout: Layout{Upper: true, Crosses: true}})
	add(specimen.Parse(">p"), Options{})
	add(awkward(sketch), Options{Layout: Layout{Indexed: true}})
	add(awkward(sketch), Options{Method: MethodSuccessors, RowPerClass: true})
	add(chain(MaxShownStates+1), Options{})
	for _, method := range Methods() {
		add(awkward(sketch), Options{Method: method})
		add(specimen.DFA(specimen.Rand(3), MaxShownStates, 2, 1), Options{Method: method, KeepUnreachable: true})
	}
	return all
}

func TestWhatMayTakeLongCanBeStopped(t *testing.T) {
	stop := errors.New("stop")
	stopping := func(automaton.Progress) error { return stop }
	if _, err := work(t, specimen.Parse(sketch), Options{}).Sheet(stopping); !errors.Is(err, stop) {
		t.Errorf("Sheet: %v", err)
	}
	// The two states differ at once, so only reading the moves can have reported.
	long := chain(10_000)
	long.States[0].Accepting = !long.States[1].Accepting
	if _, err := Ask(long, 0, 1, stopping); !errors.Is(err, stop) {
		t.Errorf("Ask: %v", err)
	}
}

func TestLaTeXCompiles(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	dir := t.TempDir()
	source := everySheet(t).LaTeX("λ", func(*automaton.Automaton) string { return "\\tikz \\node[state] {};\n" })
	if err := os.WriteFile(filepath.Join(dir, "sheet.tex"), []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "sheet.tex")
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	if err != nil || bytes.Contains(out, []byte(`Overfull \vbox`)) {
		t.Fatalf("%v\n%s", err, out[max(len(out)-1500, 0):])
	}
	if strings.Contains(source, `\varepsilon`) || !strings.Contains(source, `Remove $\lambda$-moves`) {
		t.Error("the empty word is not always λ")
	}
}

func TestMarkdownKeepsNamesAsText(t *testing.T) {
	sheet := everySheet(t)
	var page strings.Builder
	err := goldmark.New(goldmark.WithExtensions(extension.GFM)).Convert([]byte(sheet.Markdown("Λ")), &page)
	if err != nil {
		t.Fatal(err)
	}
	tables, cells := 0, 0
	for _, section := range sheet.Sections {
		for _, block := range section.Blocks {
			if block.Table != nil {
				tables, cells = tables+1, cells+len(block.Table.Rows)*len(block.Table.Rows[0].Cells)
			}
		}
	}
	got := page.String()
	whole := strings.Count(got, "<table>") == tables && strings.Count(got, "<td>") == cells
	if !whole || strings.Contains(got, "<a ") || strings.Contains(got, "ε") {
		t.Errorf("%d tables of %d cells, want %d of %d, with no link and no ε", strings.Count(got, "<table>"),
			strings.Count(got, "<td>"), tables, cells)
	}
	for _, name := range awkwardNames {
		if !strings.Contains(got, "<td>"+html.EscapeString(name)+"</td>") {
			t.Errorf("no cell holds %s", name)
		}
	}
}
