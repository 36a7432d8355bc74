package share

import (
	"cmp"
	"slices"
	"strings"

	"nerode/wasm/internal/link"
	"nerode/wasm/internal/snippet"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Parcel is something to send: an automaton or an exercise, and how the element is to show it.
type Parcel struct {
	Title string
	// Content is JSON.
	Content string
	// Attributes are the element's, as in "bare" or "panels=words".
	Attributes []string
}

// ExerciseHeight fits an exercise in a frame whose page does not adjust it.
const ExerciseHeight = 500

// Exercise returns the parcel for an exercise's file.
func Exercise(title string, file []byte) Parcel {
	return Parcel{Title: cmp.Or(title, "Exercise"), Content: string(file), Attributes: snippet.Exercise}
}

// Link returns a link that opens the parcel in the workbench, or "" if this page is not on the web.
func (p Parcel) Link(ws *workspace.Workspace) (string, error) {
	address := workbenchAddress(ws)
	if address == "" {
		return "", nil
	}
	fragment, err := link.Fragment(p.compact())
	return address + "#" + fragment, err
}

// workbenchAddress returns where others can open the workbench, or "" if that is not on the web.
func workbenchAddress(ws *workspace.Workspace) string {
	switch env := ws.Host.Environment(); {
	case ws.Options.Page:
		return env.Address
	case env.Site != "":
		return env.Site + "index.html"
	}
	return ""
}

// Snippet returns the two lines of HTML that put the parcel in a page.
func (p Parcel) Snippet(ws *workspace.Workspace) (string, error) {
	return snippet.Script([]byte(p.Content), p.options(ws))
}

// Frame returns the HTML of an iframe that shows the parcel, and is height pixels tall.
func (p Parcel) Frame(ws *workspace.Workspace, height int) (string, error) {
	options := p.options(ws)
	options.Height = height
	return snippet.Frame([]byte(p.Content), options)
}

// options adds the author's choices of notation, which their readers should begin with too.
func (p Parcel) options(ws *workspace.Workspace) snippet.Options {
	o := snippet.Options{Site: ws.Host.Environment().Site, Attributes: slices.Clone(p.Attributes), Title: p.Title}
	settings := []string{workspace.EpsilonSetting, workspace.MethodSetting, workspace.DeadSetting}
	for _, n := range notes.Notations() {
		settings = append(settings, n.Setting)
	}
	for _, name := range settings {
		if value := ws.Setting(name); value != "" {
			o.Attributes = append(o.Attributes, name+"="+value)
		}
	}
	return o
}

// Page returns the whole workbench as one HTML file, with the parcel inside.
func (p Parcel) Page(ws *workspace.Workspace) string {
	script, page := ws.Host.Bundle()
	return strings.NewReplacer(
		"<title>Nerode</title>", "<title>"+view.Escape(cmp.Or(p.Title, "Finite automaton"))+" · Nerode</title>",
		"<!--nerode:prerender-->", snippet.Escape(p.compact(), "<"),
		"<!--nerode:script-->", "<script>"+script+"</script>",
	).Replace(page)
}

// Filename returns a name for a file that holds the parcel, safe on any system.
func (p Parcel) Filename(extension string) string { return workspace.Filename(p.Title, extension) }

// compact puts JSON on one line. A string in JSON cannot span lines, so none is touched.
func (p Parcel) compact() string {
	var b strings.Builder
	for line := range strings.Lines(p.Content) {
		b.WriteString(strings.Trim(line, " \t\r\n"))
	}
	return b.String()
}
