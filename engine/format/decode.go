package format

import (
	"strings"

	"nerode/engine/automaton"
)

func decode(data []byte, _ string, _ automaton.Monitor) (string, bool, error) {
	return strings.TrimPrefix(string(data), "\ufeff"), false, automaton.CheckLimit("bytes", len(data), automaton.MaxInputBytes)
}
