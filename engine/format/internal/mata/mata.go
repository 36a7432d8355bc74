// Package mata reads the explicit NFAs of the Mata library, and those of VTF, from which its format comes.
//
// A section begins "@NFA-explicit". A line is then "%Key values", or "from symbol to".
package mata

import (
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// Is reports whether the text begins with a section. FAdo's "@NFA" has states after it, and no keys.
func Is(d *draft.Draft) bool {
	for line := range strings.Lines(d.Text) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			kind, variety, _ := strings.Cut(line, "-")
			return draft.Among(kind, "@NFA @DFA @AFA @NFT @NTA") && (variety != "" || strings.Contains(d.Text, "\n%"))
		}
	}
	return false
}

// A line has the words of one, and of any that backslashes join to it.
type line struct {
	words []string
	at    int
}

type reader struct {
	*draft.Draft
	states map[string]int
	// epsilons are the symbols that stand for the empty word.
	epsilons map[string]bool
	// listsStates says that the file lists its states, and symbols are those that it lists.
	listsStates bool
	symbols     map[string]bool
}

// Read reads a section, and asks which if there are several.
func Read(d *draft.Draft) {
	sections := sectionsOf(d)
	descriptions := make([]string, len(sections))
	for i, s := range sections {
		descriptions[i] = "line " + strconv.Itoa(d.Line(s[0].at))
	}
	section := sections[d.Pick(descriptions)]
	r := &reader{Draft: d, states: map[string]int{}, epsilons: map[string]bool{"()": true}}
	r.checkKind(section[0])
	// Keys may stand anywhere. Those that mark states come last, since "!q0" needs all the others.
	var moves, marks []line
	for _, l := range section[1:] {
		switch key := l.words[0]; {
		case key == "%Initial" || key == "%Final":
			marks = append(marks, l)
		case strings.HasPrefix(key, "%"):
			r.readKey(l)
		default:
			moves = append(moves, l)
		}
	}
	for _, l := range moves {
		r.readMove(l)
	}
	r.mark(marks)
}

