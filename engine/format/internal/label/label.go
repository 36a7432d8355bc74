// Package label reads what people write on an arrow, in the formats that leave
// it to them: DOT, TikZ, FSM Designer, the head of a table, a list of moves.
//
// There "a,b" is a choice and "ab" one symbol. What else a label may mean
// shows only beside the others: one "a/b" is an odd symbol, but on every arrow
// it makes a Mealy machine. So a reader gathers all its arrows for [Apply].
package label

import (
	"slices"
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
)

// An Arrow is a move whose On is still a label, with its offset in the file.
type Arrow struct {
	automaton.Transition
	At int
}

// IsEpsilon reports whether text can only be a sign for the empty word.
func IsEpsilon(text string) bool {
	return automaton.IsEpsilon(text) ||
		draft.Among(text, `ɛ 𝜀 𝜖 𝛆 𝜆 <eps> <epsilon> @0@ Eps EPS Epsilon EPSILON Lambda \eps \e "" ''`)
}

// IsStart reports whether text is what people write on the start arrow, or call its tail.
func IsStart(text string) bool {
	return draft.Among(strings.Trim(strings.ToLower(text), "_0: "),
		"start init initial begin entry fake inicio início début anfang null nowhere")
}

// isWildcard reports whether text stands for many symbols, however it is capitalised.
func isWildcard(text string) bool {
	return draft.Among(text, "Σ ∑") || draft.Among(strings.ToLower(text), "any anything") || isRest(text)
}

// isRest reports whether text stands for the symbols that a state's other arrows do not read.
func isRest(text string) bool {
	return draft.Among(strings.ToLower(text),
		"else other others otherwise otro otros outro outros autre autres sonst 其他")
}

// A meaning is what one label stands for.
type meaning struct {
	symbols     []string
	words       [][]string
	expressions []*automaton.Automaton
	// wildcard stands for the whole alphabet without the exceptions or, if
	// rest is set, without what the state's other arrows read.
	wildcard, rest bool
	exceptions     []string
}

type reader struct {
	*draft.Draft
	declared map[string]bool
	pieces   map[string]bool // the pieces of all labels
	// onlySymbols allows a label only to list symbols, as at the head of a column.
	onlySymbols bool
	// hasExpressions says that some label is a regular expression, so that "ab" on another is likely a and then b.
	hasExpressions bool
	// onlyBits says that every label is made of 0, 1 and X.
	onlyBits bool
}

// Apply adds the moves that the arrows stand for. Symbols that are in d's alphabet
// already are beyond doubt. The start and accepting states must have been marked.
func Apply(d *draft.Draft, arrows []Arrow) {
	r := &reader{Draft: d, declared: draft.Set(d.Alphabet), pieces: draft.Set(d.Alphabet)}
	if !d.IsMachine() {
		r.findOtherMachine(arrows)
	}
	if d.IsMachine() {
		addMachineMoves(d, arrows)
		return
	}
	for _, a := range arrows {
		r.collectPieces(a.On)
	}
	r.findExpressions(arrows)
	r.onlyBits = !slices.ContainsFunc(arrows, func(a Arrow) bool { return strings.Trim(a.On, "01X, \n") != "" })
	meanings := map[string]*meaning{}
	var wildcards []Arrow
	for _, a := range arrows {
		m := meanings[a.On]
		if m == nil || a.On == "" {
			m = r.interpret(a)
			meanings[a.On] = m
		}
		m.add(d, a.Transition)
		if m.wildcard {
			wildcards = append(wildcards, a)
		}
	}
	r.fillWildcards(wildcards, meanings)
}

// Columns returns the symbols that each of a table's headings lists. None may be empty.
func Columns(d *draft.Draft, headings []string, at int) [][]string {
	r := &reader{Draft: d, declared: draft.Set(d.Alphabet), pieces: map[string]bool{}, onlySymbols: true}
	for _, heading := range headings {
		r.collectPieces(heading)
	}
	columns := make([][]string, len(headings))
	for i, heading := range headings {
		columns[i] = []string{heading}
		if len(Pieces(heading)) > 0 {
			columns[i] = r.interpret(Arrow{automaton.Transition{On: heading}, at}).symbols
		}
	}
	return columns
}

func (r *reader) collectPieces(label string) {
	for _, piece := range Pieces(label) {
		r.Tick()
		r.pieces[piece] = true
	}
}

func (m *meaning) add(d *draft.Draft, t automaton.Transition) {
	for _, t.On = range m.symbols {
		d.Move(t)
	}
	for _, word := range m.words {
		d.Spell(t, word)
	}
	for _, e := range m.expressions {
		Splice(d, t, e)
	}
}

