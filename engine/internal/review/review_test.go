package review

import (
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// The expected shares are hand calculations.

// review weighs a table under IPCC 2006, counting only synthetic N, and returns the findings with each row's gap.
func review(t *testing.T, table string, reach budget.Reach, filter inventory.Filter, notes msg.Notes, keys ...inventory.Key) (*Findings, string) {
	t.Helper()
	set, err := input.Read([]input.File{{Name: "a.csv", Data: []byte(table)}}, input.Options{})
	if err != nil {
		t.Fatal(err)
	}
	b, _ := budget.New(budget.Accounts(set.Statistics), nil, reach)
	m, _ := method.Find("ipcc2006")
	inv, err := inventory.Run(append(b.Rows, set.Rows...), inventory.Settings{
		Settings: method.Settings{Method: m, Ignore: [3]bool{false, true, true}}, Selection: inventory.Selection{Filter: filter},
	})
	if err != nil {
		t.Fatal(err)
	}
	grouping, _ := inv.Group(keys, nil)
	findings := New(inv, b).Weigh(Question{Groupings: []*inventory.Grouping{grouping}, InputNotes: notes})
	var marks []string
	for _, g := range grouping.Groups {
		marks = append(marks, string(findings.Of(g).Gap)+strings.Repeat("!", len(findings.Of(g).Warnings)))
	}
	return findings, strings.Join(marks, ",")
}

func says(notes []string, part string) bool { return strings.Contains(strings.Join(notes, "\n"), part) }

const smallGap = `region,year,nitrogen_fertilizer (t),compound_fertilizer (t),sown_area (ha),rice_area (ha)
Henan,2019,9000,0,50000,0
Henan,2020,9000,0,50000,0
Hainan,2019,70,100,500,0
Hainan,2020,70,,500,0
`

func TestAGapIsWeighedAgainstTheRowsAskedFor(t *testing.T) {
	total, marks := review(t, smallGap, budget.Filled, nil, nil, inventory.Period)
	if marks != "," || len(total.Notes.Warnings("en")) > 0 || !says(total.Notes.In("en"), "Filled (1 in all): compound fertilizer") {
		t.Errorf("by period: %q, %q", marks, total.Notes.In("en"))
	}
	for reach, want := range map[budget.Reach]string{budget.Filled: ",filled!,,", budget.AsGiven: ",break!,,"} {
		findings, marks := review(t, smallGap, reach, nil, nil, inventory.Region, inventory.Period)
		note := findings.Notes.HeaviestFirst()[0]
		if marks != want || !strings.Contains(note.EN, "−30 % for Hainan 2020") || note.Regions[0] != "Hainan" || note.Periods[0] != "2020" {
			t.Errorf("by region: %q, %+v", marks, note)
		}
	}
	if henan, _ := review(t, smallGap, budget.Filled, inventory.Filter{{Key: inventory.Region, Value: "Henan"}}, nil); len(henan.Notes) > 0 {
		t.Errorf("Henan has notes: %q", henan.Notes.In("en"))
	}
}

func TestARowThatAGapRemovesIsAWarning(t *testing.T) {
	const table = "region,year,nitrogen_fertilizer (t),compound_fertilizer (t),sown_area (ha),rice_area (ha)\nHunan,2019,900,0,5000,2000\nHunan,2020,900,0,5000,\n"
	findings, _ := review(t, table, budget.AsGiven, inventory.Filter{{Key: inventory.Land, Value: "paddy"}}, nil, inventory.Period)
	if !says(findings.Notes.Warnings("en"), "−100 % for 2020") {
		t.Errorf("got %q", findings.Notes.In("en"))
	}
}

func TestHolesInASeries(t *testing.T) {
	const table = "region,year,synthetic_n_kg\nHenan,2019,750\nHenan,2020,750\nHebei,2019,250\n"
	for _, filter := range []inventory.Filter{nil, {{Key: inventory.Period, Value: "2020"}}} {
		findings, marks := review(t, table, budget.Filled, filter, nil, inventory.Period)
		if warnings := findings.Notes.Warnings("en"); !strings.HasSuffix(marks, "break!") || !says(warnings, "Hebei has no N in 2020") || !says(warnings, "−25 % for 2020") {
			t.Errorf("%v: %q, %q", filter, marks, warnings)
		}
	}
	if findings, _ := review(t, table, budget.Filled, nil, nil, inventory.Region); len(findings.Notes) > 0 {
		t.Errorf("each region's mean is over its own years, but: %q", findings.Notes.In("en"))
	}
	const wholeThenParts = "region,year,synthetic_n_kg\nChina,2019,1000\nHenan,2020,750\nHebei,2020,250\n"
	if findings, _ := review(t, wholeThenParts, budget.Filled, nil, nil, inventory.Period); len(findings.Notes) > 0 {
		t.Errorf("China stands for its provinces, but: %q", findings.Notes.In("en"))
	}
}

func TestTheReadersNotesFollowTheSelection(t *testing.T) {
	notes := msg.Notes{{Text: msg.Plain("odd"), Regions: []string{"Hainan"}, Periods: []string{"2019"}}}
	if _, marks := review(t, smallGap, budget.Filled, inventory.Filter{{Key: inventory.Period, Value: "2019"}}, notes, inventory.Region); marks != "!," {
		t.Errorf("got %q", marks)
	}
	for _, c := range []inventory.Condition{{Key: inventory.Period, Value: "2020"}, {Key: inventory.Zone, Value: "II"}, {Key: inventory.Decade, Value: "2020s"}} {
		if findings, _ := review(t, smallGap, budget.Filled, inventory.Filter{c}, notes); says(findings.Notes.In("en"), "odd") {
			t.Errorf("%v keeps the note", c)
		}
	}
}
