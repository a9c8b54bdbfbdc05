package vocabulary

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
)

// FieldMeaning is what the header of a table of field measurements says.
type FieldMeaning struct {
	Role    role.Role
	Unit    FieldUnit
	OddUnit string // text in a unit's place that is not one
	// Leftover holds the words that were not understood. With any, or if Vague, the role is only a guess.
	Leftover []string
	Vague    bool
	// Foreign marks a header that names another quantity, such as another gas or a standard error.
	Foreign bool
	// Fallback marks a name that takes its role only if no column has a plainer one.
	Fallback bool
	// CountsDays marks a date column whose name says that it holds day numbers.
	CountsDays bool
}

var (
	fieldKeyNames = synonyms(map[role.Role]string{
		role.Experiment: "trial 试验 实验 试验名称 实验编号 试验编号",
		role.Date: "samplingdate sampledate datesampled measurementdate dateofsampling datetime timestamp yearmonthday ymd " +
			"日期 采样日期 取样日期 测定日期 观测日期 监测日期 采气日期 日期时间",
		role.Month:      "mon 月 月份",
		role.Time:       "timeofday samplingtime sampletime starttime clock hour 时间 时刻 采样时间 取样时间 观测时间",
		role.Site:       "location locality station farm field village 地点 站点 试验点 试验地 试验地点 试验站 样地 田块 采样点",
		role.Season:     "growingseason cropseason croppingseason cropyear studyyear year yr 年 年份 年度 季 季节 生长季 生育季 茬口 稻季",
		role.Treatment:  "trt treat tmt 处理 试验处理 施肥处理 处理名称 处理编号",
		role.Plot:       "小区 小区号 小区编号",
		role.Block:      "区组",
		role.Replicate:  "rep replication 重复 重复号",
		role.Chamber:    "collar position subplot subsample ring rowvsinterrow 箱 箱号 采样箱 静态箱 底座 位置",
		role.Inhibitor:  "nitrificationinhibitor 抑制剂 硝化抑制剂",
		role.Fertilizer: "fertiliser fertilisertype nsource nform",
	})
	dayNumberNames       = wordSet("day doy dayofyear daynumber julianday jday dat das dap daf 日 日序 序日")
	otherExperimentNames = wordSet("exp study paper publication source authoryear 研究")
	// keyRolesInField gives the roles of an inventory's headers their part in a field table.
	keyRolesInField = map[role.Role]role.Role{
		role.Land: role.Land, role.Regime: role.Regime, role.Climate: role.Climate, role.Crop: role.Crop, role.Fertilizer: role.Fertilizer,
		role.SoilTexture: role.SoilTexture, role.SoilPH: role.SoilPH, role.Region: role.Region, role.Province: role.Region,
		role.Country: role.Site, role.City: role.Site, role.County: role.Site, role.Station: role.Site, role.Reference: role.Experiment,
	}
)

// UnderstandField is Understand for a table of field measurements, whose quantities are for each hectare, and in which mg is a milligram.
func UnderstandField(label string) FieldMeaning {
	if len(label) > LongestLabel {
		return FieldMeaning{}
	}
	text := Fold(label)
	if m := fieldKeyNamed(text); m.Role != "" {
		return m
	}
	var best FieldMeaning
	previous := ' '
	for i, r := range text {
		startsWord := !isLatin(previous) || !isLatin(r)
		previous = r
		unit, rest, ok := cutFieldUnit(text[i:])
		if !ok && i > 0 {
			unit, ok = wholeFieldUnit(text[i:])
			rest = ""
		}
		if !ok {
			continue
		}
		// A unit may start inside a word only if that leaves nothing unexplained.
		m := quantityNamed(text[:i]+" "+rest, unit)
		if m.Role != "" && m.Leftover == nil {
			return m
		}
		if startsWord && !best.Unit.Given() {
			best = m
		}
	}
	if best.Unit.Given() {
		return best
	}
	name, odd := text, ""
	if open := strings.IndexAny(text, "([/"); open > 0 {
		name, odd = text[:open], strings.Trim(text[open:], "()[]/ ")
	}
	if m := fieldKeyNamed(name); m.Role != "" && !strings.Contains(text[len(name):min(len(name)+1, len(text))], "/") {
		return m // "Date (dd/mm/yyyy)", "pH (H2O)"
	}
	m := quantityNamed(name, FieldUnit{})
	m.OddUnit = odd
	return m
}

