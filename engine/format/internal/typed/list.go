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

// readMoves leaves the moves of each line on it.
func (r *reader) readMoves(p pass) {
	var heading *line // such as "From q0:", above moves that leave out their state
	from := ""
	for _, l := range r.lines {
		if r.Tick(); l.use == unread && !strings.ContainsAny(l.text[:1], "#%") {
			moves, remark := r.movesOf(l, from)
			if p == beforeTables && moves != nil && mayBeRowOrFact(l, moves[0]) {
				continue
			}
			l.moves, l.remark = moves, remark
		}
		if l.moves == nil {
			heading, from = l, stateOfHeading(l.text)
			continue
		}
		if l.use = moving; from != "" && l.moves[0].from == from && heading.use == unread {
			heading.use = prose
		}
		for i := range l.moves {
			l.moves[i].at = l.at
		}
	}
}

func mayBeRowOrFact(l *line, m move) bool {
	return m.rowLike || strings.ContainsAny(l.text, "|\t") || slices.ContainsFunc(wordsOf(l.text), isRole)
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

// movesOf returns the moves if they make up a line, apart from a remark at its end.
func (r *reader) movesOf(l *line, from string) (moves []move, remark string) {
	text, _ := cutComment(l.text)
	if strings.Contains(text, "(") {
		text = strings.TrimPrefix(strings.TrimPrefix(text, "where "), "and ")
		// The braces of a set of moves may be on its first and last lines.
		if surplus := strings.Count(text, "{") - strings.Count(text, "}"); surplus > 0 {
			text = strings.TrimPrefix(text, "{")
		} else if surplus < 0 {
			text = strings.TrimSuffix(strings.TrimRight(text, ".,;"), "}")
		}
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
		if !slices.Contains([]string{" (", " -", ": ", ", ", ". "}, text[i:i+2]) {
			continue
		}
		word := firstWord(text[i:])
		goesOn := senseOf(word)&(onWord|toWord|fromWord|otherWord) != 0 ||
			draft.Among(word, "and or if when unless where")
		if !isStateLike(word) && !goesOn && !hasArrow(text[i:]) && rolesIn(text[i:]) == 0 {
			return i
		}
	}
	return -1
}

// parse tries each reader of moves on a whole text. From is the state of a heading above it, if any.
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
	if len(tokens) > 4 && tokens[1].kind == '>' && tokens[3].kind == ':' { // "p → q : any label"
		_, on, _ := strings.Cut(text, ":")
		return []move{{from: tokens[0].text, on: strings.TrimSpace(on), to: tokens[2].text, loose: true}}
	}
	return fieldsOf(text)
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
	if name, _ := unmark(text); label.IsWord(name) && senseOf(name)&^roleWord == 0 && (colon || named) {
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
