package review

import (
	"cmp"
	"slices"
)

// ranked is a case with its size, so that a note can name the largest first.
type ranked[T any] struct {
	value T
	size  float64
}

func appendRanked[T any](list []ranked[T], value T, size float64) []ranked[T] {
	if size > 0 {
		return append(list, ranked[T]{value, size})
	}
	return list
}

func addRanked[T comparable](list []ranked[T], value T, size float64) []ranked[T] {
	for i := range list {
		if list[i].value == value {
			list[i].size += size
			return list
		}
	}
	return append(list, ranked[T]{value, size})
}

func sortRanked[T any](list []ranked[T]) {
	slices.SortStableFunc(list, func(a, b ranked[T]) int { return cmp.Compare(b.size, a.size) })
}
