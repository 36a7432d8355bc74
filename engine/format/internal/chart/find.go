// Package chart reads the diagrams of Mermaid and PlantUML, and writes Mermaid.
//
// Mermaid's flowcharts, its state diagrams and PlantUML's state diagrams differ
// in details only, and people mix them up, so one parser takes all three. It
// gives nodes and links. What marks a start or an accepting state is decided
// afterwards, since none of the three has a standard for that.
package chart

import (
	"strings"

	"nerode/engine/format/internal/draft"
)

// A dialect is a language of diagrams.
type dialect int

const (
	stateDiagram dialect = iota // Mermaid's
	flowchart                   // Mermaid's
	plantUML
	otherMermaid // a sequence diagram, a pie chart and so on
)

// A Diagram is the place of one in a text, which may be a whole Markdown file.
type Diagram struct {
	// From and To are the offsets of its statements. The header comes before them.
	From, To int
	// Prose, if set, is the text around the diagram, which may say which states accept. See [Prose].
	Prose   string
	dialect dialect
	header  string
	title   string
	// quoted says that each line begins with Markdown's ">".
	quoted bool
}

// IsMermaid reports whether the text's first diagram is Mermaid's.
func IsMermaid(d *draft.Draft) bool {
	all := Find(d)
	return len(all) > 0 && all[0].dialect != plantUML
}

// IsPlantUML reports whether the text's first diagram is PlantUML's.
func IsPlantUML(d *draft.Draft) bool {
	all := Find(d)
	return len(all) > 0 && all[0].dialect == plantUML
}

// mostLinesOfProse is how far the first diagram is looked for, so that a whole book is given up quickly.
const mostLinesOfProse = 20_000

// Find returns the diagrams of the text.
func Find(d *draft.Draft) (all []Diagram) {
	if d.IsJSON() || !mayHoldDiagram(d.Text) {
		return nil
	}
	var (
		open      bool   // the last diagram has not ended
		title     string // from the front matter before a header
		isFirst   = true // nothing but comments and front matter has come, in the file or in a block of code
		inFront   bool   // between the two "---" of front matter
		at, lines int
	)
	for raw := range strings.Lines(d.Text) {
		d.Tick()
		if lines++; all == nil && lines > mostLinesOfProse {
			break
		}
		line := strings.TrimLeft(strings.TrimSpace(raw), "> \t")
		next, isHeader := headerOf(line, isFirst)
		if open && (isHeader || endsDiagram(line)) {
			all[len(all)-1].To, open = at, false
			if strings.TrimSpace(d.Text[all[len(all)-1].From:at]) == "" && isHeader {
				all = all[:len(all)-1] // A fence that says "plantuml" is followed by "@startuml".
			}
		}
		switch {
		case isHeader:
			next.From, next.To = at+strings.Index(raw, line)+len(next.header), len(d.Text)
			next.title, next.quoted = title, strings.HasPrefix(strings.TrimSpace(raw), ">")
			all, open, isFirst, inFront = append(all, next), true, false, false
		case isFence(line):
			title, isFirst, inFront = "", strings.Contains(strings.ToLower(line), "mermaid"), false
		case line == "---" && isFirst:
			inFront = !inFront
		case inFront && strings.HasPrefix(line, "title:"):
			title = strings.TrimSpace(line[len("title:"):])
		case line != "" && !inFront && !strings.HasPrefix(line, "%%"):
			title, isFirst = "", false
		}
		at += len(raw)
	}
	if all == nil && hasStartArrow(d.Text) {
		return []Diagram{Whole(d.Text)}
	}
	return all
}

// Whole returns a diagram for statements that were copied without their header.
func Whole(text string) Diagram {
	if strings.Contains(text, "[*] -> ") || strings.Contains(text, "hide empty") || strings.Contains(text, "@enduml") {
		return Diagram{To: len(text), dialect: plantUML}
	}
	return Diagram{To: len(text)}
}

// mayHoldDiagram is a quick test, which spares most other files a pass line by line.
func mayHoldDiagram(text string) bool {
	for _, sign := range [...]string{"Diagram", "graph", "flowchart", "uml", "UML", "ermaid", "[*]"} {
		if strings.Contains(text, sign) {
			return true
		}
	}
	return false
}

func hasStartArrow(text string) bool {
	for line := range strings.Lines(text) {
		rest, found := strings.CutPrefix(strings.TrimSpace(line), terminal)
		if found && strings.HasPrefix(strings.TrimLeft(rest, " -"), ">") {
			return true
		}
	}
	return false
}

// headerOf returns the diagram that a line begins. A common word, such as "graph" alone, is a header only if first.
func headerOf(line string, isFirst bool) (Diagram, bool) {
	header, _, _ := strings.Cut(line, ";")
	keyword, direction, _ := strings.Cut(strings.TrimSpace(header), " ")
	direction = strings.TrimSpace(direction)
	switch {
	case draft.Among(strings.ToLower(keyword), "statediagram statediagram-v2") && (direction == "" || isFirst):
		return Diagram{dialect: stateDiagram, header: keyword}, true
	case draft.Among(keyword, "graph flowchart flowchart-elk flowchart-v2"):
		isHeader := draft.Among(strings.ToUpper(direction), "LR RL TB TD BT") || direction == "" && isFirst
		return Diagram{dialect: flowchart, header: header}, isHeader
	case strings.HasPrefix(line, "@startuml"),
		isFence(line) && draft.Among(strings.ToLower(strings.Trim(line, "`~{} ")), "plantuml puml"):
		return Diagram{dialect: plantUML, header: line}, true
	}
	const others = "sequenceDiagram classDiagram erDiagram gantt pie journey gitGraph mindmap timeline"
	return Diagram{dialect: otherMermaid, header: keyword}, isFirst && draft.Among(keyword, others)
}

func isFence(line string) bool {
	return strings.HasPrefix(line, "```") || strings.HasPrefix(line, "~~~") || strings.HasPrefix(line, ":::")
}

// endsDiagram also knows how HTML, Hugo and Jekyll close a block.
func endsDiagram(line string) bool {
	return isFence(line) || strings.HasPrefix(line, "@enduml") ||
		strings.HasPrefix(line, "</") || strings.HasPrefix(line, "{{<") || strings.HasPrefix(line, "{%")
}

// Prose returns text with the statements of its diagrams blanked, so that offsets and lines stay as they are.
func Prose(text string, diagrams []Diagram) string {
	prose := []byte(text)
	for _, g := range diagrams {
		for i := g.From - len(g.header); i < g.To; i++ {
			if prose[i] != '\n' && prose[i] != '`' {
				prose[i] = ' '
			}
		}
	}
	return string(prose)
}

// Check returns what stops the diagram from being read as a finite automaton, if anything does.
func (g Diagram) Check(d *draft.Draft) error {
	text := d.Text[g.From:g.To]
	g.From, g.To = 0, len(text)
	_, err := d.Try(text, g.Read)
	return err
}
