package field

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// kgHaDayPerUgM2H converts a flux: 24 h × 10⁴ m² × 10⁻⁹ kg.
const kgHaDayPerUgM2H = 0.00024

// season is one plot's fluxes in the order of their days.
type season struct {
	row          int // the plot's first row, which stands for it from here on
	days, fluxes []float64
}

var dateSeparators = strings.NewReplacer("年", "-", "月", "-", "日", "", "/", "-", ".", "-", "T", " ")

// parseDay reads a day number, or a date with the year first: other orders are ambiguous.
func parseDay(cell string) (float64, bool) {
	if day, err := strconv.ParseFloat(cell, 64); err == nil && math.Abs(day) < 1e6 {
		return day, true
	}
	for _, layout := range []string{"2006-1-2", "20060102", "2006-1-2 15:04", "2006-1-2 15:04:05"} {
		if date, err := time.Parse(layout, dateSeparators.Replace(cell)); err == nil {
			return float64(date.Unix()) / 86400, true
		}
	}
	return 0, false
}

// treatmentColumns returns the columns that tell treatments apart; plots within one are replicates.
func (s *study) treatmentColumns() []int {
	var columns []int
	for _, column := range slices.Concat(s.roles[roleExperiment], s.roles[roleCrop], s.matchOn, s.roles[roleTreatment],
		s.roles[roleFertilizer], s.roles[roleRegime], s.roles[roleInhibitor], s.roles[roleN], s.roles[roleResidueN]) {
		if !slices.Contains(columns, column) {
			columns = append(columns, column)
		}
	}
	return columns
}

// integrateChambers turns fluxes by date into one row for each plot, with its trapezoid
// total and duration, as in Zou et al. (2005), section 2.2. Every analysis can then follow.
func (s *study) integrateChambers() error {
	if err := s.require(roleDate, roleFlux); err != nil {
		return err
	}
	if err := s.complete(roleFlux); err != nil {
		return err
	}
	var problems msg.Problems
	flux, totals, durations := s.values(roleFlux), s.blank(), s.blank()
	var rows []int
	var once []msg.Text
	for _, plot := range s.splitOn(append(s.treatmentColumns(), s.roles[rolePlot]...), s.rows) {
		byDay := map[float64]float64{}
		for _, row := range plot.rows {
			cell := s.words(roleDate, row)
			day, readable := parseDay(cell)
			problem := msg.Problem{File: s.frame.File, Line: s.frame.Lines[row], Column: s.header(s.roles[roleDate][0])}
			if _, repeated := byDay[day]; !readable {
				problem.Text = msg.T("%q is not a date. Write it as 2002-06-20, or as a day number.", "%q 不是日期。请写成 2002-06-20，或写天数序号。", msg.Clip(cell))
				problems.Add(problem)
			} else if repeated {
				problem.Text = msg.T("This plot already has a flux for %s. Tell replicates apart in a column named plot.", "该小区在 %s 已有通量。请用名为 plot 的列区分各重复。", msg.Clip(cell))
				problems.Add(problem)
			} else {
				byDay[day] = flux[row]
			}
		}
		if len(byDay) < 2 {
			once = append(once, plot.label())
			continue
		}
		c := season{row: plot.rows[0], days: slices.Sorted(maps.Keys(byDay))}
		for _, day := range c.days {
			c.fluxes = append(c.fluxes, byDay[day])
		}
		totals[c.row], durations[c.row] = stats.Trapezoid(c.days, c.fluxes)*kgHaDayPerUgM2H, c.days[len(c.days)-1]-c.days[0]
		s.chambers, rows = append(s.chambers, c), append(rows, c.row)
	}
	if err := problems.Err(); err != nil {
		return err
	}
	if rows == nil {
		return s.fail("No plot was sampled on two dates, so there is no season to add up.", "没有小区在两个日期采样，无法累加季节排放。")
	}
	if once != nil {
		s.Notes.Assume(msg.T("Plots sampled on only one date are left out: %s.", "只采样一次的小区已剔除：%s。", msg.List(once, 5)))
	}
	s.Notes.Assume(msg.T("Fluxes were added up over each plot's sampling dates: %d fluxes, %d seasonal totals.", "已按采样日期累加各小区的通量：%d 个通量，%d 个季节总量。", len(s.rows), len(rows)))
	s.sieve.add(msg.T("Added up into one row for each plot", "累加为每个小区一行"), len(s.rows)-len(rows), len(rows))
	s.rows, s.derived[roleEmission], s.derived[roleDays] = rows, totals, durations
	return nil
}

// summariseChambers gives each treatment's mean and standard error over its plots, as in Zou's Table 1.
func summariseChambers(s *study) error {
	totals, durations := s.values(roleEmission), s.values(roleDays)
	seasons := map[int]season{}
	for _, c := range s.chambers {
		seasons[c.row] = c
	}
	daysHeading := heading(roleDays, "Days", "天数")
	summary := Table{Title: msg.T("Seasonal totals", "季节排放总量"), Headings: []Heading{heading(roleTreatment, "Treatment", "处理"), countHeading, daysHeading,
		{roleEmission, emissionLabel}, heading("n2o_n_se_kg_ha", "Standard error (kg N₂O-N/ha)", "标准误（kg N₂O-N/ha）")}}
	each := Table{Title: msg.T("Each plot", "各小区"), Detail: true, Headings: []Heading{summary.Headings[0], heading(rolePlot, "Plot", "小区"),
		heading("samplings", "Samplings", "采样次数"), daysHeading, {roleEmission, emissionLabel}}}
	plot := Plot{Title: msg.T("Each plot's flux over the season", "各小区通量的季节变化"), X: msg.T("Days since the plot's first sampling", "距该小区首次采样的天数"), Y: msg.T("Flux (µg N₂O-N/m²/h)", "通量（µg N₂O-N/m²/h）")}
	treatments := s.splitOn(s.treatmentColumns(), s.rows)
	var single []msg.Text
	for _, g := range treatments {
		mean := stats.Mean(pick(totals, g.rows))
		summary.add(g.label(), len(g.rows), stats.Average(pick(durations, g.rows)), mean.Value, mean.SE)
		sentence := msg.T("%s ± %s kg N₂O-N/ha (mean and standard error); n = %d.", "%s ± %s kg N₂O-N/ha（均值和标准误）；n = %d。", figure(mean.Value), figure(mean.SE), len(g.rows))
		if len(g.rows) == 1 {
			single, sentence = append(single, g.label()), msg.T("%s kg N₂O-N/ha, from one plot.", "%s kg N₂O-N/ha（一个小区）。", figure(mean.Value))
		}
		s.say(g, sentence, nil)
		var strokes [][2]float64
		for _, row := range g.rows {
			c := seasons[row]
			each.add(g.label(), s.words(rolePlot, row), len(c.days), durations[row], totals[row])
			for i := 1; i < len(c.days); i++ {
				strokes = append(strokes, [2]float64{c.days[i-1] - c.days[0], c.fluxes[i-1]}, [2]float64{c.days[i] - c.days[0], c.fluxes[i]})
			}
		}
		name := g.label()
		if len(treatments) > mostColours {
			name = group{}.label()
		}
		plot.add(name, markSegments, strokes)
	}
	if single != nil {
		s.Notes.Assume(msg.T("A treatment with one plot has no standard error: %s.", "只有一个小区的处理没有标准误：%s。", msg.List(single, 5)))
	}
	s.Tables, s.Plots = append(s.Tables, summary, each), append(s.Plots, plot)
	return nil
}
