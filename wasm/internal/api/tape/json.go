package tape

import (
	"strconv"

	"nerode/wasm/internal/quote"
)

// JSON returns v as JSON, for what already has a reader of saved files. Fields that are undefined are left out.
func (v Value) JSON() []byte { return v.appendJSON(nil) }

func (v Value) appendJSON(out []byte) []byte {
	switch v.Kind() {
	case Null:
		return append(out, "null"...)
	case False, True:
		return strconv.AppendBool(out, v.Bool())
	case Number:
		return strconv.AppendFloat(out, v.Float(), 'f', -1, 64)
	case String:
		return quote.Append(out, v.Text())
	case Array:
		out = append(out, '[')
		for _, item := range v.Items() {
			out = item.appendJSON(separate(out, '['))
		}
		return append(out, ']')
	case Object:
		out = append(out, '{')
		for key, field := range v.Fields() {
			if field.Given() {
				out = field.appendJSON(append(quote.Append(separate(out, '{'), key), ':'))
			}
		}
		return append(out, '}')
	default:
		v.Refuse("plain data")
		return nil
	}
}

func separate(out []byte, opening byte) []byte {
	if out[len(out)-1] == opening {
		return out
	}
	return append(out, ',')
}
