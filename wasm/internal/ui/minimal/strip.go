package minimal

import (
	"strconv"

	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// heading is the strip of stages. A complete DFA has none to choose from, and gets a title and two counts.
func (p *Pane) heading(names *pipeline.Names, shown pipeline.Stage) view.List {
	stages := p.ws.Stages()
	if len(stages) < 2 {
		return view.List{kit.Title(p.ws.StageTitle(pipeline.Minimal)), p.summary.pill()}
	}
	var buttons view.List
	for i, stage := range stages {
		if i > 0 {
			buttons = append(buttons, kit.Span("minimal-then", view.Bool("aria-hidden", true), view.Text(" → ")))
		}
		buttons = append(buttons, p.stageButton(names, stage, stage == shown))
	}
	return view.List{
		view.Tag("h2", view.Class("unseen"), view.Text("Minimal DFA: "+p.summary.counts())),
		kit.Div("minimal-strip minimal-of-"+strconv.Itoa(len(stages)), kit.Role("group"), kit.Label("Stages"),
			kit.Div("", buttons, p.summary.deadAside())),
	}
}

func (p *Pane) stageButton(names *pipeline.Names, stage pipeline.Stage, shown bool) view.Node {
	count := names.States(stage, p.ws.ShowsDead())
	if stage == pipeline.Working {
		count = len(p.ws.Step().Figure.States)
	}
	return kit.Toggle("", shown, func(bool) { p.ws.ChooseStage(stage) },
		kit.Tip(p.ws.StageTitle(stage)+", with "+kit.Count(count, "state")),
		kit.Span("", p.stageLabel(names, stage)), view.Text(" "),
		view.Tag("b", view.Text(automaton.Thousands(count))))
}

// stageLabel is a stage's title in a word or two. A narrow strip leaves out the optional part.
func (p *Pane) stageLabel(names *pipeline.Names, stage pipeline.Stage) view.MarkupOrChild {
	switch stage {
	case pipeline.Input:
		if names.Kind == language.NFA {
			return view.Text("NFA")
		}
		return view.Text("DFA")
	case pipeline.WithoutEpsilon:
		return view.Text("Without " + p.ws.Epsilon())
	case pipeline.Subsets:
		return view.Text("Subsets")
	case pipeline.Completed:
		return view.Text("Completed")
	case pipeline.Minimal:
		return view.List{view.Text("Minimal"), kit.Span("minimal-optional", view.Text(" DFA"))}
	default:
		return view.Text(p.ws.StageTitle(stage))
	}
}

// remarks is the footer's sentence about the stage on show.
func (p *Pane) remarks(stage pipeline.Stage) view.Node {
	switch stage {
	case pipeline.Input:
		return kit.Say("Your automaton, before any step")
	case pipeline.WithoutEpsilon:
		return kit.Say("The same states and language, with no " + p.ws.Epsilon() + "-moves")
	case pipeline.Subsets:
		return kit.Say("Each state is a set of the NFA’s states")
	case pipeline.Completed:
		return kit.Say("The missing moves lead to a new dead state")
	case pipeline.Working:
		return kit.Say("The automaton of this step")
	default:
		return p.summary.sentence(p.ws)
	}
}
