package element

import (
	"strings"

	"nerode/engine/automaton"
	"nerode/wasm/internal/link"
	"nerode/wasm/internal/markdown"
	"nerode/wasm/internal/workspace"
)

const markdownTopic = "markdown"

// loadGiven shows what the attribute "link" or "regex" holds, or else the element's text. It reports whether there
// was any of them.
func (in *Instance) loadGiven(b Beginning, commit func(*automaton.Automaton)) bool {
	in.ws.Notify(markdownTopic)
	if packed := in.attributes["link"]; packed != "" {
		// A whole share link will do as well as its fragment.
		if data, err := link.Content(strings.TrimSpace(packed[strings.IndexByte(packed, '#')+1:])); err != nil {
			in.finish(err)
		} else {
			in.loadFile("", data, commit)
		}
		return true
	}
	if in.attributes["regex"] != "" {
		in.loadRegex(commit)
		return true
	}
	switch text, err := markdown.Restore(b.Markup); {
	case err != nil:
		in.finish(err)
	case strings.TrimSpace(text.Text) == "":
		return false
	default:
		in.reading = &text
		in.loadFile("", []byte(text.Text), commit)
	}
	return true
}

// adviseOnText follows the reading of the element's text. Not all that Markdown does leaves a sign, so it is named
// whenever the text could not be read.
func (in *Instance) adviseOnText(err error) {
	text := in.reading
	in.reading = nil
	isBrokenExercise := in.ws.Options.Assigned && in.ws.Exercise == nil
	switch {
	case text == nil:
	case text.Doubt != "":
		in.ws.Notify(markdownTopic, workspace.Notice{Text: text.Doubt + " " + markdown.Cure, Error: true})
	case err != nil || isBrokenExercise:
		const suspicion = "If this page is made from Markdown, that may have changed the element's text."
		in.ws.Notify(markdownTopic, workspace.Notice{Text: suspicion + " " + markdown.Cure})
	}
}

// source returns the part of the element that [Instance.Reload] follows, or "" if another attribute overrides it.
func (in *Instance) source(b Beginning) string {
	switch a := in.attributes; {
	case a["src"] != "":
		return ""
	case a["link"] != "":
		return a["link"]
	case a["regex"] != "" || strings.TrimSpace(b.Content) == "": // A script may clear the text before it fills it.
		return ""
	}
	_, tagsAndTexts, _ := strings.Cut(b.Markup, "\x00") // Where the element stands is no change to it.
	return tagsAndTexts
}

// Reload follows a change to the element's text or to its attribute "link".
func (in *Instance) Reload(b Beginning) {
	source := in.source(b)
	if source == "" || source == in.loaded {
		return
	}
	in.loaded = source
	in.loading.Cancel()
	switch {
	case in.ws.Options.Assigned || in.attributes.flag("remember"):
		in.restart(b)
	case in.begun:
		in.loadGiven(b, in.ws.Open)
	default:
		in.loadGiven(b, in.first)
	}
}

// restart begins again, as if the page had been loaded with the new content. The old content's exercise and
// saved work have nothing to do with the new.
func (in *Instance) restart(b Beginning) {
	old := *in
	if old.root != nil {
		in.Hide()
	}
	*in = *New(old.page, old.ws.Jobs.Worker)
	in.Configure(old.attributes)
	in.Load(b, old.ready)
	in.announced = nil
	if old.root != nil {
		in.Show(old.surface)
	}
}
