package input

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/export"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Whatever two files hold, Read gives usable numbers or well-formed problems.
func FuzzRead(f *testing.F) {
	for _, kind := range schema.Kinds {
		f.Add(string(export.Template(string(kind), "en")), string(export.Template(string(kind), "zh")))
	}
	f.Add("单位:万吨\n地区,氮肥,,,地区,复合肥\n,2020年,2021年,,,2020年\n全国,3,3,,山西,1\n410102,1,2\n续表\n地区,2020\n合计,1", "year;山西;Hebei\n2020;1,5;NA")
	f.Add("region,crop,upland_n_kg_ha,paddy_n_kg_ha,soil_ph\nII,粮食,1,2,7", "region,land,item,2007\nHenan,total,area (ha),2")
	f.Fuzz(func(t *testing.T, a, b string) {
		files := []File{csv(a), named("氮肥(吨) 2020.csv", b)}
		for _, given := range [][]File{files[:1], files} {
			data, err := Read(given, Options{})
			if err != nil {
				if _, ok := errors.AsType[*msg.Problems](err); !ok || strings.Contains(err.Error(), "%!") && !strings.Contains(a+b, "%") {
					t.Fatal(err)
				}
				continue
			}
			for _, r := range data.Rows {
				if total := r.TotalNKg(); total < 0 || math.IsInf(total, 0) || r.AreaHa < 0 || r.Land == "" {
					t.Fatalf("%+v", r)
				}
			}
			for _, s := range data.Statistics {
				if s.Value < 0 || !activity.Given(s.Value) || activity.Items[s.Item] == "" {
					t.Fatalf("%+v", s)
				}
			}
		}
	})
}

func FuzzFrame(f *testing.F) {
	f.Add(string(export.Template(string(Field), "en")), uint8(0))
	f.Add("title\na;b\n1,5;NA\n\n# note", uint8(2))
	f.Fuzz(func(t *testing.T, text string, headerLine uint8) {
		file := hinted(text, Hints{HeaderLine: int(headerLine)})
		if p, err := ReadPreview(file); err == nil {
			if len(p.Guesses) != len(p.Header) || slices.ContainsFunc(p.Rows, func(row []string) bool { return len(row) != len(p.Header) }) {
				t.Fatal(p)
			}
		}
		frame, err := ReadFrame(file)
		for column := 0; err == nil && column < len(frame.Headers); column++ {
			if numbers, _ := frame.Numbers(column); len(numbers) != len(frame.Lines) || len(frame.Texts(column)) != len(frame.Lines) {
				t.Fatal(column, numbers)
			}
		}
	})
}
