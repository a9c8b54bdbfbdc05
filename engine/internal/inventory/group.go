package inventory

import (
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/bulk"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// Values holds a value for each key in use.
type Values [keyCount]string

// Group is one row of a result. Its quantities are annual means over Periods periods; its entries are not.
type Group struct {
	Values  Values
	Entries []*ledger.Entry
	Place   *Place
	Periods int

	NInputKg         float64
	AreaHa, ArableHa float64 // NaN unless every row gives it
	KindKg           [method.Extent]float64
	LeachedKg        float64 // the part of indirect emission that follows leaching

	hasArea bool
}

// Place holds the periods that a group's mean runs over. They belong to its region and time, not to its
// land or source: a year in which a province grew no rice is a year of no paddy, not a year without data.
type Place struct {
	Periods []activity.Period // in the order of time
	Groups  []*Group
}

// N2ONKg returns the group's emission.
func (g *Group) N2ONKg() (kg float64) {
	for _, part := range g.KindKg {
		kg += part
	}
	return kg
}

// add gives land to no source but the background, so that the areas of sources add up too.
func (g *Group) add(line *ledger.Line, bySource bool) {
	switch {
	case line.Kind == method.Extent:
		g.AreaHa, g.ArableHa, g.hasArea = g.AreaHa+line.Quantity, g.ArableHa+line.ArableHa, true
		return
	case line.Kind == method.Induced:
		g.NInputKg += line.Quantity
	case line.Kind == method.Background && bySource:
		g.AreaHa, g.ArableHa, g.hasArea = g.AreaHa+line.Quantity, math.NaN(), true
	case line.Leached:
		g.LeachedKg += line.N2ONKg()
	}
	g.KindKg[line.Kind] += line.N2ONKg()
}

func (g *Group) addWhole(e *ledger.Entry) {
	for i := range e.Lines {
		g.add(&e.Lines[i], false)
	}
	g.Entries = append(bulk.Double(g.Entries), e)
}

func (g *Group) finish() {
	if !g.hasArea {
		g.AreaHa, g.ArableHa = math.NaN(), math.NaN()
	}
	g.Periods = len(g.Place.Periods)
	periods := float64(g.Periods)
	g.NInputKg, g.AreaHa, g.ArableHa, g.LeachedKg = g.NInputKg/periods, g.AreaHa/periods, g.ArableHa/periods, g.LeachedKg/periods
	for kind := range g.KindKg {
		g.KindKg[kind] /= periods
	}
}

// AnnualEntries returns the entries scaled to the annual mean.
func (g *Group) AnnualEntries() []*ledger.Entry {
	entries := make([]*ledger.Entry, len(g.Entries))
	for i, e := range g.Entries {
		entries[i] = e.Scaled(1 / float64(g.Periods))
	}
	return entries
}
