package budget

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/bulk"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// mostRows returns how many rows an account can give.
func (b *book) mostRows() int { return 1 + len((b.present & (1<<riceArea | 1<<vegetableArea)).items()) }

// output collects rows, and the faults of their statistics.
type output struct {
	rows     []activity.Row
	classes  bulk.Slab[activity.Class]
	problems msg.Problems
}

// divide appends the account's N, shared between paddy, vegetables and other upland.
func (a *Account) divide(out *output, whole activity.Row, f *figures) {
	first, problems := len(out.rows), &out.problems
	_, fertilizer := a.origin(nitrogen, AsGiven)
	add := func(land activity.Land, crop string, share float64) {
		row := whole.Part(share)
		row.Class = &out.classes.Cut(1)[0]
		*row.Class = activity.Class{Region: a.Region, Period: a.Period, Land: land, Crop: crop, File: fertilizer.File, Budgeted: true}
		out.rows = append(out.rows, row)
	}
	if !(whole.AreaHa > 0) {
		add(activity.Upland, "", 1)
		return
	}
	rest := 1.0
	if riceHa := f.value[riceArea]; riceHa > 0 {
		add(activity.Paddy, activity.Rice, riceHa/whole.AreaHa)
		rest -= riceHa / whole.AreaHa
	}
	if vegetableHa := f.value[vegetableArea]; vegetableHa > 0 {
		add(activity.Upland, activity.Vegetables, vegetableHa/whole.AreaHa)
		rest -= vegetableHa / whole.AreaHa
	}
	const rounding = 1e-12
	if rest < -rounding {
		a.fault(problems, sownArea, msg.T("rice and vegetables together exceed the sown area of %s. Check the three values and their units.",
			"%s 的水稻与蔬菜面积之和超过了总播种面积。请核对这三个数值及其单位。", a.Label()))
	}
	if rest > rounding {
		add(activity.Upland, "", rest)
	}
	if f.has(riceRate) && out.rows[first].Land == activity.Paddy {
		a.applyRiceRate(out.rows[first:], whole, f, problems)
	}
}

// applyRiceRate gives paddy, the first row, its synthetic N by rate, and the remainder to upland.
func (a *Account) applyRiceRate(rows []activity.Row, whole activity.Row, f *figures, problems *msg.Problems) {
	paddyKg := f.value[riceRate] * rows[0].AreaHa
	uplandKg := whole.NKg[activity.Synthetic] - paddyKg
	if uplandKg < 0 || len(rows) == 1 && uplandKg > paddyKg*1e-9 {
		if !f.estimated.has(riceRate) && !f.estimated.has(riceArea) { // an estimate that does not fit leaves the division by area
			a.fault(problems, riceRate, msg.T("at this rate, rice in %s takes %.0f kg of synthetic N, but the fertilizer holds %.0f kg. Check the rate and the areas.",
				"按此施氮量，%s 的水稻需化肥氮 %.0f kg，而化肥总量为 %.0f kg。请核对施氮量和面积。", a.Label(), paddyKg, whole.NKg[activity.Synthetic]))
		}
		return
	}
	rows[0].NKg[activity.Synthetic] = paddyKg
	for i := 1; i < len(rows); i++ {
		rows[i].NKg[activity.Synthetic] = uplandKg * rows[i].AreaHa / (whole.AreaHa - rows[0].AreaHa)
	}
}

func (a *Account) fault(problems *msg.Problems, i item, text msg.Text) {
	_, s := a.origin(i, completed)
	problems.Add(msg.Problem{File: s.File, Line: s.Line, Column: i.id(), Text: text})
}