func (r *reader) fillWildcards(arrows []Arrow, meanings map[string]*meaning) {
	if len(arrows) == 0 {
		return
	}
	alphabet := r.Symbols()
	if len(alphabet) == 0 {
		alphabet = []string{"Σ"} // or the arrows would vanish
	}
	r.Expect(len(arrows) * len(alphabet))
	taken := map[automaton.Transition]bool{}
	for _, t := range r.Transitions {
		r.Tick()
		taken[automaton.Transition{From: t.From, On: t.On}] = true
	}
	for _, a := range arrows {
		m := meanings[a.On]
		except := draft.Set(m.exceptions)
		for _, a.On = range alphabet {
			r.Tick()
			if !except[a.On] && !(m.rest && taken[automaton.Transition{From: a.From, On: a.On}]) {
				r.Move(a.Transition)
			}
		}
	}
}

// Pieces returns the alternatives of a label.
func Pieces(label string) []string {
	if label = strings.TrimSpace(label); IsWord(label) {
		return []string{label}
	}
	if inner, ok := Unwrap(label, "{}"); ok && strings.Trim(inner, ", ") != "" {
		label = inner
	}
	if label == "," || label == "','" {
		return []string{","}
	}
	label = strings.Replace(label, ", or ", ", ", 1)
	var all []string
	for _, line := range Split(label, "\n") {
		parts := Split(line, ",")
		for i, part := range parts {
			// A comma at either end is a slip, but two in a row list the comma itself.
			if part != "" {
				all = append(all, part)
			} else if i > 0 && parts[i-1] == "" {
				all = append(all, ",")
			}
		}
	}
	return joinDots(all)
}

// joinDots makes one piece of "0, …, 9" and of "a, b, …, z".
func joinDots(all []string) []string {
	var joined []string
	for i := 0; i < len(all); i++ {
		n := len(joined)
		isDotsBetween := n > 0 && i+1 < len(all) && draft.Among(all[i], "… ... ..")
		if isDotsBetween && Range(joined[n-1]+"…"+all[i+1]) != nil {
			i++
			joined[n-1] += "…" + all[i]
			continue
		}
		joined = append(joined, all[i])
	}
	return joined
}

func (r *reader) interpret(a Arrow) *meaning {
	m := &meaning{}
	all := Pieces(a.On)
	if len(all) == 0 {
		from, to := automaton.Quote(r.States[a.From].Name), automaton.Quote(r.States[a.To].Name)
		if r.Ask(draft.Unlabelled, a.At, "The arrow from %s to %s has no label.", from, to) == "epsilon" {
			m.symbols = []string{automaton.Epsilon}
		}
	}
	for _, piece := range all {
		r.Tick()
		if symbol, quoted := Unquote(piece); quoted || r.declared[piece] && !IsEpsilon(piece) {
			m.symbols = append(m.symbols, symbol)
		} else if !r.readSet(m, piece, a.At) {
			r.readSymbol(m, piece, a.At)
		}
	}
	return m
}

// readSet reads a piece that stands for several symbols or words, and reports whether it is one.
func (r *reader) readSet(m *meaning, piece string, at int) bool {
	quoted := automaton.Quote(piece)
	if symbols := Range(piece); symbols != nil {
		if r.Ask(draft.Ranges, at, "The label %s looks like a range.", quoted) != "range" {
			symbols = []string{piece}
		}
		m.symbols = append(m.symbols, symbols...)
	} else if exceptions, ok := complement(piece); ok && !r.onlySymbols {
		if r.Ask(draft.Wildcards, at, "The label %s needs an alphabet.", quoted) != "alphabet" {
			m.symbols = append(m.symbols, piece)
			return true
		}
		m.wildcard, m.rest, m.exceptions = true, isRest(piece), exceptions
		r.Declare(exceptions)
	} else if options := alternatives(piece); options != nil && !r.isUnionOfWords(piece) {
		if r.Ask(draft.Separators, at, "The label %s seems to list several symbols.", quoted) != "alternatives" {
			options = []string{piece}
		}
		for _, option := range options {
			m.symbols = append(m.symbols, orEpsilon(option))
		}
	} else if e := Expression(r.Draft, piece); e != nil && !r.onlySymbols {
		if r.Ask(draft.Expressions, at, "The label %s is more than a symbol.", quoted) != "expression" {
			m.symbols = append(m.symbols, piece)
			return true
		}
		m.expressions = append(m.expressions, e)
	} else {
		return false
	}
	return true
}

func orEpsilon(text string) string {
	if IsEpsilon(text) {
		return automaton.Epsilon
	}
	return text
}

