package bulk

import "syscall"

func askForHugePages(memory []byte) {
	const adviseHugePages = 14
	_ = syscall.Madvise(memory, adviseHugePages) // only advice
}
