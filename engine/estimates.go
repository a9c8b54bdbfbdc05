package engine

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/published"
	"github.com/cropn2o/cropn2o/engine/internal/region"
	"github.com/cropn2o/cropn2o/engine/internal/review"
)

// Estimates sets our totals for China beside those that others have published. Masses are kg N2O-N a year.
// A scope is "direct", "direct+indirect" or "direct+background"; only values of one scope compare.
type Estimates struct {
	Method string `json:"method"`
	// Ours holds each period that covers China, in each scope that the method has.
	Ours []OwnEstimate `json:"ours"`
	// Published holds the estimates in those scopes: of every period, unless the options select one.
	Published []PublishedEstimate `json:"published"`
	Notes     []string            `json:"notes"`
	Warnings  []string            `json:"warnings"`
}

// OwnEstimate is our total for one period.
type OwnEstimate struct {
	Scope   string   `json:"scope"`
	Period  string   `json:"period"`
	N2ONKg  float64  `json:"n2o_n_kg"`
	LowerKg *float64 `json:"lower_kg"`
	UpperKg *float64 `json:"upper_kg"`
	// Gap and Warning are as in [Row].
	Gap     string `json:"gap,omitempty"`
	Warning string `json:"warning,omitempty"`
}

// PublishedEstimate is another's total for the mainland. Estimates overlap: never add them.
type PublishedEstimate struct {
	Source string  `json:"source"`
	Scope  string  `json:"scope"`
	Period string  `json:"period"`
	N2ONKg float64 `json:"n2o_n_kg"`
	// OursKg is our total of that scope and period; nil if the data lack the period.
	OursKg    *float64 `json:"ours_kg"`
	Differs   string   `json:"differs"` // from ours, within the scope
	Reference string   `json:"reference"`
	IsSeries  bool     `json:"is_series"` // the source has every year, by one method
	// Warning is about our total of that scope and period.
	Warning string `json:"warning,omitempty"`
}

// Estimates returns nil unless the data, the selection and the method cover the cropland of all China in some period.
// Ours is the baseline: o.Scenario, o.Indirect and o.By are not used.
func (d *Data) Estimates(o Options) (*Estimates, error) {
	estimates, err := d.estimates(o)
	return estimates, localise(err, o.Language)
}

// EstimatesLack says which provinces keep a period out of [Data.Estimates], if it has most of them. Otherwise it returns "".
func (d *Data) EstimatesLack(o Options) string {
	coverage, _, _ := d.coverageOfChina(o) // Estimates reports the error
	return coverage.NearMiss.In(o.Language)
}

// coverageOfChina is empty if the options select a part of China.
func (d *Data) coverageOfChina(o Options) (published.Coverage, []activity.Row, error) {
	p, err := d.plan(o)
	if err != nil || slices.ContainsFunc(p.settings.Filter, narrowsChina) {
		return published.Coverage{}, nil, err
	}
	cached, err := d.rows(p)
	if err != nil {
		return published.Coverage{}, nil, err
	}
	return published.CoverageOf(cached.rows, p.settings.Filter.KeepsRow), cached.rows, nil
}

func (d *Data) estimates(o Options) (*Estimates, error) {
	o.Scenario, o.Indirect, o.By = nil, false, []string{"period"}
	coverage, rows, err := d.coverageOfChina(o)
	if len(coverage.Periods) == 0 {
		return nil, err
	}
	p, err := d.plan(o)
	if err != nil {
		return nil, err
	}
	e := &Estimates{Method: p.Method, Published: []PublishedEstimate{}}
	counted := countedN{undivided: slices.ContainsFunc(rows, func(row activity.Row) bool { return row.UndividedN })}
	for _, indirect := range []bool{false, true} {
		o.Indirect = indirect
		if p, err = d.plan(o); err != nil {
			return nil, err
		}
		inv, grouping, err := d.grouping(p, inventory.Changed)
		if err != nil {
			return nil, err
		}
		intervals, findings := p.intervals(), d.weigh(p, inv, review.Question{Groupings: []*inventory.Grouping{grouping}})
		for _, g := range grouping.Groups {
			if coverage.Periods[g.Values[inventory.Period]] {
				counted.add(g)
				e.addOurs(g, intervals, findings.Of(g))
			}
		}
	}
	if !counted.upland {
		return nil, nil
	}
	notes := coverage.Notes
	if coverage.NearMiss.EN != "" {
		notes.Assume(coverage.NearMiss)
	}
	notes.Add(counted.notes()...)
	e.Notes, e.Warnings = notes.In(o.Language), notes.Warnings(o.Language)
	return e, e.addPublished(p.settings.Filter, o.Language)
}

