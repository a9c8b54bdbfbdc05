package session

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// BoundariesKind is the kind, and the layout's kind, of a GeoJSON file.
const BoundariesKind = "boundaries"

// IsBoundaries reports whether the file replaces the built-in map.
func IsBoundaries(file project.File) bool { return file.Layout.Kind == BoundariesKind }

// boundariesJob attaches the user's boundaries as GeoJSON whose features are named as results are.
var boundariesJob = job.Define("boundaries", func(c *job.Context, _ struct{}) (*engine.Boundaries, error) {
	data, err := c.Data()
	if err != nil {
		return nil, err
	}
	boundaries := data.Boundaries()
	if boundaries != nil {
		c.Attachment = boundaries.GeoJSON
	}
	return boundaries, nil
})

// OwnBoundaries asks about the user's own map.
func (s *Session) OwnBoundaries() *Answer[struct{}, *engine.Boundaries] {
	return Ask(s, boundariesJob, struct{}{})
}

// BoundariesCredit returns the sentence on the boundaries for a source line.
func (s *Session) BoundariesCredit(files []project.File) string {
	if at := slices.IndexFunc(files, IsBoundaries); at >= 0 {
		return s.T(" Boundaries: %s.", "边界：%s。", words.Clip(files[at].Name, 40))
	}
	return s.T(" Boundaries are schematic.", "边界仅为示意。")
}

// outlines returns the map in use and the regions that its features stand for; none while the user's own is being read.
func (s *Session) outlines() (outlines chart.Outlines, features []string) {
	if !slices.ContainsFunc(s.Project.Files, IsBoundaries) {
		outlines = chart.Outlines{Map: "china", Names: map[string]string{}, LatitudeDeg: 35}
		for _, p := range s.Catalogue.Provinces {
			outlines.Names[p.Chinese], features = p.Name, append(features, p.Name)
		}
	} else if own := s.OwnBoundaries(); own.Out != nil {
		outlines, features = chart.Outlines{Map: own.Blob, LatitudeDeg: own.Out.LatitudeDeg}, own.Out.Features
	}
	return outlines, features
}

// Choropleth places regions' values on the map: a zone colours its provinces. The areas' names are regions,
// as in results. It returns the map, a function from a clicked feature to its region, and the remark on the
// boundaries for the source line. The map has no areas if no region is on it, or if most lie outside the built-in one.
func (s *Session) Choropleth(regions []chart.Area) (m chart.Map, regionOf func(feature string) string, remark string) {
	outlines, features := s.outlines()
	m = chart.Map{Outlines: outlines, NoDataName: s.T("No data", "无数据")}
	byName, zoneOf, owner, drawn := map[string]chart.Area{}, map[string]string{}, map[string]string{}, map[string]bool{}
	for _, area := range regions {
		byName[area.Name] = area
	}
	for _, p := range s.Catalogue.Provinces {
		zoneOf[p.Name] = p.Zone
	}
	for _, feature := range features {
		area, ok := byName[feature]
		if !ok && zoneOf[feature] != "" {
			area, ok = byName[zoneOf[feature]]
		}
		if ok {
			owner[feature], drawn[area.Name] = area.Name, true
		} else {
			area = chart.Area{Value: math.NaN(), Tip: words.Clip(s.Label("region", feature), 80) + "\n" + m.NoDataName}
		}
		area.Name = feature
		m.Areas = append(m.Areas, area)
	}
	if isAbroad := outlines.Map == "china" && 2*len(drawn) < len(regions); len(owner) == 0 || isAbroad {
		m.Areas = nil
	}
	if remark = s.BoundariesCredit(s.Project.Files); len(drawn) < len(regions) {
		remark += s.T(" Regions that are not on this map: %d.", "不在此图上的地区：%d 个。", len(regions)-len(drawn))
	}
	return m, func(feature string) string { return owner[feature] }, remark
}
