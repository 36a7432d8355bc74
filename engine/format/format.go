// Package format reads automata from the files that people have, and writes
// the files that they hand in.
//
// [Read] decodes the bytes, recognises the format from the content, and hands
// the text to that format's reader. Most formats were not made for automata,
// and the same label means different things in each, so a reader often has to
// guess. Every guess comes back as a [Note], with the [Choice] that gives the
// other reading. Asking before reading was turned down: a person can judge a
// guess far more easily with its result in front of them.
//
// A format is a package under internal, and an entry in the table in this file.
// Nothing else lists the formats: programs ask [Formats].
//
// Whatever [Write] writes, SVG aside, Read recognises and reads back.
package format

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/att"
	"nerode/engine/format/internal/chart"
	"nerode/engine/format/internal/dot"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/editors"
	"nerode/engine/format/internal/jflap"
	"nerode/engine/format/internal/kiss2"
	"nerode/engine/format/internal/mata"
	"nerode/engine/format/internal/native"
	"nerode/engine/format/internal/svg"
	"nerode/engine/format/internal/tikz"
	"nerode/engine/format/internal/tuple"
	"nerode/engine/format/internal/typed"
)

// A Format is a kind of file.
type Format string

// The formats. [Read] reports every table, and a list of moves, as Table.
const (
	Nerode       Format = "nerode" // Nerode's own JSON
	JFLAP        Format = "jflap"
	DOT          Format = "dot"
	TikZ         Format = "tikz"
	ATT          Format = "att"
	Table        Format = "table"        // written as CSV
	Markdown     Format = "markdown"     // a table
	LaTeX        Format = "latex"        // a table
	SVG          Format = "svg"          // only written
	Automatarium Format = "automatarium" // only read
	FSMDesigner  Format = "fsm-designer" // only read
	Mermaid      Format = "mermaid"
	PlantUML     Format = "plantuml"   // only read
	FiveTuple    Format = "five-tuple" // as JSON, YAML or Python; only read
	Mata         Format = "mata"       // only read
	KISS2        Format = "kiss2"      // only for machines
)

// A Kind is a group of formats that serve one purpose.
type Kind int

// The kinds of format.
const (
	KindFile    Kind = iota // what another program opens
	KindPicture             // a figure for a document
	KindTable               // a transition table
)

// An Info describes a format.
type Info struct {
	Name Format
	// Title is what a person calls it: "Graphviz DOT".
	Title string
	Kind  Kind
	// Extensions have no dot. A file that is written gets the first.
	Extensions []string
	// MediaType is that of a file that is written.
	MediaType string
	// Readable says that [Read] can report this format, and Writable that [Write] takes it.
	Readable, Writable bool
}

// Holds reports whether [Write] can put an automaton of a kind into f.
func (f Format) Holds(kind automaton.Kind) bool {
	e := entryOf(f)
	return e.write != nil && e.holds.includes(kind)
}

// kinds says which automata a format can be written for.
type kinds int

const (
	onlyAcceptors kinds = iota
	onlyMachines
	allKinds
)

func (k kinds) includes(kind automaton.Kind) bool {
	return k == allKinds || (k == onlyAcceptors) == (kind == automaton.Acceptor)
}

// An entry is all that there is to know about a format.
type entry struct {
	name       Format
	title      string
	kind       Kind
	extensions string // with spaces between them
	mediaType  string
	// is reports whether the text has a sure sign of the format.
	is func(*draft.Draft) bool
	// mayBe reports whether a text with no sure sign, in a file with one of the extensions,
	// is a broken file of this format. The reader can then say what is wrong with it.
	mayBe func(text string) bool
	read  func(*draft.Draft)
	write func(*draft.Sheet, *automaton.Automaton)
	holds kinds
}

// entries is the table of formats. They are recognised in this order, and menus keep it within each kind.
var entries = []entry{
	{
		name: Nerode, title: "Nerode", extensions: "json", mediaType: "application/json",
		is: native.Is, read: native.Read, write: native.Write, holds: allKinds,
	},
	{
		name: Automatarium, title: "Automatarium", extensions: "json ao",
		is: editors.IsAutomatarium, read: editors.ReadAutomatarium,
	},
	{
		name: FSMDesigner, title: "FSM Designer", extensions: "json",
		is: editors.IsDesigner, read: editors.ReadDesigner,
	},
	{
		name: JFLAP, title: "JFLAP", extensions: "jff jflap", mediaType: "application/octet-stream",
		is: jflap.Is, read: jflap.Read, write: jflap.Write, holds: allKinds,
	},
	{
		name: DOT, title: "Graphviz DOT", extensions: "dot gv", mediaType: "text/vnd.graphviz",
		is: dot.Is, mayBe: dot.MayBe, read: dot.Read, write: dot.Write, holds: allKinds,
	},
	{
		name: KISS2, title: "KISS2", extensions: "kiss2 kiss", mediaType: "text/plain",
		is: kiss2.Is, read: kiss2.Read, write: kiss2.Write, holds: onlyMachines,
	},
	{
		name: ATT, title: "AT&T", extensions: "att", mediaType: "application/octet-stream",
		is: att.Is, mayBe: att.MayBe, read: att.Read, write: att.Write,
	},
	{
		name: Mata, title: "Mata", extensions: "mata vtf",
		is: mata.Is, read: mata.Read,
	},
	{
		name: SVG, title: "SVG", kind: KindPicture, extensions: "svg", mediaType: "image/svg+xml",
		write: svg.Write, holds: allKinds,
	},
	{
		name: TikZ, title: "TikZ", kind: KindPicture, extensions: "tex", mediaType: "application/x-tex",
		is: tikz.Is, read: readTikZ, write: tikz.Write, holds: allKinds,
	},
	{
		name: Mermaid, title: "Mermaid", kind: KindPicture, extensions: "mmd mermaid md", mediaType: "text/plain",
		is: chart.IsMermaid, read: readDiagram, write: chart.Write,
	},
	{
		name: PlantUML, title: "PlantUML", kind: KindPicture, extensions: "puml plantuml",
		is: chart.IsPlantUML, read: readDiagram,
	},
	{
		name: FiveTuple, title: "JSON, YAML or Python", extensions: "json py yaml yml",
		is: tuple.Is, read: tuple.Read,
	},
	{
		name: Table, title: "CSV", kind: KindTable, extensions: "csv tsv txt", mediaType: "text/csv",
		read: readTyped, write: typed.WriteCSV, holds: allKinds,
	},
	{
		name: Markdown, title: "Markdown", kind: KindTable, extensions: "md", mediaType: "text/markdown",
		read: readTyped, write: typed.WriteMarkdown, holds: allKinds,
	},
	{
		name: LaTeX, title: "LaTeX", kind: KindTable, extensions: "tex", mediaType: "application/x-tex",
		read: readTyped, write: typed.WriteLaTeX, holds: allKinds,
	},
}

// Formats describes every format.
func Formats() []Info {
	infos := make([]Info, len(entries))
	for i, e := range entries {
		infos[i] = Info{
			Name: e.name, Title: e.title, Kind: e.kind, MediaType: e.mediaType,
			Extensions: strings.Fields(e.extensions),
			Readable:   e.is != nil || e.name == Table, Writable: e.write != nil,
		}
	}
	return infos
}

// entryOf returns the entry of a format, or an empty one if there is no such format.
func entryOf(f Format) entry {
	if i := slices.IndexFunc(entries, func(e entry) bool { return e.name == f }); i >= 0 {
		return entries[i]
	}
	return entry{}
}
