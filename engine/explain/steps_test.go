package explain

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/regex"
)

func titles(w *Working) string {
	return strings.Join(each(w.Chapters(), func(c Chapter) string { return plain(c.Title) + ": " + plain(c.Note) }),
		"; ")
}

func TestChaptersAreThoseThatTheAutomatonNeeds(t *testing.T) {
	for text, want := range map[string]string{
		sketch: "Reachable states: all 6, in 3 steps; Round 0: 9 pairs differ on ε; " +
			"Round 1: 2 more pairs; Round 2: 2 more pairs; Merge: nothing new in round 3",
		">p a *q; u a u": "Complete: 1 missing move; Reachable states: 3 of the 4; " +
			"Round 0: 2 pairs differ on ε; Round 1: 1 more pair; Merge: nothing new in round 2",
		">p a p; p a *q": "Subset construction: 2 of the 4 subsets; Round 0: 1 pair differs on ε; " +
			"Merge: nothing new in round 1",
		">p ε *q; q a p": "Remove ε-moves: 1 ε-move; Subset construction: 1 of the 4 subsets; " +
			"Round 0: no new mark; Merge: nothing new in round 0",
		">*p a,b,c,d,e,f,g p; p": "Symbols that act alike: 1 of the 7 will do; Reachable states: the only one; " +
			"Round 0: no new mark; Merge: nothing new in round 0",
	} {
		expect(t, text, titles(work(t, specimen.Parse(text), Options{})), want)
	}
}

func TestMarksStandWhereLectureNotesHaveThem(t *testing.T) {
	table := work(t, specimen.Parse(sketch), Options{}).Pairs
	expect(t, "lower", lines(table.Finished(Layout{}).table()), "1|0||||\n2|0|≡|||\n3|2|0|0||\n4|2|0|0|≡|\n5|0|1|1|0|0")
	expect(t, "upper", lines(table.Finished(Layout{Upper: true, Crosses: true}).table()),
		"0|×|×|×|×|×\n1||≡|×|×|×\n2|||×|×|×\n3||||≡|×\n4|||||×")
	expect(t, "after round 1", lines((&Marks{Table: table, Round: 1}).table()),
		"1|0||||\n2|0||||\n3||0|0||\n4||0|0||\n5|0|1|1|0|0")
}

func TestEachMethodsLastTable(t *testing.T) {
	for method, want := range map[Method]string{
		MethodColumns: "{0, 3, 4}|{0, 3, 4}|{0}|{0}\n||{3, 4}|{3, 4}\n{1, 2, 5}|{1, 2}|{1, 2}|{1, 2}\n|{5}|{5}|{5}",
		MethodSuccessors: "I|→ 0|1 in II|2 in II\nII|* 1|3 in III|4 in III\n|* 2|4 in III|3 in III\n" +
			"III|3|5 in IV|5 in IV\n|4|5 in IV|5 in IV\nIV|* 5|5 in IV|5 in IV",
		MethodHopcroft: "|||{0, 3, 4} {1, 2, 5}|{1, 2, 5}\n{1, 2, 5}|a|{0, 3, 4, 5}|{5} {1, 2}|{5}\n" +
			"|b|{0, 3, 4, 5}|–|{5}\n" +
			"{5}|a|{3, 4, 5}|{3, 4} {0}|{0}\n|b|{3, 4, 5}|–|{0}\n{0}|a|∅|–|empty\n|b|∅|–|empty",
		MethodBrzozowski: "→ {B,D}|{A,C,D}|{A,C,D}\n* {A,C,D}|{B,C,D}|{B,C,D}\n{B,C,D}|{A,B,C,D}|{A,B,C,D}\n" +
			"* {A,B,C,D}|{A,B,C,D}|{A,B,C,D}",
	} {
		expect(t, string(method), lines(work(t, specimen.Parse(sketch), Options{Method: method}).Overview().Table),
			want)
	}
}

func TestWhyTwoStatesDifferOrMerge(t *testing.T) {
	w := work(t, specimen.Parse(sketch), Options{})
	step := w.Why(0, 3)
	expect(t, "the sentence", plain(step.Sentence),
		"On a they move to 1 and 5, which round 1 told apart. So the word aa tells 0 from 3, and no shorter word does.")
	expect(t, "the runs", lines(step.Detail), "0 —a→ 1 —a→ 3|rejects\n3 —a→ 5 —a→ 5|accepts")
	arrows := []automaton.Arrow{{From: 0, To: 1}, {From: 1, To: 3}, {From: 3, To: 5}, {From: 5, To: 5}}
	if !slices.Equal(step.Drawn.States, []int{0, 3}) || !slices.Equal(step.Drawn.Arrows, arrows) {
		t.Errorf("lit: %v", step.Drawn)
	}
	expect(t, "the closed pairs", lines(w.Why(1, 2).Detail), "(1, 2)|(3, 4)|(4, 3)|accept\n(3, 4)|(5, 5)|(5, 5)|reject")
}