// NamesFieldColumn reports whether a cell is a header that only a table of field measurements has.
func NamesFieldColumn(cell string) bool {
	m := UnderstandField(cell)
	isMeasurement := m.Role == role.Flux || m.Role == role.Emission && m.Unit.Given()
	return m.Leftover == nil && (isMeasurement || m.Role == role.Treatment || m.Role == role.Plot)
}

func isLatin(r rune) bool { return r < 0x80 && unicode.IsLetter(r) }

func fieldKeyNamed(folded string) FieldMeaning {
	key := squash(folded)
	bare := key
	for _, suffix := range []string{"id", "no", "number", "name", "code"} {
		bare = strings.TrimSuffix(bare, suffix)
	}
	for _, name := range []string{key, bare} {
		switch shared := RoleNamed(name); {
		case fieldKeyNames[name] != "":
			return FieldMeaning{Role: fieldKeyNames[name]}
		case dayNumberNames[name], strings.HasPrefix(name, "daysafter"), strings.HasPrefix(name, "dayssince"), strings.HasSuffix(name, "后天数"):
			return FieldMeaning{Role: role.Date, Fallback: true, CountsDays: true}
		case otherExperimentNames[name]:
			return FieldMeaning{Role: role.Experiment, Fallback: true}
		case keyRolesInField[shared] != "":
			return FieldMeaning{Role: keyRolesInField[shared], Fallback: shared == role.Reference}
		}
	}
	return FieldMeaning{}
}

// sense is what a word in a quantity's name points to.
type sense uint16

const (
	ofN2O sense = 1 << iota
	ofN2ON
	ofEmission
	ofFlux
	ofSum
	ofN
	ofApplying
	ofResidue
	ofFactor
	ofControl
	ofModel
	ofRain
	ofDuration
	ofMeasuring // goes with an emission, but not with the N applied
	ofNothing
	ofForeign
)

var senses = func() map[string]sense {
	all := map[string]sense{}
	for _, list := range []struct {
		sense
		words string
	}{
		{ofN2O, "n2o nitrous oxide 氧化亚氮"},
		{ofN2ON, "n2on nn2o"},
		{ofEmission, "emission emissions emitted 排放 排放量 排放总量 释放量"},
		{ofFlux, "flux fluxes efflux 通量 速率"},
		{ofSum, "cumulative cumulated cum accumulated sum 累积 累计 总量"},
		{ofN, "n nitrogen 氮 纯氮 氮素 氮肥"},
		{ofApplying, "rate applied application app input inputs added addition dose level amount fertilizer fertiliser fert fertilization " +
			"synthetic organic manure 施 施用 施肥 用量 投入 水平 化肥 有机 有机肥"},
		{ofResidue, "residue residues straw 秸秆 还田"},
		{ofFactor, "ef efd ef1 factor 因子 系数"},
		{ofControl, "control ck background unfertilized unfertilised 对照 背景"},
		{ofModel, "modelled modeled simulated predicted 模拟 模拟值 预测"},
		{ofRain, "precipitation precip prec rainfall rain map 降水 降雨"},
		{ofDuration, "duration days length 天数 时长"},
		{ofMeasuring, "soil measured measurement observed obs direct daily hourly best net exp experiment period 土壤 实测 观测 直接 试验"},
		{ofNothing, "of the in mean average avg total annual seasonal season value 量 总 年 年均 季节 平均 的"},
		{ofForeign, "se sd sem std stdev error err ci cv lower upper min max r2 delta co2 ch4 nh3 no nox no3 nh4 co2e gwp yield scaled uptake " +
			"leaching leached surplus content concentration conc ppm ppb 标准误 标准差 误差 产量 吸收 浓度 含量 甲烷 二氧化碳 氨 强度"},
	} {
		for word := range strings.FieldsSeq(list.words) {
			all[word] = list.sense
		}
	}
	return all
}()

