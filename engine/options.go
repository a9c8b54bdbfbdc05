package engine

import (
	"cmp"
	"maps"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/uncertainty"
)

const (
	defaultMethod          = "gao2011"
	defaultActivityPct     = 25   // Lu et al. (2006)
	defaultYearCorrelation = 0.96 // our choice: of 25 %, 24.5 % persists and 5 % is new each year
	defaultDraws           = 10_000
	mostDraws              = 1_000_000
	mostActivityPct        = 1000
)

// Options holds the settings of a calculation. Its zero value means the defaults.
type Options struct {
	Method   string   `json:"method,omitempty"` // default gao2011
	Variant  string   `json:"variant,omitempty"`
	Sources  []string `json:"sources,omitempty"` // any of synthetic, organic, residue; default all
	Indirect bool     `json:"indirect,omitempty"`
	// Parameters changes numbers of the nitrogen budget, by the IDs that [Describe] lists.
	Parameters map[string]float64 `json:"parameters,omitempty"`
	Scenario   []Change           `json:"scenario,omitempty"`
	// Gaps is "fill" (default), which takes a statistic that a year lacks from the region's other years, or "none".
	Gaps string `json:"gaps,omitempty"`

	// By lists the keys to group by. Nil means period; an empty list gives one row.
	By []string `json:"by"`
	// Where keeps only what has the given value for each key.
	Where    map[string]string `json:"where,omitempty"`
	PerGrain bool              `json:"per_grain,omitempty"` // add the emission for each tonne of grain
	// GWP, the ID of one of [GWPs], adds the emission as N2O and as CO2 equivalent.
	GWP string `json:"gwp,omitempty"`

	Uncertainty string         `json:"uncertainty,omitempty"`          // propagation (default), montecarlo or none
	Correlation string         `json:"correlation,omitempty"`          // shared (default), rows or full
	ActivityPct *float64       `json:"activity_uncertainty,omitempty"` // 95 % half-width; default 25
	Activities  []ActivityRule `json:"activity_rules,omitempty"`
	Draws       *int           `json:"draws,omitempty"` // default 10,000
	Seed        *int64         `json:"seed,omitempty"`  // default 1
	// YearCorrelation is between one source's activity errors in any two periods, from 0 to 1; default 0.96.
	YearCorrelation *float64 `json:"year_correlation,omitempty"`

	Language string                 `json:"language,omitempty"` // "en" or "zh"
	Progress func(fraction float64) `json:"-"`
}

// ActivityRule sets the activity uncertainty of one source, one period, or both.
type ActivityRule struct {
	Source string  `json:"source,omitempty"` // synthetic, organic, residue, area or organic_soil
	Period string  `json:"period,omitempty"` // a decade covers its years
	Pct    float64 `json:"pct"`
}

// plan is Options checked and with its defaults filled in.
type plan struct {
	Options
	settings inventory.Settings
	keys     []inventory.Key
	model    uncertainty.Model
	draws    int
	seed     int64
	gwp      float64 // 0 if none is asked for
}

func valueOr[T any](value *T, fallback T) T {
	if value == nil {
		return fallback
	}
	return *value
}

func oneOf(setting, value string, choices ...string) error {
	if slices.Contains(choices, value) {
		return nil
	}
	return msg.Misuse("%s cannot be %q. Choose from %s.", "%s 不能是 %q。请从 %s 中选择。", setting, msg.Clip(value), msg.Names(choices, len(choices)))
}

