package dfa

import (
	"bytes"
	"math/bits"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
)

// A printer gives each state of a complete table a fingerprint: 31 bits that
// depend only on the words accepted from it. So states with different
// fingerprints differ, and those with the same are likely to be equivalent.
type printer struct {
	table         *Table
	prints, spare []int32
	// narrow stands in for prints while so few differ that a byte holds them,
	// since a round waits on memory, and four times as many then fit in the cache.
	narrow []uint8
	// census has a mark for the leading bits of each fingerprint. The number
	// of marks estimates how many differ, until it fills up.
	census []byte
	shift  uint
	work   *meter.Meter
}

// fingerprints also returns a slice as long, which is free to use.
func (t *Table) fingerprints(spare []int32, m automaton.Monitor) (prints, free []int32, err error) {
	censusBits := max(6, bits.Len(uint(t.States))-3)
	p := &printer{
		table: t, prints: make([]int32, t.States), spare: spare, narrow: t.Accepting,
		census: make([]byte, 1<<censusBits), shift: uint(31 - censusBits),
		work: meter.New(m, "Telling states apart", 0),
	}
	creeping := t.Symbols == 1
	if !creeping {
		creeping, err = p.deepen(2)
	}
	widen(p.prints, p.narrow)
	if p.narrow = nil; creeping && err == nil {
		err = p.followSymbols()
	}
	return p.prints, p.spare, err
}

func widen(wide []int32, narrow []uint8) {
	for i, x := range narrow {
		wide[i] = int32(x)
	}
}

// deepen runs rounds as long as each makes half as many classes again, so at
// most O(log n) of them. It reports whether it left few classes that still
// grow, which is the sign of states that only long words tell apart.
func (p *printer) deepen(classes int) (creeping bool, err error) {
	for {
		clear(p.census)
		if err := p.round(classes); err != nil {
			return false, err
		}
		before := classes
		if classes = p.count(); p.crowded(classes) || 2*classes <= 3*before {
			return classes > before && classes*classes < len(p.census), nil
		}
	}
}

func (p *printer) count() int             { return bytes.Count(p.census, []byte{1}) }
func (p *printer) crowded(marks int) bool { return 10*marks > 9*len(p.census) }

// narrowBits is how much a state may learn from its successors in a round, and still be given a byte.
const narrowBits = 6

// round is a round of Moore's method, with a hash in place of each class's number.
func (p *printer) round(classes int) error {
	t, narrow := p.table, p.narrow
	if narrow != nil && t.Symbols*bits.Len(uint(classes-1)) <= narrowBits {
		p.narrow = slices.Clone(narrow)
		return p.work.Batches(t.States, t.Symbols, func(from, to int) {
			absorb(p.narrow[from:to], t.Next[from*t.Symbols:], t.Symbols, narrow)
			mark(p.census, p.narrow[from:to], max(p.shift, 31-8)-(31-8))
		})
	}
	prints, out := p.prints, p.spare
	p.prints, p.spare, p.narrow = out, prints, nil
	return p.work.Batches(t.States, t.Symbols, func(from, to int) {
		if rows := t.Next[from*t.Symbols:]; narrow != nil {
			widen(out[from:to], narrow[from:to])
			absorb(out[from:to], rows, t.Symbols, narrow)
		} else {
			copy(out[from:to], prints[from:to])
			absorb(out[from:to], rows, t.Symbols, prints)
		}
		mark(p.census, out[from:to], p.shift)
	})
}

// absorb mixes into some states' own fingerprints those of the k states in each of their rows.
// It takes two columns at a time, since in WebAssembly a short inner loop costs more than its body.
func absorb[Own, Print uint8 | int32](own []Own, rows []int32, k int, prints []Print) {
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

// followSymbols folds into each fingerprint those along its state's endless run on one symbol, for each symbol in turn.
func (p *printer) followSymbols() error {
	runs := &runs{table: p.table, path: make([]int32, p.table.States), work: p.work}
	classes := 0
	for a := range p.table.Symbols {
		if err := runs.sum(a, p.prints, p.spare); err != nil {
			return err
		}
		p.prints, p.spare = p.spare, p.prints
		if p.table.Symbols == 1 {
			return nil
		}
		clear(p.census)
		mark(p.census, p.prints, p.shift)
		if classes = p.count(); p.crowded(classes) {
			return nil
		}
	}
	_, err := p.deepen(classes)
	return err
}

func mark[Print uint8 | int32](census []byte, prints []Print, shift uint) {
	for _, h := range prints {
		census[int(h)>>(shift&31)] = 1
	}
}
