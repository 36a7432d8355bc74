package format

import (
	"strings"
	"testing"
)

// endsInA is what most of the tables give.
const endsInA = ">p *q: p a q; p b p; q a q; q b p"

const twoTables = "## One\n| δ | a |\n|---|---|\n| →*r | r |\n\n" +
	"## Two\n| δ | a | b |\n|---|---|---|\n| →p | q | p |\n| *q | q | p |"

var chapter = strings.Repeat("\\section{More}\nWe go on and on.\n", 20)

var tables = map[string]reading{
	"spaces":          {text: "     a  b\n-> p  q  p\n*  q  q  p", want: endsInA},
	"from a PDF":      {text: "δ a b\n→ p q p\n∗q q p", want: endsInA},
	"no corner":       {text: "a b\n> p q p\nq* q p", want: endsInA},
	"arrows":          {text: "Zustand;a;b\n→p;q;p\n←q;q;p", want: endsInA},
	"column of marks": {text: "\t\ta\tb\n→\tp\tq\tp\n*\tq\tq\tp", want: endsInA},
	"column of flags": {text: "State,a,b,Accepting\n>p,q,p,no\nq,q,p,yes", want: endsInA},
	"words for marks": {text: "State a b\np (start) q p\nq (accept) q p", want: endsInA},
	"Excel":           {text: "sep=;\nState;a;b\n'->p;q;p\n@q;q;p\n;;", want: endsInA},
	"wrapped cell":    {text: "\"Present\nstate\",a,b\n>p,q,p\n*q,q,p", want: endsInA},
	"wordy headings": {
		text: "Present State   Next state for input a   Next state for input b\n→p   q   p\n*q   q   p",
		want: endsInA,
	},
	"two lines of head": {text: "      Input\nState a b\n→p q p\n*q q p", want: endsInA},
	"title and gaps": {
		text: "Exercise 3.1: words that end in a\n\nState  a  b\n-> p   q  p\n\n * q   q  p",
		want: endsInA,
	},
	"footnote":       {text: "  a b\n>p q p\n*q q p\nNote: * marks accepting states", want: endsInA},
	"declared marks": {text: " a b\np q p\nq q p\nStart: p\nFinal: q", want: endsInA},
	"formal definition": {
		text: "1. Q = {p, q},\n2. Σ = {a,b},\n3. δ is described as\na b\np q p\nq q p,\n" +
			"4. p is the start state, and\n5. F = {q}.",
		want: endsInA,
	},
	"boxes": {
		text: "+---+---+---+\n|   | a | b |\n+---+---+---+\n|->p| q | p |\n| *q| q | p |\n+---+---+---+",
		want: endsInA,
	},
	"Markdown": {
		text: "| | a | b |\n|---|---|---|\n| **→ p** | q | p |\n| $\\ast q$ | $q$ | `p` |",
		want: endsInA,
	},
	"tabular": {
		text: "\\begin{tabular}{c||c|c}\n & $a$ & $b$ \\\\ \\hline\n$\\to p$ & $q$ & $p$ \\\\ % start\n" +
			"$*q$ & $q$ & $p$\n\\end{tabular}",
		want: endsInA,
	},
	"array": {
		text: `\[\begin{array}{r|cc} \delta & a & b\\\hline \rightarrow p & q & p\\ \leftarrow q & q & p \end{array}\]`,
		want: endsInA,
	},
	"states across":       {text: ",>p,*q\na,q,q\nb,p,p", want: endsInA, note: "across the top"},
	"a cell to a line":    {text: "State\na\nb\n→p\nq\np\n*q\nq\np", want: endsInA, note: "line of its own"},
	"numbered rows":       {text: "#,State,a,b\n1,>p,q,p\n2,*q,q,p", want: endsInA},
	"adjacency matrix":    {text: "   p q r\n->p b a -\nq - a b\n*r - - a", want: "!adjacency matrix"},
	"matrix with gaps":    {text: ",p,q\n>p,,0\n*q,1,", want: "!adjacency matrix"},
	"brackets accept":     {text: "State\\Input\ta\tb\n→ p\tq\tp\n(q)\tq\tp", want: endsInA, note: "mark on “q”"},
	"accents":             {text: "\té\n>*début\tdébut", want: ">*début: début é début"},
	"a row of no moves":   {text: "  a b\n>S F F\n*F - -", want: ">S *F: S a F; S b F"},
	"symbols like states": {text: "Homework 2\nState,0\n>0,1\n*1,0", want: ">0 *1: 0 0 1; 1 0 0"},
	"numbers":             {text: "    0 1\n->0 0 1\n*1  1 0", want: ">0 *1: 0 0 0; 0 1 1; 1 0 1; 1 1 0"},
	"sets and ε":          {text: "δ\t0\tε\n→p\t{p, q}\t∅\n*q\t-\tp", want: ">p *q: p 0 p; p 0 q; q ε p"},
	"bare sets": {
		text: "     a       b\n->p  p, q    p\n*q   ∅       q",
		want: ">p *q: p a p; p a q; p b p; q b q",
	},
	"quoted sets and &": {text: ",a,&\n>p,\"p,q\",\n@q,,p", want: ">p *q: p a p; p a q; q ε p"},
	"subsets for states": {
		text: "      a\n->{p}  {p,q}\n*{p,q} {q, p}",
		want: ">{p} *{p,q}: {p,q} a {p,q}; {p} a {p,q}",
	},
	"subscripts": {text: " a\n>q0 q₁\n*q_1 q0", want: ">q0 *q_1: q0 a q_1; q_1 a q0"},
	"gaps for no move": {
		text: "     a    b\n->p  q\n  q       r\n *r  r    r",
		want: ">p q *r: p a q; q b r; r a r; r b r", note: "symbol above it",
	},
	"mistyped state": {
		text: " a\n>q0 ql\n*q1 q0",
		want: ">q0 *q1 ql: q0 a ql; q1 a q0", note: "meant for “q1”",
	},
	"mended state": {
		text:   " a\n>q0 ql\n*q1 q0",
		choice: "missing=nearest", want: ">q0 *q1: q0 a q1; q1 a q0",
	},
	"angle brackets": {
		text: "\ta\n-><p,0>\t<img x=1>\n*<img x=1>\t<p,0>",
		want: "><p,0> *<img x=1>: <img x=1> a <p,0>; <p,0> a <img x=1>",
	},
	"letters for marks":        {text: ",,a,b\nI,p,q,p\nF,q,q,p", want: endsInA},
	"marks on their own lines": {text: "a b\n→\np q p\n∗\nq q p", want: endsInA},
	"marks in a set":           {text: "\ta\n>p\tp, q*\n*q\t-", want: ">p *q: p a p; p a q"},
	"a state called final": {
		text: "  a b\n>p final p\n*final final final",
		want: ">p *final: final a final; final b final; p a final; p b p",
	},
	"prose below": {
		text: "| | a | b |\n|-|-|-|\n| >p | q | p |\n| *q | q | p |\n\n## Output\nAccepted: aba",
		want: endsInA,
	},
	"a sign for a command": {text: `\—`, want: "!not an automaton"},
	"no symbols":           {text: ">p q p\n*q q p", want: ">p *q: p q p; q q p", note: "put a line of symbols"},
	"italics": {
		text: "| | *a* | *b* |\n|-|-|-|\n| → *p* | *q* | *p* |\n| \\**q* | *q* | *p* |",
		want: endsInA,
	},
	"remarks at the right": {text: "   a  b\np  q  p  <- start\nq  q  p  (final)", want: endsInA},
	"wide commas":          {text: "状态，a，b\n→p，q，p\n*q，q，p", want: endsInA},
	"bars in a set":        {text: ";a\n>p;p|q\n*q;ɸ", want: ">p *q: p a p; p a q"},
	"a column of working": {
		text: "State a b ε-closure\n>p q p {p}\n*q q p {q}",
		want: endsInA, note: "holds no moves",
	},
	"two in Markdown":    {text: twoTables, want: ">*r: r a r", note: "holds 2"},
	"the second of them": {text: twoTables, choice: "picture=2", want: endsInA},
	"far down in Markdown": {
		text: strings.Repeat("Words, and more words.\n", 40) +
			"\n| | a | b |\n|-|-|-|\n| p | q | p |\n| q | q | p |\n\nstart: p\nfinal: q",
		want: endsInA,
	},
	"in a chapter": {
		text: "The start state is r.\n" + chapter +
			`\begin{tabular}{ccc} & a & b \\ p & q & p \\ q & q & p \end{tabular}` +
			"\nThe start state is p, as we saw before.\n$F = \\{q\\}$",
		want: endsInA,
	},
	"a chapter without one": {text: chapter, want: "!not an automaton"},
	"a truth table": {
		text: chapter +
			`\begin{tabular}{ccc} x & y & z \\ 0 & 0 & 1 \\ 0 & 1 & 1 \\ 1 & 0 & 0 \\ 1 & 1 & 1 \end{tabular}`,
		want: "!not an automaton",
	},
	"outputs in names":     {text: "State 0 1\n>A/0 A B\nB/1 A B", want: "!Moore machine"},
	"outputs after commas": {text: "State\t0\t1\nA\tA,0\tB,1\nB\tB,1\tA,0", want: "!Mealy machine"},
	"too many cells":       {text: " a b\n→p q r s\n*q q q", want: "!Line 2"},
	"two rows":             {text: " a\n>p q\n*q q\np p", want: "!two rows"},
	"Moore":                {text: "State 0 1 Output\n->A A B 0\nB A B 1", want: "!Moore machine"},
	"Mealy":                {text: "State,0,1\n->A,A/0,B/1\nB,A/1,B/0", want: "!Mealy machine"},
	"pushdown":             {text: ",a,b\n,&,x\n>p,\"p,x\",\"q,&\"\n@q,,", want: "!pushdown"},
	"Turing":               {text: ",0,,1\n,x,y,z\n>p,\"q,x,R\",,\"p,y,L\"\n@q,,,", want: "!Turing"},
	"class list":           {text: "Name,Test 1,Test 2\nAnn,12,14\nBob,15,11", want: "!not an automaton"},
	"stray numbers":        {text: "6\n0 1 2 3 4 5\n2\nab\n0\n12\n0a1\n0b2\n2\n3 4", want: "!lines of numbers"},
}

