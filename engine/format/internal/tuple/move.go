package tuple

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A triple is the source, the symbols and the targets of some moves, though until [reader.orient] in any order.
type triple [3]*value

// add adds a triple. A name that the file writes once can be in many, so their lengths count towards a limit.
func (r *reader) add(t triple) {
	r.Tick()
	r.nameBytes += t[0].length() + t[1].length()*max(1, len(t[2].items)) + t[2].length()*max(1, len(t[1].items))
	r.Check(automaton.CheckLimit("bytes in the transitions", r.nameBytes, automaton.MaxInputBytes))
	r.triples = append(r.triples, t)
}

// readMoves turns each of the usual layouts of δ into triples.
func (r *reader) readMoves(v *value) {
	switch {
	case v.kind == mapping:
		r.checkKeys(v)
		for key, row := range v.entries() {
			if pair := r.splitKey(key, row); pair != nil { // {("p", "a"): "q"}
				r.addTriple(key, append(pair, row)...)
			} else { // {"p": {"a": "q"}}
				r.readRow(key, row)
			}
		}
	case r.isMatrix(v):
		r.Note(int(v.at),
			"The transitions were read as a table, with a row for each state and a column for each symbol.")
		for q, row := range v.items {
			r.readCells(r.parts[states].items[q], row)
		}
	default:
		for _, move := range v.members() {
			r.readMove(nil, move)
		}
	}
}

// checkKeys notes a key that a mapping has twice, which people write when they mean a choice of moves.
func (r *reader) checkKeys(v *value) {
	seen := map[string]bool{}
	for key := range v.entries() {
		r.Tick()
		if name := nameOf(key, false); seen[name] {
			r.Note(int(key.at), "The key %s comes twice. Both were read, though a program would keep only the last.",
				automaton.Quote(name))
		} else {
			seen[name] = true
		}
	}
}

// splitKey returns the state and the symbol of a key such as ("p", "a") or "p,a", or nil if it is only a state.
func (r *reader) splitKey(key, row *value) []*value {
	if row.kind == mapping && len(row.items) > 0 && !r.isMoveObject(row) || r.knows(key) {
		return nil
	}
	if key.kind != scalar {
		return slices.Clone(key.items)
	}
	text, _ := label.Unwrap(key.text, "()")
	for _, separator := range [...]string{",", "|", " ", ":", "-", "_"} {
		// "_" and "-" are often in names, so they separate only a state and a symbol that are declared.
		if i := strings.LastIndex(text[:max(0, len(text)-1)], separator); i > 0 {
			state, symbol := key.part(text[:i]), key.part(text[i+1:])
			if !strings.Contains("-_", separator) || r.knows(state) && r.symbols[symbol.text] {
				return []*value{state, symbol}
			}
		}
	}
	if state, found := strings.CutSuffix(text, ","); found { // The symbol is ε.
		return []*value{key.part(state), key.part("")}
	}
	return nil
}

// readRow reads the moves from one state: a mapping from symbols, a list of moves, or a cell for each symbol.
func (r *reader) readRow(from, row *value) {
	switch {
	case row.kind == mapping:
		r.checkKeys(row)
		for key, cell := range row.entries() {
			if cell.kind == boolean && r.readFlag(r.state(from), key, cell) {
				continue
			}
			if partOf(key, cell) == outputs && !r.symbols[key.text] {
				r.Refuse(int(key.at), label.Moore, "Its states have the field "+automaton.Quote(key.text)+".")
			}
			r.addTriple(key, from, key, cell)
		}
	case r.isRowOfCells(row):
		r.Note(int(row.at), "Each state’s transitions were read as a list, in the order of the alphabet.")
		r.readCells(from, row)
	default:
		for _, move := range row.members() {
			r.readMove(from, move)
		}
	}
	if len(row.items) == 0 && r.declared == 0 && r.parts[states] == nil {
		r.state(from)
	}
}

