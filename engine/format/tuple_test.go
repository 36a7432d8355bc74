package format

import (
	"os"
	"strings"
	"testing"

	"nerode/engine/internal/specimen"
)

// withDelta returns a five-tuple in JSON with the states p and q, of which q accepts, and the symbols a and b.
func withDelta(delta string) string {
	return `{"states": ["p", "q"], "alphabet": ["a", "b"], "start": "p", "finalStates": ["q"],` + "\n" +
		`"delta": ` + delta + "}"
}

// call returns the same as a call of automata-lib.
func call(class, transitions string) string {
	return "m = " + class + "(\n  states={'p', 'q'}, input_symbols=set('ab'),  # it's small\n" +
		"  transitions=" + transitions + ",\n  initial_state='p', final_states={'q'},\n)\n"
}

const nested = "{'p': {'a': 'q'}, 'q': {'b': {'p'}}}"

var fiveTuples = map[string]reading{
	"nested":        {text: withDelta(`{"p": {"a": "q", "b": null}, "q": {"b": ["p"], "a": []}}`), want: twoMoves},
	"triples":       {text: withDelta(`[["p", "a", "q"], ["q", "b", "p"],]`), want: twoMoves},
	"pairs":         {text: withDelta(`[[["p", "a"], "q"], [["q", "b"], "p"]]`), want: twoMoves},
	"pair keys":     {text: withDelta(`{"p,a": "q", "(q, b)": "p"}`), want: twoMoves},
	"strings":       {text: withDelta(`["p,a:q", "q -> b -> p"]`), want: twoMoves},
	"rows of pairs": {text: withDelta(`{"p": [["a", "q"]], "q": [{"on": "b", "to": "p"}]}`), want: twoMoves},
	"objects": {
		text: withDelta(`[{"from": "p", "input": "a", "to": "q"}, {"state": "q", "read": ["b"], "next_state": "p"}]`),
		want: twoMoves,
	},
	"row objects": {text: withDelta(`[{"state": "p", "a": "q"}, {"state": "q", "b": "p"}]`), want: twoMoves},
	"symbol last": {text: withDelta(`[["p", "q", "a"], ["q", "p", "b"]]`), want: twoMoves, note: "from, to, symbol"},
	"by target": {
		text: withDelta(`{"p": {"q": ["a"]}, "q": {"p": "b"}}`), want: twoMoves, note: "from, to, symbol",
	},
	"by symbol": {text: withDelta(`{"a": {"p": "q"}, "b": {"q": "p"}}`), want: twoMoves, note: "symbol, from, to"},
	"matrix":    {text: withDelta(`[["q", null], ["-", "p"]]`), want: twoMoves, note: "a row for each state"},
	"ε":         {text: withDelta(`{"p": {"": "q"}, "q": {"eps": "p"}}`), want: ">p *q: p ε q; q ε p"},
	"dollar":    {text: withDelta(`[["p", "$", "q"]]`), want: ">p *q: p ε q", note: "not in the alphabet"},
	"new symbol": {
		text: withDelta(`{"p": {"c": "q"}}`), want: ">p *q: p c q", note: "Line 2: “c” is not in the alphabet",
	},
	"new state":     {text: withDelta(`{"p": {"a": "r"}}`), want: ">p *q r: p a r", note: "not among the states"},
	"key twice":     {text: withDelta(`{"p": {"a": "p", "a": "q"}}`), want: ">p *q: p a p; p a q", note: "twice"},
	"unknown field": {text: withDelta(`{}, "more": 1`), want: ">p *q: ", note: "“more”"},
	"numbers": {
		text: `{"transitions": [[0, 1, 1], [1, 0, 0]], "start": 0, "accept": [1]}`,
		want: ">0 *1: 0 1 1; 1 0 0", note: "which part is the symbol",
	},
	"subsets": {
		text: `{"states": [["p"], ["p", "q"]], "delta": [[["p"], "a", ["q", "p"]]], "start": [["p"]], "F": [["q", ` +
			`"p"]]}`,
		want: ">{p} *{p,q}: {p} a {p,q}",
	},
	"products": {
		text: "Q = {('p', 'q'), ('q', 'p')}\ndelta = {(('p', 'q'), 'a'): ('q', 'p')}\nstart = ('p', 'q')\n" +
			"F = {('q', 'p')}",
		want: ">{p,q} *{q,p}: {p,q} a {q,p}",
	},
	"states with moves": {
		text: `{"initial": "p", "states": {"p": {"on": {"a": "q"}}, "q": {"type": "final", "on": {"b": "p"}}}}`,
		want: twoMoves,
	},
	"states as fields": {
		text: `{"startingState": "p", "p": {"isFinal": false, "a": "q"}, "q": {"isFinal": true, "b": "p"}}`,
		want: twoMoves,
	},
	"second":        {text: `[` + withDelta("{}") + "," + withDelta(nested) + "]", choice: "picture=2", want: twoMoves},
	"missing comma": {text: withDelta(`{"p": {"a": "q"} "q": {}}`), want: "!Line 2, column 27"},
	"cut short":     {text: strings.TrimSuffix(withDelta(nested), "}"), want: "!cut short"},
	"Mealy pairs":   {text: withDelta(`{"p": {"a": ["q", "0"]}}`), want: "!Mealy"},
	"Mealy objects": {text: withDelta(`{"p": {"a": {"next": "q", "output": "0"}}}`), want: "!Mealy"},
	"Moore":         {text: withDelta(nested + `, "outputs": {"p": 0, "q": 1}`), want: "!Moore"},
	"pushdown":      {text: withDelta(nested + `, "stack_alphabet": ["Z"]`), want: "!pushdown"},
	"graph":         {text: `{"nodes": [{"id": 1}], "links": [{"source": 1, "target": 1}]}`, want: "!ordinary graph"},

	"automata-lib": {text: "from automata.fa.nfa import NFA\n" + call("NFA", nested) + "print(f'{m}')", want: twoMoves},
	"variable":     {text: "table = " + nested + "\n" + call("DFA", "table"), want: twoMoves},
	"in order":     {text: "DFA({'p', 'q'}, {'a', 'b'}, " + nested + ", 'p', {'q'})", want: twoMoves},
	"JavaScript": {
		text: `const m = { start: "p", accept: new Set(["q"]), transitions: { p: { a: "q" }, q: { b: "p" } } };`,
		want: twoMoves,
	},
	"in Markdown": {
		text: "Here's one (of two:\n\n" + fenced("python", call("DFA", nested)) + "That's it.", want: twoMoves,
	},
	"more code": {
		text: call("DFA", nested) + "m = m.complement()", want: twoMoves, note: "Line 6: Nerode runs no code",
	},
	"comprehension": {text: call("DFA", "{'p': {c: 'q' for c in 'ab'}}"), want: "!Line 3"},
	"changed later": {text: "table = " + nested + "\ntable['q']['a'] = 'q'\n" + call("DFA", "table"), want: "!Line 2"},
	"undefined":     {text: "from automata.fa.dfa import DFA\n" + call("DFA", "table"), want: "!runs no code"},
	"NPDA":          {text: call("NPDA", nested), want: "!pushdown"},

	"YAML": {
		text: "---\n# two\nstates:\n- p\n- q\nstart: p\nfinal: [q]\ntransitions:\n  p:\n    a: q  # on\n" +
			"  q: {b: 'p'}\n",
		want: twoMoves,
	},
	"YAML anchor": {text: "start: p\ndelta:\n  p: &row {a: p}\n  q: *row", want: "!YAML’s “&”"},
	"YAML objects": {
		text: "dfa:\n  start: p\n  accept: q\n  transitions:\n    - from: p\n      on: a\n      to: q\n" +
			"    - [q, b, p]\n",
		want: twoMoves,
	},
}

