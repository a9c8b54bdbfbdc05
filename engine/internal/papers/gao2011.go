package papers

import (
	"github.com/cropn2o/cropn2o/engine/internal/examples"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

var (
	gaoNational  = Setup{Example: examples.National, Method: "gao2011", Period: "2007"}
	gaoProvinces = Setup{Example: examples.Provinces, Method: "gao2011", Period: "2007"}
	impliedByGao = msg.T("The paper does not print these. Its values here are implied by its Tables 6 and 7 and its factors.", "论文未直接给出这些数值；此处的论文值由其表 6、表 7 和排放因子反推得到。")
)

// gaoRiceRates adds the synthetic N rates of Zou 2009's Table 2: the 1980s', and the 1990s', which is its last.
var gaoRiceRates = Setup{
	Example: examples.National, Method: "gao2011", Period: "1980", File: "zou-2009-rice-rates.csv",
	Table: "region,year,item,value,unit\nChina,1980,rice_n_rate,168.2,kg/ha\nChina,2007,rice_n_rate,198.8,kg/ha\n",
}

// gaoTrend sets a setup's first and last year beside Table 7's.
func gaoTrend(s Setup) []Value {
	gg := map[string]float64{}
	for _, g := range s.groups("", inventory.Period, inventory.Land) {
		year := g.Values[inventory.Period]
		gg[year] += gigagrams(g)
		gg[year+g.Values[inventory.Land]] = gigagrams(g)
	}
	return []Value{
		{msg.T("rise", "增幅"), "%", risePct(gg["1980"], gg["2007"]), 206},
		{msg.Plain("1980"), ggN2ON, gg["1980"], 94.2},
		{msg.Plain("2007"), ggN2ON, gg["2007"], 288.4},
		{msg.T("paddy, %d", "稻田，%d 年", 1980), ggN2ON, gg["1980paddy"], 29.8},
		{msg.T("paddy, %d", "稻田，%d 年", 2007), ggN2ON, gg["2007paddy"], 33.1},
	}
}

var gao2011Trends = []Case{{
	ID: "gao2011-trend", Paper: "Gao 2011", Verdict: Differs, Leading: 2, Setup: &gaoNational,
	Title: msg.T("The trend from 1980 to 2007, with N divided by area", "1980—2007 年的趋势（氮按面积分配）"),
	Reason: msg.T("The totals of N agree; their division does not. The paper's paddy emission implies that over half of all N went to rice in 1980, from rates that it does not print. By sown area rice gets 23 %%, so more N meets upland's higher factor, 1980 is too high and the rise too small.",
		"氮的总量一致，差别在于分配方式。由论文的稻田排放反推，1980 年一半以上的氮施于水稻，但其所用施氮量未列出。按播种面积分配时水稻只占 23%%，更多的氮适用较高的旱地因子，因此 1980 年偏高，增幅偏小。"),
	Compute: func() []Value { return gaoTrend(gaoNational) },
}, {
	ID: "gao2011-rice-rates", Paper: "Gao 2011", Verdict: Differs, Leading: 2, Setup: &gaoRiceRates,
	Title: msg.T("The same trend, with Zou 2009's N rates for rice", "同一趋势（水稻施氮量取自 Zou 2009）"),
	Reason: msg.T("Zou's means for the 1980s and 1990s, 168.2 and 198.8 kg/ha, stand in for the paper's rates of 1980 and 2007. They are published, not fitted, and close most of the gap; paddy stays below the paper's in both years.",
		"以 Zou 给出的 1980 年代和 1990 年代平均值（168.2 和 198.8 kg/ha）代替论文 1980 年和 2007 年的施氮量。这两个数值取自文献，未经拟合，即可消除大部分差距；两个年份的稻田排放仍低于论文值。"),
	Compute: func() []Value { return gaoTrend(gaoRiceRates) },
}}

var gao2011Cases = []Case{{
	ID: "gao2011-synthetic", Paper: "Gao 2011", Verdict: Agrees, Setup: &gaoNational, Reason: impliedByGao,
	Title: msg.T("Synthetic N × 0.9, from the national statistics", "化肥氮 × 0.9（据全国统计数据）"),
	Compute: func() (values []Value) {
		synthetic := gaoNational
		synthetic.SyntheticOnly = true
		byYear := synthetic.groups("", inventory.Period)
		for i, year := range []string{"1980", "1990", "2000", "2007"} {
			tg := (1 - method.GaoVolatilisedShare) * find(byYear, inventory.Period, year).NInputKg / 1e9
			values = append(values, Value{msg.Plain(year), tgN, tg, []float64{8.48, 15.67, 21.93, 24.74}[i]})
		}
		return values
	},
}, {
	ID: "gao2011-organic", Paper: "Gao 2011", Verdict: Agrees, Setup: &gaoNational, Reason: impliedByGao,
	Title: msg.T("Organic and residue N in 2007, from the national statistics", "2007 年有机氮和秸秆氮（据全国统计数据）"),
	Compute: func() []Value {
		bySource := gaoNational.groups("2007", inventory.Source)
		return []Value{
			{method.SourceLabels[1], tgN, find(bySource, inventory.Source, "organic").NInputKg / 1e9, 5.37},
			{method.SourceLabels[2], tgN, find(bySource, inventory.Source, "residue").NInputKg / 1e9, 2.05},
		}
	},
}, {
	ID: "gao2011-provinces", Paper: "Gao 2011", Verdict: Differs, Leading: 1, Setup: &gaoProvinces,
	Title: msg.T("Emission in 2007, from the provincial statistics", "2007 年排放（据分省统计数据）"),
	Reason: msg.T("The paper puts 23 %% of synthetic N on paddy, whose factor is lower, from rates that it does not print. Dividing by area gives 19 %%.",
		"论文依据未列出的施氮量，把 23%% 的化肥氮分给因子较低的稻田；按面积分配则为 19%%。"),
	Compute: func() []Value {
		byRegion, totalGg := gaoProvinces.groups("2007", inventory.Region), 0.0
		for _, g := range byRegion {
			totalGg += gigagrams(g)
		}
		return []Value{
			{msg.T("31 provinces", "31 个省份"), ggN2ON, totalGg, 288.4},
			{msg.T("Henan", "河南"), ggN2ON, gigagrams(find(byRegion, inventory.Region, "Henan")), 32.6},
			{msg.T("Shandong", "山东"), ggN2ON, gigagrams(find(byRegion, inventory.Region, "Shandong")), 29.1},
		}
	},
}, {
	ID: "gao2011-final", Paper: "Gao 2011", Verdict: Agrees,
	Title:  msg.T("The final version's totals: Tables 6 and 7 without the × 0.9", "正式发表版本的总量（表 6、表 7 去掉 × 0.9）"),
	Reason: msg.T("The paper's values are those of the final version's abstract, from a transcription. Dropping the deduction gives them.", "论文值取自正式发表版本的摘要（据转录资料）。去掉挥发扣除即可得到。"),
	Compute: func() []Value {
		without := func(totalGg, syntheticPct float64) float64 {
			syntheticGg := totalGg * syntheticPct / 100
			return totalGg - syntheticGg + syntheticGg/(1-method.GaoVolatilisedShare)
		}
		return []Value{{msg.Plain("1980"), ggN2ON, without(94.2, 57.55), 100}, {msg.Plain("2007"), ggN2ON, without(288.4, 77.64), 313}}
	},
}}
