package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/cropn2o/cropn2o/engine"
)

// write prints a result in the chosen format: whole for JSON, as its cells otherwise.
func (s *session) write(whole any, header []string, rows [][]any) error {
	switch s.format {
	case "json":
		encoder := json.NewEncoder(s.out)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		return encoder.Encode(whole)
	case "csv":
		return s.writeCSV(engine.CSV(header, rows))
	}
	s.writeTable(header, rows)
	return nil
}

// writeCSV keeps the byte-order mark only where Excel needs it, because it trips many scripts.
func (s *session) writeCSV(table []byte) error {
	if plain := bytes.TrimPrefix(table, []byte("\uFEFF")); !slices.ContainsFunc(plain, func(b byte) bool { return b > unicode.MaxASCII }) {
		table = plain
	}
	_, err := s.out.Write(table)
	return err
}

const warningColumn = "warning"

// writeTable aligns text to the left and numbers to the right. A row's warning is only a mark, since the warnings stand above.
func (s *session) writeTable(header []string, rows [][]any) {
	lines := [][]string{header}
	widths, isNumeric := make([]int, len(header)), make([]bool, len(header))
	for _, row := range rows {
		var line []string
		for column, cell := range row {
			if header[column] == warningColumn && cell != "" {
				cell = "!"
			}
			_, isNumber := cell.(float64)
			line, isNumeric[column] = append(line, cellText(cell)), isNumeric[column] || isNumber
		}
		lines = append(lines, line)
	}
	for _, line := range lines {
		for column, text := range line {
			widths[column] = max(widths[column], displayWidth(text))
		}
	}
	for _, line := range lines {
		joined := ""
		for column, text := range line {
			if padding := strings.Repeat(" ", max(0, min(widths[column], 120)-displayWidth(text))); isNumeric[column] {
				joined += padding + text + "  "
			} else {
				joined += text + padding + "  "
			}
		}
		s.printf("%s\n", strings.TrimRight(joined, " "))
	}
}

func cellText(cell any) string {
	switch value := cell.(type) {
	case nil:
		return "-"
	case float64:
		if math.Abs(value) >= 1e4 {
			return strconv.FormatFloat(value, 'f', 0, 64)
		}
		return strconv.FormatFloat(value, 'g', 5, 64)
	}
	// A control character in a user's text could drive the terminal.
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, fmt.Sprint(cell))
}

func displayWidth(text string) (width int) {
	for _, r := range text {
		if width++; r >= 0x2E80 && r < 0xFF61 {
			width++
		}
	}
	return width
}

// cell returns nil for an unknown number.
func cell(number *float64) any {
	if number == nil {
		return nil
	}
	return *number
}
