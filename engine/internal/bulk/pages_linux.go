package bulk

import (
	"syscall"
	"unsafe"
)

// askForHugePages widens the range to whole huge pages, which does its neighbours no harm.
func askForHugePages(memory []byte) {
	const adviseHugePages, pageBytes = 14, 2 << 20
	start := uintptr(unsafe.Pointer(unsafe.SliceData(memory)))
	from, to := start&^(pageBytes-1), (start+uintptr(len(memory)))|(pageBytes-1)+1
	_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, from, to-from, adviseHugePages) // only advice
}
