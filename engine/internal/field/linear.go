package field

import (
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

func withInterval(pct stats.Estimate) msg.Text {
	if !Finite(pct.Lower) || !Finite(pct.Upper) {
		return msg.T("%s %% (no interval)", "%s%%（无区间）", figure(pct.Value))
	}
	return msg.T("%s %% (95 %% interval %s to %s)", "%s%%（95%% 区间 %s 至 %s）", figure(pct.Value), figure(pct.Lower), figure(pct.Upper))
}

var backgroundHeading = heading("background_kg_ha", "Background (kg N₂O-N/ha)", "背景排放（kg N₂O-N/ha）")

func coefficientTable() Table {
	return Table{Title: msg.T("t tests of the parameters", "参数的 t 检验"), Detail: true, Headings: []Heading{
		groupHeading, heading("term", "Term", "参数"), heading("estimate", "Estimate", "估计值"), heading("se", "Standard error", "标准误"),
		heading("lower", "95 %% lower", "95%% 下限"), heading("upper", "95 %% upper", "95%% 上限"), heading("t", "t", "t"), pHeading}}
}

func (t *Table) addCoefficient(group, term msg.Text, c stats.Coefficient) {
	t.add(group, term, c.Value, c.SE, c.Lower, c.Upper, c.T, c.P)
}

func (t *Table) addLinear(m emissionModel) {
	if m.hasBackground {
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
	plot := Plot{Title: msg.T("Emission against N applied, with 95 %% confidence bands", "排放量与施氮量的关系及 95%% 置信带"), X: nLabel, Y: emissionLabel}
	apart := s.scatter(&plot, groups, s.values(roleN), s.values(roleEmission))
	var residuals []float64
	var findings []finding
	controls := s.findControls()
	for _, m := range models {
		pct := m.factorPct()
		s.say(m.group, msg.T("The emission factor is %s, with a background of %s kg N₂O-N/ha; %s.", "排放因子为 %s，背景排放为 %s kg N₂O-N/ha；%s。",
			withInterval(pct), figure(m.background.Value), m.size(len(m.rows))), s.figuresOf(m))
		summary.add(m.label(), len(m.rows), pct.Value, pct.Lower, pct.Upper, m.background.Value, m.r2, m.factor.P)
		tests.addLinear(m)
		s.compareOwnSlopes(m)
		controls.mentionIfOutside(m.group)
		if apart {
			plot.addLine(m.label(), pick(s.values(roleN), m.rows), m.at)
		}
		residuals = append(residuals, m.residuals...)
		findings = append(findings, m.finding())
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
	controls.warnOfUnequalDays()
	s.diagnoseResiduals(residuals, residualLabel)
	s.offer("linear fit", findings)
	return nil
}
