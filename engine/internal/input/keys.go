package input

import (
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
)

// The years that a period may have.
const firstYear, lastYear = 1700, 2300

// ParsePeriod reads a year (2007, 2007年, 2007.0) or a decade (1990s, 1990-1999, 20世纪90年代).
func ParsePeriod(text string) (activity.Period, bool) {
	if len(text) > 40 {
		return activity.Period{}, false
	}
	if len(text) != 4 {
		text = strings.ReplaceAll(fold(text), " ", "")
		if century, rest, ok := strings.Cut(text, "世纪"); ok {
			number, _ := strconv.Atoi(century)
			text = strconv.Itoa(number-1) + rest
		}
		// R puts X before a header that is a number, FAOSTAT Y; Excel may show 2,007.
		text = strings.TrimLeft(text, "xyr")
		if len(text) == 5 && (text[1] == ',' || text[1] == '.') {
			text = text[:1] + text[2:]
		}
	}
	if digitsAt(text, 0) != 4 {
		return activity.Period{}, false
	}
	year, _ := strconv.Atoi(text[:4])
	if year < firstYear || year > lastYear {
		return activity.Period{}, false
	}
	switch rest := strings.TrimSuffix(strings.TrimSuffix(text[4:], "00:00:00"), "t"); rest {
	case "", "年", "年度", "年末", "年底", ".", ".0", ".00", ",0", ",00", "yy", "[yr" + text[:4] + "]",
		"-01-01", "/01/01", "/1/1", "-12-31", "/12/31":
		return activity.Period{Year: year}, true
	case "s", "'s", "年代", "-" + strconv.Itoa(year+9):
		if year%10 == 0 {
			return activity.Period{Year: year, IsDecade: true}, true
		}
	}
	return activity.Period{}, false
}

var lands = synonyms(map[activity.Land]string{
	activity.Upland: "uplands dryland drylands uplandcrop uplandcrops uplandfield uplandfields nonpaddy 旱地 旱田 旱作 水浇地 旱作农田",
	activity.Paddy:  "paddies rice paddyrice ricepaddy ricepaddies paddyfield paddyfields paddyland floodedrice 水田 稻田 水稻田 水稻",
})

// ParseLand reads a kind of land.
func ParseLand(text string) (activity.Land, bool) {
	land, ok := lands[nameKey(text)]
	return land, ok
}

var regimes = synonyms(map[activity.Regime]string{
	activity.Flooded:      "cf flooded flooding continuousflooding continuouslyflooded 持续淹水 连续淹水 长期淹水 淹水",
	activity.Drained:      "is midseasondrainage floodingdrainagereflooding intermittentsaturation 淹水烤田淹水 淹水晒田淹水 中期烤田 中期晒田",
	activity.DrainedMoist: "im intermittentmoist floodingdrainagerefloodingmoist 淹水烤田淹水湿润 淹水烤田淹水湿润灌溉 淹水晒田淹水湿润",
})

// ParseRegime reads a paddy's water regime.
func ParseRegime(text string) (activity.Regime, bool) {
	regime, ok := regimes[nameKey(text)]
	return regime, ok
}

var climates = synonyms(map[activity.Climate]string{
	activity.Wet: "moist humid wetclimate 湿润 湿 湿润气候",
	activity.Dry: "arid semiarid dryclimate 干旱 干燥 干 半干旱 干旱气候",
})

// ParseClimate reads a climate.
func ParseClimate(text string) (activity.Climate, bool) {
	climate, ok := climates[nameKey(text)]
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
	crop, _ := parseCropPart(text)
	return crop
}

func parseCropPart(text string) (crop, part string) {
	if seasonal, ok := seasonalCrops[nameKey(unnumbered(fold(text)))]; ok {
		crop, part, _ = strings.Cut(seasonal, ":")
		return crop, part
	}
	return ourName(crops, text), ""
}

func ourName(names map[string]string, text string) string {
	if isMissing(text) {
		return ""
	}
	if name, ok := names[squash(unnumbered(fold(text)))]; ok {
		return name
	}
	return tidy(text)
}

// CropLand returns the land that a crop from ParseCrop grows on; "" for no crop.
func CropLand(crop string) activity.Land {
	switch key := fold(crop); {
	case crop == "":
		return ""
	case crop == activity.UplandRice:
		return activity.Upland
	case strings.Contains(key, "稻") || strings.HasPrefix(key, "rice") || containsAny(key, " rice", "-rice", "_rice", "paddy"):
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
