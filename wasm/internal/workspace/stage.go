package workspace

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/wasm/internal/pipeline"
)

// The settings that say how states are named. Each holds a [pipeline.Naming].
const (
	SubsetNamesSetting  = "subset-names"
	MinimalNamesSetting = "minimal-names"
)

// Names returns the stages of the current document and the names of their states, or nil while there is no analysis.
func (w *Workspace) Names() *pipeline.Names {
	p, _ := w.analysis.Get(w.Jobs, analyze, w.Structure())
	if p == nil {
		w.names = nil
		return nil
	}
	style := pipeline.Style{
		Subsets: pipeline.Naming(w.Setting(SubsetNamesSetting)),
		Minimal: pipeline.Naming(w.Setting(MinimalNamesSetting)),
	}
	if style.Subsets == pipeline.Automatic && explain.Method(w.Setting(MethodSetting)).WritesSets() {
		style.Subsets = pipeline.ByLetters
	}
	if w.names == nil || w.names.Pipeline != p || w.names.Style != style {
		w.names = pipeline.NewNames(w.Structure(), p, style)
	}
	return w.names
}

// A Step is what a step of the working asks the result pane to show. The pane
// compares steps by their addresses, so a panel keeps one for as long as it is on that step.
type Step struct {
	Stage pipeline.Stage
	// Figure and Title are for the stage [pipeline.Working].
	Figure *automaton.Automaton
	Title  string
	// Lit is what the step names and Unbuilt what later steps add, numbered as in the stage.
	Lit, Unbuilt explain.Focus
	// Tints, if not nil, colour the states of the stage in place of the final classes.
	Tints []Tint
}

// A Stepper is a [Highlighter] that goes through steps. It is asked several times in a render, and may return nil.
type Stepper interface{ Step() *Step }

// A stageChoice is the stage that the user chose, and when.
type stageChoice struct {
	stage    pipeline.Stage
	document int
	// overrides is the step that was on show then. The choice ends when the panel moves to another step.
	overrides *Step
}

// ChooseStage shows a stage in the result pane, until another document is opened.
func (w *Workspace) ChooseStage(s pipeline.Stage) {
	if s == pipeline.Working {
		w.stage.overrides = nil
		return
	}
	w.stage = stageChoice{s, w.Editor.Document(), w.Step()}
}

// Step returns the step of the working that the open panel is on, or nil.
func (w *Workspace) Step() *Step {
	for _, highlighter := range w.highlighters {
		if stepper, ok := highlighter.(Stepper); ok {
			return stepper.Step()
		}
	}
	return nil
}

// Stages returns the stages that can be shown, in order. There are none while there is no analysis.
func (w *Workspace) Stages() []pipeline.Stage {
	names := w.Names()
	if names == nil {
		return nil
	}
	if step := w.Step(); step != nil && step.Stage == pipeline.Working {
		return []pipeline.Stage{pipeline.Input, pipeline.Working, pipeline.Minimal}
	}
	stages := names.Stages()
	if len(stages) == 2 { // A complete DFA needs no preparing, and is on show in the other pane.
		return stages[1:]
	}
	return stages
}

// Stage returns the stage on show: the one that the current step is about, or else the user's choice.
func (w *Workspace) Stage() pipeline.Stage {
	stage := pipeline.Minimal
	if step := w.Step(); step != nil && step != w.stage.overrides {
		stage = step.Stage
	} else if w.stage.document == w.Editor.Document() {
		stage = w.stage.stage
	}
	if !slices.Contains(w.Stages(), stage) {
		return pipeline.Minimal
	}
	return stage
}

// StageRequest asks for a stage as a document: laid out as in the result pane, if it is drawn there.
// There must be an analysis.
func (w *Workspace) StageRequest(s pipeline.Stage) pipeline.Request {
	r := pipeline.Request{Names: w.Names(), Stage: s, WithDead: w.ShowsDead()}
	if w.Placed != nil {
		r.Placed = w.Placed(s)
	}
	if step := w.Step(); step != nil {
		r.Figure = step.Figure
	}
	return r
}

// StageTitle returns what a stage is called, as in "DFA of subsets".
func (w *Workspace) StageTitle(s pipeline.Stage) string {
	switch s {
	case pipeline.Input:
		if w.IsMachine() {
			return "Your " + w.Automaton().Kind.Title()
		}
		return "Your automaton"
	case pipeline.WithoutEpsilon:
		return "NFA without " + w.Epsilon()
	case pipeline.Subsets:
		return "DFA of subsets"
	case pipeline.Completed:
		return "Completed DFA"
	case pipeline.Working:
		if step := w.Step(); step != nil {
			return step.Title
		}
	default:
	}
	if w.IsMachine() { // With don't-cares it need not be minimal.
		return "Reduced machine"
	}
	return "Minimal DFA"
}
