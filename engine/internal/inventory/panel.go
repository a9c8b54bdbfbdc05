package inventory

import (
	"iter"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// Panel records in which periods each region has N or organic soil, and for which of its land. It knows no method,
// so a year in which a region has only land that the method leaves out is still a year with data.
type Panel struct {
	Regions []*History
	Periods []activity.Period // in the order of time

	byName   map[string]*History
	rows     []activity.Row
	previous []int32 // for each row, the one before it in its Presence; -1 for none
}

// History holds one region's periods, in the order of time.
type History struct {
	Region  region.Region
	Periods []activity.Period
	Pieces  []*Piece

	byKey map[PieceKey]*Piece // once there are too many to search
}

// PieceKey names a part of a region's land that is expected in every period. All that statistics give is one piece, with an empty key.
type PieceKey struct {
	County, Crop string
	Land         activity.Land
}

// Piece holds the periods that have one part of a region's land, in the order of time.
type Piece struct {
	PieceKey
	Periods []Presence
	// Ever holds the amounts that any of them has.
	Ever activity.AmountSet
}

// Presence is one piece in one period.
type Presence struct {
	Period activity.Period
	// Given holds the amounts that any of its rows has.
	Given    activity.AmountSet
	Budgeted bool
	lastRow  int32
}

const (
	mostSearchedPieces = 8
	mostPieces         = 5000 // in one region; beyond it the "crops" are names of plots, and the rest count as one piece
)

// NewPanel surveys the rows.
func NewPanel(rows []activity.Row) *Panel {
	p := &Panel{byName: map[string]*History{}, rows: rows, previous: make([]int32, len(rows))}
	var h *History
	for i := range rows {
		row := &rows[i]
		given := row.GivenAmounts()
		if given&activity.AnyN == 0 && !(row.OrganicSoilHa > 0) {
			continue
		}
		if h == nil || h.Region.Name != row.Region.Name {
			h = p.history(row.Region)
		}
		piece := h.piece(row)
		at, isKnown := piece.Find(row.Period)
		if !isKnown {
			piece.Periods = slices.Insert(piece.Periods, at, Presence{Period: row.Period, lastRow: -1})
			h.Periods, p.Periods = withPeriod(h.Periods, row.Period), withPeriod(p.Periods, row.Period)
		}
		presence := &piece.Periods[at]
		presence.Given, presence.Budgeted, piece.Ever = presence.Given|given, row.Budgeted, piece.Ever|given
		p.previous[i], presence.lastRow = presence.lastRow, int32(i)
	}
	return p
}

func (p *Panel) history(r region.Region) *History {
	h := p.byName[r.Name]
	if h == nil {
		h = &History{Region: r}
		if last := len(p.Regions) - 1; last >= 0 { // regions mostly have the same periods
			h.Periods = make([]activity.Period, 0, len(p.Regions[last].Periods))
		}
		p.byName[r.Name], p.Regions = h, append(p.Regions, h)
	}
	return h
}

func (h *History) piece(row *activity.Row) *Piece {
	var key PieceKey
	if !row.Budgeted {
		key = PieceKey{Land: row.Land, Crop: row.Crop}
	}
	if row.County != nil {
		key.County = *row.County
	}
	if piece := h.find(key); piece != nil {
		return piece
	}
	if len(h.Pieces) >= mostPieces {
		return h.Pieces[mostPieces-1]
	}
	piece := &Piece{PieceKey: key}
	if h.Pieces = append(h.Pieces, piece); len(h.Pieces) == 1 {
		piece.Periods = make([]Presence, 0, cap(h.Periods))
	}
	if h.byKey == nil && len(h.Pieces) > mostSearchedPieces {
		h.byKey = map[PieceKey]*Piece{}
	}
	for i := len(h.byKey); h.byKey != nil && i < len(h.Pieces); i++ {
		h.byKey[h.Pieces[i].PieceKey] = h.Pieces[i]
	}
	return piece
}

func (h *History) find(key PieceKey) *Piece {
	if h.byKey != nil {
		return h.byKey[key]
	}
	for _, piece := range h.Pieces {
		if piece.PieceKey == key {
			return piece
		}
	}
	return nil
}

// Region returns the region of the given name, if the rows have it.
func (p *Panel) Region(name string) (region.Region, bool) {
	if h := p.byName[name]; h != nil {
		return h.Region, true
	}
	return region.Region{}, false
}

// Rows yields the rows of a presence, the last first.
func (p *Panel) Rows(presence *Presence) iter.Seq[*activity.Row] {
	return func(yield func(*activity.Row) bool) {
		for i := presence.lastRow; i >= 0 && yield(&p.rows[i]); {
			i = p.previous[i]
		}
	}
}

// Has reports whether the region has the period.
func (h *History) Has(period activity.Period) bool {
	_, isPresent := findPeriod(h.Periods, period)
	return isPresent
}

// Find returns the period's place, or where it would stand.
func (p *Piece) Find(period activity.Period) (at int, isPresent bool) {
	if last := len(p.Periods) - 1; last >= 0 { // years mostly follow each other without a gap
		if at = period.Year - p.Periods[0].Period.Year; at >= 0 && at <= last && p.Periods[at].Period == period {
			return at, true
		}
		if period.Compare(p.Periods[last].Period) > 0 {
			return last + 1, false
		}
	}
	return slices.BinarySearchFunc(p.Periods, period, func(p Presence, q activity.Period) int { return p.Period.Compare(q) })
}

func findPeriod(periods []activity.Period, period activity.Period) (at int, isPresent bool) {
	if len(periods) > 0 {
		if at := period.Year - periods[0].Year; at >= 0 && at < len(periods) && periods[at] == period {
			return at, true
		}
	}
	return slices.BinarySearchFunc(periods, period, activity.Period.Compare)
}

// withPeriod adds a period to a sorted set.
func withPeriod(periods []activity.Period, period activity.Period) []activity.Period {
	at, isKnown := findPeriod(periods, period)
	if isKnown {
		return periods
	}
	return slices.Insert(periods, at, period)
}

// PeriodsIn returns the selected periods in which any selected region has N.
func (p *Panel) PeriodsIn(s Selection) (periods []activity.Period) {
	for _, h := range p.Regions {
		for _, period := range h.Periods {
			if s.HasPlace(h.Region, period) {
				periods = withPeriod(periods, period)
			}
		}
	}
	return periods
}
