package format

import (
	"encoding/xml"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

// peer returns a function that runs another program on some input, or skips the test if that is not installed.
func peer(t *testing.T, name string) func(input string, args ...string) string {
	if _, err := exec.LookPath(name); err != nil {
		t.Skipf("%s is not installed", name)
	}
	dir := t.TempDir()
	return func(input string, args ...string) string {
		t.Helper()
		var complaints strings.Builder
		cmd := exec.CommandContext(t.Context(), name, args...)
		cmd.Dir, cmd.Stdin, cmd.Stderr = dir, strings.NewReader(input), &complaints
		out, err := cmd.Output()
		if err != nil {
			t.Fatalf("%s: %v\n%s\n%s\n%s", name, err, &complaints, out[max(0, len(out)-1000):],
				input[:min(len(input), 2000)])
		}
		return string(out)
	}
}

func scratchFile(t *testing.T, name, text string) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// Graphviz prints the graph again in its own way, with a layout, and that must still be the same language.
func TestDotReadsOurDOT(t *testing.T) {
	dot, r := peer(t, "dot"), specimen.Rand(7)
	for range 25 {
		a := awkwardAutomaton(r, DOT)
		sameLanguage(t, mustRead(t, dot(mustWrite(t, a, DOT).Text, "-Tdot")), a)
	}
}

func TestDotShowsNamesAsText(t *testing.T) {
	const name = `<b>"x" \N & $y$</b>`
	a := &automaton.Automaton{States: []automaton.State{{Name: name}}}
	var svg struct {
		Text string `xml:"g>g>text"`
	}
	if err := xml.Unmarshal([]byte(peer(t, "dot")(mustWrite(t, a, DOT).Text, "-Tsvg")),
		&svg); err != nil || svg.Text != name {
		t.Errorf("dot shows %q: %v", svg.Text, err)
	}
}

// OpenFst also makes the automaton deterministic, so the language that comes back is the one that it understood.
func TestOpenFstReadsOurATT(t *testing.T) {
	compile, removeEpsilon, determinize, show := peer(t, "fstcompile"), peer(t, "fstrmepsilon"),
		peer(t, "fstdeterminize"), peer(t, "fstprint")
	r := specimen.Rand(8)
	for range 15 {
		a := awkwardAutomaton(r, ATT)
		text := mustWrite(t, a, ATT).Text
		table, numbered := "<eps> 0\n", map[string]bool{"<eps>": true}
		for line := range strings.Lines(text) {
			if f := strings.Fields(line); len(f) == 3 && !numbered[f[2]] {
				table += fmt.Sprintln(f[2], len(numbered))
				numbered[f[2]] = true
			}
		}
		symbols := "--isymbols=" + scratchFile(t, "symbols", table)
		printed := show(determinize(removeEpsilon(compile(text, "--acceptor", symbols))), "--acceptor", symbols)
		if printed == "" {
			printed = "0 Infinity" // The empty language has no lines.
		}
		sameLanguage(t, mustRead(t, printed), a)
	}
}

func TestWeReadWhatFomaWrites(t *testing.T) {
	printed := peer(t, "foma")("", "-q", "-e", `regex [a | "coin"]* a;`, "-e", "write att", "-s")
	sameLanguage(t, mustRead(t, printed), specimen.Parse(">p a,coin p; p a *q"))
}

func TestPdflatexCompilesOurPicturesAndTables(t *testing.T) {
	pdflatex, r := peer(t, "pdflatex"), specimen.Rand(9)
	document := `\documentclass{article}\usepackage{tikz}\usetikzlibrary{automata}\begin{document}` + "\n"
	for range 25 {
		a := awkwardAutomaton(r, TikZ)
		document += mustWrite(t, a, TikZ).Text + "\n" + mustWrite(t, a, LaTeX).Text + "\n"
	}
	pdflatex("", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape",
		scratchFile(t, "all.tex", document+`\end{document}`))
}
