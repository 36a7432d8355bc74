package element

import (
	"cmp"
	"errors"

	"nerode/engine/automaton"
	"nerode/engine/format"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/store"
	"nerode/wasm/internal/workspace"
)

const storageTopic = "storage"

// maxSaved bounds the states and moves of a saved automaton. As JSON that is
// about 2 MB, of the 5 that a browser gives a site for all its work.
const maxSaved = 50_000

var errTooLarge = errors.New("this automaton is too large for the browser's storage")

// An autosave keeps an element's work on its shelf.
type autosave struct {
	// name is the element's shelf, and exercise the file whose own shelf is in use instead.
	name, exercise string
	home           *store.Shelf
	saved          *automaton.Automaton
	writing        *job.Task
	settings       map[string]string
	warned         bool
}

// shelfName tells an element from all others on its site. Place is its page
// and its rank among identical elements there. Changed content starts afresh.
func (in *Instance) shelfName(content, place string) string {
	a := in.attributes
	given := content + a["regex"] + a["src"] + a["link"]
	switch {
	case a["remember"] != "" && a["remember"] != "true" && a["remember"] != "remember":
		return store.NamedPrefix + a["remember"]
	case a.flag("page") && given == "":
		return store.Workbench
	}
	return store.ElementPrefix + store.Checksum(place+"\x00"+a["id"]+"\x00"+given)
}

// resume brings back the settings, and the work that the user left. It runs once the first automaton is there.
func (in *Instance) resume() {
	if !in.attributes.flag("remember") {
		return
	}
	s := &in.autosave
	s.home = store.New(in.page.Storage()).Shelf(s.name)
	s.settings = s.home.Settings()
	for name, value := range s.settings {
		in.ws.Set(name, value)
	}
	in.ws.Shelf, s.saved = s.home, in.ws.Automaton()
	if !in.followExercise() && !in.preset {
		in.restore()
	}
}

// followExercise gives each exercise a shelf of its own, and reports whether one has just begun.
func (in *Instance) followExercise() bool {
	s := &in.autosave
	if s.exercise == string(in.ws.Exercise) {
		return false
	}
	s.exercise, in.ws.Shelf = string(in.ws.Exercise), s.home
	if s.exercise == "" {
		return false
	}
	in.ws.Shelf, s.saved = s.home.Shelf(s.name+store.ExerciseInfix+store.Checksum(s.exercise)), in.ws.Automaton()
	in.restore()
	return true
}

// restore shows the shelf's current entry, and reports those that are damaged.
func (in *Instance) restore() {
	current, damaged := in.ws.Shelf.Resume()
	in.reportDamage(damaged)
	if current == nil || in.ws.Options.ReadOnly {
		return
	}
	commit, before := in.ws.Apply, in.ws.Automaton()
	if !in.begun {
		commit = in.first
	}
	options := format.ReadOptions{Format: format.Nerode}
	in.loading = in.ws.Read([]byte(current.File), options, func(r *format.Result, err error) {
		if err != nil {
			in.reportDamage([]store.Entry{*current})
		} else if in.ws.Automaton() == before { // and the user has not begun something else meanwhile
			commit(r.Automaton)
			in.autosave.saved = in.ws.Automaton()
			in.ws.Shelf.Continue(in.ws.Editor.Document(), *current)
		}
		in.Invalidate()
	})
}

func (in *Instance) reportDamage(entries []store.Entry) {
	if len(entries) == 0 {
		return
	}
	in.ws.Notify("damage", workspace.Notice{
		Error: true,
		Text:  "A saved automaton is damaged and could not be opened. It is kept under Recent until you remove it.",
		Actions: []workspace.Action{{Label: "Download what is left", Do: func() {
			in.ws.Host.Download("damaged.json", "application/json", []byte(entries[0].File))
		}}},
	})
}

// save stores whatever has changed.
func (in *Instance) save() {
	s, ws := &in.autosave, in.ws
	if s.home == nil {
		return
	}
	defer in.reportFailure()
	in.saveSettings()
	if in.followExercise() || ws.Automaton() == s.saved {
		return
	}
	a, document, shelf := ws.Automaton(), ws.Editor.Document(), ws.Shelf
	s.saved = a
	s.writing.Cancel()
	if len(a.States)+len(a.Transitions) > maxSaved {
		shelf.Refuse(errTooLarge)
		return
	}
	s.writing = workspace.WriteJSON.Run(ws.Jobs, a, func(out *format.Output, err error) {
		if err != nil {
			shelf.Refuse(err)
			return
		}
		isFirst := !shelf.Used()
		shelf.Save(document, store.Entry{States: len(a.States), Title: a.Title, File: out.Text})
		if isFirst {
			in.Invalidate() // for the toolbar's "saved"
		}
	})
}

// reportFailure says once that saving has stopped, and takes that back when it works again.
func (in *Instance) reportFailure() {
	s := &in.autosave
	failure := s.home.Failure
	if s.warned == (failure != nil) {
		return
	}
	s.warned = failure != nil
	switch {
	case failure == nil:
		in.ws.Notify(storageTopic)
	case errors.Is(failure, store.ErrFull) && in.ws.Shows(workspace.Toolbar):
		in.ws.Notify(storageTopic, workspace.Notice{
			Text: "Nerode is not saving your work, because this browser's storage is full. " +
				"Use Export to keep it, or make room with Manage, under Recent.",
		})
	default:
		in.ws.Notify(storageTopic, workspace.Notice{
			Text: "Nerode is not saving your work, because " + failure.Error() + ". Use Export to keep it.",
		})
	}
	in.Invalidate()
}

func (in *Instance) saveSettings() {
	s, now := &in.autosave, in.ws.Settings()
	for _, names := range []map[string]string{now, s.settings} {
		for name := range names {
			if now[name] != s.settings[name] {
				s.home.SaveSetting(name, now[name])
			}
		}
	}
	s.settings = now
}

// nameTab puts the document's title on the browser's tab.
func (in *Instance) nameTab() {
	if title := in.ws.Automaton().Title; in.ws.Options.Page && title != in.title {
		in.title = title
		in.page.SetTitle(cmp.Or(title, "Untitled") + " · Nerode")
	}
}
