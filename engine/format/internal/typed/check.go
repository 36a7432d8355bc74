package typed

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A glance is what the words of an unread line are, in the automaton that the other lines gave.
type glance struct {
	words   []string
	states  []int
	symbols []string
	senses  sense
	// plain counts the words of prose.
	plain int
}

// A checker holds the unread lines against the automaton.
type checker struct {
	*builder
	// stateWords finds a state by the first word of its name.
	stateWords map[string]int
	symbols    []string
	alphabet   map[string]bool
	readers    map[string]int // how many states have a move on each symbol
	has        map[automaton.Transition]bool
	before     glance // the sentence before, on the same line
}

// checkUnread passes over a line that no reader took only if it adds nothing to the automaton.
// Otherwise the line is refused if it stands among the moves of a list, and noted if not.
func (b *builder) checkUnread() {
	for _, f := range factsIn(b.around, statesPart, alphabetPart) { // Only the set is read in "Σ = {0, 1} p 0 q".
		if set, rest, _ := strings.Cut(f.value, "} "); isSet(set+"}") && len(wordsOf(rest)) > 2 && rest[0] != '{' {
			b.asides = append(b.asides, &line{text: rest, at: f.at, use: prose})
		}
	}
	hasProse := func(l *line) bool { return isUnread(l) || l.remark != "" || b.isIdle(l) }
	if b.asides == nil && !slices.ContainsFunc(b.around, hasProse) {
		return
	}
	c := &checker{builder: b, stateWords: map[string]int{}, has: map[automaton.Transition]bool{}}
	c.symbols = append(b.Symbols(), automaton.Epsilon)
	c.alphabet, c.readers = draft.Set(c.symbols), map[string]int{}
	for q, s := range slices.Backward(b.States) {
		b.Tick()
		c.stateWords[firstWord(s.Name)] = q
	}
	for _, t := range b.Transitions {
		b.Tick()
		anywhere := automaton.Transition{From: t.From, On: t.On, To: -1}
		c.readers[t.On] += one(!c.has[anywhere])
		c.has[automaton.Transition{From: t.From, On: t.On, To: t.To}], c.has[anywhere] = true, true
	}
	for i, l := range b.around {
		if b.Tick(); l.goesOn && i > 0 {
			c.before = c.glance(b.around[i-1])
		}
		if isUnread(l) || b.isIdle(l) {
			c.check(l, b.grid == nil && b.touchesMoves(i))
		} else if l.remark != "" {
			c.check(&line{text: l.remark, at: l.at, use: prose}, false)
		}
	}
	for _, l := range b.asides {
		c.check(l, false)
	}
}

func isUnread(l *line) bool { return l.use == unread || l.use == prose }

// isIdle reports whether a line was taken for a fact, but names no state: "The start state is also final."
func (b *builder) isIdle(l *line) bool {
	isAboutRole := func(f fact) bool { return f.part.role() != 0 }
	return slices.ContainsFunc(l.facts, isAboutRole) && !slices.ContainsFunc(wordsOf(l.text), b.names.has)
}

// touchesMoves reports whether a line is among the moves, or next to them with no blank line between.
func (b *builder) touchesMoves(i int) bool {
	moves, l := b.account.lines, b.around[i]
	if len(moves) == 0 {
		return true
	}
	first, last := moves[0], moves[len(moves)-1]
	isJustAfter := i > 0 && b.around[i-1] == last && !l.afterGap
	isJustBefore := i+1 < len(b.around) && b.around[i+1] == first && !first.afterGap
	return first.at < l.at && l.at < last.at || isJustAfter || isJustBefore
}

func (c *checker) glance(l *line) (g glance) {
	g.words = wordsOf(l.text)
	for i, word := range g.words {
		c.Tick()
		q, isState := c.stateWords[word]
		if isState && len(g.states) < mostListed {
			g.states = append(g.states, q)
		}
		if label.IsEpsilon(word) {
			word = automaton.Epsilon
		}
		symbol, isSymbol := word, c.alphabet[word]
		if !isSymbol && (i > 0 || !strings.Contains(l.text, word+")")) { // "(c)" numbers a question.
			symbol, isSymbol = c.newSymbol(strings.Join(g.words[max(0, i-1):i], ""), word)
		}
		if isSymbol && len(g.symbols) < mostListed {
			g.symbols = append(g.symbols, symbol)
		}
		if !isState && !isSymbol {
			g.senses, g.plain = g.senses|senseOf(word), g.plain+one(isWordy(word) || senseOf(word)&^movesWord != 0)
		}
	}
	// A sentence may lean on the one before it: "It also accepts." "So is q1."
	leans := len(g.words) < 3 || g.says("it this that here there")
	if l.goesOn && g.states == nil && len(c.before.states) == 1 && leans && !g.isOfWords() {
		g.states = c.before.states
	} else if l.goesOn && g.says("so too") {
		g.senses |= c.before.senses & acceptWord
	}
	return g
}

