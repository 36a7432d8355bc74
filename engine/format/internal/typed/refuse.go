package typed

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A refusal says that some lines are not a finite automaton.
type refusal struct {
	at int
	// machine is what they are instead, if that has a name.
	machine, cause string
}

// The forms that a refusal shows.
const (
	listForm  = "A form that works has a line for each part: “start: q0”, “final: q1”, “q0 a q1”, “q1 b q0”."
	tableForm = "A form that works has a line of symbols, “State a b”, " +
		"and then a row for each state: “→q0 q1 q0”, “*q1 q1 q0”."
	bothForms = "Forms that work are the lines “start: q0”, “final: q1”, “q0 a q1”, " +
		"and the table “State a b”, “→q0 q1 q0”, “*q1 q1 q0”."
)

func (r *reader) refuse(f *refusal) {
	if f.machine != "" {
		r.Refuse(f.at, f.machine, f.cause)
	}
	r.Fail(f.at, automaton.Unsupported, "%s", f.cause)
}

// withoutMoves returns an account of a text that has only facts. It refuses any other in which no automaton was found.
func (r *reader) withoutMoves(accounts []*account) *account {
	for _, a := range accounts {
		if a.refusal != nil {
			r.refuse(a.refusal)
		}
	}
	left := slices.DeleteFunc(slices.Clone(r.lines), func(l *line) bool { return l.use != unread })
	for i, l := range left {
		// One arrow among prose does not make it a graph.
		if f := r.machineOfLine(l); f != nil && (i < 3 || f.machine != label.Graph && f.machine != label.Grammar) {
			r.refuse(f)
		}
	}
	isNumbers := func(l *line) bool { return !strings.ContainsFunc(l.text, unicode.IsLetter) }
	namesState := func(l *line) bool {
		return slices.ContainsFunc(wordsOf(l.text), func(w string) bool { return r.declared[w] })
	}
	switch i := slices.IndexFunc(left, namesState); {
	case r.declares(startPart) && i >= 0:
		return &account{fault: &doubt{left[i].at, notAMove, []string{left[i].text}}}
	case r.declares(startPart) && len(left) < 10:
		return &account{}
	case len(left) > 2 && 2*count(left, isNumbers) > len(left):
		r.Fail(left[0].at, automaton.Syntax,
			"These lines of numbers do not say which are counts, states or symbols. %s", listForm)
	}
	r.refuseUnknown()
	return nil
}

func (r *reader) refuseUnknown() {
	r.Fail(draft.Nowhere, automaton.Syntax, "This is not an automaton in any format that Nerode reads: "+
		"no line is a move, and no table’s cells name its rows. %s", bothForms)
}

// refuseLongProse spares a very long text being read to its end,
// if its first pages are words with no automaton among them.
func refuseLongProse(d *draft.Draft) {
	const longText, firstPages = 1 << 20, 128 << 10
	if len(d.Text) < longText {
		return
	}
	pages := strings.ToValidUTF8(d.Text[:firstPages], "")
	words := wordsOf(pages)
	// A long table may name no row of its own on its first pages, but its names have numbers in them.
	if 4*count(words, func(word string) bool { return strings.ContainsFunc(word, unicode.IsNumber) }) > len(words) {
		return
	}
	if r := newReader(d, pages); len(r.accounts()) == 0 && len(r.declared) < len(words)/4+1 {
		d.Fail(draft.Nowhere, automaton.Syntax, "This is not an automaton in any format that Nerode reads: "+
			"its first pages have no move and no transition table. "+
			"If one comes later, open that part by itself. %s", listForm)
	}
}

// stop ends the reading at what cannot be read, and tells what has been understood.
func (b *builder) stop(at int, format string, texts ...string) {
	const mostNamed = 6
	list := func(names []string) string {
		if len(names) > mostNamed {
			names = append(names[:mostNamed:mostNamed], "…")
		}
		return "{" + strings.Join(names, ", ") + "}"
	}
	var states, accepting []string
	for _, s := range b.States {
		if states = append(states, s.Name); s.Accepting {
			accepting = append(accepting, s.Name)
		}
	}
	form := listForm
	if b.grid != nil {
		form = tableForm
	}
	b.Fail(at, automaton.Syntax, "%s Understood so far: states %s, symbols %s, start %s, accepting %s. %s",
		fmt.Sprintf(format, quoteAll(texts)...),
		list(states), list(b.Symbols()), list(b.Names(b.Starts())), list(accepting), form)
}
