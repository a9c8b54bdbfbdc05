package table

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// isMarkup recognises the web pages and Excel 2003 XML that portals offer under the name ".xls".
func isMarkup(text string) bool {
	start := strings.ToLower(strings.TrimSpace(text[:min(len(text), 4096)]))
	for _, opening := range []string{"<!", "<?xml", "<html", "<table", "<meta", "<head", "<body", "<style", "<div", "<workbook"} {
		if strings.HasPrefix(start, opening) {
			return true
		}
	}
	return false
}

// page turns a web page into one sheet: a row for each table row and for each line of text around the tables.
type page struct {
	sheet       *builder
	row, column int
	taken       [MostColumns]int // the first row in which each column is free of a cell from above
	text        strings.Builder
	inCell      bool
	across      int
}

func openMarkup(text string) (*Book, error) {
	book, budget := &Book{}, MostUnpackedBytes
	p, name, rows := &page{sheet: newBuilder(&budget, nil)}, "", 0
	skipUntil := ""
	for m := (markup{rest: text}); m.next() && p.sheet.err == nil; {
		tag := strings.ToLower(m.name)
		if skipUntil != "" {
			if m.closing && tag == skipUntil {
				skipUntil = ""
			}
			continue
		}
		p.text.WriteString(m.before)
		switch tag {
		case "script", "style", "title", "styles", "documentproperties", "excelworkbook", "worksheetoptions", "comment", "xml":
			if !m.closing && !m.empty {
				skipUntil = tag
			}
		case "td", "th", "cell":
			if p.endText(); !m.closing {
				p.startCell(&m)
			}
		case "tr", "row", "table":
			p.endText()
			if p.endRow(); tag != "table" {
				rows++
				p.row = max(p.row, m.number("Index")-1)
			}
		case "worksheet":
			if err := p.sheet.addTo(book, name); err != nil {
				return nil, err
			}
			p, name = &page{sheet: newBuilder(&budget, nil)}, m.attribute("Name")
		case "br", "p", "div", "caption", "h1", "h2", "h3", "h4", "li", "body":
			if p.text.WriteByte(' '); !p.inCell {
				p.endText()
			}
		}
	}
	p.endText()
	if err := p.sheet.addTo(book, name); err != nil {
		return nil, err
	}
	if rows == 0 {
		return nil, notTable(msg.T("a web page or XML with no table in it", "不含表格的网页或 XML"))
	}
	return book, nil
}

func (p *page) startCell(m *markup) {
	p.column = max(p.column, m.number("Index")-1)
	for p.column < MostColumns && p.taken[p.column] > p.row {
		p.column++
	}
	p.inCell, p.across = true, max(1, m.number("colspan"), m.number("MergeAcross")+1)
	if down := max(m.number("rowspan"), m.number("MergeDown")+1); down > 1 {
		for column := p.column; column < min(p.column+p.across, MostColumns); column++ {
			p.taken[column] = p.row + down
		}
		p.sheet.merges = append(p.sheet.merges, merge{p.row, p.row + down - 1, p.column})
	}
	if m.empty {
		p.endText()
	}
}

// endText closes the open cell, or gives text outside any cell a row of its own.
func (p *page) endText() {
	text := strings.Join(strings.Fields(unescape(p.text.String())), " ")
	p.text.Reset()
	if p.inCell {
		p.sheet.set(p.row, p.column, text)
		p.column, p.inCell = min(p.column+p.across, MostColumns), false
	} else if text != "" {
		p.endRow()
		p.sheet.set(p.row, 0, text)
		p.row++
	}
}

func (p *page) endRow() {
	if p.column > 0 {
		p.row, p.column = p.row+1, 0
	}
}
