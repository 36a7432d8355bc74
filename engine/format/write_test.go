package format

import (
	"testing"

	"nerode/engine/internal/specimen"
)

func TestJSONRoundTrip(t *testing.T) {
	a := specimen.Parse(`>p a,ε q"; q" <b *r\`)
	out, _ := Write(a, WriteOptions{Format: Nerode}, nil)
	got, err := Read([]byte(out.Text), ReadOptions{}, nil)
	if err != nil || !got.Automaton.Equal(a) {
		t.Fatal(out.Text, err)
	}
}
