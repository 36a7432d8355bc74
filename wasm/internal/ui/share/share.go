// Package share is the Share menu, and the ways in which an automaton or an
// exercise travels: a link, a snippet of HTML, or the page itself.
package share

import (
	"nerode/engine/automaton"
	"nerode/engine/format"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

const topic = "share"

// A Menu is the toolbar's Share.
type Menu struct {
	view.Core
	ws    *workspace.Workspace
	file  job.Watch[*automaton.Automaton, *format.Output]
	embed embedding
}

// New returns the Share menu of a workspace.
func New(ws *workspace.Workspace) *Menu { return &Menu{ws: ws} }

// Render implements [view.Component].
func (m *Menu) Render() view.Node {
	return &kit.Menu{
		Label:   "Share",
		Button:  view.Markup(kit.Primary, view.Do("click", func() { m.embed.open = false })),
		Sheet:   view.ClassIf(m.embed.open, "form share-embed"),
		Content: m.content,
	}
}

func (m *Menu) content(dismiss func()) view.MarkupOrChild {
	ws := m.ws
	// During an exercise it is that which travels, and never the answer so far.
	parcel := Exercise(ws.Automaton().Title, ws.Exercise)
	aboutLink := "The exercise travels in the link. Nothing is uploaded."
	aboutPage := "One HTML file with this exercise inside. It opens anywhere, offline."
	if ws.Exercise == nil {
		out, status := m.file.Get(ws.Jobs, workspace.WriteJSON, ws.Automaton())
		if !status.Ready() {
			return kit.Status(status)
		}
		parcel = Parcel{Title: ws.Automaton().Title, Content: out.Text}
		aboutLink = "The automaton travels in the link. Nothing is uploaded."
		aboutPage = "One HTML file with this automaton inside. It opens anywhere, offline."
	}
	if m.embed.open {
		return m.embed.render(ws, parcel)
	}
	then := func(action func(Parcel)) func() {
		return func() {
			dismiss()
			action(parcel)
		}
	}
	onTheWeb := workbenchAddress(ws) != ""
	return view.List{
		view.If(onTheWeb, kit.Item("Copy link", aboutLink, then(m.copyLink))),
		kit.Item("Download as a page", aboutPage, then(m.downloadPage)),
		view.If(ws.Exercise != nil,
			kit.Item("Download as a file", "To open in Nerode, or to mark a class by.", then(m.downloadExercise))),
		kit.Item("Embed…", "Put it in a course page, with two lines of HTML.", func() { m.embed.open = true }),
		view.If(!onTheWeb, kit.Say("This page was opened from disk, so a link to it would be of no use to others.",
			view.Class("share-note"))),
	}
}

func (m *Menu) copyLink(p Parcel) {
	address, err := p.Link(m.ws)
	if err != nil {
		m.ws.Fail(topic, err)
		return
	}
	m.ws.Notify(topic)
	m.ws.CopyText("the link", p.Filename("txt"), address)
}

func (m *Menu) downloadPage(p Parcel) {
	m.ws.Host.Download(p.Filename("html"), "text/html", []byte(p.Page(m.ws)))
}

func (m *Menu) downloadExercise(p Parcel) {
	m.ws.Host.Download(p.Filename("exercise.json"), "application/json", []byte(p.Content))
}
