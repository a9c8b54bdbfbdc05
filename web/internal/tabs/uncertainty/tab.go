// Package uncertainty is the Uncertainty tab.
package uncertainty

import (
	"cmp"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/timeline"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Tab explains one period's interval, and gives the trend's.
var Tab = session.Tab{ID: "uncertainty", Title: func(l words.Language) string { return l.T("Uncertainty", "不确定性") }, View: show}

type analysis struct {
	*engine.Analysis
	Regions question.Regionals // of all periods by propagation, so that the map's classes stay fixed
}

var analysisJob = job.Define("analysis", func(c *job.Context, o engine.Options) (a analysis, err error) {
	data, err := c.Prepare(&o)
	if err != nil {
		return a, err
	}
	if a.Analysis, err = data.Analyse(o); err != nil {
		return a, err
	}
	o.By, o.Where, o.Uncertainty = []string{"region", "period"}, nil, "propagation"
	result, err := data.Calc(o)
	if err == nil {
		a.Regions = question.RegionalsOf(result.Rows)
	}
	return a, err
})

// page builds the tab's parts from one answer.
type page struct {
	*session.Session
	analysis
	options        engine.Options
	scale          words.Scale
	period, source string
	warnings       []string
	chosen         engine.Mode
}

func build(s *session.Session, t timeline.Timeline, parts func(*page) []view.Block) view.Block {
	answer := session.Ask(s, analysisJob, question.InPeriod(question.Baseline(s), t.Period))
	return answer.Blocks(s, "analysis", func() []view.Block {
		p := &page{
			Session: s, analysis: answer.Out, options: answer.In, scale: s.Scale(answer.Out.N2ONKg),
			period: answer.In.Where["period"], source: s.SourceLine(answer.Files, answer.In), warnings: t.Warnings(),
		}
		for _, mode := range p.Modes {
			if mode.Correlation == cmp.Or(answer.In.Correlation, "shared") {
				p.chosen = mode
			}
		}
		return parts(p)
	})
}

func show(s *session.Session) []view.Block {
	return timeline.Build(s, "uncertainty", func(t timeline.Timeline) []view.Block {
		return []view.Block{build(s, t, func(p *page) []view.Block {
			lead := p.headline()
			lead.Blocks = append(lead.Blocks, p.caveat(t.Totals), phrase.Warnings("warnings", p.warnings))
			return []view.Block{
				&view.Group{Class: "opening", Blocks: []view.Block{lead, view.Toolbar(timeline.Slider(s, "period", t.Period, t.Periods)), view.Pair(p.tornado(), p.distribution())}},
				view.Pair(p.relativeMap(), p.modes()),
				s.Fold("sampling", s.T("Details of the Monte Carlo draws", "蒙特卡洛抽样的细节"), p.sampling),
			}
		}), trendSection(s, t)}
	})
}

// ForReport returns the tab's answer and its main figure.
func ForReport(s *session.Session, t timeline.Timeline) view.Block {
	return build(s, t, func(p *page) []view.Block { return []view.Block{p.headline(), p.tornado()} })
}
