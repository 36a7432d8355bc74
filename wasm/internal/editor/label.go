package editor

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
)

// A Reading is a way to understand characters typed together, such as ab.
type Reading int

// The readings.
const (
	Guess     Reading = iota // whichever suits the alphabet
	OneSymbol                // the symbol ab
	Choices                  // a or b
	Sequence                 // a and then b, through a new state
	MealyMove                // in a/b, the input a with the output b
)

// A Label is what was understood of the text typed on an arrow.
type Label struct {
	// Words has a word for each choice. All but sequences have one symbol,
	// which may be [automaton.Epsilon].
	Words []automaton.Word
	// Doubtful is the first part that could be read another way, or "".
	Doubtful string
	// Reading is how the doubtful parts were read.
	Reading Reading
}

// ParseLabel reads a label as people type it: choices between commas, bars or
// spaces, ranges such as a-z, Σ for the whole alphabet, and ε, eps, λ or nothing
// for the empty word. What is in quotation marks or after a backslash stands for itself.
func ParseLabel(text string, alphabet []string, reading Reading) Label {
	p := labelParser{alphabet: alphabet, known: make(map[string]string, len(alphabet)), seen: map[string]bool{}}
	for _, s := range alphabet {
		p.known[norm.NFC.String(s)] = s
	}
	p.Reading = reading
	for _, t := range joinRanges(tokenize(norm.NFC.String(text))) {
		p.read(t)
	}
	if len(p.Words) == 0 {
		p.add(automaton.Epsilon)
	}
	return p.Label
}

// ParseSymbols reads a list of symbols as [ParseLabel] does, with ab as one symbol.
func ParseSymbols(text string, alphabet []string) []string {
	return slices.Concat(ParseLabel(text, alphabet, OneSymbol).Words...)
}

// FormatSymbols writes symbols so that [ParseSymbols] reads them back. Sign is ε, λ or Λ.
func FormatSymbols(symbols []string, sign string) string {
	parts := make([]string, len(symbols))
	for i, s := range symbols {
		switch {
		case s == automaton.Epsilon:
			parts[i] = sign
		case isPlain(s):
			parts[i] = s
		default:
			parts[i] = quote(s)
		}
	}
	return strings.Join(parts, ", ")
}

func quote(s string) string { return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(s) + `"` }

// isPlain reports whether a symbol needs no quotation marks, whatever stands beside it.
func isPlain(s string) bool {
	hasSyntax := strings.ContainsAny(s, `,|"'“‘\{}[](`)
	isKeyword := s == "or" || isAlphabetSign(s) || isEllipsis(s)
	return !hasSyntax && !isKeyword && slices.Equal(ParseSymbols(s, nil), []string{s})
}

type labelParser struct {
	Label
	alphabet []string
	known    map[string]string // the alphabet, by composed spelling
	seen     map[string]bool   // the words so far
}

func (p *labelParser) read(t token) {
	_, known := p.known[t.text]
	switch letters := characters(t.text); {
	case t.literal:
		p.add(t.text)
	case isEmptyWord(t.text):
		p.add(automaton.Epsilon)
	case isAlphabetSign(t.text) && !known && len(p.alphabet) > 0:
		p.addEach(p.alphabet)
	case known || len(letters) == 1:
		p.add(t.text)
	case expandRanges(t.text) != nil:
		p.addEach(expandRanges(t.text))
	default:
		p.readTogether(t.text, letters)
	}
}

// readTogether reads several characters with nothing between them.
func (p *labelParser) readTogether(text string, letters []string) {
	if p.Doubtful == "" {
		p.Doubtful = text
	}
	if p.Reading == Guess {
		p.Reading = p.guess(letters)
	}
	switch p.Reading {
	case Choices:
		if choices := joined(letters); choices != nil {
			letters = choices
		}
		p.addEach(letters)
	case Sequence:
		p.add(letters...)
	default:
		p.add(text)
	}
}

// guess takes the text for one new symbol, unless each of its characters is a symbol already.
func (p *labelParser) guess(letters []string) Reading {
	switch {
	case slices.Contains(letters, ","): // a pair such as (0,1), which a binary adder reads
		return OneSymbol
	case joined(letters) != nil:
		return Choices
	case slices.ContainsFunc(letters, func(s string) bool { return p.known[s] == "" }):
		return OneSymbol
	case len(slices.Compact(slices.Sorted(slices.Values(letters)))) < len(letters):
		return Sequence // nobody lists a choice twice
	}
	return Choices
}

func (p *labelParser) addEach(symbols []string) {
	for _, s := range symbols {
		p.add(s)
	}
}

func (p *labelParser) add(symbols ...string) {
	word := slices.Clone(symbols)
	for i, s := range word {
		if declared, ok := p.known[s]; ok {
			word[i] = declared
		}
	}
	if key := strings.Join(word, "\x00"); !p.seen[key] {
		p.seen[key] = true
		p.Words = append(p.Words, word)
	}
}

// isEmptyWord reports whether text is a sign for the empty word, perhaps as LaTeX has it: $\epsilon$.
func isEmptyWord(text string) bool {
	bare := strings.Trim(text, "$")
	return bare != "" && automaton.IsEpsilon(bare)
}

func isAlphabetSign(text string) bool { return text == "Σ" || text == `\Sigma` }

// joined returns the characters that signs join in a+b, a/b or (a|b), and nil for any other text.
func joined(letters []string) (choices []string) {
	if n := len(letters); n > 2 && letters[0] == "(" && letters[n-1] == ")" {
		letters = letters[1 : n-1]
	}
	if len(letters) < 3 || len(letters)%2 == 0 {
		return nil
	}
	for i, s := range letters {
		if isSign := strings.Contains("+/;∪|,", s); isSign != (i%2 == 1) {
			return nil
		} else if !isSign {
			choices = append(choices, s)
		}
	}
	return choices
}

// characters splits text into what a reader sees as characters: accents, skin
// tones and joined emoji stay with their base.
func characters(text string) []string {
	const joiner = '\u200d'
	var all []string
	start, previous := 0, joiner
	for i, r := range text {
		attached := previous == joiner || r == joiner || unicode.IsMark(r) || '\U0001F3FB' <= r && r <= '\U0001F3FF'
		if !attached {
			all, start = append(all, text[start:i]), i
		}
		previous = r
	}
	return append(all, text[start:])
}
