package regex

import "cmp"

// An op is the operator of a node, or the kind of a token.
type op uint8

const (
	opNothing op = iota // ∅
	opEmpty             // ε
	opSymbols           // any one of some symbols
	opConcat
	opUnion
	opRepeat

	// The rest are only tokens.
	opOpen
	opClose
	opBegin // ^
	opEnd   // $
	opEOF
)

// unbounded is the upper count of a star.
const unbounded = -1

// A node is a part of an expression. Sequences and unions are flat, so a long
// expression makes a wide tree and not a deep one.
type node struct {
	op       op
	subs     []*node
	symbols  []string
	class    *class // describes the symbols, which are listed once the alphabet is known
	min, max int
	from, to int // bytes of the text
	height   int
	// begin and end are a ^ and a $ that stand somewhere inside.
	begin, end *node
}

// adopt gives n its operands.
func (n *node) adopt(subs ...*node) {
	n.subs = subs
	for _, sub := range subs {
		n.height, n.begin, n.end = max(n.height, sub.height+1), cmp.Or(n.begin, sub.begin), cmp.Or(n.end, sub.end)
	}
}

// copies is the number of times that a repeat's operand is written out.
func (n *node) copies() int { return max(n.min, n.max, 1) }
