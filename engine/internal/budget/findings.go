package budget

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// findings gathers what the user must be told about a budget.
type findings struct {
	problems                   msg.Problems
	accounts                   int
	present                    map[string]int
	skipped, allUpland, grazed []msg.Text
	riceRate                   bool
}

func (f *findings) fault(a *Account, item string, text msg.Text) {
	f.problems.Add(msg.Problem{File: a.items[item].File, Line: a.items[item].Line, Column: item, Text: text})
}

// skip passes over precipitation alone, which is a condition and not a year of farming.
func (f *findings) skip(a *Account) {
	if len(a.items) > 1 || !a.has("precipitation") {
		f.skipped = append(f.skipped, a.label())
	}
}

// standIns lists, for an item, those that make up for its absence.
var standIns = map[string][]string{
	"pig_stock": {"pig_slaughtered"}, "pig_slaughtered": {"pig_stock"}, "beans_output": {"soybean_output"}, "cattle_stock": cattleKinds,
	"beef_cattle_stock": {"cattle_stock"}, "draught_cattle_stock": {"cattle_stock"}, "dairy_cattle_stock": {"cattle_stock"},
}

var budgetItems = func() (items []string) {
	for _, f := range flows {
		if !slices.Contains(items, f.item) {
			items = append(items, f.item)
		}
	}
	return items
}()

func (f *findings) count(a *Account) {
	if f.accounts++; f.present == nil {
		f.present = map[string]int{}
	}
	for _, item := range budgetItems {
		if a.has(item) || slices.ContainsFunc(standIns[item], a.has) {
			f.present[item]++
		}
	}
}

func (f *findings) notes(changes Changes) (notes msg.Notes) {
	if f.skipped != nil {
		notes.Assume(msg.T("Missing from the result, because the statistics give no nitrogen fertilizer: %s.", "因统计表中没有氮肥用量而未计入结果：%s。", msg.List(f.skipped, 6)))
	}
	if f.accounts == 0 {
		return notes
	}
	if f.riceRate {
		notes.Assume(msg.T("Paddy's synthetic N comes from rice_n_rate where that is given; all other N is divided by sown area.", "给出 rice_n_rate 时，稻田化肥氮按其计算；其余氮按播种面积划分。"))
	} else if len(f.allUpland) < f.accounts {
		notes.Assume(msg.T("N comes from the statistics by the budget of Gao 2011, and is divided between paddy, vegetables and other upland by sown area.",
			"氮投入按 Gao 2011 的氮收支由统计数据算出，并按播种面积分配给稻田、蔬菜和其他旱地。"))
	}
	if f.allUpland != nil {
		notes.Assume(msg.T("All land counts as upland where the sown area or the rice area is absent: %s.", "缺少总播种面积或水稻面积时，全部按旱地计：%s。", msg.List(f.allUpland, 4)))
	}
	if f.grazed != nil {
		notes.Assume(msg.T("Organic N exceeds both synthetic N and %d kg per sown hectare in %s. The budget returns the same share of excreta everywhere, which is too much where herds graze.",
			"%[2]s的有机氮既超过化肥氮，也超过每公顷播种面积 %[1]d kg。氮收支对各地采用相同的粪尿还田比例，在放牧地区会偏高。", grazingKgHa, msg.List(f.grazed, 6)))
	}
	var absent []msg.Text
	for _, item := range budgetItems {
		switch missing := f.accounts - f.present[item]; {
		case missing == f.accounts:
			absent = append(absent, itemName(item))
		case missing > 0:
			absent = append(absent, msg.T("%s (in %d of %d)", "%s（%d/%d 处）", itemName(item), missing, f.accounts))
		}
	}
	if absent != nil {
		notes.Assume(msg.T("These statistics are absent and add no N: %s.", "以下统计项缺失，未计入氮量：%s。", msg.List(absent, len(absent))))
	}
	var changed []msg.Text
	for _, p := range Parameters {
		if value := changes.Value(p); value != p.Default {
			changed = append(changed, msg.T("%s = %g %s", "%s = %g %s", p.ID, value, UnitName(p.Unit)))
		}
	}
	if changed != nil {
		notes.Assume(msg.T("Budget parameters changed from their defaults: %s.", "已修改的氮收支参数：%s。", msg.List(changed, len(changed))))
	}
	return notes
}
