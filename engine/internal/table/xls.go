package table

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"unicode/utf16"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// The records of BIFF8 (MS-XLS) that hold values.
const (
	recordFormula    = 0x0006
	recordEnd        = 0x000a
	recordDateMode   = 0x0022
	recordPassword   = 0x002f
	recordContinue   = 0x003c
	recordSheet      = 0x0085
	recordRKs        = 0x00bd
	recordStyle      = 0x00e0
	recordMerges     = 0x00e5
	recordShared     = 0x00fc
	recordSharedText = 0x00fd
	recordNumber     = 0x0203
	recordLabel      = 0x0204
	recordBoolean    = 0x0205
	recordResult     = 0x0207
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

// text reads a string of the given length. Where it is continued, it states its width again.
func (r *records) text(length int) string {
	flags, extra := r.take(1), 0
	if flags&8 != 0 {
		extra += 4 * r.word()
	}
	if flags&4 != 0 {
		extra += int(r.take(4) & 0xffffff)
	}
	var units []uint16
	for len(units) < length && !r.short {
		if r.more() {
			flags = r.take(1)
		}
		units = append(units, uint16(r.take(1+int(flags&1))))
	}
	r.take(extra)
	return string(utf16.Decode(units))
}

// xls reads a workbook of Excel 97 to 2003.
type xls struct {
	shared   []string
	displays []display
	from1904 bool
}

func openCompound(data []byte) (*Book, error) {
	streams, ok := compoundStreams(data, "Workbook", "Book", "EncryptionInfo")
	switch {
	case !ok:
		return nil, damaged()
	case streams["EncryptionInfo"] != nil:
		return nil, protected()
	case streams["Workbook"] != nil:
		return new(xls).read(streams["Workbook"])
	case streams["Book"] != nil:
		return nil, saveAs("Excel 95")
	}
	return nil, notTable(msg.T("an Office document that is not a workbook", "非工作簿的 Office 文档"))
}

func protected() error {
	return fail(0, "The workbook is protected or encrypted. Open it in a spreadsheet program and save it as xlsx or CSV without a password.",
		"工作簿受保护或已加密。请用电子表格软件打开，并另存为不带密码的 xlsx 或 CSV。")
}

func (x *xls) read(stream []byte) (*Book, error) {
	type entry struct {
		name   string
		offset uint64
	}
	var sheets []entry
	book, codes, r := &Book{}, map[int]string{}, records{stream: stream}
	for seen := 0; r.next() && r.id != recordEnd && !r.short; {
		switch r.id {
		case recordBegin:
			if r.word() != 0x0600 {
				return nil, saveAs("Excel 95")
			}
		case recordPassword:
			return nil, protected()
		case recordDateMode:
			x.from1904 = r.word() == 1
		case recordFormat:
			id := r.word()
			codes[id] = r.text(r.word())
		case recordStyle:
			id := int(r.take(4) >> 16)
			x.displays = append(x.displays, displayOf(id, codes[id]))
		case recordShared:
			for count := r.take(8) >> 32; count > 0 && !r.short; count-- {
				x.shared = append(x.shared, r.text(r.word()))
			}
		case recordSheet:
			offset, hidden, kind := r.take(4), r.take(1)&3 != 0, r.take(1)
			name := r.text(int(r.take(1)))
			if seen++; seen > MostSheets {
				return nil, tooManySheets()
			} else if hidden {
				book.Notes.Assume(hiddenSheet(name))
			} else if kind == 0 {
				sheets = append(sheets, entry{name, offset})
			}
		}
	}
	if r.short {
		return nil, damaged()
	}
	budget := MostUnpackedBytes
	for _, sheet := range sheets {
		if err := x.readSheet(stream[min(sheet.offset, uint64(len(stream))):], &budget).addTo(book, sheet.name); err != nil {
			return nil, err
		}
	}
	return book, nil
}

func (x *xls) readSheet(stream []byte, budget *int) *builder {
	type cell struct {
		row, column int
		value       string
	}
	var cells []cell
	var merges []merge
	r := records{stream: stream}
	// A chart within the sheet has a beginning and an end of its own.
	for depth := 0; !r.short && r.next(); {
		switch r.id {
		case recordBegin:
			depth++
		case recordEnd:
			depth--
		case recordMerges:
			for count := r.word(); count > 0 && !r.short; count-- {
				if m := (merge{r.word(), r.word(), int(r.take(4) & 0xffff)}); m.bottom > m.top {
					merges = append(merges, m)
				}
			}
		case recordResult:
			if depth == 1 && len(cells) > 0 {
				cells[len(cells)-1].value = r.text(r.word())
			}
		case recordFormula, recordSharedText, recordNumber, recordLabel, recordBoolean, recordRK, recordRKs:
			id, row, column := r.id, r.word(), r.word()
			for more := depth == 1; more; more, column = id == recordRKs && len(r.body) >= 6, column+1 {
				cells = append(cells, cell{row, column, x.value(id, &r)})
			}
		}
		if depth <= 0 {
			break
		}
	}
	slices.SortStableFunc(cells, func(a, b cell) int { return cmp.Compare(a.row, b.row) })
	sheet := newBuilder(budget, merges)
	if r.short {
		sheet.err = damaged()
	}
	for _, c := range cells {
		sheet.set(c.row, c.column, c.value)
	}
	return sheet
}

func (x *xls) value(id int, r *records) string {
	as := asNumber
	if style := r.word(); style < len(x.displays) {
		as = x.displays[style]
	}
	switch id {
	case recordSharedText:
		if index := r.take(4); index < uint64(len(x.shared)) {
			return x.shared[index]
		}
		r.short = true
		return ""
	case recordLabel:
		return r.text(r.word())
	case recordBoolean:
		return flagText(r.take(1), r.take(1) != 0)
	case recordRK, recordRKs:
		return show(fromRK(uint32(r.take(4))), as, x.from1904)
	}
	bits := r.take(8)
	if id == recordNumber || bits>>48 != 0xffff {
		return show(math.Float64frombits(bits), as, x.from1904)
	}
	// The result of a formula that is not a number. Text follows in a record of its own.
	if kind := bits & 0xff; kind == 1 || kind == 2 {
		return flagText(bits>>16&0xff, kind == 2)
	}
	return ""
}

func flagText(value uint64, isError bool) string {
	switch {
	case !isError:
		return strconv.FormatBool(value != 0)
	case value == 0x2a:
		return "#N/A"
	}
	return "#ERROR"
}

// fromRK unpacks a 30-bit integer or the top of a float, either of which may be in hundredths.
func fromRK(rk uint32) float64 {
	value := math.Float64frombits(uint64(rk&^3) << 32)
	if rk&2 != 0 {
		value = float64(int32(rk) >> 2)
	}
	if rk&1 != 0 {
		return value / 100
	}
	return value
}
