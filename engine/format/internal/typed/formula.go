package typed

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"nerode/engine/format/internal/draft"
)

// patterns are the ways to write a move with signs. F is the state that it comes
// from, S its symbols, T its targets (s and t where there is just one), and d the
// name of the transition function. ">" is any arrow or equals sign, and "k" the word "on".
var patterns = [...]string{
	"d(F,S)>T", "d(F,S):T", "d[F,S]>T", "d[F][S]>T", "(F,S)>T", "(F,S):T", "((F,s),t)", triplePattern,
	"F-S>T", "F-(S)>T", "F-[S]>T", "F>s>T", "F,S>T", "F:S>T", "FkS>T", "FS>T", "F(S)>T", "F[S]>T", "F+S>T",
	"F>T:S", "F>TkS", "F>T(S)", "F>T[S]", "F>t,S", "F,s:T", "F:s:t", barePattern,
}

const triplePattern, barePattern = "(F,s,t)", "F>tS"

// continuations are further moves from the same state, as in "p: a → q, b → r".
var continuations = [...]string{"S>T", "kS>T", "s:T", "ks:T"}

// pathPattern is a move from where the last one ended, as in "p -a→ q -b→ r".
const pathPattern = "-S>t"

const arrowHeads = ">→⟶⇒↦➔➡"

// A token is a word ('w'), an arrow ('>'), dashes ('-') or one of ( ) [ ] , ; :
type token struct {
	kind byte
	text string
}

// formulas returns the moves if they make up all the tokens. From is the state of a heading above them, if any.
func (r *reader) formulas(tokens []token, from string) []move {
	// In "δ(p, a) = q, δ(q, a) = p" a comma parts moves, and in "p, a → q, r" targets.
	for _, several := range [...]bool{false, true} {
		var moves []move
		last := move{from: from}
		for rest, ok := tokens, true; ok; {
			if r.Tick(); len(rest) == 0 {
				return moves
			}
			last, rest, ok = r.matchAny(rest, last, several)
			moves = append(moves, last)
		}
	}
	return chain(tokens)
}

func (r *reader) matchAny(tokens []token, last move, several bool) (m move, rest []token, ok bool) {
	// Below "From q0:", the first word of "On a → q1" is no state.
	lacksState := last.from != "" && isOn(tokens[0].text) && !r.namesState(tokens[0].text)
	for _, pattern := range patterns {
		if m, rest, ok = match(pattern, tokens, several); ok && !lacksState {
			return m, rest, true
		}
	}
	for _, pattern := range continuations {
		if m, rest, ok = match(pattern, tokens, several); ok && last.from != "" {
			m.from, m.loose = last.from, true
			return m, rest, true
		}
	}
	m, rest, ok = match(pathPattern, tokens, false)
	m.from = cmp.Or(last.to, last.from)
	return m, rest, ok && m.from != ""
}

// chain returns the moves of "δ(p, a) = δ(q, a) = r", or nil.
func chain(tokens []token) (moves []move) {
	const call = len("d(F,s)>")
	end := 0
	for end+call < len(tokens) && tokens[end+call-1].kind == '>' {
		end += call
	}
	if len(tokens)-end > mostListed {
		return nil
	}
	for i := 0; i < end; i += call {
		m, rest, ok := match(patterns[0], slices.Concat(tokens[i:i+call], tokens[end:]), true)
		if !ok || len(rest) > 0 {
			return nil
		}
		moves = append(moves, m)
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
			m.from, ok = t.text, t.kind == 'w' && (firstWord(t.text) != "" || isNothing(t.text))
		case 'S', 's':
			m.on, n = takeWords(tokens, want == 'S')
			ok = n > 0
		case 'T', 't':
			m.to, n = takeWords(tokens, want == 'T' && several)
			ok = n > 0
		case 'd':
			ok = isFunction(t.text)
		case 'k':
			ok = isOn(t.text)
		case '+':
			ok = t.text == "+" || t.text == "×"
		default:
			// "PS x=0 x=1" heads a table, and "q1: length = 1" describes a state.
			if ok = t.kind == want; t.text == "=" && !strings.Contains(pattern, ",") && pattern[0] != 'd' {
				m.loose, m.rowLike = true, true
			}
		}
		if tokens = tokens[n:]; !ok {
			return m, nil, false
		}
	}
	// "q0 → a q1" has its symbol first, and "S → a A" is a grammar's.
	isSeries := func(name string) bool { return !isLetters(name) && looksAlike(bareName(m.from), bareName(name)) }
	if strings.HasPrefix(pattern, "F>t") && isSeries(m.on) && !isSeries(m.to) {
		m.on, m.to = m.to, m.on
	}
	if pattern == barePattern {
		m.loose, m.rowLike = true, true
		ok = isSeries(m.to) && !isSeries(m.on) && isShortLabel(unquote(m.on))
	}
	if !ok || pattern == "F(S)>T" && isOutputFunction(m.from) {
		return m, nil, false
	}
	m.triple = pattern == triplePattern
	if len(tokens) == 0 {
		return m, nil, true
	}
	switch next := tokens[0]; next.kind {
	case ',', ';':
		return m, tokens[1:], true
	case '(':
		return m, tokens, pattern[0] == '('
	case '-':
		return m, tokens, strings.Contains(pattern, "-S>")
	default:
		isCall := pattern[0] == 'd' && isFunction(next.text)
		return m, tokens, isCall || next.kind == 'w' && strings.HasSuffix(pattern, "S>T")
	}
}

