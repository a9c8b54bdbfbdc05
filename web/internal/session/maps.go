package session

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/project"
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
		return s.T("Boundaries: %s.", "边界：%s。", s.fileCredit(files[at]))
	}
	return s.T("Boundaries are schematic.", "边界仅为示意。")
}

// Basemap is the map in use.
type Basemap struct {
	chart.Outlines
	// Features names the regions that it has, as results do.
	Features []string
}

// IsBuiltIn reports whether it is the built-in map of China.
func (b Basemap) IsBuiltIn() bool { return b.Source == "china" }

// Basemap returns the map in use. It has no features while the user's own is being read.
func (s *Session) Basemap() (b Basemap) {
	if !slices.ContainsFunc(s.Project.Files, IsBoundaries) {
		b.Outlines = chart.Outlines{Source: "china", Albers: [3]float64{105, 25, 47}, Names: map[string]string{}}
		for _, p := range s.Catalogue.Provinces {
			b.Names[p.Chinese], b.Features = p.Name, append(b.Features, p.Name)
		}
	} else if own := s.OwnBoundaries(); own.Out != nil {
		b = Basemap{chart.Outlines{Source: own.Blob, Albers: own.Out.AlbersDeg}, own.Out.Features}
	}
	return b
}
