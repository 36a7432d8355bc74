package minimal

import (
	"strconv"

	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/wasm/internal/workspace"
)

// A naming is a way to name the states of the minimal DFA, and the value of namesSetting that chooses it.
type naming string

const (
	byMembers naming = ""
	byLetters naming = "letters"
	byNumbers naming = "numbers"
)

const namesSetting = "minimal-names"

func namingOf(ws *workspace.Workspace) naming {
	if n := naming(ws.Setting(namesSetting)); n == byLetters || n == byNumbers {
		return n
	}
	return byMembers
}

// name returns the name of minimal state m. The dead state counts last, so that showing it renames no other.
func (n naming) name(an *language.Analysis, m int) string {
	i := m
	if dead := an.Minimal.Dead; m == dead {
		i = an.Size(true) - 1
	} else if dead >= 0 && m > dead {
		i--
	}
	switch n {
	case byLetters:
		return automaton.Letters(i)
	case byNumbers:
		return "q" + strconv.Itoa(i)
	}
	return an.Name(m)
}

// names returns the names of the states that are shown.
func (n naming) names(an *language.Analysis, dead bool) []string {
	var names []string
	for _, m := range an.Shown(dead) {
		names = append(names, n.name(an, m))
	}
	return names
}
