package grid

import (
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// Amounts is what a piece or a region holds. Emissions are kg N2O-N a year.
type Amounts struct {
	NInputKg, AreaHa                float64 // the area is NaN unless every row gives it
	InducedKg, BackgroundKg, N2ONKg float64 // the total also holds indirect emission and organic soil
}

func (a *Amounts) add(other *Amounts, times float64) {
	a.NInputKg += other.NInputKg * times
	a.AreaHa += other.AreaHa * times
	a.InducedKg += other.InducedKg * times
	a.BackgroundKg += other.BackgroundKg * times
	a.N2ONKg += other.N2ONKg * times
}

// Area is a site with the period's activity and precipitation.
type Area struct {
	*Site
	// PrecipitationMm is the mean of the cells, weighted by where the N is; NaN if unknown.
	PrecipitationMm float64

	rain rain
	// Every term is linear in activity and at most proportional to precipitation, so a piece holds
	// share × (fixed + rainfed × its wetness), and a method runs once for a row, not for each cell.
	fixed, rainfed [lands]Amounts
	appliedKg      [lands]float64 // N, whether or not the method covers it
	hasRows        [lands]bool
}

func (a *Area) usesPrecipitation() bool { return a.rainfed != [lands]Amounts{} }

func (a *Area) addTerm(term *method.Term, of land) {
	into := &a.fixed[of]
	if term.PrecipitationM > 0 {
		into = &a.rainfed[of]
	}
	kg := term.N2ONKg()
	into.N2ONKg += kg
	switch term.Kind {
	case method.Induced:
		into.InducedKg += kg
		a.fixed[of].NInputKg += term.Quantity
	case method.Background:
		into.BackgroundKg += kg
	case method.Extent:
		a.fixed[of].AreaHa += term.Quantity
	}
}
