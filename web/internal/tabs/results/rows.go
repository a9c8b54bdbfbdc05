package results

import (
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// pageSize holds all of China's provinces.
const pageSize = 40

// shownKeys leaves out a period that all rows share, since the title has it.
func shownKeys(o engine.Options) []string {
	return slices.DeleteFunc(slices.Clone(o.By), func(key string) bool { return key == "period" && o.Where != nil })
}

type column struct {
	title string
	cell  func(r *engine.Row) view.Cell
}

// RowsTable lists results, each with a way to its working.
func RowsTable(s *session.Session, id string, o engine.Options, rows []engine.Row, total *engine.Row) view.Block {
	keys, columns := shownKeys(o), columnsOf(s, rows, total)
	table := &view.Table{ID: id, Label: s.T("Results", "结果"), PageSize: pageSize}
	for _, key := range keys {
		table.Header = append(table.Header, s.KeyTitle(key))
	}
	if len(keys) > 0 && keys[0] == "region" && len(rows) > 0 && session.IsZone(rows[0].Key("region")) {
		table.Header[0] = s.KeyTitle("zone")
	}
	for _, c := range columns {
		table.Header = append(table.Header, c.title)
	}
	table.Header = append(table.Header, s.T("Working", "计算过程"))
	for i := range rows {
		row, where := &rows[i], map[string]string{}
		maps.Copy(where, o.Where)
		var cells []view.Cell
		for _, key := range keys {
			cells, where[key] = append(cells, view.Cell{Text: words.Clip(s.Label(key, row.Key(key)), 80)}), row.Key(key)
		}
		working := view.Button("working-"+strconv.Itoa(i), s.T("Show", "查看"), func() { s.ShowWorking(where) }).Quiet()
		cells = append(appendValues(cells, columns, row), view.Cell{Control: working})
		cells[0].Warning = row.Warning
		table.Rows = append(table.Rows, cells)
	}
	group := &view.Group{Class: "results", Blocks: []view.Block{table}}
	if total != nil && len(keys) > 0 {
		table.Total = append(appendValues(make([]view.Cell, len(keys)), columns, total), view.Cell{})
		table.Total[0].Text, group.Class = s.T("Total", "合计"), "results totalled"
	}
	return group
}

func appendValues(cells []view.Cell, columns []column, row *engine.Row) []view.Cell {
	for _, c := range columns {
		cells = append(cells, c.cell(row))
	}
	return cells
}

// columnsOf returns the emission's column, and those others that any row has a value for.
func columnsOf(s *session.Session, rows []engine.Row, total *engine.Row) []column {
	largestKg, largestNKg, largestHa := 0.0, 0.0, 0.0
	plain := words.Scale{PerKg: 1}
	for i := range rows {
		largestKg, largestNKg = max(largestKg, rows[i].N2ONKg), max(largestNKg, rows[i].NInputKg)
		if rows[i].AreaHa != nil {
			largestHa = max(largestHa, *rows[i].AreaHa)
		}
	}
	scale, nScale, area := s.Scale(largestKg), s.MassScale(largestNKg/100, 1, "N"), words.Scale{PerKg: 1, Unit: s.T("ha", "公顷")}
	if largestHa >= 1e6 {
		area = words.Scale{PerKg: 1e-3, Unit: s.T("1000 ha", "千公顷")}
	}
	substance, perKg := s.Substance(s.Project.View.Quantity)
	number := func(title string, value func(r *engine.Row) float64) column {
		return column{title, func(r *engine.Row) view.Cell { return view.Cell{IsNumber: true, Number: value(r)} }}
	}
	others := []column{
		{s.T("95 %% interval", "95%% 区间"), func(r *engine.Row) view.Cell {
			cell := view.Cell{IsNumber: true, Number: scale.OfOptional(r.UpperKg)}
			if r.UpperKg != nil {
				cell.Text = s.Range(scale.OfOptional(r.LowerKg), cell.Number)
			}
			return cell
		}},
		{s.T("Share, %%", "占比（%%）"), func(r *engine.Row) view.Cell {
			cell := view.Cell{IsNumber: true, Number: plain.OfOptional(r.SharePct)}
			if total != nil && total.N2ONKg > 0 {
				cell.Number = 100 * r.N2ONKg / total.N2ONKg
			}
			if !math.IsNaN(cell.Number) {
				cell.Text = strconv.FormatFloat(cell.Number, 'f', 1, 64)
			}
			return cell
		}},
		number(s.T("Of which background", "其中：背景排放"), func(r *engine.Row) float64 { return scale.Of(r.BackgroundKg) }),
		number(s.T("Indirect, volatilised", "间接排放：挥发"), func(r *engine.Row) float64 { return scale.OfOptional(r.VolatilisedKg) }),
		number(s.T("Indirect, leached", "间接排放：淋溶"), func(r *engine.Row) float64 { return scale.OfOptional(r.LeachedKg) }),
		number(s.T("Of which organic soil", "其中：有机土"), func(r *engine.Row) float64 { return scale.OfOptional(r.OrganicSoilKg) }),
		number(s.T("Applied, %s", "施氮量（%s）", nScale.Unit), func(r *engine.Row) float64 { return nScale.Of(r.NInputKg) }),
		number(s.T("Area, %s", "面积（%s）", area.Unit), func(r *engine.Row) float64 { return area.OfOptional(r.AreaHa) }),
		number(s.T("kg %s/t grain", "每吨粮食排放（kg %s）", substance), func(r *engine.Row) float64 { return perKg * plain.OfOptional(r.KgPerTGrain) }),
	}
	others = slices.DeleteFunc(others, func(c column) bool {
		return !slices.ContainsFunc(rows, func(r engine.Row) bool { return math.Abs(c.cell(&r).Number) > 0 })
	})
	return append([]column{number(s.PerYear(scale.Unit), func(r *engine.Row) float64 { return scale.Of(r.N2ONKg) })}, others...)
}
