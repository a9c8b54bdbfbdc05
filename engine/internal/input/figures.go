package input

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// figureReader reads a table in which each cell is a figure of its own: statistics in any
// layout, and activity data in long form or with years or regions across.
type figureReader struct {
	*keys
	labelColumns []*column // item, element and unit, where present
	labels       map[string]*label
	pieces       map[subject]*piece
	pieceOrder   []*piece
	placeOf      map[*column]*place
	shared       []*column
	faults       map[msg.Text]bool
}

// label is what one combination of a row's item, element and unit cells means.
type label struct {
	meaning
	text     string
	cellUnit meaning // only its unit and oddUnit
	resolved map[*column]*figureKind
	measured map[measure]*meaning
}

// figureKind is what the figures of one column are in the rows with one label.
type figureKind struct {
	meaning
	use *use // of a statistic
	bad bool
}

// piece collects the figures that make one activity row.
type piece struct {
	subject
	quantities
	line int
}

func (b *block) readFigures() {
	f := &figureReader{keys: b.newKeys(), labels: map[string]*label{}, pieces: map[subject]*piece{}, placeOf: map[*column]*place{}, faults: map[msg.Text]bool{}}
	var figures []*column
	for _, c := range b.columns {
		if c.field == fItem || c.field == fElement || c.field == fUnit {
			f.labelColumns = append(f.labelColumns, c)
		} else if c.shared {
			f.shared = append(f.shared, c)
		} else if c.numeric() {
			if figures = append(figures, c); c.place != "" {
				f.placeOf[c] = b.placeNamed(c.place)
			}
		}
	}
	if b.kind == Statistics && b.figures.by == nil {
		b.figures.by = make(map[subject]*group, min(b.header.LinesLeft(), 1<<14))
	}
	b.walk(func(cells []string, line int) { f.readRow(figures, cells, line) })
	describes := !slices.ContainsFunc(f.pieceOrder, func(p *piece) bool {
		return slices.ContainsFunc(p.values[:atPrecipitation], activity.Given)
	})
	if b.kind == Activity {
		b.report.rows = 0
	}
	for _, p := range f.pieceOrder {
		b.addRow(p.subject, &p.quantities, p.line, describes)
	}
}

func (f *figureReader) readRow(figures []*column, cells []string, line int) {
	l := f.label(cells)
	var about subject
	why, taken := otherItem, false
	for _, c := range figures {
		m := f.meaningOf(c, l)
		if !f.wants(m) {
			continue
		}
		why = noFigure
		value := f.amount(c, cells[c.index], line)
		if !activity.Given(value) {
			continue
		}
		if !taken {
			if about, taken = f.subject(cells, line); !taken {
				return
			}
		}
		own := about
		if c.period.Year != 0 {
			own.period = c.period
		}
		if c.place != "" {
			own.place = f.placeOf[c]
		}
		if c.land != "" {
			onLand := *own.use
			if onLand.land = c.land; c.land == activity.Upland {
				onLand.regime = ""
			}
			own.use = f.sharedUse(onLand)
		}
		switch kind := f.resolve(c, l, m, line); {
		case kind.bad:
		case f.kind == Activity:
			f.share(f.addToPiece(own, kind.meaning, value, line), cells, l, line)
		default:
			own.use = kind.use
			f.addStatistic(own, value*kind.unit.scale, roundingOf(cells[c.index])*kind.unit.scale, line, c)
		}
	}
	switch {
	case taken:
		f.report.rows++
	case why == otherItem:
		f.report.unused.add(l.text)
		if l.refusal.EN != "" {
			f.refusal = refused(l.text, l.refusal)
		}
		fallthrough
	default:
		f.report.skip(line, why)
	}
}

func (f *figureReader) wants(m *meaning) bool {
	return f.kind == Statistics && m.item != "" || f.kind == Activity && slices.Contains(rowFields, m.field)
}

func (f *figureReader) meaningOf(c *column, l *label) *meaning {
	switch {
	case c.field != fValue:
		return &c.meaning
	case c.measure == "":
		return &l.meaning
	case l.measured[c.measure] == nil:
		m := understand(l.text, c.measure)
		if !strings.HasSuffix(m.item, string(c.measure)) {
			m = meaning{}
		}
		l.measured[c.measure] = &m
	}
	return l.measured[c.measure]
}

// itemMeaning reads an item's label. FAOSTAT says in a column of its own what is measured.
func (b *block) itemMeaning(item, element string) meaning {
	if target, ok := b.hint(item); ok {
		return understand(target, "")
	}
	around := b.context.measure
	if element != "" {
		if around, _ = measureIn(nameKey(element)); around == "" {
			around = unrelated
		}
	}
	return understand(item, around)
}

