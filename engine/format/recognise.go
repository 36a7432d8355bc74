package format

import (
	"path"
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/att"
	"nerode/engine/format/internal/dot"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/tikz"
	"nerode/engine/internal/strictjson"
)

// recognise returns the format of d's text. Whatever has no sure sign of another is taken for something typed.
func recognise(d *draft.Draft, name string) Format {
	text := strings.TrimSpace(d.Text)
	switch {
	case isJSON(text):
		return recogniseJSON(d)
	case isXML(text):
		return JFLAP
	case att.Is(text):
		return ATT
	case dot.Is(text):
		return DOT
	case tikz.Is(text):
		return TikZ
	}
	// The name's reader can say what is wrong with a file that is too broken to recognise.
	switch extension := strings.ToLower(path.Ext(name)); {
	case (extension == ".dot" || extension == ".gv") && strings.Contains(text, "{") && strings.Contains(text, "label"):
		return DOT
	case extension == ".att" && '0' <= text[0] && text[0] <= '9':
		return ATT
	}
	return Table
}

// isJSON is false for a table or a list that begins with a set, such as {q0, q1}.
func isJSON(text string) bool {
	for strings.HasPrefix(text, "//") { // which the parser will point at
		_, text, _ = strings.Cut(text, "\n")
		text = strings.TrimSpace(text)
	}
	rest := strings.TrimLeft(text, "{[ \t\n")
	opening := text[:len(text)-len(rest)]
	return opening != "" && (rest == "" || strings.ContainsAny(rest[:1], `"']`) || rest == "}" || strings.Contains(opening, "\n") ||
		strings.HasPrefix(rest, "nerode") || strings.HasPrefix(rest, "“") || len(opening) > automaton.MaxNesting)
}

// isXML is false for a table that begins with an arrow, such as "<- q0".
func isXML(text string) bool {
	return len(text) > 1 && text[0] == '<' &&
		(strings.ContainsAny(text[1:2], "?!") || strings.Contains(text, "</") || strings.HasPrefix(text, "<structure") || strings.Contains(text, "><"))
}

func recogniseJSON(d *draft.Draft) Format {
	keys, err := strictjson.Keys(d.Text, d.Monitor)
	d.Check(err)
	has := func(key string) bool { return slices.Contains(keys, key) }
	switch {
	case has("nerode"):
	case has("nerodeExercise"):
		d.Fail(draft.Nowhere, automaton.Unsupported, "This file is an exercise, not an automaton.")
	case has("projectType") || has("initialState") && has("config"):
		return Automatarium
	case has("nodes") && has("links"):
		return FSMDesigner
	default:
		d.Fail(draft.Nowhere, automaton.Unsupported,
			"This JSON is not from Nerode, Automatarium or FSM Designer. Nerode’s own has the field “nerode”: %d.", automaton.Version)
	}
	return Nerode
}

// unfence drops the marks around a block of code that was copied from Markdown. Lines keep their numbers.
func unfence(text string) string {
	trimmed := strings.TrimSpace(text)
	if !strings.HasPrefix(trimmed, "```") || strings.Count(trimmed, "\n```") != 1 || !strings.HasSuffix(trimmed, "\n```") {
		return text
	}
	before, rest, _ := strings.Cut(text, "```")
	return before + rest[strings.IndexByte(rest, '\n'):strings.LastIndex(rest, "```")]
}