func (r *reader) isRowOfCells(row *value) bool {
	ordered := r.parts[alphabet].orEmpty()
	return row.kind == list && ordered.kind == list && len(row.items) == len(ordered.items) && len(row.items) > 0 &&
		!slices.ContainsFunc(row.items, func(cell *value) bool { return r.unknownStates(cell) > 0 })
}

func (r *reader) isMatrix(v *value) bool {
	ordered := r.parts[states].orEmpty()
	return v.kind == list && ordered.kind == list && len(v.items) == len(ordered.items) && len(v.items) > 0 &&
		!slices.ContainsFunc(v.items, func(row *value) bool { return !r.isRowOfCells(row) })
}

func (r *reader) readCells(from, row *value) {
	for i, cell := range row.items {
		r.add(triple{from, r.parts[alphabet].items[i], cell})
	}
}

// readMove reads one item of a list of moves. From is nil unless the list belongs to a state.
func (r *reader) readMove(from, move *value) {
	var parts []*value
	if from != nil {
		parts = append(parts, from)
	}
	switch {
	case move.kind == mapping && r.isMoveObject(move):
		r.readMoveObject(triple{from}, move)
	case move.kind == mapping && from != nil: // [{"a": "q"}]
		r.readRow(from, move)
	case move.kind == mapping: // [{"p": {"a": "q"}}]
		r.readMoves(move)
	case move.kind == scalar: // "p, a, q" or "p -> a -> q"
		text, _ := label.Unwrap(strings.ReplaceAll(move.text, "->", ":"), "()")
		for _, piece := range label.Split(text, when(strings.ContainsAny(text, ",:"), ",:", " ")) {
			parts = append(parts, move.part(piece))
		}
		r.addTriple(move, parts...)
	case from == nil && len(move.items) == 2 && len(move.items[0].items) == 2: // [["p", "a"], "q"]
		r.addTriple(move, move.items[0].items[0], move.items[0].items[1], move.items[1])
	default:
		r.addTriple(move, append(parts, move.items...)...)
	}
}

// addTriple adds the parts of a move. More than three belong to another kind of machine.
func (r *reader) addTriple(move *value, parts ...*value) {
	switch {
	case len(parts) == 3 && parts[2].kind == mapping && len(parts[2].items) > 0: // {"a": {"to": "q"}}
		r.readMoveObject(triple{parts[0], parts[1]}, parts[2])
	case len(parts) == 3:
		r.add(triple(parts))
	case len(parts) == 4 && r.parts[accepting] == nil:
		r.Refuse(int(move.at), label.Mealy, "Its transitions have four parts.")
	case len(parts) == 5 && draft.Among(parts[4].text, "L R S N"):
		r.Refuse(int(move.at), label.Turing, "Its transitions have five parts.")
	default:
		r.Fail(int(move.at), automaton.Unsupported,
			"A transition needs three parts: a state, a symbol and a state. This has %d. %s", len(parts), example)
	}
}

// placeOf returns the index in a [triple] of the field of a move, or -1.
func placeOf(key *value) int {
	words := slices.DeleteFunc(label.Words(key.text), func(word string) bool { return draft.Among(word, "id states") })
	name := strings.Join(words, "")
	return slices.IndexFunc([]string{
		"from source src state current currentstate fromstate sourcestate start startstate origin origen origem statea",
		"symbol symbols sym input inputs inputsymbol on read label char character letter event trigger with value " +
			"simbolo símbolo entrada",
		"to target targets dest dst destination next nextstate tostate targetstate newstate moveto goto end endstate " +
			"destino stateb",
	}, func(names string) bool { return draft.Among(name, names) })
}

// isMoveObject reports whether a mapping is like {"on": "a", "to": "q"}, and not like {"a": "q"}.
func (r *reader) isMoveObject(v *value) bool {
	for key := range v.entries() {
		if placeOf(key) >= 0 && !r.symbols[key.text] && !r.knows(key) {
			return true
		}
	}
	return false
}

