package compare

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/format"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/expression"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// second is the second automaton and the ways to give it. A file or an
// expression only covers the drawing, so a stray key cannot lose that.
type second struct {
	ws *workspace.Workspace

	canvas *canvas
	file   *workspace.File
	field  expression.Field
	// pasting shows the box for text in place of the field.
	pasting bool
	// seen is the document whose alphabet the field has.
	seen *automaton.Automaton

	reading job.Watch[expression.Request, *expression.Reading]
	opened  job.Watch[*workspace.File, *format.Result]
}

func (s *second) clear() {
	s.file, s.pasting, s.field.Text, s.field.Syntax = nil, false, "", ""
}

// read returns the reading of the field, over the document's alphabet.
func (s *second) read() (*expression.Reading, *job.Status) {
	if now := s.ws.Structure(); now != s.seen {
		// Most edits leave the alphabet alone, and need not read the expression again.
		if symbols := now.Symbols(); s.seen == nil || !slices.Equal(symbols, s.field.Over.Alphabet) {
			s.field.Over = &automaton.Automaton{Alphabet: symbols}
		}
		s.seen = now
	}
	s.field.Epsilon = s.ws.Epsilon()
	return s.reading.Get(s.ws.Jobs, expression.Read, s.field.Request)
}

// automaton brings the canvas up to date with the entry.
// It returns the second automaton's structure, or nil while there is none.
func (s *second) automaton() *automaton.Automaton {
	if s.canvas.edited() { // The drawing is now the user's own.
		s.canvas.entered = nil
		s.clear()
	}
	if s.ws.IsMachine() { // It has no language that an expression could have too.
		s.field.Text = ""
	}
	if s.file == nil && s.field.Blank() {
		s.canvas.uncover()
		s.canvas.follow(s.ws.Automaton().Kind)
	} else if a := s.entered(); a != nil {
		s.canvas.cover(a)
	} else {
		return nil
	}
	if a := s.canvas.ws.Structure(); len(a.States) > 0 {
		return a
	}
	return nil
}

// entered returns the automaton of the file or the expression, or nil if that is not ready or not sound.
func (s *second) entered() *automaton.Automaton {
	switch {
	case s.file != nil:
		if r, status := s.opened.Get(s.ws.Jobs, workspace.ReadFile, s.file); status.Ready() {
			return r.Automaton
		}
	case !s.field.Blank():
		if r, status := s.read(); status.Ready() {
			return r.Automaton
		}
	}
	return nil
}

func (s *second) keep() {
	s.clear()
	s.canvas.open(s.ws.Automaton())
}

func (s *second) swap() {
	a := s.canvas.ws.Automaton()
	r, status := s.read()
	derived := status.Ready() && !s.field.Blank()
	s.keep()
	s.ws.Open(a)
	if derived {
		s.ws.SetOrigin(workspace.Origin{Source: r.Source})
	}
}

// noticeTopic is the topic of this panel's notices.
const noticeTopic = "compare"

func (s *second) take(files []view.File) {
	if len(files) == 0 {
		return
	}
	fail := func(err error) { s.ws.Fail(noticeTopic, err) }
	if err := automaton.CheckLimit("bytes in the file", files[0].Size, automaton.MaxInputBytes); err != nil {
		fail(err)
		return
	}
	files[0].Read(func(data []byte, err error) {
		if err != nil {
			fail(err)
			return
		}
		s.clear()
		s.ws.Notify(noticeTopic)
		s.file = &workspace.File{Data: data, Options: format.ReadOptions{Name: files[0].Name}}
	})
}

// maxEditedText bounds the bytes in the box for text, which a browser lays out anew at each key.
const maxEditedText = 1 << 15

func (s *second) paste(text string) {
	s.clear()
	s.pasting = len(text) <= maxEditedText
	if text != "" {
		s.file = &workspace.File{Data: []byte(text)}
	}
}

