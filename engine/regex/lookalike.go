package regex

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// replaceSigns turns what PDFs, web pages and LaTeX make of the signs back into those that the lexers know.
func (d *draft) replaceSigns() {
	if d.Syntax == POSIX {
		return
	}
	if d.latex = d.latex || isLaTeX(d.Text); d.latex {
		d.replace(latexSign)
	}
	d.replace(spacedCount)
	if groupsWithSquareBrackets(d.Text) && !d.given["+"] && d.replace(roundBracket) {
		d.note(`Square brackets are read as ( and ). For a class that has the symbol +, write \+.`)
	}
	if isFromProgram(d.Text) {
		return // where ∑ and • may well be symbols
	}
	d.replace(htmlSign)
	d.replace(d.lookalike)
	for _, end := range [...][2]string{{".", "full stop"}, {",", "comma"}, {";", "semicolon"}} {
		if !d.given[end[0]] && endsSentence(d.Text, end[0]) {
			d.keep(0, len(d.Text)-1)
			d.note("The %s at the end is left out.", end[1])
		}
	}
	if !d.given["+"] && d.replace(flattenedPlus(d.Text)) {
		d.note("A + straight after a symbol or a bracket is read as a raised ⁺, “one or more”. For union, write ∪.")
	}
	if Guess(d.Text) == POSIX && strings.Contains(d.Text, " | ") && !d.given[" "] {
		d.replace(func(_, rest string) (int, string) { return len(rest) - len(strings.TrimLeft(rest, " ")), "" })
		d.note(`Spaces are left out. For a space as a symbol, write \x20.`)
	}
}

// A replacement is a sign, and the other ways to write it with a space between each two.
type replacement struct{ sign, spellings string }

// latexSigns adds to the [commands] that the textbook syntax always has.
var latexSigns = [...]replacement{
	{" ", `\, \; \: \! \quad \qquad \big \Big \bigl \bigr \Bigl \Bigr \left \right \displaystyle`},
	{"{", `\{ \lbrace \textbf{ \textit{ \mathsf{ \boxed{ \boldsymbol{`}, {"}", `\} \rbrace`},
	{"∪", `\| \vert \lor \vee \bigcup`}, {"·", `\bullet`}, {"Σ", `\sum`}, {"∅", `\phi \Phi \varphi`},
}

var htmlSigns = [...]replacement{
	{"^{", "<sup>"}, {"}", "</sup>"}, {"ε", "&epsilon; &epsi;"}, {"λ", "&lambda;"}, {"∅", "&empty;"},
	{"∪", "&cup;"}, {"Σ", "&Sigma;"}, {"*", "&ast; &#42;"}, {"|", "&vert; &#124;"}, {" ", "&nbsp;"},
}

// lookalikes has one character for each spelling.
var lookalikes = [...]replacement{
	{"Σ", "∑ ⅀ Ʃ"}, {"|", "∣ │ ǀ ¦ ⏐ ❘"}, {"∪", "∨ ⋃ ⋁ ⊔ ᴜ"}, {"·", "• ◦ ∙ ‧ ・ ○ ●"},
	{"*", "✱ ✳ ✶ ★ ⁎ ﹡ ⃰"}, {"ε", "∈ ∊ ɛ Ɛ ℇ Є"}, {"∅", "⌀ ⦰"}, {"⁺", "ᐩ"},
}

// find returns the length of the longest spelling that text begins with, and its sign.
func find(replacements []replacement, text string) (size int, sign string) {
	for _, r := range replacements {
		for spelling := range strings.SplitSeq(r.spellings, " ") {
			if len(spelling) > size && strings.HasPrefix(text, spelling) {
				size, sign = len(spelling), r.sign
			}
		}
	}
	return size, sign
}

// isLaTeX reports whether text has a command, a set, or a power as only LaTeX and textbooks write it.
func isLaTeX(text string) bool {
	marks := []string{"^*", "^+", "^{", `\vert`, `\lor`, `\vee`, `\bigcup`, `\phi`, `\textbf{`, `\mathsf{`, `\boxed{`}
	has := func(mark string) bool { return strings.Contains(text, mark) }
	hasSet := has(`\{`) && (has(`\}*`) || strings.ContainsAny(text, textbookOperators))
	return !isFromProgram(text) && (hasCommand(text) || hasSet || slices.ContainsFunc(marks, has))
}

func latexSign(_, rest string) (int, string) {
	switch {
	case rest[0] == '~':
		return 1, " "
	case rest[0] != '\\':
		return 0, ""
	case strings.HasPrefix(rest, `\ `):
		return 2, " "
	}
	return find(latexSigns[:], rest)
}

