package label

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/regex"
)

// longestExpression is more than fits beside an arrow, even after many states have been eliminated.
const longestExpression = 2000

// Expression returns the automaton for a label such as "a + ab*", or nil if it is no regular expression.
func Expression(d *draft.Draft, text string) *automaton.Automaton {
	text = strings.ReplaceAll(text, "^*", "*")
	foreign := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("()+|∪*∗∅ ", r)
	}
	hasOperator := len(text) > 1 && strings.ContainsAny(text, "+|∪*∗")
	if !hasOperator || len(text) > longestExpression || strings.ContainsFunc(text, foreign) {
		return nil
	}
	a, err := regex.Compile(regex.Source{Text: text}, d.Monitor)
	switch automaton.CodeOf(err) {
	case automaton.Syntax, automaton.Invalid, automaton.Unsupported: // It is no expression, and a is nil.
	default:
		d.Check(err)
	}
	return a
}

// Splice adds a copy of e between the ends of t, joined to them by ε-moves.
func Splice(d *draft.Draft, t automaton.Transition, e *automaton.Automaton) {
	base := len(d.States)
	for _, s := range e.States {
		q := d.Add("")
		if s.Start {
			d.Move(automaton.Transition{From: t.From, To: q})
		}
		if s.Accepting {
			d.Move(automaton.Transition{From: q, To: t.To})
		}
	}
	for _, move := range e.Transitions {
		d.Move(automaton.Transition{From: base + move.From, On: move.On, To: base + move.To})
	}
}

// longestBareWord is the length up to which a run of letters in an expression is likelier a word than a symbol's name.
const longestBareWord = 3

// findExpressions finds out whether any label is a regular expression, and adds the symbols of those that are.
func (r *reader) findExpressions(arrows []Arrow) {
	seen := map[string]bool{}
	for _, a := range arrows {
		if r.Tick(); seen[a.On] || !strings.ContainsAny(a.On, "+|∪*∗") {
			continue
		}
		seen[a.On] = true
		for _, piece := range Pieces(a.On) {
			isChoice := alternatives(piece) != nil && !r.isUnionOfWords(piece)
			if r.declared[piece] || isChoice || Expression(r.Draft, piece) == nil {
				continue
			}
			r.hasExpressions = true
			for _, c := range piece {
				if IsWord(string(c)) {
					r.pieces[string(c)] = true
				}
			}
		}
	}
}

// isUnionOfWords reports whether a piece is like "ba+a", and not a choice of symbols such as "a+b" or "coin|gum".
func (r *reader) isUnionOfWords(piece string) bool {
	if r.onlySymbols || !strings.ContainsAny(piece, "+|∪") || strings.ContainsAny(piece, "_′") {
		return false
	}
	anyWord := false
	for _, option := range alternatives(piece) {
		length := utf8.RuneCountInString(option)
		if length == 1 || IsEpsilon(option) {
			continue
		}
		ofKnownSymbols := !strings.ContainsFunc(option, func(c rune) bool { return !r.pieces[string(c)] })
		if r.declared[option] || !ofKnownSymbols && (length > longestBareWord || strings.Contains(piece, "|")) {
			return false
		}
		anyWord = true
	}
	return anyWord
}

// isCondition reports whether a piece is a formula of logic, as tools for temporal logic write on arrows.
func (r *reader) isCondition(piece string) bool {
	if draft.Among(piece, "true True TRUE ⊤") {
		return !r.pieces["false"] && !r.pieces["False"] && !r.pieces["FALSE"]
	}
	variable := strings.TrimLeft(piece, "(~!¬")
	isNegation := strings.ContainsAny(piece[:len(piece)-len(variable)], "~!¬") && variable != "" && IsWord(variable[:1])
	isConjunction := len(piece) > 2 && strings.ContainsAny(piece, "&∧")
	return isNegation || isConjunction && strings.ContainsFunc(piece, unicode.IsLetter)
}
