package input

import (
	"fmt"
	"testing"
)

const fao = "Area,Element,Item,Year,Unit,Value\n"

func TestOtherQuantitiesAreRefused(t *testing.T) {
	const emissions = "these are emissions"
	check(t, []example{
		{name: "element", files: one(fao + "India,Emissions (N2O),Synthetic Fertilizers,2020,kt,400"), fails: emissions},
		{name: "direct emissions", files: one(fao + "India,Direct emissions (N2O),Nitrogen fertilizer,2020,kt,400"), fails: emissions},
		{name: "unit", files: one("region,year,item,value,unit\nHenan,2020,Synthetic fertilizers,4,kt N2O-N"), fails: emissions},
		{name: "header", files: one("region,year,N2O emissions from synthetic fertilizer (t)\nHenan,2020,4"), fails: emissions},
		{name: "header's unit", files: one("region,year,Synthetic N (t N2O-N)\nHenan,2020,4"), fails: emissions},
		{name: "title", files: one("各省农用地N2O排放量 单位：吨\n省份,年份,氮肥,复合肥\n河南,2020,20000,9000"), fails: emissions},
		{name: "title with use in it", files: one("Nitrous oxide emissions from fertilizer use\nregion,year,Synthetic fertilizers (t)\nHenan,2020,4"), fails: emissions},
		{name: "file's name", files: []File{named("氧化亚氮排放量(吨).csv", "省份,年份,氮肥\n河南,2020,4")}, fails: emissions},
		{name: "header above", files: one("地区,年份,N2O排放量(吨),\n,,氮肥,复合肥\n河南,2020,4,2"), fails: emissions},
		{name: "loss", files: one(fao + "India,Synthetic fertilizers that volatilises (N content),Synthetic Fertilizers,2020,kg,4"), fails: "a loss"},
		{name: "loss in Chinese", files: one("地区,年份,氮肥淋溶损失量(吨)\n河南,2020,4"), fails: "a loss"},
		{name: "production", files: one(fao + "India,Production,Synthetic Fertilizers,2020,t,4"), fails: "produced, not applied"},
		{name: "trade", files: one("地区,年份,氮肥进口量(万吨)\n河南,2020,4"), fails: "trade"},
		{name: "price", files: one("region,year,Nitrogen fertilizer price (USD/t)\nHenan,2020,4"), fails: "price"},
		{name: "phosphorus in the title", files: one("Phosphorus inputs to cropland\nregion,year,Synthetic fertilizer (t)\nHenan,2020,4"), fails: "phosphorus"},
		{name: "product weight", files: one("region,year,\"Nitrogen fertilizer (t, product weight)\"\nHenan,2020,4"), fails: "mass of a product"},
		{name: "domain", files: one("Domain,Area,Item,Year,Unit,Value\nEmissions totals,India,Synthetic Fertilizers,2020,kt,4"), fails: emissions},
		{name: "World Bank", files: one("Country Name,Indicator Name,2019,2020\nIndia,Fertilizer consumption (kilograms per hectare of arable land),180,200"), fails: "all nutrients together"},
		{name: "bare fertilizer", files: one("region,year,Fertilizer (kg/ha),note\nHenan,2020,300,x"), fails: "or all nutrients"},

		{name: "three nutrients", want: "India 2020 upland syn=2000000", warns: "-", files: one(fao +
			"India,Cropland nitrogen,Synthetic Fertilizers,2020,t,2000\nIndia,Cropland phosphorus,Synthetic Fertilizers,2020,t,400\nIndia,Cropland potassium,Synthetic Fertilizers,2020,t,250")},
		{name: "mineral fertilizers", want: "India 2020 upland syn=2000", warns: "-", files: one(fao +
			"India,Cropland nitrogen,Mineral fertilizers,2020,t,2\nIndia,Cropland nitrogen per unit area,Mineral fertilizers,2020,kg/ha,99\nIndia,Cropland potassium,Mineral fertilizers,2020,t,1")},
		{name: "a column of nutrients", want: "Henan 2020 upland syn=2000", warns: "-", files: one("region,year,nutrient,Synthetic fertilizer (t)\nHenan,2020,N,2\nHenan,2020,P2O5,1\nHenan,2020,K,1")},
		{name: "nutrients in the unit", want: "Henan 2020 upland syn=2000", files: one("region,year,item,value,unit\nHenan,2020,Synthetic fertilizer,2,t N\nHenan,2020,Synthetic fertilizer,1,t P2O5")},
		{name: "an element under any name", want: "India 2020 upland syn=5000", warns: "-",
			files: one("country,year,type,item,value,unit\nIndia,2020,N2O emissions,Synthetic fertilizer,4,t\nIndia,2020,N applied,Synthetic fertilizer,5,t")},
		{name: "a title that tells the purpose", want: "Henan 2020 upland syn=4", warns: "suggests another", files: one("N2O emission inventory\nregion,year,Synthetic N (kg)\nHenan,2020,4")},
		{name: "an area is left", want: "Henan 2020 upland ha=2", warns: "a loss", files: one("Nitrogen surplus\nregion,year,N (kg/ha),area_ha\nHenan,2020,40,2")},
		{name: "input of an inventory", want: "Henan 2020 nitrogen_fertilizer=4000", warns: "-", files: one("N2O排放清单活动数据 单位：吨\n省份,年份,氮肥\n河南,2020,4")},
		{name: "a header that says applied", want: "Henan 2020 upland syn=4", warns: "-", files: []File{named("n2o_emissions.csv", "N2O emissions\nregion,year,synthetic_n_kg\nHenan,2020,4")}},
		{name: "only the name objects", want: "Henan 2020 nitrogen_fertilizer=4000", warns: "suggests another quantity", files: []File{named("emissions.csv", "region,year,Nitrogen fertilizer (t)\nHenan,2020,4")}},
	})
}