func (s *second) render(lit explain.Focus) view.Node {
	s.canvas.ws.Options.Defaults = s.ws.Options.Defaults
	a, editable := s.automaton(), !s.ws.Options.ReadOnly
	return kit.Scroller("compare-second", "The second automaton", view.On("paste", s.pasted),
		kit.Div("row", kit.Heading(view.Text("Second automaton")), kit.Spacer(),
			view.If(editable, kit.Button("Copy yours", s.keep, kit.Disabled(len(s.ws.Automaton().States) == 0),
				kit.Tip("Keep a copy of your automaton as the second, and go on editing"))),
			kit.Button("Open", func() { s.ws.Host.PickFiles(false, s.take) },
				kit.Label("Open a file as the second automaton")),
			kit.Toggle("Paste", s.pasting, func(on bool) { s.clear(); s.pasting = on }),
			view.If(editable, kit.Button("Swap", s.swap, kit.Disabled(a == nil),
				kit.Tip("Make the second automaton yours, and yours the second")))),
		s.entry(), s.remarks(), s.canvas.render(lit))
}

// pasted takes text that cannot be an expression, having several lines, as an automaton.
func (s *second) pasted(e *view.Event) {
	e.StopPropagation()
	oneLine := !strings.Contains(strings.TrimSpace(e.Value), "\n") && !strings.Contains(e.Value, `"nerode"`)
	if e.Typing && len(e.Files) == 0 && (s.pasting && len(e.Value) <= maxEditedText || !s.pasting && oneLine) {
		return // the field takes it
	}
	e.PreventDefault()
	s.take(e.Files)
	if len(e.Files) == 0 {
		s.paste(e.Value)
	}
}

func (s *second) entry() view.Node {
	if s.pasting {
		text := ""
		if s.file != nil {
			text = string(s.file.Data)
		}
		return kit.TextArea("The second automaton as text", text, s.paste, view.Class("compare-text"),
			view.Attribute("rows", "3"), view.On("paste", s.pasted),
			kit.Hint("Paste a table, a list of moves, DOT, TikZ or a JFLAP file"), view.Focus("pasting"))
	}
	if s.ws.IsMachine() {
		return nil
	}
	var err error
	if !s.field.Blank() {
		_, status := s.read()
		err = status.Err
	}
	return s.field.Input("The second automaton as a regular expression", err, func() { s.file = nil },
		kit.Hint("Type a regular expression, or draw below"))
}

func (s *second) remarks() view.Node {
	switch {
	case s.file != nil:
		return s.fileRemarks()
	case s.field.Blank():
		return nil
	}
	r, status := s.read()
	if status.Running() {
		return kit.Status(status)
	}
	return s.field.Remarks(s.ws, r, status.Err, func() {})
}

// fileRemarks shows each guess that reading the file took, with the other readings a click away.
func (s *second) fileRemarks() view.Node {
	r, status := s.opened.Get(s.ws.Jobs, workspace.ReadFile, s.file)
	if status.Running() {
		return kit.Status(status)
	}
	lines := view.List{view.If(!s.pasting, kit.Say(automaton.Quote(cmp.Or(s.file.Options.Name, "Pasted text")),
		view.Class("muted"))), kit.Error(status.Err)}
	if status.Ready() {
		for _, note := range r.Notes {
			var others view.List
			for _, c := range note.Others {
				others = append(others, view.Text(" "), kit.Button(c.Label, func() { s.choose(c) }, kit.Link))
			}
			lines = append(lines, kit.Say(note.Message, view.Class("expression-note"), others))
		}
	}
	return kit.Div("expression-remarks", lines)
}

func (s *second) choose(c format.Choice) {
	next := *s.file
	next.Options.Choices = map[string]string{}
	maps.Copy(next.Options.Choices, s.file.Options.Choices)
	next.Options.Choices[c.Option] = c.Value
	s.file = &next
}