func TestCellByCellAddsOneMarkAtATime(t *testing.T) {
	for seed, a := range specimens(90) {
		w := work(t, a, Options{ByCell: true, Layout: Layout{Upper: seed%2 == 0}})
		before, all := 0, len(w.cellsWhere(func(round int) bool { return round != Unmarked }))
		for _, c := range w.Chapters() {
			for i := 0; i < c.Len && c.Stage == StageMethod; i++ {
				m := c.Step(i).Marks
				marks := len(slices.DeleteFunc(slices.Collect(Pairs(len(w.DFA.States), false)), func(pair Pair) bool {
					mark, _ := m.At(pair)
					return mark != Fresh && mark != Earlier
				}))
				if mark, _ := m.At(m.Focus); m.Partway && mark == Fresh {
					before++
				}
				if marks != before {
					t.Fatalf("seed %d, round %d, cell %d: %d marks, want %d", seed, c.Number, i, marks, before)
				}
			}
		}
		if before != all {
			t.Fatalf("seed %d: %d of %d marks were made", seed, before, all)
		}
	}
}

// badGrammar matches what goes wrong in sentences that are put together from pieces.
var badGrammar = regexp.MustCompile(
	`%|  | [,.;]|^[^A-Z]|[^.]$|\b1 (states|pairs|classes|symbols|moves|subsets)\b|\b0 (state|pair)`)

func TestEveryStepIsASentenceAboutThisAutomaton(t *testing.T) {
	for seed, a := range specimens(240) {
		for _, method := range Methods() {
			w := work(t, a, Options{
				Method: method, ByCell: seed%2 == 0, RowPerClass: seed%3 == 0, KeepUnreachable: seed%5 == 0,
			})
			checkStep(t, a, w.Overview())
			for _, c := range w.Chapters() {
				for i := range c.Len {
					checkStep(t, a, c.Step(i))
				}
			}
		}
	}
}

func checkStep(t *testing.T, a *automaton.Automaton, step Step) {
	t.Helper()
	sentence := plain(step.Sentence)
	if badGrammar.MatchString(sentence) || len(step.Heading) == 0 {
		t.Fatalf("%s: %s", plain(step.Heading), sentence)
	}
	figureIsSound := step.Figure == nil || inside(step.Figure, step.Shown) && step.Figure.Validate() == nil
	if !inside(a, step.Drawn) || !figureIsSound {
		t.Fatalf("%s: lights %v and %v", sentence, step.Drawn, step.Shown)
	}
	for i := 0; step.Table != nil && i < len(step.Table.Rows); i++ {
		if len(step.Table.Rows[i].Cells) != len(step.Table.Head) {
			t.Fatalf("%s: row %d is ragged", sentence, i)
		}
	}
}

func inside(a *automaton.Automaton, f Focus) bool {
	arrows := arrowsWhere(a, func(automaton.Transition) bool { return true })
	return !slices.ContainsFunc(f.States, func(q int) bool { return q >= len(a.States) }) &&
		!slices.ContainsFunc(f.Arrows, func(arrow automaton.Arrow) bool { return !slices.Contains(arrows, arrow) })
}

func TestThompsonsConstructionAddsEachArrowOnce(t *testing.T) {
	for _, text := range []string{"(a+b)*aba", "a?b+(c|)", "a{2,3}", "∅+ε"} {
		source := regex.Source{Text: text}
		e, err := regex.Parse(source, nil)
		if err != nil {
			t.Fatal(err)
		}
		built, _ := e.Thompson(nil)
		w := work(t, built.Automaton, Options{})
		if err := w.Derive(source, true, nil); err != nil {
			t.Fatal(err)
		}
		first, arrows := w.Chapters()[0], 0
		for i := range first.Len {
			checkStep(t, built.Automaton, first.Step(i))
			arrows += len(first.Step(i).Drawn.Arrows)
		}
		if first.Stage != StageRegex || arrows != len(built.Automaton.Transitions) {
			t.Errorf("%s: %s lights %d of %d arrows", text, plain(first.Title), arrows,
				len(built.Automaton.Transitions))
		}
	}
}
