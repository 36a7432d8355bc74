package dot

import (
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
)

// The kinds of token, besides each mark of punctuation.
const (
	endToken    = 0
	wordToken   = 'w'
	stringToken = '"'
	htmlToken   = '<'
	edgeToken   = '>'
)

type token struct {
	kind byte
	// text is without its quotes, but still has its escapes other than \".
	text string
	at   int
}

func (t token) isID() bool {
	return t.kind == wordToken || t.kind == stringToken || t.kind == htmlToken
}

func (t token) is(keyword string) bool {
	return t.kind == wordToken && strings.EqualFold(t.text, keyword)
}

type lexer struct {
	*draft.Draft
	at int
	// token is the next one.
	token token
}

// next returns the next token, and moves on.
func (l *lexer) next() token {
	l.Tick()
	t := l.token
	l.skipSpace()
	l.token = l.scan()
	return t
}

func (l *lexer) skipSpace() {
	for {
		rest := strings.TrimLeft(l.Text[l.at:], " \t\n\f\u00a0")
		l.at = len(l.Text) - len(rest)
		end := "\n"
		if strings.HasPrefix(rest, "/*") {
			end = "*/"
		} else if !strings.HasPrefix(rest, "//") && !strings.HasPrefix(rest, "#") {
			return
		}
		_, after, found := strings.Cut(rest[1:], end)
		if l.Tick(); !found && end == "*/" {
			l.Fail(l.at, automaton.Syntax, "This comment never ends.")
		}
		l.at = len(l.Text) - len(after)
	}
}

func (l *lexer) scan() token {
	rest := l.Text[l.at:]
	t := token{at: l.at}
	switch {
	case rest == "":
		return t
	case strings.HasPrefix(rest, "->") || strings.HasPrefix(rest, "--"):
		t.kind, t.text = edgeToken, rest[:2]
	case strings.ContainsAny(rest[:1], "{}[];,=:+"):
		t.kind, t.text = rest[0], rest[:1]
	case rest[0] == '"':
		return l.scanString()
	case rest[0] == '<':
		return l.scanHTML()
	case strings.HasPrefix(rest, "“") || strings.HasPrefix(rest, "”"):
		l.Fail(l.at, automaton.Syntax,
			`DOT needs straight quotation marks ("), and a word processor has made these curly.`)
	default:
		t.kind, t.text = wordToken, rest[:wordLength(rest)]
		if t.text == "" || t.text == "-" {
			l.Fail(l.at, automaton.Syntax, "In DOT the sign %s can stand only inside quotation marks.",
				automaton.Quote(rest[:1]))
		}
	}
	l.at += len(t.text)
	return t
}

func wordLength(text string) int {
	for i, r := range text {
		letter := 'a' <= r|0x20 && r|0x20 <= 'z' || r == '_' || r >= utf8.RuneSelf && r != '\u00a0'
		if !letter && (r < '0' || r > '9') && r != '.' && (r != '-' || i > 0) {
			return i
		}
	}
	return len(text)
}

func (l *lexer) scanString() token {
	var text []byte
	for i := l.at + 1; i < len(l.Text); i++ {
		c := l.Text[i]
		if c == '"' {
			t := token{stringToken, string(text), l.at}
			l.at = i + 1
			return t
		}
		if c != '\\' || i+1 == len(l.Text) {
			text = append(text, c)
			continue
		}
		if i++; l.Text[i] == '"' {
			text = append(text, '"')
		} else if l.Text[i] != '\n' {
			text = append(text, c, l.Text[i])
		}
	}
	l.Fail(l.at, automaton.Syntax, "This quotation never ends.")
	return token{}
}

func (l *lexer) scanHTML() token {
	for i, depth := l.at, 0; i < len(l.Text); i++ {
		switch l.Text[i] {
		case '<':
			depth++
		case '>':
			if depth--; depth == 0 {
				t := token{htmlToken, l.Text[l.at+1 : i], l.at}
				l.at = i + 1
				return t
			}
		}
	}
	l.Fail(l.at, automaton.Syntax, "This “<” has no “>”.")
	return token{}
}
