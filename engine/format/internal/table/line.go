package table

import (
	"strings"
	"unicode"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A line is one that has something on it, with its offset.
type line struct {
	text string
	at   int
}

func (r *reader) lines() []line {
	var lines []line
	for at := 0; at < len(r.Text); {
		r.Tick()
		text := firstLine(r.Text[at:])
		// A PDF may give a mark a line of its own.
		if n := len(lines) - 1; n >= 0 && isOnlyMarks(lines[n].text) && !isBlank(text) && !isOnlyMarks(text) {
			lines[n].text += " " + plainRunes(text)
		} else if !isBlank(text) {
			lines = append(lines, line{plainRunes(text), at})
		}
		at += len(text) + 1
	}
	return lines
}

// firstLine takes in the next line too where a spreadsheet has quoted a cell that has a line break in it.
func firstLine(text string) string {
	first, rest, _ := strings.Cut(text, "\n")
	i := strings.LastIndexByte(first, '"')
	opensCell := i >= 0 && i < len(first)-1 && (i == 0 || strings.Contains(",;\t", first[i-1:i])) && !strings.Contains(",;\t ", first[i+1:i+2])
	if !opensCell || strings.Count(first, `"`)%2 == 0 || strings.Contains(first, label.Open) {
		return first
	}
	if second, _, _ := strings.Cut(rest, "\n"); strings.Count(second, `"`)%2 == 1 {
		return first + " " + second
	}
	return first
}

// isBlank reports whether a line is empty, a rule, a comment or a code fence.
func isBlank(text string) bool {
	text = strings.TrimSpace(text)
	drawn := strings.ContainsAny(text, "─━═") || strings.Contains(text, "--") || strings.Contains(text, "==") || strings.Contains(text, "__")
	rest := strings.TrimFunc(text, func(r rune) bool { return '─' <= r && r <= '╿' || strings.ContainsRune("-=_+|:— \t", r) })
	return strings.Trim(text, ",;| \t\"") == "" || rest == "" && (drawn || strings.HasPrefix(text, "|") || strings.HasPrefix(text, ":-")) ||
		strings.HasPrefix(text, "//") || strings.HasPrefix(text, "```") || isFormulaFence(text)
}

// isFormulaFence reports whether a line only begins or ends LaTeX's display of formulas.
func isFormulaFence(text string) bool {
	_, name, _ := strings.Cut(text, "{")
	return draft.Among(text, `$$ \[ \]`) || text != "" && text[0] == '\\' && draft.Among(strings.TrimRight(name, "*}"), "align aligned equation gather eqnarray center")
}

// plainRunes applies plainRune outside quotation marks.
func plainRunes(text string) string {
	quoted := false
	return strings.Map(func(r rune) rune {
		if quoted = r == '‘' || quoted && r != '’'; quoted {
			return r
		}
		return plainRune(r)
	}, text)
}

// plainRune replaces what word processors, PDFs and terminals put for plainer characters.
func plainRune(r rune) rune {
	switch r {
	case '\u00a0', '\u2002', '\u2003', '\u2009', '\u202f', '\u3000', '\f':
		return ' '
	case '\u200b', '\ufeff', '\u00ad':
		return -1
	case '，', '；', '：', '（', '）', '｛', '｝', '｜', '＝':
		return r - '！' + '!'
	case '│', '┃', '║', '∣':
		return '|'
	case '\uf0ae', '\uf0e0', '\uf0de': // in the Symbol and Wingdings fonts
		return '→'
	case '\uf064':
		return 'δ'
	case '\uf065':
		return 'ε'
	case '\uf0c6':
		return '∅'
	}
	return r
}

func partsWords(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) && r != '_' }

func wordsOf(text string) []string { return strings.FieldsFunc(text, partsWords) }
