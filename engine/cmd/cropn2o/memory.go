package main

import (
	"math"
	"os"
	"runtime"
	"runtime/debug"
)

// collectLate puts off the first garbage collections: nearly all that a large file allocates stays in use, so an early one finds nothing.
func collectLate() {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	debug.SetGCPercent(-1)
	collectAt(200<<20, 450<<20)
}

// collectAt collects once at each size. After the last, memory counts for more than time.
func collectAt(bytes ...int64) {
	const laterPct = 40
	if len(bytes) == 0 {
		debug.SetGCPercent(laterPct)
		debug.SetMemoryLimit(math.MaxInt64)
		return
	}
	debug.SetMemoryLimit(bytes[0])
	runtime.AddCleanup(new([64]byte), func(rest []int64) { collectAt(rest...) }, bytes[1:])
}
