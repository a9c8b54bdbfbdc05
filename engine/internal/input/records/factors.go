package records

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

func (r *reader) readFactors() {
	keys, format := r.newKeyCells(), r.schema.Find(role.Format)
	type identity struct {
		activity.Class
		source, irrigated string
		term              activity.Term
	}
	seen := map[identity]activity.OwnFactor{}
	for r.next() {
		cells, line := r.body.Cells, r.body.Line
		if !r.isReadableFormat(format, cells, line) {
			continue
		}
		before := r.Problems.Count()
		factor := r.readFactor(keys, cells, line)
		if r.Problems.Count() > before {
			continue
		}
		id := identity{activity.Class{
			Region: factor.Region, Period: factor.Period, Land: factor.Land, Regime: factor.Regime, Climate: factor.Climate,
			Crop: factor.Crop, Fertilizer: factor.Fertilizer, SoilTexture: factor.SoilTexture,
		}, factor.Source, factor.Irrigated, factor.Term}
		switch first, ok := seen[id]; {
		case !ok:
			seen[id], r.Factors = factor, append(r.Factors, factor)
			r.RowsRead++
			r.saw(factor.Region.Name, factor.Period)
		case sameFactor(first, factor):
			r.Notes.Detail(CountedOnce(first.File))
		default:
			r.problem(line, nil, msg.T("Line %d gives another factor for the same keys. Remove one, or add a key that tells them apart.",
				"第 %d 行对相同的键给出了不同的因子。请删除其一，或添加能区分两者的键。", first.Line))
		}
	}
}

func factorNumbers(f activity.OwnFactor) []float64 {
	return []float64{f.EFPct, f.LowerPct, f.UpperPct, f.BackgroundKgHa, f.BackgroundLowerKgHa, f.BackgroundUpperKgHa}
}

func sameFactor(a, b activity.OwnFactor) bool {
	others := factorNumbers(b)
	for i, value := range factorNumbers(a) {
		if value != others[i] && (activity.Given(value) || activity.Given(others[i])) {
			return false
		}
	}
	return a.PerMetrePrecipitation == b.PerMetrePrecipitation && a.BackgroundBasis == b.BackgroundBasis && a.BackgroundCorrelation == b.BackgroundCorrelation
}

