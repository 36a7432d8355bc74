package format

// The machines that most of the texts below hold.
const (
	mealyAB = "mealy A B: A 0/0 A; A 1/0 B; B 0/1 A; B 1/0 B"
	mooreAB = "moore A/0 B/1: A 0 A; A 1 B; B 0 A; B 1 B"
)

var stateTables = map[string]reading{
	"one line of heads": {
		text: "PS | NS x=0 | NS x=1 | z x=0 | z x=1\nA | A | B | 0 | 0\nB | A | B | 1 | 0", want: mealyAB,
	},
	"two lines": {
		text: "Present  Next state   Output\nstate  x = 0  x = 1  x = 0  x = 1\nA A B 0 0\nB A B 1 0", want: mealyAB,
	},
	"two lines in CSV": {text: "PS,NS,,z,\n,x=0,x=1,x=0,x=1\nA,A,B,0,0\nB,A,B,1,0", want: mealyAB},
	"two lines of bare inputs": {
		text: "State\tNext state\t\tOutput\t\n\t0\t1\t0\t1\nA\tA\tB\t0\t0\nB\tA\tB\t1\t0", want: mealyAB,
	},
	"two lines in LaTeX": {
		text: `\begin{tabular}{c|cc|cc} Present & \multicolumn{2}{c}{Next state} & \multicolumn{2}{c}{Output} \\
			state & $x=0$ & $x=1$ & $x=0$ & $x=1$ \\ \hline $A$ & $A$ & $B$ & 0 & 0 \\ $B$ & $A$ & $B$ & 1 & 0 \\
			\end{tabular}`,
		want: mealyAB,
	},
	"state and output by turns": {
		text: "\tx=0\t\tx=1\t\nState\tNext\tOutput\tNext\tOutput\nA\tA\t0\tB\t0\nB\tA\t1\tB\t0", want: mealyAB,
	},
	"commas in cells":      {text: "      NS, z\nPS  x=0  x=1\nA  A,0  B,0\nB  A,1  B,0", want: mealyAB},
	"commas and spaces":    {text: "PS x=0 x=1\nA A, 0 B, 0\nB A, 1 B, 0", want: mealyAB},
	"commas below a span":  {text: "\tNS,z\t\nPS\tx=0\tx=1\nA\tA,0\tB,0\nB\tA,1\tB,0", want: mealyAB},
	"slashes":              {text: "State 0 1\nA A/0 B/0\nB A/1 B/0", want: mealyAB},
	"slashes and spaces":   {text: "State 0 1\nA A / 0 B / 0\nB A / 1 B / 0", want: mealyAB},
	"no corner":            {text: "  0 1\nA A/0 B/0\nB A/1 B/0", want: mealyAB},
	"below a title":        {text: "Table 3: a detector\n\nState,0,1\nA,A/0,B/0\nB,A/1,B/0", want: mealyAB},
	"Markdown":             {text: "| PS | x=0 | x=1 |\n|-|-|-|\n| A | A/0 | B/0 |\n| B | A/1 | B/0 |", want: mealyAB},
	"Moore column":         {text: "PS x=0 x=1 z\nA A B 0\nB A B 1", want: mooreAB},
	"Moore with bare head": {text: "State 0 1 Output\nA A B 0\nB A B 1", want: mooreAB},
	"Moore on two lines":   {text: "Present Next state Output\nstate w=0 w=1 z\nA A B 0\nB A B 1", want: mooreAB},
	"Moore column first":   {text: "State,Output,0,1\nA,0,A,B\nB,1,A,B", want: mooreAB},
	"Moore names":          {text: "State 0 1\nA/0 A B\nB/1 A B", want: mooreAB},
	"a row to a move": {
		text: "Present state  Input  Next state  Output\nA 0 A 0\nA 1 B 0\nB 0 A 1\nB 1 B 0", want: mealyAB,
	},
	"a row to a move, input first": {text: "x,PS,NS,z\n0,A,A,0\n1,A,B,0\n0,B,A,1\n1,B,B,0", want: mealyAB},
	"a row to a move, no head":     {text: "A 0 A 0\nA 1 B 0\nB 0 A 1\nB 1 B 0", want: mealyAB},
	"a column to a bit": {
		text: "Present state,,Input,Next state,,Output\nA,B,x,A,B,y\n0,0,0,0,0,0\n0,0,1,0,1,0\n0,1,0,0,0,1\n0,1,1,0,1,0",
		want: "mealy 00 01: 00 0/0 00; 00 1/0 01; 01 0/1 00; 01 1/0 01",
	},
	"numbered states": {
		text: "PS,NS x=0,NS x=1,z x=0,z x=1\n0,1,0,0,0\n1,1,0,0,1",
		want: "mealy 0 1: 0 0/0 1; 0 1/0 0; 1 0/0 1; 1 1/1 0",
	},
	"don't-cares": {
		text: "PS x=0 x=1\nA A,X -\nB A,1 B,-\nC X,X B,0", want: "mealy A B C: A 0/? A; B 0/1 A; B 1/? B; C 1/0 B",
	},
	"x as an output": {text: "State a b\np p/x q/y\nq p/y q/x", want: "mealy p q: p a/x p; p b/y q; q a/y p; q b/x q"},
	"an output with no move": {
		text: "PS x=0 x=1\nA A,0 -,1\nB A,1 B,0", want: "mealy A B: A 0/0 A; B 0/1 A; B 1/0 B", note: "left out",
	},
	"a marked start":      {text: "State 0 Output\nA B 0\n-> B A 1", want: "moore A/0 >B/1: A 0 B; B 0 A"},
	"a named start":       {text: "State 0 Output\nA B 0\nB A 1\nstart: B", want: "moore A/0 >B/1: A 0 B; B 0 A"},
	"remarks":             {text: "State,0,1,Output,Notes\nA,A,B,0,idle\nB,A,B,1,seen 1", want: mooreAB},
	"a column is missing": {text: "PS,NS x=0,NS x=1,z x=0\nA,A,B,0\nB,A,B,1", want: "!cannot read"},
	"a column is empty": {
		text: "PS,NS x=0,NS x=1,z x=0,z x=1\nA,A,B,0,\nB,A,B,1,",
		want: "mealy A B: A 0/0 A; A 1/? B; B 0/1 A; B 1/? B",
	},
	"any input":   {text: "PS,x,NS,z\nA,-,B,0\nB,0,A,1", want: "mealy A B: A 0/0 B; A 1/0 B; B 0/1 A"},
	"a short row": {text: "PS x=0 x=1 z\nA A B 0\nB A B 1\nC A 1", want: "!Line 4"},
	"a list":      {text: "start: A\nA a/x A\nA b/y B", want: "mealy >A B: A a/x A; A b/y B"},
}

