package vocabulary

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

var subjectNames = map[string]msg.Text{
	"grain": msg.T("grain", "粮食"), "rice": msg.T("rice", "稻谷"), "wheat": msg.T("wheat", "小麦"), "maize": msg.T("maize", "玉米"),
	"millet": msg.T("millet", "谷子"), "sorghum": msg.T("sorghum", "高粱"), "other_cereals": msg.T("other cereals", "其他谷物"),
	"beans": msg.T("beans", "豆类"), "soybean": msg.T("soybean", "大豆"), "tubers": msg.T("tubers", "薯类"), "cotton": msg.T("cotton", "棉花"),
	"peanut": msg.T("peanut", "花生"), "rapeseed": msg.T("rapeseed", "油菜籽"), "sesame": msg.T("sesame", "芝麻"),
	"sunflower": msg.T("sunflower", "葵花籽"), "flax": msg.T("linseed", "胡麻籽"), "sugarcane": msg.T("sugarcane", "甘蔗"),
	"beet": msg.T("sugar beet", "甜菜"), "tobacco": msg.T("tobacco", "烟叶"), "green_manure": msg.T("green manure", "绿肥"),
	"vegetable": msg.T("vegetable", "蔬菜"),

	"pig": msg.T("pigs", "猪"), "cattle": msg.T("cattle", "牛"), "draught_cattle": msg.T("draught cattle", "役用牛"),
	"beef_cattle": msg.T("beef cattle", "肉牛"), "dairy_cattle": msg.T("dairy cattle", "奶牛"), "horse": msg.T("horses", "马"),
	"donkey": msg.T("donkeys", "驴"), "mule": msg.T("mules", "骡"), "sheep_goat": msg.T("sheep and goats", "羊"),
	"poultry": msg.T("poultry", "家禽"), "layer": msg.T("laying hens", "蛋鸡"), "duck_goose": msg.T("ducks and geese", "鸭鹅"),
	"rabbit": msg.T("rabbits", "兔"),
}

var wholeItemNames = map[string]msg.Text{
	"nitrogen_fertilizer": msg.T("nitrogen fertilizer", "氮肥"), "compound_fertilizer": msg.T("compound fertilizer", "复合肥"),
	"rice_n_rate": msg.T("N rate of rice", "水稻施氮量"), "sown_area": msg.T("sown area", "播种面积"),
	"arable_area": msg.T("arable area", "耕地面积"), "organic_soil_area": msg.T("organic soil area", "有机土面积"),
	"rural_population": msg.T("rural population", "乡村人口"), "precipitation": msg.T("precipitation", "降水量"),
}

// ItemName returns a key of activity.Items in words. Understand reads them back.
func ItemName(item string) msg.Text {
	if name, ok := wholeItemNames[item]; ok {
		return name
	}
	cut := strings.LastIndexByte(item, '_')
	subject, ok := subjectNames[item[:max(cut, 0)]]
	if !ok {
		return msg.Plain(item)
	}
	switch Measure(item[cut+1:]) {
	case Output:
		return msg.T("%s output", "%s产量", subject)
	case Sown:
		return msg.T("%s area", "%s播种面积", subject)
	case Slaughtered:
		return msg.T("%s slaughtered", "%s出栏量", subject)
	}
	return msg.T("stock of %s", "%s存栏量", subject)
}
