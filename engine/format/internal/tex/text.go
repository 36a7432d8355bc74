// Package tex reads LaTeX source as far as figures and tables need: it finds
// groups and environments, expands simple macros, and gives the text that a
// fragment would show. It does not run TeX.
package tex

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
	"nerode/engine/internal/latex"
)

// signs has what commands show.
var signs = draft.Pairs(`
 epsilon ε varepsilon ε textepsilon ε upepsilon ε upvarepsilon ε eps ε Eps ε emptyword ε emptystring ε alpha α
 beta β gamma γ delta δ zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ omicron ο pi π rho ρ sigma σ
 tau τ upsilon υ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ
 Psi Ψ Omega Ω emptyset ∅ varnothing ∅ O Ø o ø ss ß to → rightarrow → longrightarrow → Rightarrow →
 Longrightarrow → mapsto → textrightarrow → gets ← leftarrow ← longleftarrow ← Leftarrow ← textleftarrow ←
 leftrightarrow ↔ Leftrightarrow ↔ rightleftarrows ↔ ast * star * textasteriskcentered * bigstar * checkmark ✓
 mid | vert | textbar | cup ∪ cap ∩ vee ∨ lor ∨ wedge ∧ land ∧ neg ¬ lnot ¬ neq ≠ ne ≠ dots … ldots … cdots …
 cdot · times × setminus ∖ backslash \ textbackslash \ slash / in ∈ bot ⊥ top ⊤ langle ⟨ rangle ⟩ sqcup ⊔
 square □ Box □ textvisiblespace ␣ triangleright ▷ vdash ⊢ dashv ⊣ prime ′ lbrace { rbrace } colon : pm ±
 textless < textgreater > textasciitilde ~ textasciicircum ^ textunderscore _ textdollar $ textendash –
 textemdash —`)

// Commands that show nothing: alone, and with the argument that follows them.
const (
	fontCommands = "text textit textbf texttt textrm textsf textsc textnormal textup emph mathrm mathit mathbf " +
		"mathtt mathsf mathcal mathbb mathnormal boldsymbol bm mbox hbox ensuremath operatorname " +
		"underline shortstack substack makecell fbox boxed tiny scriptsize footnotesize small " +
		"normalsize large Large LARGE huge Huge tt bf it rm sf sc em ttfamily bfseries itshape sffamily " +
		"rmfamily displaystyle textstyle scriptstyle left right big Big bigl bigr strut centering " +
		"noindent relax xspace hline toprule midrule bottomrule hfill item"
	layoutCommands = "color textcolor cellcolor rowcolor hspace vspace phantom hphantom vphantom cline cmidrule " +
		"hhline label scalebox raisebox parbox"
)

// accents pairs the commands for accents with their combining marks.
var accents = draft.Pairs("' \u0301 ` \u0300 ^ \u0302 \" \u0308 ~ \u0303 " +
	"bar \u0304 overline \u0304 hat \u0302 tilde \u0303 dot \u0307 check \u030c")

// Text returns what source would show. Subscripts stay as typed, as q_0 or
// q_{10}, a line break is "\n", and an unknown command stays as it is.
func Text(source string) string { return convert(source, false) }

// Names is like [Text] for source that names states. It reads those that Nerode wrote exactly.
func Names(source string) string { return convert(source, true) }

type converter struct {
	rest   string
	out    []byte
	groups []int // for each open group, where its script begins in out, or -1
	names  bool
	math   bool
}

func convert(source string, names bool) string {
	c := &converter{rest: source, names: names}
	for c.rest != "" {
		c.step()
	}
	return norm.NFC.String(strings.TrimSpace(string(c.out)))
}

func (c *converter) step() {
	if c.exact() {
		return
	}
	b := c.rest[0]
	c.rest = c.rest[1:]
	switch b {
	case '$':
		c.math = !c.math
	case ' ', '\n', '\t', '~', '&':
		c.space()
	case '\\':
		c.command()
	case '{':
		c.open()
	case '}':
		c.close()
	case '-':
		c.out, c.rest = append(c.out, b), strings.TrimPrefix(strings.TrimPrefix(c.rest, "-"), "-")
	default:
		c.out = append(c.out, b)
	}
}

// exact reads a quotation or a name as package latex wrote it, and reports whether one comes next.
func (c *converter) exact() bool {
	if strings.HasPrefix(c.rest, label.Open) {
		inner, rest, closed := strings.Cut(c.rest[len(label.Open):], label.Close)
		if !closed {
			c.out, c.rest = append(c.out, c.rest...), ""
			return true
		}
		text, _ := latex.Unescape(inner)
		c.out, c.rest = append(c.out, label.Open+text+label.Close...), rest
		return true
	}
	if c.names && !c.math && c.rest[0] == '$' {
		end := strings.IndexByte(c.rest[1:], '$') + 2
		if name, ok := latex.ParseName(c.rest[:end]); ok {
			c.out, c.rest = append(c.out, name...), c.rest[end:]
			return true
		}
	}
	for _, escape := range [...]string{`\fbox{\tiny `, `\ensuremath{{}`} {
		if strings.HasPrefix(c.rest, escape) {
			const longest = 12 // a code point in hex, or ^\prime, and a brace
			end := len(escape) + strings.IndexByte(c.rest[len(escape):min(len(c.rest), len(escape)+longest)], '}') + 1
			if text, ok := latex.Unescape(c.rest[:end]); ok {
				c.out, c.rest = append(c.out, text...), c.rest[end:]
				return true
			}
		}
	}
	return false
}

