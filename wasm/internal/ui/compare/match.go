package compare

import (
	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// maxMatched bounds the minimal states whose match is listed.
const maxMatched = 100

type matching struct {
	first  *language.Analysis
	second *automaton.Automaton
}

// matched is a state of the document's minimal DFA: the first word that leads to it, and its partner's name.
type matched struct {
	word    automaton.Word
	partner string
}

var findMatch = job.Define("compare.match", func(in matching, m automaton.Monitor) ([]matched, error) {
	second, err := pipeline.Analyze(in.second, m)
	if err != nil {
		return nil, err
	}
	// On this page a letter means a subset of the user's own automaton.
	names := pipeline.NewNames(in.second, second, pipeline.Style{Subsets: pipeline.ByMembers})
	if names.Lettered {
		names = pipeline.NewNames(in.second, second, pipeline.Style{Minimal: pipeline.ByNumbers})
	}
	words := in.first.AccessWords(maxMatched)
	var rows []matched
	for q, partner := range language.Match(in.first, second.Analysis)[:len(words)] {
		row := matched{word: words[q], partner: "∅"} // the dead state, which a smaller alphabet can do without
		if partner != dfa.None {
			row.partner = names.OfMinimal(partner)
		}
		rows = append(rows, row)
	}
	return rows, nil
})

// matches shows, for two equal languages, that the minimal DFAs are the same up to the names of their states.
func (p *Panel) matches(both pair) view.MarkupOrChild {
	an, _ := p.ws.Analysis()
	if an == nil {
		return nil
	}
	size := kit.Count(an.Size(true), "state")
	if an.Size(true) > maxMatched {
		return kit.Say("Their minimal DFAs match state for state, but " + size + " are too many to list.")
	}
	rows, status := p.match.Get(p.ws.Jobs, findMatch, matching{an, both.second})
	if !status.Ready() {
		return kit.Status(status)
	}
	line := func(label string, cell func(q int) view.Node) view.Node {
		cells := view.List{view.Tag("th", view.Attribute("scope", "row"), view.Text(label))}
		for q := range rows {
			cells = append(cells, view.Tag("td", kit.Hover(func() { p.ws.PointAtMinimal(q) }, p.ws.Unpoint), cell(q)))
		}
		return view.Tag("tr", cells)
	}
	return view.List{
		kit.Say("Their minimal DFAs match state for state: each word leads to the two states of one column."),
		kit.Scroller("compare-match", "The match", view.Tag("table", view.Class("grid"), view.Tag("tbody",
			line("Reached by", func(q int) view.Node { return kit.Word(rows[q].word, p.ws.Epsilon()) }),
			line("Yours", func(q int) view.Node {
				return kit.Name(p.ws.Names().OfMinimal(q), view.Class("notes-class "+p.ws.MinimalTint(q).Class()))
			}),
			line("Second", func(q int) view.Node { return kit.Name(rows[q].partner) })))),
	}
}
