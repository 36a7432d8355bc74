package why

import (
	"testing"

	"nerode/engine/automaton"
	"nerode/wasm/internal/view"
)

func TestACellShowsItsEvidence(t *testing.T) {
	b := open(t, lengths)
	b.All(".notes-cell")[3].Click()
	b.Expect("States 0 and 3 cannot merge", "the word aa tells 0 from 3", "rejects", "accepts")
	b.Find(".why-contents [aria-current]").Expect("Round 2")
	want(t, "lit", b.ws.Lit().States, []int{0, 3})
	b.edit(func(a *automaton.Automaton) { a.States[3].Accepting = true })
	b.Expect("States 0 and 3 cannot merge", "The empty word")
	b.Find(".why").Press("Escape")
	b.Expect("Why")
	want(t, "chosen cells", len(b.All("[aria-selected]")), 0)
}

func TestStatesSelectedInTheDrawingAreCompared(t *testing.T) {
	b := open(t, lengths+"; u a5 b5")
	b.ws.Editor.Select(2, 1)
	b.Refresh()
	b.Expect("States 2 and 1 merge", "(4, 3)")
	b.Button("Back").Click()
	want(t, "a step wins over an old selection", b.heading(), "Round 2 marks 2 pairs")
	b.ws.Editor.Select(3, 6)
	b.Refresh()
	b.Expect("States 3 and u accept the same words")
	b.ws.Editor.Select()
	b.Refresh()
	want(t, "with nothing selected", b.heading(), "Round 2 marks 2 pairs")
}

func TestStatesOfAnNFAAreComparedByTheirSubsets(t *testing.T) {
	b := open(t, endsInA)
	b.ws.Editor.Select(b.ws.Automaton().Index("p"), b.ws.Automaton().Index("r"))
	b.Refresh()
	b.Expect("States p and r accept different words", "{p,q} and ∅")
}

func TestTwoNamesInAnyTableAreCompared(t *testing.T) {
	b := open(t, lengths)
	b.Find(".tools select").Fill("columns")
	b.All(".why-table .why-name")[0].Click()
	b.Expect("Now choose a second state")
	b.All(".why-table .why-name")[1].Click()
	b.Expect("States 0 and 3 cannot merge", "which a tells apart")
	b.Find(".why-picker select").Fill("4")
	b.Expect("States 4 and 3 merge")
}

func TestPointingLightsCounterparts(t *testing.T) {
	b := open(t, lengths)
	b.All(".notes-cell")[4].Fire(view.Event{Type: "pointerenter"})
	want(t, "drawn", b.ws.Lit().States, []int{1, 3})
	want(t, "minimal", b.ws.Lit().MinimalStates, []int{1, 2})
	b.All(".notes-cell")[4].Fire(view.Event{Type: "pointerleave"})
	b.ws.PointAt(5)
	b.Refresh()
	want(t, "labels", len(b.All(".why-table .notes-lit")), 1)
	b.Find(".why-table .notes-lit").Expect("5")
}

func TestPastReadableSizeAnyTwoStatesAreStillAnswered(t *testing.T) {
	b := open(t, "")
	b.host.SlowJobs(b.ws)
	b.ws.Open(rows(chain(2000)))
	settle := func() {
		for range 2 {
			b.Refresh()
			b.host.Worker.Finish()
		}
		b.Refresh()
	}
	settle()
	b.Expect("1,999,000 pairs", "The minimal complete DFA has 2,000 states")
	b.All(".why-picker input")[0].Fill("q1996")
	b.All(".why-picker input")[1].Fill("q2001")
	settle()
	b.Expect("No state is named “q2001”")
	b.All(".why-picker input")[1].Fill("q7")
	settle()
	b.Expect("the word aaa tells q1996 from q7")
}
