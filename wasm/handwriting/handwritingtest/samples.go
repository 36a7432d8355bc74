// Package handwritingtest loads real handwriting, for training the reader and for testing it.
// The samples are not part of the project; site/docs/handwriting.md says where they come from.
package handwritingtest

import (
	"compress/gzip"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/goccy/go-json"

	"nerode/wasm/handwriting"
)

// File is where the samples are looked for, from the root of the project.
const File = "../shared/strokes/characters.jsonl.gz"

// A Sample is one character by one writer. Its longer side runs from 0 to 100.
type Sample struct {
	Char   rune
	Writer string
	Ink    handwriting.Ink
}

// A Part is one of the three groups into which the writers are split.
type Part int

// The parts.
const (
	Training   Part = iota
	Validation      // for choosing settings, and then for training too
	Test            // only for the figures in the manual
)

// Part says which group the writer is in. A writer's name begins with that of a collection. Whole
// collections are left out, so that their tablets are new to the reader too. Only Omniglot is
// split by writer, since it alone has ε and λ.
func (s Sample) Part() Part {
	collection := strings.TrimRight(s.Writer, "0123456789")
	switch {
	case slices.Contains([]string{"aga", "gmd", "mot", "sie", "syn"}, collection),
		collection == "omniglot" && s.Writer > "omniglot10":
		return Test
	case slices.Contains([]string{"cea", "ceb", "tos"}, collection),
		collection == "omniglot" && s.Writer > "omniglot06":
		return Validation
	}
	return Training
}

// Load reads the samples of the given parts from a gzipped file, which has a JSON object on each line.
func Load(file string, parts ...Part) ([]Sample, error) {
	f, err := os.Open(file)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	text, err := gzip.NewReader(f)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	var samples []Sample
	for lines, number := json.NewDecoder(text), 1; lines.More(); number++ {
		s, err := decode(lines)
		if err != nil {
			return nil, fmt.Errorf("%s:%d: %w", file, number, err)
		}
		if slices.Contains(parts, s.Part()) {
			samples = append(samples, s)
		}
	}
	return samples, nil
}

func decode(lines *json.Decoder) (Sample, error) {
	var line struct {
		Char, Writer string
		Strokes      [][][2]float64
	}
	if err := lines.Decode(&line); err != nil {
		return Sample{}, err
	}
	char := []rune(line.Char)
	if len(char) != 1 || !slices.Contains(handwriting.Characters, char[0]) {
		return Sample{}, fmt.Errorf("%q is not one of the reader's characters", line.Char)
	}
	s := Sample{Char: char[0], Writer: line.Writer}
	for _, points := range line.Strokes {
		var stroke handwriting.Stroke
		for _, p := range points {
			stroke = append(stroke, handwriting.Point{X: p[0], Y: p[1]})
		}
		if stroke != nil {
			s.Ink = append(s.Ink, stroke)
		}
	}
	if s.Ink == nil {
		return Sample{}, errors.New("the character has no strokes")
	}
	return s, nil
}

// Find returns the samples of a part, or nil if there is no file of them.
// Root is the way from the test's folder to the root of the project.
func Find(tb testing.TB, root string, part Part) []Sample {
	tb.Helper()
	samples, err := Load(filepath.Join(root, File), part)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		tb.Fatal(err)
	}
	return samples
}

// Need is [Find] for a test that must be skipped without the samples.
func Need(tb testing.TB, root string, part Part) []Sample {
	tb.Helper()
	samples := Find(tb, root, part)
	if samples == nil {
		tb.Skip("there is no real handwriting in " + File)
	}
	return samples
}
