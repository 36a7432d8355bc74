package exercise

import (
	"bytes"
	"encoding/binary"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
)

// decodeText reads a file that a person has edited, in any encoding that Notepad or PowerShell saves.
func decodeText(data []byte) string {
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")):
		return decodeUTF16(data[2:], binary.LittleEndian)
	case bytes.HasPrefix(data, []byte("\xfe\xff")):
		return decodeUTF16(data[2:], binary.BigEndian)
	case utf8.Valid(data):
		return strings.TrimPrefix(string(data), "\ufeff")
	}
	var text strings.Builder
	for _, b := range data {
		text.WriteRune(charmap.Windows1252.DecodeByte(b))
	}
	return text.String()
}

func decodeUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

// composed returns a with each accent of its symbols composed. The exercise
// and the answer come from different keyboards, and é must be one symbol in both.
func composed(a *automaton.Automaton) *automaton.Automaton {
	loose := func(symbol string) bool { return !norm.NFC.IsNormalString(symbol) }
	if !slices.ContainsFunc(a.Alphabet, loose) && !slices.ContainsFunc(a.Transitions, func(t automaton.Transition) bool { return loose(t.On) }) {
		return a
	}
	b, seen := a.Clone(), map[string]bool{}
	b.Alphabet = nil
	for _, symbol := range composedSymbols(a.Alphabet) {
		if !seen[symbol] {
			seen[symbol], b.Alphabet = true, append(b.Alphabet, symbol)
		}
	}
	for i, t := range b.Transitions {
		b.Transitions[i].On = norm.NFC.String(t.On)
	}
	return b
}

// composedSymbols keeps nil and empty apart, since one is no word and the other the empty word.
func composedSymbols(symbols []string) []string {
	symbols = slices.Clone(symbols)
	for i, symbol := range symbols {
		symbols[i] = norm.NFC.String(symbol)
	}
	return symbols
}
