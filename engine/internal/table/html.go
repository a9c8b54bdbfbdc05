package table

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// isMarkup recognises the web pages and Excel 2003 XML that portals offer under the name ".xls".
func isMarkup(text string) bool {
	start := strings.ToLower(strings.TrimSpace(text[:min(len(text), 4096)]))
	for _, opening := range []string{"<!", "<?xml", "<html", "<table", "<meta", "<head", "<body", "<style", "<div", "<workbook", "<ss:workbook"} {
		if strings.HasPrefix(start, opening) {
			return true
		}
	}
	return false
}

// page turns a web page into one sheet: a row for each table row and for each line of text around the tables.
type page struct {
	*lattice
	book   *Book
	styles styleSheet
	// fromOffice marks a page that Excel wrote, which hides the end of a text that overflows its cell.
	fromOffice bool
	hasRows    bool

	words      strings.Builder
	inCell     bool
	exact      string // the number behind the open cell, if Excel or LibreOffice gave it
	raisedBy   string // the open tag that makes a superscript
	nextColumn int    // of the <col> tags
	inHidden   bool   // within a hidden group of rows
}

func openMarkup(text string) (*Book, error) {
	if hasTooManyRowTags(text) {
		return nil, tooManyRows()
	}
	if isExcelXML(text) {
		return openExcelXML(text)
	}
	budget := MostUnpackedBytes
	p := &page{lattice: newLattice(&budget), book: &Book{}, styles: styleSheet{}, fromOffice: strings.Contains(text, "mso-")}
	for m := (markup{rest: text}); m.next() && p.err == nil; {
		p.words.WriteString(m.text())
		p.readTag(&m)
	}
	if p.inCell {
		p.book.Notes.Warn(msg.T("The file ends within a cell, so the end of the table may be missing. Download or save it again.",
			"文件在单元格中途结束，表格末尾可能缺失。请重新下载或保存。"))
	}
	p.endText()
	if err := p.addTo(p.book, ""); err != nil {
		return nil, err
	}
	if !p.hasRows && !p.book.hasHidden {
		return nil, notTable(msg.T("a web page or XML with no table in it", "不含表格的网页或 XML"))
	}
	return p.book, nil
}

func (p *page) readTag(m *markup) {
	tag := strings.ToLower(m.name)
	var style look
	if !m.closing {
		style = p.styles.of(tag, m)
	}
	switch tag {
	case "script", "title", "xml", "template":
		skipElement(m)
	case "style":
		p.styles.read(skipElement(m))
	case "td", "th":
		if p.endText(); !m.closing {
			p.openCell(m, style)
		}
	case "tr":
		p.endText()
		p.endRow()
		if p.hasRows = true; style.hidden || p.inHidden && !m.closing {
			p.hideRow(p.row)
		}
	case "tbody", "thead", "tfoot":
		p.inHidden = style.hidden
	case "col":
		first := p.nextColumn
		if p.nextColumn = min(first+max(1, m.number("span")), MostColumns); style.hidden {
			p.hideColumns(first, p.nextColumn-1)
		}
	case "table":
		p.endText()
		p.endRow()
		p.nextColumn, p.inHidden = 0, false
		p.skipIfHidden(m, style)
	case "br", "p", "div", "caption", "h1", "h2", "h3", "h4", "li", "body", "section":
		if p.words.WriteString(" " + seam); !p.inCell {
			p.endText()
		}
		if tag != "body" && tag != "br" && tag != "p" && tag != "li" { // those may never be closed
			p.skipIfHidden(m, style)
		}
	case "span", "font", "a", "sup", "small", "b", "i":
		p.readInline(tag, m, style)
	case "sub", "del", "ins", "s", "strike":
		p.words.WriteString(seam)
	}
}

