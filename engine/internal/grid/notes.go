package grid

import (
	"cmp"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/atlas"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// noteAreas adds a note on the areas for which applies holds, if there are any. It names those with the most N first.
func (m *Map) noteAreas(weight msg.Weight, applies func(*Area) bool, text func(names msg.Text) msg.Text) {
	areas := slices.DeleteFunc(slices.Clone(m.Areas), func(a *Area) bool { return !applies(a) })
	if len(areas) == 0 {
		return
	}
	slices.SortStableFunc(areas, func(a, b *Area) int {
		return cmp.Compare(b.appliedKg[upland]+b.appliedKg[paddy], a.appliedKg[upland]+a.appliedKg[paddy])
	})
	places, names := make([]region.Region, len(areas)), make([]string, len(areas))
	for i, area := range areas {
		places[i], names[i] = area.Region, area.Region.Name
	}
	m.Notes.Add(msg.Note{Text: text(atlas.Labels(places)), Weight: weight, Regions: names})
}

func (m *Map) noteCoverage(rows []activity.Row) {
	if len(m.Mismatch.Regions) > 0 {
		var allKg, onMapKg float64
		for i := range rows {
			allKg += rows[i].TotalNKg()
		}
		for i := range m.Activity {
			onMapKg += m.Activity[i].TotalNKg()
		}
		m.Notes.Warn(msg.T("Rows that match no feature of %s are not on the map: %s. They hold %.0f kg of N, which the grid's total leaves out. Name them as the boundaries do.",
			"以下地区在边界（%s）中没有对应要素，未绘入地图：%s。其 %.0f kg 氮未计入网格总量。请使地区名称与边界文件一致。",
			m.mapName, atlas.Labels(m.Mismatch.Regions), allKg-onMapKg))
	}
	if len(m.Mismatch.Features) > 0 {
		m.Notes.Assume(msg.T("Features of %s with no row have no data, which is not zero: %s.", "地图（%s）上的以下地区没有数据，并非排放为零：%s。", m.mapName, atlas.Labels(m.Mismatch.Features)))
	}
}

func (m *Map) noteWeights() {
	m.Notes.Add(m.notes...)
	switch {
	case m.BuiltInWeights:
		m.noteBuiltInWeights()
	case !m.OwnWeights:
		m.Notes.Assume(msg.T("There are no cropland weights, so each region's N and area are spread evenly over it.", "没有耕地权重，各地区的氮和面积在其范围内均匀分配。"))
		return
	case !m.tellsPaddy && slices.ContainsFunc(m.Areas, func(a *Area) bool { return a.hasRows[paddy] }):
		m.Notes.Assume(msg.T("Your weights place paddy and upland alike. A column paddy_ha would tell them apart.", "稻田与旱地按同一套耕地权重分配。在权重表中加入 paddy_ha 列即可区分二者。"))
	}
	isOutside := func(a *Area) bool { return m.BuiltInWeights && !a.inLayers() }
	isEven := func(a *Area) bool { return !a.hasCropland && (a.hasRows[upland] || !a.hasPaddy) }
	m.noteAreas(msg.Warning, isOutside, func(names msg.Text) msg.Text {
		return msg.T("Regions that reach beyond the built-in layers are spread evenly: %s. Their totals hold; your own weights would place their N.",
			"以下地区超出内置图层的范围，改为均匀分配：%s。其总量不变；提供自己的耕地权重即可确定氮的位置。", names)
	})
	m.noteAreas(msg.Warning, func(a *Area) bool { return isEven(a) && !isOutside(a) }, func(names msg.Text) msg.Text {
		return msg.T("Regions whose weights are all zero or absent are spread evenly: %s. Their totals hold; weights inside them would place their N.",
			"以下地区的耕地权重全为零或缺失，改为均匀分配：%s。其总量不变；补上境内的权重即可确定氮的位置。", names)
	})
	m.noteAreas(msg.Assumption, func(a *Area) bool { return m.tellsPaddy && a.hasRows[paddy] && a.hasCropland && !a.hasPaddy }, func(names msg.Text) msg.Text {
		return msg.T("Paddy is spread by cropland where the weights show none: %s.", "以下地区在权重中没有稻田，其稻田按耕地分配：%s。", names)
	})
}

func (m *Map) noteBuiltInWeights() {
	m.Notes.Assume(msg.T(
		"Upland is spread by the cropland of 2000 (HYDE, PBL; CC BY 3.0), in cells of 10′, about 18 km. Single cells are noisy, and land opened since is absent. The layers divide a region's N and never change it.",
		"旱地按 2000 年的耕地分布分配（HYDE，PBL；CC BY 3.0），分辨率为 10′（约 18 km）。单个网格的误差较大，此后新垦的耕地也未包含在内。图层只用于分配各地区的氮，不改变其总量。"))
	if slices.ContainsFunc(m.Areas, func(a *Area) bool { return a.hasRows[paddy] }) {
		m.Notes.Assume(msg.T("Paddy is spread by the rice harvested around 2010 (SPAM 2010 v2.0, IFPRI; CC BY 4.0), in cells of 10′.",
			"稻田按 2010 年前后的水稻收获面积分配（SPAM 2010 v2.0，IFPRI；CC BY 4.0），分辨率为 10′。"))
	}
	m.noteAreas(msg.Assumption, func(a *Area) bool { return a.Region.Level == region.Nation || a.Region.Level == region.Zone }, func(names msg.Text) msg.Text {
		return msg.T("Rows for several provinces (%s) have one N rate throughout. The layers' own errors then show: they have 45 %% too little rice in Heilongjiang, and far too much in Tibet.",
			"跨省的数据行（%s）在全境采用同一施氮强度，图层自身的偏差也会随之显现：黑龙江的水稻面积偏低 45%%，西藏则明显偏高。", names)
	})
}

func (m *Map) notePrecipitation(in Input) {
	switch {
	case len(m.Gauges) > 0:
		m.noteStations(in)
	case m.UsesNormals():
		m.noteNormals()
	default:
		m.Notes.Assume(msg.T("There are no stations, so every cell has its region's own precipitation, if the table gives one.", "没有站点数据，各网格采用表中所在地区的降水量（如有）。"))
	}
}

// UsesPrecipitation reports whether any of the emission depends on it.
func (m *Map) UsesPrecipitation() bool {
	return slices.ContainsFunc(m.Areas, (*Area).usesPrecipitation)
}

func (m *Map) noteNormals() {
	m.Notes.Assume(msg.T(
		"Inside a region, precipitation follows the mean of 1991–2019 (CRU TS 4.04, Harris et al. 2020; Open Government Licence), in cells of 0.5°, scaled so that its mean over the land is the region's own value. The deserts and western Tibet are too wet in it.",
		"地区内部的降水分布取 1991—2019 年平均值（CRU TS 4.04，Harris 等，2020；开放政府许可），分辨率为 0.5°，并按比例调整，使全境平均值等于该地区当期的降水量。该数据在沙漠和西藏西部偏高。"))
	m.noteScaledPrecipitation()
	m.noteAreas(msg.Warning, func(a *Area) bool { return a.rain.borrowed && a.usesPrecipitation() }, func(names msg.Text) msg.Text {
		return msg.T("Regions with no precipitation of their own take the mean of 1991–2019: %s. The result is too low for a wet year and too high for a dry one. Add the period's precipitation, or stations.",
			"以下地区没有当期降水量，采用 1991—2019 年平均值：%s。丰水年的结果会偏低，枯水年则偏高。请补充当期降水量或站点数据。", names)
	})
	m.noteAreas(msg.Detail, func(a *Area) bool { return a.rain.borrowed && !a.usesPrecipitation() }, func(names msg.Text) msg.Text {
		return msg.T("Regions with no precipitation of their own show the mean of 1991–2019, which does not change their emission: %s.",
			"以下地区没有当期降水量，显示的是 1991—2019 年平均值，不影响其排放量：%s。", names)
	})
	m.noteAreas(msg.Assumption, func(a *Area) bool { return !a.inLayers() }, func(names msg.Text) msg.Text {
		return msg.T("Beyond the built-in layers, every cell has its region's own precipitation: %s.", "以下地区超出内置图层的范围，各网格均采用该地区的降水量：%s。", names)
	})
}

// noteScaledPrecipitation names the region whose own value the normals move most, since it may already be that of the fields.
func (m *Map) noteScaledPrecipitation() {
	var most *Area
	mostShift := msg.WarningShare
	for _, a := range m.Areas {
		isScaled := a.inLayers() && a.usesPrecipitation() && !a.rain.borrowed
		if shift := math.Abs(a.PrecipitationMm/a.rain.regional.value - 1); isScaled && shift > mostShift {
			most, mostShift = a, shift
		}
	}
	if most == nil {
		return
	}
	m.Notes.Assume(msg.T("A region's precipitation counts as the mean over all its land: in %s, %.0f mm becomes %.0f mm where the N is. If yours was measured at the fields or in a city, leave the layers out, or give it as stations.",
		"表中的降水量按地区全境平均值处理：以%s为例，全境 %.0f mm 对应施氮地点的 %.0f mm。若您的降水量是在农田或城市测得的，请关闭内置图层，或将其作为站点数据提供。",
		most.Region.Label(), most.rain.regional.value, most.PrecipitationMm))
}

func (m *Map) noteStations(in Input) {
	if m.Own.Tested == 0 {
		m.Notes.Assume(msg.T("Precipitation comes from %d station(s), too few near the map for a leave-one-out error.",
			"降水量来自 %d 个站点，地图附近的站点太少，无法计算留一法误差。", len(m.Gauges)))
	} else {
		m.Notes.Assume(msg.T("Precipitation is interpolated from %d stations (%d for each cell, alpha %g). Leave-one-out error: RMSE %.0f mm, mean absolute %.0f mm, bias %+.0f mm.",
			"降水量由 %d 个站点插值得到（每个网格 %d 个，α = %g）。留一法误差：均方根 %.0f mm，平均绝对误差 %.0f mm，偏差 %+.0f mm。",
			len(m.Gauges), min(in.Filter.Stations, len(m.Gauges)), in.Filter.Alpha, m.Own.RMSEMm, m.Own.MAEMm, m.Own.BiasMm))
	}
	if m.Best.RMSEMm < 0.95*m.Own.RMSEMm {
		m.Notes.Assume(msg.T("A filter of %d stations with alpha %g predicts them better: RMSE %.0f mm.", "改用 %d 个站点、α = %g 的插值更准确：均方根误差 %.0f mm。",
			m.Best.Stations, m.Best.Alpha, m.Best.RMSEMm))
	}
	if m.FarCells > 0 {
		m.Notes.Detail(msg.T("%d of %d cells are more than %d km from any station; their precipitation is less certain.",
			"%[2]d 个网格中有 %[1]d 个距最近站点超过 %[3]d km，其降水量较不可靠。", m.FarCells, len(m.Used), FarKm))
		m.noteAreas(msg.Warning, m.restsOnFarCells, func(names msg.Text) msg.Text {
			return msg.T("Much of the emission of these regions lies more than %d km from any station, and may be too high or too low: %s. Add stations there.",
				"以下地区有相当一部分排放距最近站点超过 %d km，结果可能偏高或偏低：%s。请补充当地的站点。", FarKm, names)
		})
	}
	if !m.UsesPrecipitation() {
		m.Notes.Assume(msg.T("The stations do not change the emission: the method (%s) uses no precipitation for these rows.",
			"站点数据不影响排放量：所选方法（%s）对这些数据不使用降水量。", in.Method.Method.Name))
	}
}

// restsOnFarCells reports whether a likely error of the cells far from any gauge would move the area by a warning's share.
func (m *Map) restsOnFarCells(a *Area) bool {
	const likelyError = 0.2 // our choice
	var farKg, allKg float64
	for of := range lands {
		allKg += a.fixed[of].N2ONKg + a.rainfed[of].N2ONKg
		for i := range a.Pieces {
			if at := m.index[a.Pieces[i].Cell] - 1; m.stationKm[at] > FarKm {
				farKg += a.Pieces[i].Share[of] * a.rainfed[of].N2ONKg * a.rain.wetness(at, of)
			}
		}
	}
	return likelyError*farKg > msg.WarningShare*allKg
}
