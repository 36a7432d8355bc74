// Package store keeps the user's automata and settings in the browser.
//
// Tabs cannot overwrite each other, because no two ever edit one entry: the first edit after a page loads starts
// an entry of its own, under a random key. Locks were turned down, since a frozen or crashed tab never lets go
// of one. Each tab also keeps a private copy of its current entry, so that a reload shows its own work and not
// the latest of any tab.
//
// The entry that such an edit began from becomes an earlier version of the same drawing, and only a few of
// those are kept. A drawing's latest version is removed by the user alone.
package store

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"
)

// Storage is the browser's localStorage or sessionStorage. Where it is forbidden, it is empty and Set fails.
type Storage interface {
	// List returns the items whose keys have a prefix.
	List(prefix string) map[string]string
	// Set removes the item if value is "".
	Set(key, value string) error
}

// ErrFull is how [Storage.Set] fails when there is no room.
var ErrFull = errors.New("this browser's storage is full")

// A key is version, a shelf's name, and then one of the folders with an id or a name.
// A new layout of keys or entries needs a new version, and a migration.
const (
	version        = "nerode/1/"
	entryFolder    = "/automaton/"
	settingsFolder = "/setting/"
)

// A Store is all the saved work of a site, as one element sees it.
type Store struct {
	// Failure is why some work is not saved, or nil.
	Failure error

	lasting, tab Storage
	// unsaved has the items that the browser refused, to be tried again.
	unsaved map[string]string
	// refusal is why the latest automaton could not even be offered to the browser.
	refusal error
}

// New returns the store in a browser's storage. Tab is the storage that lasts only as long as the tab.
func New(lasting, tab Storage) *Store {
	return &Store{lasting: lasting, tab: tab, unsaved: map[string]string{}}
}

// write stores an item, and any that failed before. It reports whether this one is stored.
func (s *Store) write(key, value string) bool {
	s.unsaved[key] = value
	wasFull := errors.Is(s.Failure, ErrFull)
	if s.retry(); errors.Is(s.Failure, ErrFull) && !wasFull {
		s.makeRoom()
	}
	_, failed := s.unsaved[key]
	return !failed
}

func (s *Store) retry() {
	s.Failure = s.refusal
	for key, value := range s.unsaved {
		if err := s.lasting.Set(key, value); err != nil {
			s.Failure = cmp.Or(s.Failure, err)
		} else {
			delete(s.unsaved, key)
		}
	}
}

// makeRoom gives up earlier versions, on any shelf and the oldest first, until what is unsaved fits.
func (s *Store) makeRoom() {
	for _, e := range slices.Backward(s.entries(version)) {
		if e.Earlier() && len(s.unsaved) > 0 {
			s.remove(e.key)
			s.retry()
		}
	}
}

// remove cannot fail where there is anything to remove.
func (s *Store) remove(key string) { _ = s.lasting.Set(key, "") }

// entries returns those whose keys have a prefix, the latest first and the damaged last.
func (s *Store) entries(prefix string) []Entry { return entriesIn(s.lasting.List(prefix)) }

func entriesIn(items map[string]string) []Entry {
	var entries []Entry
	for _, key := range slices.Sorted(maps.Keys(items)) {
		if _, folder, _ := splitKey(key); folder == entryFolder {
			entries = append(entries, decode(key, items[key]))
		}
	}
	slices.SortStableFunc(entries, func(a, b Entry) int { return b.Saved.Compare(a.Saved) })
	return entries
}

// splitKey returns the parts of a key. The folder is "" if it is not a key of this version.
func splitKey(key string) (shelf, folder, name string) {
	rest, ours := strings.CutPrefix(key, version)
	shelf, _, _ = strings.Cut(rest, "/")
	for _, folder := range []string{entryFolder, settingsFolder} {
		if name, ok := strings.CutPrefix(rest, shelf+folder); ok && ours {
			return shelf, folder, name
		}
	}
	return "", "", ""
}
