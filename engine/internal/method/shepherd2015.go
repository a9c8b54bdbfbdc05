package method

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

var shepherd2015 = &Method{
	ID:        "shepherd2015",
	Name:      msg.T("Shepherd 2015: by crop and soil", "Shepherd 2015：按作物与土壤"),
	Reference: "Shepherd et al. (2015). Disaggregated N2O emission factors in China based on cropping parameters create a robust approach to the IPCC Tier 2 methodology. Atmospheric Environment 122, 272–281.",
	Equation:  msg.T("N × the most specific EF that matches the row", "N × 与该行匹配的最具体的 EF"),
	Needs: msg.T("N applied and the kind of land. Uses crop, water regime, fertilizer, soil pH and soil texture where given.",
		"施氮量和土地类型；如有作物、水分管理、肥料、土壤 pH 和土壤质地则一并使用。"),
	Covers: coversAll, LeavesOut: noBackground,
	Caveat: msg.T("Shepherd prints intervals only for rice, upland crops and vegetables as wholes. Finer factors take those relative intervals and share their errors, though many rest on few experiments.",
		"Shepherd 只给出水稻、旱地作物和蔬菜三大类的区间。更细的因子沿用相应的相对区间并共享其误差，但其中许多仅基于少量试验。"),
	Rules: shepherdRules("gm", shepherdCorrected, shepherdRiceCells, shepherdUplandCells, shepherdFigureCells), UsesRegime: true,
	Variants: []Variant{
		{"am", msg.T("Arithmetic means", "算术平均值"), shepherdRules("am", shepherdArithmetic, shepherdRiceCells, shepherdUplandCells)},
		{"regional", msg.T("With regional factors, which differ ninefold on few experiments", "使用区域因子（试验很少，区域间相差九倍）"),
			shepherdRules("gm", shepherdCorrected, shepherdRiceCells, shepherdUplandCells, shepherdFigureCells, shepherdRegionalCells)},
		{"national", msg.T("Without regional factors, as by default", "不用区域因子（同默认）"), shepherdRules("gm", shepherdCorrected, shepherdRiceCells, shepherdUplandCells, shepherdFigureCells)},
		{"unknown-regime", msg.T("Paddy without a regime as Table 4's “unknown”", "无水分管理信息的稻田按表 4 的“未知”"),
			shepherdRules("gm", shepherdCorrected, shepherdRiceCells, shepherdUnknownRegime, shepherdUplandCells, shepherdFigureCells)},
		{"groups", msg.T("Groups of Tables 1–2", "表 1–2 的分组"), shepherdRules("am", shepherdArithmetic, shepherdGroupCells)},
		{"groups-regression", msg.T("Groups of Tables 1–2, regression values first", "表 1–2 的分组，优先用回归值"),
			shepherdRules("am", shepherdArithmetic, shepherdRegressionCells, shepherdGroupCells)},
	},
}

// shepherdSector is one of the three kinds of cropland that the paper analyses apart.
type shepherdSector uint8

const (
	riceSector shepherdSector = iota
	uplandSector
	vegetableSector
)

// unknown is the paper's "UN". It adds no specificity, so it serves every value that has no cell of its own.
// All three water regimes have cells, so an unknown regime matches only a blank.
const unknown = "unknown"

// shepherdCell is one printed factor. An empty key matches every row.
type shepherdCell struct {
	sector                                shepherdSector
	crop, fertilizer, regime, pH, texture string
	provinces                             []string
	gmPct, amPct                          float64
	table                                 string
	group                                 string // cells of one group share one factor

	factor *Factor
}

// The paper's acidity classes. It gives no bounds, so these are those of China's soil surveys.
const (
	highAcid = "high acid"
	lowAcid  = "low acid"
	neutral  = "neutral"
)

var shepherdPHNote = msg.T(
	"Shepherd 2015 gives no bounds for its pH classes. Used here: high acid below 5.5, low acid below 6.5, neutral up to 7.5.",
	"Shepherd 2015 未给出 pH 分级界限。此处采用：低于 5.5 为强酸，低于 6.5 为弱酸，7.5 及以下为中性。")

