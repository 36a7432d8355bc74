package typed

import (
	"strings"

	"nerode/engine/format/internal/label"
)

// appendSentences gives each sentence of l a line of its own, so that a reader which takes one cannot hide the others.
func (r *reader) appendSentences(lines []*line, l *line) []*line {
	ends := sentenceEnds(l)
	if ends == nil {
		return append(lines, l)
	}
	first, begin, from, joined := len(lines), 0, 0, false
	for _, end := range append(ends, len(l.text)) {
		r.Tick()
		text := strings.Trim(l.text[from:end], " ;/•")
		// After the moves of several states, a last "On b stay." may be about them all.
		mayBeOfAll := end == len(l.text) && len(lines) > first+1 && !joined && !strings.Contains(text, " to ")
		if len(lines) > first && !mayBeOfAll && r.lacksSource(text) {
			joined = true
			text, from, lines = strings.Trim(l.text[begin:end], " ;/•"), begin, lines[:len(lines)-1]
		}
		if firstWord(text) != "" {
			lines, begin = append(lines, &line{raw: text, plain: text, text: text, at: l.at + min(from, len(l.raw)-1),
				afterGap: l.afterGap && len(lines) == first, goesOn: len(lines) > first}), from
		}
		from = end
	}
	return lines
}

// lacksSource reports whether a move has the source of the sentence before. "Then on b stay." has its target.
func (r *reader) lacksSource(text string) bool {
	const source = "…"
	tokens := r.tokenize(text)
	moves := append(r.formulas(tokens, source), sentences(tokens, source)...)
	_, isFact := keyedFact(text)
	return len(moves) > 0 && moves[0].from == source && !isFact && !strings.EqualFold(firstWord(text), "then")
}

// sentenceEnds returns where a line could be cut, unless it is a comment or a row.
func sentenceEnds(l *line) (ends []int) {
	if l.use != unread || l.tabular || !strings.ContainsAny(l.text, ".?!;/•") || strings.ContainsAny(l.text, "|\t") {
		return nil
	}
	// Semicolons and slashes also part cells and outputs, so they count only after a fact such as "start q0".
	hasFact := isRole(firstWord(l.text)) && strings.Count(l.text, " ") > 2*strings.Count(l.text, ";")
	uncommented, _ := cutComment(l.text)
	for i, c := range label.Outside(uncommented) {
		begins := func(sign string) bool { return strings.HasPrefix(l.text[i:], sign) }
		if c == ',' && !begins(", ") && !strings.ContainsAny(l.text[:i], " :") || begins("  ") && ends == nil {
			return nil // a row that ends in a remark
		}
		isStop := i > 0 && strings.ContainsRune(".?!", c) && l.text[i-1] != ' ' && l.text[max(0, i-2)] != '.' // "e.g."
		if isStop && begins(string(c)+" ") || begins(" • ") || hasFact && (begins("; ") || begins(" / ")) {
			ends = append(ends, i+1)
		}
	}
	return ends
}
