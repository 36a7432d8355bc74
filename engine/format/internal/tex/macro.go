package tex

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
)

// A few lines of macros can expand without end.
const (
	// mostExpanded is the bytes that macros and loops may add to one picture: a few thousand arrows.
	mostExpanded = 1 << 19
	// mostExpandedInAll is the same for a whole file.
	mostExpandedInAll = 8 * mostExpanded
	// deepestMacro is how far macros and loops may stand inside each other.
	deepestMacro = 24
)

type macro struct {
	body  string
	arity int
	// optional says that the first argument may be left out, and is then fallback.
	optional bool
	fallback string
}

// Macros are the definitions that a file has made so far.
type Macros struct {
	*draft.Draft
	defined map[string]*macro
	spent   int
}

// NewMacros returns no definitions.
func NewMacros(d *draft.Draft) *Macros { return &Macros{Draft: d, defined: map[string]*macro{}} }

// Learn keeps the definitions in source.
func (m *Macros) Learn(source string) {
	for more := true; more; {
		m.Tick()
		if _, source, more = strings.Cut(source, `\`); more {
			name := Command(source)
			source, _ = m.define(name, source[len(name):])
		}
	}
}

// define reads what follows a command, if that makes a definition.
func (m *Macros) define(command, source string) (rest string, ok bool) {
	if !draft.Among(command, "newcommand renewcommand providecommand DeclareMathOperator def edef gdef let") {
		return source, false
	}
	name, rest := Argument(strings.TrimPrefix(source, "*"))
	def := &macro{}
	if count, after, ok := Group(rest, '['); ok {
		def.arity, _ = strconv.Atoi(count)
		def.fallback, rest, def.optional = Group(after, '[')
	}
	for ; len(rest) > 1 && rest[0] == '#'; rest = rest[2:] {
		def.arity++
	}
	def.body, rest = Argument(strings.TrimPrefix(TrimLeft(rest), "="))
	// People swap the two epsilons, by way of definitions that go round in a circle.
	if name = variable(name); !draft.Among(name, "epsilon varepsilon emptyset phi") && def.arity <= 9 {
		m.defined[name] = def
	}
	return rest, true
}

func variable(source string) string { return strings.TrimPrefix(strings.TrimSpace(source), `\`) }

// An Expansion is source with its macros and loops written out.
type Expansion struct {
	Text string
	// Endless says that they were too long to write out, and Text stops short.
	Endless bool
	// Each piece of Text begins at an offset of starts, and comes from that of origins.
	starts, origins []int
}

// Origin returns the offset in the file of what gave the text at an offset.
func (e *Expansion) Origin(at int) int {
	i, _ := slices.BinarySearch(e.starts, at+1)
	if i--; i%2 == 1 { // The odd pieces are written out.
		return e.origins[i]
	}
	return e.origins[i] + at - e.starts[i]
}

type expander struct {
	*Macros
	Expansion
	out   strings.Builder
	limit int // for spent
	end   int // the offset of the source's end
}

// Expand writes out the macros and loops of source, which is at an offset of the file.
func (m *Macros) Expand(source string, at int) *Expansion {
	e := &expander{Macros: m, limit: m.spent + mostExpanded, end: at + len(source)}
	e.mark(source)
	e.expand(source, 0)
	if m.spent > mostExpandedInAll {
		m.Fail(at, automaton.Limit, "The macros and loops of this file expand too far.")
	}
	e.Expansion.Text = e.out.String()
	return &e.Expansion
}

func (e *expander) mark(rest string) {
	e.starts, e.origins = append(e.starts, e.out.Len()), append(e.origins, e.end-len(rest))
}

// withinLimit counts work against the limit, and reports whether there is room for it.
func (e *expander) withinLimit(bytes int) bool {
	if e.Tick(); !e.Endless {
		e.spent += 1 + min(bytes, mostExpanded)
		e.Endless = e.spent > e.limit
	}
	return !e.Endless
}

func (e *expander) expand(source string, depth int) {
	if e.Endless = e.Endless || depth > deepestMacro; depth > 0 && !e.withinLimit(len(source)) {
		return
	}
	for !e.Endless {
		e.Tick()
		text, rest, found := strings.Cut(source, `\`)
		if e.out.WriteString(text); !found {
			return
		}
		if depth == 0 {
			e.mark(source[len(text):])
		}
		name := Command(rest)
		if source = e.command(name, rest[len(name):], depth); depth == 0 {
			e.mark(source)
		}
	}
}

// command writes out one command, and returns what follows its arguments.
func (e *expander) command(name, source string, depth int) (rest string) {
	if rest, ok := e.define(name, source); ok {
		return rest
	}
	switch def := e.defined[name]; {
	case def != nil:
		return e.call(def, source, depth)
	case name == "foreach":
		return e.loop(source, depth)
	case name == "pgfmathsetmacro" || name == "pgfmathtruncatemacro":
		target, rest := Argument(source)
		sum, rest := Argument(rest)
		e.evaluate(target, sum, name == "pgfmathtruncatemacro", depth)
		return rest
	}
	e.out.WriteString(`\` + name)
	return source
}

func (e *expander) call(def *macro, source string, depth int) (rest string) {
	pairs := []string{"##", "#"}
	size := 0
	for i := range def.arity {
		var argument string
		given := true
		if i == 0 && def.optional {
			argument, source, given = Group(source, '[')
		} else {
			argument, source = Argument(source)
		}
		if !given {
			argument = def.fallback
		}
		pairs, size = append(pairs, "#"+strconv.Itoa(i+1), argument), max(size, len(argument))
	}
	if def.arity == 0 {
		e.expand(def.body, depth+1)
	} else if e.withinLimit(len(def.body) + size*strings.Count(def.body, "#")) {
		e.expand(strings.NewReplacer(pairs...).Replace(def.body), depth+1)
	}
	return source
}

// expanded returns source written out.
func (e *expander) expanded(source string, depth int) string {
	inner := &expander{Macros: e.Macros, limit: e.limit}
	inner.expand(source, depth+1)
	e.Endless = e.Endless || inner.Endless
	return inner.out.String()
}

// evaluate defines a macro as the value of a sum. If that cannot be worked out, the macro is left unknown.
func (e *expander) evaluate(name, sum string, whole bool, depth int) {
	value, _, ok := Number(e.expanded(sum, depth))
	if delete(e.defined, variable(name)); !ok {
		return
	}
	if whole {
		value = math.Trunc(value)
	}
	e.defined[variable(name)] = &macro{body: formatNumber(value)}
}
