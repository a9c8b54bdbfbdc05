package compare

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// scope sorts the estimates by what they count in these data.
type scope int

const (
	allN scope = iota
	withBackground
	partial
)

func (p *page) scopeOf(c engine.Comparison) scope {
	switch {
	case len(c.LeavesOut) > 0 || p.coveredPct(c) < wholePct:
		return partial
	case c.Total.BackgroundKg > 0:
		return withBackground
	}
	return allN
}

// wholePct allows for rounding.
const wholePct = 99.95

// coveredPct is the estimate's N as a share of the most that any covers.
func (p *page) coveredPct(c engine.Comparison) float64 {
	mostKg := slices.MaxFunc(p.fed, func(a, b engine.Comparison) int { return cmp.Compare(a.Total.NInputKg, b.Total.NInputKg) }).Total.NInputKg
	if mostKg == 0 {
		return 100
	}
	return 100 * c.Total.NInputKg / mostKg
}

// mark says how an estimate's scope departs from all N and no background; "" if it does not.
func (p *page) mark(c engine.Comparison) string {
	var marks []string
	if len(c.LeavesOut) > 0 {
		marks = append(marks, p.T("leaves out %s", "未计入%s", p.And(c.LeavesOut)))
	}
	if pct := p.coveredPct(c); pct < wholePct {
		marks = append(marks, p.T("covers %s %% of the N", "涵盖 %s%% 的施氮量", words.Number(pct)))
	}
	if c.Total.BackgroundKg > 0 {
		marks = append(marks, p.T("includes %s of background", "含背景排放 %s", p.scale.Text(c.Total.BackgroundKg)))
	}
	return strings.Join(marks, p.T("; ", "；"))
}

// source credits the data that the estimates use.
func (p *page) source(shown ...engine.Comparison) string {
	var options []engine.Options
	for _, c := range shown {
		o := p.answer.In
		if c.Method != ownID {
			o.Method = c.Method
		}
		options = append(options, o)
	}
	source := p.T("Data: %s. Computed by CropN2O with each method's published factors.", "数据来源：%s。由 CropN2O 按各方法的原始因子计算。", p.UsedDataCredit(p.answer.Files, options...))
	if departures := p.Departures(p.answer.In, nil); departures != nil {
		source = p.Sentences(source, p.T("All methods: %s.", "各方法均：%s。", p.List(departures)))
	}
	if slices.ContainsFunc(shown, func(c engine.Comparison) bool { return c.Method == ownID }) {
		source = p.Sentences(source, p.ownSettings())
	}
	return source
}

func (p *page) bars() view.Block {
	keys := map[scope]chart.Key{
		allN:           {Name: p.T("All N, no background", "涵盖全部施氮，不含背景排放"), Colour: chart.Highlight},
		withBackground: {Name: p.T("With background", "含背景排放"), Colour: chart.Warm},
		partial:        {Name: p.T("Covers less", "仅涵盖部分"), Colour: chart.Muted},
	}
	sorted := slices.SortedStableFunc(slices.Values(p.fed), func(a, b engine.Comparison) int {
		return cmp.Or(cmp.Compare(p.scopeOf(a), p.scopeOf(b)), cmp.Compare(b.Total.N2ONKg, a.Total.N2ONKg))
	})
	bars := chart.BarChart{Unit: p.PerYear(p.scale.Unit), RowPx: 30, ShowValues: true}
	var marks []string
	for _, c := range sorted {
		key := keys[p.scopeOf(c)]
		bar := figures.RowBar(p.Session, p.name(c), key.Colour, p.scale, c.Total)
		bar.Current, bar.Warning = c.Method == p.current, p.Sentences(p.ownWarnings(c)...)
		if mark := p.mark(c); mark != "" {
			bar.Tip, marks = bar.Tip+"\n"+words.Capitalised(mark), append(marks, p.T("%s: %s.", "%s：%s。", p.name(c), mark))
		}
		if bars.Bars = append(bars.Bars, bar); !slices.ContainsFunc(bars.Keys, func(k chart.Key) bool { return k.Name == key.Name }) {
			bars.Keys = append(bars.Keys, key)
		}
	}
	subtitle := bars.Unit
	if sorted[0].Total.LowerKg != nil {
		subtitle += p.T(", with 95 %% intervals", "，含 95%% 区间")
	}
	if _, ok := p.find(p.current); ok {
		subtitle += p.T("; ▸ marks the one in use", "；▸ 为当前所用方法")
	}
	warnings := p.warnings()
	if others := p.otherWarnings(); others != nil {
		subtitle += p.T("; %s has a warning", "；%s 表示有警告", chart.WarningSign)
		warnings = slices.Concat(warnings, others.Items)
	}
	return &view.Figure{
		ID: "compare-methods", Title: phrase.Title(p.Session, p.T("N₂O from cropland by method", "各方法估算的农田 N₂O 排放量"), p.period), Subtitle: subtitle,
		Source: p.source(p.fed...), Period: p.period, Warnings: warnings, Caption: p.Sentences(marks...), Chart: bars.Spec(),
		Data: func() *view.Table { return figures.BarTable(p.Session, p.T("Method", "方法"), bars.Unit, bars.Bars) },
	}
}

