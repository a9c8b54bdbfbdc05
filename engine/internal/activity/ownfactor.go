package activity

import "github.com/cropn2o/cropn2o/engine/internal/region"

// OwnFactor is one row of a user's factor table. An empty key matches everything.
type OwnFactor struct {
	Region      region.Region // a zone matches its provinces, a province its counties
	Period      Period        // a decade matches its years
	Land        Land          // only if the table states it; not implied from Crop
	Regime      Regime
	Climate     Climate
	Irrigated   string // "true" or "false"
	Crop        string
	Fertilizer  string
	SoilTexture string
	Source      string // one of SourceNames

	EFPct, LowerPct, UpperPct                                float64
	BackgroundKgHa, BackgroundLowerKgHa, BackgroundUpperKgHa float64
	// PerMetrePrecipitation multiplies both factors by the row's precipitation in metres, as in Lu et al. (2006).
	PerMetrePrecipitation bool
	BackgroundBasis       Basis
	Term                  Term
	// Estimate names lines that are one estimate, and so have one error.
	Estimate string
	// BackgroundCorrelation is between the errors of the line's factor and its background, from -1 to 1.
	BackgroundCorrelation float64

	Reference string
	File      string
	Line      int
}

// Basis is the time that a background stands for; "" when it is not given.
type Basis string

// A year's background applies to arable area, and a season's to sown area.
const (
	Annual   Basis = "annual"
	Seasonal Basis = "seasonal"
)

// Term says which of a method's numbers an own factor replaces.
type Term string

// The terms. OrganicSoilTerm is given as BackgroundKgHa, and the others as EFPct.
const (
	DirectTerm       Term = ""
	VolatilisedShare Term = "volatilised"  // FracGASF and FracGASM
	LeachedShare     Term = "leached"      // FracLEACH
	DepositionFactor Term = "deposition"   // EF4
	WaterFactor      Term = "water"        // EF5
	OrganicSoilTerm  Term = "organic_soil" // EF2
)
