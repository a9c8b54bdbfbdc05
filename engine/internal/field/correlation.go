package field

import (
	"cmp"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// mostVariables bounds the work of partial correlations, which grows with its fourth power.
const mostVariables = 12

// explanatory returns the chosen variables, or else the columns of the usual roles, without the response's own.
func (s *study) explanatory(response msg.Text, usual ...string) ([]int, error) {
	columns, err := s.findAll(s.Variables)
	if err != nil {
		return nil, err
	}
	if len(s.Variables) == 0 {
		for _, role := range usual {
			columns = append(columns, s.roles[role]...)
		}
		if varied := s.varied(columns); varied != nil {
			columns = varied
		}
	}
	own := s.roles[roleEmission]
	if response == efLabel {
		own = s.roles[roleFactor]
	}
	columns = slices.DeleteFunc(columns, func(column int) bool { return slices.Contains(own, column) })
	if len(columns) == 0 || len(columns) > mostVariables {
		return nil, msg.Misuse("Choose from 1 to %d explanatory variables.", "请选择 1 至 %d 个解释变量。", mostVariables)
	}
	if len(s.by) > 0 {
		s.Notes.Assume(msg.T("This analysis takes all rows together; it does not use the grouping.", "此分析使用全部数据行，不使用分组。"))
	}
	return columns, nil
}

// correlate is Lu et al. (2006), section 2.2. A pairwise correlation uses every row that has
// both variables, and a partial one the rows that have all of them.
func correlate(s *study) error {
	response, axis, err := s.response()
	if err != nil {
		return err
	}
	columns, err := s.explanatory(axis, roleN, rolePrecipitation, rolePH)
	if err != nil {
		return err
	}
	names, variables := []msg.Text{axis}, [][]float64{response}
	for _, column := range columns {
		if !s.numeric(column) {
			return s.fail("Column %s does not hold numbers. Use the regression on several factors for categories.", "%s 列不是数值。分类变量请用多因素回归。", s.header(column))
		}
		names, variables = append(names, msg.Plain(s.header(column))), append(variables, s.numbers(column))
	}
	whole := completeCases(s.rows, variables...)
	table := Table{Title: msg.T("Pairwise and partial correlations", "两两相关与偏相关"), Headings: []Heading{
		heading("variable", "Variable", "变量"), heading("other", "With", "另一变量"), countHeading, heading("r", "r", "r"), r2Heading, pHeading,
		heading("partial_n", "Partial n", "偏相关 n"), heading("partial_r", "Partial r", "偏相关 r"), heading("partial_p", "Partial p", "偏相关 p")}}
	plot := Plot{Title: msg.T("Correlation with “%s”", "与“%s”的相关", axis), X: msg.T("Correlation r (−1 to 1)", "相关系数 r（−1 至 1）"),
		Series: []Series{{Name: msg.T("Pairwise", "两两相关"), Mark: markPoints}, {Name: msg.T("Partial", "偏相关"), Mark: markPoints}}}
	var significant, undefined []msg.Text
	anyPartial := false
	for i := range variables {
		for j := i + 1; j < len(variables); j++ {
			both := completeCases(s.rows, variables[i], variables[j])
			pairwise := stats.Correlate(both[0], both[1])
			partial := stats.Correlate(whole[i], whole[j], slices.Concat(whole[:i], whole[i+1:j], whole[j+1:])...)
			table.add(names[i], names[j], pairwise.N, pairwise.R, pairwise.R*pairwise.R, pairwise.P, partial.N, partial.R, partial.P)
			if math.IsNaN(pairwise.R + partial.R) {
				undefined = append(undefined, msg.T("%s with %s", "%s 与 %s", names[i], names[j]))
			}
			if i > 0 {
				continue
			}
			plot.Categories = append(plot.Categories, names[j])
			for k, r := range []float64{pairwise.R, partial.R} {
				if Finite(r) {
					plot.Series[k].Points = append(plot.Series[k].Points, [2]float64{r, float64(j-1) + 0.2*float64(k) - 0.1})
				}
			}
			anyPartial = anyPartial || Finite(partial.R)
			if partial.P < 0.05 {
				significant = append(significant, msg.T("%s (r = %s)", "%s（r = %s）", names[j], figure(partial.R)))
			}
		}
	}
	why := msg.T("A correlation needs at least 3 rows, and one more for each variable held constant; the variables must vary and not be collinear.",
		"相关分析至少需要 3 行，每多控制一个变量再加 1 行；变量须有变异且不共线。")
	if plot.Series[0].Points == nil {
		return msg.At(s.frame.File, 0, "", why)
	}
	if undefined != nil {
		s.Notes.Assume(msg.T("Some correlations are left empty: %s. %s", "部分相关系数留空：%s。%s", msg.List(undefined, 3), why))
	}
	answer := msg.T("With the other variables held constant, these are significant (p < 0.05): %s; n = %d.", "控制其他变量后，显著相关（p < 0.05）的有：%s；n = %d。",
		cmp.Or(msg.List(significant, mostVariables), msg.T("none", "无")), len(whole[0]))
	if !anyPartial {
		answer = msg.T("Only pairwise correlations can be found. Rows with every variable: %d.", "只能求得两两相关。各变量齐全的有 %d 行。", len(whole[0]))
	}
	s.sayPooled(msg.Warning)
	s.say(group{rows: s.rows}, answer, nil)
	plot.add(msg.T("No correlation", "不相关"), markGuide, [][2]float64{{0, -0.5}, {0, float64(len(columns)) - 0.5}})
	s.Tables, s.Plots = append(s.Tables, table), append(s.Plots, plot)
	return nil
}

// completeCases returns the variables in the rows where none is missing.
func completeCases(rows []int, variables ...[]float64) [][]float64 {
	rows = slices.DeleteFunc(slices.Clone(rows), func(row int) bool {
		return slices.ContainsFunc(variables, func(values []float64) bool { return !Finite(values[row]) })
	})
	cases := make([][]float64, len(variables))
	for i, values := range variables {
		cases[i] = pick(values, rows)
	}
	return cases
}
