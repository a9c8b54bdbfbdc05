package inventory

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// All expected values are hand calculations with IPCC 2006: 1 % on upland and 0.3 % on paddy.

func rowOf(name string, year int, land activity.Land, nKg float64) activity.Row {
	row := activity.NewRow(&activity.Class{Region: region.Region{Name: name}, Period: activity.Period{Year: year}, Land: land}, 2)
	row.NKg[activity.Synthetic], row.AreaHa = nKg, 10
	return row
}

var rows = []activity.Row{
	rowOf("A", 2019, activity.Paddy, 1000), rowOf("A", 2019, activity.Upland, 2000), rowOf("A", 2020, activity.Upland, 4000), rowOf("B", 2020, activity.Upland, 500),
}

func groupsOf(t *testing.T, rows []activity.Row, s Settings, keys ...Key) []*Group {
	t.Helper()
	if s.Method == nil {
		s.Method, _ = method.Find("ipcc2006")
	}
	inv, err := Run(rows, s)
	if err != nil {
		t.Fatal(err)
	}
	grouping, err := inv.Group(keys, nil)
	if err != nil {
		t.Fatal(err)
	}
	return grouping.Groups
}

func describe(groups []*Group) string {
	var parts []string
	for _, g := range groups {
		parts = append(parts, fmt.Sprintf("%s %.6g/%d", strings.Join(g.Values[:], ""), g.N2ONKg(), g.Periods))
	}
	return strings.Join(parts, ", ")
}

