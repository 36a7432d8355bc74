// Package tuple reads a five-tuple that is written as data: in JSON, in YAML,
// as Python's literals, or as a call of a library such as automata-lib.
//
// All of these are parsed to one tree of values, and nothing is evaluated. The
// parts are then found by their usual names. Every course has its own layout
// for δ, so each layout is turned into triples, and the declared states and
// symbols decide which of the three is which.
package tuple

import (
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A part is one of the five, or what else a field may hold.
type part int

const (
	unknown part = iota
	states
	alphabet
	moves
	start
	accepting
	epsilonMoves
	epsilonSign
	title
	harmless // it says nothing about the language
	outputs
	otherMachine
)

// partOf returns the part that a field holds.
func partOf(key, v *value) part {
	if key.kind != scalar {
		return unknown
	}
	words := label.Words(key.text)
	joined := strings.Join(words, "")
	has := func(list string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return draft.Among(word, list) })
	}
	isMoves := strings.Contains(joined, "transi") || strings.HasPrefix(joined, "delta") ||
		draft.Among(joined, "δ edges links rules moves arcs trans tfunc tf table übergänge")
	switch marks := label.MarksOf(key.text); {
	case has("stack tape blank pila pilha"):
		return otherMachine
	case has("output outputs"):
		return outputs
	case has("test tests example examples strings words count num number n"):
		return harmless
	case has("epsilon eps lambda ε"):
		return when(isMoves, epsilonMoves, epsilonSign)
	case isMoves, draft.Among(key.text, "f d t T") && v.kind == mapping:
		return moves
	case draft.Among(strings.ToLower(key.text), "q0 q_0 s0 s_0 q₀ s i") && v.kind != mapping && len(v.items) < 2:
		return start
	case marks.Start && v.kind != mapping:
		return start
	case marks.Accepting || draft.Among(joined, "endstates f z favorablestates goalstates"):
		return accepting
	case draft.Among(joined, "states state q k allstates stateset setofstates statelist nodes vertices estados "+
		"zustände zustaende états etats stati"):
		return states
	case has("alphabet alphabets sigma σ letters symbols alfabeto simbolos símbolos") ||
		draft.Among(joined, "inputs e inputsymbols") && v.isSequence():
		return alphabet
	case draft.Among(joined, "name title") && v.kind == scalar:
		return title
	case has("type kind description comment id version author regex language partial deterministic"):
		return harmless
	}
	return unknown
}

func when[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}

// Is reports whether the text is a five-tuple as data. One that is typed as in a textbook, "Q = {q0, q1}", is not.
func Is(d *draft.Draft) bool {
	if !d.IsJSON() {
		return isProgram(d) || isYAML(d)
	}
	// The JSON that Nerode writes is held to stricter rules, so that a broken file is named as that.
	isNerode := strings.HasPrefix(strings.TrimLeft(d.Text, "{ \t\n'\"“"), "nerode") || d.HasKey("nerodeExercise")
	return !isNerode && (hasMovesLiteral(d) || d.HasKey("states") || hasStartKey(d.Text))
}

func hasStartKey(text string) bool {
	lower := strings.ToLower(text)
	return strings.Contains(lower, `"start`) || strings.Contains(lower, `"initial`)
}

func isProgram(d *draft.Draft) bool {
	if strings.Contains(d.Text, "```") && draft.HasMarkdownTable(d.Text) {
		return false // These are notes, and their table is read.
	}
	return strings.Contains(d.Text, "from automata.") || hasMovesLiteral(d) || hasConstructor(d.Text)
}

// hasConstructor reports whether text has a call such as `DFA({"q0"}, …`.
func hasConstructor(text string) bool {
	_, arguments, found := strings.Cut(text, "FA(")
	return found && beginsAsLiteral(arguments)
}

// hasMovesLiteral reports whether text gives the name of δ something like `{"q0": …` or `[("q0", …`.
func hasMovesLiteral(d *draft.Draft) bool {
	const longestName = 40
	text := when(d.IsJSON(), d.Text, firstPages(d))
	for at := 0; ; at++ {
		d.Tick()
		next := strings.IndexAny(text[at:], "=:")
		if next < 0 {
			return false
		}
		if at += next; beginsAsLiteral(text[at+1:]) {
			name := strings.TrimRight(text[max(0, at-longestName):at], ` "'`)
			name = name[strings.LastIndexAny(name, " \t\n\"'{(,")+1:]
			if partOf(&value{kind: scalar, text: name}, &value{kind: mapping}) == moves {
				return true
			}
		}
	}
}

