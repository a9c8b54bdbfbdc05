package input

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// lines counts rows and remembers the first few.
type lines struct {
	count int
	first []int
}

func (l *lines) add(line int) {
	if l.count++; len(l.first) < 5 {
		l.first = append(l.first, line)
	}
}

func (l *lines) merge(other lines) {
	l.count += other.count
	l.first = append(l.first, other.first[:min(len(other.first), 5-len(l.first))]...)
}

func (l lines) text() msg.Text {
	if l.count == 1 {
		return msg.T("line %d", "第 %d 行", l.first[0])
	}
	numbers := make([]string, len(l.first))
	for i, line := range l.first {
		numbers[i] = strconv.Itoa(line)
	}
	list := msg.T("lines %s", "第 %s 行", msg.Names(numbers, len(numbers)))
	if l.count > len(l.first) {
		return msg.T("%s and %d more", "%s及另外 %d 行", list, l.count-len(l.first))
	}
	return list
}

// reason is why a row is skipped.
type reason int

const (
	remark reason = iota
	repeatedHeader
	noFigure
	otherItem
	manyPeriods
	sumRow
	reasonCount
)

var reasons = [reasonCount]msg.Text{
	remark:         msg.T("text only", "仅有文字"),
	repeatedHeader: msg.T("the header again", "重复的表头"),
	noFigure:       msg.T("no figures", "没有数值"),
	otherItem:      msg.T("items that are not used", "未使用的指标"),
	sumRow:         msg.T("a total", "合计"),
	manyPeriods:    msg.T("a total or mean over the years", "多年合计或平均"),
}

// report gathers what the user is told about a block, and then about all blocks of a kind in a file.
type report struct {
	kind          Kind
	rows          int
	regions       names
	periods       map[activity.Period]bool
	columns       []Column
	ignored       names // columns
	unused        names // items
	skipped       [reasonCount]lines
	short, beyond lines
	notes         msg.Notes
}

// names is a set that keeps its order.
type names struct {
	list []string
	has  map[string]bool
}

func (n *names) add(list ...string) {
	for _, name := range list {
		if n.has == nil {
			n.has = map[string]bool{}
		}
		if !n.has[name] {
			n.has[name], n.list = true, append(n.list, name)
		}
	}
}

func (r *report) skip(line int, why reason) { r.skipped[why].add(line) }

func (r *report) skipAll(lines []int, why reason) {
	for _, line := range lines {
		r.skip(line, why)
	}
}

func (r *report) saw(region string, period activity.Period) {
	if region != "" {
		r.regions.add(region)
	}
	if r.periods == nil {
		r.periods = map[activity.Period]bool{}
	}
	if period.Year != 0 {
		r.periods[period] = true
	}
}

func (r *report) understood(columns ...Column) {
	for _, column := range columns {
		if len(r.columns) < 500 && !slices.Contains(r.columns, column) {
			r.columns = append(r.columns, column)
		}
	}
}

// conclude adds the block to its file's report, or passes it over if it gave nothing.
func (b *block) conclude() {
	own := &b.report
	if own.rows == 0 {
		switch {
		case len(own.unused.list) > 0 && own.skipped[noFigure].count == 0 && b.refusal.EN != "":
			b.passOver(b.refusal)
		case len(own.unused.list) > 0 && own.skipped[noFigure].count == 0:
			b.passOver(noItem(own.unused.list))
		default:
			b.passOver(msg.T("There are no rows with figures below the header.", "表头下方没有含数值的行。"))
		}
		return
	}
	at := slices.IndexFunc(b.reports, func(r *report) bool { return r.kind == b.kind })
	if at < 0 {
		at, b.reports = len(b.reports), append(b.reports, &report{kind: b.kind})
	}
	all := b.reports[at]
	var across []*column
	for _, c := range b.columns {
		switch {
		case c.Role == role.Format || c.constant && c.header == "":
		case c.Role == role.Value && (c.period.Year != 0 || c.place != ""):
			across = append(across, c)
		case c.used():
			all.understood(Column{c.label(), meaningName(c.Meaning, b.kind), c.Unit.Name})
		case c.header != "" || b.hasCells(c):
			all.ignored.add(c.label())
			if label, _ := vocabulary.CutPeriod(c.header); c.Refusal.EN != "" && (c.Refusal != vocabulary.AllNutrients || !b.gaveNitrogen) {
				all.notes.Assume(refused(label, c.Refusal))
			}
		}
	}
	if len(across) > 0 {
		header := across[0].label()
		if len(across) > 1 {
			header += " … " + across[len(across)-1].label()
		}
		all.understood(Column{Header: header, Meaning: string(role.Value)})
	}
	if b.refusal.EN != "" && !b.gaveNitrogen {
		all.notes.Assume(b.refusal)
	}
	all.merge(own)
}

func meaningName(m vocabulary.Meaning, kind Kind) string {
	if kind == Statistics && m.Item != "" {
		return m.Item
	}
	return string(m.Role)
}

func (r *report) merge(other *report) {
	r.rows += other.rows
	r.regions.add(other.regions.list...)
	for period := range other.periods {
		r.saw("", period)
	}
	r.understood(other.columns...)
	r.unused.add(other.unused.list...)
	for why := range r.skipped {
		r.skipped[why].merge(other.skipped[why])
	}
	r.short.merge(other.short)
	r.beyond.merge(other.beyond)
	r.notes.Add(other.notes...)
}

// remarks lists everything that was left out.
func (r *report) remarks() msg.Notes {
	notes := slices.Clone(r.notes)
	if len(r.ignored.list) > 0 {
		notes.Assume(msg.T("Ignored columns: %s.", "已忽略的列：%s。", msg.Names(r.ignored.list, 12)))
	}
	if len(r.unused.list) > 0 {
		notes.Assume(msg.T("Items not used: %s.", "未使用的指标：%s。", msg.Names(r.unused.list, 8)))
	}
	var skipped []msg.Text
	for why, rows := range r.skipped {
		if rows.count > 0 {
			skipped = append(skipped, msg.T("%s (%s)", "%s（%s）", rows.text(), reasons[why]))
		}
	}
	if len(skipped) > 0 {
		notes.Assume(msg.T("Skipped: %s.", "已跳过：%s。", msg.List(skipped, len(skipped))))
	}
	if r.short.count > 0 {
		notes.Assume(msg.T("Fewer cells than the header on %s; the last columns are taken as not given.", "%s的单元格少于表头，末尾各列视为未提供。", r.short.text()))
	}
	if r.beyond.count > 0 {
		notes.Assume(msg.T("Cells to the right of the header are ignored on %s.", "%s中位于表头右侧的单元格已忽略。", r.beyond.text()))
	}
	return notes
}

func (s *source) publish(r *report) {
	for _, label := range slices.Concat(r.ignored.list, r.unused.list[:min(len(r.unused.list), 200)]) {
		r.suggestName(label)
	}
	summary := Summary{
		File: s.Name, Kind: r.kind, Rows: r.rows, Columns: r.columns, Periods: []string{},
		Regions: append([]string{}, r.regions.list...), Ignored: append(append([]string{}, r.ignored.list...), r.unused.list...),
	}
	for _, period := range slices.SortedFunc(maps.Keys(r.periods), func(a, b activity.Period) int { return cmp.Compare(a.String(), b.String()) }) {
		summary.Periods = append(summary.Periods, period.String())
	}
	for _, rows := range r.skipped {
		summary.SkippedRows += rows.count
	}
	s.data.Summaries = append(s.data.Summaries, summary)
	for _, note := range r.remarks() {
		s.note(s.Name, note.Text)
	}
}
