package method

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// ownChoice holds the most specific line for each thing that a class can have replaced. Its arrays are by source of N.
type ownChoice struct {
	induced, volatilised, deposition, leached, water [3]*ownFactor
	background, organicSoil                          *ownFactor

	matching []*ownFactor
	clashes  [][2]*ownFactor
}

// replace also opens a pathway that the method keeps closed, since the user has given its share.
func (c *ownChoice) replace(p *pathways, source activity.Source) {
	put := func(factor **Factor, f *ownFactor) {
		if f != nil {
			*factor = f.use().induced
		}
	}
	if f := c.volatilised[source]; source != activity.Residue || f != nil && f.Source != "" {
		put(&p.volatilised, f)
	}
	put(&p.deposition, c.deposition[source])
	put(&p.leached, c.leached[source])
	put(&p.water, c.water[source])
}

// ownChoices remembers the choice for each class. Classes that differ only in keys that no line has share one.
type ownChoices struct {
	lines                []*ownFactor
	byRegions, byPeriods bool
	byPointer            map[*activity.Class]*ownChoice
	byKeys               map[activity.Class]*ownChoice
	reported             map[[2]*ownFactor]bool
}

func newOwnChoices(lines []*ownFactor) ownChoices {
	return ownChoices{
		lines:     lines,
		byRegions: slices.ContainsFunc(lines, func(f *ownFactor) bool { return f.Region.Name != "" }),
		byPeriods: slices.ContainsFunc(lines, func(f *ownFactor) bool { return f.Period.Year != 0 }),
		byPointer: map[*activity.Class]*ownChoice{}, byKeys: map[activity.Class]*ownChoice{}, reported: map[[2]*ownFactor]bool{},
	}
}

// choice returns the lines for a class that rows have, and notes that they match.
func (o *ownChoices) choice(class *activity.Class) *ownChoice {
	c := o.byPointer[class]
	if c == nil {
		c = o.preview(*class)
		o.byPointer[class] = c
		for _, f := range c.matching {
			f.matched = true
		}
	}
	return c
}

// skip counts the lines for a class outside the selection as used.
func (o *ownChoices) skip(class *activity.Class) {
	for _, f := range o.choice(class).matching {
		f.use()
	}
}

// preview is choice for a class that no row may have.
func (o *ownChoices) preview(class activity.Class) *ownChoice {
	if class.File = ""; !o.byRegions {
		class.Region = region.Region{}
	}
	if !o.byPeriods {
		class.Period = activity.Period{}
	}
	if c := o.byKeys[class]; c != nil {
		return c
	}
	c := &ownChoice{matching: slices.DeleteFunc(slices.Clone(o.lines), func(f *ownFactor) bool { return !f.matches(&class) })}
	for source, name := range activity.SourceNames {
		inPct := func(term activity.Term) *ownFactor {
			return c.best(func(f *ownFactor) bool {
				return f.Term == term && f.induced != nil && (f.Source == "" || f.Source == name)
			}, false)
		}
		c.induced[source], c.volatilised[source], c.leached[source] = inPct(activity.DirectTerm), inPct(activity.VolatilisedShare), inPct(activity.LeachedShare)
		c.deposition[source], c.water[source] = inPct(activity.DepositionFactor), inPct(activity.WaterFactor)
	}
	perHectare := func(term activity.Term) *ownFactor {
		return c.best(func(f *ownFactor) bool { return f.Term == term && f.background != nil }, true)
	}
	c.background, c.organicSoil = perHectare(activity.DirectTerm), perHectare(activity.OrganicSoilTerm)
	o.byKeys[class] = c
	return c
}

// best returns the line that no other beats. Lines for different sources of N may repeat one background.
func (c *ownChoice) best(applies func(*ownFactor) bool, isPerHectare bool) (best *ownFactor) {
	candidates := slices.DeleteFunc(slices.Clone(c.matching), func(f *ownFactor) bool { return !applies(f) })
	for _, f := range candidates {
		switch {
		case slices.ContainsFunc(candidates, func(rival *ownFactor) bool { return rival.beats(f) }):
		case best == nil:
			best = f
		case !isPerHectare || f.BackgroundKgHa != best.BackgroundKgHa:
			c.clashes = append(c.clashes, [2]*ownFactor{best, f})
		}
	}
	return best
}

func (o *ownChoices) reportClashes(c *ownChoice, row *activity.Row, problems *msg.Problems) {
	for _, pair := range c.clashes {
		if o.reported[pair] {
			continue
		}
		o.reported[pair] = true
		problems.Add(msg.Problem{File: pair[1].File, Line: pair[1].Line, Text: msg.T(
			"this factor and the one on line %d of %s are equally specific for %s %s (%s). Remove one, or add a line with the keys of both.",
			"此因子与 %[2]s 第 %[1]d 行的因子对 %[3]s %[4]s（%[5]s）同样具体。请删除其一，或增加一行同时含两者的条件。",
			pair[0].Line, pair[0].File, row.Region.Label(), row.Period.String(), KeyLabel(string(row.Land)))})
	}
}

func (f *ownFactor) matches(c *activity.Class) bool {
	return (f.Region.Name == "" || f.Region.Contains(c.Region)) && f.Period.Covers(c.Period) &&
		(f.Land == "" || f.Land == c.Land) && (f.Regime == "" || f.Regime == c.Regime) && (f.Climate == "" || f.Climate == c.Climate) &&
		(f.Irrigated == "" || (f.Irrigated == "true") == c.IsIrrigated()) &&
		(f.Crop == "" || strings.EqualFold(f.Crop, c.Crop) || f.Crop == activity.Vegetables && c.IsVegetable() || f.Crop == activity.Orchard && c.IsOrchard()) &&
		(f.Fertilizer == "" || strings.EqualFold(f.Fertilizer, c.Fertilizer)) &&
		(f.SoilTexture == "" || strings.EqualFold(f.SoilTexture, c.SoilTexture))
}

// beats compares two factors that match one row: more keys win, then narrower ones (a province over its zone, a crop over its land).
func (f *ownFactor) beats(rival *ownFactor) bool {
	if f.keyCount != rival.keyCount {
		return f.keyCount > rival.keyCount
	}
	return f.liesWithin(rival) && !rival.liesWithin(f)
}

func (f *ownFactor) liesWithin(rival *ownFactor) bool {
	class := activity.Class{
		Region: f.Region, Period: f.Period, Land: f.Land, Regime: f.Regime, Climate: f.Climate,
		Crop: f.Crop, Fertilizer: f.Fertilizer, SoilTexture: f.SoilTexture, Irrigated: f.Irrigated == "true",
	}
	if f.Land == "" && (f.Crop != "" || f.Regime != "") {
		class.Land = rival.Land
	}
	saysIrrigation := rival.Irrigated == "" || f.Irrigated != "" || class.IsIrrigated()
	return rival.matches(&class) && saysIrrigation && (rival.Source == "" || rival.Source == f.Source)
}
