package store

import (
	"bytes"
	"maps"
	"slices"
	"strings"

	json "github.com/goccy/go-json"

	"nerode/engine/automaton"
)

// AnswersPrefix begins the names of the settings that hold a student's answers. The assignment's checksum follows,
// and then "-" and anything.
const AnswersPrefix = "work-"

// All returns the work on every shelf: the entries, the latest first, and then the answers to each assignment.
func (s *Store) All() []Entry {
	items := s.lasting.List(version)
	all := entriesIn(items)
	for _, key := range slices.Sorted(maps.Keys(items)) {
		_, folder, name := splitKey(key)
		if folder != settingsFolder || !strings.HasPrefix(name, AnswersPrefix) {
			continue
		}
		assignment := key[:strings.LastIndex(key, "-")+1]
		if len(all) == 0 || all[len(all)-1].key != assignment {
			all = append(all, Entry{Answers: true, key: assignment})
		}
	}
	return all
}

// Items are keys of the browser's storage, with their values.
type Items map[string]string

// Remove deletes entries, and returns what [Store.Restore] needs to bring them back.
func (s *Store) Remove(entries ...Entry) Items {
	items, removed := s.lasting.List(version), Items{}
	for _, e := range entries {
		if value, ok := items[e.key]; ok {
			removed[e.key] = value
		}
		if e.Answers {
			maps.Copy(removed, s.lasting.List(e.key))
		}
	}
	for key := range removed {
		s.remove(key)
	}
	s.retry()
	return removed
}

// A Restored says what became of the items that were given to [Store.Restore].
type Restored struct {
	// Added counts the entries that were not there before, as [Store.All] counts them.
	Added int
	// KeptAnswers says that some answers were left out, since the browser has other answers to the same problems.
	KeptAnswers bool
	// Failure is why some items could not be stored, or nil.
	Failure error
}

// Restore adds items to the store, each on its own shelf. It changes nothing that is there.
func (s *Store) Restore(items Items) (r Restored) {
	present, before := s.lasting.List(version), len(s.All())
	add := func(key, value string) {
		if err := s.lasting.Set(key, value); err != nil {
			r.Failure = err
		}
	}
	// A latest version is needed even where an earlier one has the same file.
	identity := func(e Entry) [3]any { return [3]any{e.Shelf(), e.File, e.Earlier()} }
	known := map[[3]any]bool{}
	for _, e := range entriesIn(present) {
		known[identity(e)] = true
	}
	for _, e := range entriesIn(items) { // the latest first, in case not all fit
		switch {
		case known[identity(e)]:
		case present[e.key] == "":
			add(e.key, items[e.key])
		default: // It has been edited since, here or there.
			add(newKey(e.Shelf(), randomID()), items[e.key])
		}
	}
	for key, value := range items {
		switch _, folder, name := splitKey(key); {
		case folder != settingsFolder:
		case present[key] == "":
			add(key, value)
		case present[key] != value && strings.HasPrefix(name, AnswersPrefix):
			r.KeptAnswers = true
		}
	}
	r.Added = len(s.All()) - before
	return r
}

// A backup is the file that "Download all" gives.
type backup struct {
	Version int   `json:"nerodeBackup"`
	Items   Items `json:"items"`
}

// Backup returns a file with all the saved work and settings, and the work that there was no room to save.
func (s *Store) Backup() ([]byte, error) {
	items := s.lasting.List(version)
	maps.Copy(items, s.unsaved)
	return json.Marshal(backup{1, items})
}

// IsBackup reports whether a file is meant as a backup, of any version and however damaged.
func IsBackup(file []byte) bool {
	rest, ok := bytes.CutPrefix(bytes.TrimLeft(file, byteOrderMark+space), []byte("{"))
	return ok && bytes.HasPrefix(bytes.TrimLeft(rest, space), []byte(`"nerodeBackup"`))
}

const (
	byteOrderMark = "\ufeff"
	space         = " \t\r\n"
)

// ReadBackup returns what a backup holds.
func ReadBackup(file []byte) (Items, error) {
	var b backup
	err := json.Unmarshal(bytes.TrimPrefix(file, []byte(byteOrderMark)), &b)
	switch {
	case b.Version > 1:
		return nil, automaton.Errorf(automaton.Unsupported, "This saved work comes from a newer Nerode than this one.")
	case err != nil || b.Version != 1 || b.Items == nil:
		return nil, automaton.Errorf(automaton.Syntax, "This download of saved work was cut short or changed.")
	}
	return b.Items, nil
}
