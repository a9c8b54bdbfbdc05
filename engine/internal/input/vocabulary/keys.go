package vocabulary

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

var lands = synonyms(map[activity.Land]string{
	activity.Upland: "uplands dryland drylands uplandcrop uplandcrops uplandfield uplandfields nonpaddy 旱地 旱田 旱作 水浇地 旱作农田",
	activity.Paddy:  "paddies rice paddyrice ricepaddy ricepaddies paddyfield paddyfields paddyland floodedrice 水田 稻田 水稻田 水稻",
})

// ParseLand reads a kind of land.
func ParseLand(text string) (activity.Land, bool) {
	land, ok := lands[Key(text)]
	return land, ok
}

var regimes = synonyms(map[activity.Regime]string{
	activity.Flooded:      "cf flooded flooding continuousflooding continuouslyflooded 持续淹水 连续淹水 长期淹水 淹水",
	activity.Drained:      "is midseasondrainage floodingdrainagereflooding intermittentsaturation 淹水烤田淹水 淹水晒田淹水 中期烤田 中期晒田",
	activity.DrainedMoist: "im intermittentmoist floodingdrainagerefloodingmoist 淹水烤田淹水湿润 淹水烤田淹水湿润灌溉 淹水晒田淹水湿润",
})

// ParseRegime reads a paddy's water regime.
func ParseRegime(text string) (activity.Regime, bool) {
	regime, ok := regimes[Key(text)]
	return regime, ok
}

var climates = synonyms(map[activity.Climate]string{
	activity.Wet: "moist humid wetclimate 湿润 湿 湿润气候",
	activity.Dry: "arid semiarid dryclimate 干旱 干燥 干 半干旱 干旱气候",
})

// ParseClimate reads a climate.
func ParseClimate(text string) (activity.Climate, bool) {
	climate, ok := climates[Key(text)]
	return climate, ok
}

var crops = synonyms(map[string]string{
	activity.Rice:           "paddy paddyrice ricepaddy floodedrice 水稻 稻谷 稻",
	activity.RiceWheat:      "wheatrice ricewheatrotation ricewinterwheat 稻麦 稻麦轮作 水稻小麦",
	activity.RiceUpland:     "riceuplandrotation ricerape ricerapeseed 水旱轮作 稻油 稻油轮作",
	activity.UplandRice:     "aerobicrice 旱稻 陆稻",
	activity.Wheat:          "小麦",
	activity.Maize:          "corn maizecorn 玉米",
	activity.WheatMaize:     "maizewheat wheatcorn wheatmaizerotation 小麦玉米 麦玉轮作 小麦玉米轮作",
	activity.Soybean:        "soybeans soy soya soyabean soyabeans 大豆 黄豆",
	activity.Peanut:         "peanuts groundnut groundnuts 花生",
	activity.Pea:            "peas 豌豆",
	activity.Rapeseed:       "rape canola oilseedrape 油菜 油菜籽",
	activity.Vegetables:     "vegetable veg 蔬菜 菜地",
	activity.ChineseCabbage: "白菜 大白菜",
	activity.Tomato:         "tomatoes 番茄 西红柿",
	activity.Orchard:        "orchards fruit fruits 果园 果树 水果",
})

// seasonalCrops are the parts that yearbooks list beside a whole crop. Each is "crop:part".
var seasonalCrops = synonyms(map[string]string{
	"rice:early": "earlyrice 早稻 双季早稻", "rice:late": "laterice 晚稻 双季晚稻",
	"rice:single": "singlerice middlerice singleseasonrice 中稻 单季稻 一季稻 中稻和一季晚稻", "rice:double": "doublerice 双季稻",
	"wheat:winter": "winterwheat 冬小麦", "wheat:spring": "springwheat 春小麦",
	"maize:spring": "springmaize springcorn 春玉米", "maize:summer": "summermaize summercorn 夏玉米",
})

// ParseCrop returns our name for a crop, or else the text as written.
func ParseCrop(text string) string {
	crop, _ := ParseCropPart(text)
	return crop
}

// ParseCropPart is ParseCrop that also returns the season, as "early" for early rice.
func ParseCropPart(text string) (crop, part string) {
	if seasonal, ok := seasonalCrops[Key(unnumbered(Fold(text)))]; ok {
		crop, part, _ = strings.Cut(seasonal, ":")
		return crop, part
	}
	return ourName(crops, text), ""
}

func ourName(names map[string]string, text string) string {
	if IsMissing(text) {
		return ""
	}
	if name, ok := names[squash(unnumbered(Fold(text)))]; ok {
		return name
	}
	return Tidy(text)
}

// CropLand returns the land that a crop from ParseCrop grows on; "" for no crop.
func CropLand(crop string) activity.Land {
	switch key := Fold(crop); {
	case crop == "":
		return ""
	case crop == activity.UplandRice:
		return activity.Upland
	case strings.Contains(key, "稻") || strings.HasPrefix(key, "rice") || ContainsAny(key, " rice", "-rice", "_rice", "paddy"):
		return activity.Paddy
	}
	return activity.Upland
}

var fertilizers = synonyms(map[string]string{
	activity.Urea:                "u 尿素",
	activity.AmmoniumBicarbonate: "ab abc nh4hco3 碳酸氢铵 碳铵",
	activity.AmmoniumSulphate:    "as ammoniumsulfate nh42so4 硫酸铵 硫铵",
	activity.AmmoniumNitrate:     "an no3 nitrate nh4no3 硝酸铵 硝铵",
	activity.MixedFertilizer:     "mixed mixture 混合 混施",
})

// ParseFertilizer returns our name for a fertilizer, or else the text as written.
func ParseFertilizer(text string) string { return ourName(fertilizers, text) }

