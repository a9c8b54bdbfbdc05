package input

import (
	"strings"
	"testing"
)

const plain = "region,year,land,area_ha,synthetic_n_kg\n"

func TestActivityHeaders(t *testing.T) {
	const want = "Henan 2007 upland syn=300000 ha=2000"
	var examples []example
	for header, cells := range map[string]string{
		"area_ha,synthetic_n_kg":                                "2000,300000",
		"AREA_HA,Synthetic_N_t":                                 "2000,300",
		"Area (ha),Synthetic N (kg)":                            "2000,300000",
		"area_kha,synthetic_n_kt":                               "2,0.3",
		"AreaHa,SyntheticNKg":                                   "2000,300000",
		"Area [km2],Fertiliser N [Gg]":                          "20,0.3",
		"area_Mha,synthetic_n_Tg":                               "0.002,0.0003",
		"area_ha,synthetic_n_kg_ha":                             "2000,150",
		"Sown area (10³ ha),N fertilizer rate (kg N ha⁻¹ yr⁻¹)": "2,150",
		"area (1000 ha),Fertilizer (kg N/ha)":                   "2,150",
		"Area..ha.,Synthetic.N..kg.ha.1.":                       "2000,150",
		"area/hm2,synthetic N/(kg·hm-2)":                        "2000,150",
		"area in hectares,nitrogen fertilizer in tonnes":        "2000,300",
		"播种面积(千公顷),氮肥施用量(万吨)":                                   "2,0.03",
		"面积（亩）,化肥氮（公斤/亩）":                                       "30000,10",
		"种植面积 万亩,氮肥折纯量/吨":                                       "3,300",
		"面积 Area (ha),化肥氮（10⁴ t）":                               "2000,0.03",
	} {
		examples = append(examples, example{name: header, files: one("region,year,land," + header + "\nHenan,2007,upland," + cells), want: want, note: "-"})
	}
	check(t, examples)
}

