package budget

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Figure is one statistic as the budget uses it.
type Figure struct {
	Name  msg.Text
	Value float64
	Unit  activity.BaseUnit
	File  string
	Line  int      // of the nearest figure, if this one is filled in
	How   msg.Text // it was filled in; empty if it is given
}

// Step is one statistic's contribution to the budget.
type Step struct {
	Figure
	Flow       msg.Text
	Source     activity.Source
	Parameters []*Parameter
	NKg        float64
}

// Working returns the account's steps, and all its figures that are filled in.
func (b *Budget) Working(a *Account) (steps []Step, filledIn []Figure) {
	f := a.figures(b.reach, 0, b.reach)
	for i := range b.rates {
		r := &b.rates[i]
		if amount, applies := r.amount(&f); applies {
			steps = append(steps, Step{a.figure(r.item, amount, &f), r.name, r.source, r.parameters, amount * r.nKg})
		}
	}
	for _, i := range f.estimated.items() {
		filledIn = append(filledIn, a.figure(i, f.value[i], &f))
	}
	return steps, filledIn
}

func (a *Account) figure(i item, value float64, f *figures) Figure {
	c, s := a.origin(i, Filled)
	figure := Figure{Name: i.name(), Value: value, Unit: activity.Items[i.id()], File: s.File, Line: s.Line}
	switch {
	case !f.estimated.has(i):
	case c.state == given || s.Part != "":
		figure.How = msg.T("filled from other years for the counties that lack it", "缺少该项的县已据其他年份填补")
	case c.how == meanOfYears:
		figure.How = msg.T("filled with the mean of the region's years", "以该地区各年均值填补")
	case c.how == interpolated:
		figure.How = msg.T("filled by interpolation between %s and the next year that has it", "按 %s 年与其后最近有数据的年份线性插值填补", s.Period.String())
	default:
		figure.How = msg.T("filled with the figure of %s", "以 %s 年的数值填补", s.Period.String())
	}
	return figure
}
