package table

import (
	"cmp"
	"strings"
	"unicode"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

func (r *reader) declareAlphabet() {
	var labels []string
	for _, d := range r.declarations {
		switch d.part {
		case stackPart:
			r.Refuse(d.at, label.Pushdown+" or "+label.Turing, "It has a second alphabet, for a stack or a tape.")
		case tapePart:
			r.Refuse(d.at, label.Turing, "It has a tape.")
		case alphabetPart:
			labels = append(labels, d.values()...)
		case titlePart:
			r.Title = cmp.Or(r.Title, d.value)
		default:
		}
	}
	var symbols []string
	for _, text := range labels {
		if span := label.Range(text); span != nil {
			symbols = append(symbols, span...)
		} else if !label.IsEpsilon(text) {
			symbols = append(symbols, nameOf(text))
		}
	}
	r.Declare(symbols)
}

// applyDeclarations marks the declared states, once all the others are known.
func (r *reader) applyDeclarations() {
	alone := len(r.States) == 0
	starts := 0
	for _, d := range r.declarations {
		if d.part == startPart {
			starts++
		}
	}
	for _, d := range r.declarations {
		r.Tick()
		// Some books have S for the states, and I for the inputs.
		vague := d.part == startPart && len(d.values()) > 1 && draft.Among(r.keyOf(d), "S I")
		switch {
		case vague && starts > 1:
		case d.part == startPart:
			if r.markListed(d, start, alone); vague {
				r.Note(d.at, "%s was read as the set of start states.", automaton.Quote(r.keyOf(d)))
			}
		case d.part == acceptingPart:
			r.markListed(d, accepting, alone)
		}
	}
	r.applyOthers()
}

// keyOf returns what stands before the value on a declaration's line.
func (r *reader) keyOf(d declaration) string {
	line := r.Text[d.at:min(len(r.Text), d.at+longestKey)]
	return strings.Trim(line[:max(0, strings.IndexAny(line, ":="))], decoration)
}

// markListed marks the states that a declaration lists. If alone is set, the text has no others.
func (r *reader) markListed(d declaration, m marks, alone bool) {
	if isNothing(d.value) && !r.states.has(d.value) {
		return
	}
	names := d.values()
	if whole := strings.TrimRight(d.value, ".,; "); r.states.has(whole) && (len(names) == 0 || !r.states.hasAll(names)) {
		names = []string{whole}
	}
	if !alone {
		names = r.dropProse(names, d)
	}
	for _, name := range names {
		if name, _ = unmark(name); name == "" {
			continue
		}
		if alone {
			r.state(name)
		}
		r.mark(r.stranger(name, d.at, "The state %s is not among those that have moves."), m, d.at)
	}
}

// dropProse drops the rest of a sentence, from the first of two plain words in a row that are no states.
func (r *reader) dropProse(names []string, d declaration) []string {
	isProse := func(word string) bool { return !r.states.has(word) && !strings.ContainsFunc(word, unicode.IsNumber) }
	for i := range len(names) - 1 {
		if r.Tick(); isProse(names[i]) && isProse(names[i+1]) && len(names[i]+names[i+1]) > 3 {
			if strings.Contains(d.value, names[i]+" "+names[i+1]) {
				r.Note(d.at, "%s was taken for prose, not for states.", automaton.Quote(strings.Join(names[i:], " ")))
				return names[:i]
			}
			break
		}
	}
	return names
}

// applyOthers takes a set of states under a letter such as A for the accepting ones, if no others are.
func (r *reader) applyOthers() {
	for _, d := range r.declarations {
		r.Tick()
		values := d.values()
		if d.part == otherPart && r.states.hasAll(values) && len(values) > 0 && len(values) < len(r.States) && len(r.keyOf(d)) == 1 && !r.AnyAccepting() {
			r.markListed(d, accepting, false)
			r.Note(d.at, "%s was read as the set of accepting states.", automaton.Quote(r.keyOf(d)))
		}
	}
}
