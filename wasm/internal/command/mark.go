package command

import (
	"cmp"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/wasm/internal/assignment"
	"nerode/wasm/internal/marking"
	"nerode/wasm/internal/zip"
)

// These stop a search that a link leads in circles, or that was begun in the wrong folder.
const (
	maxDepth = 16
	maxFiles = 20_000
)

// parseAssignment reads an assignment, or an exercise as an assignment of one problem.
func (r *run) parseAssignment(data []byte) (*assignment.Assignment, error) {
	switch {
	case assignment.Is(data):
		return assignment.Parse(data, r.monitor)
	case !exercise.Is(data):
		return nil, usage("This is neither an assignment nor an exercise.")
	}
	e, err := exercise.Parse(data)
	if err != nil {
		return nil, err
	}
	return assignment.Of(e), nil
}

func (r *run) mark() (string, error) {
	data, err := r.load(r.operands[0])
	if err != nil {
		return "", err
	}
	a, err := r.parseAssignment(data)
	if err != nil {
		return "", aboutFile(r.operands[0], err)
	}
	search := search{run: r}
	for _, path := range r.operands[1:] {
		if err := search.add(path, 0); err != nil {
			return "", aboutFile(path, err)
		}
	}
	to, mark := r.values["to"], marking.MarkClass
	if to == "gradescope" {
		mark = marking.MarkStudent
	}
	book, err := mark(a, search.found, r.monitor)
	if err != nil {
		return "", aboutFile(r.operands[0], err)
	}
	r.summarize(book)
	switch to {
	case "gradescope":
		return string(book.Gradescope(r.epsilon())), nil
	case "canvas":
		return book.CanvasCSV(), nil
	case "moodle":
		if !book.FromMoodle() {
			return "", usage(
				"--to moodle needs the files under the names that Moodle’s “Download all submissions” gives.")
		}
		return book.MoodleCSV(r.epsilon()), nil
	}
	return book.CSV(), nil
}

// summarize tells the teacher what to look at.
func (r *run) summarize(book *marking.Gradebook) {
	toReview := 0
	for _, s := range book.Students {
		if s.NeedsReview() {
			toReview++
		}
		for _, doubt := range s.Doubts() {
			r.note("%s: %s", cmp.Or(s.Label(), "Note"), doubt)
		}
	}
	for _, u := range book.Unmatched {
		r.note("Not matched: %s: %s", u.File, u.Reason)
	}
	r.note("Students: %d. With a note: %d. Files not matched: %d.", len(book.Students), toReview, len(book.Unmatched))
}

// A search collects the files to mark.
type search struct {
	*run
	found []marking.Submission
	seen  int
}

// add takes a file, or all that is in a folder. What cannot be read inside a folder is listed with the marks,
// but a path that the teacher typed must be there.
func (s *search) add(path string, depth int) error {
	s.seen++
	if err := cmp.Or(automaton.CheckLimit("files", s.seen, maxFiles),
		automaton.CheckLimit("levels of folders", depth, maxDepth)); err != nil {
		return err
	}
	name, size := strings.ReplaceAll(path, `\`, "/"), 0
	err := s.monitor(automaton.Progress{Stage: "Reading", Done: s.seen})
	if path != standardStream {
		size, err = s.Size(path)
	}
	if err != nil && depth == 0 {
		return err
	}
	if err == nil && size < 0 {
		return s.addFolder(path, depth)
	}
	var data []byte
	if err = cmp.Or(err, marking.CheckSize(name, size)); err == nil {
		data, err = s.Read(path)
	}
	if path == standardStream && zip.Is(data) {
		name += ".zip"
	}
	if err != nil {
		s.found = append(s.found, marking.Refused(name, err))
	} else {
		s.found = append(s.found, marking.Submissions(name, data)...)
	}
	return nil
}

func (s *search) addFolder(path string, depth int) error {
	names, err := s.List(path)
	for _, name := range names {
		if err == nil && !marking.IsSystemFile(name) {
			err = s.add(strings.TrimSuffix(path, "/")+"/"+name, depth+1)
		}
	}
	return err
}
