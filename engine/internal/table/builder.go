package table

import (
	"cmp"
	"slices"
	"strings"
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

	remarks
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

// setNumber is set for a stored number.
func (b *builder) setNumber(row, column int, value float64, as display, from1904 bool) {
	if as == asScaled {
		b.scaled.add(row + 1)
	}
	b.set(row, column, show(value, as, from1904))
}

func (b *builder) set(row, column int, value cell) {
	switch {
	case b.err != nil || value.text == "":
		return
	case row < b.row || column < 0:
		b.err = damaged()
	case row >= MostRows:
		b.err = tooManyRows()
	case column >= MostColumns:
		b.err = tooManyColumns(row + 1)
	case len(value.text) > MostCellBytes:
		b.err = cellTooLong(row + 1)
	default:
		if row > b.row {
			b.flush()
			b.row = row
		}
		if value.kind == Text || value.kind == Untyped {
			value.text = b.plain(row, value.text)
		}
		if value.text != "" {
			b.observe(row, column, value)
			b.put(column, value.marked())
		}
	}
}

func (b *builder) plain(row int, text string) string {
	text, hadFootnote := flatten(text)
	if hadFootnote {
		b.footnoted.add(row + 1)
	}
	// A space between figures on two lines would pass for a separator of thousands.
	if text = strings.TrimSpace(text); strings.Contains(text, "\n") && strings.Trim(text, "0123456789., \r\n") == "" {
		return strings.Join(strings.Fields(text), " / ")
	}
	return strings.TrimSpace(strings.Map(withoutControls, text))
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
	book.Notes.Add(b.notes(name)...)
	book.Sheets = append(book.Sheets, &Sheet{Name: strings.Clone(name), Delimiter: Workbook, text: b.text.String(), lines: b.written})
	return nil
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
