package bulk

import (
	"runtime"
	"sync"
)

// HasProcessors reports whether work can be done side by side.
func HasProcessors() bool { return runtime.GOMAXPROCS(0) > 1 }

// Ahead starts the work on another processor, and returns a function that waits for its result.
// Where there is only one, as in WebAssembly, it does the work at once.
func Ahead[T any](work func() T) (wait func() T) {
	result := sync.OnceValue(work) // which also hands a panic on to whoever waits
	if !HasProcessors() {
		result()
		return result
	}
	go func() {
		defer func() { _ = recover() }()
		result()
	}()
	return result
}
