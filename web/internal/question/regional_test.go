package question

import (
	"encoding/json"
	"math"
	"reflect"
	"slices"
	"strconv"
	"testing"
)

func TestRegionalsArriveAsTheyWereSent(t *testing.T) {
	sent := Regionals{
		{},
		{Region: "第1县 \"<b>\"", Period: "2020", Warning: "⚠\n", Gap: "filled", N2ONKg: 0.1 + 0.2, NInputKg: 1e300, LowerKg: new(-1.5), UpperKg: new(0.0), ArableHa: new(5e-324)},
	}
	for i := range 300 { // more texts than one byte can number
		sent = append(sent, Regional{Region: strconv.Itoa(i / 2), Period: strconv.Itoa(i % 2), N2ONKg: float64(i), AreaHa: new(float64(i) / 3)})
	}
	for _, rows := range []Regionals{{}, sent[:1], sent} {
		encoded, err := json.Marshal(Overview{Regions: rows})
		if err != nil {
			t.Fatal(err)
		}
		var arrived Overview
		if err := json.Unmarshal(encoded, &arrived); err != nil || !reflect.DeepEqual(arrived.Regions, rows) {
			t.Errorf("%d rows: %v, %+v", len(rows), err, arrived.Regions)
		}
	}
}

func TestAnEmissionThatIsNoNumberIsNotSent(t *testing.T) {
	for _, kg := range []float64{math.NaN(), math.Inf(1)} {
		if _, err := json.Marshal(Regionals{{N2ONKg: kg}}); err == nil {
			t.Errorf("%v was sent", kg)
		}
	}
}

func TestRegionsAreListedOnceInAnyOrder(t *testing.T) {
	if got := (Regionals{{Region: "b"}, {Region: "b"}, {Region: ""}, {Region: "a"}, {Region: "b"}}).Regions(); !slices.Equal(got, []string{"", "a", "b"}) {
		t.Errorf("%q", got)
	}
}
