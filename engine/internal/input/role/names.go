package role

import "github.com/cropn2o/cropn2o/engine/internal/msg"

// Name returns the role in words.
func (r Role) Name() msg.Text {
	for _, name := range names {
		if name.role == r {
			return name.Text
		}
	}
	return msg.Plain(string(r))
}

var names = []struct {
	role Role
	msg.Text
}{
	{Country, msg.T("country", "国家")},
	{Zone, msg.T("rice zone", "稻区")},
	{Province, msg.T("province", "省份")},
	{Region, msg.T("region", "地区")},
	{City, msg.T("city", "地市")},
	{County, msg.T("county", "区县")},
	{Code, msg.T("area code", "行政区划代码")},
	{AreaCode, msg.T("country code", "国家代码")},
	{Period, msg.T("year", "年份")},
	{Month, msg.T("month", "月份")},
	{Land, msg.T("upland or paddy", "旱地或水田")},
	{Regime, msg.T("water regime", "水分管理")},
	{Climate, msg.T("climate", "气候")},
	{Crop, msg.T("crop", "作物")},
	{Fertilizer, msg.T("kind of fertilizer", "肥料种类")},
	{SoilTexture, msg.T("soil texture", "土壤质地")},
	{Irrigated, msg.T("irrigated or not", "是否灌溉")},
	{Basis, msg.T("time that the background stands for", "背景排放时段")},
	{Estimate, msg.T("name of the estimate", "估计名称")},
	{Term, msg.T("term", "排放项")},
	{Source, msg.T("source of N", "氮源")},
	{Item, msg.T("item", "指标")},
	{Element, msg.T("element", "要素")},
	{Unit, msg.T("unit", "单位")},
	{Station, msg.T("station", "站点")},
	{Experiment, msg.T("experiment", "试验")},
	{Reference, msg.T("reference", "参考文献")},
	{PerMetre, msg.T("for each metre of precipitation", "按降水量计")},
	{Synthetic, msg.T("synthetic N", "化肥氮")},
	{Organic, msg.T("organic N", "有机肥氮")},
	{Residue, msg.T("residue N", "秸秆氮")},
	{Undivided, msg.T("N applied", "施氮量")},
	{Area, msg.T("sown area", "播种面积")},
	{Arable, msg.T("arable area", "耕地面积")},
	{OrganicSoil, msg.T("organic soil area", "有机土面积")},
	{Precipitation, msg.T("precipitation", "降水量")},
	{SoilPH, msg.T("soil pH", "土壤 pH")},
	{UActivity, msg.T("activity uncertainty", "活动数据不确定度")},
	{Value, msg.T("value", "数值")},
	{Lon, msg.T("longitude", "经度")},
	{Lat, msg.T("latitude", "纬度")},
	{Cropland, msg.T("cropland area", "农田面积")},
	{Paddy, msg.T("paddy area", "水田面积")},
	{Correlation, msg.T("correlation of factor and background", "排放因子与背景排放的相关系数")},
	{EF, msg.T("emission factor", "排放因子")},
	{Lower, msg.T("lower limit", "下限")},
	{Upper, msg.T("upper limit", "上限")},
	{Background, msg.T("background emission", "背景排放")},
	{BackgroundLower, msg.T("lower limit of the background", "背景排放下限")},
	{BackgroundUpper, msg.T("upper limit of the background", "背景排放上限")},
	{Emission, msg.T("N2O-N emission", "N2O-N 排放量")},
	{Days, msg.T("days measured", "观测天数")},
}