func TestMeansRunOverThePlacesPeriods(t *testing.T) {
	for want, c := range map[string]struct {
		Selection
		keys []Key
	}{
		" 34/2":                           {},
		"A 31.5/2, B 5/1":                 {keys: []Key{Region}},
		"paddy 1.5/2, upland 32.5/2":      {keys: []Key{Land}},
		"2010s 23/1, 2020s 45/1":          {keys: []Key{Decade}},
		"A 1.5/2":                         {Selection{Filter: Filter{{Land, "paddy"}}}, []Key{Region}},
		"Asynthetic 40/1, Bsynthetic 5/1": {Selection{Periods: []activity.Period{{Year: 2020, IsDecade: true}}}, []Key{Region, Source}},
	} {
		if got := describe(groupsOf(t, rows, Settings{Selection: c.Selection}, c.keys...)); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestManyGroupsInOnePlace(t *testing.T) {
	var crops []activity.Row
	for i := range 4 * mostSearched {
		crops = append(crops, rowOf("A", 2020, activity.Upland, 100))
		crops[i].Crop = fmt.Sprint("crop ", i%(2*mostSearched))
	}
	groups := groupsOf(t, crops, Settings{}, Crop)
	if len(groups) != 2*mostSearched || groups[0].N2ONKg() != 2 || groups[len(groups)-1].N2ONKg() != 2 {
		t.Errorf("got %s", describe(groups))
	}
}

func TestTheSidesOfAScenario(t *testing.T) {
	all := [3]bool{true, true, true}
	for side, want := range map[Side]string{Baseline: "2019 23/1, 2020 45/1", Changed: "2019 9/1, 2020 12.5/1", Difference: "2019 -14/1, 2020 -32.5/1"} {
		scenario := &Scenario{Changes: []Change{{Action: CapRate, Value: 150, Sources: all}, {Action: ScaleN, Value: -50, Sources: all, Region: region.Region{Name: "A"}}}}
		if got := describe(groupsOf(t, rows, Settings{Scenario: scenario, Side: side}, Period)); got != want {
			t.Errorf("side %d: got %q, want %q", side, got, want)
		}
	}
}

func TestAShiftConservesPaddy(t *testing.T) {
	scenario := &Scenario{Changes: []Change{{Action: ShiftRegime, From: activity.Drained, To: activity.Flooded, Value: 50}, {Action: ShiftRegime, To: activity.DrainedMoist, Value: 10}}}
	groups := groupsOf(t, rows[:1], Settings{Scenario: scenario}, WaterRegime)
	for i, pct := range []float64{0.9 * (11.8 + 76.9/2), 0.9 * 76.9 / 2, 12 + 0.1*88.7} { // Zou 2009, Table 3
		if math.Abs(groups[i].AreaHa-10*pct/100.7) > 1e-12 {
			t.Errorf("%s has %v ha", groups[i].Values[WaterRegime], groups[i].AreaHa)
		}
	}
}

func TestTheMostSpecificErrorRuleWins(t *testing.T) {
	errors := ActivityErrors{25, []ErrorRule{{Period: activity.Period{Year: 2019}, Pct: 5}, {Activity: "organic", Pct: 50}, {Period: activity.Period{Year: 2010, IsDecade: true}, Pct: 9}}}
	var halfWidths [method.ActivityCount]float64
	for row, want := range map[int]string{0: "[0.05 0.05 0.05 0.05 0.05]", 2: "[0.25 0.5 0.25 0.25 0.25]"} {
		if errors.fill(&halfWidths, &rows[row]); fmt.Sprint(halfWidths) != want {
			t.Errorf("row %d: got %v", row, halfWidths)
		}
	}
}

func TestDriversByHand(t *testing.T) {
	ln2 := math.Ln2
	for name, c := range map[string]struct {
		from, to state
		want     Drivers
	}{
		"twice the area at the same rate":    {state{10, 1, 100}, state{20, 2, 200}, Drivers{10, 0, 0}},
		"twice the area for the same N":      {state{10, 1, 100}, state{10, 2, 100}, Drivers{10 * ln2, -10 * ln2, 0}},
		"all three doubled":                  {state{10, 1, 100}, state{80, 2, 400}, Drivers{70.0 / 3, 70.0 / 3, 70.0 / 3}},
		"a region appears":                   {state{}, state{10, 1, 100}, Drivers{10, 0, 0}},
		"N stops":                            {state{10, 1, 100}, state{0, 1, 0}, Drivers{0, -10, 0}},
		"N starts on land with a background": {state{1, 1, 0}, state{2, 1, 100}, Drivers{0, 1, 0}},
	} {
		var got Drivers
		if got.add(c.from, c.to); math.Abs(got.AreaKg-c.want.AreaKg)+math.Abs(got.NRateKg-c.want.NRateKg)+math.Abs(got.PerNKg-c.want.PerNKg) > 1e-12 {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
}

func TestDriversAddUpThoughRegionsLackYears(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 30 {
		var regions [2][]*Group
		var totals [2]*Group
		for side := range regions {
			rows := []activity.Row{rowOf("Z", 2000+10*side, activity.Upland, 100)}
			for range 12 {
				row := rowOf(string(rune('A'+random.IntN(6))), 2000+10*side+random.IntN(4), activity.Upland, float64(random.IntN(4))*1000)
				row.AreaHa = 5 + 20*random.Float64()
				rows = append(rows, row)
			}
			regions[side], totals[side] = groupsOf(t, rows, Settings{}, Region), groupsOf(t, rows, Settings{})[0]
		}
		d, hasAreas := Decompose(regions, [2]int{totals[0].Periods, totals[1].Periods})
		if change := totals[1].N2ONKg() - totals[0].N2ONKg(); !hasAreas || !(math.Abs(d.AreaKg+d.NRateKg+d.PerNKg-change) < 1e-9) {
			t.Errorf("%+v do not add up to %v", d, change)
		}
	}
}

func TestRowsBeyondOneBatchAreAllBooked(t *testing.T) {
	const count = 3*figuresInBatch + 7
	var many []activity.Row
	for i := range count {
		many = append(many, rowOf("A", 2020, activity.Upland, float64(100*(i+1))))
	}
	if got, want := groupsOf(t, many, Settings{})[0].N2ONKg(), float64(count*(count+1)/2); math.Abs(got-want) > 1e-6 {
		t.Errorf("got %g, want %g", got, want)
	}
}
