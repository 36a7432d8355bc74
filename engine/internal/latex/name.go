package latex

import (
	"strings"

	"nerode/engine/typeset"
)

const (
	digits  = "0123456789"
	letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
)

// Name returns a state's name as the page sets it, such as $q_0$ or $\{p,q\}$, for use outside a formula.
func Name(name string) string {
	if source, ok := nameFormula(name); ok && decode(source) == name {
		return source
	}
	return Escape(name)
}

// ParseName undoes [Name] and [Break]. It reports whether source is just what they write.
func ParseName(source string) (name string, ok bool) {
	source = unbreak(source)
	name = decode(source)
	return name, Name(name) == source
}

// nameFormula returns name as a formula, if it is made of variables, numbers and punctuation.
func nameFormula(name string) (source string, ok bool) {
	var b strings.Builder
	for _, span := range typeset.Name(name) {
		switch {
		case span.Subscript && only(span.Text, digits+letters+",+-"):
			b.WriteString(subscript(span.Text, name))
			_, name, _ = strings.Cut(name, span.Text)
			if strings.HasSuffix(b.String(), "}}") {
				name = strings.TrimPrefix(name, "}")
			}
			continue
		case span.Italic && only(span.Text, letters):
			b.WriteString(span.Text)
			ok = true
		case only(span.Text, digits+",()[]{}+′ "):
			b.WriteString(strings.NewReplacer("{", `\{`, "}", `\}`, "′", "'", " ", `\ `).Replace(span.Text))
		default:
			return "", false
		}
		name = strings.TrimPrefix(name, span.Text)
	}
	return "$" + b.String() + "$", ok
}

// subscript writes an index so that [decodeMath] can tell how it was typed: q0, q_0, q_10 or q_{10}.
func subscript(index, typed string) string {
	switch {
	case strings.HasPrefix(typed, "_{"):
		return "_{{" + index + "}}"
	case !strings.HasPrefix(typed, "_"):
		return "_{" + index + "}"
	case len(index) == 1:
		return "_" + index
	case only(index, digits):
		return "{}_{" + index + "}"
	}
	return "_{" + index + "}"
}

// decodeMath reads the piece of a formula with which source begins.
func decodeMath(source string) (text string, size int) {
	switch {
	case strings.HasPrefix(source, "_{{"):
		index, size := group(source, "_{{", "}}")
		return "_{" + index + "}", size
	case strings.HasPrefix(source, "{}_{"):
		index, size := group(source, "{}_{", "}")
		return "_" + index, size
	case strings.HasPrefix(source, "_{"):
		index, size := group(source, "_{", "}")
		if only(index, digits) {
			return index, size
		}
		return "_" + index, size
	case source[0] == '\'':
		return "′", 1
	case source[0] == '\\':
		return decodeCommand(source)
	}
	return source[:1], 1
}

func only(text, allowed string) bool { return strings.Trim(text, allowed) == "" }

// Break spreads what [Name] or [Symbols] wrote over about so many lines, breaking it
// after commas, spaces and underscores.
func Break(source string, lines int) string {
	var b strings.Builder
	depth, math, next := 0, false, len(source)/max(lines, 1)*3/4
	for i := 0; i < len(source); i++ {
		c, breaks := source[i], false
		b.WriteByte(c)
		switch {
		case c == '\\' && i+1 < len(source):
			i++
			b.WriteByte(source[i])
			breaks = source[i] == '_'
		case c == '{':
			depth++
		case c == '}':
			depth--
		case c == '$':
			math = !math
		default:
			breaks = c == ',' || c == ' '
		}
		if rest := source[i+1:]; breaks && lines > 1 && depth == 0 &&
			(i >= next || !strings.ContainsAny(rest, ", _")) && rest != "" && rest[0] != ' ' && rest[0] != '$' {
			if math {
				b.WriteString(`$\\$`)
			} else {
				b.WriteString(`\\{}`)
			}
			next, lines = next+len(source[i:])/(lines-1), lines-1
		}
	}
	return b.String()
}

func unbreak(source string) string {
	return strings.ReplaceAll(strings.ReplaceAll(source, `$\\$`, ""), `\\{}`, "")
}
