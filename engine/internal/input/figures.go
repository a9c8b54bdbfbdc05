package input

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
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
	vocabulary.Meaning
	text     string
	cellUnit vocabulary.Meaning // only its unit and oddUnit
	resolved map[*column]*figureKind
	measured map[vocabulary.Measure]*vocabulary.Meaning
}

// figureKind is what the figures of one column are in the rows with one label.
type figureKind struct {
	vocabulary.Meaning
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
		if c.Role == role.Item || c.Role == role.Element || c.Role == role.Unit {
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
			f.share(f.addToPiece(own, kind.Meaning, value, line), cells, l, line)
		default:
			own.use = kind.use
			f.addStatistic(own, value*kind.Unit.Scale, vocabulary.RoundingOf(cells[c.index])*kind.Unit.Scale, line, c)
		}
	}
	switch {
	case taken:
		f.report.rows++
	case why == otherItem:
		f.report.unused.add(l.text)
		if l.Refusal.EN != "" {
			f.refusal = refused(l.text, l.Refusal)
		}
		fallthrough
	default:
		f.report.skip(line, why)
	}
}

func (f *figureReader) wants(m *vocabulary.Meaning) bool {
	return f.kind == Statistics && m.Item != "" || f.kind == Activity && slices.Contains(role.OfRow, m.Role)
}

func (f *figureReader) meaningOf(c *column, l *label) *vocabulary.Meaning {
	switch {
	case c.Role != role.Value:
		return &c.Meaning
	case c.measure == "":
		return &l.Meaning
	case l.measured[c.measure] == nil:
		m := vocabulary.Understand(l.text, c.measure)
		if !strings.HasSuffix(m.Item, string(c.measure)) {
			m = vocabulary.Meaning{}
		}
		l.measured[c.measure] = &m
	}
	return l.measured[c.measure]
}

// itemMeaning reads an item's label. FAOSTAT says in a column of its own what is measured.
func (b *block) itemMeaning(item, element string) vocabulary.Meaning {
	if target, ok := b.hint(item); ok {
		return vocabulary.Understand(target, "")
	}
	around := b.context.measure
	if element != "" {
		if around, _ = vocabulary.MeasureIn(vocabulary.Key(element)); around == "" {
			around = vocabulary.Unrelated
		}
	}
	return vocabulary.Understand(item, around)
}

func (f *figureReader) label(cells []string) *label {
	key := f.joined(cells, f.labelColumns)
	if l, ok := f.labels[string(key)]; ok {
		return l
	}
	text := map[role.Role]string{}
	for _, c := range f.labelColumns {
		text[c.Role] = cells[c.index]
	}
	l := &label{Meaning: f.context.subject, text: f.context.subjectText, resolved: map[*column]*figureKind{}, measured: map[vocabulary.Measure]*vocabulary.Meaning{}}
	if f.has(role.Item) {
		l.Meaning, l.text = f.itemMeaning(text[role.Item], text[role.Element]), vocabulary.Tidy(text[role.Item]+" "+text[role.Element])
	}
	if cell := text[role.Unit]; !vocabulary.IsMissing(cell) {
		var ok bool
		if l.cellUnit.Unit, ok = vocabulary.ParseUnit(vocabulary.Fold(cell)); !ok || cell == "MT" {
			l.cellUnit = vocabulary.Meaning{OddUnit: vocabulary.Tidy(cell)}
		} else if !l.Known() && text[role.Element] == "" && f.has(role.Item) {
			l.Meaning = f.itemMeaning(text[role.Item]+" ("+cell+")", "")
		}
	}
	if f.labels[string(key)] = l; len(f.labels) > MostItems {
		f.exceed(msg.T("The table has more than %d different items. Keep only the agricultural ones.", "表中的指标超过 %d 种。请只保留农业指标。", MostItems))
	}
	return l
}

// resolve finds the unit once for each column and label, and reports a fault at its first figure.
func (f *figureReader) resolve(c *column, l *label, m *vocabulary.Meaning, line int) *figureKind {
	if kind, ok := l.resolved[c]; ok {
		return kind
	}
	kind := &figureKind{Meaning: *m, use: f.sharedUse(use{item: m.Item})}
	l.resolved[c] = kind
	if c.Unit.Given() && !kind.Unit.Given() {
		kind.Unit = c.Unit
	}
	var fault msg.Text
	switch cell := l.cellUnit; {
	case c.Role != role.Value && kind.Unit.Given():
	case cell.Unit.Given() && kind.Unit.Given() && (cell.Unit.Scale != kind.Unit.Scale || cell.Unit.Dimension != kind.Unit.Dimension):
		fault = msg.T("The name says %s but the unit column says %s. Correct one of them.", "名称中的单位是 %s，而单位列是 %s。请更正其中之一。", kind.Unit.Name, cell.Unit.Name)
	case cell.Unit.Given() || cell.OddUnit != "":
		kind.Unit, kind.OddUnit = cell.Unit, cell.OddUnit
	}
	if fault.EN == "" {
		kind.Unit, fault = f.unitOf(kind.Meaning, c)
	}
	if kind.bad = fault.EN != ""; kind.bad {
		at := f.find(role.Unit)
		if at == nil {
			at = f.find(role.Item)
		}
		if at == nil {
			line = f.headerLine
		}
		if !f.faults[fault] {
			f.faults[fault] = true
			f.problem(line, at, fault)
		}
	} else if c.Role == role.Value {
		f.report.understood(Column{l.text, meaningName(kind.Meaning, f.kind), kind.Unit.Name})
	}
	if m.Assumed {
		f.report.notes.Assume(msg.T("Animals are read as the stock (%s), because nothing says that they were slaughtered.", "未注明出栏，牲畜数量按存栏（%s）读取。", m.Item))
	}
	f.gaveNitrogen = f.gaveNitrogen || slices.Contains(role.Nitrogen, m.Role)
	return kind
}

// addToPiece starts another row when a quantity comes again, so that repeated rows add up.
func (f *figureReader) addToPiece(about subject, m vocabulary.Meaning, value float64, line int) *piece {
	at := slices.Index(role.OfRow, m.Role)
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

func (p *piece) set(m vocabulary.Meaning, value float64) {
	at := slices.Index(role.OfRow, m.Role)
	if p.values[at] = value * m.Unit.Scale; at < atArea {
		p.isRate[at] = m.Unit.Dimension == activity.KgPerHa
	}
}

// share gives a piece the columns that hold for all pieces of its row.
func (f *figureReader) share(p *piece, cells []string, l *label, line int) {
	for _, c := range f.shared {
		if value := f.amount(c, cells[c.index], line); activity.Given(value) {
			if kind := f.resolve(c, l, &c.Meaning, line); !kind.bad {
				p.set(kind.Meaning, value)
			}
		} else {
			cells[c.index] = "" // a bad cell is reported once
		}
	}
}
