package method

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// RegimeSharesPct is Table 3 of Zou et al. (2009) as printed: the shares of
// activity.Regimes in China's paddy, by decade. The 1990s add to 100.7 %.
var RegimeSharesPct = map[int][3]float64{
	1950: {24.2, 75.8, 0},
	1960: {20.6, 79.4, 0},
	1970: {19.4, 80.6, 0},
	1980: {15.6, 77.3, 7.1},
	1990: {11.8, 76.9, 12.0},
}

// RegimeShares returns the shares of the decade nearest to the period, scaled to 1.
func RegimeShares(period activity.Period) (shares [3]float64) {
	pct := RegimeSharesPct[min(max(period.Decade().Year, 1950), 1990)]
	for i := range shares {
		shares[i] = pct[i] / (pct[0] + pct[1] + pct[2])
	}
	return shares
}

// Regimes divides paddy among water regimes. Its zero value is ready for use.
type Regimes struct {
	classes                  map[*activity.Class]*[3]activity.Class // so that rows of one class keep sharing their classes
	split, splitOutsideTable bool
}

// Split appends the row's part in each water regime.
func (r *Regimes) Split(parts []activity.Row, row *activity.Row) []activity.Row {
	r.split, r.splitOutsideTable = true, r.splitOutsideTable || row.Period.Year < 1950 || row.Period.Year > 1999
	for i, share := range RegimeShares(row.Period) {
		if share > 0 {
			parts = append(parts, r.In(row, activity.Regimes[i], share))
		}
	}
	return parts
}

// In returns a share of the row under the given water regime.
func (r *Regimes) In(row *activity.Row, regime activity.Regime, share float64) activity.Row {
	part := row.Part(share)
	part.Class = &r.variants(row.Class)[RegimeIndex(regime)]
	return part
}

func (r *Regimes) variants(class *activity.Class) *[3]activity.Class {
	variants := r.classes[class]
	if variants != nil {
		return variants
	}
	if variants = new([3]activity.Class); r.classes == nil {
		r.classes = map[*activity.Class]*[3]activity.Class{}
	}
	for i, regime := range activity.Regimes {
		variants[i] = *class
		variants[i].Regime = regime
	}
	r.classes[class] = variants
	return variants
}

// Notes says how paddy was split, if it was.
func (r *Regimes) Notes() (notes msg.Notes) {
	if r.split {
		notes.Assume(msg.T("Paddy without a water regime is split by the shares of its decade in Zou 2009, Table 3, scaled to 100 %%.",
			"未给出水分管理方式的稻田，按 Zou 2009 表 3 中所在年代的比例（归一到 100%%）划分。"))
	}
	if r.splitOutsideTable {
		notes.Assume(msg.T("Those shares cover the 1950s to the 1990s; other periods take the nearest decade's.", "该比例涵盖 1950 至 1990 年代；其他时期采用最接近的年代。"))
	}
	return notes
}

// RegimeIndex returns the regime's place in activity.Regimes.
func RegimeIndex(regime activity.Regime) int { return slices.Index(activity.Regimes[:], regime) }

// RegimeDispute returns a warning if Zou 2009 and Shepherd 2015 disagree on whether the given gains of N in each regime raise the emission.
func RegimeDispute(gainKg [3]float64) (notes msg.Notes) {
	var zouKg, shepherdKg float64
	for i, regime := range activity.Regimes {
		row := activity.NewRow(&activity.Class{Land: activity.Paddy, Regime: regime}, 0)
		zouKg += gainKg[i] * zouByRegime[regime].Value
		shepherdKg += gainKg[i] * shepherd2015.Rule(&row).Induced[activity.Synthetic].Factor.Value
	}
	if zouKg*shepherdKg >= 0 {
		return nil
	}
	raises, lowers := zou2009.ShortName(), shepherd2015.ShortName()
	if zouKg < 0 {
		raises, lowers = lowers, raises
	}
	notes.Warn(msg.T("The papers disagree on the sign of this change of water regime: it raises the emission under %s, and lowers it under %s. Report both.",
		"各论文对这一水分管理变化的方向看法相反：按 %s 排放增加，按 %s 排放减少。请同时报告两者。", raises, lowers))
	return notes
}
