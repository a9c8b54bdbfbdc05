package schema

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// needs lists the columns that a kind of table cannot do without.
var needs = map[Kind][]role.Role{
	Factors: {role.EF}, Stations: {role.Lon, role.Lat, role.Precipitation}, Weights: {role.Lon, role.Lat, role.Cropland},
}

// lacks says why the table cannot be read at all, or nothing if it can.
func (s *Schema) lacks() Rejection {
	for _, needed := range needs[s.Kind] {
		if !s.Has(needed) {
			return Rejection{msg.T("A table of %s needs a column %s. Rename the column that holds it, or say which one it is. The headers are: %s.",
				"%s表需要 %s 列。请重命名相应的列，或指定它是哪一列。现有表头：%s。", kindNames[s.Kind], ourHeader(needed), s.headerList()), msg.Warning, true}
		}
	}
	switch named := s.quantities(); {
	case s.Kind == Field:
		return Rejection{msg.T("This seems to be field measurements of N2O, not the input of an inventory. Open it as field data, or with the command fit.",
			"这似乎是 N2O 田间观测数据，不是清单的输入。请作为田间数据打开，或使用 fit 命令。"), msg.Assumption, false}
	case s.Kind == "", s.Kind.IsInventory() && !s.Has(role.Value) && len(named) == 0,
		s.Kind.IsInventory() && s.Has(role.Value) && !s.Has(role.Item) && !slices.ContainsFunc(named, vocabulary.Meaning.IsQuantity):
		return s.unrecognised()
	}
	return Rejection{}
}

var kindNames = map[Kind]msg.Text{
	Factors: msg.T("factors", "排放因子"), Stations: msg.T("stations", "站点"), Weights: msg.T("weights", "权重"),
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

func (s *Schema) headerList() msg.Text {
	var headers []string
	for _, c := range s.Columns[:s.Table.Width] {
		if c.Header != "" {
			headers = append(headers, c.Header)
		}
	}
	return msg.Names(headers, 12)
}

// unrecognised says what the table seems to be instead.
func (s *Schema) unrecognised() Rejection {
	var refused Rejection
	for _, c := range s.Columns {
		if c.Refusal.EN != "" {
			refused = refused.OrHeavier(Refused(c.Header, c.Refusal))
		}
	}
	first, subject := s.Table.Header[0], s.context
	switch {
	case s.Has(role.Induced):
		return Rejection{msg.T("This is a table of results. Give the activity table or the statistics that it was computed from.",
			"这是结果表。请提供用于计算它的活动数据表或统计数据。"), msg.Assumption, false}
	case refused.EN != "":
		return refused
	case subject.subject.Refusal.EN != "" && s.Has(role.Value):
		return Refused(subject.subjectText, subject.subject.Refusal)
	case s.Table.Width == 2 && vocabulary.IsPlaceName(first[0]) && vocabulary.IsNumber(first[0]) && s.Table.Mostly(1, isText):
		return Rejection{msg.T("This seems to be a list of area codes and names, with no nitrogen or area. It is not needed: codes in a region column roll up to their province.",
			"这似乎是行政区划代码表，没有氮用量或面积。无需提供：地区列中的代码会自动归入所属省份。"), msg.Detail, false}
	case layout.HasFigure(first):
		return Rejection{msg.T("The table has no header. Add a first row that names the columns, such as region, year, area_ha, synthetic_n_kg.",
			"表格没有表头。请在首行写明各列名称，如 region、year、area_ha、synthetic_n_kg。"), msg.Warning, true}
	case s.Has(role.Value) && subject.subjectText != "":
		return NoItem([]string{subject.subjectText})
	case s.Has(role.Value):
		return Rejection{msg.T("Nothing says what these figures are. Put the item and its unit in a title row or in the file's name, as in “nitrogen_fertilizer (10^4 t)”, or set item and unit.",
			"无法得知这些数字的含义。请在标题行或文件名中注明指标和单位，如“氮肥施用量 (万吨)”，或指定 item 和 unit。"), s.weightOfUnknown(), true}
	case strings.HasPrefix(first[0], "{") || strings.HasPrefix(first[0], "[{") || len(s.Table.Titles) > 0 && strings.HasPrefix(s.Table.Titles[0], "{"):
		return Rejection{msg.T("This seems to be JSON, not a table. Give a table as CSV or xlsx; GeoJSON is for the boundaries of the grid.",
			"这似乎是 JSON，不是表格。请提供 CSV 或 xlsx 表格；GeoJSON 用作网格的边界。"), msg.Assumption, false}
	}
	return Rejection{msg.T("No column of nitrogen, area or agricultural statistics was recognised among: %s. Rename the columns as in the template (region, year, area_ha, synthetic_n_kg), or say which column is what.",
		"未能从以下表头中识别出氮用量、面积或农业统计指标：%s。请按模板重命名（region、year、area_ha、synthetic_n_kg），或指定各列的含义。", s.headerList()), s.weightOfUnknown(), true}
}

// weightOfUnknown warns of figures that nothing explains. Mere text, such as a sheet of remarks, is a detail.
func (s *Schema) weightOfUnknown() msg.Weight {
	if s.Table.Width > 1 && slices.ContainsFunc(s.Table.Samples, layout.HasFigure) {
		return msg.Warning
	}
	return msg.Detail
}

// OrHeavier returns the rejection that matters more, or the first of two that matter alike.
func (r Rejection) OrHeavier(other Rejection) Rejection {
	if r.EN == "" || other.Weight < r.Weight {
		return other
	}
	return r
}

// Refused says that a label resembles N applied and is not.
func Refused(label string, why msg.Text) Rejection {
	weight := vocabulary.RefusalWeight(why)
	return Rejection{msg.T("“%s” is not used: %s.", "未使用“%s”：%s。", msg.Clip(label), why), weight, weight == msg.Warning}
}

// NoItem says that a table holds only items that are not needed.
func NoItem(labels []string) Rejection {
	return Rejection{msg.T("There is no agricultural item in this file that the calculation uses. It holds: %s. Give fertilizer, sown area, crop output, livestock or rural population.",
		"此文件中没有计算所需的农业指标，其内容为：%s。请提供化肥、播种面积、作物产量、畜禽或乡村人口数据。", msg.Names(labels, 6)), msg.Detail, true}
}