func (c *converter) space() {
	if n := len(c.out); n > 0 && c.out[n-1] != ' ' {
		c.out = append(c.out, ' ')
	}
}

func (c *converter) open() {
	script := -1
	if n := len(c.out); n > 0 && (c.out[n-1] == '_' || c.out[n-1] == '^') {
		script = n
		c.out = append(c.out, '{')
	}
	c.groups = append(c.groups, script)
}

// close ends a group. A script of one character needs no braces.
func (c *converter) close() {
	n := len(c.groups) - 1
	if n < 0 {
		return
	}
	script := c.groups[n]
	c.groups = c.groups[:n]
	if script < 0 {
		return
	}
	if _, size := utf8.DecodeRune(c.out[script+1:]); size == len(c.out[script+1:]) {
		c.out = append(c.out[:script], c.out[script+1:]...)
	} else {
		c.out = append(c.out, '}')
	}
}

func (c *converter) command() {
	name := Command(c.rest)
	c.rest = c.rest[len(name):]
	if mark, ok := accents[name]; ok && c.accent(mark) {
		return
	}
	switch {
	case name == `\` || name == "newline" || name == "atop":
		c.out = append(c.out, '\n')
		_, c.rest, _ = Group(c.rest, '[')
	case draft.Among(name, ", ; : quad qquad enspace") || strings.TrimSpace(name) == "":
		c.space()
	case draft.Among(name, "( ) [ ] ! / -") || draft.Among(name, fontCommands):
	case draft.Among(name, layoutCommands):
		_, c.rest, _ = Group(strings.TrimPrefix(c.rest, "*"), '[')
		_, c.rest, _ = Group(c.rest, '{')
	case name == "begin" || name == "end":
		c.environment(name)
	case !isLetter(name[0]):
		c.out = append(c.out, name...)
	case isWrapper(name, c.rest):
	default:
		c.out = append(c.out, Sign(name)...)
	}
}

// environment reads the arguments of \begin or \end. A matrix keeps its brackets, which make its rows one symbol.
func (c *converter) environment(command string) {
	var name string
	name, c.rest, _ = Group(c.rest, '{')
	switch command + " " + name {
	case "begin tabular", "begin array":
		_, c.rest, _ = Group(c.rest, '{')
	case "begin bmatrix", "begin pmatrix", "begin bsmallmatrix", "begin psmallmatrix":
		c.out = append(c.out, '[')
	case "end bmatrix", "end pmatrix", "end bsmallmatrix", "end psmallmatrix":
		c.out = append(c.out, ']')
	}
}

// isWrapper reports whether a command is unknown and has an argument, which it most likely just sets in some style.
func isWrapper(name, rest string) bool {
	hasArgument := strings.HasPrefix(rest, "{") && !strings.HasPrefix(rest, "{}")
	if len(name) < 2 || !hasArgument || signs[name] != "" || accents[name] != "" {
		return false
	}
	const structural = "begin end frac dfrac tfrac sqrt vec backslash textbackslash"
	return !draft.Among(name, structural) && !draft.Among(name, fontCommands) && !draft.Among(name, layoutCommands)
}

// Wrapper returns the first unknown command of source that [Text] shows only the argument of, or "".
func Wrapper(source string) string {
	for more := true; more; {
		if _, source, more = strings.Cut(source, `\`); more {
			name := Command(source)
			if source = source[len(name):]; isWrapper(name, source) {
				return `\` + name
			}
		}
	}
	return ""
}

// accent puts a mark on the letter that comes next, if one does.
func (c *converter) accent(mark string) bool {
	const longest = len(" {a}")
	ahead := c.rest[:min(len(c.rest), longest)]
	letter, rest := Argument(ahead)
	if len(letter) != 1 || !label.IsWord(letter) {
		return false
	}
	c.out, c.rest = append(c.out, letter+mark...), c.rest[len(ahead)-len(rest):]
	return true
}

// Sign returns what a command shows, or the command itself if that is not known.
func Sign(name string) string {
	if sign, ok := signs[name]; ok {
		return sign
	}
	return `\` + name
}

// Command returns the name of the command whose backslash came just before source.
func Command(source string) string {
	n := 0
	for n < len(source) && isLetter(source[n]) {
		n++
	}
	if n == 0 {
		_, n = utf8.DecodeRuneInString(source)
	}
	return source[:n]
}

func isLetter(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' }
