package field

import (
	"errors"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// experimentColumns returns the experiment's columns. Without any, plots that differ in place or season are different experiments.
func (s *study) experimentColumns() []int {
	if s.has(roleExperiment) {
		return s.roles[roleExperiment]
	}
	return slices.Concat(s.roles[roleRegion], s.roles[roleSite], s.roles[roleSeason])
}

// experiment returns a row's experiment in the form in which it is compared; "" if it has none.
func (s *study) experiment(row int) string {
	if s.experiments == nil {
		s.experiments = make([]string, len(s.frame.Lines))
		columns := s.experimentColumns()
		for _, plot := range s.plots {
			s.experiments[plot] = folded(s.label(columns, plot))
			if !s.has(roleExperiment) {
				s.experiments[plot] += s.seasons[plot].name
			}
		}
	}
	return s.experiments[row]
}

func (s *study) inExperiment(row int) bool { return !s.has(roleExperiment) || s.experiment(row) != "" }

// clustersOf lists, for each experiment, the positions of its plots among the rows.
func (s *study) clustersOf(rows []int) [][]int {
	var clusters [][]int
	for _, trial := range split(sequence(len(rows)), func(i int) string { return s.experiment(rows[i]) }) {
		clusters = append(clusters, trial.rows)
	}
	return clusters
}

// handling says how an estimate dealt with the experiments behind it.
type handling struct {
	mixed       *stats.Mixed // nil if the plots count as independent
	clusters    [][]int
	whyNotMixed error // nil if the user asked to pool
}

// mix fits the mixed model, unless the user pools. y and the columns hold a value for each of the rows.
func (s *study) mix(rows []int, y []float64, columns ...[]float64) handling {
	t := handling{clusters: s.clustersOf(rows)}
	if !s.Pooled {
		t.mixed, t.whyNotMixed = stats.Mix(y, t.clusters, columns...)
	}
	return t
}

// sharesExperiments reports whether there are several experiments and some plots belong to the same.
func sharesExperiments(clusters [][]int) bool {
	return len(clusters) > 1 && slices.ContainsFunc(clusters, func(plots []int) bool { return len(plots) > 1 })
}

// size says what an estimate rests on.
func (t handling) size(count int) msg.Text {
	if t.mixed == nil {
		return msg.T("n = %d", "n = %d", count)
	}
	return msg.T("n = %d in %d experiments", "n = %d，来自 %d 个试验", count, len(t.clusters))
}

// spread names one of a model's variances, for people and for JSON. perUnit turns its SD into the unit of the label.
type spread struct {
	key     string
	label   msg.Text
	perUnit float64
}

// account reports how a group's experiments were dealt with: in notes, in the table of variances and among its figures.
// The spreads are those between experiments, one for each coefficient, and then the one within.
func (s *study) account(g group, t handling, figures map[string]float64, spreads ...spread) {
	figures["experiments"] = float64(len(t.clusters))
	m := t.mixed
	if m == nil {
		s.explainPlainFit(g, t)
		return
	}
	s.usedMixed, figures["df"] = true, float64(m.DF)
	if m.Varied < stats.FewestClusters {
		s.remark(msg.Warning, g, msg.T("Fewer than three experiments have several N rates, so the slope rests on those few or on how the experiments differ. It may not be the effect of N, and its interval may be too narrow.",
			"设有多个施氮水平的试验不足三个，斜率只取决于这些试验或试验之间的差异，未必反映施氮的效应，区间也可能偏窄。"))
	}
	if m.Varied >= stats.FewestClusters && m.Varied < m.Clusters {
		s.remark(msg.Detail, g, msg.T("Only the experiments with several N rates count towards the degrees of freedom.", "自由度只按设有多个施氮水平的试验计算。"))
	}
	if !s.has(roleExperiment) && len(s.splitOn(s.columnsOf(roleRegion, roleSite), g.rows)) == 1 {
		s.remark(msg.Assumption, g, msg.T("The experiments are the seasons of one place, so the interval leaves out the differences between sites.", "各试验为同一地点的不同生长季，区间未计入地点之间的差异。"))
	}
	if !m.Separable {
		s.remark(msg.Assumption, g, msg.T("No experiment has more plots than its own line needs, so the variance cannot be divided into that between and that within experiments.",
			"各试验的小区数都仅够确定自身的直线，无法区分试验间方差和试验内方差。"))
		return
	}
	for i, variance := range append(slices.Clone(m.Between), m.Within) {
		if i < len(m.Between) && math.Sqrt(variance) < 0.003*m.Coefficients[i].SE {
			variance = 0 // the search only comes close to it
		}
		sd := math.Sqrt(variance) * spreads[i].perUnit
		figures[spreads[i].key] = variance
		s.variances.add(g.label(), m.Clusters, m.DF, spreads[i].label, sd, sd*sd)
	}
}

func (s *study) explainPlainFit(g group, t handling) {
	switch {
	case errors.Is(t.whyNotMixed, stats.ErrNotConverged):
		s.remark(msg.Warning, g, msg.T("The mixed model did not converge. The result counts plots as independent, so its interval leaves out the differences between experiments and is too narrow.",
			"混合模型未收敛。结果将各小区视为相互独立，区间未计入试验间的差异，因而偏窄。"))
	case s.Pooled && sharesExperiments(t.clusters):
		s.Notes.Assume(msg.T("Plots are pooled as if they were independent, so the intervals leave out the differences between experiments.",
			"各小区按相互独立合并分析，区间未计入试验间的差异。"))
	case errors.Is(t.whyNotMixed, stats.ErrFewClusters) && sharesExperiments(t.clusters):
		s.remark(msg.Warning, g, msg.T("Two experiments are too few to estimate how experiments differ. Their plots count as independent, so the interval leaves that out and is too narrow.",
			"两个试验不足以估计试验间的方差。各小区按相互独立处理，区间未计入试验间的差异，因而偏窄。"))
	case len(t.clusters) != 1 || len(t.clusters[0]) < 2:
	case s.experimentColumns() == nil:
		s.Notes.Assume(msg.T("No column names the experiment, so the plots count as one experiment, and the interval leaves out the differences between sites and years.",
			"表中没有试验列，所有小区视为同一个试验，区间未计入地点和年份之间的差异。"))
	default:
		s.remark(msg.Assumption, g, msg.T("The plots come from one experiment, so the interval leaves out the differences between sites and years.",
			"各小区来自同一个试验，区间未计入地点和年份之间的差异。"))
	}
}

// sayPooled is for the analyses that have no mixed model.
func (s *study) sayPooled(weight msg.Weight) {
	if clusters := s.clustersOf(s.rows); sharesExperiments(clusters) {
		if s.Pooled {
			weight = msg.Assumption
		}
		s.Notes.Add(msg.Note{Weight: weight, Text: msg.T("This analysis pools the plots of %d experiments as if they were independent, so its p values and intervals are likely too small.",
			"此分析将 %d 个试验的小区视为相互独立，p 值可能偏小，区间可能偏窄。", len(clusters))})
	}
}

func varianceTable() Table {
	return Table{Title: msg.T("Variation between and within experiments", "试验间与试验内的变异"), Headings: []Heading{
		groupHeading, heading("experiments", "Experiments", "试验数"), heading("df", "Degrees of freedom", "自由度"),
		heading("source", "Source", "变异来源"), heading("sd", "SD", "标准差"), heading("variance", "Variance", "方差")}}
}

// describeMixedModel adds what holds for every group that was fitted with it.
func (s *study) describeMixedModel() {
	if !s.usedMixed {
		return
	}
	s.Notes.Assume(msg.T("The estimates are means over experiments, from a mixed model (REML). The intervals allow for the differences between experiments and take their degrees of freedom from them.",
		"估计值为混合模型（REML）给出的各试验平均水平；区间已计入试验间的差异，自由度按试验数确定。"))
	if !s.has(roleExperiment) {
		s.Notes.Assume(msg.T("No column names the experiment, so each place and season counts as one.", "表中没有试验列，每个地点的每个生长季视为一个试验。"))
	}
	if unnamed := count(s.rows, func(row int) bool { return s.experiment(row) == "" }); unnamed > 0 {
		s.Notes.Warn(msg.T("Plots that name no experiment count together as one: %d. Fill in their experiment.", "有 %d 个小区未注明试验，已合为一个试验。请补全其所属试验。", unnamed))
	}
	if s.variances.Rows != nil {
		s.Tables = append(s.Tables, s.variances)
	}
}
