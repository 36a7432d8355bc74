package label

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
)

// What a file may hold instead of a finite automaton.
const (
	Pushdown   = "a pushdown automaton"
	Turing     = "a Turing machine"
	Mealy      = "a Mealy machine"
	Moore      = "a Moore machine"
	Transducer = "a transducer"
	Grammar    = "a grammar"
	Buchi      = "an automaton on infinite words (such as a Büchi automaton)"
	Tree       = "a tree automaton"
	Graph      = "an ordinary graph"

	weighted      = "a Markov chain or a weighted automaton"
	weightedGraph = "an ordinary graph with weights"
)

// findOtherMachine makes the draft a Mealy machine if it has the labels of one, and refuses those of other machines.
func (r *reader) findOtherMachine(arrows []Arrow) {
	var labelled []Arrow
	for _, a := range arrows {
		if r.Tick(); a.On != "" {
			labelled = append(labelled, a)
		}
	}
	kind, example := r.foreignLabels(labelled)
	if kind == "" && len(labelled) > 1 && !r.AnyAccepting() && len(r.declared) == 0 {
		kind, example = r.uniformLabels(labelled), labelled[0]
	}
	evidence := "It has labels such as " + automaton.Quote(oneLine(example.On)) + "."
	if kind == Mealy && AreMealy(r.Draft, labelled) {
		r.Become(automaton.Mealy, example.At, evidence)
	} else if kind != "" {
		r.Refuse(example.At, kind, evidence)
	}
}

// foreignLabels returns the kind of machine to which half of the labels belong, or one beyond doubt.
func (r *reader) foreignLabels(arrows []Arrow) (kind string, example Arrow) {
	count := 0
	for _, a := range arrows {
		r.Tick()
		k := machineOf(a.On)
		isUndeclared := func(piece string) bool { return !r.declared[piece] && !IsEpsilon(piece) }
		if k == "" || !slices.ContainsFunc(Pieces(a.On), isUndeclared) {
			continue
		}
		// An arrow that leaves the stack alone is often labelled with just its symbol.
		if k == Pushdown && (strings.Contains(a.On, "→") || strings.Contains(a.On, "->")) {
			return k, a
		}
		// A Turing machine's "a → R" looks like a Mealy machine's label, so the more powerful kind wins.
		if count++; kind == "" || k == Turing && kind != Turing || k == Pushdown && kind == Mealy {
			kind, example = k, a
		}
	}
	if 2*count < len(arrows) {
		return "", example
	}
	return kind, example
}

// uniformLabels returns the kind of a machine that has no accepting state, if
// its labels are all of a sort that a finite automaton has only here and there.
func (r *reader) uniformLabels(arrows []Arrow) string {
	pairs, numbers, distinct := 0, 0, map[string]bool{}
	for _, a := range arrows {
		r.Tick()
		distinct[a.On] = true
		if first, _, _ := strings.Cut(a.On, "\n"); strings.Count(first, "|") == 1 && len(first) > 2 {
			pairs++
		} else if isDigits(a.On) && a.On != "0" {
			numbers++
		}
	}
	switch {
	case pairs == len(arrows) && len(distinct) > 1:
		return Mealy
	case numbers == len(arrows) && len(distinct) > max(2, len(arrows)/2) && len(r.Starts()) == 0:
		return weightedGraph
	}
	return ""
}

// machineOf returns the kind of machine that a label belongs to, or "" for a finite automaton.
func machineOf(label string) string {
	if len(label) < 3 || strings.Contains(label, Open) {
		return ""
	}
	label, _, _ = strings.Cut(strings.TrimSpace(label), "\n")
	label, _ = Unwrap(label, "()")
	if isFraction(label) {
		return weighted
	}
	if isStackTriple(label) {
		return Pushdown
	}
	for _, divider := range [...]string{"→", "->", "↦", "/", ";", ":", "|"} {
		in, out, found := strings.Cut(label, divider)
		in, out = strings.Trim(in, " ,"), strings.Trim(out, " ,")
		isListOfSigns := draft.Among(in, "+ - * ' \"") // as in "+/-"
		if found && in != "" && out != "" && !isListOfSigns {
			return machineWith(in, divider, out)
		}
	}
	if isTapeTriple(label) {
		return Turing
	}
	return ""
}

// isStackTriple reports whether a label is a symbol, the top of a stack and what replaces it: "a, Z, AZ" or "a;x;ax".
func isStackTriple(label string) bool {
	parts := Split(label, ",;")
	if len(parts) != 3 {
		return false
	}
	symbol, top, push := parts[0], parts[1], parts[2]
	keepsTop := top != "" && strings.HasSuffix(push, top)
	if strings.Count(label, ";") == 2 && keepsTop {
		return true
	}
	isSymbol := IsEpsilon(symbol) || len(symbol) == 1 && symbol == strings.ToLower(symbol)
	isTop := draft.Among(top, "# $ ⊥ Z_0 Z0 Z₀") || len(top) == 1 && 'A' <= top[0] && top[0] <= 'Z'
	return isSymbol && isTop && (keepsTop || IsEpsilon(push))
}

// isTapeTriple reports whether a label is like "0, 1, R". With a letter first, as in "A, B, R", it may be a choice.
func isTapeTriple(label string) bool {
	parts := Split(label, ",")
	return len(parts) == 3 && isDirection(parts[2]) && !isDirection(parts[0]) &&
		strings.ToUpper(parts[0]) == strings.ToLower(parts[0])
}

func isFraction(text string) bool {
	whole, part, found := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	return found && part != "" && isDigits(whole+part) || strings.HasPrefix(text, `\frac`)
}

func machineWith(in, divider, out string) string {
	inputs, outputs := Split(in, ","), Split(out, ", ")
	switch {
	case divider == "/" && draft.Among(out, "N S"): // "no" and "sí", rather than "stay"
		return Mealy
	case isDirection(outputs[len(outputs)-1]) && (divider != "|" || len(outputs) > 1):
		return Turing
	case len(inputs) == 2 && !strings.Contains(out, ",") && (divider != "/" || !isDigits(out)):
		return Pushdown
	case divider == ";" || divider == "|" || divider == ":" && in == out:
		return ""
	case isFraction(out):
		return weighted
	case divider == ":":
		return Transducer
	}
	return Mealy
}

func isDirection(text string) bool { return draft.Among(text, "L R S N ← → Left Right left right") }

func isDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
