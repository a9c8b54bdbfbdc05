package papers

import (
	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// paperFigures draws our versions of the papers' result figures, by paper.
func paperFigures(s *session.Session) map[string]view.Block {
	from := func(example string, q question.OverviewQuestion, build func(a *question.OverviewAnswer) view.Block) view.Block {
		answer := session.AskAbout(s, "papers-"+example, question.OverviewJob, project.OfExample(s.Example(example)).Files, q)
		return answer.Blocks(s, "papers-"+example, func() []view.Block { return []view.Block{build(answer)} })
	}
	series := func(example, id, title, stack string, o engine.Options) view.Block {
		return from(example, question.OverviewQuestion{Options: o, Step: "period", Stack: stack}, func(a *question.OverviewAnswer) view.Block {
			figure := &view.Figure{ID: id, Title: title, Source: s.SourceLine(a.Files, o)}
			figures.StackedSeries(s, figure, "period", stack, a.Out.Series, a.Out.Layers, nil)
			if o.Correlation == "full" {
				figure.Subtitle += s.T(". Uncertainties add linearly, as in the paper; it prints none for the 1960s' activity data, which take 25 %%.",
					"。不确定性与论文一样线性相加；论文未给出 1960 年代活动数据的不确定性，此处取 25%%。")
			}
			return figure
		})
	}
	in2007 := engine.Options{Method: "gao2011", Where: map[string]string{"period": "2007"}}
	return map[string]view.Block{
		"Zou 2009": series("zou2009", "papers-zou", s.T("Paddy emission by zone and decade", "各分区、各年代的稻田排放"), "zone", engine.Options{Method: "zou2009", Correlation: "full"}),
		"Gao 2011": &view.Group{Blocks: []view.Block{
			series("national", "papers-gao", s.T("China's emission by source", "中国各来源的排放"), "source", engine.Options{Method: "gao2011"}),
			from("provinces", question.OverviewQuestion{Options: in2007, Step: "period", Stack: "source"}, func(a *question.OverviewAnswer) view.Block { return gaoMaps(s, a) }),
		}},
	}
}

// gaoMaps shows the paper's last year; no provincial statistics are built in for its first.
func gaoMaps(s *session.Session, answer *question.OverviewAnswer) view.Block {
	maps := view.Pair()
	for i, m := range figures.Metrics(s, answer.Out.Regions)[:2] {
		var areas []chart.Area
		for _, r := range answer.Out.Regions {
			value := r.N2ONKg * m.Multiplier(&r)
			areas = append(areas, chart.Area{Name: r.Region, Value: value, Tip: words.Number(value) + " " + m.Unit})
		}
		maps.Blocks = append(maps.Blocks, figures.Areas(s, &view.Figure{
			ID: []string{"papers-total-map", "papers-rate-map"}[i], Title: m.Title + phrase.During(s, "2007"), Subtitle: m.Unit, Source: s.SourceLine(answer.Files, answer.In.Options),
		}, areas, m.Unit, false))
	}
	return maps
}
