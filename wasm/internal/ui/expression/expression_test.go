package expression

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"nerode/engine/regex"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace"
	"nerode/wasm/internal/workspace/workspacetest"
)

const endsInAA = "start: p\nfinal: r\np a q\np b p\nq a r\nq b p\nr a r\nr b p"

type bench struct {
	*viewtest.Page
	t    *testing.T
	ws   *workspace.Workspace
	host *workspacetest.Host
}

func open(t *testing.T) bench {
	t.Helper()
	ws, host := workspacetest.New(t, endsInAA)
	return bench{viewtest.Render(t, New(ws)), t, ws, host}
}

func (b bench) field() *viewtest.Element { return b.Find(".expression-input") }

func (b bench) typeText(text string) {
	for _, r := range text {
		b.field().Fill(b.field().Value + string(r))
	}
}

// accepts checks the document on words of one-letter symbols. Those with a "!" must be rejected.
func (b bench) accepts(words ...string) {
	b.t.Helper()
	an, _ := b.ws.Analysis()
	for _, w := range words {
		letters, rejected := strings.CutPrefix(w, "!")
		if an.Accepts(strings.Split(letters, "")) == rejected {
			b.t.Errorf("with %q in the field, the document is wrong on %s", b.field().Value, w)
		}
	}
}

func TestARunOfTypingIsOneStep(t *testing.T) {
	b := open(t)
	drawing := b.ws.Automaton()
	b.typeText("(a+b)*ab")
	b.accepts("ab", "bab", "!aa")
	if o, ok := b.ws.Origin(); !ok || o.Source.Text != "(a+b)*ab" || o.Source.Syntax != regex.Textbook {
		t.Errorf("the origin is %+v", o)
	}
	b.ws.Editor.Undo()
	if b.Refresh(); b.ws.Automaton() != drawing || b.field().Value != "" {
		t.Errorf("Undo leaves %q and %+v", b.field().Value, b.ws.Automaton())
	}
	b.ws.Editor.Redo()
	if b.Refresh(); b.field().Value != "(a+b)*ab" {
		t.Errorf("Redo leaves %q", b.field().Value)
	}
}

func TestTypingNeverAmendsSomeoneElsesEdit(t *testing.T) {
	b := open(t)
	b.typeText("ab")
	edited := b.ws.Automaton().Clone()
	edited.States[0].Accepting = true
	b.ws.Apply(edited)
	b.Refresh()
	b.typeText("b*")
	if b.ws.Editor.Undo(); !b.ws.Automaton().Equal(edited) {
		t.Errorf("Undo gives %+v", b.ws.Automaton())
	}
}

func TestTheOtherSyntaxIsAClickAway(t *testing.T) {
	b := open(t)
	b.typeText("a+b")
	b.Expect("Read as in a textbook", "The other syntax would reject a.")
	b.accepts("a", "!aab")
	b.Button("Read it as in a program").Click()
	b.Expect("Read as in a program", "The other syntax would accept a.")
	b.accepts("!a", "aab")
	b.field().Fill("")
	b.typeText("a|b")
	b.Expect("Read as in a textbook", "the same language")
}

func TestAnErrorPointsAtItsColumnAndKeepsTheDocument(t *testing.T) {
	b := open(t)
	before := b.ws.Automaton()
	b.field().Fill("εa)b")
	b.Expect("Column 3: This ) closes no bracket.")
	if b.Find("mark").Text() != ")" || b.field().Attributes["aria-invalid"] != "true" || b.ws.Automaton() != before {
		t.Errorf("the mark is on %q", b.Find("mark").Text())
	}
}

func TestAVariablePowerLeadsToItsLesson(t *testing.T) {
	b := open(t)
	b.ws.Options.Page = true
	if b.typeText("aⁿbⁿ"); !b.Has("[href=#lesson-07-not-regular]") {
		t.Errorf("there is no link in %q", b.Text())
	}
}

