package marking

import (
	"slices"
	"strings"
	"unicode"
)

// An Owner is who a file is from, as far as its path says.
type Owner struct {
	Name string
	// Moodle is the student's participant number in one Moodle assignment, and Canvas their user id there.
	Moodle, Canvas string
	Late           bool
	// fromSystem says that Moodle or Canvas named the file, so that the student could not choose the name.
	fromSystem bool
}

// systemOwner recognises the names that Moodle and Canvas give. It also returns the part of the path
// that the student chose.
func systemOwner(path []string) (owner Owner, chosen []string, ok bool) {
	for i, name := range path {
		for _, recognise := range []func(string) (Owner, string, bool){moodleOwner, canvasOwner} {
			if owner, rest, ok := recognise(name); ok {
				owner.fromSystem = true
				return owner, append([]string{rest}, path[i+1:]...), true
			}
		}
	}
	return Owner{}, path, false
}

// moodleOwner reads a folder such as "Ada Lovelace_4711_assignsubmission_file", or a file that begins so.
func moodleOwner(name string) (owner Owner, rest string, ok bool) {
	before, after, ok := strings.Cut(name, "_assignsubmission_")
	_, rest, _ = strings.Cut(after, "_") // after the kind of submission, such as "file"
	owner.Name = before
	if i := strings.LastIndexByte(before, '_'); i > 0 && isNumber(before[i+1:]) {
		owner.Name, owner.Moodle = before[:i], before[i+1:]
	}
	return owner, rest, ok
}

// canvasOwner reads a file such as "lovelaceada_LATE_4711_90210_p1.jff": the name in small letters, the mark of
// lateness, the user's id, the file's id, and the student's name for it. Typed text ends in "_4711_text.html".
// Under anonymous grading it begins "anon_Xy3Z9_90210_".
func canvasOwner(name string) (owner Owner, rest string, ok bool) {
	const shortestFileID = 3
	fields := strings.Split(name, "_")
	for i := 1; i+1 < len(fields); i++ {
		who, id, next := fields[:i], fields[i], fields[i+1]
		isUpload := isNumber(next) && len(next) >= shortestFileID && i+2 < len(fields)
		if !isUpload && next != "text.html" && next != "link.html" {
			continue
		}
		late := slices.Contains(who, "LATE")
		text := strings.Join(slices.DeleteFunc(slices.Clone(who), func(f string) bool { return f == "LATE" }), "_")
		switch rest := strings.Join(fields[i+2:], "_"); {
		case text == "anon":
			return Owner{Name: "anon_" + id, Late: late}, rest, true
		case isNumber(id) && text == strings.ToLower(text) && !strings.ContainsAny(text, " -."):
			return Owner{Name: text, Canvas: id, Late: late}, rest, true
		}
	}
	return Owner{}, "", false
}

func isNumber(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}

// sharedFolders returns how many folders at the beginning are the same in every path.
func sharedFolders(class []Submission) int {
	var shared []string
	for i, s := range class {
		path := s.path()
		folders := path[:len(path)-1]
		if i == 0 {
			shared = folders
		}
		n := 0
		for n < min(len(shared), len(folders)) && shared[n] == folders[n] {
			n++
		}
		shared = shared[:n]
	}
	return len(shared)
}

// looseOwner takes the first name in a path that is more than a problem's or the assignment's: ada in "ada/p1.jff",
// "p1/ada.jff" and "hw3_ada_p1.jff". The folders that every path shares are tried last, from the inside.
func looseOwner(names []name, shared int) Owner {
	outer := slices.Clone(names[:shared])
	slices.Reverse(outer)
	for _, n := range slices.Concat(names[shared:], outer) {
		if text := n.unused(); text != "" {
			return Owner{Name: text}
		}
	}
	return Owner{}
}

func isSeparator(r rune) bool {
	return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r)
}
