package typed

import (
	"slices"
	"strings"

	"nerode/engine/format/internal/label"
)

// readPositions reads a course's file in which lines of bare names stand around
// the moves: perhaps all the states, then the start and the accepting states.
// Every course orders these in its own way, and adds counts, so all but the plainest are refused.
func (b *builder) readPositions(arrows []label.Arrow) {
	if len(b.Starts()) > 0 || len(arrows) == 0 || b.grid != nil && !isNumber(b.States[0].Name) {
		return
	}
	var lines []*line
	for _, l := range b.around {
		b.Tick()
		words := wordsOf(l.text)
		if l.use == unread && 2*count(words, b.names.has) > len(words) && !hasArrow(l.text) {
			lines = append(lines, l)
		}
	}
	if lines == nil {
		return
	}
	const unexplained = "%s does not say what it is: the states, the start, the accepting states or a count."
	listsAll := func(l *line) bool { return count(wordsOf(l.text), b.names.has) >= len(b.States) }
	first := arrows[0].From
	roles := lines
	if len(lines) == 3 && listsAll(lines[0]) {
		roles = lines[1:]
	}
	// A number may be a count, and a symbol that is a state shows that the moves have another order.
	isUnclear := func(a label.Arrow) bool { return isNumber(b.States[a.From].Name) || b.names.has(a.On) }
	if len(roles) != 2 || listsAll(roles[0]) || b.AnyAccepting() || slices.ContainsFunc(arrows, isUnclear) {
		b.stop(lines[0].at, unexplained, lines[0].text)
	}
	starts, finals := members(roles[0].text), members(roles[1].text)
	if len(starts) > 1 {
		starts, finals = finals, starts
	}
	if len(starts) != 1 || key(starts[0]) != key(b.States[first].Name) || !all(finals, b.names.has) {
		b.stop(lines[0].at, unexplained, lines[0].text)
	}
	b.mark(first, start, 0)
	for _, name := range finals {
		b.mark(b.state(name, 0), accepting, 0)
	}
	for _, l := range lines {
		l.use = declaring
	}
	b.note(roles[0].at, "Lines that do not say what they are were read by their place: "+
		"%s as the start, and %s as accepting.", starts[0], strings.Join(finals, ", "))
}
