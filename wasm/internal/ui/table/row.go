package table

import (
	"cmp"
	"strconv"

	"nerode/engine/automaton"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// rowKeys tell rows apart in the page. A row keeps its key, and so its focus, when it moves or its state is renamed.
type rowKeys struct {
	byName map[string]int
	last   int
}

func (k *rowKeys) of(name string) int {
	if k.byName[name] == 0 {
		k.renew(name)
	}
	return k.byName[name]
}

func (k *rowKeys) renew(name string) {
	k.last++
	k.byName[name] = k.last
}

// separate gives the states different keys. A renamed state shares its key with its old name, which may come back.
func (k *rowKeys) separate(states []automaton.State) {
	used := map[int]bool{}
	for _, s := range states {
		if used[k.of(s.Name)] {
			k.renew(s.Name)
		}
		used[k.of(s.Name)] = true
	}
}

func (p *Pane) row(g *grid, q int, tint workspace.Tint, lit bool) view.Node {
	type inputs struct {
		grid          *grid
		tint          workspace.Tint
		lit, editable bool
		jumps         int
		dragClass     string
		err           error // a refused name must be put back
	}
	s := p.window.automaton.States[q]
	in := inputs{g, tint, lit, p.editable(), p.jumps, p.drag.class(q), p.err}
	return view.KeyedMemo(p.keys.of(s.Name), in, func() view.Node {
		var cells view.List
		for j, c := range g.cells[q-g.row] {
			on := g.shown[j]
			f := field{p, q, j, c, func(typed string) edit { return p.cellEdit(q, on, typed) }}
			cells = append(cells, view.Tag("td", view.Key(on),
				f.render("From "+s.Name+" on "+cmp.Or(on, "the empty word"))))
		}
		if p.window.automaton.Kind == automaton.Moore {
			f := field{p, q, len(g.shown), cell{text: s.Output}, func(typed string) edit { return setOutput(q, typed) }}
			cells = append(cells, view.Tag("td", view.Key(0), view.Class("table-output"),
				f.render("Output of "+s.Name)))
		}
		name := field{p, q, nameColumn, cell{text: s.Name}, func(typed string) edit { return rename(q, typed) }}
		remove := kit.Button("×", func() { p.apply(removeState(q)) }, kit.Label("Remove "+s.Name), kit.Tip("Remove"))
		return view.Tag("tr", view.ClassIf(lit, "lit"), kit.Hover(func() { p.ws.PointAt(q) }, p.ws.Unpoint),
			view.If(in.dragClass != "", view.Class(in.dragClass), view.If(q == p.drag.to, view.Reveal("drop"))),
			view.If(in.editable, p.handle(q, s.Name)),
			p.mark(q, s, "→", "a start state", s.Start, setStart),
			view.If(!p.ws.IsMachine(), p.mark(q, s, "∗", "accepting", s.Accepting, setAccepting)),
			view.Tag("td", view.Class("table-name "+tint.Class()), name.render("Name of state "+strconv.Itoa(q+1))),
			cells,
			view.If(in.editable, view.Tag("td", view.Class("table-mark"), remove)))
	})
}

func (p *Pane) cellEdit(q int, on, typed string) edit {
	if p.ws.IsMachine() {
		return setMove(q, on, typed)
	}
	return setCell(q, on, typed)
}

func (p *Pane) mark(q int, s automaton.State, sign, meaning string, on bool, set func(int, bool) edit) view.Node {
	return view.Tag("td", view.Class("table-mark"), kit.Toggle(sign, on, func(on bool) { p.apply(set(q, on)) },
		kit.Label(s.Name+" is "+meaning), kit.Tip("Whether it is "+meaning), kit.Disabled(!p.editable())))
}