func TestLeftoverWords(t *testing.T) {
	check(t, []example{
		{name: "header", want: "Henan 2020 upland syn=4", warns: "“grassland” was not understood", files: one("region,year,Synthetic N on grassland (kg)\nHenan,2020,4")},
		{name: "remark", want: "Henan 2020 nitrogen_fertilizer=4000", warns: "“估算”", files: one("地区,年份,氮肥施用量(估算)(吨)\n河南,2020,4")},
		{name: "element", want: "India 2020 upland syn=4000", warns: "“projected”", files: one(fao + "India,Projected use,Synthetic Fertilizers,2020,t,4")},
		{name: "title", want: "Henan 2020 nitrogen_fertilizer=4000", warns: "“orchards”", files: one("Nitrogen fertilizer in orchards (t)\nregion,2020\nHenan,4")},
		{name: "beside the whole", want: "Henan 2020 upland syn=9", warns: "“Synthetic N, basal (kg)” is not used", files: one("region,year,synthetic_n_kg,\"Synthetic N, basal (kg)\"\nHenan,2020,9,4")},
		{name: "a crop beside the whole", want: "Henan 2020 tobacco_output=9000", warns: "-", files: one("region,year,Output of Tobacco (t),Output of Flue-cured Tobacco (t)\nHenan,2020,9,4")},
		{name: "the whole in another file", want: "Henan 2020 tobacco_output=9000", warns: "-", files: []File{
			csv("region,year,Output of Flue-cured Tobacco (t)\nHenan,2020,4"), named("b.csv", "region,year,tobacco_output_t\nHenan,2020,9")}},
		{name: "unknown N", want: "Henan 2020 upland syn=9", warns: "“biosolid_n_kg” is not used", files: one("region,year,synthetic_n_kg,biosolid_n_kg\nHenan,2020,9,4")},
		{name: "a unit is no file's name", files: []File{named("t.csv", "region,year,synthetic N\nHenan,2020,4")}, fails: "No unit"},
	})
}

