package input

import "github.com/cropn2o/cropn2o/engine/internal/activity"

// field is what a column means: one of our headers, without its unit.
type field string

// Columns of text.
const (
	fCountry     field = "country"
	fZone        field = "zone"
	fProvince    field = "province"
	fRegion      field = "region"
	fCity        field = "city"
	fCounty      field = "county"
	fCode        field = "code"
	fPeriod      field = "period"
	fLand        field = "land"
	fRegime      field = "water_regime"
	fClimate     field = "climate"
	fCrop        field = "crop"
	fFertilizer  field = "fertilizer"
	fSoilTexture field = "soil_texture"
	fIrrigated   field = "irrigated"
	fBasis       field = "background_basis"
	fEstimate    field = "estimate"
	fTerm        field = "term"
	fSource      field = "source"
	fItem        field = "item"
	fElement     field = "element"
	fUnit        field = "unit"
	fStation     field = "station"
	fExperiment  field = "experiment"
	fReference   field = "reference"
	fPerMetre    field = "per_m_precipitation"
	fFormat      field = "cropn2o_format"
)

// Columns of numbers.
const (
	fSynthetic       field = "synthetic_n"
	fOrganic         field = "organic_n"
	fResidue         field = "residue_n"
	fUndivided       field = "n"
	fArea            field = "area"
	fArable          field = "arable"
	fOrganicSoil     field = "organic_soil"
	fPrecipitation   field = "precipitation"
	fSoilPH          field = "soil_ph"
	fUActivity       field = "u_activity"
	fValue           field = "value"
	fLon             field = "lon"
	fLat             field = "lat"
	fCropland        field = "cropland"
	fPaddy           field = "paddy"
	fCorrelation     field = "background_correlation"
	fEF              field = "ef"
	fLower           field = "lower"
	fUpper           field = "upper"
	fBackground      field = "background"
	fBackgroundLower field = "background_lower"
	fBackgroundUpper field = "background_upper"
	fEmission        field = "n2o_n"
	fInduced         field = "induced"
	fDays            field = "days"
)

var (
	// placeFields runs from the largest place to the smallest.
	placeFields    = []field{fCountry, fZone, fProvince, fRegion, fCity, fCounty, fCode}
	useFields      = []field{fLand, fRegime, fClimate, fCrop, fFertilizer, fSoilTexture, fIrrigated}
	nitrogenFields = []field{fSynthetic, fOrganic, fResidue, fUndivided}
	// rowFields are the numbers of an activity row. Those before fPrecipitation add up.
	rowFields = []field{fSynthetic, fOrganic, fResidue, fUndivided, fArea, fArable, fOrganicSoil, fPrecipitation, fSoilPH, fUActivity}
)

// Positions in rowFields.
const (
	atSynthetic = iota
	atOrganic
	atResidue
	atUndivided
	atArea
	atArable
	atOrganicSoil
	atPrecipitation
	atSoilPH
	atUActivity
	quantityCount
)

var dimensions = map[field]dimension{
	fSynthetic: activity.Kg, fOrganic: activity.Kg, fResidue: activity.Kg, fUndivided: activity.Kg,
	fArea: activity.Ha, fArable: activity.Ha, fOrganicSoil: activity.Ha, fCropland: activity.Ha,
	fPrecipitation: activity.Mm, fSoilPH: pure, fCorrelation: pure, fPaddy: activity.Ha, fValue: pure, fDays: pure, fLon: degrees, fLat: degrees,
	fUActivity: percent, fEF: percent, fLower: percent, fUpper: percent,
	fBackground: activity.KgPerHa, fBackgroundLower: activity.KgPerHa, fBackgroundUpper: activity.KgPerHa,
	fEmission: activity.KgPerHa, fInduced: activity.Kg,
}

func (f field) numeric() bool {
	_, ok := dimensions[f]
	return ok
}

