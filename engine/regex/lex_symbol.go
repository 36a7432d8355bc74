package regex

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
)

const zeroWidthJoiner = '\u200d'

// combines reports whether r is part of the character before it: an accent, a skin tone or a joiner.
func combines(r rune) bool {
	return r >= 0x300 && (unicode.IsMark(r) || r == zeroWidthJoiner || 0x1f3fb <= r && r <= 0x1f3ff)
}

// character returns what a reader sees as the first character of text, and its length in bytes.
func character(text string) (symbol string, size int) {
	last, first := utf8.DecodeRuneInString(text)
	size = first
	for size < len(text) {
		r, n := utf8.DecodeRuneInString(text[size:])
		if !combines(r) && last != zeroWidthJoiner {
			break
		}
		last, size = r, size+n
	}
	if size == first {
		return text[:size], size
	}
	return norm.NFC.String(text[:size]), size
}

// plain reads text up to the next operator as symbols: those of the given
// alphabet where they cover it, and otherwise a symbol to a character.
func (l *lexer) plain(isOperator func(rune) bool) error {
	l.span(func(r rune) bool { return !isOperator(r) })
	run := l.current()
	if l.readStandIn(run) {
		return nil
	}
	for word := range strings.FieldsSeq(run) {
		l.noteEnglishWord(word)
	}
	word, err := l.split(run)
	if err != nil {
		return l.fail(automaton.Invalid,
			"%s can be cut into the alphabet’s symbols in two ways. Write them one by one, as in %s.",
			automaton.Quote(run), quoted("ab", l.Syntax)+quoted("c", l.Syntax))
	}
	end := l.at
	covered := !slices.ContainsFunc(word, func(s string) bool { return !l.given[s] })
	for l.at = l.from; l.at < end && l.step(1) == nil; l.from = l.at {
		symbol, size := character(l.Text[l.at:end])
		if covered {
			symbol, size, word = word[0], lengthIn(word[0], l.Text[l.at:end]), word[1:]
		}
		l.at += size
		if r := onlyRune(symbol); l.fold(r) != r {
			symbol = string(l.fold(r))
		}
		l.noteSymbol(symbol)
		l.emitSymbol(symbol)
	}
	return l.err
}

// lengthIn returns the length of symbol at the start of text, where its accents may be composed or not.
func lengthIn(symbol, text string) int {
	if strings.HasPrefix(text, symbol) {
		return len(symbol)
	}
	if composed := norm.NFC.String(symbol); strings.HasPrefix(text, composed) {
		return len(composed)
	}
	return len(norm.NFD.String(symbol))
}

// quotation reads a symbol up to its closing mark.
func (l *lexer) quotation(closers string) error {
	var symbol strings.Builder
	for l.at < len(l.Text) {
		r := l.next()
		switch {
		case strings.ContainsRune(closers, r) && symbol.Len() == 0:
			l.emit(node{op: opEmpty})
			return nil
		case strings.ContainsRune(closers, r):
			l.emitSymbol(symbol.String())
			return nil
		case r == '\\':
			var err error
			if r, err = l.escaped(); err != nil {
				return err
			}
		}
		symbol.WriteRune(r)
	}
	return l.fail(automaton.Syntax, "The symbol that begins here is never closed with %c.", []rune(closers)[0])
}

// escaped reads the character that a backslash introduces.
func (l *lexer) escaped() (rune, error) {
	backslash := l.at - 1
	if l.at == len(l.Text) {
		return 0, l.failAt(backslash, automaton.Syntax,
			`The expression ends with a backslash. Write \\ for the symbol.`)
	}
	r := l.next()
	switch i := strings.IndexRune(controlLetters, r); {
	case i >= 0:
		return rune(controls[i]), nil
	case r == 'x' || r == 'u':
		return l.codePoint(backslash, r)
	case '1' <= r && r <= '9' || r == 'k' || r == 'g':
		return 0, l.failAt(backslash, automaton.Unsupported,
			`\%c is a backreference. No finite automaton can remember what a group matched.`, r)
	case r < utf8.RuneSelf && (unicode.IsLetter(r) || isDigit(r)):
		return 0, l.failAt(backslash, automaton.Syntax,
			`\%c has no meaning here. Write %[1]c for the symbol, or \\ for a backslash.`, r)
	}
	return r, nil
}

// The characters that have an escape of their own, and its letters.
const controls, controlLetters = "\t\n\v\f\r", "tnvfr"

// codePoint reads the digits of \xHH, \uHHHH or \u{H…}.
func (l *lexer) codePoint(backslash int, letter rune) (rune, error) {
	width := 2
	if letter == 'u' {
		width = 4
	}
	digits := l.rest()[:min(width, len(l.rest()))]
	whole := len(digits) == width
	if l.accept("{") {
		digits = l.span(func(r rune) bool { return r != '}' })
		whole = l.accept("}")
	} else {
		l.at += len(digits)
	}
	code, err := strconv.ParseUint(digits, 16, 31)
	if err != nil || !whole || !utf8.ValidRune(rune(code)) {
		return 0, l.failAt(backslash, automaton.Syntax,
			`\%c needs the number of a character in %d hexadecimal digits, or in braces.`, letter, width)
	}
	return rune(code), nil
}
