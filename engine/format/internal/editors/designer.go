package editors

import (
	"math"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
	"nerode/engine/format/internal/tex"
	"nerode/engine/internal/strictjson"
)

type backup struct {
	Nodes []struct {
		X         *float64 `json:"x"`
		Y         *float64 `json:"y"`
		Text      string   `json:"text,omitempty"`
		Accepting *bool    `json:"isAcceptState"`
		// Some forks have this in place of a StartLink.
		Start bool `json:"isInitialState"`
	} `json:"nodes"`
	Links []link `json:"links"`
}

type link struct {
	Type  string `json:"type,omitempty"`
	Text  string `json:"text,omitempty"`
	Node  *int   `json:"node"`
	NodeA *int   `json:"nodeA"`
	NodeB *int   `json:"nodeB"`
	// An arrow passes through the point so far along the straight line, and so many pixels to its right.
	Along float64 `json:"parallelPart"`
	Aside float64 `json:"perpendicularPart"`
	// Angle is a loop's side, in radians clockwise from the right.
	Angle float64 `json:"anchorAngle"`
}

// ReadDesigner reads a backup.
func ReadDesigner(d *draft.Draft) {
	var b backup
	d.Check(strictjson.Decode(d.Text, &b, d.Monitor))
	for _, n := range b.Nodes {
		if n.Accepting == nil && n.Text == "" {
			d.Refuse(draft.Nowhere, label.Graph, "Its nodes lack FSM Designer’s field “isAcceptState”.")
		}
		q := d.Add(shown(n.Text))
		d.States[q].Start, d.States[q].Accepting = n.Start, n.Accepting != nil && *n.Accepting
		if n.X != nil && n.Y != nil {
			d.Place(q, automaton.Point{X: *n.X, Y: *n.Y})
		}
	}
	var arrows []label.Arrow
	for i, l := range b.Links {
		state := func(node *int) int {
			if node == nil || *node < 0 || *node >= len(b.Nodes) {
				d.Fail(draft.Nowhere, automaton.Invalid,
					"links[%d] needs the number of one of the %d nodes at each end.", i, len(b.Nodes))
			}
			return *node
		}
		switch l.Type {
		case "StartLink":
			d.States[state(l.Node)].Start = true
		case "SelfLink":
			arrows = append(arrows, l.arrow(d, state(l.Node), state(l.Node)))
		case "Link":
			arrows = append(arrows, l.arrow(d, state(l.NodeA), state(l.NodeB)))
		default:
			d.Fail(draft.Nowhere, automaton.Invalid, "links[%d] has the type %s, which FSM Designer does not have.", i,
				automaton.Quote(l.Type))
		}
	}
	label.Apply(d, arrows)
}

func (l link) arrow(d *draft.Draft, from, to int) label.Arrow {
	p, q := d.States[from].At, d.States[to].At
	through := p.Lerp(q, l.Along).Sub(q.Sub(p).Unit().Left().Scale(l.Aside))
	if from == to {
		through = p.Add(automaton.Direction(-l.Angle * 180 / math.Pi))
	}
	t := automaton.Transition{From: from, On: shown(l.Text), To: to}
	if from == to || l.Aside != 0 {
		t.Curve = d.Bend(from, to, through)
	}
	return label.Arrow{Transition: t, At: draft.Nowhere}
}

// shown returns text as FSM Designer shows it, with Greek letters for their commands. Other signs are just themselves.
func shown(text string) string {
	parts := strings.Split(strings.TrimSpace(text), `\`)
	for i, part := range parts[1:] {
		name := tex.Command(part)
		if parts[i+1] = tex.Sign(name) + part[len(name):]; name == "Epsilon" {
			parts[i+1] = "ε" + part[len(name):]
		}
	}
	return strings.Join(parts, "")
}

// IsDesigner reports whether the text is a drawing of FSM Designer's.
func IsDesigner(d *draft.Draft) bool {
	// D3's graphs have nodes and links too, and name the ends of a link "source" and "target".
	return d.HasKey("nodes") && d.HasKey("links") && !strings.Contains(d.Text, `"source"`)
}
