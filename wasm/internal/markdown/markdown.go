// Package markdown gets back the text that an author wrote inside an element, in a page made from Markdown.
//
// A generator treats that text as prose. In a*ba*b it finds emphasis, in "* q1 q0" a list, and it curls the quotes
// of JSON. What is left often reads as another automaton, so each change is either undone with certainty or refused.
package markdown

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"nerode/engine/automaton"
)

// Cure says how to keep Markdown from changing an element's text.
const Cure = "Put the text in a code fence with a blank line before and after it, " +
	"or use the snippet from Share → Embed, which Markdown leaves alone."

// A Text is what an author wrote.
type Text struct {
	Text string
	// Doubt says how Markdown may have changed it beyond repair, if there is a sign of that but no proof.
	Doubt string
}

// destructive has the tags that stand for text that cannot be known, with what happened to it.
var destructive = []struct{ tags, cause string }{
	{"ul ol", "Markdown has made a list of the lines of this element that begin with *, + or -."},
	{"blockquote", "Markdown has made a quotation of the lines of this element that begin with >."},
	{"h1 h2 h3 h4 h5 h6 hr", "Markdown has made a heading or a rule of a line in this element."},
	{"a img", "Markdown has made a link of some brackets in this element."},
	{"sup del s", "Markdown has taken ^ or ~ in this element as formatting."},
	{"math", "Markdown has typeset a part of this element's text as mathematics."},
	{"structure", "The tags of this JFLAP file were taken as HTML, as happens in Markdown too."},
}

// guessedStar stands for a mark of emphasis that may have been either * or _. It is not a character of any text.
const guessedStar = "\uffff"

func refuse(cause string) error { return automaton.Errorf(automaton.Syntax, "%s %s", cause, Cure) }

// Restore takes an element's content as site/js/content.js describes it.
func Restore(description string) (Text, error) {
	place, rest, _ := strings.Cut(description, "\x00")
	c := content(strings.Split(rest, "\x00"))
	if len(c)%2 == 0 {
		c = append(c, "")
	}
	if code, ok := c.fence(); ok {
		if isBlank(code) {
			return Text{}, automaton.Errorf(automaton.Syntax, "The code fence in this element is empty.")
		}
		return Text{Text: code}, nil
	}
	if c.lostItsEndTag() {
		return Text{}, refuse("Markdown has put this element's end tag in a paragraph, where it ends nothing. " +
			"So the rest of the page is hidden inside the element.")
	}
	for _, d := range destructive {
		if slices.ContainsFunc(strings.Fields(d.tags), c.has) {
			return Text{}, refuse(d.cause)
		}
	}
	text := c.text()
	if isJSON(text) {
		text, err := restoreJSON(text)
		return Text{Text: text}, err
	}
	switch {
	case strings.Contains(text, guessedStar):
		return Text{}, errEmphasis
	case isBlank(text) && place == "cut":
		return Text{}, refuse("Markdown has ended this element at a blank line, so its text is outside it.")
	case isDOT(text) && !strings.Contains(text, `"`):
		return Text{Text: straightQuotes.Replace(text)}, nil
	}
	return Text{Text: text, Doubt: doubt(text, place)}, nil
}

var errEmphasis = refuse("Markdown has taken some * or _ in this element as emphasis, and Nerode cannot tell which.")

func isBlank(text string) bool { return strings.TrimSpace(text) == "" }

func isDOT(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), "digraph") }

// A content has texts at its even indices and tags at its odd ones, as in "a", "em", "b", "/em", "".
type content []string

func (c content) has(tag string) bool {
	for i := 1; i < len(c); i += 2 {
		if c[i] == tag {
			return true
		}
	}
	return false
}

// lostItsEndTag looks for a paragraph that begins as Markdown writes one but ends with a line break, which is
// all that HTML leaves of an end tag there, and for more content after it.
func (c content) lostItsEndTag() bool {
	for i := 2; i+3 < len(c); i += 2 {
		endsParagraph := c[i+1] == "/p" || c[i+1] == "/li"
		isHandWritten := strings.HasPrefix(c[i], "\n")
		if endsParagraph && !isHandWritten && strings.HasSuffix(c[i], "\n") && slices.ContainsFunc(c[i+3:], isBlock) {
			return true
		}
	}
	return false
}

func isBlock(tag string) bool { return tag == "p" || tag == "h1" || tag == "h2" || tag == "h3" }

