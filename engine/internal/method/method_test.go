package method

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input"
)

const header = "region,year,land,crop,water_regime,climate,fertilizer,soil_texture,soil_ph,"

// emit returns the kg N2O-N of a row with the given keys on 10 ha, with 800 mm and 1000, 200 and 100 kg of synthetic, organic and residue N.
func emit(t *testing.T, settings Settings, keys string) (float64, string, error) {
	t.Helper()
	keys += strings.Repeat(",", strings.Count(header, ",")-strings.Count(keys, ","))
	return emitTable(t, settings, header+"area_ha,precipitation_mm,synthetic_n_kg,organic_n_kg,residue_n_kg\n"+keys+"10,800,1000,200,100\n")
}

func emitTable(t *testing.T, settings Settings, tables ...string) (kg float64, notes string, err error) {
	t.Helper()
	var files []input.File
	for i, table := range tables {
		files = append(files, input.File{Name: []string{"rows.csv", "factors.csv"}[i], Data: []byte(table)})
	}
	set, err := input.Read(files, input.Options{})
	if err != nil {
		t.Fatal(err)
	}
	settings.Own = set.Factors
	calculator, err := NewCalculator(settings)
	if err != nil {
		t.Fatal(err)
	}
	for i := range set.Rows {
		for _, term := range calculator.Terms(nil, &set.Rows[i]) {
			kg += term.N2ONKg()
		}
	}
	said, err := calculator.Finish()
	return kg, strings.Join(said.In("en"), "\n"), err
}

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-9*want) {
		t.Errorf("%s: got %v kg, want %v", what, got, want)
	}
}

