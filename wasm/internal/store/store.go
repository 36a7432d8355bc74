// Package store keeps the user's automata and settings in the browser.
//
// Tabs cannot overwrite each other, because no two ever edit one entry: the
// first edit after a page loads starts an entry of its own, under a random key.
// That leaves the earlier version in the Recent list, which is cheap. Locks
// were turned down, since a frozen or crashed tab never lets go of one. Each
// tab also keeps a private copy of its current entry, so that a reload shows
// its own work and not the latest of any tab.
//
// Nothing is ever removed but by the user.
package store

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Storage is the browser's localStorage or sessionStorage. Where it is forbidden, it is empty and Set fails.
type Storage interface {
	// List returns the items whose keys have a prefix.
	List(prefix string) map[string]string
	// Set removes the item if value is "".
	Set(key, value string) error
}

// version begins every key. A new layout of keys or entries needs a new one, and a migration.
const version = "nerode/1/"

// A Shelf is the saved work of one element, or of one exercise.
type Shelf struct {
	// Failure is why the last Save failed, or nil.
	Failure error

	lasting, tab Storage
	prefix       string
	// keys are the entries that this page made, by the editor's numbers for its documents.
	keys  map[int]string
	saved time.Time
}

// Open returns the shelf with the given name. Tab is the storage that lasts only as long as the tab.
func Open(lasting, tab Storage, name string) *Shelf {
	return &Shelf{lasting: lasting, tab: tab, prefix: version + strings.ReplaceAll(name, "/", "%2F") + "/", keys: map[int]string{}}
}

// Entries returns all that is on the shelf, the latest first and the damaged last.
func (s *Shelf) Entries() []Entry {
	var entries []Entry
	for key, value := range s.lasting.List(s.prefix + "automaton/") {
		entries = append(entries, decode(key, value))
	}
	slices.SortFunc(entries, func(a, b Entry) int {
		if order := b.Saved.Compare(a.Saved); order != 0 {
			return order
		}
		return strings.Compare(a.key, b.key)
	})
	return entries
}

// Resume returns what this tab last showed, or else the latest entry, and the entries that are damaged.
func (s *Shelf) Resume() (current *Entry, damaged []Entry) {
	entries := s.Entries()
	for _, value := range s.tab.List(s.prefix + "current") {
		entries = slices.Insert(entries, 0, decode("", value))
	}
	for i, e := range entries {
		if e.Damaged && e.key != "" {
			damaged = append(damaged, e)
		} else if !e.Damaged && current == nil {
			current = &entries[i]
		}
	}
	return current, damaged
}

// Save stores the latest version of one of the editor's documents.
func (s *Shelf) Save(document int, e Entry) {
	// The order of saves is kept even within a millisecond.
	if e.Saved = time.Now(); e.Saved.UnixMilli() <= s.saved.UnixMilli() {
		e.Saved = s.saved.Add(time.Millisecond)
	}
	s.saved = e.Saved
	if e.States == 0 { // A drawing that is wiped keeps its entry, since Undo does not outlast a reload.
		delete(s.keys, document)
	}
	value := e.encode()
	s.Failure = s.lasting.Set(s.keyFor(document, e.File), value)
	if s.tab.Set(s.prefix+"current", value) != nil {
		_ = s.tab.Set(s.prefix+"current", "") // a stale copy would hide the entry
	}
}

// keyFor gives a document an entry of its own, unless one with the same file is there to be moved to the top.
func (s *Shelf) keyFor(document int, file string) string {
	if key, ok := s.keys[document]; ok {
		return key
	}
	for _, e := range s.Entries() {
		if e.File == file && !e.Damaged {
			return e.key
		}
	}
	s.keys[document] = s.prefix + "automaton/" + strconv.FormatUint(rand.Uint64(), 36)
	return s.keys[document]
}

// Used reports whether anything has been saved since the shelf was opened.
func (s *Shelf) Used() bool { return !s.saved.IsZero() }

// Remove deletes an entry.
func (s *Shelf) Remove(e Entry) error { return s.lasting.Set(e.key, "") }

// Settings returns the saved settings.
func (s *Shelf) Settings() map[string]string {
	prefix, settings := s.prefix+"setting/", map[string]string{}
	for key, value := range s.lasting.List(prefix) {
		settings[strings.TrimPrefix(key, prefix)] = value
	}
	return settings
}

// SaveSetting stores one setting. A failure is not worth a message: Save will meet the same one.
func (s *Shelf) SaveSetting(name, value string) { _ = s.lasting.Set(s.prefix+"setting/"+name, value) }
