package words

import (
	"strings"
	"testing"
)

func TestAMachinesWordsGetTheirOutputs(t *testing.T) {
	const moore = `{"nerode": 2, "kind": "moore",
		"states": [{"name": "A", "output": "x"}, {"name": "B", "output": "y"}],
		"transitions": [{"from": "A", "on": "1", "to": "B"}, {"from": "B", "on": "0", "to": "A"}]}`
	p, page := open(t, moore, "101\n11")
	p.chosen, p.read = 0, 1
	page.Refresh()
	shown := page.Find(".words").Text()
	for _, phrase := range []string{
		"101: gives xyxy", "11: gives xy and then has no move", "begins in the first state, A", "So far it gives xy.",
	} {
		if !strings.Contains(shown, phrase) {
			t.Errorf("%q is not in %q", phrase, shown)
		}
	}
}
