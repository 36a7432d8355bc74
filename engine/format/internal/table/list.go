package table

import (
	"slices"
	"strings"
	"sync"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A move is one as it was typed.
type move struct {
	from, on string
	to       []string
	at       int
	// bare says that only its order tells the symbol from the target.
	bare bool
}

// readList reads a list of moves, and reports whether the lines are one. If
// they could also be a table, a line that is no move only makes it report false.
func (r *reader) readList(lines []line, couldBeTable bool) bool {
	moves, lone, stray := r.parseMoves(lines)
	if len(moves) == 0 && stray == nil && !couldBeTable {
		stray = r.falseTitle()
	}
	if beginsWithHead(moves) {
		return false
	}
	declares := slices.ContainsFunc(r.declarations, func(d declaration) bool { return d.part != otherPart && d.part != titlePart })
	if len(moves) == 0 && (!declares || couldBeTable) || couldBeTable && (stray != nil || !slices.ContainsFunc(moves, isSpelt) && r.hasHead(lines, moves)) {
		r.refuseOtherLists(stray)
		return false
	}
	if !declares && !slices.ContainsFunc(moves, isSpelt) && !connected(moves) {
		r.refuseOtherLists(stray)
		return false
	}
	if stray != nil {
		r.refuseOtherLists(stray)
		r.Fail(stray.at, automaton.Syntax, "%s is not a move. Write one as “q0 a q1” or “δ(q0, a) = q1”.", automaton.Quote(strings.TrimSpace(stray.text)))
	}
	r.declareAlphabet()
	listed, alphabet := r.addListedStates(), draft.Set(r.Alphabet)
	moves = r.dropTitle(r.orient(moves))
	arrows := r.arrows(moves, listed)
	for _, l := range lone {
		r.markedState(l.text, l.at)
	}
	r.applyDeclarations()
	label.Apply(r.Draft, arrows)
	for _, l := range r.titles {
		r.noteLeftOut(l)
	}
	if i := slices.IndexFunc(r.Transitions, func(t automaton.Transition) bool { return t.On != "" && !alphabet[t.On] }); i >= 0 && len(alphabet) > 0 {
		r.Note(draft.Nowhere, "A move reads %s, which the alphabet does not list. It was added.", automaton.Quote(r.Transitions[i].On))
	}
	return true
}

func isSpelt(m move) bool { return !m.bare }

// falseTitle returns a line that was taken for a title though no move follows, if it begins like one.
func (r *reader) falseTitle() *line {
	for i, l := range r.titles {
		if words := wordsOf(l.text); len(words) > 1 && r.isMentioned(words[0]) {
			return &r.titles[i]
		}
	}
	return nil
}

// beginsWithHead reports whether the first move is really a table's head, such as "State 0 1".
func beginsWithHead(moves []move) bool {
	if len(moves) < 2 || !moves[0].bare || !isCorner(moves[0].from) {
		return false
	}
	corner := moves[0].from
	return !label.IsStart(corner) && (len(corner) < 4 || strings.EqualFold(corner, "state")) &&
		!slices.ContainsFunc(moves, func(m move) bool { return slices.Contains(m.to, corner) })
}

// hasHead reports whether a line that is no move comes just before the moves, as a table's symbols would.
func (r *reader) hasHead(lines []line, moves []move) bool {
	sources := map[string]bool{}
	for _, m := range moves {
		if sources[m.from] {
			return false
		}
		sources[m.from] = true
	}
	return lines[0].at != moves[0].at || isCorner(moves[0].from)
}

// connected reports whether bare lines hang together as moves do, unlike lines of prose or marks.
func connected(moves []move) bool {
	sources := map[string]bool{}
	for _, m := range moves {
		name, marked := unmark(m.from)
		if sources[name] = true; marked != 0 {
			return true
		}
	}
	return slices.ContainsFunc(moves, func(m move) bool {
		return len(m.to) > 0 && (sources[m.to[0]] || sources[m.on] || len(moves) == 1 && len(m.on) == 1)
	})
}

// parseMoves returns the moves, the lines that only mark a state, and the first line that is neither nor a title.
func (r *reader) parseMoves(lines []line) (moves []move, lone []line, stray *line) {
	order, group := usualOrder, ""
	states := sync.OnceValue(func() *index { return r.likelyStates(lines) })
	for i, l := range lines {
		r.Tick()
		text := bareLine(l.text)
		if fields := cutFields(text); len(moves) == 0 && isMoveHead(fields) {
			order = columnOrder(fields)
			continue
		}
		name, m := unmark(text)
		found := r.parseLine(text, order)
		if found == nil && group != "" {
			found = r.parseLine(group+text, order)
		}
		if fields := strings.Fields(text); found == nil && len(fields) > 3 {
			found = fanOut(fields, states())
		}
		word, value, _ := strings.Cut(text, " ")
		switch {
		case strings.HasSuffix(text, ":") && label.IsWord(text[:len(text)-1]) && r.isGroup(lines[i+1:]):
			group = text
		case strings.EqualFold(word, "states") && !r.isMentioned(word):
			r.declarations = append(r.declarations, declaration{statesPart, value, l.at})
		case found != nil && !strings.HasPrefix(text, "# "):
			for _, m := range found {
				m.at = l.at
				moves = append(moves, m)
			}
		case m != 0 && len(members(name)) == 1:
			lone = append(lone, line{text, l.at})
		case strings.HasPrefix(text, "#") || strings.HasPrefix(text, "%") || strings.Trim(text, "{}") == "":
		case len(moves) == 0 && i < mostTitleLines && r.isTitle(text):
			r.titles = append(r.titles, l)
		case stray == nil:
			stray = &lines[i]
		}
	}
	return moves, lone, stray
}

// isGroup reports whether the lines begin with a move that leaves out its state, as "a -> q1" does under "q0:".
func (r *reader) isGroup(lines []line) bool {
	return len(lines) > 0 && shapeOf(r.tokenize(bareLine(lines[0].text))) == "w>w"
}

// likelyStates returns the names that are declared as states, or that begin a line or end a move.
func (r *reader) likelyStates(lines []line) *index {
	var states index
	r.addDeclaredStates(&states)
	for _, l := range lines {
		r.Tick()
		if fields := strings.Fields(l.text); len(fields) > 2 {
			states.add(fields[0], 0)
			if len(fields) == 3 {
				states.add(fields[2], 0)
			}
		}
	}
	return &states
}

// fanOut returns the move in "q0 a q1 q2", or nil unless just the second field is no state.
func fanOut(fields []string, states *index) []move {
	if !label.IsWord(fields[1]) || states.has(fields[1]) || !states.hasAll(fields[2:]) {
		return nil
	}
	return []move{{from: fields[0], on: fields[1], to: fields[2:], bare: true}}
}

// isTitle reports whether a line above the moves is prose, and not a move or a declaration gone wrong.
func (r *reader) isTitle(text string) bool {
	words := strings.Fields(text)
	if len(words) == 0 {
		return true
	}
	if strings.ContainsAny(text, "=→>") {
		return len(words) > 5 && !strings.ContainsAny(words[0], "(,")
	}
	return len(words) > 4 || len(words) == 1 || !r.isMentioned(strings.Trim(words[0], ",;:"))
}

// dropTitle drops a first move such as "My first DFA", which shares no word with the others.
func (r *reader) dropTitle(moves []move) []move {
	if len(moves) < 2 {
		return moves
	}
	m := moves[0]
	if name, marked := unmark(m.from); !m.bare || marked != 0 || len(m.to) != 1 || r.isMentioned(name) || r.isMentioned(m.to[0]) || !label.IsWord(name) {
		return moves
	}
	r.Note(m.at, "%s was taken for a title, not a move.", automaton.Quote(m.from+" "+m.on+" "+m.to[0]))
	return moves[1:]
}

// addListedStates adds the states that a line such as "Q = {p, q}" lists, and reports whether there is one.
func (r *reader) addListedStates() (listed bool) {
	for _, d := range r.declarations {
		if d.part != statesPart {
			continue
		}
		values := d.values()
		if len(values) == 1 && isNumber(values[0]) && len(r.States) == 0 && !strings.Contains(d.value, "{") && !strings.HasPrefix(r.Text[d.at:], values[0]) {
			continue // "states: 4" counts them.
		}
		for _, name := range values {
			r.markedState(name, d.at)
			listed = true
		}
	}
	return listed
}

func (r *reader) markedState(text string, at int) int {
	name, m := unmark(text)
	if name == "" {
		name = text
	}
	q := r.state(unquote(name))
	r.mark(q, m, at)
	return q
}

func (r *reader) arrows(moves []move, listed bool) []label.Arrow {
	state := func(text string, at int) int {
		count := len(r.States)
		q := r.markedState(text, at)
		if listed && q == count {
			r.Note(at, "The state %s is not in the list of states. It was added.", automaton.Quote(text))
		}
		return q
	}
	for _, m := range moves {
		state(m.from, m.at)
	}
	var arrows []label.Arrow
	for _, m := range moves {
		from := state(m.from, m.at)
		for _, target := range m.to {
			names := []string{target}
			if !r.states.has(target) && isNothing(target) {
				names = nil
			} else if !r.states.has(target) && (target[0] == '{' || target[0] == '[') {
				names = members(target)
			}
			for _, name := range names {
				r.Tick()
				arrows = append(arrows, label.Arrow{Transition: automaton.Transition{From: from, On: unquote(m.on), To: state(name, m.at)}, At: m.at})
			}
		}
	}
	r.noteSlips(moves)
	r.noteHeadless(moves)
	return arrows
}

// noteHeadless notes moves that may be the rows of a table that lacks its symbols.
func (r *reader) noteHeadless(moves []move) {
	isRow := func(m move) bool { return m.bare && r.states.has(m.on) && !isNumber(m.on) }
	if len(moves) > 1 && !slices.ContainsFunc(moves, func(m move) bool { return !isRow(m) }) {
		r.Note(moves[0].at, "The lines were read as moves, though their symbols are also states. If they are a table, put a line of symbols above it.")
	}
}

// noteSlips notes a state without moves whose name is nearly another's.
func (r *reader) noteSlips(moves []move) {
	sources, isSource := map[string]string{}, map[int]bool{}
	for _, m := range moves {
		r.Tick()
		name, _ := unmark(m.from)
		q, _ := r.states.find(name)
		sources[skeleton(name)], isSource[q] = name, true
	}
	for q, s := range r.States {
		r.Tick()
		if near, ok := sources[skeleton(s.Name)]; ok && !isSource[q] {
			r.Note(draft.Nowhere, "The state %s has no moves, and may be meant for %s. It was read as a state of its own.", automaton.Quote(s.Name), automaton.Quote(near))
		}
	}
}

// refuseOtherLists stops the reader if a line that is no move is another machine's, or a grammar's.
func (r *reader) refuseOtherLists(l *line) {
	if l == nil {
		return
	}
	text := plainLine(l.text)
	tokens := r.tokenize(text)
	shape := shapeOf(tokens)
	evidence := "It has lines such as " + automaton.Quote(text) + "."
	left, right, arrow := strings.Cut(shape, ">")
	words := strings.FieldsFunc(text, func(c rune) bool { return strings.ContainsRune(" \t,;(){}=", c) })
	switch inputs, outputs := strings.Count(left, ",")+1, strings.Count(right, ",")+1; {
	case len(words) >= 5 && len(words) <= 7 && draft.Among(words[len(words)-1], "L R S N l r") && (arrow || len(words) == 5):
		r.Refuse(l.at, label.Turing, evidence)
	case arrow && inputs == 3 && strings.Contains(text, "("):
		r.Refuse(l.at, label.Pushdown, evidence)
	case arrow && inputs == 2 && outputs == 2 && strings.HasPrefix(right, "("):
		r.Refuse(l.at, label.Mealy, evidence)
	case left == "w" && arrow && (strings.Contains(text, "::=") || strings.ContainsAny(text, "→>") && isProduction(r.Text, tokens[0].text)):
		r.Refuse(l.at, label.Grammar, evidence)
	case shape == "w>w" && strings.ContainsAny(text, "→>") || shape == "w-w" || shape == "w>w;":
		r.Refuse(l.at, label.Graph, "Its arrows have no symbols.")
	}
}

// isProduction reports whether rules with this head look like a grammar's rather than a graph's.
func isProduction(text, head string) bool {
	return strings.ContainsAny(text, "|ελ") || head == strings.ToUpper(head) && text != strings.ToUpper(text)
}

// unquote reads a symbol that is written as in a program, "a" or 'a'.
func unquote(text string) string {
	if n := len(text) - 1; n > 1 && text[0] == text[n] && strings.IndexAny(text[1:], `"'`) == n-1 {
		return label.Enclose(text[1:n])
	}
	return text
}
