package facts

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// excerptEnd is how many symbols an excerpt keeps at each end.
const excerptEnd = 12

// An excerpt is a word, without its middle if it is long. The jobs return these,
// since a short expression can have words of a million symbols.
type excerpt struct {
	symbols automaton.Word
	length  int
}

func excerptOf(w automaton.Word) excerpt {
	if len(w) <= 3*excerptEnd {
		return excerpt{w, len(w)}
	}
	return excerpt{slices.Concat(w[:excerptEnd], w[len(w)-excerptEnd:]), len(w)}
}

func (p *Panel) word(e excerpt) view.Node {
	epsilon := p.ws.Epsilon()
	if len(e.symbols) == e.length {
		return kit.Word(e.symbols, epsilon)
	}
	return kit.Span("", kit.Word(e.symbols[:excerptEnd], epsilon), view.Text("…"),
		kit.Word(e.symbols[excerptEnd:], epsilon),
		kit.Span("muted", view.Text(" ("+kit.Count(e.length, "symbol")+")")))
}

// A list is the first few of some words.
type list struct {
	words []excerpt
	more  bool
}

// firstFew keeps at most count words, and fewer if they are long.
func firstFew(words []automaton.Word, count int) list {
	const symbolsEach = 8 // on average
	var l list
	for room := count * symbolsEach; len(l.words) < min(len(words), count) && room > 0; {
		e := excerptOf(words[len(l.words)])
		l.words, room = append(l.words, e), room-min(e.length, 3*excerptEnd)
	}
	l.more = len(l.words) < len(words)
	return l
}

func (p *Panel) list(l list) view.Node {
	if len(l.words) == 0 && !l.more {
		return kit.Span("muted", view.Text("none"))
	}
	var items view.List
	for i, e := range l.words {
		items = append(items, view.If(i > 0, view.Text(", ")), p.word(e))
	}
	return kit.Span("facts-list", items, view.If(l.more, view.Text(", …")))
}
