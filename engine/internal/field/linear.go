package field

import (
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// emissionModel is emission = background + factor × N, fitted to one group.
type emissionModel struct {
	group
	*stats.Regression
	factor     stats.Coefficient // a fraction
	background stats.Coefficient // kg/ha; zero when the line is forced through the origin
}

var (
	tooFewPoints = msg.T("A fit needs at least 3 points.", "拟合至少需要 3 个数据点。")
	singleRate   = msg.T("Every plot has the same N rate; a slope needs at least two.", "所有小区的施氮量相同；求斜率至少需要两个施氮水平。")
)

// fitModel regresses on the factor's column and, unless it is nil, the background's.
func fitModel(g group, emission, backgroundColumn, factorColumn []float64) (emissionModel, msg.Text) {
	columns := [][]float64{factorColumn}
	if backgroundColumn != nil {
		columns = [][]float64{backgroundColumn, factorColumn}
	}
	fit, err := stats.Regress(emission, columns...)
	if err != nil || len(emission) < 3 {
		return emissionModel{}, tooFewPoints
	}
	if !fit.FullRank() {
		return emissionModel{}, singleRate
	}
	model := emissionModel{group: g, Regression: fit, factor: fit.Coefficients[len(columns)-1]}
	if backgroundColumn != nil {
		model.background = fit.Coefficients[0]
	}
	return model, msg.Text{}
}

func (s *study) fitLine(g group) (emissionModel, msg.Text) {
	var intercept []float64
	if !s.ThroughOrigin {
		intercept = stats.Ones(len(g.rows))
	}
	return fitModel(g, pick(s.values(roleEmission), g.rows), intercept, pick(s.values(roleN), g.rows))
}

func (m emissionModel) at(nKgHa float64) stats.Estimate {
	if len(m.Coefficients) == 1 {
		return m.Predict(nKgHa)
	}
	return m.Predict(1, nKgHa)
}

func (m emissionModel) factorPct() stats.Estimate {
	f := m.factor
	return stats.Estimate{Value: 100 * f.Value, SE: 100 * f.SE, Lower: 100 * f.Lower, Upper: 100 * f.Upper}
}

func (m emissionModel) values() map[string]float64 {
	return map[string]float64{"ef": m.factor.Value, "ef_se": m.factor.SE, "background": m.background.Value, "background_se": m.background.SE, "r2": m.R2()}
}

func withInterval(pct stats.Estimate) msg.Text {
	if !Finite(pct.Lower) || !Finite(pct.Upper) {
		return msg.T("%s %% (no interval)", "%s %%（无区间）", figure(pct.Value))
	}
	return msg.T("%s %% (95 %% interval %s to %s)", "%s %%（95 %% 区间 %s 至 %s）", figure(pct.Value), figure(pct.Lower), figure(pct.Upper))
}

var backgroundHeading = heading("background_kg_ha", "Background (kg N₂O-N/ha)", "背景排放（kg N₂O-N/ha）")

func coefficientTable() Table {
	return Table{Title: msg.T("t tests of the parameters", "参数的 t 检验"), Detail: true, Headings: []Heading{
		groupHeading, heading("term", "Term", "参数"), heading("estimate", "Estimate", "估计值"), heading("se", "Standard error", "标准误"),
		heading("lower", "95 %% lower", "95 %% 下限"), heading("upper", "95 %% upper", "95 %% 上限"), heading("t", "t", "t"), pHeading}}
}

func (t *Table) addCoefficient(group, term msg.Text, c stats.Coefficient) {
	t.add(group, term, c.Value, c.SE, c.Lower, c.Upper, c.T, c.P)
}

func (t *Table) addLinear(m emissionModel) {
	if len(m.Coefficients) > 1 {
		t.addCoefficient(m.label(), backgroundHeading.Label, m.background)
	}
	t.addCoefficient(m.label(), msg.T("Factor (kg N₂O-N/kg N)", "排放因子（kg N₂O-N/kg N）"), m.factor)
}

// fitLinear is the regression of Zou et al. (2005), Fig. 3–4, and Zou et al. (2009), Eq. 1–3.
func fitLinear(s *study) error {
	if err := s.complete(roleN, roleEmission); err != nil {
		return err
	}
	if err := s.withoutResidue(); err != nil {
		return err
	}
	var models []emissionModel
	var groups []group
	err := s.eachGroup(func(g group) msg.Text {
		model, reason := s.fitLine(g)
		if reason.EN == "" {
			models, groups = append(models, model), append(groups, g)
		}
		return reason
	})
	if err != nil {
		return err
	}
	summary := Table{Title: msg.T("Fitted factors", "拟合的排放因子"), Headings: []Heading{
		groupHeading, countHeading, efHeading, lowerHeading, upperHeading, backgroundHeading, r2Heading, pHeading}}
	tests := coefficientTable()
	plot := Plot{Title: msg.T("Emission against N applied, with 95 %% confidence bands", "排放量与施氮量的关系及 95 %% 置信带"), X: nLabel, Y: emissionLabel}
	apart := s.scatter(&plot, groups, s.values(roleN), s.values(roleEmission))
	var residuals []float64
	var findings []finding
	for _, m := range models {
		pct := m.factorPct()
		s.say(m.group, msg.T("The emission factor is %s, with a background of %s kg N₂O-N/ha; n = %d.", "排放因子为 %s，背景排放为 %s kg N₂O-N/ha；n = %d。",
			withInterval(pct), figure(m.background.Value), len(m.rows)), m.values())
		summary.add(m.label(), len(m.rows), pct.Value, pct.Lower, pct.Upper, m.background.Value, m.R2(), m.factor.P)
		tests.addLinear(m)
		if apart {
			plot.addLine(m.label(), pick(s.values(roleN), m.rows), m.at)
		}
		residuals = append(residuals, m.Residuals...)
		findings = append(findings, finding{group: m.group, pct: pct, background: &m.background.Estimate})
	}
	if !apart {
		estimates := make([]stats.Estimate, len(findings))
		for i, f := range findings {
			estimates[i] = f.pct
		}
		s.Plots = append(s.Plots, s.intervalPlot(msg.T("Slope", "斜率"), efLabel, groups, estimates))
		plot.Title, plot.Detail = msg.T("Emission against N applied", "排放量与施氮量的关系"), true
	}
	s.Tables, s.Plots = append(s.Tables, summary, tests), append(s.Plots, plot)
	s.diagnoseResiduals(residuals, residualLabel)
	s.offer("linear fit", findings)
	return nil
}
