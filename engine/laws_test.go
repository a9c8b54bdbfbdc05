package engine

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// The laws hold for every method, with and without indirect emission, own factors and arable area.
// Each compares two ways to one result, so none needs an expected value.

// plot is one row of a random activity table.
type plot struct {
	region                            string
	year                              int
	land, crop, regime, climate       string
	fertilizer, texture               string
	areaHa, arableHa, precipitationMm float64
	nKg                               [3]float64
}

func (p plot) part(share float64) plot {
	p.areaHa, p.arableHa, p.nKg = p.areaHa*share, p.arableHa*share, [3]float64{p.nKg[0] * share, p.nKg[1] * share, p.nKg[2] * share}
	return p
}

// world is random data with one choice of features.
type world struct {
	*rand.Rand
	name    string
	plots   []plot
	factors string
	options Options
}

func (w *world) pick(choices ...string) string { return choices[w.IntN(len(choices))] }

func (w *world) randomPlot(region string, year int, isPaddy, hasArable bool) plot {
	p := plot{region: region, year: year, land: "upland", crop: w.pick("", "wheat", "maize", "vegetables"), climate: w.pick("", "wet", "dry")}
	if isPaddy {
		p.land, p.crop, p.regime = "paddy", w.pick("rice", "rice-wheat"), w.pick("", "F", "F-D-F", "F-D-F-M")
	}
	p.areaHa, p.precipitationMm = 100+100*w.Float64(), 300+1500*w.Float64()
	p.nKg = [3]float64{p.areaHa * (50 + 250*w.Float64()), p.areaHa * 90 * w.Float64(), p.areaHa * 60 * w.Float64()}
	if hasArable {
		p.arableHa = p.areaHa * (0.5 + 0.4*w.Float64())
	}
	return p
}

// eachWorld visits every method under all eight choices of features.
func eachWorld(visit func(w *world)) {
	for n, m := range Describe("en").Methods {
		for features := range 8 {
			w := &world{Rand: rand.New(rand.NewPCG(uint64(n), uint64(features))), name: fmt.Sprint(m.ID, ", features ", features)}
			w.options = Options{Method: m.ID, Indirect: features&1 != 0, By: []string{}, Draws: new(300)}
			w.options.Correlation, w.options.Uncertainty = w.pick("shared", "rows", "full"), w.pick("propagation", "montecarlo")
			for _, region := range []string{"Henan", "Jiangsu"} {
				for _, year := range []int{1988, 1995} {
					for i := range 4 {
						w.plots = append(w.plots, w.randomPlot(region, year, i%2 == 0, features&2 != 0))
					}
				}
			}
			if features&4 != 0 {
				w.factors = "region,land,ef_pct,lower_pct,upper_pct,background_kg_ha,background_basis\nHenan,upland,1.3,0.2,4,0.6,annual\nJiangsu,paddy,0.5,0.3,0.7,,\n"
			}
			visit(w)
		}
	}
}

func (w *world) calc(t *testing.T, plots []plot, scenario ...Change) *Result {
	t.Helper()
	table := "region,year,land,crop,water_regime,climate,fertilizer,soil_texture,area_ha,arable_ha,precipitation_mm,synthetic_n_kg,organic_n_kg,residue_n_kg\n"
	for _, p := range plots {
		arable := ""
		if p.arableHa > 0 {
			arable = fmt.Sprint(p.arableHa)
		}
		table += fmt.Sprintf("%s,%d,%s,%s,%s,%s,%s,%s,%v,%s,%v,%v,%v,%v\n", p.region, p.year, p.land, p.crop, p.regime, p.climate, p.fertilizer, p.texture,
			p.areaHa, arable, p.precipitationMm, p.nKg[0], p.nKg[1], p.nKg[2])
	}
	tables, o := []string{table}, w.options
	if o.Scenario = scenario; w.factors != "" {
		tables = append(tables, w.factors)
	}
	return resultOf(t, readTables(t, tables...), o)
}

func (w *world) total(t *testing.T, plots []plot, scenario ...Change) Row {
	t.Helper()
	return w.calc(t, plots, scenario...).Rows[0]
}

