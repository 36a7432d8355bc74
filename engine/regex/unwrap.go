package regex

import (
	"slices"
	"strings"
	"unicode"

	"nerode/engine/automaton"
)

// A wrapper is a pair of marks that comes along when an expression is copied from a document or a program.
type wrapper struct {
	open, closing string
	latex         bool
	// fits, where the marks could also be symbols, reports whether they are a wrapper round this text.
	fits func(inner string) bool
}

// wrappers has longer marks before the shorter ones that they begin with.
var wrappers = [...]wrapper{
	{open: "```", closing: "```"}, {open: "``", closing: "``"}, {open: "`", closing: "`"},
	{open: "<code>", closing: "</code>"},
	{open: "$$", closing: "$$", latex: true}, {open: "$", closing: "$", latex: true},
	{open: `\(`, closing: `\)`, latex: true, fits: isFormula},
	{open: `\[`, closing: `\]`, latex: true, fits: isFormula},
	{open: "**", closing: "**"}, {open: "*", closing: "*"}, // No expression begins with a star.
	{open: "__", closing: "__", fits: isCompoundFormula}, {open: "_", closing: "_", fits: isCompoundFormula},
	{open: `r"`, closing: `"`, fits: isCompound}, {open: "r'", closing: "'", fits: isCompound},
	{open: `"`, closing: `"`, fits: isCompoundFormula}, {open: "“", closing: "”", fits: isCompoundFormula},
	{open: "'", closing: "'", fits: isCompoundFormula}, {open: "‘", closing: "’", fits: isCompoundFormula},
	{open: "L(", closing: ")", fits: func(inner string) bool { return isFormula(inner) && isBalanced(inner) }},
}

// isFormula tells a LaTeX formula such as \(a^*\) from a program's pattern for brackets, such as \(\d+\).
func isFormula(text string) bool {
	return !isFromProgram(text) && !strings.Contains(text, ".*") && !strings.Contains(text, ".+")
}

// isCompound tells an expression in quotes from one long symbol, such as "if" or "+".
func isCompound(text string) bool {
	return strings.ContainsAny(text, "*+|∪") && strings.ContainsFunc(text, isLetterOrDigit)
}

func isCompoundFormula(text string) bool { return isCompound(text) && isFormula(text) }

func isBalanced(text string) bool {
	depth := 0
	for i := 0; i < len(text) && depth >= 0; i++ {
		depth += strings.Count(text[i:i+1], "(") - strings.Count(text[i:i+1], ")")
	}
	return depth == 0
}

// unwrap takes off all that stands around the expression, outermost first: **$L = a^*b$**. has four layers.
func (d *draft) unwrap() error {
	const mostLayers = 8
	d.trim(func(r rune) bool { return r != ' ' && isBlank(r) && !d.given[string(r)] })
	for i := 0; i < mostLayers && (d.dropWrapper() || d.dropName() || d.dropBullet()); i++ {
		d.trim(isBlank)
	}
	return d.dropSlashes()
}

func (d *draft) trim(unwanted func(rune) bool) {
	d.keep(0, len(strings.TrimRightFunc(d.Text, unwanted)))
	d.keep(len(d.Text)-len(strings.TrimLeftFunc(d.Text, unwanted)), len(d.Text))
}

func (d *draft) dropWrapper() bool {
	start := len(d.Text) - len(strings.TrimLeftFunc(d.Text, isBlank))
	// The sentence in which the expression stood may have ended after it.
	text := strings.TrimSuffix(strings.TrimRightFunc(d.Text[start:], isBlank), ".")
	for _, w := range wrappers {
		inner, ok := w.inside(text)
		if !ok || d.given[w.open[:1]] {
			continue
		}
		from := start + len(w.open)
		to := from + len(inner)
		if language, _, ok := strings.Cut(inner, "\n"); ok && w.open == "```" && isWord(language) {
			from += len(language)
		}
		d.keep(from, to)
		d.latex = d.latex || w.latex
		d.note("The marks %s…%s around the expression are left out.", w.open, w.closing)
		return true
	}
	return false
}

