package course

import (
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/expression"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A regexForm takes an expression as the Regex tab does, and says in the same words how it was read.
// A misreading matters more here, since it would mark a whole class against the wrong language.
type regexForm struct {
	expression.Field
	reading job.Watch[expression.Request, *expression.Reading]
}

func (f *regexForm) render(ws *workspace.Workspace, label string) view.List {
	input, remarks := f.inputAndRemarks(ws, label, kit.Hint("(a+b)*abb"))
	return view.List{
		line(label, input,
			kit.Input(label+": alphabet", f.Alphabet, set(&f.Alphabet), view.Class("expression-alphabet"),
				kit.Hint("alphabet"))),
		remarks,
	}
}

// inputAndRemarks returns the line to type in, and what goes below it.
func (f *regexForm) inputAndRemarks(
	ws *workspace.Workspace, label string, markup ...view.MarkupOrChild,
) (input, remarks view.Node) {
	var reading *expression.Reading
	var err error
	f.Epsilon = ws.Epsilon()
	if !f.Blank() {
		var status *job.Status
		reading, status = f.reading.Get(ws.Jobs, expression.Read, f.Request)
		err = status.Err
	}
	changed := func() {} // the next render reads it
	return f.Input(label, err, changed, markup...), f.Remarks(ws, reading, err, changed)
}