func mapPlots(plots []plot, change func(p plot) []plot) (changed []plot) {
	for _, p := range plots {
		changed = append(changed, change(p)...)
	}
	return changed
}

func TestNoChangeHasNoEffectAndASmallOneLittle(t *testing.T) {
	eachWorld(func(w *world) {
		for _, c := range []Change{{Action: "n"}, {Action: "precipitation"}, {Action: "regime", From: "F-D-F", To: "F"}, {Action: "regime", To: "F-D-F-M"}} {
			row := w.total(t, w.plots, c)
			if *row.DifferenceKg != 0 || *row.DifferenceLowerKg != 0 || *row.DifferenceUpperKg != 0 {
				t.Errorf("%s, %+v: %v (%v to %v)", w.name, c, *row.DifferenceKg, *row.DifferenceLowerKg, *row.DifferenceUpperKg)
			}
			c.Value = 0.1
			row = w.total(t, w.plots, c)
			isWithin(t, fmt.Sprintf("%s, %+v", w.name, c), *row.DifferenceKg, 0, 0.005*row.N2ONKg)
		}
		isWithin(t, w.name+", a cap above all rates", *w.total(t, w.plots, Change{Action: "cap", Value: 1000}).DifferenceKg, 0, 0)
	})
}

// splitByHand uses Zou 2009, Table 3.
func splitByHand(p plot) []plot {
	if p.land != "paddy" || p.regime != "" {
		return []plot{p}
	}
	pct := map[int][3]float64{1988: {15.6, 77.3, 7.1}, 1995: {11.8, 76.9, 12}}[p.year]
	var parts []plot
	for i, regime := range []string{"F", "F-D-F", "F-D-F-M"} {
		parts = append(parts, p.part(pct[i]/(pct[0]+pct[1]+pct[2])))
		parts[i].regime = regime
	}
	return parts
}

func TestAScenarioEqualsDataChangedByHand(t *testing.T) {
	eachWorld(func(w *world) {
		scenario := []Change{
			{Action: "n", Value: 30, Source: "residue", Region: "Henan"}, {Action: "regime", From: "F-D-F", To: "F-D-F-M", Value: 40},
			{Action: "cap", Value: 150, Source: "synthetic"}, {Action: "precipitation", Value: -15, Period: "1990s"},
		}
		baseline := mapPlots(w.plots, splitByHand)
		byHand := mapPlots(baseline, func(p plot) []plot {
			if p.region == "Henan" {
				p.nKg[2] *= 1.3
			}
			if p.nKg[0] = min(p.nKg[0], 150*p.areaHa); p.year == 1995 {
				p.precipitationMm *= 0.85
			}
			if p.regime != "F-D-F" {
				return []plot{p}
			}
			moved := p.part(0.4)
			moved.regime = "F-D-F-M"
			return []plot{p.part(0.6), moved}
		})
		w.options.Correlation = "shared" // under the others, dividing a row by hand makes it two figures
		got, want := w.total(t, w.plots, scenario...), w.total(t, byHand)
		isWithin(t, w.name, got.N2ONKg, want.N2ONKg, 1e-9*want.N2ONKg)
		isWithin(t, w.name+", upper limit", *got.UpperKg, *want.UpperKg, 1e-9*want.N2ONKg)
		isWithin(t, w.name+", baseline", *got.BaselineKg, w.total(t, baseline).N2ONKg, 1e-9*want.N2ONKg)
	})
}

func TestADifferenceOfOneSignHasLimitsOfThatSign(t *testing.T) {
	eachWorld(func(w *world) {
		w.options.ActivityPct = new([]float64{25, 120}[w.IntN(2)])
		for _, pct := range []float64{-20, 20} {
			row := w.total(t, w.plots, Change{Action: "n", Value: pct, Source: "synthetic"})
			lower, difference, upper := *row.DifferenceLowerKg, *row.DifferenceKg, *row.DifferenceUpperKg
			if lower*pct < 0 || upper*pct < 0 || difference*pct <= 0 || lower > difference || upper < difference {
				t.Errorf("%s, %v %%: %v (%v to %v)", w.name, pct, difference, lower, upper)
			}
		}
	})
}

