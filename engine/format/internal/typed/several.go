package typed

import (
	"cmp"
	"slices"
	"strings"

	"nerode/engine/format/internal/label"
)

// This file tells apart the automata of a text that holds several.

func declaresStart(l *line) bool {
	return slices.ContainsFunc(l.facts, func(f fact) bool { return f.part == startPart && f.isStated() })
}

// splitLists gathers the moves. Another automaton begins where, after some other
// line, the first move's state and symbol come again or a start is declared anew.
func (r *reader) splitLists() (lists []*account) {
	var (
		a           *account
		interrupted bool
		newStarts   int // declared since the last move
	)
	starts := count(r.lines, declaresStart)
	for _, l := range r.lines {
		if r.Tick(); l.moves == nil {
			interrupted = interrupted || l.use != comment || l.afterGap
			newStarts += one(declaresStart(l))
			continue
		}
		m := l.moves[0]
		beginsAgain := a != nil && interrupted && a.moves[0].on == m.on && bareName(a.moves[0].from) == bareName(m.from)
		if a == nil || beginsAgain || 0 < newStarts && newStarts < starts {
			a = &account{}
			lists = append(lists, a)
		}
		a.lines, a.moves = append(a.lines, l), append(a.moves, l.moves...)
		if m.leftOut != "" && len(a.doubts) == 0 {
			a.doubt(l.at, leftOut, m.leftOut)
		}
		interrupted, newStarts = false, 0
	}
	return lists
}

// restates reports whether a list only repeats moves of an automaton, as a worked example does.
// If it has one move more, that line goes back to being unread, and so gets a note.
func (r *reader) restates(list *account, accounts []*account) bool {
	const mostCompared = 20
	each := func(m move, do func([3]string)) {
		for _, on := range label.Pieces(nameOf(unquote(m.on))) {
			for _, to := range members(m.to) {
				r.Tick()
				do([3]string{bareName(m.from), on, bareName(to)})
			}
		}
	}
	for _, a := range accounts[max(0, len(accounts)-mostCompared):] {
		from, to := r.between(a, list)
		isAnother := a.grid == nil && slices.ContainsFunc(r.lines[from:to], declaresStart)
		if isAnother || len(a.moves) > mostRearranged*mostCompared {
			continue
		}
		known, symbols := map[[3]string]bool{}, map[string]bool{}
		for _, m := range a.moves {
			each(m, func(t [3]string) { known[t], symbols[t[1]] = true, true })
		}
		var others []*line
		differences := 0
		for _, l := range list.lines {
			for _, m := range l.moves {
				each(m, func(t [3]string) {
					if !known[t] {
						others, differences = append(others, l), differences+one(symbols[t[1]] || len(t[1]) == 1)
					}
				})
			}
		}
		if differences < 2 {
			for _, l := range others {
				l.use = unread
			}
			return true
		}
	}
	return false
}

// between returns the lines after one account and before another.
func (r *reader) between(a, b *account) (from, to int) {
	find := func(l *line) int {
		i, _ := slices.BinarySearchFunc(r.lines, l.at, func(l *line, at int) int { return cmp.Compare(l.at, at) })
		return i
	}
	from = find(a.lines[len(a.lines)-1]) + 1
	return from, max(from, find(b.lines[0]))
}

// linesAbout returns the lines that speak of one of the machines in a text.
func (r *reader) linesAbout(chosen *account, machines []*account) []*line {
	begin := 0
	for i := 0; i+1 < len(machines); i++ {
		end := r.boundary(begin, machines[i], machines[i+1])
		if machines[i] == chosen {
			return r.lines[begin:end]
		}
		begin = end
	}
	return r.lines[begin:]
}

// boundary returns the index of the first line about the next machine: the highest
// heading between the two, or the first fact that the machine before has already.
func (r *reader) boundary(begin int, a, next *account) int {
	from, to := r.between(a, next)
	var known [letterPart + 1]bool
	end, level := to, len("#######")
	for i := begin; i < to; i++ {
		l := r.lines[i]
		depth := len(l.text) - len(strings.TrimLeft(l.text, "#"))
		if i >= from && l.use == comment && depth < level {
			end, level = i, depth
		}
		for _, f := range l.facts {
			if !f.isStated() {
				continue
			}
			if i >= from && known[f.part] && r.lines[i-1].facts == nil {
				return min(end, i)
			}
			known[f.part] = true
		}
	}
	return end
}
