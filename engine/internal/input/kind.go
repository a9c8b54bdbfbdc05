package input

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Recognise returns the kind of the first table in a file without reading its rows; "" if it has none.
func Recognise(file File) Kind {
	s := newReader(Options{}).newSource(file)
	for _, in := range s.open() {
		if b := s.firstBlock(in); b != nil {
			if b.interpret(); b.kind != "" {
				return b.kind
			}
		}
	}
	return ""
}

func (b *block) recognise() Kind {
	hasNitrogen, located := b.has(role.Nitrogen...), b.has(role.Lon) && b.has(role.Lat)
	// Measurements are per hectare, so they have neither an area nor an amount of N.
	plots := !b.has(role.Area) && (!hasNitrogen || b.find(role.Nitrogen...).Unit.Dimension != activity.Kg)
	switch {
	case b.has(role.Induced):
		return ""
	case plots && (b.has(role.Emission) || b.has(role.EF) && (hasNitrogen || b.has(role.Experiment)) && !b.has(role.Lower)):
		return Field
	case b.has(role.EF) && !hasNitrogen:
		return Factors
	case !hasNitrogen && b.has(role.Precipitation) && (located || b.has(role.Station) && !b.has(role.Places...)):
		return StationTable
	case !hasNitrogen && located && b.has(role.Cropland, role.Area, role.Arable):
		return WeightTable
	case !hasNitrogen && located && b.has(role.Station):
		return StationTable
	case located && b.width == 2:
		return WeightTable
	}
	named := b.quantities()
	onlyActivity := slices.ContainsFunc(named, func(m vocabulary.Meaning) bool {
		return slices.Contains(role.OfRow, m.Role) && (m.Item == "" || m.Unit.Dimension == activity.KgPerHa)
	})
	alsoActivity := slices.ContainsFunc(named, func(m vocabulary.Meaning) bool { return slices.Contains(role.OfRow, m.Role) })
	switch {
	case onlyActivity && (hasNitrogen || !slices.ContainsFunc(named, func(m vocabulary.Meaning) bool { return m.Item != "" && m.Role == "" })),
		alsoActivity && (b.has(role.Uses...) || slices.ContainsFunc(b.columns, func(c *column) bool { return c.land != "" })):
		return Activity
	case b.has(role.Item) && b.has(role.Value), slices.ContainsFunc(named, func(m vocabulary.Meaning) bool { return m.Item != "" }):
		return Statistics
	}
	return ""
}

// quantities lists what the headers, the first rows' items or the title say is measured.
func (b *block) quantities() (named []vocabulary.Meaning) {
	for _, c := range b.columns {
		if c.IsQuantity() {
			named = append(named, c.Meaning)
		}
	}
	if item := b.find(role.Item); item != nil && b.has(role.Value) {
		if item.constant {
			return append(named, b.itemMeaning(item.value, ""))
		}
		for _, row := range b.samples {
			if item.index < len(row) {
				named = append(named, b.itemMeaning(row[item.index], ""))
			}
		}
	} else if b.has(role.Value) {
		named = append(named, b.context.subject)
	}
	return named
}

// needs lists the columns that a kind of table cannot do without.
var needs = map[Kind][]role.Role{
	Factors: {role.EF}, StationTable: {role.Lon, role.Lat, role.Precipitation}, WeightTable: {role.Lon, role.Lat, role.Cropland},
}

// lacks says why the block cannot be read at all, or nothing if it can.
func (b *block) lacks() msg.Text {
	if c := b.find(role.Area, role.Arable); b.kind == WeightTable && !b.has(role.Cropland) && c != nil {
		c.Role = role.Cropland
	}
	for _, c := range b.columns {
		if b.kind == WeightTable && (c.Item == "rice_area" || !c.used() && vocabulary.ContainsAny(vocabulary.Fold(c.header), vocabulary.LandWords[activity.Paddy]...)) {
			c.Role, c.Item = role.Paddy, ""
			if !c.Unit.Given() {
				c.Unit = vocabulary.UnitIn(vocabulary.Fold(c.header))
			}
		}
		if b.kind == StationTable && c.Role == role.Value && c.period.Year != 0 {
			c.Role = role.Precipitation
		}
	}
	for _, f := range needs[b.kind] {
		if !b.has(f) {
			return msg.T("A table of %s needs a column %s. Rename the column that holds it, or say which one it is. The headers are: %s.",
				"%s表需要 %s 列。请重命名相应的列，或指定它是哪一列。现有表头：%s。", kindNames[b.kind], ourHeader(f), b.headerList())
		}
	}
	switch {
	case b.kind == Field:
		return msg.T("This seems to be field measurements of N2O, not the input of an inventory. Open it as field data, or with the command fit.",
			"这似乎是 N2O 田间观测数据，不是清单的输入。请作为田间数据打开，或使用 fit 命令。")
	case b.kind == "" || (b.kind == Activity || b.kind == Statistics) && !b.has(role.Value) && len(b.quantities()) == 0:
		return b.unrecognised()
	case b.has(role.Value) && !b.has(role.Item) && !slices.ContainsFunc(b.quantities(), vocabulary.Meaning.IsQuantity):
		return b.unrecognised()
	}
	return msg.Text{}
}

