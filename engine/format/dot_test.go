package format

import (
	"testing"

	"nerode/engine/internal/specimen"
)

// digraph returns a graph that has the start p and the accepting state q, and then the statements.
func digraph(statements string) string {
	return "digraph {\n\"\" [shape=none]; \"\" -> p; q [shape=doublecircle]\n" + statements + "\n}"
}

var dotGraphs = map[string]reading{
	"defaults": {
		text: "digraph G { node [shape=point]; s; node [shape=circle]; p; {node [peripheries=2] q} s -> p; " +
			"p -> q [label=a]; q -> p [label=<b>] }",
		want: there,
	},
	"comments": {
		text: "/* a\ndigraph { */\n// b\n" + digraph("# c\np:e -> q:w [label=\"a\"] /* d */ q -> p [label=b]"),
		want: there,
	},
	"a comment above": {text: "// a\n\n" + digraph("p -> q [label=a]"), want: ">p *q: p a q"},
	"labels for names": {
		text: `digraph { 1 [label="p"]; 2 [label="q", shape=doublecircle]; 0 [style=invis]; 0 -> 1; ` +
			`1 -> 2 [label=a]; 1 -> 2 [label=b, dir=back] }`,
		want: there,
	},
	"unseen edges": {text: digraph("p -> q [label=a]; q -> p [label=b]; p -> p [style=invis]"), want: there},
	"groups":       {text: digraph("edge [label=a]; {p q} -> q"), want: ">p *q: p a q; q a q"},
	"choices and ε": {
		text: digraph(`p -> q [label="a, b\nc"]; q -> p [label="&epsilon;"]`),
		want: ">p *q: p a q; p b q; p c q; q ε p",
	},
	"long symbols": {text: digraph(`p -> q [label="gum,10c"]`), want: ">p *q: p 10c q; p gum q"},
	"same names":   {text: digraph("q [label=p]; p -> q [label=a]"), want: ">p *p′: p a p′"},
	"empty name": {
		text: `digraph { s [shape=point]; s -> ""; "" [shape=doublecircle]; "" -> "" [label=a] }`,
		want: ">*q0: q0 a q0",
	},
	"word": {
		text: digraph(`p -> p [label="a,b"]; p -> q [label=ab]`), want: ">p *q: p a p; p ab q; p b p",
		note: "made of other symbols",
	},
	"word in a row": {
		text: digraph(`p -> p [label="a,b"]; p -> q [label=ab]`), choice: "words=sequence",
		want: ">p *q q0: p a p; p a q0; p b p; q0 b q",
	},
	"range": {text: digraph(`p -> q [label="[a-c]"]`), want: ">p *q: p a q; p b q; p c q", note: "range"},
	"bar": {
		text: digraph(`p -> q [label="a|b"]`), want: ">p *q: p a q; p b q", note: "several symbols",
	},
	"else": {
		text: digraph(`p -> q [label=a]; q -> q [label=b]; p -> p [label=else]`), want: ">p *q: p a q; p b p; q b q",
		note: "alphabet",
	},
	"Other": {
		text: digraph(`p -> q [label=a]; q -> q [label=Other]`), want: ">p *q: p a q; q a q", note: "alphabet",
	},
	"declared Other": {text: digraph(`comment="alphabet: Other"; p -> q [label=Other]`), want: ">p *q: p Other q"},
	"no label":       {text: digraph("p -> q; q -> q [label=a]"), want: ">p *q: p ε q; q a q", note: "no label"},
	"colours": {
		text: "digraph { s [shape=point]; s -> p; q [color=red]; p -> q [label=a] }", choice: "accepting=red",
		want: ">p *q: p a q",
	},
	"second graph": {
		text: digraph("p -> q [label=x]") + "\n" + digraph("p -> q [label=a]"), choice: "picture=2",
		want: ">p *q: p a q",
	},
	"quoted symbols": {
		text: digraph(`p -> q [label="'a'"]; q -> p [label="\"b\""]`), want: there, note: "stand for “a”",
	},
	"a program's list": {
		text: digraph(`p -> q [label="['a', 'b']"]`), want: ">p *q: p a q; p b q", note: "several symbols",
	},
	"garbled ε": {text: digraph(`p -> q [label="Îµ"]`), want: ">p *q: p ε q", note: "meant for ε"},
	"not": {
		text: digraph(`p -> q [label="not b"]; q -> p [label="x ∈ Σ"]; p -> p [label=a]`),
		want: ">p *q: p a p; p a q; q a p; q b p", note: "alphabet",
	},
	"only Σ": {text: digraph(`p -> q [label="Σ"]`), want: ">p *q: p Σ q", note: "alphabet"},
	"a speck for a tail": {
		text: `digraph { 1 [label="", width=0.0001]; 1 -> p; q [peripheries=2]; p -> q [label=a]; q -> p [label=b] }`,
		want: there,
	},
	"as OpenFst draws": {
		text: `digraph { p [style=bold]; q [shape=doublecircle]; p -> q [label="a:a"]; q -> p [label="b:b"] }`,
		want: there, note: "stands out",
	},
	"Mealy with bars": {text: `digraph { p -> q [label="a|0"]; q -> p [label="b|1"] }`, want: "!Mealy"},
	"one move of a stack": {
		text: digraph(`p -> p [label=a]; q -> q [label=b]; p -> q [label="a, ε → Z"]`), want: "!pushdown",
	},
	"stack in threes": {text: digraph(`p -> p [label="a;Z;aZ"]; p -> q [label="ε,Z,ε"]`), want: "!pushdown"},
	"declared threes": {
		text: digraph(`comment="alphabet: 0, 1, L"; p -> q [label="0, 1, L"]`), want: ">p *q: p 0 q; p 1 q; p L q",
	},
	"weights": {
		text: "digraph { a -> b [label=4]; b -> c [label=12]; a -> c [label=7] }", want: "!graph with weights",
	},
	"Mealy":      {text: digraph(`p -> q [label="a/1"]`), want: "!Mealy"},
	"pushdown":   {text: digraph(`p -> q [label="a, ε → $"]`), want: "!pushdown"},
	"Turing":     {text: digraph(`p -> q [label="0 → x, R"]`), want: "!Turing"},
	"Markov":     {text: digraph(`p -> q [label="0.3"]; p -> p [label="0.7"]`), want: "!Markov"},
	"graph":      {text: "digraph { a -> b -> c }", want: "!ordinary graph"},
	"undirected": {text: "graph { a -- b [label=1] }", want: "!ordinary graph"},
	"broken":     {text: digraph("p -> [label=a]"), want: "!Line 3"},
	"reopened defaults": {
		text: digraph("subgraph f { node [shape=doublecircle] } subgraph f { r } subgraph g { s }"),
		want: ">p *q *r s: ",
	},
	"reopened nodes": {
		text: digraph("subgraph f { q } subgraph f { r } p -> subgraph f {} [label=a]"), want: ">p *q r: p a q; p a r",
	},
	"key": {
		text: digraph("p -> q [key=1, label=x]; p -> q [key=1, label=a]; q -> p [key=1, label=b]; q -> p [key=1]"),
		want: there,
	},
	"head and tail":  {text: digraph(`p -> q [label="\H"]; q -> p [label="x\T"]`), want: ">p *q: p q q; q xq p"},
	"formula":        {text: digraph(`p -> q [label="a & ~b"]`), want: ">p *q: p a & ~b q", note: "condition"},
	"true":           {text: digraph(`p -> q [label=true]`), want: ">p *q: p true q", note: "condition"},
	"true and false": {text: digraph(`p -> q [label="true, false"]`), want: ">p *q: p false q; p true q"},
	"any bit": {
		text: digraph(`p -> q [label=X]; q -> p [label=1]`), want: ">p *q: p X q; q 1 p", note: "wildcard",
	},
	"a description": {
		text: digraph(`p -> q [label="any digit"]`), want: ">p *q: p any digit q", note: "may mean more",
	},
	"long choices": {
		text: digraph(`p -> q [label="coin+card"]`), want: ">p *q: p card q; p coin q", note: "several symbols",
	},
	"Moore": {
		text: `digraph { node [shape=record]; p [label="p|0"]; q [label="{q|1}", shape=doublecircle]; ` +
			`p -> q [label=a] }`,
		want: "!Moore",
	},
	"cut short": {text: "digraph { p -> q", want: "!cut short"},
}

func TestDOT(t *testing.T) { checkReadings(t, dotGraphs) }

func TestLabelsBesideAnExpressionAreExpressionsToo(t *testing.T) {
	for statements, want := range map[string]string{
		`p -> p [label=aa]; p -> q [label="ab*"]`: ">p a r; r a p; p a *q; q b q",
		`p -> q [label="ba+a"]`:                   ">p a *q; p b r; r a q",
		`p -> q [label="a*"]; q -> p [label="∅"]`: ">*p a p",
	} {
		sameLanguage(t, mustRead(t, digraph(statements)), specimen.Parse(want))
	}
}
