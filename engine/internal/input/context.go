package input

import (
	"path"
	"strings"
	"unicode"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// context is what the titles, the sheet's name and the file's name say about a block.
type context struct {
	subject     meaning // what the figures are
	subjectText string  // the words that say so, understood or not
	measure     measure
	unit        unit
	place       string
	period      string
}

// readContext lets a title outrank the sheet's name, and that the file's.
func (b *block) readContext() (c context) {
	name := path.Base(strings.ReplaceAll(b.Name, `\`, "/"))
	if extension := path.Ext(name); len(extension) <= 5 {
		name = strings.TrimSuffix(name, extension)
	}
	declared := false
	for i, text := range append(b.titles[:len(b.titles):len(b.titles)], b.sheet.Name, name) {
		if len(text) > 2*longestLabel || isFootnote(text) && !strings.HasPrefix(fold(text), "单位") {
			continue
		}
		folded := fold(text)
		if key, value, ok := strings.Cut(folded, ":"); ok {
			switch f := fieldNames[squash(key)]; f {
			case fItem:
				if !declared {
					c.subject, c.subjectText, declared = understand(value, ""), tidy(value), true
				}
				folded = value
			case fPeriod, fUnit, fRegion, fProvince:
				folded = value
			}
		}
		if c.measure == "" || strings.Contains(folded, "实物量") {
			c.measure = titleMeasure(folded)
			aboutFertilizer := strings.Contains(folded, "肥") || strings.Contains(folded, "fertili") && containsAny(folded, "production", "imports", "exports")
			if c.measure == output && !aboutFertilizer {
				c.measure = looseOutput
			} else if c.measure == unrelated && !aboutFertilizer {
				c.measure = looseUnrelated
			}
		}
		if !c.unit.given() {
			c.unit = unitIn(folded)
		}
		if c.period == "" {
			c.period = onlyPeriod(folded)
		}
		place := onlyPlace(folded)
		if c.place == "" {
			c.place = place
		}
		if !declared && !c.subject.known() {
			if m := understand(titleSubject(folded, place), ""); m.quantity() || m.refusal.EN != "" || i == 0 {
				c.subject, c.subjectText = m, tidy(text)
			}
			if !c.subject.quantity() && c.subject.refusal.EN == "" {
				c.subject = meaning{}
			}
		}
	}
	// The portal's national database names no region.
	if c.place == "" && len(b.titles) > 0 && nameKey(b.titles[0]) == "数据库年度数据" {
		c.place = region.China.Name
	}
	return c
}

// titleMeasure finds none in a title that has two, such as 播种面积和产量.
func titleMeasure(folded string) measure {
	first, rest := measureIn(squash(folded))
	if second, _ := measureIn(rest); second != "" && second != first && first != product && !strings.Contains(folded, "单位面积") {
		return ""
	}
	return first
}

// unitIn finds "单位:万吨", a unit in brackets, or a unit alone.
func unitIn(folded string) unit {
	candidates := strings.FieldsFunc(folded, func(r rune) bool { return strings.ContainsRune("()[]:", r) })
	for _, candidate := range candidates {
		if given, ok := parseUnit(candidate); ok && given.dimension != degrees && (len(candidate) > 1 || candidate == "t") {
			return given
		}
	}
	return unit{}
}

// periodsIn returns where each year or decade starts and ends in folded text.
func periodsIn(folded string) (spans [][2]int) {
	for i := 0; i < len(folded); i++ {
		digits := digitsAt(folded, i)
		if _, ok := ParsePeriod(folded[i : i+digits]); ok && digits == 4 {
			end := i + 4
			for _, ending := range []string{"年代", "年", "s"} {
				if _, ok := ParsePeriod(folded[i:i+4] + ending); ok && strings.HasPrefix(folded[end:], ending) {
					end += len(ending)
					break
				}
			}
			spans = append(spans, [2]int{i, end})
		}
		i += digits
	}
	return spans
}

// onlyPeriod ignores a date, which tells when a file was made.
func onlyPeriod(folded string) string {
	spans := periodsIn(folded)
	if len(spans) != 1 {
		return ""
	}
	if rest := strings.TrimLeft(folded[spans[0][1]:], "-_/."); rest != "" && isDigit(rest[0]) || containsAny(folded, "年鉴", "yearbook", "export", "download") {
		return ""
	}
	if before := strings.TrimRight(folded[:spans[0][0]], "/."); len(before) < spans[0][0] && before != "" && isDigit(before[len(before)-1]) {
		return ""
	}
	return folded[spans[0][0]:spans[0][1]]
}

// cutPeriod takes the year out of a header such as "2020年氮肥" or "area_ha_2020".
func cutPeriod(label string) (string, activity.Period) {
	if len(label) > longestLabel {
		return label, activity.Period{}
	}
	if period, ok := ParsePeriod(label); ok {
		return "", period
	}
	folded := fold(label)
	spans := periodsIn(folded)
	if len(spans) != 1 {
		return label, activity.Period{}
	}
	period, _ := ParsePeriod(folded[spans[0][0]:spans[0][1]])
	return strings.Trim(folded[:spans[0][0]]+" "+folded[spans[0][1]:], " _-."), period
}

// onlyPlace returns the one province that folded text names, or else China if it names that.
func onlyPlace(folded string) string {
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
	if containsAny(folded, "全国", "中国") {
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

// titleSubject strips a title of its number, years and place.
func titleSubject(folded, place string) string {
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
