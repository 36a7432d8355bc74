package typed

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// This file recognises what is typed like a finite automaton and is another kind of machine.

func otherMachine(at int, kind, evidence, example string) *refusal {
	return &refusal{at: at, machine: kind, cause: strings.Replace(evidence, "%s", automaton.Quote(example), 1)}
}

// isOutput reports whether a heading is that of a column of outputs: "Output", "z", "z (x=0)".
func isOutput(heading string) bool {
	s, _ := phraseSense(heading)
	letter := strings.ToLower(strings.TrimRight(firstWord(heading), "0123456789"))
	isNamed := s&outputWord != 0 || draft.Among(letter, "z y") || strings.EqualFold(heading, "o/p")
	return isNamed && !strings.HasPrefix(heading, label.Open)
}

func isOutputFunction(word string) bool { return draft.Among(word, "λ ω out output") }

// What shows that a machine has outputs.
const (
	columnOfOutputs = "Its table has a column of outputs, headed %s."
	moreThanStates  = "Its moves lead to more than states, as in %s."
)

// findOutputs recognises the state table of a Moore machine, which has one column of
// outputs or an output beside each name, and of a Mealy machine, which has such a column for each input.
func (t *table) findOutputs(columns []column) {
	hasStates := slices.ContainsFunc(columns, func(c column) bool { return c.states > 0 })
	accepts := t.hasAccepting()
	hasOutput := func(s mention) bool { // "A/x", "A (0)", "A,0"
		hasBit := isBit(firstWord(s.alias)) && !isSet(s.alias) || !hasStates && endsInBit(s.name)
		return len(label.Split(s.name, "/")) == 2 || hasBit && !accepts
	}
	isForAnInput := func(heading string) bool { return !isOutput(heading) || strings.ContainsAny(heading, "=( ") }
	outputs, upper := t.outputHeadings(columns), slices.IndexFunc(t.above.cells, isOutput)
	switch {
	case len(t.states) > 1 && all(t.states, hasOutput):
		t.refusal = otherMachine(t.body[0].at, label.Moore, "Its states have outputs, as in %s.", t.body[0].cells[0])
	case !hasStates || t.hasTwins:
	case len(outputs) > 1 && (outputs[0] == outputs[1] || slices.ContainsFunc(outputs, isForAnInput)):
		t.refusal = otherMachine(t.head.at, label.Mealy, "It has outputs for each input, as under %s.", outputs[0])
	case len(outputs) > 0:
		t.refusal = otherMachine(t.head.at, label.Moore, columnOfOutputs, outputs[0])
	case upper > 0 && !accepts && columns[len(columns)-1].holdsBits(): // The heading is only in the line above.
		t.refusal = otherMachine(t.above.at, label.Moore, columnOfOutputs, t.above.cells[upper])
	}
}

func (t *table) outputHeadings(columns []column) (headings []string) {
	hasBitSymbols := slices.ContainsFunc(columns, func(c column) bool { return strings.ContainsAny(c.heading, "01") })
	accepts, seen := t.hasAccepting(), map[string]bool{}
	for _, c := range columns {
		var holdsOutputs bool
		switch {
		case c.heading == "" || roleOf(c.heading, true) != 0 || isRemarks(c.heading):
		case isOutput(c.heading):
			// Where the states are numbers, "z" could be a symbol: after "x" and "y", or if some state accepts.
			holdsOutputs = c.isStateless() || c.holdsBits() && !accepts && (len(c.heading) > 1 || hasBitSymbols)
		default:
			holdsOutputs = c.holdsBits() && (c.isStateless() || seen[c.heading])
		}
		if seen[c.heading] = true; holdsOutputs {
			headings = append(headings, c.heading)
		}
	}
	return headings
}

// holdsBits reports whether a column has only bits and don't-cares.
func (c *column) holdsBits() bool {
	isValue := func(cell string) bool { return isBit(cell) || draft.Among(cell, "- X x d") }
	return slices.ContainsFunc(c.cells, isBit) && all(c.cells, isValue)
}

// findOtherMachine recognises a machine by its targets, which hold more than states: "B/0", "(q, AZ)", "q, x, R".
func (r *reader) findOtherMachine(a *account) {
	var states index
	for _, m := range a.moves {
		r.Tick()
		name, _ := unmark(m.from)
		states.add(name, 0)
	}
	var first *refusal
	foreign, targets, pairsWithBits := 0, 0, 0
	for _, m := range a.moves {
		if r.Tick(); m.output != "" {
			a.refusal = otherMachine(m.at, label.Mealy, columnOfOutputs, m.output)
			return
		}
		targets += one(!isNothing(m.to))
		if !strings.ContainsAny(m.to, ",/ ([") || len(m.to) > mostListed || states.knows(m.to) {
			continue
		}
		if endsInBit(m.to) {
			pairsWithBits++
		}
		kind := machineOf(m.to, &states)
		if usesStack(m, &states) {
			kind = label.Pushdown
		}
		if kind != "" {
			if foreign++; first == nil {
				first = otherMachine(m.at, kind, moreThanStates, m.to)
			}
		}
	}
	accepts := a.hasAccepting() || r.declares(acceptingPart)
	switch {
	case first != nil && first.machine != label.Turing && a.grid != nil && hasTwoLinesOfSymbols(a.grid):
		a.refusal = otherMachine(first.at, label.Pushdown, "It has two lines of symbols, such as %s.", a.grid.head.text)
	case 2*foreign > targets:
		a.refusal, a.understood = first, a.understood+foreign
	case pairsWithBits == targets && targets > 1 && !accepts: // "1,0" is not a set, though 0 and 1 are states
		a.refusal = otherMachine(a.moves[0].at, label.Mealy, moreThanStates, a.moves[0].to)
	}
}

