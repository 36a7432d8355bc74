package tuple

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
)

// A parser reads the literals of JSON, Python and JavaScript. Whatever else it
// meets, it passes over as [code], which is an error only where a part of the automaton should be.
type parser struct {
	*draft.Draft
	at, end int
	depth   int
	// variables has what each name was last given.
	variables map[string]*value
	// isYAML says that a word is text, and never a name or code.
	isYAML bool
	// isJSON says that the text is one value, so that what is wrong with it is a slip, and not code.
	isJSON bool
	values int
}

func newParser(d *draft.Draft) *parser {
	return &parser{Draft: d, end: len(d.Text), variables: map[string]*value{}, isJSON: d.IsJSON()}
}

func (p *parser) rest() string { return p.Text[p.at:p.end] }

// peek returns the next byte after spaces and comments, or 0 at the end. Only inside brackets is a line end a space.
func (p *parser) peek() byte {
	for p.at < p.end {
		p.Tick()
		switch rest := p.rest(); {
		case rest[0] == ' ' || rest[0] == '\t' || rest[0] == '\n' && p.depth > 0:
			p.at++
		case strings.HasPrefix(rest, "\u00a0"), strings.HasPrefix(rest, "\\\n"):
			p.at += 2
		case rest[0] == '#' || strings.HasPrefix(rest, "//"):
			p.skipLine()
		case strings.HasPrefix(rest, "/*"):
			_, after, _ := strings.Cut(rest, "*/")
			p.at = p.end - len(after)
		default:
			return rest[0]
		}
	}
	return 0
}

// skipLine moves to the end of the line.
func (p *parser) skipLine() {
	line, _, _ := strings.Cut(p.rest(), "\n")
	p.at += len(line)
}

func (p *parser) take(c byte) bool {
	found := p.peek() == c
	if found {
		p.at++
	}
	return found
}

func (p *parser) newValue(k kind, at int, text string) *value {
	p.count(1)
	return &value{kind: k, at: int32(at), size: 1, text: text}
}

func (p *parser) count(values int) {
	p.Tick()
	p.values += values
	p.Check(automaton.CheckLimit("values in this file", p.values, mostValues))
}

func (v *value) add(items ...*value) {
	for _, item := range items {
		v.items, v.size = append(v.items, item), v.size+item.size
	}
}

// atEnd reports whether what comes next ends an expression.
func (p *parser) atEnd() bool { return strings.IndexByte(",:;=)]}\n\x00", p.peek()) >= 0 }

// expression reads a literal, or else code up to the next comma, colon, closing bracket or end of a statement.
func (p *parser) expression() *value {
	if p.atEnd() {
		return p.newValue(code, p.at, "")
	}
	first := p.primary()
	if p.atEnd() {
		return first
	}
	if next := p.peek(); p.isJSON && p.depth > 0 && first.kind != code && strings.IndexByte(`"'{`, next) >= 0 {
		p.Fail(p.at, automaton.Syntax, "A comma or a colon is missing before this.")
	}
	whole := p.newValue(code, int(first.at), "")
	for whole.add(first); !p.atEnd(); {
		whole.add(p.primary())
	}
	return whole
}

func (p *parser) primary() *value {
	c := p.peek()
	at, rest := p.at, p.rest()
	switch {
	case c == '{' || c == '[' || c == '(':
		return p.brackets("")
	case c == '"' || c == '\'':
		return p.quoted()
	case p.isYAML:
		return p.plainScalar(",[]{}")
	case p.depth > 0 && (strings.HasPrefix(rest, "“") || strings.HasPrefix(rest, "‘")):
		p.Fail(at, automaton.Syntax,
			`This needs straight quotation marks ("), and a word processor has made these curly.`)
	}
	word := p.word()
	if word == "new" && p.peek() != 0 {
		word = p.word()
	}
	switch {
	case word == "":
		_, size := utf8.DecodeRuneInString(p.rest())
		p.at += size
		return p.newValue(code, at, "")
	case strings.HasPrefix(p.rest(), "("):
		return p.call(word)
	case p.variables[word] != nil && p.peek() != '=' && !(p.peek() == ':' && p.variables[word].kind != scalar):
		p.count(int(p.variables[word].size))
		return p.variables[word]
	}
	v := p.bare(at, word)
	// A name that is defined nowhere may still be meant as text, as the keys are in {a: q1}.
	isName := !strings.ContainsAny(word[:1], "-0123456789")
	if v.kind == scalar && isName && (p.depth == 0 || strings.Contains(word, ".")) {
		v.kind = code
	}
	return v
}

