package draft

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/internal/strictjson"
)

// An outline is what one pass over JSON finds. Several formats are JSON, and they share that pass.
type outline struct {
	keys []string // of the outermost object, as far as the syntax is right
	err  error
}

// IsJSON reports whether the text is meant as JSON, though it may be broken.
// A table or a list that begins with a set, such as {q0, q1}, is not.
func (d *Draft) IsJSON() bool {
	text := strings.TrimSpace(d.Text)
	for strings.HasPrefix(text, "//") { // JSON has no comments, and the parser will say so.
		_, text, _ = strings.Cut(text, "\n")
		text = strings.TrimSpace(text)
	}
	rest := strings.TrimLeft(text, "{[ \t\n")
	brackets := text[:len(text)-len(rest)]
	if brackets == "" {
		return false
	}
	empty := rest == "" || rest == "}" || rest[0] == ']'
	beginsWithKey := strings.IndexAny(rest, `"'“`) == 0 || strings.HasPrefix(rest, "nerode")
	return empty || beginsWithKey || strings.Contains(brackets, "\n") || len(brackets) > automaton.MaxNesting
}

// HasKey reports whether the text is a JSON object with a key, before any fault in its syntax.
func (d *Draft) HasKey(key string) bool { return slices.Contains(d.jsonOutline().keys, key) }

// CheckJSON stops the reader if the text is JSON with a fault in its syntax.
func (d *Draft) CheckJSON() { d.Check(d.jsonOutline().err) }

func (d *Draft) jsonOutline() *outline {
	if d.outline == nil {
		d.outline = &outline{}
		if d.IsJSON() {
			d.outline.keys, d.outline.err = strictjson.Keys(d.Text, d.Monitor)
		}
		if automaton.CodeOf(d.outline.err) != automaton.Syntax {
			d.Check(d.outline.err) // A limit was passed, or the monitor said stop.
		}
	}
	return d.outline
}
