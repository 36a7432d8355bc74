package format

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

func TestLimits(t *testing.T) {
	const deep = 100_000
	var doubling, wide strings.Builder
	for i := range 11 {
		fmt.Fprintf(&doubling, `s%d/.style={%s},`, i, strings.Repeat(fmt.Sprintf("s%d,", i+1), 9))
	}
	for i := range 3000 {
		fmt.Fprint(&wide, i, " ")
	}
	everyNode := strings.Join(strings.Fields(wide.String()), " & ")
	for name, text := range map[string]string{
		"bytes":             string(make([]byte, automaton.MaxInputBytes+1)),
		"JSON":              `{"nerode": ` + strings.Repeat("[", deep),
		"XML":               "<structure>" + strings.Repeat("<a>", deep),
		"DOT":               "digraph " + strings.Repeat("{", deep),
		"edges of DOT":      "digraph { {" + wide.String() + "} -> {" + wide.String() + "} }",
		"Python":            "delta = {'p': " + strings.Repeat("(", deep),
		"variables":         "delta = {'p': 1}\n" + strings.Repeat("delta = [delta, delta]\n", 40),
		"arrows of Mermaid": "graph LR\n" + everyNode + " --> " + everyNode,
		"TikZ":              environment(strings.Repeat("{", deep)),
		"TeX macro":         `\def\a{\a\a}` + picture(`\a`),
		"macro argument":    `\def\a#1{\a{#1#1#1#1#1#1#1#1}}` + picture(`\a{x}`),
		"TikZ loop":         picture(`\foreach \i in {1,...,9999} \foreach \j in {1,...,9999} \node {};`),
		"TikZ styles":       picture(`\tikzset{` + doubling.String() + `} \node[s0] {};`),
	} {
		if _, err := Read([]byte(text), ReadOptions{}, nil); automaton.CodeOf(err) != automaton.Limit {
			t.Errorf("%s gives the error %v", name, err)
		}
	}
}

// large returns a file in each format for a random DFA. Writers that lay out are left out, as too slow.
func large(tb testing.TB, states int) map[string]string {
	a := specimen.DFA(specimen.Rand(2), states, 2, 1)
	files := map[string]string{}
	for _, f := range readBack() {
		if f != TikZ {
			files[string(f)] = mustWrite(tb, a, f).Text
		}
	}
	var list, tikz, nodes, links []string
	for q := range a.States {
		tikz = append(tikz, fmt.Sprintf(`\node[state] (%d) at (%d,0) {$q_{%[1]d}$};`, q, q%1000))
		nodes = append(nodes, fmt.Sprintf(`{"id": %d, "text": "q%[1]d", "isAcceptState": false}`, q))
	}
	for _, t := range a.Transitions {
		list = append(list, fmt.Sprintf("δ(q%d, %s) = q%d", t.From, t.On, t.To))
		tikz = append(tikz, fmt.Sprintf(`\path (%d) edge node {$%s$} (%d);`, t.From, t.On, t.To))
		links = append(links,
			fmt.Sprintf(`{"type": "Link", "nodeA": %d, "nodeB": %d, "text": %q, "from": %[1]d, "to": %[2]d, `+
				`"read": %[3]q}`, t.From, t.To, t.On))
	}
	for name, s := range styles {
		var lines []string
		for _, l := range s.write(a) {
			lines = append(lines, l.text)
		}
		files[name] = strings.Join(lines, "\n")
	}
	files["list"], files[string(TikZ)] = strings.Join(list, "\n"), environment(strings.Join(tikz, "\n"))
	files[string(FSMDesigner)] = fmt.Sprintf(`{"nodes": [%s], "links": [%s]}`, strings.Join(nodes, ","),
		strings.Join(links, ","))
	files[string(Automatarium)] = fmt.Sprintf(`{"projectType": "FSA", "states": [%s], "transitions": [%s]}`,
		strings.Join(nodes, ","), strings.Join(links, ","))
	return files
}

func TestReadingCanBeStopped(t *testing.T) {
	stop := errors.New("stop")
	for name, text := range large(t, 1000) {
		reports := 0
		if got, err := Read([]byte(text), ReadOptions{},
			func(automaton.Progress) error { reports++; return nil }); err != nil || len(got.Automaton.States) != 1000 {
			t.Fatalf("%s: %v", name, err)
		}
		left := reports * 3 / 4
		_, err := Read([]byte(text), ReadOptions{}, func(automaton.Progress) error {
			if left--; left < 0 {
				return stop
			}
			return nil
		})
		if !errors.Is(err, stop) {
			t.Errorf("%s went on to %v", name, err)
		}
	}
}

// BenchmarkGrowth reports how many times as long it takes to read ten times the states.
// The small file is read ten times over, so that both turns are about as long and meet the same noise.
func BenchmarkGrowth(b *testing.B) {
	small, big := large(b, 3000), large(b, 30_000)
	for name := range small {
		b.Run(name, func(b *testing.B) {
			read := func(text string, times int) time.Duration {
				start := time.Now()
				for range times {
					if _, err := Read([]byte(text), ReadOptions{}, nil); err != nil {
						b.Fatal(err)
					}
				}
				return time.Since(start)
			}
			var tenSmall, oneBig time.Duration
			for b.Loop() {
				tenSmall += read(small[name], 10)
				oneBig += read(big[name], 1)
			}
			b.ReportMetric(10*oneBig.Seconds()/tenSmall.Seconds(), "times")
		})
	}
}
