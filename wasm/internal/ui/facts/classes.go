package facts

import (
	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
)

const (
	// listedClasses bounds the rows of the table of classes.
	listedClasses = 40
	// certifiedClasses bounds the certificate, which has a cell for each pair and is slow to render.
	certifiedClasses = 24
	// listedMembers is how many words of a class are shown after its representative.
	listedMembers = 3
)

// classes is the Myhill–Nerode view of a language.
type classes struct {
	listed      []class
	certificate *explain.Certificate
}

// A class is given by its first words.
type class struct {
	representative excerpt
	others         list
}

var findClasses = job.Define("facts.classes", func(an *language.Analysis, m automaton.Monitor) (*classes, error) {
	c := &classes{}
	if an.Size(true) <= certifiedClasses {
		c.certificate = explain.Certify(an)
	}
	for q := range min(an.Size(true), listedClasses) {
		words, err := an.WordsTo(q, 1+listedMembers+1, m)
		if err != nil {
			return nil, err
		}
		c.listed = append(c.listed, class{excerptOf(words[0]), firstFew(words[1:], listedMembers)})
	}
	return c, nil
})

func (p *Panel) classesPage(an *language.Analysis) view.Node {
	c, status := p.classes.Get(p.ws.Jobs, findClasses, an)
	if !status.Ready() {
		return kit.Div("facts", kit.Status(status), p.question(an))
	}
	layout := notes.Layout(p.ws)
	return kit.Div("facts",
		p.memo([2]any{c, layout}, func() view.Node {
			return kit.Div("facts-pair", column("Classes", p.index(c, an)),
				column("Certificate", p.certificate(c.certificate, an, layout)))
		}),
		p.question(an))
}

func (p *Panel) index(c *classes, an *language.Analysis) view.List {
	head := func(text string) view.Node { return view.Tag("th", view.Attribute("scope", "col"), view.Text(text)) }
	var rows view.List
	for q, class := range c.listed {
		rows = append(rows, view.Tag("tr", kit.Hover(func() { p.ws.PointAtMinimal(q) }, p.ws.Unpoint),
			view.Tag("th", view.Attribute("scope", "row"), p.word(class.representative)),
			view.Tag("td", p.list(class.others)),
			view.Tag("td", kit.Name(p.ws.Names().OfMinimal(q), view.Class("facts-state "+p.ws.MinimalTint(q).Class()))),
			view.Tag("td", kit.Verdict(an.Minimal.Accepting[q] != 0))))
	}
	index := an.Size(true)
	return view.List{
		kit.Heading(view.Text("The index is " + automaton.Thousands(index))),
		kit.Say("Words that no suffix tells apart form a class, " +
			"and each class is a state of the minimal complete DFA."),
		view.Tag("table", view.Class("grid facts-classes"),
			view.Tag("thead", view.Tag("tr", head("First word"), head("Others"), head("State"), head("Verdict"))),
			view.Tag("tbody", rows)),
		view.If(index > len(rows), kit.Say("These are the first "+automaton.Thousands(len(rows))+" classes.",
			view.Class("muted"))),
	}
}

func (p *Panel) certificate(c *explain.Certificate, an *language.Analysis, layout explain.Layout) view.List {
	w := p.writer()
	if c == nil {
		return view.List{
			kit.Heading(w.Text(prose.Say("No complete DFA has fewer than % states",
				automaton.Thousands(an.Size(true))))),
			kit.Say("The certificate has a suffix for each pair of classes, and is too large to show. " +
				"You can still ask about any two words."),
		}
	}
	step := c.Overview(layout)
	return view.List{w.Explanation(&step), kit.Div("facts-certificate", w.Table(step.Table))}
}
