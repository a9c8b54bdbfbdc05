package table

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

// WriteCSV writes a table that Excel opens as UTF-8. Numbers keep their full precision,
// NaN and nil are blank, and text that could start a formula gets an apostrophe, which Open removes.
func WriteCSV(header []string, rows [][]any) []byte {
	out := []byte(byteOrderMark)
	for i, name := range header {
		if i > 0 {
			out = append(out, ',')
		}
		out = appendText(out, name)
	}
	out = append(out, '\n')
	for _, row := range rows {
		out = AppendRow(out, row)
	}
	return out
}

// AppendRow adds one row to what WriteCSV began, so that a long table need not be held twice.
func AppendRow(out []byte, row []any) []byte {
	for i, cell := range row {
		if i > 0 {
			out = append(out, ',')
		}
		switch value := cell.(type) {
		case nil:
		case float64:
			out = appendNumber(out, value)
		case int:
			out = strconv.AppendInt(out, int64(value), 10)
		case string:
			out = appendText(out, value)
		default:
			out = appendText(out, fmt.Sprint(value))
		}
	}
	return append(out, '\n')
}

func appendNumber(out []byte, value float64) []byte {
	switch size := math.Abs(value); {
	case math.IsNaN(value) || math.IsInf(value, 0):
		return out
	case size != 0 && (size < 1e-6 || size >= 1e21):
		return strconv.AppendFloat(out, value, 'e', -1, 64)
	}
	return strconv.AppendFloat(out, value, 'f', -1, 64)
}

func appendText(out []byte, text string) []byte {
	if needsGuard(text) {
		text = "'" + text
	}
	// Semicolons and tabs are quoted too: they delimit in some locales' Excel.
	if strings.ContainsAny(text, ",;\t|\"\r\n") {
		text = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return append(out, text...)
}

// needsGuard looks past apostrophes, so that guarding can be undone for any text.
func needsGuard(text string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(text, "' "))
	return strings.ContainsRune("=+-@\t\r\n＝＋－＠", first)
}