// asOwnFactors writes the factors of each method as a user would, from the papers. Where a method has no background, it says 0.
var asOwnFactors = map[string]string{
	"gao2011":       ",upland,,,,,1.05,0,,\n,paddy,,,,,0.41,0,,\n",
	"gao2011-final": ",upland,,,,,1.05,0,,\n,paddy,,,,,0.41,0,,\n",
	"ipcc1996":      ",,,,,,1.25,1,annual,\n",
	"ipcc2006":      ",upland,,,,,1,0,,\n,paddy,,,,,0.3,0,,\n",
	"ipcc2019": ",upland,,,,,1,0,,\n,upland,,,dry,,0.5,0,,\n,upland,,,wet,,0.6,0,,\n,upland,,,wet,synthetic,1.6,0,,\n" +
		",paddy,,,,,0.4,0,,\n,paddy,,F,,,0.3,0,,\n,paddy,,F-D-F,,,0.5,0,,\n,paddy,,F-D-F-M,,,0.5,0,,\n",
	"lu2006":   ",upland,,,,,1.86,1.49,,true\n,paddy,,,,,0.31,0,,\n",
	"lu2006-m": ",upland,,,,,1.69,0.423,annual,\n,paddy,,,,,0.31,0,,\n",
	"ndrc2014": ",upland,,,,,0.74,0,,\n,upland,vegetables,,,,0.75,0,,\n,paddy,,,,,0.3,0,,\n,paddy,rice-wheat,,,,1.11,0,,\n",
	"shepherd2015": ",upland,,,,,0.92,0,,\n,upland,wheat,,,,0.86,0,,\n,upland,maize,,,,1.37,0,,\n,upland,vegetables,,,,0.96,0,,\n" +
		",paddy,,,,,0.39,0,,\n,paddy,,F,,,0.12,0,,\n,paddy,,F-D-F,,,0.64,0,,\n,paddy,,F-D-F-M,,,0.29,0,,\n",
	"zou2005": ",upland,,,,,1.65,3.438,seasonal,\n,paddy,,,,,1.02,0.792,seasonal,\n,paddy,rice-wheat,,,,1.25,4.247,,\n",
	"zou2009": ",paddy,,F,,,0.02,0,,\n,paddy,,F-D-F,,,0.42,0,,\n,paddy,,F-D-F-M,,,0.73,0.79,seasonal,\n",
	"zou2010": ",upland,,,,,1.86,0,,true\n,paddy,,F,,,0.02,0,,\n,paddy,,F-D-F,,,0.42,0,,\n,paddy,,F-D-F-M,,,0.73,0,,\n",
}

// indirectAsOwnFactors holds IPCC's Table 11.3, by the year of its guidelines.
var indirectAsOwnFactors = map[bool]string{
	false: "volatilised,,,,,synthetic,10,,,\nvolatilised,,,,,organic,20,,,\nleached,,,,,,30,,,\ndeposition,,,,,,1,,,\nwater,,,,,,0.75,,,\n",
	true:  "volatilised,,,,,synthetic,11,,,\nvolatilised,,,,,organic,21,,,\nleached,,,,,,24,,,\nleached,upland,,,dry,,0,,,\ndeposition,,,,,,1,,,\nwater,,,,,,1.1,,,\n",
}

func TestAMethodsFactorsGiveItsResultUnderAnyOther(t *testing.T) {
	const header = "term,land,crop,water_regime,climate,source,ef_pct,background_kg_ha,background_basis,per_m_precipitation\n"
	eachWorld(func(w *world) {
		if w.factors != "" {
			return
		}
		giver := w.options.Method
		switch w.options.Uncertainty = "none"; giver { // a table cannot say what a method leaves out, nor that a factor follows the rate of straw
		case "zou2005", "zou2010":
			w.options.Sources = []string{"synthetic"}
		case "zou2009":
			w.options.Where = map[string]string{"land": "paddy"}
		case "gao2011":
			w.options.Method = "gao2011-final" // which lacks the × 0.9
		}
		want := w.total(t, w.plots)
		w.factors = header + asOwnFactors[giver] + indirectAsOwnFactors[giver == "ipcc2019"]
		for _, host := range Describe("en").Methods {
			w.options.Method = host.ID
			got := w.total(t, w.plots)
			isWithin(t, w.name+" under "+host.ID, got.N2ONKg, want.N2ONKg, 1e-9*want.N2ONKg)
			isWithin(t, w.name+" under "+host.ID+", background", got.BackgroundKg, want.BackgroundKg, 1e-9*want.N2ONKg)
		}
	})
}