func TestActivityRows(t *testing.T) {
	check(t, []example{
		{name: "every column", files: one("region,period,land,water_regime,crop,climate,fertilizer,soil_texture,area_ha,synthetic_n_kg,organic_n_kg,residue_n_kg,arable_ha,organic_soil_ha,precipitation_mm,soil_ph,u_activity_pct\n" +
			"IV,1990s,paddy,IM,水稻,wet,尿素,CL,10,1000,200,30,8,1,1100,6.5,20"),
			want: "IV 1990s paddy F-D-F-M rice wet urea clay loam syn=1000 org=200 res=30 ha=10 arable=8 peat=1 mm=1100 ph=6.5 u=20", note: "-"},
		{name: "undivided", files: one("region,year,land,n_kg\nHenan,2007,upland,5"), want: "Henan 2007 upland n=5", note: "-"},
		{name: "undivided is the sum", files: one("region,year,land,n_kg,synthetic_n_kg,organic_n_kg\nHenan,2007,upland,5,3,2"), want: "Henan 2007 upland syn=3 org=2"},
		{name: "undivided is not the sum", files: one("region,year,land,n_kg,organic_n_kg\nHenan,2007,upland,5,2"), fails: "line 2, column n_kg: The N in all"},
		{name: "crop implies land", files: one("region,year,crop,n_kg\nHenan,2007,rice,5\nHenan,2007,corn,6\nHenan,2007,Tea,7"),
			want: "Henan 2007 paddy rice n=5; Henan 2007 upland maize n=6; Henan 2007 upland Tea n=7", note: "-"},
		{name: "regime implies land", files: one("region,year,water_regime,n_kg\nHenan,2007,CF,5"), want: "Henan 2007 paddy F n=5", note: "-"},
		{name: "no land", files: one("region,year,n_kg\nHenan,2007,5"), want: "Henan 2007 upland n=5", note: "taken as upland"},
		{name: "no keys", files: one("n_kg\n5\n6"), want: "upland n=5; upland n=6", note: "no year column"},
		{name: "keys in the name", files: []File{named("data/henan_2007.csv", "land,n_kg\npaddy,5")}, want: "Henan 2007 paddy n=5", note: "The region, Henan, is taken"},
		{name: "a date in the name is no period", files: []File{named("plots 2026-03-01.csv", "region,land,n_kg\nHenan,paddy,5")}, want: "Henan paddy n=5"},
		{name: "repeated rows add up", files: one(plain + "Henan,2007,upland,1,100\nHenan,2007,upland,1,100"), want: "Henan 2007 upland syn=100 ha=1; Henan 2007 upland syn=100 ha=1", note: "Lines 2 and 3 have the same keys and the same figures"},
		{name: "missing is not zero", files: one(plain + "Henan,2007,upland,NA,100\nHenan,2008,upland,1,…\nHenan,2009,upland,—,-\nHenan,2010,upland,0,0"),
			want: "Henan 2007 upland syn=100; Henan 2008 upland ha=1; Henan 2010 upland syn=0 ha=0", note: "line 4 (no figures)"},
		{name: "other columns", files: one("id,region,year,land,n_kg,comment\n1,Henan,2007,upland,5,dry year"), want: "Henan 2007 upland n=5", note: "Ignored columns: id, comment."},
		{name: "amount beside its rate", files: one("region,year,land,area_ha,n_kg_ha,n_kg\nHenan,2007,upland,2,100,200"), want: "Henan 2007 upland n=200 ha=2", note: "Ignored columns: n_kg_ha"},
		{name: "unit column", files: one("region,year,land,synthetic_n,unit\nHenan,2007,upland,5,t\nHebei,2007,upland,5,kg"), want: "Henan 2007 upland syn=5000; Hebei 2007 upland syn=5"},
		{name: "a row for each source", files: one("region,year,land,source,area_ha,n_kg_ha\nHenan,2007,upland,synthetic,2,100\nHenan,2007,upland,manure,2,30"),
			want: "Henan 2007 upland syn=200 org=60 ha=2", note: "area counts once"},
		{name: "source is a citation", files: one("region,year,land,source,n_kg\nHenan,2007,upland,yearbook,2"), want: "Henan 2007 upland n=2", note: "Ignored columns: source"},
		{name: "a date beside the year", files: one("date,region,year,land,n_kg\n2026-03-05,Henan,2007,upland,2"), want: "Henan 2007 upland n=2", note: "Ignored columns: date"},
		{name: "with its own emissions", files: one("region,year,land,n_kg,n2o_kg\nHenan,2007,upland,2,1"), want: "Henan 2007 upland n=2", note: "Ignored columns: n2o_kg"},
		{name: "county code", files: one(plain + "410102,2007,upland,1,100"), want: "Henan 2007 upland syn=100 ha=1", note: "added up by province"},
		{name: "misspelt header", files: one("region,year,land,synthetic_n_kg,organik_n_kg\nHenan,2007,upland,2,1"), want: "Henan 2007 upland syn=2", note: "Did you mean organic_n_kg?"},
		{name: "near miss", files: one(plain + "Shangdong,2007,upland,1,100"), want: "Shangdong 2007 upland syn=100 ha=1", note: "Did you mean Shandong?"},
		{name: "markup stays text", files: one(plain + "<b>x</b>,2007,upland,1,100"), want: "<b>x</b> 2007 upland syn=100 ha=1", note: "not on the map"},
		{name: "tonnes as kg", files: one(plain + "Henan,2007,upland,1000,180"), want: "Henan 2007 upland syn=180 ha=1000", note: "line 2: N is applied at only 0.18 kg/ha"},
		{name: "kg as tonnes", files: one("region,year,land,area_ha,n_t\nHenan,2007,upland,1,180"), want: "Henan 2007 upland n=180000 ha=1", note: "implausibly high"},
		{name: "metres as mm", files: one("region,year,land,n_kg,precipitation_mm\nHenan,2007,upland,1,0.8"), want: "Henan 2007 upland n=1 mm=0.8", note: "Check its unit"},
	})
}

