package files

import (
	"maps"
	"path"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format"
	"nerode/wasm/internal/assignment"
	"nerode/wasm/internal/marking"
	"nerode/wasm/internal/store"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A source is a file, or pasted text, with the readings that the user has chosen for it.
type source struct {
	name    string // empty for pasted text
	data    []byte
	choices map[string]string
	// others counts the files that came with it.
	others int
}

func (s *source) String() string {
	if s.name == "" {
		return "the pasted text"
	}
	return automaton.Quote(s.name)
}

// with returns s under one more choice.
func (s source) with(c format.Choice) *source {
	choices := map[string]string{}
	if c.Option != format.PictureOption { // What was chosen for one picture means nothing for the next.
		maps.Copy(choices, s.choices)
	}
	choices[c.Option] = c.Value
	s.choices = choices
	return &s
}

// take opens the first of some files, unless they are a class's work to be marked.
func (f *Files) take(files []view.File) {
	if len(files) == 0 || f.ws.MarkFiles != nil && f.ws.MarkFiles(files) {
		return
	}
	s := &source{name: files[0].Name, others: len(files) - 1}
	if err := automaton.CheckLimit("bytes in this file", files[0].Size, automaton.MaxInputBytes); err != nil {
		f.fail(s, err)
		return
	}
	f.opening = s
	files[0].Read(func(data []byte, err error) {
		switch s.data = data; {
		case f.opening != s:
		case err != nil:
			f.fail(s, automaton.Errorf(automaton.Invalid, "The browser could not read it. It may be a folder."))
		default:
			f.open(s)
		}
	})
}

func (f *Files) open(s *source) {
	if store.IsBackup(s.data) {
		f.ws.OpenBackup(s.data)
		return
	}
	f.opening = s
	f.reading.Cancel()
	if f.ws.OpenExercise != nil && assignment.IsCoursework(s.data) {
		f.ws.OpenExercise(s.data)
		return
	}
	options := format.ReadOptions{Name: s.name, Choices: s.choices}
	f.reading = f.ws.Read(s.data, options, func(r *format.Result, err error) {
		if err == nil && f.ws.Exercise != nil {
			err = marking.CheckDrawn(r)
		}
		if err != nil {
			f.fail(s, err)
		} else {
			f.show(s, r)
		}
	})
}

func (f *Files) fail(s *source, err error) {
	f.document = f.ws.Editor.Document()
	f.ws.Notify(failureTopic, workspace.Notice{Text: "Could not open " + s.String() + ". " + err.Error(), Error: true})
}

func (f *Files) show(s *source, r *format.Result) {
	ws := f.ws
	if r.Automaton.Title == "" {
		r.Automaton.Title = strings.TrimSuffix(s.name, path.Ext(s.name))
	}
	if ws.Open(r.Automaton); ws.Tab == workspace.RegexTab {
		ws.Tab = workspace.DrawTab
	}
	var notices []workspace.Notice
	if s.others > 0 {
		notices = append(notices,
			workspace.Notice{Text: "Several files came at once. Only " + s.String() + " was opened."})
	}
	for _, note := range append(r.Chosen, r.Notes...) {
		notices = append(notices, f.notice(s, note))
	}
	f.turnTo(ws.Editor.Document())
	ws.Notify(notesTopic, notices...)
}

// mostOffered is more pictures than a book has automata.
const mostOffered = 300

// notice offers each other reading. Taking one opens the file again, as a step that can be undone.
func (f *Files) notice(s *source, note format.Note) workspace.Notice {
	n := workspace.Notice{Text: note.Message}
	for _, c := range note.Others[:min(len(note.Others), mostOffered)] {
		n.Actions = append(n.Actions, workspace.Action{Label: c.Label, Do: func() { f.open(s.with(c)) }})
	}
	return n
}
