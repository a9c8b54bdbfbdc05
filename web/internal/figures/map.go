package figures

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// mapping is what a map is to show. Every map of the page is drawn from one.
type mapping struct {
	panels     []chart.Panel
	unit       string
	aroundZero bool
	ramp       []string
	// regions have rows in some period, and the classes are made from allValues, so that neither changes with the period.
	regions   []string
	allValues []float64
	// measure tells apart the things that one figure can show in the same unit.
	measure     string
	chosen      string
	raster      *chart.Raster
	moreOptions func() []view.Block
}

// Areas completes a figure with a map of the areas, whose tips it starts with the region.
// The values of other periods keep the classes fixed. With nothing to show, it returns a sentence that says why.
func Areas(s *session.Session, figure *view.Figure, areas []chart.Area, unit string, aroundZero bool, otherPeriods ...float64) view.Block {
	m := mapping{panels: []chart.Panel{{Areas: areas}}, unit: unit, aroundZero: aroundZero, allValues: slices.Clone(otherPeriods)}
	for _, area := range areas {
		m.regions, m.allValues = append(m.regions, area.Name), append(m.allValues, area.Value)
	}
	var warnings subjectWarnings
	for _, area := range areas {
		warnings.add(words.Clip(s.Label("region", area.Name), 40), area.Warning)
	}
	figure.Warnings = slices.Concat(figure.Warnings, warnings.list(s.Language))
	figure.Data = func() *view.Table {
		table := &view.Table{Header: []string{s.KeyTitle("region"), unit}}
		for _, area := range areas {
			table.Add(s.Label("region", area.Name), area.Value)
		}
		AddWarnings(s, table, func(row int) string { return areas[row].Warning })
		return table
	}
	return drawMap(s, figure, m)
}

// Grid completes a figure with a map of cells. The regions are those with rows, and the sample is chart.Sample of the shown layer.
func Grid(s *session.Session, figure *view.Figure, raster chart.Raster, regions []string, sample []float64) view.Block {
	layer := raster.Layers[raster.Shown]
	m := mapping{panels: []chart.Panel{{}}, unit: layer.Unit, ramp: layer.Colours, regions: regions, measure: layer.Name, raster: &raster}
	if layer.Per != "" {
		m.unit = s.PerYear(m.unit)
	}
	for _, value := range sample {
		m.allValues = append(m.allValues, value*layer.Times)
	}
	return drawMap(s, figure, m)
}

func drawMap(s *session.Session, figure *view.Figure, m mapping) view.Block {
	basemap, style := s.Basemap(), s.Project.Figures.Maps[figure.ID]
	drawn := place(s, &basemap, m.regions, m.raster != nil)
	if reason := whyEmpty(s, basemap, m, drawn); reason != "" {
		return emptyMap(s, figure, reason, m.moreOptions)
	}
	scale, problem := m.scale(s, style)
	out := chart.Map{Tips: map[string]string{}, MapLayout: chart.MapLayout{
		Outlines: basemap.Outlines, Scale: scale, Unit: m.unit, Labels: map[string]string{}, Chosen: m.chosen, WithRows: drawn, Fit: style.Fit, Raster: m.raster,
	}}
	labels := cmp.Or(style.Labels, m.defaultLabels(drawn))
	out.ShowNames, out.ShowValues = labels == "names" || labels == "both", labels == "values" || labels == "both"
	out.MayDropNames = s.Embed != "" && style.Labels == "" // the frame may be small, and has no options
	switch {
	case m.aroundZero:
		out.ZeroName = s.T("No difference", "无差异")
	case m.raster != nil:
		out.ZeroName = s.T("Zero, as without cropland", "零（如无耕地）")
	}
	for _, region := range slices.Concat(basemap.Features, drawn) {
		label := words.Clip(s.Label("region", region), 80)
		if label != region {
			out.Labels[region] = label
		}
	}
	isDrawn := setOf(drawn)
	for _, panel := range m.panels {
		panel.Areas = slices.DeleteFunc(slices.Clone(panel.Areas), func(a chart.Area) bool { return !isDrawn[a.Name] })
		for _, area := range panel.Areas {
			out.Tips[area.Name] = cmp.Or(out.Labels[area.Name], area.Name)
		}
		out.Panels = append(out.Panels, panel)
	}
	if slices.ContainsFunc(drawn, session.IsZone) && m.raster == nil {
		out.ShowNames, out.Unit = labels != "none", s.T("%s, for each whole zone", "%s（各分区整体）", m.unit)
		figure.Caption = s.Sentences(figure.Caption, s.T("The values are those of whole zones, not of provinces.", "图中为各分区的整体数值，并非分省数值。"))
	}
	if figure.Source = s.Sentences(figure.Source, s.BoundariesCredit(s.Project.Files)); len(drawn) < len(m.regions) {
		figure.Source = s.Sentences(figure.Source, s.T("Regions that are not on this map: %d.", "不在此图上的地区：%d 个。", len(m.regions)-len(drawn)))
	}
	figure.Caption = s.Sentences(figure.Caption, s.T("Albers equal-area projection.", "采用 Albers 等积投影。"))
	figure.Chart = out.Spec()
	if figure.Chart.Unit = m.unit; m.raster != nil {
		figure.Chart.HeightPx = 720 // it has the page's width to itself
	}
	figure.Options = func() []view.Block { return m.options(s, figure.ID, labels, scale, problem) }
	return figure
}

