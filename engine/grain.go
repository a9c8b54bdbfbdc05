package engine

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// addPerGrain divides each row's emission by the grain of the regions and periods that it covers; by their rice, if it covers only paddy.
func (d *Data) addPerGrain(p *plan, inv *cachedInventory, rows []Row, groups []*inventory.Group) (notes msg.Notes) {
	ofLand := []inventory.Key{inventory.Land, inventory.WaterRegime, inventory.Crop, inventory.Source}
	if slices.ContainsFunc(p.keys, func(k inventory.Key) bool { return slices.Contains(ofLand, k) }) || len(inv.Filter.On(ofLand...)) > 0 {
		notes.Assume(msg.T("Emission per tonne of grain is given only by region, zone, period or decade.", "单位粮食产量的排放仅可按地区、分区、时期或年代给出。"))
		return notes
	}
	if inv.Scope.LeavesOutPartOfLand() {
		notes.Assume(msg.T("Emission per tonne of grain is blank, because the factors cover only part of the land that grows it.", "因子只涵盖了部分产粮土地，因此单位粮食产量的排放为空。"))
		return notes
	}
	outputOf, meaning := inv.budget.GrainKg, msg.T("Emission per tonne of grain divides the emission of all crops by the grain output, or else by cereals, beans and tubers together.",
		"单位粮食产量的排放 = 全部作物的排放 ÷ 粮食产量（未给出时取谷物、豆类和薯类之和）。")
	if inv.Scope.LeavesOutLand(activity.Upland) {
		outputOf, meaning = inv.budget.RiceKg, msg.T("The method covers only paddy, so emission per tonne of grain is for each tonne of rice.", "该方法只涵盖稻田，因此单位粮食产量的排放按稻谷产量计算。")
	}
	outputKg := map[budget.Place]float64{}
	for _, account := range d.accounts {
		if inv.selects(account.Place) {
			outputKg[account.Place] = outputOf(account)
		}
	}
	for i, g := range groups {
		if rows[i].KgPerTGrain = known(rows[i].N2ONKg / annualTonnes(g, outputKg)); rows[i].KgPerTGrain != nil {
			notes.Assume(meaning)
		} else {
			notes.Assume(msg.T("Emission per tonne of grain is blank where the statistics give no grain output.", "统计表未给出粮食产量时，单位粮食产量的排放为空。"))
		}
	}
	return notes
}

// annualTonnes returns NaN unless every place of the group has an output.
func annualTonnes(g *inventory.Group, outputKg map[budget.Place]float64) float64 {
	counted, totalKg := map[budget.Place]bool{}, 0.0
	for _, e := range g.Entries {
		if at := (budget.Place{Region: e.Class.Region, Period: e.Class.Period}); !counted[at] {
			kg, given := outputKg[at]
			if counted[at], totalKg = true, totalKg+kg; !given {
				return math.NaN()
			}
		}
	}
	return totalKg / 1000 / float64(g.Periods)
}
