package format

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

var withMachines = ReadOptions{Machines: true}

// machineSummary is [summary] with the kind, and with the outputs after slashes.
func machineSummary(a *automaton.Automaton) string {
	var states, moves []string
	for _, s := range a.States {
		states = append(states, when(s.Start, ">")+s.Name+when(a.Kind == automaton.Moore, "/"+cmp.Or(s.Output, "?")))
	}
	for _, t := range a.Transitions {
		output := when(a.Kind == automaton.Mealy, "/"+cmp.Or(t.Output, "?"))
		moves = append(moves, a.States[t.From].Name+" "+cmp.Or(t.On, "ε")+output+" "+a.States[t.To].Name)
	}
	slices.Sort(moves)
	return string(a.Kind) + " " + strings.Join(states, " ") + ": " + strings.Join(slices.Compact(moves), "; ")
}

func mustReadMachine(t *testing.T, text string) *automaton.Automaton {
	t.Helper()
	got, err := Read([]byte(text), withMachines, nil)
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return got.Automaton
}

func TestMachineTexts(t *testing.T) {
	for _, readings := range [...]map[string]reading{stateTables, kissFiles, machineDrawings} {
		for name, r := range readings {
			t.Run(name, func(t *testing.T) { checkMachineText(t, r) })
		}
	}
}

func checkMachineText(t *testing.T, r reading) {
	got, err := Read([]byte(r.text), withMachines, nil)
	cause, refused := strings.CutPrefix(r.want, "!")
	switch {
	case err != nil && (!refused || !strings.Contains(err.Error(), cause)):
		t.Errorf("got the error %q, want %s", err, r.want)
	case err != nil:
	case machineSummary(got.Automaton) != r.want:
		t.Errorf("got  %s\nwant %s", machineSummary(got.Automaton), r.want)
	case (r.note == "") != (len(got.Notes) == 0) || !strings.Contains(doubts(got), r.note):
		t.Errorf("the notes are %v, want %q", got.Notes, r.note)
	default:
		checkRefusedByName(t, []byte(r.text), got.Automaton.Kind)
	}
}

func checkRefusedByName(t *testing.T, data []byte, kind automaton.Kind) {
	t.Helper()
	_, err := Read(data, ReadOptions{}, nil)
	if automaton.CodeOf(err) != automaton.Unsupported || !strings.Contains(err.Error(), kind.Title()) {
		t.Errorf("without the option, a %s gives the error %v", kind.Title(), err)
	}
}

func TestMachineFiles(t *testing.T) {
	type listed struct {
		File              string
		Kind              automaton.Kind
		States, Reachable int
		Minimal           *int
	}
	for _, want := range specimen.Cases[listed](t, "machines/expected.json") {
		t.Run(want.File, func(t *testing.T) {
			data, err := os.ReadFile(specimen.Shared(t, "machines/"+want.File))
			if err != nil {
				t.Fatal(err)
			}
			a := mustReadMachine(t, string(data))
			reduced, err := language.Minimize(a, false, nil)
			if err != nil {
				t.Fatal(err)
			}
			got := listed{want.File, a.Kind, len(a.States), len(a.States) - len(reduced.Unreachable), nil}
			if !reduced.Incomplete {
				got.Minimal = new(len(reduced.Automaton.States))
			}
			if !reflect.DeepEqual(got, want) {
				t.Errorf("got %+v with %d states left, want %+v", got, len(reduced.Automaton.States), want)
			}
			checkRefusedByName(t, data, want.Kind)
		})
	}
}

// With the option, a text that was refused as a machine may open as one. Nothing else may change.
func TestTakingMachinesChangesNothingElse(t *testing.T) {
	check := func(t *testing.T, name string, data []byte) {
		before, refusal := Read(data, ReadOptions{}, nil)
		after, err := Read(data, withMachines, nil)
		if cause := fmt.Sprint(refusal); strings.Contains(cause, "Mealy") || strings.Contains(cause, "Moore") {
			if err == nil && !after.Automaton.IsMachine() {
				t.Errorf("%s is a machine, and opens as an acceptor", name)
			}
		} else if !reflect.DeepEqual(before, after) || fmt.Sprint(refusal) != fmt.Sprint(err) {
			t.Errorf("%s gives %v, and with the option %v", name, refusal, err)
		}
	}
	for _, readings := range append(allReadings(), typedReadings()) {
		for name, r := range readings {
			check(t, name, []byte(r.text))
		}
	}
	t.Run("shared", func(t *testing.T) {
		for _, c := range specimen.Cases[verdict](t, "cases/typed.json") {
			check(t, c.Name, []byte(c.Text))
		}
		for _, folder := range [...]string{"corpus/", "courses/"} {
			for _, c := range specimen.Cases[verdict](t, folder+"expected.json") {
				data, err := os.ReadFile(specimen.Shared(t, folder+c.File))
				if err != nil {
					t.Fatal(err)
				}
				check(t, c.File, data)
			}
		}
	})
}

