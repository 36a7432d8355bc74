package strictjson

import (
	"reflect"
	"strconv"
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
)

// peek skips white space and returns the next byte, or 0 at the end.
func (w *walker) peek() byte {
	for ; w.at < len(w.text); w.at++ {
		if c := w.text[w.at]; c != ' ' && c != '\n' && c != '\t' && c != '\r' {
			return c
		}
	}
	return 0
}

func (w *walker) want(what string) error {
	if w.at >= len(w.text) {
		return w.fail(w.at, automaton.Syntax,
			"The JSON ends where it needs %s. The file may have been cut short.", what)
	}
	found, _ := utf8.DecodeRuneInString(w.text[w.at:])
	return w.fail(w.at, automaton.Syntax, "The JSON has %s where it needs %s.", automaton.Quote(string(found)), what)
}

// quoted walks a string, and returns what stands between its quotes.
func (w *walker) quoted() (string, error) {
	start := w.at + 1
	for w.at = start; w.at < len(w.text) && w.text[w.at] >= ' '; w.at++ {
		switch w.text[w.at] {
		case '"':
			w.at++
			return w.text[start : w.at-1], nil
		case '\\':
			if !isEscape(w.text[w.at+1:]) {
				return "", w.fail(w.at, automaton.Syntax, `In JSON a backslash must be doubled: \\.`)
			}
			w.at++
		}
	}
	return "", w.fail(start-1, automaton.Syntax, "This text in the JSON has no closing quotation mark on its line.")
}

func isEscape(s string) bool {
	if len(s) > 4 && s[0] == 'u' {
		return strings.Trim(s[1:5], "0123456789abcdefABCDEF") == ""
	}
	return s == "" || strings.IndexByte(`"\/bfnrt`, s[0]) >= 0
}

// literal walks true, false, null or a number.
func (w *walker) literal(t reflect.Type) error {
	rest := w.text[w.at:]
	for _, word := range [...]string{"true", "false", "null"} {
		if strings.HasPrefix(rest, word) {
			w.at += len(word)
			return nil
		}
	}
	number := rest[:len(rest)-len(strings.TrimLeft(rest, "+-.eE0123456789"))]
	if _, err := strconv.ParseFloat(number, 64); err != nil || number[0] == '+' || number[0] == '.' {
		return w.want("a value")
	}
	if t != nil && t.Kind() != reflect.Float64 && t.Kind() != reflect.Float32 && strings.ContainsAny(number, ".eE") {
		return w.fail(w.at, automaton.Invalid, "%s must be a whole number.", w.place())
	}
	w.at += len(number)
	return nil
}
