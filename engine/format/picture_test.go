package format

import (
	"testing"

	"nerode/engine/automaton"
)

func environment(body string) string { return "\\begin{tikzpicture}" + body + "\n\\end{tikzpicture}" }

// picture returns one that has the start p and the accepting state q, and then the statements.
func picture(statements string) string {
	return environment("[->, initial text=]\n\\node[state, initial] (p) {$p$}; " +
		"\\node (q) [right=of p, state,accepting] {$q$};\n" + statements)
}

const designerExport = `[scale=0.2]
\tikzstyle{every node}+=[inner sep=0pt]
\draw [black] (10,-20) circle (3);
\draw (10,-20) node {$p$};
\draw [black] (30,-20) circle (3);
\draw (30,-20) node {$q$};
\draw [black] (30,-20) circle (2.4);
\draw [black] (2,-20) -- (7,-20);
\fill [black] (7,-20) -- (6.2,-19.5) -- (6.2,-20.5);
\draw [black] (13,-20) -- (27,-20);
\fill [black] (27,-20) -- (26.2,-19.5) -- (26.2,-20.5);
\draw (20,-20.5) node [below] {$a,\mbox{ }c$};
\draw [black] (28.677,-17.32) arc (234:-54:2.25);
\draw (30,-12.75) node [above] {$\epsilon$};
\fill [black] (31.32,-17.32) -- (32.2,-16.97) -- (31.39,-16.38);
\draw [black] (12.51,-18.36) arc (118.2:61.8:15.85);
\fill [black] (12.51,-18.36) -- (13.45,-18.42) -- (12.98,-17.54);
\draw (20,-16) node [above] {$b$};`

