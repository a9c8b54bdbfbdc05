package papers

import (
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// Table 7's 25 cells, in %, as printed.
var (
	shepherdTable7AM = []float64{0.33, 0.32, 0.22, 0.10, 1.37, 0.77, 0.21, 0.57, 0.47, 0.25, 0.25, 1.67, 0.45, 0.09, 0.64, 0.13, 0.60, 0.58, 0.14, 0.12, 1.76, 0.75, 1.15, 1.24, 0.98}
	shepherdTable7GM = []float64{0.33, 0.32, 0.22, 0.11, 1.37, 0.77, 0.23, 0.59, 0.48, 0.32, 0.25, 2.17, 0.46, 0.09, 0.64, 0.13, 0.60, 0.86, 0.14, 0.12, 1.76, 1.30, 2.35, 1.25, 0.99}
)

var shepherd2015Cases = []Case{{
	ID: "shepherd2015-correction", Paper: "Shepherd 2015", Verdict: Agrees, Leading: 2,
	Title: msg.T("Table 3: the corrected geometric mean for rice", "表 3：水稻排放因子的校正几何平均值"),
	Reason: msg.T("Ours is 0.18 %% × exp(s² / 2), with the variance s² that the 95 %% limits imply for 73 pairs. The rounding of the uncorrected row allows 0.35 to 0.52 %%; the corrected limits have the same ratio, less coarsely rounded.",
		"按 0.18%% × exp(s²/2) 计算，方差 s² 由 73 对数据的 95%% 区间反推。未校正一行的舍入误差允许 0.35%%–0.52%% 的结果；校正后区间的上下限之比与之相同，而舍入误差较小。"),
	Compute: func() []Value {
		const pairs, geometricMeanPct = 73, 0.18
		corrected := func(lowerPct, upperPct float64) float64 {
			standardError := math.Log(upperPct/lowerPct) / (2 * stats.Student95(pairs-1))
			return geometricMeanPct * math.Exp(pairs*standardError*standardError/2)
		}
		return []Value{
			{msg.T("from its coarsely rounded limits", "据未校正的区间（舍入较粗）"), "%", corrected(0.13, 0.24), 0.39},
			{msg.T("from the corrected limits", "据校正后的区间"), "%", corrected(0.29, 0.52), 0.39},
		}
	},
}, {
	ID: "shepherd2015-intervals", Paper: "Shepherd 2015", Verdict: Agrees,
	Title: msg.T("Tables 3, 6 and 8: each factor from its limits", "表 3、6、8：由区间上下限求排放因子"),
	Reason: msg.T("Each corrected factor is the geometric mean of its limits, so the intervals are lognormal. This checks the tables against themselves: the paper prints no measurements and no national total.",
		"各校正因子均等于其上下限的几何平均值，可见区间服从对数正态分布。这只能检验表格是否自洽：论文未列出实测数据，也未给出全国总量。"),
	Compute: func() []Value {
		return []Value{
			{msg.T("rice", "水稻"), "%", math.Sqrt(0.29 * 0.52), 0.39},
			{msg.T("upland crops", "旱地作物"), "%", math.Sqrt(0.56 * 1.54), 0.92},
			{msg.T("vegetables", "蔬菜"), "%", math.Sqrt(0.74 * 1.26), 0.96},
		}
	},
}, {
	ID: "shepherd2015-upland", Paper: "Shepherd 2015", Verdict: Unrepeatable,
	Title: msg.T("Table 7: the upland factor from its cells", "表 7：由各分项求旱地排放因子"),
	Reason: msg.T("Ours counts the 25 cells alike. The paper averages 104 experiments, and does not print how many each cell has. Nor does it print the measurements behind its clusters, regressions and F tests.",
		"此处对 25 个分项等权平均；论文则对 104 个试验取平均，但未列出各分项的试验数。其聚类、回归和 F 检验所用的实测数据也未列出。"),
	Compute: func() []Value {
		return []Value{
			{msg.T("arithmetic mean", "算术平均值"), "%", mean(shepherdTable7AM), 0.77},
			{msg.T("corrected mean", "校正平均值"), "%", mean(shepherdTable7GM), 0.92},
		}
	},
}}

func mean(values []float64) (sum float64) {
	for _, value := range values {
		sum += value
	}
	return sum / float64(len(values))
}
