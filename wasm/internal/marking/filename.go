package marking

import (
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"nerode/wasm/internal/assignment"
)

// A name is the name of a file or folder, split into runs of letters and runs of digits.
type name []word

type word struct {
	// gap is the spaces and punctuation before the word. It is empty inside "hw3p2".
	gap, text string
	// used says that the word tells of the assignment or the problem, and so not of the student.
	used bool
}

var (
	// problemWords come before the number of a problem.
	problemWords = strings.Fields(`p pr prob problem q question ex exercise task part no nr
		aufgabe aufg ejercicio exercice esercizio problema questão opgave uppgift zadanie задача`)
	// otherWords say nothing of the student or the problem, and nor does a number after them.
	otherWords = strings.Fields(`hw homework assignment week lab sheet ps pset blatt
		submission submissions answer answers solution solutions copy version`)
)

// splitPath splits each name of a path, without the extensions of the file and of zips.
func splitPath(parts []string) []name {
	names := make([]name, len(parts))
	for i, part := range parts {
		if i == len(parts)-1 || IsZipName(part) {
			part = strings.TrimSuffix(part, path.Ext(part))
		}
		n := splitName(part)
		for k, w := range n {
			isRepeat := strings.HasSuffix(w.gap, "(") && n.number(k) > 0 // a browser's "p1 (2).jff"
			isOther := slices.Contains(otherWords, strings.ToLower(w.text))
			n[k].used = n[k].used || isRepeat || isOther
			if isOther && n.number(k+1) > 0 {
				n[k+1].used = true
			}
		}
		names[i] = n
	}
	return names
}

func splitName(text string) name {
	var n name
	for text = norm.NFC.String(text); ; {
		rest := strings.TrimLeftFunc(text, isSeparator)
		if rest == "" {
			return n
		}
		isDigits := isNumber(rest[:1])
		after := strings.TrimLeftFunc(rest, func(r rune) bool {
			return !isSeparator(r) && isDigits == (r <= unicode.MaxASCII && unicode.IsDigit(r))
		})
		n, text = append(n, word{gap: text[:len(text)-len(rest)], text: rest[:len(rest)-len(after)]}), after
	}
}

// number returns word k if it has one or two digits, as a problem's number does and a student's id does not, or else 0.
func (n name) number(k int) int {
	if k >= len(n) || len(n[k].text) > 2 {
		return 0
	}
	number, _ := strconv.Atoi(n[k].text)
	return number
}

// unused returns what is left for the name of a student.
func (n name) unused() string {
	var b strings.Builder
	for _, w := range n {
		if !w.used {
			b.WriteString(w.gap + w.text)
		}
	}
	return strings.TrimLeftFunc(b.String(), isSeparator)
}

// A clue is a run of words that names a problem, counted from 1.
type clue struct {
	problem int
	words   name
}

// findProblem returns the problem, counted from 0, that a path names. It marks the words that say so as used.
func findProblem(a *assignment.Assignment, names []name) (int, error) {
	clues := findClues(a, names)
	problem, err := agreed(clues, len(a.Problems))
	if len(a.Problems) == 1 {
		return 0, nil
	}
	return problem, err
}

// findClues looks for "p2" and then for a title, each in the file's name first and then in its folders.
// A lone number is a weaker clue. It counts in a file's name, or as the whole name of a folder.
func findClues(a *assignment.Assignment, names []name) []clue {
	file := names[len(names)-1]
	lone := slices.DeleteFunc(file.loneNumbers(), func(c clue) bool {
		return c.problem > len(a.Problems) || len(a.Problems) == 1
	})
	for _, find := range []func(name) []clue{name.numberedProblems, func(n name) []clue { return n.titles(a) }} {
		if clues := find(file); clues != nil {
			return clues
		}
		for _, folder := range slices.Backward(names[:len(names)-1]) {
			if clues := find(folder); clues != nil {
				return append(clues, lone...) // "Exercise 2/1.jff" is in doubt
			}
		}
	}
	for _, folder := range slices.Backward(names[:len(names)-1]) {
		if len(lone) == 0 && len(folder) == 1 && len(a.Problems) > 1 {
			lone = folder.loneNumbers()
		}
	}
	return lone
}

// agreed returns the one problem that the clues name.
func agreed(clues []clue, problems int) (int, error) {
	if len(clues) == 0 {
		return 0, invalid("Its name does not say which problem it answers, as “p2.jff” would.")
	}
	for _, c := range clues {
		for k := range c.words {
			c.words[k].used = true
		}
	}
	first := clues[0].problem
	for _, c := range clues {
		if c.problem != first {
			return 0, invalid("Its name could mean problem %d or problem %d.", first, c.problem)
		}
	}
	if first > problems {
		return 0, invalid("Its name says problem %d, and there is no such problem.", first)
	}
	return first - 1, nil
}

// numberedProblems finds "p2" and "Exercise 2". In "Exercise 1.2" either number may be the problem's.
func (n name) numberedProblems() (clues []clue) {
	for k, w := range n {
		if number := n.number(k + 1); number > 0 && slices.Contains(problemWords, strings.ToLower(w.text)) {
			clues = append(clues, clue{number, n[k : k+2]})
			if second := n.number(k + 2); second > 0 && !n[k+2].used {
				clues = append(clues, clue{second, n[k+2 : k+3]})
			}
		}
	}
	return clues
}

// titles finds the longest titles of exercises, so that "ends in a b" is not also "ends in a".
func (n name) titles(a *assignment.Assignment) (clues []clue) {
	same := func(v, w word) bool { return strings.EqualFold(v.text, w.text) }
	longest := 1
	for i, p := range a.Problems {
		for _, e := range p.Pool {
			title := splitName(e.Title)
			for k := 0; len(title) >= longest && k+len(title) <= len(n); k++ {
				if words := n[k : k+len(title)]; slices.EqualFunc(words, title, same) {
					if len(title) > longest {
						clues, longest = nil, len(title)
					}
					clues = append(clues, clue{i + 1, words})
				}
			}
		}
	}
	return clues
}

// loneNumbers finds the 2 in "2.jff" and "ada-2.jff", but not in "ada2.jff".
func (n name) loneNumbers() (clues []clue) {
	for k, w := range n {
		if n.number(k) > 0 && !w.used && (k == 0 || w.gap != "") {
			clues = append(clues, clue{n.number(k), n[k : k+1]})
		}
	}
	return clues
}

// withoutResubmission marks the "-1" that Canvas adds when a student uploads "p2.jff" a second time.
func (n name) withoutResubmission() {
	if last := len(n) - 1; n.number(max(last, 0)) > 0 && n[last].gap == "-" && n[:last].numberedProblems() != nil {
		n[last].used = true
	}
}