func (r *reader) readSymbol(m *meaning, piece string, at int) {
	quoted := automaton.Quote(piece)
	switch inner := unwrapped(piece); {
	case IsEpsilon(piece):
		piece = automaton.Epsilon
	case inner != piece:
		if r.Ask(draft.Wrappers, at, "The label %s seems to stand for %s.", quoted, automaton.Quote(inner)) == "inner" {
			piece = orEpsilon(inner)
		}
	case piece == "∅" && r.hasExpressions: // As an expression, it reads no word at all.
		return
	case r.onlyBits && strings.Contains(piece, "X"):
		r.Note(at, "In the label %s, X may be a wildcard for 0 or 1, as in MONA. It was read as an ordinary symbol.",
			quoted)
	case r.isCondition(piece):
		piece = oneLine(piece)
		r.Note(at, "The label %s looks like a condition, a formula that several symbols can satisfy. "+
			"It was read as one symbol, so the language may not be the one that is meant.", automaton.Quote(piece))
	case piece == "∅":
		r.Note(at, "The label %s may mean that there is no move, but was read as a symbol.", quoted)
	case draft.Among(piece, "∈ є Є Ɛ ℇ Îµ Î» Ïµ u03b5 u03B5"): // its lookalikes, and what a wrong encoding makes of it
		const doubt = "The label %s seems to be meant for ε."
		if r.Ask(draft.Lookalikes.Preferring("epsilon"), at, doubt, quoted) == "epsilon" {
			piece = automaton.Epsilon
		}
	case r.mayBeEpsilon(piece):
		if r.Ask(draft.Lookalikes, at, "Some people write %s for the empty word.", quoted) == "epsilon" {
			piece = automaton.Epsilon
		}
	case !r.onlySymbols && r.mayBeWord(piece):
		question := draft.Words
		if r.hasExpressions {
			question = question.Preferring("sequence")
		}
		switch r.Ask(question, at, "The label %s is made of other symbols.", quoted) {
		case "sequence":
			m.words = append(m.words, strings.Split(piece, ""))
			return
		case "alternatives":
			m.symbols = append(m.symbols, strings.Split(piece, "")...)
			return
		}
	case utf8.RuneCountInString(piece) > 1 && strings.ContainsAny(piece, "/\\|:;→*+^[!¬&∈\n "):
		piece = oneLine(piece)
		r.Note(at, "The label %s may mean more, but was read as one symbol.", automaton.Quote(piece))
	}
	m.symbols = append(m.symbols, piece)
}

// unwrapped returns the symbol in 'a', "a" or `a', or in a:a as OpenFst draws it, and otherwise the piece itself.
func unwrapped(piece string) string {
	if in, out, found := strings.Cut(piece, ":"); found && in == out && in != "" {
		return in
	}
	for _, pair := range [...][2]string{{"``", "''"}, {"`", "'"}, {"'", "'"}, {`"`, `"`}, {"“", "”"}} {
		inner, opened := strings.CutPrefix(piece, pair[0])
		inner, closed := strings.CutSuffix(inner, pair[1])
		if opened && closed && inner != "" && !strings.Contains(inner, pair[1]) {
			return inner
		}
	}
	return piece
}

// mayBeEpsilon reports whether a piece is a stand-in for ε that is out of place as a symbol, like e beside 0 and 1.
func (r *reader) mayBeEpsilon(piece string) bool {
	if r.pieces["ε"] || r.pieces["λ"] {
		return false
	}
	has := r.pieces
	isBinary := has["0"] && !has["2"]
	switch piece {
	case "e": // Beside d or f it is just the next letter.
		return !has["d"] && !has["f"] && (len(has) <= 2 || has["a"] && has["b"] || isBinary)
	case "E":
		return !has["D"] && !has["F"] && !has["e"] && (has["a"] || isBinary)
	}
	return draft.Among(piece, "€ Ε ξ ^ & # $ _ ~ empty null nil None none") && len(r.pieces) <= fewSymbols ||
		len(piece) > 2 && piece[0] == '\\' && IsWord(piece[1:])
}

// fewSymbols is the most in an exercise's alphabet. In a larger one, such as a lexer's, # is a usual symbol.
const fewSymbols = 5

func (r *reader) mayBeWord(piece string) bool {
	characters := strings.Split(piece, "")
	// Among the symbols 0 to 12, "10" is a number.
	number := strings.Trim(piece, "0123456789") == "" && r.pieces["9"]
	if len(characters) < 2 || number {
		return false
	}
	return r.hasExpressions && IsWord(piece) && len(characters) <= longestBareWord ||
		!slices.ContainsFunc(characters, func(c string) bool { return !r.pieces[c] })
}
