package store

import (
	"maps"
	"slices"
	"strings"
	"time"
)

// MaxEarlier is how many earlier versions of one drawing are kept: enough to get back what a careless
// visit or two has spoilt, since Undo does not outlast a reload.
const MaxEarlier = 3

// The name of a shelf is one of these, or begins with it. An exercise's is its element's, the infix and a checksum.
const (
	Workbench     = "workbench"
	NamedPrefix   = "named-"
	ElementPrefix = "element-"
	ExerciseInfix = "-exercise-"
)

// A Shelf is the saved work of one element, or of one exercise.
type Shelf struct {
	*Store
	name string
	// keys are the entries that this page made, by the editor's numbers for its documents.
	keys map[int]string
	// began has, for a document with no such entry yet, the saved file that it is a copy of.
	began map[int]string
	saved time.Time
}

// Shelf returns the shelf with the given name.
func (s *Store) Shelf(name string) *Shelf {
	name = strings.ReplaceAll(name, "/", "%2F")
	return &Shelf{Store: s, name: name, keys: map[int]string{}, began: map[int]string{}}
}

// Name returns the shelf's name, as [Entry.Shelf] gives it.
func (s *Shelf) Name() string { return s.name }

// tabKey is that of the tab's private copy.
func (s *Shelf) tabKey() string { return version + s.name + "/current" }

// Entries returns all that is on the shelf, the latest first and the damaged last.
func (s *Shelf) Entries() []Entry { return s.entries(version + s.name + entryFolder) }

// Resume returns what this tab last showed, or else the latest entry, and the entries that are damaged.
func (s *Shelf) Resume() (current *Entry, damaged []Entry) {
	entries := s.Entries()
	for _, value := range s.tab.List(s.tabKey()) {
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

// Continue says that one of the editor's documents is a copy of e, so that its edits are later versions of e.
func (s *Shelf) Continue(document int, e Entry) { s.began[document] = e.File }

// Save stores the latest version of one of the editor's documents.
func (s *Shelf) Save(document int, e Entry) {
	// The order of saves is kept even within a millisecond, or if the clock was put back since the last visit.
	if !s.Used() {
		if entries := s.Entries(); len(entries) > 0 {
			s.saved = entries[0].Saved
		}
	}
	if e.Saved = time.Now(); e.Saved.UnixMilli() <= s.saved.UnixMilli() {
		e.Saved = s.saved.Add(time.Millisecond)
	}
	s.saved, s.refusal = e.Saved, nil
	// Failure is about the document on show, so one that did not fit and was left is not tried again.
	maps.DeleteFunc(s.unsaved, func(key, _ string) bool { return strings.Contains(key, entryFolder) })
	if e.States == 0 { // A drawing that is wiped keeps its entry, and what is drawn next is another.
		delete(s.keys, document)
		delete(s.began, document)
	}
	if key, ok := s.keys[document]; ok {
		s.write(key, e.encode())
	} else {
		s.saveFirst(document, e)
	}
	if s.tab.Set(s.tabKey(), e.encode()) != nil {
		_ = s.tab.Set(s.tabKey(), "") // a stale copy would hide the entry
	}
}

// saveFirst gives a document an entry of its own, unless one with the same file is there to be moved to the top.
func (s *Shelf) saveFirst(document int, e Entry) {
	saved := byFile(s.Entries())
	twin := saved[e.File]
	if twin != nil && !twin.Earlier() {
		s.write(twin.key, e.encode())
		s.Continue(document, e)
		return
	}
	previous := saved[s.began[document]]
	drawing := randomID()
	if previous != nil && previous.States > 0 {
		drawing = previous.drawing()
	}
	s.keys[document] = newKey(s.name, drawing)
	delete(s.began, document)
	if !s.write(s.keys[document], e.encode()) {
		return
	}
	if previous != nil && previous.managed() && !previous.Earlier() {
		// If there is no room to rename it, it is dropped like any earlier version for which there is none.
		s.remove(previous.key)
		_ = s.lasting.Set(previous.key+earlierSuffix, previous.encode())
	}
	s.prune()
}

// byFile returns, for each file, the entry that best stands for it: the newest that is not an earlier version.
func byFile(entries []Entry) map[string]*Entry {
	best := map[string]*Entry{}
	for i, e := range entries {
		if other := best[e.File]; !e.Damaged && (other == nil || other.Earlier() && !e.Earlier()) {
			best[e.File] = &entries[i]
		}
	}
	return best
}

// prune removes what a later entry makes needless: a copy of it, an empty canvas, and too many earlier versions.
func (s *Shelf) prune() {
	entries := s.Entries()
	best, earlier := byFile(entries), map[string]int{}
	for i, e := range entries {
		if !e.managed() {
			continue
		}
		isCopy, isOldBlank := best[e.File].key != e.key, e.States == 0 && i > 0
		needless := isCopy || isOldBlank
		if e.Earlier() && !needless {
			earlier[e.drawing()]++
			needless = earlier[e.drawing()] > MaxEarlier
		}
		if needless {
			s.remove(e.key)
		}
	}
}

// Refuse records why the latest version of a document cannot be saved. That is the Failure until the next Save.
func (s *Shelf) Refuse(err error) { s.refusal, s.Failure = err, err }

// Used reports whether anything has been saved since the shelf was opened.
func (s *Shelf) Used() bool { return !s.saved.IsZero() }

// Settings returns the saved settings.
func (s *Shelf) Settings() map[string]string {
	prefix, settings := version+s.name+settingsFolder, map[string]string{}
	for key, value := range s.lasting.List(prefix) {
		settings[strings.TrimPrefix(key, prefix)] = value
	}
	return settings
}

// SaveSetting stores one setting. The value "" removes it.
func (s *Shelf) SaveSetting(name, value string) { s.write(version+s.name+settingsFolder+name, value) }
