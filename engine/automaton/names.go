package automaton

import "strconv"

// A Namer hands out state names, each once. The zero value is ready to use.
type Namer struct {
	uses map[string]int // how often each name has been asked for
}

// Unique returns name, marked if it is taken: q′, q′′, and from then on q (4), q (5).
func (n *Namer) Unique(name string) string {
	if n.uses == nil {
		n.uses = map[string]int{}
	}
	for {
		n.uses[name]++
		var marked string
		switch count := n.uses[name]; count {
		case 1:
			return name
		case 2:
			marked = name + "′"
		case 3:
			marked = name + "′′"
		default:
			marked = name + " (" + strconv.Itoa(count) + ")"
		}
		if n.uses[marked] == 0 {
			n.uses[marked] = 1
			return marked
		}
	}
}

// Namer returns a Namer that avoids the names of a's states.
func (a *Automaton) Namer() *Namer {
	n := &Namer{uses: make(map[string]int, len(a.States))}
	for _, s := range a.States {
		n.uses[s.Name] = 1
	}
	return n
}

// Letters returns the i'th of A, B, …, Z, AA, AB, …, counting from 0.
func Letters(i int) string {
	last := string(rune('A' + i%26))
	if i < 26 {
		return last
	}
	return Letters(i/26-1) + last
}
