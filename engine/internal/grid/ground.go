package grid

import (
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/atlas"
	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// Use says whether a grid takes China's built-in layers, where the user gives no weights or no stations.
type Use string

// The uses.
const (
	NoLayers    Use = "none"
	ChinaLayers Use = "china" // an error if no region lies in China
	AutoLayers  Use = "auto"  // China's, if any region lies there
)

// Survey is everything that a Ground is made from.
type Survey struct {
	Atlas   *atlas.Atlas
	Places  []region.Region
	CellKm  float64
	Weights []input.Weight
	Layers  Use
}

// Ground is the part of a grid that no period, method or filter changes: the regions' cells and shares.
// It takes most of a grid's time, so a caller may keep it. Nothing changes it once it is made.
type Ground struct {
	*Lattice
	Sites    []*Site // the places that are on the map, in their order
	Mismatch atlas.Mismatch
	// OwnWeights and BuiltInWeights say where the shares come from. With neither, regions are spread evenly.
	OwnWeights, BuiltInWeights bool

	// Centres holds the middle of each used cell.
	Centres []geo.Point

	footprint
	mapName    string
	normalMm   []float64 // for each used cell; nil without the built-in layers
	tellsPaddy bool      // the weights have a layer for it
	notes      msg.Notes
}

// NewGround cuts each place into pieces and gives them their shares.
func NewGround(s Survey) (*Ground, error) {
	if !(s.CellKm >= 0.001 && s.CellKm <= 5000) {
		return nil, msg.Misuse("The cell size must be between 0.001 and 5000 km, not %g.", "网格边长须在 0.001 到 5000 km 之间，而不是 %g。", s.CellKm)
	}
	lattice, err := NewLattice(s.Atlas.Features, s.CellKm)
	if err != nil {
		return nil, err
	}
	g := &Ground{Lattice: lattice, mapName: s.Atlas.File, Mismatch: s.Atlas.Match(s.Places), OwnWeights: len(s.Weights) > 0}
	if len(g.Mismatch.Regions) == len(s.Places) {
		return nil, msg.At(s.Atlas.File, 0, "", msg.T(
			"No row matches a feature. The rows name %s; by the property %q the features are %s. The properties to choose from are %s.",
			"没有任何行与要素匹配。表中的地区为 %s；按属性 %q，要素为 %s。可选的属性有 %s。",
			atlas.Labels(s.Places), msg.Clip(s.Atlas.NameProperty), atlas.Labels(g.Mismatch.Features), msg.Names(s.Atlas.Properties, 20)))
	}
	c := &coverer{Lattice: lattice}
	if err := g.cutSites(c, s); err != nil {
		return nil, err
	}
	g.footprint = findFootprint(lattice, g.Sites)
	g.Centres = make([]geo.Point, len(g.Used))
	for i, cell := range g.Used {
		g.Centres[i] = lattice.Projection.Unproject(lattice.Centre(int(cell)))
	}
	if err := g.addNormals(s); err != nil {
		return nil, err
	}
	return g, g.addShares(c, s)
}

func (g *Ground) cutSites(c *coverer, s Survey) error {
	var buffer []Piece
	for _, place := range s.Places {
		shape := s.Atlas.Shape(place)
		if len(shape.Polygons) == 0 {
			continue
		}
		site, err := newSite(c, place, shape, &buffer)
		if err != nil {
			return err
		}
		g.Sites = append(g.Sites, site)
	}
	return nil
}

// addNormals finds the sites that the built-in layers cover, and their cells' normal precipitation.
func (g *Ground) addNormals(s Survey) error {
	if s.Layers != ChinaLayers && s.Layers != AutoLayers {
		return nil
	}
	if overlapsChina(geo.Bounds(s.Atlas.Features)) {
		normals, err := chinaNormals()
		if err != nil {
			return err
		}
		normalMm := make([]float64, len(g.Used))
		for i, cell := range g.Used {
			if g.CellKm <= sampleKm {
				normalMm[i] = normals.at(g.Centres[i])
			} else {
				normalMm[i] = normals.meanIn(g.Lattice, int(cell))
			}
		}
		for _, site := range g.Sites {
			if site.normalMm = g.landMean(site, normalMm); site.inLayers() {
				g.normalMm = normalMm
			}
		}
		g.fillNormals()
	}
	if g.normalMm == nil && s.Layers == ChinaLayers {
		return msg.Fail("The built-in layers cover China, and none of these regions lies there: %s. Leave the layers out, or give your own weights and stations.",
			"内置图层只覆盖中国，而这些地区均不在其范围内：%s。请关闭内置图层，或提供自己的耕地权重和站点数据。", atlas.Labels(s.Places))
	}
	return nil
}

func overlapsChina(b geo.Box) bool {
	return b.WestDeg < chinaBox.EastDeg && b.EastDeg > chinaBox.WestDeg && b.SouthDeg < chinaBox.NorthDeg && b.NorthDeg > chinaBox.SouthDeg
}

// landMean returns the site's mean by land area, or NaN if too much of its land has no value. Small islands have none.
func (g *Ground) landMean(site *Site, values []float64) float64 {
	const leastKnown = 0.9
	var sum, known, all float64
	for _, piece := range site.Pieces {
		all += piece.Cover
		if value := values[g.index[piece.Cell]-1]; !math.IsNaN(value) {
			sum += piece.Cover * value
			known += piece.Cover
		}
	}
	if known < leastKnown*all {
		return math.NaN()
	}
	return sum / known
}

// fillNormals gives a cell beyond the layer the mean of its region.
func (g *Ground) fillNormals() {
	for _, site := range g.Sites {
		if !site.inLayers() {
			continue
		}
		for _, piece := range site.Pieces {
			if mm := &g.normalMm[g.index[piece.Cell]-1]; math.IsNaN(*mm) {
				*mm = site.normalMm
			}
		}
	}
}

func (g *Ground) addShares(c *coverer, s Survey) error {
	weights, err := g.resampleWeights(c, s)
	if err != nil {
		return err
	}
	for _, site := range g.Sites {
		var croplandHa, paddyHa []float64
		if g.OwnWeights || g.BuiltInWeights && site.inLayers() {
			shape := s.Atlas.Shape(site.Region)
			croplandHa, paddyHa = weights.of(upland, shape, site.Pieces), weights.of(paddy, shape, site.Pieces)
		}
		site.hasCropland, site.hasPaddy = croplandHa != nil, paddyHa != nil
		if paddyHa == nil {
			paddyHa = croplandHa
		}
		site.spread(upland, croplandHa)
		site.spread(paddy, paddyHa)
	}
	g.tellsPaddy = weights != nil && weights.layers[paddy] != nil
	return nil
}

// resampleWeights returns nil if there are none.
func (g *Ground) resampleWeights(c *coverer, s Survey) (*cellWeights, error) {
	if g.OwnWeights {
		wideDeg, tallDeg := spacingDeg(s.Weights)
		g.notes.Assume(spacingNote(wideDeg, tallDeg))
		weights := resample(c, s.Weights, wideDeg, tallDeg)
		if !weights.anyNear {
			return nil, misplaced(c.Lattice, msg.T("weight", "权重点"), placeOf(s.Weights[0]))
		}
		return weights, nil
	}
	if g.BuiltInWeights = g.normalMm != nil; !g.BuiltInWeights {
		return nil, nil
	}
	points, err := chinaWeights()
	if err != nil {
		return nil, err
	}
	return resample(c, points, 1.0/weightsPerDeg, 1.0/weightsPerDeg), nil
}
