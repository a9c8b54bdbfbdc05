package grid

import (
	"cmp"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

func gridSums(s *session.Session, g *engine.Grid) []view.Block {
	table := sumsTable(s, g)
	table.ID, table.Label, table.PageSize = "grid-sums", s.T("The cells summed by region", "各地区的网格合计"), 40
	return []view.Block{table, view.Hint(s.T("The intervals cover the factors and the activity data, not the errors of the weights or of the precipitation.",
		"区间反映排放因子和活动数据的误差，不含权重和降水量的误差。"))}
}

// sumsTable has the result without a grid only where that can differ.
func sumsTable(s *session.Session, g *engine.Grid) *view.Table {
	sums := slices.Clone(g.Sums)
	slices.SortStableFunc(sums, func(a, b engine.GridSum) int { return cmp.Compare(b.N2ONKg, a.N2ONKg) })
	scale := s.Scale(sums[0].N2ONKg)
	table := &view.Table{Header: []string{s.KeyTitle("region"), s.T("Cells (%s)", "网格合计（%s）", s.PerYear(scale.Unit)), s.T("Lower limit", "下限"), s.T("Upper limit", "上限")}}
	if g.UsesPrecipitation {
		table.Header = append(table.Header,
			s.T("Without a grid (%s)", "不用网格（%s）", s.PerYear(scale.Unit)), s.T("Difference (%%)", "相差（%%）"), s.T("Precipitation where the N is (mm)", "施氮地点的降水量（mm）"))
	}
	for _, sum := range sums {
		kg, plain := scale.Of(sum.N2ONKg), scale.OfOptional(sum.PlainKg)
		row := []any{
			words.Clip(s.Label("region", sum.Key("region")), 80), kg, scale.OfOptional(sum.LowerKg), scale.OfOptional(sum.UpperKg),
			plain, 100 * (kg/plain - 1), *cmp.Or(sum.PrecipitationMm, new(math.NaN())),
		}
		table.Add(row[:len(table.Header)]...)
	}
	figures.AddWarnings(s, table, func(row int) string { return sums[row].Warning })
	return table
}
