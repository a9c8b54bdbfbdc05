package field

import (
	"cmp"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// kgHaDayPerUgM2H converts a flux: 24 h × 10⁴ m² × 10⁻⁹ kg.
const kgHaDayPerUgM2H = 0.00024

// treatmentColumns returns the columns that tell treatments apart; plots within one are replicates.
func (s *study) treatmentColumns() []int {
	return distinct(s.placeColumns(), s.matchOn, s.columnsOf(roleTreatment, roleFertilizer, roleRegime, roleInhibitor, roleN, roleResidueN))
}

func (s *study) plotColumns() []int { return distinct(s.treatmentColumns(), s.roles[rolePlot]) }

// gap is a long interval between two samplings of a plot.
type gap struct {
	plot       int
	days, kgHa float64
}

// integration is what adding up the fluxes found.
type integration struct {
	*study
	totals, durations []float64
	plotRows          []int
	once, overAYear   []msg.Text
	bridged, skipped  []gap
	averaged          [][]int // the samplings with several readings
}

// integrateChambers turns fluxes by date into one row for each plot and season, with its trapezoid
// total and duration, as in Zou et al. (2005), section 2.2. Every analysis can then follow.
func (s *study) integrateChambers() error {
	if err := s.readChambers(); err != nil {
		return err
	}
	in := &integration{study: s, totals: s.blank(), durations: s.blank()}
	s.seasons = map[int]season{}
	for number, field := range s.findSeasons() {
		for _, plot := range s.splitOn(s.plotColumns(), field.rows) {
			in.addPlot(plot.rows, field, number)
		}
		s.checkPlotsStayWhole(field.rows)
	}
	if in.plotRows == nil {
		return s.fail("No plot was sampled twice within one season, so there is nothing to add up: %s. Check that a plot's rows name it alike. If its samplings are months apart, set the longest gap (--max-gap).",
			"没有小区在同一生长季内采样两次，无法累加：%s。请确认同一小区各行的写法一致；若两次采样相隔数月，请设置最长间隔（--max-gap）。", msg.List(in.once, mostCases))
	}
	in.report()
	slices.Sort(in.plotRows)
	s.sieve.add(msg.T("Added up into one row for each plot", "累加为每个小区一行"), len(s.rows)-len(in.plotRows), len(in.plotRows))
	s.rows, s.derived[roleEmission], s.derived[roleDays] = in.plotRows, in.totals, in.durations
	s.checkFluxes()
	return nil
}

// readChambers keeps the readings that have a flux and a date. A range on anything but a plot's
// own columns, such as the date or the soil's temperature, selects readings rather than plots.
func (s *study) readChambers() (err error) {
	if err := s.require(roleDate, roleFlux); err != nil {
		return err
	}
	if s.dates, err = s.readDates(s.roles[roleDate][0]); err != nil {
		return err
	}
	if err := s.complete(roleFlux); err != nil {
		return err
	}
	s.keep(msg.Warning, msg.T("A flux has no date", "通量缺少日期"), func(row int) bool { return Finite(s.dates.days[row]) })
	ofPlots := s.plotColumns()
	return s.selectRows(func(chosen selection) bool { return !slices.Contains(ofPlots, chosen.columns[0]) })
}

func (in *integration) addPlot(rows []int, field fieldSeason, fieldNumber int) {
	row, samplings := rows[0], in.samplings(rows)
	c := in.seasonOf(samplings, in.values(roleFlux))
	c.name, c.field = field.name, fieldNumber
	var total, duration float64
	var long []gap
	for i := 1; i < len(c.days); i++ {
		step := gap{row, c.days[i] - c.days[i-1], stats.Trapezoid(c.days[i-1:i+1], c.fluxes[i-1:i+1]) * kgHaDayPerUgM2H}
		if step.days > field.longestDays+1 { // the day is for chambers that were read at other hours
			in.skipped = append(in.skipped, step)
			continue
		}
		if step.days > max(longestUnnoticedDays, gapIntervals*field.usualDays) {
			long = append(long, step)
		}
		total, duration = total+step.kgHa, duration+step.days
	}
	if duration == 0 {
		in.once = append(in.once, in.plotName(row))
		return
	}
	for _, step := range long {
		if math.Abs(step.kgHa) >= msg.WarningShare*math.Abs(total) {
			in.bridged = append(in.bridged, step)
		}
	}
	if duration > longestSeasonDays {
		in.overAYear = append(in.overAYear, in.plotName(row))
	}
	in.averaged = append(in.averaged, slices.DeleteFunc(samplings, func(readings []int) bool { return len(readings) == 1 })...)
	in.totals[row], in.durations[row], in.seasons[row], in.plotRows = total, duration, c, append(in.plotRows, row)
}

// checkPlotsStayWhole warns of a column that describes a plot but changes from date to date, such as the N given on each day.
func (s *study) checkPlotsStayWhole(rows []int) {
	for _, column := range s.columnsOf(roleN, roleResidueN, roleFertilizer, roleRegime, roleInhibitor) {
		others := slices.DeleteFunc(s.plotColumns(), func(other int) bool { return other == column })
		if slices.ContainsFunc(s.splitOn(others, rows), func(plot group) bool { return s.changesOverTime(column, plot.rows) }) {
			s.Notes.Warn(msg.T("Column %s changes from date to date within a plot, which cuts its season into pieces with wrong totals. Give the season's value in each of its rows.",
				"%s 列在同一小区内随日期变化，使其生长季被拆成几段，总量因此有误。请在该小区的每一行填写全季的取值。", s.header(column)))
		}
	}
}

// changesOverTime reports whether a column has several values, but never two on one day. The rows are in the order of time.
func (s *study) changesOverTime(column int, rows []int) (changes bool) {
	cells, days := s.texts(column), s.dates.days
	for i, row := range rows[1:] {
		if before := rows[i]; folded(cells[before]) != folded(cells[row]) {
			if math.Floor(days[before]) == math.Floor(days[row]) {
				return false
			}
			changes = true
		}
	}
	return changes
}

func (in *integration) report() {
	notes := &in.Notes
	notes.Detail(msg.T("Fluxes were added up over each plot's sampling dates. Fluxes: %d; seasonal totals: %d.", "已按采样日期累加各小区的通量：%d 个通量，%d 个季节总量。", len(in.rows), len(in.plotRows)))
	if in.once != nil {
		notes.Warn(msg.T("Plots that were sampled only once in a season are left out: %s. Check their dates, and that each of their rows names the treatment alike.",
			"在一个生长季内只采样一次的小区已剔除：%s。请核对其日期，并确认各行的处理写法一致。", msg.List(in.once, mostCases)))
	}
	if in.skipped != nil {
		notes.Warn(msg.T("Plots went unsampled for long while others were sampled: %s. Their totals leave those days out, and are too low.",
			"部分小区长时间未采样，而其他小区仍在采样：%s。其总量不含这些天，因而偏低。", in.listGaps(in.skipped)))
	}
	if in.bridged != nil {
		notes.Warn(msg.T("Straight lines bridge long gaps in the sampling, which may miss or stretch a peak: %s. To end a season at such a gap, set the longest gap (--max-gap).",
			"较长的采样间隔按直线插值，可能漏掉或放大排放峰：%s。如需在此处划分生长季，请设置最长间隔（--max-gap）。", in.listGaps(in.bridged)))
	}
	if in.overAYear != nil {
		notes.Warn(msg.T("Totals cover more than a year: %s. If N is given for one season, the factor is too high. Add a column that names the season.",
			"以下总量的时段超过一年：%s。若施氮量只是一季的用量，排放因子会偏高。请添加生长季列。", msg.List(in.overAYear, mostCases)))
	}
	if in.averaged != nil {
		in.explainAveraging()
	}
}

func (in *integration) listGaps(gaps []gap) msg.Text {
	slices.SortStableFunc(gaps, func(a, b gap) int { return cmp.Compare(b.days, a.days) })
	cases := make([]msg.Text, len(gaps))
	for i, g := range gaps[:min(len(gaps), mostCases)] {
		cases[i] = msg.T("%s, %s days", "%s，%s 天", in.plotName(g.plot), wholeDays(g.days))
	}
	return listCases(cases)
}

// explainAveraging warns where the readings that were averaged may be something other than the chambers of one plot.
func (in *integration) explainAveraging() {
	known := distinct(in.plotColumns(), in.columnsOf(roleChamber, roleDate, roleMonth, roleTime, roleFlux))
	var differing []string
	for column := range in.frame.Headers {
		if slices.Contains(known, column) || in.numeric(column) {
			continue
		}
		cells := in.texts(column)
		varies := func(rows []int) bool {
			return slices.ContainsFunc(rows, func(row int) bool { return cells[row] != cells[rows[0]] })
		}
		if count(in.averaged, varies)*2 > len(in.averaged) {
			differing = append(differing, in.header(column))
		}
	}
	switch {
	case differing != nil && !in.has(roleChamber):
		in.Notes.Warn(msg.T("Fluxes of one plot and date that differ in %s were averaged as its chambers. If they are different treatments, sites or plots, say so, or group by the column.",
			"同一小区、同一日期而 %s 不同的通量，已视为该小区的多个采样箱取平均。若它们属于不同的处理、地点或小区，请指明该列的含义，或按该列分组。", msg.Names(differing, mostCases)))
	case !in.has(rolePlot):
		in.Notes.Warn(msg.T("No column names the plot, so a treatment's fluxes of one date were averaged as one plot, which has no standard error. Choose the column of plots.",
			"表中没有小区列，同一处理同一日期的通量已作为一个小区取平均，因而没有标准误。请选择小区列。"))
	default:
		in.Notes.Assume(msg.T("Several chambers of one plot are averaged on each date, with equal weights.", "同一小区的多个采样箱按日期等权平均。"))
	}
}
