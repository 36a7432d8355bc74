package why

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/workspace"
)

// reversalTitles name the figures of Brzozowski's method, by the number of their chapter.
var reversalTitles = [...]string{"Reversed", "Determinized", "Reversed again", "Determinized again"}

// Step implements [workspace.Stepper].
func (p *Panel) Step() *workspace.Step {
	if s := p.scene(); s != nil && !p.trying {
		return s.stage
	}
	return nil
}

// findStage returns what the result pane should show beside a scene. At the overview that is the reader's choice.
func (s *scene) findStage() *workspace.Step {
	o := s.outline
	if _, _, inTables := o.resolve(s.choice); inTables {
		return s.tableStage()
	}
	if s.evidence || s.at == atOverview {
		return nil
	}
	switch chapter := o.chapters[s.at.chapter]; {
	case chapter.Stage == explain.StageMerge && s.at.step == chapter.Len-1:
		return &workspace.Step{Stage: pipeline.Minimal}
	case chapter.Stage == explain.StageMethod && o.Reversals != nil:
		return &workspace.Step{
			Stage: pipeline.Working, Title: reversalTitles[chapter.Number],
			Figure: s.step.Figure, Lit: s.step.Shown, Unbuilt: s.step.Unbuilt,
		}
	case chapter.Stage == explain.StageRegex, chapter.Stage == explain.StageAlphabet:
		return &workspace.Step{Stage: pipeline.Input}
	case chapter.Stage == explain.StageEpsilon:
		return epsilonStage(s.at.step, len(o.Drawing.States))
	}
	return s.tableStage()
}

// epsilonStage lights the new moves of state q, and leaves the states after it faint.
func epsilonStage(q, states int) *workspace.Step {
	step := &workspace.Step{Stage: pipeline.WithoutEpsilon}
	for other := range states {
		step.Lit.Arrows = append(step.Lit.Arrows, automaton.Arrow{From: q, To: other})
		if other > q {
			step.Unbuilt.States = append(step.Unbuilt.States, other)
		}
	}
	return step
}

// tableStage is the DFA that the tables are about, coloured by the classes so far.
func (s *scene) tableStage() *workspace.Step {
	o := s.outline
	if o.Subsets != nil {
		return &workspace.Step{Stage: pipeline.Subsets, Lit: s.step.Shown, Unbuilt: s.step.Unbuilt, Tints: s.tints}
	}
	if o.DFA.IsMachine() { // Nothing is added to it, so the reduced machine stays in sight.
		return nil
	}
	// The completed DFA is numbered as the drawing, which the scene lights already. Its dead state comes last.
	dead := len(o.Drawing.States)
	step := &workspace.Step{Stage: pipeline.Completed}
	row := slices.IndexFunc(o.DFA.States, func(s explain.State) bool { return s.Drawn == nil })
	if s.highlight.Tints != nil && row >= 0 {
		step.Tints = append(slices.Clip(s.highlight.Tints), s.tints[row])
	}
	addsDead := !s.evidence && o.chapters[s.at.chapter].Stage == explain.StageComplete
	if addsDead || s.step.Classes != nil && slices.Contains(s.step.Shown.States, row) {
		step.Lit.States = []int{dead}
	}
	return step
}
