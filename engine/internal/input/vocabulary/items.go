package vocabulary

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
)

// Measure is what is counted of a crop, an animal or a fertilizer. An item's name is
// its subject and its measure, and tables often give the two in different places.
type Measure string

// The measures. Those that end the name of an item are spelt as they are there.
const (
	Output      Measure = "output"
	Sown        Measure = "area"
	Stock       Measure = "stock"
	Slaughtered Measure = "slaughtered"
	Applied     Measure = "applied"
	Product     Measure = "product"   // fertilizer weighed with its filler
	Unrelated   Measure = "unrelated" // trade, prices, yields per hectare
)

// measureWords is in order of priority, and a longer word comes before any that it contains.
var measureWords = []struct {
	measure Measure
	words   []string
}{
	{Unrelated, strings.Fields("单位面积 单产 人均 进口 出口 价格 产值 增长 比重 指数 import export price yield perarea pervalue percapita growth")},
	{Product, strings.Fields("实物量 实物 productweight productmass grossweight")},
	{Slaughtered, strings.Fields("出栏数量 出栏头数 出栏量 出栏数 出栏 producinganimalsslaughtered slaughtered slaughter")},
	{Stock, strings.Fields("年底头数 年末头数 年底只数 年末只数 年末存栏量 年末存栏数 年末存栏 年底存栏 存栏数量 存栏头数 存栏量 存栏数 存栏 期末数量 年末数量 年底数量 饲养情况 yearend stocks stock")},
	{Sown, strings.Fields("播种面积 种植面积 收获面积 面积 sownareas sownarea areasown areaharvested harvestedarea plantedarea area")},
	{Output, strings.Fields("总产量 生产量 产量 output production")},
	{Applied, strings.Fields("施用 使用量 agriculturaluse consumption")},
}

// Neither is a stock or an area.
var falseMeasures = strings.NewReplacer("livestock", "", "byarea", "")

// MeasureIn finds the measure that a name mentions, and returns the name without it.
func MeasureIn(name string) (Measure, string) {
	text := falseMeasures.Replace(name)
	for _, entry := range measureWords {
		var rests []string
		for _, word := range entry.words {
			if before, after, ok := strings.Cut(text, word); ok {
				rests = append(rests, before+after)
			}
		}
		if rests != nil {
			// A longer word may bite into the subject: 花生产量 is 花生 and 产量, but 棉花生产量 is 棉花 and 生产量.
			return entry.measure, rests[max(0, slices.IndexFunc(rests, isSubject))]
		}
	}
	return "", name
}

var wholeItems = synonyms(map[string]string{
	"nitrogen_fertilizer": "nfertilizer nitrogenousfertilizer 氮肥料 化肥氮肥 nutrientnitrogenn nutrientnitrogenntotal 氮肥 氮肥消费",
	"compound_fertilizer": "compound complexfertilizer 复合肥 复混肥 复合肥料 复合肥消费",
	"rice_n_rate":         "ricen paddyn 水稻施氮 稻田施氮",
	"sown_area":           "totalsownarea totalsownareas totalsownareafarmcrops sownareacrops 播种面积 总播种面积 农作物播种面积 农作物总播种面积 农作物播种总面积",
	"arable_area":         "arable arableland arablelandarea cultivatedland cultivatedarea areacultivatedland 耕地 耕地面积 年末耕地面积 常用耕地面积",
	"organic_soil_area":   "organicsoil organicsoils histosols 有机土 有机土面积 有机土壤面积",
	"rural_population":    "populationrural ruralresidents 乡村人口 农村人口 乡村人口数 乡村常住人口 农村常住人口",
	"precipitation":       "precip prec prcp pr rain rainfall annualprecipitation annualrainfall 降水 降雨 年降水 年降雨 全年降水 年均降水 年平均降水 月降水 月降雨 monthlyprecipitation monthlyrainfall",
})

