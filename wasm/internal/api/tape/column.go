package tape

// The pieces of a column double in length between these bounds.
const shortestPiece, longestPiece = 1 << 6, 1 << 18

// A column grows piece by piece. One slice would leave a copy behind each time that it grew,
// and would seldom fit into the gaps that the work before it has left in memory.
type column[E uint32 | byte] struct {
	full   [][]E
	before int // the length of those
	last   []E
}

func (c *column[E]) len() int { return c.before + len(c.last) }

// reserve lets so many more elements be appended to the last piece.
func (c *column[E]) reserve(more int) {
	if len(c.last)+more > cap(c.last) {
		c.addPiece(more)
	}
}

func (c *column[E]) addPiece(least int) {
	c.full, c.before = append(c.full, c.last), c.len()
	c.last = make([]E, 0, max(least, shortestPiece, min(c.before, longestPiece)))
}

// set is quickest near the end.
func (c *column[E]) set(i int, value E) {
	piece, begin := c.last, c.before
	for p := len(c.full) - 1; i < begin; p-- {
		piece = c.full[p]
		begin -= len(piece)
	}
	piece[i-begin] = value
}

func (c *column[E]) bytes() (pieces [][]byte) {
	for _, piece := range append(c.full, c.last) {
		pieces = append(pieces, memoryOf(piece))
	}
	return pieces
}