func sectionsOf(d *draft.Draft) (sections [][]line) {
	at, continues := 0, false
	for text := range strings.Lines(d.Text) {
		trimmed, joins := strings.CutSuffix(strings.TrimSpace(text), `\`)
		switch l := (line{wordsOf(d, trimmed, at), at}); {
		case continues:
			last := sections[len(sections)-1]
			last[len(last)-1].words = append(last[len(last)-1].words, l.words...)
		case l.words == nil:
			joins = false
		case trimmed[0] == '@':
			sections = append(sections, []line{l})
		case sections == nil:
			d.Fail(at, automaton.Syntax, "A file of Mata’s must begin with a line such as “@NFA-explicit”.")
		default:
			sections[len(sections)-1] = append(sections[len(sections)-1], l)
		}
		at, continues = at+len(text), joins
	}
	if sections == nil {
		d.Fail(draft.Nowhere, automaton.Syntax, "The file has only comments.")
	}
	return sections
}

// wordsOf cuts a line at white space outside quotation marks, up to any comment.
func wordsOf(d *draft.Draft, text string, at int) (words []string) {
	for text != "" && (text[0] != '#' || len(words) == 1) { // A "#" in second place is a symbol.
		d.Tick()
		length := strings.IndexAny(text, " \t")
		if length < 0 {
			length = len(text)
		}
		word := text[:length]
		if text[0] == '"' {
			quoted, err := strconv.QuotedPrefix(text)
			if err != nil {
				d.Fail(at, automaton.Syntax, "This quotation never ends, or has an unknown escape in it.")
			}
			word, _ = strconv.Unquote(quoted)
			length = len(quoted)
		}
		words, text = append(words, word), strings.TrimSpace(text[length:])
	}
	return words
}

func (r *reader) checkKind(header line) {
	name := header.words[0]
	evidence := "It begins with " + automaton.Quote(name) + "."
	switch kind, variety, _ := strings.Cut(name, "-"); {
	case kind == "@AFA":
		r.Fail(header.at, automaton.Unsupported,
			"This is an alternating automaton of Mata’s, which Nerode does not read.")
	case kind == "@NFT":
		r.Refuse(header.at, label.Transducer, evidence)
	case kind == "@NTA":
		r.Refuse(header.at, label.Tree, evidence)
	case kind != "@NFA" && kind != "@DFA" || variety != "" && variety != "explicit":
		r.Fail(header.at, automaton.Unsupported,
			"Of Mata’s automata, Nerode reads only “@NFA-explicit”, whose moves read symbols. This is %s.",
			automaton.Quote(name))
	}
}

func (r *reader) readKey(l line) {
	switch key, values := l.words[0], l.words[1:]; key {
	case "%States-enum", "%States":
		for _, name := range values {
			r.state(name, l.at)
		}
		r.listsStates = key == "%States-enum"
	case "%Alphabet-enum", "%Alphabet":
		r.Declare(values)
		r.symbols = draft.Set(r.Alphabet)
	case "%Epsilon":
		for _, symbol := range values {
			r.epsilons[symbol] = symbol != "|"
		}
	case "%Name":
		r.Title = strings.Join(values, " ")
	default:
		// The other schemes say how to tell states from symbols, which here their places do.
		if !strings.HasPrefix(key, "%Alphabet-") && !strings.HasPrefix(key, "%States-") {
			r.Note(l.at, "Nerode does not know the key %s, and left it out.", automaton.Quote(key))
		}
	}
}

func (r *reader) state(name string, at int) int {
	q, ok := r.states[name]
	if !ok {
		if r.listsStates {
			r.Note(at, "%s is not among the states that are listed. It was read as one more.", automaton.Quote(name))
		}
		q = r.Add(name)
		r.states[name] = q
	}
	return q
}

func (r *reader) readMove(l line) {
	if len(l.words) != 3 {
		r.Fail(l.at, automaton.Syntax, "In Mata’s format a move is three words, as in “q0 a q1”. This line has %d.",
			len(l.words))
	}
	t := automaton.Transition{From: r.state(l.words[0], l.at), On: l.words[1], To: r.state(l.words[2], l.at)}
	switch quoted := automaton.Quote(t.On); {
	case r.epsilons[t.On]:
		t.On = automaton.Epsilon
	case label.IsEpsilon(t.On):
		const doubt = "The file has no “%%Epsilon” for %s, so to Mata it is a symbol."
		if r.Ask(draft.Lookalikes.Preferring("epsilon"), l.at, doubt, quoted) == "epsilon" {
			t.On = automaton.Epsilon
		}
	case len(t.On) > 1 && strings.ContainsAny(t.On, "&|!([@"):
		r.Note(l.at, "%s may be a formula, but was read as one symbol.", quoted)
	case r.symbols != nil && !r.symbols[t.On]:
		r.Note(l.at, "%s is not in the alphabet that is listed.", quoted)
	}
	r.Move(t)
}

// mark reads the start and accepting states. They are a list, or a formula: "p | q", or "!p & !q" for all others.
func (r *reader) mark(lines []line) {
	r.Alphabet = slices.DeleteFunc(r.Alphabet, func(symbol string) bool { return r.epsilons[symbol] })
	negated := map[string]bool{} // by key
	for _, l := range lines {
		set := func(q int) {
			s := &r.States[q]
			s.Start, s.Accepting = s.Start || l.words[0] == "%Initial", s.Accepting || l.words[0] == "%Final"
		}
		listed, excluded := r.formula(l)
		if key := l.words[0]; excluded != nil {
			if negated[key] {
				r.Fail(l.at, automaton.Unsupported, "This is a second formula for %s. Nerode reads only one.", key)
			}
			negated[key] = true
		}
		for _, q := range listed {
			set(q)
		}
		for q := 0; excluded != nil && q < len(r.States); q++ {
			if r.Tick(); !excluded[q] {
				set(q)
			}
		}
	}
}

// formula returns the states that a line lists. If it means all states but some, it returns those as excluded.
func (r *reader) formula(l line) (listed []int, excluded map[int]bool) {
	var and, or bool
	for _, word := range l.words[1:] {
		terms := []string{word}
		if _, known := r.states[word]; !known {
			and, or = and || strings.Contains(word, "&"), or || strings.Contains(word, "|")
			terms = strings.FieldsFunc(word, func(c rune) bool { return strings.ContainsRune("&|()", c) })
		}
		for _, term := range terms {
			name, negated := strings.CutPrefix(term, "!")
			if (negated || term == `\true`) && excluded == nil {
				excluded = map[int]bool{}
			}
			if negated {
				excluded[r.state(name, l.at)] = true
			} else if term != `\true` && term != `\false` {
				listed = append(listed, r.state(name, l.at))
			}
		}
	}
	if excluded == nil && and || excluded != nil && (or || listed != nil) {
		r.Fail(l.at, automaton.Unsupported,
			"Nerode cannot read this formula of Mata’s. List the states, as in “q1 q2”.")
	}
	return listed, excluded
}
