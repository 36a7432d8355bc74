package ui

import (
	"nerode/engine/format"
	"nerode/site/examples"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

func (b *Workbench) examples(dismiss func()) view.MarkupOrChild {
	return view.Memo(nil, func() view.Node {
		var items view.List
		for _, example := range examples.All() {
			result, err := format.Read(example.Text(), format.ReadOptions{Machines: true}, nil)
			if err != nil {
				return kit.Error(err)
			}
			items = append(items, kit.Item(result.Automaton.Title, example.About, func() {
				dismiss()
				b.open(result.Automaton)
			}))
		}
		return kit.Div("items", items)
	})
}
