package table

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

// typed gives the last row of the book with each cell's kind, and the notes with their weights.
func typed(t *testing.T, book *Book, err error) (row, notes string) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	for rows := book.Sheets[len(book.Sheets)-1].Rows(); rows.Next(); {
		row = ""
		for i, text := range rows.Cells {
			row += fmt.Sprintf("%s%s|", [...]string{"", "T:", "N:", "D:", "C:", "U:"}[rows.Fork().Kind(i)], text)
		}
	}
	for _, note := range book.Notes {
		notes += note.Weight.String() + ": " + note.EN + "\n"
	}
	return row, notes
}

// The expected cells are what a spreadsheet program shows.
func TestCases(t *testing.T) {
	const henan = "T:Henan|N:2020|T:upland|N:1000|"
	for name, want := range map[string]struct{ row, note string }{
		"footnote-mark.xlsx":         {"T:Henan|N:2020|T:upland|T:180|", "detail: Superscripts in row 2"},
		"footnote-mark.html":         {"Henan|2020|upland|180|", "detail: Superscripts in row 2"},
		"formulas-not-computed.xlsx": {henan + "U:#UNCALCULATED|N:50000|", "warning: Formulas have no stored result in row 2"},
		"formulas-not-computed.xls":  {henan + "U:#UNCALCULATED|N:50000|", "warning: Formulas have no stored result in row 2"},
		"hidden-row.xlsx":            {henan + "N:170000|N:50000|", "warning: Hidden or filtered figures were read like the others, in row 3"},
		"moved-workbook.xlsx":        {henan + "N:180000|N:50000|", ""},
		"upper-case-stream.xls":      {henan + "N:180000|N:50000|", ""},
		"xml-cdata.xls":              {"T:Henan|N:2020|T:paddy|N:1000|N:180000|N:50000|", ""},
		"xml-hidden-sheet.xls":       {henan + "N:180000|N:50000|", "assumption: The hidden sheet “old”"},
		"xml-percent.xls":            {"T:upland|N:0.8%|", ""},
		"chinese-date-format.xlsx":   {"T:A|D:2023-07-10|N:100|", ""},
		"date-lost-its-format.xlsx":  {"T:A|N:45117|N:100|", ""},
		"twice-a-day.xlsx":           {"T:A|D:2023-06-21 09:00|N:100|", ""},
	} {
		t.Run(name, func(t *testing.T) {
			book, err := Open(fixture(t, "cases/"+name))
			if row, notes := typed(t, book, err); row != want.row || !strings.HasPrefix(notes, want.note) || want.note == "" && notes != "" {
				t.Errorf("%s\n%s", row, notes)
			}
		})
	}
}

// record writes one record of BIFF8. An int takes two bytes.
func record(id int, fields ...any) string {
	var body []byte
	for _, field := range fields {
		switch field := field.(type) {
		case int:
			body = little.AppendUint16(body, uint16(field))
		case float64:
			body = little.AppendUint64(body, math.Float64bits(field))
		case string:
			body = append(body, field...)
		}
	}
	return string(little.AppendUint16(little.AppendUint16(nil, uint16(id)), uint16(len(body)))) + string(body)
}

// biffBook has the styles general, percent, date and time, and a superscript as font 5.
func biffBook(shared string, sheet ...string) []byte {
	plain, raised := record(recordFont, 200, 0, 0, 400, 0), record(recordFont, 200, 0, 0, 400, 1)
	begin, end := record(recordBegin, 0x600), record(recordEnd)
	globals := begin + strings.Repeat(plain, 4) + raised + shared
	for _, format := range []int{0, 10, 22} {
		globals += record(recordStyle, 0, format)
	}
	entry := func(offset int) string { return record(recordSheet, offset, 0, 0, "\x01\x00S") }
	return []byte(globals + entry(len(globals+entry(0)+end)) + end + begin + strings.Join(sheet, "") + end)
}