// remarks says which totals are unlike the others, and which methods have none.
func (p *page) remarks() view.Block {
	var unlike, unfed, reasons []string
	for _, c := range p.Methods {
		if c.Total == nil {
			unfed, reasons = append(unfed, p.name(c)), append(reasons, p.T("%s: %s", "%s：%s", p.name(c), c.Reason))
		} else if mark := p.mark(c); mark != "" {
			unlike = append(unlike, p.T("%s: %s.", "%s：%s。", p.name(c), mark))
		}
	}
	remarks := view.Lead(&view.List{ID: "unlike", Items: unlike})
	if unfed != nil {
		remarks.Blocks = append(remarks.Blocks, p.Fold("unusable", p.T("These data are not enough for %s", "当前数据不适用于：%s", strings.Join(unfed, p.T("; ", "；"))), func() []view.Block {
			return []view.Block{&view.List{Items: reasons}}
		}))
	}
	return remarks
}

// caveat keeps Gao's short whiskers from passing for the better method.
func (p *page) caveat() view.Block {
	if p.fed[0].Total.LowerKg == nil {
		return nil
	}
	return view.Hint(p.Method("gao2011").Caveat)
}

// ownWarnings returns those of an estimate that are of a kind which the headline does not have.
func (p *page) ownWarnings(c engine.Comparison) []string {
	return slices.DeleteFunc(slices.Clone(c.Warnings), func(warning string) bool {
		return slices.ContainsFunc(p.warnings(), func(said string) bool { return opening(said) == opening(warning) })
	})
}

// opening is what warnings of one kind have in common: their words up to the first number.
func opening(warning string) string {
	const leastBytes = 24 // a method's name, with its year, tells no kind
	if at := strings.IndexAny(warning, "0123456789"); at >= leastBytes {
		return strings.TrimRight(warning[:at], "+-−")
	}
	return warning
}

// otherWarnings spells out the signs on the bars; nil if there are none.
func (p *page) otherWarnings() *view.List {
	var items []string
	for _, c := range p.fed {
		if warnings := p.ownWarnings(c); len(warnings) > 0 {
			items = append(items, p.T("%s: %s", "%s：%s", p.name(c), p.Sentences(warnings...)))
		}
	}
	if items == nil {
		return nil
	}
	return &view.List{Title: p.T("%s Warnings about the other methods (%d)", "%s 其他方法的警告（%d 条）", chart.WarningSign, len(items)), Items: items}
}

func (p *page) foldedWarnings() view.Block {
	list := p.otherWarnings()
	if list == nil {
		return nil
	}
	return p.Fold("other-warnings", list.Title, func() []view.Block { return []view.Block{&view.List{Items: list.Items}} })
}
