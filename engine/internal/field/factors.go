package field

import (
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// plotFactors returns each fertilized plot's factor in percent and its control's emission,
// and keeps only the rows that have a factor. As in Shepherd et al. (2015), plots with
// no control but several N rates give one factor, their slope, held by their first row.
func (s *study) plotFactors() (factors, backgrounds []float64, err error) {
	if err := s.complete(roleN, roleEmission); err != nil {
		return nil, nil, err
	}
	s.keep(msg.Warning, msg.T("The experiment is not given", "未给出所属试验"), s.inExperiment)
	if err := s.withoutResidue(); err != nil {
		return nil, nil, err
	}
	n, emission, stated, controls := s.values(roleN), s.values(roleEmission), s.values(roleControl), s.findControls()
	s.keep(msg.Detail, msg.T("No N applied (a control has no factor)", "未施氮（对照没有排放因子）"), func(row int) bool { return n[row] > 0 })
	if err := s.requireRows(); err != nil {
		return nil, nil, err
	}
	// Without an experiment or a control, nothing says that the rates belong to one trial.
	mayTakeSlope := s.has(roleExperiment) || len(controls.byExperiment) > 0
	factors, backgrounds = s.blank(), s.blank()
	inSlope, slopes := make([]bool, len(n)), 0
	var unsure []msg.Text
	var unmatched []int
	for _, alike := range controls.alike(s.rows) {
		own := controls.of(alike[0])
		if controls.differ(own) {
			unsure = append(unsure, s.plotName(alike[0]))
		}
		if !Finite(stated[alike[0]]) {
			unmatched = distinct(unmatched, controls.unmatchedColumns(alike[0], own))
		}
		s.sharesControls = s.sharesControls || len(alike) > 1 && (own != nil || Finite(stated[alike[0]]))
		var without []int
		for _, row := range alike {
			if backgrounds[row] = stated[row]; !Finite(stated[row]) {
				backgrounds[row] = stats.Average(pick(emission, controls.measuredAsLong(row, own)))
			}
			if factors[row] = 100 * (emission[row] - backgrounds[row]) / n[row]; !Finite(factors[row]) {
				without = append(without, row)
			}
		}
		if rates := pick(n, without); mayTakeSlope && !stats.Constant(rates) {
			factors[without[0]] = 100 * stats.Slope(rates, pick(emission, without))
			slopes++
			for _, row := range without {
				inSlope[row] = true
			}
		}
	}
	if column, guessed := s.recognised.guesses[roleControl]; guessed && !s.chosen[roleControl] && !s.has(roleControl) && len(controls.byExperiment) == 0 {
		s.Notes.Warn(msg.T("Column %[1]s seems to hold the controls, but is not used. Choose it and its unit (--column \"%[1]s=control_kg_ha\").",
			"%[1]s 列似乎是对照的排放量，但未被使用。请选择该列及其单位（--column \"%[1]s=control_kg_ha\"）。", s.header(column)))
	}
	s.keep(msg.Warning, msg.T("No control of the same crop and conditions, and no second N rate in the same experiment", "没有作物和条件相同的对照，同一试验中也没有第二个施氮水平"),
		func(row int) bool { return inSlope[row] || Finite(factors[row]) })
	if len(s.rows) == 0 {
		return nil, nil, s.fail("No fertilized plot has a control with its crop, land, water regime, place and season. Add a row with zero N to each experiment, or fit the linear model, which needs none.",
			"施肥小区都没有作物、地类、水分管理、地点和生长季均相同的对照。请为每个试验添加施氮量为零的一行，或改用不需要对照的线性模型。")
	}
	controls.warnOfUnequalDays()
	if unsure != nil {
		s.Notes.Warn(msg.T("Plots that do not state their crop or conditions are set against the mean of unlike controls: %s. Fill in the empty cells.",
			"以下小区未注明作物或条件，只能以条件不同的对照的均值为基准：%s。请补全空白单元格。", listCases(unsure)))
	}
	if unmatched != nil {
		s.Notes.Warn(msg.T("Plots are set against the mean of controls that differ in %s. To give each plot the control that is like it, group by the column, or make it part of the experiment.",
			"部分小区以 %s 不同的多个对照的均值为基准。若要使各小区对应同类的对照，请按该列分组，或将其并入试验列。", msg.Names(s.headers(unmatched), mostCases)))
	}
	if slopes > 0 {
		s.Notes.Assume(msg.T("Factors that are the slope over an experiment's N rates, for lack of a control of the same crop and conditions: %d.", "有 %d 个因子因缺少作物和条件相同的对照，取试验内各施氮水平的斜率。", slopes))
		s.keep(msg.Detail, msg.T("Merged into the experiment's slope", "已并入所在试验的斜率"), func(row int) bool { return Finite(factors[row]) })
	}
	s.checkPlotFactors(factors)
	return factors, backgrounds, nil
}

// factors returns the table's own factors if it has them, and the plots' otherwise.
func (s *study) factors() ([]float64, error) {
	if s.has(roleFactor) {
		if err := s.complete(roleFactor); err != nil {
			return nil, err
		}
		s.checkStatedFactors()
		return s.values(roleFactor), nil
	}
	if !s.has(roleN) || !s.has(roleEmission) {
		if _, guessed := s.recognised.guesses[roleEmission]; guessed || s.has(roleEmission) {
			return nil, s.require(roleN, roleEmission)
		}
		return nil, s.fail("Choose a column of factors (ef_pct), or columns of N applied (n_kg_ha) and emission (n2o_n_kg_ha).",
			"请选择排放因子列（ef_pct），或施氮量列（n_kg_ha）和排放量列（n2o_n_kg_ha）。")
	}
	if column, guessed := s.recognised.guesses[roleFactor]; guessed && !s.chosen[roleFactor] {
		s.Notes.Assume(msg.T("The factors are computed from the plots. To use column %s instead, choose it and its unit.", "排放因子由小区数据算出。如需改用 %s 列，请选择该列及其单位。", s.header(column)))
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
			table.add(s.frame.Lines[row], s.label(s.experimentColumns(), row), g.label(), n[row], emission[row], backgrounds[row], factors[row])
		}
	}
	s.scatter(&plot, groups, n, factors)
	s.Tables, s.Plots = append(s.Tables, table), append(s.Plots, plot)
	return nil
}
