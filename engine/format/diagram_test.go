package format

import (
	"encoding/xml"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	json "github.com/goccy/go-json"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

// twoMoves is the summary of most diagrams here.
const twoMoves = ">p *q: p a q; q b p"

// stateDiagram returns one with the start p and two moves, and then the statements.
func stateDiagram(statements string) string {
	return "stateDiagram-v2\n  [*] --> p\n  p --> q : a\n  q --> p : b\n" + statements + "\n"
}

// flowchart returns one with the start p and the accepting state q, and then the statements.
func flowchart(statements string) string {
	return "graph LR\n  in[ ] --> p((p))\n  q(((q)))\n" + statements + "\n"
}

func fenced(language, code string) string { return "```" + language + "\n" + code + "```\n" }

const otherTable = "\n| | x |\n|---|---|\n| →*r | r |\n\n"

var mermaidDiagrams = map[string]reading{
	"end":       {text: stateDiagram("q --> [*]"), want: twoMoves},
	"no header": {text: "[*] --> p\np --> q : a\nq --> p : b\nq --> [*]", want: twoMoves},
	"class": {
		text: stateDiagram("classDef x fill:#f9f;\nclass q finalState\nclass p nonAccepting"), want: twoMoves,
	},
	"inline class": {
		text: "stateDiagram\n[*] --> p : start\np --> q:::accept : \"a\";\nq-->p:b", want: twoMoves,
	},
	"descriptions": {text: stateDiagram("q --> [*] : accept\np : not accepting\nq : ends in a"), want: twoMoves},
	"described":    {text: stateDiagram("q : accepting"), want: twoMoves, note: "described as accepting"},
	"noted": {
		text: stateDiagram("note right of q\n  Final: p --> q\nend note"), want: twoMoves,
		note: "described as accepting",
	},
	"listed":      {text: stateDiagram("final: q"), want: ">p *q final: p a q; q b p", note: "described as accepting"},
	"contradicts": {text: stateDiagram("q --> [*]\np : almost final"), want: twoMoves, note: "read as drawn"},
	"rejecting end": {
		text: stateDiagram("q --> [*]\np --> [*] : reject"), want: twoMoves, note: "not read as accepting",
	},
	"symbol to the end": {text: stateDiagram("q --> [*] : c"), want: twoMoves, note: "“c”, which was left out"},
	"thick":             {text: stateDiagram("style q stroke-width:4px"), want: twoMoves},
	"colour":            {text: stateDiagram("style q fill:#cfc"), choice: "accepting=#cfc", want: twoMoves},
	"alias":             {text: stateDiagram("state \"odd\" as q\nq --> [*]"), want: ">p *odd: odd b p; p a odd"},
	"one wrapper":       {text: "stateDiagram\nstate M {\n[*] --> p\np --> [*]\n}", want: ">*p: "},
	"front matter": {
		text: "---\ntitle: T\n---\n%%{init: {\n'a': 1}}%%\n" + stateDiagram("%% r --> s\nq --> [*]"), want: twoMoves,
	},
	"stray sentence": {text: stateDiagram("It has two states.\nq --> [*]"), want: twoMoves, note: "Line 5"},
	"broken arrow":   {text: stateDiagram("q --> : a"), want: "!Line 5"},
	"endless note":   {text: stateDiagram("note left of p\nq --> [*]"), want: "!“end note”"},
	"nested":         {text: stateDiagram("state q {\n[*] --> r\n}"), want: "!statechart"},
	"fork":           {text: stateDiagram("state q <<fork>>"), want: "!statechart"},
	"Mealy":          {text: "stateDiagram\n[*] --> p\np --> p : a / 1", want: "!Mealy"},
	"Moore":          {text: stateDiagram("p : output 0\nq : output 1"), want: "!Moore"},
	"Moore by names": {text: "graph LR\np((p/0)) -->|a| q((q/1))", want: "!Moore"},
	"pushdown":       {text: stateDiagram("q --> q : a, Z → AZ"), want: "!pushdown"},

	"kinds of arrow": {
		text: flowchart(`p --a--> q; q -. "b" .-> p; p == c ==> p -->|"d,<br/>#35;"| q ~~~ p`),
		want: ">p *q: p # q; p a q; p c p; p d q; q b p", note: "“#”",
	},
	"groups":     {text: flowchart("p & q -->|a| q"), want: ">p *q: p a q; q a q"},
	"named tail": {text: "flowchart TD\nS([Start]) --> p\np -->|a| q(((q))):::x\nq -->|b| p", want: twoMoves},
	"plain tail": {
		text: "graph LR\nin --> p\np -->|a| q(((q)))\nq -->|b| p", want: twoMoves, note: "tail of the start",
	},
	"marks in prose": {
		text: fenced("mermaid", stateDiagram("")) + "- **Final states:** `q`.", want: twoMoves, note: "Line 8",
	},
	"hidden tail": {
		text: "graph LR;x(((x))):::no -->|start| p;p(((p)));classDef no fill:none,stroke:none;", want: ">*p: ",
	},
	"new shapes": {
		text: "flowchart\ni@{ shape: sm-circ } --> p\np@{ shape: dbl-circ, label: \"P\" }", want: ">*P: ",
	},
	"state on ε":   {text: flowchart("r((r)) --> q\np -->|a| q"), want: ">p *q r: p a q; r ε q", note: "no label"},
	"TeX":          {text: flowchart(`p -->|"$$\varepsilon$$"| q((("q<sub>1</sub>")))`), want: ">p *q_1: p ε q_1"},
	"two heads":    {text: flowchart("p <-->|a| q"), want: ">p *q: p a q; q a p", note: "each end"},
	"reshaped":     {text: flowchart("p -->|a| q((q))"), want: ">p q: p a q", note: "last shape"},
	"subgraph":     {text: flowchart("subgraph all [All]\np -->|a| q\nend\nq -->|b| p"), want: twoMoves},
	"process":      {text: "graph TD\nA[Wake] --> B[Work]", want: "!ordinary graph"},
	"decision":     {text: "graph TD\nA --> B{Late?}\nB -->|yes| C\nB -->|no| A", want: "!flowchart"},
	"another type": {text: "sequenceDiagram\nA->>B: hello", want: "!“sequenceDiagram”"},
	"among prose": {
		text: "<p>Notes</p>\n\n" + fenced("mermaid", stateDiagram("q --> [*]")) + "So p --> r.", want: twoMoves,
	},
	"in a quotation": {text: "> ```mermaid\n> graph LR\n>   s[ ] --> p(((p)))\n> ```", want: ">*p: "},
	"second": {
		text:   fenced("mermaid", flowchart("")) + fenced("mermaid", stateDiagram("q --> [*]")),
		choice: "picture=2", want: twoMoves,
	},
	"after a process": {
		text: fenced("mermaid", "graph TD\nA --> B\n") + fenced("mermaid", stateDiagram("q --> [*]")),
		want: twoMoves, note: "passed over",
	},
	"beside a table": {
		text: otherTable + fenced("mermaid", stateDiagram("q --> [*]")), want: ">*r: r x r",
		note: "both a transition table",
	},
	"not the table": {
		text: otherTable + fenced("mermaid", stateDiagram("q --> [*]")), choice: "diagram=1", want: twoMoves,
	},
}

func plantUML(statements string) string { return "@startuml\n[*] -> p\n" + statements + "\n@enduml\n" }

var plantUMLDiagrams = map[string]reading{
	"directions": {
		text: plantUML("p -right-> q : a\np <-- q : b\nq -[#red,dashed]d-> [*]\np -[hidden]> p"), want: twoMoves,
	},
	"looks": {
		text: plantUML("skinparam state {\nColor red\n}\nhide empty description\n' p -> r\n/' p -> s\n'/\ntitle T\n" +
			"state q <<accepting>> #pink\nlegend\np -> t\nendlegend\np --> q : a\nq --> p : b"),
		want: twoMoves,
	},
	"alias":     {text: plantUML("state p as \"P\"\np --> [*]"), want: ">*P: "},
	"fenced":    {text: "See:\n" + fenced("plantuml", plantUML("p -> [*]")), want: ">*p: "},
	"no @start": {text: "See:\n" + fenced("plantuml", "[*] -> p\np -> [*]\n"), want: ">*p: "},
	"include":   {text: plantUML("!include more.puml\np -> [*]"), want: ">*p: ", note: "Line 3"},
	"Mealy":     {text: plantUML("p -> p : a/0"), want: "!Mealy"},
	"Moore":     {text: plantUML("p -> p : a\np : entry / beep"), want: "!Moore"},
	"regions":   {text: plantUML("state M {\na -> b\n--\nc -> d\n}"), want: "!statechart"},
	"sequence":  {text: "@startuml\nactor A\nA -> B : hi\n@enduml", want: "!another type"},
}

func TestMermaid(t *testing.T)  { checkReadings(t, mermaidDiagrams) }
func TestPlantUML(t *testing.T) { checkReadings(t, plantUMLDiagrams) }

// renderMermaid is a module for Node that turns a list of diagrams into a list of SVG pictures.
const renderMermaid = `
import fs from "node:fs";
import mermaid from "@mermaid-js/mermaid-base";
import { flowchart } from "@mermaid-js/diagram-flowchart";
await mermaid.registerPlugins([flowchart]);
const pictures = [];
for (const text of JSON.parse(fs.readFileSync(0, "utf8"))) pictures.push((await mermaid.render("id", text)).svg);
console.log(JSON.stringify(pictures));`

// Mermaid must draw a node for each state and start arrow, and show each name as it is.
func TestMermaidDrawsOurMermaid(t *testing.T) {
	modules, _ := filepath.Abs("../../build/node_modules")
	if _, err := os.Stat(modules + "/@mermaid-js"); err != nil {
		t.Skip("Mermaid is not installed: run make build/node_modules")
	}
	node, r := peer(t, "node"), specimen.Rand(10)
	script := scratchFile(t, "render.mjs", renderMermaid)
	if err := os.Symlink(modules, filepath.Dir(script)+"/node_modules"); err != nil {
		t.Fatal(err)
	}
	keywords := &automaton.Automaton{Title: `"a": #1 %%{`}
	for name := range strings.SplitSeq("end|v|o|x|graph|style|direction LR|1. a|**b**|fa:fa-car|$$x$$|%%{init}%%",
		"|") {
		keywords.Transitions = append(keywords.Transitions, automaton.Transition{To: len(keywords.States), On: name})
		keywords.States = append(keywords.States, automaton.State{Name: name, Start: true})
	}
	automata, diagrams := []*automaton.Automaton{keywords}, []string{mustWrite(t, keywords, Mermaid).Text}
	for range 40 {
		a := awkwardAutomaton(r, Mermaid)
		automata, diagrams = append(automata, a), append(diagrams, mustWrite(t, a, Mermaid).Text)
	}
	input, _ := json.Marshal(diagrams)
	var pictures []string
	if err := json.Unmarshal([]byte(node(string(input), script)), &pictures); err != nil {
		t.Fatal(err)
	}
	for i, a := range automata {
		var want []string
		for _, s := range a.States {
			want = append(want, strings.ReplaceAll(s.Name, " ", ""))
		}
		want = append(want, make([]string, len(a.Starts()))...)
		if got := nodeTexts(t, pictures[i]); !slices.Equal(got, want) {
			t.Errorf("Mermaid shows %q, want %q, for\n%s", got, want, diagrams[i])
		}
	}
}

// nodeTexts returns what each node of a picture shows. Spaces are left out, since long names are wrapped.
func nodeTexts(t *testing.T, svg string) (texts []string) {
	decoder, depth := xml.NewDecoder(strings.NewReader(svg)), 0
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return texts
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			isNode := slices.ContainsFunc(token.Attr, func(a xml.Attr) bool {
				return a.Name.Local == "class" && slices.Contains(strings.Fields(a.Value), "node")
			})
			if depth > 0 {
				depth++
			} else if isNode {
				depth, texts = 1, append(texts, "")
			}
		case xml.EndElement:
			depth = max(0, depth-1)
		case xml.CharData:
			if depth > 0 {
				texts[len(texts)-1] += strings.Join(strings.Fields(string(token)), "")
			}
		}
	}
}
