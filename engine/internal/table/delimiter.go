package table

import (
	"slices"
	"strings"
)

// delimited makes a sheet of text, finding its delimiter.
func delimited(text string) *Sheet {
	// Excel's own way of naming the delimiter.
	first := strings.TrimPrefix(text, `"`)
	if len(first) > 5 && strings.EqualFold(first[:4], "sep=") && strings.IndexByte(",;\t|", first[4]) >= 0 {
		if end := strings.IndexAny(text, "\r\n"); end >= 0 {
			return &Sheet{Delimiter: first[4], text: text[end:]}
		}
	}
	sample := text[:min(len(text), 256<<10)]
	best, bestRows := byte(','), 0
	// In a tie the comma loses, because it is also found inside numbers.
	for _, delimiter := range []byte("\t;|,") {
		if strings.IndexByte(sample, delimiter) < 0 {
			continue
		}
		rows := evenRows(sample, delimiter)
		// The statistics portal of China pads every cell with a tab.
		if delimiter == '\t' && strings.Count(sample, "\t,")+strings.Count(sample, "\t\",")+strings.Count(sample, ",\t") > strings.Count(sample, "\t")/2 {
			continue
		}
		if rows > bestRows {
			best, bestRows = delimiter, rows
		}
	}
	if rows := evenRows(sample, ' '); rows >= 2 && (bestRows == 0 || rows > 10*bestRows) {
		best = ' '
	}
	return &Sheet{Delimiter: best, text: text}
}

// evenRows counts the first rows that the delimiter cuts into one and the same number of cells.
func evenRows(text string, delimiter byte) int {
	rows := (&Sheet{Delimiter: delimiter, text: text}).Rows()
	widths, most := map[int]int{}, 0
	for seen := 0; seen < 100 && rows.Next(); seen++ {
		// A character that is first met inside quoted text is not the delimiter.
		if most == 0 && delimiter != ',' && slices.ContainsFunc(rows.Cells, cutsQuotedCSV) {
			return 0
		}
		if width := len(rows.Cells); width > 1 {
			widths[width]++
			most = max(most, widths[width])
		}
	}
	if rows.tooWide {
		return most + 1 // so that the limit is reported, and not a missing header
	}
	return most
}

// cutsQuotedCSV reports whether a cell is a piece of a comma-separated row, cut within quotation marks.
func cutsQuotedCSV(cell string) bool {
	return strings.Count(cell, `"`)%2 == 1 && (strings.Contains(cell, `,"`) || strings.Contains(cell, `",`))
}