// isShortLabel reports whether text is like "a" or "0,1", and is no word of prose and no sign.
func isShortLabel(text string) bool { return firstWord(text) != "" && text[0] != '|' && !isWordy(text) }

func isOn(word string) bool {
	return draft.Among(strings.ToLower(word), "on with by via reading input")
}

// mostListed bounds a list of words in a move, so that trying the patterns takes linear time.
const mostListed = 256

// takeWords returns a word, or with several all that have commas between them, and how many tokens they take.
func takeWords(tokens []token, several bool) (words string, n int) {
	for i := 0; i < min(len(tokens), 2*mostListed) && tokens[i].kind == 'w'; i += 2 {
		if n = i + 1; i > 0 {
			words += ","
		}
		if words += tokens[i].text; !several || n == len(tokens) || tokens[n].kind != ',' && tokens[n].text != "or" {
			break
		}
	}
	return words, n
}

func (r *reader) tokenize(text string) (tokens []token) {
	// Where a move is a function's value, a name can have hyphens, or be a pair as in δ((p, r), a).
	function, arguments, called := strings.Cut(text, "(")
	called = called && isFunction(strings.TrimSpace(function))
	pairs := called && strings.HasPrefix(arguments, "(")
	for text = strings.TrimSpace(text); text != ""; text = strings.TrimLeft(text, " \t") {
		r.Tick()
		previous := token{kind: '>'}
		if len(tokens) > 0 {
			previous = tokens[len(tokens)-1]
		}
		kind, n := scanToken(text, previous.kind == '>', called)
		if kind == '(' || kind == '[' {
			const longestGroup = 100
			group := text[:strings.IndexAny(text[:min(len(text), longestGroup)], ")]")+1]
			if previous.kind == 'w' && roleOf(group, false) != 0 { // "q0 (start)"
				tokens[len(tokens)-1].text, text = previous.text+" "+group, text[len(group):]
				continue
			}
			isSubset := kind == '[' && previous.kind != '-' && previous.kind != ']' // "[p, q]", but not "-[a]→"
			if group != "" && previous.kind != 'w' && (pairs || isSubset) {
				kind, n = 'w', len(group)
			}
		}
		word, ends := strings.CutSuffix(text[:n], ".")
		switch fullStop := (token{';', "."}); {
		case ends && word == "" && previous.kind == ')':
			tokens = append(tokens, fullStop)
		case ends && word != "" && !strings.HasSuffix(word, "."):
			tokens = append(tokens, token{kind, word}, fullStop)
		default:
			tokens = append(tokens, token{kind, text[:n]})
		}
		text = text[n:]
	}
	return tokens
}

// scanToken returns the kind and length of the first token. Where a state is due, marks belong to its name.
func scanToken(text string, stateDue, hyphens bool) (kind byte, n int) {
	const dashes = "-–—−─="
	n = len(text) - len(strings.TrimLeft(text, dashes))
	if head, size := utf8.DecodeRuneInString(text[n:]); strings.ContainsRune(arrowHeads, head) {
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
	depth, quoted := 0, false
	for i, c := range text[n:] {
		switch i += n; {
		case quoted || c == '‘':
			quoted = c != '’'
		case c == '{':
			depth++
		case c == '}':
			depth--
		case hyphens && c == '-' && !strings.HasPrefix(text[i:], "->"):
		case depth <= 0 && i > 0 && strings.ContainsRune(" \t()[],;:"+dashes+arrowHeads, c):
			return 'w', i
		}
	}
	return 'w', len(text)
}
