package regex

import (
	"slices"
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
)

// A class is a set of symbols that is described and not listed: [a-z], \d, the dot.
type class struct {
	negated bool
	listed  []string
	ranges  []runeRange
	others  [][]runeRange // as in \D: whatever is outside the ranges
}

type runeRange struct{ low, high rune }

// A namedClass has the ends of its ranges in pairs.
type namedClass struct{ name, ends string }

// shorthands follow a backslash. In capitals they mean the opposite.
var shorthands = [...]namedClass{{"d", "09"}, {"w", "09AZ__az"}, {"s", "\t\r  "}}

var posixClasses = [...]namedClass{
	{"[:digit:]", "09"}, {"[:alpha:]", "AZaz"}, {"[:alnum:]", "09AZaz"}, {"[:word:]", "09AZ__az"},
	{"[:lower:]", "az"}, {"[:upper:]", "AZ"}, {"[:xdigit:]", "09AFaf"},
	{"[:space:]", "\t\r  "}, {"[:blank:]", "\t\t  "}, {"[:punct:]", "!/:@[`{~"},
	{"[:graph:]", "!~"}, {"[:print:]", " ~"}, {"[:cntrl:]", "\x00\x1f\x7f\x7f"},
}

// emptyClass is how programs write ∅.
const emptyClass = `[^\s\S]`

// namedClass adds to c the one of the classes whose name comes next, if any does.
func (l *lexer) namedClass(c *class, classes []namedClass) bool {
	for _, named := range classes {
		if l.accept(named.name) {
			c.ranges = append(c.ranges, pairUp(named.ends)...)
			return true
		}
		if len(named.name) == 1 && l.accept(strings.ToUpper(named.name)) {
			c.others = append(c.others, pairUp(named.ends))
			return true
		}
	}
	return false
}

func pairUp(ends string) []runeRange {
	var ranges []runeRange
	for i := 0; i < len(ends); i += 2 {
		ranges = append(ranges, runeRange{rune(ends[i]), rune(ends[i+1])})
	}
	return ranges
}

// bracketClass reads the rest of […] or [^…].
func (l *lexer) bracketClass() error {
	if l.accept(emptyClass[1:]) {
		l.emit(node{op: opNothing})
		return nil
	}
	c := &class{negated: l.accept("^")}
	// A ] that comes first is a member, as in POSIX, unless nothing else could close the class.
	if strings.HasPrefix(l.rest(), "]") && strings.Contains(l.rest()[1:], "]") {
		l.note(`A ] that comes first in a class is read as a symbol.`)
		if err := l.member(c); err != nil {
			return err
		}
	}
	for !l.accept("]") {
		if l.at == len(l.Text) {
			return l.fail(automaton.Syntax, "This [ is never closed.")
		}
		if err := l.member(c); err != nil {
			return err
		}
	}
	l.noteBrackets()
	l.emit(node{op: opSymbols, class: c})
	return nil
}

// member reads one symbol, range or named class into c.
func (l *lexer) member(c *class) error {
	start := l.at
	if l.accept(`\`) && l.namedClass(c, shorthands[:]) {
		return nil
	}
	l.at = start
	if l.namedClass(c, posixClasses[:]) {
		return nil
	}
	if l.accept("[:") {
		return l.failAt(start, automaton.Syntax,
			"There is no class of this name. There are [:alpha:], [:digit:], [:lower:] and the like.")
	}
	low, err := l.classSymbol()
	if err != nil {
		return err
	}
	if l.rest() == "-" || strings.HasPrefix(l.rest(), "-]") || !l.accept("-") {
		c.listed = append(c.listed, low)
		return nil
	}
	high, err := l.classSymbol()
	if err != nil {
		return err
	}
	r := runeRange{onlyRune(low), onlyRune(high)}
	if r.low < 0 || r.high < r.low {
		return l.failAt(start, automaton.Syntax,
			"The range %s must run from a character to a later one.", automaton.Quote(l.Text[start:l.at]))
	}
	c.ranges = append(c.ranges, r)
	return nil
}

func (l *lexer) classSymbol() (string, error) {
	if l.accept(`\`) {
		r, err := l.escaped()
		return string(r), err
	}
	symbol, size := character(l.rest())
	l.at += size
	return symbol, nil
}

// onlyRune returns the rune that symbol consists of, or -1.
func onlyRune(symbol string) rune {
	if r, size := utf8.DecodeRuneInString(symbol); size == len(symbol) {
		return r
	}
	return -1
}

// unlimited reports whether c holds symbols that it does not name.
func (c *class) unlimited() bool { return c.negated || len(c.others) > 0 }

func (c *class) contains(symbol string) bool {
	r := onlyRune(symbol)
	within := func(ranges []runeRange) bool {
		return slices.ContainsFunc(ranges, func(x runeRange) bool { return x.low <= r && r <= x.high })
	}
	outside := func(ranges []runeRange) bool { return !within(ranges) }
	described := within(c.ranges) || slices.Contains(c.listed, symbol) || slices.ContainsFunc(c.others, outside)
	return described != c.negated
}