// readMoveObject fills the parts that t lacks from the fields of an object.
func (r *reader) readMoveObject(t triple, move *value) {
	var unused, cells []*value
	for key, v := range move.entries() {
		refuseByName(r.Draft, key)
		i := placeOf(key)
		if i == 0 && t[0] != nil && key.text == "state" {
			i = 2
		}
		switch {
		case partOf(key, v) == outputs || key.text == "out":
			r.Refuse(int(key.at), label.Mealy, "Its transitions have the field "+automaton.Quote(key.text)+".")
		case key.text == "write":
			r.Refuse(int(key.at), label.Turing, "Its transitions have the field “write”.")
		case i >= 0 && t[i] == nil:
			t[i] = v
		case i < 0 && t[1] == nil && r.symbols[key.text]: // {"state": "p", "a": "q", "b": "p"}
			cells = append(cells, key, v)
		case i == 0 && nameOf(v, false) == nameOf(t[0], false): // It repeats the state that it is listed under.
		case partOf(key, v) != harmless:
			unused = append(unused, key)
		}
	}
	if cells != nil && t[0] != nil && t[1] == nil && t[2] == nil && unused == nil {
		r.readRow(t[0], &value{kind: mapping, items: cells})
		return
	}
	unused = append(unused, cells[:min(1, len(cells))]...)
	if t[0] != nil && t[2] != nil && t[1] == nil && r.parts[alphabet] == nil && r.parts[accepting] == nil {
		r.Refuse(int(move.at), label.Graph, "Its edges have no field such as “symbol” or “label”.")
	}
	if slices.Contains(t[:], nil) {
		r.Fail(int(move.at), automaton.Unsupported,
			"A transition that is an object needs fields such as “from”, “symbol” and “to”. %s", example)
	}
	r.fieldsAreNamed = true
	for _, key := range unused {
		r.noteField(key)
	}
	r.add(t)
}

// refuseOutputs stops the reader at a machine with outputs: in a field of their own, or beside each target.
func (r *reader) refuseOutputs() {
	withOutput := 0
	for _, t := range r.triples {
		r.Tick()
		to := t[2]
		isPair := to.kind == list && len(to.items) == 2 && !r.knows(to) &&
			(r.parts[accepting] == nil && !r.AnyAccepting() || r.knows(to.items[0]) && !r.knows(to.items[1]))
		if isPair || to.kind == scalar && strings.Contains(to.text, "/") && r.parts[accepting] == nil && !r.knows(to) {
			withOutput++
		}
	}
	if withOutput > 0 && withOutput == len(r.triples) {
		r.Refuse(int(r.triples[0][2].at), label.Mealy, "Each transition gives an output as well as a state.")
	}
	if v := r.parts[outputs]; v != nil {
		kind := "a Mealy or a Moore machine"
		if v.kind == mapping && len(v.items) > 0 {
			kind = when(r.knows(v.items[0]) && !v.items[1].isContainer(), label.Moore, label.Mealy)
		}
		r.Refuse(int(v.at), kind, "It has outputs.")
	}
}

// unknownStates counts the states that a value names and that are not known.
func (r *reader) unknownStates(v *value) (count int) {
	for _, m := range r.named(v) {
		if !r.knows(m) {
			count++
		}
	}
	return count
}

// orient puts each triple in the order "from, symbol, to", by the order that best fits the states and symbols.
func (r *reader) orient() {
	if len(r.triples) == 0 || r.fieldsAreNamed {
		return
	}
	v := r.parts[moves].orEmpty()
	isBareList := v.isSequence() && len(v.items) > 0 && v.items[0].kind != mapping && !r.isMatrix(v)
	if !isBareList && r.declared == 0 && len(r.symbols) == 0 && (!r.hasSourceAt(1) || r.hasSourceAt(2)) {
		return // Nothing speaks against the usual nesting.
	}
	usual, symbolLast, symbolFirst := r.misfits(0, 1, 2), r.misfits(0, 2, 1), r.misfits(1, 0, 2)
	at, question := int(r.triples[0][0].at), draft.Order
	switch {
	case symbolFirst < min(usual, symbolLast):
		r.Note(at, "The transitions were read as “symbol, from, to”.")
		r.swap(0, 1)
		return
	case symbolLast < usual:
		question = question.Preferring("symbol-last")
	case !isBareList, symbolLast > usual && (len(r.symbols) > 0 || !r.hasSourceAt(1)):
		return
	}
	if r.Ask(question, at, "The transitions do not say which part is the symbol.") == "symbol-last" {
		r.swap(1, 2)
	}
}

