package expression

import (
	"cmp"
	"unicode"

	"nerode/engine/automaton"
	"nerode/engine/regex"
	"nerode/engine/typeset"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// syntaxSetting is the syntax in which expressions are written out. Until it is set, that is the one that was typed.
const syntaxSetting = "regex-syntax"

// maxUnasked bounds the states and moves of an automaton that is converted at
// each edit. A larger one would keep a worker busy for a result that nobody reads.
const maxUnasked = 5000

type conversion struct {
	automaton *automaton.Automaton
	style     regex.Style
}

// shortest is an expression, with the automaton that gave it if that is not the one asked about.
type shortest struct {
	text  string
	basis *automaton.Automaton
}

var shorten = job.Define("expression.shorten", func(c conversion, m automaton.Monitor) (shortest, error) {
	text, basis, err := regex.Shortest(c.automaton, c.style, m)
	if basis == c.automaton {
		basis = nil
	}
	return shortest{text, basis}, err
})

func (p *Pane) style() regex.Style {
	style := regex.Style{Syntax: regex.Textbook, Epsilon: p.ws.Epsilon()}
	origin, _ := p.ws.Origin()
	if cmp.Or(regex.Syntax(p.ws.Setting(syntaxSetting)), origin.Source.Syntax) == regex.POSIX {
		style.Syntax = regex.POSIX
	}
	return style
}

func (p *Pane) shortest() (shortest, *job.Status) {
	return p.short.Get(p.ws.Jobs, shorten, conversion{p.ws.Structure(), p.style()})
}

// result is the strip with the short expression for the document.
func (p *Pane) result() view.Node {
	if len(p.ws.Structure().States) == 0 {
		return nil
	}
	title := kit.Span("muted", view.Text("As a short expression"))
	if a := p.ws.Structure(); len(a.States)+len(a.Transitions) > maxUnasked && p.asked != a {
		p.short.Stop()
		p.working = nil
		return kit.Div("expression-result",
			kit.Div("row", title, kit.Div("tools", kit.Button("Find one", func() { p.asked = a }, kit.Outlined))))
	}
	found, status := p.shortest()
	syntax := p.style().Syntax
	syntaxes := []kit.Option{{Value: string(regex.Textbook), Label: "Textbook"},
		{Value: string(regex.POSIX), Label: "Program"}}
	text := kit.Status(status)
	if status.Ready() {
		text = view.Memo(conversionText{found.text, syntax}, func() view.Node {
			return kit.Scroller("expression-text", "The short expression", written(found.text, syntax))
		})
	}
	return kit.Div("expression-result",
		kit.Div("row", title, kit.Div("tools",
			kit.Segments("Syntax of the short expression", syntaxes, string(syntax),
				func(s string) { p.ws.Set(syntaxSetting, s) }),
			kit.Button("Copy", func() { p.ws.CopyText("the expression", "expression.txt", found.text) },
				kit.Disabled(!status.Ready())),
			kit.Toggle("Steps", p.working != nil, p.showSteps))),
		text)
}

type conversionText struct {
	text   string
	syntax regex.Syntax
}

func (p *Pane) showSteps(on bool) {
	p.working, p.focus = nil, 0
	if on {
		p.working = &working{}
	}
}

// written sets an expression: a textbook's as mathematics, a program's as code. A long one is cut short.
func written(text string, syntax regex.Syntax) view.Node {
	const shown = 1000
	runes := []rune(text)
	if len(runes) > shown {
		return kit.Span("", view.Tag("code", view.Text(string(runes[:shown]))),
			kit.Span("muted", view.Text("… and "+kit.Count(len(runes)-shown,
				"more character")+". Copy takes them all.")))
	}
	if syntax == regex.POSIX {
		return view.Tag("code", view.Text(text))
	}
	return kit.Math(italicised(text))
}

// italicised slants the letters of an expression, as the drawings do with symbols.
func italicised(text string) typeset.Text {
	var spans typeset.Text
	for _, r := range text {
		italic := unicode.IsLetter(r) && typeset.Symbol(string(r), "")[0].Italic
		if last := len(spans) - 1; last >= 0 && spans[last].Italic == italic {
			spans[last].Text += string(r)
		} else {
			spans = append(spans, typeset.Span{Text: string(r), Italic: italic})
		}
	}
	return spans
}
