package marking

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"time"

	"nerode/engine/automaton"
	"nerode/wasm/internal/zip"
)

const (
	// MaxFileBytes bounds one answer. A drawing takes a few kilobytes, and a project with its history a few hundred.
	MaxFileBytes = 4 << 20

	// MaxZipBytes bounds a class's zip, which is held in memory whole.
	MaxZipBytes = 256 << 20

	// maxClassFiles bounds a class's zip, and maxStudentFiles a zip that one student handed in.
	maxClassFiles, maxStudentFiles = 10_000, 100

	// timeLimit bounds the time for one submission. A drawing takes a millisecond.
	timeLimit = 10 * time.Second
)

// A Submission is a file that was handed in, or the reason that it cannot be had.
type Submission struct {
	name string
	// archive is the name of the zip that the teacher gave, if the file is in one.
	archive string
	data    []byte
	packed  *zip.Entry // instead of data
	err     error
}

// Refused returns a submission that could not even be loaded.
func Refused(name string, err error) Submission { return Submission{name: name, err: err} }

// CheckSize returns an error if a file is too large to be worth loading.
func CheckSize(name string, size int) error {
	limit := MaxFileBytes
	if IsZipName(name) {
		limit = MaxZipBytes
	}
	return automaton.CheckLimit("bytes in this file", size, limit)
}

// IsZipName reports whether a file is a zip. Going by the name keeps out documents that are zips inside, such as .docx.
func IsZipName(name string) bool { return strings.EqualFold(path.Ext(name), ".zip") }

// Submissions returns a file as one submission, or a zip as many. It unpacks nothing, and so is quick.
func Submissions(name string, data []byte) []Submission {
	if !IsZipName(name) || !zip.Is(data) {
		return []Submission{{name: name, data: data, err: CheckSize("", len(data))}}
	}
	files := list(name, "", data, maxClassFiles)
	for i := range files {
		files[i].archive = name
	}
	return files
}

func list(name, prefix string, archive []byte, limit int) []Submission {
	entries, err := zip.List(archive, limit)
	var files []Submission
	for _, e := range entries {
		if IsSystemFile(e.Name) {
			continue
		}
		if err := CheckSize("", e.PackedSize()); err != nil {
			files = append(files, Refused(prefix+e.Name, err))
		} else {
			files = append(files, Submission{name: prefix + e.Name, packed: &e})
		}
	}
	if len(files) == 0 {
		return []Submission{Refused(name, cmp.Or(err, invalid("The zip holds no files.")))}
	}
	return files
}

var systemNames = []string{"__macosx", ".ds_store", ".git", "thumbs.db", "desktop.ini"}

// IsSystemFile reports whether an operating system or a tool, not a student, put the file there.
func IsSystemFile(name string) bool {
	return slices.ContainsFunc(strings.Split(strings.ToLower(name), "/"), func(part string) bool {
		return slices.Contains(systemNames, part) || strings.HasPrefix(part, "._")
	})
}

// walk unpacks each submission and visits it, with a monitor that keeps the time limit. It fails only if m stops it.
func walk(class []Submission, stage string, m automaton.Monitor, visit func(Submission, automaton.Monitor)) error {
	for i, s := range class {
		var stopped error
		deadline := time.Now().Add(timeLimit)
		watch := func(automaton.Progress) error {
			stopped = cmp.Or(stopped, m.Report(stage, i, len(class)))
			if stopped == nil && time.Now().After(deadline) {
				return automaton.Errorf(automaton.Limit, "This file took more than %.0f seconds to grade.",
					timeLimit.Seconds())
			}
			return stopped
		}
		// A student's own zip is opened, but none inside that, which stops a zip that contains itself.
		if s = s.unpacked(watch); s.err == nil && IsZipName(s.name) {
			for _, inner := range list(s.name, s.name+"/", s.data, maxStudentFiles) {
				inner.archive = s.archive
				visit(inner.unpacked(watch), watch)
			}
		} else {
			visit(s, watch)
		}
		if stopped != nil {
			return stopped
		}
	}
	return nil
}

func (s Submission) unpacked(m automaton.Monitor) Submission {
	if s.err = cmp.Or(m.Report("Unpacking", 0, 0), s.err); s.err == nil && s.packed != nil {
		s.data, s.err = s.packed.Unpack(MaxFileBytes, m)
	}
	return s
}

// path returns the names of the zip, the folders and the file. There is always at least one.
func (s Submission) path() []string {
	if s.archive == "" {
		return strings.Split(s.name, "/")
	}
	return strings.Split(s.archive+"/"+s.name, "/")
}
