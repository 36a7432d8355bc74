package workspace

import (
	"nerode/engine/automaton"
	"nerode/wasm/internal/store"
)

// SavedTopic is the topic of notices about removing and restoring saved work.
const SavedTopic = "saved work"

// OpenBackup adds the work in a file from "Download all" to the browser's, and says how that went.
func (w *Workspace) OpenBackup(file []byte) {
	if w.Shelf == nil {
		w.Notify(SavedTopic, Notice{
			Text: "This file holds saved work, which this page does not keep. Open it in the workbench.", Error: true,
		})
		return
	}
	if items, err := store.ReadBackup(file); err != nil {
		w.Fail(SavedTopic, err)
	} else {
		w.Restore(items)
	}
}

// Restore adds saved work to the browser's, and says how that went.
func (w *Workspace) Restore(items store.Items) {
	restored := w.Shelf.Restore(items)
	var notices []Notice
	switch {
	case restored.Added > 1:
		notices = []Notice{{Text: automaton.Thousands(restored.Added) + " entries were added to Recent."}}
	case restored.Added == 1:
		notices = []Notice{{Text: "One entry was added to Recent."}}
	case restored.Failure == nil:
		notices = []Notice{{Text: "No entry was added: this browser has them all already."}}
	}
	if restored.KeptAnswers {
		notices = append(notices, Notice{
			Text: "Where this browser already had an answer to a problem of an assignment, it has kept its own.",
		})
	}
	if restored.Failure != nil {
		notices = append(notices, Notice{
			Text: "Some of the work could not be added, because " + restored.Failure.Error() + ".", Error: true,
		})
	}
	w.Notify(SavedTopic, notices...)
}
