package input

import (
	"flag"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"golang.org/x/text/encoding/simplifiedchinese"
	"pgregory.net/rapid"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/export"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// A fixed seed keeps the suite repeatable. Pass -rapid.seed=0 for a random one.
func TestMain(m *testing.M) {
	if flag.Set("rapid.seed", "1") != nil || flag.Set("rapid.nofailfile", "true") != nil {
		os.Exit(2)
	}
	os.Exit(m.Run())
}

func pick[T any](t *rapid.T, choices ...T) T { return rapid.SampledFrom(choices).Draw(t, "choice") }

// save writes cells as one of the many programs that people use would.
func save(t *rapid.T, rows [][]string) []byte {
	delimiter, end, quoteAll := pick(t, ",", ";", "\t", "|"), pick(t, "\n", "\r\n", "\r"), pick(t, false, true)
	decimalComma, asPage := pick(t, false, true), pick(t, false, false, true)
	text := pick(t, "", "My data"+end, "My data"+end+end)
	if asPage {
		text = "<table>"
	}
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			if _, err := strconv.ParseFloat(cell, 64); err == nil && decimalComma {
				cell = strings.ReplaceAll(cell, ".", ",")
			}
			if !asPage && (quoteAll || strings.Contains(cell, delimiter)) {
				cell = `"` + cell + `"`
			}
			cells[i] = cell
		}
		if asPage {
			text += "<tr><td>" + strings.Join(cells, "<td>")
		} else {
			text += strings.Join(cells, delimiter) + end
		}
	}
	if asPage {
		text += "</table>"
	}
	text += pick(t, "", end, "注：虚构数据"+end)
	switch encoding := pick(t, "utf8", "bom", "le", "be", "gbk"); encoding {
	case "bom":
		text = "\uFEFF" + text
	case "gbk":
		text, _ = simplifiedchinese.GB18030.NewEncoder().String(text)
	case "le", "be":
		var data []byte
		for _, unit := range utf16.Encode([]rune(pick(t, "\uFEFF", "") + text)) {
			if encoding == "be" {
				unit = unit<<8 | unit>>8
			}
			data = append(data, byte(unit), byte(unit>>8))
		}
		return data
	}
	return []byte(text)
}

func spelling(t *rapid.T, unit region.Unit) string {
	return pick(t, unit.Name, strings.ToUpper(unit.Name), unit.Chinese, " "+unit.Chinese+" ", strconv.Itoa(unit.Code*10000))
}

func TestActivityReadsTheSameInAnyForm(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		order := rapid.Permutation([]int{0, 1, 2, 3, 4}).Draw(t, "order")
		shuffled := func(cells ...string) (row []string) {
			for _, at := range order {
				row = append(row, cells[at])
			}
			return row
		}
		rows := [][]string{shuffled(pick(t, "region", "Province", "地区"), pick(t, "YEAR", "年份"), pick(t, "land", "土地类型"),
			pick(t, "area_ha", "面积（公顷）"), pick(t, "Synthetic N (t)", "化肥氮(吨)"))}
		var want []string
		for range rapid.IntRange(1, 6).Draw(t, "rows") {
			unit, year, land := pick(t, region.Units...), rapid.IntRange(1950, 2030).Draw(t, "year"), pick(t, "upland", "paddy")
			ha, kg := rapid.IntRange(1, 1e6).Draw(t, "ha"), 10*rapid.IntRange(1, 1e6).Draw(t, "kg")
			rows = append(rows, shuffled(spelling(t, unit), strconv.Itoa(year)+pick(t, "", "年"), land, strconv.Itoa(ha), fmt.Sprintf("%.2f", float64(kg)/1000)))
			want = append(want, fmt.Sprintf("%s %d %s syn=%d ha=%d", unit.Name, year, land, kg, ha))
		}
		file := File{Name: "a", Data: save(t, rows)}
		data, err := Read([]File{file}, Options{})
		if err != nil || describe(data) != strings.Join(want, "; ") {
			t.Fatalf("%q: %v %+v, want %v", file.Data, err, data, want)
		}
	})
}

