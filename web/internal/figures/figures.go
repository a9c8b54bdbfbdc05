// Package figures draws results as maps, rankings and series.
package figures

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// RowBar draws a result with its interval.
func RowBar(s *session.Session, label, colour string, scale words.Scale, row *engine.Row) chart.Bar {
	return chart.Bar{
		Label: label, Colour: colour, Value: scale.Of(row.N2ONKg), Tip: label + "\n" + scale.Text(row.N2ONKg) + phrase.Interval(s, scale, row.LowerKg, row.UpperKg),
		Interval: chart.Interval{Lower: scale.OfOptional(row.LowerKg), Upper: scale.OfOptional(row.UpperKg)},
	}
}

// BarTable is the table of a bar chart. It has no columns for limits if no bar has any.
func BarTable(s *session.Session, keyTitle, unit string, bars []chart.Bar) *view.Table {
	table := &view.Table{Header: []string{keyTitle, unit, s.T("Lower limit", "下限"), s.T("Upper limit", "上限")}}
	if !slices.ContainsFunc(bars, func(b chart.Bar) bool { return !math.IsNaN(b.Lower) }) {
		table.Header = table.Header[:2]
	}
	for _, b := range bars {
		table.Rows = append(table.Rows, view.Cells(b.Label, b.Value, b.Lower, b.Upper)[:len(table.Header)])
	}
	return table
}

// Areas completes a figure with a map of the areas, whose tips it starts with the region. It returns nil if none is on the map.
func Areas(s *session.Session, figure *view.Figure, areas []chart.Area, unit string, aroundZero bool) view.Block {
	table, most := &view.Table{Header: []string{s.KeyTitle("region"), unit}}, 0.0
	for i, area := range areas {
		label := words.Clip(s.Label("region", area.Name), 80)
		areas[i].Tip = label + "\n" + area.Tip
		if table.Add(label, area.Value); math.Abs(area.Value) > most && !math.IsInf(area.Value, 0) {
			most = math.Abs(area.Value)
		}
	}
	choropleth, _, remark := s.Choropleth(areas)
	if len(choropleth.Areas) == 0 {
		return nil
	}
	choropleth.Most, choropleth.Unit, choropleth.AroundZero = most, unit, aroundZero
	figure.Chart, figure.Source, figure.Data = choropleth.Spec(), figure.Source+remark, func() *view.Table { return table }
	return figure
}
