package input

import "testing"

func TestTotals(t *testing.T) {
	const n, crop = "region,year,land,n_kg\n", "region,year,crop,n_kg\n"
	const provinces, both = "Henan,2007,upland,30\nHebei,2007,upland,70\n", "Henan 2007 upland n=30; Hebei 2007 upland n=70"
	check(t, []example{
		{name: "national", files: one(n + "全国,2007,upland,100\n" + provinces), want: both, note: "agree with their parts are not added to them: China"},
		{name: "total", files: one(n + provinces + "Total,2007,,100"), want: both, note: "agree"},
		{name: "total without a year", files: one(n + provinces + "合计,,,100"), want: both, note: "line 4"},
		{name: "unlabelled", files: one(n + provinces + ",2007,,100"), want: both, note: "agree"},
		{name: "unlabelled but no total", files: one(n + provinces + ",2007,upland,5"), want: both + "; 2007 upland n=5", note: "region is blank on line 4"},
		{name: "differs", files: one(n + provinces + "China,2007,upland,120"), want: both, note: "line 4: China, 2007, upland is 120 kg (N applied), but its parts add up to 100"},
		{name: "other year", files: one(n + provinces + "China,2008,upland,120"), want: both + "; China 2008 upland n=120", note: "-"},
		{name: "other land", files: one(n + provinces + "China,2007,paddy,120"), want: both + "; China 2007 paddy n=120", note: "-"},
		{name: "zone", files: one(n + provinces + "II,2007,upland,100\nIV,2007,upland,5\nChina,2007,upland,105"), want: both + "; IV 2007 upland n=5", note: "II, China"},
		{name: "in another file", files: []File{csv(n + provinces), named("b.csv", n+"China,2007,upland,100")}, want: both, note: "agree"},
		{name: "counties, city and province", files: one(n + "410000,2007,upland,10\n410100,2007,upland,3\n410102,2007,upland,1\n410103,2007,upland,2\n410200,2007,upland,7"),
			want: "Henan 2007 upland n=1; Henan 2007 upland n=2; Henan 2007 upland n=7", note: "agree"},
		{name: "few counties", files: one(n + "Henan,2007,upland,100\n410102,2007,upland,1"), want: "Henan 2007 upland n=100", note: "The total is used"},
		{name: "too small to be the total", files: one(n + "Henan,2007,upland,1\n410102,2007,upland,9"), want: "Henan 2007 upland n=1; Henan 2007 upland n=9", note: "cannot be their total"},
		{name: "county names", files: one("省,县,年份,地类,n_kg\n河南,甲县,2007,旱地,1\n河南,乙县,2007,旱地,2\n河南,合计,2007,旱地,3"), want: "Henan 2007 upland n=1; Henan 2007 upland n=2", note: "agree"},
		{name: "lands", files: one(n + "Henan,2007,upland,30\nHenan,2007,paddy,5\nHenan,2007,total,35"), want: "Henan 2007 upland n=30; Henan 2007 paddy n=5", note: "agree"},
		{name: "seasons of a crop", files: one(crop + "Hunan,2007,稻谷,9\nHunan,2007,早稻,4\nHunan,2007,晚稻,5"), want: "Hunan 2007 paddy rice n=4; Hunan 2007 paddy rice n=5", note: "agree"},
		{name: "group of crops", files: one(crop + "Hunan,2007,粮食,9\nHunan,2007,rice,4\nHunan,2007,wheat,5\nHunan,2007,tea,1"),
			want: "Hunan 2007 paddy rice n=4; Hunan 2007 upland wheat n=5; Hunan 2007 upland tea n=1", note: "agree"},
		{name: "a blank crop is no total", files: one("region,year,land,crop,n_kg\nHunan,2007,upland,,9\nHunan,2007,upland,wheat,9"), want: "Hunan 2007 upland n=9; Hunan 2007 upland wheat n=9", note: "-"},
		{name: "statistics of counties", files: one("code,year,rice_output_t,precipitation_mm\n410102,2007,1,600\n410103,2007,2,700"), want: "Henan 410102 2007 rice_output=1000; Henan 410102 2007 precipitation=600; Henan 410103 2007 rice_output=2000; Henan 410103 2007 precipitation=700"},
		{name: "precipitation is no sum", files: one("region,year,precipitation_mm\nChina,2007,600\nHenan,2007,700"), want: "China 2007 precipitation=600; Henan 2007 precipitation=700", note: "-"},
		{name: "a national budget keeps its areas", files: one("region,year,nitrogen_fertilizer_t,sown_area_ha\nChina,2007,2,10\nHenan,2007,,1"),
			want: "China 2007 nitrogen_fertilizer=2000; China 2007 sown_area=10; Henan 2007 sown_area=1", note: "-"},
	})
}

