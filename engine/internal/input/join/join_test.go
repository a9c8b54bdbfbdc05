package join

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// figure is a made-up rice output in Henan, or in the place with a code within it.
type figure struct {
	code string
	year int
	part vocabulary.Part
	kg   float64
}

// joined puts each list of figures in a file of its own.
func joined(lists ...[]figure) (*Dataset, error) {
	keys := &records.Keys{}
	henan, _ := region.Named("Henan")
	var files []File
	for i, list := range lists {
		name := fmt.Sprint(i, ".csv")
		t := &records.Table{File: name, Label: name}
		for at, f := range list {
			place := keys.Place(records.Place{Region: henan, Part: f.code})
			t.Subjects = append(t.Subjects, records.Subject{Place: place, Period: activity.Period{Year: f.year}, Use: keys.Use(records.Use{})})
			t.Series = append(t.Series, &records.Series{Meaning: vocabulary.Meaning{Item: "rice_output", Part: f.part}})
			t.Figures = append(t.Figures, records.Figure{Value: f.kg, Subject: int32(at), Series: int32(at), Line: int32(at + 2)})
		}
		files = append(files, File{name, []*records.Table{t}})
	}
	return Files(files, Options{Keys: keys})
}

func TestStatistics(t *testing.T) {
	const city, county, other = "410100", "410102", "410103"
	for _, c := range []struct {
		name  string
		files [][]figure
		want  string
	}{
		{"a repeat counts once", [][]figure{{{"", 2020, 0, 5}}, {{"", 2020, 0, 5}}}, "/2020=5"},
		{"a contradiction", [][]figure{{{"", 2020, 0, 5}}, {{"", 2020, 0, 6}}}, "contradicts 0.csv"},
		{"parts in two files", [][]figure{{{"", 2020, 1, 1}, {"", 2020, 2, 2}}, {{"", 2020, 4, 4}}}, "/2020=7"},
		{"a part does not stand for a whole that other years have", [][]figure{{{"", 2020, 0, 9}, {"", 2021, 1, 1}}}, "/2020=9"},
		{"counties stay apart", [][]figure{{{county, 2020, 0, 1}, {other, 2020, 0, 2}, {"", 2020, 0, 3}}}, "410102/2020=1 410103/2020=2"},
		{"a total of more than its counties", [][]figure{{{county, 2020, 0, 1}, {"", 2020, 0, 3}}}, "/2020=3"},
		{"a city in one year and its counties in another", [][]figure{{{city, 2020, 0, 3}, {county, 2021, 0, 1}, {other, 2021, 0, 3}}}, "/2020=3 /2021=4"},
	} {
		var got []string
		data, err := joined(c.files...)
		if problems, ok := errors.AsType[*msg.Problems](err); ok {
			got, data = []string{"contradicts", problems.List[0].Contradicts}, &Dataset{}
		}
		for _, s := range data.Statistics {
			got = append(got, fmt.Sprintf("%s/%s=%v", s.Part, s.Period, s.Value))
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s: %v, want %s", c.name, got, c.want)
		}
	}
}

// The budget relies on this: a site has one figure for an item, and no county stands beside its city or province.
func FuzzJoin(f *testing.F) {
	f.Add([]byte{0, 0, 3, 1, 1, 1, 2, 5, 2, 3, 2, 9})
	f.Fuzz(func(t *testing.T, draws []byte) {
		var lists [2][]figure
		for ; len(draws) >= 3; draws = draws[3:] {
			code, part := []string{"", "410100", "410102", "410103"}[draws[0]%4], []vocabulary.Part{0, 1, 2, 4, 5}[draws[1]/2%5]
			lists[draws[0]/4%2] = append(lists[draws[0]/4%2], figure{code, 2020 + int(draws[1]%2), part, float64(draws[2])})
		}
		data, err := joined(lists[:]...)
		if err != nil {
			return
		}
		sites, parts := map[activity.Site]bool{}, map[string]bool{}
		for _, s := range data.Statistics {
			if sites[*s.Site] || s.Value < 0 || !activity.Given(s.Value) {
				t.Fatal(*s.Site, s.Value)
			}
			sites[*s.Site], parts[s.Part] = true, true
		}
		if (parts[""] || parts["410100"]) && len(parts) > 1 {
			t.Fatal(parts)
		}
	})
}
