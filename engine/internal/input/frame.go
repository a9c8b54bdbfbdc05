package input

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// MostFrameCells limits a Frame, which holds every cell.
const MostFrameCells = 10_000_000

// Frame is any table as named columns, for data whose columns the user chooses.
type Frame struct {
	File    string
	Headers []string // as written, or as renamed by Hints.Columns; "#3" for a third column that has none
	Lines   []int    // of each row
	Notes   msg.Notes

	block   *block
	columns []*column
	cells   [][]string // by column
}

// ReadFrame reads the first table of a file, or the sheet that looks most like field data.
// Its error is a *msg.Problems.
func ReadFrame(file File) (*Frame, error) {
	file.Hints.Kind = Field
	b, err := mainBlock(file)
	if err != nil {
		return nil, err
	}
	frame := &Frame{File: b.sheet.label, block: b}
	for _, c := range b.columns {
		header, hinted := b.hint(c.header, c.number())
		if !hinted {
			header = c.label()
		}
		// Which columns hold numbers is for the caller to say.
		if c.drop(); header == ignore || c.ignored {
			b.report.ignored.add(c.label())
		} else if c.header != "" || hinted || b.hasCells(c) {
			frame.Headers, frame.columns = append(frame.Headers, header), append(frame.columns, c)
		}
	}
	frame.cells = make([][]string, len(frame.columns))
	b.walk(func(cells []string, line int) {
		if frame.Lines = append(frame.Lines, line); len(frame.Lines)*len(frame.columns) > MostFrameCells {
			return
		}
		for i, c := range frame.columns {
			frame.cells[i] = append(frame.cells[i], cells[c.index])
		}
	})
	if len(frame.Lines)*len(frame.columns) > MostFrameCells {
		b.fail(msg.T("The table has more than %d cells. Keep only the columns that you need.", "表格超过 %d 个单元格。请只保留需要的列。", MostFrameCells))
	} else if len(frame.Lines) == 0 && b.problemCount() == 0 {
		b.fail(msg.T("There are no rows below the header.", "表头下方没有数据行。"))
	}
	if err := b.problems.Err(); err != nil {
		return nil, err
	}
	b.checkHintsUsed()
	for _, note := range b.report.remarks() {
		b.note(frame.File, note.Text)
	}
	frame.Notes = b.data.Notes
	return frame, nil
}

// mainBlock returns the first table of the sheet in which most columns are recognised.
func mainBlock(file File) (*block, error) {
	s := newReader(Options{}).newSource(file)
	var best *block
	bestScore := -1
	sheets := s.open()
	for _, in := range sheets {
		if b := s.firstBlock(in); b != nil {
			if score := b.headerScore(b.headerRows[0]); score > bestScore {
				best, bestScore = b, score
			}
		}
	}
	if best == nil && s.problemCount() == 0 {
		s.fail(emptyFile)
	}
	if err := s.problems.Err(); err != nil {
		return nil, err
	}
	if len(sheets) > 1 {
		s.note(best.sheet.label, msg.T("Only this one of the workbook's %d sheets is read.", "工作簿共有 %d 个工作表，只读取了这一个。", len(sheets)))
	}
	best.interpret()
	return best, nil
}

// Texts returns a column's cells, with "" for those that are missing.
func (f *Frame) Texts(column int) []string {
	texts := make([]string, len(f.Lines))
	for i, cell := range f.cells[column] {
		if !vocabulary.IsMissing(cell) {
			texts[i] = cell
		}
	}
	return texts
}

// Numbers returns a column's numbers as written, with NaN for those that are missing.
// With an error, which is a *msg.Problems, the cells that could not be read are NaN too.
func (f *Frame) Numbers(column int) ([]float64, error) {
	b := f.block
	b.problems = msg.Problems{}
	numbers := make([]float64, len(f.Lines))
	for i, cell := range f.cells[column] {
		numbers[i] = b.number(f.columns[column], cell, f.Lines[i])
	}
	f.Notes.Add(b.data.Notes...)
	problems := b.problems
	return numbers, problems.Err()
}

// Preview returns the header and the first rows of a file's table, for a user to say which column is what.
// Each header is a valid key of Hints.Columns.
func Preview(file File) (header []string, rows [][]string, err error) {
	file.Hints.Set = nil
	b, err := mainBlock(file)
	if err != nil {
		return nil, nil, err
	}
	seen := map[string]bool{}
	for _, c := range b.columns {
		name := c.label()
		if seen[name] {
			name = c.number()
		}
		header, seen[name] = append(header, name), true
	}
	for _, sample := range b.samples[:min(8, len(b.samples))] {
		row := make([]string, b.width)
		for i := range min(len(sample), b.width) {
			row[i] = strings.Clone(msg.Clip(sample[i]))
		}
		rows = append(rows, row)
	}
	return header, rows, nil
}
