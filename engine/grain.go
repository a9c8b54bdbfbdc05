package engine

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// addPerGrain divides each row's emission by the grain of the regions and periods that it covers.
func (d *Data) addPerGrain(p *plan, rows []Row, groups []*inventory.Group) (notes msg.Notes) {
	if slices.ContainsFunc(p.keys, func(k inventory.Key) bool { return k > inventory.Decade }) ||
		slices.ContainsFunc(p.filter, func(c inventory.Condition) bool { return c.Key > inventory.Decade }) || len(rows) != len(groups) {
		return msg.Notes{{Weight: msg.Assumption, Text: msg.T("Emission per tonne of grain is given only by region, zone, period or decade.", "单位粮食产量的排放仅可按地区、分区、时期或年代给出。")}}
	}
	grainKg := map[budget.Place]float64{}
	for _, account := range d.accounts {
		if kg := account.GrainKg(); activity.Given(kg) {
			grainKg[account.Place] = kg
		}
	}
	for i, g := range groups {
		counted, totalKg, isComplete := map[budget.Place]bool{}, 0.0, true
		for _, e := range g.Entries {
			if at := (budget.Place{Region: e.Class.Region, Period: e.Class.Period}); !counted[at] {
				kg, given := grainKg[at]
				counted[at], totalKg, isComplete = true, totalKg+kg, isComplete && given
			}
		}
		if isComplete {
			rows[i].KgPerTGrain = known(rows[i].N2ONKg / (totalKg / 1000 / float64(g.Periods)))
			notes.Assume(msg.T("Emission per tonne of grain divides the emission of all crops by the grain output, or else by cereals, beans and tubers together.",
				"单位粮食产量的排放 = 全部作物的排放 ÷ 粮食产量（未给出时取谷物、豆类和薯类之和）。"))
		} else {
			notes.Assume(msg.T("Emission per tonne of grain is blank where the statistics give no grain output.", "统计表未给出粮食产量时，单位粮食产量的排放为空。"))
		}
	}
	return notes
}
