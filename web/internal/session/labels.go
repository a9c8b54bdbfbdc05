package session

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// GWP returns the user's choice of global warming potential.
func (s *Session) GWP() engine.GWP {
	return engine.GWPs[max(0, slices.IndexFunc(engine.GWPs, func(g engine.GWP) bool { return g.ID == s.Project.View.GWP }))]
}

// Substance returns what emissions are shown as, and its kg for each kg of N2O-N.
func (s *Session) Substance(quantity string) (name string, perKgN2ON float64) {
	switch quantity {
	case "n2o":
		return "N₂O", engine.N2OPerN2ON
	case "co2e":
		return s.T("CO₂-eq (%s)", "CO₂ 当量（%s）", s.GWP().ID), engine.N2OPerN2ON * s.GWP().KgCO2ePerKgN2O
	}
	return "N₂O-N", 1
}

// Scale returns the unit for emissions up to the given kg N2O-N, in the user's choice of substance.
func (s *Session) Scale(largestKg float64) words.Scale {
	name, perKg := s.Substance(s.Project.View.Quantity)
	return s.MassScale(largestKg, perKg, name)
}

// MassScale is words.MassScale, or its form with 万吨 if the reader of the Chinese page has chosen that.
func (s *Session) MassScale(largestKg, perKg float64, substance string) words.Scale {
	if s.Language == "zh" && s.Project.View.Mass == "wan" {
		return words.ChineseMassScale(largestKg, perKg, substance)
	}
	return words.MassScale(largestKg, perKg, substance)
}

// PerYear adds "a year" to a unit.
func (s *Session) PerYear(unit string) string { return s.T("%s a year", "%s/年", unit) }

var zones = []string{"I", "II", "III", "IV", "V"}

// IsZone reports whether a region is one of Zou's zones.
func IsZone(region string) bool { return slices.Contains(zones, region) }

// RegionNoun says what the regions are, in the singular: province, zone or region.
func (s *Session) RegionNoun(regions []string) string {
	all := func(is func(string) bool) bool {
		return len(regions) > 0 && !slices.ContainsFunc(regions, func(region string) bool { return !is(region) })
	}
	switch {
	case all(IsZone):
		return s.T("zone", "分区")
	case all(s.isProvince):
		return s.T("province", "省份")
	}
	return s.T("region", "地区")
}

func (s *Session) isProvince(region string) bool {
	return slices.ContainsFunc(s.Catalogue.Provinces, func(p engine.Province) bool { return p.Name == region })
}

// Label returns a key's value in the page's language. Users' own words stay as written.
func (s *Session) Label(key, value string) string {
	switch {
	case value == "" && key == "crop":
		return s.T("other or not given", "其他或未注明")
	case value == "":
		return s.T("not given", "未注明")
	case (key == "region" || key == "zone") && IsZone(value):
		return s.T("Zone %s", "%s 区", value)
	case s.Language != "zh" && key == "source":
		return cmp.Or(englishSources[value], strings.ReplaceAll(value, "_", " "))
	case s.Language != "zh":
		return value
	case key == "region":
		for _, p := range s.Catalogue.Provinces {
			if p.Name == value {
				return p.Chinese
			}
		}
	case key == "period" || key == "decade":
		return strings.Replace(value, "s", " 年代", 1)
	}
	return cmp.Or(chineseValues[key][value], value)
}

var englishSources = map[string]string{"synthetic": "synthetic N", "organic": "organic N", "residue": "residue N"}

var chineseValues = map[string]map[string]string{
	"region": {"China": "中国"},
	"land":   {"upland": "旱地", "paddy": "稻田"},
	"source": {"synthetic": "化肥", "organic": "有机肥", "residue": "秸秆", "background": "背景排放", "indirect": "间接排放", "organic_soil": "有机土", "area": "面积"},
	"crop": {
		"rice": "水稻", "wheat": "小麦", "maize": "玉米", "soybean": "大豆", "peanut": "花生", "pea": "豌豆", "rapeseed": "油菜", "vegetables": "蔬菜", "tomato": "番茄",
		"chinese cabbage": "大白菜", "orchard": "果园", "rice-wheat": "稻麦轮作", "rice-upland": "水旱轮作", "upland rice": "旱稻", "wheat-maize": "麦玉轮作",
	},
	"kind": {"activity": "活动数据", "statistics": "统计数据", "factors": "排放因子", "field": "田间数据", "stations": "气象站", "weights": "耕地权重", "boundaries": "边界"},
}

// KeyTitle names a key of the results.
func (s *Session) KeyTitle(key string) string {
	switch key {
	case "region":
		return s.T("Region", "地区")
	case "zone":
		return s.T("Zone", "分区")
	case "period":
		return s.T("Period", "时期")
	case "decade":
		return s.T("Decade", "年代")
	case "land":
		return s.T("Land", "土地类型")
	case "water_regime":
		return s.T("Water regime", "水分管理")
	case "crop":
		return s.T("Crop", "作物")
	}
	return s.T("Source", "来源")
}

// MethodTitle names a method as the options use it.
func (s *Session) MethodTitle(o engine.Options) string {
	return s.List(append([]string{s.MethodName(o)}, s.Departures(o, nil)...))
}

// MethodName names the options' method with its variant.
func (s *Session) MethodName(o engine.Options) string {
	method := s.Method(o.Method)
	for _, variant := range method.Variants {
		if variant.ID == o.Variant {
			return s.T("%s (%s)", "%s（%s）", method.ShortName, variant.Name)
		}
	}
	return method.ShortName
}

// IsOwn reports whether a factor is the user's: typed, dropped or fitted.
func IsOwn(f engine.Factor) bool { return strings.HasPrefix(f.ID, "own/") }

// Method describes a method; the default one for "".
func (s *Session) Method(id string) engine.Method {
	id = cmp.Or(id, "gao2011")
	if at := slices.IndexFunc(s.Catalogue.Methods, func(m engine.Method) bool { return m.ID == id }); at >= 0 {
		return s.Catalogue.Methods[at]
	}
	return engine.Method{ID: id, Name: id, ShortName: id}
}

// Example describes a built-in table; the first for an unknown ID.
func (s *Session) Example(id string) engine.Example {
	return s.Catalogue.Examples[max(0, slices.IndexFunc(s.Catalogue.Examples, func(e engine.Example) bool { return e.ID == id }))]
}

// Departures says how the options and the factors in use differ from the method as published.
func (s *Session) Departures(o engine.Options, factors []engine.Factor) (departures []string) {
	if len(o.Sources) > 0 {
		var names []string
		for _, source := range o.Sources {
			names = append(names, s.Label("source", source))
		}
		departures = append(departures, s.T("only %s counted", "仅计%s", s.And(names)))
	}
	if o.Indirect {
		departures = append(departures, s.T("with indirect emissions", "含间接排放"))
	}
	if len(o.Parameters) > 0 {
		departures = append(departures, s.T("with changed budget parameters", "氮投入核算参数已修改"))
	}
	if slices.ContainsFunc(factors, IsOwn) {
		departures = append(departures, s.T("with your own factors", "使用了自定义因子"))
	}
	return departures
}
