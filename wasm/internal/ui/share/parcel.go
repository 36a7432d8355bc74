package share

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"nerode/wasm/internal/link"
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
	return Parcel{Title: cmp.Or(title, "Exercise"), Content: string(file), Attributes: []string{"toolbar=none", "panels=none", "remember"}}
}

// Link returns a link that opens the parcel in the workbench, or "" if this page is not on the web.
func (p Parcel) Link(ws *workspace.Workspace) (string, error) {
	env := ws.Host.Environment()
	address := env.Address
	if !ws.Options.Page && env.Site != "" {
		address = env.Site + "index.html"
	}
	if address == "" || !ws.Options.Page && env.Site == "" {
		return "", nil
	}
	fragment, err := link.Fragment(p.compact())
	return address + "#" + fragment, err
}

// Snippet returns the two lines of HTML that put the parcel in a page.
func (p Parcel) Snippet(ws *workspace.Workspace) string {
	return `<script src="` + view.Escape(ws.Host.Environment().Site) + `nerode.js"></script>` + "\n" + p.inNotationOf(ws).Element()
}

// Element returns the HTML of an element that holds the parcel.
func (p Parcel) Element() string {
	tag := "<nerode-automaton"
	for _, attribute := range p.Attributes {
		name, value, valued := strings.Cut(attribute, "=")
		tag += " " + name
		if valued {
			tag += `="` + asciiHTML(view.Escape(value)) + `"`
		}
	}
	return tag + ">" + asciiHTML(p.compact()) + "</nerode-automaton>"
}

// Frame returns the HTML of an iframe that shows the parcel, and is height pixels tall.
func (p Parcel) Frame(ws *workspace.Workspace, height int) (string, error) {
	fragment, err := link.Fragment(p.compact())
	address := ws.Host.Environment().Site + "embed.html?" + p.inNotationOf(ws).query()
	return `<iframe src="` + view.Escape(strings.TrimSuffix(address, "?")) + "#" + fragment + `" title="` + view.Escape(p.name()) +
		`" width="100%" height="` + strconv.Itoa(height) + `" style="border: 0"></iframe>`, err
}

// inNotationOf adds the author's choices of notation, which their readers should begin with too.
func (p Parcel) inNotationOf(ws *workspace.Workspace) Parcel {
	p.Attributes = slices.Clone(p.Attributes)
	for _, name := range []string{workspace.EpsilonSetting, workspace.MethodSetting, workspace.DeadSetting} {
		if value := ws.Setting(name); value != "" {
			p.Attributes = append(p.Attributes, name+"="+value)
		}
	}
	return p
}

// query returns the attributes as the parameters of embed.html.
func (p Parcel) query() string {
	var b strings.Builder
	for _, c := range []byte(strings.Join(p.Attributes, "&")) {
		if c > unicode.MaxASCII { // no attribute has any other character that an address reserves
			b.WriteString("%" + strconv.FormatUint(uint64(c), 16))
		} else {
			b.WriteByte(c)
		}
	}
	return b.String()
}

// Page returns the whole workbench as one HTML file, with the parcel inside.
func (p Parcel) Page(ws *workspace.Workspace) string {
	script, page := ws.Host.Bundle()
	return strings.NewReplacer(
		"<title>Nerode</title>", "<title>"+view.Escape(p.name())+" · Nerode</title>",
		"<!--nerode:prerender-->", asciiHTML(p.compact()),
		"<!--nerode:script-->", "<script>"+script+"</script>",
	).Replace(page)
}

// Filename returns a name for a file that holds the parcel, safe on any system.
func (p Parcel) Filename(extension string) string { return workspace.Filename(p.Title, extension) }

func (p Parcel) name() string {
	if p.Title == "" {
		return "Finite automaton"
	}
	return p.Title
}

// compact puts JSON on one line. A string in JSON cannot span lines, so none is touched.
func (p Parcel) compact() string {
	var b strings.Builder
	for line := range strings.Lines(p.Content) {
		b.WriteString(strings.Trim(line, " \t\r\n"))
	}
	return b.String()
}

// asciiHTML escapes text for an element's content, in a page of any encoding.
func asciiHTML(text string) string {
	var b strings.Builder
	for _, r := range text {
		// HTML reads references to the C1 controls as Windows-1252, so those stay as they are.
		if r == '<' || r == '&' || r > unicode.MaxASCII && !unicode.IsControl(r) {
			b.WriteString("&#" + strconv.Itoa(int(r)) + ";")
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}