func TestTheAlphabetDecidesTheDot(t *testing.T) {
	b := open(t)
	b.typeText(".a")
	b.Expect("Read as in a program: Σa.")
	b.Expect("The symbol □ stands for")
	b.accepts("□a", "aa", "!a□")
	b.Find(".expression-alphabet").Fill("{c, a, b}")
	b.accepts("ca", "ba", "!a")
	if got := b.ws.Automaton().Alphabet; !slices.Equal(got, []string{"c", "a", "b"}) || b.Has(".expression-note") {
		t.Errorf("the alphabet is %q", got)
	}
}

func TestASlowReadingYieldsToANewerEdit(t *testing.T) {
	b := open(t)
	b.host.SlowJobs(b.ws)
	b.typeText("ab*")
	b.host.Worker.Finish()
	b.Refresh()
	b.host.Worker.Finish()
	b.Refresh()
	b.typeText("c")
	other := workspacetest.Read(t, endsInAA)
	b.ws.Open(other)
	if b.host.Worker.Finish(); !b.ws.Automaton().SameStructure(other) {
		t.Errorf("the document is %+v", b.ws.Automaton())
	}
}

func TestTheShortExpressionFollowsTheSettings(t *testing.T) {
	b := open(t)
	b.Find(".expression-text").Expect("(a+b)*aa")
	b.Button("Program").Click()
	b.Button("Copy").Click()
	if peer := regexp.MustCompile("^(?:" + b.host.Clipboard + ")$"); !peer.MatchString("abaa") ||
		peer.MatchString("aab") {
		t.Errorf("copied %q", b.host.Clipboard)
	}
	b.Button("Textbook").Click()
	b.ws.Set(workspace.EpsilonSetting, "λ")
	b.typeText("a?")
	b.Find(".expression-text").Expect("λ+a")
}

func TestStepsRemoveTheChosenState(t *testing.T) {
	b := open(t)
	b.Button("Steps").Click()
	b.Expect("Add a start and an end")
	b.Button("Next →").Click()
	b.Find("select").Fill("0")
	b.Expect("Remove p", "Each of the 3 ways through p", "the loop b any number of times", "S → q:εb*a = b*a")
	for range 3 {
		b.Button("Next →").Click()
	}
	if b.Expect("Read off the result"); len(b.All("[data-state]")) != 2 {
		t.Errorf("%d states are left", len(b.All("[data-state]")))
	}
	b.Button("Show its steps").Click()
	b.Expect("accepts the same words as yours")
}

func TestStepsCrossToTheWorker(t *testing.T) {
	b := open(t)
	b.host.SlowJobs(b.ws)
	b.Button("Steps").Click()
	for range 2 {
		b.host.Worker.Finish()
		b.Refresh()
	}
	if got := len(b.All("[data-state]")); got != 5 {
		t.Errorf("the figure has %d states", got)
	}
}

func TestAnErrorFollowsTheSignForTheEmptyWord(t *testing.T) {
	b := open(t)
	b.field().Fill("a∪")
	b.Expect("Write ε for the empty word")
	b.ws.Set(workspace.EpsilonSetting, "λ")
	b.Refresh()
	b.Expect("Write λ for the empty word")
}

func TestTheShortExpressionAnswersInTheSyntaxThatWasTyped(t *testing.T) {
	b := open(t)
	b.field().Fill("[ab][ab]*c")
	b.Find(".expression-text").Expect("[ab]+c")
	b.Button("Textbook").Click()
	b.Find(".expression-text").Expect("(a+b)")
}

func TestALargeAutomatonIsConvertedOnRequest(t *testing.T) {
	b := open(t)
	b.field().Fill("a{3000}")
	if b.Expect("3,001 states and 3,000 moves, too many to draw"); b.Has(".expression-text") {
		t.Error("it was converted unasked")
	}
	b.Button("Find one").Click()
	b.Find(".expression-text").Expect("a{3000}")
}

func TestStepsLeaveTheStatesWhereTheyAreDrawn(t *testing.T) {
	b := open(t)
	place := func() string { return b.Find(`[data-state=r]`).Attributes["transform"] }
	drawn := place()
	b.Button("Steps").Click()
	b.Button("Next →").Click()
	b.Find("select").Fill("1")
	if b.Button("Next →").Click(); drawn == "" || place() != drawn {
		t.Errorf("r went from %q to %q", drawn, place())
	}
}
