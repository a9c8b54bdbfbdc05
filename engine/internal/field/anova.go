package field

import (
	"cmp"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// mostPairs is how many comparisons are listed; hundreds of groups have tens of thousands.
const mostPairs = 500

// severalGroups is groups for an analysis that compares them.
func (s *study) severalGroups() ([]group, error) {
	if len(s.by) == 0 {
		return nil, msg.Misuse("This analysis compares groups. Choose a column to group by.", "此分析用于比较各分组。请选择分组列。")
	}
	groups, err := s.groups()
	if err == nil && len(groups) < 2 {
		err = s.fail("Every row is in the group %s; a comparison needs at least two groups.", "所有行都属于分组 %s；比较至少需要两个分组。", groups[0].label())
	}
	return groups, err
}

// analyseVariance is the one-way ANOVA with Bonferroni comparisons of Shepherd et al. (2015), section 2.1.
func analyseVariance(s *study) error {
	response, axis, err := s.response()
	if err != nil {
		return err
	}
	groups, err := s.severalGroups()
	if err != nil {
		return err
	}
	means := Table{Title: axis, Headings: []Heading{groupHeading, countHeading, heading("mean", "Mean", "均值"),
		heading("lower", "95 %% lower", "95%% 下限"), heading("upper", "95 %% upper", "95%% 上限")}}
	values, estimates := make([][]float64, len(groups)), make([]stats.Estimate, len(groups))
	var single []msg.Text
	for i, g := range groups {
		values[i] = pick(response, g.rows)
		estimates[i] = stats.Mean(values[i])
		means.add(g.label(), len(g.rows), estimates[i].Value, estimates[i].Lower, estimates[i].Upper)
		if len(g.rows) == 1 {
			single = append(single, g.label())
		}
	}
	anova, err := stats.OneWay(values)
	if err != nil {
		return s.fail("Every group has only one row, so there is no variation within groups to test against.", "每个分组都只有一行，没有可供检验的组内变异。")
	}
	if !Finite(anova.F) {
		return s.fail("Nothing varies within any group, so there is no error to test against.", "各组内部均无变异，没有可供检验的误差。")
	}
	if single != nil {
		s.Notes.Assume(msg.T("A group of one has no interval of its own; its comparisons use the other groups' variance: %s.", "只有一行的分组没有自己的区间，其比较借用其他组的方差：%s。", msg.List(single, 5)))
	}
	table := Table{Title: msg.T("Analysis of variance", "方差分析"), Headings: []Heading{heading("source", "Source", "变异来源"),
		heading("df", "Degrees of freedom", "自由度"), heading("ss", "Sum of squares", "平方和"), heading("f", "F", "F"), pHeading}}
	table.add(msg.T("Between groups", "组间"), anova.BetweenDF, anova.BetweenSS, anova.F, anova.P)
	table.add(msg.T("Within groups", "组内"), anova.WithinDF, anova.WithinSS, math.NaN(), math.NaN())
	s.sayPooled(msg.Warning)
	comparisons, differing := s.comparePairs(anova, groups)
	verdict := msg.T("The groups' means differ", "各组均值差异显著")
	if anova.P >= 0.05 {
		verdict = msg.T("The groups' means do not differ significantly", "各组均值差异不显著")
	}
	s.say(group{rows: s.rows}, msg.T("%s: F(%d, %d) = %s, %s. Pairs that differ after Bonferroni's correction: %d of %d.", "%s：F(%d, %d) = %s，%s。经 Bonferroni 校正后差异显著的有 %d 对（共 %d 对）。",
		verdict, anova.BetweenDF, anova.WithinDF, figure(anova.F), pValue(anova.P), differing, anova.Pairs()),
		map[string]float64{"r2": anova.BetweenSS / (anova.BetweenSS + anova.WithinSS)})
	s.Tables = append(s.Tables, table, comparisons, means)
	s.Plots = append(s.Plots, s.intervalPlot(averages[0].name, axis, groups, estimates))
	return nil
}

// comparePairs lists the clearest differences first, and counts those with p < 0.05.
func (s *study) comparePairs(anova *stats.ANOVA, groups []group) (Table, int) {
	type pair struct {
		i, j int
		t    float64 // absolute
	}
	// Bisect for the critical t, so that only the listed pairs need a p value.
	low, critical := 0.0, 1e6
	for range 70 {
		if middle := (low + critical) / 2; anova.Bonferroni(middle) < 0.05 {
			critical = middle
		} else {
			low = middle
		}
	}
	var clearest []pair
	differing, floor := 0, -1.0
	trim := func() {
		slices.SortStableFunc(clearest, func(a, b pair) int { return cmp.Compare(b.t, a.t) })
		clearest = clearest[:min(len(clearest), mostPairs)]
	}
	for i := range groups {
		for j := i + 1; j < len(groups); j++ {
			difference, se := anova.Difference(i, j)
			t := math.Abs(difference / se)
			if t >= critical {
				differing++
			}
			if t > floor {
				clearest = append(clearest, pair{i, j, t})
			}
			if len(clearest) == 2*mostPairs {
				trim()
				floor = clearest[mostPairs-1].t
			}
		}
	}
	trim()
	if anova.Pairs() > mostPairs {
		s.Notes.Detail(msg.T("The table lists the %d clearest of %d comparisons.", "表中只列出差异最明显的 %d 对（共 %d 对）。", mostPairs, anova.Pairs()))
	}
	table := Table{Title: msg.T("Bonferroni comparisons", "Bonferroni 多重比较"), Headings: []Heading{groupHeading, heading("other", "Compared with", "比较对象"),
		heading("difference", "Difference", "差值"), heading("se", "Standard error", "标准误"), heading("t", "t", "t"), heading("p", "Adjusted p", "校正 p")}}
	for _, p := range clearest {
		difference, se := anova.Difference(p.i, p.j)
		table.add(groups[p.i].label(), groups[p.j].label(), difference, se, difference/se, anova.Bonferroni(p.t))
	}
	return table, differing
}
