package table

import (
	"errors"
	"strings"
	"testing"
	"unicode/utf8"
)

// checkOpen asserts that any bytes give an Error, or rows in order and within the limits.
func checkOpen(t *testing.T, data []byte) {
	book, err := Open(data)
	if err != nil {
		if _, ok := errors.AsType[*Error](err); !ok {
			t.Fatal(err)
		}
		return
	}
	for _, sheet := range book.Sheets {
		for rows, line := sheet.Rows(), 0; rows.Next(); line = rows.Line {
			if rows.Line <= line || len(rows.Cells) == 0 || len(rows.Cells) > MostColumns {
				t.Fatalf("line %d after %d has %d cells", rows.Line, line, len(rows.Cells))
			}
		}
	}
}

func FuzzText(f *testing.F) {
	for _, seed := range []string{"a,\"b\"\"\r\n\"\n1;2", "\xff\xfea\x00\t\x00", "\xb5\xd8\xc7\xf8|x", "sep=;\n=\"1\""} {
		f.Add([]byte(seed))
	}
	f.Fuzz(checkOpen)
}

func FuzzPage(f *testing.F) {
	f.Add(`<tr><td rowspan=2 colspan="2">a&amp;<td>&#65;<tr><td>1</table><p>x`)
	f.Add(`<style>.a{display:none}</style><col span=2 hidden><tr class=a><td x:num="1">1%<sup>2</sup><div hidden><tr></div>`)
	f.Fuzz(func(t *testing.T, text string) { checkOpen(t, []byte("<table>"+text)) })
}

func FuzzExcelXML(f *testing.F) {
	f.Add(`<Column ss:Span="1" ss:Hidden="1"/><Row ss:Index="2"><Cell ss:MergeDown="1" ss:Index="3"><Data ss:Type="String"><![CDATA[10]]><Sup>4</Sup></Data></Cell></Row>`)
	f.Add(`<Row><Cell ss:Formula="=1"><Data ss:Type="DateTime">2023-06-20T09:00:00</Data></Cell></Row>`)
	f.Fuzz(func(t *testing.T, text string) {
		checkOpen(t, []byte("<Workbook><Worksheet>"+text+"</Worksheet></Workbook>"))
	})
}

func FuzzCellText(f *testing.F) {
	f.Add("kg ha"+raise+"-1"+lower+" 10"+raise+"4", `[Red]yyyy"年"\%0.0,;@`, 45097.5)
	f.Fuzz(func(t *testing.T, text, code string, value float64) {
		if flat, _ := flatten(text); strings.ContainsAny(flat, raise+lower) {
			t.Fatalf("%q", flat)
		}
		if show(value, displayOf(0, code), false).text == "" {
			t.Fatal("a number is blank")
		}
	})
}

// The parts are zipped here, because a changed archive would only fail its checksum.
func FuzzXLSX(f *testing.F) {
	f.Add(`<si><t>a</t></si>`, `<sheetData><row r="1"><c r="A1" t="s" s="0"><v>0</v></c></row><row><c><v>1.5</v></c></row></sheetData><mergeCell ref="A1:B2"/>`)
	f.Fuzz(func(t *testing.T, shared, sheet string) { checkOpen(t, []byte(workbook(t, shared, sheet))) })
}

func FuzzCompound(f *testing.F) {
	f.Add(fixture(f, "book.xls"))
	f.Fuzz(checkOpen)
}

func FuzzXLSRecords(f *testing.F) {
	const begin, end = "\x09\x08\x02\x00\x00\x06", "\x0a\x00\x00\x00"
	f.Add([]byte(begin + "\x85\x00\x09\x00\x27\x00\x00\x00\x00\x00\x01\x00S" + "\xfc\x00\x0c\x00\x01\x00\x00\x00\x01\x00\x00\x00\x01\x00\x00a" + end +
		begin + "\xfd\x00\x0a\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00" + "\x7e\x02\x0a\x00\x01\x00\x00\x00\x00\x00\x06\x00\x00\x00" + end))
	f.Add(biffBook("", record(recordRow, 0, 0, 4, 255, 0, 0, 0x20, 0), record(recordRichLabel, 0, 3, 0, 3, "\x00hm2", 1, 2, 5)))
	f.Fuzz(func(t *testing.T, stream []byte) {
		if book, err := new(xls).read(stream); (book == nil) == (err == nil) {
			t.Fatal(book, err)
		}
	})
}

// Written text starts no formula and reads back, apart from the padding that reading trims.
func FuzzWriteCSV(f *testing.F) {
	for _, seed := range []string{"=1+1", "'-x", "a\"b,\nc", "＠x", `="7"`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if text = strings.TrimFunc(text, isPadding); !utf8.ValidString(text) || strings.Contains(text, "\x00") || len(text) > 1000 {
			t.Skip()
		}
		written := string(appendText(nil, text))
		if first := strings.TrimPrefix(written, `"`); first != "" && strings.ContainsRune("=+-@", rune(first[0])) {
			t.Fatalf("%q can start a formula", written)
		}
		if got, err := dump(WriteCSV([]string{"a", "b", "c"}, [][]any{{1, text, 2}})); got != "1:a|b|c 2:1|"+text+"|2" {
			t.Fatalf("%q %v", got, err)
		}
	})
}
