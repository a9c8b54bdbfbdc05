package field

import (
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// gaoClasses is the number of classes behind Gao et al. (2011), Table 4.
const gaoClasses = 10

// scale is one of the transformations that Gao et al. (2011) compared.
type scale struct {
	name, axis msg.Text
	apply      func([]float64) []float64
	undo       func(float64) float64
}

var scales = []scale{
	{msg.T("Original scale", "原始尺度"), efLabel, func(x []float64) []float64 { return x }, func(x float64) float64 { return x }},
	{msg.T("Log scale", "对数尺度"), msg.T("ln of the factor in %%", "排放因子（%%）的自然对数"), stats.Logs, math.Exp},
	{msg.T("Cube-root scale", "立方根尺度"), msg.T("Cube root of the factor in %%", "排放因子（%%）的立方根"), stats.CubeRoots, stats.Cube},
}

var scaleHeading = heading("scale", "Scale", "尺度")

// describeDistribution is Gao et al. (2011), section 2.2, Fig. 2–3 and Tables 4–5.
func describeDistribution(s *study) error {
	factors, err := s.factors()
	if err != nil {
		return err
	}
	s.Mean = s.meanOr("cube_root_mean")
	findings, err := s.averageGroups(factors)
	if err != nil {
		return err
	}
	normalised := Table{Title: msg.T("Grouped normalisation", "分组正态化"), Headings: []Heading{groupHeading, scaleHeading, countHeading, efHeading,
		heading("minus_sd_pct", "− 1 SD (%%)", "− 1 标准差（%%）"), heading("plus_sd_pct", "+ 1 SD (%%)", "+ 1 标准差（%%）")}}
	tests := Table{Title: msg.T("Kolmogorov–Smirnov tests of normality", "Kolmogorov–Smirnov 正态性检验"), Detail: true, Headings: []Heading{
		groupHeading, scaleHeading, heading("tested", "Tested", "检验对象"), countHeading, heading("d", "D", "D"), heading("z", "Z", "Z"), pHeading}}
	classes := Table{Title: msg.T("Classes of the normalisation", "正态化的分组"), Detail: true, Headings: []Heading{
		groupHeading, scaleHeading, heading("from_pct", "From (%%)", "下界（%%）"), heading("to_pct", "To (%%)", "上界（%%）"), countHeading,
		heading("t", "Score t", "组值 t"), heading("f", "Normalised frequency f", "正态化频数 f")}}
	var small []msg.Text
	for _, f := range findings {
		for _, sc := range scales {
			values := sc.apply(pick(factors, f.rows))
			if len(values) < 3 || stats.Constant(values) {
				small = append(small, msg.T("%s (%s)", "%s（%s）", f.label(), sc.name))
				continue
			}
			n := stats.Normalise(values, gaoClasses)
			normalised.add(f.label(), sc.name, len(values), sc.undo(n.Centre), sc.undo(n.Low), sc.undo(n.High))
			var frequencies []float64
			for _, c := range n.Classes {
				frequencies = append(frequencies, c.Frequency())
				classes.add(f.label(), sc.name, sc.undo(c.From), sc.undo(c.To), c.Count, c.Score(), c.Frequency())
			}
			ks := stats.NormalKS(values)
			tests.add(f.label(), sc.name, msg.T("The factors", "排放因子"), len(values), ks.D, ks.Z, ks.P)
			ks = stats.NormalKS(frequencies)
			tests.add(f.label(), sc.name, msg.T("The normalised frequencies", "正态化频数"), len(frequencies), ks.D, ks.Z, ks.P)
		}
	}
	if small != nil {
		s.Notes.Assume(msg.T("Normalisation and its test need at least 3 factors that are not all equal: %s.", "正态化及其检验至少需要 3 个不全相等的因子：%s。", msg.List(small, 3)))
	}
	if normalised.Rows != nil {
		if sharesExperiments(s.clustersOf(s.rows)) {
			s.Notes.Assume(msg.T("The normalisation, its tests and the histograms pool the plots of all experiments.", "正态化、正态性检验和直方图均将各试验的小区合并处理。"))
		}
		s.Tables = append(s.Tables, normalised, tests, classes)
		s.Notes.Assume(msg.T("Gao et al. only outline their normalisation. This one uses ten equal classes; it aims at the median but misses it when one class holds most values, and its range describes the measurements, not their mean.",
			"Gao 等只概述了正态化方法。此处采用十个等宽分组；结果趋近中位数，但多数数值落在同一组时会偏离；其范围描述的是观测值而非均值。"),
			msg.T("Gao et al. tested the normalised frequencies; only the test of the factors says whether the factors are normal. Both p values are too high, because the mean and SD come from the same data.",
				"Gao 等检验的是正态化频数；只有对排放因子的检验才能说明因子是否服从正态分布。均值和标准差取自同一数据，两种 p 值都偏高。"))
	}
	s.drawScales(factors, findings)
	return nil
}

// drawScales draws three histograms for each group, or for all rows together if the groups are many.
func (s *study) drawScales(factors []float64, findings []finding) {
	if len(findings) > 3 {
		s.Notes.Detail(msg.T("There are more than 3 groups, so the histograms pool them.", "分组超过 3 个，直方图合并显示。"))
		findings = []finding{{group: group{rows: s.rows}}}
	}
	for _, f := range findings {
		for _, sc := range scales {
			if values := sc.apply(pick(factors, f.rows)); !stats.Constant(values) {
				s.Plots = append(s.Plots, histogram(msg.T("%s: %s", "%s：%s", f.label(), sc.name), sc.axis, values))
			}
		}
	}
}
