// Package table turns the bytes of a file into rows of cells, and rows
// back into CSV. It knows file formats and nothing about what the cells mean.
package table

import (
	"bytes"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Sheet is one grid of cells: a text file, or one sheet of a workbook.
type Sheet struct {
	Name      string // "" for a text file
	Delimiter byte   // ',', ';', '\t', '|' or ' '; Workbook for a sheet of a workbook
	text      string
	lines     int
}

// Book is the content of one file.
type Book struct {
	Sheets []*Sheet
	Notes  msg.Notes

	hasHidden bool
}

// Error says why a file cannot be read.
type Error struct {
	Line int // 0 when the fault is not on one line
	Text msg.Text
	// NotTable means that the file is something else, such as a picture, and so hides no figures.
	NotTable bool
}

func (e *Error) Error() string { return e.Text.EN }

func fail(line int, en, zh string, args ...any) error {
	return &Error{Line: line, Text: msg.T(en, zh, args...)}
}

// Open recognises the format from the content, never from the name.
// Cells may share memory with data, which must not change while they are in use.
func Open(data []byte) (*Book, error) {
	if err := refuseForeign(data); err != nil {
		return nil, err
	}
	if len(data) > MostFileBytes {
		return nil, &Error{Text: TooLarge}
	}
	book, err := openAny(data)
	if err == nil && len(book.Sheets) == 0 && book.hasHidden {
		return nil, fail(0, "Every sheet with something on it is hidden. Unhide the one that you need, and save the workbook.",
			"有内容的工作表均已隐藏。请取消隐藏需要的工作表并保存。")
	}
	return book, err
}

func openAny(data []byte) (*Book, error) {
	switch {
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return openZip(data)
	case bytes.HasPrefix(data, []byte(compoundMagic)):
		return openCompound(data)
	case len(data) > 4 && data[0] == 0x09 && data[1] <= 8 && data[3] == 0 && data[2] >= 4 && data[2] <= 8:
		return nil, saveAs("Excel 2–4")
	}
	text, notes, err := decode(data)
	if err != nil {
		return nil, err
	}
	if isMarkup(text) {
		book, err := openMarkup(text)
		if err == nil {
			book.Notes.Add(notes...)
		}
		return book, err
	}
	sheet := delimited(text)
	if err := sheet.checkLimits(); err != nil {
		return nil, err
	}
	return &Book{Sheets: []*Sheet{sheet}, Notes: notes}, nil
}
