package uncertainty

import (
	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/timeline"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

type trends struct{ Propagation, MonteCarlo *engine.Trend }

var trendJob = job.Define("trend", func(c *job.Context, q question.Span) (both trends, err error) {
	data, err := c.Prepare(&q.Options)
	if err != nil {
		return both, err
	}
	q.Options.Uncertainty = "propagation"
	if both.Propagation, err = data.Trend(q.Options, q.From, q.To); err != nil {
		return both, err
	}
	q.Options.Uncertainty = "montecarlo"
	both.MonteCarlo, err = data.Trend(q.Options, q.From, q.To)
	return both, err
})

var worksheetCSV = job.Define("worksheet-csv", func(c *job.Context, q question.Span) (struct{}, error) {
	data, err := c.Prepare(&q.Options)
	if err == nil {
		c.Attachment, err = data.Worksheet(q.Options, q.From, q.To)
	}
	return struct{}{}, err
})

func trendSection(s *session.Session, t timeline.Timeline) view.Block {
	q, title := question.Span{Options: question.Baseline(s)}, s.T("The uncertainty of the trend", "趋势的不确定性")
	q.From, q.To = t.Span(s)
	worksheet := view.Row(view.Button("worksheet", s.T("IPCC Approach 1 worksheet (CSV)", "下载 IPCC 方法 1 工作表（CSV）"), func() { session.Save(s, worksheetCSV, q, "cropn2o-ipcc-approach-1.csv") }))
	if len(t.Periods) < 2 {
		return view.Section(title, view.Hint(s.T("A trend needs two periods.", "至少有两个时期才能计算趋势。")), worksheet)
	}
	if q.From == q.To {
		return view.Section(title, view.Toolbar(t.SpanControls(s)...), view.Hint(s.T("Choose two different periods.", "请选择两个不同的时期。")), worksheet)
	}
	answer := session.Ask(s, trendJob, q)
	return view.Section(title, view.Toolbar(t.SpanControls(s)...), answer.Blocks(s, "trend", func() []view.Block {
		chosen := answer.Out.Propagation
		if answer.In.Options.Uncertainty == "montecarlo" {
			chosen = answer.Out.MonteCarlo
		}
		scale, plain := s.Scale(max(chosen.FromKg, chosen.ToKg)), words.Scale{PerKg: 1}
		return []view.Block{view.Lead(
			phrase.Trend(s, "trend-headline", chosen, ""),
			view.Hint(s.T("From %s to %s. That is %s a year as a simple mean, as Gao reports it, or %s a year compounded.", "由 %s 变为 %s。年均变化率按算术平均（Gao 的算法）为 %s，按复合增长为 %s。",
				words.Number(scale.Of(chosen.FromKg)), scale.Text(chosen.ToKg), s.Percent(words.Signed(plain.OfOptional(chosen.AnnualChangePct))), s.Percent(words.Signed(plain.OfOptional(chosen.AnnualGrowthPct))))),
			phrase.Warnings("trend-warnings", phrase.Without(chosen.Warnings, t.Warnings()...)),
		), trendTable(s, answer.Out)}
	}), worksheet)
}

func trendTable(s *session.Session, both trends) view.Block {
	table := &view.Table{ID: "trend-table", Label: s.T("Trend", "趋势"), Header: []string{
		s.T("Technique", "计算方法"), s.T("Change, %%", "变化率（%%）"), s.T("Lower limit", "下限"), s.T("Upper limit", "上限"), s.T("Differs from zero", "变化是否显著"),
	}}
	add := func(name string, t *engine.Trend) {
		verdict, plain := s.T("no", "否"), words.Scale{PerKg: 1}
		if !t.SameCoverage {
			verdict = s.T("not comparable", "不可比")
		} else if t.DiffersFromZero != nil && *t.DiffersFromZero {
			verdict = s.T("yes", "是")
		}
		table.Add(name, t.ChangePct, plain.OfOptional(t.LowerPct), plain.OfOptional(t.UpperPct), verdict)
	}
	add(s.T("Propagation", "误差传递法"), both.Propagation)
	add(s.T("Monte Carlo", "蒙特卡洛法"), both.MonteCarlo)
	return table
}
