// Command train teaches the handwriting reader, and measures it against a nearest-neighbour baseline.
// Run it from the root of the project, with `make handwriting`.
//
// With -validate it leaves the validation writers out of training, measures on them, and is for
// trying settings. Without, it trains on them too, and measures on the test writers.
// The same samples and flags give the same weights on the same kind of processor.
package main

import (
	"flag"
	"log"
	"math/rand/v2"
	"os"

	"nerode/wasm/handwriting"
	"nerode/wasm/handwriting/handwritingtest"
)

var (
	data     = flag.String("data", handwritingtest.File, "the `file` of handwritten characters")
	out      = flag.String("o", "", "the `file` to write the weights to")
	validate = flag.Bool("validate", false, "measure on the validation writers, and not on the test writers")
	examples = flag.Int("examples", 3_000_000, "how many examples to learn from")
	seed     = flag.Uint64("seed", 1, "the seed of all random choices")
)

func main() {
	flag.Parse()
	log.SetFlags(0)
	if err := run(); err != nil {
		log.Fatal("train: ", err)
	}
}

func run() error {
	seen, unseen := []handwritingtest.Part{handwritingtest.Training}, handwritingtest.Validation
	if !*validate {
		seen, unseen = append(seen, unseen), handwritingtest.Test
	}
	training, err := handwritingtest.Load(*data, seen...)
	if err != nil {
		return err
	}
	testing, err := handwritingtest.Load(*data, unseen)
	if err != nil {
		return err
	}
	r := random{rand.New(rand.NewPCG(*seed, 0))}
	source, err := newSource(training, r)
	if err != nil {
		return err
	}
	weights := encode(learn(source.next, *examples, r))
	report(os.Stdout, handwriting.Decode(string(weights)), training, testing)
	if *out == "" {
		return nil
	}
	return os.WriteFile(*out, weights, 0o644)
}

// random adds some draws that are often needed.
type random struct{ *rand.Rand }

func (r random) between(low, high float64) float64 { return low + (high-low)*r.Float64() }
func (r random) chance(p float64) bool             { return r.Float64() < p }
func (r random) normal(deviation float64) float64  { return deviation * r.NormFloat64() }
