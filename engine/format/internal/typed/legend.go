package typed

import (
	"slices"
	"strings"

	"nerode/engine/format/internal/draft"
)

// applyLegend gives the signs on a table's rows the meanings that the text states, as in "* marks the start".
func (b *builder) applyLegend() {
	legend := map[string]marks{}
	for _, l := range b.around {
		if b.Tick(); b.grid != nil && l.use != moving {
			readLegend(strings.Trim(l.plain, "()."), legend)
		}
	}
	for q, s := range b.states {
		var usual, stated marks
		for sign, role := range legend {
			if strings.Contains(b.grid.body[q].cells[0], sign) {
				usual, stated = usual|usualMarks(sign), stated|role
			}
		}
		if b.states[q].marks = s.marks&^usual | stated; usual&^doubtful != stated {
			b.states[q].marks |= doubtful
		}
	}
}

// readLegend reads each clause that has a sign beside a word such as "marks", and one role, and no state.
func readLegend(text string, legend map[string]marks) {
	const verbs = "= is marks means denotes indicates"
	isName := func(word string) bool { return isStateLike(word) && word != "a" && word != "A" }
	for from, to := range clauses(text) {
		s, _ := phraseSense(text[from:to])
		role, words := marksIf(s&startWord != 0, s&acceptWord != 0), strings.Fields(": "+text[from:to]+" :")
		i := slices.IndexFunc(words, func(word string) bool { return usualMarks(word) != 0 })
		if i < 0 || role != start && role != accepting || s&negation != 0 || slices.Contains(words, "also") {
			continue
		}
		isCued := draft.Among(words[i-1], "with by and") || draft.Among(words[i+1], verbs)
		if isCued && !slices.ContainsFunc(wordsOf(text[from:to]), isName) {
			legend[words[i]] = role
		}
	}
}

// usualMarks returns what a sign means where no legend explains it, or 0 if text is no sign.
func usualMarks(text string) marks {
	if draft.Among(text, "+ #") {
		return accepting | doubtful
	}
	name, m := unmark(text)
	return m * marks(one(name == ""))
}
