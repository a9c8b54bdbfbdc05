package vocabulary

import (
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
)

// The years that a period may have.
const firstYear, lastYear = 1700, 2300

// ParsePeriod reads a year (2007, 2007年, 2007.0) or a decade (1990s, 1990-1999, 20世纪90年代).
// A crop year (1991/92) is the year in which it starts.
func ParsePeriod(text string) (activity.Period, bool) {
	if len(text) > 40 {
		return activity.Period{}, false
	}
	if len(text) != 4 {
		text = strings.ReplaceAll(Fold(withoutFootnoteMark(text)), " ", "")
		if century, rest, ok := strings.Cut(text, "世纪"); ok {
			number, _ := strconv.Atoi(century)
			text = strconv.Itoa(number-1) + rest
		}
		// R puts X before a header that is a number, FAOSTAT Y; Excel may show 2,007.
		text = strings.TrimLeft(text, "xyr")
		if len(text) == 5 && (text[1] == ',' || text[1] == '.') {
			text = text[:1] + text[2:]
		}
	}
	if digitsAt(text, 0) != 4 {
		return activity.Period{}, false
	}
	year, _ := strconv.Atoi(text[:4])
	if year < firstYear || year > lastYear {
		return activity.Period{}, false
	}
	switch rest := strings.TrimSuffix(strings.TrimSuffix(strings.TrimSuffix(text[4:], "00:00:00"), "00:00"), "t"); rest {
	case "", "年", "年度", "年末", "年底", ".", ".0", ".00", ",0", ",00", "yy", "[yr" + text[:4] + "]",
		"-01-01", "/01/01", "/1/1", "-12-31", "/12/31", "*", "p", "e", "(p)", "(e)": // the last mark provisional and estimated figures
		return activity.Period{Year: year}, true
	case "s", "'s", "年代", "-" + strconv.Itoa(year+9):
		if year%10 == 0 {
			return activity.Period{Year: year, IsDecade: true}, true
		}
	}
	if IsCropYear(text) {
		return activity.Period{Year: year}, true
	}
	return activity.Period{}, false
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

// OnlyPeriod ignores a date, which tells when a file was made.
func OnlyPeriod(folded string) string {
	spans := periodsIn(folded)
	if len(spans) != 1 {
		return ""
	}
	if rest := strings.TrimLeft(folded[spans[0][1]:], "-_/."); rest != "" && IsDigit(rest[0]) || ContainsAny(folded, "年鉴", "yearbook", "export", "download") {
		return ""
	}
	if before := strings.TrimRight(folded[:spans[0][0]], "/."); len(before) < spans[0][0] && before != "" && IsDigit(before[len(before)-1]) {
		return ""
	}
	return folded[spans[0][0]:spans[0][1]]
}

// CutPeriod takes the year out of a header such as "2020年氮肥" or "area_ha_2020".
func CutPeriod(label string) (string, activity.Period) {
	if len(label) > LongestLabel {
		return label, activity.Period{}
	}
	if period, ok := ParsePeriod(label); ok {
		return "", period
	}
	folded := Fold(label)
	spans := periodsIn(folded)
	if len(spans) != 1 {
		return label, activity.Period{}
	}
	period, _ := ParsePeriod(folded[spans[0][0]:spans[0][1]])
	return strings.Trim(folded[:spans[0][0]]+" "+folded[spans[0][1]:], " _-."), period
}

// IsPeriod reports whether ParsePeriod reads the cell.
func IsPeriod(cell string) bool {
	_, ok := ParsePeriod(cell)
	return ok
}

var meanWords = wordSet("mean average avg 平均 均值 平均值 多年平均")

// IsMean reports whether a cell stands for the mean of several years.
func IsMean(cell string) bool { return meanWords[Key(cell)] }

// IsCropYear reports whether the text names a year that runs into the next, as 1991/92 and 1991–1992 do.
func IsCropYear(text string) bool {
	if len(text) < 7 || len(text) > 40 {
		return false
	}
	text = strings.TrimRight(strings.ReplaceAll(Fold(text), " ", ""), "年度")
	if digitsAt(text, 0) != 4 || len(text) < 7 || text[4] != '/' && text[4] != '-' {
		return false
	}
	year, _ := strconv.Atoi(text[:4])
	next := strconv.Itoa(year + 1)
	return year >= firstYear && (text[5:] == next || text[5:] == next[2:])
}
