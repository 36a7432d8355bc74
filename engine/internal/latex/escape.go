// Package latex writes users' text for LaTeX, and reads back what it wrote.
//
// What it writes compiles with pdflatex and no packages, and no two texts are
// written alike. A character that such a LaTeX lacks is shown as its code in a
// box: left as it is, it would stop the whole document from compiling.
package latex

import (
	"strconv"
	"strings"
)

// textCommands spell the characters that are special in text, or that LaTeX's first font encoding has elsewhere.
var textCommands = [...]command{
	{'\\', `\textbackslash{}`}, {'{', `\{`}, {'}', `\}`}, {'$', `\$`}, {'&', `\&`}, {'#', `\#`},
	{'%', `\%`}, {'_', `\_`},
	{'^', `\textasciicircum{}`}, {'~', `\textasciitilde{}`}, {'<', `\textless{}`}, {'>', `\textgreater{}`},
	{'|', `\textbar{}`},
	{'"', `\texttt{\char34}`}, {'`', `\textasciigrave{}`}, {'␣', `\textvisiblespace{}`},
}

// mathCommands spell the characters that exist only in formulas.
var mathCommands = [...]command{
	{'α', `\alpha`}, {'β', `\beta`}, {'γ', `\gamma`}, {'δ', `\delta`}, {'ε', `\varepsilon`}, {'ϵ', `\epsilon`},
	{'ζ', `\zeta`},
	{'η', `\eta`}, {'θ', `\theta`}, {'ι', `\iota`}, {'κ', `\kappa`}, {'λ', `\lambda`}, {'μ', `\mu`},
	{'ν', `\nu`}, {'ξ', `\xi`},
	{'π', `\pi`}, {'ρ', `\rho`}, {'σ', `\sigma`}, {'τ', `\tau`}, {'υ', `\upsilon`}, {'φ', `\varphi`}, {'χ', `\chi`},
	{'ψ', `\psi`}, {'ω', `\omega`}, {'Γ', `\Gamma`}, {'Δ', `\Delta`}, {'Θ', `\Theta`}, {'Λ', `\Lambda`}, {'Ξ', `\Xi`},
	{'Π', `\Pi`}, {'Σ', `\Sigma`}, {'Φ', `\Phi`}, {'Ψ', `\Psi`}, {'Ω', `\Omega`},
	{'∅', `\emptyset`}, {'≡', `\equiv`}, {'≠', `\neq`}, {'≤', `\leq`}, {'≥', `\geq`}, {'×', `\times`},
	{'→', `\rightarrow`},
	{'←', `\leftarrow`}, {'∈', `\in`}, {'∉', `\notin`}, {'∪', `\cup`}, {'∩', `\cap`}, {'⊆', `\subseteq`}, {'⊥', `\bot`},
	{'⊤', `\top`}, {'¬', `\neg`}, {'∧', `\wedge`}, {'∨', `\vee`}, {'∞', `\infty`}, {'⟨', `\langle`}, {'⟩', `\rangle`},
	{'′', `{}^\prime`}, {'−', `-`},
	{'₀', `{}_0`}, {'₁', `{}_1`}, {'₂', `{}_2`}, {'₃', `{}_3`}, {'₄', `{}_4`},
	{'₅', `{}_5`}, {'₆', `{}_6`}, {'₇', `{}_7`}, {'₈', `{}_8`}, {'₉', `{}_9`},
}

type command struct {
	char   rune
	source string
}

// known are the characters beyond ASCII that pdflatex sets as they stand.
const known = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ" +
	"ĂăĆćČčĎďĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž–—‘’“”…·§°£€"

// How a character that LaTeX lacks, and one that only formulas have, begin. Both end with a brace.
const (
	missing = `\fbox{\tiny `
	formula = `\ensuremath{`
)

// Escape returns text as it must be written outside a formula.
func Escape(text string) string {
	var b strings.Builder
	last := rune(0)
	for i, r := range text {
		switch {
		case r == ' ' && (last == ' ' || i == 0 || i == len(text)-1):
			b.WriteString(`\ {}`)
		case i == 0 && (r == '[' || r == '*'), last == r && strings.ContainsRune("-',", r):
			// These would be taken for an option of a \\ before them, or make a ligature.
			b.WriteString("{}" + string(r))
		default:
			b.WriteString(escapeRune(r))
		}
		last = r
	}
	return b.String()
}

func escapeRune(r rune) string {
	if source := spell(textCommands[:], r); source != "" {
		return source
	}
	if ' ' <= r && r <= '~' || strings.ContainsRune(known, r) {
		return string(r)
	}
	if source := spell(mathCommands[:], r); source != "" {
		return formula + source + "}"
	}
	return missing + strings.ToUpper(strconv.FormatInt(int64(r), 16)) + "}"
}

func spell(commands []command, r rune) string {
	for _, c := range commands {
		if c.char == r {
			return c.source
		}
	}
	return ""
}

// Unescape undoes [Escape]. It reports whether source is just what Escape writes.
func Unescape(source string) (text string, ok bool) {
	text = decode(source)
	return text, Escape(text) == source
}

// decode returns the text for which this package would have written source, if there is one.
func decode(source string) string {
	var b strings.Builder
	for math := false; source != ""; {
		text, size := source[:1], 1
		switch {
		case source[0] == '$':
			text, math = "", !math
		case math:
			text, size = decodeMath(source)
		case source[0] == '\\' || source[0] == '{':
			text, size = decodeCommand(source)
		}
		b.WriteString(text)
		source = source[size:]
	}
	return b.String()
}

// decodeCommand reads the command with which source begins.
func decodeCommand(source string) (text string, size int) {
	for _, c := range textCommands {
		if strings.HasPrefix(source, c.source) {
			return string(c.char), len(c.source)
		}
	}
	switch {
	case strings.HasPrefix(source, "{}"):
		return "", 2
	case strings.HasPrefix(source, `\ `):
		return " ", 2
	case strings.HasPrefix(source, missing):
		code, size := group(source, missing, "}")
		if r, err := strconv.ParseInt(code, 16, 32); err == nil {
			return string(rune(r)), size
		}
	case strings.HasPrefix(source, formula):
		for _, c := range mathCommands {
			if rest, ok := strings.CutPrefix(source[len(formula):], c.source); ok && strings.HasPrefix(rest, "}") {
				return string(c.char), len(source) - len(rest) + 1
			}
		}
	}
	return source[:1], 1
}

// group returns what stands between open, with which source begins, and end,
// and the size of all three. Without an end it takes the rest.
func group(source, open, end string) (inner string, size int) {
	inner, rest, _ := strings.Cut(source[len(open):], end)
	return inner, len(source) - len(rest)
}
