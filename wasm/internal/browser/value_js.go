package browser

import "github.com/hack-pad/safejs"

// Bytes returns a copy of a Uint8Array.
func Bytes(array safejs.Value) ([]byte, error) {
	length, err := array.Length()
	if err != nil {
		return nil, err
	}
	data := make([]byte, length)
	_, err = safejs.CopyBytesToGo(data, array)
	return data, err
}

// NewBytes returns a Uint8Array with a copy of the pieces, one after another.
func NewBytes(pieces ...[]byte) (safejs.Value, error) {
	size := 0
	for _, piece := range pieces {
		size += len(piece)
	}
	class, err := safejs.Global().Get("Uint8Array")
	if err != nil {
		return safejs.Undefined(), err
	}
	array, err := class.New(size)
	for rest, i := array, 0; i < len(pieces) && err == nil; i++ {
		if _, err = safejs.CopyBytesToJS(rest, pieces[i]); err == nil && i+1 < len(pieces) {
			rest, err = rest.Call("subarray", len(pieces[i]))
		}
	}
	return array, err
}

// textField returns a field of an object, or "" if that is not a string.
func textField(object safejs.Value, name string) string {
	field, err := object.Get(name)
	if err != nil || field.Type() != safejs.TypeString {
		return ""
	}
	text, _ := field.String()
	return text
}

// intField returns a field of an object, or 0 if that is not a number.
func intField(object safejs.Value, name string) int {
	field, err := object.Get(name)
	if err != nil || field.Type() != safejs.TypeNumber {
		return 0
	}
	n, _ := field.Int()
	return n
}
