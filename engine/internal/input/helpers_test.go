package input

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Every table in these tests is made up. Expected values are its cells times the unit's definition:
// 1 t = 1000 kg, 万 = 10^4, 15 mu = 1 ha.

func csv(text string) File { return named("a.csv", text) }

func named(name, text string) File { return File{Name: name, Data: []byte(text)} }

func hinted(text string, hints Hints) File {
	return File{Name: "a.csv", Data: []byte(text), Hints: hints}
}

func mustRead(t testing.TB, files ...File) *Dataset {
	t.Helper()
	data, err := Read(files, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func itemsInKg() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(activity.Items)), func(item string) bool { return activity.Items[item] != activity.Kg })
}

// describe gives one line for each row and statistic, with only what is given.
func describe(data *Dataset) string {
	var lines []string
	for _, r := range data.Rows {
		line := strings.Join([]string{r.Region.Name, r.Period.String(), string(r.Land), string(r.Regime), r.Crop, string(r.Climate), r.Fertilizer, r.SoilTexture}, " ")
		names := strings.Fields("syn org res ha arable peat mm ph u")
		if r.UndividedN {
			names[0] = "n"
		}
		for i, value := range []float64{r.NKg[0], r.NKg[1], r.NKg[2], r.AreaHa, r.ArableHa, r.OrganicSoilHa, r.PrecipitationMm, r.SoilPH, r.UActivityPct} {
			if activity.Given(value) {
				line += " " + names[i] + "=" + records.FigureText(value)
			}
		}
		lines = append(lines, line)
	}
	for _, s := range data.Statistics {
		lines = append(lines, fmt.Sprintf("%s %s %s %s=%s", s.Region.Name, s.Part, s.Period, s.Item, records.FigureText(s.Value)))
	}
	for i, line := range lines {
		lines[i] = strings.Join(strings.Fields(line), " ")
	}
	return strings.Join(lines, "; ")
}

// example is some files with what they must give: rows and a note, or else an error.
type example struct {
	name  string
	files []File
	want  string
	note  string // part of a note; "-" for no notes at all
	warns string // part of a warning; "-" for no warnings
	fails string // part of the error
}

func one(text string) []File { return []File{csv(text)} }

func check(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			data, err := Read(e.files, Options{})
			if e.fails != "" {
				problems, ok := errors.AsType[*msg.Problems](err)
				if !ok {
					t.Fatalf("no error; read %s", describe(data))
				}
				if !strings.Contains(err.Error(), e.fails) || strings.Contains(problems.In("en")+problems.In("zh"), "%!") {
					t.Fatalf("error %q\n%s\nwant %q", err, problems.In("zh"), e.fails)
				}
				return
			}
			if err != nil {
				t.Fatal(err)
			}
			notes := strings.Join(data.Notes.In("en"), "\n")
			if got := describe(data); got != e.want {
				t.Errorf("\n got %s\nwant %s\n%s", got, e.want, notes)
			}
			if warnings := strings.Join(data.Notes.Warnings("en"), "\n"); e.warns == "-" && warnings != "" || e.warns != "-" && !strings.Contains(warnings, e.warns) {
				t.Errorf("warnings %q, want %q", warnings, e.warns)
			}
			if e.note == "-" && notes != "" || e.note != "-" && !strings.Contains(notes, e.note) || strings.Contains(notes+fmt.Sprint(data.Notes.In("zh")), "%!") {
				t.Errorf("notes %q\n%s\nwant %q", notes, data.Notes.In("zh"), e.note)
			}
		})
	}
}
