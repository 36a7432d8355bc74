package course

import (
	"cmp"

	"nerode/engine/exercise"
	"nerode/wasm/internal/scorm"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/share"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// filename names a file that belongs to e.
func filename(e *exercise.Exercise, extension string) string {
	return workspace.Filename(cmp.Or(e.Title, "Nerode"), extension)
}

// sender offers what can be done with a finished exercise.
func (t *teach) sender(e *exercise.Exercise) view.Node {
	ws := t.ws
	parcel := func() share.Parcel { return share.Exercise(e.Title, e.JSON()) }
	copying := func(label, what string, write func() (string, error)) view.Node {
		return kit.Button(label, func() {
			if text, err := write(); err != nil {
				ws.Fail(topic, err)
			} else {
				ws.CopyText(what, filename(e, "txt"), text)
			}
		}, kit.Outlined)
	}
	saving := func(label, extension, mediaType string, write func() []byte) view.Node {
		return kit.Button(label, func() { ws.Host.Download(filename(e, extension), mediaType, write()) }, kit.Outlined)
	}
	online := ws.Host.Environment().Site != ""
	return kit.Div("course-form",
		line("Check", kit.Button("Try it", func() { ws.OpenExercise(e.JSON()) }, kit.Primary), kit.Span("muted", view.Text(t.caution()))),
		line("Copy",
			view.If(online, copying("Link", "the link", func() (string, error) { return parcel().Link(ws) })),
			copying("Snippet", "the snippet", func() (string, error) { return parcel().Snippet(ws) }),
			view.If(online, copying("Iframe", "the iframe", func() (string, error) { return parcel().Frame(ws, share.ExerciseHeight) })),
			view.If(!online, kit.Button("Download nerode.js to go with it", t.saveScript, kit.Link))),
		line("Download",
			saving("File", "exercise.json", "application/json", e.JSON),
			saving("Web page", "html", "text/html", func() []byte { return []byte(parcel().Page(ws)) }),
			kit.Button("SCORM", func() { t.saveScorm(e) }, kit.Outlined)),
		line("Mark", kit.Button("Choose a class’s files", t.class.pick, kit.Outlined), kit.Span("muted", view.Text("or drop them, or a zip"))),
		view.Tag("small", view.Text("An exercise carries its answer, and a score from a student’s browser can be forged. For real marks, collect the files and mark them here.")))
}

func (t *teach) script() string {
	script, _ := t.ws.Host.Bundle()
	return script
}

// saveScorm fetches the script and packs it in separate turns, since each handles megabytes.
func (t *teach) saveScorm(e *exercise.Exercise) {
	script := t.script()
	t.ws.Host.After(0, func() { t.ws.Host.Download(filename(e, "scorm.zip"), "application/zip", scorm.Package(e, script)) })
}

func (t *teach) saveScript() { t.ws.Host.Download("nerode.js", "text/javascript", []byte(t.script())) }
