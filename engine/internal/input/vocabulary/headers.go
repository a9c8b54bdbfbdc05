package vocabulary

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/role"
)

// roleNames is looked up with plainName, which has taken out words such as "applied" and 施用量.
var roleNames = synonyms(map[role.Role]string{
	role.Country:     "countries countryname nation countryorarea entity economy geo refarea referencearea geopoliticalentityreporting 国家 国别",
	role.Zone:        "ricezone 稻区 分区 稻作区",
	role.Province:    "provinces prov provincename state 省 省份 省区 省市 省名 省市区 省区市 省级 省份名称 省市自治区 省自治区直辖市",
	role.Region:      "regions regionname areaname place 地区 区域 地区名称 行政区 行政区划 行政区划名称 地域 地區",
	role.City:        "cities cityname prefecture 市 城市 地市 地级市 市州 城市名称 市级 市名 地级",
	role.County:      "counties countyname district 县 区县 县市 县区 县名 县市区 区县名称 县级 县名称 县域",
	role.Code:        "adcode pac regioncode provincecode citycode countycode admincode gbcode 代码 编码 行政区划代码 行政代码 区划代码 地区代码 地区编码 省份代码 省代码 城市代码 市代码 县代码 区县代码",
	role.AreaCode:    "areacodefao areacodem49 areacodeiso2 areacodeiso3 m49 m49code iso iso2 iso3 isocode iso3code countrycode 国家代码",
	role.Month:       "months mon 月 月份 月度",
	role.Period:      "year years yr decade time timeperiod date 年 年份 年度 时间 时期 年代 统计年度 yearmonth 年月",
	role.Land:        "landtype landuse landusetype croplandtype fieldtype 土地类型 农田类型 耕地类型 地类 土地利用 土地利用类型 土地",
	role.Regime:      "regime water watermanagement 水分管理 水分管理方式 水分类型 灌溉方式 水分状况",
	role.Climate:     "climatezone 气候 气候类型 气候区",
	role.Crop:        "crops croptype cropname 作物 作物类型 作物名称 农作物 作物种类",
	role.Fertilizer:  "fertilizertype ferttype 肥料 肥料类型 肥料种类 氮肥类型 氮肥种类 化肥类型",
	role.SoilTexture: "texture soil 土壤质地 质地",
	role.Irrigated:   "irrigation isirrigated 灌溉 是否灌溉 有无灌溉",
	role.Basis:       "basis backgroundperiod 背景排放基准 背景排放时段 背景排放口径",
	role.Estimate:    "estimatename estimateid 估计 估计名称 估计编号",
	role.Term:        "pathway 排放项 排放途径 途径",
	role.Correlation: "correlation 背景排放相关系数 相关系数",
	role.Source:      "nsource 氮源 氮来源 来源",
	role.Item:        "indicator indicators variable indicatorname itemname series seriesname 指标 指标名称 项目 变量",
	role.Element:     "nutrient nutrients nutrienttype 要素 养分 养分种类 养分类型",
	role.Unit:        "units 单位 计量单位",
	role.Station:     "stationname stationid site 站点 站名 台站 站号 站点名称 区站号",
	role.Experiment:  "study 试验 试验编号",
	role.Reference:   "references ref citation 文献 参考文献 出处",
	role.PerMetre:    "按降水量计",
	role.Format:      "",

	role.Synthetic: "synthetic syntheticfertilizer syntheticfertilizern syntheticnfertilizer fertilizern fertn nfert nsynthetic " +
		"chemicaln chemicalfertilizern chemicalnfertilizer mineraln mineralfertilizern mineralnfertilizer inorganicn inorganicfertilizern inorganicnfertilizer 化肥氮 化学氮 化学氮肥 合成氮 合成氮肥 无机氮",
	role.Organic:       "organic norganic manuren nmanure organicfertilizern 有机氮 有机肥氮 粪肥氮 有机氮肥",
	role.Residue:       "nresidue residuesn cropresiduen strawn 秸秆氮 秸秆还田氮 残体氮 作物残体氮",
	role.Undivided:     "totaln ntotal napp 氮 施氮 总氮 总施氮 纯氮 氮素 氮总",
	role.Area:          "croparea harvestedarea areaharvested plantedarea fieldarea 面积 种植面积 收获面积",
	role.Arable:        "",
	role.OrganicSoil:   "",
	role.Precipitation: "",
	role.SoilPH:        "ph ph值 土壤ph 土壤ph值",
	role.UActivity:     "activityuncertainty uncertainty 活动数据不确定性 活动水平不确定性 不确定性 不确定度",
	role.Value:         "values obsvalue amount quantity 数值 值 数据 数量 指标值",
	role.Lon:           "long lng longitude x 经度",
	role.Lat:           "latitude y 纬度",
	role.Cropland:      "croplandarea weight 农田面积 权重",

	role.EF:              "emissionfactor ef1 排放因子 排放系数",
	role.Lower:           "eflower low lowerlimit 下限",
	role.Upper:           "efupper high upperlimit 上限",
	role.Background:      "backgroundemission 背景排放 本底排放",
	role.BackgroundLower: "背景排放下限",
	role.BackgroundUpper: "背景排放上限",
	role.Emission:        "n2o n2oemission n2onemission n2oemissions emission n2o排放 n2on排放 氧化亚氮排放",
	role.Induced:         "",
	role.Days:            "duration 天数 观测天数",
})

// itemRoles says what a statistic is when it stands in an activity table.
var itemRoles = map[string]role.Role{
	"nitrogen_fertilizer": role.Synthetic, "sown_area": role.Area, "arable_area": role.Arable,
	"organic_soil_area": role.OrganicSoil, "precipitation": role.Precipitation,
}

// RoleNamed returns the role whose bare name, without a unit, the text is; "" if none.
func RoleNamed(text string) role.Role { return roleNames[Key(text)] }

// CodeSystem names the numbering that a column of area codes follows. Equal codes of two systems are different places.
func CodeSystem(header string) string {
	switch key := Key(header); {
	case strings.Contains(key, "m49"):
		return "m49"
	case key == "areacodefao":
		return "areacode"
	default:
		return key
	}
}

// IsRemarkHeader reports whether a column holds comments, flags or citations.
func IsRemarkHeader(header string) bool {
	return mentions(tokens(Fold(header)), "note notes remark remarks comment comments flag description source dataset 备注 说明 来源 数据集")
}

// NamesAlternatives reports whether a column tells versions of one figure apart, which must not be added.
func NamesAlternatives(header string) bool {
	return mentions(tokens(Fold(header)), "scenario scenarios statistic stat version revision edition estimate model method run draw iteration quantile percentile "+
		"dataset database db reference 情景 方案 版本 统计量 模型 方法 口径 数据来源 资料来源 数据集 文献") || Key(header) == "datasource"
}

// IsCodeOf reports whether a column of codes numbers the very places that another names.
// A country's code does not number its states, and a bare "code" may number anything.
func IsCodeOf(codeHeader, nameHeader string) bool {
	code, name := Key(codeHeader), strings.TrimSuffix(strings.TrimSuffix(Key(nameHeader), "name"), "名称")
	namesCountries := name == "area" || roleNames[name] == role.Country
	return name != "" && strings.HasPrefix(code, name) || namesCountries && roleNames[code] == role.AreaCode
}