// Each expected value is a hand calculation with the paper's factors, written out.
func TestMethodsAgainstHandCalculations(t *testing.T) {
	tested := map[string]bool{}
	for _, c := range []struct {
		method, keys string
		want         float64
	}{
		{"ipcc1996", "Hebei,2007,upland", 1300*0.0125 + 10},
		{"ipcc1996", "Hebei,2007,paddy", 1300*0.0125 + 10},
		{"ipcc2006", "Hebei,2007,upland", 1300 * 0.01},
		{"ipcc2006", "Hebei,2007,paddy", 1300 * 0.003},
		{"ipcc2019", "Hebei,2007,upland", 1300 * 0.01},
		{"ipcc2019", "Hebei,2007,upland,,,wet", 1000*0.016 + 300*0.006},
		{"ipcc2019", "Hebei,2007,upland,,,dry", 1300 * 0.005},
		{"ipcc2019", "Hebei,2007,paddy", 1300 * 0.004},
		{"ipcc2019", "Hebei,2007,paddy,,F", 1300 * 0.003},
		{"ipcc2019", "Hebei,2007,paddy,,F-D-F-M,dry", 1300 * 0.005},
		{"lu2006", "Hebei,2007,upland", 1.49*0.8*10 + 0.0186*0.8*1300},
		{"lu2006", "Hebei,2007,paddy", 1300 * 0.0031},
		{"lu2006-m", "Hebei,2007,upland", 0.423*10 + 0.0169*1300},
		{"zou2005", "Hebei,2007,upland", 1000*0.0165 + 100*0.0059 + 34.38},
		{"zou2005", "Hebei,2007,paddy", 1000*0.0102 + 100*0.0069 + 7.92},
		{"zou2005", "Hebei,2007,,rice-wheat", 1000*0.0125 + 100*0.0064 + 42.47},
		{"zou2009", "Hebei,2007,paddy,,F", 1300 * 0.0002},
		{"zou2009", "Hebei,2007,paddy,,F-D-F", 1300 * 0.0042},
		{"zou2009", "Hebei,2007,paddy,,F-D-F-M", 1300*0.0073 + 7.9},
		{"zou2009", "Hebei,1955,paddy", 1300 * (0.242*0.0002 + 0.758*0.0042)},
		{"zou2009", "Hebei,2007,paddy", (1300*(11.8*0.0002+76.9*0.0042+12*0.0073) + 12*7.9) / 100.7},
		{"zou2010", "Hebei,2007,upland", 0.0186 * 0.8 * 1000},
		{"zou2010", "Hebei,2007,paddy,,F-D-F-M", 1000 * 0.0073},
		{"gao2011", "Hebei,2007,upland", (900 + 300) * 0.0105},
		{"gao2011", "Hebei,2007,paddy", (900 + 300) * 0.0041},
		{"gao2011-final", "Hebei,2007,upland", 1300 * 0.0105},
		{"ndrc2014", "Hebei,2007,upland", 1300 * 0.0074},
		{"ndrc2014", "Hebei,2007,,orchard", 1300 * 0.0075},
		{"ndrc2014", "Hebei,2007,,rice-wheat", 1300 * 0.0111},
		{"ndrc2014", "Hebei,2007,paddy", 1300 * 0.003},
		{"shepherd2015", "Hebei,2007,upland", 1300 * 0.0092},
		{"shepherd2015", "Henan,2007,upland", 1300 * 0.0092},
		{"shepherd2015 regional", "Henan,2007,upland", 1300 * 0.002},
		{"shepherd2015", "Henan,2007,,vegetables", 1300 * 0.0096},
		{"shepherd2015", "Henan,2007,,tomato", 1300 * 0.0029},
		{"shepherd2015", "Henan,2007,,maize", 1300 * 0.0137},
		{"shepherd2015", "Hebei,2007,,wheat", 1300 * 0.0086},
		{"shepherd2015 regional", "Shaanxi,2007,,wheat", 1300 * 0.022},
		{"shepherd2015", "Shaanxi,2007,,wheat,,,urea,silty clay", 1300 * 0.0176},
		{"shepherd2015", "Hebei,2007,paddy", 1300 * 0.0039},
		{"shepherd2015", "Hebei,2007,paddy,,IS", 1300 * 0.0064},
		{"shepherd2015", "Hebei,2007,paddy,,IM,,urea,,7", 1300 * 0.0072},
		{"shepherd2015", "Hebei,2007,paddy,,CF,,urea,,5", 1300 * 0.0016},
		{"shepherd2015", "Henan,2007,,Cucumbers", 1300 * 0.0096},
		{"ndrc2014", "Henan,2007,,苹果", 1300 * 0.0075},
		{"shepherd2015 groups-regression", "Hebei,2007,paddy,,CF,,urea,,6", 1300 * 0.0015},
		{"shepherd2015 am", "Henan,2007,upland", 1300 * 0.0077},
		{"shepherd2015 am", "Hebei,2007,,wheat,,,urea", 1300 * 0.0115},
		{"shepherd2015 national", "Henan,2007,upland", 1300 * 0.0092},
		{"shepherd2015 unknown-regime", "Hebei,2007,paddy", 1300 * 0.006},
		{"shepherd2015 groups", "Hebei,2007,,wheat,,,urea,silty clay", 1300 * 0.014},
		{"shepherd2015 groups", "Hebei,2007,paddy,,IM,,urea,,6", 1300 * 0.0066},
		{"shepherd2015 groups-regression", "Hebei,2007,,wheat,,,urea,silty clay", 1300 * 0.0071},
	} {
		id, variant, _ := strings.Cut(c.method, " ")
		m, err := Find(id)
		if err != nil {
			t.Fatal(err)
		}
		got, _, err := emit(t, Settings{Method: m, Variant: variant}, c.keys)
		if err != nil {
			t.Error(err)
		}
		near(t, c.method+" "+c.keys, got, c.want)
		tested[id] = true
	}
	for _, m := range All {
		if !tested[m.ID] {
			t.Errorf("%s has no hand calculation", m.ID)
		}
	}
}

// Hand calculations with IPCC's Eq. 11.9 and 11.10.
func TestIndirectAndOrganicSoil(t *testing.T) {
	got, _, _ := emit(t, Settings{Method: ipcc2006, Indirect: true}, "Hebei,2007,upland")
	near(t, "2006", got, 13+(1000*0.1+200*0.2)*0.01+1300*0.3*0.0075)
	got, _, _ = emit(t, Settings{Method: ipcc2019, Indirect: true}, "Hebei,2007,upland,,,dry")
	near(t, "2019, dry", got, 6.5+(1000*0.11+200*0.21)*0.01)
	for m, want := range map[*Method]float64{ipcc2006: 10 + 3*8, gao2011Final: 10.5 + 3*50, ndrc2014: 7.4} {
		got, notes, _ := emitTable(t, Settings{Method: m}, "land,n_kg,organic_soil_ha\nupland,1000,3\n")
		near(t, m.ID, got, want)
		if strings.Contains(notes, "Organic soil is left out") != (m == ndrc2014) {
			t.Errorf("%s: %s", m.ID, notes)
		}
	}
}

