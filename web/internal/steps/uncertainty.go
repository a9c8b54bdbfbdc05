package steps

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// The engine's defaults, which the fields show until the user changes them.
const (
	DefaultActivityPct     = 25.0
	defaultYearCorrelation = 0.96
)

func uncertaintyStep(s *session.Session) []view.Block {
	o := &s.Project.Options
	var modes []view.Option
	for _, mode := range []string{"shared", "rows", "full"} {
		name, _ := phrase.Correlation(s, mode)
		modes = append(modes, view.Option{Value: mode, Label: name})
	}
	_, meaning := phrase.Correlation(s, o.Correlation)
	blocks := []view.Block{
		view.Segments("uncertainty", s.T("Technique", "计算方法"), &o.Uncertainty,
			view.Options("propagation", s.T("Propagation", "误差传递"), "montecarlo", s.T("Monte Carlo", "蒙特卡洛"), "none", s.T("None", "不计算"))).Unlabelled(),
		view.Toolbar(view.Number("activity-uncertainty", s.T("Error of activity data, ± %%", "活动数据不确定度（±%%）"), *cmp.Or(o.ActivityPct, new(DefaultActivityPct)), func(pct float64) { o.ActivityPct = &pct })),
		view.Lead(view.Toolbar(view.Select("correlation", s.T("Across regions", "地区间的误差"), &o.Correlation, modes)), view.Hint(meaning)),
		yearCorrelation(s),
	}
	if o.Uncertainty == "montecarlo" || s.Project.View.Tab == "uncertainty" {
		const largest = 1 << 30
		whole := func(number float64) int { return int(max(-largest, min(number, largest))) }
		blocks = append(blocks, view.Row(
			view.Number("draws", s.T("Draws", "抽样次数"), float64(*cmp.Or(o.Draws, new(10_000))), func(n float64) { o.Draws = new(whole(n)) }),
			view.Number("seed", s.T("Seed", "随机种子"), float64(*cmp.Or(o.Seed, new(int64(1)))), func(n float64) { o.Seed = new(int64(whole(n))) })))
	}
	return append(blocks, s.Fold("activity-rules", phrase.Counting(s.T("Errors by source and period", "按来源和时期设置不确定度"), len(o.Activities)), func() []view.Block { return activityRules(s) }))
}

func yearCorrelation(s *session.Session) view.Block {
	o := &s.Project.Options
	r := *cmp.Or(o.YearCorrelation, new(defaultYearCorrelation))
	field := view.Lead(
		view.Toolbar(view.Number("year-correlation", s.T("Correlation across years", "误差的年际相关系数"), r, func(r float64) { o.YearCorrelation = &r })),
		view.Hint(s.T("At 1 a statistic has the same error every year, so that it cancels in a trend; at 0 each year's error is new.", "取 1 表示统计误差各年相同，计算趋势时相互抵消；取 0 表示各年误差互不相关。")))
	if r < 0 || r > 1 { // the result says what is wrong
		field.Blocks = append(field.Blocks, view.Button("default-year-correlation", s.T("It must be from 0 to 1. Use %g", "须在 0 到 1 之间，恢复为 %g", defaultYearCorrelation), func() { o.YearCorrelation = nil }).Quiet())
	}
	return field
}

func activityRules(s *session.Session) (blocks []view.Block) {
	o := &s.Project.Options
	for i := range o.Activities {
		rule, id := &o.Activities[i], "rule-"+strconv.Itoa(i)
		blocks = append(blocks, &view.Group{Class: "card", Blocks: []view.Block{view.Row(
			view.Select(id+"-source", s.KeyTitle("source"), &rule.Source, picker.AnyOf(s, "source", append(slices.Clone(picker.Sources), "area", "organic_soil"), rule.Source)),
			view.Select(id+"-period", s.KeyTitle("period"), &rule.Period, picker.AnyOf(s, "period", picker.PeriodsAndDecades(s), rule.Period)),
			view.Number(id+"-pct", "± %", rule.Pct, func(pct float64) { rule.Pct = pct }),
			view.Button(id+"-remove", s.T("Remove", "删除"), func() { o.Activities = slices.Delete(o.Activities, i, i+1) }).Quiet(),
		)}})
	}
	return append(blocks,
		view.Row(view.Button("add-rule", s.T("Add a value", "添加一项"), func() { o.Activities = append(o.Activities, engine.ActivityRule{Pct: DefaultActivityPct}) })),
		view.Hint(s.T("Each is half the width of a 95 %% interval. An error that a row of your table gives comes first.", "数值为 95%% 区间的半宽。若数据表中已给出不确定度，则以表中数值为准。")))
}
