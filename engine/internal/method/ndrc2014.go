package method

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

const ndrcSource = "NDRC 2014, in Shepherd 2015, §1"

var (
	ndrcUpland       = percentPlusMinus("ndrc2014/upland", uplandName, 0.74, 0.61, ndrcSource)
	ndrcHorticulture = percent("ndrc2014/horticulture", msg.T("vegetables and orchards", "蔬菜和果园"), 0.75, 0.067, 2.84, ndrcSource)
	ndrcRotation     = percentPlusMinus("ndrc2014/rotation", msg.T("rice–upland rotation", "水旱轮作"), 1.11, 0.99, ndrcSource)
	ndrcPaddy        = percentPlusMinus("ndrc2014/paddy", paddyName, 0.30, 0.29, ndrcSource)
)

var ndrc2014 = &Method{
	ID:        "ndrc2014",
	Name:      msg.T("NDRC 2014: national inventory", "国家发改委 2014：国家清单"),
	Reference: "National Development and Reform Commission (2014), as quoted by Shepherd et al. (2015).",
	Equation:  plainEquation,
	Needs:     msg.T("N applied and the kind of land. Uses the crop where given.", "施氮量和土地类型；如有作物则一并使用。"),
	Covers:    coversAll, LeavesOut: noBackground,
	Rules: Rules{Factors: []*Factor{ndrcUpland, ndrcHorticulture, ndrcRotation, ndrcPaddy}, Rule: func(row *activity.Row) Rule {
		switch {
		case row.IsRotation():
			rule := allSources(ndrcRotation)
			rule.SuitsRotation = true
			return rule
		case row.Land == activity.Paddy:
			return allSources(ndrcPaddy)
		case row.IsVegetable() || row.IsOrchard():
			return allSources(ndrcHorticulture)
		}
		return allSources(ndrcUpland)
	}},
}
