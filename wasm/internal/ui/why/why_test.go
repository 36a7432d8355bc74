package why

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/regex"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace"
	"nerode/wasm/internal/workspace/workspacetest"
)

const (
	// lengths accepts the words of length 1, or at least 3.
	lengths = ">0 a1 b2; *1 a3 b4; *2 a4 b3; 3 a5 b5; 4 a5 b5; *5 a5 b5"
	// endsInA is an NFA with two equivalent subsets.
	endsInA = ">p ap bp aq; *q ar; r"
)

// rows returns the automaton that has a row for each state:
// its marks and name, then a symbol and a target for each move.
func rows(text string) *automaton.Automaton {
	a := &automaton.Automaton{}
	var moves [][]string
	for row := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ';' }) {
		fields := strings.Fields(row)
		name := strings.TrimLeft(fields[0], ">*")
		a.States = append(a.States, automaton.State{Name: name, Start: fields[0][0] == '>',
			Accepting: strings.Contains(fields[0], "*")})
		moves = append(moves, fields[1:])
	}
	for q := range moves {
		for _, move := range moves[q] {
			a.Transitions = append(a.Transitions,
				automaton.Transition{From: q, On: strings.Trim(move[:1], "-"), To: a.Index(move[1:])})
		}
	}
	return a
}

// A bench is the panel with its tools, as the workbench shows it.
type bench struct {
	view.Core
	*viewtest.Page
	panel *Panel
	ws    *workspace.Workspace
	host  *workspacetest.Host
}

func (b *bench) Render() view.Node { return kit.Div("", kit.Div("tools", b.panel.Tools()), b.panel) }

func open(tb testing.TB, text string) *bench {
	tb.Helper()
	b := &bench{}
	b.ws, b.host = workspacetest.New(tb, "")
	b.ws.Open(rows(text))
	b.panel = New(b.ws)
	b.ws.Follow(b.panel)
	b.Page = viewtest.Render(tb, b)
	return b
}

func (b *bench) edit(change func(*automaton.Automaton)) {
	a := b.ws.Automaton().Clone()
	change(a)
	b.ws.Apply(a)
	b.Refresh()
	b.host.Elapse()
	b.Refresh()
}

func (b *bench) heading() string { return b.Find(".why-words h3").Text() }

func (b *bench) chapter(title string) {
	i := slices.IndexFunc(b.All(".why-contents button"), func(e *viewtest.Element) bool {
		return strings.HasPrefix(e.Text(), title)
	})
	b.All(".why-contents button")[i].Click()
}

// marks returns the cells of the pair table, with a dot for an empty one.
func (b *bench) marks() (marks string) {
	for _, cell := range b.All(".notes-cell") {
		if marks += cell.Text(); cell.Text() == "" {
			marks += "."
		}
	}
	return marks
}

func want[T any](t *testing.T, what string, got, expected T) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(expected) {
		t.Errorf("%s: %v, want %v", what, got, expected)
	}
}

// chain returns n states in a row, of which the last accepts.
func chain(n int) string {
	text := ">"
	for q := range n - 1 {
		text += fmt.Sprintf("q%d aq%d; ", q, q+1)
	}
	return text + fmt.Sprintf("*q%d aq%[1]d", n-1)
}

func TestAtRestItShowsTheFinishedWorking(t *testing.T) {
	b := open(t, lengths)
	b.Expect("1 ≡ 2 and 3 ≡ 4", "The minimal DFA has 4 states", "Choose a cell")
	want(t, "marks", b.marks(), "00≡200200≡01100")
	want(t, "highlight", b.ws.Lit(), workspace.Highlight{})
	want(t, "the colour of 3 and 4", b.All(".equivalent")[1].Attributes["class"],
		"notes-cell equivalent "+b.ws.Tints()[3].Class())
}

func TestWithoutAWorkingItSaysWhatToDo(t *testing.T) {
	open(t, "").Expect("Draw an automaton")
	b := open(t, lengths)
	b.edit(func(a *automaton.Automaton) { a.States[0].Start = false })
	b.Expect("Choose a start state")
}

func TestEveryMethodGoesRoundBothWays(t *testing.T) {
	for _, text := range []string{lengths, endsInA, ">p -q; *q ap; u bq", ">p aq; *q; u bq", chain(1)} {
		for _, method := range explain.Methods() {
			b := open(t, text)
			b.Find(".tools select").Fill(string(method))
			_, total := b.panel.outline.count(atOverview)
			headings := []string{b.heading()}
			for range total {
				b.Button("Next").Click()
				b.host.Elapse()
				b.Refresh()
				headings = append(headings, b.heading())
			}
			b.Find(".why").Press("ArrowRight")
			want(t, "after the last step", b.heading(), headings[0])
			for _, heading := range slices.Backward(headings) {
				b.Find(".why").Press("ArrowLeft")
				want(t, "going back", b.heading(), heading)
			}
		}
	}
}

