package engine

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/atlas"
	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

const boundariesKind = "boundaries"

// readTablesAndBoundaries reads the boundaries first, because they decide which counties stay counties.
func readTablesAndBoundaries(files []File, options input.Options) (set *input.Dataset, boundaries *atlas.Atlas, err error) {
	var tables []input.File
	for _, file := range files {
		if file.Layout.Kind != boundariesKind && !geo.IsGeoJSON(file.Data) {
			tables = append(tables, file.internal())
			continue
		}
		if boundaries != nil {
			return nil, nil, msg.At(file.Name, 0, "", msg.T("%s already gives the boundaries. Keep one of the two files.", "%s 已提供了边界。请只保留其中一个文件。", boundaries.File))
		}
		if boundaries, err = atlas.Read(file.Name, file.Data, file.Layout.NameProperty); err != nil {
			return nil, nil, err
		}
		options.Feature = boundaries.FeatureName
	}
	if set, err = input.Read(tables, options); err != nil || boundaries == nil {
		return set, nil, err
	}
	set.Notes.Add(boundaries.Notes...)
	set.Summaries = append(set.Summaries, input.Summary{
		File: boundaries.File, Kind: boundariesKind, Rows: len(boundaries.Features),
		Columns: []input.Column{{Header: boundaries.NameProperty, Meaning: "region"}},
	})
	return set, boundaries, nil
}

// findRegion understands a region in an option as the tables' regions were understood.
func (d *Data) findRegion(text string) region.Region {
	if d.boundaries != nil {
		if name, ok := d.boundaries.FeatureName(text); ok {
			return region.Region{Name: name}
		}
	}
	if found, ok := region.Find(text); ok {
		return found
	}
	return region.Region{Name: text}
}

// Boundaries is the map that came with the tables, as a GeoJSON file among those given to [Read].
type Boundaries struct {
	File         string   `json:"file"`
	NameProperty string   `json:"name_property"`
	Properties   []string `json:"properties"` // what [Layout].NameProperty may be
	Features     []string `json:"features"`
	LatitudeDeg  float64  `json:"latitude_deg"` // of the map's middle
	// Unmatched lists the regions that have no feature, and Empty the features that have no row.
	Unmatched []string `json:"unmatched"`
	Empty     []string `json:"empty"`
	// GeoJSON holds the features for drawing. Each one's name is its region's in a [Row].
	GeoJSON []byte `json:"-"`
	// AlbersDeg holds the central meridian and the standard parallels of the equal-area projection that suits the map. The grid uses it too.
	AlbersDeg [3]float64 `json:"albers_deg"`
}

// Boundaries returns nil if no file was GeoJSON.
func (d *Data) Boundaries() *Boundaries {
	a := d.boundaries
	if a == nil {
		return nil
	}
	mismatch := a.Match(atlas.RegionsOf(d.anyRows()))
	box := geo.Bounds(a.Features)
	albers := geo.AlbersFor(box)
	return &Boundaries{
		AlbersDeg: [3]float64{albers.MeridianDeg, albers.Parallel1Deg, albers.Parallel2Deg},
		File:      a.File, NameProperty: a.NameProperty, Properties: a.Properties, LatitudeDeg: (box.SouthDeg + box.NorthDeg) / 2,
		Features:  slices.DeleteFunc(namesOf(a.Regions), func(name string) bool { return name == "" }),
		Unmatched: namesOf(mismatch.Regions), Empty: namesOf(mismatch.Features), GeoJSON: geo.AppendGeoJSON(nil, a.Features),
	}
}

func namesOf(places []region.Region) []string {
	names := make([]string, len(places))
	for i, place := range places {
		names[i] = place.Name
	}
	return names
}
