package exercise

import (
	"math"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/language"
)

// Grade judges an answer. However wrong that is, it gets feedback; an error
// means that the exercise is at fault, that the answer is of the kind for
// another task, or that a limit was reached.
//
// A drawing for the right language earns a half, and the other half in equal
// shares for the requirements that it meets. One for a wrong language earns up
// to 0.4, by how much better than guessing it sorts the first thousand words.
// Handing back the work undone earns nothing: an NFA scores 0 for [Minimize]
// and [Determinize], and for Minimize the score is multiplied by the share of
// the surplus states that are gone.
//
// With [Exercise.CreditByEdits], a wrong drawing earns more if a few edits mend
// it: the score of the mended drawing, times 1 − 2 × edits / size. One that
// accepts every word or none still earns nothing.
//
// A word that tells the two apart earns 1, or a half if it had to be a
// shortest and is not. A right "no" without such a word earns a quarter.
func Grade(e *Exercise, answer Answer, m automaton.Monitor) (Result, error) {
	p, err := Prepare(e, m)
	if err != nil {
		return Result{}, err
	}
	return p.Grade(answer, m)
}

// Grade is the package's [Grade] for an exercise that is already prepared.
func (p *Problem) Grade(answer Answer, m automaton.Monitor) (Result, error) {
	r, err := p.grade(answer, m)
	r.Repair = nil
	return r, err
}

// GradeWithRepair also looks for the smallest repair of a wrong drawing. The score is the same.
func (p *Problem) GradeWithRepair(answer Answer, m automaton.Monitor) (Result, error) {
	r, err := p.grade(answer, m)
	if err == nil && !r.Correct && r.Repair == nil && p.canRepair(answer.Automaton) {
		r.Repair, err = p.findRepair(normalized(answer.Automaton), m)
	}
	return r, err
}

func (p *Problem) canRepair(a *automaton.Automaton) bool {
	return a != nil && len(a.States) > 0 && !a.IsMachine() && !p.Given[0].IsMachine()
}

// formFields names the fields of each form that is not a drawing.
var formFields = [...]string{
	ComparisonForm: "“word” or “equivalent”", RegexForm: "“regex”", ExamplesForm: "“accepted” and “rejected”",
	WordsForm: "“words”",
}

func (p *Problem) grade(answer Answer, m automaton.Monitor) (Result, error) {
	info := p.Exercise.Task.Info()
	switch isDrawn := info.Form == DrawingForm; {
	case isDrawn && answer.Automaton == nil:
		return Result{}, invalid("The answer to “%s” must be an automaton.", info.Task)
	case !isDrawn && answer.Automaton != nil:
		return Result{}, invalid("The answer to “%s” is not an automaton, but an object with %s.", info.Task,
			formFields[info.Form])
	}
	longest := max(len(answer.Accepted), len(answer.Rejected), len(answer.Words))
	if err := automaton.CheckLimit("words in a list", longest, maxListed); err != nil {
		return Result{}, err
	}
	return info.grade(p, answer, m)
}

func (p *Problem) gradeAutomaton(answer Answer, m automaton.Monitor) (Result, error) {
	if err := answer.Automaton.Validate(); err != nil {
		return Result{}, err
	}
	drawing, e := normalized(answer.Automaton), p.Exercise
	switch kind := p.Given[0].Kind; {
	case drawing.Kind != kind:
		return partialCredit(0,
			tell("Your answer is a %, and the exercise asks for a %.", drawing.Kind.Title(), kind.Title())), nil
	case drawing.IsMachine():
		return p.gradeMachine(drawing, m)
	}
	r, err := p.gradeDrawing(drawing, m)
	if err != nil || r.Correct || !p.canRepair(drawing) || !e.CreditByEdits && e.Task != Mend {
		return r, err
	}
	if r.Repair, err = p.findRepair(drawing, m); err != nil {
		return Result{}, err
	}
	credit, err := p.editCredit(drawing, r.Repair, m)
	r.Score = max(r.Score, partialCredit(credit).Score)
	return r, err
}

// partialCredit returns the result for an answer that is not correct. Its score never rounds up to 1.
func partialCredit(score float64, feedback ...Feedback) Result {
	return Result{Score: min(0.99, math.Round(100*score)/100), Feedback: feedback}
}

func correct(feedback ...Feedback) Result { return Result{Correct: true, Score: 1, Feedback: feedback} }

