package typed

import (
	"slices"
	"strings"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A census counts the names and symbols of all that looks like a move.
type census struct {
	*reader
	sources, targets map[string]int
	// The rest count only the moves that are linked to others.
	symbols                  map[string]int
	linked, wordy, stateLike int
}

// dropProse gives back the lines that only look like moves, such as a title of
// three words. Real moves hang together: one ends where another begins.
func (r *reader) dropProse(lines []*line) {
	c := &census{reader: r, sources: map[string]int{}, targets: map[string]int{}, symbols: map[string]int{}}
	eachMove(lines, func(m *move) {
		r.Tick()
		c.sources[bareName(m.from)]++
		if names := members(m.to); len(names) > 1 && (m.triple || !m.rowLike) {
			for _, name := range names {
				c.targets[bareName(name)]++
			}
		}
		c.targets[bareName(m.to)]++
	})
	eachMove(lines, func(m *move) {
		if r.Tick(); c.isLinked(*m) {
			c.symbols[m.on]++
			c.linked, c.wordy, c.stateLike = c.linked+1, c.wordy+one(isWordy(m.on)), c.stateLike+one(c.isState(m.on))
		}
	})
	for _, l := range lines {
		if r.Tick(); slices.ContainsFunc(l.moves, c.isProse) {
			l.moves, l.use = nil, unread
		}
	}
}

func (c *census) isSource(name string) bool {
	return c.sources[bareName(name)] > 0 || c.declared[stem(name)]
}

func (c *census) isTarget(name string) bool {
	return c.targets[bareName(name)] > 0 || c.declared[stem(name)] || hasMarks(name)
}

func (c *census) isState(symbol string) bool {
	return !isNumber(symbol) && c.sources[key(symbol)]+c.targets[key(symbol)] > 0
}

// hasTargets reports whether the fields after a move's symbol are all states, as in "q0 a q1 q2".
func (c *census) hasTargets(m move) bool {
	return all(members(m.to), func(name string) bool {
		isKnown := c.declared[stem(name)] || len(name) == 1 && c.targets[name] > 0
		return c.sources[key(name)] > 0 || isKnown && !isWordy(name) || looksAlike(key(m.from), key(name))
	})
}

func (c *census) isLinked(m move) bool {
	if !m.loose || c.isTarget(m.from) || c.isSource(m.to) {
		return true
	}
	sharesState := c.sources[bareName(m.from)] > 1 || c.targets[bareName(m.to)] > 1
	return sharesState && (len(m.on) == 1 || label.IsEpsilon(m.on)) || hasMarks(m.to)
}

// isProse reports whether a move is more likely something else.
func (c *census) isProse(m move) bool {
	isRare := c.symbols[m.on] < 2
	mayBeHeader := m.loose && len(c.declared) == 0 // A course's file may begin with bare lists.
	switch {
	case c.isState(m.on) && 3*c.stateLike <= c.linked && (len(m.on) > 1 || mayBeHeader && isRare):
		return true // the states, "q0 q1 q2", or a path, "q0 → q1 → q2"
	case !m.loose:
		return false
	case len(m.on) > 1 && senseOf(m.on)&filler != 0:
		return true // "See the table"
	case mayBeHeader && c.symbols[m.from] > 0 && !c.isTarget(m.from) && !isNumber(m.from):
		return true // the alphabet, "a b c"
	case m.rowLike && !m.triple && strings.Contains(m.to, ",") && !c.hasTargets(m):
		return true // "q0 a q1 seen nothing"
	case isRare && c.isOdd(m.on):
		return !c.isTarget(m.from) || !c.isSource(m.to) // "Now consider q0"
	}
	return c.symbols[m.on] == 0 && (len(c.lines) > 1 || len(m.on) > 1)
}

// isOdd reports whether a symbol is punctuation, or a word where most are letters.
func (c *census) isOdd(symbol string) bool {
	return isWordy(symbol) && 2*c.wordy <= c.linked || draft.Among(symbol, "= - – —")
}