var soilTextures = synonyms(map[string]string{
	activity.ClayLoam:  "cl 黏壤土 粘壤土",
	activity.Loam:      "l 壤土",
	activity.SandyLoam: "sl 砂壤土 沙壤土 砂质壤土",
	activity.SiltLoam:  "sil siltyloam 粉壤土 粉砂壤土 粉砂质壤土",
	activity.SiltyClay: "sc sic 粉黏土 粉质黏土 粉砂质黏土",
	activity.Clay:      "c 黏土 粘土",
	activity.SiltySand: "粉砂土",
})

// ParseSoilTexture returns our name for a soil texture, or else the text as written.
func ParseSoilTexture(text string) string { return ourName(soilTextures, text) }

var nitrogenSources = synonyms(map[string]string{
	"synthetic": "syntheticn mineral chemical inorganic fertilizer fertiliser 化肥 化肥氮",
	"organic":   "organicn manure 有机肥 有机肥氮 粪肥",
	"residue":   "residuen residues cropresidue cropresidues straw 秸秆 秸秆氮 作物残体",
})

var irrigations = synonyms(map[string]string{
	"true":  "yes y t 1 irrigated 是 有 灌溉 有灌溉 水浇地",
	"false": "no n f 0 rainfed notirrigated nonirrigated unirrigated 否 雨养 不灌溉 无灌溉 非灌溉",
})

var bases = synonyms(map[activity.Basis]string{
	activity.Annual:   "year yearly peryear 年 全年 每年 周年",
	activity.Seasonal: "season perseason crop percrop 季 每季 季节 生长季",
})

var terms = synonyms(map[activity.Term]string{
	activity.DirectTerm:       "direct ef1 ef1fr 直接 直接排放",
	activity.VolatilisedShare: "volatilized volatilisation volatilization fracgas fracgasf fracgasm 挥发 挥发比例 挥发率",
	activity.LeachedShare:     "leaching fracleach fracleachh 淋溶 淋溶比例 淋溶径流 淋溶率",
	activity.DepositionFactor: "ef4 atmosphericdeposition 沉降 大气沉降 大气氮沉降",
	activity.WaterFactor:      "ef5 水体 水体排放",
	activity.OrganicSoilTerm:  "ef2 organicsoils histosols 有机土 有机土壤",
})

// IsPlaceName reports whether a cell is a Chinese place, or its code of six digits or more.
func IsPlaceName(cell string) bool {
	_, ok := region.Find(cell)
	return ok && (!IsNumber(cell) || len(cell) >= 6)
}

var (
	yesWords = wordSet("true yes y 1 是")
	noWords  = wordSet("false no n 0 否")
)

// cropGroups gives the crops that yearbooks print beneath a group's own figure.
var cropGroups = func() map[string]map[string]bool {
	const cereals, beans, oil = "rice wheat maize millet sorghum barley 谷子 高粱 大麦 其他谷物 ", "soybean pea 绿豆 红小豆 ", "peanut rapeseed sesame sunflower 芝麻 葵花籽 胡麻籽"
	grain := wordSet(cereals + beans + "cereals beans tubers potato 谷物 豆类 薯类 马铃薯")
	vegetables := map[string]bool{}
	for name := range activity.VegetableKinds {
		vegetables[Key(name)] = true
	}
	return map[string]map[string]bool{
		"grain": grain, "graincrops": grain, "粮食": grain, "粮食作物": grain, "cereals": wordSet(cereals), "谷物": wordSet(cereals),
		"豆类": wordSet(beans), "oilcrops": wordSet(oil), "oilseeds": wordSet(oil), "油料": wordSet(oil), "油料作物": wordSet(oil),
		activity.Vegetables: vegetables,
	}
}()

// LandWords holds the words that name a land within a header.
var LandWords = map[activity.Land][]string{activity.Upland: {"upland", "旱地"}, activity.Paddy: {"paddy", "水田", "稻田"}}

// ParseSource returns one of activity.SourceNames, or "".
func ParseSource(text string) string { return nitrogenSources[Key(text)] }

// ParseTerm reads the term of an own factor. No text is the direct term.
func ParseTerm(text string) (activity.Term, bool) {
	term, ok := terms[Key(text)]
	return term, ok
}

// ParseBasis reads the time that a background stands for.
func ParseBasis(text string) (activity.Basis, bool) {
	basis, ok := bases[Key(text)]
	return basis, ok
}

// ParseIrrigated returns "true" or "false".
func ParseIrrigated(text string) (string, bool) {
	answer, ok := irrigations[Key(text)]
	return answer, ok
}

// ParseAnswer reads yes or no.
func ParseAnswer(text string) (yes, ok bool) {
	key := Key(text)
	return yesWords[key], yesWords[key] || noWords[key]
}

// IsCropGroup reports whether a crop stands for several, as grain does.
func IsCropGroup(crop string) bool { return cropGroups[Key(crop)] != nil }

// InCropGroup reports whether a crop belongs to a group.
func InCropGroup(group, crop string) bool { return cropGroups[Key(group)][Key(crop)] }

var keyWords = wordSet("all crop crops allcrop allcrops n nitrogen fertilizer fertilizers fertiliser fertilisers land cropland 作物 农作物 化肥 肥料 氮肥 农田 耕地")

// IsTotalOfKey reports whether a crop, a land or a fertilizer stands for all of them, as 作物合计 and "Total N" do.
func IsTotalOfKey(cell string) bool {
	rest, found := CutTotal(cell)
	return IsTotal(cell) || found && keyWords[Key(rest)]
}

// IsKnownCrop reports whether the text names one of our crops, or a group of them.
func IsKnownCrop(text string) bool { return crops[Key(text)] != "" || IsCropGroup(text) }
