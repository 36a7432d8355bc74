package browser

import (
	"runtime"
	"runtime/debug"
	"sync"
	"time"
)

// A run of the garbage collector takes most of a frame. So it is made rare, and done when the user pauses.
const (
	// ballastSize is the garbage of about ten edits of a large drawing.
	ballastSize = 24 << 20
	// firstRun is soon after the first frame. That run is slow, since its code is cold.
	firstRun    = 600 * time.Millisecond
	pauseLength = 500 * time.Millisecond
	// worthCollecting is about the garbage of four edits.
	worthCollecting = 10 << 20
	// quickToCollect is the largest heap that is collected in one go. The runtime spreads a larger one out.
	quickToCollect = ballastSize + 12<<20
)

var (
	// ballast is never touched. It makes the heap look large, or the collector would run every few frames.
	ballast []byte //nolint:unused // It only has to exist.
	// pause is put off by every frame.
	pause *time.Timer
)

var keepFramesClear = sync.OnceFunc(func() {
	debug.SetGCPercent(-1) // or the ballast itself would set off a run before the first frame
	ballast = make([]byte, ballastSize)
	time.AfterFunc(firstRun, func() {
		runtime.GC()
		debug.SetGCPercent(usualGC)
	})

	var collected uint64 // how much had ever been allocated then
	pause = time.AfterFunc(pauseLength, func() {
		var m runtime.MemStats
		runtime.ReadMemStats(&m)
		live := m.NextGC / 2 // The next run is due at twice that.
		if live < quickToCollect && m.TotalAlloc-collected > worthCollecting {
			runtime.GC()
			collected = m.TotalAlloc
		}
	})
})
