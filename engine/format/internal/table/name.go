package table

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// marks are what the signs around a state's name say of it.
type marks uint8

const (
	start marks = 1 << iota
	accepting
	doubtful // the sign means other things in other courses
)

// signs go before a name, the longer first.
var signs = [...]struct {
	text  string
	marks marks
}{
	{"<-->", start | accepting}, {"<->", start | accepting}, {"<=>", start | accepting}, {"<>", start | accepting},
	{"↔", start | accepting}, {"⇔", start | accepting}, {"⇄", start | accepting}, {"⇆", start | accepting}, {"⟷", start | accepting},
	{"-->", start}, {"->", start}, {"=>", start}, {"–>", start}, {"—>", start}, {"−>", start}, {"−→", start}, {">", start},
	{"→", start}, {"⟶", start}, {"⇒", start}, {"↦", start}, {"➔", start}, {"➜", start}, {"➡", start}, {"⮕", start},
	{"▶", start}, {"►", start}, {"▷", start}, {"®", start},
	{"<--", accepting}, {"<-", accepting}, {"<=", accepting}, {"←", accepting}, {"⟵", accepting}, {"⇐", accepting}, {"<", accepting},
	{"^*", accepting}, {"*", accepting}, {"∗", accepting}, {"⋆", accepting}, {"★", accepting}, {"＊", accepting}, {"@", accepting}, {"✓", accepting},
}

// The words for the two kinds of state, in the languages of the courses seen.
const (
	startWords     = "start starts starting initial initials init begin inicial iniciales initiaux iniziale startzustand anfangszustand"
	acceptingWords = "final finals accept accepts accepting accepted acceptance acc finales finais finaux finale finali acceptant acceptants endzustand endzustände"
)

// unmark takes the signs off a name: "→*q0", "q2*", "q2 (final)", "((q2))".
func unmark(text string) (name string, m marks) {
	const mostSigns = 4
	name = strings.TrimSpace(text)
	for range mostSigns {
		if label.IsWord(name) {
			break
		}
		rest, sign := cutSign(name)
		if sign == 0 {
			break
		}
		name, m = strings.TrimSpace(rest), m|sign
	}
	return name, m
}

func cutSign(text string) (string, marks) {
	if text == "" || isPlain(text[0]) && isPlain(text[len(text)-1]) {
		return text, 0
	}
	if inner, ok := label.Unwrap(text, "<>"); ok && strings.Trim(inner, "-=") != "" && !strings.ContainsAny(inner[:1], "-=") {
		return text, 0 // a name in angle brackets, such as <p,q>
	}
	for _, sign := range signs {
		if rest, ok := strings.CutPrefix(text, sign.text); ok {
			return rest, sign.marks
		}
	}
	for _, sign := range signs {
		if rest, ok := strings.CutSuffix(text, sign.text); ok && sign.text != ">" {
			// An arrow that leaves a state marks it as accepting in France, and one that points at it as the start.
			if strings.ContainsAny(sign.text, "→←⇒-") {
				return strings.TrimSuffix(rest, "^"), sign.marks ^ (start | accepting) | doubtful
			}
			return strings.TrimSuffix(rest, "^"), sign.marks
		}
	}
	if inner, ok := label.Unwrap(text, "()"); ok {
		if name, ok := label.Unwrap(inner, "()"); ok {
			return name, accepting
		}
	}
	if i := strings.LastIndexAny(text, "(["); i >= 0 && strings.ContainsAny(text[len(text)-1:], ")]") {
		if m := wordMarks(text[i+1:len(text)-1], i > 0); m != 0 {
			return text[:i], m
		}
	}
	if i := strings.IndexAny(text, ")]"); i > 0 && strings.ContainsAny(text[:1], "([") {
		if m := wordMarks(text[1:i], i < len(text)-1); m != 0 {
			return text[i+1:], m
		}
	}
	return text, 0
}

// isPlain reports whether a byte is one that no sign begins or ends with.
func isPlain(c byte) bool {
	return c < utf8.RuneSelf && strings.IndexByte("<>-=^*@()[]", c) < 0
}

// wordMarks reads "start, final", or returns 0. With initials it also reads "S, F".
func wordMarks(text string, initials bool) (m marks) {
	for word := range strings.FieldsFuncSeq(strings.ToLower(text), func(r rune) bool { return strings.ContainsRune(" ,/&+?", r) }) {
		switch {
		case draft.Among(word, startWords) || initials && draft.Among(word, "s i"):
			m |= start
		case draft.Among(word, acceptingWords) || initials && word == "f":
			m |= accepting
		case !draft.Among(word, "and is state"):
			return 0
		}
	}
	return m
}