// One hidden row, with a percentage in a hidden column, a time, a footnoted figure and a unit, in every format.
func TestFormatsAgree(t *testing.T) {
	run := func(plain, raised string) string {
		return `<is><r><t>` + plain + `</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>` + raised + `</t></r></is>`
	}
	books := map[string]func() (*Book, error){
		"xlsx": func() (*Book, error) {
			return Open([]byte(zipped(t, "xl/workbook.xml", `<sheet name="S" r:id="r"/>`, "xl/_rels/workbook.xml.rels", `<Relationship Id="r" Target="s.xml"/>`,
				"xl/styles.xml", `<cellXfs><xf numFmtId="0"/><xf numFmtId="10"/><xf numFmtId="22"/></cellXfs>`,
				"xl/s.xml", `<col min="1" max="1" hidden="true"/><row hidden="1"><c s="1"><v>0.008</v></c><c s="2"><v>45097.375</v></c>`+
					`<c t="inlineStr">`+run("180", "1")+`</c><c t="inlineStr">`+run("<![CDATA[hm]]>", "2")+`</c></row>`)))
		},
		"xls": func() (*Book, error) {
			return new(xls).read(biffBook(record(recordShared, 1, 0, 1, 0, 4, "\x08", 1, "1801", 3, 5),
				record(recordColumns, 0, 0, 2000, 0, 1), record(recordRow, 0, 0, 4, 255, 0, 0, 0x20, 0),
				record(recordNumber, 0, 0, 1, 0.008), record(recordNumber, 0, 1, 2, 45097.375),
				record(recordSharedText, 0, 2, 0, 0, 0), record(recordRichLabel, 0, 3, 0, 3, "\x00hm2", 1, 2, 5)))
		},
		"Excel XML": func() (*Book, error) {
			return Open([]byte(`<?xml version="1.0"?><ss:Workbook><Style ss:ID="p"><NumberFormat ss:Format="0.0%"/></Style><Style ss:ID="q" ss:Parent="p"/>
				<Worksheet ss:Name="S"><Table><Column ss:Hidden="1" ss:StyleID="q"/><Row ss:Hidden="1"><Cell><Data ss:Type="Number">8.0E-3</Data></Cell>
				<Cell><Data ss:Type="DateTime">2023-06-20T09:00:00.000</Data><Comment><ss:Data>late</ss:Data></Comment></Cell>
				<Cell><ss:Data ss:Type="String"><Font>180</Font><Sup>1</Sup></ss:Data></Cell><Cell><ss:Data ss:Type="String">hm<Sup>2</Sup></ss:Data></Cell>
				</Row></Table></Worksheet></ss:Workbook>`))
		},
		"HTML": func() (*Book, error) {
			return Open([]byte(`<html><style><!-- .old {display: none} @media print {.m{display:none}} font.up{vertical-align:super} --></style><table><col style='display:none'>
				<tr class=old><td x:num="8.0E-3">1%<td x:num="45097.375">6/20/23 9:00<td class=m>180<font class="up">1</font><td>hm<sup>2</sup></table>`))
		},
	}
	for format, open := range books {
		book, err := open()
		row, notes := typed(t, book, err)
		if strings.ReplaceAll(row, "T:", "") != "N:0.8%|D:2023-06-20 09:00|180|hm2|" {
			t.Errorf("%s: %s", format, row)
		}
		notes = strings.ReplaceAll(notes, " of the sheet “S”", "")
		for _, want := range []string{"warning: Hidden or filtered figures were read like the others, in row 1.", "warning: Hidden columns were read like the others: A.", "detail: Superscripts in row 1 "} {
			if !strings.Contains(notes, want) {
				t.Errorf("%s: no %q in\n%s", format, want, notes)
			}
		}
	}
}

func TestFormulaResults(t *testing.T) {
	xlsx := func(calc, related string) (*Book, error) {
		return Open([]byte(zipped(t, "xl/workbook.xml", `<sheet name="S" r:id="r"/>`+calc, "xl/_rels/workbook.xml.rels", `<Relationship Id="r" Target="s.xml"/>`+related,
			"xl/s.xml", `<row><c><f>B1-5</f><v>0</v></c><c><f>2+3</f><v>5</v></c><c t="str"><f>""</f><v/></c><c><v>0</v></c></row>`)))
	}
	formula := func(column int, result any, flags int, tokens string) string {
		return record(recordFormula, 0, column, 0, result, flags, 0, 0, len(tokens), tokens)
	}
	const blank = "\x03\x00\x00\x00\x00\x00\xff\xff"
	check := func(want string) func(*Book, error) {
		return func(book *Book, err error) {
			t.Helper()
			if row, _ := typed(t, book, err); row != want {
				t.Errorf("%s, want %s", row, want)
			}
		}
	}
	check("N:0|N:5||N:0|")(xlsx("", ""))
	check("N:0|N:5||N:0|")(xlsx(`<calcPr fullCalcOnLoad="1"/>`, `<Relationship Id="c" Type="x/calcChain" Target="calcChain.xml"/>`))
	check("U:#UNCALCULATED|N:5||N:0|")(xlsx(`<calcPr fullCalcOnLoad="1"/>`, ""))
	check("U:#UNCALCULATED|")(new(xls).read(biffBook("", formula(0, 0.0, 2, "\x1e\x01\x00"))))
	check("N:0|N:5|")(new(xls).read(biffBook("", formula(0, 0.0, 2, ""), formula(1, 5.0, 2, ""))))
	check("|N:1|")(new(xls).read(biffBook("", formula(0, blank, 0, "\x17\x00\x00"), record(recordNumber, 0, 1, 0, 1.0))))
	check("U:#UNCALCULATED|N:0|")(Open([]byte(`<Workbook><Worksheet><Row><Cell ss:Formula="=1"/><Cell ss:Formula="=0"><Data ss:Type="Number">0</Data></Cell></Row></Worksheet></Workbook>`)))
}

