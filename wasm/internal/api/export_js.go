package api

import (
	"errors"

	"github.com/hack-pad/safejs"

	"nerode/engine/automaton"
	"nerode/wasm/internal/browser"
)

// maxTapeBytes bounds a call's arguments. It holds the largest document, and
// stops a structure that shares its parts from unfolding without end.
const maxTapeBytes = 1 << 29

// Export adds what site/js/api.js needs to exports.
func Export(exports safejs.Value) error {
	parameters := map[string]any{}
	for name, m := range methods {
		names := make([]any, len(m.parameters))
		for i, parameter := range m.parameters {
			names[i] = parameter
		}
		parameters[name] = names
	}
	return errors.Join(
		exports.Set("parameters", parameters),
		exports.Set("limits", map[string]any{
			"nesting": automaton.MaxNesting,
			"bytes":   maxTapeBytes,
			"text":    automaton.MaxInputBytes,
			"items":   automaton.MaxTransitions,
			"states":  automaton.MaxStates,
		}),
		browser.Serve(exports, "call", Call),
	)
}
