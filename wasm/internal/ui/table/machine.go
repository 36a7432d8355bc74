package table

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
	"nerode/wasm/internal/editor"
)

// parseMove reads a cell of a Mealy machine: "B/0", "B,0", or "B" with an unspecified output.
func parseMove(text string, isState func(name string) bool) (next, output string) {
	if text = norm.NFC.String(strings.TrimSpace(text)); isState(text) {
		return text, automaton.Unspecified
	}
	if strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")") {
		text = text[1 : len(text)-1]
	}
	for _, separator := range []string{"/", ",", " "} {
		if i := strings.LastIndex(text, separator); i >= 0 {
			return strings.TrimSpace(text[:i]), editor.ParseOutput(text[i+1:])
		}
	}
	return text, automaton.Unspecified
}

// setMove is setCell for a machine, whose cell takes one move.
func setMove(q int, on, text string) edit {
	return func(a *automaton.Automaton) (string, error) {
		isState := func(name string) bool { return a.Index(name) >= 0 }
		next, output := text, automaton.Unspecified
		if a.Kind == automaton.Mealy {
			next, output = parseMove(text, isState)
		}
		switch names := parseCell(next, isState); {
		case len(names) > 1, strings.Contains(next, "/") && !isState(next):
			return "", automaton.Errorf(automaton.Invalid, "%s", cellHint(a.Kind))
		case len(names) == 0 && output != automaton.Unspecified:
			return "", automaton.Errorf(automaton.Invalid, "A move with an output needs a next state, as in B/0.")
		}
		name := a.States[q].Name
		remark, err := setCell(q, on, next)(a)
		from := a.Index(name) // A new row may have been sorted in above.
		isInCell := func(t automaton.Transition) bool { return t.From == from && t.On == on }
		if i := slices.IndexFunc(a.Transitions, isInCell); i >= 0 {
			a.Transitions[i].Output = output
			a.Transitions = append(a.Transitions[:i+1], slices.DeleteFunc(a.Transitions[i+1:], isInCell)...)
		}
		return remark, err
	}
}

func setOutput(q int, text string) edit {
	return func(a *automaton.Automaton) (string, error) {
		a.States[q].Output = editor.ParseOutput(text)
		return "", nil
	}
}

// machineCell writes the moves of a machine's cell. More than one is a fault.
func machineCell(a *automaton.Automaton, moves []automaton.Transition) cell {
	var texts []string
	for _, t := range moves[:min(len(moves), mostInCell)] {
		text := a.States[t.To].Name
		if a.Kind == automaton.Mealy {
			text += "/" + automaton.ShowOutput(t.Output)
		}
		if !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	return cell{text: strings.Join(texts, "; "), faulty: len(texts) > 1}
}

// cellHint says what can be typed into a cell.
func cellHint(kind automaton.Kind) string {
	switch kind {
	case automaton.Mealy:
		return "A cell takes one next state and its output, such as B/0 or B,0. A dash is a don’t-care."
	case automaton.Moore:
		return "A cell takes one next state. The state’s own output is in the last column. A dash is a don’t-care."
	}
	return "A cell takes a state, a set such as {p, q}, or nothing. A new name adds a row."
}

// mealyOffer returns what makes an acceptor a Mealy machine, if the text for a cell looks like "B/0", or else nil.
// It is to be called after that text has been taken as a name, and takes the place of that step.
func (p *Pane) mealyOffer(q int, on, text string) func() {
	before := p.ws.Automaton()
	next, output, _ := strings.Cut(text, "/")
	if before.IsMachine() || p.ws.Concealed || next == "" || output == "" || before.Index(text) >= 0 {
		return nil
	}
	return func() {
		a := editor.AsMealy(before)
		remark, err := setMove(q, on, text)(a)
		if err == nil {
			p.ws.Amend(a)
		}
		p.say(remark, err)
		p.jump(q, nameColumn)
	}
}
