package table

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"
)

// dump gives "line:cell|cell" for each row, behind the sheet's name.
func dump(data []byte) (string, error) {
	book, err := Open(data)
	if err != nil {
		return "", err
	}
	var out []string
	for _, sheet := range book.Sheets {
		if sheet.Name != "" {
			out = append(out, "["+sheet.Name+"]")
		}
		rows := sheet.Rows()
		for rows.Next() {
			out = append(out, fmt.Sprintf("%d:%s", rows.Line, strings.Join(rows.Cells, "|")))
		}
		if rows.Err != nil {
			return "", rows.Err
		}
	}
	return strings.Join(out, " "), nil
}

func zipped(t testing.TB, parts ...string) string {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for i := 0; i < len(parts); i += 2 {
		part, err := archive.CreateHeader(&zip.FileHeader{Name: parts[i], Method: zip.Store})
		if err == nil {
			_, err = part.Write([]byte(parts[i+1]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func workbook(t testing.TB, shared, sheet string) string {
	return zipped(t, "xl/workbook.xml", `<sheet name="a>b" r:id="r1"/>`, "xl/_rels/workbook.xml.rels", `<Relationship Id="r1" Target="/xl/s.xml"/>`,
		"xl/sharedStrings.xml", shared, "xl/s.xml", sheet)
}

// The bytes of the legacy encodings are from iconv.
func TestCells(t *testing.T) {
	for name, c := range map[string]struct{ data, want string }{
		"byte-order mark":  {"\uFEFFa,b\n1,2", "1:a|b 2:1|2"},
		"UTF-16 LE":        {"\xff\xfea\x00\t\x00\x2e\x6c\n\x00", "1:a|氮"},
		"UTF-16 BE, bare":  {"\x00a\x00,\x00b", "1:a|b"},
		"GBK":              {"\xb5\xd8\xc7\xf8,\xc4\xea\n", "1:地区|年"},
		"Windows-1252":     {"C\xf4te,T\xfcrkiye \x96 \x80\n", "1:Côte|Türkiye – €"},
		"line ends":        {"a,b\r1,2\r\n\r\n3,4\r\r\n5,6", "1:a|b 2:1|2 4:3|4 5:5|6"},
		"decimal commas":   {"a;b\n1,5;2,5\n3,5;4,5", "1:a|b 2:1,5|2,5 3:3,5|4,5"},
		"tab before comma": {"a\t,b\t,\n1\t,\t,", "1:a|b| 2:1||"},
		"sep line":         {"sep=;\na,b;c\n", "2:a,b|c"},
		"spaces":           {"a   b\n1 \"x y\"\n", "1:a|b 2:1|x y"},
		"one column":       {"area (ha)\n1\n2", "1:area (ha) 2:1 3:2"},
		"quotes":           {"\"a,\"\"b\"\"\", \"c\nd\"\n5\" pot,\"x\" y", "1:a,\"b\"|c\nd 3:5\" pot|\"x\" y"},
		"padding":          {"\u3000a\u00a0, b \n=\"007\",'=1", "1:a|b 2:007|=1"},
		"many empty cells": {"a" + strings.Repeat(",", 2*MostColumns), "1:a" + strings.Repeat("|", MostColumns-1)},
		"web page":         {"<!-- <td> --><html><style>td{}</style><div>T &amp; U</div><TABLE><tr><td rowspan=2>a<td colspan='2'><b>b</b><br>c<td>z<tr><td>1 < 2<td>&#x6c2e;&nbsp;</table>note</html>", "1:T & U 2:a|b c||z 3:a|1 < 2|氮 4:note"},
		"Excel 2003 XML":   {`<?xml version="1.0"?><Workbook><Worksheet ss:Name="S"><Table><Row><Cell><Data>a</Data></Cell><Cell/><Cell ss:Index="4"><Data>b</Data></Cell></Row><Row ss:Index="3"><Cell><Data>1</Data></Cell></Row></Table></Worksheet></Workbook>`, "[S] 1:a|||b 3:1"},
		"xlsx of many makes": {workbook(t, `<si/><si><r><t>a</t></r><r><t>b</t></r><rPh><t>x</t></rPh></si>`,
			`<x:row><x:c t="s"><x:v>1</x:v></x:c><c/><c t="inlineStr"><is><t>&lt;i</t></is></c></x:row><row r="3"><c r="B3"><f>1+1</f><v>2</v></c><c><f>A1</f></c><c t="e"><v>#DIV/0!</v></c></row>`),
			"[a>b] 1:ab||<i 3:|2|#UNCALCULATED|#DIV/0!"},
	} {
		if got, err := dump([]byte(c.data)); got != c.want || err != nil {
			t.Errorf("%s: %.200q %v, want %.200q", name, got, err, c.want)
		}
	}
}

// The expected cells are those in testdata/make.py. 1.234 gains a zero so that it cannot be read as 1234.
func TestWorkbooksOfOtherWriters(t *testing.T) {
	want := "[Read me] 1:Made-up figures 2:" + strings.Repeat("é", 5000) + strings.Repeat("氮", 3000) + " 3:R&D <1> " +
		"[Plots] 1:region|year|land|area_ha|synthetic_n_kg|u_activity_pct 2:Henan|2020|upland|0.5|1.2340|12.5% 3:Henan|2021-01-01|upland|0.5|300|10% " +
		"[年鉴] 1:单位:万吨 3:地区|氮肥 4:地区|2020年|2021年 5:山西|1.5|2"
	for _, name := range []string{"book.xlsx", "book.xls"} {
		data := fixture(t, name)
		if got, err := dump(data); got != want || err != nil {
			t.Errorf("%s: %q %v", name, got[max(0, len(got)-300):], err)
		}
		if book, err := Open(data); err != nil || len(book.Notes) != 1 || !strings.Contains(book.Notes[0].EN, "hidden sheet “Old”") {
			t.Errorf("%s: no note on the hidden sheet", name)
		}
		if _, err := dump(data[:len(data)/2]); err == nil || !strings.Contains(err.Error(), "damaged") {
			t.Errorf("half of %s: %v", name, err)
		}
	}
}

func fixture(t testing.TB, name string) []byte {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestRefusals(t *testing.T) {
	var oversized bytes.Buffer
	archive := zip.NewWriter(&oversized)
	if _, err := archive.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", UncompressedSize64: MostUnpackedBytes + 1}); err != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	for want, data := range map[string]string{
		"a PDF document":         "%PDF-1.7",
		"a binary file":          "\x01\x02\x00\x00\x03\x04",
		"zip archive":            zipped(t, "a.csv", "a,b"),
		"OpenDocument":           zipped(t, "content.xml", ""),
		"no table in it":         "<html><p>Not found</p></html>",
		"UTF-8 but this line":    "地区,年份\n河南\xff,2007",
		"none closes it":         "a,b\n\"1,2\n3,4",
		"not closed on its":      "a,b\n\"1,2\n\"3\",4",
		"2000 columns":           strings.Repeat("a,", MostColumns+1),
		"longer than 32 KB":      "a," + strings.Repeat("x", MostCellBytes+1),
		"5000000 rows":           "a,b" + strings.Repeat("\n", MostRows+1) + "1,2",
		"than 5000000 rows":      "a,b" + strings.Repeat("\r", MostRows+1) + "1,2",
		"more than 5000000":      "\xb5\xd8\xc7\xf8\n" + strings.Repeat("\r", MostRows+1) + "1,2",
		"a shapefile":            "\x00\x00\x27\x0a\x00\x00",
		"shapefile's attributes": "\x03\x7b\x06\x14\x01\x00\x00\x00\x41\x00" + strings.Repeat("\x00", 60),
		"is hidden":              "<table hidden><tr><td>1</table>",
		"damaged or incomplete":  "<Workbook><Worksheet><Row><Cell><Data>1</Data></Cell></Row><Row>",
		"256 MB when unpacked":   oversized.String(),
		"more than 2000 column":  workbook(t, "", `<c r="XFD1"><v>1</v></c>`),
		"damaged":                workbook(t, "", `<c r="A1" t="s"><v>7</v></c>`),
	} {
		if _, err := dump([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v, want %q", err, want)
		}
	}
	if _, err := Open(make([]byte, MostFileBytes+1)); err == nil || !strings.Contains(err.Error(), "larger than 400 MB") {
		t.Error(err)
	}
}

func isOnLine(err error, line int) bool {
	fault, ok := errors.AsType[*Error](err)
	return ok && fault.Line == line
}

func TestLimitsAreMetOnOpening(t *testing.T) {
	rows := strings.Repeat("a,b\r", 5000)
	for _, last := range []string{strings.Repeat("1,", MostColumns+1), strings.Repeat("x", MostCellBytes+1), strings.Repeat(",", 2*mostLineBytes)} {
		if _, err := Open([]byte(rows + last)); !isOnLine(err, 5001) {
			t.Error(err)
		}
	}
	if _, err := Open([]byte(rows + "1,\"a\n" + strings.Repeat("1,", MostColumns+1) + "\"")); err != nil {
		t.Errorf("commas within quotation marks: %v", err)
	}
}

func TestWriteCSV(t *testing.T) {
	got := WriteCSV([]string{"name", "value"}, [][]any{{"=A1", -0.1}, {"a,\"b\"", math.NaN()}, {nil, 1e-9}, {"'@x", 3}, {"河南", 27982007230.0}})
	const want = "\uFEFFname,value\n'=A1,-0.1\n\"a,\"\"b\"\"\",\n,1e-09\n''@x,3\n河南,27982007230\n"
	if string(got) != want {
		t.Errorf("%q", got)
	}
}