func TestPortalInEnglish(t *testing.T) {
	const top = "Database：Annual by Province\nRegion：Jiangxi\nIndicators,2018\n"
	check(t, []example{
		{name: "areas", warns: "-", want: "Jiangxi 2018 sown_area=5000000; Jiangxi 2018 rice_area=3500000",
			files: one(top + "Total Sown Areas of Farm Crops(1000 hectares),5000\nSown Area of Rice(1000 hectares),3500\nSown Area of Early Rice,1200\nSown Area of Other Farm Crops(1000 hectares),3")},
		{name: "outputs", warns: "-", want: "Jiangxi 2018 sunflower_output=1000; Jiangxi 2018 flax_output=2000; Jiangxi 2018 other_cereals_output=3000; Jiangxi 2018 tubers_output=4000",
			files: one(top + "Output of Helianthus(tons),1\nOutput of Flax(tons),7\nOutput of Benne(tons),2\nOutput of Other Cereal(tons),3\n\"Output of Tubers(fresh, tons)\",4")},
		{name: "animals have no unit", warns: "10,000 head", want: "Gansu 2018 pig_stock=50000", files: one("Database：Annual by Province\nIndicators：Number of Hogs\nRegion,2018\nGansu,5")},
	})
}

func TestOtherSpellingsOfUnitsAndYears(t *testing.T) {
	check(t, []example{
		{name: "kg of nutrients", want: "India 2010 upland syn=1000000", warns: "-", files: one(fao + "India,Agricultural Use in nutrients,Synthetic Nitrogen fertilizers,2010,kg of nutrients,1000000")},
		{name: "tonnes of nutrient", want: "India 2010 nitrogen_fertilizer=2000", files: one("country,year,Nitrogen fertilizer (tonnes of nutrient)\nIndia,2010,2")},
		{name: "zero without a unit", want: "India 2010 pig_stock=1000; Nepal 2010 pig_stock=0", files: one(fao + "India,Stocks,Swine,2010,Head,1000\nNepal,Stocks,Swine,2010,,0")},
		{name: "more than zero without a unit", fails: "line 3, column Unit: No unit", files: one(fao + "India,Stocks,Swine,2010,Head,1000\nNepal,Stocks,Swine,2010,,5")},
		{name: "crop year", want: "India 1991 upland wheat n=10000000 ha=100000", note: "1991/92 is 1991", files: one("country,year,crop,area_kha,n_kt\nIndia,1991/92,wheat,100,10")},
		{name: "crop years across", want: "India 1999 nitrogen_fertilizer=1000; India 2000 nitrogen_fertilizer=2000", note: "is 1999", files: one("Nitrogen fertilizer (t)\ncountry,1999-2000,2000–01\nIndia,1,2")},
		{name: "a typed footnote mark", want: "Henan 2020 upland syn=180000", files: one("region,year,synthetic_n_t\nHenan,2020,180¹")},
		{name: "a power is no footnote mark", fails: "not a number", files: one("region,year,synthetic_n_t\nHenan,2020,10³")},
		{name: "continued a row higher", want: "Hebei 2018 nitrogen_fertilizer=80000; Hebei 2018 compound_fertilizer=100000; Henan 2018 nitrogen_fertilizer=120000; Henan 2018 compound_fertilizer=200000", warns: "-",
			files: one("各地区农用化肥施用量,,,,续表,,\n(按折纯法计算),,,,单位:吨,,\n单位:吨,,,,,3.钾肥,4.复合肥\n地区,1.氮肥,2.磷肥,,,2018年,2018年\n,2018年,2018年,,全国,30,300\n全国,200,50,,河北,10,100\n河北,80,20,,河南,20,200\n河南,120,30,,,,")},
	})
}

