package engine

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// sumCells finds the sums and their intervals from the rows that stand for the cells.
func (d *Data) sumCells(g *Grid, o Options, plainRows []activity.Row, notes msg.Notes) error {
	precipitationMm := map[string]*float64{}
	for _, area := range g.cells.Areas {
		precipitationMm[area.Region.Name] = known(area.PrecipitationMm)
	}
	o.Where = maps.Collect(maps.All(o.Where))
	if period := plainRows[0].Period; period.Year != 0 {
		o.Where["period"] = period.String() // the rows are chosen already; this leaves out the notes on other periods
	}
	o.Scenario, o.Parameters, o.PerGrain = nil, nil, false
	plainRows = slices.DeleteFunc(plainRows, func(row activity.Row) bool {
		_, isOnMap := precipitationMm[row.Region.Name]
		return !isOnMap
	})
	var plain *Data // nil if it would give the same
	if g.UsesPrecipitation && (g.Interpolation != nil || g.cells.UsesNormals()) {
		plain = d.withRows(plainRows, nil)
	}

	totals, _, err := sumsBy([]string{}, o, d.withRows(g.cells.Activity, nil), plain)
	if len(totals) == 0 {
		return cmp.Or(err, msg.Fail("The method covers nothing in this selection.", "该方法不涵盖所选范围内的任何数据。"))
	}
	g.Total = totals[0]
	sums, result, err := sumsBy(o.By, o, d.withRows(g.cells.Activity, slices.Concat(g.Total.besidePlain(), notes)), plain)
	if err != nil {
		return err
	}
	for i := range sums {
		if name := sums[i].Region; name != nil {
			sums[i].PrecipitationMm = precipitationMm[*name]
		}
	}
	g.Sums, g.By, g.Provenance = sums, result.By, result.Provenance
	return nil
}

// withRows returns data that have other rows and notes, and the same factors.
func (d *Data) withRows(rows []activity.Row, notes msg.Notes) *Data {
	return &Data{set: &input.Dataset{Rows: rows, Factors: d.set.Factors, Notes: notes}, boundaries: d.boundaries, inputs: d.inputs}
}

func sumsBy(by []string, o Options, gridded, plain *Data) ([]GridSum, *Result, error) {
	o.By = by
	result, err := gridded.calc(o)
	if err != nil {
		return nil, nil, err
	}
	beside := result
	if plain != nil {
		beside, _ = plain.calc(o) // only precipitation can be lacking, which leaves it nil
	}
	sums := make([]GridSum, len(result.Rows))
	for i, row := range result.Rows {
		if sums[i].Row = row; beside != nil {
			sums[i].PlainKg, sums[i].PlainLowerKg, sums[i].PlainUpperKg = &beside.Rows[i].N2ONKg, beside.Rows[i].LowerKg, beside.Rows[i].UpperKg
		}
	}
	return sums, result, nil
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