func TestSayingMoreThanAnyTableKnowsChangesNothing(t *testing.T) {
	eachWorld(func(w *world) {
		w.options.Correlation = "shared"
		plain := mapPlots(w.plots, func(p plot) []plot {
			p.fertilizer = w.pick("", "urea")
			return []plot{p}
		})
		detailed := mapPlots(plain, func(p plot) []plot {
			if p.texture = "peaty gravel"; p.crop == "wheat" {
				p.texture = "loam" // Shepherd lists it for maize alone
			}
			if p.fertilizer == "" {
				p.fertilizer = "calcium cyanamide"
			}
			if p.crop == "" {
				p.crop = "oats"
			}
			return []plot{p}
		})
		got, want := w.total(t, detailed), w.total(t, plain)
		isWithin(t, w.name, got.N2ONKg, want.N2ONKg, 1e-9*want.N2ONKg)
		isWithin(t, w.name+", upper limit", *got.UpperKg, *want.UpperKg, 1e-9*want.N2ONKg)
	})
}

func TestSplittingAFactorDoesNotNarrowTheInterval(t *testing.T) {
	eachWorld(func(w *world) {
		w.factors = "region,land,ef_pct,lower_pct,upper_pct\n,upland,1,0.5,2\n"
		want := w.total(t, w.plots)
		w.factors = "region,land,ef_pct,lower_pct,upper_pct\nHenan,upland,1,0.5,2\nJiangsu,upland,1,0.5,2\n"
		tolerance := map[string]float64{"propagation": 1e-9, "montecarlo": 0.4}[w.options.Uncertainty] // other names, other draws
		isWithin(t, w.name, halfWidthKg(w.total(t, w.plots)), halfWidthKg(want), tolerance*halfWidthKg(want))
	})
	// Shepherd 2015, Table 6: upland is 0.92 % (0.56 to 1.54), in however many cells.
	cells := readTables(t, "crop,n_kg\nwheat,1000\nmaize,1000\nrapeseed,1000\noats,1000\n")
	for technique, tolerance := range map[string]float64{"propagation": 1e-9, "montecarlo": 0.04} {
		row := resultOf(t, cells, Options{Method: "shepherd2015", ActivityPct: new(0.0), Uncertainty: technique}).Rows[0]
		isWithin(t, technique, *row.UpperKg/row.N2ONKg, 1.54/0.92, tolerance)
	}
}

func TestWhatAResultSaysOfItselfAgreesWithItsTerms(t *testing.T) {
	eachWorld(func(w *world) {
		w.options.By, w.options.Uncertainty = []string{"land", "source"}, "none"
		w.options.Sources = [][]string{nil, {"synthetic"}, {"synthetic", "residue"}}[w.IntN(3)]
		result := w.calc(t, w.plots)
		covers, leavesOut := strings.ToLower(result.Covers), strings.ToLower(result.LeavesOut)
		for word, keys := range map[string][2]string{
			"synthetic n": {"source", "synthetic"}, "organic n": {"source", "organic"}, "residue n": {"source", "residue"},
			"background": {"source", "background"}, "indirect": {"source", "indirect"}, "upland": {"land", "upland"},
		} {
			has := slices.ContainsFunc(result.Rows, func(r Row) bool { return r.Key(keys[0]) == keys[1] && math.Abs(r.N2ONKg) > 0 })
			inEquation := strings.Contains(strings.ToLower(result.Equation), word) || word == "upland" && has
			isQualified := strings.Contains(leavesOut, word+" emission of") || strings.Contains(leavesOut, word+" on") || strings.Contains(leavesOut, "on "+word) || strings.Contains(leavesOut, "of "+word)
			if strings.Contains(covers, word) != has || inEquation != has || strings.Contains(leavesOut, word) == has && !isQualified {
				t.Errorf("%s has %s: %v. It covers %q, leaves out %q, by %q", w.name, word, has, covers, leavesOut, result.Equation)
			}
		}
	})
}
