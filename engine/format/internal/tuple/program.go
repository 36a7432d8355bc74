package tuple

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A program is a file of statements. JSON is a program with just one.
type program struct {
	// statements has the value of each, and names the variable that each is given to, or "".
	statements []*value
	names      []*value
}

// program reads the whole text.
func (p *parser) program() (g program) {
	if strings.HasPrefix(p.Text, fence) || strings.Contains(p.Text, "\n"+fence) {
		p.skipProse()
	}
	for p.peek() != 0 {
		if p.take('\n') || p.take(';') {
			continue
		}
		if strings.HasPrefix(p.rest(), fence) {
			p.skipLine()
			p.skipProse()
			continue
		}
		at := p.at
		switch word := p.word(); {
		case draft.Among(word, "import from"):
			p.skipLine()
			continue
		case draft.Among(word, "const let var export"):
			continue
		}
		p.at = at
		name, v := p.statement()
		g.names, g.statements = append(g.names, name), append(g.statements, v)
	}
	return g
}

// fence opens and closes a block of code in Markdown.
const fence = "```"

// skipProse moves to the next block of code that is in a language of data, or in none.
func (p *parser) skipProse() {
	for inOtherCode := false; p.at < p.end; p.at = min(p.at+1, p.end) {
		p.Tick()
		from := p.at
		p.skipLine()
		language, isFence := strings.CutPrefix(strings.TrimSpace(p.Text[from:p.at]), fence)
		isData := language == "" || draft.Among(strings.ToLower(language), "python py python3 json js javascript ts")
		if isFence && isData && !inOtherCode {
			return
		}
		inOtherCode = inOtherCode != isFence
	}
}

// statement reads an assignment to a name, or any other line as an expression with no name.
func (p *parser) statement() (name, v *value) {
	at := p.at
	word := p.word()
	name = p.newValue(scalar, at, strings.TrimPrefix(word, "self."))
	if word != "" && p.take(':') && !p.atEnd() {
		p.expression() // the type, in "states: set[str] = …"
	}
	if word != "" && p.take('=') && !p.take('=') {
		v = p.expression()
		p.variables[word] = v
		return name, v
	}
	p.at = at
	p.forgetIfChanged(word)
	name.text, v = "", p.expression()
	if c := p.peek(); c != '\n' && c != ';' && c != 0 {
		if p.isJSON {
			p.Fail(p.at, automaton.Syntax, "There is “%c” after the last bracket has closed.", c)
		}
		p.at++ // Whatever follows is read as another statement.
	}
	return name, v
}

// forgetIfChanged turns a variable into code if a statement may change it, as `delta["q0"] = …` or `final.add(…)` do.
func (p *parser) forgetIfChanged(word string) {
	name, method, _ := strings.Cut(word, ".")
	v := p.variables[name]
	if v == nil || !v.isContainer() {
		return
	}
	isCall := v.kind == mapping && v.text != "" && v.text != "dict" // An automaton's own methods only ask about it.
	if !isCall || strings.Contains(method, ".") {
		v.kind, v.at = code, int32(p.at)
	}
}

// automata returns the five-tuples of a program: those that are one value, or else those made of several variables.
func (g program) automata(d *draft.Draft) (found []*value) {
	seen := map[*value]bool{}
	for _, v := range g.statements {
		found = search(d, v, seen, found)
	}
	if found != nil {
		return found
	}
	record, has := &value{kind: mapping}, map[part]bool{}
	for i, name := range g.names {
		p := partOf(name, g.statements[i])
		if p == unknown {
			continue
		}
		if has[p] { // The next automaton begins.
			found, record, has = search(d, record, seen, found), &value{kind: mapping, at: name.at}, map[part]bool{}
		}
		record.add(name, g.statements[i])
		has[p] = true
	}
	return search(d, record, seen, found)
}

// search adds the five-tuples in v to those found. One inside another, as in {"dfa": …, "states": …}, is the real one.
func search(d *draft.Draft, v *value, seen map[*value]bool, found []*value) []*value {
	if len(v.items) == 0 || seen[v] {
		return found
	}
	d.Tick()
	seen[v] = true
	isTuple, before := isFiveTuple(v), len(found)
	for i, item := range v.items {
		if isPart := isTuple && v.kind == mapping && i%2 == 1 && partOf(v.items[i-1], item) != unknown; !isPart {
			found = search(d, item, seen, found)
		}
	}
	if isTuple && len(found) == before {
		found = append(found, v)
	}
	return found
}

// isFiveTuple reports whether v has moves and another part of an automaton, by name or in the usual order.
func isFiveTuple(v *value) bool {
	if v.kind != mapping {
		isCall := v.kind == list || v.text != ""
		return isCall && len(v.items) == 5 && v.items[0].isSequence() && v.items[2].isContainer() &&
			v.items[3].kind == scalar && v.items[4].isContainer()
	}
	var has [otherMachine + 1]bool
	for key, field := range v.entries() {
		if field.kind != boolean {
			has[partOf(key, field)] = true
		}
	}
	if has[moves] {
		return has[states] || has[start] || has[accepting]
	}
	return has[start] && (has[states] || statesAreFields(v))
}

// statesAreFields reports whether v is like {"start": "p", "p": {"a": "q"}, "q": {"accepting": true}}.
func statesAreFields(v *value) bool {
	var first string
	for key, field := range v.entries() {
		if field.kind == scalar && partOf(key, field) == start {
			first = field.text
		}
	}
	for key, field := range v.entries() {
		if key.text == first && field.kind == mapping {
			return true
		}
	}
	return false
}

// noteCode notes the statements that might have changed the automaton, had they been run.
func (g program) noteCode(d *draft.Draft) {
	for i, v := range g.statements {
		isPrint := v.text == "print" || v.text == "console.log"
		isCall := v.kind == mapping && v.text != ""
		if !isPrint && (v.kind == code || isCall && g.names[i].text == "") && !isFiveTuple(v) {
			d.Note(int(g.names[i].at), "Nerode runs no code, and passed over this statement.")
		}
	}
}

// refuseByName stops the reader if a name, such as "NPDA" or "mealy_machine", is that of another kind of machine.
func refuseByName(d *draft.Draft, name *value) {
	for _, word := range label.Words(name.text) {
		i := slices.IndexFunc(otherNames[:], func(other [2]string) bool { return draft.Among(word, other[0]) })
		if i >= 0 {
			d.Refuse(int(name.at), otherNames[i][1], "It has "+automaton.Quote(name.text)+".")
		}
	}
}

// otherNames has the words that name other machines, or parts that only they have.
var otherNames = [...][2]string{
	{"pda dpda npda pushdown stack pop push pila pilha", label.Pushdown},
	{"tm dtm ntm mntm turing tape blank", label.Turing},
	{"mealy", label.Mealy},
	{"moore", label.Moore},
	{"fst transducer", label.Transducer},
	{"buchi büchi nba", label.Buchi},
	{"gnfa", "a generalised automaton with expressions on its arrows"},
}
