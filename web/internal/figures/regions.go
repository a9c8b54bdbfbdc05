package figures

import (
	"cmp"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/timeline"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

const mostBars = 34

// regional draws the results by region in one measure.
type regional struct {
	*session.Session
	answer  *question.OverviewAnswer
	metric  Metric
	regions []string
	periods []string
}

// Regions draws the map and the ranking of one period. The caller places the slider and Measure, except in an embedded figure.
func Regions(s *session.Session, answer *question.OverviewAnswer, period string, periods []string) view.Block {
	r := regional{s, answer, chosenMetric(s, Metrics(s, answer.Out.Regions)), answer.Out.Regions.Regions(), periods}
	var controls []view.Block
	if s.Embed != "" {
		controls = []view.Block{timeline.Slider(s, "period", period, periods), Measure(s, answer)}
	}
	drawn := r.drawMap(period, controls)
	if len(r.regions) == 1 && s.Embed == "" {
		return drawn
	}
	ranking := r.ranking(period)
	ranking.Controls = controls
	if figure, isDrawn := drawn.(*view.Figure); !isDrawn || r.shows() == showsPanels {
		if isDrawn {
			figure.Chart.HeightPx *= 2
		}
		return &view.Group{Blocks: []view.Block{drawn, ranking}}
	}
	return view.Pair(drawn, ranking)
}

// title says what is shown, and by what: "N₂O from cropland by province".
func (r regional) title() string {
	return r.T("%s %s", "%[2]s%[1]s", r.metric.Title, ByWhat(r.Session, r.regions))
}

// figure returns what the map and the ranking have in common.
func (r regional) figure(id, title string, periods ...string) *view.Figure {
	var ofTotals, ofRegions subjectWarnings
	for i := range r.answer.Out.Totals.Rows {
		if row := &r.answer.Out.Totals.Rows[i]; slices.Contains(periods, row.Key("period")) {
			ofTotals.add(totalOf(r.Session, row.Key("period")), row.Warning)
		}
	}
	for i := range r.answer.Out.Regions {
		if row := &r.answer.Out.Regions[i]; row.Warning != "" && slices.Contains(periods, row.Period) {
			ofRegions.addRegion(r.Session, row, len(periods) > 1)
		}
	}
	return &view.Figure{
		ID: id, Title: dated(r.Session, title, periods...), Subtitle: r.metric.Unit, Period: span(periods),
		Warnings: slices.Concat(generalWarnings(r.answer.Out.Totals, periods), ofTotals.list(r.Language), ofRegions.list(r.Language)),
		Source:   r.SourceLine(r.answer.Files, r.answer.In.Options), Caption: methodCaption(r.Session, r.answer.In.Options, r.answer.Out.Totals, false),
	}
}

// addRegion adds a row's warning, with its period if the figure shows several.
func (w *subjectWarnings) addRegion(s *session.Session, row *question.Regional, withPeriod bool) {
	var period string
	if withPeriod {
		period = phrase.Period(s, row.Period)
	}
	w.addIn(words.Clip(s.Label("region", row.Region), 40), period, row.Warning)
}

// totalOf names a period's total as the subject of a warning.
func totalOf(s *session.Session, period string) string {
	if period == "" {
		return s.T("the total", "总量")
	}
	return s.T("the total of %s", "%s总量", phrase.Period(s, period))
}

// pick chooses a region, or lets go of the chosen one.
func (r regional) pick(region string) {
	if v := &r.Project.View; v.Region == region {
		v.Region = ""
	} else if slices.Contains(r.regions, region) {
		v.Region = region
	}
}

// rowsOf returns the rows of a period.
func (r regional) rowsOf(period string) (rows []*question.Regional) {
	for i := range r.answer.Out.Regions {
		if row := &r.answer.Out.Regions[i]; row.Period == period {
			rows = append(rows, row)
		}
	}
	return rows
}

// limits are known for totals only: those of a ratio would need the error of its denominator taken out.
func (r regional) limits(row *question.Regional) chart.Interval {
	if r.metric.id != "" {
		return chart.NoInterval()
	}
	scale := words.Scale{PerKg: r.metric.Multiplier(row)}
	return chart.Interval{Lower: scale.OfOptional(row.LowerKg), Upper: scale.OfOptional(row.UpperKg)}
}

// valueText writes a row's value with its unit and interval.
func (r regional) valueText(row *question.Regional) string {
	scale := words.Scale{PerKg: r.metric.Multiplier(row), Unit: r.metric.Unit}
	switch {
	case math.IsNaN(scale.PerKg):
		return r.T("No data", "无数据")
	case r.metric.id != "":
		return scale.Text(row.N2ONKg)
	}
	return scale.Text(row.N2ONKg) + phrase.Interval(r.Session, scale, row.LowerKg, row.UpperKg)
}

// bars returns a period's regions, the largest first.
func (r regional) bars(period string) (bars []chart.Bar, regionOfLabel map[string]string) {
	regionOfLabel = map[string]string{}
	for _, row := range r.rowsOf(period) {
		label := r.Label("region", row.Region)
		bar := chart.Bar{
			Label: label, Tip: words.Clip(label, 80) + phrase.During(r.Session, period) + "\n" + r.valueText(row), Warning: row.Warning,
			Colour: chart.Highlight, Value: r.metric.of(row), Interval: r.limits(row), Current: row.Region == r.Project.View.Region && row.Region != "",
		}
		regionOfLabel[label], bars = row.Region, append(bars, bar)
	}
	slices.SortStableFunc(bars, func(a, b chart.Bar) int { return cmp.Compare(b.Value, a.Value) })
	return bars, regionOfLabel
}

func (r regional) ranking(period string) *view.Figure {
	bars, regionOfLabel := r.bars(period)
	most := 0.0
	for i := range r.answer.Out.Regions {
		row := &r.answer.Out.Regions[i]
		for _, reach := range [...]float64{r.metric.of(row), r.limits(row).Upper} {
			if reach > most {
				most = reach
			}
		}
	}
	figure := r.figure("ranking", r.T("Ranking %s", "%s排名", ByWhat(r.Session, r.regions)), period)
	figure.LoneTitle = dated(r.Session, r.title(), period)
	figure.Chart = chart.Bars(bars[:min(len(bars), mostBars)], r.metric.Unit, most, max(14, min(32, 465/max(1, len(bars)))))
	figure.Data = func() *view.Table { return BarTable(r.Session, r.KeyTitle("region"), r.metric.Unit, bars) }
	figure.OnPick = func(label string) { r.pick(regionOfLabel[label]) }
	if len(bars) > 0 && !math.IsNaN(bars[0].Lower) {
		figure.Subtitle += r.T(", with 95 %% intervals", "，含 95%% 区间")
		figure.Caption = methodCaption(r.Session, r.answer.In.Options, r.answer.Out.Totals, true)
	}
	if len(bars) > mostBars {
		figure.Subtitle += r.T("; the first %d of %d", "；前 %d 个，共 %d 个", mostBars, len(bars))
	}
	if shown := bars[:min(len(bars), mostBars)]; chart.HasWarningSigns(shown) {
		figure.Subtitle += r.T("; %s has a warning", "；%s 表示有警告", chart.WarningSign)
	} else if len(shown) > 0 && shown[0].Warning != "" {
		figure.Subtitle += r.T("; each has a warning", "；各地区均有警告")
	}
	return figure
}
