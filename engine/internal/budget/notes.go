package budget

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// standIns holds, for an item, those that make up for its absence.
var standIns = map[item]itemSet{
	itemOf("pig_stock"): setOf("pig_slaughtered"), itemOf("pig_slaughtered"): setOf("pig_stock"),
	itemOf("beans_output"): setOf("soybean_output"), cattle: cattleKinds,
	itemOf("beef_cattle_stock"): 1 << cattle, itemOf("draught_cattle_stock"): 1 << cattle, itemOf("dairy_cattle_stock"): 1 << cattle,
}

var (
	budgetItems = setWhere(func(id string) bool { return slices.ContainsFunc(flows, func(f flow) bool { return f.item == id }) })
	// Each of these brings China's cropland 0.5 % of its N or more.
	majorItems = setOf("compound_fertilizer", "rural_population", "pig_stock", "cattle_stock", "sheep_goat_stock", "poultry_slaughtered",
		"rice_output", "wheat_output", "maize_output", "beans_output", "soybean_output", "peanut_output", "rapeseed_output", "cotton_output")
)

// feedingOnly returns the items whose N all goes to the given sources.
func feedingOnly(sources [3]bool) itemSet {
	if sources == [3]bool{} {
		return 0
	}
	return budgetItems &^ setWhere(func(id string) bool {
		return slices.ContainsFunc(flows, func(f flow) bool { return f.item == id && !sources[f.source] })
	})
}

// survey sums up the accounts of a selection.
type survey struct {
	skipped          []*Account
	everByRegion     map[string]itemSet // of the regions that farm
	ever             itemSet
	withoutPaddy     []msg.Text
	averagesCounties bool
}

// Notes says what the budget assumed for the places that selects keeps. Gaps and doubts are weighed elsewhere.
func (b *Budget) Notes(selects func(Place) bool, ignored [3]bool) msg.Notes {
	s := b.survey(selects)
	notes := b.skippedNotes(s.skipped)
	if len(s.everByRegion) == 0 {
		return notes
	}
	if s.ever.has(riceRate) {
		notes.Assume(msg.T("Paddy's synthetic N comes from the N rate of rice where there is one; all other N is divided by sown area.", "有水稻施氮量时，稻田化肥氮按其计算；其余氮按播种面积划分。"))
	} else if s.ever.has(sownArea) {
		notes.Assume(msg.T("N comes from the statistics by the budget of Gao 2011, and is divided between paddy, vegetables and other upland by sown area.",
			"氮投入按 Gao 2011 的方法由统计数据核算，并按播种面积分配给稻田、蔬菜和其他旱地。"))
	}
	if s.withoutPaddy != nil {
		notes.Assume(msg.T("A sown area without a rice area means no paddy: %s.", "以下地区有总播种面积而无水稻播种面积，按没有稻田计：%s。", msg.List(s.withoutPaddy, 6)))
	}
	if s.averagesCounties {
		notes.Assume(msg.T("Counties' precipitation and N rates are averaged: by area where every county has one, else equally.", "各县的降水量和施氮量取均值：各县都有面积时按面积加权，否则取算术平均。"))
	}
	notes.Add(s.absentNotes(budgetItems &^ feedingOnly(ignored))...)
	var changed []msg.Text
	for _, p := range Parameters {
		if value := b.changes.Value(p); value != p.Default {
			changed = append(changed, msg.T("%s = %g %s", "%s = %g %s", p.Name, value, UnitName(p.Unit)))
		}
	}
	if changed != nil {
		notes.Assume(msg.T("Budget parameters changed from their defaults: %s.", "已修改的氮投入核算参数：%s。", msg.List(changed, len(changed))))
	}
	return notes
}

func (b *Budget) survey(selects func(Place) bool) (s survey) {
	s.everByRegion = map[string]itemSet{}
	for _, a := range b.accounts {
		ever := a.given | a.filled | a.left
		switch {
		case !selects(a.Place):
		case a.farms():
			known, isKnown := s.everByRegion[a.Region.Name]
			if s.ever |= ever; known|ever != known {
				s.everByRegion[a.Region.Name] = known | ever
			}
			s.averagesCounties = s.averagesCounties || a.averagesCounties()
			if ever.has(sownArea) && !ever.has(riceArea) && a.book.present.has(riceArea) && !isKnown {
				s.withoutPaddy = append(s.withoutPaddy, a.Region.Label())
			}
		case a.given != 1<<precipitation: // alone it is a condition, and not a year of farming
			s.skipped = append(s.skipped, a)
		}
	}
	return s
}

func (a *Account) averagesCounties() bool {
	return len(a.sheets) > 1 && slices.ContainsFunc((a.given&averaged).items(), func(i item) bool {
		_, s := a.origin(i, AsGiven)
		return s.Part != ""
	})
}

// skippedNotes warns of a region that has no fertilizer in any period, beside others that have. One that lacks only some periods
// is a hole in the series, which is weighed against the result.
func (b *Budget) skippedNotes(skipped []*Account) (notes msg.Notes) {
	if skipped == nil {
		return nil
	}
	regions, periods := map[region.Region]bool{}, map[string]bool{}
	for i := range b.Rows {
		regions[b.Rows[i].Region], periods[b.Rows[i].Period.String()] = true, true
	}
	isCovered := func(r region.Region) bool {
		for other := range regions {
			if other.Contains(r) || r.Contains(other) {
				return true
			}
		}
		return false
	}
	var cases [2][]msg.Text // warnings and assumptions
	covered := map[region.Region]bool{}
	for _, a := range skipped {
		if _, isKnown := covered[a.Region]; !isKnown {
			covered[a.Region] = regions[a.Region] || isCovered(a.Region)
		}
		weight := msg.Assumption
		if periods[a.Period.String()] && !covered[a.Region] {
			weight = msg.Warning
		}
		cases[weight] = append(cases[weight], a.Label())
	}
	if places := cases[msg.Warning]; places != nil {
		notes.Warn(msg.T("The total is too low, because these have other statistics but no nitrogen fertilizer: %s. Add it, or check the regions' names.",
			"以下地区有其他统计数据但没有氮肥用量，未计入结果，总量因此偏低：%s。请补充氮肥用量，或核对地区名称。", msg.List(places, 6)))
	}
	if places := cases[msg.Assumption]; places != nil {
		notes.Assume(msg.T("Missing from the result, because the statistics give no nitrogen fertilizer: %s.", "因统计表中没有氮肥用量而未计入结果：%s。", msg.List(places, 6)))
	}
	return notes
}

// absentNotes names the wanted items that regions never have.
func (s *survey) absentNotes(wanted itemSet) (notes msg.Notes) {
	regions := s.everByRegion
	var major, minor []msg.Text
	for _, i := range wanted.items() {
		lacking := 0
		for _, ever := range regions {
			if ever&(1<<i|standIns[i]) == 0 {
				lacking++
			}
		}
		switch {
		case lacking == len(regions) && majorItems.has(i):
			major = append(major, i.name())
		case lacking == len(regions):
			minor = append(minor, i.name())
		case lacking > 0:
			minor = append(minor, msg.T("%s (in %d of %d regions)", "%s（%d/%d 个地区）", i.name(), lacking, len(regions)))
		}
	}
	if major != nil {
		notes.Assume(msg.T("These statistics are absent and add no N: %s.", "以下统计项缺失，未计入氮量：%s。", msg.List(major, len(major))))
	}
	if minor != nil {
		notes.Detail(msg.T("Smaller or local statistics that are absent and add no N: %s.", "以下次要或地方性统计项缺失，未计入氮量：%s。", msg.List(minor, len(minor))))
	}
	return notes
}
