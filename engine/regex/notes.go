package regex

// Nearly any character can be a symbol, so a sign from some other notation is
// no syntax error: it would quietly give another language. This file reads
// such signs as they were meant where that is plain, and notes the rest.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// lenient reports whether textbook text may be read as it was probably meant, and not literally. It may where its
// syntax is guessed, where the user will see a note, or where the alphabet makes the meaning certain.
func (l *lexer) lenient() bool { return l.Syntax == Textbook && (l.guessed || l.Open || l.closed()) }

const nothingStandIns = "φϕΦØø"

// readStandIn reads the stand-ins that people type for signs which their keyboard lacks.
func (l *lexer) readStandIn(run string) bool {
	kind, meaning := opEmpty, "the empty word"
	switch {
	case run == "eps" || run == "epsilon" || run == "lambda":
	case strings.ContainsRune(nothingStandIns, onlyRune(run)):
		kind, meaning = opNothing, "the empty language"
	case l.guessed && slices.Contains([]string{"Eps", "EPS", "Epsilon", "EPSILON", "Lambda", "LAMBDA"}, run):
	case run == "U" && l.betweenOperands():
		kind, meaning = opUnion, "union"
	default:
		return false
	}
	spellable := l.given[run] || !strings.ContainsFunc(run, func(r rune) bool { return !l.given[string(r)] })
	if spellable || !l.lenient() {
		return false
	}
	l.note("“%s” is read as %s. If you meant symbols, give the alphabet.", run, meaning)
	l.emit(node{op: kind})
	return true
}

// betweenOperands reports whether the current token has a space and then an operand on each side.
func (l *lexer) betweenOperands() bool {
	before, after := strings.TrimRight(l.Text[:l.from], " "), strings.TrimLeft(l.rest(), " ")
	spaced := len(before) < l.from && len(after) < len(l.rest())
	operandBefore := before != "" && !strings.ContainsAny(before[len(before)-1:], "(+|,")
	operandAfter := after != "" && !strings.ContainsAny(after[:1], ")+|,*")
	return spaced && operandBefore && operandAfter
}

// fold returns the plain form of a full-width character, as Chinese and Japanese
// keyboards type them, or of a mathematical letter, as copied from a PDF.
func (l *lexer) fold(r rune) rune {
	styled := '！' <= r && r <= '～' || '𝐀' <= r && r <= '𝟿'
	if !styled || !l.lenient() || l.given[string(r)] {
		return r
	}
	l.note("Full-width signs and mathematical letters are read as plain ones. " +
		"If you meant other symbols, give the alphabet.")
	plain, _ := utf8.DecodeRuneInString(norm.NFKC.String(string(r)))
	return plain
}

// dropDollars leaves out the $ signs round a LaTeX formula whose syntax is given. Blanks take their place.
func (l *lexer) dropDollars() {
	text := strings.TrimSpace(l.Text)
	inner := strings.Trim(text, "$")
	signs := strings.Repeat("$", (len(text)-len(inner))/2)
	isWrapped := signs != "" && inner != "" && text == signs+inner+signs && !strings.Contains(inner, "$")
	if isWrapped && l.lenient() && !l.given["$"] {
		l.note("The marks %s…%[1]s around the expression are left out.", signs)
		l.Text = strings.ReplaceAll(l.Text, "$", " ")
	}
}

// noteSymbol notes an unquoted symbol, the current token, that may have been meant as a sign.
func (l *lexer) noteSymbol(symbol string) {
	r := onlyRune(symbol)
	switch {
	case l.given[symbol] || r < 0:
	case strings.ContainsRune("∩¬∖", r), l.Syntax == Textbook && strings.ContainsRune("&~-−", r):
		l.note("“%c” is read as a symbol. An expression has no intersection, complement or difference; "+
			"the Compare panel makes those.", r)
	case l.Syntax == POSIX && r == ',' && !l.has("[|\\"):
		l.note("The comma is read as a symbol. Write | for “or”.")
	case l.fromProgram:
		l.noteSign(r)
	case r == 'U' && !l.capitals, strings.ContainsRune("uvV", r) && l.betweenOperands() && !l.has("twTW"):
		l.note("“%c” is read as a symbol. For union, write ∪ or |.", r)
	case strings.ContainsRune("∈∊Ɛɛє$", r), (r == 'e' || r == 'E') && !l.has("dD") && l.standsAlone():
		l.note("“%c” is read as a symbol. For the empty word, type eps or ε.", r)
	case l.guessed && strings.ContainsRune("аесорхАВЕСОРХοΑΒ", r) && l.has("abcdefABCDEF"):
		l.note("“%c” is a Cyrillic or Greek letter, and so another symbol than the Latin one that it looks like.", r)
	case l.mayBePower(r):
		l.note("“%c” is read as a symbol. For a power, write ^ and a number.", r)
	default:
		l.noteSign(r)
	}
}

// noteSign notes a symbol that is no letter, digit or emoji. Programs do match ASCII punctuation.
func (l *lexer) noteSign(r rune) {
	const firstEmoji = 0x1f300
	isUsual := isLetterOrDigit(r) || r >= firstEmoji || r == ' ' || l.fromProgram && r < utf8.RuneSelf
	if !isUsual && !l.given[string(r)] {
		l.note("“%c” is read as a symbol. If that is what you meant, give the alphabet.", r)
	}
}