func (a *account) hasAccepting() bool {
	return slices.ContainsFunc(a.states, func(s mention) bool { return s.marks&accepting != 0 })
}

// endsInBit reports whether text is like "B,0" or "B(0)".
func endsInBit(text string) bool {
	words := wordsOf(text)
	return len(words) == 2 && isBit(words[1]) && !isSet(text) && text[0] != '['
}

// usesStack reports whether a move is like "q0, a, Z → q1, AZ".
func usesStack(m move, states *index) bool {
	read, written := label.Split(m.on, ","), wordsOf(m.to)
	if len(read) != 2 || read[1] == "" || !strings.Contains(m.to, ",") {
		return false
	}
	isStack := func(text string) bool {
		return text != strings.ToLower(text) || label.IsEpsilon(text) || draft.Among(text, "$ # ⊥")
	}
	return isStack(read[1]) && (len(written) < 2 || !states.has(written[1]) && isStack(written[1]))
}

// hasTwoLinesOfSymbols reports whether a table has symbols for the input and, below those, for the top of a stack.
func hasTwoLinesOfSymbols(g *grid) bool {
	return len(g.above.cells) > 1 && g.above.cells[0] == "" && !slices.ContainsFunc(g.above.cells, isWordy)
}

// machineOf returns the kind of machine whose move would have this target, or "".
func machineOf(target string, states *index) string {
	target, set := label.Unwrap(target, "{}")
	tuple, paired := label.Unwrap(label.Split(target, ",")[0], "()")
	if !paired {
		tuple = target
	}
	parts := slices.DeleteFunc(label.Split(tuple, ",/ "), isEmpty)
	if len(parts) < 2 {
		return ""
	}
	switch last := parts[len(parts)-1]; {
	case len(parts) == 3 && draft.Among(last, "L R S N") && !states.has(last):
		return label.Turing
	case len(parts) != 2 || !states.has(parts[0]):
		return ""
	case strings.Contains(tuple, "/") && (isNumber(last) || !states.has(last)):
		return label.Mealy
	case !paired && (set || states.knows(last) || strings.HasPrefix(last, "(")):
		return ""
	case isNumber(last) && !set && !isNumber(parts[0]):
		return label.Mealy
	case paired || !label.IsWord(last):
		return label.Pushdown
	case last[0] != parts[0][0] && len(last) == 1 && len(parts[0]) > 1: // "q1,x"
		return label.Mealy
	}
	return ""
}

// machineOfLine recognises a line that is no move as another machine's, a grammar's or a graph's, or returns nil.
func (r *reader) machineOfLine(l *line) *refusal {
	const longestRule = 200
	if len(l.text) > longestRule {
		return nil
	}
	var shape []byte
	for _, t := range r.tokenize(l.text) {
		shape = append(shape, t.kind)
	}
	left, right, arrow := strings.Cut(strings.TrimSuffix(string(shape), ";"), ">")
	words := strings.FieldsFunc(l.text, func(c rune) bool { return strings.ContainsRune(" \t,;(){}=", c) })
	inputs, outputs := strings.Count(left, ",")+1, strings.Count(right, ",")+1
	isBare := !slices.ContainsFunc(words, isWordy)
	endsInDirection := len(words) > 0 && draft.Among(words[len(words)-1], "L R S N l r")
	var kind string
	switch {
	case endsInDirection && len(words) >= 5 && len(words) <= 7 && (arrow || len(words) == 5 && isBare):
		kind = label.Turing
	case len(words) == 4 && isBare && !arrow && !isNumber(words[0]) && !isNumber(words[2]) && isBit(words[3]):
		kind = label.Mealy
	case arrow && inputs == 3 && strings.HasSuffix(left, ")") && strings.Contains(right, "("):
		kind = label.Pushdown
	case arrow && inputs == 2 && outputs == 2 && strings.HasPrefix(right, "("),
		left == "w(w,w)" && isOutputFunction(words[0]):
		kind = label.Mealy
	case left == "w(w)" && right == "w" && isOutputFunction(words[0]):
		kind = label.Moore
	case left == "w" && arrow && (strings.Contains(l.text, "::=") || hasArrow(l.text) && isProduction(l.text)):
		kind = label.Grammar
	case left == "w" && right == "w" && hasArrow(l.text) || string(shape) == "w-w" && isBare:
		return &refusal{at: l.at, machine: label.Graph, cause: "Its arrows have no symbols."}
	default:
		return nil
	}
	return otherMachine(l.at, kind, "It has lines such as %s.", l.text)
}

// isProduction reports whether a rule such as "S → aA | b" is a grammar's rather than a graph's.
func isProduction(rule string) bool {
	head, body := nextWord(rule)
	isVariable := head != strings.ToLower(head) && !isWordy(head)
	hasTerminals := body != strings.ToUpper(body) && count(wordsOf(body), isWordy) < 2
	return isVariable && (hasTerminals || strings.ContainsAny(body, "|ελ"))
}