func TestASymbolIsNotTakenForAnOutput(t *testing.T) {
	for _, text := range [...]string{
		"State,Next state,,\n,x,y,z\n->0,0,1,1\n1,1,0,0",
		"\tNext state\t\nState\tin\tout\n->A\tA\tB\nB\tB\tA",
		"State Input Next\nA y B\nB z A\nA z A",
	} {
		if a := mustReadMachine(t, text); a.IsMachine() {
			t.Errorf("%q is read as %s", text, machineSummary(a))
		}
	}
}

func randomMachine(r *rand.Rand, density float64) *automaton.Automaton {
	kind := [...]automaton.Kind{automaton.Mealy, automaton.Moore}[r.IntN(2)]
	return specimen.Machine(r, kind, 1+r.IntN(6), 1+r.IntN(3), density)
}

// awkwardMachine returns a machine with awkward names, inputs and outputs, which may be partial or lack a start.
func awkwardMachine(r *rand.Rand) *automaton.Automaton {
	a := randomMachine(r, [...]float64{1, 0.7}[r.IntN(2)])
	hasStart, renamed := r.IntN(3) > 0, map[string]string{}
	var names, symbols automaton.Namer
	for i, symbol := range a.Alphabet {
		a.Alphabet[i] = symbols.Unique(awkwardText(r))
		renamed[symbol] = a.Alphabet[i]
	}
	for _, output := range [...]string{"0", "1"} {
		// A picture shows the output "-" just as it shows a don't-care.
		for text := "-"; text == "-"; renamed["/"+output] = text {
			text = [...]string{awkwardText(r), awkwardText(r), output, "X", "1-0", "01"}[r.IntN(6)]
		}
	}
	for q, s := range a.States {
		a.States[q].Name, a.States[q].Output = names.Unique(awkwardText(r)), renamed["/"+s.Output]
		a.States[q].Start = s.Start && hasStart
	}
	for i, t := range a.Transitions {
		a.Transitions[i].On, a.Transitions[i].Output = renamed[t.On], renamed["/"+t.Output]
	}
	return a
}

func TestMachinesRoundTrip(t *testing.T) {
	for _, e := range entries {
		if e.read == nil || e.holds != allKinds {
			continue
		}
		t.Run(string(e.name), func(t *testing.T) {
			r := specimen.Rand(16)
			for range 300 {
				a := awkwardMachine(r)
				text := mustWrite(t, a, e.name).Text
				got := mustReadMachine(t, text)
				if machineSummary(got) != machineSummary(a) ||
					e.name != JFLAP && !slices.Equal(got.Symbols(), a.Symbols()) {
					t.Fatalf("wrote %s\nread  %s\n%s", machineSummary(a), machineSummary(got), text)
				}
				checkRefusedByName(t, []byte(text), a.Kind)
			}
		})
	}
}

// KISS2 numbers what is not bits. Once that is done, it loses nothing.
func TestKISS2RoundTrip(t *testing.T) {
	r := specimen.Rand(17)
	for range 300 {
		a := awkwardMachine(r)
		out := mustWrite(t, a, KISS2)
		got := mustReadMachine(t, out.Text)
		inputs, outputs := map[string]string{}, map[string]string{"": ""}
		same := func(codes map[string]string, value, code string) bool {
			codes[value] = cmp.Or(codes[value], code)
			return codes[value] == code && (value == "") == (code == "")
		}
		ok := got.Kind == a.Kind && len(got.States) == len(a.States) && len(got.Transitions) == len(a.Transitions)
		for q, s := range a.States {
			ok = ok && got.States[q].Name == s.Name && same(outputs, s.Output, got.States[q].Output)
			ok = ok && (got.States[q].Start == s.Start || strings.Contains(fmt.Sprint(out.Notes), "start state"))
		}
		for i, move := range a.Transitions {
			ok = ok && got.Transitions[i].Arrow() == move.Arrow() && same(inputs, move.On, got.Transitions[i].On) &&
				same(outputs, move.Output, got.Transitions[i].Output)
		}
		again := mustWrite(t, got, KISS2)
		if !ok || len(again.Notes) > 0 || machineSummary(mustReadMachine(t, again.Text)) != machineSummary(got) {
			t.Fatalf("wrote %s\nread  %s\n%s\n%v", machineSummary(a), machineSummary(got), out.Text, again.Notes)
		}
	}
}

