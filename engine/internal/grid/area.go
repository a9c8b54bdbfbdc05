package grid

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// Piece is one region's part of one cell.
type Piece struct {
	Cell  int32
	Cover float64 // the part of the cell that lies in the region
	Share float64 // the part of the region's activity that lies in the piece
}

// Amounts is what a piece or a region holds. Emissions are kg N2O-N a year.
type Amounts struct {
	NInputKg, AreaHa                float64 // the area is NaN unless every row gives it
	InducedKg, BackgroundKg, N2ONKg float64 // the total also holds indirect emission and organic soil
}

func (a *Amounts) add(other Amounts, times float64) {
	a.NInputKg += other.NInputKg * times
	a.AreaHa += other.AreaHa * times
	a.InducedKg += other.InducedKg * times
	a.BackgroundKg += other.BackgroundKg * times
	a.N2ONKg += other.N2ONKg * times
}

// Area is one region of the table, laid on the grid.
type Area struct {
	Region region.Region
	Pieces []Piece // in the order of their cells
	LandHa float64
	// PrecipitationMm is the mean of the cells, weighted by their shares. Without stations it is
	// the mean of the rows' own values, weighted by their N, and NaN if they have none.
	PrecipitationMm float64

	// Every term is linear in activity and at most linear in precipitation, so a piece holds
	// share × (fixed + perMetre × precipitation), and a method runs once for a region, not for each cell.
	fixed, perMetre Amounts
}

// newArea cuts a region's shape into pieces.
func newArea(c *coverer, place region.Region, shape geo.Feature, buffer *[]Piece) (*Area, error) {
	pieces, covered, backwards := (*buffer)[:0], 0.0, 0.0
	c.cover(c.Rings(shape), func(cell int, part float64) {
		if part < 0 {
			backwards -= part
			return
		}
		pieces, covered = append(pieces, Piece{Cell: int32(cell), Cover: part}), covered+part
	})
	*buffer = pieces
	// Simplified outlines often have tiny loops, which do no harm.
	const tolerated = 0.02
	if covered == 0 || backwards > tolerated*covered {
		return nil, msg.Fail("Broken geometry in %s: its outline crosses itself, or its holes overlap. Repair it in a GIS program.",
			"%s 的几何形状有误：轮廓自相交，或洞相互重叠。请用 GIS 软件修复。", place.Label())
	}
	return &Area{Region: place, Pieces: slices.Clone(pieces), LandHa: covered * c.CellHa()}, nil
}

// spread gives each piece its share: by cropland, or by land area if haInCell is nil.
func (a *Area) spread(haInCell []float64) {
	total := 0.0
	for i := range a.Pieces {
		piece := &a.Pieces[i]
		piece.Share = piece.Cover
		if haInCell != nil {
			piece.Share *= haInCell[piece.Cell]
		}
		total += piece.Share
	}
	for i := range a.Pieces {
		a.Pieces[i].Share /= total
	}
}

// meanMm sums differences from one cell, which keeps even precipitation exactly even.
func (a *Area) meanMm(mmIn func(cell int32) float64) float64 {
	baseMm, sumMm := mmIn(a.Pieces[0].Cell), 0.0
	for _, piece := range a.Pieces {
		sumMm += piece.Share * (mmIn(piece.Cell) - baseMm)
	}
	return max(0, baseMm+sumMm)
}

// addTerm counts a term. If the precipitation varies, the term was made for one metre of it.
func (a *Area) addTerm(term *method.Term, precipitationVaries bool) {
	into := &a.fixed
	if precipitationVaries && term.PrecipitationM > 0 {
		into = &a.perMetre
	}
	kg := term.N2ONKg()
	into.N2ONKg += kg
	switch term.Kind {
	case method.Induced:
		into.InducedKg += kg
		a.fixed.NInputKg += term.Quantity
	case method.Background:
		into.BackgroundKg += kg
	case method.Extent:
		a.fixed.AreaHa += term.Quantity
	}
}
