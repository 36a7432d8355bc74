package bundle

import (
	"cmp"
	"html"
	"regexp"
	"strings"

	"nerode/engine/format"
	"nerode/engine/language"
)

// figureTag matches the element of a figure: its start tag, its text and its end tag.
var figureTag = regexp.MustCompile(`(?s)(<figure>\s*<nerode-automaton[^>]*>)([^<]+)(</nerode-automaton>)`)

// withPictures puts into each figure its drawing as SVG, which needs no engine.
func withPictures(body string) (string, error) {
	var failure error
	body = figureTag.ReplaceAllStringFunc(body, func(figure string) string {
		parts := figureTag.FindStringSubmatch(figure)
		svg, err := picture(html.UnescapeString(parts[2]), strings.Contains(parts[1], `panes="minimal"`))
		failure = cmp.Or(failure, err)
		return parts[1] + parts[2] + svg + parts[3]
	})
	return body, failure
}

func picture(text string, minimal bool) (string, error) {
	read, err := format.Read([]byte(text), format.ReadOptions{Machines: true}, nil)
	if err != nil {
		return "", err
	}
	a := read.Automaton
	if minimal {
		result, err := language.Minimize(a, true, nil)
		if err != nil {
			return "", err
		}
		a = result.Automaton
	}
	out, err := format.Write(a, format.WriteOptions{Format: format.SVG, Inline: true}, nil)
	if err != nil {
		return "", err
	}
	return strings.TrimSpace(out.Text), nil
}
