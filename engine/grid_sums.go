package engine

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/doubt"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/review"
)

// gridSummer adds a grid's cells up by any keys.
type gridSummer struct {
	read     *Data // as it was read, which alone knows its gaps
	selected *plan // of read, narrowed to the grid's period
	gridded  *Data // the rows that stand for the cells
	plain    *Data // the same rows with their own precipitation; nil if that changes nothing
}

// sumCells finds the sums, their intervals and the notes.
func (d *Data) sumCells(g *Grid, p *plan, plainRows []activity.Row, notes msg.Notes) error {
	selected := *p
	selected.settings.Filter = slices.Concat(p.settings.Filter, inventory.Filter{{Key: inventory.Period, Value: plainRows[0].Period.String()}})
	s := gridSummer{read: d, selected: &selected, gridded: d.withRows(g.standIns(), slices.Concat(g.cells.Notes, notes))}
	s.gridded.beyondLuShares = g.cells.BeyondLuShares
	precipitationMm := map[string]*float64{}
	for _, area := range g.cells.Areas {
		precipitationMm[area.Region.Name] = known(area.PrecipitationMm)
	}
	if g.UsesPrecipitation && (g.Interpolation != nil || g.cells.UsesNormals()) {
		s.plain = d.withRows(slices.DeleteFunc(plainRows, func(row activity.Row) bool {
			_, isOnMap := precipitationMm[row.Region.Name]
			return !isOnMap
		}), nil)
	}

	totals, ofTotal, err := s.by([]string{})
	if len(totals) == 0 {
		return cmp.Or(err, msg.Fail("The method covers nothing in this selection.", "该方法不涵盖所选范围内的任何数据。"))
	}
	g.Total, g.TotalWarnings = totals[0], ofTotal.Warnings
	sums, result, err := s.by(p.By)
	if err != nil {
		return err
	}
	for i := range sums {
		if name := sums[i].Region; name != nil {
			sums[i].PrecipitationMm = precipitationMm[*name]
		}
	}
	g.Sums, g.By, g.Provenance = sums, result.By, result.Provenance
	g.mergeNotes(publicNotes(g.Total.besidePlain(), p.Language))
	return nil
}

// standIns returns the rows that stand for the cells, without the doubts that are weighed elsewhere or that stations have settled.
func (g *Grid) standIns() []activity.Row {
	settled := doubt.OfStatistics
	if g.Interpolation != nil {
		settled |= doubt.FilledPrecipitation
	}
	rows := g.cells.Activity
	for i := range rows {
		rows[i].Doubts &^= settled
	}
	return rows
}

// withRows returns data that have other rows and notes, and the same factors.
func (d *Data) withRows(rows []activity.Row, notes msg.Notes) *Data {
	return &Data{set: &input.Dataset{Rows: rows, Factors: d.set.Factors, Notes: notes}, inputs: d.inputs}
}

func (s gridSummer) by(keys []string) ([]GridSum, *Result, error) {
	o := s.selected.Options
	o.By, o.Where, o.Scenario, o.Parameters, o.PerGrain = keys, nil, nil, nil, false // the rows have been through these
	result, err := s.gridded.calc(o)
	if err != nil {
		return nil, nil, err
	}
	if err := s.addInputFindings(result); err != nil {
		return nil, nil, err
	}
	beside := result
	if s.plain != nil {
		beside, _ = s.plain.calc(o) // only precipitation can be lacking, which leaves it nil
	}
	sums := make([]GridSum, len(result.Rows))
	for i, row := range result.Rows {
		if sums[i].Row = row; beside != nil {
			sums[i].PlainKg, sums[i].PlainLowerKg, sums[i].PlainUpperKg = &beside.Rows[i].N2ONKg, beside.Rows[i].LowerKg, beside.Rows[i].UpperKg
		}
	}
	return sums, result, nil
}

// addInputFindings gives the result the notes on the input, and its rows the marks, that Calc would.
func (s gridSummer) addInputFindings(result *Result) error {
	p := *s.selected
	p.keys, _ = inventory.ParseKeys(result.By) // a result's own
	inv, grouping, findings, err := s.read.inputFindings(&p)
	if err != nil {
		return err
	}
	marks := map[inventory.Values]review.Mark{}
	for _, group := range grouping.Groups {
		marks[group.Values] = findings.Of(group)
	}
	for i := range result.Rows {
		row := &result.Rows[i]
		var values inventory.Values
		for _, key := range p.keys {
			values[key] = **row.keyFields()[key]
		}
		mark := marks[values]
		row.Gap = cmp.Or(string(mark.Gap), row.Gap)
		row.Warning = strings.TrimSpace(strings.Join(append(msg.Lines(mark.Warnings, p.Language), row.Warning), " "))
	}
	result.Filled = inv.budget.FilledCount(inv.selects)
	result.mergeNotes(publicNotes(findings.Notes, p.Language))
	return nil
}

// mergeNotes adds notes, each after the last of its weight.
func (p *Provenance) mergeNotes(more []Note) {
	all := slices.Concat(p.WeighedNotes, more)
	p.Notes, p.Warnings, p.WeighedNotes = []string{}, []string{}, []Note{}
	for weight := msg.Warning; weight <= msg.Detail; weight++ {
		for _, note := range all {
			if note.Weight != weight.String() || slices.Contains(p.Notes, note.Text) {
				continue
			}
			p.Notes, p.WeighedNotes = append(p.Notes, note.Text), append(p.WeighedNotes, note)
			if weight == msg.Warning {
				p.Warnings = append(p.Warnings, note.Text)
			}
		}
	}
}

// besidePlain explains a total that is not the one without a grid.
func (s GridSum) besidePlain() (notes msg.Notes) {
	if s.PlainKg == nil {
		notes.Assume(msg.T("There is no result without the grid to compare with, because rows lack their own precipitation.",
			"部分行缺少自己的降水量，因此没有可供对比的非网格结果。"))
	} else if pct := 100 * (s.N2ONKg / *s.PlainKg - 1); math.Abs(pct) >= 0.05 && *s.PlainKg > 0 {
		notes.Assume(msg.T("The total differs by %+.1f %% from that without a grid, because the N meets the precipitation of its own cells and not one value for the region.",
			"总量与不用网格时相差 %+.1f%%，因为网格采用的是施氮地点的降水量，而不是整个地区的单一数值。", pct))
	}
	return notes
}
