package shrink

import (
	"bytes"
	"encoding/binary"
)

// tableHeader starts the function table of Go 1.20 and later, with 8-byte pointers. Go changes it whenever the table's layout changes.
const tableHeader = "\xf1\xff\xff\xff\x00\x00\x01\x08"

// Offsets of fields in the runtime's pcHeader.
const (
	functionCountAt = 8
	fileIndexAt     = 40
	valueTablesAt   = 56
	functionsAt     = 64
)

// Offsets of fields in the runtime's _func.
const (
	stackDepthsAt = 16
	filesAt       = 20
	linesAt       = 24
	pcdataCountAt = 28
	fileIndexOfAt = 32
	startLineAt   = 36
	pcdataAt      = 44
)

// Two of a function's pcdata tables: WebAssembly has no preemption by signal, and only a trace shows arguments.
const unsafePoints, liveArguments = 0, 3

// dropLineNumbers removes those two, and the tables that give a file and a line for each address.
// The runtime reads offset 0 as "no table".
// It leaves a layout that it does not know as it is.
func dropLineNumbers(memory []byte) {
	if bytes.Count(memory, []byte(tableHeader)) != 1 {
		return
	}
	table, order := memory[bytes.Index(memory, []byte(tableHeader)):], binary.LittleEndian
	field := func(at int) int { return int(order.Uint64(table[at:])) }
	values, functions := table[field(valueTablesAt):field(functionsAt)], table[field(functionsAt):]

	kept, moved := []byte{0}, map[uint32]uint32{0: 0}
	keep := func(reference []byte) {
		from := order.Uint32(reference)
		if _, isKept := moved[from]; !isKept {
			moved[from], kept = uint32(len(kept)), append(kept, valueTable(values[from:])...)
		}
		order.PutUint32(reference, moved[from])
	}
	for i := range field(functionCountAt) {
		function := functions[order.Uint32(functions[8*i+4:]):]
		for _, at := range []int{filesAt, linesAt, fileIndexOfAt, startLineAt} {
			order.PutUint32(function[at:], 0)
		}
		keep(function[stackDepthsAt:])
		for pcdata := range order.Uint32(function[pcdataCountAt:]) {
			reference := function[pcdataAt+4*pcdata:]
			if pcdata == unsafePoints || pcdata == liveArguments {
				order.PutUint32(reference, 0)
			}
			keep(reference)
		}
	}
	clear(table[field(fileIndexAt):field(functionsAt)]) // the files' index, their names, and the value tables
	copy(values, kept)
}

// valueTable returns the table at the start of values: pairs of varints, until a pair other than the first starts with 0.
func valueTable(values []byte) []byte {
	size := 0
	for size == 0 || values[size] != 0 {
		for range 2 {
			_, length := binary.Uvarint(values[size:])
			size += length
		}
	}
	return values[:size+1]
}
