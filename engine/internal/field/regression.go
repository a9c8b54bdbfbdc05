package field

import (
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// mostTerms keeps a regression quick, and stops a column of free text from passing as categories.
const mostTerms = 150

// design is the columns of a regression. A categorical variable has one for each level but its first.
type design struct {
	columns  [][]float64
	terms    []msg.Text
	variable []int // of each column, the table's column that it comes from
}

func (d *design) add(variable int, term msg.Text, values []float64) {
	d.columns, d.terms, d.variable = append(d.columns, values), append(d.terms, term), append(d.variable, variable)
}

func (s *study) buildDesign(variables []int) (*design, error) {
	for _, column := range variables {
		if !s.numeric(column) {
			s.keepFilled(column)
			continue
		}
		values := s.numbers(column)
		s.keep(msg.Assumption, msg.T("No number for “%s”", "“%s”无数值", s.header(column)), func(row int) bool { return Finite(values[row]) })
	}
	if err := s.requireRows(); err != nil {
		return nil, err
	}
	d := &design{}
	d.add(-1, msg.T("Intercept", "截距"), stats.Ones(len(s.rows)))
	for _, column := range variables {
		if s.numeric(column) {
			d.add(column, msg.T("Per unit", "每单位"), pick(s.numbers(column), s.rows))
			continue
		}
		levels := s.splitOn([]int{column}, s.rows)
		if len(d.columns)+len(levels)-1 > mostTerms {
			return nil, s.fail("Column %s has %d different values, and a regression can have %d terms in all. Merge its categories or leave it out.",
				"%s 列有 %d 个不同取值，而回归最多共 %d 项。请合并类别或不选该列。", s.header(column), len(levels), mostTerms)
		}
		for _, level := range levels[1:] {
			indicator := make([]float64, len(s.frame.Lines))
			for _, row := range level.rows {
				indicator[row] = 1
			}
			d.add(column, msg.T("%s, against %s", "%s（相对于 %s）", level.label(), levels[0].label()), pick(indicator, s.rows))
		}
	}
	return d, nil
}

// regressOnSeveral is the multiple regression of Shepherd et al. (2015), section 3.1.1:
// the variables enter in order, and R² is reported after each.
func regressOnSeveral(s *study) error {
	response, axis, err := s.response()
	if err != nil {
		return err
	}
	variables, err := s.explanatory(axis, roleN, roleFertilizer, roleRegime, roleTexture, roleCrop)
	if err != nil {
		return err
	}
	d, err := s.buildDesign(variables)
	if err != nil {
		return err
	}
	observed := pick(response, s.rows)
	fit, err := stats.Regress(observed, d.columns...)
	if err != nil {
		return s.fail("There are %d rows for %d terms; a regression needs more rows than terms.", "只有 %d 行，却有 %d 项；回归的行数须多于项数。", len(observed), len(d.columns))
	}
	if fit.TotalSS == 0 {
		return s.fail("“%s” is the same in every row, so there is nothing to explain.", "各行的“%s”都相同，没有可解释的变异。", axis)
	}
	steps := Table{Title: msg.T("Variables, in the order of entry", "按进入顺序排列的变量"), Headings: []Heading{heading("variable", "Variable", "变量"),
		heading("df", "Degrees of freedom", "自由度"), heading("r2", "R² so far", "累计 R²"), heading("f", "F", "F"), pHeading}}
	tests := coefficientTable()
	tests.Headings[0] = steps.Headings[0]
	tests.addCoefficient(msg.Text{}, d.terms[0], fit.Coefficients[0])
	var aliased []msg.Text
	explained, modelDF, errorVariance := 0.0, 0, fit.Sigma()*fit.Sigma()
	for _, variable := range variables {
		name, df, squares := msg.Plain(s.header(variable)), 0, 0.0
		for j, c := range fit.Coefficients {
			switch {
			case d.variable[j] != variable:
			case c.Collinear:
				aliased = append(aliased, msg.T("%s: %s", "%s：%s", name, d.terms[j]))
			default:
				df, squares = df+1, squares+c.SumSquares
				tests.addCoefficient(name, d.terms[j], c)
			}
		}
		if df == 0 {
			return s.fail("Column %s is constant, or collinear with the variables before it. Leave it out.", "%s 列为常数，或与排在前面的变量共线。请不选该列。", name)
		}
		explained, modelDF = explained+squares, modelDF+df
		f := squares / float64(df) / errorVariance
		steps.add(name, df, explained/fit.TotalSS, f, stats.FisherP(f, df, fit.DF))
	}
	if aliased != nil {
		s.Notes.Assume(msg.T("These categories are collinear with earlier terms and have no coefficient: %s.", "以下类别与前面的项共线，没有系数：%s。", msg.List(aliased, 3)))
	}
	s.say(group{rows: s.rows}, msg.T("The variables explain %s %% of the variance in “%s”; n = %d, %s.", "这些变量解释了“%[2]s”方差的 %[1]s%%；n = %[3]d，%[4]s。",
		figure(100*fit.R2()), axis, len(observed), pValue(stats.FisherP(explained/float64(modelDF)/errorVariance, modelDF, fit.DF))), map[string]float64{"r2": fit.R2()})
	s.sayPooled(msg.Warning)
	fitted := make([]float64, len(observed))
	for i := range fitted {
		fitted[i] = observed[i] - fit.Residuals[i]
	}
	plot := Plot{Title: msg.T("Fitted against observed", "拟合值与实测值"), X: observedLabel, Y: modelledLabel}
	residual := residualLabel
	if axis == efLabel {
		plot.X, plot.Y, residual = msg.T("Observed factor (%%)", "实测因子（%%）"), msg.T("Modelled factor (%%)", "模拟因子（%%）"), msg.T("Residual (percentage points)", "残差（百分点）")
	}
	plot.add(group{}.label(), markPoints, pairs(observed, fitted))
	plot.addDiagonal(observed, fitted)
	s.Tables, s.Plots = append(s.Tables, steps, tests), append(s.Plots, plot)
	s.diagnoseResiduals(fit.Residuals, residual)
	return nil
}