func TestAStepLightsWhatItNamesAndColoursTheClassesSoFar(t *testing.T) {
	b := open(t, lengths)
	b.chapter("Reachable")
	want(t, "tints before the method", b.ws.Lit().Tints, make([]workspace.Tint, 6))
	b.chapter("Round 0")
	want(t, "tints after round 0", b.ws.Lit().Tints, []workspace.Tint{2, 1, 1, 2, 2, 1})
	b.Button("Next").Click()
	lit := b.ws.Lit()
	want(t, "tints after round 1", lit.Tints, []workspace.Tint{2, 1, 1, 2, 2, 0})
	want(t, "states", lit.States, []int{1, 2, 5})
	want(t, "arrows", lit.Arrows, []automaton.Arrow{{From: 1, To: 3}, {From: 2, To: 4}, {From: 5, To: 5}})
	want(t, "marks", b.marks(), "00..00.00.01100")
	b.Find(".why-classes").Expect("{0, 3, 4}{1, 2}{5}")
}

func TestNotation(t *testing.T) {
	b := open(t, lengths+"; u a5 b5")
	b.Button("Notation").Click()
	for _, choice := range []string{"Upper", "Crosses", "Cell by cell", "Keep in the table", "λ"} {
		b.Button(choice).Click()
	}
	want(t, "marks", b.marks(), "××××××"+"≡××××"+"××××"+"≡×≡"+"×≡"+"×")
	b.chapter("Round 0")
	b.Button("Next").Click()
	b.Expect("States 0 and 2 cannot merge", "The empty word λ")
	want(t, "marks after two cells", b.marks(), "××"+strings.Repeat(".", 19))
}

func TestPlayStepsUntilPausedOrDone(t *testing.T) {
	b := open(t, lengths)
	b.Button("Play").Click()
	b.host.Elapse()
	b.Refresh()
	b.Button("Pause").Click()
	b.host.Elapse()
	b.Refresh()
	b.Expect("2 of 10")
	b.Button("Play").Click()
	for range 20 {
		b.host.Elapse()
	}
	b.Refresh()
	b.Expect("10 steps", "Play")
}

func TestItKeepsItsPlaceThroughAnEdit(t *testing.T) {
	b := open(t, lengths)
	b.chapter("Round 2")
	b.edit(func(a *automaton.Automaton) { a.Transitions = slices.Delete(a.Transitions, 5, 6) })
	b.Expect("Complete")
	b.Find(".why-contents [aria-current]").Expect("Round 2")
	b.edit(func(a *automaton.Automaton) { a.States[1].Accepting, a.States[5].Accepting = false, false })
	b.Find(".why-contents [aria-current]").Expect("Round 1")
	b.ws.Editor.Undo()
	b.Refresh()
	b.Find(".why-contents [aria-current]").Expect("Round 2")
}

func TestMovingAStateRedoesNothing(t *testing.T) {
	b := open(t, lengths)
	b.chapter("Round 1")
	before, ops := b.panel.scene(), b.Ops
	b.edit(func(a *automaton.Automaton) { a.States[2].At.X += 40 })
	if b.panel.scene() != before || b.Ops != ops {
		t.Errorf("the scene was made again, or patched %d times", b.Ops-ops)
	}
}

func TestALargeTableFollowsOneFrameAfterTheEdit(t *testing.T) {
	b := open(t, chain(30))
	b.chapter("Round 1")
	b.ws.Apply(rows(chain(20)))
	b.Refresh()
	want(t, "cells in the frame of the edit", len(b.All(".notes-cell")), 30*29/2)
	want(t, "what the old scene lights", b.ws.Lit(), workspace.Highlight{})
	b.host.Elapse()
	b.Refresh()
	want(t, "cells afterwards", len(b.All(".notes-cell")), 20*19/2)
	want(t, "lit afterwards", len(b.ws.Lit().States), 19)
}

func TestALargeTableWaitsForTheResultToStopGliding(t *testing.T) {
	b := open(t, chain(30))
	left := time.Second
	b.ws.GlideLeft = func() time.Duration { return left }
	b.ws.Apply(rows(chain(20)))
	b.Refresh()
	for _, states := range []int{30, 20} {
		b.host.Elapse()
		b.Refresh()
		want(t, "cells", len(b.All(".notes-cell")), states*(states-1)/2)
		left = 0
	}
}

