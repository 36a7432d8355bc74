package regex

// Nearly any character can be a symbol, so a sign from some other notation is
// no syntax error: it would quietly give another language. This file reads
// such signs as they were meant where that is plain, and notes the rest.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// lenient reports whether textbook text may be read otherwise than to the
// letter: only where the alphabet makes that certain, or a note will be seen.
func (l *lexer) lenient() bool { return l.Syntax == Textbook && (l.Open || l.closed()) }

const nothingStandIns = "φϕΦØø"

// informal reads the stand-ins that people type for signs which their keyboard lacks.
func (l *lexer) informal(run string) bool {
	kind, meaning := opEmpty, "the empty word"
	switch {
	case run == "eps" || run == "epsilon" || run == "lambda":
	case strings.ContainsRune(nothingStandIns, onlyRune(run)):
		kind, meaning = opNothing, "the empty language"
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
	return len(before) < l.from && len(after) < len(l.rest()) && before != "" && after != "" &&
		!strings.ContainsAny(before[len(before)-1:], "(+|,") && !strings.ContainsAny(after[:1], ")+|,*")
}

// fold returns the plain form of a full-width character, as Chinese and Japanese
// keyboards type them, or of a mathematical letter, as copied from a PDF.
func (l *lexer) fold(r rune) rune {
	styled := '！' <= r && r <= '～' || '𝐀' <= r && r <= '𝟿'
	if !styled || !l.lenient() || l.given[string(r)] {
		return r
	}
	l.note("Full-width signs and mathematical letters are read as plain ones. If you meant other symbols, give the alphabet.")
	plain, _ := utf8.DecodeRuneInString(norm.NFKC.String(string(r)))
	return plain
}

// unwrap leaves out the $ signs round a LaTeX formula. Blanks take their place, so columns stay right.
func (l *lexer) unwrap() {
	text := strings.TrimSpace(l.Text)
	inner := strings.Trim(text, "$")
	signs := strings.Repeat("$", (len(text)-len(inner))/2)
	if signs != "" && text == signs+inner+signs && !strings.Contains(inner, "$") && inner != "" && l.lenient() && !l.given["$"] {
		l.note("The $ signs round the formula are left out.")
		l.Text = strings.ReplaceAll(l.Text, "$", " ")
	}
}

// doubt notes an unquoted symbol, the current token, that may have been meant as a sign.
func (l *lexer) doubt(symbol string) {
	r := onlyRune(symbol)
	switch {
	case l.given[symbol]:
	case strings.ContainsRune("∩¬∖", r), l.Syntax == Textbook && strings.ContainsRune("&~-−", r):
		l.note("“%c” is read as a symbol. An expression has no intersection, complement or difference; the Compare panel makes those.", r)
	case l.Syntax == POSIX && r == ',' && !l.has['['] && !l.has['|'] && !l.has['\\']:
		l.note("The comma is read as a symbol. Write | for “or”.")
	case l.Syntax == POSIX:
	case r == 'U' && !l.capitals:
		l.note("“U” is read as a symbol. For union, write + or put spaces round it.")
	case strings.ContainsRune("∈∊Ɛɛ", r), (r == 'e' || r == 'E') && !l.has['d'] && !l.has['D'] && l.standsAlone():
		l.note("“%c” is read as a symbol. For the empty word, type eps.", r)
	case strings.ContainsRune("=/;:!'’$", r):
		l.note("“%c” is read as a symbol. If that is what you meant, give the alphabet.", r)
	}
}

// standsAlone reports whether the current token is by itself one of the choices of a union.
func (l *lexer) standsAlone() bool {
	before, after := strings.TrimRight(l.Text[:l.from], " "), strings.TrimLeft(l.rest(), " ")
	sides := before[max(0, len(before)-1):] + after[:min(1, len(after))]
	return strings.Trim(sides, "(+|)") == "" && strings.ContainsAny(sides, "+|")
}

// survey finds what the text as a whole says about its doubtful characters.
func (l *lexer) survey() {
	for _, r := range l.Text {
		l.greek = l.greek || 'Α' <= r && r <= 'ώ' && !strings.ContainsRune(emptySigns, r)
		l.capitals = l.capitals || 'A' <= r && r <= 'Z' && r != 'U'
		if r < utf8.RuneSelf {
			l.has[r] = true
		}
	}
}

// doubtClass notes square brackets, the current token, that look like a textbook's way to group.
func (l *lexer) doubtClass() {
	inside := l.current()[1 : len(l.current())-1]
	plainText := !strings.ContainsFunc(inside, func(r rune) bool {
		return !unicode.IsLetter(r) && !isDigit(r) && !strings.ContainsRune("()*+| ", r)
	})
	signs := strings.ContainsAny(strings.Trim(inside, "()*+| "), "+|")
	if plainText && signs {
		l.note("Square brackets list single symbols, so + and | are symbols there too. Group with ( and ).")
	}
}
