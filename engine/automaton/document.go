package automaton

// Version is the version of the saved format that this package writes.
const Version = 1

// A Document is an automaton as it is saved and as JavaScript sees it, with
// states referred to by name. Nothing about it has been checked.
type Document struct {
	Nerode      int                  `json:"nerode"`
	Title       string               `json:"title,omitempty"`
	Alphabet    []string             `json:"alphabet"`
	States      []DocumentState      `json:"states"`
	Transitions []DocumentTransition `json:"transitions"`
}

// A DocumentState is a [State] as it is saved.
type DocumentState struct {
	Name      string   `json:"name"`
	Start     bool     `json:"start,omitempty"`
	Accepting bool     `json:"accepting,omitempty"`
	X         *float64 `json:"x,omitempty"`
	Y         *float64 `json:"y,omitempty"`
}

// A DocumentTransition is a [Transition] as it is saved. Its [Curve] is Bend
// between two states, and Angle on a loop.
type DocumentTransition struct {
	From  string   `json:"from"`
	On    string   `json:"on"`
	To    string   `json:"to"`
	Bend  *float64 `json:"bend,omitempty"`
	Angle *float64 `json:"angle,omitempty"`
}

// Document returns a in its saved form.
func (a *Automaton) Document() *Document {
	d := &Document{
		Nerode:      Version,
		Title:       a.Title,
		Alphabet:    append([]string{}, a.Alphabet...),
		States:      make([]DocumentState, len(a.States)),
		Transitions: make([]DocumentTransition, len(a.Transitions)),
	}
	for q, s := range a.States {
		d.States[q] = DocumentState{Name: s.Name, Start: s.Start, Accepting: s.Accepting}
		if s.Placed {
			d.States[q].X, d.States[q].Y = new(s.At.X), new(s.At.Y)
		}
	}
	for i, t := range a.Transitions {
		saved := &d.Transitions[i]
		saved.From, saved.On, saved.To = a.States[t.From].Name, t.On, a.States[t.To].Name
		if t.Curve.Set {
			*saved.curve() = new(t.Curve.Degrees)
		}
	}
	return d
}

func (t *DocumentTransition) curve() **float64 {
	if t.From == t.To {
		return &t.Angle
	}
	return &t.Bend
}

// Automaton checks d and returns the automaton that it describes.
func (d *Document) Automaton() (*Automaton, error) {
	if err := d.checkVersion(); err != nil {
		return nil, err
	}
	if err := checkSize(len(d.States), len(d.Transitions)); err != nil {
		return nil, err
	}
	a := &Automaton{
		Title:       d.Title,
		Alphabet:    append([]string(nil), d.Alphabet...),
		States:      make([]State, len(d.States)),
		Transitions: make([]Transition, len(d.Transitions)),
	}
	for q, s := range d.States {
		a.States[q] = State{Name: s.Name, Start: s.Start, Accepting: s.Accepting}
		if s.X != nil && s.Y != nil {
			a.States[q].Placed, a.States[q].At = true, Point{*s.X, *s.Y}
		}
	}
	index, err := a.indexStates()
	if err != nil {
		return nil, err
	}
	for i := range d.Transitions {
		if a.Transitions[i], err = d.Transitions[i].resolve(i, index); err != nil {
			return nil, err
		}
	}
	if err := a.checkMoves(); err != nil {
		return nil, err
	}
	return a, nil
}

func (d *Document) checkVersion() error {
	switch {
	case d.Nerode > Version:
		return Errorf(Unsupported, "This automaton is in format version %d, and this Nerode reads up to version %d. Open it in a newer Nerode.", d.Nerode, Version)
	case d.Nerode < 1:
		return Errorf(Invalid, "An automaton needs the field “nerode”: %d, its format version.", Version)
	}
	return nil
}

func (t *DocumentTransition) resolve(i int, index map[string]int) (Transition, error) {
	from, ok := index[t.From]
	if !ok {
		return Transition{}, Errorf(Invalid, "transitions[%d] comes from %s, but no state has that name.", i, Quote(t.From))
	}
	to, ok := index[t.To]
	if !ok {
		return Transition{}, Errorf(Invalid, "transitions[%d], from %s on %s, goes to %s, but no state has that name.", i, Quote(t.From), Quote(t.On), Quote(t.To))
	}
	move := Transition{From: from, On: t.On, To: to}
	if degrees := *t.curve(); degrees != nil {
		move.Curve = Curve{Set: true, Degrees: *degrees}
	}
	return move, nil
}
