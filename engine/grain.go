package engine

import (
	"math"
	"slices"
	"strings"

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
	outputOf, meaning := inv.budget.Grain, msg.T("Emission per tonne of grain divides the emission of all crops by the grain output, or else by cereals, beans and tubers together.",
		"单位粮食产量的排放 = 全部作物的排放 ÷ 粮食产量（未给出时取谷物、豆类和薯类之和）。")
	if inv.Scope.LeavesOutLand(activity.Upland) {
		outputOf, meaning = inv.budget.Rice, msg.T("The method covers only paddy, so emission per tonne of grain is for each tonne of rice.", "该方法只涵盖稻田，因此单位粮食产量的排放按稻谷产量计算。")
	}
	harvests := map[budget.Place]budget.Harvest{}
	for _, account := range d.accounts {
		if inv.selects(account.Place) {
			harvests[account.Place] = outputOf(account)
		}
	}
	for i, g := range groups {
		row, harvest := &rows[i], harvestOf(g, harvests)
		if row.KgPerTGrain = known(row.N2ONKg / (harvest.Kg / 1000 / float64(g.Periods))); row.KgPerTGrain == nil {
			notes.Assume(msg.T("Emission per tonne of grain is blank where the statistics give no grain output.", "统计表未给出粮食产量时，单位粮食产量的排放为空。"))
			continue
		}
		if notes.Assume(meaning); harvest.GapKg >= msg.WarningShare*harvest.Kg {
			short := msg.T("Its grain output is filled in or incomplete.", "粮食产量为填补值或不完整。")
			row.Warning = strings.TrimSpace(row.Warning + " " + short.In(p.Language))
			notes.Add(msg.Note{Weight: msg.Warning, IsOnRows: true, Text: msg.T(
				"In the marked rows, emission per tonne of grain rests on an output that is filled in from other years or lacks a crop. Add that year's grain output.",
				"带标记的各行，其粮食产量据其他年份填补或缺少某种作物，单位粮食产量的排放因此不可靠。请补充当年的粮食产量。")})
		}
	}
	return notes
}

// harvestOf adds up the group's places. Its Kg is NaN unless each has an output.
func harvestOf(g *inventory.Group, harvests map[budget.Place]budget.Harvest) (total budget.Harvest) {
	counted := map[budget.Place]bool{}
	for _, e := range g.Entries {
		if at := (budget.Place{Region: e.Class.Region, Period: e.Class.Period}); !counted[at] {
			harvest, given := harvests[at]
			if !given {
				return budget.Harvest{Kg: math.NaN()}
			}
			counted[at], total.Kg, total.GapKg = true, total.Kg+harvest.Kg, total.GapKg+harvest.GapKg
		}
	}
	return total
}
