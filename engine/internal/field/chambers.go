package field

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// mostFluxPlots is how many figures of fluxes are drawn.
const mostFluxPlots = 8

// summariseChambers gives each treatment's mean and standard error over its plots, as in Zou's Table 1.
func summariseChambers(s *study) error {
	totals, durations := s.values(roleEmission), s.values(roleDays)
	daysHeading, from, to := heading(roleDays, "Days", "天数"), heading("from", "From", "起始"), heading("to", "To", "结束")
	summary := Table{Title: msg.T("Seasonal totals", "季节排放总量"), Headings: []Heading{heading(roleTreatment, "Treatment", "处理"), countHeading, daysHeading,
		{roleEmission, emissionLabel}, heading("n2o_n_se_kg_ha", "Standard error (kg N₂O-N/ha)", "标准误（kg N₂O-N/ha）"), from, to}}
	each := Table{Title: msg.T("Each plot", "各小区"), Detail: true, Headings: []Heading{summary.Headings[0], heading(rolePlot, "Plot", "小区"),
		heading("samplings", "Samplings", "采样次数"), daysHeading, {roleEmission, emissionLabel}, from, to}}
	columns, telling := s.treatmentColumns(), slices.Concat(s.varied(s.placeColumns()), s.withinPlace())
	var uneven []msg.Text
	treatments := split(s.rows, func(row int) string { return s.seasonLabel(columns, row) })
	for _, g := range treatments {
		first, last := math.Inf(1), math.Inf(-1)
		for _, row := range g.rows {
			c := s.seasons[row]
			first, last = min(first, c.first()), max(last, c.last())
			each.add(g.label(), s.words(rolePlot, row), len(c.days), durations[row], totals[row], s.dates.format(c.first()), s.dates.format(c.last()))
		}
		mean, lengths := stats.Mean(pick(totals, g.rows)), pick(durations, g.rows)
		summary.add(g.label(), len(g.rows), stats.Average(lengths), mean.Value, mean.SE, s.dates.format(first), s.dates.format(last))
		sentence := msg.T("%s ± %s kg N₂O-N/ha (mean and standard error); n = %d.", "%s ± %s kg N₂O-N/ha（均值 ± 标准误）；n = %d。", figure(mean.Value), figure(mean.SE), len(g.rows))
		if len(g.rows) == 1 {
			s.remark(msg.Detail, g, msg.T("One plot gives no standard error.", "只有一个小区，没有标准误。"))
			sentence = msg.T("%s kg N₂O-N/ha, from one plot.", "%s kg N₂O-N/ha（一个小区）。", figure(mean.Value))
		}
		if longest := slices.Max(lengths); longest-stats.Average(lengths) >= max(1, msg.WarningShare*longest) {
			uneven = append(uneven, g.label())
		}
		g.short = s.seasonLabel(telling, g.rows[0])
		s.say(g, sentence, map[string]float64{roleEmission: mean.Value, "n2o_n_se_kg_ha": mean.SE})
	}
	if len(treatments) > mostSentences {
		means := make([]float64, len(s.Groups))
		for i, g := range s.Groups {
			means[i] = g.Values[roleEmission]
		}
		s.Answer = []msg.Text{msg.T("The %d seasonal totals run from %s to %s kg N₂O-N/ha.", "%d 个季节排放总量介于 %s 至 %s kg N₂O-N/ha。", len(means), figure(slices.Min(means)), figure(slices.Max(means)))}
	}
	if uneven != nil {
		s.Notes.Warn(msg.T("Replicates cover different days, so the shorter ones lower the mean: %s. Keep only the days that all cover.", "各重复的观测时段不一致，较短者会拉低均值：%s。请只保留共有的时段。", msg.List(uneven, mostCases)))
	}
	if s.has(roleN) {
		s.findControls().warnOfUnequalDays()
	}
	s.Tables = append(s.Tables, summary, each)
	s.drawFluxes(treatments)
	return nil
}

// seasonLabel is label with the season that the dates gave the plot.
func (s *study) seasonLabel(columns []int, row int) string {
	return strings.Join(slices.DeleteFunc([]string{s.label(columns, row), s.seasons[row].name}, func(part string) bool { return part == "" }), " / ")
}

// withinPlace returns the columns that name a treatment among those of its place and season.
func (s *study) withinPlace() []int {
	places, all := s.placeColumns(), s.treatmentColumns()
	if s.has(roleTreatment) && len(s.splitOn(slices.Concat(places, s.roles[roleTreatment]), s.rows)) == len(s.splitOn(all, s.rows)) {
		return s.roles[roleTreatment]
	}
	return slices.DeleteFunc(all, func(column int) bool { return slices.Contains(places, column) })
}

// drawFluxes draws a figure for each place and season, with a line for each treatment.
func (s *study) drawFluxes(treatments []group) {
	byField := map[int][]group{}
	for _, g := range treatments {
		field := s.seasons[g.rows[0]].field
		byField[field] = append(byField[field], g)
	}
	places, within := s.placeColumns(), s.withinPlace()
	for _, field := range slices.Sorted(maps.Keys(byField)) {
		// In the order of their names, treatments keep their colours from one season to the next.
		slices.SortStableFunc(byField[field], func(a, b group) int {
			one, other := s.label(within, a.rows[0]), s.label(within, b.rows[0])
			return cmp.Or(len(one)-len(other), strings.Compare(one, other))
		})
		for some := range slices.Chunk(byField[field], mostColours) {
			if len(s.Plots) == mostFluxPlots {
				s.Notes.Assume(msg.T("Only the first %d figures of fluxes are drawn. Use a filter to see the others.", "只绘制了前 %d 幅通量图，其余可通过筛选查看。", mostFluxPlots))
				return
			}
			plot := Plot{Title: msg.T("Mean N₂O flux of each treatment", "各处理 N₂O 平均通量的变化"), X: msg.T("Day", "天数"), Y: fluxLabel}
			if name := s.seasonLabel(s.varied(places), some[0].rows[0]); name != "" {
				plot.Title = msg.T("%s: %s", "%s：%s", plot.Title, msg.Clip(name))
			}
			if s.dates.isCalendar {
				plot.X, plot.Dates = msg.T("Date", "日期"), true
			}
			for _, g := range some {
				plot.add(group{name: s.label(within, g.rows[0])}.label(), markTrace, s.meanFluxes(g.rows))
			}
			s.Plots = append(s.Plots, plot)
		}
	}
}

// meanFluxes averages plots on each day, or in each hour if they cover only a few days.
func (s *study) meanFluxes(plots []int) [][2]float64 {
	const fewDays = 10
	perDay := 1.0
	if c := s.seasons[plots[0]]; c.last()-c.first() < fewDays {
		perDay = 24
	}
	fluxes := map[float64][]float64{}
	for _, row := range plots {
		c := s.seasons[row]
		for i, day := range c.days {
			when := math.Floor(day*perDay+1e-6) / perDay
			fluxes[when] = append(fluxes[when], c.fluxes[i])
		}
	}
	var points [][2]float64
	for _, when := range slices.Sorted(maps.Keys(fluxes)) {
		points = append(points, [2]float64{when, stats.Average(fluxes[when])})
	}
	return points
}
