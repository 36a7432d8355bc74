package typed

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// isNothing reports whether a cell says that there is no move.
func isNothing(cell string) bool {
	const spellings = "∅ Ø ø ⌀ φ ϕ ɸ Φ {} [] {∅} {-} / /0 0/ none None null NULL nil empty phi N/A n/a undefined"
	return isDashes(cell) || draft.Among(strings.ReplaceAll(cell, " ", ""), spellings)
}

func isDashes(text string) bool { return strings.Trim(text, "-–—−_. ") == "" }

// unquote reads a name or a symbol that is written as in a program, "a" or 'a'.
func unquote(text string) string {
	if n := len(text) - 1; n > 1 && text[0] == text[n] && strings.IndexAny(text[1:], `"'`) == n-1 {
		return label.Enclose(text[1:n])
	}
	return text
}

func nameOf(text string) string {
	name, _ := label.Unquote(text)
	return name
}

// members returns the states that "{p, q}", "p,q" or "p q" lists.
func members(text string) []string {
	if isAlphanumeric(text) {
		return []string{text}
	}
	text, _ = label.Unwrap(text, "{}")
	text, _ = label.Unwrap(text, "[]")
	return slices.DeleteFunc(label.Split(text, ",;| \t"), isEmpty)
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

// addAll adds names to an index that serves only as a set.
func (x *index) addAll(names []string) {
	for _, name := range names {
		x.add(name, 0)
	}
}

// addMention adds a row's name, and the subset that "A = {1, 2}" gives as another.
func (x *index) addMention(s mention, q int) {
	if isSet(s.alias) {
		x.add(s.alias, q)
	}
	x.add(s.name, q)
}

func (x *index) find(text string) (int, bool) {
	q, ok := x.exact[text]
	if !ok {
		k := key(text)
		if q, ok = x.exact[k]; !ok {
			q, ok = x.loose[k]
		}
	}
	return q, ok
}

func (x *index) has(text string) bool {
	_, ok := x.find(text)
	return ok
}

// resolve returns the names that a cell lists, with their marks. A set is one name if a state is called so.
func (x *index) resolve(cell string) []string {
	if _, ok := x.exact[cell]; ok {
		return []string{cell}
	}
	name, _ := unmark(cell)
	if bare, gloss := cutGloss(name); gloss != "" && x.has(bare) && !x.has(name) {
		return []string{bare}
	}
	if x.has(name) && !isDashes(name) {
		return []string{cell}
	}
	if isNothing(cell) || cell == "-1" {
		return nil
	}
	names := members(cell)
	isPhrase := !strings.ContainsAny(cell, ",;|{[") && all(names, isWordy) && !all(names, x.knows)
	if isPair(name) || isPhrase || len(names) == 0 {
		return []string{cell}
	}
	return slices.DeleteFunc(names, func(m string) bool { return draft.Among(m, "and or ∪ /") && !x.has(m) })
}

func isPair(name string) bool { return strings.HasPrefix(name, "(") || strings.HasPrefix(name, "<") }

// knows reports whether text is a state's name, with or without marks.
func (x *index) knows(text string) bool {
	name, _ := unmark(text)
	return x.has(unquote(name))
}

// key returns what all the ways to type a name have in common.
func key(text string) string {
	if isAlphanumeric(text) {
		return text
	}
	if label.IsWord(text) {
		return unsubscript(text)
	}
	if name, quoted := label.Unquote(text); quoted {
		if label.IsWord(name) {
			return name
		}
		return text
	}
	if isNothing(text) && !isDashes(text) {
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
	if isAlphanumeric(name) || !unicode.IsLetter(first) || !strings.ContainsAny(name, "_₀₁₂₃₄₅₆₇₈₉") {
		return name
	}
	digits, _ := label.Unwrap(strings.TrimPrefix(name[n:], "_"), "{}")
	if digits = norm.NFKC.String(digits); !isNumber(digits) {
		return name
	}
	return name[:n] + digits
}

// looksAlike reports whether two names are of one series, as q0 and q7 or A and C are. Symbols seldom look like either.
func looksAlike(a, b string) bool {
	const digits = "0123456789"
	isCapital := func(name string) bool { return len(name) == 1 && name != strings.ToLower(name) }
	x, y := strings.TrimRight(a, digits), strings.TrimRight(b, digits)
	return x == y && x != "" && x != a && y != b || isCapital(a) && isCapital(b)
}

var slips = strings.NewReplacer("l", "1", "i", "1", "o", "0")

// skeleton returns what is left of a name after the usual slips: case, l for 1, O for 0.
func skeleton(name string) string { return slips.Replace(strings.ToLower(key(name))) }

func bareName(text string) string {
	name, _ := unmark(text)
	return key(unquote(name))
}

func isSet(text string) bool {
	_, ok := label.Unwrap(strings.TrimRight(text, ".,;"), "{}")
	return ok
}