func (d *Data) plan(o Options) (*plan, error) {
	o.Method, o.Uncertainty, o.Correlation = cmp.Or(o.Method, defaultMethod), cmp.Or(o.Uncertainty, "propagation"), cmp.Or(o.Correlation, "shared")
	if o.Gaps = cmp.Or(o.Gaps, "fill"); o.By == nil {
		o.By = []string{"period"}
	}
	p := &plan{Options: o, model: uncertainty.Model{Mode: uncertainty.Correlation(o.Correlation)}, draws: valueOr(o.Draws, defaultDraws), seed: valueOr(o.Seed, 1)}
	p.settings.Variant, p.settings.Indirect, p.settings.Own = o.Variant, o.Indirect, d.set.Factors
	var badMethod, badKeys error
	p.settings.Method, badMethod = method.Find(o.Method)
	p.keys, badKeys = inventory.ParseKeys(o.By)
	return p, cmp.Or(badMethod, badKeys, p.setSources(), p.setFilter(d), p.setErrors(),
		oneOf("uncertainty", o.Uncertainty, "propagation", "montecarlo", "none"),
		oneOf("correlation", o.Correlation, "shared", "rows", "full"), p.checkDraws(),
		oneOf("gaps", o.Gaps, "fill", "none"), p.setYearCorrelation(), p.setGWP())
}

// Check reports a setting that no data could make valid.
func (o Options) Check() error {
	_, err := (&Data{set: &input.Dataset{}}).plan(o)
	return localise(err, o.Language)
}

func (p *plan) checkDraws() error {
	if p.draws < 1 || p.draws > mostDraws {
		return msg.Misuse("The number of draws must be from 1 to %d, not %d.", "抽样次数须在 1 到 %d 之间，不能是 %d。", mostDraws, p.draws)
	}
	return nil
}

func (p *plan) setYearCorrelation() error {
	if p.model.Years = valueOr(p.YearCorrelation, defaultYearCorrelation); !(p.model.Years >= 0 && p.model.Years <= 1) {
		return msg.Misuse("The year correlation must be from 0 to 1, not %g. Use 0 for errors that are new each year, 1 for errors that persist, or the default, %g.",
			"年际相关系数须在 0 到 1 之间，不能是 %g。各年误差相互独立时取 0，完全延续时取 1，也可使用默认值 %g。", p.model.Years, defaultYearCorrelation)
	}
	return nil
}

func (p *plan) setSources() error {
	for _, name := range p.Sources {
		if err := oneOf("sources", name, activity.SourceNames[:]...); err != nil {
			return err
		}
	}
	for source, name := range activity.SourceNames {
		p.settings.Ignore[source] = len(p.Sources) > 0 && !slices.Contains(p.Sources, name)
	}
	return nil
}

func (p *plan) setFilter(d *Data) error {
	for _, name := range slices.Sorted(maps.Keys(p.Where)) {
		keys, err := inventory.ParseKeys([]string{name})
		if err != nil {
			return err
		}
		value := p.Where[name]
		if keys[0] == inventory.Region {
			value = d.findRegion(value).Name
		}
		p.settings.Filter = append(p.settings.Filter, inventory.Condition{Key: keys[0], Value: value})
	}
	return nil
}

func (p *plan) setErrors() error {
	errors := &p.settings.Errors
	errors.DefaultPct = valueOr(p.ActivityPct, defaultActivityPct)
	for _, rule := range append([]ActivityRule{{Pct: errors.DefaultPct}}, p.Activities...) {
		if !(rule.Pct >= 0 && rule.Pct <= mostActivityPct) {
			return msg.Misuse("Activity uncertainty must be from 0 to %d %%, not %g.", "活动数据不确定性须在 0 到 %d%% 之间，不能是 %g。", mostActivityPct, rule.Pct)
		}
	}
	for _, rule := range p.Activities {
		period, err := parsePeriod(rule.Period)
		if err == nil && rule.Source != "" {
			err = oneOf("source", rule.Source, method.ActivityNames[:]...)
		}
		if err != nil {
			return err
		}
		errors.Rules = append(errors.Rules, inventory.ErrorRule{Activity: rule.Source, Period: period, Pct: rule.Pct})
	}
	return nil
}

// parsePeriod returns the zero period for "".
func parsePeriod(text string) (activity.Period, error) {
	if text == "" {
		return activity.Period{}, nil
	}
	period, ok := vocabulary.ParsePeriod(text)
	if !ok {
		return period, msg.Misuse("%q is not a period. Write a year, such as 2007, or a decade, such as 1990s.", "%q 不是时期。请写年份（如 2007）或年代（如 1990s）。", msg.Clip(text))
	}
	return period, nil
}
