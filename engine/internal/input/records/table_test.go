package records

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
)

func TestFiguresKnowTheirLineAndRounding(t *testing.T) {
	read := readAll("稻谷产量(吨)\n地区,2020,2021\n河南,1.5,\n河北,,2", roomy)[0]
	var got []string
	for _, f := range read.Figures {
		got = append(got, fmt.Sprint(read.Subjects[f.Subject].Describe().EN, " ", read.Series[f.Series].Item, " ", f.Value, f.Rounding, f.Line))
	}
	if want := "Henan, 2020 rice_output 1500 50 3; Hebei, 2021 rice_output 2000 500 4"; strings.Join(got, "; ") != want {
		t.Error(got)
	}
}

func TestReadingStopsWhenTheRoomIsFull(t *testing.T) {
	const text = "region,year,rice_output_t,wheat_output_t\na,2020,1,1\nb,2020,1,1\nc,2020,1,1\nd,2020,1,1"
	for want, room := range map[string]Size{"combinations": {2, 100}, "figures": {100, 5}} {
		if read := readAll(text, room)[0]; !read.Exceeded || len(read.Subjects) != 3 || !strings.Contains(read.Problems.Error(), want) {
			t.Error(want, len(read.Subjects), read.Problems)
		}
	}
}

// A map is the reference.
func TestIndexNumbersPairsInOrder(t *testing.T) {
	type pair struct {
		key    int
		period activity.Period
	}
	random, want := rand.New(rand.NewPCG(1, 1)), map[pair]int32{}
	var index Index[int]
	for range 2000 {
		p := pair{random.IntN(5), activity.Period{Year: 1980 + 10*random.IntN(5), IsDecade: random.IntN(2) == 0}}
		_, known := want[p]
		if !known {
			want[p] = int32(len(want))
		}
		if got, isNew := index.Number(p.key, p.period); got != want[p] || isNew == known {
			t.Fatal(p, got, isNew)
		}
	}
}

// Every record refers to a subject and a series that exist, and holds a usable number.
func FuzzRecords(f *testing.F) {
	f.Add("Area,Item,Element,Unit,Y2007,Y2008\nIndia,Synthetic fertilizers,Use x,t,2,3\nIndia,Goats,Stocks,,0,")
	f.Add("code,county,year,month,rain,早稻产量(吨)\n410102,a,2020,1,5,\"1,234\"")
	f.Add("region,plot,area_ha,n_kg_ha_2007,n_kg_ha_2008\nHenan,a,2,100,150\nHenan,b,2,100,150")
	f.Fuzz(func(t *testing.T, text string) {
		for _, read := range readAll(text, roomy) {
			for _, figure := range read.Figures {
				if int(figure.Subject) >= len(read.Subjects) || int(figure.Series) >= len(read.Series) || figure.Value < 0 || !activity.Given(figure.Value) {
					t.Fatal(figure)
				}
			}
			if len(read.Rows) != len(read.RowSubjects) {
				t.Fatal(read.Rows, read.RowSubjects)
			}
		}
	})
}

func TestATablePastALimitIsRefusedEarly(t *testing.T) {
	text := []byte("region,year,n_kg\n")
	for i := range 2 * subjectsBeforeCount {
		text = fmt.Appendf(text, "plot %d,%d,1\n", i/100, 1920+i%100)
	}
	if read := readAll(string(text), Size{Subjects: 2*subjectsBeforeCount - 1})[0]; !read.Exceeded || len(read.Subjects) != subjectsBeforeCount {
		t.Error(len(read.Subjects), read.Problems)
	}
	if read := readAll(string(text), Size{Subjects: 2 * subjectsBeforeCount})[0]; read.Exceeded {
		t.Error(read.Problems)
	}
}
