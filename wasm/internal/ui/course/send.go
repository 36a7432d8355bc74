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

// sendControls offers what can be done with a finished exercise.
func (t *teach) sendControls(e *exercise.Exercise) view.Node {
	return kit.Div("course-form",
		line("Use", kit.Button("Try it", func() { t.ws.OpenExercise(e.JSON()) }, kit.Primary),
			t.builder.addButton(e), kit.Span("muted", view.Text(t.caution()))),
		t.sendingLines(e.Title, "File", "exercise.json", e.JSON),
		view.Tag("small", view.Text(
			"An exercise carries its answer, and a score from a student’s browser can be forged. For real marks, make an assignment, collect the files and mark them here.")))
}

// sendingLines offers each way for a file to reach the students, and then to mark what comes back.
func (t *teach) sendingLines(title, fileLabel, fileExtension string, file func() []byte) view.List {
	ws := t.ws
	name := func(extension string) string { return workspace.Filename(cmp.Or(title, "Nerode"), extension) }
	parcel := func() share.Parcel { return share.Exercise(title, file()) }
	copying := func(label, what string, write func() (string, error)) view.Node {
		return kit.Button(label, func() {
			if text, err := write(); err != nil {
				ws.Fail(topic, err)
			} else {
				ws.CopyText(what, name("txt"), text)
			}
		}, kit.Outlined)
	}
	saving := func(label, extension, mediaType string, write func() []byte) view.Node {
		return kit.Button(label, func() { ws.Host.Download(name(extension), mediaType, write()) }, kit.Outlined)
	}
	// The script is fetched and packed in separate turns, since each step handles megabytes.
	saveScorm := func() {
		script, saved := t.script(), file()
		ws.Host.After(0, func() {
			ws.Host.Download(name("scorm.zip"), "application/zip", scorm.Package(title, saved, script))
		})
	}
	frame := func() (string, error) { return parcel().Frame(ws, share.ExerciseHeight) }
	online := ws.Host.Environment().Site != ""
	return view.List{
		line("Copy",
			view.If(online, copying("Link", "the link", func() (string, error) { return parcel().Link(ws) })),
			copying("Snippet", "the snippet", func() (string, error) { return parcel().Snippet(ws) }),
			view.If(online, copying("Iframe", "the iframe", frame)),
			view.If(!online, kit.Button("Download nerode.js to go with it", t.saveScript, kit.Link))),
		line("Download",
			saving(fileLabel, fileExtension, "application/json", file),
			saving("Web page", "html", "text/html", func() []byte { return []byte(parcel().Page(ws)) }),
			kit.Button("SCORM", saveScorm, kit.Outlined)),
		line("Mark", kit.Button("Choose a class’s files", t.class.pick, kit.Outlined),
			kit.Span("muted", view.Text("or drop them, or a zip"))),
	}
}

func (t *teach) script() string {
	script, _ := t.ws.Host.Bundle()
	return script
}

func (t *teach) saveScript() { t.ws.Host.Download("nerode.js", "text/javascript", []byte(t.script())) }