var kissFiles = map[string]reading{
	"dashes and stars": {
		text: ".i 2\n.o 1\n1- * a 0\n01 a b 1\n00 b * -\n.e",
		want: "mealy >a b: a 01/1 b; a 10/0 a; a 11/0 a; b 10/0 a; b 11/0 a",
	},
	"reset":       {text: ".i 1\n.o 2\n.r b # why\n0 a b 1-\n0 b a --", want: "mealy a >b: a 0/1- b; b 0/? a"},
	"overlap":     {text: ".i 1\n.o 2\n- a a 1-\n0 a a -0", want: "mealy >a: a 0/10 a; a 1/1- a"},
	"conflict":    {text: ".i 1\n.o 1\n0 a a 1\n0 a a 0", want: "mealy >a: a 0/0 a; a 0/1 a", note: "Line 4"},
	"in BLIF":     {text: ".start_kiss\n.i 1\n.o 1\n0 a a 1\n.end_kiss\n.names\n1", want: "mealy >a: a 0/1 a"},
	"cut short":   {text: ".i 1\n.o 1\n.p 2\n0 a a 1", want: "mealy >a: a 0/1 a", note: "“.p 2”, but has 1"},
	"13 bits":     {text: ".i 13\n.o 1\n------------- a a 1", want: "!13 input bits. Nerode reads at most 12"},
	"wrong width": {text: ".i 2\n.o 1\n00 a a 1\n0 a a 1", want: "!Line 4"},
	"no such one": {text: ".i 1\n.o 1\n.r z\n0 a a 1", want: "!“z” is in none"},
}

func learned(statements string) string {
	return `digraph g { __start0 [label="" shape="none"]; __start0 -> p; ` + statements + " }"
}

func jflapMachine(kind, state, transition string) string {
	return "<structure><type>" + kind + `</type><state id="0" name="p"><initial/>` + state +
		"</state><transition><from>0</from><to>0</to>" + transition + "</transition></structure>"
}

var machineDrawings = map[string]reading{
	"LearnLib Mealy": {text: learned(`p -> q [label="a / x, y"]`), want: "mealy >p q: p a/x, y q"},
	"LearnLib Moore": {
		text: learned(`p [label="0 / on"]; q [label="1 / off"]; p -> q [label="a+b"]`),
		want: "moore >0/on 1/off: 0 a+b 1",
	},
	"outputs like a tape's": {text: learned(`p -> p [label="f(a,b)/L"]`), want: "mealy >p: p f(a,b)/L p"},
	"several outputs":       {text: learned(`p -> p [label="hello / hi / bye"]`), want: "mealy >p: p hello/hi / bye p"},
	"a slash in a Moore input": {
		text: learned(`p [shape=record label="p|200"]; p -> p [label="GET/a"]`), want: "moore >p/200: p GET/a p",
	},
	"probabilities": {text: learned(`p -> p [label="a/x:0.5"]`), want: "!cannot read"},
	"lists": {
		text: `digraph { p -> q [label="0/0, 1/1"]; q -> p [label="0,1/N"]; q -> q [label="2/Y\n3/-"] }`,
		want: "mealy p q: p 0/0 q; p 1/1 q; q 0/N p; q 1/N p; q 2/Y q; q 3/? q",
	},
	"a double circle": {
		text: `digraph { q [shape=doublecircle]; q -> q [label="a/1"] }`, want: "mealy q: q a/1 q", note: "left out",
	},
	"an arrow with no output": {text: `digraph { p -> q [label="a/1"]; q -> p [label=b] }`, want: "!every arrow"},
	"JFLAP Mealy": {
		text: jflapMachine("mealy", "", "<read>10</read><transout/>"), want: "mealy >p: p 10/ε p",
	},
	"JFLAP Moore": {
		text: jflapMachine("moore", "<output>on</output>", "<read>a</read><transout>on</transout>"),
		want: "moore >p/on: p a p",
	},
	"TikZ Mealy": {
		text: environment(`\node[state] (p) {p}; \path (p) edge[loop above] node {$a/1$} (p);`),
		want: "mealy p: p a/1 p",
	},
	"TikZ Moore": {text: environment(`\node[state with output] (p) {p \nodepart{lower} 1};`), want: "moore p/1: "},
}
