package facts

import (
	"slices"
	"strconv"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

const (
	// listedWords is how many of the first accepted, and rejected, words are shown.
	listedWords = 16
	// chartedLengths is the number of bars in the chart.
	chartedLengths = 11
	// latestChart bounds the length at which the chart begins, since every shorter one has to be counted too.
	latestChart = 1000
)

// An overview is the size of a language and its first words.
type overview struct {
	*language.Facts
	// pump replaces Facts.Pump, whose words can be very long.
	pump               *pump
	accepted, rejected list
	// counts are for the lengths from firstLength on.
	firstLength int
	counts      []language.Count
}

// A pump is a [language.Pump] in excerpts.
type pump struct {
	prefix, loop, suffix excerpt
	state                int
}

var findOverview = job.Define("facts.overview", overviewOf)

func overviewOf(an *language.Analysis, m automaton.Monitor) (c *overview, err error) {
	c = &overview{}
	if c.Facts, err = an.Facts(m); err != nil {
		return nil, err
	}
	if p := c.Pump; p != nil {
		c.pump, c.Pump = &pump{excerptOf(p.Prefix), excerptOf(p.Loop), excerptOf(p.Suffix), p.State}, nil
	}
	if err := c.listWords(an, m); err != nil {
		return nil, err
	}
	// A chart of nothing but zeros says little, so it moves on to the shortest word.
	if len(c.accepted.words) > 0 {
		if shortest := c.accepted.words[0].length; chartedLengths/2 < shortest && shortest <= latestChart {
			c.firstLength = shortest - 1
		}
	}
	counts, err := an.Counts(c.firstLength+chartedLengths-1, m)
	if err != nil {
		return nil, err
	}
	c.counts = counts[c.firstLength:]
	return c, nil
}

func (c *overview) listWords(an *language.Analysis, m automaton.Monitor) error {
	accepted, err := an.Words(true, listedWords+1, m)
	if err != nil {
		return err
	}
	rejected, err := an.Words(false, listedWords+1, m)
	c.accepted, c.rejected = firstFew(accepted, listedWords), firstFew(rejected, listedWords)
	// Words stops early if they are very long.
	c.accepted.more = !c.Finite || float64(len(c.accepted.words)) < c.Count.Float()
	return err
}

func (p *Panel) wordsPage(an *language.Analysis) view.Node {
	c, status := p.overview.Get(p.ws.Jobs, findOverview, an)
	if !status.Ready() {
		return kit.Status(status)
	}
	return p.memo(c, func() view.Node {
		return kit.Div("facts",
			column("Size", p.size(c, an)),
			column("First words",
				kit.Heading(view.Text("The first words, shortest first")),
				kit.Div("facts-lists",
					kit.Verdict(true), p.list(c.accepted),
					kit.Verdict(false), p.list(c.rejected))),
			column("Words of each length", kit.Heading(view.Text("Accepted words of each length")),
				chart(c.firstLength, c.counts)))
	})
}

func (p *Panel) size(c *overview, an *language.Analysis) view.List {
	say := func(heading string, sentence prose.Text) view.List {
		return view.List{kit.Heading(view.Text(heading)), kit.P(p.writer().Text(sentence))}
	}
	switch {
	case c.Empty:
		return say("The language is empty", prose.Say("No word leads from the start to an accepting state."))
	case c.Everything && c.Finite:
		return say("The language has 1 word",
			prose.Say("The alphabet is empty, so % is the only word there is.", prose.Symbols()))
	case c.Everything:
		return view.List{
			kit.Heading(view.Text("The language is everything")),
			kit.P(view.Text("Every word over "), p.alphabet(an.Symbols),
				view.Text(" is accepted, and there are infinitely many.")),
		}
	case c.Finite:
		return view.List{
			kit.Heading(view.Text("The language is finite: "), number(c.Count),
				view.Text(prose.Choose(int(min(2, c.Count.Float())), " word", " words"))),
			kit.Say("No accepted word passes through a loop, so none can be pumped. " +
				prose.Choose(c.Longest+1, "Only the empty word is accepted.",
					"The longest has "+kit.Count(c.Longest, "symbol")+".")),
		}
	}
	return p.pump(c.pump)
}

func (p *Panel) alphabet(symbols []string) view.Node {
	const listed = 12
	words := make([]automaton.Word, min(len(symbols), listed+1))
	for i := range words {
		words[i] = automaton.Word{symbols[i]}
	}
	return kit.Span("", view.Text("{"), p.list(firstFew(words, listed)), view.Text("}"))
}

func (p *Panel) pump(pump *pump) view.List {
	pumped := func(times int) view.Node {
		return view.Tag("li", view.If(pump.prefix.length > 0, p.word(pump.prefix)),
			slices.Repeat(view.List{view.Tag("mark", p.word(pump.loop))}, times),
			view.If(pump.suffix.length > 0 || pump.prefix.length+times == 0, p.word(pump.suffix)))
	}
	return view.List{
		kit.Heading(view.Text("The language is infinite")),
		kit.P(view.Text("In the minimal DFA, "), p.word(pump.loop), view.Text(" leads from "),
			kit.Name(p.ws.Names().OfMinimal(pump.state)),
			view.Text(" back to itself, on the way to an accepting state."),
			view.Text(" So it can be pumped, and all of these are accepted:")),
		view.Tag("ul", view.Class("facts-pump inset"), pumped(0), pumped(1), pumped(2), pumped(3),
			view.Tag("li", view.Text("…"))),
	}
}

// number writes a count in full, or as a power of ten where that would be a line of digits.
func number(c language.Count) view.MarkupOrChild {
	const longest = 30
	digits := c.String()
	if !c.Exact() || len(digits) > longest {
		return view.List{view.Text("about "), scientific(c, 3)}
	}
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return view.Text(digits)
}

func scientific(c language.Count, decimals int) view.List {
	mantissa, exponent := c.Scientific()
	return view.List{view.Text(strconv.FormatFloat(mantissa, 'f', decimals, 64) + "×10"),
		view.Tag("sup", view.Text(strconv.Itoa(exponent)))}
}
