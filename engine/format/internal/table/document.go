package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/format/internal/tex"
)

// mostCaptionLines is how far from a table in a document its start and accepting states are looked for.
const mostCaptionLines = 12

// pickTable returns the transition table among those of a LaTeX or Markdown document, or nil.
func (r *reader) pickTable(tables []*grid) *grid {
	var (
		fit          []*grid
		descriptions []string
		other        *grid
	)
	for _, g := range tables {
		switch {
		case g == nil:
		case g.isAutomaton(len(tables) == 1):
			fit = append(fit, g)
			descriptions = append(descriptions, strconv.Itoa(len(g.body))+" rows, line "+strconv.Itoa(r.Line(g.head.at)))
		case g.labelled():
			other = g
		}
	}
	if fit == nil {
		if other != nil {
			r.refuseOtherTables(other)
		}
		return nil
	}
	// Among several it is not clear which a line speaks of, and one with marks needs no such line.
	if len(fit) == 1 && fit[0].marked < 2 {
		r.takeDeclarations(r.linesAround(fit[0]))
	}
	return fit[r.Pick(descriptions)]
}

// isAutomaton asks more of a table that is one of several: most of a book's are truth tables and the like.
func (g *grid) isAutomaton(alone bool) bool {
	if alone {
		return g.convincing() || g.plausible() && (g.labelled() || g.twins == 0)
	}
	return g.known > 0 && (g.convincing() && len(g.body) > 1 || g.labelled() && g.plausible())
}

func (r *reader) linesAround(g *grid) []line {
	lines := r.lines()
	first, _ := slices.BinarySearchFunc(lines, g.head.at, func(l line, at int) int { return cmp.Compare(l.at, at) })
	return lines[max(0, first-mostCaptionLines):min(len(lines), first+len(g.body)+mostCaptionLines)]
}

// latexTables returns the best grid for each table in LaTeX.
func (r *reader) latexTables() (tables []*grid) {
	if !strings.Contains(r.Text, `\begin{`) {
		return nil
	}
	source := tex.Uncomment(r.Text)
	for _, name := range [...]string{"tabular", "array", "longtable", "tabularx", "tabular*", "tblr"} {
		for e := range tex.Environments(source, name) {
			tables = append(tables, r.findHead(r.cutAll(tabularLines(e), cutter{cut: cutTabular}), false))
		}
	}
	return tables
}

func tabularLines(e tex.Environment) (lines []line) {
	_, body, _ := tex.Group(e.Body, '[')
	_, body, _ = tex.Group(body, '{')
	for more := true; more; {
		at := e.At + len(e.Body) - len(tex.TrimLeft(body))
		var text string
		text, body, more = tex.Cut(body, `\\`)
		if strings.HasPrefix(body, "[") {
			_, body, _ = tex.Group(body, '[')
		}
		// The row is on the line of its first cell, not of the rule before it.
		if i := strings.IndexByte(tex.TrimLeft(text), '&'); i >= 0 {
			at += i
		}
		lines = append(lines, line{text, at})
	}
	return lines
}

// isLaTeXProse reports whether the lines are a chapter or a paper, whose sentences are not to be tried as rows.
func isLaTeXProse(lines []line) bool {
	const mostCommands = 8 // as stand around a list of formulas
	commands := 0
	for _, l := range lines {
		if rest, ok := strings.CutPrefix(tex.TrimLeft(l.text), `\`); ok && !strings.ContainsAny(rest, "&=") && len(tex.Command(rest)) > len("item") {
			commands++
		}
	}
	return commands > mostCommands
}

// markdownTables returns the best grid for each table in Markdown, unless there is just one with a title.
func (r *reader) markdownTables(lines []line) (tables []*grid) {
	var blocks [][]line
	proseBelow := false
	for len(lines) > 0 {
		n := 1
		if r.Tick(); r.headsMarkdown(lines[0]) {
			for n < len(lines) && strings.Contains(lines[n].text, "|") && !r.headsMarkdown(lines[n]) {
				n++
			}
			blocks, proseBelow = append(blocks, lines[:n]), n < len(lines) && r.afterGap(lines[n])
		}
		lines = lines[n:]
	}
	if len(blocks) == 1 && r.Line(blocks[0][0].at) < mostTitleLines && !proseBelow {
		return nil
	}
	for _, block := range blocks {
		tables = append(tables, r.findHead(r.cutAll(block, cutter{cut: cutPipes}), false))
	}
	return tables
}

// headsMarkdown reports whether a line of cells has a rule below it, and no cells or rule above.
func (r *reader) headsMarkdown(l line) bool {
	text, rest, _ := strings.Cut(r.Text[l.at:], "\n")
	below, _, _ := strings.Cut(rest, "\n")
	if !strings.Contains(text, "|") || !strings.Contains(below, "-") || !strings.Contains(below, "|") || strings.Trim(below, "|:- ") != "" {
		return false
	}
	before := strings.TrimSuffix(r.Text[:l.at], "\n")
	return !strings.Contains(before[strings.LastIndexByte(before, '\n')+1:], "|")
}
