package tex

import (
	"iter"
	"strings"

	"nerode/engine/format/internal/draft"
)

// Group returns what is inside the braces, brackets or parentheses with which
// source begins, after any white space, and what follows them. If it does not
// begin so, rest is source. If they never close, rest is empty.
func Group(source string, open byte) (inner, rest string, ok bool) {
	trimmed := TrimLeft(source)
	if trimmed == "" || trimmed[0] != open {
		return "", source, false
	}
	closer := "}])"[strings.IndexByte("{[(", open)]
	depth := 1
	for i, c := range outside(trimmed[1:]) {
		if c == open {
			depth++
		} else if c == closer {
			if depth--; depth == 0 {
				return trimmed[1 : i+1], trimmed[i+2:], true
			}
		}
	}
	return "", "", false
}

// Argument returns a macro's next argument: a group, a command or a character.
func Argument(source string) (argument, rest string) {
	source = TrimLeft(source)
	if inner, rest, ok := Group(source, '{'); ok || rest == "" {
		return inner, rest
	}
	n := 1
	if source[0] == '\\' {
		n += len(Command(source[1:]))
	}
	return source[:n], source[n:]
}

// outside yields the bytes that are neither escaped nor inside braces. It yields a backslash, and a
// brace that closes nothing.
func outside(source string) iter.Seq2[int, byte] {
	return func(yield func(int, byte) bool) {
		for i, depth := 0, 0; i < len(source); i++ {
			switch c := source[i]; {
			case c == '{':
				depth++
			case c == '}' && depth > 0:
				depth--
			case depth == 0 && !yield(i, c):
				return
			case c == '\\':
				i++
			}
		}
	}
}

// Cut is [strings.Cut] at the first separator outside braces.
func Cut(source, separator string) (before, after string, found bool) {
	for i, c := range outside(source) {
		if c == separator[0] && strings.HasPrefix(source[i:], separator) {
			return source[:i], source[i+len(separator):], true
		}
	}
	return source, "", false
}

// Split yields the parts between the separators outside braces.
func Split(source, separator string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for more := true; more; {
			var part string
			if part, source, more = Cut(source, separator); !yield(part) {
				return
			}
		}
	}
}

// TrimLeft drops leading white space.
func TrimLeft(source string) string { return strings.TrimLeft(source, " \t\n") }

// Uncomment returns source with spaces for its comments, so that offsets stay true.
func Uncomment(source string) string {
	b := []byte(source)
	for i := 0; i < len(b); i++ {
		if n := commentLength(source[i:]); n > 0 {
			copy(b[i:], strings.Repeat(" ", n))
			i += n - 1
		} else if b[i] == '\\' {
			i++
		}
	}
	return string(b)
}

// commentLength returns the length of the comment, or of the part that is switched off, with which source begins.
func commentLength(source string) int {
	switch {
	case source[0] == '%':
		line, _, _ := strings.Cut(source, "\n")
		return len(line)
	case strings.HasPrefix(source, `\begin{comment}`):
		_, rest, _ := strings.Cut(source, `\end{comment}`)
		return len(source) - len(rest)
	case strings.HasPrefix(source, `\iffalse`):
		for i := range len(source) {
			if source[i] == '\\' && draft.Among(Command(source[i+1:]), "fi else") {
				return i + 1 + len(Command(source[i+1:]))
			}
		}
		return len(source)
	}
	return 0
}

// An Environment is what stands between \begin{name} and \end{name}.
type Environment struct {
	Body string
	// At is the offset of Body.
	At     int
	Closed bool
}

// Environments yields those with a name that are not inside another of that name.
func Environments(source, name string) iter.Seq[Environment] {
	begin, end := `\begin{`+name+"}", `\end{`+name+"}"
	return func(yield func(Environment) bool) {
		depth, start := 0, 0
		for i := range len(source) {
			switch {
			case source[i] != '\\':
			case strings.HasPrefix(source[i:], begin):
				if depth++; depth == 1 {
					start = i + len(begin)
				}
			case depth > 0 && strings.HasPrefix(source[i:], end):
				if depth--; depth == 0 && !yield(Environment{source[start:i], start, true}) {
					return
				}
			}
		}
		if depth > 0 {
			yield(Environment{source[start:], start, false})
		}
	}
}

// Unbrace trims source, and takes off a pair of braces that encloses all of it.
func Unbrace(source string) string {
	source = strings.TrimSpace(source)
	if inner, rest, ok := Group(source, '{'); ok && rest == "" {
		return strings.TrimSpace(inner)
	}
	return source
}
