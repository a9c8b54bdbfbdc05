// Package role lists what a column can mean. Package vocabulary knows how each role is spelt.
package role

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
)

// Role is what a column means: one of our headers, without its unit.
type Role string

// Columns of text.
const (
	Country     Role = "country"
	Zone        Role = "zone"
	Province    Role = "province"
	Region      Role = "region"
	City        Role = "city"
	County      Role = "county"
	Code        Role = "code"
	AreaCode    Role = "area_code" // of a country, as FAOSTAT or ISO number them
	Period      Role = "period"
	Month       Role = "month"
	Land        Role = "land"
	Regime      Role = "water_regime"
	Climate     Role = "climate"
	Crop        Role = "crop"
	Fertilizer  Role = "fertilizer"
	SoilTexture Role = "soil_texture"
	Irrigated   Role = "irrigated"
	Basis       Role = "background_basis"
	Estimate    Role = "estimate"
	Term        Role = "term"
	Source      Role = "source"
	Item        Role = "item"
	Element     Role = "element"
	Unit        Role = "unit"
	Station     Role = "station"
	Experiment  Role = "experiment"
	Reference   Role = "reference"
	PerMetre    Role = "per_m_precipitation"
	Format      Role = "cropn2o_format"
)

// Columns of numbers.
const (
	Synthetic       Role = "synthetic_n"
	Organic         Role = "organic_n"
	Residue         Role = "residue_n"
	Undivided       Role = "n"
	Area            Role = "area"
	Arable          Role = "arable"
	OrganicSoil     Role = "organic_soil"
	Precipitation   Role = "precipitation"
	SoilPH          Role = "soil_ph"
	UActivity       Role = "u_activity"
	Value           Role = "value"
	Lon             Role = "lon"
	Lat             Role = "lat"
	Cropland        Role = "cropland"
	Paddy           Role = "paddy"
	Correlation     Role = "background_correlation"
	EF              Role = "ef"
	Lower           Role = "lower"
	Upper           Role = "upper"
	Background      Role = "background"
	BackgroundLower Role = "background_lower"
	BackgroundUpper Role = "background_upper"
	Emission        Role = "n2o_n"
	Induced         Role = "induced"
	Days            Role = "days"
)

var (
	// Places runs from the largest place to the smallest.
	Places = []Role{Country, Zone, Province, Region, City, County, Code}
	// Uses are the keys other than place and period.
	Uses = []Role{Land, Regime, Climate, Crop, Fertilizer, SoilTexture, Irrigated}
	// Nitrogen are the columns of N applied.
	Nitrogen = []Role{Synthetic, Organic, Residue, Undivided}
	// Amounts are the numbers of an activity row that add up.
	Amounts = []Role{Synthetic, Organic, Residue, Undivided, Area, Arable, OrganicSoil}
	// OfRow are all its numbers: the amounts, then the conditions.
	OfRow = slices.Concat(Amounts, []Role{Precipitation, SoilPH, UActivity})
)

var dimensions = map[Role]activity.BaseUnit{
	Synthetic: activity.Kg, Organic: activity.Kg, Residue: activity.Kg, Undivided: activity.Kg,
	Area: activity.Ha, Arable: activity.Ha, OrganicSoil: activity.Ha, Cropland: activity.Ha,
	Precipitation: activity.Mm, SoilPH: Pure, Correlation: Pure, Paddy: activity.Ha, Value: Pure, Days: Pure, Lon: Degrees, Lat: Degrees,
	UActivity: Percent, EF: Percent, Lower: Percent, Upper: Percent,
	Background: activity.KgPerHa, BackgroundLower: activity.KgPerHa, BackgroundUpper: activity.KgPerHa,
	Emission: activity.KgPerHa, Induced: activity.Kg,
}

// Numeric reports whether the role's cells are numbers.
func (r Role) Numeric() bool {
	_, ok := dimensions[r]
	return ok
}

// IsCoordinate reports whether the role is longitude or latitude.
func (r Role) IsCoordinate() bool { return r == Lon || r == Lat }

// The base units that no statistic has.
const (
	Percent activity.BaseUnit = "%"
	Degrees activity.BaseUnit = "°"
	Pure    activity.BaseUnit = "" // a number that needs no unit
)

// Dimension returns the base unit of a role that is numeric.
func (r Role) Dimension() activity.BaseUnit { return dimensions[r] }

// IsKey reports whether the role is known and its cells are text.
func (r Role) IsKey() bool { return r != "" && !r.Numeric() }