func TestTwoFiguresInACellAreNotOne(t *testing.T) {
	page := func(cell string) []File {
		return one("<table><tr><td>region<td>year<td>N (kg)<td>P<sub>2</sub>O<sub>5</sub> (kg)<tr><td>Henan<td>2020" + cell + "<td>1</table>")
	}
	const refused = "is not a number"
	check(t, []example{
		{name: "two lines", fails: refused, files: one("region,year,n_kg\nHenan,2020,\"180\n100\"")},
		{name: "a year and a figure", fails: refused, files: one("region,year,n_kg\nHenan,2020,2020 180")},
		{name: "thousands", want: "Henan 2020 upland n=2020180", files: one("region,year,n_kg\nHenan,2020,2 020 180")},
		{name: "line break", fails: refused, files: page("<td>180<br>100")},
		{name: "paragraphs", fails: refused, files: page("<td><p>180</p> <p>100</p>")},
		{name: "correction", fails: refused, files: page("<td><del>170</del>180")},
		{name: "subscript", fails: refused, files: page("<td>180<sub>1</sub>")},
		{name: "one paragraph", want: "Henan 2020 upland n=180", note: "P2O5 (kg)", files: page("<td><p>180<br></p>")},
		{name: "LibreOffice's exact number", want: "Henan 2020 upland n=180.4", files: page(`<td sdval="180.4">180`)},
	})
}

func TestFurtherSpellings(t *testing.T) {
	const fertilizer = "Henan 2020 nitrogen_fertilizer=180000000"
	headed := func(header string) []File { return one("省份,年份,\"" + header + "\"\n河南,2020,18") }
	check(t, []example{
		{name: "consumption", want: fertilizer, warns: "-", files: headed("氮肥消费量(万吨)")},
		{name: "traditional", want: fertilizer, warns: "-", files: headed("農用氮肥施用折純量(萬噸)")},
		{name: "traditional production", fails: "produced, not applied", files: headed("氮肥產量(萬噸)")},
		{name: "citation", want: fertilizer, warns: "-", files: headed("氮肥[1](万吨)")},
		{name: "inorganic", want: "Henan 2020 upland syn=18000", warns: "-", files: headed("Inorganic nitrogen fertilisers (t, as N)")},
		{name: "a change", fails: "a change", files: headed("氮肥比上年增加(万吨)")},
		{name: "denitrification", fails: "a loss", files: one(fao + "India,Denitrification,Synthetic Fertilizers,2020,t,4")},
		{name: "provisional years", want: "Henan 2019 nitrogen_fertilizer=1000; Henan 2020 nitrogen_fertilizer=2000", files: one("氮肥(吨)\n地区,2019,2020p\n河南,1,2")},
		{name: "middle and late rice", want: "Jiangxi 2018 rice_area=5", warns: "-", files: one("省份,年份,早籼稻播种面积(公顷),中晚稻播种面积(公顷)\n江西,2018,2,3")},
	})
}

// The budget takes a share of compound fertilizer as N, so a figure that is N already would shrink.
func TestNitrogenOfCompoundFertilizer(t *testing.T) {
	const alone, why = "Henan 2020 nitrogen_fertilizer=1000", "the N in compound fertilizer"
	const both = alone + "; Henan 2020 compound_fertilizer=2000"
	const wide, long = "region,year,氮肥(吨),%s\nHenan,2020,1,2", "region,year,item,value,unit\nHenan,2020,氮肥,1,t N\nHenan,2020,复合肥,2,"
	check(t, []example{
		{name: "words", want: alone, warns: why, files: one(fmt.Sprintf(wide, "N in compound fertilizer (t)"))},
		{name: "Chinese", want: alone, warns: why, files: one(fmt.Sprintf(wide, "复合肥含氮量(吨)"))},
		{name: "header's unit", want: alone, warns: why, files: one(fmt.Sprintf(wide, "复合肥(吨 N)"))},
		{name: "row's unit", want: alone, warns: why, files: one(long + "t N")},
		{name: "nutrients", want: both, warns: "-", files: one(long + "t of nutrients")},
	})
}
