package regex

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
)

// A draft is the text of a [Source] on its way to the lexer. Where no syntax is
// given, wrappers are taken off it and signs are replaced. It remembers where
// each byte came from, so that an error can point into what was typed.
type draft struct {
	Source
	typed  string
	origin []int // for each byte of Text and for its end, the offset in typed
	given  map[string]bool
	notes  []string
	// guessed is set where the syntax was not given. Text that comes with its
	// syntax may be stored in an exercise, so its reading must never change.
	guessed bool
	// latex is set once the text is known to be a LaTeX formula.
	latex bool
}

func newDraft(s Source) draft {
	d := draft{Source: s, typed: s.Text, origin: make([]int, len(s.Text)+1), guessed: s.Syntax == ""}
	for i := range d.origin {
		d.origin[i] = i
	}
	d.given = make(map[string]bool, len(s.Alphabet))
	for _, symbol := range s.Alphabet {
		d.given[symbol] = true
	}
	return d
}

// keep cuts the text down to the bytes from one offset to another.
func (d *draft) keep(from, to int) { d.Text, d.origin = d.Text[from:to], d.origin[from:to+1] }

// replace goes through the text, and at each place asks how many bytes to replace there, and by what.
// It reports whether there were any.
func (d *draft) replace(at func(before, rest string) (size int, by string)) bool {
	var text strings.Builder
	origin, changed := make([]int, 0, len(d.origin)), false
	for i := 0; i < len(d.Text); {
		size, by := at(d.Text[:i], d.Text[i:])
		if changed = changed || size > 0; size == 0 {
			size = firstUnit(d.Text[i:])
			text.WriteString(d.Text[i : i+size])
			origin = append(origin, d.origin[i:i+size]...)
		} else {
			text.WriteString(by)
			origin = append(origin, slices.Repeat(d.origin[i:i+1], len(by))...)
		}
		i += size
	}
	d.Text, d.origin = text.String(), append(origin, d.origin[len(d.Text)])
	return changed
}

// firstUnit returns the length of the first piece of text that a replacement must not split: a character, an escaped
// one, or a quoted symbol.
func firstUnit(text string) int {
	r, size := utf8.DecodeRuneInString(text)
	switch r {
	case '\\':
		_, escaped := utf8.DecodeRuneInString(text[size:])
		return size + escaped
	case '"':
		return size + 1 + strings.IndexByte(text[size:], '"')
	}
	return size
}

// maxNotes bounds the notes on one expression, so that they can still be read.
const maxNotes = 8

func (d *draft) note(format string, args ...any) {
	if len(d.notes) == maxNotes {
		return
	}
	if note := fmt.Sprintf(format, args...); !slices.Contains(d.notes, note) {
		d.notes = append(slices.Clip(d.notes), note)
	}
}

// failAt returns an error at the line and column from which a byte of the text came.
func (d *draft) failAt(offset int, code automaton.Code, format string, args ...any) error {
	before := d.typed[:d.origin[offset]]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	return automaton.Errorf(code, format, args...).At(1+strings.Count(before, "\n"), 1+utf8.RuneCountInString(line))
}
