package records

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// Report is what the user is told about a table, or about several of one kind.
type Report struct {
	RowsRead int
	Regions  Names
	Periods  map[activity.Period]bool
	Columns  []Column
	Holds    []msg.Text // the quantities, in words
	Ignored  Names      // columns
	Unused   Names      // items
	Skipped  [ReasonCount]layout.Lines
	// Short and Long count the rows with fewer or more cells than the header.
	Short, Long layout.Lines
	Ragged      Concern // where those rows are
	// HasNitrogen is set if N applied, or nitrogen fertilizer, was read.
	HasNitrogen bool
	// Notes do not name the file.
	Notes msg.Notes

	refused []schema.Rejection
}

// Column is one header or item, with the meaning and the unit that it was given.
type Column struct {
	Header  string
	Meaning string
	Unit    string
}

// Reason is why a row is skipped.
type Reason int

// The reasons.
const (
	Remark Reason = iota
	RepeatedHeader
	NoFigure
	OtherItem
	ManyPeriods
	SumRow
	SummaryRow
	ReasonCount
)

// Text returns the reason in words.
func (r Reason) Text() msg.Text {
	return [ReasonCount]msg.Text{
		Remark:         msg.T("text only", "仅有文字"),
		RepeatedHeader: msg.T("the header again", "重复的表头"),
		NoFigure:       msg.T("no figures", "没有数值"),
		OtherItem:      msg.T("items that are not used", "未使用的指标"),
		SumRow:         msg.T("a total", "合计"),
		SummaryRow:     msg.T("a mean or the like", "平均值等统计量"),
		ManyPeriods:    msg.T("a total or mean over the years", "多年合计或平均"),
	}[r]
}

// Names is a set that keeps its order.
type Names struct {
	List []string
	has  map[string]bool
}

// Add appends the names that are new.
func (n *Names) Add(list ...string) {
	for _, name := range list {
		if n.has == nil {
			n.has = map[string]bool{}
		}
		if !n.has[name] {
			n.has[name], n.List = true, append(n.List, name)
		}
	}
}

func (r *Report) skip(line int, why Reason) { r.Skipped[why].Add(line) }

func (r *Report) saw(region string, period activity.Period) {
	if region != "" {
		r.Regions.Add(region)
	}
	if r.Periods == nil {
		r.Periods = map[activity.Period]bool{}
	}
	if period.Year != 0 {
		r.Periods[period] = true
	}
}

func (r *Report) understood(columns ...Column) {
	for _, column := range columns {
		if len(r.Columns) < 500 && !slices.Contains(r.Columns, column) {
			r.Columns = append(r.Columns, column)
		}
	}
}

func (r *Report) holds(m vocabulary.Meaning) {
	r.HasNitrogen = r.HasNitrogen || slices.Contains(role.Nitrogen, m.Role)
	if !slices.Contains(r.Holds, m.Name()) && !m.Role.IsCoordinate() {
		r.Holds = append(r.Holds, m.Name())
	}
}

func (r *Report) refuse(why schema.Rejection) {
	if len(r.refused) < 200 && !slices.Contains(r.refused, why) {
		r.refused = append(r.refused, why)
	}
}

// NoteOddities takes over the rows that a body passed over, or found too short or too long.
func (r *Report) NoteOddities(o layout.Oddities) {
	r.Skipped[Remark], r.Skipped[RepeatedHeader], r.Skipped[SumRow], r.Short, r.Long = o.Remarks, o.Headers, o.Sums, o.Short, o.Long
}

// Merge adds all that another report tells but its notes.
func (r *Report) Merge(other *Report) {
	r.RowsRead += other.RowsRead
	r.Regions.Add(other.Regions.List...)
	for period := range other.Periods {
		r.saw("", period)
	}
	r.understood(other.Columns...)
	for _, name := range other.Holds {
		if !slices.Contains(r.Holds, name) {
			r.Holds = append(r.Holds, name)
		}
	}
	r.Ignored.Add(other.Ignored.List...)
	r.Unused.Add(other.Unused.List...)
	for why := range r.Skipped {
		r.Skipped[why].Merge(other.Skipped[why])
	}
	r.Short.Merge(other.Short)
	r.Long.Merge(other.Long)
	r.Ragged.merge(&other.Ragged)
	r.HasNitrogen = r.HasNitrogen || other.HasNitrogen
}