// languages are the names that may follow the backticks that open a fence.
var languages = []string{"text", "txt", "plain", "json", "dot", "xml", "tex", "latex", "csv", "nerode"}

// fence returns the code of a code fence, if the content is just that.
func (c content) fence() (code string, ok bool) {
	if len(c) == 1 { // The generator took all of the element as HTML, and left the backticks.
		return unfence(c[0])
	}
	if len(c) != 5 || !isBlank(c[0]+c[4]) || c[1] != "pre" && c[1] != "code" {
		return "", false
	}
	// A generator that has no fences sees inline code, which begins with the name of the language.
	if first, rest, _ := strings.Cut(c[2], "\n"); c[1] == "code" && slices.Contains(languages, first) {
		return rest, true
	}
	return c[2], true
}

func unfence(text string) (code string, ok bool) {
	text = strings.TrimSpace(text)
	for _, mark := range []string{"```", "~~~"} {
		if strings.HasPrefix(text, mark) && strings.HasSuffix(text, mark) {
			_, code, ok = strings.Cut(strings.TrimRight(text, mark[:1]), "\n")
			return code, ok
		}
	}
	return "", false
}

// text turns tags back into the characters that they were made from.
func (c content) text() string {
	var out []string
	var open []int // the places in c of the emphasis that has not ended
	inTable := false
	for i, field := range c {
		isTag := i%2 == 1
		switch {
		case !isTag && inTable:
			field = strings.ReplaceAll(field, "\n", "")
		case !isTag:
		case field == "em", field == "strong":
			open, field = append(open, i), ""
		case (field == "/em" || field == "/strong") && len(open) > 0:
			begin := open[len(open)-1]
			field, open = c.emphasisMark(begin, i), open[:len(open)-1]
			out[begin] = field
		case field == "table", field == "/table":
			inTable, field = field == "table", "\n"
		case field == "tr", field == "/td", field == "/th":
			field = "|"
		case field == "/tr", endsLine(field) && !strings.HasPrefix(c[i+1], "\n"):
			field = "\n"
		default:
			field = ""
		}
		out = append(out, field)
	}
	return strings.Join(out, "")
}

func endsLine(tag string) bool { return tag == "/br" || tag == "/p" || tag == "/div" }

// emphasisMark returns what stood at both ends of the emphasis between two tags. Only a star makes emphasis that
// begins or ends inside a word. Old generators let _ do so too, so what looks like two subscripts is in doubt.
func (c content) emphasisMark(begin, end int) string {
	first := func(text string) rune { r, _ := utf8.DecodeRuneInString(text); return r }
	last := func(text string) rune { r, _ := utf8.DecodeLastRuneInString(text); return r }
	inWord := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
	isSubscript := func(tag int) bool { return unicode.IsLetter(last(c[tag-1])) && unicode.IsDigit(first(c[tag+1])) }

	mark := guessedStar
	if (inWord(last(c[begin-1])) || inWord(first(c[end+1]))) && !(isSubscript(begin) && isSubscript(end)) {
		mark = "*"
	}
	if c[begin] == "strong" {
		return mark + mark
	}
	return mark
}

// doubt looks for damage that leaves no tag behind. It matters only to a text whose lines have a meaning.
func doubt(text, place string) string {
	trimmed := strings.TrimSpace(text)
	switch {
	case trimmed == "" || isDOT(text) || trimmed[0] == '<' || trimmed[0] == '\\':
	case place == "cut" && strings.HasSuffix(text, trimmed):
		return "Markdown seems to have ended this element at a blank line, so some of its text may be missing."
	case looksRefilled(text, place != ""):
		return "Markdown seems to have joined the lines of this element, so it may have been misread."
	}
	return ""
}

// looksRefilled reports whether text looks as pandoc or Vue leaves it: with single spaces, at its ends too, and on
// one line or in a paragraph of full lines.
func looksRefilled(text string, inParagraph bool) bool {
	const fullLine = 48 // of pandoc's 72 columns, less a long word
	words := strings.Fields(text)
	if strings.ReplaceAll(text, "\n", " ") != " "+strings.Join(words, " ")+" " {
		return false
	}
	lines := strings.Split(text, "\n")
	isShort := func(line string) bool { return len(line) < fullLine }
	return len(lines) == 1 || inParagraph && !slices.ContainsFunc(lines[1:len(lines)-1], isShort)
}