func TestAFormatRefusesWhatItCannotHold(t *testing.T) {
	r := specimen.Rand(18)
	for _, a := range [...]*automaton.Automaton{specimen.Parse(">p a *q"), randomMachine(r, 1)} {
		for _, f := range Formats() {
			_, err := Write(a, WriteOptions{Format: f.Name}, nil)
			if f.Name.Holds(a.Kind) != (err == nil) || f.Writable && err != nil &&
				!strings.Contains(err.Error(), a.Kind.Title()+" in the format "+f.Title) {
				t.Errorf("a %s as %s gives the error %v", a.Kind.Title(), f.Name, err)
			}
		}
	}
}

func TestSVGShowsOutputs(t *testing.T) {
	for _, text := range [...]string{"State a\nA A/777\nB A/777", "State a Output\nA A 777\nB A 777"} {
		if svg := mustWrite(t, mustReadMachine(t, text), SVG).Text; strings.Count(svg, "777") != 2 {
			t.Errorf("%q is drawn as\n%s", text, svg)
		}
	}
}

// encodedForOpenFst returns an acceptor in which every state accepts, and a label is an input with its output.
// A Moore state's own output is a loop with a label of its own.
func encodedForOpenFst(a *automaton.Automaton) string {
	var b strings.Builder
	start, labels := a.Starts()[0], map[string]int{}
	fmt.Fprintln(&b, start)
	arc := func(from, to int, label string) {
		labels[label] = cmp.Or(labels[label], len(labels)+1)
		fmt.Fprintln(&b, from, to, labels[label])
	}
	for q, s := range a.States {
		fmt.Fprintln(&b, q)
		arc(q, q, s.Output)
	}
	for _, t := range a.Transitions {
		arc(t.From, t.To, t.On+"/"+t.Output)
	}
	return b.String()
}

func TestOpenFstReducesMachinesAlike(t *testing.T) {
	compile, connect, minimize, show := peer(t, "fstcompile"), peer(t, "fstconnect"), peer(t, "fstminimize"),
		peer(t, "fstprint")
	r := specimen.Rand(19)
	for i := range 16 {
		kind := [...]automaton.Kind{automaton.Mealy, automaton.Moore}[i%2]
		a := specimen.Machine(r, kind, 10+r.IntN(200), 2+r.IntN(2), [...]float64{1, 0.9}[i/2%2])
		reduced, err := language.Minimize(a, false, nil)
		if err != nil {
			t.Fatal(err)
		}
		states := 0
		for line := range strings.Lines(show(minimize(connect(compile(encodedForOpenFst(a), "--acceptor"))))) {
			if len(strings.Fields(line)) == 1 {
				states++
			}
		}
		if got := len(reduced.Automaton.States); got != states {
			t.Errorf("a %s of %d states is reduced to %d, and by OpenFst to %d", kind, len(a.States), got, states)
		}
	}
}

func TestDotReadsOurMachines(t *testing.T) {
	dot, r := peer(t, "dot"), specimen.Rand(20)
	for range 12 {
		a := awkwardMachine(r)
		got := mustReadMachine(t, dot(mustWrite(t, a, DOT).Text, "-Tdot"))
		// Graphviz may list the states in another order.
		words := func(a *automaton.Automaton) []string {
			return slices.Sorted(strings.FieldsSeq(strings.ReplaceAll(machineSummary(a), ":", " ")))
		}
		if !slices.Equal(words(got), words(a)) {
			t.Errorf("wrote %s\nread  %s", machineSummary(a), machineSummary(got))
		}
	}
}

func TestPdflatexCompilesOurMachines(t *testing.T) {
	pdflatex, r := peer(t, "pdflatex"), specimen.Rand(21)
	document := `\documentclass{article}\usepackage{tikz}\usetikzlibrary{automata}\begin{document}` + "\n"
	for range 15 {
		a := awkwardMachine(r)
		document += mustWrite(t, a, TikZ).Text + "\n" + mustWrite(t, a, LaTeX).Text + "\n"
	}
	pdflatex("", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape",
		scratchFile(t, "all.tex", document+`\end{document}`))
}
