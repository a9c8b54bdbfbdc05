package method

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/doubt"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// ownFactor is a row of the user's factor table, ready to use.
type ownFactor struct {
	activity.OwnFactor
	induced, background *Factor // the values in % and in kg/ha, whichever Term they are for
	keyCount            int
	matched, used       bool
}

func (f *ownFactor) use() *ownFactor {
	f.used = true
	return f
}

func (f *ownFactor) place() string { return f.File + ":" + strconv.Itoa(f.Line) }

// ownFactors replaces a method's factors with the user's.
type ownFactors struct {
	all []*ownFactor
	ownChoices
	sharesEqualLines bool
}

func newOwnFactors(table []activity.OwnFactor) *ownFactors {
	o := &ownFactors{}
	for _, row := range table {
		o.all = append(o.all, newOwnFactor(row))
	}
	o.ownChoices = newOwnChoices(o.all)
	o.shareErrors()
	return o
}

var termLabels = map[activity.Term]msg.Text{
	activity.VolatilisedShare: msg.T("share volatilised", "挥发比例"), activity.LeachedShare: msg.T("share leached", "淋溶比例"),
	activity.DepositionFactor: msg.T("deposited N", "沉降氮"), activity.WaterFactor: msg.T("leached N", "淋溶氮"), activity.OrganicSoilTerm: organicSoilName,
}

// ownKeys returns the line's keys as they seed its draws, and in words.
func ownKeys(row *activity.OwnFactor) (keys []string, words []msg.Text) {
	add := func(key string, word msg.Text) {
		if key != "" {
			keys, words = append(keys, key), append(words, word)
		}
	}
	add(row.Region.Name, row.Region.Label())
	for _, key := range []string{row.Period.String(), string(row.Land), string(row.Regime), string(row.Climate), row.Crop, row.Fertilizer, row.SoilTexture, row.Source} {
		add(key, KeyLabel(key))
	}
	if row.Irrigated == "true" {
		add("irrigated", msg.T("irrigated", "有灌溉"))
	} else {
		add(row.Irrigated, msg.T("not irrigated", "无灌溉"))
	}
	add(string(row.Term), termLabels[row.Term])
	return keys, words
}

func newOwnFactor(row activity.OwnFactor) *ownFactor {
	keys, words := ownKeys(&row)
	id, name := "own/"+strings.Join(keys, ", "), msg.T("own factor", "自定义因子")
	if keys != nil {
		name = msg.T("own: %s", "自定义：%s", msg.List(words, len(words)))
	}
	f := &ownFactor{OwnFactor: row, keyCount: len(keys)}
	source := f.place()
	if row.Reference != "" {
		source = row.Reference + " (" + source + ")"
	}
	if activity.Given(row.EFPct) {
		f.induced = percent(id, name, row.EFPct, limitOr(row.LowerPct, row.EFPct), limitOr(row.UpperPct, row.EFPct), source)
		if f.induced.IsOwn = true; row.Term == activity.VolatilisedShare || row.Term == activity.LeachedShare {
			f.induced.Unit = ShareOfN
		}
	}
	if kgHa := row.BackgroundKgHa; activity.Given(kgHa) {
		if row.Term == activity.DirectTerm {
			id, name = id+"/background", msg.T("%s, background", "%s，背景排放", name)
		}
		f.background = &Factor{
			ID: id, Name: name, Unit: KgPerHa, Source: source, IsOwn: true, Annual: f.basis() == activity.Annual || row.Term == activity.OrganicSoilTerm,
			Value: kgHa, Lower: limitOr(row.BackgroundLowerKgHa, kgHa), Upper: limitOr(row.BackgroundUpperKgHa, kgHa),
		}
	}
	return f
}

// basis returns "" if the line neither states it nor implies it by a year's precipitation or a year's rotation.
func (f *ownFactor) basis() activity.Basis {
	isRotation := f.Crop == activity.RiceWheat || f.Crop == activity.RiceUpland || f.Crop == activity.WheatMaize
	if f.BackgroundBasis == "" && (f.PerMetrePrecipitation || isRotation) {
		return activity.Annual
	}
	return f.BackgroundBasis
}

func limitOr(limit, value float64) float64 {
	if activity.Given(limit) {
		return limit
	}
	return value
}

