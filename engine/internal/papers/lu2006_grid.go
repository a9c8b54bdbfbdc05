package papers

import (
	"slices"
	"sync"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/grid"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

var luOnLayers = Setup{Example: luInput.Example, Method: "lu2006", Period: "1997", SyntheticOnly: true, Parameters: luInput.Parameters, OnLayers: true}

// luGridRows holds the national rows of 1997 and 1998, each with the precipitation of the 10 km cells that it lies on.
var luGridRows = sync.OnceValue(func() (gridded []activity.Row) {
	china := must(grid.ChinaMap(""))
	ground := must(grid.NewGround(grid.Survey{Atlas: china, Places: []region.Region{region.China}, CellKm: 10, Layers: grid.ChinaLayers}))
	all := luOnLayers.rows()
	for _, year := range []int{1997, 1998} {
		rows := slices.DeleteFunc(slices.Clone(all), func(row activity.Row) bool { return row.Period.Year != year })
		gridded = append(gridded, must(grid.Build(ground, grid.Input{Rows: rows, Filter: grid.DefaultFilter, Method: luOnLayers.settings()})).Activity...)
	}
	return gridded
})

var luGridCases = []Case{{
	ID: "lu2006-upland", Paper: "Lu 2006", Setup: &luOnLayers, Verdict: Unrepeatable, Leading: 2,
	Title: msg.T("Upland in 1997, from the national statistics and the built-in layers", "1997 年旱地排放（据全国统计数据和内置图层）"),
	Reason: msg.T("The authors' counties and stations are not published. Their totals imply 0.61 m where the N is, hardly above China's mean; one N rate on the cropland layer meets far more. "+
		"They also put less N on upland, and their background implies 101 Mha at that precipitation, where ours takes the sown area.",
		"作者所用的县级数据和气象站数据未公开。由其总量反推，施氮地点的降水量为 0.61 m，仅略高于全国平均值；而按耕地图层均匀施氮时，该值要高得多。"+
			"此外，论文分给旱地的氮较少；按上述降水量反推，其背景排放对应 1.01 亿公顷，此处则采用播种面积。"),
	Compute: func() []Value {
		upland := find(luOnLayers.groupsOfRows(luGridRows(), nil, "1997", inventory.Land), inventory.Land, string(activity.Upland))
		inducedGg, nTg := upland.KindKg[method.Induced]/1e6, upland.NInputKg/1e9
		const ggPerTgAndMetre = 18.6 // Eq. 3
		return []Value{
			{msg.T("induced", "施肥引起"), ggN2ON, inducedGg, 180.39},
			{msg.T("background", "背景排放"), ggN2ON, upland.KindKg[method.Background] / 1e6, 92.78},
			{msg.T("N on upland", "旱地施氮量"), tgN, nTg, 15.77},
			{msg.T("precipitation where the N is (implied)", "施氮地点的降水量（反推）"), "m", inducedGg / nTg / ggPerTgAndMetre, 0.61},
			{msg.T("sown area of upland", "旱地播种面积"), "Mha", upland.AreaHa / 1e6, none},
		}
	},
}, {
	ID: "lu2006-table3", Paper: "Lu 2006", Setup: &luOnLayers, Verdict: Unrepeatable, Leading: 1,
	Title: msg.T("Table 3: the rise from 1997 to 1998", "表 3：1997 至 1998 年的增幅"),
	Reason: msg.T("The table's own rise in N (2.8 %%) and precipitation (14 %%) gives less than half of its rise in emission. The paper says that the added rain fell mainly in the east; only its stations, which are not published, could show that. Ours scales one pattern by China's mean.",
		"按表中施氮量（2.8%%）和降水量（14%%）的增幅计算，排放增幅不到论文值的一半。论文称增加的降水主要落在东部，但这只有其未公开的站点数据才能体现；此处是按全国平均值对同一降水分布作整体缩放。"),
	Compute: func() []Value {
		byYear := luOnLayers.groupsOfRows(luGridRows(), nil, "", inventory.Period)
		// The paper's three parts of 1997, each scaled as Eq. 3 scales it.
		const moreN, wetter = 22.33 / 21.72, 0.66 / 0.58
		const scaledGg = 180.39*moreN*wetter + 92.78*wetter + 18.50*moreN
		return []Value{
			{msg.T("rise", "增幅"), "%", risePct(gigagrams(byYear[0]), gigagrams(byYear[1])), 34.8},
			{msg.T("rise, from the table's own N and precipitation", "增幅（据表中的施氮量和降水量）"), "%", risePct(291.67, scaledGg), 34.8},
			{msg.Plain("1997"), ggN2ON, gigagrams(byYear[0]), 291.67},
			{msg.Plain("1998"), ggN2ON, gigagrams(byYear[1]), 393.21},
		}
	},
}}