var kindNames = map[Kind]msg.Text{
	Factors: msg.T("factors", "排放因子"), StationTable: msg.T("stations", "站点"), WeightTable: msg.T("weights", "权重"),
}

func ourHeader(f role.Role) string {
	switch f.Dimension() {
	case role.Pure, role.Degrees:
		return string(f)
	case role.Percent:
		return string(f) + "_pct"
	}
	return string(f) + "_" + strings.ReplaceAll(string(f.Dimension()), "/", "_")
}

func (b *block) headerList() msg.Text {
	var headers []string
	for _, c := range b.columns[:b.width] {
		if c.header != "" {
			headers = append(headers, c.header)
		}
	}
	return msg.Names(headers, 12)
}

// unrecognised says what the block seems to be instead.
func (b *block) unrecognised() msg.Text {
	for _, c := range b.columns {
		if c.Refusal.EN != "" {
			return refused(c.header, c.Refusal)
		}
	}
	first := b.headerRows[0]
	switch subject := b.context; {
	case b.has(role.Induced):
		return msg.T("This is a table of results. Give the activity table or the statistics that it was computed from.",
			"这是结果表。请提供用于计算它的活动数据表或统计数据。")
	case subject.subject.Refusal.EN != "" && b.has(role.Value):
		return refused(subject.subjectText, subject.subject.Refusal)
	case b.width == 2 && vocabulary.IsPlaceName(first[0]) && vocabulary.IsNumber(first[0]) && b.mostly(b.columns[1], isText):
		return msg.T("This seems to be a list of area codes and names, with no nitrogen or area. It is not needed: codes in a region column roll up to their province.",
			"这似乎是行政区划代码表，没有氮用量或面积。无需提供：地区列中的代码会自动归入所属省份。")
	case hasFigure(first):
		return msg.T("The table has no header. Add a first row that names the columns, such as region, year, area_ha, synthetic_n_kg.",
			"表格没有表头。请在首行写明各列名称，如 region、year、area_ha、synthetic_n_kg。")
	case b.has(role.Value) && subject.subjectText != "":
		return noItem([]string{subject.subjectText})
	case b.has(role.Value):
		return msg.T("Nothing says what these figures are. Put the item and its unit in a title row or in the file's name, as in “nitrogen_fertilizer (10^4 t)”, or set item and unit.",
			"无法得知这些数字的含义。请在标题行或文件名中注明指标和单位，如“氮肥施用量 (万吨)”，或指定 item 和 unit。")
	case strings.HasPrefix(first[0], "{") || strings.HasPrefix(first[0], "[{") || len(b.titles) > 0 && strings.HasPrefix(b.titles[0], "{"):
		return msg.T("This seems to be JSON, not a table. Give a table as CSV or xlsx; GeoJSON is for the boundaries of the grid.",
			"这似乎是 JSON，不是表格。请提供 CSV 或 xlsx 表格；GeoJSON 用作网格的边界。")
	}
	return msg.T("No column of nitrogen, area or agricultural statistics was recognised among: %s. Rename the columns as in the template (region, year, area_ha, synthetic_n_kg), or say which column is what.",
		"未能从以下表头中识别出氮用量、面积或农业统计指标：%s。请按模板重命名（region、year、area_ha、synthetic_n_kg），或指定各列的含义。", b.headerList())
}

func refused(label string, why msg.Text) msg.Text {
	return msg.T("“%s” is not used: %s.", "未使用“%s”：%s。", msg.Clip(label), why)
}

func noItem(labels []string) msg.Text {
	return msg.T("There is no agricultural item in this file that the calculation uses. It holds: %s. Give fertilizer, sown area, crop output, livestock or rural population.",
		"此文件中没有计算所需的农业指标，其内容为：%s。请提供化肥、播种面积、作物产量、畜禽或乡村人口数据。", msg.Names(labels, 6))
}
