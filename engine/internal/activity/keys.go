package activity

import (
	"cmp"
	"strconv"
)

// Land is the kind of cropland.
type Land string

// The kinds of land.
const (
	Upland Land = "upland"
	Paddy  Land = "paddy"
)

// Regime is a paddy's water regime; "" when it is not given.
type Regime string

// The water regimes of Zou et al. (2009). Shepherd et al. (2015) call them CF, IS and IM.
const (
	Flooded      Regime = "F"
	Drained      Regime = "F-D-F"
	DrainedMoist Regime = "F-D-F-M"
)

// Regimes lists the water regimes.
var Regimes = [3]Regime{Flooded, Drained, DrainedMoist}

// Climate is IPCC 2019's division; "" when it is not given.
type Climate string

// The climates.
const (
	Wet Climate = "wet"
	Dry Climate = "dry"
)

// Source is where applied nitrogen comes from.
type Source uint8

// The sources, in the order of Row.NKg.
const (
	Synthetic Source = iota
	Organic
	Residue
)

// SourceNames holds each source's name in flags and tables.
var SourceNames = [3]string{"synthetic", "organic", "residue"}

// Crops that a method tells apart. Reading maps their synonyms to these and keeps any other crop as written.
const (
	Rice           = "rice"
	RiceWheat      = "rice-wheat"  // the whole rotation; paddy
	RiceUpland     = "rice-upland" // rice in rotation with any upland crop; paddy
	UplandRice     = "upland rice"
	Wheat          = "wheat"
	Maize          = "maize"
	WheatMaize     = "wheat-maize"
	Soybean        = "soybean"
	Peanut         = "peanut"
	Pea            = "pea"
	Rapeseed       = "rapeseed"
	Vegetables     = "vegetables"
	ChineseCabbage = "chinese cabbage"
	Tomato         = "tomato"
	Orchard        = "orchard"
)

// Fertilizers that Shepherd et al. (2015) tell apart; any other is kept as written.
const (
	Urea                = "urea"
	AmmoniumBicarbonate = "ammonium bicarbonate" // AB
	AmmoniumSulphate    = "ammonium sulphate"    // AS
	AmmoniumNitrate     = "ammonium nitrate"     // NO3
	MixedFertilizer     = "mix"
)

// Soil textures that Shepherd et al. (2015) tell apart; any other is kept as written.
const (
	ClayLoam  = "clay loam"  // CL
	Loam      = "loam"       // L
	SandyLoam = "sandy loam" // SL
	SiltLoam  = "silt loam"  // SiL
	SiltyClay = "silty clay" // SC
	Clay      = "clay"
	SiltySand = "silty sand"
)

// Period is a year, or a decade whose values are annual means. The zero value is "not given".
type Period struct {
	Year     int // the decade's first year if IsDecade
	IsDecade bool
}

// Decade returns the decade that the period lies in.
func (p Period) Decade() Period {
	if p.Year == 0 {
		return p
	}
	return Period{p.Year / 10 * 10, true}
}

// Covers reports whether part is the period itself or one of its years. The zero period covers all.
func (p Period) Covers(part Period) bool { return p.Year == 0 || p == part || p == part.Decade() }

// Midpoint returns the year in the middle of the period.
func (p Period) Midpoint() float64 {
	if p.IsDecade {
		return float64(p.Year) + 4.5
	}
	return float64(p.Year)
}

// Compare orders periods by time.
func (p Period) Compare(q Period) int { return cmp.Compare(p.Midpoint(), q.Midpoint()) }

const firstNamedYear = 1900

// yearNames spares grouping and selecting an allocation for each row.
var yearNames = func() (names [200]string) {
	for i := range names {
		names[i] = strconv.Itoa(firstNamedYear + i)
	}
	return names
}()

// String returns "2007", "1990s" or "".
func (p Period) String() string {
	switch {
	case p.Year == 0:
		return ""
	case p.IsDecade:
		return strconv.Itoa(p.Year) + "s"
	case p.Year >= firstNamedYear && p.Year < firstNamedYear+len(yearNames):
		return yearNames[p.Year-firstNamedYear]
	}
	return strconv.Itoa(p.Year)
}
