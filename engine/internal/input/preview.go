package input

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Recognise returns the kind of the first table in a file without reading its rows; "" if it has none.
func Recognise(file File) Kind {
	f := &readFile{File: file}
	for _, sheet := range f.open() {
		if t, _ := layout.First(sheet); t != nil {
			if kind := schema.Recognise(t, schema.File{Name: file.Name, Hints: file.Hints}).Kind; kind != "" {
				return kind
			}
		}
	}
	return ""
}

// mainSchema recognises the first table of the sheet in which most columns are known.
func (f *readFile) mainSchema() (*schema.Schema, error) {
	var best *layout.Table
	sheets := f.open()
	for _, sheet := range sheets {
		t, err := layout.First(sheet)
		if f.fail(sheet.Label, err); t != nil && (best == nil || t.Score() > best.Score()) {
			best = t
		}
	}
	for _, r := range f.rejected {
		f.problems.Add(r.Problem)
	}
	if best == nil && f.problems.Count() == 0 {
		f.problems.Add(msg.Problem{File: f.Name, Text: emptyFile})
	}
	if err := f.problems.Err(); err != nil {
		return nil, err
	}
	if len(sheets) > 1 {
		f.notes.Assume(msg.T("Only this one of the workbook's %d sheets is read.", "工作簿共有 %d 个工作表，只读取了这一个。", len(sheets)))
	}
	return schema.Recognise(best, schema.File{Name: f.Name, Hints: f.Hints}), nil
}

// Preview holds the top of a file's table, for a user to say which column is what.
type Preview struct {
	Kind    Kind     // as said, or recognised, or else activity
	Header  []string // each a valid key of Hints.Columns
	Guesses []string // for each column, the hint that says what was recognised; "" if nothing was
	Rows    [][]string
}

// ReadPreview returns the header and the first rows. Its error is a *msg.Problems.
func ReadPreview(file File) (*Preview, error) {
	const mostRows = 8
	kind := cmp.Or(file.Hints.Kind, Recognise(file), Activity)
	file.Hints.Set = nil
	s, err := (&readFile{File: file}).mainSchema()
	if err != nil {
		return nil, err
	}
	p := &Preview{Kind: kind}
	for _, c := range s.Columns {
		name := c.Label()
		if slices.Contains(p.Header, name) {
			name = c.Number()
		}
		p.Header, p.Guesses = append(p.Header, name), append(p.Guesses, s.Guess(c, kind))
	}
	for _, sample := range s.Table.Samples[:min(mostRows, len(s.Table.Samples))] {
		row := make([]string, s.Table.Width)
		for i := range min(len(sample), len(row)) {
			row[i] = strings.Clone(msg.Clip(sample[i]))
		}
		p.Rows = append(p.Rows, row)
	}
	return p, nil
}

// HintsFor lists what Hints.Columns can map a header to, starting with "ignore".
func HintsFor(kind Kind) (hints []string) {
	for _, choice := range schema.Choices(kind) {
		hints = append(hints, choice.Hints()...)
	}
	return hints
}
