package field

import (
	"cmp"
	"errors"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// mostLeaves is how many groups a dendrogram can name; Shepherd's largest has 109.
const mostLeaves = 120

// cluster is the dendrogram of Shepherd et al. (2015), section 2.1: groups are joined by their
// mean response, and each cluster's factor is the mean over its plots. The paper does not define
// its percentage; here similarity = 100 × (1 − distance / the range of the group means).
func cluster(s *study) error {
	response, axis, err := s.response()
	if err != nil {
		return err
	}
	groups, err := s.severalGroups()
	if err != nil {
		return err
	}
	meanOf := make(map[string]float64, len(groups))
	for _, g := range groups {
		meanOf[g.name] = stats.Average(pick(response, g.rows))
	}
	slices.SortStableFunc(groups, func(a, b group) int { return cmp.Compare(meanOf[a.name], meanOf[b.name]) })
	means := make([]float64, len(groups))
	for i, g := range groups {
		means[i] = meanOf[g.name]
	}
	span := means[len(means)-1] - means[0]
	if span == 0 {
		return s.fail("Every group has the same mean, so there is nothing to cluster.", "各组均值相同，无法聚类。")
	}
	factors := response
	if axis != efLabel {
		factors = s.factorsIfAny()
	}
	s.Mean = s.meanOr("am")
	chosen, tree := s.chosenAverage(), stats.AverageLinkage(means)
	clusters := tree.Cut(span * (1 - s.SimilarityPct/100))
	clusterHeading := heading("cluster", "Cluster", "类")
	summary := Table{Title: msg.T("Each cluster's factor: %s", "各类的排放因子：%s", chosen.name), Headings: []Heading{
		clusterHeading, heading("groups", "Groups", "所含分组"), countHeading, efHeading, lowerHeading, upperHeading}}
	members := Table{Title: msg.T("Group means", "各组均值"), Detail: true, Headings: []Heading{clusterHeading, groupHeading, countHeading, {"mean", axis}}}
	var findings []finding
	var leaves []msg.Text
	var sparse []string
	for i, c := range clusters {
		number := strconv.Itoa(i + 1)
		var names []msg.Text
		var rows []int
		for _, g := range groups[c.First : c.Last+1] {
			names, leaves = append(names, g.label()), append(leaves, msg.T("%s: %s", "%s：%s", number, g.label()))
			rows = append(rows, slices.DeleteFunc(slices.Clone(g.rows), func(row int) bool { return !Finite(factors[row]) })...)
			members.add(i+1, g.label(), len(g.rows), meanOf[g.name])
		}
		e := s.meanOf(chosen, factors, rows)
		summary.add(i+1, msg.List(names, 3), e.count, e.Value, e.Lower, e.Upper)
		s.Groups = append(s.Groups, Summary{number, e.count, s.figuresOfMean(group{name: number}, e)})
		if e.count < 2 {
			sparse = append(sparse, number)
		}
		if unlogged := len(rows) - e.count; unlogged > 0 {
			s.Notes.Assume(msg.T("Zero or negative factors that the logarithm leaves out of cluster %d: %d.", "第 %d 类中取对数时剔除的零或负因子：%d 个。", i+1, unlogged))
		}
		for _, g := range groups[c.First : c.Last+1] {
			findings = append(findings, finding{group: g, pct: e.Estimate, estimate: "cluster " + number})
		}
	}
	if sparse != nil {
		s.Notes.Assume(msg.T("Clusters with fewer than two factors have no interval: %s.", "因子少于两个的类没有区间：%s。", msg.Names(sparse, 10)))
	}
	if sharesExperiments(s.clustersOf(s.plots)) {
		s.Notes.Assume(msg.T("The dendrogram joins the groups by their plain means, with the plots of all experiments pooled.", "树状图按各组的简单均值聚类，各试验的小区合并计算。"))
	}
	s.Answer = []msg.Text{msg.T("At %g %% similarity the %d groups form %d clusters.", "在 %g%% 相似度下，%d 个分组聚为 %d 类。", s.SimilarityPct, len(groups), len(clusters))}
	s.Tables, s.Plots = append(s.Tables, summary, members), append(s.Plots, s.dendrogram(tree, span, leaves))
	s.offer("cluster mean", findings)
	return nil
}

// factorsIfAny returns the factors that can be found, and says why if there are none.
func (s *study) factorsIfAny() []float64 {
	s.sieve.add(msg.T("Clustered; the rules below apply only to the factors", "参与聚类；以下规则只用于排放因子"), 0, len(s.rows))
	factors, err := s.factors()
	if problems, failed := errors.AsType[*msg.Problems](err); failed {
		s.Notes.Warn(msg.T("The clusters have no factors. %s", "各类没有排放因子。%s", problems.List[0].Text))
		return s.blank()
	}
	return factors
}

func (s *study) dendrogram(tree *stats.Tree, span float64, leaves []msg.Text) Plot {
	plot := Plot{Title: msg.T("Dendrogram, by average linkage", "平均连接法聚类树状图"), X: msg.T("Similarity (%%)", "相似度（%%）"), Categories: leaves}
	if len(leaves) > mostLeaves {
		plot.Categories, plot.Y = nil, msg.T("Groups, by rank of their mean", "分组（按均值排序的名次）")
		s.Notes.Detail(msg.T("The dendrogram has too many groups to name; the table of group means lists them in the same order.", "分组太多，树状图不标名称；各组均值表按相同顺序列出。"))
	}
	var strokes [][2]float64
	var draw func(*stats.Tree) [2]float64
	draw = func(t *stats.Tree) [2]float64 {
		if t.Left == nil {
			return [2]float64{100, float64(t.First)}
		}
		a, b, x := draw(t.Left), draw(t.Right), 100*(1-t.Distance/span)
		strokes = append(strokes, [][2]float64{a, {x, a[1]}, {x, a[1]}, {x, b[1]}, {x, b[1]}, b}...)
		return [2]float64{x, (a[1] + b[1]) / 2}
	}
	draw(tree)
	plot.add(msg.T("Links", "连接"), markSegments, strokes)
	plot.add(msg.T("Cut at %g %%", "在 %g%% 处切分", s.SimilarityPct), markGuide, [][2]float64{{s.SimilarityPct, -0.5}, {s.SimilarityPct, float64(len(leaves)) - 0.5}})
	return plot
}
