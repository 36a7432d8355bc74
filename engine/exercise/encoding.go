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
	"nerode/engine/internal/strictjson"
)

// decodeText reads a file that a person has edited, in any encoding that Notepad or PowerShell saves.
// With an error, the text is right only in its ASCII.
func decodeText(data []byte) (string, error) {
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")):
		return decodeUTF16(data[2:], binary.LittleEndian), nil
	case bytes.HasPrefix(data, []byte("\xfe\xff")):
		return decodeUTF16(data[2:], binary.BigEndian), nil
	case utf8.Valid(data):
		return strings.TrimPrefix(string(data), "\ufeff"), nil
	}
	var text strings.Builder
	for i, b := range data {
		// Western accents stand among plain letters. Two such bytes in a row may be any script.
		if b >= utf8.RuneSelf && i > 0 && data[i-1] >= utf8.RuneSelf {
			line := 1 + bytes.Count(data[:i], []byte("\n"))
			return strings.TrimPrefix(string(data), "\ufeff"), invalid(
				"The file is not all in UTF-8, and line %d could be read in several ways. Save it as UTF-8.", line)
		}
		text.WriteRune(charmap.Windows1252.DecodeByte(b))
	}
	return text.String(), nil
}

// fieldsOf returns the text of a JSON object, and its keys.
func fieldsOf(data []byte) (text string, keys []string, err error) {
	if text, err = decodeText(data); err == nil {
		keys, err = strictjson.Keys(text, nil)
	}
	return text, keys, err
}

func decodeUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

// normalized returns a with each accent of its symbols composed. The exercise
// and the answer come from different keyboards, and é must be one symbol in both.
func normalized(a *automaton.Automaton) *automaton.Automaton {
	isDecomposed := func(symbol string) bool { return !norm.NFC.IsNormalString(symbol) }
	readsDecomposed := func(t automaton.Transition) bool { return isDecomposed(t.On) }
	if !slices.ContainsFunc(a.Alphabet, isDecomposed) && !slices.ContainsFunc(a.Transitions, readsDecomposed) {
		return a
	}
	b, seen := a.Clone(), map[string]bool{}
	b.Alphabet = nil
	for _, symbol := range normalizedSymbols(a.Alphabet) {
		if !seen[symbol] {
			seen[symbol], b.Alphabet = true, append(b.Alphabet, symbol)
		}
	}
	for i, t := range b.Transitions {
		b.Transitions[i].On = norm.NFC.String(t.On)
	}
	return b
}

// normalizedSymbols keeps nil and empty apart, since one is no word and the other the empty word.
func normalizedSymbols(symbols []string) []string {
	symbols = slices.Clone(symbols)
	for i, symbol := range symbols {
		symbols[i] = norm.NFC.String(symbol)
	}
	return symbols
}
