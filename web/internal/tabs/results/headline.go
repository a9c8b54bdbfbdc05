package results

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Headline says the period's total, what it rests on, and what is wrong with it.
func (p Page) Headline() view.Block {
	scale := p.Scale(p.Total.N2ONKg)
	after := phrase.Interval(p.Session, scale, p.Total.LowerKg, p.Total.UpperKg) + p.T(".", "。")
	return view.Lead(view.Headline("headline", p.opening(), scale.Text(p.Total.N2ONKg), after), p.scope(scale),
		phrase.Warnings("warnings", p.Warnings()), phrase.MonteCarloOffer(p.Session, p.Totals.TooNarrow))
}

// Regions lists those that have a result in the period.
func (p Page) Regions() (regions []string) {
	for _, r := range p.Answer.Out.Regions {
		if r.Period == p.Period {
			regions = append(regions, r.Region)
		}
	}
	return regions
}

func (p Page) opening() string {
	regions, land := p.Regions(), p.T("cropland", "农田")
	if slices.Equal(p.Answer.Out.Lands, []string{"paddy"}) {
		land = p.T("paddy", "稻田")
	}
	subject := p.T("%s in %d %ss", " %[2]d 个%[3]s%[1]s", land, len(regions), p.RegionNoun(regions))
	if len(regions) == 1 && regions[0] == "" {
		subject = p.T("this %s", "这些%s的", land)
	} else if len(regions) == 1 {
		subject = p.T("%s in %s", "%[2]s%[1]s", land, words.Clip(p.Label("region", regions[0]), 60))
	}
	switch len(p.Period) {
	case 0:
		return p.T("In a year, %s emits ", "%s N₂O 年排放量为 ", subject)
	case len("2007"):
		return p.T("In %s, %s emitted ", "%s 年%s N₂O 排放量为 ", p.Period, subject)
	}
	return p.T("In an average year of %s, %s emitted ", "%s%s N₂O 年均排放量为 ", phrase.Period(p.Session, p.Period), subject)
}

// scope names the method, what the result leaves out, and how much the choice of method matters.
func (p Page) scope(scale words.Scale) view.Block {
	o := p.Answer.In.Options
	line := &view.Text{ID: "scope", Class: "hint", Text: p.T("Method: %s", "方法：%s", p.MethodName(o)), After: p.T(". ", "。") + phrase.LeavesOut(p.Session, p.Totals.LeavesOut)}
	if departures := p.Departures(o, p.Totals.Factors); departures != nil {
		line.Text, line.Strong = line.Text+p.T(", ", "，"), p.List(departures)
	}
	return view.Lead(line, p.likeMethods(scale))
}

var likeMethodsJob = job.Define("like-methods", func(c *job.Context, o engine.Options) ([]engine.MethodRange, error) {
	data, err := c.Prepare(&o)
	if err != nil {
		return nil, err
	}
	return data.LikeMethods(o)
}).Aside()

func (p Page) likeMethods(scale words.Scale) view.Block {
	text := &view.Text{ID: "like-methods", Class: "hint"}
	if p.IsCurrent() && p.Embed == "" {
		// An earlier answer would stand under a total that it does not belong to.
		if answer := session.Ask(p.Session, likeMethodsJob, question.WithoutIntervals(question.Baseline(p.Session))); answer.Ready && !answer.Pending && answer.Failure == "" {
			text.Text = p.methodRange(answer.Out, scale)
		}
	}
	return view.Line(text, view.Button("to-compare", p.T("Compare methods", "查看方法比较"), func() { p.Show("compare") }).Quiet())
}

func (p Page) methodRange(ranges []engine.MethodRange, scale words.Scale) string {
	var like engine.MethodRange
	if at := slices.IndexFunc(ranges, func(r engine.MethodRange) bool { return r.Period == p.Period }); at >= 0 {
		like = ranges[at]
	}
	switch len(like.Methods) {
	case 0:
		return p.T("No other method has the same scope. ", "没有核算范围相同的其他方法。")
	case 1:
		return p.T("The one other method of like scope gives %s. ", "核算范围相同的另一种方法得出 %s。", scale.Text(like.LeastKg))
	}
	return p.T("%d other methods of like scope give %s %s. ", "核算范围相同的其他 %d 种方法得出 %s %s。", len(like.Methods), p.Range(scale.Of(like.LeastKg), scale.Of(like.MostKg)), scale.Unit)
}
