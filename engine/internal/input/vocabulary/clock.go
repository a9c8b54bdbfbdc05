package vocabulary

import (
	"strconv"
	"strings"
)

// Clock is a time of day.
type Clock struct {
	Given     bool
	PartOfDay float64
	// ZoneDays is how far the stated time zone is ahead of UTC.
	ZoneDays float64
	HasZone  bool
}

var clockSpellings = strings.NewReplacer("时", ":", "点", ":", "分", ":", "秒", "", "a.m.", "am", "p.m.", "pm")

// ReadClock reads the time of day in a cell, such as 09:30, 9:30 pm or 下午3点. A date before it is ignored.
func ReadClock(cell string) Clock {
	_, clock, ok := cutClock(Fold(cell))
	clock.Given = clock.Given && ok
	return clock
}

// cutClock takes the time of day out of folded text. It fails on one that does not exist.
func cutClock(folded string) (rest string, clock Clock, ok bool) {
	text := clockSpellings.Replace(folded)
	isMorning, isAfternoon := ContainsAny(text, "am", "上午"), ContainsAny(text, "pm", "下午", "晚上")
	for _, half := range []string{"am", "pm"} {
		if before, found := strings.CutSuffix(text, half); found && !strings.Contains(text, ":") {
			text = strings.TrimSpace(before) + ":" // 9 am
		}
	}
	colon := strings.IndexByte(text, ':')
	if colon < 0 {
		return folded, clock, true
	}
	start := len(strings.TrimRight(text[:colon], "0123456789"))
	after := strings.TrimLeft(text[start:], "0123456789:.")
	seconds, limits := 0.0, []float64{25, 60, 61}
	fields := strings.Split(strings.TrimRight(text[start:len(text)-len(after)], ":"), ":")
	for i, field := range fields {
		value, err := strconv.ParseFloat(field, 64)
		if err != nil || i >= len(limits) || value >= limits[i] {
			return "", clock, false
		}
		if i == 0 && value <= 12 && (isMorning || isAfternoon) {
			if value = float64(int(value) % 12); isAfternoon {
				value += 12
			}
		}
		seconds += value * []float64{3600, 60, 1}[i]
	}
	clock = Clock{Given: true, PartOfDay: seconds / 86400}
	after = clock.cutZone(strings.TrimSpace(halvesOfDay.Replace(after)))
	return halvesOfDay.Replace(text[:start]) + " " + after, clock, true
}

var halvesOfDay = strings.NewReplacer("am", "", "pm", "", "上午", "", "下午", "", "晚上", "")

// cutZone reads Z, UTC or +08:00 from the start of the text. A zone's abbreviation, such as CST, names several and is passed over.
func (c *Clock) cutZone(text string) string {
	if name, _, _ := strings.Cut(text, " "); len(name) == 3 && (strings.HasSuffix(name, "st") || strings.HasSuffix(name, "dt")) {
		return text[len(name):]
	}
	for _, utc := range []string{"z", "utc", "gmt"} {
		if rest, found := strings.CutPrefix(text, utc); found {
			text, c.HasZone = rest, true
		}
	}
	if text == "" || text[0] != '+' && text[0] != '-' {
		return text
	}
	digits := strings.ReplaceAll(text[1:], ":", "")
	offset, err := strconv.Atoi(digits)
	if err != nil {
		return text
	}
	if len(digits) <= 2 {
		offset *= 100
	}
	if c.HasZone, c.ZoneDays = true, float64(offset/100*60+offset%100)/1440; text[0] == '-' {
		c.ZoneDays = -c.ZoneDays
	}
	return ""
}
