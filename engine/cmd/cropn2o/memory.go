package main

import (
	"math"
	"os"
	"runtime"
	"runtime/debug"
)

// collectLate puts off the first garbage collection: nearly all that a large file allocates stays in use, so an early one finds nothing.
func collectLate() {
	const firstAtBytes, laterPct = 200 << 20, 250
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	debug.SetGCPercent(-1)
	debug.SetMemoryLimit(firstAtBytes)
	runtime.AddCleanup(new([64]byte), func(struct{}) {
		debug.SetGCPercent(laterPct)
		debug.SetMemoryLimit(math.MaxInt64)
	}, struct{}{})
}