// defaultLabels names the regions while they are few and large.
func (m mapping) defaultLabels(drawn []string) string {
	isZones := slices.ContainsFunc(drawn, session.IsZone)
	if m.raster != nil || len(drawn) > 40 || len(m.panels) > 1 && !isZones {
		return "none"
	}
	return "names"
}

// firstCodeOffMainland is Taiwan's. Statistics of China are those of the mainland.
const firstCodeOffMainland = 710000

// place joins the provinces of each zone, and returns the regions that are on the map.
// Only cells can show something inside China as a whole.
func place(s *session.Session, basemap *session.Basemap, regions []string, hasCells bool) (drawn []string) {
	hasRows, isFeature := setOf(regions), setOf(basemap.Features)
	for _, p := range s.Catalogue.Provinces {
		switch {
		case !isFeature[p.Name] || hasRows[p.Name]:
		case p.Zone != "" && hasRows[p.Zone]:
			session.Put(&basemap.Groups, p.Name, p.Zone)
			isFeature[p.Zone] = true
		case hasRows["China"] && hasCells && p.Code < firstCodeOffMainland:
			session.Put(&basemap.Groups, p.Name, "China")
			isFeature["China"] = true
		}
	}
	return question.Distinct(slices.DeleteFunc(slices.Clone(regions), func(region string) bool { return !isFeature[region] }))
}

func setOf(names []string) map[string]bool {
	set := make(map[string]bool, len(names))
	for _, name := range names {
		set[name] = true
	}
	return set
}

// whyEmpty returns "" if the map has something to show.
func whyEmpty(s *session.Session, basemap session.Basemap, m mapping, drawn []string) string {
	isDrawn := setOf(drawn)
	hasValue := slices.ContainsFunc(m.panels, func(p chart.Panel) bool {
		return slices.ContainsFunc(p.Areas, func(a chart.Area) bool { return isDrawn[a.Name] && !math.IsNaN(a.Value) && !math.IsInf(a.Value, 0) })
	})
	switch {
	case len(basemap.Features) == 0 && s.OwnBoundaries().Pending:
		return s.T("The boundaries are being read…", "正在读取边界…")
	case m.raster != nil && len(drawn) > 0:
		return ""
	case len(m.regions) == 0:
		return s.T("There is no map, since no region has a value to show.", "没有地区有可显示的数值，因此未绘制地图。")
	case len(drawn) == 0 && len(m.regions) == 1 && (m.regions[0] == "" || m.regions[0] == "China"):
		return s.T("There is no map, since these data are not divided by region. A map needs provinces, zones or boundaries of your own.",
			"数据未按地区划分，因此未绘制地图。绘制地图需要省份、分区或您自己的边界。")
	case basemap.IsBuiltIn() && 2*len(drawn) < len(m.regions):
		return s.T("There is no map, since most of these regions are not provinces of China. Add their boundaries as a GeoJSON file to get one.",
			"这些地区大多不是中国的省份，因此未绘制地图。添加其 GeoJSON 边界文件即可绘图。")
	case len(drawn) == 0:
		return s.T("There is no map, since no region matches a feature of your boundaries. Choose the property that holds their names.",
			"没有地区与边界文件中的要素对应，因此未绘制地图。请选择存放地区名称的属性。")
	case !hasValue:
		return s.T("There is no map, since no region has this value (%s) for this period. Choose another period or measure.",
			"该时期没有地区有此项数值（%s），因此未绘制地图。请选择其他时期或指标。", m.unit)
	}
	return ""
}

// emptyMap keeps the controls that may lead back to a map.
func emptyMap(s *session.Session, figure *view.Figure, reason string, moreOptions func() []view.Block) view.Block {
	if s.Embed == figure.ID && !s.AwaitsAnswer() {
		return s.Problem("message", figure.Title, reason)
	}
	group := &view.Group{Class: "lead no-map", Blocks: []view.Block{view.Row(figure.Controls...), &view.Text{ID: figure.ID + "-empty", Class: "hint", Text: reason}}}
	if moreOptions != nil && s.Project.Figures.MapShows != "" {
		group.Blocks = append(group.Blocks, moreOptions()...)
	}
	return group
}

// limitsKey names what own limits were typed for. The unit's first word is the same in both languages.
func (m mapping) limitsKey(s *session.Session) string {
	magnitude, _, _ := strings.Cut(m.unit, " ")
	return strings.Join([]string{m.measure, s.Project.View.Quantity, magnitude}, "/")
}