var itemSubjects = synonyms(map[string]string{
	"grain": "grains graincrops 粮食 粮食作物", "rice": "paddy ricepaddy paddyrice 稻谷 水稻", "wheat": "小麦",
	"maize": "corn maizecorn 玉米", "millet": "谷子", "sorghum": "jowar 高粱", "other_cereals": "其他谷物 其它谷物",
	"beans": "豆类", "soybean": "soybeans soyabeans soja 大豆", "tubers": "tuber tubercrops 薯类", "cotton": "cottonlint 棉花",
	"peanut":   "peanuts groundnuts groundnutsexcludingshelled 花生",
	"rapeseed": "rapeseeds rapeorcolzaseed 油菜籽 油菜", "sesame": "sesameseed 芝麻", "sunflower": "helianthus sunflowerseed 葵花籽 向日葵 向日葵籽",
	"flax": "linseed flaxseed benne 胡麻籽 胡麻", "sugarcane": "甘蔗", "beet": "sugarbeet beetroots 甜菜",
	"tobacco": "unmanufacturedtobacco 烟叶", "green_manure": "绿肥", "vegetable": "vegetables 蔬菜",
	"pig": "pigs hogs swine swinepigs 猪 生猪 肉猪", "cattle": "cattleandbuffaloes 牛",
	"draught_cattle": "draftcattle 役用牛 役牛", "beef_cattle": "肉牛", "dairy_cattle": "dairycows 奶牛 乳牛",
	"horse": "horses 马", "donkey": "donkeys asses 驴", "mule": "mules mulesandhinnies 骡 骡子",
	"sheep_goat": "sheepandgoats sheepgoats 羊", "poultry": "家禽", "layer": "layers layinghens 蛋鸡",
	"duck_goose": "ducksandgeese 鸭鹅", "rabbit": "rabbits rabbitsandhares 兔 家兔",
})

// findItem looks up a plainName. The unit, or else the title or header above, supplies a measure that the name lacks.
// Animals that are merely counted are assumed to be the stock.
func findItem(name string, given Unit, around Measure) Meaning {
	if item, ok := wholeItems[name]; ok {
		return Meaning{Item: item}
	}
	own, rest := MeasureIn(name)
	subject, part := subjectNamed(rest)
	assumed := false
	if own == "" {
		switch own = around; {
		case around == Unrelated || around == Applied:
		case given.Dimension == activity.Ha:
			own = Sown
		case given.Dimension == activity.Kg && around == Sown:
			own = Output
		case around == "":
			own, assumed = Stock, true
		}
	}
	if item := subject + "_" + string(own); activity.Items[item] != "" && subject != "" {
		// The English portal's "Flax" is the fibre, printed beside the seed.
		return Meaning{Item: item, Part: part, Assumed: assumed, Yields: rest == "flax"}
	}
	return Meaning{}
}

// subjectNamed returns "" for a name that is no crop or animal of the budget.
func subjectNamed(name string) (subject string, part Part) {
	for _, form := range []string{name, strings.TrimRight(name, "头只数量"), name + "s"} {
		if subject, ok := itemSubjects[form]; ok {
			return subject, Whole
		}
		if found, ok := partSpellings[form]; ok {
			return found.subject, found.part
		}
	}
	return "", Whole
}

func isSubject(name string) bool {
	subject, _ := subjectNamed(name)
	return subject != ""
}

func isFertilizer(item string) bool { return strings.HasSuffix(item, "_fertilizer") }

// AddsUp reports whether an item's figure for a region is the sum of those for its parts.
func AddsUp(item string) bool {
	return activity.Items[item] != activity.Mm && activity.Items[item] != activity.KgPerHa
}

// Accumulates reports whether an item's figure for a year is the sum of those for its months.
func Accumulates(item string) bool {
	return activity.Items[item] == activity.Kg || item == "precipitation" || strings.HasSuffix(item, string(Slaughtered))
}