func acidity(pH float64) string {
	switch {
	case !activity.Given(pH):
		return ""
	case pH < 5.5:
		return highAcid
	case pH < 6.5:
		return lowAcid
	case pH <= 7.5:
		return neutral
	}
	return "alkaline"
}

func (c *shepherdCell) keys() []string {
	return []string{c.crop, c.fertilizer, c.regime, c.pH, c.texture, strings.Join(c.provinces, "/")}
}

func (c *shepherdCell) specificity() int {
	return len(slices.DeleteFunc(c.keys(), func(key string) bool { return key == "" || key == unknown }))
}

func (c *shepherdCell) matches(row *activity.Row, pH string) bool {
	match := func(key, value string) bool { return key == "" || key == value || key == unknown }
	matchesRegime := c.regime == "" || c.regime == cmp.Or(string(row.Regime), unknown)
	return match(c.crop, row.Crop) && match(c.fertilizer, row.Fertilizer) && matchesRegime &&
		match(c.pH, pH) && match(c.texture, row.SoilTexture) && (c.provinces == nil || slices.Contains(c.provinces, row.Region.Province))
}

func (c *shepherdCell) label() msg.Text {
	var words []msg.Text
	for _, key := range []struct {
		value     string
		ifUnknown msg.Text
	}{
		{c.crop, msg.Text{}}, {c.fertilizer, msg.T("any other fertilizer", "其他肥料")}, {c.regime, msg.T("regime unknown", "水分管理未知")},
		{c.pH, msg.T("any other pH", "其他酸碱度")}, {c.texture, msg.T("any other soil", "其他质地")},
	} {
		if key.value == unknown {
			words = append(words, key.ifUnknown)
		} else if key.value != "" {
			words = append(words, KeyLabel(key.value))
		}
	}
	for _, province := range c.provinces {
		words = append(words, region.Region{Name: province, Level: region.Province}.Label())
	}
	return msg.List(words, len(words))
}

func (c *shepherdCell) newFactor(mean string, parent *Factor) *Factor {
	label := strings.Join(slices.DeleteFunc(c.keys(), func(key string) bool { return key == "" }), ", ")
	name := msg.T("%s: %s", "%s：%s", parent.Name, c.label())
	if c.group != "" {
		label, name = "group "+c.group, msg.T("%s: group %s", "%s：第 %s 组", parent.Name, c.group)
	}
	pct := c.gmPct
	if mean == "am" {
		pct = c.amPct
	}
	return percentLike(parent, parent.ID+"/"+label, name, pct, "Shepherd 2015, "+c.table)
}

// shepherdRules tries the cells from most to least specific; of equally specific ones, the first listed.
func shepherdRules(mean string, parents [3]*Factor, tables ...[]shepherdCell) Rules {
	cells := slices.Concat(tables...)
	factors := slices.Clone(parents[:])
	for i := range cells {
		factor := cells[i].newFactor(mean, parents[cells[i].sector])
		at := slices.IndexFunc(factors, func(known *Factor) bool { return known.ID == factor.ID })
		if at < 0 {
			at, factors = len(factors), append(factors, factor)
		}
		cells[i].factor = factors[at]
	}
	slices.SortStableFunc(cells, func(a, b shepherdCell) int { return b.specificity() - a.specificity() })
	return Rules{Factors: factors, Rule: func(row *activity.Row) Rule {
		sector, pH := uplandSector, acidity(row.SoilPH)
		if row.Land == activity.Paddy {
			sector = riceSector
		} else if row.IsVegetable() {
			sector = vegetableSector
		}
		for i := range cells {
			if cell := &cells[i]; cell.sector == sector && cell.matches(row, pH) {
				rule := allSources(cell.factor)
				if cell.pH != "" && pH != "" {
					rule.Note, rule.NoteOn = &shepherdPHNote, activity.AnyN
				}
				return rule
			}
		}
		return allSources(parents[sector])
	}}
}
