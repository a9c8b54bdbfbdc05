package budget

import (
	"maps"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// item is a statistic's place in itemIDs. Arrays indexed by it spare a county table millions of map lookups.
type item uint8

// itemSet has a bit for each item.
type itemSet uint64

const mostItems = 64

var itemIDs = slices.Sorted(maps.Keys(activity.Items))

func itemOf(id string) item { return item(slices.Index(itemIDs, id)) }

func (i item) id() string { return itemIDs[i] }

func (i item) name() msg.Text { return vocabulary.ItemName(i.id()) }

func (s itemSet) has(i item) bool { return s&(1<<i) != 0 }

func (s itemSet) items() (items []item) {
	for i := range item(len(itemIDs)) {
		if s.has(i) {
			items = append(items, i)
		}
	}
	return items
}

func setOf(ids ...string) (s itemSet) {
	for _, id := range ids {
		s |= 1 << itemOf(id)
	}
	return s
}

func setWhere(belongs func(id string) bool) itemSet {
	return setOf(slices.DeleteFunc(slices.Clone(itemIDs), func(id string) bool { return !belongs(id) })...)
}

var (
	nitrogen, compoundItem, riceRate  = itemOf("nitrogen_fertilizer"), itemOf("compound_fertilizer"), itemOf("rice_n_rate")
	sownArea, riceArea, vegetableArea = itemOf("sown_area"), itemOf("rice_area"), itemOf("vegetable_area")
	arableArea, organicSoilArea       = itemOf("arable_area"), itemOf("organic_soil_area")
	precipitation, cattle, riceOutput = itemOf("precipitation"), itemOf("cattle_stock"), itemOf("rice_output")

	cattleKinds = setOf("beef_cattle_stock", "draught_cattle_stock", "dairy_cattle_stock")
	livestock   = setWhere(func(id string) bool { return activity.Items[id] == activity.Head })
	averaged    = setWhere(func(id string) bool { return !vocabulary.AddsUp(id) })
	strawCrops  = setWhere(func(id string) bool {
		return slices.ContainsFunc(flows, func(f flow) bool { return f.item == id && f.source == activity.Residue })
	})
)

func (s itemSet) names() msg.Text {
	var names []msg.Text
	for _, i := range inPortalOrder() {
		if s.has(i) {
			names = append(names, i.name())
		}
	}
	return msg.List(names, len(names))
}
