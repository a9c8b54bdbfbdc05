package method

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Z95 is the standard normal's 97.5th percentile.
const Z95 = 1.959963984540054

// Unit is what a factor measures.
type Unit uint8

// The units.
const (
	KgPerKgN Unit = iota // kg N2O-N for each kg of N
	KgPerHa              // kg N2O-N for each hectare
	ShareOfN             // kg N for each kg of N
)

// Factor is one random quantity, the same in every row and year that uses it.
// Factors with one Estimate are off together, each by its own limits.
type Factor struct {
	ID                  string // seeds its Monte Carlo draws, so it must stay as it is
	Name                msg.Text
	Unit                Unit
	Value, Lower, Upper float64 // 95 % limits; Lower is negative where a published ± implies it
	Source              string
	Transcribed         bool // from a public transcription, not from the source itself
	Annual              bool // a background of the whole year, for arable area; else of one season, for sown area
	IsOwn               bool // from the user's table

	parent *Factor // whose error it shares; nil if it has its own
	// Partner, if not nil, is an estimate whose error has the given correlation with this factor's, as a fitted line's slope has with its intercept.
	Partner     *Factor
	Correlation float64
}

// Estimate returns the factor whose error this one has: its parent, or itself.
func (f *Factor) Estimate() *Factor {
	if f.parent != nil {
		return f.parent
	}
	return f
}

// percent returns an emission factor given in % of N.
func percent(id string, name msg.Text, value, lower, upper float64, source string) *Factor {
	return &Factor{ID: id, Name: name, Value: value / 100, Lower: lower / 100, Upper: upper / 100, Source: source}
}

func percentPlusMinus(id string, name msg.Text, value, halfWidth float64, source string) *Factor {
	return percent(id, name, value, value-halfWidth, value+halfWidth, source)
}

// percentLike returns a factor without published limits, which takes its parent's relative ones and shares its error.
func percentLike(parent *Factor, id string, name msg.Text, value float64, source string) *Factor {
	f := percent(id, name, value, value*parent.Lower/parent.Value, value*parent.Upper/parent.Value, source)
	f.parent = parent
	return f
}

func perHectare(id string, name msg.Text, value, halfWidth float64, source string) *Factor {
	return &Factor{ID: id, Name: name, Unit: KgPerHa, Value: value, Lower: value - halfWidth, Upper: value + halfWidth, Source: source}
}

func annual(background *Factor) *Factor {
	background.Annual = true
	return background
}

func transcribed(factor *Factor) *Factor {
	factor.Transcribed = true
	return factor
}

// Basis returns the time that a factor for each hectare stands for; "" for any other factor.
func (f *Factor) Basis() activity.Basis {
	switch {
	case f.Unit != KgPerHa:
		return ""
	case f.Annual:
		return activity.Annual
	}
	return activity.Seasonal
}

// Printed returns the value and limits as papers print them, and their unit.
func (f *Factor) Printed() (value, lower, upper float64, unit string) {
	if f.Unit == KgPerHa {
		return f.Value, f.Lower, f.Upper, "kg N2O-N/ha"
	}
	return f.Value * 100, f.Lower * 100, f.Upper * 100, "%"
}

var (
	uplandName     = msg.T("upland", "旱地")
	paddyName      = msg.T("paddy", "稻田")
	backgroundName = msg.T("background", "背景排放")

	needsN       = msg.T("N applied and the kind of land.", "施氮量和土地类型。")
	coversAll    = msg.T("Upland and paddy; synthetic, organic and residue N.", "旱地和稻田；化肥氮、有机氮和秸秆氮。")
	noBackground = msg.T("Background emission.", "背景排放。")
)

var (
	organicSoilName = msg.T("organic soil", "有机土壤")
	plainEquation   = msg.Plain("N × EF")
)