// there is what most of the lists give.
const there = ">p *q: p a q; q b p"

const titledNumbers = "start: 0\nfinal: 1\nMy first DFA\n0 0 1\n1 1 0"

const titledTable = ">0 *1: 0 DFA 1; 0 first 0; 1 DFA 0; 1 first 1"

const numbered = "start: 0\nfinal: 2\n0 1 0\n1 2 1\n2 0 0\n2 2 1"

var lists = map[string]reading{
	"bare":   {text: "start: p\nfinal: q\np a q\nq b p", want: there},
	"marked": {text: "->p a *q\nq b p", want: there},
	"delta": {
		text: "Q = {p, q}\nΣ = {a, b}\np is the start state\nF = {q}\nδ(p, a) = q, δ(q,b)={p}\nδ(q, a) = ∅",
		want: there,
	},
	"arrows":            {text: "p --a--> q\nq -> p : b\nStart state: p\nAccept states: {q}", want: there},
	"tuples":            {text: "(p, a, q)\n(q, b, p)\np: start\nq: final", want: there},
	"pointing words":    {text: "start -> p\np, a -> q\nq, b -> p\nfinal -> q", want: there},
	"columns":           {text: "from,to,symbol\np,q,a\nq,p,b\nstart,p\nfinal,q", want: there},
	"symbol last":       {text: "p q a\nq p b\nstart p\nfinal q", want: there, note: "from, to, symbol"},
	"comments":          {text: "p a q # first\nq b p // second\n# done\nstart: p\nfinal: q", want: there},
	"a bad first line":  {text: "p wanders to q on b\n\n>p a *q\nq b p", want: there, note: "left out"},
	"quoted":            {text: ">p \"a\" *q\nq 'b' p", want: there},
	"sections":          {text: "#states\np\nq\n#initial\np\n[final]\nq\n#transitions\np:a>q\nq:b>p", want: there},
	"unexplained lines": {text: "q\n>p a *q\nq b p\nq b p", want: there, note: "“q” names states"},
	"usual names":       {text: "start q0\nfinal f\nq0 a f", want: ">q0 *f: q0 a f"},
	"numbers": {
		text: "0 0 1\n0 1 0\n1 0 0\n1 1 1\ninitial: 0\nfinal = 1",
		want: ">0 *1: 0 0 1; 0 1 0; 1 0 0; 1 1 1",
	},
	"choices and ε": {
		text: "start: p\nfinal: q and r\np 0,1 q\nq eps r\nr λ p",
		want: ">p *q *r: p 0 q; p 1 q; q ε r; r ε p",
	},
	"a state is start": {
		text: ">start a *final\nfinal b start",
		want: ">start *final: final b start; start a final",
	},
	"hyphens": {text: "start: no-a\nfinal: has-a\nδ(no-a, a) = has-a", want: ">no-a *has-a: no-a a has-a"},
	"pairs":   {text: "start: (p,0)\nfinal: (q,1)\nδ((p,0), a) = (q,1)", want: ">(p,0) *(q,1): (p,0) a (q,1)"},
	"subsets": {
		text: "start: {p}\nfinal: {p,q}\nδ({p}, a) = {p,q}\nδ({p,q}, b) = {p}",
		want: ">{p} *{p,q}: {p,q} b {p}; {p} a {p,q}",
	},
	"a tuple, where": {text: "M = (Q, Σ, δ, p, F), where\nδ(p, a) = q, δ(q, b) = p\nF = {q}.", want: there},
	"Mermaid": {
		text: "stateDiagram-v2\n  [*] --> p\n  p --> q : a\n  q --> p : b\n  q --> [*]",
		want: there,
	},
	"bullets":          {text: "- start: p\n- final: q\n- p a q\n- δ(q, b) → p", want: there},
	"side by side":     {text: "p,a => {q}   q,b => {p}\nstart = p\nF = {q}", want: there},
	"commas between":   {text: "p a q, q b p\nThe start state is p and the final state is q.", want: there},
	"a set of triples": {text: "δ = {(p, a, q),\n(q, b, p)}\ns = p\nF = {q} // only one", want: there},
	"grouped":          {text: "p (start)\nq (final)\np:\n  a -> q\nq:\n  b -> p", want: there},
	"as in a program":  {text: "start: p\nfinal: 'q'\n('p', 'a'): 'q',\n('q', 'b'): 'p',", want: there},
	"aligned formulas": {
		text: "$s = p$\n\\begin{align*}\n\\delta(p, a) &= q & \\delta(q, b) &= p \\\\\nF &= \\{q\\}\n\\end{align*}",
		want: there,
	},
	"other letters": {
		text: "S = {p, q}\nT = {a, b}\nq0 = p\nA = {q}\nreject = p\nδ(p, a) = q\nδ(q, b) = p",
		want: there, note: "“A” was read as",
	},
	"a chain": {
		text: "where δ(p, a) = δ(q, a) = q\nδ(p, b) = δ(q, b) = p\nstart: p\nfinal: q",
		want: endsInA,
	},
	"several targets":      {text: "start: p\nfinal: q\np a p q\nq <eps> p", want: ">p *q: p a p; p a q; q ε p"},
	"numbers, symbol last": {text: numbered, want: ">0 1 *2: 0 0 1; 1 1 2; 2 0 0; 2 1 2", note: "from, to, symbol"},
	"the other order": {
		text:   numbered,
		choice: "order=symbol-second", want: ">0 1 *2: 0 1 0; 1 2 1; 2 0 0; 2 2 1",
	},
	"only broken moves":    {text: "start: p\nfinal: q\np a Z q AZ", want: "!Line 3"},
	"a title, or symbols":  {text: titledNumbers, want: ">0 *1: 0 0 1; 1 1 0", note: "read as moves"},
	"symbols, not a title": {text: titledNumbers, choice: "shape=table", want: titledTable, note: "“DFA” was read"},
	"weights":              {text: "A B 4\nB C 2\nA C 7", want: "!graph with weights"},
	"bare Turing":          {text: "p 0 q 1 R\nq 1 p 0 L", want: "!Turing"},
	"broken move":          {text: "p a q\nq a q\np b\nstart p", want: "!Line 3"},
	"grammar":              {text: "S -> aS | bA\nA -> b | ε", want: "!a grammar"},
	"graph":                {text: "A -> B\nB -> C\nC -> A", want: "!ordinary graph"},
	"pushdown":             {text: "δ(p, a, Z) = (p, AZ)\nδ(p, b, A) = (q, ε)", want: "!pushdown"},
	"Turing":               {text: "δ(p, 0) = (q, X, R)\nδ(q, 1) = (r, Y, L)", want: "!Turing"},
	"Mealy":                {text: "start: A\nA a/x A\nA b/y B", want: "!Mealy"},
}

