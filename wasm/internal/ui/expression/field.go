package expression

import (
	"cmp"
	"errors"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/engine/regex"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/learn"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Request is an expression as it stands in a [Field], and what to make of it.
type Request struct {
	Text string
	// Syntax is empty until the user chooses one.
	Syntax regex.Syntax
	// Alphabet is as typed. Where Over is set, the alphabet begins with that automaton's instead.
	Alphabet string
	Over     *automaton.Automaton
	Thompson bool
	// Epsilon is the sign for the empty word in messages.
	Epsilon string
}

// Blank reports whether nothing has been typed.
func (r Request) Blank() bool { return strings.TrimSpace(r.Text) == "" }

func (r Request) source() regex.Source {
	s := regex.Source{Text: r.Text, Syntax: r.Syntax, Open: true, Epsilon: r.Epsilon}
	if r.Over != nil {
		s.Alphabet = r.Over.Symbols()
	} else if list := strings.TrimSpace(r.Alphabet); list != "" {
		if inner, ok := strings.CutPrefix(list, "{"); ok && strings.HasSuffix(inner, "}") && len(inner) > len(", }") {
			list = strings.TrimSuffix(inner, "}")
		}
		s.Alphabet, s.Open = editor.ParseSymbols(list, nil), false
	}
	return s
}

// A Reading is what came of a [Request].
type Reading struct {
	// Source gives the same automaton again with no guess: it has the text and the syntax that were used.
	Source regex.Source
	// Plain is the expression in a notation that leaves no doubt.
	Plain     string
	Notes     []string
	Automaton *automaton.Automaton
}

// Read is the job that runs [Request.Read].
var Read = job.Define("expression.read", Request.Read)

// Read reads the expression and builds its automaton. It forgives what people type for
// the signs that their keyboards lack, so the notes of the reading must be shown.
func (r Request) Read(m automaton.Monitor) (*Reading, error) {
	s := r.source()
	e, err := regex.Parse(s, m)
	if err != nil {
		return nil, err
	}
	a, err := build(e, r.Thompson, m)
	if err != nil {
		return nil, err
	}
	s.Text, s.Syntax = e.Text, e.Syntax
	if r.Syntax == "" && len(s.Alphabet) == 0 && len(e.Notes) > 0 {
		// With its syntax given, a dot would no longer add the symbol that stands for all others.
		if again, err := regex.Parse(s, m); err != nil || len(again.Alphabet) != len(e.Alphabet) {
			s.Alphabet = e.Alphabet
		}
	}
	a.Title = strings.TrimSuffix(strings.TrimPrefix(automaton.Quote(s.Text), "“"), "”")
	return &Reading{s, e.Plain(), e.Notes, a}, nil
}

func build(e *regex.Expression, thompson bool, m automaton.Monitor) (*automaton.Automaton, error) {
	if !thompson {
		return e.Automaton(m)
	}
	c, err := e.Thompson(m)
	if err != nil {
		return nil, err
	}
	return c.Automaton, nil
}

// A contrast is how the reading in the other syntax compares.
type contrast struct {
	sound   bool
	differs *language.Witness
}

// contrastReadings builds the automaton again, since a large one is quicker to build in the worker than to send there.
var contrastReadings = job.Define("expression.contrast", findContrast)

func findContrast(used *regex.Source, m automaton.Monitor) (contrast, error) {
	s := *used
	s.Syntax = s.Syntax.Other()
	other, err := regex.Compile(s, m)
	if automaton.CodeOf(err) != "" {
		return contrast{}, nil
	}
	if err != nil {
		return contrast{}, err
	}
	a, err := regex.Compile(*used, m)
	if err != nil {
		return contrast{}, err
	}
	w, err := language.Compare(a, other, m)
	return contrast{true, w}, err
}

// A Field is a line to type an expression in. It says how the expression was read, or where it is wrong.
type Field struct {
	Request
	contrast job.Watch[*regex.Source, contrast]
}

// Input returns the line. It calls changed after each edit.
func (f *Field) Input(label string, err error, changed func(), markup ...view.MarkupOrChild) *view.HTML {
	return kit.Input(label, f.Text, func(text string) {
		f.Text = text
		if f.Blank() {
			f.Syntax = ""
		}
		changed()
	}, view.Class("expression-input"), view.Bool("aria-invalid", err != nil), view.List(markup))
}

// Remarks returns what goes below the line, given its reading or its error.
// It calls changed if the other syntax is chosen, and offers none if that is nil.
func (f *Field) Remarks(ws *workspace.Workspace, r *Reading, err error, changed func()) view.Node {
	if f.Blank() || r == nil && err == nil {
		f.contrast.Stop()
		return nil
	}
	used, other := cmp.Or(f.Syntax, regex.Guess(f.Text)), contrast{sound: true}
	var reading view.Node = view.Text(syntaxWords[used].read + " ")
	var notes view.List
	if err == nil {
		used = r.Source.Syntax
		reading = readAs(r.Plain, used)
		other, _ = f.contrast.Get(ws.Jobs, contrastReadings, &r.Source)
		for _, note := range r.Notes {
			notes = append(notes, kit.Say(note, view.Class("expression-note")))
		}
	}
	switchSyntax := kit.Button(syntaxWords[used.Other()].choose, func() {
		if f.Syntax = used.Other(); err == nil {
			f.Text = r.Source.Text // Wrappers are taken off only while the syntax is a guess.
		}
		changed()
	}, kit.Link)
	return kit.Div("expression-remarks", mistake(f.Text, err), lessonOnPowers(ws, err),
		kit.P(view.Class("muted"), reading, other.sentence(err == nil, ws.Epsilon()),
			view.If(changed != nil && (other.sound || f.Syntax != ""), switchSyntax)),
		notes)
}

var syntaxWords = map[regex.Syntax]struct{ read, readAs, choose string }{
	regex.Textbook: {"Read as in a textbook, where + is “or”.", "Read as in a textbook:", "Read it as in a textbook"},
	regex.POSIX: {"Read as in a program, where + is “one or more”.", "Read as in a program:",
		"Read it as in a program"},
}

// readAs shows the beginning of an expression as it was read.
func readAs(plain string, syntax regex.Syntax) view.Node {
	const shown = 120
	if runes := []rune(plain); len(runes) > shown {
		plain = string(runes[:shown]) + " …"
	}
	return kit.Span("", view.Text(syntaxWords[syntax].readAs+" "),
		kit.Span("math expression-read", view.Text(plain)), view.Text(". "))
}

func (c contrast) sentence(read bool, epsilon string) view.MarkupOrChild {
	switch {
	case !read || !c.sound:
		return nil
	case c.differs == nil:
		return view.Text("The other syntax gives the same language. ")
	}
	opening := "The other syntax would accept "
	if c.differs.First {
		opening = "The other syntax would reject "
	}
	return view.List{view.Text(opening), kit.Word(c.differs.Word, epsilon), view.Text(". ")}
}

// lessonOnPowers leads from the refusal of aⁿbⁿ to the lesson on why it has no automaton.
func lessonOnPowers(ws *workspace.Workspace, err error) view.Node {
	const lesson, label = "07-not-regular", "See why aⁿbⁿ has no regular expression and no DFA"
	switch site := ws.Host.Environment().Site; {
	case err == nil || !strings.Contains(err.Error(), "a variable as its power"):
	case ws.Options.Page:
		return kit.P(kit.Anchor(label, learn.Address+lesson))
	case site != "":
		return kit.P(kit.Anchor(label, site+"lessons/"+lesson+".html", view.Attribute("target", "_blank")))
	}
	return nil
}

// mistake shows an error below the stretch of text that it is about, with a caret at its column.
func mistake(text string, err error) view.Node {
	const around = 18 // characters, so that the stretch fits a phone
	e, ok := errors.AsType[*automaton.Error](err)
	if !ok || e.Column == 0 || e.Line > 1 {
		return kit.Error(err)
	}
	runes := []rune(text + " ")
	at := min(e.Column, len(runes)) - 1
	from, to := max(0, at-around), min(len(runes), at+1+around)
	return kit.Div("expression-mistake",
		view.Tag("code", view.Attribute("aria-hidden", "true"), view.If(from > 0, view.Text("…")),
			view.Text(string(runes[from:at])),
			view.Tag("mark", view.Text(string(runes[at]))), view.Text(string(runes[at+1:to])),
			view.If(to < len(runes), view.Text("…"))),
		kit.Error(e.At(0, e.Column)))
}
