package element

import (
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"

	"nerode/wasm/internal/link"
	"nerode/wasm/internal/workspace"
)

func TestAttributesChooseTheParts(t *testing.T) {
	parts := []string{".toolbar", "[data-pane=editor]", "[data-pane=minimal]", "[data-panel=why]", "[data-panel=words]"}
	for _, c := range []struct {
		attributes Attributes
		want       []string
	}{
		{Attributes{}, parts[:4]},
		{Attributes{"bare": ""}, parts[1:2]},
		{Attributes{"bare": "false"}, parts[:4]},
		{Attributes{"bare": "", "panes": "Editor, minimal"}, parts[1:3]},
		{Attributes{"toolbar": "none", "panes": "minimal", "panels": "none"}, parts[2:3]},
		{Attributes{"toolbar": "none", "panes": "none", "panels": "words"}, parts[4:]},
	} {
		b := guest(t, c.attributes, oneState)
		got := slices.DeleteFunc(slices.Clone(parts), func(part string) bool { return !b.Has(part) })
		if !slices.Equal(got, c.want) {
			t.Errorf("%v shows %v, want %v", c.attributes, got, c.want)
		}
	}
}

func TestAuthorsMistakesAreNamed(t *testing.T) {
	guest(t, Attributes{"panels": "wy"}, "").Expect("“panels”", "wy", "why, words")
	guest(t, Attributes{"method": "moor"}, "").Expect("“method”", "hopcroft")
	guest(t, Attributes{"regex": "a(b"}, "").Expect("“regex”", "column 2")
	guest(t, Attributes{}, `{"nerode": 1, "states": [}`).Find(".failure").Expect("ine 1")

	b := guest(t, Attributes{"src": "gone.jff"}, "")
	b.in.FetchFailed(404)
	b.Expect("gone.jff", "404")
}

func TestTheRegexAttributeIsReadAsInTheRegexTab(t *testing.T) {
	b := guest(t, Attributes{"regex": "a+eps"}, "")
	b.Find(".notice").Expect("“eps” is read as the empty word")
	if symbols := b.in.ws.Automaton().Symbols(); !slices.Equal(symbols, []string{"a"}) {
		t.Errorf("the symbols are %q", symbols)
	}
}

func TestContentMayBeIndentedWithItsPage(t *testing.T) {
	guest(t, Attributes{}, "\n          a  b\n    -> p  q  p\n    *  q  q  p\n  ").want("p q")
}

func TestSettingTheAutomatonIsAnEdit(t *testing.T) {
	b := guest(t, Attributes{}, "")
	if err := b.in.SetAutomaton(`{"nerode":1,"states":[{"name":"p"},{"name":"p"}],"transitions":[]}`); err == nil {
		t.Error("two states of one name were taken")
	}
	b.want(example)
	if err := b.in.SetAutomaton(oneState); err != nil {
		t.Fatal(err)
	}
	b.want("old")
	b.click("Undo")
	b.want(example)
	if len(b.Events) != 2 {
		t.Errorf("fired %v, want a change for each", b.Events)
	}
}

func TestMinimalIsNullUntilThereIsAResult(t *testing.T) {
	b := guest(t, Attributes{}, "")
	b.click("New")
	if got := b.in.Minimal(); got != "null" {
		t.Errorf("with no start state it is %s", got)
	}
	b.SlowJobs(b.in.ws)
	b.Events = nil
	b.add("p")
	if got := b.in.Minimal(); got != "null" || len(b.Events) > 0 {
		t.Errorf("while the worker runs it is %s, and the events are %v", got, b.Events)
	}
	b.Worker.Finish()
	b.settle()
	if got := b.in.Minimal(); !strings.Contains(got, `"p"`) || len(b.Events) != 1 {
		t.Errorf("afterwards it is %s, and the events are %v", got, b.Events)
	}
}

func TestGuestLeavesTheAddressAlone(t *testing.T) {
	b := guest(t, Attributes{"remember": ""}, "")
	b.fragment = "v1=" + link.Pack(oneState)
	b.load().add("p")
	if b.want(example + " p"); b.fragment == "" || b.title != "" {
		t.Errorf("the fragment is %q, and the title %q", b.fragment, b.title)
	}
}

