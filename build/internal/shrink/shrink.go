// Package shrink makes a WebAssembly program of Go's pack smaller, without changing what it computes.
package shrink

import (
	"bytes"
	"encoding/binary"
	"errors"
)

// From the WebAssembly specification, "Binary Format".
const (
	preamble    = "\x00asm\x01\x00\x00\x00"
	codeSection = 10
	dataSection = 11
	i32Const    = 0x41
	end         = 0x0b
)

var errUnknownLayout = errors.New("shrink: this is not a WebAssembly program as Go's linker writes it")

// Program returns the program with its data in one segment, without line numbers, and with relative operands,
// which the page makes absolute again. A panic still names its functions.
// The linker cuts the data into 100,000 segments to leave out zeros, but their addresses pack worse than the zeros do.
func Program(program []byte) ([]byte, error) {
	if !bytes.HasPrefix(program, []byte(preamble)) {
		return nil, errUnknownLayout
	}
	shrunk, sections := []byte(preamble), &reader{rest: program[len(preamble):]}
	for len(sections.rest) > 0 {
		id := sections.number()
		content := sections.vector()
		switch id {
		case codeSection:
			content = bytes.Clone(content)
			if err := makeRelative(content); err != nil {
				return nil, err
			}
		case dataSection:
			memory, err := initialMemory(content)
			if err != nil {
				return nil, err
			}
			dropLineNumbers(memory)
			content = appendVector([]byte{1, 0, i32Const, 0, end}, memory) // one segment, at address 0
		}
		shrunk = appendVector(append(shrunk, byte(id)), content)
	}
	return shrunk, sections.err
}

// initialMemory returns what the segments of a data section put into memory.
func initialMemory(section []byte) ([]byte, error) {
	var memory []byte
	segments := &reader{rest: section}
	for count := segments.number(); count > 0 && segments.err == nil; count-- {
		segments.expect(0, i32Const)
		address := segments.number() // signed, but never negative
		segments.expect(end)
		content := segments.vector()
		memory = append(memory, make([]byte, max(0, address+len(content)-len(memory)))...)
		copy(memory[address:], content)
	}
	return memory, segments.err
}

func appendVector(to, content []byte) []byte {
	return append(binary.AppendUvarint(to, uint64(len(content))), content...)
}
