package tape

import "strconv"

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
		return appendQuoted(out, v.Text())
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
				out = field.appendJSON(append(appendQuoted(separate(out, '{'), key), ':'))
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

func appendQuoted(out []byte, text string) []byte {
	const hex = "0123456789abcdef"
	out = append(out, '"')
	for _, c := range []byte(text) {
		if c < ' ' || c == '"' || c == '\\' {
			out = append(out, '\\', 'u', '0', '0', hex[c>>4], hex[c&15])
		} else {
			out = append(out, c)
		}
	}
	return append(out, '"')
}
