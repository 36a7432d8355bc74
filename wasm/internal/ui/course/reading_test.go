package course

import (
	"testing"

	"nerode/wasm/internal/view"
)

func TestAnAnswerShowsHowItsWordWillBeRead(t *testing.T) {
	d := newDesk(t, "", func(c *Course) view.Component { return c.Practice() }).take(compare)
	d.Button("Not equivalent").Click()
	d.Find("input[aria-label=A word that tells them apart]").Fill("a, aa")
	d.Expect("read as one word, aaa")
}