func TestStatisticsReadTheSameInAnyLayout(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		units := rapid.SliceOfNDistinct(rapid.SampledFrom(region.Units), 2, 5, rapid.ID).Draw(t, "provinces")
		years := []string{"2019", "2020", "2021"}[:rapid.IntRange(1, 3).Draw(t, "years")]
		item := pick(t, itemsInKg()...)
		long, byYear := [][]string{{"region", "year", "item", "value", "unit"}}, [][]string{append([]string{"地区"}, years...)}
		byProvince := [][]string{{"year"}}
		for _, year := range years {
			byProvince = append(byProvince, []string{year})
		}
		want := map[string]float64{}
		for _, unit := range units {
			byYear, byProvince[0] = append(byYear, []string{spelling(t, unit)}), append(byProvince[0], pick(t, unit.Name, unit.Chinese))
			for i, year := range years {
				tonnes := float64(rapid.IntRange(0, 1e5).Draw(t, "quarters")) / 4
				cell := fmt.Sprintf("%.2f", tonnes)
				want[unit.Name+year+item] = 1000 * tonnes
				long = append(long, []string{spelling(t, unit), year, item, cell, "t"})
				byYear[len(byYear)-1], byProvince[i+1] = append(byYear[len(byYear)-1], cell), append(byProvince[i+1], cell)
			}
		}
		file := File{Name: item + " (t).csv", Data: save(t, pick(t, long, byYear, byProvince))}
		data, err := Read([]File{file}, Options{})
		if err != nil || len(data.Statistics) != len(want) {
			t.Fatalf("%q: %v %+v", file.Data, err, data)
		}
		for _, s := range data.Statistics {
			if value, ok := want[s.Region.Name+s.Period.String()+s.Item]; !ok || value != s.Value {
				t.Fatalf("%q: %+v, want %v", file.Data, s, value)
			}
		}
	})
}

func TestExportedActivityReadsBackUnchanged(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		quantity := func() float64 { return pick(t, math.NaN(), rapid.Float64Range(0, 1e12).Draw(t, "quantity"), 1.234) }
		rows := make([]activity.Row, rapid.IntRange(1, 5).Draw(t, "rows"))
		for i := range rows {
			class := activity.Class{
				Region: pick(t, pick(t, region.Units...).Region(), region.Region{Name: pick(t, "=1+1", `a "b", c`, "'-x", "甲;乙", "@home")}),
				Period: pick(t, activity.Period{Year: 2007}, activity.Period{Year: 1990, IsDecade: true}), Land: activity.Paddy,
				Regime: pick(t, "", activity.Drained), Crop: pick(t, "", activity.Rice, "+taro"), Irrigated: pick(t, false, true), File: "a.csv",
			}
			r := activity.NewRow(&class, i+2)
			r.NKg[0], r.AreaHa, r.ArableHa, r.PrecipitationMm = rapid.Float64Range(0, 1e12).Draw(t, "n"), quantity(), quantity(), quantity()
			if r.UndividedN = pick(t, false, true); !r.UndividedN {
				r.NKg[1], r.NKg[2] = quantity(), quantity()
			}
			rows[i] = r
		}
		exported := export.Activity(rows)
		data, err := Read([]File{{Name: "a.csv", Data: exported}}, Options{})
		if err != nil || len(data.Rows) != len(rows) {
			t.Fatalf("%s: %v", exported, err)
		}
		for i, got := range data.Rows {
			want := rows[i]
			sameClass := *got.Class == *want.Class
			if got.Class, want.Class = nil, nil; !sameClass || fmt.Sprint(got) != fmt.Sprint(want) {
				t.Fatalf("%s: row %d is %v", exported, i, data.Rows[i])
			}
		}
	})
}

func TestExportedFactorsReadBackUnchanged(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ef := rapid.Float64Range(0, 50).Draw(t, "ef")
		want := activity.OwnFactor{
			Region: pick(t, region.Region{}, region.OfZone("V"), region.China, region.Units[3].Region()), Land: pick(t, "", activity.Upland),
			Crop: pick(t, "", activity.Maize), Source: pick(t, "", "residue"), EFPct: ef, LowerPct: ef / 3, UpperPct: 2 * ef,
			BackgroundKgHa: pick(t, math.NaN(), 1.234), BackgroundLowerKgHa: math.NaN(), BackgroundUpperKgHa: math.NaN(),
			PerMetrePrecipitation: pick(t, false, true), Irrigated: pick(t, "", "true", "false"), Term: pick(t, activity.DirectTerm, activity.LeachedShare, activity.WaterFactor),
			BackgroundBasis: pick(t, "", activity.Seasonal), Estimate: pick(t, "", "fit 1"), BackgroundCorrelation: pick(t, 0, -0.75),
			Reference: pick(t, "", "=Fit, n = 3", "Source: own"), File: "a.csv", Line: 2,
		}
		exported := export.Factors([]activity.OwnFactor{want})
		data, err := Read([]File{{Name: "a.csv", Data: exported}}, Options{})
		if err != nil || fmt.Sprint(data.Factors) != fmt.Sprint([]activity.OwnFactor{want}) {
			t.Fatalf("%s: %v %+v", exported, err, data)
		}
	})
}
