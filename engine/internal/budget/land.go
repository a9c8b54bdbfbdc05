package budget

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// divide shares the account's N between paddy, vegetables and other upland.
func (a *Account) divide(whole activity.Row, found *findings) []activity.Row {
	whole.AreaHa, whole.ArableHa, whole.OrganicSoilHa = a.value("sown_area"), a.value("arable_area"), a.value("organic_soil_area")
	whole.PrecipitationMm = a.value("precipitation")
	part := func(land activity.Land, crop string, share float64) activity.Row {
		row := whole.Part(share)
		row.Class = &activity.Class{Region: a.Region, Period: a.Period, Land: land, Crop: crop, File: a.items["nitrogen_fertilizer"].File}
		return row
	}
	if !(whole.AreaHa > 0) || !a.has("rice_area") {
		found.allUpland = append(found.allUpland, a.label())
	}
	if !(whole.AreaHa > 0) {
		return []activity.Row{part(activity.Upland, "", 1)}
	}
	var rows []activity.Row
	rest := 1.0
	if riceHa := a.value("rice_area"); riceHa > 0 {
		rows, rest = append(rows, part(activity.Paddy, activity.Rice, riceHa/whole.AreaHa)), rest-riceHa/whole.AreaHa
	}
	if vegetableHa := a.value("vegetable_area"); vegetableHa > 0 {
		rows, rest = append(rows, part(activity.Upland, activity.Vegetables, vegetableHa/whole.AreaHa)), rest-vegetableHa/whole.AreaHa
	}
	const rounding = 1e-12
	if rest < -rounding {
		found.fault(a, "sown_area", msg.T("rice and vegetables together exceed the sown area of %s. Check the three values and their units.",
			"%s 的水稻与蔬菜面积之和超过了总播种面积。请核对这三个数值及其单位。", a.label()))
	}
	if rest > rounding {
		rows = append(rows, part(activity.Upland, "", rest))
	}
	if a.has("rice_n_rate") && rows[0].Land == activity.Paddy {
		a.applyRiceRate(rows, whole, found)
	}
	return rows
}

// applyRiceRate gives paddy, the first row, its synthetic N by rate, and the remainder to upland.
func (a *Account) applyRiceRate(rows []activity.Row, whole activity.Row, found *findings) {
	paddyKg := a.value("rice_n_rate") * rows[0].AreaHa
	uplandKg := whole.NKg[activity.Synthetic] - paddyKg
	if uplandKg < 0 || len(rows) == 1 && uplandKg > paddyKg*1e-9 {
		found.fault(a, "rice_n_rate", msg.T("at this rate, rice in %s takes %.0f kg of synthetic N, but the fertilizer holds %.0f kg. Check the rate and the areas.",
			"按此施氮量，%s 的水稻需化肥氮 %.0f kg，而化肥总量为 %.0f kg。请核对施氮量和面积。", a.label(), paddyKg, whole.NKg[activity.Synthetic]))
	}
	rows[0].NKg[activity.Synthetic] = paddyKg
	for i := 1; i < len(rows); i++ {
		rows[i].NKg[activity.Synthetic] = uplandKg * rows[i].AreaHa / (whole.AreaHa - rows[0].AreaHa)
	}
	found.riceRate = true
}
