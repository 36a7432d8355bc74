// Package mathtext shows a teacher's text, and typesets what stands between dollar signs.
//
// It reads the little of LaTeX that prompts about automata use, and shows anything else as it was typed.
// The result is made of text nodes, so nothing in a prompt can become markup.
package mathtext

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"nerode/engine/typeset"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// Render sets text. Epsilon is the sign that \varepsilon gives.
func Render(text, epsilon string) view.List {
	var nodes view.List
	plain := func(text string) view.Node { return view.Text(strings.ReplaceAll(text, `\$`, "$")) }
	for {
		before, formula, after, found := cutFormula(text)
		if !found {
			return append(nodes, plain(text))
		}
		r := reader{rest: formula, epsilon: epsilon}
		nodes, text = append(nodes, plain(before), kit.Span("math formula", r.list(0, false))), after
	}
}

// cutFormula finds the first formula. As in pandoc, a single dollar sign must touch its formula and the closing
// one must not come before a digit. So "costs $5 or $6" and "over {a, $}, ending in $" are plain text.
func cutFormula(text string) (before, formula, after string, found bool) {
	for open := nextDollar(text, 0); open >= 0; open = nextDollar(text, open+1) {
		if rest, isDouble := strings.CutPrefix(text[open:], "$$"); isDouble {
			if formula, after, found = strings.Cut(rest, "$$"); found && formula != "" {
				return text[:open], formula, after, true
			}
		}
		end := nextDollar(text, open+1)
		if end < 0 {
			break
		}
		formula, after = text[open+1:end], text[end+1:]
		beforeDigit := leading(after, unicode.IsDigit) != ""
		if formula != "" && formula == strings.TrimSpace(formula) && !beforeDigit {
			return text[:open], formula, after, true
		}
	}
	return "", "", "", false
}

// nextDollar returns the place of the next dollar sign that has no backslash, or −1.
func nextDollar(text string, from int) int {
	for i := from; i < len(text); i++ {
		if text[i] == '$' && (i == 0 || text[i-1] != '\\') {
			return i
		}
	}
	return -1
}

// signs lists LaTeX's commands, each followed by what it shows.
var signs = strings.Fields(`Sigma Σ Gamma Γ Delta Δ Lambda Λ alpha α beta β gamma γ delta δ lambda λ sigma σ ell ℓ
	emptyset ∅ varnothing ∅ in ∈ notin ∉ cup ∪ cap ∩ setminus ∖ subset ⊂ subseteq ⊆ supset ⊃ supseteq ⊇ mid |
	vert | lvert | rvert | le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ lt < gt > equiv ≡ sim ∼ approx ≈ to → rightarrow →
	Rightarrow ⇒ implies ⇒ iff ⇔ Leftrightarrow ⇔ mapsto ↦ vdash ⊢ cdot · circ ∘ times × ast * star * pm ±
	dots … ldots … cdots ⋯ forall ∀ exists ∃ land ∧ wedge ∧ lor ∨ vee ∨ neg ¬ lnot ¬ infty ∞ langle ⟨ rangle ⟩
	colon : nmid ∤ oplus ⊕ mod mod bmod mod lbrace { rbrace }`)

// maxDepth bounds the nesting of powers and indices. Deeper ones are shown as they were typed.
const maxDepth = 8

// A reader turns one formula into nodes.
type reader struct {
	rest, epsilon string
}

// list reads to the end, or if inGroup to the brace that closes the group.
// Other braces are shown, since teachers write {a, b} as often as \{a, b\}.
func (r *reader) list(depth int, inGroup bool) view.List {
	var nodes view.List
	for open := 0; r.rest != ""; {
		switch {
		case r.rest[0] == '{':
			open++
		case r.rest[0] == '}' && open > 0:
			open--
		case r.rest[0] == '}' && inGroup:
			r.rest = r.rest[1:]
			return nodes
		}
		nodes = append(nodes, r.item(depth))
	}
	return nodes
}

