package method

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/doubt"
)

// Activity is the quantity of a row that a term multiplies. Each has its own error.
type Activity uint8

// The activities. The first three are the values of activity.Source.
const (
	SyntheticN Activity = iota
	OrganicN
	ResidueN
	Area
	OrganicSoilArea
	ActivityCount
)

// ActivityNames holds each activity's name in flags and tables.
var ActivityNames = [ActivityCount]string{"synthetic", "organic", "residue", "area", "organic_soil"}

// Kind is the line of the inventory that a term belongs to.
type Kind uint8

// The kinds. Extent emits nothing: it records the land that the method covers.
const (
	Induced Kind = iota
	Background
	IndirectEmission
	OrganicSoil
	Extent
)

// Term is one quantity of activity times one factor.
type Term struct {
	Class    *activity.Class
	Activity Activity
	Kind     Kind
	Leached  bool // of indirect emission: after leaching, not volatilisation
	Doubts   doubt.Set
	Factor   *Factor
	Share    *Factor // for indirect emission, the share of N that reaches Factor

	Quantity float64 // kg N or ha, as in the row
	Amount   float64 // what the factors multiply: Quantity after deduction and precipitation

	Deduction      float64
	PrecipitationM float64 // 0 if the factor takes none
	ArableHa       float64 // of an Extent, whose Quantity is the sown area
}

// Rate returns the kg N2O-N emitted for each unit of Amount.
func Rate(factor, share *Factor) float64 {
	switch {
	case factor == nil:
		return 0
	case share == nil:
		return factor.Value
	}
	return factor.Value * share.Value
}

// N2ONKg returns the term's emission.
func (t *Term) N2ONKg() float64 { return t.Amount * Rate(t.Factor, t.Share) }

// SourceName returns the line that a term has under the key "source".
func SourceName(kind Kind, of Activity) string {
	switch kind {
	case Background:
		return "background"
	case IndirectEmission:
		return "indirect"
	}
	return ActivityNames[of]
}
