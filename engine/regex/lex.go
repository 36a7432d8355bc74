package regex

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
)

// A lexer cuts the text into tokens. A token is a node without operands.
type lexer struct {
	draft
	progress
	at     int // the next byte to read
	from   int // where the current token began
	tokens []*node

	split func(string) (automaton.Word, error)
	sets  []bool // for each open bracket, whether it is the brace of a set

	// These describe the text as a whole, for the sake of the notes.
	uses        [utf8.RuneSelf]int // how often it has each ASCII character
	greek       bool               // whether it has Greek letters that are not signs
	capitals    bool               // whether it has capitals other than U
	fromProgram bool               // whether it has signs that only programs use
}

func newLexer(d draft, m automaton.Monitor) *lexer {
	l := &lexer{draft: d, progress: newProgress(m, "Reading the expression"), split: automaton.Splitter(d.Alphabet)}
	l.dropDollars()
	l.scanWholeText()
	return l
}

func (l *lexer) lex() error {
	next := l.textbook
	if l.Syntax == POSIX {
		next = l.posix
	}
	for l.at < len(l.Text) {
		l.from = l.at
		if err := next(); err != nil {
			return err
		}
		if err := l.step(1); err != nil {
			return err
		}
	}
	l.from = l.at
	l.emit(node{op: opEOF})
	return nil
}

func (l *lexer) rest() string { return l.Text[l.at:] }

// current returns the text of the token so far.
func (l *lexer) current() string { return l.Text[l.from:l.at] }

// next reads one rune. At the end it returns utf8.RuneError.
func (l *lexer) next() rune {
	r, size := utf8.DecodeRuneInString(l.rest())
	l.at += size
	return r
}

// accept reads the first of the prefixes that comes next.
func (l *lexer) accept(prefixes ...string) bool {
	for _, p := range prefixes {
		if strings.HasPrefix(l.rest(), p) {
			l.at += len(p)
			return true
		}
	}
	return false
}

// span reads as long as the runes pass the test.
func (l *lexer) span(test func(rune) bool) string {
	start := l.at
	l.at = len(l.Text) - len(strings.TrimLeftFunc(l.rest(), test))
	return l.Text[start:l.at]
}

func (l *lexer) emit(token node) {
	token.from, token.to = l.from, l.at
	l.tokens = append(l.tokens, &token)
}

func (l *lexer) emitSymbol(symbol string) { l.emit(node{op: opSymbols, symbols: []string{symbol}}) }

func (l *lexer) emitRepeat(least, most int) { l.emit(node{op: opRepeat, min: least, max: most}) }

// fail returns an error at the current token.
func (l *lexer) fail(code automaton.Code, format string, args ...any) error {
	return l.failAt(l.from, code, format, args...)
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// count turns digits into a repeat count.
func (l *lexer) count(digits string) (int, error) {
	n, err := strconv.Atoi(digits)
	if err != nil || n > MaxRepeat {
		return 0, l.fail(automaton.Limit, "The repeat count %s is above the limit of %s.",
			automaton.Quote(digits), automaton.Thousands(MaxRepeat))
	}
	return n, nil
}