// beginsAsLiteral reports whether text opens brackets, and goes on as only a programming language does.
func beginsAsLiteral(text string) bool {
	const enough = 200
	text = strings.TrimLeft(text[:min(len(text), enough)], " \t\n")
	if strings.IndexAny(text, "{[") != 0 {
		return false
	}
	inner := strings.TrimLeft(text, "{[( \t\n")
	if strings.HasPrefix(inner, "#") || strings.HasPrefix(inner, "//") {
		_, inner, _ = strings.Cut(inner, "\n")
		inner = strings.TrimLeft(inner, "{[( \t\n")
	}
	word, after, _ := strings.Cut(inner, ":")
	_, afterNumber, _ := strings.Cut(inner, ",")
	startsWithQuote := func(s string) bool { return strings.IndexAny(strings.TrimSpace(s), `"'`) == 0 }
	return startsWithQuote(inner) || startsWithQuote(afterNumber) ||
		label.IsWord(word) && strings.IndexAny(strings.TrimSpace(after), `{['"`) == 0
}

// isYAML reports whether the text is YAML whose δ has a structure. Lines such as "- q0 a q1" are typed text.
func isYAML(d *draft.Draft) bool {
	if !hasMovesKey(d) {
		return false
	}
	var structured bool
	_, err := d.Try(d.Text, func(trial *draft.Draft) {
		for _, v := range search(trial, parseYAML(trial), map[*value]bool{}, nil) {
			for key, field := range v.entries() {
				if partOf(key, field) == moves && slices.ContainsFunc(field.items, (*value).isContainer) {
					structured = structured || !hasProse(field)
				}
			}
		}
	})
	// An anchor, as in "q0: &row", is beyond the parser, but is a sure sign of YAML.
	_, afterAnchor, _ := strings.Cut(d.Text, ": &")
	return err == nil && structured || err != nil && afterAnchor != "" && label.IsWord(afterAnchor[:1])
}

// hasProse reports whether δ is the nested bullets of someone's notes, "- From q0:" above "- On 0 → q1".
func hasProse(v *value) bool {
	isPhrase := func(v *value) bool {
		first, _, hasSpace := strings.Cut(strings.ToLower(v.text), " ")
		return hasSpace && draft.Among(first, "from state on input") || strings.Contains(v.text, "→")
	}
	isBullet := func(item *value) bool { // a phrase, or one with a colon in it
		isPair := item.kind == mapping && len(item.items) == 2
		return isPhrase(item) || isPair && slices.ContainsFunc(item.items, isPhrase)
	}
	return v.kind == list && slices.ContainsFunc(v.items, isBullet) || slices.ContainsFunc(v.items, hasProse)
}

// firstPages returns as much of the text as is searched for a sign of δ, so that a whole book is given up quickly.
func firstPages(d *draft.Draft) string { return d.Text[:min(len(d.Text), 1<<20)] }

// hasMovesKey reports whether a line near the top is just the name of δ and a colon.
func hasMovesKey(d *draft.Draft) bool {
	for line := range strings.Lines(firstPages(d)) {
		d.Tick()
		key, found := strings.CutSuffix(strings.TrimSpace(line), ":")
		if found && partOf(&value{kind: scalar, text: key}, &value{kind: mapping}) == moves {
			return true
		}
	}
	return false
}

// Read reads a five-tuple, and asks which if there are several.
func Read(d *draft.Draft) {
	var g program
	if !d.IsJSON() && (isYAML(d) || !isProgram(d) && hasMovesKey(d)) {
		g = program{statements: []*value{parseYAML(d)}, names: []*value{{}}}
	} else {
		g = newParser(d).program()
	}
	found := g.automata(d)
	if found == nil {
		for _, v := range g.statements {
			refuseByName(d, v)
		}
		d.Fail(draft.Nowhere, automaton.Unsupported, "Nerode finds no automaton in this data, and runs no code. %s",
			example)
	}
	descriptions := make([]string, len(found))
	for i, v := range found {
		descriptions[i] = "line " + strconv.Itoa(d.Line(int(v.at)))
	}
	r := &reader{Draft: d, index: map[string]int{}, sorted: map[string]int{}}
	r.read(found[d.Pick(descriptions)])
	g.noteCode(d)
}

const example = `This form works: {"states": ["p", "q"], "alphabet": ["a"], ` +
	`"transitions": {"p": {"a": "q"}}, "start": "p", "accepting": ["q"]}`

type reader struct {
	*draft.Draft
	parts [otherMachine + 1]*value
	// index finds a state by its name. sorted finds one such as ["q1", "q0"] with its members in any order.
	index, sorted map[string]int
	// declared counts the states that the file lists.
	declared int
	symbols  map[string]bool
	triples  []triple
	// nameBytes counts the lengths of the names in all triples.
	nameBytes int
	// fieldsAreNamed says that the moves are objects, so that the order of their parts is beyond doubt.
	fieldsAreNamed bool
}

