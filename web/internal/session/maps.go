package session

import (
	"math"

	"github.com/cropn2o/cropn2o/web/internal/chart"
)

// Choropleth places regions' values on the map: a zone colours its provinces. The areas' names are regions,
// as in results. It returns the map, a function from a clicked feature to its region, and the remark on the
// boundaries for the source line. The map has no areas if no region is on it.
func (s *Session) Choropleth(regions []chart.Area) (m chart.Map, regionOf func(feature string) string, remark string) {
	m = chart.Map{Outlines: chart.Outlines{Map: "china", Names: map[string]string{}}, NoDataName: s.T("No data", "无数据")}
	byName, owner := map[string]chart.Area{}, map[string]string{}
	for _, area := range regions {
		byName[area.Name] = area
	}
	for _, p := range s.Catalogue.Provinces {
		m.Names[p.Chinese] = p.Name
		area, ok := byName[p.Name]
		if !ok && p.Zone != "" {
			area, ok = byName[p.Zone]
		}
		if ok {
			owner[p.Name] = area.Name
		} else {
			area = chart.Area{Value: math.NaN(), Tip: s.Label("region", p.Name) + "\n" + m.NoDataName}
		}
		area.Name = p.Name
		m.Areas = append(m.Areas, area)
	}
	if len(owner) == 0 {
		m.Areas = nil
	}
	return m, func(feature string) string { return owner[feature] }, s.T(" Boundaries are schematic.", "边界仅为示意。")
}
