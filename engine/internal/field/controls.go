package field

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

func (s *study) experiment(row int) string { return strings.ToLower(s.words(roleExperiment, row)) }

// findControls returns each experiment's plots with no N, residue or inhibitor. It looks past
// the filters, because choosing one fertilizer would otherwise remove every control.
func (s *study) findControls() map[string][]int {
	if !s.has(roleExperiment) {
		s.Notes.Assume(msg.T("There is no experiment column, so the whole table counts as one experiment.", "没有试验列，整张表视为一个试验。"))
	}
	n, emission, residue := s.values(roleN), s.values(roleEmission), s.values(roleResidueN)
	controls := map[string][]int{}
	for _, row := range s.plots {
		if n[row] == 0 && Finite(emission[row]) && !(residue[row] > 0) && !s.inhibited(row) && s.inExperiment(row) {
			controls[s.experiment(row)] = append(controls[s.experiment(row)], row)
		}
	}
	return controls
}

func (s *study) inExperiment(row int) bool { return !s.has(roleExperiment) || s.experiment(row) != "" }

// closest returns the controls that agree with a plot in the most grouping and filter columns.
func (s *study) closest(controls []int, plot int) []int {
	var best []int
	most := 0
	for _, control := range controls {
		agreed := 0
		for _, column := range s.matchOn {
			if cells := s.texts(column); strings.EqualFold(cells[control], cells[plot]) {
				agreed++
			}
		}
		if agreed > most {
			best, most = nil, agreed
		}
		if agreed == most {
			best = append(best, control)
		}
	}
	return best
}

// plotFactors returns each fertilized plot's factor in percent and its control's emission,
// and keeps only the rows that have a factor. As in Shepherd et al. (2015), an experiment
// with no control but several N rates gives one factor, its slope, held by its first row.
func (s *study) plotFactors() (factors, backgrounds []float64, err error) {
	if err := s.complete(roleN, roleEmission); err != nil {
		return nil, nil, err
	}
	s.keep(msg.T("The experiment is not given", "未给出所属试验"), s.inExperiment)
	if err := s.withoutResidue(); err != nil {
		return nil, nil, err
	}
	n, emission, controls := s.values(roleN), s.values(roleEmission), s.findControls()
	s.keep(msg.T("No N applied (a control has no factor)", "未施氮（对照没有排放因子）"), func(row int) bool { return n[row] > 0 })
	if err := s.requireRows(); err != nil {
		return nil, nil, err
	}
	factors, backgrounds = s.blank(), s.blank()
	inSlope, slopes := make([]bool, len(n)), 0
	for _, trial := range split(s.rows, s.experiment) {
		for _, alike := range s.splitOn(s.matchOn, trial.rows) {
			rates := pick(n, alike.rows)
			if own := controls[trial.name]; own != nil {
				background := stats.Average(pick(emission, s.closest(own, alike.rows[0])))
				for _, row := range alike.rows {
					factors[row], backgrounds[row] = 100*(emission[row]-background)/n[row], background
				}
			} else if s.has(roleExperiment) && !stats.Constant(rates) {
				factors[alike.rows[0]] = 100 * stats.Slope(rates, pick(emission, alike.rows))
				slopes++
				for _, row := range alike.rows {
					inSlope[row] = true
				}
			}
		}
	}
	s.keep(msg.T("No control, and no second N rate in the same experiment", "没有对照，同一试验中也没有第二个施氮水平"),
		func(row int) bool { return inSlope[row] || Finite(factors[row]) })
	if len(s.rows) == 0 {
		return nil, nil, s.fail("No fertilized plot has a control. Add a row with zero N to each experiment, or fit the linear model, which needs none.",
			"施肥小区都没有对照。请为每个试验添加施氮量为零的一行，或改用不需要对照的线性模型。")
	}
	if slopes > 0 {
		s.Notes.Assume(msg.T("Factors that are the slope over an experiment's N rates, for lack of a control: %d.", "因缺少对照而取试验内各施氮水平斜率的因子：%d 个。", slopes))
		s.keep(msg.T("Merged into the experiment's slope", "已并入所在试验的斜率"), func(row int) bool { return Finite(factors[row]) })
	}
	return factors, backgrounds, nil
}

// factors returns the table's own factors if it has them, and the plots' otherwise.
func (s *study) factors() ([]float64, error) {
	if s.has(roleFactor) {
		return s.values(roleFactor), s.complete(roleFactor)
	}
	if !s.has(roleN) || !s.has(roleEmission) {
		return nil, s.fail("Choose a column of factors (ef_pct), or columns of N applied (n_kg_ha) and emission (n2o_n_kg_ha).",
			"请选择排放因子列（ef_pct），或施氮量列（n_kg_ha）和排放量列（n2o_n_kg_ha）。")
	}
	factors, _, err := s.plotFactors()
	return factors, err
}

// response returns what an analysis of variance, regression or clustering explains:
// the emission, as in Shepherd et al. (2015), unless the user or the table says the factor.
func (s *study) response() ([]float64, msg.Text, error) {
	if s.Response == "factor" || s.Response == "" && !s.has(roleEmission) {
		factors, err := s.factors()
		return factors, efLabel, err
	}
	return s.values(roleEmission), emissionLabel, s.complete(roleEmission)
}

// listPlotFactors is the site-scale factor of Zou et al. (2005), section 3.3.
func listPlotFactors(s *study) error {
	factors, backgrounds, err := s.plotFactors()
	if err != nil {
		return err
	}
	s.Mean = s.meanOr("am")
	if _, err := s.averageGroups(factors); err != nil {
		return err
	}
	n, emission := s.values(roleN), s.values(roleEmission)
	table := Table{Title: msg.T("Each plot against its control", "各小区相对于对照的排放因子"), Headings: []Heading{
		lineHeading, heading("experiment", "Experiment", "试验"), groupHeading, {roleN, nLabel}, {roleEmission, emissionLabel},
		heading("control_kg_ha", "Control (kg N₂O-N/ha)", "对照（kg N₂O-N/ha）"), efHeading}}
	plot := Plot{Title: msg.T("Plot factors by N rate", "各施氮水平下的小区排放因子"), X: nLabel, Y: efLabel}
	groups := s.splitOn(s.by, s.rows)
	for _, g := range groups {
		for _, row := range g.rows {
			table.add(s.frame.Lines[row], s.words(roleExperiment, row), g.label(), n[row], emission[row], backgrounds[row], factors[row])
		}
	}
	s.scatter(&plot, groups, n, factors)
	s.Tables, s.Plots = append(s.Tables, table), append(s.Plots, plot)
	return nil
}
