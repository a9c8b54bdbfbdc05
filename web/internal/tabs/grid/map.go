package grid

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// gridLayer is a quantity of the cells that the map offers. Amounts are shown for
// each hectare of land, since a cell on a coast or a border holds less of it.
type gridLayer struct {
	name, per string
	colours   []string
}

var gridLayers = []gridLayer{
	{"n2o_n_kg", "land_ha", chart.Sequential}, {"induced_kg", "land_ha", chart.Sequential}, {"background_kg", "land_ha", chart.Sequential},
	{"n_input_kg", "land_ha", chart.Greens}, {"precipitation_mm", "", chart.Blues},
}

// texts returns the layer for the chart, and its title.
func (l gridLayer) texts(s *session.Session) (layer chart.RasterLayer, title string) {
	substance, perKg := s.Substance(s.Project.View.Quantity)
	layer = chart.RasterLayer{Name: l.name, Per: l.per, Colours: l.colours, Times: perKg, Unit: "kg " + substance + "/ha"}
	switch l.name {
	case "n2o_n_kg":
		layer.Label, title = s.T("Total", "总排放"), s.T("N₂O from cropland", "农田 N₂O 排放量")
	case "induced_kg":
		layer.Label, title = s.T("Induced", "施肥引起"), s.T("N₂O induced by the N applied", "施肥引起的 N₂O 排放量")
	case "background_kg":
		layer.Label, title = s.T("Background", "背景排放"), s.T("Background N₂O from cropland", "农田 N₂O 背景排放量")
	case "n_input_kg":
		layer.Label, layer.Times, layer.Unit, title = s.T("N input", "施氮量"), 1, "kg N/ha", s.T("N applied to cropland", "农田施氮量")
	default:
		layer.Label, layer.Times, layer.Unit, title = s.T("Precipitation", "降水量"), 1, "mm", s.T("Annual precipitation", "年降水量")
	}
	return layer, title
}

// offeredLayers returns the layers that have values of their own, and the index of the user's choice.
func offeredLayers(s *session.Session, g gridded) (layers []gridLayer, shown int) {
	layers = slices.DeleteFunc(slices.Clone(gridLayers), func(l gridLayer) bool {
		_, known := g.Samples[l.name]
		isAllInduced := g.Total.InducedKg == g.Total.N2ONKg
		return !known || l.name == "background_kg" && g.Total.BackgroundKg == 0 || l.name == "induced_kg" && isAllInduced
	})
	return layers, max(0, slices.IndexFunc(layers, func(l gridLayer) bool { return l.name == s.Project.View.GridLayer }))
}

func gridFigure(s *session.Session, answer *gridAnswer) view.Block {
	g, v := answer.Out, &s.Project.View
	layers, shown := offeredLayers(s, g)
	raster := chart.Raster{Blob: answer.Blob, Shown: shown}
	var choices []view.Option
	for _, l := range layers {
		layer, _ := l.texts(s)
		raster.Layers, choices = append(raster.Layers, layer), append(choices, view.Option{Value: l.name, Label: layer.Label})
	}
	controls := []view.Block{view.Segments("grid-layer", s.T("Layer", "图层"), &v.GridLayer, choices).Unlabelled()}
	if g.Interpolation != nil {
		if raster.ShowStations = !v.HideStations; !v.HideFarCells && g.Interpolation.FarCells > 0 {
			raster.FarKm = g.Interpolation.FarKm
		}
		controls = append(controls,
			showBox("grid-stations", s.T("Stations", "站点"), &v.HideStations),
			showBox("grid-far", s.T("Mark cells far from them", "标出远离站点的网格"), &v.HideFarCells))
	}

	layer, title := layers[shown].texts(s)
	subtitle := layer.Unit
	if layer.Per != "" {
		subtitle = s.T("%s a year, over all land in the cell", "%s/年，按网格内全部土地面积计", layer.Unit)
	}
	if subtitle += s.T("; cells of %s km", "；网格边长 %s km", words.Exact(g.CellKm)); !g.Weighted && layer.Per != "" {
		subtitle += s.T("; each region's N is spread evenly", "；各地区的氮均匀分配")
	}
	controls = append(controls, view.Hint(s.T("Drag to move; Ctrl and the wheel to zoom.", "拖动可平移；按住 Ctrl 滚动滚轮可缩放。")))
	showsRain := layer.Name == "precipitation_mm"
	usesRain := showsRain || layer.Name != "n_input_kg" && s.NeedsPrecipitation(answer.In.Options)
	figure := &view.Figure{
		ID: "grid-map", Title: phrase.Title(s, s.T("%s by grid cell", "%s的网格分布", title), g.Period), Subtitle: subtitle, Controls: controls, Period: g.Period, Warnings: g.TotalWarnings,
		Source: s.GridSourceLine(answer.Files, answer.In.Options, usesRain) + layersCredit(s, g.Grid, !showsRain, usesRain),
		Data:   func() *view.Table { return sumsTable(s, g.Grid) },
	}
	var regions []string
	for _, sum := range g.Sums {
		regions = append(regions, sum.Key("region"))
	}
	return figures.Grid(s, figure, raster, question.Distinct(regions), steadySample(s, answer, layer.Name))
}

// steadySample keeps a layer's first sample while only the period changes, so that its classes stay as they are.
func steadySample(s *session.Session, answer *gridAnswer, layer string) []float64 {
	anyPeriod := answer.In
	anyPeriod.Period = ""
	return s.FirstSample(layer, []any{answer.Files, anyPeriod}, answer.Out.Samples[layer])
}

// showBox is a checkbox for a choice that is stored as its opposite, so that it is on by default.
func showBox(id, label string, hidden *bool) view.Block {
	shown := !*hidden
	return view.Checkbox(id, label, &shown).Then(func() { *hidden = !shown })
}

func gridDownloads(s *session.Session, answer *gridAnswer) view.Block {
	layers, shown := offeredLayers(s, answer.Out)
	save := func(layer string) {
		name := strings.TrimSuffix("cropn2o-grid-"+answer.Out.Period, "-")
		session.Do(s, gridExportJob, answer.Files, gridExport{answer.In, layer}, func(prj []byte, blob string) {
			if layer == "" {
				s.Call("download", map[string]string{"name": name + ".csv", "blob": blob}, nil)
				return
			}
			s.Call("download", map[string]string{"name": name + "-" + layer + ".asc", "blob": blob}, nil)
			s.Download(name+"-"+layer+".prj", prj)
		})
	}
	return &view.Group{Class: "lead", Blocks: []view.Block{
		view.Row(
			view.Button("grid-csv", s.T("Download the cells (CSV)", "下载网格数据（CSV）"), func() { save("") }),
			view.Button("grid-ascii", s.T("Download this layer for GIS (.asc and .prj)", "下载此图层供 GIS 使用（.asc 和 .prj）"), func() { save(layers[shown].name) })),
		view.Hint(s.T("Downloads give amounts for each cell, not for each hectare, and emissions as kg N₂O-N. Keep the .asc and .prj files together.",
			"下载的数值是每个网格的总量，而非每公顷的量；排放以 kg N₂O-N 计。请将 .asc 和 .prj 文件放在一起。")),
	}}
}
