package regex

import (
	"slices"
	"sort"
	"strconv"
	"strings"
)

// posix writes a term with the shorthands that programs have: classes, + ? and counts.
func (p *printer) posix(t *term) phrase {
	switch t.op {
	case opNothing:
		return phrase{text: emptyClass, binding: asAtom}
	case opEmpty:
		return phrase{"()", asAtom, 1}
	case opSymbols:
		return p.symbol(p.alphabet[t.id])
	case opConcat:
		return p.posixSequence(t.subs)
	}
	if w := powerOf(t); w.base != t {
		return p.posixPower(w)
	}
	if t.subs[0].op == opEmpty {
		return p.posixUnion(t.subs[1:]).repeated("?")
	}
	return p.posixUnion(t.subs)
}

func (p *printer) posixUnion(choices []*term) phrase {
	var members []rune
	var phrases, separately []phrase
	for _, t := range choices {
		if r := p.member(t); r >= 0 {
			members, separately = append(members, r), append(separately, p.posix(t))
		} else {
			phrases = append(phrases, p.posix(t))
		}
	}
	if len(members) > 2 || len(members) == 2 && len(phrases) == 0 {
		separately = []phrase{{text: bracketClass(members), binding: asAtom}}
	}
	return joinPhrases(append(separately, phrases...), "|", asUnion)
}

// member returns the character of a term that can stand in a class, or -1.
func (p *printer) member(t *term) rune {
	if t.op != opSymbols || onlyRune(p.alphabet[t.id]) > 0xffff {
		return -1
	}
	return onlyRune(p.alphabet[t.id])
}

func bracketClass(members []rune) string {
	const special = `\[]^-`
	slices.Sort(members)
	var text strings.Builder
	for len(members) > 0 {
		run := 1
		for run < len(members) && members[run] == members[0]+rune(run) {
			run++
		}
		text.WriteString(escape(members[0], special))
		if run > len("a-z") {
			text.WriteString("-" + escape(members[run-1], special))
			members = members[run-1:]
		}
		members = members[1:]
	}
	return "[" + text.String() + "]"
}

// A power is between min and max copies of its base.
type power struct {
	base     *term
	min, max int
}

// times returns w followed by v, which has the same base.
func (w power) times(v power) power {
	if w.max == unbounded || v.max == unbounded {
		return power{w.base, w.min + v.min, unbounded}
	}
	return power{w.base, w.min + v.min, w.max + v.max}
}

// powerOf writes t as a power. A term that is no repeat is its own first power.
func powerOf(t *term) power {
	itself := power{t, 1, 1}
	if t.isStar() {
		return power{t.subs[0], 0, unbounded}
	}
	var parts []power
	for _, sub := range t.subs {
		w := power{}
		if sub.op != opEmpty {
			w = powerOf(sub)
		}
		parts = append(parts, w)
		if len(parts) > 1 && parts[len(parts)-2].base != nil && parts[len(parts)-2].base != w.base {
			return itself
		}
	}
	if len(parts) == 0 {
		return itself
	}
	whole, ok := combine(t.op, parts)
	if !ok {
		return itself
	}
	return whole
}

// combine joins powers of one base in a sequence, or in a union whose counts leave no gap.
func combine(kind op, parts []power) (whole power, ok bool) {
	base := parts[len(parts)-1].base
	sort.Slice(parts, func(i, j int) bool { return parts[i].min < parts[j].min })
	whole = power{base, parts[0].min, parts[0].max}
	for _, w := range parts[1:] {
		switch {
		case kind == opConcat:
			whole = whole.times(w)
		case whole.max == unbounded:
		case w.min > whole.max+1:
			return whole, false
		case w.max == unbounded || w.max > whole.max:
			whole.max = w.max
		}
	}
	return whole, true
}

func (p *printer) posixSequence(factors []*term) phrase {
	var row []power
	for i := 0; i < len(factors); i++ {
		w := powerOf(factors[i])
		if k := rotatedFactors(row, w, factors[i+1:]); k > 0 { // a(ba)*b is (ab)+
			body := w.base.subs
			row, i = row[:len(row)-len(body)+k], i+k
			w = power{newTerm(opConcat, slices.Concat(body[k:], body[:k]), -1), 1, unbounded}
		}
		if body := w.base.factors(); len(body) > 1 { // ab(ab)* is (ab)+
			for ; endsWith(row, body); row = row[:len(row)-len(body)] {
				w = w.times(power{w.base, 1, 1})
			}
			for ; slices.Equal(factors[i+1:min(len(factors), i+1+len(body))], body); i += len(body) {
				w = w.times(power{w.base, 1, 1})
			}
		}
		if last := len(row) - 1; last >= 0 && row[last].base == w.base {
			row, w = row[:last], row[last].times(w)
		}
		row = append(row, w)
	}
	phrases := make([]phrase, len(row))
	for i, w := range row {
		phrases[i] = p.posixPower(w)
	}
	return joinPhrases(phrases, "", asSequence)
}

// rotatedFactors returns k if w is a star whose first k factors also come after it, and the rest before.
// Otherwise it returns 0.
func rotatedFactors(before []power, w power, after []*term) int {
	if w.base.op != opConcat || w.min != 0 || w.max != unbounded {
		return 0
	}
	body := w.base.subs
	for k := 1; k < len(body) && k <= len(after) && after[k-1] == body[k-1]; k++ {
		if endsWith(before, body[k:]) {
			return k
		}
	}
	return 0
}

func endsWith(row []power, factors []*term) bool {
	return slices.EqualFunc(row[max(0, len(row)-len(factors)):], factors, func(w power, t *term) bool {
		return w == power{t, 1, 1}
	})
}

// posixPower writes w with a count, or spelt out where that is no longer.
func (p *printer) posixPower(w power) phrase {
	base := p.posix(w.base)
	var parts []phrase
	// A count that is too large for the parser is written as several smaller counts.
	for w.min > MaxRepeat || w.max > MaxRepeat {
		part := power{w.base, min(w.min, MaxRepeat), MaxRepeat}
		parts = append(parts, base.repeated(part.count()))
		w.min -= part.min
		if w.max != unbounded {
			w.max -= part.max
		}
	}
	counted := base.repeated(w.count())
	if w.copies()*len(base.text) <= len(counted.text) {
		if writtenOut := w.writtenOut(base); len(writtenOut.text) <= len(counted.text) {
			counted = writtenOut
		}
	}
	return joinPhrases(append(parts, counted), "", asSequence)
}

func (w power) copies() int { return max(w.min, w.max, 1) }

func (w power) count() string {
	switch least := strconv.Itoa(w.min); w.max {
	case unbounded:
		return "{" + least + ",}"
	case w.min:
		return "{" + least + "}"
	default:
		return "{" + least + "," + strconv.Itoa(w.max) + "}"
	}
}

func (w power) writtenOut(base phrase) phrase {
	parts := slices.Repeat([]phrase{base}, w.copies())
	switch {
	case w.max == unbounded && w.min == 0:
		parts[0] = base.repeated("*")
	case w.max == unbounded:
		parts[w.min-1] = base.repeated("+")
	}
	for i := w.min; i < w.max; i++ {
		parts[i] = base.repeated("?")
	}
	return joinPhrases(parts, "", asSequence)
}
