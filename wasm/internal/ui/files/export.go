package files

import (
	"nerode/engine/automaton"
	"nerode/engine/format"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A target is one row of the Export menu.
type target struct {
	// group heads the rows from this one on.
	group, label         string
	format               format.Format
	extension, mediaType string
}

const png = "image/png"

// targets returns the rows: each format that can be written, by its kind. A PNG is made from the SVG.
func targets() (rows []target) {
	for _, group := range [...]struct {
		kind    format.Kind
		heading string
	}{{format.KindPicture, "Picture"}, {format.KindTable, "Transition table"}, {format.KindFile, "File"}} {
		first := len(rows)
		for _, f := range format.Formats() {
			if !f.Writable || f.Kind != group.kind {
				continue
			}
			if f.Name == format.SVG {
				rows = append(rows, target{"", "PNG", f.Name, "png", png})
			}
			rows = append(rows, target{"", f.Title, f.Name, f.Extensions[0], f.MediaType})
		}
		rows[first].group = group.heading
	}
	return rows
}

// An order is what to write: an automaton, or else a minimal DFA that is too large to have been made into one.
type order struct {
	automaton *automaton.Automaton
	analysis  *language.Analysis
	dead      bool
	options   format.WriteOptions
}

var write = job.Define("export", func(o order, m automaton.Monitor) (out *format.Output, err error) {
	if o.automaton == nil {
		if o.automaton, err = o.analysis.Automaton(o.dead, m); err != nil {
			return nil, err
		}
	}
	return format.Write(o.automaton, o.options, m)
})

// ExportButton returns the toolbar's Export.
func (f *Files) ExportButton() view.Node {
	return &kit.Menu{Label: "Export", Sheet: view.Class("files-export"), Content: f.menu}
}

func (f *Files) menu(dismiss func()) view.MarkupOrChild {
	if len(f.ws.Automaton().States) == 0 {
		return kit.Say("Draw or open an automaton first.", view.Class("muted padded"))
	}
	if !f.ws.Shows(workspace.MinimalPane) || f.ws.Concealed {
		f.minimal = false
		return f.rows(dismiss)
	}
	subjects, chosen := []kit.Option{{Value: workspace.EditorPane, Label: "Your automaton"}, {Value: workspace.MinimalPane, Label: "Minimal DFA"}}, workspace.EditorPane
	if f.minimal {
		chosen = workspace.MinimalPane
	}
	choice := kit.Segments("What to export", subjects, chosen, func(pane string) { f.minimal = pane == workspace.MinimalPane })
	if an, status := f.ws.Analysis(); f.minimal && an == nil {
		return view.List{choice, kit.Div("padded", kit.Status(status))}
	}
	return view.List{choice, f.rows(dismiss)}
}

func (f *Files) rows(dismiss func()) (rows view.List) {
	for _, t := range targets() {
		button := func(verb string, deliver delivery) view.Node {
			return kit.Button(verb, func() {
				dismiss()
				f.export(t, deliver)
			}, kit.Label(verb+" "+t.label))
		}
		rows = append(rows, view.If(t.group != "", kit.Div("files-group", view.Text(t.group))),
			kit.Div("files-row", kit.Span("", view.Text(t.label+" "), view.Tag("small", view.Text("."+t.extension))),
				button("Download", f.download), button("Copy", f.copy)))
	}
	return rows
}

// A delivery hands a finished file to the user.
type delivery func(t target, filename string, data []byte)

func (f *Files) export(t target, deliver delivery) {
	ws := f.ws
	o := order{automaton: ws.Automaton(), options: format.WriteOptions{Format: t.format, Epsilon: ws.Epsilon()}}
	title := o.automaton.Title
	if f.minimal {
		title += " minimal"
		if o.automaton = ws.Minimal(); o.automaton == nil {
			o.analysis, _ = ws.Analysis()
			o.dead = ws.ShowsDead()
		}
	}
	f.writing.Cancel()
	f.writing = write.Run(ws.Jobs, o, func(out *format.Output, err error) {
		if err != nil {
			f.exportFailed(t, err.Error())
			return
		}
		var notices []workspace.Notice
		for _, note := range out.Notes {
			notices = append(notices, workspace.Notice{Text: note})
		}
		f.ws.Notify(exportTopic, notices...)
		f.finish(t, out.Text, func(data []byte) { deliver(t, workspace.Filename(title, t.extension), data) })
	})
}

func (f *Files) exportFailed(t target, cause string) {
	f.ws.Notify(exportTopic, workspace.Notice{Text: "Could not export as " + t.label + ". " + cause, Error: true})
}

// finish makes the bytes of a file from its text.
func (f *Files) finish(t target, text string, done func([]byte)) {
	const scale = 3 // about 300 dots to the inch
	if t.mediaType != png {
		done([]byte(text))
		return
	}
	f.ws.Host.Rasterize(text, scale, func(data []byte, err error) {
		if err != nil {
			f.exportFailed(t, "The browser could not make a picture this large. Choose SVG instead.")
		} else {
			done(data)
		}
	})
}

func (f *Files) download(t target, filename string, data []byte) {
	if t.format == format.Table {
		data = append([]byte("\ufeff"), data...) // or Excel takes it for a code page, and garbles → and ε
	}
	f.ws.Host.Download(filename, t.mediaType, data)
}

func (f *Files) copy(t target, filename string, data []byte) {
	if t.mediaType != png {
		f.ws.CopyText("the "+t.label+" text", filename, string(data))
		return
	}
	f.ws.Host.Copy(png, data, func(err error) {
		if err == nil {
			f.ws.Confirm("Copied the picture.")
			return
		}
		f.ws.Notify(exportTopic, workspace.Notice{
			Text: "This browser did not let Nerode copy the picture.", Error: true,
			Actions: []workspace.Action{{Label: "Download it", Do: func() { f.download(t, filename, data) }}},
		})
	})
}
