//go:build js && wasm

package browser

import "github.com/hack-pad/safejs"

// These read values that our own JavaScript made. A failure is a bug, so it is
// reported and the zero value stands in.

func orReport[T any](value T, err error) T {
	Report(err)
	return value
}

func text(object safejs.Value, key string) string { return StringOf(orReport(object.Get(key))) }

func truthy(object safejs.Value, key string) bool {
	return orReport(orReport(object.Get(key)).Truthy())
}

// StringOf returns a JavaScript string, or "" for anything else.
func StringOf(v safejs.Value) string {
	if v.Type() != safejs.TypeString {
		return ""
	}
	return orReport(v.String())
}

// IntOf returns a JavaScript number.
func IntOf(v safejs.Value) int { return orReport(v.Int()) }

// BytesOf returns a copy of a Uint8Array.
func BytesOf(array safejs.Value) []byte {
	data := make([]byte, orReport(array.Length()))
	orReport(safejs.CopyBytesToGo(data, array))
	return data
}
