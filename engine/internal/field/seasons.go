package field

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// A gap ends a season when it is longer than gapIntervals of the usual sampling interval. Sampling thins out
// in winter, so a gap may always last a month and a half, or a winter where the table itself names the season.
const (
	gapIntervals         = 4
	shortestBreakDays    = 45
	shortestNamedBreak   = 100
	longestBridgedDays   = 180
	longestUnnoticedDays = 21
	longestSeasonDays    = 380
)

// season is one plot's fluxes in the order of their days.
type season struct {
	name         string // tells it from the other seasons of its field, where no column does
	field        int    // the same for all plots of one place, crop and season
	days, fluxes []float64
}

func (c season) first() float64 { return c.days[0] }
func (c season) last() float64  { return c.days[len(c.days)-1] }

// overlaps is true too for plots that are not chamber data.
func (c season) overlaps(other season) bool {
	return c.days == nil || c.first() < other.last() && other.first() < c.last()
}

func (c season) daysNotShared(other season) float64 {
	return math.Abs(c.first()-other.first()) + math.Abs(c.last()-other.last())
}

// fieldSeason is the readings of all plots of one place, crop and season, in the order of time.
type fieldSeason struct {
	name                   string
	rows                   []int
	usualDays, longestDays float64 // the usual interval, and the longest gap that is bridged
}

// placeColumns are those whose values no total may span.
func (s *study) placeColumns() []int {
	return s.columnsOf(roleExperiment, roleRegion, roleSite, roleLand, roleCrop, roleSeason)
}

// dropCalendarYears stops a column that only repeats each date's year from cutting a winter crop's season in two.
// It reports whether there was one.
func (s *study) dropCalendarYears() bool {
	all := s.roles[roleSeason]
	kept := slices.DeleteFunc(slices.Clone(all), func(column int) bool {
		cells := s.texts(column)
		isNamedYear := !strings.Contains(vocabulary.Key(s.frame.Headers[column]), "season") && !strings.Contains(s.frame.Headers[column], "季")
		return s.dates.hasYears && isNamedYear && !s.chosen[roleSeason] &&
			!slices.ContainsFunc(s.rows, func(row int) bool { return calendarYear(cells[row]) != dateOf(s.dates.days[row]).Year() })
	})
	if s.roles[roleSeason] = kept; len(kept) == 0 {
		delete(s.roles, roleSeason)
	}
	return len(kept) < len(all)
}

// findSeasons divides the readings by place, and each place's at the gaps in its sampling.
// All plots of a place are cut at the same gaps, so that replicates and controls stay together.
func (s *study) findSeasons() []fieldSeason {
	hadYears, days := s.dropCalendarYears(), s.dates.days
	var all []fieldSeason
	var breaks []msg.Text
	for _, place := range s.splitOn(s.placeColumns(), s.rows) {
		rows := slices.SortedStableFunc(slices.Values(place.rows), func(a, b int) int { return cmp.Compare(days[a], days[b]) })
		usual := s.usualInterval(rows)
		longest := s.longestGap(usual)
		runs := cut(rows, func(before, after int) bool { return days[after]-days[before] > longest })
		for _, run := range runs[1:] {
			breaks = append(breaks, msg.Plain(s.dates.format(days[run[0]])))
		}
		if hadYears {
			runs = s.cutLongRunsByYear(runs)
		}
		for i, name := range s.nameRuns(runs) {
			all = append(all, fieldSeason{name, runs[i], usual, longest})
		}
	}
	if breaks != nil {
		s.Notes.Assume(msg.T("A long gap in the sampling ends a season, and its emission is in no total. New seasons start at %s. To add across such gaps, set the longest gap (--max-gap).",
			"采样长时间中断即视为一个生长季结束，中断期间的排放不计入总量。新的生长季始于 %s。如需跨越中断累加，请设置最长间隔（--max-gap）。", msg.List(slices.Compact(breaks), 5)))
	}
	return all
}

