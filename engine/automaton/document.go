package automaton

// The versions of the saved format. An acceptor is always written as the first, so that every release opens it.
const (
	Version        = 1
	MachineVersion = 2
)

// A Document is an automaton as it is saved and as JavaScript sees it, with
// states referred to by name. Nothing about it has been checked.
type Document struct {
	Nerode      int                  `json:"nerode"`
	Kind        Kind                 `json:"kind,omitempty"`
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
	Output    *string  `json:"output,omitempty"`
	X         *float64 `json:"x,omitempty"`
	Y         *float64 `json:"y,omitempty"`
}

// A DocumentTransition is a [Transition] as it is saved. Its [Curve] is Bend
// between two states, and Angle on a loop.
type DocumentTransition struct {
	From   string   `json:"from"`
	On     string   `json:"on"`
	To     string   `json:"to"`
	Output *string  `json:"output,omitempty"`
	Bend   *float64 `json:"bend,omitempty"`
	Angle  *float64 `json:"angle,omitempty"`
}

// Version returns the version of the format in which a is saved.
func (a *Automaton) Version() int {
	if a.IsMachine() {
		return MachineVersion
	}
	return Version
}

// Document returns a in its saved form.
func (a *Automaton) Document() *Document {
	d := &Document{
		Nerode:      a.Version(),
		Kind:        a.Kind,
		Title:       a.Title,
		Alphabet:    append([]string{}, a.Alphabet...),
		States:      make([]DocumentState, len(a.States)),
		Transitions: make([]DocumentTransition, len(a.Transitions)),
	}
	for q, s := range a.States {
		d.States[q] = DocumentState{Name: s.Name, Start: s.Start, Accepting: s.Accepting, Output: savedOutput(s.Output)}
		if s.Placed {
			d.States[q].X, d.States[q].Y = new(s.At.X), new(s.At.Y)
		}
	}
	for i, t := range a.Transitions {
		saved := &d.Transitions[i]
		saved.From, saved.On, saved.To = a.States[t.From].Name, t.On, a.States[t.To].Name
		saved.Output = savedOutput(t.Output)
		if t.Curve.Set {
			*saved.curve(t.From == t.To) = new(t.Curve.Degrees)
		}
	}
	return d
}

func (t *DocumentTransition) curve(loop bool) **float64 {
	if loop {
		return &t.Angle
	}
	return &t.Bend
}

// Automaton checks d and returns the automaton that it describes.
func (d *Document) Automaton() (*Automaton, error) {
	b, err := NewBuilder(d, len(d.States), len(d.Transitions))
	for q := 0; q < len(d.States) && err == nil; q++ {
		err = b.AddState(&d.States[q])
	}
	for i := 0; i < len(d.Transitions) && err == nil; i++ {
		err = b.AddTransition(&d.Transitions[i])
	}
	if err != nil {
		return nil, err
	}
	return b.Automaton()
}

func (d *Document) checkVersion() error {
	switch {
	case d.Nerode > MachineVersion:
		return Errorf(Unsupported,
			"This automaton is in format version %d, and this Nerode reads up to version %d. Open it in a newer Nerode.",
			d.Nerode, MachineVersion)
	case d.Nerode == MachineVersion && d.Kind != Mealy && d.Kind != Moore:
		return Errorf(Unsupported,
			"Format version 2 is for the kinds “mealy” and “moore”. For another kind, open the file in a newer Nerode.")
	case d.Nerode == Version && (d.Kind == Mealy || d.Kind == Moore):
		return Errorf(Invalid, "A %s needs the field “nerode”: %d.", d.Kind.Title(), MachineVersion)
	case d.Nerode < 1:
		return Errorf(Invalid, "An automaton needs the field “nerode”: %d, its format version.", Version)
	}
	return nil
}
