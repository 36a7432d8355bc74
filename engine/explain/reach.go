package explain

import (
	"slices"

	"nerode/engine/explain/prose"
)

// layers returns the states first reached in 0, 1, 2, … moves. With no start, any state may be the first.
func (d *DFA) layers() [][]int {
	if d.Start == None {
		return [][]int{upTo(len(d.States))}
	}
	seen := make([]bool, len(d.States))
	seen[d.Start] = true
	var layers [][]int
	for layer := []int{d.Start}; len(layer) > 0; {
		layers = append(layers, layer)
		var next []int
		for _, q := range layer {
			for _, to := range d.States[q].Next {
				if to != None && !seen[to] {
					seen[to] = true
					next = append(next, to)
				}
			}
		}
		layer = asSet(next)
	}
	return layers
}

// reached returns the states of the given layers, in order.
func reached(layers [][]int) []int { return asSet(slices.Concat(layers...)) }

// unreachable returns the states of the complete DFA that no word leads to.
func (w *Working) unreachable() []int {
	_, unreached := splitBy(upTo(len(w.Complete.States)), among(reached(w.Layers)))
	return unreached
}

func (w *Working) reachChapter() Chapter {
	all, unreached := len(w.Complete.States), len(w.unreachable())
	note := outOf(all-unreached, all)
	switch {
	case all == 1:
		note = prose.Say("the only one")
	case unreached == 0:
		note = prose.Say("%, in %", note, prose.Count(len(w.Layers)-1, "step"))
	}
	return Chapter{Stage: StageReach, Title: prose.Say("Reachable states"), Note: note, Len: len(w.Layers) + 1,
		Step: w.reachStep}
}

func layerName(k int) prose.Text { return prose.Indexed("A", k) }

func (w *Working) reachStep(k int) Step {
	d := w.Complete
	step := Step{Table: w.layerTable(k)}
	switch k {
	case 0:
		step.Heading = prose.Say("Begin at the start")
		step.Sentence = prose.Say("Before any symbol is read the automaton is in %, so % = %.", d.Name(d.Start),
			layerName(0), prose.Set(each(w.Layers[0], d.Name)))
		step.highlight(w.Drawing, d, d.Symbols, w.Layers[0], nil)
	case len(w.Layers):
		step.Heading, step.Sentence = w.reachVerdict()
		step.highlight(w.Drawing, d, d.Symbols, w.unreachable(), nil)
	default:
		layer, isNew := w.Layers[k], among(w.Layers[k])
		moves := slices.DeleteFunc(movesOf(w.Layers[k-1], upTo(len(d.Symbols))...), func(m move) bool {
			return !isNew(d.next(m.from, m.symbol))
		})
		from := asSet(each(moves, func(m move) int { return m.from }))
		step.Heading = prose.Say("After %", prose.Count(k, "symbol"))
		step.Sentence = prose.Say("One move from % leads to %, which no shorter word reaches, so % adds %.",
			d.list(from), d.list(layer), layerName(k), prose.Choose(len(layer), "it", "them"))
		step.highlight(w.Drawing, d, d.Symbols, layer, moves)
	}
	return step
}

func (w *Working) reachVerdict() (heading, sentence prose.Text) {
	k, unreached := len(w.Layers), w.unreachable()
	last, n := layerName(k-1), len(unreached)
	if n == 0 {
		return prose.Say("Every state is reachable"),
			prose.Say("Another move adds nothing, so % = %, and that holds every state.", layerName(k), last)
	}
	outcome := prose.Choose(n, "No word leads to %; it is dropped.", "No word leads to %; they are dropped.")
	if w.Options.KeepUnreachable {
		outcome = prose.Choose(n,
			"No word leads to %; it stays in the table for now, but will not be in the result.",
			"No word leads to %; they stay in the table for now, but will not be in the result.")
	}
	return prose.Say(prose.Choose(n, "% state is unreachable", "% states are unreachable"), n),
		sentences(prose.Say("Another move adds nothing, so % = %.", layerName(k), last),
			prose.Say(outcome, w.Complete.list(unreached)))
}

func (w *Working) layerTable(last int) *prose.Table {
	t := &prose.Table{Head: []prose.Text{prose.Say("Layer"), prose.Say("Adds"), prose.Say("Reached so far")}}
	for k := range last + 1 {
		added := prose.Say("nothing")
		if k < len(w.Layers) {
			added = prose.Join(each(w.Layers[k], w.Complete.Name), ", ")
		}
		soFar := reached(w.Layers[:min(k+1, len(w.Layers))])
		t.Add(layerName(k), added, prose.Set(each(soFar, w.Complete.Name))).Current = k == last
	}
	return t
}