// sensesIn reads a word that may be several run together, as in "nrate" or 氮肥用量. It fails unless all of it is understood.
func sensesIn(word string) (sense, bool) {
	for end := len(word); end > 0; end-- {
		if first := senses[word[:end]]; first != 0 && (end == len(word) || first != ofForeign || word[0] >= utf8.RuneSelf) {
			if others, ok := sensesIn(word[end:]); ok {
				return first | others, true
			}
		}
	}
	return 0, word == ""
}

func quantityNamed(name string, unit FieldUnit) FieldMeaning {
	const longestWord = 40 // bounds the search of sensesIn
	m := FieldMeaning{Unit: unit}
	var found sense
	for _, word := range strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		if its, ok := sensesIn(word[:min(len(word), longestWord)]); ok && len(word) <= longestWord {
			found |= its
		} else {
			m.Leftover = append(m.Leftover, word)
		}
	}
	if unit.Substance == "" && (found&ofN2ON != 0 || found&ofN != 0 && found&(ofN2O|ofEmission|ofFlux) != 0) {
		m.Unit.Substance = AsN
	}
	if m.Foreign = found&ofForeign != 0 || unit.Substance == OtherGas; !m.Foreign {
		m.Role, m.Vague = fieldQuantity(found, unit)
	}
	if unit.Given() && unit.Dimension != FieldDimension(m.Role) {
		m.Role = ""
	}
	return m
}

// fieldQuantity decides on a role, and says whether the words were too few to be sure of it.
func fieldQuantity(found sense, unit FieldUnit) (quantity role.Role, vague bool) {
	has := func(any sense) bool { return found&any != 0 }
	isGas := has(ofN2O | ofN2ON | ofEmission | ofFlux)
	switch {
	case has(ofFactor):
		return role.EF, false
	case has(ofRain):
		return role.Precipitation, false
	case has(ofDuration) && !isGas:
		return role.Days, false
	case has(ofModel):
		return role.Modelled, false
	case has(ofControl):
		return role.Control, !isGas && !unit.Given()
	case unit.Dimension == PerHour, has(ofFlux) && !has(ofSum) && !unit.Given():
		return role.Flux, false
	case isGas:
		return role.Emission, false
	case has(ofResidue) && (has(ofN) || unit.Substance == AsN):
		return role.Residue, false
	case has(ofResidue):
		return "", false
	case has(ofN), has(ofApplying) && unit.Substance == AsN:
		return role.Undivided, has(ofMeasuring)
	case has(ofApplying):
		return role.Undivided, true
	case has(ofSum):
		return role.Emission, true
	}
	return "", false
}

// FieldDimension returns the base unit of a role in a field table; "" if it has none.
func FieldDimension(of role.Role) activity.BaseUnit {
	switch of {
	case role.Undivided, role.Residue, role.Emission, role.Control, role.Modelled:
		return activity.KgPerHa
	case role.Flux:
		return PerHour
	case role.Days:
		return Days
	case role.EF, role.Precipitation:
		return of.Dimension()
	}
	return ""
}

// IsRotation reports whether a crop's name is that of a year's crops in turn, such as rice-wheat or 稻麦轮作.
func IsRotation(crop string) bool {
	text := Fold(crop)
	if ContainsAny(text, "rotation", "轮作", "双季", "两熟", "double") {
		return true
	}
	crops := 0
	for _, name := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("-/+&", r) }) {
		if _, known := subjectNames[ParseCrop(name)]; known {
			crops++
		}
	}
	return crops > 1
}
