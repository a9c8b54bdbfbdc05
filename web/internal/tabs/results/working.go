package results

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

var workingJob = job.Define("working", func(c *job.Context, o engine.Options) (*engine.Working, error) {
	data, err := c.Prepare(&o)
	if err != nil {
		return nil, err
	}
	const mostTerms = 400
	return data.Explain(o, mostTerms)
})

func workingSection(s *session.Session) view.Block {
	if s.Working == nil {
		return &view.Group{}
	}
	o := question.Baseline(s)
	o.Where = s.Working
	answer := session.Ask(s, workingJob, o)
	return &view.Group{ID: "working", Class: "card", Title: s.T("The working: %s", "计算过程：%s", describeSelection(s, s.Working)), Blocks: []view.Block{
		answer.Blocks(s, "working", func() []view.Block { return workingTables(s, answer.In.Where, answer.Out) }),
		view.Row(view.Button("close-working", s.T("Close", "关闭"), func() { s.Working = nil })),
	}}
}

// describeLine names a line of the working by those of its keys that the selection does not fix.
func describeLine(s *session.Session, where map[string]string, keysAndValues ...string) string {
	var labels []string
	for pair := range slices.Chunk(keysAndValues, 2) {
		if _, isFixed := where[pair[0]]; pair[1] != "" && (!isFixed || pair[0] == "source") {
			labels = append(labels, words.Clip(s.Label(pair[0], pair[1]), 40))
		}
	}
	return s.List(labels)
}

func workingTables(s *session.Session, where map[string]string, w *engine.Working) []view.Block {
	input := func(file string, line int) string {
		if line == 0 {
			return s.T("the budget below", "见下方氮投入核算")
		}
		return s.T("%s, line %d", "%s 第 %d 行", words.Clip(file, 40), line)
	}
	terms := &view.Table{ID: "terms", Label: s.T("Terms", "计算项"), Header: []string{s.T("Term", "计算项"), s.T("Equation", "算式"), s.T("Input", "数据位置"), s.T("Factor (95 %% interval), source", "因子（95%% 区间）及出处")}}
	for _, t := range w.Terms {
		var factors []string
		for _, f := range t.Factors {
			factors = append(factors, f.Name+": "+words.Exact(f.Value)+" "+f.Unit+" ("+s.Range(f.Lower, f.Upper)+"), "+phrase.FactorSource(s, f))
		}
		what := describeLine(s, where, "region", t.Region, "period", t.Period, "land", t.Land, "water_regime", t.WaterRegime, "crop", t.Crop, "source", t.Source)
		terms.Add(what, t.Equation, input(t.File, t.Line), strings.Join(factors, "; "))
	}
	blocks := []view.Block{terms}
	if w.MoreTerms > 0 {
		blocks = append(blocks, view.Hint(s.T("%s more terms are not shown. Choose a narrower row.", "另有 %s 项未显示。请选择范围更小的行。", words.Count(w.MoreTerms))))
	}
	if len(w.Filled) > 0 {
		blocks = append(blocks, &view.List{ID: "filled", Title: s.T("Figures that were filled in, not reported", "以下数据为填补值，并非统计值"), Items: w.Filled})
	}
	if len(w.Budget) == 0 {
		return blocks
	}
	steps := &view.Table{ID: "budget-steps", Label: s.T("Nitrogen budget", "氮投入核算"), PageSize: pageSize, Header: []string{s.T("Item", "项目"), s.T("Equation", "算式"), s.T("Input", "数据位置")}}
	for _, b := range w.Budget {
		origin := input(b.File, b.Line)
		if b.Filled != "" {
			origin = s.T("Filled in: %s", "填补值：%s", b.Filled)
		}
		steps.Add(s.T("%s: %s", "%s：%s", describeLine(s, where, "region", b.Region, "period", b.Period, "source", b.Source), b.Name), b.Equation, origin)
	}
	return append(blocks, view.Hint(s.T("The nitrogen budget of the whole region, before it is divided by sown area. The Factors tab has each parameter's source.",
		"以下为全地区的氮投入核算（尚未按播种面积分配）。各参数的出处见“排放因子”页。")), steps)
}

func describeSelection(s *session.Session, where map[string]string) string {
	var labels []string
	for _, key := range resultKeys {
		if value, ok := where[key]; ok {
			labels = append(labels, s.Label(key, value))
		}
	}
	return s.List(labels)
}
