package vocabulary

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// TitleMeasure finds none in a title that has two, such as 播种面积和产量.
func TitleMeasure(folded string) Measure {
	first, rest := MeasureIn(squash(folded))
	if second, _ := MeasureIn(rest); second != "" && second != first && first != Product && !strings.Contains(folded, "单位面积") {
		return ""
	}
	return first
}

// UnitIn finds "单位:万吨", a unit in brackets, or a unit alone.
func UnitIn(folded string) Unit {
	candidates := strings.FieldsFunc(folded, func(r rune) bool { return strings.ContainsRune("()[]:", r) })
	for _, candidate := range candidates {
		if given, ok := ParseUnit(candidate); ok && given.Dimension != role.Degrees && (len(candidate) > 1 || candidate == "t") {
			return given
		}
	}
	return Unit{}
}

// OnlyPlace returns the one province that folded text names, or else China if it names that.
func OnlyPlace(folded string) string {
	found := map[string]bool{}
	for _, unit := range region.Units {
		if strings.Contains(folded, unit.Chinese) {
			found[unit.Name] = true
		}
	}
	words := strings.FieldsFunc(folded, func(r rune) bool { return r >= 0x80 || !unicode.IsLetter(r) })
	for i, word := range words {
		for _, name := range []string{word, word + words[min(i+1, len(words)-1)]} {
			if place, ok := region.Find(name); ok && len(name) > 4 && place.Level != region.Zone {
				found[place.Name] = true
			}
		}
	}
	if ContainsAny(folded, "全国", "中国") {
		found[region.China.Name] = true
	}
	if len(found) > 1 {
		delete(found, region.China.Name)
	}
	if len(found) == 1 {
		for name := range found {
			return name
		}
	}
	return ""
}

var (
	titleFillers = strings.NewReplacer("各地区", "", "分地区", "", "各省份", "", "各省市", "", "各省", "", "分省", "", "全国", "", "中国", "",
		"历年", "", "统计表", "", "统计", "", "情况", "", "年度数据", "", "数据", "", "续表", "")
	englishTitleFillers = wordSet("table by in for province provinces provincial region regions year china national data timeseries annual")
)

// TitleSubject strips a title of its number, years and place.
func TitleSubject(folded, place string) string {
	spans := periodsIn(folded)
	for i := len(spans) - 1; i >= 0; i-- {
		folded = folded[:spans[i][0]] + " " + folded[spans[i][1]:]
	}
	for _, unit := range region.Units {
		if unit.Name == place {
			for _, name := range []string{unit.Chinese + "省", unit.Chinese + "市", unit.Chinese, strings.ToLower(unit.Name)} {
				folded = strings.ReplaceAll(folded, name, "")
			}
		}
	}
	var kept []string
	for _, word := range strings.FieldsFunc(titleFillers.Replace(folded), func(r rune) bool { return r == ' ' || r == '_' || r == ',' }) {
		if !englishTitleFillers[word] && (len(kept) > 0 || strings.Trim(word, "表0123456789-.:") != "") {
			kept = append(kept, word)
		}
	}
	return strings.Trim(strings.Join(kept, " "), "0123456789-. ")
}

var footnoteStarts = strings.Fields("注: 注1 注释 备注 说明: 数据来源 资料来源 来源: 摘编自 单位: note: notes: source: sources: datasource")

// IsFootnote reports whether a cell starts as a note, a source or a unit does.
func IsFootnote(cell string) bool {
	start := strings.ReplaceAll(Fold(cell[:min(len(cell), 40)]), " ", "")
	return strings.HasPrefix(cell, "# ") || slices.ContainsFunc(footnoteStarts, func(word string) bool { return strings.HasPrefix(start, word) })
}
