//go:build js && wasm

package browser

import "github.com/hack-pad/safejs"

// These read values that our own JavaScript made. A failure is a bug, so it is
// reported and the zero value stands in.

func or[T any](value T, err error) T {
	Report(err)
	return value
}

func text(object safejs.Value, key string) string { return StringOf(or(object.Get(key))) }

func truthy(object safejs.Value, key string) bool { return or(or(object.Get(key)).Truthy()) }

// StringOf returns a JavaScript string, or "" for anything else.
func StringOf(v safejs.Value) string {
	if v.Type() != safejs.TypeString {
		return ""
	}
	return or(v.String())
}

// IntOf returns a JavaScript number.
func IntOf(v safejs.Value) int { return or(v.Int()) }

// BytesOf returns a copy of a Uint8Array.
func BytesOf(array safejs.Value) []byte {
	data := make([]byte, or(array.Length()))
	or(safejs.CopyBytesToGo(data, array))
	return data
}
