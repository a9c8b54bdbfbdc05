package table

import (
	"bytes"
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// xls reads a workbook of Excel 97 to 2003.
type xls struct {
	shared   []string
	displays []display
	from1904 bool
	raised   map[int]bool // the fonts that are superscript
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
	x.raised = map[int]bool{}
	for seen, font := 0, 0; r.next() && r.id != recordEnd && !r.short; {
		switch r.id {
		case recordBegin:
			if r.word() != 0x0600 {
				return nil, saveAs("Excel 95")
			}
		case recordPassword:
			return nil, protected()
		case recordDateMode:
			x.from1904 = r.word() == 1
		case recordFont:
			x.raised[font] = len(r.body) > 8 && r.body[8] == 1
			if font++; font == 4 { // no font has that number
				font++
			}
		case recordFormat:
			id := r.word()
			codes[id] = r.text(r.word())
		case recordStyle:
			id := int(r.take(4) >> 16)
			x.displays = append(x.displays, displayOf(id, codes[id]))
		case recordShared:
			for count := r.take(8) >> 32; count > 0 && !r.short; count-- {
				x.shared = append(x.shared, r.richText(r.word(), x.raised))
			}
		case recordSheet:
			offset, hidden, kind := r.take(4), r.take(1)&3 != 0, r.take(1)
			name := r.text(int(r.take(1)))
			if seen++; seen > MostSheets {
				return nil, tooManySheets()
			} else if hidden {
				book.skipHidden(name)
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

// placed is one cell of a sheet. A Number has no text yet.
type placed struct {
	cell
	row, column int
	number      float64
	as          display
	isFormula   bool
	// isPlaceholder marks a formula whose result is what programs store that compute none.
	isPlaceholder bool
}

func (x *xls) readSheet(stream []byte, budget *int) *builder {
	var cells []placed
	var merges []merge
	var hidden remarks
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
		case recordRow:
			if len(r.body) > 12 && r.body[12]&0x20 != 0 {
				hidden.hideRow(r.word())
			}
		case recordColumns:
			if len(r.body) > 8 && (r.body[8]&1 != 0 || little.Uint16(r.body[4:]) == 0) {
				hidden.hideColumns(r.word(), r.word())
			}
		case recordResult:
			if depth == 1 && len(cells) > 0 {
				cells[len(cells)-1].text = r.text(r.word())
			}
		case recordFormula, recordSharedText, recordNumber, recordLabel, recordRichLabel, recordBoolean, recordRK, recordRKs:
			id, row, column := r.id, r.word(), r.word()
			for more := depth == 1; more; more, column = id == recordRKs && len(r.body) >= 6, column+1 {
				c := x.value(id, &r)
				c.row, c.column = row, column
				cells = append(cells, c)
			}
		}
		if depth <= 0 {
			break
		}
	}
	sheet := newBuilder(budget, merges)
	if sheet.remarks = hidden; r.short {
		sheet.err = damaged()
	}
	x.fill(sheet, cells)
	return sheet
}

func (x *xls) fill(sheet *builder, cells []placed) {
	slices.SortStableFunc(cells, func(a, b placed) int { return cmp.Compare(a.row, b.row) })
	wasComputed := slices.ContainsFunc(cells, func(c placed) bool { return c.isFormula && !c.isPlaceholder })
	for _, c := range cells {
		switch {
		case c.isPlaceholder && !wasComputed:
			sheet.set(c.row, c.column, uncomputed)
		case c.kind == Number:
			sheet.setNumber(c.row, c.column, c.number, c.as, x.from1904)
		default:
			sheet.set(c.row, c.column, c.cell)
		}
	}
}

func (x *xls) value(id int, r *records) placed {
	c := placed{cell: cell{kind: Text}, as: displayAt(x.displays, r.word())}
	switch id {
	case recordSharedText:
		if index := r.take(4); index < uint64(len(x.shared)) {
			c.text = x.shared[index]
		} else {
			r.short = true
		}
	case recordLabel:
		c.text = r.text(r.word())
	case recordRichLabel:
		units := r.units(r.word(), r.take(1))
		c.text = r.runs(units, r.word(), x.raised)
	case recordBoolean:
		c.text = flagText(r.take(1), r.take(1) != 0)
	case recordRK, recordRKs:
		c.kind, c.number = Number, fromRK(uint32(r.take(4)))
	case recordNumber:
		c.kind, c.number = Number, math.Float64frombits(r.take(8))
	case recordFormula:
		c.readResult(r)
	}
	return c
}

// readResult reads what a formula last gave. Text follows in a record of its own.
func (c *placed) readResult(r *records) {
	const boolean, failure, blank = 1, 2, 3
	const computeOnLoad = 2
	const blankText = "\x17\x00" // "" among the formula's tokens
	bits, flags := r.take(8), r.word()
	c.isFormula = true
	switch kind := bits & 0xff; {
	case bits>>48 != 0xffff:
		c.kind, c.number = Number, math.Float64frombits(bits)
		c.isPlaceholder = bits == 0 && flags&computeOnLoad != 0
	case kind == boolean || kind == failure:
		c.text = flagText(bits>>16&0xff, kind == failure)
	case kind == blank:
		tokens := r.body[min(6, len(r.body)):]
		c.isPlaceholder = !bytes.Contains(tokens, []byte(blankText+"\x00")) && !bytes.Contains(tokens, []byte(blankText+"\x01"))
	}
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
