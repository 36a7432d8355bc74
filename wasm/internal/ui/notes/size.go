package notes

import (
	"nerode/engine/typeset"
	"nerode/wasm/internal/view"
)

// A Size is the room that a pair table needs, labels included. Its unit is the side
// of a cell, so the style sheet can work out the largest side with which the table fits.
type Size struct {
	Columns, Rows float64
	// Upright says that the names of the columns are turned on their side, to keep the table narrow.
	Upright bool
}

// These follow notes.css, and are in sides of a cell.
const (
	labelFont    = 0.62 // the size of a label's font
	labelPadding = 0.2  // what a label needs besides its text
	longestLabel = 5.0  // an upright table cuts its labels off here
	// widestFlat is how wide a table can be in a phone or a narrow panel, with the smallest cells.
	widestFlat = 17.0
)

// SizeOf returns the size of the pair table of the named states.
func SizeOf(names []string) Size {
	cells := float64(max(len(names)-1, 0))
	var allColumns, longest float64
	for _, name := range names {
		width := labelFont*typeset.Name(name).Width() + labelPadding
		allColumns += max(width, 1)
		longest = max(longest, width)
	}
	// One state has no column. Which one depends on the triangle, so count the narrowest there can be.
	flat := Size{Columns: allColumns - 1 + longest + labelPadding, Rows: cells + 1}
	longest = min(longest, longestLabel)
	upright := Size{Columns: cells + longest + labelPadding, Rows: cells + max(longest, 1), Upright: true}
	const worthTurning = 1.15
	if flat.Columns > widestFlat && flat.Columns > worthTurning*upright.Columns {
		return upright
	}
	return flat
}

// Style hands the size to the style sheet.
func (s Size) Style() view.List {
	return view.Markup(
		view.Style("--columns", view.FormatNumber(s.Columns)), view.Style("--rows", view.FormatNumber(s.Rows)))
}
