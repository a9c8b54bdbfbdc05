package bulk

import "unsafe"

// Slab hands out small slices that are cut from larger ones, which is faster than allocating a million of them one by one.
// Its zero value is ready for use.
type Slab[T any] struct {
	free  []T
	total int
}

// Cut returns count zero values.
func (s *Slab[T]) Cut(count int) []T {
	if len(s.free) < count {
		// Each is half as long as all before it, up to a limit, so that little is left unused.
		const mostBytes = 8 << 20
		var element T
		length := max(count, min(s.total/2, mostBytes/int(unsafe.Sizeof(element))+1))
		s.free, s.total = Grow[T](nil, length)[:length], s.total+length
	}
	part := s.free[:count:count]
	s.free = s.free[count:]
	return part
}
