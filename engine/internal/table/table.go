// Package table turns the bytes of a file into rows of text cells, and rows
// back into CSV. It knows file formats and nothing about what the cells mean.
package table

import (
	"bytes"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// The limits, set well above real use and below what a browser tab can hold.
const (
	MostFileBytes     = 256 << 20
	MostUnpackedBytes = 256 << 20 // all the parts of a workbook together
	MostRows          = 5_000_000
	MostColumns       = 2_000
	MostCellBytes     = 32 << 10
	MostSheets        = 200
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
}

// Error says why a file cannot be read.
type Error struct {
	Line int // 0 when the fault is not on one line
	Text msg.Text
}

func (e *Error) Error() string { return e.Text.EN }

func fail(line int, en, zh string, args ...any) error {
	return &Error{line, msg.T(en, zh, args...)}
}

// Open recognises the format from the content, never from the name.
// Cells may share memory with data, which must not change while they are in use.
func Open(data []byte) (*Book, error) {
	if len(data) > MostFileBytes {
		return nil, fail(0, "The file is larger than %d MB. Split it, or keep only the rows and columns that you need.",
			"文件超过 %d MB。请拆分文件，或只保留需要的行和列。", MostFileBytes>>20)
	}
	for _, format := range foreignFormats {
		if bytes.HasPrefix(data, []byte(format.magic)) {
			return nil, notTable(format.name)
		}
	}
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
	if sheet.lines = strings.Count(text, "\n"); sheet.lines > MostRows {
		return nil, tooManyRows()
	}
	return &Book{Sheets: []*Sheet{sheet}, Notes: notes}, nil
}

var foreignFormats = []struct {
	magic string
	name  msg.Text
}{
	{"%PDF", msg.T("a PDF document", "PDF 文档")},
	{"\x89PNG", msg.T("a picture", "图片")},
	{"\xff\xd8\xff", msg.T("a picture", "图片")},
	{"GIF8", msg.T("a picture", "图片")},
	{"II*\x00", msg.T("a TIFF raster", "TIFF 栅格")},
	{"MM\x00*", msg.T("a TIFF raster", "TIFF 栅格")},
	{"\x1f\x8b", msg.T("a compressed archive", "压缩包")},
	{"Rar!\x1a", msg.T("a compressed archive", "压缩包")},
	{"7z\xbc\xaf", msg.T("a compressed archive", "压缩包")},
	{"CDF\x01", msg.T("a NetCDF file", "NetCDF 文件")},
	{"CDF\x02", msg.T("a NetCDF file", "NetCDF 文件")},
	{"\x89HDF", msg.T("a NetCDF or HDF file", "NetCDF 或 HDF 文件")},
	{"\x00\x00\x27\x0a", msg.T("a shapefile", "Shapefile 文件")},
}

func notTable(what msg.Text) error {
	return fail(0, "This seems to be %s. Give the table itself, as CSV or xlsx.",
		"该文件似乎是%s。请提供 CSV 或 xlsx 格式的表格。", what)
}
