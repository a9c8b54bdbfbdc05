// Package region names China's provinces and the rice zones of Zou et al. (2009).
package region

import "github.com/cropn2o/cropn2o/engine/internal/msg"

// Level says what kind of place a region is.
type Level uint8

// The levels. Other is any name that is kept but not on the built-in map.
const (
	Other Level = iota
	Province
	Zone
	Nation
)

// Region is a place that rows belong to.
type Region struct {
	Name     string // short English name, a zone's numeral, or the user's own text
	Level    Level
	Province string // the province that it is, or lies in; "" if unknown
	Zone     string // "I" to "V"; "" if it lies in none
}

// China is the mainland as a whole.
var China = Region{Name: "China", Level: Nation}

// Zones lists the numerals of the five rice zones.
var Zones = []string{"I", "II", "III", "IV", "V"}

// Unit describes one province-level unit.
type Unit struct {
	Code          int // first two digits of its GB/T 2260 code
	Name, Chinese string
	Zone          string // Zou et al. (2009), Fig. 1 and Table 2
}

// Units lists the 34 province-level units in the order of their codes.
var Units = []Unit{
	{11, "Beijing", "北京", "II"}, {12, "Tianjin", "天津", "II"}, {13, "Hebei", "河北", "II"},
	{14, "Shanxi", "山西", "II"}, {15, "Inner Mongolia", "内蒙古", "I"},
	{21, "Liaoning", "辽宁", "I"}, {22, "Jilin", "吉林", "I"}, {23, "Heilongjiang", "黑龙江", "I"},
	{31, "Shanghai", "上海", "IV"}, {32, "Jiangsu", "江苏", "IV"}, {33, "Zhejiang", "浙江", "IV"},
	{34, "Anhui", "安徽", "IV"}, {35, "Fujian", "福建", "V"}, {36, "Jiangxi", "江西", "IV"},
	{37, "Shandong", "山东", "II"},
	{41, "Henan", "河南", "II"}, {42, "Hubei", "湖北", "IV"}, {43, "Hunan", "湖南", "IV"},
	{44, "Guangdong", "广东", "V"}, {45, "Guangxi", "广西", "V"}, {46, "Hainan", "海南", "V"},
	{50, "Chongqing", "重庆", "III"}, {51, "Sichuan", "四川", "III"}, {52, "Guizhou", "贵州", "III"},
	{53, "Yunnan", "云南", "III"}, {54, "Tibet", "西藏", ""},
	{61, "Shaanxi", "陕西", "II"}, {62, "Gansu", "甘肃", "II"}, {63, "Qinghai", "青海", ""},
	{64, "Ningxia", "宁夏", "II"}, {65, "Xinjiang", "新疆", "II"},
	{71, "Taiwan", "台湾", ""}, {81, "Hong Kong", "香港", ""}, {82, "Macao", "澳门", ""},
}

// Region returns the unit as a region.
func (u Unit) Region() Region {
	return Region{Name: u.Name, Level: Province, Province: u.Name, Zone: u.Zone}
}

// OfZone returns the zone with the given numeral as a region.
func OfZone(numeral string) Region { return Region{Name: numeral, Level: Zone, Zone: numeral} }

// Label returns the region's name in both languages.
func (r Region) Label() msg.Text {
	switch r.Level {
	case Nation:
		return msg.T("China", "中国")
	case Zone:
		return msg.T("Zone %s", "%s 区", r.Name)
	case Province:
		for _, unit := range Units {
			if unit.Name == r.Name {
				return msg.Text{EN: unit.Name, ZH: unit.Chinese}
			}
		}
	}
	return msg.Plain(msg.Clip(r.Name))
}

// Named returns the province with exactly this short English name.
func Named(name string) (Region, bool) {
	for _, unit := range Units {
		if unit.Name == name {
			return unit.Region(), true
		}
	}
	return Region{}, false
}
