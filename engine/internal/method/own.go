package method

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// ownFactor is a row of the user's factor table, ready to use.
type ownFactor struct {
	activity.OwnFactor
	induced, background *Factor
	keyCount            int
	matched, used       bool
}

// ownFactors replaces a method's factors with the user's.
type ownFactors struct {
	all      []*ownFactor
	chosen   map[*activity.Class]*[4]*ownFactor // for each source, then for the background
	clashes  map[[2]*ownFactor]bool
	problems *msg.Problems
}

const backgroundSlot = 3

func newOwnFactors(table []activity.OwnFactor, problems *msg.Problems) *ownFactors {
	own := &ownFactors{chosen: map[*activity.Class]*[4]*ownFactor{}, clashes: map[[2]*ownFactor]bool{}, problems: problems}
	for _, row := range table {
		keys := slices.DeleteFunc([]string{
			row.Region.Name, row.Period.String(), string(row.Land), string(row.Regime), string(row.Climate),
			row.Crop, row.Fertilizer, row.SoilTexture, row.Source,
		}, func(key string) bool { return key == "" })
		label := strings.Join(keys, ", ")
		name := msg.T("own factor", "自定义因子")
		if label != "" {
			name = msg.T("own: %s", "自定义：%s", msg.Clip(label))
		}
		source := row.File + ":" + strconv.Itoa(row.Line)
		if row.Reference != "" {
			source = row.Reference + " (" + source + ")"
		}
		f := &ownFactor{OwnFactor: row, keyCount: len(keys)}
		if activity.Given(row.EFPct) {
			f.induced = percent("own/"+label, name, row.EFPct, limitOr(row.LowerPct, row.EFPct), limitOr(row.UpperPct, row.EFPct), source)
		}
		if kgHa := row.BackgroundKgHa; activity.Given(kgHa) {
			f.background = &Factor{
				ID: "own/" + label + "/background", Name: msg.T("%s, background", "%s，背景排放", name), Unit: KgPerHa, Source: source,
				Value: kgHa, Lower: limitOr(row.BackgroundLowerKgHa, kgHa), Upper: limitOr(row.BackgroundUpperKgHa, kgHa),
			}
		}
		own.all = append(own.all, f)
	}
	return own
}

func limitOr(limit, value float64) float64 {
	if activity.Given(limit) {
		return limit
	}
	return value
}

// apply keeps the method's deduction, which belongs to the N and not to the factor.
func (o *ownFactors) apply(rule *Rule, row *activity.Row) {
	chosen := o.chosen[row.Class]
	if chosen == nil {
		chosen = new([4]*ownFactor)
		for slot := range chosen {
			chosen[slot] = o.choose(row, slot)
		}
		o.chosen[row.Class] = chosen
	}
	for source, f := range chosen[:backgroundSlot] {
		if f != nil && activity.Given(row.NKg[source]) {
			f.used = true
			rule.Induced[source].Factor, rule.Induced[source].TimesPrecipitation = f.induced, f.PerMetrePrecipitation
		}
	}
	if f := chosen[backgroundSlot]; f != nil {
		f.used = true
		rule.Background.Factor, rule.Background.TimesPrecipitation = f.background, f.PerMetrePrecipitation
	}
}

func (o *ownFactors) choose(row *activity.Row, slot int) *ownFactor {
	var candidates []*ownFactor
	for _, f := range o.all {
		applies := f.background != nil
		if slot != backgroundSlot {
			applies = f.induced != nil && (f.Source == "" || f.Source == activity.SourceNames[slot])
		}
		if applies && f.matches(row.Class) {
			f.matched = true
			candidates = append(candidates, f)
		}
	}
	var best *ownFactor
	for _, f := range candidates {
		if slices.ContainsFunc(candidates, func(rival *ownFactor) bool { return rival.beats(f) }) {
			continue
		}
		if best == nil {
			best = f
		} else if slot != backgroundSlot || f.BackgroundKgHa != best.BackgroundKgHa {
			o.clash(best, f, row)
		}
	}
	return best
}

func (o *ownFactors) clash(a, b *ownFactor, row *activity.Row) {
	if o.clashes[[2]*ownFactor{a, b}] {
		return
	}
	o.clashes[[2]*ownFactor{a, b}] = true
	o.problems.Add(msg.Problem{File: b.File, Line: b.Line, Text: msg.T(
		"this factor and the one on line %d of %s are equally specific for %s %s (%s). Remove one, or add a line with the keys of both.",
		"此因子与 %[2]s 第 %[1]d 行的因子对 %[3]s %[4]s（%[5]s）同样具体。请删除其一，或增加一行同时含两者的键。",
		a.Line, a.File, row.Region.Label(), row.Period.String(), string(row.Land))})
}

func (f *ownFactor) matches(c *activity.Class) bool {
	return within(c.Region, f.Region) &&
		(f.Period.Year == 0 || f.Period == c.Period || f.Period == c.Period.Decade()) &&
		(f.Land == "" || f.Land == c.Land) && (f.Regime == "" || f.Regime == c.Regime) && (f.Climate == "" || f.Climate == c.Climate) &&
		(f.Crop == "" || strings.EqualFold(f.Crop, c.Crop) || f.Crop == activity.Vegetables && c.IsVegetable() || f.Crop == activity.Orchard && c.IsOrchard()) &&
		(f.Fertilizer == "" || strings.EqualFold(f.Fertilizer, c.Fertilizer)) &&
		(f.SoilTexture == "" || strings.EqualFold(f.SoilTexture, c.SoilTexture))
}

func within(part, whole region.Region) bool { return whole.Name == "" || whole.Contains(part) }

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
		Crop: f.Crop, Fertilizer: f.Fertilizer, SoilTexture: f.SoilTexture,
	}
	if f.Land == "" && (f.Crop != "" || f.Regime != "") {
		class.Land = rival.Land
	}
	return rival.matches(&class) && (rival.Source == "" || rival.Source == f.Source)
}

func (o *ownFactors) notes() (notes msg.Notes) {
	var unmatched, outranked []string
	for _, f := range o.all {
		place := f.File + ":" + strconv.Itoa(f.Line)
		if !f.matched {
			unmatched = append(unmatched, place)
		} else if !f.used {
			outranked = append(outranked, place)
		}
	}
	if unmatched != nil {
		notes.Assume(msg.T("Own factors that match no row: %s.", "未匹配任何行的自定义因子：%s。", msg.Names(unmatched, 10)))
	}
	if outranked != nil {
		notes.Assume(msg.T("Own factors that were not used, because a more specific one applies or no row has their source of N: %s.",
			"未使用的自定义因子（有更具体的因子，或没有相应氮源的行）：%s。", msg.Names(outranked, 10)))
	}
	return notes
}