func TestHeavyStrawAndArableArea(t *testing.T) {
	got, _, _ := emitTable(t, Settings{Method: zou2005}, "land,area_ha,residue_n_kg\npaddy,1,36\n") // 4.5 t/ha at 8 kg N/t
	near(t, "heavy straw", got, 36*0.0031+0.792)
	got, _, _ = emitTable(t, Settings{Method: ipcc1996}, "land,area_ha,arable_ha,n_kg\nupland,20,10,1000\n")
	near(t, "arable", got, 12.5+10)
}

func TestWhatIsNotCoveredIsReportedWithItsN(t *testing.T) {
	got, notes, _ := emit(t, Settings{Method: zou2009}, "Hebei,2007,upland")
	if got != 0 || !strings.Contains(notes, "1000 kg of synthetic N on upland") {
		t.Errorf("got %v kg and %q", got, notes)
	}
}

func TestMissingInputNamesFileLineAndColumn(t *testing.T) {
	_, _, err := emitTable(t, Settings{Method: lu2006}, "land,n_kg,area_ha,precipitation_mm\nupland,1000,10,500\npaddy,1000,10,\nupland,1000,10,\n")
	if err == nil || !strings.Contains(err.Error(), "rows.csv, line 4, column precipitation_mm") {
		t.Errorf("got %v", err)
	}
}

func TestOwnFactors(t *testing.T) {
	const rows = "region,year,crop,synthetic_n_kg,organic_n_kg,area_ha\nHenan,2007,wheat,1000,100,10\n"
	for factors, want := range map[string]float64{
		"land,ef_pct\nupland,2\n":                                   1100 * 0.02,
		"land,ef_pct\npaddy,2\n":                                    (900 + 100) * 0.0105,
		"source,ef_pct\norganic,2\n":                                900*0.0105 + 100*0.02,
		"region,ef_pct\nII,2\nHenan,3\nChina,4\n":                   1100 * 0.03,
		"land,crop,ef_pct\nupland,,2\n,wheat,3\n":                   1100 * 0.03,
		"period,ef_pct\n2000s,2\n2007,3\n":                          1100 * 0.03,
		"region,land,ef_pct\nHenan,,2\n,upland,3\nHenan,upland,4\n": 1100 * 0.04,
		"land,ef_pct,background_kg_ha\nupland,2,0.5\n":              1100*0.02 + 5,
	} {
		got, notes, err := emitTable(t, Settings{Method: gao2011}, rows, factors)
		near(t, factors, got, want)
		if err != nil || strings.Contains(notes, "match no row: factors.csv:2") != strings.Contains(factors, "paddy") {
			t.Errorf("%q: %v, %s", factors, err, notes)
		}
	}
	_, _, err := emitTable(t, Settings{Method: gao2011}, rows, "region,land,ef_pct\nHenan,,2\n,upland,3\n")
	if err == nil || !strings.Contains(err.Error(), "line 3") || !strings.Contains(err.Error(), "line 2") {
		t.Errorf("equally specific factors gave %v", err)
	}
}

func TestFactorsAreSoundAndTheirIDsUnique(t *testing.T) {
	byID := map[string]Factor{}
	for _, m := range All {
		factors := slices.Concat(m.Factors, m.IndirectFactors().Factors())
		for _, v := range m.Variants {
			factors = append(factors, v.Factors...)
		}
		for _, f := range factors {
			if known, ok := byID[f.ID]; ok && known != *f || f.Source == "" || !(f.Lower <= f.Value && f.Value <= f.Upper && f.Value > 0) {
				t.Errorf("%+v", f)
			}
			byID[f.ID] = *f
		}
	}
}

func TestRegimePartsKeepTheRow(t *testing.T) {
	row := activity.NewRow(&activity.Class{Land: activity.Paddy, Period: activity.Period{Year: 1995}}, 2)
	row.AreaHa = 100
	totalHa := 0.0
	for _, part := range new(Regimes).Split(nil, &row) {
		totalHa += part.AreaHa
	}
	near(t, "area, though the printed shares add to 100.7 %", totalHa, 100)
}
