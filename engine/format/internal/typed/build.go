package typed

import (
	"cmp"
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A builder makes the automaton of an account and of the facts around it.
type builder struct {
	*reader
	*account
	around []*line
	names  index
	// asides has the prose that follows the names in facts, as in "Start: q0, which loops on 0".
	asides []*line
	// missing is the note for a state that is not among those listed, if the text lists them.
	missing string
	// skeletons finds the states that have moves by [skeleton], once a name has been missed.
	skeletons map[string]int
	sources   int // how many states there were before the targets were added
}

func (r *reader) build(a *account, around []*line) {
	b := &builder{reader: r, account: a, around: around}
	b.readOtherFacts()
	b.applyLegend()
	b.addStates()
	alphabet := b.declareAlphabet()
	arrows := b.arrows()
	b.markStates()
	if a.grid != nil {
		b.addColumns(arrows)
	} else {
		label.Apply(b.Draft, arrows)
	}
	b.readPositions(arrows)
	if len(b.States) == 0 && a.grid == nil {
		r.refuseUnknown()
	}
	if a.fault != nil {
		b.stop(a.fault.at, a.fault.format, a.fault.texts...)
	}
	b.checkUnread()
	b.checkSymbols(alphabet)
	for _, d := range a.doubts {
		b.note(d.at, d.format, d.texts...)
	}
	mayBeTurned := func(m move) bool { return m.triple && (b.names.knows(m.on) || b.answer(*a.order) == "symbol-last") }
	if a.order != nil && slices.ContainsFunc(a.moves, mayBeTurned) {
		b.Ask(*a.order, a.moves[0].at, "The lines seem to have a state in second place.")
	}
	if a.shape != nil {
		b.Ask(*a.shape, a.moves[0].at, "The lines could be the rows of a table, or moves below a title.")
	}
}

func (b *builder) note(at int, format string, texts ...string) {
	b.Note(at, format, quoteAll(texts)...)
}

// readOtherFacts takes the title, and refuses a machine that lists a part which a finite automaton lacks.
func (b *builder) readOtherFacts() {
	for _, f := range factsIn(b.around, titlePart, stackPart, tapePart, outputPart) {
		switch {
		case f.part == titlePart:
			b.Title = cmp.Or(b.Title, f.value)
		case !isSet(f.value) && slices.ContainsFunc(wordsOf(f.value), isWordy): // It is prose.
		case f.part == stackPart:
			b.Refuse(f.at, label.Pushdown+" or "+label.Turing, "It has a second alphabet, for a stack or a tape.")
		case f.part == tapePart:
			b.Refuse(f.at, label.Turing, "It has a tape.")
		default:
			b.Refuse(f.at, label.Mealy+" or "+label.Moore, "It has outputs.")
		}
	}
}

// addStates adds the states that have rows, those that are listed, and those that have moves.
func (b *builder) addStates() {
	for _, s := range b.states {
		q := b.Add(nameOf(s.name))
		b.names.addMention(s, q)
		b.mark(q, s.marks, s.at)
		b.missing = "The state %s has no row."
	}
	if b.addListedStates() && b.grid == nil {
		b.missing = "The state %s is not in the list of states."
	}
	if b.grid == nil {
		for _, m := range b.moves {
			b.state(m.from, m.at)
		}
	}
	b.sources = len(b.States)
	for _, s := range b.States {
		if names := members(s.Name); b.grid == nil && len(names) > 1 && all(names, b.names.has) {
			b.note(draft.Nowhere, "%s was read as the name of one state, not as several.", s.Name)
		}
	}
}

// addListedStates reports whether the facts claim to list all the states.
func (b *builder) addListedStates() (listed bool) {
	facts := factsIn(b.around, statesPart)
	if len(facts) == 0 {
		return false
	}
	var used, none index
	for _, m := range b.moves {
		b.Tick()
		for _, name := range append(none.resolve(m.to), m.from) {
			used.add(bareName(name), 0)
		}
	}
	for _, f := range facts {
		for _, name := range listedIn(f, &used, len(b.moves) == 0) {
			if roleOf(name, true) != 0 && !used.has(name) && !hasMarks(name) {
				b.note(f.at, "%s was read as a state that has no moves, not as a mark.", name)
			}
			b.state(name, f.at)
			listed = listed || !f.aside
		}
	}
	return listed
}

// listedIn returns the states or symbols that a fact lists. Unless the list is
// trusted, it returns nil for a count or a sentence, whose words the moves do not use.
func listedIn(f fact, used *index, trusted bool) []string {
	value, _ := cutComment(f.value)
	if sides := label.Split(value, "="); len(sides) == 2 && isSet(sides[1]) { // "States: Q = {p, q}"
		value = sides[1]
	}
	value = strings.TrimRight(value, ".,; ")
	if used.knows(value) && !isSet(value) && !all(members(value), used.knows) { // a name with a space in it
		return []string{value}
	}
	if first := label.Split(value, " ")[0]; isSet(first) && !strings.HasPrefix(value[len(first):], " {") {
		value, trusted = first, true
	}
	var names []string
	for _, name := range members(value) {
		switch {
		case used.knows(name):
			names = append(names, name)
		case name[0] == '(' && len(names) > 0: // "q0 (start)", "q1 (odd)"
			signs := [...]string{start: "→", accepting: "*", start | accepting: "→*"}
			names[len(names)-1] = signs[cmp.Or(roleOf(name, true), rolesIn(name))] + names[len(names)-1]
		case senseOf(name)&filler == 0 && strings.Trim(name, "{}.…") != "":
			names = append(names, strings.Trim(name, "{}"))
		}
	}
	if trusted || f.below && len(names) == 1 {
		return names
	}
	unused := len(names) - count(names, used.knows)
	isSentence := unused > max(1, len(names)/2) && !strings.Contains(value, ",") && slices.ContainsFunc(names, isWordy)
	if isCount := f.part == statesPart && isNumber(value); isCount || isSentence || unused == len(names) && !f.below {
		return nil
	}
	return names
}

// declareAlphabet returns the symbols that the facts list.
func (b *builder) declareAlphabet() (alphabet []string) {
	if !b.declares(alphabetPart) {
		return nil
	}
	var used index
	for _, m := range b.moves {
		b.Tick()
		used.addAll(label.Pieces(unquote(m.on)))
	}
	for _, f := range factsIn(b.around, alphabetPart) {
		if letters := strings.Split(f.value, ""); !used.has(f.value) && all(letters, used.has) { // "alphabet: ab"
			f.value = strings.Join(letters, ",")
		}
		for _, text := range listedIn(f, &used, len(b.moves) == 0 || label.Range(f.value) != nil) {
			if span := label.Range(text); span != nil {
				alphabet = append(alphabet, span...)
			} else if !label.IsEpsilon(text) {
				alphabet = append(alphabet, nameOf(unquote(text)))
			}
		}
	}
	b.Declare(alphabet)
	return alphabet
}

// arrows returns an arrow for each target of each move.
func (b *builder) arrows() []label.Arrow {
	arrows := make([]label.Arrow, 0, len(b.moves))
	for _, m := range b.moves {
		from, known := b.names.exact[m.from]
		if !known {
			from = b.state(m.from, m.at)
		}
		for _, target := range b.names.resolve(m.to) {
			b.Tick()
			b.Expect(len(arrows))
			if name, marks := unmark(target); b.grid != nil && marks != 0 {
				// In a cell, an arrow only means "go to", and a star should agree with the state's row.
				if target = name; marks&accepting != 0 && !b.States[b.state(name, m.at)].Accepting {
					b.mark(b.state(name, m.at), accepting|doubtful, m.at)
				}
			}
			t := automaton.Transition{From: from, On: m.on, To: b.state(target, m.at)}
			if b.grid == nil {
				t.On = unquote(t.On)
			}
			arrows = append(arrows, label.Arrow{Transition: t, At: m.at})
		}
	}
	return arrows
}

// addColumns adds a table's moves. A heading may list several symbols, but no two may share one.
func (b *builder) addColumns(arrows []label.Arrow) {
	columns, seen := map[string][]string{}, map[string]bool{}
	var alphabet []string
	for i, symbols := range label.Columns(b.Draft, b.symbols, b.grid.head.at) {
		columns[b.symbols[i]], alphabet = symbols, append(alphabet, symbols...)
		for _, s := range symbols {
			if seen[s] {
				b.fail(b.grid.head.at, "The table has two columns for %s.", b.symbols[i])
			}
			seen[s] = true
		}
	}
	b.Declare(alphabet)
	for _, a := range arrows {
		for _, a.On = range columns[a.On] {
			b.Move(a.Transition)
		}
	}
}

// state returns the state that text names, and gives it the marks that text has. It adds one that is new.
func (b *builder) state(text string, at int) int {
	name, m := unmark(text)
	if name == "" {
		name, m = text, 0
	}
	name = unquote(name)
	q, known := b.names.find(name)
	if !known {
		q = b.newState(name, at, b.missing)
	}
	b.mark(q, m, at)
	return q
}

// newState adds a state, with a note that says what it is missing from, if that is not empty.
// A name that is nearly that of a state with moves may be a slip of the pen.
func (b *builder) newState(name string, at int, missing string) int {
	if b.skeletons == nil && b.sources > 0 {
		b.skeletons = make(map[string]int, b.sources)
		for q, s := range b.States[:b.sources] {
			b.Tick()
			b.skeletons[skeleton(s.Name)] = q
		}
	}
	if q, near := b.skeletons[skeleton(name)]; near {
		format := cmp.Or(missing, "The state %s has no moves.") + " It may be meant for %s."
		if b.Ask(draft.Missing, at, format, automaton.Quote(name), automaton.Quote(b.States[q].Name)) == "nearest" {
			return q
		}
	} else if missing != "" {
		b.note(at, missing+" It was added.", name)
	}
	q := b.Add(nameOf(name))
	b.names.add(name, q)
	return q
}

func (b *builder) mark(q int, m marks, at int) {
	s := &b.States[q]
	s.Start, s.Accepting = s.Start || m&start != 0, s.Accepting || m&accepting != 0
	if m&doubtful != 0 {
		b.note(at, [...]string{
			start:             "The mark on %s was taken to mean that it is the start.",
			accepting:         "The mark on %s was taken to mean that it is accepting.",
			start | accepting: "The mark on %s was taken to mean that it is the start and accepting.",
		}[m&^doubtful], s.Name)
	}
}