func (c *checker) check(l *line, amongMoves bool) {
	g := c.glance(l)
	hasState := g.states != nil
	isBare, addsMove := hasState && c.isBare(l, g), hasState && c.addsMove(l, g)
	isCall := hasState && isCall(l.text) && g.senses&(roleWord|negation) == 0
	if amongMoves && isBare || hasState && isOutputFunction(g.words[0]) {
		// Beside moves that have symbols, an arrow without one is a mistake, and not a graph.
		if f := c.machineOfLine(l); f != nil && (f.machine != label.Graph || len(c.moves) == 0) {
			c.refuse(f)
		}
	}
	isDrawing := strings.ContainsAny(l.text, "-=(→") && (c.grid != nil || len(g.symbols) == 0)
	switch {
	case amongMoves && (isBare && len(g.words) > 1 || isCall || addsMove):
		c.stop(l.at, notAMove, l.text)
	case addsMove || isBare && !isDrawing || len(c.moves) == 0 && len(g.states) > 2:
		c.note(l.at, "%s names states, but is neither a row nor a move. It was left out.", l.text)
	case c.impliesMoves(g):
		c.note(l.at, "%s may tell of more moves. It was left out.", l.text)
	case hasState && c.addsRole(l, g), c.impliesAccepting(g):
		c.note(l.at, "%s may tell of a start or accepting state. It was left out.", l.text)
	}
}

const notAMove = "%s is not a move."

// isBare reports whether a line has no prose, as a row or a move that has gone wrong does.
func (c *checker) isBare(l *line, g glance) bool {
	if fields := members(l.text); len(fields) == 2 && c.names.has(fields[0]) && label.IsWord(fields[1]) {
		return g.senses == 0 // "q0 coin", though no other line has that symbol
	}
	isPath := len(g.states) > 2 && len(g.symbols) == 0 && hasArrow(l.text)
	return g.plain <= one(g.says("and or")) && l.use == unread && !isPath
}

// addsMove reports whether a line speaks of a move that the automaton does not have.
func (c *checker) addsMove(l *line, g glance) bool {
	hasVerb := g.senses&(goWord|stayWord) != 0
	isFull := c.grid != nil && g.symbols != nil && !slices.ContainsFunc(g.symbols, c.lacks) // It only follows a run.
	if len(g.states) == 1 && (!hasVerb || isFull || g.senses&negation != 0) {
		return false
	}
	hasCue := hasVerb || g.senses&(onWord|toWord) != 0 || hasArrow(l.text) || g.plain == 0
	isLong := func(q int) bool { return len(c.States[q].Name) > 1 }
	if !hasCue && count(g.states, isLong) < 2 { // Any prose may have "1" and "a" in it.
		return false
	}
	joinsStates := func(on string) bool {
		mayLoop := len(g.states) == 1 && c.grid != nil || g.senses&stayWord != 0
		for i, from := range g.states {
			for _, to := range g.states[i+one(!mayLoop):] {
				if c.Tick(); c.has[automaton.Transition{From: from, On: on, To: to}] {
					return true
				}
			}
		}
		return false
	}
	if len(g.symbols) == 0 { // "From q0 on anything go to q1"
		isMove := hasVerb || hasArrow(l.text)
		return isMove && g.senses&roleWord == 0 && !slices.ContainsFunc(c.symbols, joinsStates)
	}
	return !all(g.symbols, joinsStates)
}

