package field

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// deriveResidueFactors is Zou et al. (2005), section 3.4. The line comes from the group's plots without residue:
//
//	factor = (emission − background − fertilizer factor × fertilizer N) / residue N
func deriveResidueFactors(s *study) error {
	if err := s.require(roleN, roleEmission, roleResidueN); err != nil {
		return err
	}
	if err := s.complete(roleN, roleEmission); err != nil {
		return err
	}
	n, emission, residue := s.values(roleN), s.values(roleEmission), s.values(roleResidueN)
	table := Table{Title: msg.T("Residue-induced factors", "秸秆诱导的排放因子"), Headings: []Heading{
		lineHeading, groupHeading, {roleN, nLabel}, heading(roleResidueN, "Residue N (kg N/ha)", "秸秆氮（kg N/ha）"), {roleEmission, emissionLabel},
		heading("without_residue_kg_ha", "Without residue (kg N₂O-N/ha)", "无秸秆时（kg N₂O-N/ha）"), efHeading}}
	tests, factors := coefficientTable(), s.blank()
	var groups []group
	var findings []finding
	err := s.eachGroup(func(g group) msg.Text {
		bare, amended := group{name: g.name}, group{name: g.name}
		for _, row := range g.rows {
			if residue[row] > 0 {
				amended.rows = append(amended.rows, row)
			} else {
				bare.rows = append(bare.rows, row)
			}
		}
		if amended.rows == nil {
			return msg.T("No plot received residue N.", "没有添加秸秆氮的小区。")
		}
		line, reason := s.fitLine(bare)
		if reason.EN != "" {
			return msg.T("The plots without residue give no line. %s", "未添加秸秆的小区无法拟合直线。%s", reason)
		}
		for _, row := range amended.rows {
			expected := line.inExperiment(s.experiment(row), n[row])
			factors[row] = 100 * (emission[row] - expected) / residue[row]
			table.add(s.frame.Lines[row], g.label(), n[row], residue[row], emission[row], expected, factors[row])
		}
		mean := s.meanOf(averages[0], factors, amended.rows)
		s.say(amended, msg.T("The mean residue factor is %s; %s.", "秸秆排放因子均值为 %s；%s。", withInterval(mean.Estimate), mean.size(len(amended.rows))), s.figuresOfMean(amended, mean))
		tests.addLinear(line)
		groups, findings = append(groups, amended), append(findings, finding{group: amended, pct: mean.Estimate, source: "residue"})
		return msg.Text{}
	})
	if err != nil {
		return err
	}
	s.rows = slices.DeleteFunc(slices.Clone(s.rows), func(row int) bool { return !Finite(factors[row]) })
	plot := Plot{Title: msg.T("Residue factor against residue N", "秸秆排放因子与秸秆氮的关系"), X: table.Headings[3].Label, Y: efLabel}
	s.scatter(&plot, groups, residue, factors)
	s.Notes.Assume(msg.T("The interval shows the scatter between residue plots; it leaves out the error of the fertilizer line.", "区间只反映秸秆小区之间的离散，不含化肥拟合直线的误差。"))
	s.Tables, s.Plots = append(s.Tables, table, tests), append(s.Plots, plot)
	s.offer("residue factor", findings)
	return nil
}
