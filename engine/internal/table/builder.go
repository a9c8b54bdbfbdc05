package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// merge is a cell that spans several rows. One that spans columns needs nothing: the others stay blank.
type merge struct{ top, bottom, column int }

// builder writes the cells of a workbook's sheet as delimited text, so that one cursor serves every format.
// Rows and columns count from 0, and rows must be given in order.
type builder struct {
	text   strings.Builder
	budget *int // bytes that the whole workbook may still take
	err    error

	row     int
	cells   []string
	written int // rows

	merges []merge // those not yet reached, by top row
	open   map[int]openMerge
}

type openMerge struct {
	bottom int
	value  string
}

func newBuilder(budget *int, merges []merge) *builder {
	slices.SortFunc(merges, func(a, b merge) int { return cmp.Compare(a.top, b.top) })
	return &builder{budget: budget, merges: merges, open: map[int]openMerge{}}
}

func (b *builder) set(row, column int, value string) {
	switch {
	case b.err != nil || value == "":
		return
	case row < b.row || column < 0:
		b.err = damaged()
	case row >= MostRows:
		b.err = tooManyRows()
	case column >= MostColumns:
		b.err = tooManyColumns(row + 1)
	case len(value) > MostCellBytes:
		b.err = cellTooLong(row + 1)
	default:
		if row > b.row {
			b.flush()
			b.row = row
		}
		b.put(column, strings.Map(withoutControls, value))
	}
}

func withoutControls(r rune) rune {
	if r < ' ' {
		return ' '
	}
	return r
}

func (b *builder) put(column int, value string) {
	for len(b.cells) <= column {
		b.cells = append(b.cells, "")
	}
	b.cells[column] = value
}

func (b *builder) flush() {
	if len(b.cells) == 0 {
		return
	}
	for column, above := range b.open {
		if above.bottom < b.row {
			delete(b.open, column)
		} else {
			b.put(column, string(rune(mergedMark))+above.value)
		}
	}
	for ; len(b.merges) > 0 && b.merges[0].top <= b.row; b.merges = b.merges[1:] {
		if m := b.merges[0]; m.top == b.row && m.column >= 0 && m.column < len(b.cells) && b.cells[m.column] != "" {
			b.open[m.column] = openMerge{m.bottom, strings.TrimLeft(b.cells[m.column], string(rune(mergedMark)))}
		}
	}
	before := b.text.Len()
	for ; b.written < b.row; b.written++ {
		b.text.WriteByte('\n')
	}
	for i, cell := range b.cells {
		if i > 0 {
			b.text.WriteByte(Workbook)
		}
		b.text.WriteString(cell)
	}
	b.cells = b.cells[:0]
	if *b.budget -= b.text.Len() - before; *b.budget < 0 {
		b.err = unpacksTooLarge()
	}
}

// addTo appends the sheet to the book unless it is empty.
func (b *builder) addTo(book *Book, name string) error {
	if b.flush(); b.err != nil || b.text.Len() == 0 {
		return b.err
	}
	if len(book.Sheets) == MostSheets {
		return tooManySheets()
	}
	book.Sheets = append(book.Sheets, &Sheet{Name: strings.Clone(name), Delimiter: Workbook, text: b.text.String(), lines: b.written})
	return nil
}

// display is how a spreadsheet shows a number, where that changes its meaning.
type display uint8

const (
	asNumber display = iota
	asPercent
	asDate
)

// displayOf classifies a number format by its built-in id, or by its code if it has one.
func displayOf(id int, code string) display {
	var bare strings.Builder // without literal text, colours and conditions
	for i := 0; i < len(code); i++ {
		switch code[i] {
		case '"':
			i += 1 + max(0, strings.IndexByte(code[i+1:], '"'))
		case '[':
			i += max(0, strings.IndexByte(code[i:], ']'))
		case '\\', '_', '*':
			i++
		default:
			bare.WriteByte(code[i])
		}
	}
	switch {
	case strings.Contains(bare.String(), "%") || code == "" && (id == 9 || id == 10):
		return asPercent
	case strings.ContainsAny(bare.String(), "yYdD") || code == "" && (id >= 14 && id <= 17 || id == 22 || id == 31 || id == 57 || id == 58):
		return asDate
	}
	return asNumber
}

// show writes a stored number so that it cannot be taken for one with thousands separators.
func show(value float64, as display, from1904 bool) string {
	switch {
	case as == asPercent:
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value*100, 'g', 15, 64), 64)
		return show(rounded, asNumber, false) + "%"
	// A year typed into a cell with a date format is stored as that year, which would be a day in 1905.
	case as == asDate && value > 2300 && value < 200_000:
		if from1904 {
			value += 1462
		}
		return time.Date(1899, 12, 30+int(value), 0, 0, 0, 0, time.UTC).Format(time.DateOnly)
	}
	text := string(appendNumber(nil, value))
	if point := strings.IndexByte(text, '.'); point >= 0 && len(text)-point == 4 && !strings.Contains(text, "e") && text[0] != '0' {
		return text + "0"
	}
	return text
}

func damaged() error {
	return fail(0, "The workbook is damaged or incomplete. Open it in a spreadsheet program and save it again as xlsx or CSV.",
		"工作簿已损坏或不完整。请用电子表格软件打开，并另存为 xlsx 或 CSV。")
}

func unpacksTooLarge() error {
	return fail(0, "The workbook holds more than %d MB when unpacked. Save the sheet that you need as CSV.",
		"工作簿解压后超过 %d MB。请将需要的工作表另存为 CSV。", MostUnpackedBytes>>20)
}

func tooManySheets() error {
	return fail(0, "The workbook has more than %d sheets. Keep only those that you need.", "工作簿超过 %d 个工作表。请只保留需要的工作表。", MostSheets)
}
