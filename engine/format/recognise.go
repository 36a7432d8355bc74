package format

import (
	"path"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/foreign"
)

// recognise returns the format of d's text. Text with no sign of another format is taken for something typed.
func recognise(d *draft.Draft, filename string) Format {
	for _, e := range entries {
		if e.is != nil && e.is(d) {
			return e.name
		}
	}
	refuseOtherJSON(d)
	foreign.Refuse(d)
	extension := strings.ToLower(strings.TrimPrefix(path.Ext(filename), "."))
	for _, e := range entries {
		if e.mayBe != nil && draft.Among(extension, e.extensions) && e.mayBe(d.Text) {
			return e.name
		}
	}
	return Table
}

// refuseOtherJSON stops the reader at JSON that no format has claimed.
func refuseOtherJSON(d *draft.Draft) {
	if !d.IsJSON() {
		return
	}
	d.CheckJSON()
	if d.HasKey("nerodeExercise") {
		d.Fail(draft.Nowhere, automaton.Unsupported, "This file is an exercise, not an automaton.")
	}
	d.Fail(draft.Nowhere, automaton.Unsupported,
		"This JSON is not from Nerode, Automatarium or FSM Designer, "+
			"and has no fields such as “states” and “transitions”.")
}

// unfence drops the marks around a block of code that was copied from Markdown. Lines keep their numbers.
func unfence(text string) string {
	trimmed := strings.TrimSpace(text)
	fenced := strings.HasPrefix(trimmed, "```") && strings.HasSuffix(trimmed, "\n```")
	// The next fence is the last, or else it names a language, and so opens a block inside this one.
	_, afterNext, _ := strings.Cut(trimmed, "\n```")
	if !fenced || strings.HasPrefix(strings.TrimLeft(afterNext, "` "), "\n") {
		return text
	}
	before, rest, _ := strings.Cut(text, "```")
	return before + rest[strings.IndexByte(rest, '\n'):strings.LastIndex(rest, "```")]
}
