package field

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

var (
	observedLabel = msg.T("Observed (kg N₂O-N/ha)", "实测（kg N₂O-N/ha）")
	modelledLabel = msg.T("Modelled (kg N₂O-N/ha)", "模拟（kg N₂O-N/ha）")
)

// validate compares a method with measurements as Zou et al. (2009) did: the slope of modelled
// on observed through the origin. r² is the square of their correlation.
func validate(s *study) error {
	modelled, name, err := s.modelledEmissions()
	if err != nil {
		return err
	}
	observed := s.values(roleEmission)
	summary := Table{Title: msg.T("Agreement of %s with the measurements", "%s 与实测值的吻合程度", name), Headings: []Heading{
		groupHeading, countHeading, heading("slope", "Slope", "斜率"), heading("slope_se", "Its standard error", "斜率标准误"), r2Heading, pHeading,
		heading("bias_kg_ha", "Bias (kg N₂O-N/ha)", "偏差（kg N₂O-N/ha）"), heading("rmse_kg_ha", "RMSE (kg N₂O-N/ha)", "均方根误差（kg N₂O-N/ha）")}}
	var groups []group
	var lines []Series
	err = s.eachGroup(func(g group) msg.Text {
		x, y := pick(observed, g.rows), pick(modelled, g.rows)
		fit, err := stats.Regress(y, x)
		if err != nil || len(x) < 3 {
			return tooFewPoints
		}
		if !fit.FullRank() {
			return msg.T("Every observed emission is zero.", "实测排放量全部为零。")
		}
		slope, correlation := fit.Coefficients[0], stats.Correlate(x, y)
		r2, bias, rmse := correlation.R*correlation.R, stats.Average(y)-stats.Average(x), floats.Distance(x, y, 2)/math.Sqrt(float64(len(x)))
		summary.add(g.label(), len(x), slope.Value, slope.SE, r2, correlation.P, bias, rmse)
		s.say(g, msg.T("%s against the measurements has a slope of %s; r² = %s, bias %s and RMSE %s kg N₂O-N/ha, n = %d.", "%s 模拟值对实测值的斜率为 %s；r² = %s，偏差 %s，均方根误差 %s kg N₂O-N/ha，n = %d。",
			name, figure(slope.Value), figure(r2), figure(bias), figure(rmse), len(x)),
			map[string]float64{"slope": slope.Value, "r2": r2, "bias_kg_ha": bias, "rmse_kg_ha": rmse})
		groups, lines = append(groups, g), append(lines, Series{g.label(), markLine, [][2]float64{{0, 0}, {slices.Max(x), slope.Value * slices.Max(x)}}})
		return msg.Text{}
	})
	if err != nil {
		return err
	}
	s.sayPooled(msg.Assumption)
	plot := Plot{Title: msg.T("%s against the measurements", "%s 与实测值的比较", name), X: observedLabel, Y: modelledLabel}
	if s.scatter(&plot, groups, observed, modelled) {
		plot.Series = append(plot.Series, lines...)
	}
	plot.addDiagonal(pick(observed, s.rows), pick(modelled, s.rows))
	each := Table{Title: msg.T("Each plot", "各小区"), Detail: true, Headings: []Heading{lineHeading, groupHeading, {roleEmission, observedLabel}, {roleModelled, modelledLabel}}}
	for _, g := range groups {
		for _, row := range g.rows {
			each.add(s.frame.Lines[row], g.label(), observed[row], modelled[row])
		}
	}
	s.Tables, s.Plots = append(s.Tables, summary, each), append(s.Plots, plot)
	return nil
}

// modelledEmissions runs the method on one hectare of each plot. With no method, it takes the table's own column.
func (s *study) modelledEmissions() (modelled []float64, name string, err error) {
	if s.Method == "" {
		if !s.has(roleModelled) {
			return nil, "", msg.Misuse("Choose a method to validate, or a column of modelled emissions (modelled_kg_ha).", "请选择要验证的方法，或选择模拟排放量列（modelled_kg_ha）。")
		}
		return s.values(roleModelled), s.header(s.roles[roleModelled][0]), s.complete(roleEmission, roleModelled)
	}
	chosen, err := method.Find(s.Method)
	if err != nil {
		return nil, "", err
	}
	if err := s.complete(roleN, roleEmission); err != nil {
		return nil, "", err
	}
	hectares := s.hectares()
	s.keep(msg.Warning, msg.T("The land is not known; choose upland or paddy", "地类不明，请选择旱地或稻田"), func(row int) bool { return hectares[row].Land != "" })
	modelled = s.blank()
	var lacking error
	hasBackground := false
	for _, row := range s.rows {
		terms, _, err := termsOf(chosen, hectares[row])
		if err != nil {
			lacking = cmp.Or(lacking, err)
			continue
		}
		for i := range terms {
			if terms[i].Kind == method.Induced || terms[i].Kind == method.Background {
				if !Finite(modelled[row]) {
					modelled[row] = 0
				}
				modelled[row] += terms[i].N2ONKg()
			}
			hasBackground = hasBackground || terms[i].Kind == method.Background
		}
	}
	s.keep(msg.Warning, msg.T("%s does not cover the plot, or lacks an input for it", "%s 不适用于该小区或缺少所需输入", chosen.ID), func(row int) bool { return Finite(modelled[row]) })
	if len(s.rows) == 0 {
		return nil, "", cmp.Or(lacking, s.requireRows())
	}
	covered := make([]activity.Row, len(s.rows))
	for i, row := range s.rows {
		covered[i] = hectares[row]
	}
	_, notes, err := termsOf(chosen, covered...)
	s.Notes.Add(notes...)
	if !hasBackground {
		s.Notes.Warn(msg.T("%s gives no background emission for these plots, while the measurements include theirs.", "%s 对这些小区不计背景排放，而实测值包含背景排放。", chosen.ID))
	}
	return modelled, chosen.ID, err
}

// hectares describes each plot in use as one hectare of an inventory.
func (s *study) hectares() map[int]activity.Row {
	var conditions []int
	for _, role := range keyRoles {
		conditions = append(conditions, s.roles[role]...)
	}
	n, residue, mm, pH := s.values(roleN), s.values(roleResidueN), s.values(rolePrecipitation), s.values(rolePH)
	hectares := make(map[int]activity.Row, len(s.rows))
	for _, alike := range s.splitOn(conditions, s.rows) {
		class := &activity.Class{File: s.frame.File}
		for _, role := range keyRoles {
			s.setKey(class, role, alike.rows[0])
		}
		class.Land = cmp.Or(s.landOf(alike.rows[0]), activity.Land(s.Land))
		for _, row := range alike.rows {
			h := activity.NewRow(class, s.frame.Lines[row])
			h.AreaHa, h.ArableHa, h.SoilPH = 1, 1, pH[row]
			h.NKg[activity.Synthetic], h.UndividedN = n[row], true
			if residue[row] > 0 {
				h.NKg[activity.Residue] = residue[row]
			}
			if mm[row] >= 0 {
				h.PrecipitationMm = mm[row]
			}
			hectares[row] = h
		}
	}
	return hectares
}

func termsOf(m *method.Method, rows ...activity.Row) ([]method.Term, msg.Notes, error) {
	calculator, err := method.NewCalculator(method.Settings{Method: m})
	if err != nil {
		return nil, nil, err
	}
	var terms []method.Term
	for i := range rows {
		terms = calculator.Terms(terms, &rows[i])
	}
	notes, err := calculator.Finish()
	return terms, notes, err
}
