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

var gao2011Cases = []Case{{
	ID: "gao2011-synthetic", Paper: "Gao 2011", Setup: &gaoNational, Reason: impliedByGao,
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
	ID: "gao2011-organic", Paper: "Gao 2011", Setup: &gaoNational, Reason: impliedByGao,
	Title: msg.T("Organic and residue N in 2007, from the national statistics", "2007 年有机氮和秸秆氮（据全国统计数据）"),
	Compute: func() []Value {
		bySource := gaoNational.groups("2007", inventory.Source)
		return []Value{
			{method.SourceLabels[1], tgN, find(bySource, inventory.Source, "organic").NInputKg / 1e9, 5.37},
			{method.SourceLabels[2], tgN, find(bySource, inventory.Source, "residue").NInputKg / 1e9, 2.05},
		}
	},
}, {
	ID: "gao2011-provinces", Paper: "Gao 2011", Setup: &gaoProvinces,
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
	ID: "gao2011-final", Paper: "Gao 2011",
	Title:  msg.T("Tables 6 and 7 without the × 0.9", "表 6 和表 7 去掉 × 0.9"),
	Reason: msg.T("The paper's values are those of the final version's abstract, from a transcription. Dropping the deduction gives them.", "论文值取自正式发表版本的摘要（据转录资料）。去掉挥发扣除即可得到。"),
	Compute: func() []Value {
		without := func(totalGg, syntheticPct float64) float64 {
			syntheticGg := totalGg * syntheticPct / 100
			return totalGg - syntheticGg + syntheticGg/(1-method.GaoVolatilisedShare)
		}
		return []Value{{msg.Plain("1980"), ggN2ON, without(94.2, 57.55), 100}, {msg.Plain("2007"), ggN2ON, without(288.4, 77.64), 313}}
	},
}}