// fieldNames is looked up with plainName, which has taken out words such as "applied" and 施用量.
var fieldNames = synonyms(map[field]string{
	fCountry:     "countryname nation countryorarea 国家 国别",
	fZone:        "ricezone 稻区 分区 稻作区",
	fProvince:    "provinces prov provincename state 省 省份 省区 省市 省名 省市区 省区市 省级 省份名称 省市自治区 省自治区直辖市",
	fRegion:      "regions regionname areaname place 地区 区域 地区名称 行政区 行政区划 行政区划名称 地域 地區",
	fCity:        "cityname prefecture 市 城市 地市 地级市 市州 城市名称",
	fCounty:      "countyname district 县 区县 县市 县区 县名 县市区 区县名称",
	fCode:        "adcode regioncode provincecode citycode countycode admincode gbcode 代码 编码 行政区划代码 行政代码 区划代码 地区代码 地区编码 省份代码 省代码 城市代码 市代码 县代码 区县代码",
	fPeriod:      "year years yr decade time date 年 年份 年度 时间 时期 年代 统计年度",
	fLand:        "landtype landuse landusetype croplandtype fieldtype 土地类型 农田类型 耕地类型 地类 土地利用 土地利用类型 土地",
	fRegime:      "regime water watermanagement 水分管理 水分管理方式 水分类型 灌溉方式 水分状况",
	fClimate:     "climatezone 气候 气候类型 气候区",
	fCrop:        "crops croptype cropname 作物 作物类型 作物名称 农作物 作物种类",
	fFertilizer:  "fertilizertype ferttype 肥料 肥料类型 肥料种类 氮肥类型 氮肥种类 化肥类型",
	fSoilTexture: "texture soil 土壤质地 质地",
	fIrrigated:   "irrigation isirrigated 灌溉 是否灌溉 有无灌溉",
	fBasis:       "basis backgroundperiod 背景排放基准 背景排放时段 背景排放口径",
	fEstimate:    "estimatename estimateid 估计 估计名称 估计编号",
	fTerm:        "pathway 排放项 排放途径 途径",
	fCorrelation: "correlation 背景排放相关系数 相关系数",
	fSource:      "nsource 氮源 氮来源 来源",
	fItem:        "indicator indicators variable indicatorname itemname series seriesname 指标 指标名称 项目 变量",
	fElement:     "要素",
	fUnit:        "units 单位 计量单位",
	fStation:     "stationname stationid site 站点 站名 台站 站号 站点名称 区站号",
	fExperiment:  "study 试验 试验编号",
	fReference:   "references ref citation 文献 参考文献 出处",
	fPerMetre:    "按降水量计",
	fFormat:      "",

	fSynthetic: "synthetic syntheticfertilizer syntheticfertilizern syntheticnfertilizer fertilizern fertn nfert nsynthetic " +
		"chemicaln chemicalfertilizern chemicalnfertilizer mineraln mineralfertilizern inorganicn 化肥氮 化学氮 化学氮肥 合成氮 合成氮肥 无机氮",
	fOrganic:       "organic norganic manuren nmanure organicfertilizern 有机氮 有机肥氮 粪肥氮 有机氮肥",
	fResidue:       "nresidue residuesn cropresiduen strawn 秸秆氮 秸秆还田氮 残体氮 作物残体氮",
	fUndivided:     "totaln ntotal napp 氮 施氮 总氮 总施氮 纯氮 氮素 氮总",
	fArea:          "croparea harvestedarea areaharvested plantedarea fieldarea 面积 种植面积 收获面积",
	fArable:        "",
	fOrganicSoil:   "",
	fPrecipitation: "",
	fSoilPH:        "ph ph值 土壤ph 土壤ph值",
	fUActivity:     "activityuncertainty uncertainty 活动数据不确定性 活动水平不确定性 不确定性 不确定度",
	fValue:         "values obsvalue amount quantity 数值 值 数据 数量 指标值",
	fLon:           "long lng longitude x 经度",
	fLat:           "latitude y 纬度",
	fCropland:      "croplandarea weight 农田面积 权重",

	fEF:              "emissionfactor ef1 排放因子 排放系数",
	fLower:           "eflower low lowerlimit 下限",
	fUpper:           "efupper high upperlimit 上限",
	fBackground:      "backgroundemission 背景排放 本底排放",
	fBackgroundLower: "背景排放下限",
	fBackgroundUpper: "背景排放上限",
	fEmission:        "n2o n2oemission n2onemission n2oemissions emission n2o排放 n2on排放 氧化亚氮排放",
	fInduced:         "",
	fDays:            "duration 天数 观测天数",
})

// itemFields says what a statistic is when it stands in an activity table.
var itemFields = map[string]field{
	"nitrogen_fertilizer": fSynthetic, "sown_area": fArea, "arable_area": fArable,
	"organic_soil_area": fOrganicSoil, "precipitation": fPrecipitation,
}
