package workspace

import (
	"slices"
	"time"
)

// A Notice is a sentence for the user, shown above the panes until they dismiss it.
type Notice struct {
	// Topic groups notices that replace each other, such as those about the last file.
	Topic   string
	Text    string
	Error   bool
	Actions []Action
	// Transient is set on a confirmation, which floats over the page and goes by itself.
	Transient bool
}

// An Action is a button on a notice.
type Action struct {
	Label string
	Do    func()
}

// A noticeBoard holds the notices on show. A second workspace shares that of the first.
type noticeBoard struct{ notices []*Notice }

// Notify replaces the notices on a topic. With none, it clears the topic.
func (w *Workspace) Notify(topic string, notices ...Notice) {
	w.notices = slices.DeleteFunc(w.notices, func(n *Notice) bool { return n.Topic == topic })
	for i, n := range notices {
		n.Topic = topic
		w.notices = slices.Insert(w.notices, i, &n)
	}
}

// Fail shows an error on a topic.
func (w *Workspace) Fail(topic string, err error) {
	w.Notify(topic, Notice{Text: err.Error(), Error: true})
}

// Confirm says for a moment that something was done, as in "Copied".
func (w *Workspace) Confirm(text string) {
	const readingTime = 2500 * time.Millisecond
	w.Notify("confirmation", Notice{Text: text, Transient: true})
	n := w.notices[0]
	w.Host.After(readingTime, func() { w.Dismiss(n) })
}

// Notices returns the notices on show. The latest topic comes first, since it could be out of sight below many others.
func (w *Workspace) Notices() []*Notice { return w.notices }

// Dismiss removes a notice.
func (w *Workspace) Dismiss(n *Notice) {
	w.notices = slices.DeleteFunc(w.notices, func(m *Notice) bool { return m == n })
}

// CopyText puts text on the clipboard and says so. What names it, as in "the link".
// Where the clipboard is forbidden, it offers the text as a file with the given name.
func (w *Workspace) CopyText(what, filename, text string) {
	w.Host.Copy("text/plain", []byte(text), func(err error) {
		if err == nil {
			w.Notify("clipboard")
			w.Confirm("Copied " + what + ".")
			return
		}
		download := Action{"Download it", func() { w.Host.Download(filename, "text/plain", []byte(text)) }}
		w.Notify("clipboard", Notice{
			Text: "This browser did not let Nerode copy " + what + ".", Error: true, Actions: []Action{download},
		})
	})
}