func TestBadActivity(t *testing.T) {
	check(t, []example{
		{name: "negative", files: one(plain + "Henan,2007,upland,1,-5"), fails: "a.csv, line 2, column synthetic_n_kg: -5 is negative"},
		{name: "text", files: one(plain + "Henan,2007,upland,12 ha,5"), fails: "column area_ha: “12 ha” is not a number"},
		{name: "infinite", files: one(plain + "Henan,2007,upland,Inf,1e999"), fails: "“1e999” is not a number"},
		{name: "huge", files: one(plain + "Henan,2007,upland,1,1e300"), fails: "too large"},
		{name: "percentage", files: one(plain + "Henan,2007,upland,5%,1"), fails: "is a percentage"},
		{name: "land", files: one(plain + "Henan,2007,forest,1,5"), fails: "Use one of: upland"},
		{name: "regime on upland", files: one("region,year,land,water_regime,n_kg\nHenan,2007,upland,F,5"), fails: "Upland has no water regime"},
		{name: "year", files: one(plain + "Henan,07,upland,1,5"), fails: "“07” is not a year"},
		{name: "blank year", files: one(plain + "Henan,2007,upland,1,5\nHebei,,upland,1,5"), fails: "line 3, column year: The year is missing"},
		{name: "all of a row's faults", files: one(plain + "Henan,x,y,z,-1"), fails: "“y” is not a known"},
		{name: "many", files: one(plain + strings.Repeat("Henan,2007,upland,1,x\n", 25)), fails: "and 5 more problems"},
		{name: "bare comma", files: one(plain + "Henan,2007,upland,1,5,100"), fails: "has 6 cells but the header has 5"},
		{name: "no unit", files: one("region,year,area,n_kg\nHenan,2007,1,5"), fails: "column area: No unit is given"},
		{name: "odd unit", files: one("region,year,N (bags)\nHenan,2007,5"), fails: "“bags” is not a unit"},
		{name: "MT", files: one("region,year,N (MT)\nHenan,2007,5"), fails: "“MT” is not a unit"},
		{name: "wrong unit", files: one("region,year,area_kg,n_kg\nHenan,2007,1,5"), fails: "cannot be kg"},
		{name: "twice", files: one("region,year,n_kg,n_t\nHenan,2007,1,5"), fails: "give the same quantity"},
		{name: "rate without area", files: one("region,year,n_kg_ha\nHenan,2007,5"), fails: "line 2: N is given per area"},
		{name: "pH", files: one("region,year,n_kg,soil_ph\nHenan,2007,5,65"), fails: "pH of 65"},
		{name: "all nutrients", files: one("地区,年份,化肥施用量(万吨)\n河南,2007,5"), fails: "all nutrients together"},
		{name: "product", files: one("region,year,urea_kg\nHenan,2007,5"), fails: "mass of a product"},
		{name: "product in Chinese", files: one("地区,年份,氮肥实物量(吨)\n河南,2007,5"), fails: "mass of a product"},
		{name: "product beside area", files: one("region,year,land,area_ha,fertilizer_t\nHenan,2007,upland,1,5"), want: "Henan 2007 upland ha=1", note: "mass of a product"},
		{name: "empty", files: one(" \n\n"), fails: "empty"},
		{name: "header only", files: one(plain), fails: "no rows"},
		{name: "no header", files: one("Henan,2007,upland,1,5\nHebei,2007,upland,1,5"), fails: "no header"},
		{name: "unknown headers", files: one("a,b\n1,2"), fails: "recognised among: a, b"},
		{name: "results", files: one("period,n_input_kg,area_ha,induced_kg,background_kg,n2o_n_kg\n2007,1,1,1,1,2"), fails: "table of results"},
		{name: "field data", files: one("n_kg_ha,n2o_n_kg_ha\n100,1"), fails: "field measurements"},
		{name: "GeoJSON", files: one(`{"type":"FeatureCollection","features":[]}`), fails: "JSON"},
		{name: "codes", files: one("110000 北京市\n110101 东城区\n110102 西城区"), fails: "area codes"},
	})
}

func TestDecimalMarks(t *testing.T) {
	semicolons := func(cells ...string) string {
		return "region;year;land;n_kg\nHenan;2007;upland;" + strings.Join(cells, "\nHenan;2007;upland;")
	}
	rows := func(values ...string) string {
		return "Henan 2007 upland n=" + strings.Join(values, "; Henan 2007 upland n=")
	}
	check(t, []example{
		{name: "comma from the column", files: one(semicolons("1,234", "2,5")), want: rows("1.234", "2.5"), note: "-"},
		{name: "thousands from the column", files: one(semicolons("1,234", "1,234,567")), want: rows("1234", "1234567"), note: "-"},
		{name: "points as thousands", files: one(semicolons("1.234", "12.345,6")), want: rows("1234", "12345.6"), note: "-"},
		{name: "from another column", files: one("region;year;land;area_ha;n_kg\nHenan;2007;upland;10,5;1.234"), want: "Henan 2007 upland n=1234 ha=10.5"},
		{name: "ambiguous", files: one(semicolons("1,234", "12")), fails: "could be 1234 or 1.234"},
		{name: "both marks in use", files: one(semicolons("1.234", "1,5", "1.5")), fails: "ambiguous"},
		{name: "told", files: []File{hinted(semicolons("1,234"), Hints{Decimal: ","})}, want: rows("1.234")},
		{name: "told otherwise", files: []File{hinted(semicolons("1.5"), Hints{Decimal: ","})}, fails: "not a number"},
		{name: "quoted thousands", files: one("region,year,land,n_kg\nHenan,2007,upland,\"1,234\""), want: rows("1234"), note: "comma separating thousands"},
		{name: "other spellings", files: one(semicolons("１２３．５", "1 234 567", "1'234", "1.5E+03", "2e3", "+7", "1.5×10⁴", ".5", "1\u202f000,5")),
			want: rows("123.5", "1234567", "1234", "1500", "2000", "7", "15000", "0.5", "1000.5")},
		{name: "misplaced separator", files: one(semicolons("1,23,4")), fails: "not a number"},
	})
}

