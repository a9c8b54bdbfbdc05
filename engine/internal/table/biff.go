package table

import (
	"strings"
	"unicode/utf16"
)

// The records of BIFF8 (MS-XLS) that hold values.
const (
	recordFormula    = 0x0006
	recordEnd        = 0x000a
	recordDateMode   = 0x0022
	recordPassword   = 0x002f
	recordFont       = 0x0031
	recordContinue   = 0x003c
	recordColumns    = 0x007d
	recordSheet      = 0x0085
	recordRKs        = 0x00bd
	recordRichLabel  = 0x00d6
	recordStyle      = 0x00e0
	recordMerges     = 0x00e5
	recordShared     = 0x00fc
	recordSharedText = 0x00fd
	recordNumber     = 0x0203
	recordLabel      = 0x0204
	recordBoolean    = 0x0205
	recordResult     = 0x0207
	recordRow        = 0x0208
	recordRK         = 0x027e
	recordFormat     = 0x041e
	recordBegin      = 0x0809
)

// records reads one record at a time. Reading past a record's end sets short instead of failing.
type records struct {
	stream []byte
	id     int
	body   []byte
	short  bool
}

func (r *records) next() bool {
	if len(r.stream) < 4 || len(r.stream) < 4+int(little.Uint16(r.stream[2:])) {
		r.short = true
		return false
	}
	end := 4 + int(little.Uint16(r.stream[2:]))
	r.id, r.body, r.stream = int(little.Uint16(r.stream)), r.stream[4:end], r.stream[end:]
	return true
}

// more moves on to the record that continues a spent one.
func (r *records) more() bool {
	return len(r.body) == 0 && len(r.stream) >= 4 && little.Uint16(r.stream) == recordContinue && r.next()
}

func (r *records) take(bytes int) (value uint64) {
	for i := range bytes {
		if r.more(); len(r.body) == 0 {
			r.short = true
			return 0
		}
		value, r.body = value|uint64(r.body[0])<<(8*min(i, 8)), r.body[1:]
	}
	return value
}

func (r *records) word() int { return int(r.take(2)) }

// text reads a string of the given length.
func (r *records) text(length int) string { return r.richText(length, nil) }

// richText also marks the runs whose font is among the raised ones.
func (r *records) richText(length int, raised map[int]bool) string {
	flags, runs, extra := r.take(1), 0, 0
	if flags&8 != 0 {
		runs = r.word()
	}
	if flags&4 != 0 {
		extra = int(r.take(4) & 0xffffff)
	}
	text := r.runs(r.units(length, flags), runs, raised)
	r.take(extra)
	return text
}

// units reads characters. Where a string is continued, it states their width again.
func (r *records) units(length int, flags uint64) (units []uint16) {
	for len(units) < length && !r.short {
		if r.more() {
			flags = r.take(1)
		}
		units = append(units, uint16(r.take(1+int(flags&1))))
	}
	return units
}

// runs reads where each font starts in a string.
func (r *records) runs(units []uint16, count int, raised map[int]bool) string {
	var text strings.Builder
	done, closing := 0, ""
	for ; count > 0 && !r.short; count-- {
		start, font := min(max(r.word(), done), len(units)), r.word()
		text.WriteString(string(utf16.Decode(units[done:start])) + closing)
		if done, closing = start, ""; raised[font] {
			text.WriteString(raise)
			closing = lower
		}
	}
	return text.String() + string(utf16.Decode(units[done:])) + closing
}
