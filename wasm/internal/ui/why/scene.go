package why

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/workspace"
)

// A scene is what the panel shows. It is made again only when its inputs change.
type scene struct {
	sceneInputs
	step explain.Step
	// evidence says that the step is about two chosen states.
	evidence bool
	// tints colour the states of the working's DFA.
	tints     []workspace.Tint
	highlight workspace.Highlight
	stage     *workspace.Step
}

// sceneInputs is all that a scene follows from.
type sceneInputs struct {
	outline *outline
	at      position
	choice  choice
	// asking is how the question about the choice stands, while it has no answer.
	asking *job.Status
}

// scene returns what the panel shows now, or nil if there is no working.
func (p *Panel) scene() *scene {
	if p.defersUpdate() {
		return p.shown
	}
	w, status := p.working()
	if !status.Ready() {
		p.shown = nil
		return nil
	}
	if p.outline == nil || p.outline.source != w || p.outline.names != p.ws.Names() {
		p.outline, p.pointed = newOutline(w, p.ws), nil
	}
	p.followSelection()
	c := sceneInputs{outline: p.outline, at: p.outline.find(p.bookmark), choice: p.choice}
	answer, status := p.answer()
	if status != nil && !status.Ready() {
		c.asking = status
	}
	if p.shown == nil || p.shown.sceneInputs != c {
		p.shown = c.scene(answer)
	}
	return p.shown
}

// maxImmediateStates is the most states whose tables are brought up to date in the frame of an edit.
const maxImmediateStates = 16

// defersUpdate reports whether the panel is keeping its old scene until the drawings are painted and at rest.
// Large tables take as long as both drawings together, and the eye is on the drawings.
func (p *Panel) defersUpdate() bool {
	now := p.ws.Structure()
	if n := len(now.States); p.shown == nil || n <= maxImmediateStates || n > explain.MaxShownDrawing {
		p.followed = now
	}
	if now != p.followed && now != p.awaited {
		p.awaited = now
		p.ws.Host.After(0, p.catchUp)
	}
	return now != p.followed
}

func (p *Panel) catchUp() {
	if left := p.ws.GlideLeft; left != nil && left() > 0 {
		p.ws.Host.After(left(), p.catchUp)
	} else {
		p.followed, p.awaited = p.ws.Structure(), nil
	}
}

// scene prefers the evidence for two chosen states to the step, and that to the overview.
func (c sceneInputs) scene(answer explain.Step) *scene {
	o := c.outline
	s := &scene{sceneInputs: c, tints: o.tints}
	switch p, q, inTables := o.resolve(c.choice); {
	case inTables:
		s.step, s.evidence = o.Why(p, q), true
	case answer.Heading != nil:
		s.step, s.evidence = o.overview(), true
		s.step.Heading, s.step.Sentence = answer.Heading, answer.Sentence
		s.step.Detail, s.step.Drawn = answer.Detail, answer.Drawn
	case c.at == atOverview:
		s.step = o.overview()
	default:
		s.step = o.chapters[c.at.chapter].Step(c.at.step)
		s.tints = o.colour(s.step.Classes)
		s.highlight.Tints = s.drawnTints()
	}
	s.highlight.States, s.highlight.Arrows = s.step.Drawn.States, s.step.Drawn.Arrows
	s.stage = s.findStage()
	return s
}

// drawnTints returns the colours of the drawing at a step, or nil once they are the final ones.
func (s *scene) drawnTints() []workspace.Tint {
	o := s.outline
	switch chapter := o.chapters[s.at.chapter]; {
	case chapter.Stage == explain.StageMerge && s.at.step == chapter.Len-1:
		return nil
	case s.step.Classes != nil, chapter.Stage == explain.StageReach && s.at.step == chapter.Len-1:
		return o.drawnTints(s.tints)
	}
	return make([]workspace.Tint, len(o.Drawing.States))
}

func (s *scene) tint(q int) workspace.Tint { return s.tints[q] }

// overview is the working's own, and where that is only a summary, the counts of the fast minimizer.
func (o *outline) overview() explain.Step {
	step := o.Overview()
	switch an := o.analysis; {
	case o.Excess == nil || an == nil:
	case o.Drawing.IsMachine():
		step.Sentence = prose.Say("% The reduced machine has %.", step.Sentence, prose.Count(an.Size(true), "state"))
	default:
		step.Sentence = prose.Say("% % The minimal complete DFA has %.", step.Sentence, o.preparation(),
			prose.Count(an.Size(true), "state"))
	}
	return step
}

func (o *outline) preparation() prose.Text {
	an := o.analysis
	if an.Subsets > 0 {
		return prose.Say("In all there are % to reach.", prose.Count(an.Subsets, "subset"))
	}
	if !slices.Contains(an.Reachable, false) {
		return prose.Say("Every state is reachable.")
	}
	return prose.Say("No word leads to % of the states.", automaton.Thousands(len(an.Unreachable())))
}