// mayBePower reports whether the current token is like the 3 of (a+b)3, a superscript that was flattened by copying.
func (l *lexer) mayBePower(r rune) bool {
	before := l.Text[:l.from]
	switch {
	case '2' <= r && r <= '9':
		last, _ := utf8.DecodeLastRuneInString(before)
		return l.uses[r] == 1 && (last == ')' || unicode.IsLetter(last)) || l.Syntax == Textbook && last == 'Σ'
	case r == 'n' || r == 'k':
		return l.uses[r] == 1 && strings.HasSuffix(before, ")")
	}
	return false
}

// operatorWords are what people write in place of a sign, and the commonest words of a language's description.
var operatorWords = [...]string{
	"or", "and", "not", "union", "star", "plus", "then", "phi", "empty", "null", "sigma", "any",
	"the", "of", "with", "in", "is", "all", "where", "even", "odd", "strings", "words",
}

// noteEnglishWord notes a run of symbols, the current token, that is probably a word of English.
func (l *lexer) noteEnglishWord(run string) {
	if !l.given[run] && !l.fromProgram && slices.Contains(operatorWords[:], strings.ToLower(run)) {
		l.note("“%s” is read as %d symbols in a row, and not as a word.", run, len(run))
	}
}

// noteMarkdownEscape notes a backslash that Markdown may have needed, and the expression did not.
func (l *lexer) noteMarkdownEscape(r rune) {
	if l.guessed && !l.fromProgram && strings.ContainsRune("*|+()", r) && !l.given[string(r)] {
		l.note(`\%c is read as the symbol “%[1]c”. If the backslash comes from Markdown, remove it.`, r)
	}
}

// notePOSIXSigns notes the signs of a text that was guessed to be a program's, but which a textbook might have too.
func (l *lexer) notePOSIXSigns() {
	if hasPlusAsUnion(l.Text) && !l.has("|") {
		l.note("Every + is read as “one or more”. For “or”, write |.")
	}
	if l.fromProgram {
		return
	}
	if strings.Contains(strings.ReplaceAll(l.Text, "+ ", "+"), "+$") {
		l.note("“$” is read as the end of the word, and + as “one or more”. If $ means the empty word, write ε.")
	}
	inner := strings.Trim(l.Text, ".") // A dot at either end cannot be concatenation.
	if strings.Count(inner, ".") > strings.Count(inner, ".*")+strings.Count(inner, ".+") {
		l.note("“.” is read as any symbol. If it means concatenation, leave it out.")
	}
}

// has reports whether the text has any of these ASCII characters.
func (l *lexer) has(chars string) bool {
	return strings.ContainsFunc(chars, func(r rune) bool { return l.uses[r] > 0 })
}

// standsAlone reports whether the current token is by itself one of the choices of a union.
func (l *lexer) standsAlone() bool {
	before, after := strings.TrimRight(l.Text[:l.from], " "), strings.TrimLeft(l.rest(), " ")
	sides := before[max(0, len(before)-1):] + after[:min(1, len(after))]
	return strings.Trim(sides, "(+|)") == "" && strings.ContainsAny(sides, "+|")
}

// scanWholeText finds what the text as a whole says about its doubtful characters.
func (l *lexer) scanWholeText() {
	for _, r := range l.Text {
		l.greek = l.greek || 'Α' <= r && r <= 'ώ' && !strings.ContainsRune(emptySigns, r)
		l.capitals = l.capitals || 'A' <= r && r <= 'Z' && r != 'U'
		if r < utf8.RuneSelf {
			l.uses[r]++
		}
	}
	l.fromProgram = l.Syntax == POSIX && (!l.guessed || isFromProgram(l.Text))
	if l.guessed && l.Syntax == POSIX {
		l.notePOSIXSigns()
	}
}

// noteBrackets notes square brackets, the current token, that look like a textbook's way to group.
func (l *lexer) noteBrackets() {
	inside := l.current()[1 : len(l.current())-1]
	plainText := !strings.ContainsFunc(inside, func(r rune) bool {
		return !unicode.IsLetter(r) && !isDigit(r) && !strings.ContainsRune("()*+| ", r)
	})
	signs := strings.ContainsAny(strings.Trim(inside, "()*+| "), "+|")
	if plainText && signs {
		l.note("Square brackets list single symbols, so + and | are symbols there too. Group with ( and ).")
	}
	if isList := strings.Contains(strings.Trim(inside, ","), ",") && isWordList(inside); isList && l.guessed {
		l.note("Square brackets list single symbols with nothing between them, so the comma is a symbol too.")
	}
	for _, dash := range "–—−‐‑" {
		if strings.ContainsRune(strings.Trim(inside, string(dash)), dash) && !l.given[string(dash)] {
			l.note("“%c” is a dash, and is read as a symbol. A range needs the hyphen, as in [a-z].", dash)
		}
	}
}

// isWordList reports whether text is only letters, digits, commas and spaces.
func isWordList(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return !isLetterOrDigit(r) && r != ',' && r != ' ' })
}
