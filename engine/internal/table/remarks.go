package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// remarks collects where a sheet is read otherwise than it looks on the screen.
type remarks struct {
	hiddenRows    map[int]bool
	hiddenColumns []bool

	unseenRows, footnoted, scaled, uncomputed lines
	unseenColumns                             []int
}

// lines is a rising list of line numbers.
type lines []int

func (l *lines) add(line int) {
	if len(*l) == 0 || (*l)[len(*l)-1] != line {
		*l = append(*l, line)
	}
}

func (l lines) text() msg.Text {
	const most = 5
	numbers := make([]string, min(len(l), most))
	for i := range numbers {
		numbers[i] = strconv.Itoa(l[i])
	}
	list := msg.Names(numbers, most)
	switch {
	case len(l) == 1:
		return msg.T("row %s", "第 %s 行", list)
	case len(l) <= most:
		return msg.T("rows %s", "第 %s 行", list)
	}
	return msg.T("%[2]d rows (%[1]s, …)", "第 %s 行等 %d 行", list, len(l))
}

func (r *remarks) hideRow(row int) {
	if r.hiddenRows == nil {
		r.hiddenRows = map[int]bool{}
	}
	r.hiddenRows[row] = true
}

func (r *remarks) hideColumns(first, last int) {
	if r.hiddenColumns == nil {
		r.hiddenColumns = make([]bool, MostColumns)
	}
	for column := max(first, 0); column <= min(last, MostColumns-1); column++ {
		r.hiddenColumns[column] = true
	}
}

// observe is told every cell that is not blank. Hidden text alone changes no sum.
func (r *remarks) observe(row, column int, c cell) {
	if c.kind == Uncomputed {
		r.uncomputed.add(row + 1)
	}
	isFigure := usualKind(c.text) == Number
	if isFigure && r.hiddenRows[row] {
		r.unseenRows.add(row + 1)
	}
	if isFigure && r.hiddenColumns != nil && r.hiddenColumns[column] && !slices.Contains(r.unseenColumns, column) {
		r.unseenColumns = append(r.unseenColumns, column)
	}
}

func (r *remarks) notes(sheet string) (notes msg.Notes) {
	in := msg.Text{}
	if sheet != "" {
		in = msg.T(" of the sheet “%s”", "工作表“%s”的", msg.Clip(sheet))
	}
	if len(r.unseenRows) > 0 {
		notes.Warn(msg.T("Hidden or filtered figures were read like the others, in %s%s. If they should not count, delete those rows.",
			"%[2]s%[1]s已隐藏或被筛除，但其中的数字仍被读取。如不应计入，请删除这些行。", r.unseenRows.text(), in))
	}
	if len(r.unseenColumns) > 0 {
		var letters []string
		for _, column := range slices.Sorted(slices.Values(r.unseenColumns)) {
			letters = append(letters, columnLetters(column))
		}
		notes.Warn(msg.T("Hidden columns%[2]s were read like the others: %[1]s. If they should not count, delete them.",
			"%[2]s %[1]s 列已隐藏，但其中的数字仍被读取。如不应计入，请删除这些列。", msg.Names(letters, 8), in))
	}
	if len(r.uncomputed) > 0 {
		notes.Warn(msg.T("Formulas have no stored result in %s%s. Open the workbook in a spreadsheet program, recalculate it and save it.",
			"%[2]s%[1]s有公式未保存计算结果。请用电子表格软件打开工作簿，重新计算后保存。", r.uncomputed.text(), in))
	}
	if len(r.scaled) > 0 {
		notes.Warn(msg.T("The format of cells in %s%s shows them in thousands or larger units. The full numbers were read: check that the header's unit fits those.",
			"%[2]s%[1]s有单元格按千、万等单位缩小显示。读取的是完整数值，请核对表头单位是否与之相符。", r.scaled.text(), in))
	}
	if len(r.footnoted) > 0 {
		notes.Detail(msg.T("Superscripts in %s%s were taken as footnote marks and left out.", "%[2]s%[1]s的上标被视为脚注符号，未予读取。", r.footnoted.text(), in))
	}
	for i := range notes {
		notes[i].ZH = strings.TrimSpace(notes[i].ZH)
	}
	return notes
}

// columnLetters names a column as a spreadsheet does, counting from 0.
func columnLetters(column int) string {
	if column < 26 {
		return string(rune('A' + column))
	}
	return columnLetters(column/26-1) + columnLetters(column%26)
}

func (b *Book) skipHidden(sheet string) {
	b.hasHidden = true
	if sheet == "" {
		b.Notes.Assume(msg.T("A hidden table is not read.", "隐藏的表格未被读取。"))
		return
	}
	b.Notes.Assume(msg.T("The hidden sheet “%s” is not read.", "隐藏的工作表“%s”未被读取。", msg.Clip(sheet)))
}
