package table

import (
	"archive/zip"
	"bytes"
	"io"
	"path"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// xlsx reads an Office Open XML workbook (ECMA-376).
type xlsx struct {
	parts    map[string]*zip.File
	unpacked uint64
	err      error

	shared   []string
	displays []display // by style
	from1904 bool
	unsaved  int // formulas with no stored result
}

func openZip(data []byte) (*Book, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged()
	}
	x := &xlsx{parts: map[string]*zip.File{}}
	for _, part := range archive.File {
		x.parts[strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(part.Name, `\`, "/"), "/"))] = part
	}
	switch {
	case x.parts["xl/workbook.xml"] != nil:
		return x.read()
	case x.parts["xl/workbook.bin"] != nil:
		return nil, saveAs("xlsb")
	case x.parts["content.xml"] != nil:
		return nil, saveAs("OpenDocument")
	case x.parts["word/document.xml"] != nil:
		return nil, notTable(msg.T("a Word document", "Word 文档"))
	}
	return nil, fail(0, "This is a zip archive. Unpack it and give the CSV or xlsx files inside.", "这是 zip 压缩包。请解压后提供其中的 CSV 或 xlsx 文件。")
}

func saveAs(format string) error {
	return fail(0, "This is a file in the format %s, which cannot be read. Open it in a spreadsheet program and save it as xlsx or CSV.",
		"这是 %s 格式的文件，无法读取。请用电子表格软件打开，并另存为 xlsx 或 CSV。", format)
}

// part returns "" for a part that is absent. The zip reader refuses to unpack more than a part declares.
func (x *xlsx) part(name string) string {
	file := x.parts[strings.ToLower(name)]
	if file == nil || x.err != nil {
		return ""
	}
	if x.unpacked += min(file.UncompressedSize64, MostUnpackedBytes+1); x.unpacked > MostUnpackedBytes {
		x.err = unpacksTooLarge()
		return ""
	}
	var text strings.Builder
	// Deflate packs at most about 1000 to 1, so a false size cannot reserve much.
	text.Grow(int(min(file.UncompressedSize64, 1100*min(file.CompressedSize64, MostFileBytes))))
	content, err := file.Open()
	if err == nil {
		_, err = io.Copy(&text, content)
	}
	if err != nil {
		x.err = damaged()
	}
	return text.String()
}

func (x *xlsx) read() (*Book, error) {
	targets := map[string]string{}
	for m := (markup{rest: x.part("xl/_rels/workbook.xml.rels")}); m.next(); {
		if target := m.attribute("Target"); strings.HasPrefix(target, "/") {
			targets[m.attribute("Id")] = target[1:]
		} else if target != "" {
			targets[m.attribute("Id")] = path.Join("xl", target)
		}
	}
	x.readShared(x.part("xl/sharedStrings.xml"))
	x.readStyles(x.part("xl/styles.xml"))
	book, budget, seen := &Book{}, MostUnpackedBytes, 0
	for m := (markup{rest: x.part("xl/workbook.xml")}); m.next() && x.err == nil; {
		switch {
		case m.opens("workbookPr"):
			x.from1904 = m.attribute("date1904") == "1" || m.attribute("date1904") == "true"
		case !m.opens("sheet"):
		case seen == MostSheets:
			return nil, tooManySheets()
		case strings.HasSuffix(m.attribute("state"), "idden"):
			seen++
			book.Notes.Assume(hiddenSheet(m.attribute("name")))
		case x.parts[strings.ToLower(targets[m.attribute("id")])] == nil:
			return nil, damaged()
		default:
			seen++
			text := x.part(targets[m.attribute("id")])
			sheet := newBuilder(&budget, mergesIn(text))
			x.readCells(text, sheet)
			if err := sheet.addTo(book, m.attribute("name")); err != nil {
				return nil, err
			}
		}
	}
	if x.unsaved > 0 {
		book.Notes.Assume(msg.T("%d formulas have no stored result. Open the workbook in a spreadsheet program and save it, so that they are calculated.",
			"有 %d 个公式没有保存计算结果。请用电子表格软件打开并保存，使其完成计算。", x.unsaved))
	}
	if x.err != nil {
		return nil, x.err
	}
	return book, nil
}

func hiddenSheet(name string) msg.Text {
	return msg.T("The hidden sheet “%s” is not read.", "隐藏的工作表“%s”未被读取。", msg.Clip(name))
}

// richText joins the runs of a string up to its closing tag, without their phonetic guides.
func richText(m *markup) string {
	var runs []string
	phonetic := false
	for element := m.name; (!m.empty || m.name != element) && m.next() && (!m.closing || m.name != element); {
		if m.name == "rPh" {
			phonetic = !m.closing && !m.empty
		} else if m.name == "t" && m.closing && !phonetic {
			runs = append(runs, m.before)
		}
	}
	return strings.ReplaceAll(unescape(strings.Join(runs, "")), "_x000D_", "")
}

func (x *xlsx) readShared(text string) {
	for m := (markup{rest: text}); m.next(); {
		if m.opens("si") {
			x.shared = append(x.shared, richText(&m))
		}
	}
}

func (x *xlsx) readStyles(text string) {
	codes, inCells := map[int]string{}, false
	for m := (markup{rest: text}); m.next(); {
		switch {
		case m.opens("numFmt"):
			codes[m.number("numFmtId")] = m.attribute("formatCode")
		case m.name == "cellXfs":
			inCells = !m.closing && !m.empty
		case m.opens("xf") && inCells:
			id := m.number("numFmtId")
			x.displays = append(x.displays, displayOf(id, codes[id]))
		}
	}
}

func mergesIn(text string) (merges []merge) {
	for m := (markup{rest: text[max(0, strings.LastIndex(text, "sheetData")):]}); m.next(); {
		if m.opens("mergeCell") {
			from, to, _ := strings.Cut(m.attribute("ref"), ":")
			top, column := position(from)
			if bottom, _ := position(to); bottom > top {
				merges = append(merges, merge{top, bottom, column})
			}
		}
	}
	return merges
}

// position reads a reference such as B7, counting from 0.
func position(reference string) (row, column int) {
	letters := 0
	for ; letters < min(len(reference), 4) && reference[letters] >= 'A' && reference[letters] <= 'Z'; letters++ {
		column = column*26 + int(reference[letters]-'A') + 1
	}
	row, _ = strconv.Atoi(reference[letters:])
	return max(row, 0) - 1, column - 1
}

func (x *xlsx) readCells(text string, sheet *builder) {
	row, column := -1, -1
	var kind, value string
	var style int
	var formula bool
	for m := (markup{rest: text}); m.next() && sheet.err == nil; {
		switch {
		case m.opens("row"):
			if row, column = row+1, -1; m.number("r") > 0 {
				row = m.number("r") - 1
			}
		case m.opens("c"):
			if reference := m.attribute("r"); reference != "" {
				row, column = position(reference)
			} else {
				column++
			}
			kind, value, style, formula = m.attribute("t"), "", 0, false
			if s := m.attribute("s"); s != "" {
				style = m.number("s")
			}
		case m.opens("f"):
			formula = true
		case m.opens("is"):
			value = richText(&m)
		case m.closing && m.name == "v":
			value = unescape(m.before)
		case m.closing && m.name == "c":
			if formula && value == "" && kind != "str" {
				// Not blank, which would pass for "not given".
				x.unsaved++
				kind, value = "e", "#UNCALCULATED"
			}
			sheet.set(row, column, x.cell(kind, value, style))
		}
	}
}

func (x *xlsx) cell(kind, value string, style int) string {
	switch kind {
	case "s":
		if index, err := strconv.Atoi(value); err == nil && index >= 0 && index < len(x.shared) {
			return x.shared[index]
		} else if value != "" {
			x.err = damaged()
		}
	case "b":
		return strconv.FormatBool(value == "1")
	case "", "n":
		if number, err := strconv.ParseFloat(value, 64); err == nil {
			as := asNumber
			if style < len(x.displays) {
				as = x.displays[style]
			}
			return show(number, as, x.from1904)
		}
	}
	return value
}
