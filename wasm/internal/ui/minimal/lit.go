package minimal

import (
	"slices"
	"strconv"

	"nerode/engine/automaton"
	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/workspace"
)

// litStates returns the states of a stage that a highlight or a step lights.
func litStates(h workspace.Highlight, step *workspace.Step, stage pipeline.Stage) []int {
	var states []int
	switch stage {
	case pipeline.Minimal:
		states = h.MinimalStates
	case pipeline.Subsets:
		states = h.Subsets
	case pipeline.Working:
	default:
		states = h.States
	}
	if step != nil && step.Stage == stage {
		return slices.Concat(states, step.Lit.States)
	}
	return states
}

// litArrows returns the arrows of a stage that a highlight or a step lights.
func litArrows(h workspace.Highlight, step *workspace.Step, stage pipeline.Stage) []automaton.Arrow {
	var arrows []automaton.Arrow
	switch stage {
	case pipeline.Minimal:
		arrows = h.MinimalArrows
	case pipeline.Subsets:
		arrows = h.SubsetArrows
	case pipeline.Input, pipeline.Completed:
		arrows = h.Arrows
	default: // The user's arrows are not those of the other stages.
	}
	if step != nil && step.Stage == stage {
		return slices.Concat(arrows, step.Lit.Arrows)
	}
	return arrows
}

// litKey returns what is lit in a form that can be compared.
func litKey(states []int, arrows []automaton.Arrow) string {
	var key []byte
	for _, v := range states {
		key = append(strconv.AppendInt(key, int64(v), 10), ' ')
	}
	for _, arrow := range arrows {
		key = append(strconv.AppendInt(key, int64(arrow.From), 10), '>')
		key = append(strconv.AppendInt(key, int64(arrow.To), 10), ' ')
	}
	return string(key)
}

// lit returns what the workspace lights, in the picture's numbering.
func (c *canvas) lit() (states []int, arrows []automaton.Arrow) {
	p, h := c.picture, c.ws.Lit()
	shown := func(number int) int { return slices.Index(p.numbers, number) }
	for _, q := range litStates(h, c.ws.Step(), p.stage) {
		if v := shown(q); v >= 0 {
			states = append(states, v)
		}
	}
	for _, arrow := range slices.Concat(litArrows(h, c.ws.Step(), p.stage), p.mergedArrows(c.ws.Pointed())) {
		if from, to := shown(arrow.From), shown(arrow.To); from >= 0 && to >= 0 {
			arrows = append(arrows, automaton.Arrow{From: from, To: to})
		}
	}
	// Without ε there can be a move between every two states, so those of a state that is pointed at stand out.
	if pointed := c.ws.Pointed().States; p.stage == pipeline.WithoutEpsilon && len(pointed) == 1 {
		for _, arrow := range p.Drawing.Arrows {
			if arrow.From == pointed[0] {
				arrows = append(arrows, arrow.Arrow)
			}
		}
	}
	return states, arrows
}

// mergedArrows returns the minimal arrows that the lit arrows of a DFA become.
func (p *picture) mergedArrows(h workspace.Highlight) (merged []automaton.Arrow) {
	if p.stage != pipeline.Minimal || len(h.MinimalArrows) > 0 {
		return nil
	}
	classOf := p.names.ClassOf
	for _, arrow := range h.Arrows {
		if max(arrow.From, arrow.To) < len(classOf) {
			merged = append(merged, automaton.Arrow{From: int(classOf[arrow.From]), To: int(classOf[arrow.To])})
		}
	}
	return merged
}

func (c *canvas) pointAtState(v int) {
	if !c.stale && v < len(c.picture.numbers) {
		c.ws.PointAtStage(c.picture.stage, c.picture.numbers[v])
	}
}

// pointAtArrow lights an arrow, and those of the user's that it stands for.
func (c *canvas) pointAtArrow(i int) {
	p := c.picture
	if c.stale || i >= len(p.Drawing.Arrows) || len(p.drawing.Transitions) > maxMoves {
		return
	}
	arrow := &p.Drawing.Arrows[i]
	itself := []automaton.Arrow{{From: p.numbers[arrow.From], To: p.numbers[arrow.To]}}
	var h workspace.Highlight
	switch p.stage {
	case pipeline.Minimal:
		h.MinimalArrows = itself
	case pipeline.Subsets:
		h.SubsetArrows = itself
	case pipeline.Input, pipeline.Completed:
		h.Arrows = itself
	default:
		return
	}
	sources := p.names.InputStates(p.stage, itself[0].From)
	for _, t := range p.drawing.Transitions {
		if p.stage != pipeline.Input && slices.Contains(sources, t.From) && slices.Contains(arrow.Symbols, t.On) {
			h.Arrows = append(h.Arrows, t.Arrow())
		}
	}
	c.ws.Point(h)
}
