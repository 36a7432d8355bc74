package why

import (
	"strings"
	"testing"

	"nerode/engine/explain"
	"nerode/wasm/internal/workspace"
)

// stagesPassed steps through a whole working, and returns the titles of the stages that come on show.
func (b *bench) stagesPassed() string {
	var titles []string
	for b.panel.next(); b.panel.scene().at != atOverview; b.panel.next() {
		if title := b.ws.StageTitle(b.ws.Stage()); len(titles) == 0 || titles[len(titles)-1] != title {
			titles = append(titles, title)
		}
	}
	return strings.Join(titles, ", ")
}

func TestEachStepShowsItsStage(t *testing.T) {
	const withEpsilon = ">p ap -q; *q bq"
	for _, c := range []struct {
		rows   string
		method explain.Method
		stages string
	}{
		{withEpsilon, explain.MethodPairs, "NFA without ε, DFA of subsets, Minimal DFA"},
		{">p aq; *q bq", explain.MethodHopcroft, "Completed DFA, Minimal DFA"},
		{lengths, explain.MethodColumns, "Minimal DFA"},
		{withEpsilon, explain.MethodBrzozowski, strings.Join(reversalTitles[:], ", ") + ", Minimal DFA"},
	} {
		b := open(t, c.rows)
		b.ws.Set(workspace.MethodSetting, string(c.method))
		want(t, "stages of "+string(c.method), b.stagesPassed(), c.stages)
	}
}

func TestTheWorkingTakesTheNamesOfTheResultPane(t *testing.T) {
	b := open(t, endsInA)
	b.ws.Set(workspace.SubsetNamesSetting, "letters")
	b.ws.Set(workspace.MinimalNamesSetting, "letters")
	b.Refresh()
	b.Button("Back").Click()
	b.Find(".why-table").Expect("A′ = {A")
}
