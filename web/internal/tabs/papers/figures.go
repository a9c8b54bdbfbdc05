package papers

import (
	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// ofExample builds a figure from one of the older examples, with no gaps filled.
func ofExample(s *session.Session, example string, o engine.Options, stack string, build func(*question.OverviewAnswer) view.Block) view.Block {
	o.Gaps = "none"
	q := question.OverviewQuestion{Options: o, Step: "period", Stack: stack}
	answer := session.AskAbout(s, "papers-"+example, question.OverviewJob, project.OfExample(s.Example(example)).Files, q)
	return answer.Blocks(s, "papers-"+example, func() []view.Block { return []view.Block{build(answer)} })
}

func series(s *session.Session, a *question.OverviewAnswer, id, title string) *view.Figure {
	figure := &view.Figure{ID: id, Title: title, Source: s.SourceLine(a.Files, a.In.Options)}
	figures.StackedSeries(s, figure, "period", a.In.Stack, a.Out.Series, a.Out.Layers, nil)
	return figure
}

func zouFigures(s *session.Session) []view.Block {
	return []view.Block{ofExample(s, "zou2009", engine.Options{Method: "zou2009", Correlation: "full"}, "zone", func(a *question.OverviewAnswer) view.Block {
		figure := series(s, a, "papers-zou", s.T("N₂O from China's paddy by zone, 1950s–1990s", "1950—1990 年代中国各分区稻田 N₂O 排放量"))
		figure.Subtitle += s.T(". Uncertainties add linearly, as in the paper; it prints none for the 1960s' activity data, which take 25 %%.",
			"。不确定性与论文一样线性相加；论文未给出 1960 年代活动数据的不确定性，此处取 25%%。")
		return figure
	})}
}

func gaoFigures(s *session.Session) []view.Block {
	in2007 := engine.Options{Method: "gao2011", Where: map[string]string{"period": "2007"}}
	return []view.Block{
		ofExample(s, "national", engine.Options{Method: "gao2011"}, "source", func(a *question.OverviewAnswer) view.Block {
			return series(s, a, "papers-gao", s.T("N₂O from China's cropland by source, 1980–2012", "1980—2012 年中国农田各来源的 N₂O 排放量"))
		}),
		ofExample(s, "provinces", in2007, "source", func(a *question.OverviewAnswer) view.Block { return gaoMaps(s, a) }),
		view.Hint(s.T("The paper's second map is for each hectare of arable land, and ours for each hectare sown. Tibet stands out in ours because the budget returns its grazing herds' excreta to little cropland.",
			"论文的第二幅地图按耕地面积计，此处按播种面积计。西藏的数值突出，是因为氮投入核算把放牧牲畜的粪尿也计入了当地很少的农田。")),
	}
}

// gaoMaps shows the paper's last year; no provincial statistics are built in for its first.
func gaoMaps(s *session.Session, answer *question.OverviewAnswer) view.Block {
	maps := view.Pair()
	titles := []string{
		s.T("N₂O from cropland by province, 2007", "2007 年各省农田 N₂O 排放量"),
		s.T("N₂O for each hectare sown, by province, 2007", "2007 年各省单位播种面积 N₂O 排放量"),
	}
	for i, m := range figures.Metrics(s, answer.Out.Regions)[:2] {
		var areas []chart.Area
		for _, r := range answer.Out.Regions {
			value := r.N2ONKg * m.Multiplier(&r)
			areas = append(areas, chart.Area{Name: r.Region, Value: value, Tip: words.Number(value) + " " + m.Unit})
		}
		maps.Blocks = append(maps.Blocks, figures.Areas(s, &view.Figure{
			ID: []string{"papers-total-map", "papers-rate-map"}[i], Title: titles[i], Subtitle: m.Unit, Period: "2007",
			Source: s.SourceLine(answer.Files, answer.In.Options),
		}, areas, m.Unit, false))
	}
	return maps
}
