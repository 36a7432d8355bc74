package why

import (
	"cmp"

	"nerode/engine/automaton"
	"nerode/engine/format"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
)

// A medium is a form in which the working is handed in.
type medium uint8

const (
	asLaTeX medium = iota
	asMarkdown
	onPaper
)

// An exportRequest asks for the whole working as one text.
type exportRequest struct {
	request
	names  *pipeline.Names
	medium medium
	sign   string
}

var write = job.Define("why.write", exportRequest.write)

func (o exportRequest) write(m automaton.Monitor) (string, error) {
	w, err := o.work(m)
	if err != nil {
		return "", err
	}
	sheet, err := o.names.Rename(w).Sheet(m)
	if err != nil {
		return "", err
	}
	if o.medium == asMarkdown {
		return sheet.Markdown(o.sign), nil
	}
	if err := notes.PlaceFigures(sheet, m); err != nil {
		return "", err
	}
	if o.medium == onPaper {
		return view.String(kit.Div("nerode bare", notes.Writer{Sign: o.sign}.Sheet(sheet))), nil
	}
	source := sheet.LaTeX(o.sign, func(a *automaton.Automaton) string {
		picture, failure := format.Write(a, format.WriteOptions{Format: format.TikZ, Epsilon: o.sign}, m)
		if err = cmp.Or(err, failure); err != nil {
			return ""
		}
		return picture.Text
	})
	return source, err
}

func (p *Panel) exportMenu(dismiss func()) view.MarkupOrChild {
	ws := p.ws
	item := func(label, detail string, medium medium, deliver func(text string)) view.Node {
		return kit.Item(label, detail, func() {
			dismiss()
			p.export(medium, deliver)
		})
	}
	return view.List{
		item("Copy as LaTeX", "A whole document, with its figures", asLaTeX, func(text string) {
			ws.CopyText("the working as LaTeX", "working.tex", text)
		}),
		item("Copy as Markdown", "Every step, and the tables", asMarkdown, func(text string) {
			ws.CopyText("the working as Markdown", "working.md", text)
		}),
		item("Print", "A solution sheet, on paper or as a PDF", onPaper, func(html string) {
			notes.Print(ws, exportTopic, cmp.Or(ws.Automaton().Title, "Solution"), html)
		}),
	}
}

const exportTopic = "working"

// export works from the document itself and not its structure, for the title and the places of the states.
func (p *Panel) export(medium medium, deliver func(text string)) {
	ws := p.ws
	ws.Notify(exportTopic)
	p.exporting.Cancel()
	r := request{ws.Automaton(), notes.Options(ws), p.currentOrigin()}
	o := exportRequest{r, ws.Names(), medium, ws.Epsilon()}
	p.exporting = write.Run(ws.Jobs, o, func(text string, err error) {
		if err != nil {
			ws.Fail(exportTopic, err)
			return
		}
		deliver(text)
	})
	if p.exporting.Running() && medium != onPaper {
		ws.Host.ExpectCopy("text/plain")
	}
}
