// Package atlas joins the regions of a table to the features of a map.
package atlas

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// Atlas is a map whose features carry the names that results use: "Henan" for 河南省 or 410000.
type Atlas struct {
	geo.Boundaries
	Regions []region.Region // one for each feature

	byName     map[string]int
	bySpelling map[string]string // features that are not provinces; "" where two are spelt alike
}

// Read parses boundaries as geo.Parse does and names their features.
func Read(fileName string, data []byte, nameProperty string) (*Atlas, error) {
	boundaries, err := geo.Parse(fileName, data, nameProperty)
	if err != nil {
		return nil, err
	}
	return New(*boundaries), nil
}

// New names the features. Two spellings of one province become one feature.
func New(boundaries geo.Boundaries) *Atlas {
	a := &Atlas{Boundaries: boundaries, byName: map[string]int{}, bySpelling: map[string]string{}}
	a.Features = nil
	for _, feature := range boundaries.Features {
		place, part, known := region.Locate(feature.Name)
		// Abroad, a district numbered 41 is not Henan.
		if !known || part != "" || !geo.Bounds([]geo.Feature{feature}).InChina() && isCode(feature.Name) {
			place = region.Region{Name: feature.Name}
			key := spelling(feature.Name)
			if _, taken := a.bySpelling[key]; taken {
				a.bySpelling[key] = ""
			} else {
				a.bySpelling[key] = feature.Name
			}
		}
		if at, ok := a.byName[place.Name]; ok {
			a.Features[at].Join(feature)
			continue
		}
		feature.Name = place.Name
		a.byName[place.Name] = len(a.Features)
		a.Features, a.Regions = append(a.Features, feature), append(a.Regions, place)
	}
	return a
}

func isCode(name string) bool { return strings.Trim(name, "0123456789IV") == "" }

func spelling(name string) string { return strings.ToLower(strings.Join(strings.Fields(name), "")) }

// FeatureName returns the feature that a table's text names, unless that is a province, a zone or China.
// Case and spaces do not matter, and an address may begin with its province.
func (a *Atlas) FeatureName(text string) (name string, ok bool) {
	if at, ok := a.byName[text]; ok && text != "" && a.Regions[at].Level == region.Other {
		return text, true
	}
	if name = a.bySpelling[spelling(text)]; name == "" {
		if _, part, _ := region.Locate(text); part != "" {
			name = a.bySpelling[part]
		}
	}
	return name, name != ""
}

// FeaturesOf returns the indexes of the features that make up a region: its own feature, or
// for a zone or China all of its provinces. It returns none if any of those is missing.
func (a *Atlas) FeaturesOf(place region.Region) (features []int) {
	if at, ok := a.byName[place.Name]; ok && place.Name != "" {
		return []int{at}
	}
	const firstBeyondMainland = 71
	for _, unit := range region.Units {
		if place.Level == region.Zone && unit.Zone == place.Zone || place.Level == region.Nation && unit.Code < firstBeyondMainland {
			at, ok := a.byName[unit.Name]
			if !ok {
				return nil
			}
			features = append(features, at)
		}
	}
	return features
}

// Shape returns a region's outline, which has no polygons if the region is not on the map.
func (a *Atlas) Shape(place region.Region) geo.Feature {
	shape := geo.Feature{Name: place.Name}
	for _, at := range a.FeaturesOf(place) {
		shape.Join(a.Features[at])
	}
	return shape
}

// Mismatch lists what a table and a map do not have in common.
type Mismatch struct {
	Regions  []region.Region // in the table, with no feature
	Features []region.Region // on the map, with no row
}

// RegionsOf returns the distinct regions of the rows, in the order of the table.
func RegionsOf(rows []activity.Row) (places []region.Region) {
	seen := map[string]bool{}
	for i := range rows {
		if place := rows[i].Region; !seen[place.Name] {
			seen[place.Name], places = true, append(places, place)
		}
	}
	return places
}

// Match compares a table's distinct regions with the map.
func (a *Atlas) Match(places []region.Region) (mismatch Mismatch) {
	used := make([]bool, len(a.Features))
	for _, place := range places {
		drawn := false
		for _, at := range a.FeaturesOf(place) {
			used[at], drawn = true, drawn || len(a.Features[at].Polygons) > 0
		}
		if !drawn {
			mismatch.Regions = append(mismatch.Regions, place)
		}
	}
	for at, feature := range a.Features {
		if !used[at] && feature.Name != "" && len(feature.Polygons) > 0 {
			mismatch.Features = append(mismatch.Features, a.Regions[at])
		}
	}
	return mismatch
}

// Notes says what does not match.
func (m Mismatch) Notes(file string) (notes msg.Notes) {
	if len(m.Regions) > 0 {
		notes.Assume(msg.T("Rows that match no feature of %s are not on the map: %s.", "以下地区在 %s 中没有对应要素，未绘入地图：%s。", file, Labels(m.Regions)))
	}
	if len(m.Features) > 0 {
		notes.Assume(msg.T("Features of %s with no row have no data, which is not zero: %s.", "%s 中的以下要素没有数据（不等于零）：%s。", file, Labels(m.Features)))
	}
	return notes
}

// Labels lists regions for a message.
func Labels(places []region.Region) msg.Text {
	labels := make([]msg.Text, len(places))
	for i, place := range places {
		labels[i] = place.Label()
	}
	return msg.List(labels, 12)
}
