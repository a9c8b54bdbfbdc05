package table

import (
	"cmp"
	"strconv"
	"strings"
)

// excelXML reads a workbook in the XML format of Excel 2003.
type excelXML struct {
	book     *Book
	budget   int
	displays map[string]display // by style
}

// xmlSheet is the sheet being read. A cell without a style takes its row's, its column's or the table's.
type xmlSheet struct {
	*lattice
	name                 string
	isHidden             bool
	tableStyle, rowStyle string
	columnStyles         map[int]string
	nextColumn, nextRow  int
}

var namedDisplays = map[string]display{
	"Percent": asPercent, "General Date": asTime, "Long Date": asDate, "Medium Date": asDate, "Short Date": asDate,
	"Long Time": asTime, "Medium Time": asTime, "Short Time": asTime,
	"General": asNumber, "General Number": asNumber, "Fixed": asNumber, "Standard": asNumber, "Scientific": asNumber,
	"Currency": asNumber, "Euro Currency": asNumber, "Yes/No": asNumber, "True/False": asNumber, "On/Off": asNumber,
}

// isExcelXML looks at the root element. A web page from Excel names its workbook only further in.
func isExcelXML(text string) bool {
	for m := (markup{rest: text}); m.next(); {
		if m.name != "" && isLatinLetter(rune(m.name[0])) {
			return m.name == "Workbook"
		}
	}
	return false
}

func openExcelXML(text string) (*Book, error) {
	x := &excelXML{book: &Book{}, budget: MostUnpackedBytes, displays: map[string]display{}}
	style := ""
	for m := (markup{rest: text}); m.next(); {
		switch {
		case m.opens("Style"):
			style = m.attribute("ID")
			x.displays[style] = x.displays[m.attribute("Parent")]
		case m.opens("NumberFormat"):
			as, isNamed := namedDisplays[m.attribute("Format")]
			if !isNamed {
				as = displayOf(0, m.attribute("Format"))
			}
			x.displays[style] = as
		case m.opens("Worksheet") && !m.empty:
			if err := x.readSheet(&m); err != nil {
				return nil, err
			}
		}
	}
	return x.book, nil
}

func (x *excelXML) readSheet(m *markup) error {
	s := &xmlSheet{lattice: newLattice(&x.budget), name: m.attribute("Name"), columnStyles: map[int]string{}}
	for m.next() && s.err == nil {
		switch {
		case m.opens("Cell"):
			x.readCell(m, s)
		case m.opens("Row"):
			s.startRow(m)
		case m.opens("Column"):
			s.addColumns(m)
		case m.opens("Table"):
			s.tableStyle = m.attribute("StyleID")
		case m.closing && m.name == "Visible":
			s.isHidden = s.isHidden || strings.Contains(m.before, "Hidden")
		case m.closing && m.name == "Worksheet" && s.isHidden:
			x.book.skipHidden(s.name)
			return nil
		case m.closing && m.name == "Worksheet":
			return s.addTo(x.book, s.name)
		}
	}
	return cmp.Or(s.err, damaged())
}

func (s *xmlSheet) startRow(m *markup) {
	s.row, s.column, s.rowStyle = max(s.nextRow, m.number("Index")-1), 0, m.attribute("StyleID")
	s.nextRow = min(s.row+1+m.number("Span"), MostRows)
	if m.isSet("Hidden") || m.isZero("Height") {
		s.hideRow(s.row)
	}
}

func (s *xmlSheet) addColumns(m *markup) {
	first := max(s.nextColumn, m.number("Index")-1)
	s.nextColumn = min(first+1+m.number("Span"), MostColumns)
	for column := first; column < s.nextColumn; column++ {
		s.columnStyles[column] = m.attribute("StyleID")
	}
	if m.isSet("Hidden") || m.isZero("Width") {
		s.hideColumns(first, s.nextColumn-1)
	}
}

func (x *excelXML) readCell(m *markup, s *xmlSheet) {
	s.column = max(s.column, m.number("Index")-1)
	s.startCell(m.number("MergeAcross")+1, m.number("MergeDown")+1)
	defer s.endCell()
	style := cmp.Or(m.attribute("StyleID"), s.rowStyle, s.columnStyles[s.column], s.tableStyle, "Default")
	isFormula := m.attribute("Formula") != ""
	kind, text := cellData(m)
	value := cell{text, Text}
	switch {
	case isFormula && text == "" && kind != "String":
		value = uncomputed
	case kind == "DateTime":
		value = isoDate(text)
	case kind == "Boolean":
		value.text = strconv.FormatBool(text == "1")
	case kind == "Number":
		if number, err := strconv.ParseFloat(text, 64); err == nil {
			s.setNumber(s.row, s.column, number, x.displays[style], false)
			return
		}
	}
	s.set(s.row, s.column, value)
}

// cellData reads up to the end of a cell. A comment on it has data of its own.
func cellData(m *markup) (kind, text string) {
	var runs strings.Builder
	inData, inComment := false, false
	for isOpen := !m.empty; isOpen && m.next(); {
		if inData {
			runs.WriteString(m.text())
		}
		starts := !m.closing && !m.empty
		switch {
		case m.name == "Cell":
			isOpen = false
		case m.name == "Comment":
			inComment = starts
		case m.name == "Data" && !inComment:
			inData, kind = starts, cmp.Or(kind, m.attribute("Type"))
		case m.name == "Sup" && inData && starts:
			runs.WriteString(raise)
		case m.name == "Sup" && inData:
			runs.WriteString(lower)
		}
	}
	return kind, strings.Join(strings.Fields(runs.String()), " ")
}