func TestHints(t *testing.T) {
	const table = "my plots\nwhere,when,size,dose\nHenan,2007,30,10\n"
	columns := map[string]string{"where": "region", "WHEN": "year", "#3": "area_mu", "dose": "synthetic_n_kg_mu"}
	check(t, []example{
		{name: "columns and a constant", files: []File{hinted(table, Hints{Columns: columns, Set: map[string]string{"land": "paddy", "precipitation_mm": "800"}})},
			want: "Henan 2007 paddy syn=300 ha=2 mm=800", note: "-"},
		{name: "ignore", files: []File{hinted("region,year,land,n_kg,n_t\nHenan,2007,upland,1,5", Hints{Columns: map[string]string{"n_kg": "ignore"}})}, want: "Henan 2007 upland n=5000"},
		{name: "a constant replaces a column", files: []File{hinted(plain+"Henan,2007,upland,1,100", Hints{Set: map[string]string{"year": "2010"}})}, want: "Henan 2010 upland syn=100 ha=1", note: "Ignored columns: year"},
		{name: "header line", files: []File{hinted("region,year,n_t\nregion,year,n_kg\nHenan,2007,5", Hints{HeaderLine: 2})}, want: "Henan 2007 upland n=5"},
		{name: "item and unit", files: []File{hinted("region,2007\nHenan,5", Hints{Set: map[string]string{"item": "pig_stock", "unit": "10^4 head"}})}, want: "Henan 2007 pig_stock=50000"},
		{name: "an item's label", files: []File{hinted("region,year,item,value\nHenan,2007,Schweine,5", Hints{Columns: map[string]string{"Schweine": "pig_stock_head"}})}, want: "Henan 2007 pig_stock=5"},
		{name: "kind", files: []File{hinted("region,year,nitrogen_fertilizer_t\nHenan,2007,5", Hints{Kind: Activity})}, want: "Henan 2007 upland syn=5000"},
		{name: "no such header", files: []File{hinted(plain+"Henan,2007,upland,1,100", Hints{Columns: map[string]string{"x": "crop"}})}, want: "Henan 2007 upland syn=100 ha=1", note: "No column is called “x”"},
		{name: "no such meaning", files: []File{hinted(table, Hints{Columns: map[string]string{"dose": "dose"}})}, fails: "“dose” is not a column"},
		{name: "no such kind", files: []File{hinted(table, Hints{Kind: "x"})}, fails: "not a kind"},
		{name: "no such line", files: []File{hinted(table, Hints{HeaderLine: 9})}, fails: "line 9"},
	})
}

func TestOwnBoundariesKeepCounties(t *testing.T) {
	features := map[string]string{"410102": "Zhongyuan", "Kaifeng": "Kaifeng"}
	data, err := Read(one("region,year,land,n_kg\n410102,2007,upland,1\n410103,2007,upland,2\nKaifeng,2007,upland,3"), Options{
		Feature: func(name string) (string, bool) { return features[name], features[name] != "" },
	})
	if err != nil {
		t.Fatal(err)
	}
	if got := describe(data); got != "Zhongyuan 2007 upland n=1; Henan 2007 upland n=2; Kaifeng 2007 upland n=3" || data.Rows[0].Region.Province != "Henan" || len(data.Notes) != 1 {
		t.Errorf("%s %+v %v", got, data.Rows[0].Region, data.Notes)
	}
}

func TestProgressRisesToOne(t *testing.T) {
	var seen []float64
	if _, err := Read([]File{{Name: "a", Data: activityCSV(70_000)}}, Options{Progress: func(done float64) { seen = append(seen, done) }}); err != nil {
		t.Fatal(err)
	}
	if len(seen) != 3 || seen[0] <= 0 || seen[1] <= seen[0] || seen[2] != 1 {
		t.Error(seen)
	}
}
