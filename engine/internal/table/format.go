package table

import (
	"strconv"
	"strings"
	"time"
)

// display is how a spreadsheet shows a number, where that changes its meaning.
type display uint8

const (
	asNumber      display = iota
	asPercent             // 0.008 as 0.8%
	asPercentSign         // 0.8 as 0.8%, with the sign as literal text
	asScaled              // 1800000 as 1800 or 180.0
	asDate
	asTime // of day, with or without a date
)

// builtInDisplay knows the formats of ECMA-376, 18.8.30, with those of the Chinese edition.
func builtInDisplay(id int) display {
	switch {
	case id == 9 || id == 10:
		return asPercent
	case id >= 18 && id <= 22 || id >= 32 && id <= 35 || id == 45 || id == 47 || id == 55 || id == 56:
		return asTime
	case id >= 14 && id <= 17 || id >= 27 && id <= 31 || id == 36 || id >= 50 && id <= 58:
		return asDate
	}
	return asNumber
}

// displayOf classifies a number format by its code if it has one, and else by its built-in id.
func displayOf(id int, code string) display {
	if code == "" {
		return builtInDisplay(id)
	}
	symbols, literal := splitFormat(strings.ToLower(code))
	hasDigits := strings.ContainsAny(symbols, "0#?")
	switch {
	case strings.Contains(symbols, "%"):
		return asPercent
	case strings.Contains(code, "[h") || strings.Contains(code, "[m]") || strings.Contains(code, "[mm]"): // a duration
		return asNumber
	case strings.ContainsAny(symbols, "hs") && !strings.Contains(symbols, "standard"):
		return asTime
	case strings.ContainsAny(symbols, "ymd") && !hasDigits && !strings.Contains(symbols, "standard"):
		return asDate
	case strings.ContainsAny(literal, "%％"):
		return asPercentSign
	case hasDigits && (strings.HasSuffix(strings.TrimSpace(symbols), ",") || strings.HasPrefix(literal, ".")):
		return asScaled
	}
	return asNumber
}

// splitFormat parts the first section of a format code into its symbols and its literal text.
func splitFormat(code string) (symbols, literal string) {
	var bare, quoted strings.Builder
	for i := 0; i < len(code) && code[i] != ';'; i++ {
		switch code[i] {
		case '"':
			text, _, _ := strings.Cut(code[i+1:], `"`)
			quoted.WriteString(text)
			i += 1 + len(text)
		case '[': // a colour, a condition or a locale
			i += max(0, strings.IndexByte(code[i:], ']'))
		case '\\', '!': // the Chinese edition escapes with "!"
			if i++; i < len(code) {
				quoted.WriteByte(code[i])
			}
		case '_', '*':
			i++
		default:
			bare.WriteByte(code[i])
		}
	}
	return bare.String(), quoted.String()
}

// show writes a stored number as its format means it.
func show(value float64, as display, from1904 bool) cell {
	switch {
	case as == asPercent:
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value*100, 'g', 15, 64), 64)
		return cell{numberText(rounded) + "%", Number}
	case as == asPercentSign:
		return cell{numberText(value) + "%", Number}
	case as == asTime && value >= 0 && value < 1:
		return cell{clockText(DateOf(value)), Clock}
	// A year typed into a cell with a date format is stored as that year, which would be a day in 1905.
	case (as == asDate || as == asTime) && value > 2300 && value < 200_000:
		if from1904 {
			value += 1462
		}
		return dateCell(DateOf(value))
	}
	return cell{numberText(value), Number}
}

// numberText cannot be taken for a number with thousands separators.
func numberText(value float64) string {
	text := string(appendNumber(nil, value))
	if point := strings.IndexByte(text, '.'); point >= 0 && len(text)-point == 4 && !strings.Contains(text, "e") && text[0] != '0' {
		return text + "0"
	}
	return text
}

func clockText(at time.Time) string { return strings.TrimSuffix(at.Format(time.TimeOnly), ":00") }

func dateCell(at time.Time) cell {
	if clock := clockText(at); clock != "00:00" {
		return cell{at.Format(time.DateOnly) + " " + clock, Date}
	}
	return cell{at.Format(time.DateOnly), Date}
}

// isoDate reads a date that is stored as text. Like a count of days, it may stand for a time of day or a typed year.
func isoDate(text string) cell {
	for _, layout := range []string{"2006-01-02T15:04:05", "2006-01-02T15:04", time.DateOnly, time.TimeOnly} {
		at, err := time.Parse(layout, strings.TrimSuffix(text, "Z"))
		if err != nil {
			continue
		}
		if at = at.Round(time.Second); at.Year() < 1900 {
			return cell{clockText(at), Clock}
		}
		return show(float64(at.Unix()-DateOf(0).Unix())/86400, asDate, false)
	}
	return cell{text, Text}
}