func TestSeveralFiles(t *testing.T) {
	two := func(a, b string) []File { return []File{csv(a), named("b.csv", b)} }
	const n = "region,year,land,synthetic_n_kg\nHenan,2007,upland,300\n"
	const item = "region,year,item,value,unit\nHenan,2007,rice_output,"
	check(t, []example{
		{name: "other rows", files: two(n, "region,year,land,n_t\nHebei,2007,upland,1"), want: "Henan 2007 upland syn=300; Hebei 2007 upland n=1000", note: "-"},
		{name: "the same rows", files: two(n+"Henan,2007,upland,1", n+"Henan,2007,upland,1"), want: "Henan 2007 upland syn=300; Henan 2007 upland syn=1", note: "already in a.csv count once"},
		{name: "different figures", files: two(n, "地区,年份,地类,化肥氮(吨)\n河南,2007,旱地,0.4"), fails: "b.csv, line 2: The synthetic N of Henan, 2007, upland is 400 kg here, but 300 kg in a.csv, line 2"},
		{name: "undivided against divided", files: two(n, "region,year,land,n_kg\nHenan,2007,upland,301"), fails: "301 kg here"},
		{name: "other columns", files: two(n, "region,year,land,area_ha,organic_n_kg,soil_ph\nHenan,2007,upland,2,50,7"), want: "Henan 2007 upland syn=300 org=50 ha=2 ph=7", note: "-"},
		{name: "columns for which row", files: two(n+"Henan,2007,upland,1", "region,year,land,area_ha\nHenan,2007,upland,2"), fails: "not clear which"},
		{name: "rate and area", files: two("region,year,land,n_kg_ha\nHenan,2007,upland,150", "region,year,land,area_ha\nHenan,2007,upland,2"), want: "Henan 2007 upland n=300 ha=2"},
		{name: "precipitation", files: two(n+"Henan,1990s,upland,1", "region,year,precipitation_mm\nHenan,2007,700\nHenan,1990,500\nHenan,1991,600"), note: "fewer than ten years",
			want: "Henan 2007 upland syn=300 mm=700; Henan 1990s upland syn=1 mm=550; Henan 2007 precipitation=700; Henan 1990 precipitation=500; Henan 1991 precipitation=600"},
		{name: "conditions", files: two(n+"Henan,2008,paddy,1", "region,soil_ph\nHenan,7.5"), want: "Henan 2007 upland syn=300 ph=7.5; Henan 2008 paddy syn=1 ph=7.5"},
		{name: "conditions alone", files: one("region,soil_ph\nHenan,7.5"), fails: "no nitrogen and no area"},
		{name: "the same statistic", files: two(item+"0.07,10^4 t", item+"700,t"), want: "Henan 2007 rice_output=700000", note: "count once"},
		{name: "the same within rounding", files: two(item+"0.07,10^4 t", item+"712.5,t"), want: "Henan 2007 rice_output=712500", note: "count once"},
		{name: "large figures", files: two(item+"1822400,t", item+"100,10^4 t"), fails: "1,000,000 t here, but 1,822,400 t"},
		{name: "a way on", files: two(item+"1,t", item+"2,t"), fails: "let one file prevail"},
		{name: "the later file prevails", files: []File{named("b.csv", item+"1,t"), hinted(item+"2,t", Hints{Prevails: true})}, want: "Henan 2007 rice_output=2000", note: "Figures of a.csv that replace"},
		{name: "the earlier file prevails", files: []File{hinted(item+"2,t", Hints{Prevails: true}), named("b.csv", item+"1,t")}, want: "Henan 2007 rice_output=2000", note: "Figures of a.csv that replace"},
		{name: "different statistics", files: two(item+"1,t", item+"2,t"), fails: "b.csv, line 2, column value: Henan, 2007, rice output is 2000 kg here, but 1000 kg in a.csv, line 2"},
	})
}
