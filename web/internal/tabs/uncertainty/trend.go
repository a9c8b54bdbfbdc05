package uncertainty

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

type trendQuestion struct {
	Options  engine.Options
	From, To string
}

// trendJob gives the trend by propagation, then by Monte Carlo.
var trendJob = job.Define("trend", func(c *job.Context, q trendQuestion) (trends [2]*engine.Trend, err error) {
	data, err := c.Prepare(&q.Options)
	for i, technique := range []string{"propagation", "montecarlo"} {
		if q.Options.Uncertainty = technique; err == nil {
			trends[i], err = data.Trend(q.Options, q.From, q.To)
		}
	}
	return trends, err
})

var worksheetCSV = job.Define("worksheet-csv", func(c *job.Context, q trendQuestion) (struct{}, error) {
	data, err := c.Prepare(&q.Options)
	if err == nil {
		c.Attachment, err = data.Worksheet(q.Options, q.From, q.To)
	}
	return struct{}{}, err
})

func trendSection(s *session.Session, periods []string) view.Block {
	v := &s.Project.View
	q := trendQuestion{question.Baseline(s), v.TrendFrom, picker.Choose(v.TrendTo, periods)}
	if !slices.Contains(periods, q.From) {
		q.From = periods[0]
	}
	worksheet := view.Button("worksheet", s.T("IPCC Approach 1 worksheet (CSV)", "IPCC 方法 1 工作表（CSV）"), func() { session.Save(s, worksheetCSV, q, "cropn2o-ipcc-approach-1.csv") })
	if len(periods) < 2 {
		return view.Section(s.T("Trend", "趋势"), view.Hint(s.T("A trend needs two periods.", "趋势需要两个时期。")), view.Row(worksheet))
	}
	from := view.Select("trend-from", s.T("From", "起始"), &v.TrendFrom, picker.Labelled(s, "period", periods))
	to := view.Select("trend-to", s.T("To", "结束"), &v.TrendTo, picker.Labelled(s, "period", periods))
	from.Value, to.Value = q.From, q.To
	answer := session.Ask(s, trendJob, q)
	return view.Section(s.T("Trend", "趋势"), view.Row(from, to, worksheet), answer.Blocks(s, "trend", func() []view.Block {
		t, plain := answer.Out[0], words.Scale{PerKg: 1}
		table := &view.Table{ID: "trend-table", Label: s.T("Trend", "趋势"), Header: []string{
			s.T("Technique", "计算方式"), s.T("Change, %%", "变化，%%"), s.T("Lower limit", "下限"), s.T("Upper limit", "上限"), s.T("Differs from zero", "是否显著异于零"),
		}}
		differs := 0
		for i, name := range []string{s.T("IPCC Approach 1", "IPCC 方法 1"), s.T("Monte Carlo", "蒙特卡洛")} {
			trend, verdict := answer.Out[i], s.T("no", "否")
			if trend.DiffersFromZero != nil && *trend.DiffersFromZero {
				differs, verdict = differs+1, s.T("yes", "是")
			}
			table.Add(name, trend.ChangePct, plain.OfOptional(trend.LowerPct), plain.OfOptional(trend.UpperPct), verdict)
		}
		verdict := []string{
			s.T(". The change cannot be told from zero.", "。该变化与零无显著差异。"),
			s.T(". The two techniques disagree on whether that differs from zero.", "。两种计算方式对其是否显著异于零结论不一。"),
			s.T(". The change differs from zero.", "。该变化显著异于零。"),
		}[differs]
		if !t.SameCoverage {
			verdict = s.T(", but the two periods do not cover the same regions or sources, so this is no true trend.", "，但两个时期涵盖的地区或氮源不同，因此这并非真实的趋势。")
		}
		scale := s.Scale(max(t.FromKg, t.ToKg))
		return []view.Block{
			view.Headline("trend-headline", s.T("From %s to %s, emission changed by ", "从 %s 到 %s，排放变化了 ", s.Label("period", t.From), s.Label("period", t.To)), words.Signed(t.ChangePct)+" %", verdict),
			view.Hint(s.T("From %s to %s. That is %s %% a year as a simple mean, as Gao reports it, or %s %% a year compounded.", "由 %s 变为 %s。按 Gao 的简单平均为每年 %s%%，按复合增长为每年 %s%%。",
				words.Number(scale.Of(t.FromKg)), scale.Text(t.ToKg), words.Signed(plain.OfOptional(t.AnnualChangePct)), words.Signed(plain.OfOptional(t.AnnualGrowthPct)))),
			table, s.Notes("trend-notes", answer.Out[1].Notes),
		}
	}))
}
