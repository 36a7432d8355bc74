package why

import (
	"strconv"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
)

// A memoKey is all that a heavy part of the panel follows from.
type memoKey struct {
	scene          *scene
	sign, pointing string
}

func (p *Panel) memoKey(s *scene) memoKey { return memoKey{s, p.ws.Epsilon(), p.pointing()} }

// contents lists the chapters.
func (p *Panel) contents(s *scene) view.Node {
	if len(s.outline.chapters) == 0 {
		return nil
	}
	w := notes.Writer{Sign: p.ws.Epsilon()}
	return view.Memo(memoKey{scene: s, sign: w.Sign}, func() view.Node {
		items, current := make(view.List, len(s.outline.chapters)), s.chapter()
		for i, c := range s.outline.chapters {
			items[i] = view.Tag("li", kit.Button("", func() { p.jump(position{chapter: i}) }, view.Class("item"),
				view.If(i == current, view.Attribute("aria-current", "step"), view.Reveal("current")),
				view.If(i == 0 && current < 0, view.Reveal("first")),
				kit.Span("", w.Text(c.Title)), view.Tag("small", w.Text(c.Note))))
		}
		return view.Tag("ol", view.Class("why-contents scroller"), kit.Label("Steps"), items)
	})
}

// chapter returns the chapter that the scene belongs to, or -1. For a chosen cell that is the round that marks it.
func (s *scene) chapter() int {
	o := s.outline
	p, q, chosen := o.resolve(s.choice)
	switch {
	case !chosen:
		return s.at.chapter
	case o.Pairs == nil:
		return -1
	case o.Pairs.Round(p, q) == explain.Unmarked:
		return len(o.chapters) - 1
	}
	return o.find(bookmark{stage: explain.StageMethod, number: o.Pairs.Round(p, q)}).chapter
}

// table shows the work so far.
func (p *Panel) table(s *scene) view.Node {
	if s.step.Marks == nil && s.step.Table == nil {
		return nil
	}
	return kit.Scroller("why-table", "The working so far", view.Memo(p.memoKey(s), func() view.Node {
		if s.step.Marks == nil {
			return p.writer(s).Paged(s.step.Table)
		}
		t := p.writer(s).Marks(s.step.Marks)
		t.Point, t.Lit = p.point, p.lit()
		t.Choose = func(pair explain.Pair) {
			if c := (choice{first: t.Names[pair.P], second: t.Names[pair.Q]}); c != p.choice {
				p.choose(c)
			} else {
				p.choose(choice{})
			}
		}
		return t
	}))
}

// account is the step in words, above the controls, which hold still so that Next can be clicked again and again.
func (p *Panel) account(s *scene) view.Node {
	live := "polite"
	if s.at == atOverview && s.choice == (choice{}) {
		live = "off" // the result pane already announces each edit
	}
	var pending view.Node
	if s.asking != nil {
		pending = kit.Status(s.asking)
	}
	sentence := view.Memo(p.memoKey(s), func() view.Node { return p.writer(s).Statement(&s.step) })
	detail := view.Memo(p.memoKey(s), func() view.Node { return p.writer(s).Detail(&s.step) })
	words := kit.Scroller("why-words", "This step",
		kit.Div("why-sentence", view.Attribute("aria-live", live), view.Reveal(s.identity()), sentence),
		kit.Div("why-more", detail, view.Memo(memoKey{scene: s}, s.belowSentence), pending, p.figure(s)))
	picker := view.Memo(memoKey{scene: s}, func() view.Node { return p.picker(s) })
	return kit.Div("why-account", words, kit.Div("why-controls", p.controls(s), picker))
}

// identity changes when the reader goes to another step, or asks about other states.
func (s *scene) identity() string {
	number, _ := s.outline.count(s.at)
	return strconv.Itoa(number) + " " + s.choice.first + " " + s.choice.second
}

// belowSentence is what to do next at the overview, and the classes so far during the method.
func (s *scene) belowSentence() view.Node {
	switch {
	case s.evidence || s.asking != nil:
		return nil
	case s.at == atOverview:
		return kit.Say(s.instruction(), view.Class("why-invitation muted no-print"))
	case s.outline.chapters[s.at.chapter].Stage != explain.StageMethod || s.step.Classes == nil:
		return nil
	}
	w := notes.Writer{Tint: s.tint}
	classes := make(view.List, len(s.step.Classes))
	for i, class := range s.step.Classes {
		if d := s.outline.DFA; d.IsMachine() {
			classes[i] = w.Class(class, w.Text(d.Class(class)))
			continue
		}
		names := make([]string, len(class))
		for j, q := range class {
			names[j] = s.outline.DFA.States[q].Name
		}
		classes[i] = w.Class(class, view.List{kit.Set(names)})
	}
	caption := "Classes so far"
	if m := s.step.Marks; m != nil && m.Partway && m.Round > 0 {
		caption = "Classes before this round"
	}
	return kit.P(view.Class("why-classes"), kit.Span("muted", view.Text(caption)), classes)
}

func (s *scene) instruction() string {
	switch o := s.outline; {
	case s.choice.first != "" && s.choice.first == s.choice.second:
		return "No word tells a state from itself. Choose two different states."
	case s.choice.first != "" && s.choice.second == "":
		return "Now choose a second state."
	case o.Excess != nil:
		return "Any two states can still be compared: select them in the drawing, or type their names."
	case len(o.DFA.States) < 2:
		return "Step through to see how that is found."
	case s.step.Marks == nil:
		return "Step through to see the table being made, " +
			"or select two states in the drawing to see what tells them apart."
	case o.DFA.IsMachine():
		return "A cell lists the pairs that must be equivalent if its own two states are. " +
			"Choose a cell to see the input that tells them apart, or step through to see the chart being filled."
	case s.step.Marks.Indexed:
		return "M marks a pair that some word tells apart, and its index is that word’s length. " +
			"Choose a cell to see the word, or step through to see the table being filled."
	case s.step.Marks.Crosses:
		return "A cross means that some word tells the two states apart. " +
			"Choose a cell to see that word, or step through to see the table being filled."
	}
	return "A number is the length of the shortest word that tells the two states apart. " +
		"Choose a cell to see that word, or step through to see the table being filled."
}

// controls are never disabled, since that would lose the focus, and with it the arrow keys.
// After the last step comes the overview again.
func (p *Panel) controls(s *scene) view.MarkupOrChild {
	number, total := s.outline.count(s.at)
	if total == 0 {
		return nil
	}
	play := kit.Button("Play", p.play, kit.Outlined, view.Class("why-play"))
	if p.pause != nil {
		play = kit.Button("Pause", p.stop, kit.Outlined, view.Class("why-play"))
	}
	progress := automaton.Thousands(total) + " steps"
	if number > 0 && !s.evidence {
		progress = strconv.Itoa(number) + " of " + automaton.Thousands(total)
	}
	return view.List{
		kit.Button("← Back", p.back, kit.Outlined, kit.Label("Back")), play,
		kit.Button("Next →", p.next, kit.Primary, kit.Label("Next")),
		kit.Span("why-progress muted", view.Text(progress)),
	}
}
