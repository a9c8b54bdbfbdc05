package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// The limits, set well above real use and below what a browser tab can hold.
const (
	MostFileBytes     = 400 << 20
	MostUnpackedBytes = 256 << 20 // all the parts of a workbook together
	MostRows          = 5_000_000
	MostColumns       = 2_000
	MostCellBytes     = 32 << 10
	MostSheets        = 200

	mostLineBytes = 8 << 20 // only a row of millions of empty cells is longer and within the other limits
)

// TooLarge is said of a file above MostFileBytes.
var TooLarge = msg.T("The file is larger than %d MB. Split it, or keep only the rows and columns that you need.",
	"文件超过 %d MB。请拆分文件，或只保留需要的行和列。", MostFileBytes>>20)

// checkLimits refuses a text before any time goes into its meaning.
func (s *Sheet) checkLimits() error {
	if s.lines = countLines(s.text); s.lines > MostRows {
		return tooManyRows()
	}
	// Only a long line can pass the other limits, and any such line covers one of these windows.
	const window = MostColumns / 2
	for at := 0; at+window <= len(s.text); at += window {
		if strings.ContainsAny(s.text[at:at+window], "\n\r") {
			continue
		}
		start := strings.LastIndexAny(s.text[:at], "\n\r") + 1
		ahead := s.text[at:min(len(s.text), at+mostLineBytes)]
		length := strings.IndexAny(ahead, "\n\r")
		if at += length; length < 0 {
			at += 1 + len(ahead)
		}
		if length < 0 && len(ahead) == mostLineBytes {
			return cmp.Or(firstFault(s.text[:at], s.Delimiter), tooManyColumns(1+countLines(s.text[:start])))
		}
		// The line may lie within quotation marks, so a fault counts only if it is met from the top too.
		if firstFault(s.text[start:at], s.Delimiter) != nil {
			return firstFault(s.text, s.Delimiter)
		}
	}
	return nil
}

func firstFault(text string, delimiter byte) error {
	rows := (&Sheet{Delimiter: delimiter, text: text}).Rows()
	for more := true; more; {
		more = rows.Next()
	}
	return rows.Err
}

// countLines counts the ends of lines, of every kind that afterLineEnd knows.
func countLines(text string) int {
	feeds, returns := strings.Count(text, "\n"), strings.Count(text, "\r")
	if feeds == 0 || returns == 0 {
		return feeds + returns
	}
	return feeds + returns - strings.Count(text, "\r\n") - strings.Count(text, "\r\r\n")
}

// countLinesOfUTF16 is never above what countLines gives for the decoded text.
func countLinesOfUTF16(data []byte, bigEndian bool) int {
	feed, carriageReturn := uint16('\n'), uint16('\r')
	if bigEndian {
		feed, carriageReturn = feed<<8, carriageReturn<<8
	}
	feeds, returns := 0, 0
	for ; len(data) >= 2; data = data[2:] {
		switch little.Uint16(data) {
		case feed:
			feeds++
		case carriageReturn:
			returns++
		}
	}
	return max(feeds, returns-feeds)
}

// hasTooManyRowTags spares reading a page or a sheet up to the limit.
func hasTooManyRowTags(text string) bool {
	const shortestTag = len("<tr>")
	if len(text) < shortestTag*MostRows {
		return false
	}
	return slices.ContainsFunc([]string{"<tr", "<TR", "<row", "<Row"}, func(tag string) bool { return strings.Count(text, tag) > MostRows })
}

func tooManyRows() error {
	return fail(0, "The table has more than %d rows. Add up rows that share their keys, or split it by period.",
		"表格超过 %d 行。请先汇总键相同的行，或按时期拆分。", MostRows)
}

func tooManyColumns(line int) error {
	return fail(line, "The row has more than %d columns. Keep only those that you need.",
		"此行超过 %d 列。请只保留需要的列。", MostColumns)
}

func cellTooLong(line int) error {
	return fail(line, "A cell is longer than %d KB. Shorten it, or check that this file is a table.",
		"某个单元格超过 %d KB。请将其缩短，或确认该文件是表格。", MostCellBytes>>10)
}
