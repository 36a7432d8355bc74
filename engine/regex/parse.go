package regex

import (
	"cmp"

	"nerode/engine/automaton"
)

// A parser builds the tree from the tokens, by this grammar:
//
//	union    = sequence { "+" sequence }
//	sequence = repeat { ["·"] repeat }
//	repeat   = atom { "*" | … }
//	atom     = symbols | "ε" | "∅" | "(" union ")"
type parser struct {
	*lexer
	taken int // the number of tokens used
	depth int // of brackets
}

// parse reads a source whose syntax is known.
func parse(d draft, m automaton.Monitor) (*Expression, error) {
	p := parser{lexer: newLexer(d, m)}
	if err := p.lex(); err != nil {
		return nil, err
	}
	root, err := p.union()
	if err != nil {
		return nil, err
	}
	if stray := p.peek(); stray.op != opEOF {
		return nil, p.unexpected(stray)
	}
	alphabet, err := resolve(p.lexer, root)
	if err != nil {
		return nil, err
	}
	return &Expression{d.Text, d.Syntax, alphabet, p.notes, root, d.Epsilon}, nil
}

func (p *parser) peek() *node { return p.tokens[p.taken] }

// take returns the next token if it is of the given kind.
func (p *parser) take(kind op) *node {
	token := p.peek()
	if token.op != kind {
		return nil
	}
	p.taken++
	return token
}

func (p *parser) text(n *node) string { return p.Text[n.from:n.to] }

func (p *parser) union() (*node, error) {
	var choices []*node
	for more := true; more; more = p.take(opUnion) != nil {
		choice, err := p.sequence()
		if err != nil {
			return nil, err
		}
		choices = append(choices, choice)
	}
	return join(opUnion, choices), nil
}

// sequence drops the anchors at its ends. An expression describes whole words, so they change nothing,
// provided that no symbol can come before a ^ or after a $ in the groups round them either.
func (p *parser) sequence() (*node, error) {
	begin := p.take(opBegin)
	var parts []*node
	for p.startsAtom() || len(parts) > 0 && p.take(opConcat) != nil {
		part, err := p.repeat()
		if err != nil {
			return nil, err
		}
		if len(parts) > 0 {
			if anchor := cmp.Or(parts[len(parts)-1].end, part.begin); anchor != nil {
				return nil, p.unexpected(anchor)
			}
		}
		parts = append(parts, part)
	}
	var end *node
	if p.peek().op == opEnd && endsSequence(p.tokens[p.taken+1]) {
		end = p.take(opEnd)
	}
	next := p.peek()
	if !endsSequence(next) || len(parts) == 0 && p.Syntax == Textbook {
		return nil, p.unexpected(next)
	}
	if len(parts) == 0 {
		parts = append(parts, &node{op: opEmpty, from: next.from, to: next.from})
	}
	n := join(opConcat, parts)
	n.begin, n.end = cmp.Or(begin, n.begin), cmp.Or(end, n.end)
	return n, nil
}

func (p *parser) startsAtom() bool { return p.peek().op <= opSymbols || p.peek().op == opOpen }

func endsSequence(token *node) bool {
	return token.op == opUnion || token.op == opClose || token.op == opEOF
}

func (p *parser) repeat() (*node, error) {
	n, err := p.atom()
	if err != nil {
		return nil, err
	}
	for r := p.take(opRepeat); r != nil; r = p.take(opRepeat) {
		if n.height >= maxHeight {
			return nil, p.failAt(r.from, automaton.Limit, "Repeats are nested more than %d deep here.", maxHeight)
		}
		if anchor := cmp.Or(n.begin, n.end); anchor != nil && (r.max == unbounded || r.max > 1) {
			return nil, p.unexpected(anchor)
		}
		r.from = n.from
		r.adopt(n)
		n = r
	}
	return n, p.step(1)
}

func (p *parser) atom() (*node, error) {
	if !p.startsAtom() {
		return nil, p.unexpected(p.peek())
	}
	token := p.take(p.peek().op)
	if token.op != opOpen {
		return token, nil
	}
	if p.depth++; p.depth > automaton.MaxNesting {
		return nil, p.failAt(token.from, automaton.Limit, "Brackets are nested more than %d deep here.",
			automaton.MaxNesting)
	}
	n, err := p.union()
	if err != nil {
		return nil, err
	}
	p.depth--
	closer := p.take(opClose)
	if closer == nil {
		return nil, p.unclosed(token)
	}
	// A group is a sequence of one, so that each node keeps its own text.
	group := &node{op: opConcat, from: token.from, to: closer.to}
	group.adopt(n)
	return group, nil
}

func join(kind op, subs []*node) *node {
	if len(subs) == 1 {
		return subs[0]
	}
	n := &node{op: kind, from: subs[0].from, to: subs[len(subs)-1].to}
	n.adopt(subs...)
	return n
}

func (p *parser) unclosed(opener *node) error {
	return p.failAt(opener.from, automaton.Syntax, "This %s is never closed.", p.text(opener))
}

// unexpected explains why the next token cannot stand where it does.
func (p *parser) unexpected(token *node) error {
	before, epsilon := &node{op: opEOF}, cmp.Or(p.Epsilon, "ε")
	if p.taken > 0 {
		before = p.tokens[p.taken-1]
	}
	at := func(n *node, format string, args ...any) error {
		return p.failAt(n.from, automaton.Syntax, format, args...)
	}
	switch {
	case token.op == opBegin || token.op == opEnd:
		return p.failAt(token.from, automaton.Unsupported,
			`The anchor %s is read only at an end of the word. Write \%c for the symbol, or %s for the empty word.`,
			p.text(token), p.Text[token.from], epsilon)
	case token.op == opRepeat:
		return at(token, "There is nothing before this %s to repeat.", p.text(token))
	case token.op == opClose && p.depth == 0:
		return at(token, "This %s closes no bracket.", p.text(token))
	case before.op == opUnion && p.text(before) == "+":
		return at(before, "This + is a union, and needs an expression after it. For “one or more”, write ^+.")
	case before.op == opUnion || before.op == opConcat:
		return at(before, "This %s needs an expression after it. Write %s for the empty word.", p.text(before), epsilon)
	case token.op == opUnion || token.op == opConcat:
		return at(token, "This %s needs an expression before it. Write %s for the empty word.", p.text(token), epsilon)
	case before.op == opOpen && token.op == opEOF:
		return p.unclosed(before)
	case before.op == opOpen:
		return at(before, "These brackets are empty. Write %s for the empty word.", epsilon)
	}
	return at(token, "The expression is empty. Write %s for the empty word, or ∅ for no word at all.", epsilon)
}
