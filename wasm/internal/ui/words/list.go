package words

import (
	"slices"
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
	typed    string // without the verdict
	word     automaton.Word
	err      error
	foreign  string // a symbol of the word that the alphabet lacks
	accepted bool
	expected expectation
	// outputs are what a machine gives for the word, and isStuck says that they end at a missing move.
	outputs []string
	isStuck bool
}

func (l *line) unexpected() bool {
	return l.word != nil && l.expected != unstated && l.accepted != (l.expected == acceptance)
}

// Past these sizes the browser takes longer than a frame to lay out the field after each key.
const (
	maxLines = 2000
	maxBytes = 100_000
)

// checkSize refuses a text that is too long for the field.
func checkSize(text string) error {
	if len(text) <= maxBytes && strings.Count(strings.TrimSuffix(text, "\n"), "\n") < maxLines {
		return nil
	}
	return automaton.Errorf(automaton.Limit,
		"A list can have %s lines and %s bytes. For more, call accepts from a script.",
		automaton.Thousands(maxLines), automaton.Thousands(maxBytes))
}

// A list is the text, and what to try it on: the minimal DFA, which takes no
// time to consult, or the automaton itself if there is none or it is a machine.
type list struct {
	text      string
	analysis  *language.Analysis
	automaton *automaton.Automaton
}

func (in list) symbols() []string {
	if in.analysis != nil {
		return in.analysis.Symbols
	}
	return in.automaton.Symbols()
}

// try reads one line of the list and tries its word.
func (in list) try(text string, symbols []string, m automaton.Monitor) (l line, err error) {
	isMachine := in.automaton != nil && in.automaton.IsMachine()
	if l = parse(text, symbols); isMachine && l.expected != unstated {
		l = parseWord(text, symbols) // a machine gives no verdict that could be expected
	}
	switch {
	case l.word == nil:
	case isMachine:
		err = l.feed(in.automaton, m)
	case in.analysis != nil:
		l.accepted = in.analysis.Accepts(l.word)
	default:
		l.accepted, err = language.Accepts(in.automaton, l.word, m)
	}
	return l, err
}

var tryList = job.Define("words.list", func(in list, m automaton.Monitor) ([]line, error) {
	if err := checkSize(in.text); err != nil || in.text == "" {
		return nil, err
	}
	symbols, texts := in.symbols(), strings.Split(in.text, "\n")
	lines := make([]line, len(texts))
	for i, text := range texts {
		err := m.Report("Trying words", i, len(lines))
		if err == nil {
			lines[i], err = in.try(strings.TrimSuffix(text, "\r"), symbols, m)
		}
		if err != nil {
			return nil, err
		}
	}
	return lines, nil
})

// parse reads a word, and the verdict after it if there is one. Where "+" or
// "yes" is a symbol, or so is the space before it, it is part of the word.
func parse(text string, symbols []string) line {
	rest, verdict := cutVerdict(text)
	expected := expectationOf(verdict)
	if expected != unstated && !slices.Contains(symbols, verdict) && !isWord(text, symbols) {
		l := parseWord(rest, symbols)
		l.expected = expected
		return l
	}
	l := parseWord(text, symbols)
	if strings.TrimSpace(text) == "" && len(l.word) == 0 {
		return line{}
	}
	return l
}

// isWord reports whether symbols make up all of text, with nothing between them.
func isWord(text string, symbols []string) bool {
	word, _ := automaton.SplitWord(text, symbols)
	_, foreign := word.Foreign(symbols)
	return !foreign
}

func parseWord(text string, symbols []string) (l line) {
	l.typed = text
	l.word, l.err = automaton.ParseWord(text, symbols)
	l.foreign, _ = l.word.Foreign(symbols)
	return l
}

// cutVerdict splits a line at its last separator.
func cutVerdict(text string) (rest, verdict string) {
	separates := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",;:=>→", r) }
	text = strings.TrimRightFunc(text, unicode.IsSpace)
	i := strings.LastIndexFunc(text, separates)
	if i < 0 {
		return text, ""
	}
	_, width := utf8.DecodeRuneInString(text[i:])
	return strings.TrimRightFunc(strings.Replace(text[:i+width], "->", " ", 1), separates), text[i+width:]
}

func expectationOf(verdict string) expectation {
	switch strings.ToLower(verdict) {
	case "accept", "accepts", "accepted", "yes", "true", "✓", "✔", "+":
		return acceptance
	case "reject", "rejects", "rejected", "no", "false", "✗", "✘", "-":
		return rejection
	}
	return unstated
}
