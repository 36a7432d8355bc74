package latex

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/typeset"
)

// Symbol returns one symbol for use outside a formula. The empty word is shown
// as epsilon, by default ε. Whatever a reader might take for a list, a range
// or the empty word is in \texttt.
func Symbol(symbol, epsilon string) string {
	r, size := utf8.DecodeRuneInString(symbol)
	switch {
	case symbol == automaton.Epsilon:
		sign, _ := utf8.DecodeRuneInString(epsilon)
		return "$" + cmp.Or(spell(mathCommands[:], sign), `\varepsilon`) + "$"
	case size == len(symbol) && strings.ContainsRune(letters+digits, r):
		return "$" + symbol + "$"
	case only(symbol, digits):
		return symbol
	case only(symbol, letters) &&
		!slices.Contains([]string{"eps", "epsilon", "varepsilon", "lambda"}, strings.ToLower(symbol)):
		return `\textit{` + symbol + "}"
	case symbol == " ":
		return `\texttt{\char32}` // a visible space, in the typewriter font
	}
	if size < len(symbol) {
		return `\texttt{{` + Escape(symbol) + "}}" // People write \texttt{0,1} for two symbols.
	}
	return `\texttt{` + escapeRune(r) + "}"
}

// Symbols returns an arrow's label, such as $a, b$ or $a$--$z$.
func Symbols(symbols []string, epsilon string) string {
	var parts []string
	for i := 0; i < len(symbols); i++ {
		part := Symbol(symbols[i], epsilon)
		if n := typeset.Range(symbols[i:]); n > 1 && part[0] == '$' {
			i += n - 1
			part += "--" + Symbol(symbols[i], epsilon)
		}
		parts = append(parts, part)
	}
	return strings.ReplaceAll(strings.Join(parts, ", "), "$, $", ", ")
}

// ParseSymbols undoes [Symbols] and [Break]. It reports whether source is just what they write.
func ParseSymbols(source string) (symbols []string, ok bool) {
	source = unbreak(source)
	epsilon := ""
	for _, part := range splitList(source) {
		switch part = strings.Trim(part, "$"); {
		case part == `\varepsilon` || part == `\lambda` || part == `\Lambda`:
			symbols, epsilon = append(symbols, automaton.Epsilon), decode(formula+part+"}")
		case part == `\texttt{\char32}`:
			symbols = append(symbols, " ")
		case strings.HasPrefix(part, `\texttt{{`) && strings.HasSuffix(part, "}}"):
			symbols = append(symbols, decode(part[len(`\texttt{{`):len(part)-2]))
		case strings.HasPrefix(part, `\texttt{`) || strings.HasPrefix(part, `\textit{`):
			symbols = append(symbols, decode(strings.TrimSuffix(part[len(`\texttt{`):], "}")))
		case len(part) == len("a$--$z") && part[1:5] == "$--$":
			for r := rune(part[0]); r <= rune(part[5]); r++ {
				symbols = append(symbols, string(r))
			}
		default:
			symbols = append(symbols, part)
		}
	}
	return symbols, Symbols(symbols, epsilon) == source
}

// splitList splits source at each ", " that is not inside braces.
func splitList(source string) []string {
	var parts []string
	depth, start := 0, 0
	for i := 0; i < len(source); i++ {
		switch source[i] {
		case '\\':
			i++
		case '{':
			depth++
		case '}':
			depth--
		case ',':
			if depth == 0 && strings.HasPrefix(source[i:], ", ") {
				parts, start = append(parts, source[start:i]), i+2
			}
		}
	}
	return append(parts, source[start:])
}
