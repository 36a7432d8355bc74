package words

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
)

// An expectation is the verdict that the user says a word should have.
type expectation int8

const (
	unstated expectation = iota
	acceptance
	rejection
)

// A line is one line of the list, tried on the automaton. A blank one has no word and no error.
type line struct {
	word     automaton.Word
	err      error
	foreign  string // a symbol of the word that the alphabet lacks
	accepted bool
	expected expectation
}

func (l *line) surprising() bool {
	return l.word != nil && l.expected != unstated && l.accepted != (l.expected == acceptance)
}

type list struct {
	automaton *automaton.Automaton
	text      string
}

var tryList = job.Define("words.list", func(in list, m automaton.Monitor) ([]line, error) {
	symbols := in.automaton.Symbols()
	lines := make([]line, strings.Count(in.text, "\n")+1)
	for i, text := range strings.Split(in.text, "\n") {
		if err := m.Report("Trying words", i, len(lines)); err != nil {
			return nil, err
		}
		l := parse(strings.TrimSuffix(text, "\r"), symbols)
		if l.word != nil {
			var err error
			if l.accepted, err = language.Accepts(in.automaton, l.word, m); err != nil {
				return nil, err
			}
		}
		lines[i] = l
	}
	return lines, nil
})

// parse reads a word, and the verdict after it if there is one. A line that is
// wholly a word over the alphabet is that, even if it ends in "yes" or "+".
func parse(text string, symbols []string) line {
	l := parseWord(text, symbols)
	if strings.TrimSpace(text) == "" && len(l.word) == 0 {
		return line{}
	}
	if rest, expected := cutVerdict(text); expected != unstated && l.foreign != "" {
		l = parseWord(rest, symbols)
		l.expected = expected
	}
	return l
}

func parseWord(text string, symbols []string) (l line) {
	l.word, l.err = automaton.ParseWord(text, symbols)
	l.foreign, _ = l.word.Foreign(symbols)
	return l
}

func cutVerdict(text string) (rest string, expected expectation) {
	separates := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",;:=>→", r) }
	text = strings.TrimSpace(text)
	i := strings.LastIndexFunc(text, separates)
	if i < 0 {
		return text, unstated
	}
	_, width := utf8.DecodeRuneInString(text[i:])
	switch strings.ToLower(text[i+width:]) {
	case "accept", "accepts", "accepted", "yes", "true", "✓", "✔", "+":
		expected = acceptance
	case "reject", "rejects", "rejected", "no", "false", "✗", "✘", "-":
		expected = rejection
	}
	return strings.TrimRightFunc(strings.Replace(text[:i+width], "->", " ", 1), separates), expected
}
