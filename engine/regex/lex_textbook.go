package regex

import (
	"slices"
	"strings"
	"unicode"

	"nerode/engine/automaton"
)

// textbookSpecial holds what a textbook symbol must escape, besides spaces.
const textbookSpecial = textbookOperators + emptySigns + `+|*?.^()[]{},\"”⟨`

func isTextbookOperator(r rune) bool { return isBlank(r) || strings.ContainsRune(textbookSpecial, r) }

// isBlank includes the invisible characters that come with text copied from a page.
func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' }

// A command is LaTeX's name for a sign, since expressions get copied from homework.
type command struct {
	name string
	sign rune
}

var commands = [...]command{
	{`\epsilon`, 'ε'}, {`\varepsilon`, 'ε'}, {`\eps`, 'ε'}, {`\lambda`, 'ε'}, {`\Lambda`, 'ε'},
	{`\emptyset`, '∅'}, {`\varnothing`, '∅'}, {`\empty`, '∅'}, {`\Sigma`, 'Σ'},
	{`\cup`, '∪'}, {`\mid`, '∪'}, {`\cdot`, '·'}, {`\circ`, '·'}, {`\ast`, '*'}, {`\star`, '*'},
	{`\left`, ' '}, {`\right`, ' '},
	// A font command has no effect, except that its braces group.
	{`\text{`, '{'}, {`\texttt{`, '{'}, {`\mathtt{`, '{'}, {`\mathrm{`, '{'}, {`\mathit{`, '{'}, {`\mathbf{`, '{'},
}

// sign reads a rune, or a command as the sign that it stands for.
func (l *lexer) sign() rune {
	if strings.HasPrefix(l.rest(), `\`) {
		for _, c := range commands {
			if l.accept(c.name) {
				return c.sign
			}
		}
	}
	return l.fold(l.next())
}

// textbook reads one token, or one run of symbols.
func (l *lexer) textbook() error {
	switch r := l.sign(); r {
	case '+', '|', '∪':
		l.emit(node{op: opUnion})
	case '.':
		l.note(`The dot is read as concatenation. Write Σ for any symbol, or \. for a dot.`)
		l.emit(node{op: opConcat})
	case '·', '∘', '⋅':
		l.emit(node{op: opConcat})
	case '*', '∗', '⋆':
		l.emitRepeat(0, unbounded)
	case '⁺':
		l.emitRepeat(1, unbounded)
	case '?':
		l.emitRepeat(0, 1)
	case '^':
		return l.exponent()
	case 'ε', 'ϵ', 'λ', 'Λ', '∅', 'Σ':
		l.constant(r)
	case '(', ')', '{', '}', '[', ']', ',':
		return l.bracket(r)
	case '"', '“', '”':
		return l.quotation(`"”`)
	case '⟨':
		return l.quotation("⟩")
	case '\\':
		return l.symbolEscape()
	default:
		return l.textbookRun(r)
	}
	return nil
}

func (l *lexer) textbookRun(first rune) error {
	switch {
	case isBlank(first):
		return nil
	case slices.Contains(superscripts[:], first):
		l.at = l.from
		var digits []byte
		for _, r := range l.span(func(r rune) bool { return slices.Contains(superscripts[:], r) }) {
			digits = append(digits, '0'+byte(slices.Index(superscripts[:], r)))
		}
		return l.power(string(digits))
	}
	return l.plain(func(r rune) bool { return isTextbookOperator(l.fold(r)) })
}

var superscripts = [...]rune{'⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'}

// constant emits ε, ∅ or Σ.
func (l *lexer) constant(sign rune) {
	if l.given[l.current()] {
		l.note(`%s is read as a sign, although the alphabet has it too. Write \%[1]s for the symbol.`, l.current())
	}
	switch sign {
	case '∅':
		l.emit(node{op: opNothing})
	case 'Σ':
		l.emit(node{op: opSymbols, class: &class{negated: true}})
	default:
		l.emit(node{op: opEmpty})
	}
}

// symbolEscape reads a symbol that begins with a backslash.
func (l *lexer) symbolEscape() error {
	if l.accept("q{") {
		return l.quotation("}")
	}
	r, err := l.escaped()
	l.noteMarkdownEscape(r)
	l.emitSymbol(string(r))
	return err
}

// exponent reads what follows a caret: ^*, ^+, ^3, or any of them in braces.
func (l *lexer) exponent() error {
	braced := l.accept("{")
	least, digits := 0, ""
	switch {
	case l.accept("*", "∗", `\ast`, `\star`):
	case l.accept("+"):
		least = 1
	default:
		if digits = l.span(isDigit); digits == "" {
			return l.fail(automaton.Syntax,
				"^ must be followed by *, + or a number. A regular expression cannot have a variable as its power.")
		}
	}
	if braced && !l.accept("}") {
		return l.fail(automaton.Syntax, "This power is never closed with }.")
	}
	if digits == "" {
		l.emitRepeat(least, unbounded)
		return nil
	}
	// In 0^21 the 1 could be a digit of the power, or the next symbol.
	followsBit := strings.ContainsAny(l.Text[max(0, l.from-1):l.from], "01")
	if !braced && len(digits) > 1 && (l.given[digits[1:2]] || followsBit) {
		return l.fail(automaton.Syntax,
			"It is not clear where this power ends. Put it in braces, as in ^{%s}.", digits[:1])
	}
	return l.power(digits)
}

func (l *lexer) power(digits string) error {
	n, err := l.count(digits)
	l.emitRepeat(n, n)
	return err
}

// bracket reads round brackets, and the braces and commas of a set such as {a, b}.
func (l *lexer) bracket(r rune) error {
	inSet := len(l.sets) > 0 && l.sets[len(l.sets)-1]
	switch {
	case r == '[' || r == ']':
		return l.fail(automaton.Syntax, "Square brackets belong to the programmer’s syntax. Here, group with ( and ).")
	case r == ',' && !inSet:
		return l.fail(automaton.Syntax, `A comma has no meaning here. Write + for union, or \, for the symbol.`)
	case r == ',':
		l.emit(node{op: opUnion})
	case r == '{' && l.accept("}", " }"):
		l.emit(node{op: opNothing})
	case r == '{' && l.looksLikeCount():
		return l.fail(automaton.Syntax,
			"Counts in braces belong to the programmer’s syntax. Here, write a power, as in a^3.")
	case r == '(' || r == '{':
		l.sets = append(l.sets, r == '{')
		l.emit(node{op: opOpen})
	case len(l.sets) > 0 && inSet != (r == '}'):
		return l.fail(automaton.Syntax, "This %c does not match the bracket that is open.", r)
	default:
		l.sets = l.sets[:max(0, len(l.sets)-1)]
		l.emit(node{op: opClose})
	}
	return nil
}

// looksLikeCount tells a{2,3} from 1{0,1}: the digits of a set are symbols
// that the alphabet has, or binary ones that do not follow a letter.
func (l *lexer) looksLikeCount() bool {
	inside := l.rest()[:len(l.rest())-len(strings.TrimLeft(l.rest(), "0123456789,"))]
	if l.from == 0 || !strings.HasPrefix(l.rest()[len(inside):], "}") {
		return false
	}
	before := rune(l.Text[l.from-1])
	if strings.ContainsRune("(+|*{, ", before) {
		return false
	}
	return strings.ContainsFunc(inside, func(r rune) bool {
		return r != ',' && !l.given[string(r)] && (r > '1' || unicode.IsLetter(before))
	})
}