func narrowsChina(c inventory.Condition) bool {
	isChina := c.Key == inventory.Region && c.Value == region.China.Name
	return !isChina && c.Key != inventory.Period && c.Key != inventory.Decade
}

// addOurs adds a period's total in the scopes that the group has.
func (e *Estimates) addOurs(g *inventory.Group, in *intervals, mark review.Mark) {
	warning := strings.Join(msg.Lines(mark.Warnings, in.Language), " ")
	add := func(scope published.Scope, g *inventory.Group) {
		lowerKg, upperKg, _ := in.of(g)
		e.Ours = append(e.Ours, OwnEstimate{string(scope), g.Values[inventory.Period], g.N2ONKg(), lowerKg, upperKg, string(mark.Gap), warning})
	}
	if in.Indirect {
		add(published.WithIndirect, withoutBackground(g))
		return
	}
	add(published.Direct, withoutBackground(g))
	if g.KindKg[method.Background] > 0 {
		add(published.WithBackground, g)
	}
}

func withoutBackground(g *inventory.Group) *inventory.Group {
	rest := *g
	rest.KindKg[method.Background] = 0
	rest.Entries = slices.DeleteFunc(slices.Clone(g.Entries), func(e *ledger.Entry) bool { return e.Activity == method.Area })
	return &rest
}

func (e *Estimates) addPublished(filter inventory.Filter, language string) error {
	all, err := published.Estimates()
	oursKg := map[published.Scope]map[string]float64{}
	for _, own := range e.Ours {
		scope := published.Scope(own.Scope)
		if oursKg[scope] == nil {
			oursKg[scope] = map[string]float64{}
		}
		oursKg[scope][own.Period] = own.N2ONKg
	}
	for _, other := range all {
		period, _ := parsePeriod(other.Period) // a test reads them all
		row := activity.NewRow(&activity.Class{Region: region.China, Period: period}, 0)
		if byPeriod := oursKg[other.Scope]; byPeriod != nil && filter.KeepsRow(&row) {
			e.Published = append(e.Published, PublishedEstimate{
				other.Name.In(language), string(other.Scope), other.Period, other.N2ONKg, annualKg(byPeriod, period),
				other.Differs.In(language), other.Reference.In(language), other.IsSeries, e.warning(other),
			})
		}
	}
	return err
}

func (e *Estimates) warning(beside published.Estimate) string {
	for _, own := range e.Ours {
		if own.Scope == string(beside.Scope) && own.Period == beside.Period {
			return own.Warning
		}
	}
	return ""
}

// annualKg returns a period's value, or for a decade the mean of all ten years; else nil.
func annualKg(byPeriod map[string]float64, period activity.Period) *float64 {
	if kg, ok := byPeriod[period.String()]; ok {
		return &kg
	}
	meanKg := 0.0
	for year := period.Year; year < period.Year+10; year++ {
		kg, ok := byPeriod[strconv.Itoa(year)]
		if !ok || !period.IsDecade {
			return nil
		}
		meanKg += kg / 10
	}
	return &meanKg
}

// countedN records which N enters our totals.
type countedN struct {
	upland, undivided bool
	sources           [len(activity.SourceNames)]bool
}

func (c *countedN) add(g *inventory.Group) {
	for _, e := range g.Entries {
		if e.Activity < method.Area && e.N2ONKg() > 0 {
			c.sources[e.Activity], c.upland = true, c.upland || e.Class.Land != activity.Paddy
		}
	}
}

func (c *countedN) notes() (notes msg.Notes) {
	var lacking []msg.Text
	for source, counted := range c.sources {
		if !counted {
			lacking = append(lacking, method.SourceLabels[source])
		}
	}
	switch {
	case lacking == nil:
	case c.undivided:
		notes.Assume(msg.T("The data do not name the sources of their N. Most of the others count synthetic, organic and residue N.",
			"当前数据未注明氮的来源；其他估算大多计入了化肥氮、有机氮和秸秆氮。"))
	default:
		notes.Warn(msg.T("Ours leaves out %s, which most of the others count, and so is lower than on their basis.",
			"本结果未计入%s，而其他估算大多计入，因此本结果相对偏低。", msg.List(lacking, len(lacking))))
	}
	return notes
}
