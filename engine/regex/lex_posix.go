package regex

import (
	"strings"

	"nerode/engine/automaton"
)

// posixSpecial holds what a POSIX symbol must escape: just what JavaScript lets one escape.
const posixSpecial = `|*+?.^$()[]{}\`

// posix reads one token, or one run of symbols.
func (l *lexer) posix() error {
	switch r := l.next(); r {
	case '|':
		l.emit(node{op: opUnion})
	case '*':
		return l.quantifier(0, unbounded)
	case '+':
		return l.quantifier(1, unbounded)
	case '?':
		return l.quantifier(0, 1)
	case '{':
		return l.counts()
	case '(':
		return l.group()
	case ')':
		l.emit(node{op: opClose})
	case '^':
		l.emit(node{op: opBegin})
	case '$':
		l.emit(node{op: opEnd})
	case '.':
		l.emit(node{op: opSymbols, class: &class{negated: true}})
	case '[':
		return l.bracketClass()
	case '\\':
		return l.posixEscape()
	default:
		return l.posixRun(r)
	}
	return nil
}

func (l *lexer) posixRun(first rune) error {
	if l.isPOSIXSign(first) {
		l.note("%c is read as in a textbook. If you meant a symbol, give the alphabet.", first)
		l.constant(first)
		return nil
	}
	from := l.from
	err := l.plain(func(r rune) bool { return strings.ContainsRune(posixSpecial, r) || l.isPOSIXSign(r) })
	if strings.Contains(l.Text[from:l.at], " ") && !l.given[" "] {
		l.note("In the programmer’s syntax a space is a symbol.")
	}
	return err
}

// isPOSIXSign reports whether r is ε or ∅ here. Programs have no such signs,
// but students mix them in, so they are symbols only where something says so.
func (l *lexer) isPOSIXSign(r rune) bool {
	return strings.ContainsRune(emptySigns, r) && !l.given[string(r)] && (r == '∅' || !l.greek)
}

func (l *lexer) quantifier(least, most int) error {
	if l.accept("+") {
		return l.fail(automaton.Unsupported,
			"%s is a possessive repeat, which depends on the order of a search. Use brackets to repeat a repeat.", l.current())
	}
	l.accept("?") // A lazy repeat matches the same whole words.
	l.emitRepeat(least, most)
	return nil
}

// counts reads {n}, {m,} or {m,n}.
func (l *lexer) counts() error {
	low := l.span(isDigit)
	high := low
	if l.accept(",") {
		high = l.span(isDigit)
	}
	if low == "" || !l.accept("}") {
		return l.fail(automaton.Syntax, `A count is written {2}, {2,} or {2,5}. Write \{ for the symbol.`)
	}
	least, err := l.count(low)
	most := unbounded
	if err == nil && high != "" {
		most, err = l.count(high)
	}
	if err != nil {
		return err
	}
	if most != unbounded && most < least {
		return l.fail(automaton.Syntax, "In %s the smaller count must come first.", l.current())
	}
	return l.quantifier(least, most)
}

// group reads an opening bracket, and whatever makes it special.
func (l *lexer) group() error {
	refuse := func(what string) error {
		return l.fail(automaton.Unsupported, "%s begins %s, which Nerode does not read.", l.current(), what)
	}
	switch {
	case l.accept("?=", "?!"):
		return refuse("a lookahead, a kind of look-around")
	case l.accept("?<=", "?<!"):
		return refuse("a lookbehind, a kind of look-around")
	case l.accept("?P="):
		return refuse("a backreference")
	case l.accept("?>"):
		return refuse("an atomic group")
	case l.accept("?<", "?P<"):
		if l.span(func(r rune) bool { return !strings.ContainsRune(posixSpecial+">", r) }) == "" || !l.accept(">") {
			return l.fail(automaton.Syntax, "A named group is written (?<name>…).")
		}
	case l.accept("?:"):
	case l.accept("?"):
		return refuse("flags, a condition or a recursion")
	}
	l.emit(node{op: opOpen})
	return nil
}

func (l *lexer) posixEscape() error {
	var c class
	switch {
	case l.accept("b", "B"):
		return l.fail(automaton.Unsupported,
			"%s is a word boundary, a kind of look-around, which Nerode does not read.", l.current())
	case l.accept("p", "P"):
		return l.fail(automaton.Unsupported,
			"%s is a Unicode class, which Nerode does not read. List the symbols in square brackets.", l.current())
	case l.accept("A"):
		l.emit(node{op: opBegin})
	case l.accept("z", "Z"):
		l.emit(node{op: opEnd})
	case l.namedClass(&c, shorthands[:]):
		l.emit(node{op: opSymbols, class: &c})
	default:
		return l.symbolEscape()
	}
	return nil
}
