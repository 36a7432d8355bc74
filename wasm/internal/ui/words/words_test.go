package words

import (
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace/workspacetest"
)

const (
	// evenAs accepts the words with an even number of a's. Its states e and f merge.
	evenAs = "start: e\nfinal: e, f\ne a o\ne b f\nf a o\nf b e\no a e\no b o"
	// endsInAB is an NFA.
	endsInAB = "start: p\nfinal: r\np a p\np b p\np a q\nq b r"
)

func open(t *testing.T, automaton, words string) (*Panel, *viewtest.Page) {
	ws, _ := workspacetest.New(t, automaton)
	p := New(ws)
	page := viewtest.Render(t, p)
	page.Find("textarea").Fill(words)
	return p, page
}

func TestLinesAsPeopleTypeThem(t *testing.T) {
	const letters = "a|b|c|e|j|n|o|p|r|s|t|y"
	for _, c := range []struct {
		alphabet, text, word string
		expected             expectation
	}{
		{"a|b", "ab", "a|b", unstated},
		{"a|b", " a, b ", "a|b", unstated},
		{"a|b", "ab accept", "a|b", acceptance},
		{"a|b", "ab -> Rejected ", "a|b", rejection},
		{"a|b", "ab\t✓", "a|b", acceptance},
		{"a|b", "eps: no", "", rejection},
		{"a|b", " accept", "", acceptance},
		{letters, "ab accept", "a|b", acceptance},
		{letters, "no", "n|o", unstated},
		{letters, "yes no", "y|e|s", rejection},
		{letters + "| ", "a no", "a| |n|o", unstated},
		{letters + "| ", "a: no", "a", rejection},
		{"1|+", "1 +", "1|+", unstated},
		{"yes|no", "yes no", "yes|no", unstated},
		{"yes|no", "yes no accept", "yes|no", acceptance},
	} {
		l := parse(c.text, strings.Split(c.alphabet, "|"))
		if got := strings.Join(l.word, "|"); l.word == nil || got != c.word || l.expected != c.expected {
			t.Errorf("over %s, %q is the word %q with expectation %d; want %q and %d", c.alphabet, c.text, got,
				l.expected, c.word, c.expected)
		}
	}
}

func TestVerdictsFollowTheListAndTheDrawing(t *testing.T) {
	p, page := open(t, evenAs, "aa accept\r\n\r\nab accept\r\nac\r\nε")
	for i, want := range []string{"accepted ✓ as expected", "", "rejected ✗ should be accepted",
		"c is not in the alphabet", "accepted"} {
		page.All(".words-row")[i].Expect(want)
	}
	if count := view.String(view.Tag("div", p.Tools())); !strings.Contains(count, "2 of 4 words accepted") ||
		!strings.Contains(count, "1 not as expected") {
		t.Errorf("the count is %s", count)
	}
	p.ws.Editor.Select(p.ws.Automaton().Index("o"))
	p.ws.Editor.ToggleAccepting()
	page.Refresh()
	page.All(".words-row")[2].Expect("accepted ✓ as expected")
}

func TestALineShowsHowItWasRead(t *testing.T) {
	_, page := open(t, "start: p\nfinal: q\np 0 q\np 1 p\nq 0 q\nq 1 p", "110\n1 1 0\n1, 10 accept\neps\nε")
	for i, want := range []string{"", "read as 110", "read as one word, 110", "read as ε", ""} {
		if got := page.All(".words-row")[i].Text(); strings.Contains(got, "read as") != (want != "") ||
			!strings.Contains(got, want) {
			t.Errorf("line %d says %q, want %q", i+1, got, want)
		}
	}
	page.Button("Give each word its own line").Click()
	if got := page.Find("textarea").Value; got != "110\n1 1 0\n1 accept\n10 accept\neps\nε" ||
		page.Has(".words-offer") {
		t.Errorf("the list is now %q", got)
	}
	_, page = open(t, "start: p\nalphabet: go, stop\np go p\np stop p", "gostop")
	page.Expect("read as go stop")
}

func TestARunNamesTheSubsetsByTheirLetters(t *testing.T) {
	p, page := open(t, "start: first\nfinal: second\nfirst a first\nfirst a second", "a")
	page.Find("button.words-row").Click()
	page.Button("Next →").Click()
	page.Expect("it moves from A = {first} to B = {first, second}.")
	if h := p.Highlight(); !slices.Equal(h.Subsets, []int{1}) || len(h.SubsetArrows) != 1 {
		t.Errorf("the highlight is %+v", h)
	}
}

func TestSteppingLightsBothDrawings(t *testing.T) {
	p, page := open(t, evenAs, "ba")
	row := page.Find("button.words-row")
	row.Click()
	page.Expect("The run starts in e.")
	row.Press("ArrowRight")
	a, h := p.ws.Automaton(), p.Highlight()
	e, f := a.Index("e"), a.Index("f")
	if !slices.Equal(h.States, []int{f}) || !slices.Equal(h.Arrows, []automaton.Arrow{{From: e, To: f}}) ||
		!slices.Equal(h.MinimalStates, []int{0}) ||
		!slices.Equal(h.MinimalArrows, []automaton.Arrow{{From: 0, To: 0}}) {
		t.Errorf("after b, lit are %+v", h)
	}
	row.Press("End")
	page.Expect("On a it moves from f to o. The word ends outside the accepting states, so it is rejected.")
	page.Button("← Back").Click()
	page.Expect("1 of 2 symbols read")
	if page.Find("textarea").Press("ArrowLeft").PreventDefault {
		t.Error("the panel took an arrow key from its field")
	}
}

func TestAnNFAShowsItsSet(t *testing.T) {
	_, page := open(t, endsInAB, "aab\nc")
	page.Find("button.words-row").Click()
	for _, want := range []string{"from {p} to {p, q}.", "it stays in {p, q}.",
		"to {p, r}. The word ends in the accepting state r, so it is accepted."} {
		page.Button("Next →").Click()
		page.Find(".words-sentence").Expect(want)
	}
	page.All("button.words-row")[1].Click()
	page.Button("Next →").Click()
	page.Expect("There is no move from {p} on c, so the run is stuck")
}

func TestWordsDoNotWaitForASlowAnalysis(t *testing.T) {
	ws, host := workspacetest.New(t, endsInAB)
	host.SlowJobs(ws)
	ws.Options.Words = "ab\nba"
	page := viewtest.Render(t, New(ws))
	if !page.Has(".words-verdicts") || page.Has(".words-row") {
		t.Error("the verdicts' column should wait, empty")
	}
	_, status := ws.Analysis()
	status.Cancel()
	host.Worker.Finish()
	page.Refresh()
	page.All(".words-row")[0].Expect("accepted")
	page.All(".words-row")[1].Expect("rejected")
}

func TestALongListMakesOnlyTheVerdictsInView(t *testing.T) {
	p, page := open(t, evenAs, strings.Repeat("a\n", maxLines-1)+"abab")
	page.Find(".words-list").Fire(view.Event{Type: "scroll", Y: (maxLines - 10) * rowHeight})
	rows := page.All(".words-row")
	if rows[len(rows)-1].Expect("abab: accepted"); len(rows) > 3*batch {
		t.Errorf("%d verdicts were made", len(rows))
	}
	reply := page.Find("textarea").Fire(view.Event{Type: "paste", Value: strings.Repeat("a\n", maxLines+1)})
	if notices := p.ws.Notices(); !reply.PreventDefault || len(notices) != 1 ||
		!strings.Contains(notices[0].Text, "2,000 lines") {
		t.Errorf("too long a list was not refused: %v", notices)
	}
}
