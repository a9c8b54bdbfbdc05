package tabs

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// Steps builds the three steps beside the results.
func Steps(s *session.Session) []view.Block {
	return []view.Block{
		s.Step("step-data", s.T("1  Data", "1  数据"), dataStep),
		s.Step("step-method", s.T("2  Method", "2  方法"), methodStep),
		s.Step("step-uncertainty", s.T("3  Uncertainty", "3  不确定性"), uncertaintyStep),
	}
}

var sources = []string{"synthetic", "organic", "residue"}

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
	for _, source := range sources {
		counts := len(o.Sources) == 0 || slices.Contains(o.Sources, source)
		box := view.Checkbox("source-"+source, s.Label("source", source), &counts).Then(func() {
			o.Sources = slices.DeleteFunc(slices.Clone(sources), func(other string) bool {
				return other == source && !counts || other != source && len(o.Sources) > 0 && !slices.Contains(o.Sources, other)
			})
			if len(o.Sources) == len(sources) {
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

func correlationText(s *session.Session, mode string) (name, meaning string) {
	switch mode {
	case "rows":
		return s.T("Independent", "逐行独立"), s.T("Each row errs by itself, so errors partly cancel in a total.", "每一行的误差相互独立，汇总时会部分抵消。")
	case "full":
		return s.T("Added up", "线性相加"), s.T("Every term errs in the same direction at once: an upper bound, and what the papers' totals did.", "所有计算项同时朝同一方向偏离：这是上界，也是各论文总量的实际做法。")
	}
	return s.T("Shared", "共同误差"), s.T("In each period, all regions share one error for each source of N, as when one survey counts them all.", "同一时期内，各地区的每种氮源共用一个误差，如同出自同一项调查。")
}

func uncertaintyStep(s *session.Session) []view.Block {
	o := &s.Project.Options
	blocks := []view.Block{view.Segments("uncertainty", s.T("Technique", "计算方式"), &o.Uncertainty,
		view.Options("propagation", s.T("Propagation", "误差传递"), "montecarlo", s.T("Monte Carlo", "蒙特卡洛"), "none", s.T("None", "不计算"))).Unlabelled()}
	var modes []view.Option
	for _, mode := range correlations {
		name, _ := correlationText(s, mode)
		modes = append(modes, view.Option{Value: mode, Label: name})
	}
	_, meaning := correlationText(s, o.Correlation)
	blocks = append(blocks,
		view.Select("correlation", s.T("Errors of activity data", "活动数据的误差"), &o.Correlation, modes), view.Hint(meaning),
		view.Number("activity-uncertainty", s.T("Their 95 %% half-width, %%", "其 95%% 区间半宽，%%"), *cmp.Or(o.ActivityPct, new(25.0)), func(pct float64) { o.ActivityPct = &pct }))
	if o.Uncertainty == "montecarlo" || s.Project.View.Tab == Uncertainty.ID {
		const largest = 1 << 30
		whole := func(number float64) int { return int(max(-largest, min(number, largest))) }
		blocks = append(blocks, view.Row(
			view.Number("draws", s.T("Draws", "抽样次数"), float64(*cmp.Or(o.Draws, new(10_000))), func(n float64) { o.Draws = new(whole(n)) }),
			view.Number("seed", s.T("Seed", "随机种子"), float64(*cmp.Or(o.Seed, new(int64(1)))), func(n float64) { o.Seed = new(int64(whole(n))) })))
	}
	return append(blocks, s.Fold("activity-rules", counting(s.T("By source and period", "按来源和时期设置"), len(o.Activities)), func() []view.Block { return activityRules(s) }))
}

// counting adds to a title how many settings lie behind it.
func counting(title string, n int) string {
	if n == 0 {
		return title
	}
	return title + " (" + strconv.Itoa(n) + ")"
}

func activityRules(s *session.Session) (blocks []view.Block) {
	o := &s.Project.Options
	for i := range o.Activities {
		rule, id := &o.Activities[i], "rule-"+strconv.Itoa(i)
		blocks = append(blocks, &view.Group{Class: "card", Blocks: []view.Block{view.Row(
			view.Select(id+"-source", s.KeyTitle("source"), &rule.Source, anyOf(s, "source", append(slices.Clone(sources), "area", "organic_soil"), rule.Source)),
			view.Select(id+"-period", s.KeyTitle("period"), &rule.Period, anyOf(s, "period", periodsAndDecades(s), rule.Period)),
			view.Number(id+"-pct", "± %", rule.Pct, func(pct float64) { rule.Pct = pct }),
			view.Button(id+"-remove", s.T("Remove", "删除"), func() { o.Activities = slices.Delete(o.Activities, i, i+1) }).Quiet(),
		)}})
	}
	return append(blocks,
		view.Row(view.Button("add-rule", s.T("Add a value", "添加一项"), func() { o.Activities = append(o.Activities, engine.ActivityRule{Pct: 25}) })),
		view.Hint(s.T("A row's own u_activity_pct comes first.", "数据行自带的 u_activity_pct 优先。")))
}

// anyOf offers "All", the values, and the present choice even if the data no longer have it.
func anyOf(s *session.Session, key string, values []string, chosen string) []view.Option {
	if chosen != "" && !slices.Contains(values, chosen) {
		values = append(slices.Clone(values), chosen)
	}
	values = slices.DeleteFunc(slices.Clone(values), func(value string) bool { return value == "" })
	return append(view.Options("", s.T("All", "全部")), labelled(s, key, values)...)
}

func periodsAndDecades(s *session.Session) []string {
	_, periods := coverage(s)
	for _, period := range periods {
		if len(period) == 4 {
			periods = append(periods, period[:3]+"0s")
		}
	}
	return distinct(periods)
}