func (f *figureReader) label(cells []string) *label {
	key := f.joined(cells, f.labelColumns)
	if l, ok := f.labels[string(key)]; ok {
		return l
	}
	text := map[field]string{}
	for _, c := range f.labelColumns {
		text[c.field] = cells[c.index]
	}
	l := &label{meaning: f.context.subject, text: f.context.subjectText, resolved: map[*column]*figureKind{}, measured: map[measure]*meaning{}}
	if f.has(fItem) {
		l.meaning, l.text = f.itemMeaning(text[fItem], text[fElement]), tidy(text[fItem]+" "+text[fElement])
	}
	if cell := text[fUnit]; !isMissing(cell) {
		var ok bool
		if l.cellUnit.unit, ok = parseUnit(fold(cell)); !ok || cell == "MT" {
			l.cellUnit = meaning{oddUnit: tidy(cell)}
		} else if !l.known() && text[fElement] == "" && f.has(fItem) {
			l.meaning = f.itemMeaning(text[fItem]+" ("+cell+")", "")
		}
	}
	if f.labels[string(key)] = l; len(f.labels) > MostItems {
		f.exceed(msg.T("The table has more than %d different items. Keep only the agricultural ones.", "表中的指标超过 %d 种。请只保留农业指标。", MostItems))
	}
	return l
}

// resolve finds the unit once for each column and label, and reports a fault at its first figure.
func (f *figureReader) resolve(c *column, l *label, m *meaning, line int) *figureKind {
	if kind, ok := l.resolved[c]; ok {
		return kind
	}
	kind := &figureKind{meaning: *m, use: f.sharedUse(use{item: m.item})}
	l.resolved[c] = kind
	if c.unit.given() && !kind.unit.given() {
		kind.unit = c.unit
	}
	var fault msg.Text
	switch cell := l.cellUnit; {
	case c.field != fValue && kind.unit.given():
	case cell.unit.given() && kind.unit.given() && (cell.unit.scale != kind.unit.scale || cell.unit.dimension != kind.unit.dimension):
		fault = msg.T("The name says %s but the unit column says %s. Correct one of them.", "名称中的单位是 %s，而单位列是 %s。请更正其中之一。", kind.unit.name, cell.unit.name)
	case cell.unit.given() || cell.oddUnit != "":
		kind.unit, kind.oddUnit = cell.unit, cell.oddUnit
	}
	if fault.EN == "" {
		kind.unit, fault = f.unitOf(kind.meaning, c)
	}
	if kind.bad = fault.EN != ""; kind.bad {
		at := f.find(fUnit)
		if at == nil {
			at = f.find(fItem)
		}
		if at == nil {
			line = f.headerLine
		}
		if !f.faults[fault] {
			f.faults[fault] = true
			f.problem(line, at, fault)
		}
	} else if c.field == fValue {
		f.report.understood(Column{l.text, kind.meaningName(f.kind), kind.unit.name})
	}
	if m.assumed {
		f.report.notes.Assume(msg.T("Animals are read as the stock (%s), because nothing says that they were slaughtered.", "未注明出栏，牲畜数量按存栏（%s）读取。", m.item))
	}
	f.gaveNitrogen = f.gaveNitrogen || slices.Contains(nitrogenFields, m.field)
	return kind
}

// addToPiece starts another row when a quantity comes again, so that repeated rows add up.
func (f *figureReader) addToPiece(about subject, m meaning, value float64, line int) *piece {
	at := slices.Index(rowFields, m.field)
	p := f.pieces[about]
	if p == nil || activity.Given(p.values[at]) {
		if len(f.pieceOrder) == MostGroups {
			f.exceed(tooManyGroups)
		}
		p = &piece{about, noQuantities, line}
		f.pieces[about], f.pieceOrder = p, append(f.pieceOrder, p)
	}
	p.set(m, value)
	return p
}

func (p *piece) set(m meaning, value float64) {
	at := slices.Index(rowFields, m.field)
	if p.values[at] = value * m.unit.scale; at < atArea {
		p.isRate[at] = m.unit.dimension == activity.KgPerHa
	}
}

// share gives a piece the columns that hold for all pieces of its row.
func (f *figureReader) share(p *piece, cells []string, l *label, line int) {
	for _, c := range f.shared {
		if value := f.amount(c, cells[c.index], line); activity.Given(value) {
			if kind := f.resolve(c, l, &c.meaning, line); !kind.bad {
				p.set(kind.meaning, value)
			}
		} else {
			cells[c.index] = "" // a bad cell is reported once
		}
	}
}
