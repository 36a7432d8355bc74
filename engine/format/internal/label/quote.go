package label

import (
	"cmp"
	"iter"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
)

// Text between these marks means itself, whatever it looks like. They read
// well in a figure, no format uses them, and a spreadsheet takes what begins
// with one for text. A character that cannot stand inside is written \u{hex}.
const (
	Open  = "‘"
	Close = "’"
)

// alphabetPrefix begins the comment in which a figure keeps its alphabet.
const alphabetPrefix = "alphabet:"

// Quote returns a symbol as it must be written in a label to be read back: as
// it is, unless it could be taken for something else.
func Quote(symbol string) string {
	if symbol == automaton.Epsilon || IsWord(symbol) && !IsEpsilon(symbol) && !isWildcard(symbol) {
		return symbol
	}
	if r := []rune(symbol); len(r) == 1 && isBare(r[0]) && !IsEpsilon(symbol) && !isWildcard(symbol) {
		return symbol
	}
	return Enclose(symbol)
}

func isBare(r rune) bool {
	isSign := unicode.IsPunct(r) || unicode.IsSymbol(r)
	return isSign && !strings.ContainsRune(",…'\"‘’()[]{}\\", r) && norm.NFC.IsNormalString(string(r))
}

// IsWord reports whether text is all letters, digits, underscores and primes, and so means nothing else in any format.
func IsWord(text string) bool {
	other := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) && r != '_' && r != '′' }
	return text != "" && !strings.ContainsFunc(text, other) && norm.NFC.IsNormalString(text)
}

// Enclose puts text in quotation marks.
func Enclose(text string) string {
	composed := norm.NFC.IsNormalString(text)
	var b strings.Builder
	b.WriteString(Open)
	for i, r := range text {
		joiner := r == '\u200d' // holds an emoji together
		isMark := r == '‘' || r == '’' || strings.HasPrefix(text[i:], `\u{`)
		if isMark || !unicode.IsPrint(r) && !joiner || r > '~' && !composed {
			b.WriteString(`\u{` + strconv.FormatInt(int64(r), 16) + "}")
		} else {
			b.WriteRune(r)
		}
	}
	return b.String() + Close
}

// Unquote undoes [Enclose], and reports whether text was enclosed.
func Unquote(text string) (string, bool) {
	inner, opened := strings.CutPrefix(text, Open)
	if !opened || len(inner) <= len(Close) || strings.Index(inner, Close) != len(inner)-len(Close) {
		return text, false
	}
	parts := strings.Split(strings.TrimSuffix(inner, Close), `\u{`)
	for i, part := range parts[1:] {
		hex, rest, closed := strings.Cut(part, "}")
		if code, err := strconv.ParseUint(hex, 16, 21); closed && err == nil {
			parts[i+1] = string(rune(code)) + rest
		} else {
			parts[i+1] = `\u{` + part
		}
	}
	return strings.Join(parts, ""), true
}

// Alphabet returns a one-line comment that keeps the symbols and their order.
func Alphabet(symbols []string) string {
	quoted := make([]string, len(symbols))
	for i, s := range symbols {
		quoted[i] = Quote(s)
	}
	return strings.TrimSpace(alphabetPrefix + " " + strings.Join(quoted, ", "))
}

// ParseAlphabet undoes [Alphabet]. For any other comment it returns nil.
func ParseAlphabet(comment string) []string {
	list, ok := strings.CutPrefix(strings.TrimSpace(comment), alphabetPrefix)
	if !ok {
		return nil
	}
	symbols := Split(list, ",")
	for i, s := range symbols {
		if symbols[i], _ = Unquote(s); Quote(symbols[i]) != s && !IsWord(s) || IsEpsilon(s) {
			return nil
		}
	}
	return symbols
}

// Split cuts text at each of the separators that is outside quotation marks
// and brackets, and trims the pieces.
func Split(text, separators string) []string {
	var pieces []string
	start := 0
	for i, r := range Outside(text) {
		if strings.ContainsRune(separators, r) {
			pieces = append(pieces, strings.TrimSpace(text[start:i]))
			start = i + len(string(r))
		}
	}
	return append(pieces, strings.TrimSpace(text[start:]))
}

// Outside yields the characters of text that are outside quotation marks and
// brackets, with their offsets. A bracket that stands alone is a character.
func Outside(text string) func(yield func(int, rune) bool) {
	return func(yield func(int, rune) bool) {
		depth, quoted := 0, false
		lastClose := strings.LastIndexAny(text, ")]}")
		for i, r := range text {
			switch {
			case quoted || r == '‘':
				quoted = r != '’'
			case (r == '(' || r == '[' || r == '{') && i < lastClose && opens(text[i+1:]):
				depth++
			case (r == ')' || r == ']' || r == '}') && depth > 0:
				depth--
			case depth == 0 && !yield(i, r):
				return
			}
		}
	}
}

// opens reports whether a bracket before rest encloses something, unlike the first in "(, )".
func opens(rest string) bool {
	rest = strings.TrimLeft(rest, " ")
	return !strings.ContainsAny(rest[:1], ",;|\t") && rest[0] != ')'
}

// Unwrap returns what is inside a pair of brackets, such as "{}", that encloses all of text.
func Unwrap(text, pair string) (string, bool) {
	if len(text) < 2 || text[0] != pair[0] || text[len(text)-1] != pair[1] {
		return text, false
	}
	depth, quotes := 0, strings.Contains(text, Open)
	for i := range len(text) - 1 {
		if text[i] == pair[0] {
			depth++
		} else if text[i] == pair[1] {
			depth--
		}
		if depth == 0 && !quotes {
			return text, false
		}
	}
	return strings.TrimSpace(text[1 : len(text)-1]), true
}

// OfArrows yields each pair of states that has moves, with one label for them all.
func OfArrows(s *draft.Sheet, a *automaton.Automaton) iter.Seq2[automaton.Arrow, string] {
	return func(yield func(automaton.Arrow, string) bool) {
		var arrows []automaton.Arrow
		symbols := map[automaton.Arrow][]string{}
		for _, t := range a.Transitions {
			s.Tick()
			if symbols[t.Arrow()] == nil {
				arrows = append(arrows, t.Arrow())
			}
			symbols[t.Arrow()] = append(symbols[t.Arrow()], cmp.Or(Quote(t.On), s.Epsilon))
		}
		for _, arrow := range arrows {
			if !yield(arrow, strings.Join(symbols[arrow], ", ")) {
				return
			}
		}
	}
}
