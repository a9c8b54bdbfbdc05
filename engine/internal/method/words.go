package method

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// SourceLabels names the sources of N.
var SourceLabels = [3]msg.Text{msg.T("synthetic N", "化肥氮"), msg.T("organic N", "有机氮"), msg.T("residue N", "秸秆氮")}

var landLabels = [2]msg.Text{uplandName, paddyName}

var chineseKeys = [][2]string{
	{string(activity.Upland), "旱地"}, {string(activity.Paddy), "稻田"}, {string(activity.Wet), "湿润气候"}, {string(activity.Dry), "干燥气候"},
	{activity.Rice, "水稻"}, {activity.RiceWheat, "稻麦轮作"}, {activity.RiceUpland, "水旱轮作"}, {activity.UplandRice, "旱稻"},
	{activity.Wheat, "小麦"}, {activity.Maize, "玉米"}, {activity.WheatMaize, "小麦–玉米轮作"}, {activity.Soybean, "大豆"},
	{activity.Peanut, "花生"}, {activity.Pea, "豌豆"}, {activity.Rapeseed, "油菜"}, {activity.Vegetables, "蔬菜"},
	{activity.ChineseCabbage, "大白菜"}, {activity.Tomato, "番茄"}, {activity.Orchard, "果园"},
	{activity.Urea, "尿素"}, {activity.AmmoniumBicarbonate, "碳酸氢铵"}, {activity.AmmoniumSulphate, "硫酸铵"},
	{activity.AmmoniumNitrate, "硝酸铵"}, {activity.MixedFertilizer, "混合施肥"},
	{activity.ClayLoam, "黏壤土"}, {activity.Loam, "壤土"}, {activity.SandyLoam, "砂壤土"}, {activity.SiltLoam, "粉壤土"},
	{activity.SiltyClay, "粉黏土"}, {activity.Clay, "黏土"}, {activity.SiltySand, "粉砂土"},
	{highAcid, "强酸性"}, {lowAcid, "弱酸性"}, {neutral, "中性"},
	{"background", "背景排放"}, {"indirect", "间接排放"},
}

// KeyLabel puts the value of a row's key, or the name of a source, into words. A user's own text stays as it is.
func KeyLabel(value string) msg.Text {
	for source, name := range activity.SourceNames {
		if name == value {
			return SourceLabels[source]
		}
	}
	if value == ActivityNames[OrganicSoilArea] {
		return organicSoilName
	}
	for _, key := range chineseKeys {
		if key[0] == value {
			return msg.Text{EN: value, ZH: key[1]}
		}
	}
	return msg.Plain(msg.Clip(value))
}
