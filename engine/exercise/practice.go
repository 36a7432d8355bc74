package exercise

import (
	"strconv"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// MaxPracticeStates bounds a practice DFA. Its pair table has 276 cells, which
// is more than anyone fills in by hand.
const MaxPracticeStates = 24

// practiceAlphabet has two symbols, as nearly every textbook exercise does.
var practiceAlphabet = [...]string{"a", "b"}

// A Recipe describes a DFA to practise on.
type Recipe struct {
	States int
	// Merges is how many states fewer the minimal DFA has.
	Merges int
	// Rounds is how many rounds of the pair table mark something, round 0
	// included. It is also the number of partitions ≡₀, ≡₁, … that differ.
	Rounds int
	// Seed is any text, such as a student's name.
	Seed string
}

// Practice returns a complete DFA over a and b, with every state reachable,
// that fits the recipe exactly. A recipe gives the same DFA in every version
// of Nerode, so a teacher can print a sheet today and its solution next year.
func Practice(r Recipe, m automaton.Monitor) (*automaton.Automaton, error) {
	if err := r.Validate(); err != nil {
		return nil, err
	}
	rng := newRandom(r.Seed)
	s, err := hillClimb(rng, r.States-r.Merges, r.Rounds, m)
	if err != nil {
		return nil, err
	}
	for len(s) < r.States {
		s = s.withEquivalentState(rng)
	}
	return s.automaton(rng), nil
}

// Validate says why no DFA fits r, if none does.
func (r Recipe) Validate() error {
	switch {
	case r.States > MaxPracticeStates:
		return automaton.Errorf(automaton.Limit, "A practice DFA has at most %d states.", MaxPracticeStates)
	case r.States < 2:
		return invalid("A practice DFA needs at least 2 states.")
	case r.Merges < 0 || r.Merges > r.States-2:
		return invalid(
			"With %d states there can be from 0 to %d merges, since an accepting and a rejecting state must be left.",
			r.States, r.States-2)
	}
	left := r.States - r.Merges
	switch fewest, most := r.RoundRange(); {
	case r.Rounds < fewest:
		return invalid("Telling %d states apart with two symbols takes at least %s.", left,
			prose.Count(fewest, "round"))
	case r.Rounds > most:
		return invalid(
			"The minimal DFA has %d states and each round splits off at least one, so there can be at most %s.",
			left, prose.Count(most, "round"))
	}
	return nil
}

// RoundRange returns the fewest and the most rounds that fit r's states and merges.
func (r Recipe) RoundRange() (fewest, most int) {
	// The first k rounds try the 2ᵏ − 1 words shorter than k, and each word halves a class at best.
	left, words := min(r.States-r.Merges, MaxPracticeStates), 1
	for fewest = 1; 1<<words < left; fewest++ {
		words = 2*words + 1
	}
	return fewest, left - 1
}

// automaton names the states in a random order, so that names hint at nothing.
func (s candidate) automaton(rng *random) *automaton.Automaton {
	order := make([]int, len(s))
	for q := 1; q < len(s); q++ {
		other := 1 + rng.intN(q)
		order[q] = order[other]
		order[other] = q
	}
	place := make([]int, len(s))
	for i, q := range order {
		place[q] = i
	}
	a := &automaton.Automaton{Alphabet: append([]string(nil), practiceAlphabet[:]...)}
	for i, q := range order {
		a.States = append(a.States,
			automaton.State{Name: "q" + strconv.Itoa(i), Start: i == 0, Accepting: s[q].accepting})
		for c, to := range s[q].next {
			a.Transitions = append(a.Transitions, automaton.Transition{From: i, On: practiceAlphabet[c], To: place[to]})
		}
	}
	return a
}

// random is SplitMix64. The standard library does not promise that its ways of
// drawing from a range stay the same, and a seed here is a promise.
type random uint64

func newRandom(seed string) *random {
	rng := new(random)
	for _, b := range []byte(seed) {
		*rng = random(rng.next() ^ uint64(b))
	}
	return rng
}

func (rng *random) next() uint64 {
	*rng += 0x9e3779b97f4a7c15
	z := uint64(*rng)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// intN returns a number from 0 to n−1.
func (rng *random) intN(n int) int { return int(rng.next() % uint64(n)) }
