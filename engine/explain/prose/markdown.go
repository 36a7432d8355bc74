package prose

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"nerode/engine/typeset"
)

// Markdown returns the sheet in GitHub's dialect, which has tables. Sign is the sign for the empty word.
func (s *Sheet) Markdown(sign string) string {
	m := markdown{sign}
	blocks := []string{"# " + escapeMarkdown(s.Title)}
	for _, section := range s.Sections {
		blocks = append(blocks, "## "+m.text(section.Heading))
		for _, block := range section.Blocks {
			if block.Text != nil {
				blocks = append(blocks, m.text(block.Text))
			}
			if block.Table != nil && len(block.Table.Rows) > 0 {
				blocks = append(blocks, m.table(block.Table))
			}
		}
	}
	return strings.Join(blocks, "\n\n") + "\n"
}

type markdown struct{ sign string }

func (m markdown) text(t Text) string {
	var b strings.Builder
	for _, p := range t {
		switch p.Kind {
		case State:
			b.WriteString(slanted(p.Text))
		case Word:
			b.WriteString(slanted(p.Spans(m.sign).String()))
		case Move:
			b.WriteString(" —" + slanted(p.Spans(m.sign).String()) + "→ ")
		case Math:
			if p.Subscript == "" {
				b.WriteString(escapeMarkdown(p.Text))
			} else { // a letter with an index is in italics, as on the screen
				b.WriteString(slanted(p.Text) + strings.TrimPrefix(p.Format(m.sign), p.Text))
			}
		case Strong:
			b.WriteString("**" + escapeMarkdown(p.Text) + "**")
		default:
			b.WriteString(escapeMarkdown(p.Format(m.sign)))
		}
	}
	return b.String()
}

// slanted sets a name or a word in italics, so that the symbol a is not read
// as the article. Markdown can only do so safely between letters and digits.
func slanted(text string) string {
	first, _ := utf8.DecodeRuneInString(text)
	last, _ := utf8.DecodeLastRuneInString(text)
	if unicode.IsLetter(first) && (unicode.IsLetter(last) || unicode.IsDigit(last)) {
		return "*" + escapeMarkdown(text) + "*"
	}
	return escapeMarkdown(text)
}

// escapeMarkdown keeps text from being read as markup, as mathematics, or as the end of a cell or a line.
func escapeMarkdown(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case unicode.IsControl(r):
			b.WriteString(escapeMarkdown(typeset.Name(string(r)).String()))
		case strings.ContainsRune("\\`*_[]<>|~$&#", r):
			b.WriteString(`\` + string(r))
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

func (m markdown) table(t *Table) string {
	width := len(t.Rows[0].Cells)
	line := func(cells []string) string { return "| " + strings.Join(cells, " | ") + " |" }
	// A table must have a head, so the labels of a lower triangle go there.
	head := make([]string, width)
	for i, text := range slices.Concat(t.Head, t.Foot)[:max(len(t.Head), len(t.Foot))] {
		head[i] = m.text(text)
	}
	lines := []string{line(head), line(slices.Repeat([]string{"---"}, width))}
	for _, row := range t.Rows {
		cells := make([]string, width)
		for i, c := range row.Cells {
			cells[i] = m.text(c.Text)
			if c.Stressed && c.Boxed {
				cells[i] = "**" + cells[i] + "**"
			}
			if len(c.Lines) > 0 {
				cells[i] = strings.TrimSpace(m.text(Join(c.Lines, ", ")) + " " + cells[i])
			}
		}
		lines = append(lines, line(cells))
	}
	return strings.Join(lines, "\n")
}
