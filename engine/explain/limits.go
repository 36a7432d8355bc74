package explain

// Past these limits a table is no longer read, and a [Working] is a summary.
const (
	// MaxShownStates bounds the DFA that a method is shown on. Its pair table
	// has 780 cells, and just fits across a printed page.
	MaxShownStates = 40

	// MaxShownMoves bounds states × symbols of that DFA. Hopcroft's method takes
	// a step for each, and the successor table has a cell for each.
	MaxShownMoves = 400

	// MaxShownDrawing bounds the automaton before it is prepared. Thompson's
	// construction gives about this many for an expression of one line.
	MaxShownDrawing = 120

	// maxDrawingMoves bounds its moves and symbols together. That lets each
	// state of the largest DFA have a move on all of ASCII, most of which act alike.
	maxDrawingMoves = 1 << 13
)

// Past these limits [NewReport] refuses, since its answer is quadratic.
const (
	// MaxReportStates allows half a million pairs, about 100 MB as JavaScript objects.
	MaxReportStates = 1 << 10

	// MaxReportMoves bounds states × symbols: each round tries each symbol on each pair.
	MaxReportMoves = 1 << 18

	// MaxReportVisits bounds the looks at a cell over all rounds, and with them the
	// length of all the words. Both grow with the cube of a chain's length: 360 states fit.
	MaxReportVisits = 1 << 23
)

// maxCertifiedMoves bounds states × symbols of a certificate, which is made within a frame.
const maxCertifiedMoves = 1 << 12

// maxMembers bounds the members of all the subsets that are held at once: 256 MiB of them.
const maxMembers = 1 << 25
