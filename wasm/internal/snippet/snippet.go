// Package snippet writes the HTML that puts an automaton or an exercise in a course page.
//
// Course pages are mostly made from Markdown, which changes the text between two tags: stars become emphasis, and
// quotes are curled. So a snippet has no text. Its file is packed into an attribute, as in a share link.
// Between the tags stands only a picture, which shows until the engine starts, with scripts off, and in print.
package snippet

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"nerode/engine/format"
	"nerode/wasm/internal/link"
)

// Options says how a snippet shows its file.
type Options struct {
	// Site is the address of the folder that holds nerode.js, with its final slash. It is "" for the page's own.
	Site string
	// Attributes are the element's, as in "bare" or "panels=words".
	Attributes []string
	// Title and Height, in pixels, are a frame's.
	Title  string
	Height int
}

// The attributes that Share → Embed begins with, for an automaton and for an exercise.
var (
	Figure   = []string{"bare", "readonly"}
	Exercise = []string{"toolbar=none", "panels=none", "remember"}
)

// Script returns the two lines of HTML that show a file: one loads nerode.js, and the other is the element.
// It fails if the file is larger than [link.MaxBytes].
func Script(file []byte, o Options) (string, error) {
	element, err := Element(file, o)
	if err != nil {
		return "", err
	}
	return "<script" + attribute("src", o.Site+"nerode.js") + "></script>\n" + element, nil
}

// Element returns the second line of [Script].
func Element(file []byte, o Options) (string, error) {
	fragment, err := link.Fragment(string(file))
	if err != nil {
		return "", err
	}
	tag := "<nerode-automaton"
	for _, a := range o.Attributes {
		if name, value, hasValue := strings.Cut(a, "="); hasValue {
			tag += attribute(name, value)
		} else {
			tag += " " + name
		}
	}
	return tag + attribute("link", fragment) + ">" + picture(file, o) + "</nerode-automaton>", nil
}

// picture returns the figure of a small document as SVG, and "" for any other file.
func picture(file []byte, o Options) string {
	const largest = 1 << 13 // bytes of the document, which is some 30 states
	if len(file) > largest || slices.Contains(o.Attributes, "panes=minimal") {
		return ""
	}
	read, err := format.Read(file, format.ReadOptions{Format: format.Nerode, Machines: true}, nil)
	if err != nil || len(read.Automaton.States) == 0 {
		return ""
	}
	options := format.WriteOptions{Format: format.SVG, Inline: true}
	for _, a := range o.Attributes {
		if sign, ok := strings.CutPrefix(a, "epsilon="); ok {
			options.Epsilon = sign
		}
	}
	svg, err := format.Write(read.Automaton, options, nil)
	if err != nil {
		return ""
	}
	return strings.TrimSpace(svg.Text)
}

// Frame returns an iframe that shows a file, for sites that strip scripts.
func Frame(file []byte, o Options) (string, error) {
	fragment, err := link.Fragment(string(file))
	if err != nil {
		return "", err
	}
	address := strings.TrimSuffix(o.Site+"embed.html?"+query(o.Attributes), "?") + "#" + fragment
	// A style attribute would be the usual way to remove the border, but MDX refuses one.
	return "<iframe" + attribute("src", address) + attribute("title", cmp.Or(o.Title, "Finite automaton")) +
		` width="100%" height="` + strconv.Itoa(o.Height) + `" frameborder="0"></iframe>`, nil
}

// query returns attributes as the parameters of embed.html.
func query(attributes []string) string {
	var b strings.Builder
	for _, c := range []byte(strings.Join(attributes, "&")) {
		if c > unicode.MaxASCII { // No attribute has any other character that an address reserves.
			b.WriteString("%" + strconv.FormatUint(uint64(c), 16))
		} else {
			b.WriteByte(c)
		}
	}
	return b.String()
}

// markup has the characters that HTML, Markdown or a template language may act on, even inside an attribute.
const markup = "<>&\"`*[]{}\\$|"

func attribute(name, value string) string { return " " + name + `="` + Escape(value, markup) + `"` }

// Escape writes the reserved characters of a text as references. It does the same to those outside ASCII, so
// that the text is right in a page of any encoding.
func Escape(text, reserved string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case r == '&':
			b.WriteString("&amp;")
		// HTML reads references to the C1 controls as Windows-1252, so those stay as they are.
		case strings.ContainsRune(reserved, r), r > unicode.MaxASCII && !unicode.IsControl(r):
			b.WriteString("&#" + strconv.Itoa(int(r)) + ";")
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
