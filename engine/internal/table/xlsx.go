package table

import (
	"archive/zip"
	"bytes"
	"cmp"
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
	// trustZero is false if the writer computes no formulas, and stores 0 for each of them.
	trustZero bool
}

func openZip(data []byte) (*Book, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, fail(0, "The workbook or zip archive is damaged or incomplete. Download, save or pack it again.",
			"工作簿或 zip 压缩包已损坏或不完整。请重新下载、保存或压缩。")
	}
	x := &xlsx{parts: map[string]*zip.File{}}
	for _, part := range archive.File {
		x.parts[strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(part.Name, `\`, "/"), "/"))] = part
	}
	main := cmp.Or(x.relations("").ofType["officeDocument"], "xl/workbook.xml")
	switch {
	case x.parts["xl/workbook.bin"] != nil:
		return nil, saveAs("xlsb")
	case x.parts["content.xml"] != nil:
		return nil, saveAs("OpenDocument")
	case x.parts["word/document.xml"] != nil:
		return nil, notTable(msg.T("a Word document", "Word 文档"))
	case x.parts["ppt/presentation.xml"] != nil:
		return nil, notTable(msg.T("a presentation", "演示文稿"))
	case x.has(main):
		return x.read(main)
	case x.parts["[content_types].xml"] != nil:
		return nil, damaged()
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

func (x *xlsx) has(part string) bool { return x.parts[strings.ToLower(part)] != nil }

// relations holds the names of the parts that a part refers to.
type relations struct{ byID, ofType map[string]string }

// relations reads those of a part, or for "" those of the package.
func (x *xlsx) relations(part string) relations {
	folder, name := path.Split(part)
	found := relations{map[string]string{}, map[string]string{}}
	for m := (markup{rest: x.part(folder + "_rels/" + name + ".rels")}); m.next(); {
		if !m.opens("Relationship") {
			continue
		}
		target, isAbsolute := strings.CutPrefix(strings.ReplaceAll(m.attribute("Target"), `\`, "/"), "/")
		if !isAbsolute {
			target = path.Join(folder, target)
		}
		found.byID[m.attribute("Id")], found.ofType[path.Base(m.attribute("Type"))] = target, target
	}
	return found
}

func (x *xlsx) read(main string) (*Book, error) {
	related, workbook := x.relations(main), x.part(main)
	x.readShared(x.part(cmp.Or(related.ofType["sharedStrings"], "xl/sharedStrings.xml")))
	x.readStyles(x.part(cmp.Or(related.ofType["styles"], "xl/styles.xml")))
	x.trustZero = true
	var sheets []markup
	for m := (markup{rest: workbook}); m.next() && len(sheets) <= MostSheets; {
		switch {
		case m.opens("workbookPr"):
			x.from1904 = x.from1904 || m.isSet("date1904")
		case m.opens("calcPr"):
			// A program that computes formulas records their order.
			x.trustZero = !m.isSet("fullCalcOnLoad") || related.ofType["calcChain"] != ""
		case m.opens("sheet"):
			sheets = append(sheets, m)
		}
	}
	if len(sheets) > MostSheets {
		return nil, tooManySheets()
	}
	book, budget := &Book{}, MostUnpackedBytes
	for _, tag := range sheets {
		name, part := tag.attribute("name"), related.byID[tag.attribute("id")]
		if strings.HasSuffix(tag.attribute("state"), "idden") {
			book.skipHidden(name)
			continue
		}
		if !x.has(part) {
			return nil, cmp.Or(x.err, damaged())
		}
		text := x.part(part)
		if hasTooManyRowTags(text) {
			return nil, tooManyRows()
		}
		sheet := newBuilder(&budget, mergesIn(text))
		x.readCells(text, sheet)
		if err := sheet.addTo(book, name); err != nil {
			return nil, err
		}
	}
	if x.err != nil {
		return nil, x.err
	}
	return book, nil
}

// richText joins the runs of a string up to its closing tag, without their phonetic guides.
func richText(m *markup) string {
	var runs []string
	phonetic, raised := false, false
	for element := m.name; (!m.empty || m.name != element) && m.next() && (!m.closing || m.name != element); {
		switch {
		case m.name == "rPh":
			phonetic = !m.closing && !m.empty
		case m.name == "r":
			raised = false
		case m.opens("vertAlign"):
			raised = m.attribute("val") == "superscript"
		case m.name != "t" || !m.closing || phonetic:
		case raised:
			runs = append(runs, raise, m.text(), lower)
		default:
			runs = append(runs, m.text())
		}
	}
	return strings.ReplaceAll(strings.Join(runs, ""), "_x000D_", "")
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
		case m.opens("dxfs"): // the formats of conditions, which reuse the ids
			return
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

// stored is a cell as the file has it.
type stored struct {
	row, column int
	kind, value string
	style       int
	isFormula   bool
}

func (x *xlsx) readCells(text string, sheet *builder) {
	c := stored{row: -1, column: -1}
	for m := (markup{rest: text}); m.next() && sheet.err == nil; {
		switch {
		case m.opens("c"):
			c = stored{row: c.row, column: c.column + 1, kind: m.attribute("t")}
			if reference := m.attribute("r"); reference != "" {
				c.row, c.column = position(reference)
			}
			if m.attribute("s") != "" {
				c.style = m.number("s")
			}
		case m.closing && m.name == "v":
			c.value = m.text()
		case m.closing && m.name == "c":
			x.put(c, sheet)
		case m.opens("f"):
			c.isFormula = true
		case m.opens("is"):
			c.value = richText(&m)
		case m.opens("row"):
			if c.row, c.column = c.row+1, -1; m.number("r") > 0 {
				c.row = m.number("r") - 1
			}
			if m.isSet("hidden") || m.isZero("ht") {
				sheet.hideRow(c.row)
			}
		case m.opens("col") && (m.isSet("hidden") || m.isZero("width")):
			sheet.hideColumns(m.number("min")-1, m.number("max")-1)
		}
	}
}

func (x *xlsx) put(c stored, sheet *builder) {
	value := cell{c.value, Text}
	isPlaceholder := c.value == "" && c.kind != "str" || !x.trustZero && (c.value == "0" || c.value == "0.0")
	switch {
	case c.isFormula && isPlaceholder && c.kind != "b":
		value = uncomputed
	case c.value == "":
	case c.kind == "s":
		index, err := strconv.Atoi(c.value)
		if err != nil || index < 0 || index >= len(x.shared) {
			x.err = damaged()
			return
		}
		value.text = x.shared[index]
	case c.kind == "b":
		value.text = strconv.FormatBool(c.value == "1")
	case c.kind == "d":
		value = isoDate(c.value)
	case c.kind == "" || c.kind == "n":
		if number, err := strconv.ParseFloat(strings.TrimSpace(c.value), 64); err == nil {
			sheet.setNumber(c.row, c.column, number, displayAt(x.displays, c.style), x.from1904)
			return
		}
	}
	sheet.set(c.row, c.column, value)
}

func displayAt(displays []display, style int) display {
	if style < len(displays) {
		return displays[style]
	}
	return asNumber
}