// Day 45097 is 20 June 2023.
func TestNumberFormats(t *testing.T) {
	for _, c := range []struct {
		id    int
		code  string
		value float64
		want  string
	}{
		{0, "", 45097, "45097"}, {164, "General", 45097, "45097"}, {164, "G/通用格式", 45097, "45097"}, {164, `0.00E+00`, 45097, "45097"},
		{164, `#,##0.00_);[Red]\(#,##0.00\)`, 45097, "45097"}, {164, `0" days"`, 45097, "45097"}, {164, `0\ \m\m`, 45097, "45097"},
		{27, "", 45097, "2023-06-20"}, {36, "", 45097, "2023-06-20"}, {58, "", 45097, "2023-06-20"}, {14, "", 2020, "2020"},
		{164, `yyyy"年"m"月"d"日";@`, 45097, "2023-06-20"}, {164, `[DBNum1][$-804]m"月"`, 45097, "2023-06-20"},
		{14, "", 45097.625, "2023-06-20 15:00"}, {164, "yyyy/m/d h:mm:ss.000", 45097 + 5.0/86400, "2023-06-20 00:00:05"},
		{22, "", 45097.9999999, "2023-06-21"}, {20, "", 0.375, "09:00"}, {164, `h"时"mm"分"`, 0.5, "12:00"}, {164, "[h]:mm", 0.5, "0.5"},
		{9, "", 0.07, "7%"}, {164, `0.0"%"`, 0.8, "0.8%"}, {164, `0.0\%`, 0.8, "0.8%"},
	} {
		if got := show(c.value, displayOf(c.id, c.code), false).text; got != c.want {
			t.Errorf("%v in format %d %s: %s, want %s", c.value, c.id, c.code, got, c.want)
		}
	}
	for _, code := range []string{"#,##0,", `0.0,,"M"`, `0\.0,"万"`, "0!.0000"} {
		if displayOf(164, code) != asScaled {
			t.Errorf("%s does not scale", code)
		}
	}
}

func TestSuperscripts(t *testing.T) {
	for marked, want := range map[string]string{
		"180{1}": "180", "1,810{2}": "1,810", "2.10{3}": "2.10", "180{a,b}": "180", "180{[12]}": "180", "180¹": "180", "{*}180": "180", "10{1}": "10",
		"2020{p}": "2020", "Henan{1}": "Henan", "河南{①}": "河南", "N{2} (t)": "N (t)", "18{1 }kg": "18 kg", "180{provisional}": "180 (provisional)",
		"10{4} t": "10^4 t", "(10{3}hm{2})": "(10^3hm2)", "1.8×10{5}": "1.8×10^5", "2×10{−}{3}": "2×10^-3", "10{2}": "10^2",
		"kg ha{-1} yr{−1}": "kg ha-1 yr−1", "kg·ha-{1}": "kg·ha-1", "µg m{-2}": "µg m-2", "km{2}": "km2", "{15}N": "15N", "NH4{+}": "NH4+", "1{st}": "1st", "{180}": "180",
	} {
		if got, _ := flatten(strings.NewReplacer("{", raise, "}", lower).Replace(marked)); got != want {
			t.Errorf("%s: %s, want %s", marked, got, want)
		}
	}
}

func TestHiddenPartsOfPages(t *testing.T) {
	for page, want := range map[string]string{
		`<table hidden><tr><td>1<table><tr><td>2</table><td>3</table><table><tr><td>4</table>`:    "1:4",
		`<div style="display:none"><div></div><table><tr><td>1</table></div><table><tr><td>4`:     "1:4",
		`<table><tr title="a hidden b"><td><span style="display:none">000</span>4`:                "1:4",
		`<table style='mso-x:1'><tr><td>Nitrogen fert<span style='display:none'>ilizer</span>`:    "1:Nitrogen fertilizer",
		`<table><tr><td x:num="1234.5678">1,235<td x:num>7<td x:num="-5">(5)<td x:num="0.8">0.8%`: "1:1234.5678|7|-5|0.8%",
	} {
		if got, err := dump([]byte(page + "</table>")); got != want {
			t.Errorf("%s: %s %v", page, got, err)
		}
	}
}
