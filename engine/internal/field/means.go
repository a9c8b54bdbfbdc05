package field

import (
	"maps"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// averageGroups answers with the chosen mean of each group's factors, and tabulates all four.
func (s *study) averageGroups(factors []float64) ([]finding, error) {
	chosen := s.chosenAverage()
	summary := Table{Title: chosen.name, Headings: []Heading{groupHeading, countHeading, efHeading, lowerHeading, upperHeading}}
	all := Table{Title: msg.T("All four means", "四种均值"), Detail: s.Model == "plots", Headings: []Heading{
		groupHeading, heading("mean", "Mean", "均值"), countHeading, efHeading, lowerHeading, upperHeading}}
	var findings []finding
	err := s.eachGroup(func(g group) msg.Text {
		figures := map[string]float64{}
		var result mean
		for _, a := range averages {
			m := s.meanOf(a, factors, g.rows)
			figures[a.key] = m.Value
			all.add(g.label(), a.name, m.count, m.Value, m.Lower, m.Upper)
			if a.key == chosen.key {
				result = m
			}
		}
		maps.Copy(figures, s.figuresOfMean(g, result))
		e, count := result.Estimate, result.count
		summary.add(g.label(), count, e.Value, e.Lower, e.Upper)
		sentence := msg.T("%s of the factors: %s; %s.", "排放因子的%s为 %s；%s。", chosen.name, withInterval(e), result.size(count))
		if !Finite(e.Value) {
			sentence = msg.T("%s: too few positive factors; n = %d.", "%s：正值因子太少；n = %d。", chosen.name, count)
		}
		if count < 2 {
			s.remark(msg.Assumption, g, msg.T("A single factor has no interval and no bias correction.", "只有一个因子，无法给出区间，也无法校正偏差。"))
		}
		s.say(g, sentence, figures)
		findings = append(findings, finding{group: g, pct: e})
		return msg.Text{}
	})
	if err != nil {
		return nil, err
	}
	if unlogged := len(s.rows) - len(stats.Logs(pick(factors, s.rows))); unlogged > 0 {
		weight := msg.Assumption
		if chosen.logged && float64(unlogged) >= msg.WarningShare*float64(len(s.rows)) {
			weight = msg.Warning
		}
		s.Notes.Add(msg.Note{Weight: weight, Text: msg.T("Factors that are zero or negative: %d of %d. A logarithm leaves them out, which raises the geometric means; the arithmetic and cube-root means keep them.",
			"为零或为负的因子有 %d 个（共 %d 个）。取对数时须将其剔除，几何平均因而偏高；算术平均和立方根平均保留它们。", unlogged, len(s.rows))})
	}
	if chosen.key == "gm" || chosen.key == "cube_root_mean" {
		s.Notes.Assume(msg.T("This mean describes a typical plot. Where factors are skewed it lies below the arithmetic mean, and an inventory that uses it understates the total.",
			"该均值描述的是典型小区。因子呈偏态时它低于算术平均，用于清单会低估总量。"))
	}
	if len(findings) > 1 {
		all.Detail = true
		s.Tables = append(s.Tables, summary)
	}
	s.Tables = append(s.Tables, all)
	s.offer(strings.ToLower(chosen.name.EN), findings)
	return findings, nil
}

// compareMeans is the transformed-data analysis of Shepherd et al. (2015), section 2.2.
func compareMeans(s *study) error {
	factors, err := s.factors()
	if err != nil {
		return err
	}
	s.Mean = s.meanOr("gm_corrected")
	findings, err := s.averageGroups(factors)
	if err != nil {
		return err
	}
	groups, estimates := make([]group, len(findings)), make([]stats.Estimate, len(findings))
	for i, f := range findings {
		groups[i], estimates[i] = f.group, f.pct
	}
	s.Plots = append(s.Plots, s.intervalPlot(s.chosenAverage().name, efLabel, groups, estimates))
	return nil
}