var attFiles = map[string]reading{
	"a count":    {text: "3\n0 1\n0\n0 1\n0 1 1\n0 0 0\n1 1 2\n1 0 0\n2 1 2\n2 0 2", want: "!do"},
	"acceptor":   {text: "1 0 a\n0 2 <eps>\n2", want: ">1 0 *2: 0 ε 2; 1 a 0"},
	"foma":       {text: "0\t1\t \t \n1\t0\t@0@\t@0@\n1", want: ">0 *1: 0   1; 1 ε 0"},
	"weights":    {text: "0 1 a a 0.5\n1 1.5", want: ">0 *1: 0 a 1", note: "weight"},
	"numbered":   {text: "0 1 7\n1 2 0\n2", choice: "lookalikes=epsilon", want: ">0 1 *2: 0 7 1; 1 ε 2"},
	"several":    {text: "0 1 a\n1\n--\n0 1 b\n1\n", choice: "picture=2", want: ">0 *1: 0 b 1"},
	"transducer": {text: "0 1 a b\n1", want: "!transducer"},
	"broken":     {text: "0 1 a\n1 2 a\n2 3 a\n3 x a", want: "!Line 4"},
}

func TestTables(t *testing.T) { checkReadings(t, tables) }
func TestLists(t *testing.T)  { checkReadings(t, lists) }
func TestATT(t *testing.T)    { checkReadings(t, attFiles) }