// argument reads a group in braces, or else one item.
func (r *reader) argument(depth int) view.MarkupOrChild {
	var isGroup bool
	if r.rest, isGroup = strings.CutPrefix(strings.TrimLeft(r.rest, " "), "{"); isGroup || r.rest == "" {
		return r.list(depth+1, true)
	}
	return r.item(depth + 1)
}

func (r *reader) item(depth int) view.MarkupOrChild {
	first, size := utf8.DecodeRuneInString(r.rest)
	text := r.take(r.rest[:size])
	switch {
	case depth > maxDepth:
		return view.Text(text)
	case first == '^' && strings.HasPrefix(r.rest, "*"):
		return nil // the font's star is raised already
	case first == '^':
		return view.Tag("sup", r.argument(depth))
	case first == '_':
		return view.Tag("sub", r.argument(depth))
	case first == '\\':
		return r.command(depth)
	case first == '-':
		return view.Text("−")
	case first == '\'':
		return view.Text("′")
	case first == '~':
		return view.Text("\u00a0")
	case first == 'q':
		// q0 is a state, and gets its subscript. After another letter, digits are symbols, as in x01y.
		return kit.Name(text + r.take(leading(r.rest, unicode.IsDigit)))
	}
	return character(text)
}

// character sets a letter in italics, as the figures do. Greek capitals such as Σ stay upright, as in print.
func character(text string) view.Node {
	first, size := utf8.DecodeRuneInString(text)
	isGreekCapital := 'Α' <= first && first <= 'Ω'
	if size == len(text) && !isGreekCapital && typeset.Name(text)[0].Italic {
		return view.Tag("i", view.Text(text))
	}
	return view.Text(text)
}

// command reads what follows a backslash.
func (r *reader) command(depth int) view.MarkupOrChild {
	name := r.take(leading(r.rest, func(c rune) bool { return c < utf8.RuneSelf && unicode.IsLetter(c) }))
	switch name {
	case "":
		_, size := utf8.DecodeRuneInString(r.rest)
		return view.Text(spaces.Replace(r.take(r.rest[:size])))
	case "epsilon", "varepsilon":
		return character(r.epsilon)
	case "left", "right", "big", "Big":
		return nil
	case "quad", "qquad":
		return view.Text("\u2003")
	case "text", "mathrm", "textrm", "operatorname", "mathtt", "texttt", "mathsf", "mbox":
		return kit.Span("upright", r.argument(depth))
	case "mathit", "mathcal", "mathbf":
		return r.argument(depth)
	case "overline", "bar":
		return kit.Span("overline", r.argument(depth))
	case "hat":
		return view.List{r.argument(depth), view.Text("\u0302")}
	case "not":
		return view.List{r.argument(depth), view.Text("\u0338")}
	case "pmod":
		return view.List{view.Text("(mod "), r.argument(depth), view.Text(")")}
	case "mathbb":
		for pair := range slices.Chunk([]string{"{N}", "ℕ", " N", "ℕ", "{Z}", "ℤ", " Z", "ℤ"}, 2) {
			if strings.HasPrefix(r.rest, pair[0]) {
				r.take(pair[0])
				return view.Text(pair[1])
			}
		}
	}
	for pair := range slices.Chunk(signs, 2) {
		if pair[0] == name {
			return character(pair[1])
		}
	}
	return view.Text(`\` + name)
}

// spaces are LaTeX's commands of one character that give a space. Any other shows that character, as \{ does.
var spaces = strings.NewReplacer(",", "\u2009", ";", " ", ":", " ", "!", "")

// take passes over text, with which the rest begins.
func (r *reader) take(text string) string {
	r.rest = r.rest[len(text):]
	return text
}

func leading(text string, is func(rune) bool) string {
	return text[:len(text)-len(strings.TrimLeftFunc(text, is))]
}
