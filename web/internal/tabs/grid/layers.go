package grid

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/steps"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

func hasLayer(g *engine.Grid, name string) bool { return slices.Contains(g.Layers, name) }

// detailHint says where the detail inside a region comes from.
func detailHint(s *session.Session, g *engine.Grid) view.Block {
	var nitrogen, rate, precipitation string
	switch {
	case hasLayer(g, "cropland") && g.CellKm < 18:
		nitrogen = s.T("Your data give each region's total. The detail comes from the built-in layers and is coarser than these cells: cropland of 2000 and rice of about 2010, at about 18 km. Read patterns, not single cells.",
			"各地区的总量来自当前数据；地区内部的细节来自内置图层（2000 年耕地和 2010 年前后的水稻分布），其分辨率约 18 km，比网格粗。宜看总体格局，不宜细究单个网格。")
	case hasLayer(g, "cropland"):
		nitrogen = s.T("Your data give each region's total. The detail comes from the built-in layers: cropland of 2000 and rice of about 2010, at about 18 km.",
			"各地区的总量来自当前数据；地区内部的细节来自内置图层（2000 年耕地和 2010 年前后的水稻分布），其分辨率约 18 km。")
	case g.Weighted:
		nitrogen = s.T("Your weights place the N inside each region.", "氮在各地区内部按您的耕地权重分配。")
	default:
		nitrogen = s.T("N has no detail inside a region: it is spread evenly, deserts and mountains included. Cropland weights would put it where the fields are.",
			"氮在各地区内部均匀分配，沙漠和山地也不例外。有了耕地权重，才能使其落在农田所在之处。")
	}
	if g.Weighted && slices.ContainsFunc(g.Sums, spansProvinces) {
		rate = s.T("A row for China or for a zone has one N rate throughout, so differences between its provinces' rates do not show.", "全国或分区的数据在全境采用同一施氮强度，因此图中不反映各省施氮强度的差别。")
	}
	switch {
	case !g.UsesPrecipitation:
	case hasLayer(g, "precipitation"):
		precipitation = s.T("Precipitation follows the built-in mean of 1991–2019, at about 50 km.", "降水分布取内置的 1991—2019 年平均值，分辨率约 50 km。")
	case g.Interpolation == nil:
		precipitation = s.T("Each region has one precipitation; stations would give each cell its own.", "每个地区只有一个降水量；添加气象站数据后，各网格可采用当地的降水量。")
	}
	return &view.Text{ID: "grid-detail", Class: "hint", Text: s.Sentences(nitrogen, rate, precipitation)}
}

func spansProvinces(sum engine.GridSum) bool {
	return sum.Key("region") == "China" || session.IsZone(sum.Key("region"))
}

// layersCredit names the built-in layers in use, for a source line.
func layersCredit(s *session.Session, g *engine.Grid, usesCropland, usesRain bool) string {
	var credits []string
	if usesCropland && hasLayer(g, "cropland") {
		credits = append(credits, s.T("HYDE cropland", "耕地 HYDE"), s.T("SPAM 2010 rice", "水稻 SPAM 2010"))
	}
	if usesRain && hasLayer(g, "precipitation") {
		credits = append(credits, s.T("CRU TS 4.04 precipitation", "降水 CRU TS 4.04"))
	}
	if credits == nil {
		return ""
	}
	return s.T(" Layers: %s.", "图层：%s。", s.List(credits))
}

func ownFiles(s *session.Session) []view.Block {
	offers := view.Row(view.FileChooser("grid-files", s.T("Add files", "添加文件")))
	for _, kind := range []string{"weights", "stations"} {
		offers.Blocks = append(offers.Blocks, view.Button("grid-template-"+kind, s.T("Template for %s", "%s模板", s.Label("kind", kind)), func() { steps.DownloadTemplate(s, kind) }).Quiet())
	}
	return []view.Block{view.Lead(view.Hint(s.T(
		"Cropland weights (longitude, latitude, cropland area and, if known, paddy area) replace the built-in cropland and rice. Stations (name, longitude, latitude, year, precipitation) replace the built-in precipitation.",
		"耕地权重（经度、纬度、耕地面积，可另加稻田面积）将取代内置的耕地和水稻图层；气象站数据（站名、经度、纬度、年份、降水量）将取代内置的降水图层。")), offers)}
}
