package format

import (
	"os"
	"path/filepath"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/table"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

// readOld returns what the reader that is being replaced gives, or nil.
func readOld(data []byte) *automaton.Automaton {
	read := false
	d, err := draft.Read(nil, nil, func(d *draft.Draft) {
		decode(d, data)
		read = table.Read(d)
	})
	if err != nil || !read {
		return nil
	}
	return &d.Automaton
}

func sameAsOld(t *testing.T, old *automaton.Automaton, text []byte) {
	t.Helper()
	got, err := Read(text, ReadOptions{Format: Table}, nil)
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	if witness, _ := language.Compare(got.Automaton, old, nil); witness != nil {
		t.Fatalf("was %s\nis  %s\n%s", summary(old), summary(got.Automaton), text)
	}
}

func TestWhatWasReadRightIsReadTheSame(t *testing.T) {
	for name, typing := range typings {
		t.Run(name, func(t *testing.T) {
			r := specimen.Rand(13)
			for range rounds {
				ty := newTypist(r)
				text := []byte(typing(ty))
				if old := readOld(text); old != nil && ty.has(old) && ty.isLanguageOf(&Result{Automaton: old}) {
					sameAsOld(t, old, text)
				}
			}
		})
	}
	for _, want := range specimen.Cases[expectation](t, "corpus/expected.json") {
		if kind := filepath.Dir(want.File); want.Verdict != "language" || kind != "typed" && kind != "table" {
			continue
		}
		data, err := os.ReadFile(specimen.Shared(t, "corpus/"+want.File))
		if err != nil {
			t.Fatal(err)
		}
		if got, err := Read(data, ReadOptions{}, nil); err != nil || got.Format == Table {
			sameAsOld(t, readOld(data), data)
		}
	}
}
