package prefixes

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Table is the rows and columns that the user has chosen. The zero value has one of each, for the empty word.
type Table struct {
	grid
	typed [2]string // a prefix and a suffix that are not added yet
	err   error
}

// Render shows the table for a language.
func (t *Table) Render(l Language, epsilon string) view.Node {
	if t.prefixes == nil {
		t.grid = newGrid()
	}
	t.dropForeign(l.Symbols)
	f := t.fill(l)
	canRaise := l.prefix != nil && len(f.sizes) != l.Index
	return kit.Div("prefixes",
		kit.Div("stack", verdict(len(f.sizes), l.Index),
			kit.Div("row",
				t.field(l, &t.typed[0], &t.prefixes, "Prefix", "Add row"),
				t.field(l, &t.typed[1], &t.suffixes, "Suffix", "Add column"),
				kit.Button("Find one more", func() { t.err = t.raise(l) }, kit.Disabled(!canRaise),
					kit.Tip("Add what makes one more row differ")),
				kit.Button("Clear", func() { *t = Table{} }, kit.Disabled(len(t.prefixes)+len(t.suffixes) == 2))),
			view.If(t.err != nil, kit.Error(t.err))),
		kit.Scroller("prefixes-table", "Prefixes and suffixes", t.table(f, epsilon)))
}

func verdict(different, index int) view.Node {
	heading := fmt.Sprintf("%d different rows: every complete DFA has at least %[1]d states", different)
	if different == 1 {
		heading = "One row so far. Can you make a second that differs?"
	}
	detail := "A tick says that the row’s word, followed by the column’s, is in the language. " +
		"Words whose rows differ must lead to different states."
	switch {
	case index == 1:
		heading, detail = "Every row is the same", "The index is 1, so no suffix distinguishes any two words."
	case different == index:
		detail = "That is the index: the minimal DFA has just this many states. " +
			"Whatever you add, no further row will differ from these."
	}
	return kit.Div("stack", view.Attribute("aria-live", "polite"),
		kit.Heading(view.Text(heading)), kit.Say(detail, view.Class("muted")))
}

// field takes one word, or several with commas or semicolons between them.
func (t *Table) field(l Language, typed *string, words *[]automaton.Word, label, action string) view.Node {
	submit := func() {
		if t.err = addTyped(words, *typed, l.Symbols); t.err == nil {
			*typed = ""
		}
	}
	onEnter := view.On("keydown", func(e *view.Event) {
		if e.Key != "Enter" {
			e.Unchanged()
			return
		}
		e.Consume()
		submit()
	})
	return kit.Span("prefixes-field",
		kit.Input(label, *typed, func(text string) { *typed, t.err = text, nil }, kit.Hint(label), onEnter),
		kit.Button(action, submit, view.Class("outlined"), kit.Disabled(strings.TrimSpace(*typed) == "")))
}

func addTyped(words *[]automaton.Word, typed string, symbols []string) error {
	separates := func(r rune) bool { return (r == ',' || r == ';') && !slices.Contains(symbols, string(r)) }
	for text := range strings.FieldsFuncSeq(typed, separates) {
		w, err := automaton.ParseWord(strings.TrimSpace(text), symbols)
		if symbol, found := w.Foreign(symbols); found && err == nil {
			err = automaton.Errorf(automaton.Invalid, "%s is not a symbol of this language.", automaton.Quote(symbol))
		}
		if err == nil {
			*words, err = add(*words, w)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (t *Table) table(f filling, epsilon string) view.Node {
	head := view.List{view.Tag("th", view.Attribute("scope", "col"), view.Text("Kind")), view.Tag("td")}
	for j := range t.suffixes {
		head = append(head, heading(&t.suffixes, j, "col", "Remove the column ", epsilon))
	}
	var rows view.List
	for i, cells := range f.cells {
		tint := workspace.Untinted
		if f.sizes[f.class[i]] > 1 {
			tint = workspace.Tint(f.class[i] + 1)
		}
		row := view.List{
			view.Tag("td", view.Class("prefixes-kind"), view.Text(strconv.Itoa(f.class[i]+1))),
			heading(&t.prefixes, i, "row", "Remove the row ", epsilon),
		}
		for _, accepted := range cells {
			row = append(row, cell(accepted))
		}
		rows = append(rows, view.Tag("tr", view.Class(tint.Class()), row))
	}
	return view.Tag("table", view.Tag("thead", view.Tag("tr", head)), view.Tag("tbody", rows))
}

// heading shows a word with a button that removes it. The empty word stays, so that the table is never empty.
func heading(words *[]automaton.Word, i int, scope, remove, epsilon string) view.Node {
	w := (*words)[i]
	return view.Tag("th", view.Attribute("scope", scope), kit.Word(w, epsilon),
		view.If(len(w) > 0, kit.Button("×", func() { *words = slices.Delete(*words, i, i+1) },
			kit.Label(remove+w.Format(epsilon)))))
}

func cell(accepted bool) view.Node {
	sign, meaning := "–", "no"
	if accepted {
		sign, meaning = "✓", "yes"
	}
	return view.Tag("td", view.Class(meaning),
		kit.Span("", view.Attribute("aria-hidden", "true"), view.Text(sign)), kit.Span("unseen", view.Text(meaning)))
}