func TestAnNFAHasAFigureOfItsSubsetsWhereTheResultPaneIsOutOfSight(t *testing.T) {
	b := open(t, endsInA)
	want(t, "figures beside the result pane", len(b.All(".why-figure")), 0)
	b.panel.RepeatDrawing(true)
	b.chapter("Subset construction")
	b.host.Elapse()
	b.Refresh()
	want(t, "subsets drawn", len(b.All(".why-figure .state")), 3)
	want(t, "subsets still to be found", len(b.All(".why-figure .state.faint")), 2)
	want(t, "figures of a DFA", len(open(t, lengths).All(".why-figure")), 0)
}

func TestARegexComesFirst(t *testing.T) {
	b, source := open(t, ""), regex.Source{Text: "a*b"}
	e, _ := regex.Parse(source, nil)
	built, _ := e.Thompson(nil)
	b.ws.Open(built.Automaton)
	b.ws.SetOrigin(workspace.Origin{Source: source, Thompson: true})
	b.Refresh()
	b.Button("Next").Click()
	b.Button("Next").Click()
	b.Expect("Regex to NFA", "The part for a*", "back to repeat it")
	b.edit(func(a *automaton.Automaton) { a.States[0].Accepting = true })
	b.Find(".why-contents [aria-current]").Expect("Remove ε-moves")
}

func TestHandingIn(t *testing.T) {
	b := open(t, lengths)
	b.host.SlowJobs(b.ws)
	b.edit(func(a *automaton.Automaton) { a.Title = "<Lengths>" })
	hand := func(item string) {
		b.host.Worker.Finish()
		b.Refresh()
		b.Button("Copy or print").Click()
		b.All(".sheet .item")[slices.Index([]string{"LaTeX", "Markdown", "Print"}, item)].Click()
		b.host.Worker.Finish()
	}
	hand("LaTeX")
	want(t, "pictures in LaTeX", strings.Count(b.host.Clipboard, `\begin{tikzpicture}`), 2)
	hand("Markdown")
	want(t, "Markdown", strings.Contains(b.host.Clipboard, "# \\<Lengths\\>\n") &&
		strings.Contains(b.host.Clipboard, "## Round 2"), true)
	hand("Print")
	want(t, "pictures on paper", strings.Count(b.host.Printed, "<svg"), 2)
	want(t, "the title on paper", strings.Contains(b.host.Printed, "<h2>&lt;Lengths&gt;</h2>"), true)
}

func TestLetMeTryHidesTheAnswers(t *testing.T) {
	b := open(t, lengths)
	b.Button("Let me try").Click()
	want(t, "the working", b.Has(".why"), false)
	want(t, "the tints", b.ws.Lit().Tints, make([]workspace.Tint, 6))
	b.Button("Let me try").Click()
	b.Expect("1 ≡ 2")
}

// An edit of 30 states, in the panel alone.
func BenchmarkEdit(b *testing.B) {
	var text string
	for q := range 30 {
		text += fmt.Sprintf("q%d aq%d bq%d;", q, (q+1)%30, q*q%29)
	}
	for _, method := range explain.Methods() {
		b.Run(string(method), func(b *testing.B) {
			page := open(b, ">"+text)
			page.ws.Set(workspace.MethodSetting, string(method))
			for q := 0; b.Loop(); q = (q + 7) % 30 {
				page.edit(func(a *automaton.Automaton) { a.States[q].Accepting = !a.States[q].Accepting })
			}
		})
	}
}

func TestOneColumnRepeatsTheDrawingWithAStep(t *testing.T) {
	b := open(t, lengths)
	b.chapter("Round 0")
	want(t, "states repeated in a wide panel", len(b.All(".why-figure .state")), 0)
	b.panel.RepeatDrawing(true)
	b.Refresh()
	want(t, "accepting states lit", len(b.All(".why-figure .state.lit")), 3)
	want(t, "states coloured by the two classes so far", len(b.All(".why-figure .state.tinted")), 6)
}

func TestHalfwayThroughARoundTheClassesAreSaidToBeTheOldOnes(t *testing.T) {
	b := open(t, lengths)
	b.ws.Set(notes.PaceSetting, "cells")
	b.Refresh()
	b.chapter("Round 1")
	b.Find(".why-classes").Expect("before this round", "{0, 3, 4}", "{1, 2, 5}")
}
