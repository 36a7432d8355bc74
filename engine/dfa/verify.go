package dfa

import (
	"math/bits"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
)

// maxPasses bounds the checking, in passes over the table, so that it stays
// linear and costs a fraction of what Hopcroft's method would.
const maxPasses = 6

// longestProbe keeps grouping linear even for fingerprints that were made to
// collide. Equal ones still end in the same slot, and the check separates the others.
const longestProbe = 64

// A verifier turns a guess into the exact classes. It names each class by its
// first state, the leader, and the others are followers. Equivalent states
// always share a class; so once every follower accepts and moves as its leader
// does, class for class, the classes are exact, whatever the hashes were.
// States that are alone in their class, often nearly all, cost nothing.
type verifier struct {
	table     *Table
	leader    []int32
	followers []int32
	// mismatched holds the followers that differ from their leaders, and prints their new fingerprints.
	mismatched, prints []int32
	slots              []int32 // a hash table of leaders + 1, by fingerprint
	differences        []int32 // of a batch of followers from their leaders
	work               *meter.Meter
}

// verify returns each state's leader, and whether those classes are exact. If
// they are not, they only need splitting. It takes over prints.
func (t *Table) verify(prints []int32, free *scratch, m automaton.Monitor) (leader []int32, exact bool, err error) {
	s := &verifier{
		table: t, prints: prints, leader: free.take(t.States), followers: free.take(t.States)[:0],
		work: meter.New(m, "Checking classes", 0),
	}
	classes, err := s.findCandidates()
	if err != nil {
		return nil, false, err
	}
	s.mismatched = s.followers // until they are first grouped
	for budget := maxPasses * t.States; budget > 0; budget -= len(s.followers) {
		if err := s.regroup(min(classes, len(s.mismatched))); err != nil {
			return nil, false, err
		}
		s.mismatched, classes = nil, t.States
		if err := s.work.Batches(len(s.followers), t.Symbols, s.check); err != nil {
			return nil, false, err
		}
		if len(s.mismatched) == 0 {
			return s.leader, true, nil
		}
	}
	return s.leader, false, nil
}

// findCandidates makes every state its own leader, and lists as followers those that may
// share a fingerprint. It counts fingerprints up to two, in two bits each, which
// stays in the cache where a hash table would not. It returns a generous guess at the followers' classes.
func (s *verifier) findCandidates() (classes int, err error) {
	n := s.table.States
	s.slots = make([]int32, 1<<bits.Len(uint(n/2)))
	if err := s.work.Batches(n, 1, s.countPrints); err != nil {
		return 0, err
	}
	repeated := 0
	err = s.work.Batches(len(s.slots), 1, func(from, to int) { repeated += countRepeated(s.slots[from:to]) })
	if err != nil {
		return 0, err
	}
	return 2 * repeated, s.work.Batches(n, 1, s.listRepeated)
}

func countRepeated(slots []int32) (count int) {
	for _, slot := range slots {
		count += bits.OnesCount32(uint32(slot) >> 16)
	}
	return count
}

func (s *verifier) countPrints(from, to int) {
	slots, mask := s.slots, len(s.slots)-1
	for _, h := range s.prints[from:to] {
		slot, once := &slots[int(h)>>4&mask], 1<<(int(h)&15)
		*slot |= int32(once | int(*slot)&once<<16)
	}
}

func (s *verifier) listRepeated(from, to int) {
	slots, mask, prints, leader := s.slots, len(s.slots)-1, s.prints[:to], s.leader[:to]
	followers, count := s.followers[:cap(s.followers)], len(s.followers)
	// Looking up has a loop of its own, since a load would wait for a store whose place depends on the last one.
	for q := from; q < to; q++ {
		h := int(prints[q])
		leader[q] = int32(int(slots[h>>4&mask]) >> (h&15 + 16) & 1)
	}
	for q := from; q < to; q++ {
		repeated := int(leader[q])
		leader[q], followers[count] = int32(q), int32(q)
		count += repeated
	}
	s.followers = followers[:count]
}

// regroup puts the mismatched states into about so many new classes, by fingerprint.
func (s *verifier) regroup(classes int) error {
	size := 1 << bits.Len(uint(classes*3/2))
	if size > cap(s.slots) {
		s.slots = make([]int32, size)
	} else {
		s.slots = s.slots[:size]
		clear(s.slots)
	}
	if err := s.work.Batches(len(s.mismatched), 1, s.group); err != nil {
		return err
	}
	all := s.followers
	s.followers = all[:0]
	return s.work.Batches(len(all), 1, func(from, to int) { s.keepFollowers(all[from:to]) })
}

func (s *verifier) group(from, to int) {
	slots, prints, leader, mask := s.slots, s.prints, s.leader, len(s.slots)-1
	for _, q := range s.mismatched[from:to] {
		h := prints[q]
		i := int(h) & mask
		for left := longestProbe; left > 0 && slots[i] != 0 && prints[slots[i]-1] != h; left-- {
			i = (i + 1) & mask
		}
		if slots[i] == 0 {
			slots[i] = q + 1
		}
		leader[q] = slots[i] - 1
	}
}

// keepFollowers lists again those of the states that are still followers.
func (s *verifier) keepFollowers(states []int32) {
	followers, kept, leader := s.followers[:cap(s.followers)], len(s.followers), s.leader
	for _, q := range states {
		followers[kept] = q
		kept -= ifNegative(int(leader[q]) - int(q))
	}
	s.followers = followers[:kept]
}

// check finds, in a range of the followers, those that differ from their leaders.
func (s *verifier) check(from, to int) {
	followers := s.followers[from:to]
	s.differences = slices.Grow(s.differences[:0], len(followers))[:len(followers)]
	s.compare(followers, s.differences)
	for i, difference := range s.differences {
		if difference != 0 {
			s.markMismatched(int(followers[i]))
		}
	}
}

// compare leaves 0 for each follower that accepts and moves as its leader does. It goes column by
// column, with no branch or call, so that many loads are under way at once.
func (s *verifier) compare(followers, differences []int32) {
	accepting, leader, k := s.table.Accepting, s.leader, s.table.Symbols
	for i, q := range followers {
		differences[i] = int32(accepting[q] ^ accepting[leader[q]])
	}
	for a := range k {
		column := s.table.Next[a:]
		for i, q := range followers {
			differences[i] |= leader[column[int(q)*k]] ^ leader[column[int(leader[q])*k]]
		}
	}
}

func (s *verifier) markMismatched(q int) {
	h := mix(uint64(s.table.Accepting[q]), s.leader[q])
	for _, r := range s.table.Row(q) {
		h = mix(h, s.leader[r])
	}
	s.prints[q] = int32(finish(h))
	s.mismatched = append(s.mismatched, int32(q))
}
