package budget

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// flow is the N that one statistic sends to cropland: its value times each parameter.
type flow struct {
	item       string
	unless     string // an item that stands for the same thing and takes precedence
	source     activity.Source
	name       msg.Text
	parameters []*Parameter
}

var (
	table1     = msg.Plain("Gao 2011, Table 1")
	table2     = msg.Plain("Gao 2011, Table 2")
	table3     = msg.Plain("Gao 2011, Table 3")
	assumption = msg.T("default; Gao 2011 leaves it open", "默认值；Gao 2011 未给出")
)

// Parameters lists every number of the budget that a user can change.
var Parameters []*Parameter

func parameter(id string, owner, name msg.Text, value float64, unit string, source msg.Text) *Parameter {
	p := &Parameter{ID: id, Name: msg.T("%s: %s", "%s：%s", owner, name), Default: value, Unit: unit, Source: source}
	Parameters = append(Parameters, p)
	return p
}

var (
	nContent = msg.T("N content", "含氮量")
	returned = msg.T("returned to cropland", "还田比例")
)

// excreta takes the amount a day (unit "kg/day") or a year ("kg/year").
func excreta(id, item string, name msg.Text, kg float64, unit string, nGPerKg, returnPct float64) flow {
	return flow{item: item, source: activity.Organic, name: name, parameters: []*Parameter{
		parameter(id+".excreta", name, msg.T("excreta", "粪尿量"), kg, unit, table1),
		parameter(id+".n_content", name, nContent, nGPerKg, "g/kg", table1),
		parameter(id+".returned", name, returned, returnPct, "%", table1),
	}}
}

// times returns the flow for another item, with further parameters.
func (f flow) times(item string, more ...*Parameter) flow {
	f.item, f.parameters = item, append(append([]*Parameter{}, f.parameters...), more...)
	return f
}

func (f flow) without(item string) flow {
	f.unless = item
	return f
}

func cake(crop string, name msg.Text, cakeRatio, nGPerKg float64) flow {
	name = msg.T("%s cake", "%s饼肥", name)
	return flow{item: crop + "_output", source: activity.Organic, name: name, parameters: []*Parameter{
		parameter(crop+"_cake.ratio", name, msg.T("cake for each kg of output", "出饼率"), cakeRatio, "kg/kg", table2),
		parameter(crop+"_cake.n_content", name, nContent, nGPerKg, "g/kg", table2),
		parameter(crop+"_cake.returned", name, returned, 100, "%", assumption),
	}}
}

// straw has the share returned as its last parameter.
func straw(crop string, name msg.Text, strawRatio, nGPerKg, returnPct float64) flow {
	name = msg.T("%s straw", "%s秸秆", name)
	return flow{item: crop + "_output", source: activity.Residue, name: name, parameters: []*Parameter{
		parameter(crop+"_straw.ratio", name, msg.T("straw for each kg of output", "草谷比"), strawRatio, "kg/kg", table3),
		parameter(crop+"_straw.n_content", name, nContent, nGPerKg, "g/kg", table3),
		parameter(crop+"_straw.returned", name, returned, returnPct, "%", table3),
	}}
}