// hasSourceAt reports whether what some triple has at an index is the first part of another.
func (r *reader) hasSourceAt(i int) bool {
	sources := map[string]bool{}
	for _, t := range r.triples {
		sources[nameOf(t[0], true)] = true
	}
	isSource := func(v *value) bool { return sources[nameOf(v, true)] }
	hasSource := func(t triple) bool { return isSource(t[i]) || slices.ContainsFunc(t[i].items, isSource) }
	return slices.ContainsFunc(r.triples, hasSource)
}

func (r *reader) swap(i, j int) {
	for k := range r.triples {
		t := &r.triples[k]
		t[i], t[j] = t[j], t[i]
	}
}

// misfits counts the names that are out of place if each triple has its parts at these indexes.
func (r *reader) misfits(from, symbol, to int) (count int) {
	// Where no states are listed, those that are marked or have moves stand in for them.
	likely := map[string]bool{}
	if r.declared == 0 {
		for _, t := range r.triples {
			likely[nameOf(t[from], true)] = true
		}
		for _, v := range r.parts[accepting].orEmpty().members() {
			likely[v.text] = true
		}
		for _, v := range r.parts[start].orEmpty().members() {
			count += when(likely[v.text], 0, 1)
		}
	}
	for _, t := range r.triples {
		for _, v := range slices.Concat(r.named(t[from]), r.named(t[to])) {
			count += when(r.knows(v) || likely[nameOf(v, true)] || likely[nameOf(t[to], true)] && r.declared == 0, 0, 1)
		}
		for _, v := range t[symbol].members() {
			count += when(len(r.symbols) > 0 && !r.symbols[v.text] && !label.IsEpsilon(v.text), 1, 0)
		}
	}
	return count
}

// arrows returns the moves of the triples.
func (r *reader) arrows() (arrows []label.Arrow) {
	if r.declared == 0 {
		for _, t := range r.triples {
			r.state(t[0]) // so that a list among the targets can be told from a state that is a list
		}
	}
	for _, t := range r.triples {
		sources, targets := r.named(t[0]), r.named(t[2])
		if len(sources) == 0 {
			sources = t[:1]
		}
		symbols := when(t[1].kind == none, t[1:2], t[1].members())
		r.Expect(len(arrows) + min(len(sources)*len(symbols), automaton.MaxTransitions)*len(targets))
		for _, symbol := range symbols {
			on := r.labelOf(symbol)
			for _, from := range sources {
				for _, to := range targets {
					move := automaton.Transition{From: r.state(from), On: on, To: r.state(to)}
					arrows = append(arrows, label.Arrow{Transition: move, At: int(symbol.at)})
				}
			}
		}
	}
	return arrows
}

// labelOf returns a symbol as a label. One that the alphabet has is quoted, so that it can mean nothing else.
func (r *reader) labelOf(v *value) string {
	if v.isContainer() {
		r.Fail(int(v.at), automaton.Unsupported, "A symbol is needed here. %s", example)
	}
	symbol := r.symbolOf(v)
	isUndeclared := func(piece string) bool { return !r.symbols[piece] && !label.IsEpsilon(piece) }
	switch {
	case symbol == automaton.Epsilon:
		return "ε"
	case r.symbols[symbol] || strings.TrimSpace(symbol) == "":
		return label.Quote(symbol)
	case len(r.symbols) > 0 && slices.ContainsFunc(label.Pieces(symbol), isUndeclared):
		r.Note(int(v.at), "%s is not in the alphabet that is listed.", automaton.Quote(symbol))
	}
	return symbol
}
