package field

import (
	"strings"
	"testing"
)

// steady returns one plot with 100 µg N/m²/h, or 0.024 kg/ha a day, on the given dates.
func steady(header, dates string) string {
	return header + "|flux_ug_n_m2_h\n" + strings.ReplaceAll(dates, ";", "|100\n") + "|100\n"
}

func TestTheColumnDecidesItsDates(t *testing.T) {
	for _, c := range []struct {
		header, dates, how string
		days               float64
	}{
		{"date", "05/06/2023;20/06/2023;05/07/2023", "", 30},
		{"date", "06/05/2023;06/20/2023;07/05/2023", "", 30},
		{"date", "20.06.23;30.06.23;10.07.23", "", 20},
		{"date", "6/7/2023;6/8/2023", "mdy", 1},
		{"date", "6/7/2023;6/8/2023", "dmy", 31},
		{"date", "20 Jun 2023;July 10, 2023", "", 20},
		{"date", "6/20/2023 9:00 AM;6/20/2023 9:00 PM", "", 0.5},
		{"date", "2023-06-20T08:00+08:00;2023-06-21T00:00Z", "", 1},
		{"date", "45097;45117", "", 20},
		{"date", "6.5;6.20;7.5", "mdy", 30},
		{"date", "6.5;6.20;7.5", "days", 1.3},
		{"DOY", "1.5;2.5;3.5", "", 2},
		{"date", "110;120;130", "", 20},
		{"日期", "11月20日;12月20日;1月19日", "", 60},
		{"date|time", "2023-06-20|06:00;2023-06-20|18:00", "", 0.5},
		{"time", "2023-06-20 06:00;2023-06-21 06:00", "", 1},
		{"year|month|day", "2023|12|20;2024|1|9", "", 20},
		{"DOY", "355;365;10", "", 20},
		{"DOY", "356;366;10", "", 20},
		{"year|DOY", "2019|355;2019|365;2020|10", "", 20},
		{"year|DOY", "2020|355;2020|365;2021|10", "", 21},
		{"season|date", "2023|12月11日;2023|12月31日;2023|1月10日", "", 30},
		{"DOY", "200;190;180", "", 20},
		{"年份|日期", "2024|2月20日;2024|3月1日", "", 10},
	} {
		t.Run(c.dates, func(t *testing.T) {
			expect(t, analyse(t, steady(c.header, c.dates), Options{Model: "chambers", Dates: c.how}).Tables[0], roleEmission, 1e-9, 0.024*c.days)
		})
	}
}

func TestDoubtfulDatesAreRefused(t *testing.T) {
	options := Options{Model: "chambers"}
	expectRefusal(t, sample(t, "month-dot-day.csv"), options, "could be a month and a day, or a day number")
	for dates, want := range map[string]string{
		"6/7/2023;6/8/2023":                "--dates dmy or mdy",
		"620;630;710":                      "or a day number",
		"2023-06-20;2023-06-30;25":         `line 4, column date: "25" is a number among dates`,
		"171;181;45117":                    "is a number among dates",
		"2023-06-20;2023-06-30;35117":      "far from the others",
		"13/06/2023;20/06/2023;06/25/2023": "another order",
		"20/06/2023;06/30/2023":            "another order",
		"2023-06-20;6月30日":                 "has no year",
		"2023-06-20;2023-06-31":            "is not a date",
		"1;2;harvest":                      "is not a date",
	} {
		expectRefusal(t, steady("date", dates), options, want)
	}
	expectWarning(t, analyse(t, steady("date", "2023-07-06;20/06/2023;25/06/2023"), options), "swapped")
	expectWarning(t, analyse(t, steady("date", "6.1;6.15;6.25"), Options{Model: "chambers", Dates: "mdy"}), "shortens")
}