func TestLessonsAreReachedByTheFragment(t *testing.T) {
	b := drawn(t, newStorage(), "p")
	follow := func(selector string) {
		b.fragment = b.Find(selector).Attributes["href"][1:]
		b.in.FollowLink()
		b.settle()
	}
	follow(".commands a")
	b.Find("article").Expect("Lesson 1 of 2", "States", "Circles.")
	follow(".turn a")
	b.load().Find("article").Expect("Lesson 2 of 2", "Arrows.")
	follow(".toolbar a")
	b.Find("[data-pane=editor] [data-state=p]")
}

const awkward = `{"nerode":1,"title":"</title><b>é",
	"states":[{"name":"</nerode-automaton><!--&lt;😀","start":true}],"transitions":[]}`

var elementHTML = regexp.MustCompile(`(?s)<nerode-automaton[^>]*>([^<]*)</nerode-automaton>`)

func TestEachWayOfSharingCarriesTheAutomaton(t *testing.T) {
	b := workbench(t, newStorage(), "v1="+link.Pack(awkward))
	b.Env = workspace.Environment{Site: "https://example.edu/n/", Address: "https://example.edu/n/index.html"}
	check := func(way string, reader *tab) {
		if got, want := reader.in.Automaton(), b.in.Automaton(); got != want {
			t.Errorf("by %s it is %s, want %s", way, got, want)
		}
	}
	inElement := func(text string) *tab {
		return guest(t, nil, html.UnescapeString(elementHTML.FindStringSubmatch(text)[1]))
	}
	share := func(item int) {
		b.click("Share")
		b.All(".toolbar .item")[item].Click()
	}

	share(0)
	check("link", workbench(t, newStorage(), strings.TrimPrefix(b.Clipboard, b.Env.Address+"#")))

	share(1)
	page := string(b.Downloads["title-b-é.html"])
	check("page", inElement(page))
	if strings.Contains(page, "<b>") {
		t.Errorf("the title became markup: %s", page)
	}

	share(2)
	b.click("Copy snippet")
	packed := regexp.MustCompile(`v1=[^"]*`)
	check("snippet", guest(t, Attributes{"link": packed.FindString(b.Clipboard)}, ""))
	b.click("Frame, where scripts are stripped")
	b.click("Copy snippet")
	check("frame", guest(t, Attributes{"link": packed.FindString(b.Clipboard)}, ""))
}

func TestReadyWaitsForTheLayout(t *testing.T) {
	b := guest(t, Attributes{"src": "table.txt"}, "")
	ready := false
	b.in.ready = func() { ready = true }
	b.in.ws.Jobs.Changed = func() {
		if b.in.Invalidate(); ready == b.in.ws.Placing() {
			t.Errorf("ready is %v while Placing is too", ready)
		}
	}
	b.SlowJobs(b.in.ws)
	b.in.Fetched([]byte("     a\n-> p q\n*  q p"))
	if b.Worker.Finish(); !ready {
		t.Error("it never became ready")
	}
}

// rewrite changes the element's text, as a script would.
func (b *tab) rewrite(content string) {
	b.content = content
	b.in.Reload(b.beginning())
}

func TestAChangeOfTextIsAnEdit(t *testing.T) {
	b := guest(t, Attributes{}, oneState)
	for _, content := range []string{"", oneState, "  a\n>p q\n*q p"} {
		b.rewrite(content)
		b.settle()
	}
	if b.want("p q"); len(b.Events) != 1 {
		t.Errorf("fired %v, want one change", b.Events)
	}
	b.rewrite(`{"nerode": 1, "states": [`)
	b.settle()
	b.want("p q")
	b.Expect("Markdown")
	b.click("Undo")
	b.want("old")
}

func TestTheLinkAttributeTakesAWholeShareLink(t *testing.T) {
	guest(t, Attributes{"link": " https://example.edu/n/#v1=" + link.Pack(oneState) + "\n"}, "ignored").want("old")
	broken := guest(t, Attributes{"link": "nonsense"}, "")
	broken.want("")
	broken.Find(".failure").Expect("not one that Nerode made")
}
