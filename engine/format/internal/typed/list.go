package typed

import (
	"slices"
	"strings"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A move is one as it was typed. Its states may have marks, and it may list several symbols and targets.
type move struct {
	from, on, to string
	at           int
	// triple says that only their order tells the symbol from the target.
	triple bool
	// loose says that its line could be prose, as any three words could.
	loose bool
	// rowLike says that its line could be a row or the head of a table.
	rowLike bool
	// output and leftOut are the headings of its row's other columns.
	output, leftOut string
}

// readMoves leaves the moves of each line on it. Before the tables are known it
// is cautious, and takes no line that could be a row or say which states accept.
func (r *reader) readMoves(cautious bool) {
	var heading *line // such as "From q0:", above moves that leave out their state
	from := ""
	for _, l := range r.lines {
		if r.Tick(); l.use == unread && !strings.ContainsAny(l.text[:1], "#%") {
			moves, remark := r.movesOf(l, from)
			if cautious && moves != nil && (moves[0].rowLike || strings.ContainsAny(l.text, "|\t") || slices.ContainsFunc(wordsOf(l.text), isRole)) {
				continue
			}
			l.moves, l.remark = moves, remark
		}
		if l.moves == nil {
			heading, from = l, stateOfHeading(l.text)
			continue
		}
		if l.use = moving; l.moves[0].from == from && heading.use == unread {
			heading.use = prose
		}
		for i := range l.moves {
			l.moves[i].at = l.at
		}
	}
}

// lists returns an account for each automaton that the moves make up.
func (r *reader) lists() []*account {
	lines := slices.DeleteFunc(slices.Clone(r.lines), func(l *line) bool { return l.moves == nil })
	order := r.orient(lines)
	r.dropProse(lines)
	lists := r.splitLists()
	for _, a := range lists {
		a.order = order
	}
	return lists
}

// movesOf returns the moves if they make up a line, but for a remark at its end.
func (r *reader) movesOf(l *line, from string) (moves []move, remark string) {
	text, _ := cutComment(l.text)
	if m := tripleOf(text); m != nil {
		return m, ""
	}
	for _, lead := range [...]string{"where ", "and "} {
		text = strings.TrimPrefix(text, lead)
	}
	// The braces of a set of moves may be on its first and last lines.
	if surplus := strings.Count(text, "{") - strings.Count(text, "}"); surplus > 0 {
		text = strings.TrimPrefix(text, "{")
	} else if surplus < 0 {
		text = strings.TrimSuffix(strings.TrimRight(text, ".,;"), "}")
	}
	if moves := r.parse(text, from); moves != nil {
		return moves, ""
	}
	if i := remarkIn(text); i > 0 {
		if moves := r.parse(text[:i], from); moves != nil {
			return moves, text[i:]
		}
	}
	return nil, ""
}

// remarkIn returns where the prose begins in "δ(p, a) = q, since a is odd" or "p → q on a (still odd)", or -1.
func remarkIn(text string) int {
	const longestMove = 200
	for i := min(len(text), longestMove) - 2; i > 0; i-- {
		if lead := text[i : i+2]; lead != " (" && lead != ": " && lead != ", " && lead != ". " && lead != " -" {
			continue
		}
		word := firstWord(text[i:])
		goesOn := senseOf(word)&(onWord|toWord|fromWord|otherWord) != 0 || draft.Among(word, "and or if when unless where")
		if (isWordy(word) || senseOf(word) != 0) && !goesOn && !hasArrow(text[i:]) && rolesIn(text[i:]) == 0 {
			return i
		}
	}
	return -1
}

func (r *reader) parse(text, from string) []move {
	if m := tripleOf(text); m != nil {
		return m
	}
	tokens := r.tokenize(text)
	if moves := r.formulas(tokens, from); moves != nil {
		return moves
	}
	if moves := sentences(tokens, from); moves != nil {
		return moves
	}
	if len(tokens) > 4 && tokens[1].kind == '>' && tokens[3].kind == ':' { // "p → q : a / x"
		_, on, _ := strings.Cut(text, ":")
		return []move{{from: tokens[0].text, on: strings.TrimSpace(on), to: tokens[2].text, loose: true}}
	}
	for _, separator := range [...]string{";", ","} { // "p a q; q b p"
		var moves []move
		clauses := label.Split(strings.TrimSuffix(text, separator), separator)
		for _, clause := range clauses {
			moves = append(moves, tripleOf(clause)...)
		}
		if len(moves) == len(clauses) {
			return moves
		}
	}
	if fields := members(text); len(fields) > 3 && !isSet(text) && all(fields, label.IsWord) { // "p a q r"
		return []move{{from: fields[0], on: fields[1], to: strings.Join(fields[2:], ","), loose: true, rowLike: true}}
	}
	return nil
}

// tripleOf reads a line of three fields, "p a q" or "p,a,q", or returns nil.
func tripleOf(text string) []move {
	text = strings.TrimRight(text, ";.")
	fields := strings.Fields(text)
	if len(fields) != 3 || !label.IsWord(fields[0]) || !label.IsWord(fields[2]) {
		fields = cutSpaces(text)
		for _, separator := range []byte("\t|;,:-") {
			if cells := trimEmpty(cutAt(strings.TrimPrefix(text, "|"), separator)); len(cells) == 3 && isName(cells[0]) && isTargets(cells[2]) && cells[1] != "" {
				fields = cells
				break
			}
		}
	}
	if len(fields) != 3 || !isName(fields[0]) || !isTargets(fields[2]) {
		return nil
	}
	on := fields[1]
	isSign := hasArrow(on) && on != ">" || draft.Among(on, "-- :=") || on == "=" && strings.ContainsAny(fields[0], "(,")
	if isSign && !label.IsEpsilon(on) && !strings.HasPrefix(on, label.Open) || strings.Count(text, ":") == 1 && on != ":" && !strings.Contains(text, label.Open) {
		return nil
	}
	return []move{{from: fields[0], on: on, to: fields[2], triple: true, loose: true, rowLike: true}}
}

func isTargets(field string) bool {
	return isName(field) || isSet(field) || all(members(field), label.IsWord)
}

// isName reports whether a field could be a state, and is not a piece of a formula.
func isName(field string) bool {
	name, _ := unmark(field)
	isPiece := hasArrow(name) || strings.ContainsAny(name, "=:|;") || strings.HasSuffix(name, ",") ||
		strings.Count(name, "(") != strings.Count(name, ")")
	isPhrase := strings.Contains(name, " ") && !isSet(name) && !isPair(name) && !all(strings.Fields(name), isWordy)
	return strings.HasPrefix(name, label.Open) || name != "" && !isPiece && !isPhrase
}

// stateOfHeading returns the state of "q0:", "From q0:" or "State q0 (start):", or "".
func stateOfHeading(text string) string {
	text, colon := strings.CutSuffix(strings.Trim(text, "# "), ":")
	named := false
	for {
		word, rest, found := strings.Cut(text, " ")
		if !found || senseOf(word)&(fromWord|stateWord|onWord|movesWord) == 0 {
			break
		}
		text, named = rest, true
	}
	if name, m := unmark(text); m == 0 {
		text, _ = cutGloss(name)
	}
	if name, _ := unmark(text); label.IsWord(name) && (colon || named) {
		return text
	}
	return ""
}

func eachMove(lines []*line, do func(*move)) {
	for _, l := range lines {
		for i := range l.moves {
			do(&l.moves[i])
		}
	}
}

func bareName(text string) string {
	name, _ := unmark(text)
	return key(unquote(name))
}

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

// recurs reports whether a target is known from some other line.
func (c *census) recurs(name string) bool {
	return c.sources[bareName(name)]+c.targets[bareName(name)] > 0 || c.declared[stem(name)] && !isWordy(name)
}

func (c *census) isLinked(m move) bool {
	sharesState := c.sources[bareName(m.from)] > 1 || c.targets[bareName(m.to)] > 1
	return !m.loose || c.isTarget(m.from) || c.isSource(m.to) || hasMarks(m.to) || sharesState && len(m.on) == 1
}

func (c *census) isProse(m move) bool {
	isRare := c.symbols[m.on] < 2
	switch {
	case c.isState(m.on) && 3*c.stateLike <= c.linked && (len(m.on) > 1 || m.loose && len(c.declared) == 0 && isRare):
		return true // a list of states, or the path "q0 → q1 → q2"
	case !m.loose:
		return false
	case len(m.on) > 1 && senseOf(m.on)&filler != 0:
		return true
	case len(c.declared) == 0 && !c.isTarget(m.from) && c.symbols[m.from] > 0 && !isNumber(m.from):
		return true // the alphabet, "a b c"
	case m.rowLike && !m.triple && strings.Contains(m.to, ",") && !all(members(m.to), c.recurs):
		return true
	case (isWordy(m.on) && 2*c.wordy <= c.linked || draft.Among(m.on, "= - – —")) && isRare:
		return !c.isTarget(m.from) || !c.isSource(m.to)
	}
	return c.symbols[m.on] == 0 && (len(c.lines) > 1 || len(m.on) > 1)
}

func one(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

func hasMarks(text string) bool {
	_, m := unmark(text)
	return m != 0
}

// splitLists gathers the moves. Another automaton begins where, after some other
// line, the first move's state and symbol come again or a start is declared anew.
func (r *reader) splitLists() (lists []*account) {
	declaresStart := func(l *line) bool {
		return slices.ContainsFunc(l.facts, func(f fact) bool { return f.part == startPart && !f.aside && f.value != "" })
	}
	starts := count(r.lines, declaresStart)
	var (
		a           *account
		interrupted bool
		newStarts   int
	)
	for _, l := range r.lines {
		if r.Tick(); l.moves == nil {
			interrupted, newStarts = interrupted || l.use != comment || l.afterGap, newStarts+one(declaresStart(l))
			continue
		}
		m := l.moves[0]
		if a == nil || newStarts > 0 && newStarts < starts || interrupted && a.moves[0].on == m.on && bareName(a.moves[0].from) == bareName(m.from) {
			a = &account{}
			lists = append(lists, a)
		}
		a.lines, a.moves, a.understood = append(a.lines, l), append(a.moves, l.moves...), a.understood+len(l.moves)
		if m.leftOut != "" && len(a.doubts) == 0 {
			a.doubt(l.at, "The column %s holds no moves, and was left out.", m.leftOut)
		}
		interrupted, newStarts = false, 0
	}
	return lists
}
