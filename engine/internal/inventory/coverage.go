package inventory

import (
	"maps"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// coverage records which sources of N each region has in each period, as bits.
type coverage map[string]map[activity.Period]uint8

func (c *coverage) add(e *ledger.Entry) {
	if *c == nil {
		*c = coverage{}
	}
	name := e.Class.Region.Name
	if (*c)[name] == nil {
		(*c)[name] = map[activity.Period]uint8{}
	}
	(*c)[name][e.Class.Period] |= 1 << e.Activity
}

// notes says where periods do not hold the same regions or sources, which a series or a mean would show as a change.
func (c coverage) notes(byRegion bool) (notes msg.Notes) {
	all, fewest := map[activity.Period]bool{}, math.MaxInt
	var gaps []msg.Text
	for _, name := range slices.Sorted(maps.Keys(c)) {
		var ever uint8
		for period, sources := range c[name] {
			all[period], ever = true, ever|sources
		}
		fewest = min(fewest, len(c[name]))
		for source, label := range method.SourceLabels {
			var lacking []string
			for period, sources := range c[name] {
				if (ever&^sources)&(1<<source) != 0 {
					lacking = append(lacking, period.String())
				}
			}
			if slices.Sort(lacking); lacking != nil {
				gaps = append(gaps, msg.T("%s has no %s in %s", "%[1]s 在 %[3]s 没有%[2]s", msg.Clip(name), label, msg.Names(lacking, 3)))
			}
		}
	}
	if gaps != nil {
		notes.Assume(msg.T("A source of N is missing in some periods, so their totals are too low, and so are means and trends that use them: %s.",
			"某些时期缺少某种氮源，因此这些时期的总量偏低，用到它们的均值和趋势也受影响：%s。", msg.List(gaps, 4)))
	}
	if fewest < len(all) && !byRegion {
		notes.Assume(msg.T("Some regions lack some periods, so the periods' totals do not cover the same land. Group by region and period to see which.",
			"部分地区缺少某些时期的数据，因此各时期总量覆盖的土地不同。按地区和时期分组可查看详情。"))
	}
	return notes
}

func (g *grouper) notes() msg.Notes {
	notes, most := g.coverage.notes(slices.Contains(g.keys, Region)), 0
	for _, p := range g.places {
		most = max(most, len(p.periods))
		for period := range p.periods {
			if !period.IsDecade && period.Year != 0 && p.periods[period.Decade()] {
				notes.Assume(msg.T("A decade's own row counts as one period beside the years of that decade. Group by period to keep them apart.",
					"年代本身的数据行与该年代内的各年份并列，计作一个时期。按时期分组可将它们分开。"))
			}
		}
	}
	if most > 1 {
		notes.Assume(msg.T("Periods are never added up: each value is the annual mean over the periods present (up to %d).", "各时期从不相加：每个数值均为现有时期（最多 %d 个）的年均值。", most))
	}
	return notes
}

// CoverageNotes says where the groups do not hold the same regions and sources.
func CoverageNotes(groups ...*Group) msg.Notes {
	var c coverage
	for _, g := range groups {
		for _, e := range g.Entries {
			c.add(e)
		}
	}
	return c.notes(false)
}
