// Package steps builds the three steps beside the tabs: data, method and uncertainty.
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

// Build builds the three steps beside the results.
func Build(s *session.Session) []view.Block {
	return []view.Block{
		s.Step("step-data", s.T("1  Data", "1  数据"), dataStep),
		s.Step("step-method", s.T("2  Method", "2  方法"), methodStep),
		s.Step("step-uncertainty", s.T("3  Uncertainty", "3  不确定性"), uncertaintyStep),
	}
}

func methodOptions(s *session.Session) []view.Option {
	var options []view.Option
	for _, m := range s.Catalogue.Methods {
		options = append(options, view.Option{Value: m.ID, Label: m.Name})
	}
	return options
}

func methodStep(s *session.Session) []view.Block {
	o := &s.Project.Options
	method := s.Method(o.Method)
	blocks := []view.Block{view.Select("method", s.T("Method", "方法"), &o.Method, methodOptions(s)).Then(func() { o.Variant = "" }).Unlabelled()}
	if len(method.Variants) > 0 {
		variants := view.Options("", s.T("As the paper recommends", "论文推荐值"))
		for _, v := range method.Variants {
			variants = append(variants, view.Option{Value: v.ID, Label: v.Name})
		}
		blocks = append(blocks, view.Select("variant", s.T("Variant", "变体"), &o.Variant, variants))
	}
	counted := view.Row()
	for _, source := range picker.Sources {
		counts := len(o.Sources) == 0 || slices.Contains(o.Sources, source)
		box := view.Checkbox("source-"+source, s.Label("source", source), &counts).Then(func() {
			o.Sources = slices.DeleteFunc(slices.Clone(picker.Sources), func(other string) bool {
				return other == source && !counts || other != source && len(o.Sources) > 0 && !slices.Contains(o.Sources, other)
			})
			if len(o.Sources) == len(picker.Sources) {
				o.Sources = nil
			}
		})
		box.Disabled = counts && len(o.Sources) == 1
		counted.Blocks = append(counted.Blocks, box)
	}
	return append(blocks,
		&view.Text{Class: "hint", Strong: s.T("Needs: ", "需要："), After: method.Needs},
		&view.Text{Class: "hint", Strong: s.T("Covers: ", "涵盖："), After: method.Covers},
		&view.Text{Class: "hint", Strong: s.T("Leaves out: ", "未包含："), After: method.LeavesOut},
		counted, view.Checkbox("indirect", s.T("Add indirect emissions", "计入间接排放"), &o.Indirect))
}

var correlations = []string{"shared", "rows", "full"}

func uncertaintyStep(s *session.Session) []view.Block {
	o := &s.Project.Options
	blocks := []view.Block{view.Segments("uncertainty", s.T("Technique", "计算方式"), &o.Uncertainty,
		view.Options("propagation", s.T("Propagation", "误差传递"), "montecarlo", s.T("Monte Carlo", "蒙特卡洛"), "none", s.T("None", "不计算"))).Unlabelled()}
	var modes []view.Option
	for _, mode := range correlations {
		name, _ := phrase.Correlation(s, mode)
		modes = append(modes, view.Option{Value: mode, Label: name})
	}
	_, meaning := phrase.Correlation(s, o.Correlation)
	blocks = append(blocks,
		view.Select("correlation", s.T("Errors of activity data", "活动数据的误差"), &o.Correlation, modes), view.Hint(meaning),
		view.Number("activity-uncertainty", s.T("Their 95 %% half-width, %%", "其 95%% 区间半宽，%%"), *cmp.Or(o.ActivityPct, new(25.0)), func(pct float64) { o.ActivityPct = &pct }))
	if o.Uncertainty == "montecarlo" || s.Project.View.Tab == "uncertainty" {
		const largest = 1 << 30
		whole := func(number float64) int { return int(max(-largest, min(number, largest))) }
		blocks = append(blocks, view.Row(
			view.Number("draws", s.T("Draws", "抽样次数"), float64(*cmp.Or(o.Draws, new(10_000))), func(n float64) { o.Draws = new(whole(n)) }),
			view.Number("seed", s.T("Seed", "随机种子"), float64(*cmp.Or(o.Seed, new(int64(1)))), func(n float64) { o.Seed = new(int64(whole(n))) })))
	}
	return append(blocks, s.Fold("activity-rules", phrase.Counting(s.T("By source and period", "按来源和时期设置"), len(o.Activities)), func() []view.Block { return activityRules(s) }))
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
		view.Row(view.Button("add-rule", s.T("Add a value", "添加一项"), func() { o.Activities = append(o.Activities, engine.ActivityRule{Pct: 25}) })),
		view.Hint(s.T("A row's own u_activity_pct comes first.", "数据行自带的 u_activity_pct 优先。")))
}
