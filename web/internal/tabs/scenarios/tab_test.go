package scenarios_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/desk"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// By hand, under IPCC 2006: 30 kg from synthetic N and 10 kg from organic N in 2020.
func onHenan(t *testing.T) *desk.Desk {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,land,synthetic_n_kg,organic_n_kg,area_ha\nHenan,2019,upland,1000,1000,10\nHenan,2020,upland,3000,1000,10\n")
	d.Set("method", "ipcc2006")
	d.Visit("scenarios")
	return d
}

func TestItOpensOnAnExampleThatLeavesTheProjectAlone(t *testing.T) {
	d := onHenan(t)
	d.Expect("With 20 % less synthetic N, the emission in 2020 changes by −15.0 %", "synthetic N|30.0|−6.00|−20.0", "organic N|10.0|0|0", "2019|20.0|18.0")
	if saved := d.Project.Encode(); bytes.Contains(saved, []byte(`"action"`)) {
		t.Errorf("the example has joined the project: %s", saved)
	}
	d.Set("change-0-value", "-40")
	if d.Expect("by −30.0 %"); len(d.Project.Options.Scenario) != 1 {
		t.Error("the edited example is not kept")
	}
}

func TestACapStartsOnSyntheticN(t *testing.T) {
	d := onHenan(t)
	d.Set("add-cap", "")
	d.Expect("at most 200 kg/ha of synthetic N", "by −25.0 %") // by hand: 1000 of 4000 kg N go
}

func TestFourNamedScenariosStandSideBySide(t *testing.T) {
	d := onHenan(t)
	for range 3 {
		d.Set("add-scenario", "")
	}
	d.Set("scenario-name", "Ambitious")
	saved, err := project.Decode(d.Project.Encode(), "en")
	if err != nil {
		t.Fatal(err)
	}
	d.Open(saved)
	d.Settle()
	d.Expect("D: Ambitious|−9.00", "2020|40.0|34.0|30.0|37.0|31.0")
	d.Set("add-straw", "") // these data have no straw
	d.Expect("needs statistics", "2020|40.0|34.0|30.0|37.0\n")
	d.Set("choose-scenario-A", "")
	d.Set("remove-scenario", "")
	d.Expect("2020|40.0|30.0|37.0\n")
	d.Set("undo", "")
	d.Expect("2020|40.0|34.0|30.0|37.0\n")
}

func TestAFigureSaysItsScenarioInWords(t *testing.T) {
	for language, want := range map[string]string{
		"en": "Scenario: 20 % less synthetic N (Henan); then all paddy drained, then kept moist (F-D-F-M); then at most 200 kg/ha of synthetic N; then 10 % more precipitation; then 80 % of all straw returned.",
		"zh": "情景：化肥氮减少 20%（河南），再将稻田全部改为晒田后湿润灌溉（F-D-F-M），再将化肥氮限制在 200 kg/ha 以内，再将降水量增加 10%，再将秸秆还田比例定为 80%。",
	} {
		d := desk.New(t, language)
		d.Visit("scenarios")
		for _, action := range []string{"n", "regime", "cap", "precipitation", "straw"} {
			d.Set("add-"+action, "")
		}
		d.Set("change-0-region", "Henan")
		d.Expect(want)
	}
}

func TestTheSeriesMarksAndWarnsOfEveryPeriodThatItShows(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,nitrogen_fertilizer (t),compound_fertilizer (t)\nHenan,2019,180,300\nHenan,2020,180,\n")
	d.Visit("scenarios")
	d.Expect("the emission in 2019", "baseline and scenario, 2019–2020")
	view.Walk(d.Shown.Main, func(block view.Block) {
		figure, ok := block.(*view.Figure)
		if !ok || figure.ID != "scenarios-series" {
			return
		}
		isMarked := slices.ContainsFunc(figure.Chart.Keys, func(key chart.Key) bool { return key.Name == "Rests on filled figures" })
		if !isMarked || !strings.Contains(strings.Join(figure.Warnings, " "), "Henan 2020") {
			t.Errorf("2020 is filled; got the keys %v and the warnings %q", figure.Chart.Keys, figure.Warnings)
		}
	})
}
