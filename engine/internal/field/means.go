package field

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// average is one way to sum up a set of factors.
type average struct {
	key    string
	name   msg.Text
	logged bool
	of     func([]float64) stats.Estimate
}

var averages = []average{
	{"am", msg.T("Arithmetic mean", "算术平均"), false, stats.Mean},
	{"gm", msg.T("Geometric mean", "几何平均"), true, stats.GeometricMean},
	{"gm_corrected", msg.T("Bias-corrected geometric mean", "偏差校正几何平均"), true, stats.CorrectedGeometricMean},
	{"cube_root_mean", msg.T("Cube-root mean", "立方根平均"), false, stats.CubeRootMean},
}

func (s *study) meanOr(usual string) string { return cmp.Or(s.Mean, usual) }

func (s *study) chosenAverage() average {
	return averages[slices.IndexFunc(averages, func(a average) bool { return a.key == s.Mean })]
}

func (a average) count(values []float64) int {
	if a.logged {
		return len(stats.Logs(values))
	}
	return len(values)
}

// averageGroups answers with the chosen mean of each group's factors, and tabulates all four.
func (s *study) averageGroups(factors []float64) ([]finding, error) {
	chosen := s.chosenAverage()
	summary := Table{Title: chosen.name, Headings: []Heading{groupHeading, countHeading, efHeading, lowerHeading, upperHeading}}
	all := Table{Title: msg.T("All four means", "四种均值"), Detail: s.Model == "plots", Headings: []Heading{
		groupHeading, heading("mean", "Mean", "均值"), countHeading, efHeading, lowerHeading, upperHeading}}
	var findings []finding
	var single []msg.Text
	err := s.eachGroup(func(g group) msg.Text {
		values, figures := pick(factors, g.rows), map[string]float64{}
		for _, a := range averages {
			e := a.of(values)
			figures[a.key] = e.Value
			all.add(g.label(), a.name, a.count(values), e.Value, e.Lower, e.Upper)
		}
		e, count := chosen.of(values), chosen.count(values)
		summary.add(g.label(), count, e.Value, e.Lower, e.Upper)
		sentence := msg.T("%s of the factors: %s; n = %d.", "排放因子的%s为 %s；n = %d。", chosen.name, withInterval(e), count)
		if !Finite(e.Value) {
			sentence = msg.T("%s: too few positive factors; n = %d.", "%s：正值因子太少；n = %d。", chosen.name, count)
		}
		if count < 2 {
			single = append(single, g.label())
		}
		s.say(g, sentence, figures)
		findings = append(findings, finding{group: g, pct: e})
		return msg.Text{}
	})
	if err != nil {
		return nil, err
	}
	if single != nil {
		s.Notes.Assume(msg.T("A group of one has no interval and no bias correction: %s.", "只有一个数值的分组没有区间，也无法校正偏差：%s。", msg.List(single, 5)))
	}
	if unlogged := len(s.rows) - len(stats.Logs(pick(factors, s.rows))); unlogged > 0 {
		s.Notes.Assume(msg.T("Factors that are zero or negative: %d of %d. A logarithm leaves them out, which raises the geometric means; the arithmetic and cube-root means keep them.",
			"为零或为负的因子有 %d 个（共 %d 个）。取对数时须将其剔除，几何平均因而偏高；算术平均和立方根平均保留它们。", unlogged, len(s.rows)))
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
