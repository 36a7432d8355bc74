package typeset

import (
	"strings"
	"unicode"
)

// The advance widths of Times from space to tilde, in thousandths of an em.
var (
	uprightWidths = [...]uint16{
		250, 333, 408, 500, 500, 833, 778, 180, 333, 333, 500, 564, 250, 333, 250, 278,
		500, 500, 500, 500, 500, 500, 500, 500, 500, 500, 278, 278, 564, 564, 564, 444,
		921, 722, 667, 667, 722, 611, 556, 722, 722, 333, 389, 722, 611, 889, 722, 722,
		556, 722, 667, 556, 611, 722, 722, 944, 722, 722, 611, 333, 278, 333, 469, 500,
		333, 444, 500, 444, 500, 444, 333, 500, 500, 278, 278, 500, 278, 778, 500, 500,
		500, 500, 333, 389, 278, 500, 500, 722, 500, 500, 444, 480, 200, 480, 541,
	}
	italicWidths = [...]uint16{
		250, 333, 420, 500, 500, 833, 778, 214, 333, 333, 500, 675, 250, 333, 250, 278,
		500, 500, 500, 500, 500, 500, 500, 500, 500, 500, 333, 333, 675, 675, 675, 500,
		920, 611, 611, 667, 722, 611, 611, 722, 722, 333, 444, 667, 556, 833, 667, 722,
		611, 722, 611, 500, 556, 722, 611, 833, 611, 556, 556, 389, 278, 389, 422, 500,
		333, 500, 500, 444, 500, 444, 278, 500, 500, 278, 278, 444, 278, 722, 500, 500,
		500, 500, 389, 389, 278, 500, 444, 667, 444, 444, 389, 400, 275, 400, 541,
	}
)

// Width returns the width of t in ems. Outside ASCII it is a generous guess.
func (t Text) Width() float64 {
	width := 0.0
	for _, s := range t {
		for _, r := range s.Text {
			width += s.advance(r)
		}
	}
	return width
}

func (s Span) advance(r rune) float64 {
	var width float64
	switch {
	case r < ' ' || r > '~':
		width = guessAdvance(r)
	case s.Italic:
		width = float64(italicWidths[r-' ']) / 1000
	default:
		width = float64(uprightWidths[r-' ']) / 1000
	}
	if s.Subscript {
		return width * SubscriptSize
	}
	return width
}

func guessAdvance(r rune) float64 {
	switch {
	case unicode.In(r, unicode.Mn, unicode.Cf):
		return 0
	case r == '′' || r == '‘' || r == '’':
		return 0.333
	case r >= 0x1F000 || 0x2600 <= r && r < 0x2C00: // emoji
		return 1.25
	case r >= 0x2E80 || r == '…' || r == '—' || 0x2190 <= r && r < 0x2200: // CJK and arrows
		return 1
	case unicode.IsLower(r) || r == '–':
		return 0.55
	}
	return 0.8
}

// Wrap breaks t into lines no wider than width ems, after a comma, space or
// the like. A word that is too wide stays whole; see [Text.Cut].
func (t Text) Wrap(width float64) []Text {
	var lines []Text
	var line Text
	used := 0.0
	for _, word := range t.words() {
		if len(line) > 0 && used+word.trimmed().Width() > width {
			lines, line, used = append(lines, line.trimmed()), nil, 0
		}
		for _, s := range word {
			line = line.add(s)
		}
		used += word.Width()
	}
	return append(lines, line)
}

func (t Text) words() []Text {
	words := []Text{nil}
	for _, s := range t {
		for rest := s.Text; rest != ""; {
			end := strings.IndexAny(rest, ", _-/") + 1
			breaks := end > 0 && !s.Subscript
			if !breaks {
				end = len(rest)
			}
			end += len(leading(rest[end:], func(r rune) bool { return r == ' ' || r == '’' || r == ',' }))
			s.Text, rest = rest[:end], rest[end:]
			words[len(words)-1] = append(words[len(words)-1], s)
			if breaks {
				words = append(words, nil)
			}
		}
	}
	if n := len(words) - 1; words[n] == nil {
		return words[:n]
	}
	return words
}

// trimmed returns t without the spaces at its end.
func (t Text) trimmed() Text {
	n := len(t) - 1
	if n < 0 || !strings.HasSuffix(t[n].Text, " ") {
		return t
	}
	last := t[n]
	last.Text = strings.TrimRight(last.Text, " ")
	return append(t[:n:n], last)
}

// Cut returns the longest beginning of t that is no wider than width ems, and the rest.
func (t Text) Cut(width float64) (head, rest Text) {
	for i, s := range t {
		for at, r := range s.Text {
			if width -= s.advance(r); width >= 0 {
				continue
			}
			before, after := s, s
			before.Text, after.Text = s.Text[:at], s.Text[at:]
			if head = t[:i:i]; at > 0 {
				head = append(head, before)
			}
			return head, append(Text{after}, t[i+1:]...)
		}
	}
	return t, nil
}