// unmarkRare takes off a sign that could also be part of the name: "-q0", "q2+", "3F", "(q2)".
func unmarkRare(name string) (string, marks) {
	for sign, m := range map[string]marks{"-": start, "+": accepting, "±": start | accepting, "#": accepting, "?": start} {
		if rest := strings.Trim(name, sign+" "); rest != name && label.IsWord(rest) {
			return rest, m | doubtful
		}
	}
	if rest, ok := strings.CutSuffix(name, "F"); ok && rest != "" {
		return strings.TrimSpace(rest), accepting
	}
	if rest, ok := label.Unwrap(name, "()"); ok {
		return rest, accepting | doubtful
	}
	return name, 0
}

// isOnlyMarks reports whether text is signs without a name.
func isOnlyMarks(text string) bool {
	name, m := unmark(text)
	return name == "" && m != 0
}

// isNothing reports whether a cell says that there is no move.
func isNothing(cell string) bool {
	return strings.Trim(cell, "-–—−_. ") == "" ||
		draft.Among(strings.ReplaceAll(cell, " ", ""), "∅ Ø ø ⌀ φ ϕ ɸ Φ {} [] {∅} {-} / /0 0/ none None null NULL nil empty phi N/A n/a undefined")
}

func nameOf(text string) string {
	name, _ := label.Unquote(text)
	return name
}

// members returns the states that "{p, q}", "p,q" or "p q" lists.
func members(text string) []string {
	for _, pair := range [...]string{"{}", "[]"} {
		text, _ = label.Unwrap(text, pair)
	}
	return slices.DeleteFunc(label.Split(text, ",;| \t"), func(s string) bool { return s == "" })
}

// An index finds states by name, however the name is typed: q0, q_0 and q₀, or {p,q} and {q, p}.
type index struct{ exact, loose map[string]int }

func (x *index) add(text string, q int) {
	if x.exact == nil {
		x.exact, x.loose = map[string]int{}, map[string]int{}
	}
	x.exact[text] = q
	if k := key(text); k != text {
		x.loose[k] = q
	}
}

func (x *index) find(text string) (int, bool) {
	if q, ok := x.exact[text]; ok {
		return q, true
	}
	k := key(text)
	if q, ok := x.exact[k]; ok {
		return q, true
	}
	q, ok := x.loose[k]
	return q, ok
}

func (x *index) has(text string) bool {
	_, ok := x.find(text)
	return ok
}

func (x *index) hasAll(texts []string) bool {
	return !slices.ContainsFunc(texts, func(text string) bool { return !x.has(text) })
}

func (x *index) hasExactly(text string) bool {
	_, ok := x.exact[text]
	return ok
}

func key(text string) string {
	if label.IsWord(text) {
		return unsubscript(text)
	}
	if name, quoted := label.Unquote(text); quoted {
		if label.IsWord(name) {
			return name
		}
		return text
	}
	if text != "" && isNothing(text) && strings.Trim(text, "-–—−_. ") != "" {
		return "∅"
	}
	parts := members(text)
	for i, part := range parts {
		parts[i] = unsubscript(part)
	}
	slices.Sort(parts)
	return strings.Join(parts, ",")
}

// unsubscript turns q_0, q_{10} and q₀ into q0 and q10.
func unsubscript(name string) string {
	first, n := utf8.DecodeRuneInString(name)
	if !unicode.IsLetter(first) || !strings.ContainsAny(name, "_₀₁₂₃₄₅₆₇₈₉") {
		return name
	}
	digits, _ := label.Unwrap(strings.TrimPrefix(name[n:], "_"), "{}")
	digits = strings.Map(func(r rune) rune {
		if '₀' <= r && r <= '₉' {
			return r - '₀' + '0'
		}
		return r
	}, digits)
	if !isNumber(digits) {
		return name
	}
	return name[:n] + digits
}

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// skeleton returns what is left of a name after the usual slips: case, l for 1, O for 0.
func skeleton(name string) string {
	return strings.Map(func(r rune) rune {
		switch r = unicode.ToLower(r); r {
		case 'l', 'i':
			return '1'
		case 'o':
			return '0'
		}
		return r
	}, key(name))
}
