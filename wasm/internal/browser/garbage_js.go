package browser

import (
	"runtime"
	"runtime/debug"
	"time"
)

const (
	// largeTask is the bytes, in and out, from which a task's garbage is worth managing.
	largeTask = 1 << 20

	// These are percentages for Go's own collector. The second keeps it away while a large task's heap is still
	// small: nearly all that is made then lives to the end, and a first run must also be compiled.
	usualGC, sparingGC = 100, 1600

	// lookEvery is how many reports of progress pass between looks at the heap, which are slow.
	lookEvery = 64

	// A heap below these sizes is not worth collecting between tasks, and between stages.
	smallBetweenTasks, smallBetweenStages = 16 << 20, 64 << 20

	// idleDelay lets the caller have a result before its garbage is collected.
	idleDelay = 10 * time.Millisecond

	// memoryLimit makes Go's collector work harder before WebAssembly's 4 GiB run out.
	memoryLimit = 3 << 30
)

// A collector chooses when the garbage of large tasks is collected. WebAssembly's memory never shrinks, so
// each task and each stage should find free what the last one left behind.
type collector struct {
	stage   string
	reports int
	live    uint64      // bytes, after the last collection between stages
	owed    *time.Timer // set while the last large task's garbage is still there
}

// begin prepares for a task.
func (c *collector) begin(large bool) {
	if c.owed != nil && heapSize() > smallBetweenTasks {
		c.settle()
	}
	if c.stage, c.live = "", 0; large {
		debug.SetGCPercent(sparingGC)
	}
}

// enter is told the stage of each report of progress. It collects as one ends, if the heap has grown by an eighth.
func (c *collector) enter(stage string) {
	if c.reports++; c.reports%lookEvery == 0 && heapSize() > smallBetweenStages {
		debug.SetGCPercent(usualGC)
	}
	last := c.stage
	if c.stage = stage; last != "" && last != stage && heapSize() > max(smallBetweenStages, c.live+c.live/8) {
		runtime.GC()
		c.live = heapSize()
	}
}

// owe puts off a collection until the program is idle or the next task begins, so that no result waits for it.
func (c *collector) owe() {
	if c.owed == nil {
		c.owed = time.AfterFunc(idleDelay, c.settle)
	}
}

func (c *collector) settle() {
	if c.owed != nil { // A task may have come between the timer and this call.
		c.owed.Stop()
		c.owed = nil
		debug.SetGCPercent(usualGC)
		runtime.GC()
	}
}

func heapSize() uint64 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc
}
