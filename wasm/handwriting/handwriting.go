// Package handwriting reads a short label or name from the strokes of a pen.
//
// [Read] tries each way of cutting the strokes into characters, has a small neural network
// score each piece, and weighs the results by a [Prior], which says what is likely to be written.
// The network is trained by build/train, which is why this package is not internal.
//
// Comparing with stored samples (nearest neighbour) was turned down: it reads
// less well, and the samples would weigh twenty times as much as the network.
package handwriting

import (
	"slices"
	"sort"
)

// A Reading is what the ink may say.
type Reading struct {
	Text string
	// Probability is its share of all readings, of which one is that the ink says nothing legible.
	Probability float64
}

// MaxStrokes is the most strokes that are worth reading at once.
const MaxStrokes = 40

const (
	// maxCharacterStrokes allows for an E whose three bars are each drawn apart.
	maxCharacterStrokes = 4
	// beamWidth is how many readings of the first strokes are carried on to the next.
	beamWidth = 12
	// forgottenComma is the likelihood of a comma between two characters where none was written.
	forgottenComma = 0.1
	// illegible weighs a piece that is no character, as a Prior weighs a character.
	illegible = 0.01
	// unread stands for such a piece in the text of a reading.
	unread = '\uFFFD'
)

// Read returns the likeliest readings of one line of writing, best first.
func Read(ink Ink, prior Prior) []Reading {
	l := newLine(ink)
	// beams[n] has the best readings of the n leftmost strokes.
	beams := make([][]Reading, len(ink)+1)
	beams[0] = []Reading{{Probability: 1}}
	for end := 1; end <= len(ink); end++ {
		var found []Reading
		for start := max(0, end-maxCharacterStrokes); start < end; start++ {
			candidates := l.candidates(start, end)
			for _, before := range beams[start] {
				found = append(found, extend(before, candidates, prior)...)
			}
		}
		beams[end] = best(found)
	}
	return finish(beams[len(ink)], prior)
}

// extend returns a reading with each candidate for its next character.
func extend(before Reading, candidates []candidate, prior Prior) (longer []Reading) {
	stems := []Reading{before}
	if text := before.Text; text != "" && text[len(text)-1] != ',' {
		stems = append(stems, Reading{text + ",", before.Probability * forgottenComma * prior(text, ',')})
	}
	for _, stem := range stems {
		for _, c := range candidates {
			weight := illegible
			if c.char != unread {
				weight = prior(stem.Text, c.char)
			}
			if p := stem.Probability * c.likelihood * weight; p > 0 {
				longer = append(longer, Reading{stem.Text + string(c.char), p})
			}
		}
	}
	return longer
}

// best adds up the readings that have the same text, and keeps the likeliest.
func best(readings []Reading) (kept []Reading) {
	places := map[string]int{}
	for _, r := range readings {
		if i, seen := places[r.Text]; seen {
			kept[i].Probability += r.Probability
		} else {
			places[r.Text], kept = len(kept), append(kept, r)
		}
	}
	// The page has sort already, while each use of a generic sort would add its own copy.
	sort.SliceStable(kept, func(i, j int) bool { return kept[i].Probability > kept[j].Probability })
	return kept[:min(len(kept), beamWidth)]
}

// finish weighs whole readings by whether a text may end so, and scales their probabilities to add up to 1.
func finish(readings []Reading, prior Prior) []Reading {
	total := 0.0
	for i, r := range readings {
		readings[i].Probability *= prior(r.Text, End)
		total += readings[i].Probability
	}
	for i := range readings {
		readings[i].Probability /= total
	}
	return slices.DeleteFunc(best(readings), func(r Reading) bool {
		return !(r.Probability > 0) || slices.Contains([]rune(r.Text), unread)
	})
}

// IsRing reports whether a stroke looks more like 0, o or O than like anything else.
func IsRing(s Stroke) bool {
	scores := Trained().Classify(Ink{s})
	score := func(char rune) float32 { return scores[slices.Index(Characters, char)] }
	return score('0')+score('o')+score('O') > 0.5
}

// Scribbled returns the probability that a stroke crosses something out, and does not begin a text.
func Scribbled(s Stroke, prior Prior) float64 {
	scores := Trained().Classify(Ink{s})
	writing := illegible * float64(scores[NotOne])
	for class, char := range Characters {
		writing += prior("", char) * float64(scores[class])
	}
	return float64(scores[Scribble]) / (float64(scores[Scribble]) + writing)
}
