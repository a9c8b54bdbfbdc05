package results

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/timeline"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

var driversJob = job.Define("drivers", func(c *job.Context, q question.Span) (*engine.Trend, error) {
	data, err := c.Prepare(&q.Options)
	if err != nil {
		return nil, err
	}
	return data.Trend(q.Options, q.From, q.To)
}).Aside()

// Drivers says why the emission changed between two periods, in the chosen region or in all.
func (p Page) Drivers() view.Block {
	if len(p.Periods) < 2 || !p.IsCurrent() {
		return &view.Group{}
	}
	section := view.Section(p.T("Why it changed", "变化的原因"), view.Toolbar(append(p.ofRegion().SpanControls(p.Session), p.regionChoice())...))
	section.ID = "why"
	q, problem := p.span()
	if problem != "" {
		section.Blocks = append(section.Blocks, view.Hint(problem))
		return section
	}
	answer := session.Ask(p.Session, driversJob, q)
	section.Blocks = append(section.Blocks, answer.Blocks(p.Session, "why", func() []view.Block { return p.explainChange(answer) }))
	return section
}

// ofRegion keeps the ends of the change to the periods that the chosen region has.
func (p Page) ofRegion() timeline.Timeline {
	var periods []string
	for _, r := range p.Answer.Out.Regions {
		if r.Region != "" && r.Region == p.Project.View.Region {
			periods = append(periods, r.Period)
		}
	}
	return p.Among(question.Distinct(periods))
}

// regionChoice is nil for a single region.
func (p Page) regionChoice() view.Block {
	const mostChoices = 400 // beyond that, a region is chosen on the map or in the ranking
	regions := p.Answer.Out.Regions.Regions()
	if len(regions) < 2 || len(regions) > mostChoices {
		return nil
	}
	return view.Select("why-region", p.KeyTitle("region"), &p.Project.View.Region, picker.AnyOf(p.Session, "region", regions, ""))
}

// HasDrivers reports whether Drivers shows a change split into its causes.
func (p Page) HasDrivers() bool {
	q, problem := p.span()
	if len(p.Periods) < 2 || !p.IsCurrent() || problem != "" {
		return false
	}
	answer := session.Ask(p.Session, driversJob, q)
	return answer.Ready && answer.Out.Drivers != nil
}

// span returns the question about the chosen periods and region, or says why it has no answer.
func (p Page) span() (q question.Span, problem string) {
	q.Options = question.Baseline(p.Session)
	q.From, q.To = p.ofRegion().Span(p.Session)
	region, kgIn := p.Project.View.Region, map[string]float64{}
	isChosen := region != "" && slices.ContainsFunc(p.Answer.Out.Regions, func(r question.Regional) bool { return r.Region == region })
	for _, r := range p.Answer.Out.Regions {
		if !isChosen || r.Region == region {
			kgIn[r.Period] += r.N2ONKg
		}
	}
	_, hasStart := kgIn[q.From]
	_, hasEnd := kgIn[q.To]
	switch {
	case q.From == q.To:
		return q, p.T("Choose two different periods.", "请选择两个不同的时期。")
	case !hasStart || !hasEnd:
		return q, p.T("%s has no result for one of these periods. Choose others.", "%s在所选时期缺少结果，请另选时期。", words.Clip(p.Label("region", region), 80))
	case kgIn[q.From] == 0:
		return q, p.T("The first period has no emission, so a change in %% has no meaning.", "起始时期的排放量为零，无法计算变化率。")
	case isChosen:
		q.Options.Where = map[string]string{"region": region}
	}
	return q, ""
}

func (p Page) explainChange(answer *session.Answer[question.Span, *engine.Trend]) []view.Block {
	t, place := answer.Out, ""
	if region := answer.In.Options.Where["region"]; region != "" {
		place = words.Clip(p.Label("region", region), 80)
	}
	lead := view.Lead(phrase.Trend(p.Session, "why-headline", t, place))
	warnings := phrase.Warnings("why-warnings", phrase.Without(t.Warnings, p.Warnings()...))
	if t.Drivers == nil {
		lead.Blocks = append(lead.Blocks, warnings, view.Hint(p.T("Splitting the change into its causes needs the sown area of every row.", "各行均有播种面积时，才能分解变化的原因。")))
		return []view.Block{lead}
	}
	scale := p.Scale(max(t.FromKg, t.ToKg))
	part := func(kg float64) string { return signedPart(scale.Of(kg), scale.Of(t.FromKg)) }
	lead.Blocks = append(lead.Blocks, &view.Text{ID: "why-causes", Class: "hint", Text: p.T(
		"Sown area accounts for %s, N per hectare for %s, and emission per kg of N for %s %s.", "其中播种面积贡献 %s，每公顷施氮量贡献 %s，单位施氮量排放贡献 %s %s。",
		part(t.Drivers.AreaKg), part(t.Drivers.NRateKg), part(t.Drivers.PerNKg), scale.Unit)}, warnings)
	title := p.T("What changed N₂O from cropland, %s to %s", "%s至 %s农田 N₂O 排放量变化的分解", phrase.Period(p.Session, t.From), phrase.Period(p.Session, t.To))
	if place != "" {
		title = p.T("%s: %s", "%s：%s", title, place)
	}
	change := figures.Change{From: t.From, To: t.To, FromKg: t.FromKg, ToKg: t.ToKg, AreaKg: t.Drivers.AreaKg, NRateKg: t.Drivers.NRateKg, PerNKg: t.Drivers.PerNKg}
	figure := &view.Figure{ID: "drivers", Title: title, Source: p.SourceLine(answer.Files, answer.In.Options), Warnings: t.Warnings}
	figures.Drivers(p.Session, figure, change)
	return []view.Block{lead, figure}
}

// signedPart writes 0 for what is only the rounding error of the whole.
func signedPart(part, whole float64) string {
	if math.Abs(part) < 1e-9*whole {
		return "0"
	}
	return words.Signed(part)
}
