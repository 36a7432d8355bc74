package regex

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
)

// A printer writes terms so that [Parse] reads them back, with or without their alphabet.
type printer struct {
	Style
	alphabet []string
	inLonger map[rune]bool // the characters of symbols that have several
}

func newPrinter(style Style, alphabet []string) *printer {
	p := &printer{Style: style, alphabet: alphabet, inLonger: map[rune]bool{}}
	for _, symbol := range alphabet {
		if onlyRune(symbol) < 0 {
			for _, r := range symbol {
				p.inLonger[r] = true
			}
		}
	}
	return p
}

// A binding is how tightly a phrase holds together.
type binding int

const (
	asUnion binding = iota
	asSequence
	asRepeat
	asAtom
)

// A phrase is a printed term.
type phrase struct {
	text    string
	binding binding
	depth   int // of its brackets
}

// as brackets f if it would fall apart where the given binding is needed.
func (f phrase) as(needed binding) phrase {
	if f.binding >= needed {
		return f
	}
	return phrase{"(" + f.text + ")", asAtom, f.depth + 1}
}

func (f phrase) repeated(sign string) phrase {
	f = f.as(asAtom)
	return phrase{f.text + sign, asRepeat, f.depth}
}

func joinPhrases(phrases []phrase, separator string, b binding) phrase {
	if len(phrases) == 1 {
		return phrases[0]
	}
	texts, depth := make([]string, len(phrases)), 0
	for i, f := range phrases {
		f = f.as(b)
		texts[i], depth = f.text, max(depth, f.depth)
	}
	return phrase{strings.Join(texts, separator), b, depth}
}

func (p *printer) print(t *term) (string, error) {
	if t.size > 2*MaxLength {
		return "", errTooLong
	}
	f := p.phrase(t)
	if f.depth > automaton.MaxNesting || utf8.RuneCountInString(f.text) > MaxLength {
		return "", errTooLong
	}
	return f.text, nil
}

func (p *printer) phrase(t *term) phrase {
	if p.Syntax == POSIX {
		return p.posix(t)
	}
	switch t.op {
	case opNothing:
		return phrase{text: "∅", binding: asAtom}
	case opEmpty:
		return phrase{text: p.Epsilon, binding: asAtom}
	case opSymbols:
		return p.symbol(p.alphabet[t.id])
	case opRepeat:
		return p.phrase(t.subs[0]).repeated("*")
	}
	phrases := make([]phrase, len(t.subs))
	for i, sub := range t.subs {
		phrases[i] = p.phrase(sub)
	}
	if t.op == opUnion {
		return joinPhrases(phrases, "+", asUnion)
	}
	return joinPhrases(phrases, "", asSequence)
}

// symbol writes a symbol as it is where that is safe.
func (p *printer) symbol(symbol string) phrase {
	f := phrase{text: symbol, binding: asAtom}
	switch r := onlyRune(symbol); {
	case r < 0 || p.inLonger[r]:
		f.text = quoted(symbol, p.Syntax)
	case p.Syntax == Textbook:
		if isTextbookOperator(r) || invisible(r) || strings.ContainsRune(nothingStandIns, r) {
			f.text = quoted(symbol, p.Syntax)
		}
	case r > 0xffff: // two characters to JavaScript
		f.binding = asSequence
		if combines(r) {
			f = f.as(asAtom)
		}
	case strings.ContainsRune(emptySigns, r):
		f.text = codeOf(r)
	default:
		f.text = escape(r, posixSpecial)
	}
	return f
}

func quoted(symbol string, s Syntax) string {
	open, closing, special := `"`, `"`, `"”\`
	if s == POSIX {
		open, closing, special = `\q{`, `}`, `}\`
	}
	var text strings.Builder
	for _, r := range symbol {
		if combines(r) && text.Len() > 0 {
			text.WriteRune(r)
		} else {
			text.WriteString(escape(r, special))
		}
	}
	return open + text.String() + closing
}

// escape writes r with a backslash if it is special, and by its number if it cannot be seen alone.
func escape(r rune, special string) string {
	switch i := strings.IndexRune(controls, r); {
	case i >= 0:
		return `\` + controlLetters[i:i+1]
	case strings.ContainsRune(special, r):
		return `\` + string(r)
	case invisible(r) && r <= 0xffff:
		return codeOf(r)
	}
	return string(r)
}

func invisible(r rune) bool { return combines(r) || !strconv.IsPrint(r) }

func codeOf(r rune) string { return fmt.Sprintf(`\u%04x`, r) }
