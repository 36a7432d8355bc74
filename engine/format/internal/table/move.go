package table

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// patterns are the ways to write a move. F is the state that it comes from, S
// its symbols, T its targets, and d the name of the transition function. ">"
// stands for any arrow or equals sign, and "k" for the word "on".
var patterns = [...]string{
	"d(F,S)>T", "(F,S)>T", "((F,s),t)", "(F,s,t)", "(F,s):T", "F-S>T", "F>s>T", "F,S>T", "F:S>T", "FkS>T", "FS>T", "F(S)>T", "F[S]>T",
	"F>T:S", "F>TkS", "F>T(S)", "F>T[S]", "F>t,S", "F-s-t", "F:s:t",
}

// continuation is a further move from the same state, as in "p: a → q, b → r".
const continuation = "S>T"

// usualOrder is the places of from, symbol and to in "q0 a q1".
var usualOrder = [3]int{0, 1, 2}

// bareLine drops what leads up to a move, and the braces of a set of moves that runs over several lines.
func bareLine(text string) string {
	text = plainLine(text)
	for _, lead := range [...]string{"- ", "where ", "and "} {
		if rest, ok := strings.CutPrefix(text, lead); ok && (strings.ContainsAny(rest, ",>→") || strings.Count(rest, " ") > 1) {
			text = rest
		}
	}
	switch surplus := strings.Count(text, "{") - strings.Count(text, "}"); {
	case surplus == 1 && strings.Contains(text, "("):
		return strings.TrimPrefix(text, "{")
	case surplus == -1 && strings.Contains(text, "("):
		return strings.TrimSuffix(strings.TrimRight(text, ".,;"), "}")
	}
	return text
}

// A token is a word ('w'), an arrow ('>'), dashes ('-') or one of ( ) [ ] , ; :
type token struct {
	kind byte
	text string
}

func shapeOf(tokens []token) string {
	shape := make([]byte, len(tokens))
	for i, t := range tokens {
		shape[i] = t.kind
	}
	return string(shape)
}

// parseLine returns the moves on a line, or nil. Order gives the places of from, symbol and to among bare fields.
func (r *reader) parseLine(text string, order [3]int) []move {
	for _, comment := range [...]string{" //", "  #"} {
		text, _, _ = strings.Cut(text, comment)
	}
	// "#" can also be a symbol.
	if before, _, found := strings.Cut(text, " # "); found {
		if moves := r.parseLine(before, order); moves != nil {
			return moves
		}
	}
	fields := cutFields(text)
	if m, ok := bareMove(fields, order); ok {
		return []move{m}
	}
	tokens := r.tokenize(text)
	for _, several := range [...]bool{false, true} {
		if moves := r.matchAll(tokens, several); moves != nil {
			return moves
		}
	}
	if moves := r.matchChain(text); moves != nil {
		return moves
	}
	for _, separator := range [...]string{";", ","} {
		if moves := bareMoves(label.Split(strings.TrimSuffix(text, separator), separator), order); moves != nil {
			return moves
		}
	}
	return nil
}

// matchChain returns the moves of "δ(p, a) = δ(q, a) = r", or nil.
func (r *reader) matchChain(text string) (moves []move) {
	sides := label.Split(text, "=")
	if len(sides) < 3 || len(sides) > mostListed {
		return nil
	}
	target := r.tokenize(") =" + sides[len(sides)-1])[1:]
	for _, side := range sides[:len(sides)-1] {
		m, rest, ok := match(patterns[0], append(r.tokenize(side), target...), true)
		if !ok || len(rest) > 0 {
			return nil
		}
		moves = append(moves, m)
	}
	return moves
}

// bareMoves returns a move for each clause, or nil.
func bareMoves(clauses []string, order [3]int) (moves []move) {
	for _, clause := range clauses {
		m, ok := bareMove(cutFields(clause), order)
		if !ok {
			return nil
		}
		moves = append(moves, m)
	}
	return moves
}

