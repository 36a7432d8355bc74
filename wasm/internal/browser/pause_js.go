package browser

import (
	"runtime"
	"runtime/debug"
	"sync"
	"time"
)

// A run of the garbage collector takes most of a frame, and longer the more garbage there is.
// So garbage is collected in the pauses between frames, before there is much of it.
const (
	// ballastSize is the garbage of a second or two of frames that have no pause.
	ballastSize = 32 << 20
	pauseLength = 50 * time.Millisecond
	// worthCollecting is about the garbage of five edits of a large drawing.
	worthCollecting = 4 << 20
	// quickToCollect is the largest heap that is collected in one go. The runtime spreads a larger one out.
	quickToCollect = ballastSize + 12<<20
)

// A sweeper collects garbage when no frame is wanted.
type sweeper struct {
	// ballast is never touched. It makes the heap look large, or Go's own collector would run every few frames.
	ballast   []byte
	pause     *time.Timer
	collected uint64 // how much had ever been allocated at the last collection
}

var pageSweeper = sync.OnceValue(func() *sweeper {
	debug.SetGCPercent(sparingGC) // or the ballast itself would set off a run before the first frame
	s := &sweeper{ballast: make([]byte, ballastSize)}
	s.pause = time.AfterFunc(pauseLength, s.sweep)
	s.busy()
	return s
})

func (s *sweeper) busy() { s.pause.Stop() }
func (s *sweeper) idle() { s.pause.Reset(pauseLength) }

func (s *sweeper) sweep() {
	var m runtime.MemStats
	runtime.ReadMemStats(&m)
	live := m.NextGC / 2 // The next run is due at twice that.
	if s.collected == 0 || live < quickToCollect && m.TotalAlloc-s.collected > worthCollecting {
		runtime.GC()
		debug.SetGCPercent(usualGC)
		s.collected = m.TotalAlloc
	}
}
