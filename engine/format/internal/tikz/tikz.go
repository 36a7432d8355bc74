// Package tikz reads automata from TikZ pictures: those of the automata
// library, those made of plain nodes, and the bare circles and arcs that FSM
// Designer exports.
//
// It does not run TeX. It writes out macros, loops and styles, follows each
// path, and notes any command that it had to pass over, since that may have
// drawn an arrow.
package tikz

import (
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
	"nerode/engine/format/internal/tex"
)

// Is reports whether the text holds a picture, or statements that were copied out of one.
func Is(d *draft.Draft) bool {
	has := func(part string) bool { return strings.Contains(d.Text, part) }
	return !d.IsJSON() && (has(`\begin{tikzpicture}`) || has(`\node`) && has("state"))
}

// A document is what the pictures of a file share.
type document struct {
	*draft.Draft
	macros *tex.Macros
	styles map[string]string
	// work counts the bytes of styles that have been applied.
	work int
}

// Read reads a picture, and asks which if several hold automata. It reports false if none does.
func Read(d *draft.Draft) bool {
	doc := &document{Draft: d, macros: tex.NewMacros(d), styles: map[string]string{}}
	pictures := doc.pictures(tex.Uncomment(d.Text))
	if len(pictures) == 0 {
		return false
	}
	descriptions := make([]string, len(pictures))
	for i, p := range pictures {
		descriptions[i] = p.describe()
	}
	pictures[d.Pick(descriptions)].read()
	return true
}

// pictures returns those that have states, or that cannot be told not to.
func (doc *document) pictures(source string) (found []*picture) {
	var (
		defaults   = newStyle()
		unreadable []*picture
		from       int
	)
	for e := range tex.Environments(source, "tikzpicture") {
		doc.readDefinitions(source[from:e.At], &defaults)
		p := doc.parse(e, defaults)
		p.alphabet = alphabetIn(doc.Text[from : e.At+len(e.Body)])
		p.kind = kindIn(doc.Text[from : e.At+len(e.Body)])
		if from = e.At + len(e.Body); p.states > 0 || p.alphabet != nil {
			found = append(found, p)
		} else if p.source.Endless || p.unread.text != "" && strings.Contains(e.Body, "state") {
			unreadable = []*picture{p}
		}
	}
	if found == nil && unreadable == nil && strings.Contains(source[from:], `\node`) {
		if p := doc.parse(tex.Environment{Body: source[from:], At: from, Closed: true}, defaults); p.states > 0 {
			return []*picture{p}
		}
	}
	if found == nil {
		return unreadable
	}
	return found
}

// readDefinitions keeps the macros and styles that are defined between pictures.
func (doc *document) readDefinitions(source string, defaults *style) {
	doc.macros.Learn(source)
	sheet := &styler{document: doc, local: doc.styles}
	for more := true; more; {
		doc.Tick()
		if _, source, more = strings.Cut(source, `\tikz`); more {
			name := tex.Command(source)
			source = sheet.setting("tikz"+name, source[len(name):], defaults)
		}
	}
}

// alphabetIn returns the symbols of the comment that Nerode writes, or nil if source has none.
func alphabetIn(source string) []string {
	_, rest, found := strings.Cut(source, "% "+label.Alphabet(nil))
	line, _, _ := strings.Cut(rest, "\n")
	if !found {
		return nil
	}
	if line == "" {
		return []string{}
	}
	return label.ParseAlphabet(label.Alphabet(nil) + line)
}

func (p *picture) describe() string {
	count := strconv.Itoa(p.states) + " states"
	if p.states == 1 {
		count = "1 state"
	}
	return count + ", line " + strconv.Itoa(p.Line(p.at))
}

// read puts the picture's automaton into the draft.
func (p *picture) read() {
	if p.source.Endless {
		p.Fail(p.at, automaton.Limit, "The macros and loops of this picture expand too far.")
	}
	if p.unread.text != "" && p.states == 0 {
		p.Fail(p.unread.at, automaton.Unsupported, "Nerode does not read TikZ’s %s. Write each state as a \\node.",
			automaton.Quote(p.unread.text))
	}
	if p.fault.text != "" {
		p.Fail(p.fault.at, automaton.Syntax, "%s", p.fault.text)
	}
	for _, r := range p.skipped {
		p.Note(r.at, "Nerode does not run TeX, and passed over %s. Check that no state or arrow is missing.",
			automaton.Quote(r.text))
	}
	if p.kind != automaton.Acceptor {
		p.Become(p.kind, p.at, "It has outputs.")
	}
	p.Declare(p.alphabet)
	p.addStates()
	p.findRings()
	arrows := p.arrows()
	p.refuseGraph(arrows)
	if p.alphabet == nil && !p.IsMachine() && !p.AnyAccepting() {
		label.TakeOutputs(p.Draft)
	}
	label.Apply(p.Draft, arrows)
}
