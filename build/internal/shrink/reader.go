package shrink

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// reader reads nothing more after its first error.
type reader struct {
	rest []byte
	err  error
}

func (r *reader) fail() { r.rest, r.err = nil, errUnknownLayout }

func (r *reader) number() int {
	value, size := binary.Uvarint(r.rest)
	if size <= 0 {
		r.fail()
		return 0
	}
	r.rest = r.rest[size:]
	return int(value)
}

// numberBytes returns the length of the next number, or 0 if it is cut short.
func (r *reader) numberBytes() int {
	return 1 + slices.IndexFunc(r.rest, func(b byte) bool { return b < 0x80 })
}

func (r *reader) skipNumbers(count int) {
	for range count {
		r.take(r.numberBytes())
	}
}

func (r *reader) take(size int) (content []byte) {
	if size > len(r.rest) {
		r.fail()
		return nil
	}
	content, r.rest = r.rest[:size], r.rest[size:]
	return content
}

func (r *reader) vector() []byte { return r.take(r.number()) }

func (r *reader) expect(prefix ...byte) {
	var isThere bool
	if r.rest, isThere = bytes.CutPrefix(r.rest, prefix); !isThere {
		r.fail()
	}
}
