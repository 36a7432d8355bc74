package workspace

import (
	"cmp"
	"maps"
)

// The settings that an attribute can preset. A part may keep others, under names of its own.
const (
	EpsilonSetting = "epsilon" // ε, λ or Λ
	ThemeSetting   = "theme"   // light, dark or auto
	MethodSetting  = "method"  // an explain.Method
	DeadSetting    = "dead"    // shown or hidden; unset, it follows the drawing
)

// Setting returns the user's choice, or else the author's, or else "".
func (w *Workspace) Setting(name string) string {
	return cmp.Or(w.settings[name], w.Options.Defaults[name])
}

// Set records the user's choice, which is remembered if their work is. The value "" unsets it.
func (w *Workspace) Set(name, value string) {
	if value == "" {
		delete(w.settings, name)
	} else {
		w.settings[name] = value
	}
}

// Settings returns a copy of the user's choices.
func (w *Workspace) Settings() map[string]string { return maps.Clone(w.settings) }

// Epsilon returns the sign for the empty word.
func (w *Workspace) Epsilon() string {
	if sign := w.Setting(EpsilonSetting); sign == "λ" || sign == "Λ" {
		return sign
	}
	return "ε"
}

// ShowsDead reports whether the minimal DFA is shown with its dead state.
// Until someone chooses, it is unless the drawing leaves moves out.
func (w *Workspace) ShowsDead() bool {
	if w.IsMachine() {
		return false
	}
	if choice := w.Setting(DeadSetting); choice != "" {
		return choice == "shown"
	}
	an, _ := w.Analysis()
	return an == nil || an.Missing.Count == 0
}