// shareErrors gives one error to lines that name one estimate. So it does to unnamed lines with the same value and limits:
// they are one number copied, and copying it must not narrow the interval.
func (o *ownFactors) shareErrors() {
	type estimateKey struct {
		name                string
		term                activity.Term
		unit                Unit
		value, lower, upper float64
	}
	estimates := map[estimateKey]*Factor{}
	share := func(line *ownFactor, f *Factor) {
		if f == nil || f.Lower == f.Upper {
			return
		}
		key := estimateKey{name: line.Estimate, term: line.Term, unit: f.Unit}
		if line.Estimate == "" {
			key.value, key.lower, key.upper = f.Value, f.Lower, f.Upper
		}
		if f.parent = estimates[key]; f.parent == nil {
			estimates[key] = f
			return
		}
		o.sharesEqualLines = o.sharesEqualLines || line.Estimate == ""
	}
	for _, line := range o.all {
		share(line, line.induced)
		share(line, line.background)
		if r := line.BackgroundCorrelation; r != 0 && activity.Given(r) && line.induced != nil && line.background != nil {
			line.background.Partner, line.background.Correlation = line.induced.Estimate(), r
		}
	}
}

// apply puts the user's factors into the rule. They apply to N as it is applied, so the method's deduction goes with its factor.
func (o *ownFactors) apply(rule *Rule, row *activity.Row, problems *msg.Problems) *ownChoice {
	chosen := o.choice(row.Class)
	o.reportClashes(chosen, row, problems)
	for source, f := range chosen.induced {
		if f != nil && activity.Given(row.NKg[source]) {
			rule.Induced[source] = f.use().coefficient(f.induced, row)
		}
	}
	f := chosen.background
	if f == nil {
		return chosen
	}
	if rule.Background = f.use().coefficient(f.background, row); f.basis() == "" && row.ArableHa < row.AreaHa {
		rule.Background.Doubts |= doubt.BasisUnstated
	}
	if b := f.background; b.Value == 0 && b.Lower == 0 && b.Upper == 0 { // says that there is none, and so needs no area
		rule.Background = Coefficient{}
	}
	return chosen
}

func (f *ownFactor) coefficient(factor *Factor, row *activity.Row) Coefficient {
	c := Coefficient{Factor: factor, TimesPrecipitation: f.PerMetrePrecipitation}
	if row.IsRotation() && f.Crop == "" && (f.Land != "" || f.Regime != "") {
		c.Doubts = doubt.RotationAsOneLand
	}
	return c
}

// covers reports whether the class has an own factor for every source of N that the row has.
func (o *ownFactors) covers(row *activity.Row, class *activity.Class) bool {
	for source, f := range o.choice(class).induced {
		if f == nil && activity.Given(row.NKg[source]) {
			return false
		}
	}
	return true
}

func (o *ownFactors) coversEveryRegime(row *activity.Row) bool {
	return !slices.ContainsFunc(activity.Regimes[:], func(regime activity.Regime) bool {
		class := *row.Class
		class.Regime = regime
		return !slices.ContainsFunc(o.preview(class).induced[:], func(f *ownFactor) bool { return f != nil && f.Regime != "" })
	})
}

// notes takes whether any term had to do with the method's factors, which a line that matches nothing may have been meant to replace.
func (o *ownFactors) notes(usedPublished bool, s Settings) (notes msg.Notes) {
	var unmatched, outranked, forIndirect []string
	for _, f := range o.all {
		switch isIndirect := f.Term != activity.DirectTerm && f.Term != activity.OrganicSoilTerm; {
		case isIndirect && !s.Indirect:
			forIndirect = append(forIndirect, f.place())
		case !f.matched:
			unmatched = append(unmatched, f.place())
		case !f.used && s.OnlySource == "":
			outranked = append(outranked, f.place())
		}
	}
	if unmatched != nil && usedPublished {
		notes.Warn(msg.T("Own factors that match no row: %s. The method's factors are used where none matches. Check these lines' keys against the data.",
			"以下自定义因子未匹配任何行：%s。没有匹配的行仍用方法自带的因子。请对照数据核对这些行的条件。", msg.Names(unmatched, 10)))
	} else if unmatched != nil {
		notes.Detail(msg.T("Own factors that match no row: %s.", "未匹配任何行的自定义因子：%s。", msg.Names(unmatched, 10)))
	}
	if outranked != nil {
		notes.Assume(msg.T("Own factors that were not used, because a more specific one applies or no row has what they are for: %s.",
			"未使用的自定义因子（有更具体的因子，或没有适用的数据）：%s。", msg.Names(outranked, 10)))
	}
	if forIndirect != nil {
		notes.Assume(msg.T("Own factors for indirect emission are not used, because the result does not include it: %s.", "结果未包含间接排放，因此未使用以下自定义因子：%s。", msg.Names(forIndirect, 10)))
	}
	if o.sharesEqualLines {
		notes.Assume(msg.T("Own factors with the same value and limits count as one estimate, with one error. If they were measured apart, give each its own name in the column estimate.",
			"数值和区间都相同的自定义因子视为同一个估计值，共享误差。若它们是分别测定的，请在 estimate 列为各行填写不同的名称。"))
	}
	return notes
}