var flows = func() []flow {
	compoundName := msg.T("compound fertilizer", "复合肥")
	compound := parameter("compound.n_share", compoundName, msg.T("N share of the nutrients", "养分中氮的比例"), 30, "%", msg.Plain("Gao 2011, Eq. 5"))
	pig := excreta("pig", "pig_stock", msg.T("pigs", "猪"), 5.3, "kg/day", 2.38, 65)
	chicken := excreta("meat_chicken", "poultry_slaughtered", msg.T("meat chickens", "肉鸡"), 0.10, "kg/day", 10.32, 45)
	beef := excreta("beef_cattle", "beef_cattle_stock", msg.T("beef and undivided cattle", "肉牛及未细分的牛"), 7700, "kg/year", 3.51, 30)
	donkey := excreta("donkey_mule", "donkey_stock", msg.T("donkeys and mules", "驴、骡"), 5000, "kg/year", 3.78, 44)
	people := excreta("human", "rural_population", msg.T("rural people", "乡村人口"), 107, "kg/year", 6.43, 33)
	beans := straw("beans", msg.T("bean", "豆类"), 1, 21, 80)
	greenManure := msg.T("green manure", "绿肥")
	rapeseed, cotton, peanut := msg.T("rapeseed", "油菜"), msg.T("cotton", "棉花"), msg.T("peanut", "花生")
	transcribed := msg.T("default, from a transcription †", "默认值，据转录资料 †")
	return []flow{
		{item: "nitrogen_fertilizer", source: activity.Synthetic, name: msg.T("nitrogen fertilizer", "氮肥")},
		{item: "compound_fertilizer", source: activity.Synthetic, name: compoundName, parameters: []*Parameter{compound}},

		pig.times("pig_stock", parameter("pig.stock_days", pig.name, msg.T("feeding days of the stock", "存栏饲养天数"), 365, "days", assumption)),
		pig.times("pig_slaughtered", parameter("pig.feeding_days", pig.name, msg.T("feeding days until slaughter", "出栏饲养天数"), 179, "days", transcribed)).without("pig_stock"),
		beef, beef.times("cattle_stock"),
		excreta("draught_cattle", "draught_cattle_stock", msg.T("draught cattle", "役用牛"), 10100, "kg/year", 3.51, 30),
		excreta("dairy_cattle", "dairy_cattle_stock", msg.T("dairy cattle", "奶牛"), 19400, "kg/year", 3.51, 30),
		excreta("horse", "horse_stock", msg.T("horses", "马"), 5900, "kg/year", 3.78, 44),
		donkey, donkey.times("mule_stock"),
		excreta("sheep_goat", "sheep_goat_stock", msg.T("sheep and goats", "羊"), 870, "kg/year", 10.14, 33),
		chicken.times("poultry_slaughtered", parameter("meat_chicken.feeding_days", chicken.name, msg.T("feeding days until slaughter", "出栏饲养天数"), 59, "days", transcribed)),
		excreta("layer", "layer_stock", msg.T("laying hens", "蛋鸡"), 53.3, "kg/year", 10.32, 45),
		excreta("duck_goose", "duck_goose_stock", msg.T("ducks and geese", "鸭、鹅"), 39, "kg/year", 6.25, 45),
		excreta("rabbit", "rabbit_stock", msg.T("rabbits", "兔"), 41.4, "kg/year", 8.74, 45),
		people.times("rural_population", parameter("human.adult_share", people.name, msg.T("adult equivalents", "成人折算比例"), 85, "%", table1)),

		cake("rapeseed", rapeseed, 0.55, 53.5),
		cake("cotton", cotton, 0.8, 42.9),
		cake("soybean", msg.T("soybean", "大豆"), 0.85, 66.8),
		cake("peanut", peanut, 0.5, 69.2),
		cake("sesame", msg.T("sesame", "芝麻"), 0.5, 50.8),
		cake("sunflower", msg.T("sunflower", "向日葵"), 0.7, 47.6),
		cake("flax", msg.T("flax", "胡麻"), 0.7, 56),
		{item: "green_manure_output", source: activity.Organic, name: greenManure, parameters: []*Parameter{
			parameter("green_manure.n_content", greenManure, nContent, 4, "g/kg", table2),
		}},

		straw("rice", msg.T("rice", "水稻"), 0.9, 9.1, 30),
		straw("wheat", msg.T("wheat", "小麦"), 1.1, 6.5, 45),
		straw("maize", msg.T("maize", "玉米"), 1.2, 9.2, 20),
		straw("millet", msg.T("millet", "谷子"), 1, 8.2, 0),
		straw("sorghum", msg.T("sorghum", "高粱"), 2, 12.5, 0),
		straw("other_cereals", msg.T("other cereal", "其他谷物"), 1, 6.8, 45),
		beans, beans.times("soybean_output").without("beans_output"),
		straw("tubers", msg.T("tuber", "薯类"), 0.5, 25.1, 0),
		straw("cotton", cotton, 3, 12.4, 0),
		straw("peanut", peanut, 0.8, 18.2, 90),
		straw("rapeseed", rapeseed, 2.5, 8.7, 40),
		straw("sugarcane", msg.T("sugarcane", "甘蔗"), 0.3, 11, 90),
		straw("beet", msg.T("beet", "甜菜"), 0.5, 2.5, 90),
		straw("tobacco", msg.T("tobacco", "烟草"), 1, 14.4, 0),
	}
}()
