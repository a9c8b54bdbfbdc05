package budget

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Coverage says of one item, for each period, in how many regions it is given, filled and absent.
type Coverage struct {
	ID         string
	Name       msg.Text
	PortalName string // "" if the portal has no such table
	Cells      []Count
}

// Count holds numbers of regions.
type Count struct{ Given, Filled, Absent int }

// portalNames lists the items in the order of their importance, with their indicators at the National Bureau of Statistics' data portal.
var portalNames = [][2]string{
	{"nitrogen_fertilizer", "农用氮肥施用折纯量"}, {"compound_fertilizer", "农用复合肥施用折纯量"},
	{"sown_area", "农作物总播种面积"}, {"rice_area", "稻谷播种面积"}, {"vegetable_area", "蔬菜播种面积"}, {"arable_area", "耕地面积"},
	{"pig_stock", "猪年底头数"}, {"pig_slaughtered", "猪出栏数量"}, {"cattle_stock", "牛期末数量"}, {"sheep_goat_stock", "羊年底只数"},
	{"poultry_slaughtered", "家禽出栏量"}, {"horse_stock", "马期末数量"}, {"donkey_stock", "驴期末数量"}, {"mule_stock", "骡期末数量"},
	{"rural_population", "乡村人口"},
	{"grain_output", "粮食产量"}, {"rice_output", "稻谷产量"}, {"wheat_output", "小麦产量"}, {"maize_output", "玉米产量"},
	{"beans_output", "豆类产量"}, {"soybean_output", "大豆产量"}, {"tubers_output", "薯类产量"}, {"peanut_output", "花生产量"},
	{"rapeseed_output", "油菜籽产量"}, {"cotton_output", "棉花产量"}, {"millet_output", "谷子产量"}, {"sorghum_output", "高粱产量"},
	{"other_cereals_output", "其他谷物产量"}, {"sesame_output", "芝麻产量"}, {"sunflower_output", "葵花籽产量"}, {"flax_output", "胡麻籽产量"},
	{"sugarcane_output", "甘蔗产量"}, {"beet_output", "甜菜产量"}, {"tobacco_output", "烟叶产量"},
}

// CoverageOf lists the items that the places have, and the major ones that they lack, for every period that has more than precipitation.
// A region that never has an item which others have, such as sugarcane, does not count for it.
func CoverageOf(accounts []*Account, reach Reach, selects func(Place) bool) (periods []activity.Period, items []Coverage) {
	type regionCover struct {
		ever     itemSet
		accounts map[activity.Period]*Account
	}
	regions := map[string]*regionCover{}
	var ever itemSet
	for _, a := range accounts {
		if !selects(a.Place) || a.given == 1<<precipitation {
			continue
		}
		if regions[a.Region.Name] == nil {
			regions[a.Region.Name] = &regionCover{accounts: map[activity.Period]*Account{}}
		}
		r := regions[a.Region.Name]
		r.ever, r.accounts[a.Period], ever = r.ever|a.given|a.filled|a.left, a, ever|a.given|a.filled|a.left
		if !slices.Contains(periods, a.Period) {
			periods = append(periods, a.Period)
		}
	}
	slices.SortFunc(periods, activity.Period.Compare)
	for _, i := range inPortalOrder() {
		isWanted := (majorItems | setOf("nitrogen_fertilizer", "sown_area", "rice_area")).has(i) && ever&standIns[i] == 0
		if len(periods) == 0 || !ever.has(i) && !isWanted {
			continue
		}
		c := Coverage{ID: i.id(), Name: i.name(), PortalName: portalName(i), Cells: make([]Count, len(periods))}
		for _, r := range regions {
			if !r.ever.has(i) && ever.has(i) && i != nitrogen && i != sownArea {
				continue
			}
			for at, period := range periods {
				c.Cells[at].add(r.accounts[period], i, reach)
			}
		}
		items = append(items, c)
	}
	return periods, items
}

func (c *Count) add(a *Account, i item, reach Reach) {
	switch {
	case a == nil || !(a.given | a.filled).has(i) || a.left.has(i) || a.filled.has(i) && reach == AsGiven:
		c.Absent++
	case a.filled.has(i):
		c.Filled++
	default:
		c.Given++
	}
}

func inPortalOrder() (items []item) {
	var listed itemSet
	for _, name := range portalNames {
		items, listed = append(items, itemOf(name[0])), listed|setOf(name[0])
	}
	return append(items, (^listed).items()...)
}

func portalName(i item) string {
	for _, name := range portalNames {
		if name[0] == i.id() {
			return name[1]
		}
	}
	return ""
}
