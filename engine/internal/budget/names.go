package budget

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// itemNames are what a note calls the statistics. A table may name its items so, in either language.
var itemNames = []msg.Text{
	msg.T("nitrogen_fertilizer", "氮肥"), msg.T("compound_fertilizer", "复合肥"), msg.T("rural_population", "乡村人口"),

	msg.T("pig_stock", "猪存栏"), msg.T("pig_slaughtered", "猪出栏"), msg.T("cattle_stock", "牛存栏"),
	msg.T("beef_cattle_stock", "肉牛存栏"), msg.T("draught_cattle_stock", "役用牛存栏"), msg.T("dairy_cattle_stock", "奶牛存栏"),
	msg.T("horse_stock", "马存栏"), msg.T("donkey_stock", "驴存栏"), msg.T("mule_stock", "骡存栏"), msg.T("sheep_goat_stock", "羊存栏"),
	msg.T("poultry_slaughtered", "家禽出栏"), msg.T("layer_stock", "蛋鸡存栏"), msg.T("duck_goose_stock", "鸭鹅存栏"), msg.T("rabbit_stock", "兔存栏"),

	msg.T("rice_output", "稻谷产量"), msg.T("wheat_output", "小麦产量"), msg.T("maize_output", "玉米产量"),
	msg.T("millet_output", "谷子产量"), msg.T("sorghum_output", "高粱产量"), msg.T("other_cereals_output", "其他谷物产量"),
	msg.T("beans_output", "豆类产量"), msg.T("soybean_output", "大豆产量"), msg.T("tubers_output", "薯类产量"),
	msg.T("rapeseed_output", "油菜籽产量"), msg.T("peanut_output", "花生产量"), msg.T("sesame_output", "芝麻产量"),
	msg.T("sunflower_output", "葵花籽产量"), msg.T("flax_output", "胡麻籽产量"), msg.T("cotton_output", "棉花产量"),
	msg.T("sugarcane_output", "甘蔗产量"), msg.T("beet_output", "甜菜产量"), msg.T("tobacco_output", "烟叶产量"), msg.T("green_manure_output", "绿肥产量"),
}

func itemName(item string) msg.Text {
	if at := slices.IndexFunc(itemNames, func(name msg.Text) bool { return name.EN == item }); at >= 0 {
		return itemNames[at]
	}
	return msg.Plain(item)
}

// UnitName translates the words in a unit of the budget. Symbols stay.
func UnitName(unit string) msg.Text {
	return msg.Text{EN: unit, ZH: chineseUnits.Replace(unit)}
}

var chineseUnits = strings.NewReplacer("head", "头（只）", "persons", "人", "days", "天", "day", "天", "year", "年")