// cutFields cuts a line in the first way that gives three fields.
func cutFields(text string) []string {
	fields := strings.Fields(text)
	if len(fields) == 3 && label.IsWord(fields[0]) && label.IsWord(fields[2]) {
		return fields
	}
	text = strings.TrimRight(text, ";.")
	for _, c := range cutters[:4] {
		if strings.Contains(text, c.needs) {
			cells := trimEmpty(c.cut(text))
			if c.needs == "|" && len(cells) > 0 && cells[0] == "" {
				cells = cells[1:]
			}
			if len(cells) == 3 && !strings.Contains(cells[0], " ") || isMoveHead(cells) {
				return cells
			}
		}
	}
	return cutSpaces(text)
}

func bareMove(fields []string, order [3]int) (m move, ok bool) {
	if len(fields) != 3 {
		return m, false
	}
	m = move{from: fields[order[0]], on: fields[order[1]], bare: order == usualOrder}
	from, _ := unmark(m.from)
	m.to = []string{fields[order[2]]}
	if !strings.HasPrefix(m.to[0], "{") {
		m.to = members(m.to[0])
	}
	spelt := func(text string) bool {
		name, _ := unmark(text)
		return !strings.HasPrefix(name, label.Open) && (name == "" || strings.ContainsAny(name, ">→=:|") || strings.HasSuffix(name, ",") || strings.Count(name, "(") != strings.Count(name, ")"))
	}
	isArrow := len(m.on) > 1 && strings.ContainsAny(m.on[len(m.on)-1:], ">=") || strings.ContainsAny(m.on, "→⟶⇒↦") && !strings.HasPrefix(m.on, label.Open) || m.on == "--"
	isRule := m.on == "=" && strings.ContainsAny(from, "(,")
	return m, len(m.to) > 0 && !spelt(m.from) && !slices.ContainsFunc(m.to, spelt) && (!isArrow || label.IsEpsilon(m.on)) && !isRule
}

// The headings of the three columns of a list of moves.
var moveHeads = [3]string{
	"from source src state current present origin start",
	"symbol input on read label letter char character",
	"to target dst dest destination next new end",
}

func isMoveHead(cells []string) bool {
	if cells = trimEmpty(cells); len(cells) != 3 {
		return false
	}
	order := columnOrder(cells)
	return !slices.Contains(order[:], -1) && order[0] != order[1] && order[1] != order[2] && order[0] != order[2]
}

func columnOrder(cells []string) (order [3]int) {
	for i, words := range moveHeads {
		order[i] = slices.IndexFunc(cells, func(cell string) bool {
			first, _, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(cell), "_", " "), " ")
			return draft.Among(first, words)
		})
	}
	return order
}

func (r *reader) tokenize(text string) (tokens []token) {
	// Where a move is a function's value, a name can have hyphens, or be a pair as in δ((p, r), a).
	function, arguments, called := strings.Cut(text, "(")
	called = called && isFunction(strings.TrimSpace(function))
	pairs := called && strings.HasPrefix(arguments, "(")
	for text = strings.TrimSpace(text); text != ""; text = strings.TrimLeft(text, " \t") {
		r.Tick()
		kind, n := scanToken(text, len(tokens) == 0 || tokens[len(tokens)-1].kind == '>', called)
		if pairs && kind == '(' && len(tokens) > 0 && tokens[len(tokens)-1].kind != 'w' {
			kind, n = 'w', cmp.Or(strings.IndexByte(text, ')')+1, len(text))
		}
		tokens, text = append(tokens, token{kind, text[:n]}), text[n:]
	}
	if n := len(tokens) - 1; n >= 0 && len(tokens[n].text) > 1 {
		tokens[n].text = strings.TrimSuffix(tokens[n].text, ".")
	}
	return tokens
}

