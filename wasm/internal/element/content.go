package element

import (
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format"
	"nerode/site/examples"
	"nerode/wasm/internal/assignment"
	"nerode/wasm/internal/ui/expression"
	"nerode/wasm/internal/workspace"
)

// contentTopic is the topic of notices about what the page's author gave the element.
const contentTopic = "content"

// A Beginning is what an element holds when it starts.
type Beginning struct {
	// Content is its text.
	Content string
	// Markup is its text and the tags within that, as [markdown.Restore] takes them.
	Markup string
	// Preset is the JSON of an automaton that a script has set already, or "".
	Preset string
	// Place is its page, and its rank among identical elements there.
	Place string
}

// Load gives the instance its first automaton, and calls ready once that is on
// show. With the attribute "src", it waits for [Instance.Fetched].
func (in *Instance) Load(b Beginning, ready func()) {
	content := b.Content
	if strings.TrimSpace(content) == "" {
		content = ""
	}
	in.ready, in.preset, in.autosave.name = ready, b.Preset != "", in.shelfName(content, b.Place)
	in.loaded = in.source(b)
	switch {
	case in.preset:
		_ = in.SetAutomaton(b.Preset) // nobody is left to throw to, so the page shows the error
	case in.attributes["src"] != "":
	case !in.loadGiven(b, in.first):
		in.loadFile("", examples.All()[0].Text(), in.first)
	}
}

// Fetched takes what "src" holds.
func (in *Instance) Fetched(data []byte) {
	commit := in.ws.Open
	if !in.begun {
		commit = in.first
	}
	in.loadFile(in.attributes["src"], data, commit)
}

// FetchFailed takes the HTTP status with which "src" failed, or 0 if there was no answer.
func (in *Instance) FetchFailed(status int) {
	cause := "the server answered " + strconv.Itoa(status) + "."
	if status == 0 {
		cause = "the browser could not or would not fetch it. A page opened from disk cannot fetch files, " +
			"and another site must allow it by CORS. The file's text can go inside the element instead."
	}
	in.finish(automaton.Errorf(automaton.Invalid, "Nerode could not load %s: %s",
		automaton.Quote(in.attributes["src"]), cause))
}

func (in *Instance) loadRegex(commit func(*automaton.Automaton)) {
	in.loading.Cancel()
	in.loading = expression.Read.Run(in.ws.Jobs, in.attributes.regex(), func(r *expression.Reading, err error) {
		if err != nil {
			in.finish(automaton.Errorf(automaton.Invalid, "The attribute “regex” cannot be read. %v", err))
			return
		}
		commit(r.Automaton)
		in.ws.SetOrigin(workspace.Origin{Source: r.Source})
		var notes []workspace.Notice
		for _, note := range r.Notes {
			notes = append(notes, workspace.Notice{Text: note})
		}
		in.finish(nil, notes...)
	})
}

func (in *Instance) loadFile(name string, data []byte, commit func(*automaton.Automaton)) {
	in.loading.Cancel()
	if assignment.IsCoursework(data) && in.ws.OpenExercise != nil {
		in.ws.Options.Assigned = true
		in.ws.OpenExercise(data)
		commit(in.ws.Automaton())
		in.finish(nil)
		return
	}
	in.loading = in.ws.Read(data, format.ReadOptions{Name: name}, func(r *format.Result, err error) {
		var notes []workspace.Notice
		if err == nil {
			commit(r.Automaton)
			for _, note := range r.Notes {
				notes = append(notes, workspace.Notice{Text: note.Message})
			}
		}
		in.finish(err, notes...)
	})
}

// first shows the first automaton, which is not an edit.
func (in *Instance) first(a *automaton.Automaton) {
	in.ws.Reset(a)
	in.announced = in.ws.Automaton()
}

// finish says how loading went.
func (in *Instance) finish(err error, notes ...workspace.Notice) {
	in.adviseOnText(err)
	in.ws.Notify(contentTopic, notes...)
	if err != nil {
		in.ws.Fail(contentTopic, err)
	}
	if in.begun {
		in.flush()
		return
	}
	in.resume()
	in.begun = true
	in.FollowLink()
	in.flush()
	in.Settle()
	in.Invalidate()
}
