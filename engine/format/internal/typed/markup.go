package typed

import (
	"strings"
	"unicode/utf8"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
	"nerode/engine/format/internal/markup"
	"nerode/engine/format/internal/tex"
)

// markdownSigns are those that Markdown or its formulas would take for markup.
const markdownSigns = "\\`*_[]<>|&$~!#{}"

var emphasisEscapes, cellEscapes = unescaper("*_>"), unescaper(markdownSigns + "-+")

var tags = strings.NewReplacer("<sub>", "_", "</sub>", "", "<br>", " ", "<b>", "", "</b>", "")

// plain returns the text that a line or a cell of Markdown or LaTeX would show.
func plain(text string) string {
	text = strings.TrimSpace(text)
	if !strings.ContainsAny(text, "*`$\\&<_") {
		return text
	}
	if !strings.Contains(text, label.Open) {
		text = withoutEmphasis(tags.Replace(text))
		if strings.Contains(text, ";") {
			text = markup.Unescape(text)
		}
		if isTeX(text) {
			return plainRunes(strings.ReplaceAll(tex.Names(spellArrows(text)), "\n", " "))
		}
	}
	return strings.TrimSpace(text)
}

// withoutEmphasis drops bold, code and italics. The asterisks of *q0* do not mark an accepting state.
func withoutEmphasis(text string) string {
	for _, wrap := range [...]string{"**", "`", "__"} {
		if strings.Count(text, wrap)%2 == 0 && strings.Trim(text, wrap) != "" {
			text = strings.ReplaceAll(text, wrap, "")
		}
	}
	parts := strings.Split(text, "*")
	for i := 1; i < len(parts); i++ {
		if i+1 < len(parts) && label.IsWord(parts[i]) && !strings.HasSuffix(parts[i-1], `\`) {
			i++ // Both asterisks are left out.
		} else {
			parts[i] = "*" + parts[i]
		}
	}
	return emphasisEscapes.Replace(strings.Join(parts, ""))
}

// unescaper drops the backslash before each of the signs.
func unescaper(signs string) *strings.Replacer {
	var pairs []string
	for _, sign := range signs {
		pairs = append(pairs, `\`+string(sign), string(sign))
	}
	return strings.NewReplacer(pairs...)
}

// isTeX reports whether text has a formula or a known command.
func isTeX(text string) bool {
	if _, formula, _ := strings.Cut(text, "$"); strings.Contains(formula, "$") && formula[0] != ',' {
		return true
	}
	_, rest, found := strings.Cut(text, `\`)
	if !found {
		return false
	}
	name := tex.Command(rest)
	isKnown := len(name) > 1 && (strings.HasPrefix(rest[len(name):], "{") || tex.Text(`\`+name) != `\`+name)
	return isKnown || draft.Among(name, "( [ ] {")
}

// spellArrows turns \xrightarrow{a} and \overset{a}{\to} into an arrow with its label inside.
func spellArrows(source string) string {
	for _, command := range [...]string{`\xrightarrow`, `\overset`, `\stackrel`} {
		parts := strings.Split(source, command)
		for i := 1; i < len(parts); i++ {
			symbol, rest := tex.Argument(parts[i])
			if command == `\xrightarrow` {
				rest = "→" + rest
			}
			parts[i] = " -" + symbol + " " + rest
		}
		source = strings.Join(parts, "")
	}
	return source
}

// lookalikes has groups of a character and those that stand for it. \uf0… are from the Symbol and Wingdings fonts.
var lookalikes = [...]string{
	" \u00a0\u2002\u2003\u2009\u202f\u3000\f", "(⟨〈", ")⟩〉", "|│┃║∣",
	"→\uf0ae\uf0e0\uf0de", "δ\uf064", "ε\uf065", "∅\uf0c6",
}

// plainRunes replaces what word processors, PDFs and terminals put for plainer characters, outside quotation marks.
func plainRunes(text string) string {
	quoted := false
	return strings.Map(func(r rune) rune {
		quoted = r == '‘' || quoted && r != '’'
		switch {
		case quoted || r < utf8.RuneSelf && r != '\f':
			return r
		case strings.ContainsRune("０１２３４５６７８９，；：（）｛｝｜＝", r):
			return r - '！' + '!'
		case strings.ContainsRune("\u200b\ufeff\u00ad\ufe0f", r):
			return -1
		}
		for _, group := range lookalikes {
			if strings.ContainsRune(group, r) {
				return []rune(group)[0]
			}
		}
		return r
	}, text)
}
