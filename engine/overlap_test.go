package engine

import "testing"

// The expected amounts are added up by hand.
func TestNitrogenNeverCountsTwiceOrVanishesInSilence(t *testing.T) {
	for _, c := range []struct {
		tables  []string
		wantNKg float64
		says    string
	}{
		{[]string{"region,year,land,water_regime,n_kg\nChina,1995,paddy,F,200\nChina,1995,paddy,F-D-F,800\nHunan,1995,paddy,,100\n"}, 100, "without a check against their parts: China"},
		{[]string{"region,year,crop,n_kg\nChina,2007,rice,900\nChina,2007,wheat,900\n", "region,year,land,n_kg\nHunan,2007,paddy,100\n"}, 1000, "without a check"},
		{[]string{"region,year,land,n_kg\nHunan,2020,paddy,100\n", "region,year,crop,n_kg\nHunan,2020,rice,30\n"}, 130, "may be the same land"},
		{[]string{"region,year,synthetic_n_kg,organic_n_kg\nHenan,2020,200,\nHunan,2020,200,\nChina,2020,400,300\n"}, 400, "none of its parts"},
		{[]string{"region,year,crop,n_kg\nHenan,2020,Total crops,150\nHenan,2020,wheat,100\nHenan,2020,maize,50\n"}, 150, "not added"},
		{[]string{"region,year,crop,n_kg\nHenan,2020,vegetables,150\nHenan,2020,tomato,100\nHenan,2020,cucumber,50\n"}, 150, "not added"},
		{[]string{"region,year,synthetic_n_kg,organic_n_kg\nHenan,2019,200,100\nHenan,2020,NA,100\n"}, 200, "no synthetic N in 2020"},
		{[]string{"region,year,n_kg\nHenan,2019,100\nHunan,2020,100\n"}, 100, "Some periods lack what others have"},
		{[]string{"region,period,n_kg\nHenan,1990s,100\nHenan,1995,200\n"}, 150, "counts as one period"},
	} {
		result := resultOf(t, readTables(t, c.tables...), Options{By: []string{}})
		isWithin(t, c.tables[0], result.Rows[0].NInputKg, c.wantNKg, 1e-9)
		hasNote(t, result.Notes, c.says)
	}
	files := []File{
		{Name: "a.csv", Data: []byte("region,year,land,n_kg\nHenan,2020,upland,100\n")},
		{Name: "b.csv", Data: []byte("region,year,crop,n_kg\nHenan,2020,wheat,60\nHenan,2020,maize,40\n")},
	}
	for _, inOrder := range [][]File{files, {files[1], files[0]}} {
		_, err := Read(inOrder, ReadOptions{})
		failsWith(t, err, "count twice")
	}
}

// By hand, with independent years: D/C × √(50² + 5²) = 1.2 × 50.249 points, whatever the rows' other keys.
func TestTrendKeepsTheBasesUncertaintyWhenAKeyChanges(t *testing.T) {
	data := readTables(t, "region,year,water_regime,n_kg,u_activity_pct\nHunan,2019,F-D-F,200,50\nHunan,2020,F-D-F-M,240,5\n")
	for _, correlation := range []string{"shared", "rows"} {
		trend, err := data.Trend(Options{Correlation: correlation, YearCorrelation: new(0.0)}, "2019", "2020")
		if err != nil {
			t.Fatal(err)
		}
		isWithin(t, correlation, *trend.UpperPct, 20+1.2*50.249, 0.01)
	}
}