func (p *Problem) gradeDrawing(drawing *automaton.Automaton, m automaton.Monitor) (Result, error) {
	if len(drawing.Starts()) == 0 {
		return p.gradeWithoutStart(drawing, m)
	}
	witness, err := language.Compare(p.Given[0], drawing, m)
	if err != nil {
		return Result{}, err
	}
	own, foreignSymbols := p.overOwnSymbols(drawing)
	s, err := inspect(own, p.Exercise.Required(), witness == nil, m)
	if err != nil {
		return Result{}, err
	}
	if witness == nil && len(s.faults) == 0 {
		return correct(append([]Feedback{tell(s.praise())}, foreignSymbols...)...), nil
	}
	first, credit := tell("Your automaton accepts exactly the right words, but it is not finished."), s.credit()
	var diagnosis []Feedback
	if witness != nil {
		if first, err = counterexample(drawing, witness, m); err != nil {
			return Result{}, err
		}
		if diagnosis, err = p.diagnoseDrawing(drawing, own, witness, s.kind.Kind, m); err != nil {
			return Result{}, err
		}
		if credit, err = p.wrongLanguageCredit(own, m); err != nil {
			return Result{}, err
		}
	} else if p.Exercise.ShowsReference() && drawing.SameStructure(p.Given[0]) {
		first, credit = tell("This is the given automaton, unchanged."), 0
	}
	progress, err := p.progress(own, s.kind.Kind, m)
	return partialCredit(credit*progress, slices.Concat([]Feedback{first}, diagnosis, foreignSymbols, s.faults)...), err
}

// gradeWithoutStart gives a drawing with no start state the counterexample of one that accepts nothing.
func (p *Problem) gradeWithoutStart(drawing *automaton.Automaton, m automaton.Monitor) (Result, error) {
	lack, advice := "has no start state", "Mark one state as the start."
	if len(drawing.States) == 0 {
		lack, advice = "has no states yet", "Begin with its start state."
	}
	acceptsNothing := &automaton.Automaton{States: []automaton.State{{Name: "start", Start: true}}}
	witness, err := language.Compare(p.Given[0], acceptsNothing, m)
	if witness == nil {
		return partialCredit(0, tell("Your automaton %. %", lack, advice)), err
	}
	word := append(automaton.Word{}, witness.Word...)
	return partialCredit(0, tell("Your automaton %, so it cannot accept %, which is in the language. %", lack,
		theWord(word), advice).showing(word)), nil
}

// overOwnSymbols returns the drawing over exactly the exercise's alphabet, and a remark if it has moves on others.
func (p *Problem) overOwnSymbols(drawing *automaton.Automaton) (*automaton.Automaton, []Feedback) {
	own := &automaton.Automaton{Alphabet: p.symbols, States: drawing.States, Kind: drawing.Kind}
	var foreign automaton.Automaton
	var arrows []automaton.Arrow
	known := setOf(p.symbols)
	for _, t := range drawing.Transitions {
		if known[t.On] || t.On == automaton.Epsilon {
			own.Transitions = append(own.Transitions, t)
		} else {
			foreign.Transitions, arrows = append(foreign.Transitions, t), append(arrows, t.Arrow())
		}
	}
	if arrows == nil {
		return own, nil
	}
	symbols := foreign.Symbols()
	f := tell("Your automaton has moves on %, which % not in the alphabet %.", symbolList(symbols),
		prose.Choose(len(symbols), "is", "are"), p.Alphabet())
	f.Lit[0].Arrows = arrows
	return own, []Feedback{f}
}

// Alphabet writes the exercise's alphabet as a set. A large one is cut short.
func (p *Problem) Alphabet() prose.Text {
	const longest = 40
	items := each(p.symbols[:min(len(p.symbols), longest)], func(s string) prose.Text { return prose.Symbols(s) })
	if len(p.symbols) > longest {
		items = append(items, prose.Say("…"))
	}
	return prose.Set(items)
}

// counterexample runs a word on which the drawing is wrong, and says where the run ends up.
func counterexample(drawing *automaton.Automaton, witness *language.Witness, m automaton.Monitor) (Feedback, error) {
	f := Feedback{Word: append(automaton.Word{}, witness.Word...)}
	trace, err := side{a: drawing}.run(&f, m)
	if err != nil {
		return f, err
	}
	format := "Your automaton rejects %, which is in the language: %."
	if trace.Accepted {
		format = "Your automaton accepts %, which is not in the language: %."
	}
	f.Text = prose.Say(format, theWord(f.Word), endOfRun(drawing, f.Word, trace))
	f.Message = plain(f.Text)
	return f, nil
}

func endOfRun(a *automaton.Automaton, w automaton.Word, trace *language.Trace) prose.Text {
	last := trace.States[len(w)]
	list := func(states []int) prose.Text { return prose.List(stateNames(a, states)) }
	switch stuck := slices.IndexFunc(trace.States, func(states []int) bool { return len(states) == 0 }); {
	case stuck > 0:
		before := trace.States[stuck-1]
		return prose.Say("the run gets stuck in %, which % no move on %", list(before),
			prose.Choose(len(before), "has", "have"), prose.Symbols(w[stuck-1]))
	case trace.Accepted:
		accepting := last[slices.IndexFunc(last, func(q int) bool { return a.States[q].Accepting })]
		return prose.Say("% run ends in the accepting state %", prose.Choose(len(last), "the", "one"),
			list([]int{accepting}))
	}
	return prose.Say(prose.Choose(len(last), "the run ends in %, which does not accept",
		"the runs end in %, of which none accepts"), list(last))
}
