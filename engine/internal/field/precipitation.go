package field

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// fitPrecipitation fits Lu et al. (2006), Eq. 3, beside their linear Eq. 2, on the same rows:
//
//	emission = B·P + EF·P·N, with P in metres
func fitPrecipitation(s *study) error {
	if err := s.complete(roleN, roleEmission, rolePrecipitation); err != nil {
		return err
	}
	if err := s.withoutResidue(); err != nil {
		return err
	}
	n, emission, mm := s.values(roleN), s.values(roleEmission), s.values(rolePrecipitation)
	if slices.Max(pick(mm, s.rows)) < 10 {
		return s.fail("No precipitation reaches 10 mm a year. If the column is in metres, multiply it by 1000.", "年降水量均不足 10 mm。若该列以米为单位，请乘以 1000。")
	}
	metres, metresN, modelled := s.blank(), s.blank(), s.blank()
	for _, row := range s.rows {
		metres[row], metresN[row] = mm[row]/1000, mm[row]/1000*n[row]
	}
	summary := Table{Title: msg.T("The two models", "两个模型的比较"), Headings: []Heading{groupHeading, heading("model", "Model", "模型"), countHeading,
		efHeading, lowerHeading, upperHeading, backgroundHeading, r2Heading, heading("residual_sd_kg_ha", "Residual SD (kg N₂O-N/ha)", "残差标准差（kg N₂O-N/ha）")}}
	tests := coefficientTable()
	var groups []group
	var residuals []float64
	var findings []finding
	err := s.eachGroup(func(g group) msg.Text {
		line, reason := s.fitLine(g)
		if reason.EN != "" {
			return reason
		}
		wet, reason := s.fitModel(g, metres, metresN)
		if reason.EN != "" {
			return reason
		}
		s.say(g, msg.T("For each metre of precipitation the factor is %s and the background %s kg N₂O-N/ha; %s, r² = %s against the linear model's %s.",
			"每米降水对应的排放因子为 %s，背景排放为 %s kg N₂O-N/ha；%s，r² = %s（线性模型为 %s）。",
			withInterval(wet.factorPct()), figure(wet.background.Value), wet.size(len(g.rows)), figure(wet.r2), figure(line.r2)), s.figuresOf(wet))
		names := []msg.Text{msg.T("Precipitation, per metre", "降水模型（每米降水）"), msg.T("Linear", "线性模型")}
		for i, m := range []emissionModel{wet, line} {
			pct := m.factorPct()
			summary.add(g.label(), names[i], len(g.rows), pct.Value, pct.Lower, pct.Upper, m.background.Value, m.r2, m.residualSD)
		}
		tests.addCoefficient(g.label(), msg.T("Background per metre (kg N₂O-N/ha)", "每米降水的背景排放（kg N₂O-N/ha）"), wet.background)
		tests.addCoefficient(g.label(), msg.T("Factor per metre (kg N₂O-N/kg N)", "每米降水的排放因子（kg N₂O-N/kg N）"), wet.factor)
		tests.addLinear(line)
		for _, row := range g.rows {
			modelled[row] = wet.background.Value*metres[row] + wet.factor.Value*metresN[row]
		}
		groups, residuals = append(groups, g), append(residuals, wet.residuals...)
		found := wet.finding()
		found.perMetre = true
		findings = append(findings, found)
		return msg.Text{}
	})
	if err != nil {
		return err
	}
	plot := Plot{Title: msg.T("The precipitation model against the measurements", "降水模型与实测值的比较"), X: observedLabel, Y: modelledLabel}
	s.scatter(&plot, groups, emission, modelled)
	plot.addDiagonal(pick(emission, s.rows), pick(modelled, s.rows))
	s.Tables, s.Plots = append(s.Tables, summary, tests), append(s.Plots, plot)
	s.findControls().warnOfUnequalDays()
	s.relateRatioToPrecipitation()
	s.diagnoseResiduals(residuals, residualLabel)
	s.offer("precipitation fit", findings)
	return nil
}

// relateRatioToPrecipitation is Lu's Fig. 1: the observed emission over IPCC's 1 + 0.0125 N.
func (s *study) relateRatioToPrecipitation() {
	n, ratios, mm := pick(s.values(roleN), s.rows), pick(s.values(roleEmission), s.rows), pick(s.values(rolePrecipitation), s.rows)
	for i := range ratios {
		ratios[i] /= 1 + 0.0125*n[i]
	}
	fit, err := stats.Regress(ratios, stats.Ones(len(mm)), mm)
	if err != nil || !fit.FullRank() {
		s.Notes.Warn(msg.T("Precipitation is the same in every row, so these data cannot show that it matters.", "各行降水量相同，这些数据无法说明降水的作用。"))
		return
	}
	plot := Plot{X: msg.T("Annual precipitation (mm)", "年降水量（mm）"), Y: msg.T("Observed ÷ IPCC 1996 (ratio)", "实测 ÷ IPCC 1996（比值）"), Detail: true,
		Title: msg.T("Departure from the IPCC default, plots pooled: r² = %s, %s", "相对于 IPCC 缺省值的偏离（各小区合并）：r² = %s，%s", figure(fit.R2()), pValue(fit.Coefficients[1].P))}
	name := msg.T("Ratio", "比值")
	plot.add(name, markPoints, pairs(mm, ratios))
	plot.addLine(name, mm, func(x float64) stats.Estimate { return fit.Predict(1, x) })
	plot.add(msg.Plain("IPCC 1996"), markGuide, [][2]float64{{slices.Min(mm), 1}, {slices.Max(mm), 1}})
	s.Plots = append(s.Plots, plot)
}
