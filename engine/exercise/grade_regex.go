package exercise

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/language"
	"nerode/engine/regex"
)

func (p *Problem) gradeRegex(answer Answer, m automaton.Monitor) (Result, error) {
	if strings.TrimSpace(answer.Regex) == "" {
		return partialCredit(0, tell("Write an expression. For the empty word, write %.", prose.Symbols())), nil
	}
	e, err := p.parseRegex(answer.Regex, regex.Syntax(answer.Syntax), m)
	if code := automaton.CodeOf(err); code != "" && code != automaton.Limit && code != automaton.Cancelled {
		return partialCredit(0, tell("Your expression cannot be read. %", err.Error())), nil
	} else if err != nil {
		return Result{}, err
	}
	a, witness, err := p.compareRegex(e, m)
	if err != nil {
		return Result{}, err
	}
	var notes []Feedback
	for _, note := range e.Notes {
		notes = append(notes, tell("%", note))
	}
	switch {
	case witness == nil && p.promptShows(e, m):
		return partialCredit(0, tell("This is the expression that the prompt shows. Write one of your own.")), nil
	case witness == nil:
		return correct(append([]Feedback{tell("Correct. Your expression matches exactly the right words.")},
			notes...)...), nil
	}
	format := "Your expression matches %, which is not in the language."
	if witness.First {
		format = "Your expression does not match %, which is in the language."
	}
	first := tell(format, theWord(witness.Word)).showing(append(automaton.Word{}, witness.Word...))
	if _, err := p.referenceSide().run(&first, m); err != nil {
		return Result{}, err
	}
	diagnosis, err := p.diagnose(a, witness, m)
	if err != nil {
		return Result{}, err
	}
	if other, err := p.parseRegex(e.Text, e.Syntax.Other(), m); err == nil {
		if _, witness, err := p.compareRegex(other, withBudget(m)); err == nil && witness == nil {
			diagnosis = append(diagnosis, tell(
				"It was read in the % syntax, and would be right in the other. The two give + different meanings.",
				string(e.Syntax)))
		}
	}
	credit, err := p.wrongLanguageCredit(a, m)
	return partialCredit(credit, slices.Concat([]Feedback{first}, diagnosis, notes)...), err
}

func (p *Problem) parseRegex(text string, syntax regex.Syntax, m automaton.Monitor) (*regex.Expression, error) {
	return regex.Parse(regex.Source{Text: norm.NFC.String(text), Syntax: syntax, Alphabet: p.symbols}, m)
}

func (p *Problem) compareRegex(
	e *regex.Expression, m automaton.Monitor,
) (*automaton.Automaton, *language.Witness, error) {
	a, err := e.Automaton(m)
	if err != nil {
		return nil, nil, err
	}
	witness, err := language.Compare(p.Given[0], a, m)
	return a, witness, err
}

// promptShows reports whether the prompt has e as a whole expression. A single word does not count,
// since it has no other natural expression.
func (p *Problem) promptShows(e *regex.Expression, m automaton.Monitor) bool {
	if !strings.ContainsAny(e.Text, "*+|?∪") {
		return false
	}
	return slices.ContainsFunc(p.formulasOfPrompt(), func(text string) bool {
		shown, err := p.parseRegex(text, "", m)
		return text == e.Text || err == nil && shown.Plain() == e.Plain()
	})
}

// formulasOfPrompt returns what stands between dollar signs, and elsewhere each run of symbols and operators.
func (p *Problem) formulasOfPrompt() []string {
	var formulas []string
	signs := strings.Join(p.symbols, "") + "()[]*+|?∪ελ∅Σ"
	for i, part := range strings.Split(p.Exercise.Prompt, "$") {
		if i%2 == 1 {
			formulas = append(formulas, part)
			continue
		}
		run := ""
		for field := range strings.FieldsSeq(part + " .") { // the full stop ends the last run
			bare := strings.TrimRight(field, ".,;:")
			isFormula := strings.Trim(bare, signs) == ""
			if isFormula {
				run += bare
			}
			if run != "" && (!isFormula || bare != field) {
				formulas, run = append(formulas, run), ""
			}
		}
	}
	return formulas
}

func (p *Problem) regexHints(m automaton.Monitor) ([]prose.Text, error) {
	an, err := p.analysis(m)
	if err != nil {
		return nil, err
	}
	examples, err := shortestWords(an, "Words in the language: %.", "Words not in the language: %.", m)
	if err != nil {
		return nil, err
	}
	method := prose.Say(
		"Cut a typical word into parts: how it begins, what may repeat, and how it ends. Write an expression for each part, and use a union where there are several cases.")
	if p.Exercise.ShowsReference() {
		method = prose.Say(
			"Remove the states one at a time. Replace each path through a removed state by one arrow, labelled with the way in, the star of the state’s loop, and the way out.")
	}
	return []prose.Text{prose.Say("Try your expression on the shortest words. %", examples), method}, nil
}
