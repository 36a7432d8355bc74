package regex

import (
	"cmp"
	"strconv"
	"strings"
)

// Plain returns the expression as it was read, for a person to check. It is the same for both syntaxes, and
// leaves no doubt: union is ∪, repeats are raised, and a symbol that is not a letter or a digit is in quotes.
func (e *Expression) Plain() string {
	var b strings.Builder
	e.writePlain(&b, e.root)
	return b.String()
}

func (e *Expression) writePlain(b *strings.Builder, n *node) {
	switch n.op {
	case opNothing:
		b.WriteString("∅")
	case opEmpty:
		b.WriteString(cmp.Or(e.epsilon, "ε"))
	case opSymbols:
		b.WriteString(plainSymbols(n, e.Text[n.from:n.to]))
	case opRepeat:
		e.writePlain(b, n.subs[0])
		b.WriteString(plainRepeat(n))
	case opUnion:
		for i, choice := range n.subs {
			if i > 0 {
				b.WriteString(" ∪ ")
			}
			e.writePlain(b, choice)
		}
	case opConcat:
		if len(n.subs) == 1 { // a group
			b.WriteString("(")
			defer b.WriteString(")")
		}
		for _, part := range n.subs {
			e.writePlain(b, part)
		}
	}
}

func plainSymbols(n *node, typed string) string {
	switch c := n.class; {
	case c != nil && c.negated && c.span() == 0 && len(c.others) == 0:
		return "Σ"
	case c != nil:
		return typed
	}
	if r := onlyRune(n.symbols[0]); isLetterOrDigit(r) && !isTextbookOperator(r) {
		return n.symbols[0]
	}
	return quoted(n.symbols[0], Textbook)
}

func plainRepeat(n *node) string {
	raised := func(count int) string {
		return strings.Map(func(digit rune) rune { return superscripts[digit-'0'] }, strconv.Itoa(count))
	}
	switch {
	case n.min == 0 && n.max == unbounded:
		return "*"
	case n.min == 1 && n.max == unbounded:
		return "⁺"
	case n.min == 0 && n.max == 1:
		return "?"
	case n.min == n.max:
		return raised(n.min)
	case n.max == unbounded:
		return "{" + strconv.Itoa(n.min) + ",}"
	}
	return "{" + strconv.Itoa(n.min) + "," + strconv.Itoa(n.max) + "}"
}