// scanToken returns the kind and length of the first token. Where a state is due, marks belong to its name.
func scanToken(text string, stateDue, hyphens bool) (kind byte, n int) {
	const dashes, heads = "-–—−─=", ">→⟶⇒↦➔"
	n = len(text) - len(strings.TrimLeft(text, dashes))
	if head, size := utf8.DecodeRuneInString(text[n:]); strings.ContainsRune(heads, head) {
		if n += size; !stateDue {
			return '>', n
		}
		n = len(text) - len(strings.TrimLeft(text[n:], " "))
	} else if rest := strings.TrimPrefix(strings.TrimPrefix(text, ":"), ":"); strings.HasPrefix(rest, "=") {
		return '>', len(text) - len(rest) + 1
	} else if n > 0 && !stateDue {
		return '-', n
	} else if n == 0 && strings.ContainsAny(text[:1], "()[],;:") {
		return text[0], 1
	}
	for depth, i := 0, n; i < len(text); {
		c, size := utf8.DecodeRuneInString(text[i:])
		switch {
		case c == '{' || c == '‘':
			depth++
		case c == '}' || c == '’':
			depth--
		case hyphens && c == '-' && !strings.HasPrefix(text[i:], "->"):
		case depth <= 0 && i > 0 && strings.ContainsRune(" \t()[],;:"+dashes+heads, c):
			return 'w', i
		}
		i += size
	}
	return 'w', len(text)
}

// matchAll returns the moves if they make up all the tokens. With several, a move may have several targets.
func (r *reader) matchAll(tokens []token, several bool) (moves []move) {
	for len(tokens) > 0 {
		r.Tick()
		m, rest, ok := move{}, tokens, false
		for _, pattern := range patterns {
			if m, rest, ok = match(pattern, tokens, several); ok {
				break
			}
		}
		if !ok && len(moves) > 0 {
			m, rest, ok = match(continuation, tokens, several)
			m.from = moves[len(moves)-1].from
		}
		if !ok {
			return nil
		}
		moves, tokens = append(moves, m), rest
	}
	return moves
}

// match reads one move, and the comma or semicolon after it.
func match(pattern string, tokens []token, several bool) (m move, rest []token, ok bool) {
	for _, want := range []byte(pattern) {
		if len(tokens) == 0 {
			return m, nil, false
		}
		t, n := tokens[0], 1
		switch want {
		case 'F':
			m.from, ok = t.text, t.kind == 'w'
		case 'S', 's':
			var words []string
			words, n = takeWords(tokens, want == 'S')
			m.on, ok = strings.Join(words, ","), n > 0
		case 'T', 't':
			m.to, n = takeWords(tokens, want == 'T' && several)
			ok = n > 0
		case 'd':
			ok = t.kind == 'w' && isFunction(t.text)
		case 'k':
			ok = draft.Among(t.text, "on with by via reading")
		default:
			ok = t.kind == want
		}
		if tokens = tokens[n:]; !ok {
			return m, nil, false
		}
	}
	switch {
	case len(tokens) == 0:
		return m, nil, true
	case tokens[0].kind == ',' || tokens[0].kind == ';':
		return m, tokens[1:], true
	}
	return m, tokens, pattern[0] == '(' && tokens[0].kind == '(' || strings.HasSuffix(pattern, "S>T") && tokens[0].kind == 'w' || pattern[0] == 'd' && isFunction(tokens[0].text)
}

// mostListed bounds a list of words in a move, so that trying the patterns takes linear time.
const mostListed = 256

// takeWords returns a word, or with several all that have commas between them, and how many tokens they take.
func takeWords(tokens []token, several bool) (words []string, n int) {
	for i := 0; i < len(tokens) && tokens[i].kind == 'w' && len(words) < mostListed; i += 2 {
		words, n = append(words, tokens[i].text), i+1
		if !several || n == len(tokens) || tokens[n].kind != ',' {
			break
		}
	}
	return words, n
}

// isFunction reports whether word is a usual name for the transition function.
func isFunction(word string) bool {
	return draft.Among(strings.ToLower(word), "d t f delta move next trans transition ∆ ∂ 𝛿 ẟ") || strings.HasPrefix(strings.ToLower(word), "δ")
}