var pictures = map[string]reading{
	"edges": {
		text: picture(`\path (p) edge node {a} (q) (q) edge[bend left] node[below] {$b$} (p); % (p) edge node {c} (q)`),
		want: there,
	},
	"lines": {
		text: picture(`\draw (p.east) -- (q) node[midway] {a}; \draw (q) -- ++(0,1) -| node {b} (p);`), want: there,
	},
	"to and curves": {
		text: picture(`\draw (p) to[out=20,in=160] node {a} (q); \draw (q) .. controls (1,-1) and (0,-1) .. ` +
			`node {b} (p);`),
		want: there,
	},
	"quotes":      {text: picture(`\draw (p) edge["a"] (q) (p) edge[<-, "$b$"' near start] (q);`), want: there},
	"label after": {text: picture(`\path (p) edge (q) node {a}; \path (q) edge[edge label=b] (p);`), want: there},
	"same source": {
		text: picture(`\path (p) edge node {a} (q) edge[loop above] node {b} () edge node {c} (q);`),
		want: ">p *q: p a q; p b p; p c q",
	},
	"two labels": {
		text: picture(`\path (p) edge node[above] {a} node[below, align=left] {b\\$\varepsilon$} (q);`),
		want: ">p *q: p a q; p b q; p ε q",
	},
	"undrawn": {
		text: picture(`\path (p) -- node {$\cdots$} (q); \path (p) edge[draw=none] node {x} (q);`), want: ">p *q: ",
	},
	"both ways": {
		text: picture(`\path (p) edge[<->] node {a} (q);`), want: ">p *q: p a q; q a p", note: "each end",
	},
	"loop to other": {text: picture(`\path (p) edge[loop above] node {a} (q);`), want: ">p *q: p a p", note: "loop"},
	"after a node": {
		text: picture(`\node[state] (r) at (0,2) {r} edge node {a} (q) edge[pre] node {b} (p);`),
		want: ">p *q r: p b r; r a q",
	},
	"drawn over": {text: picture(`\node[state, accepting] at (p) {};`), want: ">*p *q: "},
	"switched off": {
		text: picture(`\iffalse \fill (0,0); \draw (p) edge node {a} (q); \fi \begin{comment} \node[state] {r}; ` +
			`\end{comment}`),
		want: ">p *q: ",
	},
	"fragment": {
		text: `\node[initial,state] (p) {p}; \node[state,double] (q) {q}; ` +
			`\draw (p) edge node {a} (q) (q) edge node {b} (p);`,
		want: there,
	},
	"macros": {
		text: `\def\x{\texttt{a}}\newcommand{\go}[3][b]{\draw (#2) edge node {#1} ` +
			`(#3);}` + picture(`\go[\x]{p}{q} \go qp`),
		want: there,
	},
	"unknown macro": {text: picture(`\arrow{p}{q}`), want: ">p *q: ", note: `“\arrow”`},
	"unknown style": {text: picture(`\draw (p) edge node {\sym{a}} (q);`), want: ">p *q: p a q", note: `“\sym”`},
	"bar":           {text: picture(`\draw (p) edge node {$a, \bar{a}$} (q);`), want: ">p *q: p a q; p ā q"},
	"loops": {
		text: picture(`\foreach \s/\x/\t in {p/a/q, q/b/p} \draw (\s) edge node {\x} (\t);`), want: there,
	},
	"counting loops": {
		text: environment(`\foreach \i in {0,...,2} {\n` +
			`ode[state] (\i) at (2*\i,0) {\i};} \foreach \i [count=\j] in {0,1} \draw (\i) edge node {a} (\j);`),
		want: "0 1 2: 0 a 1; 1 a 2",
	},
	"styles": {
		text: `\tikzstyle{s}=[state] \tikzset{f/.style={s, accepting}}` +
			environment(`[i/.style={s, initial above}, accepting text=] \node[i] (p) {p}; `+
				`\begin{scope}[every node/.style=f] \node (q) {q}; \end{scope} \node (t) {title};`),
		want: ">p *q: ",
	},
	"plain nodes": {
		text: environment(`\node[circle,draw] (p) {p}; \node[circle,draw,double] (q) at (2,0) {q};
\draw[<-] (p) -- node {start} ++(-1,0);
\draw[-latex] (p) edge node {a} (q) (q) edge node {b} (p);`),
		want: there,
	},
	"matrix": {
		text: environment(`\matrix[column sep=1cm] {\node[state,initial] (p) {p}; ` +
			`& \node[state,accepting] (q) {q}; \\}; \draw (p) edge node {a} (q);`),
		want: ">p *q: p a q",
	},
	"FSM Designer": {text: environment(designerExport), want: ">p *q: p a q; p c q; q b p; q ε q"},
	"many": {
		text: environment(`\draw (0,0) -- (1,1);`) + picture("") + picture(`\draw (p) edge node {a} (q);`),
		want: ">p *q: ", note: "holds 2",
	},
	"a broken one": {
		text: picture(`\draw (p) edge (`) + picture(`\draw (p) edge node {a} (q);`), choice: "picture=2",
		want: ">p *q: p a q",
	},
	"a table too":          {text: environment(`\draw (0,0) -- (1,1);`) + tables["array"].text, want: endsInA},
	"a sign for a command": {text: picture(`\draw (p) edge node {a\—} (q);`), want: ">p *q: p a— q"},
	"every state": {
		text: environment(`[every state/.style=accepting] \node[state, initial] (p) {p};`), want: ">*p: ",
	},
	"a ring by hand": {
		text: picture(`\draw (p) circle (3mm);`), want: ">*p *q: ", note: "circle is drawn on “p”",
	},
	"columns of bits": {
		text: picture(`\draw (p) edge node {$\begin{bmatrix}0\\1\end{bmatrix}$} (q);`), want: ">p *q: p [0 1] q",
		note: "one symbol",
	},
	"graph syntax": {
		text: environment(`\graph {p[state] -> q[state]};`), want: `!does not read TikZ’s “\graph”`,
	},
	"no such node": {
		text: picture(`\draw (p) edge node {a} (r);`),
		want: "!Line 3, column 15: No node before this arrow has the name “r”",
	},
	"no semicolon": {
		text: picture("\\draw (p) edge node {a} (q)\n\\draw (q) edge node {b} (p);"), want: "!Line 4",
	},
	"early stop": {text: picture("\\draw (p) edge node {a} (q);\n(q) edge node {b} (p);"), want: "!Line 4"},
	"no target":  {text: picture(`\draw (p) edge node {a} edge node {b} (q);`), want: "!where it leads"},
	"pushdown":   {text: picture(`\draw (p) edge node {$a, \epsilon \to \$$} (q);`), want: "!pushdown"},
	"Turing":     {text: picture(`\draw (p) edge node {$0 \mapsto 1, \mathrm{R}$} (q);`), want: "!Turing"},
	"Moore":      {text: environment(`\node[state with output] (p) {p \nodepart{lower} 1};`), want: "!Moore"},
	"weighted": {
		text: environment(`\node[circle] (a) {a}; \node[circle] (b) at (1,1) {b}; \draw[->] (a) -- node {7} (b);`),
		want: "!ordinary graph",
	},
	"other drawing": {text: environment(`\draw (0,0) rectangle (1,1);`), want: "!ordinary graph or drawing"},
}

func TestTikZ(t *testing.T) { checkReadings(t, pictures) }

func TestPositionsAreKept(t *testing.T) {
	const cm = 56
	for statement, want := range map[string]automaton.Point{
		`\node[state] at (3, -20mm) {};`:                                   {X: 3, Y: 2},
		`\node[state] at (90:2) {};`:                                       {Y: -2},
		`\node[state, left of=p, node distance=2cm] {};`:                   {X: -2},
		`\node[state, on grid, above right=1cm and 2cm of p] {};`:          {X: 2, Y: -1},
		`\node[state, below=1.1cm of p, xshift=1cm] {};`:                   {X: 1, Y: 2},
		`\node[state] at ($(p) + (0, 3)$) {};`:                             {Y: -3},
		`\begin{scope}[scale=2] \node[state] at (1,1) {}; \end{scope}`:     {X: 2, Y: -2},
		`\coordinate (c) at (4,4); \node[state] at ($(p)!0.5!(c)$) {};`:    {X: 2, Y: -2},
		`\coordinate (c) at (4,4); \path (p |- c) node[state] (other) {};`: {Y: -4},
	} {
		a := mustRead(t, environment(`\node[state] (p) {};`+statement))
		if got := a.States[1]; !got.Placed || got.At.Distance(want.Scale(cm)) > 0.1 {
			t.Errorf("%s is at %+v", statement, got)
		}
	}
}
