package grid

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// land indexes what is spread by a weight of its own.
type land uint8

const (
	upland land = iota
	paddy
	lands
)

func landOf(row *activity.Row) land {
	if row.Land == activity.Paddy {
		return paddy
	}
	return upland
}

// Piece is one region's part of one cell.
type Piece struct {
	Cell  int32
	Cover float64        // the part of the cell that lies in the region
	Share [lands]float64 // the part of the region's upland, and of its paddy, that lies in the piece
}

// Site is one region, cut into pieces.
type Site struct {
	Region region.Region
	Pieces []Piece // in the order of their cells
	LandHa float64

	hasCropland, hasPaddy bool    // the weights say where in the region it is
	normalMm              float64 // the mean by land area; NaN outside the built-in layers
}

func (s *Site) inLayers() bool { return !math.IsNaN(s.normalMm) }

func newSite(c *coverer, place region.Region, shape geo.Feature, buffer *[]Piece) (*Site, error) {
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
	return &Site{Region: place, Pieces: slices.Clone(pieces), LandHa: covered * c.CellHa(), normalMm: math.NaN()}, nil
}

// spread gives each piece its share of a land: by weight, or by land area if haInCell is nil.
func (s *Site) spread(of land, haInCell []float64) {
	total := 0.0
	for i := range s.Pieces {
		piece := &s.Pieces[i]
		piece.Share[of] = piece.Cover
		if haInCell != nil {
			piece.Share[of] *= haInCell[piece.Cell]
		}
		total += piece.Share[of]
	}
	for i := range s.Pieces {
		s.Pieces[i].Share[of] /= total
	}
}
