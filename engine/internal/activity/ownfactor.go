package activity

import "github.com/cropn2o/cropn2o/engine/internal/region"

// OwnFactor is one row of a user's factor table. An empty key matches everything.
type OwnFactor struct {
	Region      region.Region // a zone matches its provinces, a province its counties
	Period      Period        // a decade matches its years
	Land        Land          // only if the table states it; not implied from Crop
	Regime      Regime
	Climate     Climate
	Crop        string
	Fertilizer  string
	SoilTexture string
	Source      string // one of SourceNames

	EFPct, LowerPct, UpperPct                                float64
	BackgroundKgHa, BackgroundLowerKgHa, BackgroundUpperKgHa float64
	// PerMetrePrecipitation multiplies both factors by the row's precipitation in metres, as in Lu et al. (2006).
	PerMetrePrecipitation bool

	Reference string
	File      string
	Line      int
}