// cut divides rows between each two neighbours that are apart.
func cut(rows []int, apart func(before, after int) bool) [][]int {
	var runs [][]int
	start := 0
	for i := 1; i < len(rows); i++ {
		if apart(rows[i-1], rows[i]) {
			runs, start = append(runs, rows[start:i]), i
		}
	}
	return append(runs, rows[start:])
}

// usualInterval returns the lower median of the intervals between each plot's sampling days; 0 if there are none.
func (s *study) usualInterval(sorted []int) float64 {
	var intervals []float64
	for _, plot := range s.splitOn(s.plotColumns(), sorted) {
		for i, row := range plot.rows[1:] {
			if interval := math.Floor(s.dates.days[row]) - math.Floor(s.dates.days[plot.rows[i]]); interval > 0 {
				intervals = append(intervals, interval)
			}
		}
	}
	if intervals == nil {
		return 0
	}
	slices.Sort(intervals)
	return intervals[(len(intervals)-1)/2]
}

func (s *study) longestGap(usualDays float64) float64 {
	switch {
	case s.MaxGapDays > 0:
		return s.MaxGapDays
	case s.has(roleSeason):
		return min(longestBridgedDays, max(shortestNamedBreak, gapIntervals*usualDays))
	}
	return min(longestBridgedDays, max(shortestBreakDays, gapIntervals*usualDays))
}

func (s *study) cutLongRunsByYear(runs [][]int) (shorter [][]int) {
	days := s.dates.days
	for _, run := range runs {
		isLong := days[run[len(run)-1]]-days[run[0]] > longestSeasonDays
		shorter = append(shorter, cut(run, func(before, after int) bool {
			return isLong && dateOf(days[before]).Year() != dateOf(days[after]).Year()
		})...)
	}
	return shorter
}

// nameRuns names a place's seasons by their years, or by their first days where the years do not tell them apart.
func (s *study) nameRuns(runs [][]int) []string {
	names := make([]string, len(runs))
	if len(runs) == 1 {
		return names
	}
	for i, run := range runs {
		first, last := dateOf(s.dates.days[run[0]]).Year(), dateOf(s.dates.days[run[len(run)-1]]).Year()
		if names[i] = strconv.Itoa(first); last != first {
			names[i] += "–" + strconv.Itoa(last)
		}
	}
	if !s.dates.hasYears || len(slices.Compact(slices.Clone(names))) < len(names) {
		for i, run := range runs {
			names[i] = s.dates.format(s.dates.days[run[0]]) + "…"
		}
	}
	return names
}

// samplingDays is how close two readings of a plot must be to count as one sampling: under an hour.
const samplingDays = 0.99 / 24

// samplings divides a plot's readings, which are in the order of time, into those that are averaged:
// readings at about the same time, and those of different chambers on the same day.
func (s *study) samplings(rows []int) [][]int {
	days := s.dates.days
	var all [][]int
	start := 0
	for i, row := range rows {
		chamber, first := s.words(roleChamber, row), days[rows[start]]
		isAnotherChamber := chamber != "" && math.Floor(days[row]) == math.Floor(first) &&
			!slices.ContainsFunc(rows[start:min(i, start+mostChambers)], func(other int) bool { return s.words(roleChamber, other) == chamber })
		if days[row]-first > samplingDays && !isAnotherChamber {
			all, start = append(all, rows[start:i]), i
		}
	}
	return append(all, rows[start:])
}

// mostChambers bounds the search for a chamber among those of one sampling.
const mostChambers = 100

// seasonOf averages each sampling.
func (s *study) seasonOf(samplings [][]int, fluxes []float64) season {
	var c season
	for _, rows := range samplings {
		c.days, c.fluxes = append(c.days, stats.Average(pick(s.dates.days, rows))), append(c.fluxes, stats.Average(pick(fluxes, rows)))
	}
	return c
}

func (s *study) period(c season) msg.Text {
	return msg.T("%s to %s", "%s 至 %s", s.dates.format(c.first()), s.dates.format(c.last()))
}

func wholeDays(days float64) string { return strconv.FormatFloat(days, 'f', 0, 64) }