// addsRole reports whether a line speaks of a state as the start or as accepting, which it is not.
func (c *checker) addsRole(l *line, g glance) bool {
	if g.senses&negation != 0 || len(g.states) > 1 && hasArrow(l.text) {
		return c.deniesAccepting(g)
	}
	_, value, _ := strings.Cut(l.text, ":")
	if names := members(value); len(names) == len(g.states) && all(names, c.names.has) && !c.AnyAccepting() {
		return true // "Lõppolek: q1" has a key in a language that is not known.
	}
	said := map[string]marks{}
	for _, f := range l.facts {
		for _, word := range wordsOf(f.value) {
			said[key(word)] |= f.part.role()
		}
	}
	mayStart := len(g.states) == 1 && g.senses&roleWord == startWord && (g.says("also") || c.Starts() == nil)
	speaksOfAccepting := g.senses&acceptWord != 0 || strings.Contains(l.text, "✅")
	return slices.ContainsFunc(g.states, func(q int) bool {
		s := c.States[q]
		roles := said[key(s.Name)]
		if isArticle := draft.Among(s.Name, "a A") && g.plain > 2; roles == 0 && speaksOfAccepting && !isArticle {
			roles = accepting
		}
		if mayStart {
			roles |= start
		}
		return roles&^marksIf(s.Start, s.Accepting) != 0
	})
}

// deniesAccepting reports whether a line says "q0 is not an accepting state" of one that is.
func (c *checker) deniesAccepting(g glance) bool {
	words := slices.DeleteFunc(g.words, func(word string) bool { return isPadding(word) || word == "a" })
	for i := 2; i < len(words); i++ {
		q, isState := c.stateWords[words[i-2]]
		if isState && c.States[q].Accepting && senseOf(words[i-1]) == negation && senseOf(words[i]) == acceptWord {
			return true
		}
	}
	return false
}

// checkSymbols notes a symbol that was not declared, or that seems to be something else.
func (b *builder) checkSymbols(alphabet []string) {
	declared, symbols := draft.Set(alphabet), b.Symbols()
	at := draft.Nowhere
	if len(b.account.lines) > 0 {
		at = b.account.lines[0].at
	}
	isState := func(s string) bool { return b.names.has(s) && !isNumber(s) && !declared[s] }
	if b.grid == nil && len(b.Transitions) > 1 && all(symbols, isState) && !b.movesConnect() {
		first := b.account.lines[0].text
		b.stop(at, "The moves seem to begin with their symbol, as in %s. Put the state first.", first)
	}
	quoted := draft.Set(nil)
	for _, m := range b.moves {
		if b.Tick(); strings.Contains(m.on, label.Open) {
			quoted[nameOf(m.on)] = true
		}
	}
	areLetters := all(symbols, func(s string) bool { return len(s) == 1 })
	hasHead := b.grid != nil && (isCorner(b.grid.corner) || b.grid.corner == "" && areLetters)
	mostAreShort, allAreStates := 2*count(symbols, isWordy) <= len(symbols), all(symbols, isState)
	mayBeRow := func(m move) bool {
		return m.rowLike && looksAlike(bareName(m.from), bareName(m.on)) && (len(b.moves) == 1 || !isLetters(m.on))
	}
	mayBeRows := b.grid == nil && len(b.moves) <= b.sources && all(b.moves, mayBeRow)
	for _, s := range symbols {
		switch b.Tick(); {
		case declared[s] || quoted[s]:
		case len(alphabet) > 0:
			b.note(draft.Nowhere, "A move reads %s, which the alphabet does not list. It was added.", s)
		case isState(s) && !hasHead && (len(s) > 1 || allAreStates):
			b.note(at, "%s was read as a symbol, though it is also a state. "+
				"If this is a table, put a line of symbols above it.", s)
		case mayBeRows:
			b.note(at, "%s was read as a symbol, though it looks like a state. "+
				"If this is a table, put a line of symbols above it.", s)
		case s == "-" && b.grid == nil && !slices.Contains(symbols, "+"):
			b.note(at, "%s was read as a symbol. For the empty word write ε, and for no move leave the line out.", s)
		case strings.Contains(s, " "), isSet(s),
			isWordy(s) && (mostAreShort || senseOf(s)&(filler|stateWord|symbolWord) != 0):
			b.note(at, "%s was read as a symbol, but may be something else.", s)
		}
	}
}

// movesConnect reports whether some move leaves the start, or ends where one begins.
func (b *builder) movesConnect() bool {
	isSource := make([]bool, len(b.States))
	for _, t := range b.Transitions {
		isSource[t.From] = true
	}
	connects := func(t automaton.Transition) bool { return isSource[t.To] || b.States[t.From].Start }
	return slices.ContainsFunc(b.Transitions, connects)
}