var mataFiles = map[string]reading{
	"plain": {
		text: "# c\n@NFA-explicit\n%Alphabet-auto\n%Initial p\n%Final q\np a q\nq \"b\" \\\n p", want: twoMoves,
	},
	"negation": {text: "@NFA-explicit\n%Final !p\n%Initial p\np a q\nq b p", want: twoMoves},
	"ε":        {text: "@NFA-explicit\n%Epsilon e\n%Initial p | q\n%Final q\np e q", want: ">p >*q: p ε q"},
	"VTF":      {text: "@NFA\n%Initial p\n%Final q\np () q", want: ">p *q: p ε q"},
	"new key":  {text: "@NFA-explicit\n%Initial p\n%Finals p", want: ">p: ", note: "Line 3"},
	"bits":     {text: "@NFA-bits\n%Initial p\np a1 & a2 q", want: "!“@NFA-bits”"},
	"formula":  {text: "@NFA-explicit\n%Initial p & q", want: "!formula"},
	"short":    {text: "@NFA-explicit\np q", want: "!Line 2"},
}

var foreignFiles = map[string]reading{
	"KISS2": {text: ".i 1\n.o 1\n0 a b 1", want: "!Mealy"},
	"HOA":   {text: "HOA: v1\nStates: 1\n--BODY--\nState: 0 {0}\n[t] 0\n--END--", want: "!infinite words"},
	"FAdo":  {text: "@NFA 1 * 0\n0 a 1", want: "!FAdo"},
	"Timbuk": {
		text: "Ops a:1 x:0\nAutomaton A\nStates q\nFinal States q\nTransitions\nx -> q\na(q) -> q", want: "!Timbuk",
	},
	"Grail":        {text: "(START) |- 0\n0 a 1\n1 -| (FINAL)", want: "!Grail"},
	"libfsm":       {text: "0 -> 1 \"a\";\nstart: 0;\nend: 1;", want: "!libfsm"},
	"BA":           {text: "[0]\na,[0]->[1]\n[1]", want: "!(BA)"},
	"bare BA":      {text: "p\na,p->q\nq", want: "!(BA)"},
	"BA, no start": {text: "a,0->1\nb,1->0\n1", want: "!(BA)"},
	"brics":        {text: "initial state: 0\nstate 0 [accept]:\n  a -> 0", want: "!brics"},
	"greenery":     {text: "  name final? a\n---\n* 0 True 0", want: "!greenery"},
}

func TestFiveTuples(t *testing.T)     { checkReadings(t, fiveTuples) }
func TestMata(t *testing.T)           { checkReadings(t, mataFiles) }
func TestForeignFormats(t *testing.T) { checkReadings(t, foreignFiles) }

func TestMachinesWithOutputsAreRefusedByName(t *testing.T) {
	for _, want := range specimen.Cases[struct{ File, Kind string }](t, "machines/expected.json") {
		data, err := os.ReadFile(specimen.Shared(t, "machines/"+want.File))
		if err != nil {
			t.Fatal(err)
		}
		_, err = Read(data, ReadOptions{}, nil)
		if err == nil || !strings.Contains(strings.ToLower(err.Error()), "a "+want.Kind+" machine") {
			t.Errorf("%s, a %s machine, gives %v", want.File, want.Kind, err)
		}
	}
}
