package papers

import (
	"fmt"
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/examples"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/uncertainty"
)

// zouDecades holds the totals of Table 2, and what the text gives; the 1960s' uncertainty is not printed.
var zouDecades = []struct {
	decade                                    int
	areaMha, nKgHa, paperGg, activityPct, pct float64
}{
	{1950, 29.4, 87.5, 9.6, 52.5, 59.8},
	{1960, 29.2, 121.9, 11.7, none, none},
	{1970, 34.9, 172.7, 20.6, 34.4, 44.7},
	{1980, 32.8, 215.2, 28.9, 22.2, 36.2},
	{1990, 31.5, 224.6, 32.3, 24.3, 37.5},
}

// zouTable divides each decade's area by the shares, in %, of the three water regimes.
func zouTable(sharesPct func(decade int) [3]float64) Setup {
	table := "region,period,water_regime,area_ha,n_kg_ha,u_activity_pct\n"
	for _, d := range zouDecades {
		activityPct := ""
		if activity.Given(d.activityPct) {
			activityPct = fmt.Sprint(d.activityPct)
		}
		for i, pct := range sharesPct(d.decade) {
			if pct > 0 {
				table += fmt.Sprintf("China,%ds,%s,%.0f,%g,%s\n", d.decade, activity.Regimes[i], d.areaMha*1e6*pct/100, d.nKgHa, activityPct)
			}
		}
	}
	return Setup{File: "zou-2009-totals.csv", Table: table, Method: "zou2009", Period: "1990s"}
}

var (
	zouAsPrinted = zouTable(func(decade int) [3]float64 { return method.RegimeSharesPct[decade] })
	zouByZone    = Setup{Example: examples.Zou, Method: "zou2009", Period: "1990s", MoveTo: string(activity.DrainedMoist)}
)

func decadeLabel(decade int) msg.Text { return msg.T("%ds", "%d 年代", decade) }

var zou2009Cases = []Case{{
	ID: "zou2009-totals", Paper: "Zou 2009", Verdict: Differs, Setup: &zouAsPrinted,
	Title: msg.T("Paddy by decade: Table 2's totals × Table 3's shares, as printed", "各年代稻田排放：表 2 合计 × 表 3 所列比例"),
	Reason: msg.T("The paper's three middle values are its fluxes times its areas. Its 1950s cannot follow from its factors: zone III's 0.46 %% exceeds the largest then in use. Its shares for the 1990s add to 100.7 %%.",
		"论文中间三个年代的数值是其通量乘以面积。1950 年代的数值无法由其因子得出：III 区的 0.46%% 超过了当时适用的最大因子。1990 年代的比例之和为 100.7%%。"),
	Compute: func() (values []Value) {
		for i, g := range zouAsPrinted.groups("", inventory.Period) {
			values = append(values, Value{decadeLabel(zouDecades[i].decade), ggN2ON, gigagrams(g), zouDecades[i].paperGg})
		}
		return values
	},
}, {
	ID: "zou2009-trend", Paper: "Zou 2009", Verdict: Agrees, Setup: &zouAsPrinted,
	Title: msg.T("The rise of 6.7 Gg a decade", "每十年增加 6.7 Gg"),
	Reason: msg.T("The paper's line, y = 6.7x, runs through the origin, with the 1950s as x = 1. A line with an intercept, which is the usual measure of a trend, rises less.",
		"论文的直线 y = 6.7x 过原点，并以 1950 年代为 x = 1。通常衡量趋势用带截距的直线，其斜率略小。"),
	Compute: func() []Value {
		decades := zouAsPrinted.groups("", inventory.Period)
		// With the origin at the middle decade, the slope is that of the line with an intercept.
		slope := func(originX float64) float64 {
			var products, squares float64
			for i, g := range decades {
				x := float64(i+1) - originX
				products += x * gigagrams(g)
				squares += x * x
			}
			return products / squares
		}
		return []Value{
			{msg.T("each decade, through the origin", "每十年（过原点）"), ggN2ON, slope(0), 6.7},
			{msg.T("each decade, with an intercept", "每十年（带截距）"), ggN2ON, slope(3), none},
		}
	},
}, {
	ID: "zou2009-all-moist", Paper: "Zou 2009", Verdict: Agrees, Setup: &zouByZone,
	Title:  msg.T("All paddy of the 1990s drained and then kept moist (F-D-F-M)", "1990 年代全部稻田改为烤田加湿润灌溉（F-D-F-M）"),
	Reason: msg.T("They agree to the paper's two digits. The calculator opens the same case by zone.", "在论文的两位有效数字内一致。计算器中打开的是按分区的同一情形。"),
	Compute: func() []Value {
		moist := gigagrams(zouTable(func(int) [3]float64 { return [3]float64{0, 0, 100} }).groups("1990s")[0])
		shift := &inventory.Scenario{Changes: []inventory.Change{{Action: inventory.ShiftRegime, Value: 100, To: activity.DrainedMoist}}}
		return []Value{
			{msg.T("total", "总量"), ggN2ON, moist, none},
			{msg.T("increase", "增加量"), ggN2ON, moist - gigagrams(zouAsPrinted.groups("1990s")[0]), 44},
			{msg.T("increase, from the zones", "增加量（按分区）"), ggN2ON, gigagrams(zouByZone.groupsOf(shift, "1990s")[0]) - gigagrams(zouByZone.groups("1990s")[0]), 44},
		}
	},
}, {
	ID: "zou2009-uncertainty", Paper: "Zou 2009", Verdict: Agrees, Setup: &zouAsPrinted,
	Title: msg.T("Uncertainty by decade, with one error for all factors", "各年代的不确定性（各因子共用一个误差）"),
	Reason: msg.T("The paper's values follow from one factor uncertainty, 28.6 %%, for the whole total, as its F paddy has. Its own Eq. 5, which lets the regimes' errors partly cancel, gives less, and so does the calculator, which gives each factor its own error.",
		"论文的数值相当于对总量使用单一的因子不确定性 28.6%%（即其 F 类稻田的值）。按其自身的式 5（各水分管理方式的误差部分抵消）结果更小；计算器对每个因子分别计误差，结果同样更小。"),
	Compute: func() (values []Value) {
		all := zouAsPrinted.groups("", inventory.WaterRegime, inventory.Period)
		for i, d := range zouDecades {
			if flooded := all[i]; activity.Given(d.pct) {
				values = append(values, Value{decadeLabel(d.decade), "%", 100 * uncertainty.Propagate(flooded.Entries, uncertainty.Model{Mode: uncertainty.Rows}).Above / flooded.N2ONKg(), d.pct})
			}
		}
		squares, totalKg := 0.0, 0.0
		for _, g := range zouAsPrinted.groups("1990s", inventory.WaterRegime) {
			induced := g.Entries[0] // the paper gives a regime's background the uncertainty of its factor
			relative := uncertainty.Propagate(g.Entries[:1], uncertainty.Model{Mode: uncertainty.Rows}).Above / induced.N2ONKg()
			squares, totalKg = squares+relative*relative*g.N2ONKg()*g.N2ONKg(), totalKg+g.N2ONKg()
		}
		return append(values, Value{msg.T("1990s, by Eq. 5", "1990 年代，按式 5"), "%", 100 * math.Sqrt(squares) / totalKg, none})
	},
}}
