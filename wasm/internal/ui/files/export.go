package files

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/format"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/pipeline"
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

// targets returns the rows: each format that holds such an automaton, in groups. A PNG is made from the SVG.
func targets(kind automaton.Kind) (rows []target) {
	for _, group := range [...]struct {
		kind    format.Kind
		heading string
	}{{format.KindPicture, "Picture"}, {format.KindTable, "Transition table"}, {format.KindFile, "File"}} {
		first := len(rows)
		for _, f := range format.Formats() {
			if !f.Name.Holds(kind) || f.Kind != group.kind {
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

// A writeRequest is what to write, and how.
type writeRequest struct {
	stage   pipeline.Request
	options format.WriteOptions
}

var write = job.Define("export", func(r writeRequest, m automaton.Monitor) (*format.Output, error) {
	a, err := r.stage.Build(m)
	if err != nil {
		return nil, err
	}
	return format.Write(a, r.options, m)
})

// ExportButton returns the toolbar's Export.
func (f *Files) ExportButton() view.Node {
	return &kit.Menu{Label: "Export", Sheet: view.Class("files-export"), Content: f.menu}
}

func (f *Files) menu(dismiss func()) view.MarkupOrChild {
	if len(f.ws.Automaton().States) == 0 {
		return kit.Say("Draw or open an automaton first.", view.Class("muted padded"))
	}
	if !f.offersStages() {
		return f.rows(dismiss)
	}
	if an, status := f.ws.Analysis(); an == nil && f.subject() != pipeline.Input {
		return view.List{f.subjects(), kit.Div("padded", kit.Status(status))}
	}
	return view.List{f.subjects(), f.rows(dismiss)}
}

func (f *Files) offersStages() bool { return f.ws.Shows(workspace.MinimalPane) && !f.ws.Concealed }

// subject returns what Export takes: the stage in the right-hand pane, unless the user's own automaton is wanted.
func (f *Files) subject() pipeline.Stage {
	if shown := f.ws.Stage(); f.offersStages() && shown != f.passedOver {
		return shown
	}
	return pipeline.Input
}

// subjects lets the user choose what to export. The right-hand pane turns to it, so they get what they see.
func (f *Files) subjects() view.Node {
	stages := f.ws.Stages()
	if !slices.Contains(stages, pipeline.Input) {
		stages = []pipeline.Stage{pipeline.Input, pipeline.Minimal}
	}
	var buttons view.List
	for _, stage := range stages {
		buttons = append(buttons, kit.Toggle(f.ws.StageTitle(stage), stage == f.subject(), func(bool) {
			if f.passedOver = f.ws.Stage(); stage != pipeline.Input {
				f.passedOver = pipeline.Input
				f.ws.ChooseStage(stage)
			}
		}))
	}
	return kit.Div("segments files-subjects", kit.Role("group"), kit.Label("What to export"), buttons)
}

func (f *Files) rows(dismiss func()) (rows view.List) {
	for _, t := range targets(f.ws.Automaton().Kind) {
		button := func(verb string, export func(target)) view.Node {
			return kit.Button(verb, func() {
				dismiss()
				export(t)
			}, kit.Label(verb+" "+t.label))
		}
		rows = append(rows, view.If(t.group != "", kit.Div("files-group", view.Text(t.group))),
			kit.Div("files-row", kit.Span("", view.Text(t.label+" "), view.Tag("small", view.Text("."+t.extension))),
				button("Download", f.exportAsFile), button("Copy", f.exportToClipboard)))
	}
	return rows
}

func (f *Files) exportAsFile(t target) { f.export(t, f.download) }

func (f *Files) exportToClipboard(t target) {
	switch f.export(t, f.copy); {
	case t.mediaType == png:
		f.ws.Host.ExpectCopy(png)
	case f.writing.Running():
		f.ws.Host.ExpectCopy("text/plain")
	}
}

// A delivery hands a finished file to the user.
type delivery func(t target, filename string, data []byte)

func (f *Files) export(t target, deliver delivery) {
	ws := f.ws
	r := writeRequest{options: format.WriteOptions{Format: t.format, Epsilon: ws.Epsilon()}}
	title := ws.Automaton().Title
	switch stage := f.subject(); stage {
	case pipeline.Input:
		r.stage.Placed = ws.Automaton()
	case pipeline.Minimal:
		suffix := " minimal"
		if ws.IsMachine() {
			suffix = " reduced"
		}
		r.stage, title = ws.StageRequest(stage), title+suffix
	default:
		r.stage, title = ws.StageRequest(stage), title+" "+ws.StageTitle(stage)
	}
	f.writing.Cancel()
	f.writing = write.Run(ws.Jobs, r, func(out *format.Output, err error) {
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
