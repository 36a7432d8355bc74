package chart

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/markup"
	"nerode/engine/format/internal/tex"
)

// plainText returns what a diagram shows for a label or a name. A line break is "\n".
func plainText(source string) string { return unescape(stripMarkup(source)) }

// stripMarkup removes quotation marks, Markdown, HTML and TeX, but leaves references to characters.
func stripMarkup(text string) string {
	text = strings.TrimSpace(text)
	for _, mark := range [...]string{`"`, "`", "**"} {
		inner, opened := strings.CutPrefix(text, mark)
		if inner, closed := strings.CutSuffix(inner, mark); opened && closed && !strings.Contains(inner, mark) {
			text = strings.TrimSpace(inner)
		}
	}
	if inner := strings.Trim(text, "$"); inner != "" && text[0] == '$' && text[len(text)-1] == '$' {
		return tex.Text(strings.ReplaceAll(text, "$$", "$"))
	}
	return strings.TrimSpace(stripTags(strings.ReplaceAll(text, `\n`, "\n")))
}

// stripTags removes only the tags that it knows, since "<" and ">" can be symbols.
func stripTags(text string) string {
	parts := strings.Split(text, "<")
	for i, part := range parts[1:] {
		tag, after, closed := strings.Cut(part, ">")
		name, _, _ := strings.Cut(strings.ToLower(strings.Trim(tag, "/")), " ")
		name, _, _ = strings.Cut(name, ":") // PlantUML's <color:red>
		switch {
		case !closed || !draft.Among(name, "br sub b i u em strong span font code small big color size"):
			after = "<" + part
		case name == "br":
			after = "\n" + after
		case tag == "sub":
			after = "_" + after
		}
		parts[i+1] = after
	}
	return strings.Join(parts, "")
}

// unescape replaces references to characters. Mermaid writes "#35;" and "#quot;" for HTML's "&#35;" and "&quot;".
func unescape(text string) string {
	parts := strings.Split(text, "#")
	for i, part := range parts[1:] {
		name, _, closed := strings.Cut(part, ";")
		reference := "&" + when(strings.Trim(name, "0123456789") == "", "#") + name + ";"
		isHTML := strings.HasSuffix(parts[i], "&")
		if parts[i+1] = "#" + part; closed && !isHTML && markup.Unescape(reference) != reference {
			parts[i+1] = reference + part[len(name)+1:]
		}
	}
	return markup.Unescape(strings.Join(parts, ""))
}

// escape returns text as Mermaid must be given it between quotation marks.
// Even there it acts on Markdown, HTML and TeX, so nearly every sign becomes a reference.
func escape(text string) string {
	composed := norm.NFC.IsNormalString(`"` + text)
	runes := []rune(text)
	isAlphanumeric := func(i int) bool {
		return 0 <= i && i < len(runes) && (unicode.IsLetter(runes[i]) || unicode.IsDigit(runes[i]))
	}
	var b strings.Builder
	for i, r := range runes {
		var safe bool
		switch {
		case r > '~':
			safe = composed && unicode.IsPrint(r)
		case r == '_':
			safe = isAlphanumeric(i-1) && isAlphanumeric(i+1)
		case r == ' ':
			safe = 0 < i && i < len(runes)-1 && runes[i-1] != ' '
		default:
			safe = r == ',' || isAlphanumeric(i)
		}
		if safe {
			b.WriteRune(r)
		} else {
			b.WriteString("#" + strconv.Itoa(int(r)) + ";")
		}
	}
	// Mermaid takes any line with "direction LR" in it for that statement.
	return strings.ReplaceAll(b.String(), "direction ", "direction#32;")
}
