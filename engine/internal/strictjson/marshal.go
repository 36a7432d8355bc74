package strictjson

import (
	"fmt"
	"strings"
	"unicode/utf16"

	json "github.com/goccy/go-json"
	"golang.org/x/text/unicode/norm"
)

// Marshal returns v as JSON that a person can edit, and that is safe inside a page.
// V must be made of structs, maps, lists, text and finite numbers.
//
// The layout must never change, because a student's saved work is found by the checksum of its exercise's file.
func Marshal(v any) []byte {
	compact, err := json.MarshalWithOption(v, json.DisableHTMLEscape())
	if err != nil {
		panic(err)
	}
	l := layout{rest: string(compact)}
	l.value("\n")
	return append(l.out, '\n')
}

// A layout copies compact JSON from rest to out, adding spaces and line breaks.
type layout struct {
	rest string
	out  []byte
}

// value copies one value. Margin is the line break and indent of the line on which it begins.
func (l *layout) value(margin string) {
	switch l.rest[0] {
	case '{', '[':
		l.members(margin)
	case '"':
		end := 1
		for ; l.rest[end] != '"'; end++ {
			if l.rest[end] == '\\' {
				end++
			}
		}
		l.out, l.rest = appendEscaped(l.out, l.rest[:end+1]), l.rest[end+1:]
	default:
		l.copy(strings.IndexAny(l.rest, ",]}"))
	}
}

// members copies an object or a list.
func (l *layout) members(margin string) {
	first, between, last := "", " ", ""
	inner := margin
	if l.takesLines() {
		inner += "  "
		first, between, last = inner, inner, margin
	}
	l.copy(1)
	for space := first; l.rest[0] != '}' && l.rest[0] != ']'; {
		l.out = append(l.out, space...)
		l.value(inner)
		switch l.rest[0] {
		case ':':
			space = " "
			l.copy(1)
		case ',':
			space = between
			l.copy(1)
		}
	}
	l.out = append(l.out, last...)
	l.copy(1)
}

// takesLines reports whether the next object or list gives each member a line:
// a whole file such as {"nerode": 1, …} does, and so does a list of states or moves.
func (l *layout) takesLines() bool {
	const moves = `"transitions": `
	isMoves := string(l.out[max(0, len(l.out)-len(moves)):]) == moves
	return strings.HasPrefix(l.rest, `{"nerode`) || strings.HasPrefix(l.rest, "[{") || isMoves
}

func (l *layout) copy(n int) { l.out, l.rest = append(l.out, l.rest[:n]...), l.rest[n:] }

// escapes hides "<" and "&" from HTML, and spells control characters by their numbers.
var escapes = strings.NewReplacer(
	"<", `\u003c`, "&", `\u0026`, `\\`, `\\`,
	`\b`, `\u0008`, `\t`, `\u0009`, `\f`, `\u000c`, `\r`, `\u000d`, `\u2028`, "\u2028", `\u2029`, "\u2029")

// appendEscaped also escapes text that is not in Unicode's normal form, which reading would otherwise change.
func appendEscaped(out []byte, quoted string) []byte {
	if strings.ContainsAny(quoted, `<&\`) {
		quoted = escapes.Replace(quoted)
	}
	if norm.NFC.IsNormalString(quoted) {
		return append(out, quoted...)
	}
	for _, unit := range utf16.Encode([]rune(quoted)) {
		if unit > '~' {
			out = fmt.Appendf(out, `\u%04x`, unit)
		} else {
			out = append(out, byte(unit))
		}
	}
	return out
}