func (r *reader) readFactor(keys *keyCells, cells []string, line int) activity.OwnFactor {
	text := func(f role.Role) string {
		if c := r.schema.Find(f); c != nil && !vocabulary.IsMissing(cells[c.Index]) {
			return cells[c.Index]
		}
		return ""
	}
	number := func(f role.Role) float64 {
		if c := r.schema.Find(f); c != nil {
			return r.Number(c, cells[c.Index], line) * c.Unit.Scale
		}
		return absent
	}
	before := r.Problems.Count()
	f := activity.OwnFactor{
		EFPct: number(role.EF), LowerPct: number(role.Lower), UpperPct: number(role.Upper),
		BackgroundKgHa: number(role.Background), BackgroundLowerKgHa: number(role.BackgroundLower), BackgroundUpperKgHa: number(role.BackgroundUpper),
		Reference: vocabulary.Tidy(text(role.Reference)), File: r.Label, Line: line, Estimate: vocabulary.Tidy(text(role.Estimate)),
	}
	var known bool
	if f.Term, known = vocabulary.ParseTerm(text(role.Term)); !known {
		r.problem(line, r.schema.Find(role.Term), msg.T("“%s” is not a term. Use direct, volatilised, leached, deposition, water or organic_soil.",
			"“%s”不是可用的排放项。请使用 direct、volatilised、leached、deposition、water 或 organic_soil。", msg.Clip(text(role.Term))))
	}
	if f.BackgroundBasis, known = vocabulary.ParseBasis(text(role.Basis)); !known && text(role.Basis) != "" {
		r.problem(line, r.schema.Find(role.Basis), msg.T("Write annual or seasonal.", "请填写 annual（全年）或 seasonal（每季）。"))
	}
	if correlation := number(role.Correlation); correlation < -1 || correlation > 1 {
		r.problem(line, r.schema.Find(role.Correlation), msg.T("A correlation lies between -1 and 1.", "相关系数须在 -1 到 1 之间。"))
	} else if activity.Given(correlation) {
		f.BackgroundCorrelation = correlation
	}
	switch {
	case r.Problems.Count() > before:
	case f.Term == activity.OrganicSoilTerm && (!activity.Given(f.BackgroundKgHa) || f.EFPct > 0):
		r.problem(line, r.schema.Find(role.Term), msg.T("Organic soil emits by area. Give its factor in background_kg_ha, and leave ef_pct blank.",
			"有机土按面积计算排放。请将其因子填在 background_kg_ha 列，ef_pct 留空。"))
	case !activity.Given(f.EFPct) && f.Term != activity.OrganicSoilTerm:
		r.problem(line, r.schema.Find(role.EF), msg.T("The factor is missing. Fill it in, or remove the row.", "缺少排放因子。请填写，或删除此行。"))
	case f.EFPct < 0 || f.EFPct > 100 || f.UpperPct > 100:
		r.problem(line, r.schema.Find(role.EF), msg.T("A factor and its upper limit must lie between 0 and 100 %%. Write 1 for 1 %% of the N applied.",
			"排放因子及其上限必须在 0 到 100%% 之间。施氮量的 1%% 请写作 1。"))
	case f.BackgroundKgHa < 0:
		r.problem(line, r.schema.Find(role.Background), msg.T("The background emission is negative. Give 0 or more.", "背景排放为负数。请填写不小于 0 的值。"))
	default:
		r.checkLimits(line, role.Lower, f.EFPct, f.LowerPct, f.UpperPct)
		r.checkLimits(line, role.BackgroundLower, f.BackgroundKgHa, f.BackgroundLowerKgHa, f.BackgroundUpperKgHa)
	}
	if source := text(role.Source); source != "" && !vocabulary.IsTotal(source) {
		if f.Source = vocabulary.ParseSource(source); f.Source == "" {
			r.problem(line, r.schema.Find(role.Source), msg.T("“%s” is not a source of N. Use synthetic, organic or residue; a citation goes in a column named reference.",
				"“%s”不是氮的来源。请使用 synthetic、organic 或 residue；文献请写在 reference 列。", msg.Clip(source)))
		}
	}
	if implied := map[string]string{"fracgasf": "synthetic", "fracgasm": "organic"}[vocabulary.Key(text(role.Term))]; f.Source == "" {
		f.Source = implied
	}
	if f.PerMetrePrecipitation, known = vocabulary.ParseAnswer(text(role.PerMetre)); !known && text(role.PerMetre) != "" {
		r.problem(line, r.schema.Find(role.PerMetre), msg.T("Write true or false.", "请填写 true 或 false。"))
	}
	if about, ok := keys.subject(cells, line); ok {
		u := about.Use
		f.Period, f.Land, f.Regime, f.Climate = about.Period, u.Land, u.Regime, u.Climate
		f.Crop, f.Fertilizer, f.SoilTexture, f.Irrigated = u.Crop, u.Fertilizer, u.SoilTexture, u.Irrigated
		if about.Place.Scope != Everything {
			f.Region = about.Place.Region
		}
		if about.Place.Part != "" && f.Region.Name == f.Region.Province {
			r.Notes.Add(about.Note(msg.Warning, msg.T("A factor for a city or county applies to its whole province, because rows roll up to provinces.", "由于各行会归入省份，针对市或县的因子将用于其所在的整个省。")))
		}
	} else if r.Problems.Count() == before {
		r.problem(line, keys.periodColumn, msg.T("Leave the period blank for a factor that holds in all years.", "适用于所有年份的因子，时期请留空。"))
	}
	return f
}

func (r *reader) checkLimits(line int, column role.Role, value, lower, upper float64) {
	switch {
	case activity.Given(lower) != activity.Given(upper):
		r.problem(line, r.schema.Find(column), msg.T("Only one limit is given. Give both the lower and the upper, or neither.", "只给出了一个界限。请同时给出上下限，或都不给出。"))
	case activity.Given(lower) && (lower > value || value > upper || !activity.Given(value)):
		r.problem(line, r.schema.Find(column), msg.T("The limits %v and %v do not enclose the value. Give the two ends of its 95 %% interval, in the value's own unit.",
			"界限 %v 和 %v 未包含该数值。请以相同单位给出其 95%% 区间的两端。", lower, upper))
	}
}
