package bulk

import "runtime"

// Yield belongs in a long loop that allocates. WebAssembly never interrupts a goroutine, so without it
// a collection that has begun cannot end, and the heap grows by all of the loop's garbage.
func Yield(step int) {
	if runtime.GOARCH == "wasm" && step%1024 == 1023 {
		runtime.Gosched()
	}
}
