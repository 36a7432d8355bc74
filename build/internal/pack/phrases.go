package pack

import "slices"

// maxPhrases lets a byte name a phrase. Four times as many gain 2%.
const maxPhrases = 256

// A phrase is a run of words.
type phrase []word

// learn gives each unused byte to the commonest pair of phrases (byte-pair
// encoding), and rewrites the batches with them.
func learn(words []word, batches []*batch) []phrase {
	var phrases []phrase
	for _, w := range words {
		phrases = append(phrases, phrase{w})
	}
	for len(phrases) < maxPhrases {
		a, b := commonestPair(batches)
		for _, each := range batches {
			each.sequence = replacePair(each.sequence, a, b, byte(len(phrases)))
		}
		phrases = append(phrases, phrases[a].then(phrases[b]))
	}
	return phrases
}

func commonestPair(batches []*batch) (a, b byte) {
	count := make([]int32, 1<<16)
	for _, each := range batches {
		for i, next := range each.sequence[1:] {
			count[uint16(each.sequence[i])<<8|uint16(next)]++
		}
	}
	pair := slices.Index(count, slices.Max(count))
	return byte(pair >> 8), byte(pair)
}

func replacePair(sequence []byte, a, b, both byte) []byte {
	out := sequence[:0]
	for _, next := range sequence {
		if n := len(out); next == b && n > 0 && out[n-1] == a {
			out[n-1] = both
		} else {
			out = append(out, next)
		}
	}
	return out
}

// then joins two phrases. Where the first ends without a hole, its last word
// and the next become one, so that the decoder has fewer to go through.
func (p phrase) then(q phrase) phrase {
	last, next := p[len(p)-1], q[0]
	if last.hole != noHole {
		return slices.Concat(p, q)
	}
	next.literal, next.opens, next.ends = last.literal+next.literal, last.opens+next.opens, last.ends+next.ends
	return slices.Concat(p[:len(p)-1], phrase{next}, q[1:])
}

// dictionary writes each phrase as a count and its words.
func dictionary(phrases []phrase) []byte {
	var out []byte
	for _, p := range phrases {
		out = appendNumbers(out, len(p))
		for _, w := range p {
			out = appendSized(appendNumbers(out, w.opens, w.ends, int(w.hole), w.from), []byte(w.literal))
		}
	}
	return out
}
