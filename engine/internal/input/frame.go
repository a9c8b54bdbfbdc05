package input

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// MostFrameCells limits a Frame, which holds every cell.
const MostFrameCells = 10_000_000

// Frame is any table as named columns, for data whose columns the user chooses.
type Frame struct {
	File    string
	Titles  []string // the rows above the header
	Headers []string // as written, or as renamed by Hints.Columns; "#3" for a third column that has none
	Lines   []int    // of each row
	Notes   msg.Notes

	columns []*schema.Column
	cells   [][]string // by column

	numbers     *records.Numbers
	problems    msg.Problems // of the latest call of Numbers
	numberNotes msg.Notes
}

// ReadFrame reads the first table of a file, or the sheet that looks most like field data.
// Its error is a *msg.Problems.
func ReadFrame(file File) (*Frame, error) {
	file.Hints.Kind = Field
	f := &readFile{File: file}
	s, err := f.mainSchema()
	if err != nil {
		return nil, err
	}
	frame := &Frame{File: s.Table.Sheet.Label, Titles: s.Table.Titles}
	frame.numbers = records.NewNumbers(s, &frame.problems, &frame.numberNotes)
	var report records.Report
	report.Ignored.Add(frame.chooseColumns(s)...)
	body := s.Table.Body(s.Shape())
	frame.readCells(body)
	f.problems.Merge(body.Problems)
	switch f.fail(frame.File, body.Err()); {
	case frame.isTooLarge():
		f.problems.Add(msg.Problem{File: f.Name, Text: msg.T("The table has more than %d cells. Keep only the columns that you need.", "表格超过 %d 个单元格。请只保留需要的列。", MostFrameCells)})
	case len(frame.Lines) == 0 && f.problems.Count() == 0:
		f.problems.Add(msg.Problem{File: f.Name, Text: msg.T("There are no rows below the header.", "表头下方没有数据行。")})
	}
	if err := f.problems.Err(); err != nil {
		return nil, err
	}
	report.NoteOddities(body.Oddities)
	frame.addNotes(slices.Concat(f.notes, file.Hints.Unused(s.HintsUsed), leftOut(&report, layout.Lines.Text), raggedRows(&report)))
	return frame, nil
}

// chooseColumns returns the labels of those that the user wants ignored.
func (f *Frame) chooseColumns(s *schema.Schema) (ignored []string) {
	for _, c := range s.Columns {
		header, hinted := s.Hint(c.Header, c.Number())
		if !hinted {
			header = c.Label()
		}
		// Which columns hold numbers is for the caller to say.
		if c.Role, c.Item = "", ""; header == schema.Ignore || c.Ignored {
			ignored = append(ignored, c.Label())
		} else if c.Header != "" || hinted || s.Table.HasCells(c.Index) {
			f.Headers, f.columns = append(f.Headers, header), append(f.columns, c)
		}
	}
	return ignored
}

func (f *Frame) readCells(body *layout.Body) {
	f.cells = make([][]string, len(f.columns))
	for !f.isTooLarge() && body.Next() {
		f.Lines = append(f.Lines, body.Line)
		for i, c := range f.columns {
			f.cells[i] = append(f.cells[i], body.Cells[c.Index])
		}
	}
}

func (f *Frame) isTooLarge() bool { return len(f.Lines)*len(f.columns) > MostFrameCells }

func (f *Frame) addNotes(notes msg.Notes) {
	for _, note := range notes {
		note.Text = msg.Problem{File: f.File, Text: note.Text}.Located()
		f.Notes.Add(note)
	}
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
	f.problems = msg.Problems{}
	numbers := make([]float64, len(f.Lines))
	for i, cell := range f.cells[column] {
		numbers[i] = f.numbers.Number(f.columns[column], cell, f.Lines[i])
	}
	f.addNotes(f.numberNotes)
	problems := f.problems
	return numbers, problems.Err()
}