func htmlSign(_, rest string) (int, string) {
	if rest[0] != '<' && rest[0] != '&' {
		return 0, ""
	}
	return find(htmlSigns[:], rest)
}

func (d *draft) lookalike(_, rest string) (int, string) {
	r, size := utf8.DecodeRuneInString(rest)
	if r < utf8.RuneSelf || unicode.Is(unicode.Han, r) || d.given[rest[:size]] {
		return 0, ""
	}
	if isRaisedLetter(r) { // so that aⁿ is refused as a^n is
		return size, "^" + norm.NFKD.String(rest[:size])
	}
	size, sign := find(lookalikes[:], rest)
	if size > 0 {
		d.note("“%c” is read as %s. If you meant a symbol, give the alphabet.", r, sign)
	}
	return size, sign
}

func isRaisedLetter(r rune) bool {
	between := func(low, high rune) bool { return low <= r && r <= high }
	return r == 'ⁿ' || r == 'ⁱ' || between('ʰ', 'ʸ') || between('ˡ', 'ˣ') || between('ᴬ', 'ᵡ') || between('ᶛ', 'ᶿ')
}

// spacedCount closes up a count such as a{2, 3}. The set in 1{0, 1} is left as it is.
func spacedCount(before, rest string) (int, string) {
	const longest = len("{ 10000, 10000 }")
	if rest[0] != '{' {
		return 0, ""
	}
	inner, _, closed := strings.Cut(rest[1:min(longest, len(rest))], "}")
	last, _ := utf8.DecodeLastRuneInString(before)
	isCount := strings.Trim(inner, "0123456789, ") == "" && strings.Count(inner, ",") <= 1
	couldBeSet := strings.Trim(inner, "01, ") == "" && last != ']'
	if !closed || !isCount || couldBeSet || !endsOperand(before) {
		return 0, ""
	}
	return len(inner) + 2, "{" + strings.ReplaceAll(inner, " ", "") + "}"
}

// groupsWithSquareBrackets reports whether text is a textbook's, such as [(a+b)c]*: it has
// only a textbook's signs, and a union in square brackets, which no program's class would list.
func groupsWithSquareBrackets(text string) bool {
	isOther := func(r rune) bool { return !isLetterOrDigit(r) && !strings.ContainsRune("[]()+*∪∗ ", r) }
	if strings.ContainsFunc(text, isOther) {
		return false
	}
	return slices.ContainsFunc(strings.Split(text, "[")[1:], func(group string) bool {
		inner, _, _ := strings.Cut(group, "]")
		return strings.ContainsAny(strings.Trim(inner, "()+* "), "+∪")
	})
}

func roundBracket(_, rest string) (int, string) {
	return find([]replacement{{"(", "["}, {")", "]"}}, rest)
}

// endsSentence reports whether a sign comes only at the end of an expression that has a textbook's union.
func endsSentence(text, sign string) bool {
	body, ok := strings.CutSuffix(text, sign)
	if !ok || strings.ContainsAny(body, sign+`\`) || Guess(body) != Textbook {
		return false
	}
	return strings.ContainsAny(body, textbookOperators+emptySigns) || hasPlusAsUnion(body)
}

// flattenedPlus finds each + that was a superscript before the text was copied. In a text that writes ∪ for union,
// every + is one. So is a + with no operand after it, as in (ab)+.
func flattenedPlus(text string) func(before, rest string) (int, string) {
	has := func(sign string) bool { return strings.Contains(text, sign) }
	keptSuperscripts := has("⁺") || has("^+") || has("^{+")
	hasOtherUnion := (has("∪") || has(`\cup`) || has(`\mid`) || has(" U ")) && !keptSuperscripts
	onlyTextbook := Guess(text) == Textbook && !worthTrying(POSIX, text)
	return func(before, rest string) (int, string) {
		if rest[0] != '+' || !endsOperand(before) {
			return 0, ""
		}
		after := strings.TrimLeft(rest[1:], " ")
		lacksOperand := after == "" || after[0] == ')' || after[0] == '+'
		// In a+ε the + is a union all the same, since nobody writes a⁺ε.
		first, _ := utf8.DecodeRuneInString(after)
		beforeEmpty := strings.ContainsRune(emptySigns, first) || strings.HasPrefix(after, `\e`)
		if hasOtherUnion && !beforeEmpty || onlyTextbook && lacksOperand {
			return 1, "⁺"
		}
		return 0, ""
	}
}

// endsOperand reports whether text ends in a symbol or a closing bracket.
func endsOperand(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(text)
	return isLetterOrDigit(last) || strings.ContainsRune(")]}", last)
}
