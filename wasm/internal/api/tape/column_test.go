package tape

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestColumnAgreesWithASlice(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	var c column[uint32]
	var want []uint32
	for i := range uint32(2000) {
		more := slices.Repeat([]uint32{i}, 1+r.IntN(3*shortestPiece))
		c.reserve(len(more))
		c.last, want = append(c.last, more...), append(want, more...)
		at := r.IntN(len(want))
		c.set(at, ^i)
		want[at] = ^i
	}
	if got := wordsOf(slices.Concat(c.bytes()...)); c.len() != len(want) || !slices.Equal(got, want) {
		t.Errorf("the column of %d words differs from the slice of %d", c.len(), len(want))
	}
}
