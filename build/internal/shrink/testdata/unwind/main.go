// Unwind does all that needs the runtime's function table: it grows and scans a stack, recovers, and panics.
package main

import (
	"fmt"
	"runtime"
)

func sum(n int) int {
	boxed := &[]int{n}
	if n == 0 {
		runtime.GC()
		return 0
	}
	return sum(n-1) + (*boxed)[0]
}

func failing(list []int) int { return list[3] }

func main() {
	fmt.Println(sum(1000))
	func() {
		defer func() { fmt.Println(recover()) }()
		failing(nil)
	}()
	failing(nil)
}
