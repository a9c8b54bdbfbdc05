package results_test

import (
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
)

// The figures of the opening example are those of the engine's tests, which name their sources.
func TestThePageOpensOnTheLatestPeriodWithoutAGap(t *testing.T) {
	d := desk.New(t, "en")
	d.Expect("In 2023, cropland in 31 provinces emitted 283 Gg N₂O-N", "other methods of like scope give")
	if warnings := d.TextOf("warnings"); warnings != "" {
		t.Errorf("the opening headline has a warning: %s", warnings)
	}
	if n := strings.Count(d.Text(), "transformed mean"); n != 1 {
		t.Errorf("Gao's caveat stands %d times", n)
	}
	if rows := strings.Split(d.TextOf("result-table"), "\n"); len(rows) != 32 || !strings.HasPrefix(rows[31], "Total|283|") {
		t.Errorf("want 31 provinces and their total: %q", rows)
	}
	if !strings.Contains(d.TextOf("result-table"), "graze") {
		t.Error("the warning about Tibet's herds is not with its row")
	}
	d.Set("period", "2024")
	if d.Expect("emitted 280 Gg"); !strings.Contains(d.TextOf("warnings"), "2024") {
		t.Errorf("2024 rests on filled figures, and the warnings are %q", d.TextOf("warnings"))
	}
	d.Set("working-0", "")
	d.Expect("Figures that were filled in", "Filled in: ")
}

func TestTheHeadlineSaysWhatWasCounted(t *testing.T) {
	d := desk.New(t, "en")
	d.Set("source-organic", "false")
	d.Set("indirect", "true")
	d.Expect("only synthetic N and residue N counted, with indirect emissions")
	d.Drop("n.csv", "region,year,land,synthetic_n_kg,area_ha\nHenan,2020,upland,1000,10\n")
	// By hand, IPCC 2006: 1000 kg × 10 % × 1 % volatilised, and 1000 kg × 30 % × 0.75 % leached.
	if d.Expect("|1.00|2.25|"); !strings.Contains(d.TextOf("scope"), "background") {
		t.Errorf("got %q", d.TextOf("scope"))
	}
	d.Drop("factors.csv", "land,ef_pct,background_kg_ha\nupland,1,0.5\n")
	if leftOut := d.TextOf("scope"); strings.Contains(leftOut, "background") {
		t.Errorf("the total has a background, and the page says %q", leftOut)
	}
}

func TestOneYearNeverPassesForItsDecade(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "year,n_kg\n2010,1000\n2011,3000\n")
	d.Set("by-decade", "true")
	d.Set("by-period", "false")
	d.Expect("2010s|18.9") // by hand: the mean of 2000 kg × 0.9 × 1.05 %
}

func TestWhyItChanged(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,land,synthetic_n_kg,area_ha\nHenan,2010,upland,1000,10\nHenan,2020,upland,2000,20\nHebei,2010,upland,1000,10\nHebei,2020,upland,500,10\nHubei,2020,upland,0,1\n")
	// By hand, at 0.945 %: Henan's area doubles (+9.45 kg), and Hebei's N rate halves (−4.725 kg).
	d.Expect("+25.0 %", "Sown area accounts for +9.45, N per hectare for −4.7", "per kg of N for 0 kg")
	d.Set("region", "Hebei")
	d.Expect("the emission of Hebei changed by −50.0 %", "Sown area accounts for 0,")
	d.Set("region", "Hubei")
	d.Expect("Hubei has no result for one of these periods")
}

func TestTheChinesePageOffersTenThousandTonnes(t *testing.T) {
	d := desk.New(t, "zh")
	d.Set("mass", "wan")
	d.Expect("2023 年 31 个省份农田 N₂O 排放量为 28.3 万吨 N₂O-N")
	d.SetLanguage("en")
	d.Settle()
	d.Expect("283 Gg")
}

func TestAYearCorrelationOutsideItsRangeOffersAWayOn(t *testing.T) {
	d := desk.New(t, "en")
	d.Set("year-correlation", "96")
	d.Expect("must be from 0 to 1, not 96")
	d.Set("default-year-correlation", "")
	d.Lacks("must be from 0 to 1")
}

func TestIndirectEmissionPointsToMonteCarlo(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,land,synthetic_n_kg\nHenan,2020,upland,1000\n")
	d.Set("indirect", "true")
	d.Expect("Monte Carlo")
	d.Set("use-montecarlo", "")
	d.Lacks("Monte Carlo")
}

func TestTheHeadlineWarnsOfItsOwnPeriodAlone(t *testing.T) {
	d := desk.New(t, "en")
	d.Set("method", "lu2006") // precipitation ends in 2020
	d.Set("period", "2022")
	if warnings := d.TextOf("warnings"); !strings.Contains(warnings, "recipitation") || strings.Contains(warnings, "2024") {
		t.Errorf("got %q", warnings)
	}
}

func TestTheMapPerArableHectare(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,land,synthetic_n_kg,area_ha,arable_ha\nHenan,2020,upland,1000,20,10\n")
	d.Set("metric", "arable")
	d.Expect("per arable hectare", "Henan|0.945") // by hand: 9.45 kg on 10 ha
}

func TestARegionsChangeSpansItsOwnPeriods(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,n_kg\nHenan,2018,90000\nHenan,2019,90000\nHenan,2020,90000\nHebei,2019,100\nHebei,2020,150\n")
	d.Set("why-region", "Hebei")
	d.Expect("From 2019 to 2020, the emission of Hebei changed by +50.0 %") // by hand
}
