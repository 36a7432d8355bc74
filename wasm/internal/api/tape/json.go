package tape

import json "github.com/goccy/go-json"

// JSON returns v as JSON, for what already has a reader of saved files. Fields that are undefined are left out.
func (v Value) JSON() []byte {
	text, err := json.Marshal(v.plain())
	if err != nil {
		v.Refuse("plain data")
	}
	return text
}

// plain returns v as the maps, lists and simple values that the encoder takes.
func (v Value) plain() any {
	switch v.Kind() {
	case Null:
		return nil
	case False, True:
		return v.Bool()
	case Number:
		return v.Float()
	case String:
		return v.Text()
	case Array:
		items := make([]any, v.Len())
		for i, item := range v.Items() {
			items[i] = item.plain()
		}
		return items
	case Object:
		fields := map[string]any{}
		for key, field := range v.Fields() {
			if field.Given() {
				fields[key] = field.plain()
			}
		}
		return fields
	}
	v.Refuse("plain data")
	return nil
}