func (p *page) readInline(tag string, m *markup, style look) {
	switch {
	case style.hidden && !p.fromOffice:
		p.skipIfHidden(m, style)
	case style.raised && p.raisedBy == "" && !m.empty:
		p.raisedBy = tag
		p.words.WriteString(raise)
	case m.closing && tag == p.raisedBy:
		p.raisedBy = ""
		p.words.WriteString(lower)
	}
}

// skipIfHidden treats a hidden table as a workbook's hidden sheet.
func (p *page) skipIfHidden(m *markup, style look) {
	if style.hidden && strings.Contains(strings.ToLower(skipElement(m)), "<tr") {
		p.book.skipHidden("")
	}
}

// skipElement moves to the end of the element that the tag opens, and returns its content.
func skipElement(m *markup) string {
	if m.closing || m.empty {
		return ""
	}
	name, content := m.name, m.rest
	nests := !strings.EqualFold(name, "script")
	for depth, end := 1, 0; m.next(); end = len(content) - len(m.rest) {
		switch {
		case !strings.EqualFold(m.name, name) || m.empty:
		case m.closing && depth == 1:
			return content[:end+len(m.before)]
		case m.closing:
			depth--
		case nests:
			depth++
		}
	}
	return content
}

func (p *page) openCell(m *markup, style look) {
	p.startCell(m.number("colspan"), m.number("rowspan"))
	if p.inCell, p.exact = true, cmp.Or(m.attribute("num"), m.attribute("sdval")); style.hidden {
		p.hideColumns(p.column, p.column)
	}
	if m.empty {
		p.endText()
	}
}

// endText closes the open cell, or gives text outside any cell a row of its own.
func (p *page) endText() {
	text := closeSeams(p.words.String())
	p.words.Reset()
	p.raisedBy = ""
	if p.inCell {
		p.set(p.row, p.column, shownCell(text, p.exact))
		p.endCell()
		p.inCell = false
	} else if text != "" {
		p.endRow()
		p.set(p.row, 0, cell{text, Untyped})
		p.row++
	}
}

// seam marks where a line, a subscript or a correction starts or ends.
const seam = "\x1e"

// closeSeams collapses white space. A seam between digits becomes a line break, so that two figures cannot run into one.
func closeSeams(text string) string {
	if !strings.Contains(text, seam) {
		return strings.Join(strings.Fields(text), " ")
	}
	var lines []string
	var line strings.Builder
	endLine := func() {
		lines = append(lines, strings.Join(strings.Fields(line.String()), " "))
		line.Reset()
	}
	afterDigit := false
	for piece := range strings.SplitSeq(text, seam) {
		if bare := strings.TrimSpace(piece); bare != "" {
			if afterDigit && isDigit(bare[0]) {
				endLine()
			}
			afterDigit = isDigit(bare[len(bare)-1])
		}
		line.WriteString(piece)
	}
	endLine()
	return strings.Join(lines, "\n")
}

// shownCell prefers the exact number that Excel stores beside a rounded one. The text tells its format.
func shownCell(text, exact string) cell {
	number, err := strconv.ParseFloat(exact, 64)
	switch {
	case err != nil || text == "":
		return cell{text, Untyped}
	case strings.HasSuffix(text, "%"):
		// The sign may be literal text, after a number that is not multiplied.
		if shown, err := strconv.ParseFloat(strings.TrimSuffix(text, "%"), 64); err == nil && shown != 0 && shown/number < 10 {
			return show(number, asPercentSign, false)
		}
		return show(number, asPercent, false)
	case strings.ContainsAny(text[1:], "-/:年月日") && number >= 0 && !strings.ContainsAny(text, "E"):
		if strings.Contains(text, ":") {
			return show(number, asTime, false)
		}
		return show(number, asDate, false)
	}
	return show(number, asNumber, false)
}

func (p *page) endRow() {
	if p.column > 0 {
		p.row, p.column = p.row+1, 0
	} else {
		delete(p.hiddenRows, p.row) // a row without cells passes its number on
	}
}