func nameOf(m vocabulary.Meaning, kind schema.Kind) string {
	if kind == schema.Statistics && m.Item != "" {
		return m.Item
	}
	return string(m.Role)
}

// conclude completes the report, or rejects the table if it gave nothing.
func (r *reader) conclude() {
	r.NoteOddities(r.body.Oddities)
	if !r.Exceeded {
		r.Problems.Merge(r.body.Problems)
		slices.SortStableFunc(r.Problems.List, func(a, b msg.Problem) int { return a.Line - b.Line })
	}
	r.reportColumns()
	if r.RowsRead == 0 {
		r.reject()
		return
	}
	var last *Place
	for _, about := range r.Subjects {
		if p := about.Place; p != last && (p.Scope == Single || p.Level != region.Other) {
			r.saw(p.Name, about.Period)
		} else {
			r.saw("", about.Period)
		}
		last = about.Place
	}
	r.Notes.Add(r.schema.Notes...)
	r.noteRefused()
}

func (r *reader) reportColumns() {
	items := r.Columns
	r.Columns = nil
	var across []*schema.Column
	for _, c := range r.schema.Columns {
		switch {
		case c.Role == role.Format || c.Constant && c.Header == "":
		case c.Role == role.Value && (c.Period.Year != 0 || c.Place != "" || c.Month != 0):
			across = append(across, c)
		case c.IsQuantity() && r.schema.ReadsFigures(): // reported with its figures
		case c.Used():
			if r.understood(Column{c.Label(), nameOf(c.Meaning, r.Kind), c.Unit.Name}); c.IsQuantity() {
				r.holds(c.Meaning)
			}
		case c.Header != "" || r.schema.Table.HasCells(c.Index):
			if r.Ignored.Add(c.Label()); c.Refusal.EN != "" && !c.Ignored && r.Kind.IsInventory() {
				label := c.Header
				if c.Period.Year != 0 {
					label, _ = vocabulary.CutPeriod(c.Header)
				}
				r.refuse(schema.Refused(label, c.Refusal))
			}
		}
	}
	if len(across) > 0 {
		header := across[0].Label()
		if len(across) > 1 {
			header += " … " + across[len(across)-1].Label()
		}
		r.understood(Column{Header: header, Meaning: string(role.Value)})
	}
	r.understood(items...)
}

// noteRefused gives the reasons for the labels that may be N. Beside N that was read, the others are merely listed as not used.
func (r *reader) noteRefused() {
	const mostNoted = 5
	noted := 0
	for _, why := range r.refused {
		if r.Kind == schema.Activity && !r.HasNitrogen {
			why.Weight = msg.Warning
		}
		if noted < mostNoted && (why.Weight == msg.Warning || !r.HasNitrogen) {
			r.Notes.Add(msg.Note{Text: why.Text, Weight: why.Weight})
			noted++
		}
	}
}

func (r *reader) reject() {
	switch {
	case slices.Equal(r.Unused.List, []string{""}):
		r.Rejection = schema.Rejection{Text: msg.T("The column of items is blank. Name the item on every row.", "指标列为空。请在每一行填写指标名称。"), Weight: msg.Warning, Mappable: true}
	case r.Skipped[NoFigure].Count > 0 || len(r.Unused.List) == 0:
		r.Rejection = schema.Rejection{Text: msg.T("There are no rows with figures below the header.", "表头下方没有含数值的行。"), Weight: msg.Warning, Mappable: true}
	case len(r.refused) == 0:
		r.Rejection = schema.NoItem(r.Unused.List)
	default:
		for _, why := range r.refused {
			r.Rejection = r.Rejection.OrHeavier(why)
		}
	}
}
