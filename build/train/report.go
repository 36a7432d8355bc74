package main

import (
	"fmt"
	"io"
	"math"
	"slices"

	"nerode/wasm/handwriting"
	"nerode/wasm/handwriting/handwritingtest"
)

const heading = `| Choice among | Samples | Network | In its first three | Nearest neighbour | In its first three |
|---|--:|--:|--:|--:|--:|`

// report prints, as a table for the manual, how well the network and the baseline read unseen writers.
func report(w io.Writer, network handwriting.Network, seen, unseen []handwritingtest.Sample) {
	fmt.Fprintf(w, "Trained on %d characters by %d writers, and measured on %d by %d others.\n\n",
		len(seen), writers(seen), len(unseen), writers(unseen))
	fmt.Fprintln(w, heading)
	baseline := nearestNeighbour(seen)
	for _, choice := range handwritingtest.Choices {
		n, b := choice.Measure(network.Classify, unseen), choice.Measure(baseline, unseen)
		fmt.Fprintf(w, "| %s | %d | %.1f%% | %.1f%% | %.1f%% | %.1f%% |\n",
			choice.Name, n.Samples, n.First, n.FirstThree, b.First, b.FirstThree)
	}
}

func writers(samples []handwritingtest.Sample) int {
	names := map[string]bool{}
	for _, s := range samples {
		names[s.Writer] = true
	}
	return len(names)
}

// nearestNeighbour returns a classifier that scores each character by how near its
// nearest sample is. It has the same features as the network.
func nearestNeighbour(samples []handwritingtest.Sample) func(ink) []float32 {
	features := make([][]float32, len(samples))
	classes, squares := make([]int, len(samples)), make([]float32, len(samples))
	for i, s := range samples {
		features[i], classes[i] = handwriting.Features(s.Ink), slices.Index(handwriting.Characters, s.Char)
		squares[i] = blas.Sdot(handwriting.FeatureCount, features[i], 1, features[i], 1)
	}
	return func(character ink) []float32 {
		f, scores := handwriting.Features(character), slices.Repeat([]float32{-math.MaxFloat32}, handwriting.Classes)
		for i, class := range classes {
			// This is minus the squared distance, leaving out the square of f, which is the same for every sample.
			scores[class] = max(scores[class], 2*blas.Sdot(len(f), f, 1, features[i], 1)-squares[i])
		}
		return scores
	}
}
