package main

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"testing"

	"nerode/wasm/handwriting"
	"nerode/wasm/handwriting/handwritingtest"
)

func TestTrainingLearnsAndRepeats(t *testing.T) {
	neat, chars := handwritingtest.Neat(), []rune("abx01ε")
	train := func() []byte {
		r := random{rand.New(rand.NewPCG(1, 0))}
		next := func() (ink, int) {
			char := chars[r.IntN(len(chars))]
			return r.vary(neat[char][0]), slices.Index(handwriting.Characters, char)
		}
		return encode(learn(next, 60*batchSize, r))
	}
	weights := train()
	if !bytes.Equal(weights, train()) {
		t.Error("the same seed gave other weights")
	}
	network := handwriting.Decode(string(weights))
	for _, char := range chars {
		scores := network.Classify(neat[char][0])
		if best := slices.Index(scores, slices.Max(scores)); best != slices.Index(handwriting.Characters, char) {
			t.Errorf("%c is taken for class %d", char, best)
		}
	}
}
