package files

import (
	"strings"

	"nerode/engine/format"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// paste prefers text, since a spreadsheet also puts a picture of its cells on the clipboard.
func (f *Files) paste(e *view.Event) {
	// A file manager gives a file's name as the text.
	isFile := len(e.Files) > 0 && (e.Value == "" || e.Files[0].Name == e.Value)
	switch {
	case e.Typing && holdsAutomaton(e.Value): // A field for several lines has kept the event to itself.
		f.offerToOpen(&source{data: []byte(e.Value)})
	case e.Typing || e.Value == "" && !isFile:
		e.Unchanged()
		return
	case isFile:
		f.take(e.Files)
	case f.ws.Editor.Paste(e.Value): // states that were copied from a drawing
	default:
		f.open(&source{data: []byte(e.Value)})
	}
	e.Consume()
}

// holdsAutomaton reports whether text is a table or a file, and not a name, a word or an expression that wraps.
func holdsAutomaton(text string) bool {
	const longestTried = 1 << 13 // bytes that are read at once, on the page's thread
	text = strings.TrimSpace(text)
	hasLines := strings.ContainsAny(text, "\r\n")
	if !hasLines && !strings.Contains(text, `"nerode"`) {
		return false
	}
	if len(text) > longestTried {
		return true
	}
	r, err := format.Read([]byte(text), format.ReadOptions{Machines: true}, nil)
	return err == nil && r.Regex == "" && len(r.Automaton.Transitions) > 1
}

// offerToOpen says why a field did not take what was pasted.
func (f *Files) offerToOpen(s *source) {
	f.document = f.ws.Editor.Document()
	f.ws.Notify(failureTopic, workspace.Notice{
		Text:    "The pasted text looks like a whole automaton, so it was not put into this field.",
		Actions: []workspace.Action{{Label: "Open it", Do: func() { f.open(s) }}},
	})
}