// inside returns what w encloses, if it encloses the whole of text.
func (w wrapper) inside(text string) (inner string, ok bool) {
	inner, opens := strings.CutPrefix(text, w.open)
	inner, closes := strings.CutSuffix(inner, w.closing)
	// A second closing mark means two pairs, as in "a"+"b". Stars and brackets are the expression's own.
	once := !strings.Contains(inner, w.closing) || strings.ContainsAny(w.closing[:1], "*)")
	return inner, opens && closes && once && strings.TrimSpace(inner) != "" && (w.fits == nil || w.fits(inner))
}

// names are what a text calls an expression or its language, before an equals sign or a colon.
var names = [...]string{"l", "r", "e", "re", "r.e", "regex", "regexp", "regular expression", "answer", "α"}

// dropName leaves out the "L₁ =" of L₁ = a*b.
func (d *draft) dropName() bool {
	at := strings.IndexAny(d.Text, "=:")
	if at < 0 || d.given[d.Text[at:at+1]] || strings.TrimSpace(d.Text[at+1:]) == "" {
		return false
	}
	name, _, _ := strings.Cut(d.Text[:at], "(") // as in L(M)
	// The name and its colon may be in bold.
	if strings.HasPrefix(name, "**") && strings.HasPrefix(d.Text[at:], ":**") {
		at += len("**")
	}
	name = strings.TrimFunc(name, func(r rune) bool { return !unicode.IsLetter(r) })
	isSpaced := strings.HasPrefix(d.Text[at+1:], " ")
	hasOperator := strings.ContainsAny(strings.Trim(d.Text[:at], "*"), "*+|^[")
	isName := slices.Contains(names[:], strings.ToLower(name)) && isBalanced(d.Text[:at]) && !hasOperator
	if !isName || !isSpaced && !isFormula(d.Text) {
		return false
	}
	d.note("%s is taken for the expression’s name, and left out.", automaton.Quote(strings.TrimSpace(d.Text[:at+1])))
	d.keep(at+1, len(d.Text))
	return true
}

// dropBullet leaves out the "1. ", "a) " or "- " of an item in a list.
func (d *draft) dropBullet() bool {
	bullet, rest, _ := strings.Cut(d.Text, " ")
	if bullet == "" || !isCompoundFormula(rest) || d.given[bullet[len(bullet)-1:]] {
		return false
	}
	sign := strings.TrimLeft(bullet, "0123456789")
	isNumber := sign != bullet && (sign == ")" || sign == "." && !strings.Contains(rest, "."))
	isLetter := len(bullet) == 2 && isWord(bullet[:1]) && bullet[1] == ')'
	if !isNumber && !isLetter && bullet != "-" && bullet != "•" {
		return false
	}
	d.note("%s is taken for the mark of an item in a list, and left out.", automaton.Quote(bullet))
	d.keep(len(bullet), len(d.Text))
	return true
}

// dropSlashes reads a JavaScript literal such as /^a+$/g, which also settles the syntax.
func (d *draft) dropSlashes() error {
	end := strings.LastIndexByte(d.Text, '/')
	if end < 2 || d.Text[0] != '/' || d.given["/"] {
		return nil
	}
	inner, flags := d.Text[1:end], d.Text[end+1:]
	isPath := strings.Contains(strings.ReplaceAll(inner, `\/`, ""), "/") && !strings.HasPrefix(inner, "^")
	// In /*.*/ and /a\/ the slashes are symbols.
	needsSlashes := strings.ContainsAny(inner[:1], "*+?{") || strings.HasSuffix(inner, `\`)
	if isPath || needsSlashes || strings.Trim(flags, "gimsuy") != "" {
		return nil
	}
	if strings.Contains(flags, "i") {
		return d.failAt(end+1, automaton.Unsupported,
			"Nerode does not read the flag i. Write both cases of each letter, as in [aA].")
	}
	d.keep(1, end)
	d.Syntax = POSIX
	d.note("The marks /…/%s around the expression are left out.", flags)
	return nil
}

func isLetterOrDigit(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func isWord(text string) bool {
	return strings.TrimFunc(text, unicode.IsLetter) == ""
}
