package dfa

import (
	"bytes"
	"math/bits"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
)

// A fingerprinter gives each state of a complete table a fingerprint: 31 bits that
// depend only on the words accepted from it. So states with different
// fingerprints differ, and those with the same are likely to be equivalent.
type fingerprinter struct {
	table         *Table
	prints, spare []int32
	// narrow replaces prints while there are so few classes that a byte is enough.
	// A round mostly waits for memory, and four times as many bytes fit in the cache.
	narrow []uint8
	// seen has a mark for the leading bits of each fingerprint. The number
	// of marks estimates how many differ, until it fills up.
	seen  []byte
	shift uint
	work  *meter.Meter
}

func (t *Table) fingerprints(free *scratch, m automaton.Monitor) (prints []int32, err error) {
	seenBits := max(6, bits.Len(uint(t.States))-3)
	p := &fingerprinter{
		table: t, prints: free.take(t.States), spare: free.take(t.States), narrow: t.Accepting,
		seen: make([]byte, 1<<seenBits), shift: uint(31 - seenBits),
		work: meter.New(m, "Telling states apart", 0),
	}
	slow := t.Symbols == 1
	if !slow {
		slow, err = p.runRounds(2)
	}
	if err == nil {
		err = p.work.Batches(len(p.narrow), 1, func(from, to int) { widen(p.prints[from:to], p.narrow[from:to]) })
	}
	if p.narrow = nil; slow && err == nil && t.Symbols > 1 {
		if err = p.addDistances(); err == nil {
			slow, err = p.runRounds(p.count())
		}
	}
	if slow && err == nil {
		err = p.followSymbols(free)
	}
	free.give(p.spare)
	return p.prints, err
}

func widen(wide []int32, narrow []uint8) {
	for i, x := range narrow {
		wide[i] = int32(x)
	}
}

// runRounds goes on while each round multiplies the number of classes by 1.5 or
// more, so it runs O(log n) rounds. It reports whether progress is slow: the classes
// are still few, yet still splitting. That happens where only long words
// distinguish the states, as in a chain.
func (p *fingerprinter) runRounds(classes int) (slow bool, err error) {
	for !p.saturated(classes) {
		clear(p.seen)
		if err := p.round(classes); err != nil {
			return false, err
		}
		before := classes
		if classes = p.count(); 2*classes <= 3*before {
			return classes > before && classes*classes < len(p.seen), nil
		}
	}
	return false, nil
}

func (p *fingerprinter) count() int               { return bytes.Count(p.seen, []byte{1}) }
func (p *fingerprinter) saturated(marks int) bool { return 10*marks > 9*len(p.seen) }

// recount estimates how many of the fingerprints differ.
func (p *fingerprinter) recount() int {
	clear(p.seen)
	mark(p.seen, p.prints, p.shift)
	return p.count()
}

// A round keeps fingerprints in one byte while the classes of a state's successors fit in narrowBits bits together.
const narrowBits = 6

// round is a round of Moore's method, with a hash in place of each class's number.
func (p *fingerprinter) round(classes int) error {
	t, narrow := p.table, p.narrow
	if narrow != nil && t.Symbols*bits.Len(uint(classes-1)) <= narrowBits {
		p.narrow = slices.Clone(narrow)
		return p.work.Batches(t.States, t.Symbols, func(from, to int) {
			mixSuccessors(p.narrow[from:to], t.Next[from*t.Symbols:], t.Symbols, narrow)
			mark(p.seen, p.narrow[from:to], max(p.shift, 31-8)-(31-8))
		})
	}
	prints, out := p.prints, p.spare
	p.prints, p.spare, p.narrow = out, prints, nil
	return p.work.Batches(t.States, t.Symbols, func(from, to int) {
		if rows := t.Next[from*t.Symbols:]; narrow != nil {
			widen(out[from:to], narrow[from:to])
			mixSuccessors(out[from:to], rows, t.Symbols, narrow)
		} else {
			copy(out[from:to], prints[from:to])
			mixSuccessors(out[from:to], rows, t.Symbols, prints)
		}
		mark(p.seen, out[from:to], p.shift)
	})
}

// mixSuccessors mixes into some states' own fingerprints those of the k states in each of their rows.
// It takes two columns at a time, since in WebAssembly a short inner loop costs more than its body.
func mixSuccessors[Own, Print uint8 | int32](own []Own, rows []int32, k int, prints []Print) {
	for a := 0; a < k; a += 2 {
		b := min(a+1, k-1)
		for i, h := range own {
			own[i] = Own(finish(mix(mix(uint64(h)+1, int32(prints[rows[i*k+a]])), int32(prints[rows[i*k+b]]))))
		}
	}
}

// golden is 2⁶⁴ divided by the golden ratio: odd, and with no pattern in its bits.
const golden = 0x9e3779b97f4a7c15

func mix(h uint64, x int32) uint64 { return h*golden + uint64(x) }

// finish returns 31 bits, each of which depends on all of h.
func finish(h uint64) uint64 {
	h *= golden
	return (h ^ h>>32) * golden >> 33
}

// followSymbols adds to each state's fingerprint those of all the states that it visits on aaa…, then on bbb…,
// and so on. One pass then does the work of as many rounds as the longest chain has states.
func (p *fingerprinter) followSymbols(free *scratch) error {
	runs := &runs{table: p.table, path: free.take(p.table.States), work: p.work}
	defer free.give(runs.path)
	classes := 0
	for a := range p.table.Symbols {
		if err := runs.sum(a, p.prints, p.spare); err != nil {
			return err
		}
		p.prints, p.spare = p.spare, p.prints
		if p.table.Symbols == 1 {
			return nil
		}
		if classes = p.recount(); p.saturated(classes) {
			return nil
		}
	}
	_, err := p.runRounds(classes)
	return err
}

func mark[Print uint8 | int32](seen []byte, prints []Print, shift uint) {
	for _, h := range prints {
		seen[int(h)>>(shift&31)] = 1
	}
}
