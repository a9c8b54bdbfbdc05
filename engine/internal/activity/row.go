// Package activity defines what the engine knows after reading: activity rows,
// statistics and users' own factors. A quantity that was not given is NaN, never zero.
package activity

import (
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/doubt"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// Class holds everything about a row that is not a number. Rows share their
// classes by pointer, which keeps a million rows small and quick to group.
type Class struct {
	Region      region.Region
	Period      Period
	Land        Land
	Regime      Regime
	Climate     Climate
	Irrigated   bool // as the table says; paddy is irrigated whatever this holds
	Budgeted    bool // made from statistics: the rows of one region and period are parts of the same figures
	Crop        string
	Fertilizer  string
	SoilTexture string
	File        string
}

// IsIrrigated reports whether the land is paddy or is said to be irrigated.
func (c *Class) IsIrrigated() bool { return c.Irrigated || c.Land == Paddy }

// Row is one piece of land in one period.
type Row struct {
	*Class
	County          *string // nil unless the row is that of a county inside Region
	Line            int32
	UndividedN      bool // NKg[Synthetic] holds N of unstated source
	Doubts          doubt.Set
	NKg             [3]float64 // applied, by Source
	StrawNKg        float64    // in all straw, returned or not; only statistics give it
	AreaHa          float64    // sown
	ArableHa        float64
	OrganicSoilHa   float64
	PrecipitationMm float64
	SoilPH          float64
	UActivityPct    float64 // 95 % half-width
}

// NewRow returns a row in which no quantity is given yet.
func NewRow(class *Class, line int) Row {
	absent := math.NaN()
	return Row{
		Class: class, Line: int32(line), NKg: [3]float64{absent, absent, absent},
		StrawNKg: absent, AreaHa: absent, ArableHa: absent, OrganicSoilHa: absent,
		PrecipitationMm: absent, SoilPH: absent, UActivityPct: absent,
	}
}

// Given reports whether a quantity has a value.
func Given(quantity float64) bool { return !math.IsNaN(quantity) }

// TotalNKg adds the sources that are given.
func (r *Row) TotalNKg() float64 {
	total := 0.0
	for _, kg := range r.NKg {
		if Given(kg) {
			total += kg
		}
	}
	return total
}

// Part returns a share of the row: amounts and areas are scaled, conditions are kept.
func (r *Row) Part(share float64) Row {
	part := *r
	for source := range part.NKg {
		part.NKg[source] *= share
	}
	part.StrawNKg *= share
	part.AreaHa *= share
	part.ArableHa *= share
	part.OrganicSoilHa *= share
	return part
}

// Classes hands out one pointer for each distinct class.
type Classes map[Class]*Class

// Intern returns the shared copy of class.
func (c Classes) Intern(class Class) *Class {
	shared, ok := c[class]
	if !ok {
		shared = new(class)
		c[class] = shared
	}
	return shared
}
