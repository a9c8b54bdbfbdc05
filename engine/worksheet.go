package engine

import (
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/uncertainty"
)

// Worksheet returns the table of IPCC Approach 1 (2006 Guidelines, volume 1, Table 3.2) as CSV: a line for each
// category, then the total as o.Correlation gives it. As in IPCC's table, the years' activity errors are independent.
// Where a factor's limits are skewed, both sides are listed.
// If from and to are the same, the columns on the trend are left out.
func (d *Data) Worksheet(o Options, from, to string) ([]byte, error) {
	c, err := d.change(o, from, to)
	if err != nil {
		return nil, localise(err, o.Language)
	}
	w := uncertainty.NewWorksheet(c.totals[0].AnnualEntries(), c.totals[1].AnnualEntries())
	header := []string{
		"region", "land", "water_regime", "crop", "source", "factor", "C_base_n2o_n_kg", "D_end_n2o_n_kg", "E_activity_base_pct", "E_activity_end_pct",
		"F_factor_below_pct", "F_factor_above_pct", "G_combined_below_pct", "G_combined_above_pct", "H_variance_below_pct2", "H_variance_above_pct2",
		"I_type_a", "J_type_b", "K_trend_factor_below_points", "K_trend_factor_above_points", "L_trend_activity_points", "M_trend_below_points", "M_trend_above_points",
	}
	var rows [][]any
	for _, k := range w.Categories() {
		unit := k.End
		unit.Amount = 100 / method.Rate(unit.Factor, unit.Share)
		f, weight := uncertainty.FactorSpread(&unit), k.End.N2ONKg()/w.EndKg
		below, above := math.Hypot(100*k.EndU, f.Below), math.Hypot(100*k.EndU, f.Above)
		rows = append(rows, []any{
			k.Class.Region.Name, string(k.Class.Land), string(k.Class.Regime), k.Class.Crop, method.SourceName(k.End.Kind, k.Activity), k.End.Factor.ID,
			k.Base.N2ONKg(), k.End.N2ONKg(), 100 * k.BaseU, 100 * k.EndU, f.Below, f.Above, below, above, below * below * weight * weight, above * above * weight * weight,
			math.Abs(w.TypeA(k.Base.N2ONKg(), k.End.N2ONKg())), k.End.N2ONKg() / w.BaseKg, k.FactorPct.Below, k.FactorPct.Above, k.ActivityPct,
			math.Hypot(k.FactorPct.Below, k.ActivityPct), math.Hypot(k.FactorPct.Above, k.ActivityPct),
		})
	}
	level, trend := uncertainty.Propagate(w.End, uncertainty.Model{Mode: c.plan.model.Mode}), w.Propagate(c.plan.model.Mode)
	total := make([]any, len(header))
	total[0] = msg.T("Total (correlation %s; categories that share a factor share its error; years are independent, as IPCC has them)", "合计（相关性 %s；使用同一因子的类别共享其误差；按 IPCC 的做法，各年误差相互独立）", c.plan.Correlation).In(o.Language)
	total[6], total[7], total[12], total[13], total[21], total[22] = w.BaseKg, w.EndKg, 100*level.Below/w.EndKg, 100*level.Above/w.EndKg, trend.Below, trend.Above
	rows = append(rows, total)
	if c.periods[0] == c.periods[1] {
		const levelColumns = 16
		header = header[:levelColumns]
		for i := range rows {
			rows[i] = rows[i][:levelColumns]
		}
	}
	return CSV(header, rows), nil
}
