// Package bulk allocates slices of many megabytes. Filling one costs a page fault for every 4 KB,
// which is a third of the time for a million rows unless the system is asked for huge pages.
package bulk

import (
	"slices"
	"unsafe"
)

const worthwhileBytes = 1 << 20

// Grow is slices.Grow.
func Grow[T any](s []T, more int) []T {
	var element T
	size := (len(s) + more) * int(unsafe.Sizeof(element))
	if cap(s)-len(s) >= more || size < worthwhileBytes {
		return slices.Grow(s, more)
	}
	// Unlike append, make leaves fresh pages untouched. Doubling keeps repeated growth linear.
	grown := make([]T, 0, len(s)+max(more, len(s)))
	askForHugePages(unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(grown))), size))
	return append(grown, s...)
}

// Double makes room for one more element. Append grows a large slice by a quarter, and so copies it four times as often.
func Double[T any](s []T) []T {
	if len(s) < cap(s) {
		return s
	}
	return Grow(s, max(len(s), 4))
}