func (r *reader) read(tuple *value) {
	r.findParts(tuple)
	r.readAlphabet()
	r.readStates()
	if v := r.parts[moves]; v != nil {
		r.readMoves(v)
	} else if r.triples == nil {
		r.Fail(int(tuple.at), automaton.Unsupported, "Nerode finds no transitions in this data. %s", example)
	}
	r.refuseOutputs()
	r.orient()
	for from, to := range r.parts[epsilonMoves].orEmpty().entries() {
		r.add(triple{from, &value{at: from.at}, to})
	}
	arrows := r.arrows()
	r.mark(r.parts[start], func(s *automaton.State) { s.Start = true })
	r.mark(r.parts[accepting], func(s *automaton.State) { s.Accepting = true })
	label.Apply(r.Draft, arrows)
}

// orEmpty returns v, or null for a part that is missing.
func (v *value) orEmpty() *value { return when(v != nil, v, &value{}) }

func (r *reader) findParts(tuple *value) {
	refuseByName(r.Draft, tuple)
	if tuple.kind != mapping {
		copy(r.parts[states:], tuple.items) // The parts are declared in the textbook's order.
		r.checkLiteral(tuple.items...)
		return
	}
	var rows *value
	if statesAreFields(tuple) {
		rows = &value{kind: mapping, at: tuple.at}
	}
	for key, v := range tuple.entries() {
		switch p := partOf(key, v); {
		case rows != nil && v.kind == mapping:
			r.checkLiteral(v)
			rows.add(key, v)
			r.parts[moves] = rows
		case p == otherMachine:
			refuseByName(r.Draft, key)
		case p == outputs:
			r.parts[outputs] = v
		case p == harmless && draft.Among(key.text, "type kind"):
			refuseByName(r.Draft, v)
		case p == harmless:
		case p == title:
			r.Title = v.text
		case p == unknown || r.parts[p] != nil || p == epsilonMoves && v.kind != mapping:
			r.noteField(key)
		default:
			r.checkLiteral(v)
			r.parts[p] = v
		}
	}
}

func (r *reader) noteField(key *value) {
	r.Note(int(key.at), "Nerode does not know the field %s, and left it out.", automaton.Quote(key.text))
}

// checkLiteral stops the reader at any code among some values.
func (r *reader) checkLiteral(values ...*value) {
	for _, v := range values {
		r.Tick()
		if isCall := v.kind == mapping && v.text != "" && !strings.HasSuffix(v.text, "dict"); isCall || v.kind == code {
			r.Fail(int(v.at), automaton.Unsupported,
				"A part of the automaton is not written out here, and Nerode runs no code. Give its value in full.")
		}
		r.checkLiteral(v.items...)
	}
}

func (r *reader) readAlphabet() {
	v := r.parts[alphabet].orEmpty()
	members := v.members()
	if v.kind == scalar { // "ab" or "a, b"
		members = nil
		for _, s := range when(strings.ContainsAny(v.text, ", "), pieces(v.text), strings.Split(v.text, "")) {
			members = append(members, v.part(s))
		}
	}
	r.symbols = map[string]bool{}
	for _, m := range members {
		if m.isContainer() && len(m.items) > 0 {
			r.Fail(int(m.at), automaton.Unsupported, "The alphabet must be a list of symbols. %s", example)
		}
		r.symbols[m.text] = true
	}
	var symbols []string
	for _, m := range members {
		symbols = append(symbols, r.symbolOf(m))
	}
	r.Declare(symbols)
}

// pieces cuts a list that is written as one string, such as "q0, q1" or "{q0 q1}".
func pieces(text string) []string {
	text, _ = label.Unwrap(strings.TrimSpace(text), "{}")
	return slices.DeleteFunc(label.Split(text, ", "), func(piece string) bool { return piece == "" })
}

// symbolOf returns the symbol that a value names. Programs often spell ε as a sign that their alphabet lacks.
func (r *reader) symbolOf(v *value) string {
	const fewSymbols = 4
	sign := r.parts[epsilonSign]
	if v.kind == none || label.IsEpsilon(v.text) || sign != nil && v.text == sign.text {
		return automaton.Epsilon
	}
	question, quoted := draft.Lookalikes, automaton.Quote(v.text)
	switch {
	case len(r.symbols) == 0 || !draft.Among(v.text, "$ & # e E _ ~ ^ - @ € ∈"):
	case !r.symbols[v.text]:
		const doubt = "%s is not in the alphabet, and some programs write it for the empty word."
		if r.Ask(question.Preferring("epsilon"), int(v.at), doubt, quoted) == "epsilon" {
			return automaton.Epsilon
		}
	case len(r.symbols) <= fewSymbols && draft.Among(v.text, "$ & # e E"):
		if r.Ask(question, int(v.at), "Some people write %s for the empty word.", quoted) == "epsilon" {
			return automaton.Epsilon
		}
	}
	return v.text
}
