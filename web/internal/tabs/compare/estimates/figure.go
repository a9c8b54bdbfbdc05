package estimates

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// middleYear returns a year as it is, and 1995 for the 1990s.
func middleYear(period string) int {
	digits, isDecade := strings.CutSuffix(period, "s")
	year, _ := strconv.Atoi(digits) // the engine wrote it
	if isDecade {
		return year + 5
	}
	return year
}

func figure(s *session.Session, a *answer, in inScope, scopes view.Block) view.Block {
	first, last := in.years()
	unit := s.PerYear(in.scale.Unit)
	o := a.In
	o.Indirect = in.Value == "direct+indirect"
	spec := in.lines(s).Spec()
	spec.HeightPx, spec.Aspect = 420, 0.9 // taller than one series needs, so that the points stand apart
	return &view.Figure{
		ID:       "compare-estimates",
		Title:    s.T("Estimates of %s N₂O from China's cropland, %d–%d", "%[2]d—%[3]d 年中国农田 N₂O %[1]s排放量估算", in.noun(s), first, last),
		Subtitle: unit, Controls: []view.Block{scopes}, Chart: spec, Data: func() *view.Table { return in.table(s) },
		Period: strconv.Itoa(first) + "-" + strconv.Itoa(last), Warnings: a.Out.Warnings,
		Source:  s.Sentences(s.SourceLine(a.Files, o), s.T("Others' estimates: as named in the legend.", "其他估算的来源见图例。")),
		Caption: in.caption(s),
	}
}

// caption gives each source its reference and how it differs, since an exported picture has no table.
func (in inScope) caption(s *session.Session) string {
	var sources []string
	for _, e := range in.published {
		sources = append(sources, s.T("%s: %s [%s]", "%s：%s［%s］", e.Source, e.Differs, e.Reference))
	}
	return s.Sentences(slices.Compact(sources)...)
}

func (in inScope) years() (first, last int) {
	var years []int
	for _, own := range in.ours {
		years = append(years, middleYear(own.Period))
	}
	for _, e := range in.published {
		years = append(years, middleYear(e.Period))
	}
	return slices.Min(years), slices.Max(years)
}

// lines draws ours and the series as lines, and single figures as points. A decade stands at its middle.
func (in inScope) lines(s *session.Session) chart.Lines {
	first, last := in.years()
	blank := func() []float64 { return slices.Repeat([]float64{math.NaN()}, last-first+1) }
	ours := chart.Line{Name: s.T("Ours", "本结果"), Values: blank(), Band: slices.Repeat([]chart.Interval{chart.NoInterval()}, last-first+1)}
	lines := chart.Lines{Unit: s.PerYear(in.scale.Unit), BandName: s.T("Our 95 %% interval", "本结果的 95%% 区间")}
	for year := first; year <= last; year++ {
		lines.Labels = append(lines.Labels, strconv.Itoa(year))
	}
	lines.Tips = slices.Clone(lines.Labels)
	tell := func(name, period, value string) {
		if strings.HasSuffix(period, "s") {
			name = s.T("%s (%s)", "%s（%s）", name, s.Label("period", period))
		}
		lines.Tips[middleYear(period)-first] += "\n" + s.T("%s: %s", "%s：%s", name, value)
	}
	doubtful := chart.Flag{Name: s.T("Rests on gaps in the statistics", "统计数据有缺口"), Symbol: "circle", Values: blank()}
	for _, own := range in.ours {
		at := middleYear(own.Period) - first
		ours.Values[at] = in.scale.Of(own.N2ONKg)
		ours.Band[at] = chart.Interval{Lower: in.scale.OfOptional(own.LowerKg), Upper: in.scale.OfOptional(own.UpperKg)}
		tell(ours.Name, own.Period, chart.Warned(in.scale.Text(own.N2ONKg), own.Warning))
		if own.Gap != "" {
			doubtful.Values[at], lines.Flags = ours.Values[at], []chart.Flag{doubtful}
		}
	}
	lines.Lines = []chart.Line{ours}
	for i, e := range in.published {
		if i == 0 || e.Source != in.published[i-1].Source {
			lines.Lines = append(lines.Lines, chart.Line{Name: e.Source, Values: blank(), PointsOnly: !e.IsSeries})
		}
		lines.Lines[len(lines.Lines)-1].Values[middleYear(e.Period)-first] = in.scale.Of(e.N2ONKg)
		tell(e.Source, e.Period, words.Number(in.scale.Of(e.N2ONKg)))
	}
	return lines
}

func (in inScope) table(s *session.Session) *view.Table {
	table := &view.Table{Header: []string{
		s.T("Source", "来源"), s.KeyTitle("period"), s.PerYear(in.scale.Unit), s.T("Lower limit", "下限"), s.T("Upper limit", "上限"), s.T("How it differs", "与本结果的差别"), s.T("Reference", "文献"),
	}}
	for _, own := range in.ours {
		table.Add(s.T("Ours", "本结果"), s.Label("period", own.Period), in.scale.Of(own.N2ONKg), in.scale.OfOptional(own.LowerKg), in.scale.OfOptional(own.UpperKg), "", "")
	}
	for _, e := range in.published {
		table.Add(e.Source, s.Label("period", e.Period), in.scale.Of(e.N2ONKg), math.NaN(), math.NaN(), e.Differs, e.Reference)
	}
	figures.AddWarnings(s, table, func(row int) string {
		if row < len(in.ours) {
			return in.ours[row].Warning
		}
		return ""
	})
	return table
}