// word reads a name, which may have dots in it, or a number.
func (p *parser) word() string {
	rest, length := p.rest(), p.end-p.at
	for i, r := range rest {
		if !unicode.IsLetter(r) && !unicode.IsNumber(r) && r != '_' && r != '.' && (r != '-' || i > 0) {
			length = i
			break
		}
	}
	p.at += length
	return rest[:length]
}

// bare returns the value of a word that has no quotation marks.
func (p *parser) bare(at int, word string) *value {
	switch word {
	case "null", "None":
		return p.newValue(none, at, "")
	case "true", "True", "false", "False":
		return p.newValue(boolean, at, strings.ToLower(word))
	}
	return p.newValue(scalar, at, word)
}

// call reads the arguments of a function. Only those that make a container, or take keywords, are understood.
func (p *parser) call(function string) *value {
	v := p.brackets(function)
	switch {
	case !draft.Among(function, "set frozenset Set list tuple dict frozendict"):
		if v.kind != mapping {
			v.kind = code
		}
	case len(v.items) == 1 && v.items[0].kind == scalar: // set("ab")
		text := v.items[0]
		v.items = nil
		for _, r := range text.text {
			v.add(p.newValue(scalar, int(text.at), string(r)))
		}
	case len(v.items) == 1:
		return v.items[0]
	}
	return v
}

// brackets reads a list, a tuple, a set, a mapping or the arguments of a function.
func (p *parser) brackets(function string) *value {
	opener := p.Text[p.at]
	closer := ")]}"[strings.IndexByte("([{", opener)]
	v := p.newValue(list, p.at, function)
	p.at++
	p.depth++
	p.Nest(p.at, p.depth)
	keyed, commas := 0, 0
	for !p.take(closer) {
		p.checkOpen(v, closer)
		item := p.expression()
		if v.add(item); p.take(':') {
			v.add(p.expression())
			keyed++
		} else if p.take('=') {
			v.add(p.argument())
			keyed++
		}
		if p.take(',') {
			commas++
		} else if c := p.peek(); c == ':' || c == '=' || c == ';' { // as in "a == b"
			p.at++
			v.kind = code
		}
	}
	p.depth--
	switch {
	case v.kind == code || keyed > 0 && 2*keyed != len(v.items):
		v.kind = code
	case keyed > 0 || opener == '{' && len(v.items) == 0:
		v.kind = mapping
	case opener == '{':
		v.kind = set
	case opener == '(' && function == "" && len(v.items) == 1 && commas == 0:
		return v.items[0]
	}
	return v
}

// argument reads the value of a keyword argument, where a bare name is always a variable.
func (p *parser) argument() *value {
	v := p.expression()
	if v.kind == scalar && strings.IndexByte(`"'-0123456789`, p.Text[v.at]) < 0 {
		return p.newValue(code, int(v.at), "")
	}
	return v
}

// checkOpen stops the reader if the text ends, or another bracket closes, where an item of v should be.
func (p *parser) checkOpen(v *value, closer byte) {
	switch c := p.peek(); c {
	case 0:
		p.Fail(int(v.at), automaton.Syntax, "This bracket is never closed. The file may have been cut short.")
	case ')', ']', '}':
		p.Fail(p.at, automaton.Syntax, "There is “%c” where “%c” is needed.", c, closer)
	}
}

func (p *parser) quoted() *value {
	at, rest := p.at, p.rest()
	mark := rest[:1]
	if triple := mark + mark + mark; strings.HasPrefix(rest, triple) {
		mark = triple
	}
	for i := len(mark); i < len(rest) && (rest[i] != '\n' || len(mark) > 1); i++ {
		if rest[i] == '\\' {
			i++
		} else if strings.HasPrefix(rest[i:], mark) {
			p.at += i + len(mark)
			return p.newValue(scalar, at, unescape(rest[len(mark):i]))
		}
	}
	if p.depth > 0 || p.isYAML {
		p.Fail(at, automaton.Syntax, "This quotation never ends.")
	}
	p.skipLine() // It is an apostrophe in prose.
	return p.newValue(code, at, "")
}

// unescape replaces the escapes of a string. One that it does not know stays, as in Python.
func unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var units []uint16 // JSON writes a character beyond U+FFFF as two escapes.
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if r == '\\' && len(text) > 1 {
			if half, err := strconv.ParseUint(text[2:min(6, len(text))], 16, 16); text[1] == 'u' && err == nil {
				units, text = append(units, uint16(half)), text[min(6, len(text)):]
				continue
			}
			if i := strings.IndexByte(`\"'/ntr`, text[1]); i >= 0 {
				r, size = rune("\\\"'/\n\t\r"[i]), 2
			}
		}
		units, text = utf16.AppendRune(units, r), text[size:]
	}
	return string(utf16.Decode(units))
}
