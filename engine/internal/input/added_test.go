package input

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

func TestPartsAddUp(t *testing.T) {
	const seasons = "省份,年份,早稻播种面积(公顷),中稻和一季晚稻播种面积(公顷),双季晚稻播种面积(公顷)\n"
	check(t, []example{
		{name: "seasons", want: "Jiangxi 2018 rice_area=3500", warns: "-", note: "sum of early rice", files: one(seasons + "江西,2018,1200,1000,1300")},
		{name: "a season that is not grown", want: "Henan 2018 rice_area=600", warns: "-", files: one(seasons + "河南,2018,,600,")},
		{name: "a season lacks a year", want: "Jiangxi 2018 rice_area=6; Jiangxi 2019 rice_area=1", warns: "lack single-season rice, late rice", files: one(seasons + "江西,2018,1,2,3\n江西,2019,1,,")},
		{name: "double season", want: "Hunan 2018 rice_output=7000", files: one("region,year,Double rice output (t),Early rice output (t),Single rice output (t)\nHunan,2018,5,2,2")},
		{name: "beside the whole", want: "Hunan 2018 rice_output=9000", warns: "-", files: one("地区,年份,早稻产量(吨),稻谷产量(吨)\n湖南,2018,4,9")},
		{name: "wheat", want: "Gansu 2018 wheat_output=3000", files: one("地区,年份,冬小麦产量(吨),春小麦产量(吨)\n甘肃,2018,1,2")},
		{name: "sheep and goats", want: "Gansu 2018 sheep_goat_stock=15000000; Gansu 2018 pig_stock=6000000", warns: "-",
			files: one("region,year,Number of Sheep (10000 heads),Number of Goats (10000 heads),猪年均存栏量（万头）\nGansu,2018,1000,500,600")},
		{name: "in two files", want: "Gansu 2018 sheep_goat_stock=15", warns: "-", files: []File{csv("地区,年份,绵羊年底只数(只)\n甘肃,2018,10"), named("b.csv", "地区,年份,山羊存栏(只)\n甘肃,2018,5")}},
		{name: "sheep alone", want: "Gansu 2018 sheep_goat_stock=10", warns: "lack goats", files: one("region,year,Sheep (head)\nGansu,2018,10")},
	})
}

// months gives 10, 20, … mm, which make 780 mm in a year.
func months(count int, row func(month int) string) (text string) {
	for month := 1; month <= count; month++ {
		text += row(month) + fmt.Sprintf(",%d\n", 10*month)
	}
	return text
}

func TestMonthsAddUp(t *testing.T) {
	const want = "Henan 2020 precipitation=780"
	numbered := func(format string) func(int) string {
		return func(month int) string { return fmt.Sprintf(format, month) }
	}
	const header = "省份,年份,月份,降水量(mm)\n"
	check(t, []example{
		{name: "numbers", want: want, warns: "-", files: one(header + months(12, numbered("河南省,2020,%d")))},
		{name: "names", want: want, files: one("region,year,month,rainfall (mm)\n" + months(12, func(month int) string { return "Henan,2020," + time.Month(month).String() }))},
		{name: "dates", want: want, files: one("region,date,precipitation_mm\n" + months(12, numbered("Henan,2020-%02d-01")))},
		{name: "Chinese dates", want: want, files: one("地区,日期,降水量(毫米)\n" + months(12, numbered("河南,2020年%d月")))},
		{name: "across", want: want, files: one("Precipitation (mm)\nregion,year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\nHenan,2020,10,20,30,40,50,60,70,80,90,100,110,120")},
		{name: "with the year's own", want: "Henan 2020 precipitation=781", files: one(header + months(12, numbered("河南,2020,%d")) + "河南,2020,全年,781")},
		{name: "incomplete", want: want, warns: "lack a month", files: one(header + months(12, numbered("河南,2020,%d")) + months(11, numbered("河南,2021,%d")))},
		{name: "twice", fails: "same month", files: one(header + "河南,2020,1,5\n河南,2020,1,6")},
		{name: "beside activity", want: "Henan 2020 upland n=5 mm=780; " + want, files: []File{csv("region,year,n_kg\nHenan,2020,5"), named("b.csv", header+months(12, numbered("河南,2020,%d")))}},
	})
	stations := mustRead(t, csv("station,lon,lat,year,month,precipitation_mm\n"+months(12, numbered("A,113,34,2020,%d"))+months(3, numbered("B,114,34,2020,%d")))).Stations
	if len(stations) != 1 || stations[0].PrecipitationMm != 780 {
		t.Error(stations)
	}
}

func TestRowsThatAddUpAreTold(t *testing.T) {
	check(t, []example{
		{name: "two reports", want: "China 2000 paddy rice n=4000000000 ha=30000000; China 2000 paddy rice n=4000000000 ha=30000000", warns: "differ only in “report”",
			files: one("country,year,crop,report,area_kha,n_kt\nChina,2000,rice,first,30000,4000\nChina,2000,rice,second,30000,4000")},
		{name: "a total among labels", want: "Aland 2000 upland syn=50000000; Aland 2000 upland syn=45000000; Aland 2000 upland syn=5000000", warns: "sum of all the others",
			files: []File{named("synthetic_fertilizer.csv", "Region,Year,Label,Value,Unit\nAland,2000,All farmland,50,Gg N\nAland,2000,Cropland,45,Gg N\nAland,2000,Grassland,5,Gg N")}},
		{name: "the total comes last", want: "Henan 2020 upland n=1; Henan 2020 upland n=2; Henan 2020 upland n=3", warns: "Lines 4 and 2",
			files: one("地区,年份,农户,n_kg\n河南,2020,甲,1\n河南,2020,乙,2\n河南,2020,合计,3")},
		{name: "plots", want: "Henan 2020 upland n=1; Henan 2020 upland n=2", warns: "-", note: "differ only in “plot”", files: one("region,year,plot,n_kg\nHenan,2020,a,1\nHenan,2020,b,2")},
		{name: "months with their area", want: "Henan 2020 upland n=100 ha=1; Henan 2020 upland n=50 ha=1", warns: "So were their areas",
			files: one("region,year,month,area_ha,n_kg\nHenan,2020,3,1,100\nHenan,2020,6,1,50")},
	})
}

func TestAreaCodesJoin(t *testing.T) {
	table := func(name, header string, rows ...string) File {
		return named(name, header+",Area,Year,nitrogen_fertilizer_t\n"+strings.Join(rows, "\n"))
	}
	check(t, []example{
		{name: "renamed", want: "Kingdom 2016 nitrogen_fertilizer=200000; Kingdom 2017 nitrogen_fertilizer=200000; Kingdom 2018 nitrogen_fertilizer=200000", note: "same area code", files: []File{
			table("old.csv", "Area Code", "150,Netherlands,2016,200", "150,Netherlands,2017,200"), table("new.csv", "Area Code (FAO)", "150,Kingdom,2017,200", "150,Kingdom,2018,200")}},
		{name: "two systems", want: "Algeria 2017 nitrogen_fertilizer=1000; Afghanistan 2017 nitrogen_fertilizer=2000", files: []File{
			table("a.csv", "Area Code", "4,Algeria,2017,1"), table("b.csv", "Area Code (M49)", "004,Afghanistan,2017,2")}},
		{name: "activity", want: "Türkiye 2017 upland n=5", note: "count once", files: []File{
			csv("iso3,country,year,n_kg\nTUR,Turkey,2017,5"), named("b.csv", "ISO3,country,year,n_kg\nTUR,Türkiye,2017,5")}},
		{name: "a country's code beside its states", want: "Iowa 2017 upland n=5; Ohio 2017 upland n=6", files: one("country_code,state,year,n_kg\nUS,Iowa,2017,5\nUS,Ohio,2017,6")},
		{name: "a bare code", want: "Kenya 2017 upland n=5; Chad 2017 upland n=6", files: []File{
			csv("code,region,year,n_kg\n1,Kenya,2017,5"), named("b.csv", "code,region,year,n_kg\n1,Chad,2017,6")}},
		{name: "a region's code", want: "Zuid 2017 upland n=5", files: []File{
			csv("region_code,region,year,n_kg\nR1,South,2017,5"), named("b.csv", "region_code,region,year,n_kg\nR1,Zuid,2017,5")}},
		{name: "a county by name and by code", want: "Henan 410102 2020 nitrogen_fertilizer=1000; Henan 410102 2020 sown_area=9", files: []File{
			csv("省,县,代码,年份,氮肥(吨)\n河南,中原区,410102,2020,1"), named("b.csv", "省,县,年份,播种面积(公顷),稻谷产量(吨)\n河南,中原区,2020,9,")}},
	})
}

func TestImplausibleFactorsAndStations(t *testing.T) {
	const stations = "station,lon,lat,year,precipitation_mm\na,112,33,2020,700\nb,113,33,2020,700\nd,113,34,2020,"
	check(t, []example{
		{name: "a fraction", files: one("land,ef_pct\nupland,0.0105"), warns: "0.0105 % looks like a fraction"},
		{name: "a share as a fraction", files: one("term,ef_pct\nleached,0.3"), warns: "If it means 30 %"},
		{name: "flooded paddy", files: one("water_regime,ef_pct\nF,0.02"), warns: "-"},
		{name: "a percentage as a fraction", files: one("land,ef_fraction\nupland,0.8"), warns: "80 % is implausibly high"},
		{name: "background in grams", files: one("ef_pct,background_kg_ha\n1,900"), warns: "background"},
		{name: "missing code", files: one(stations + "32766"), warns: "32766 mm at d is left out"},
		{name: "nines", files: one(stations + "9999"), warns: "left out"},
		{name: "tenths", files: one("station,lon,lat,year,precipitation_mm\na,112,33,2020,7000"), warns: "median"},
	})
	if kept := mustRead(t, csv(stations+"32766")).Stations; len(kept) != 2 {
		t.Error(kept)
	}
}

func TestStatisticsWithTheSameKeys(t *testing.T) {
	const quarters, once = "省份,年份,季度,氮肥(吨)\n河南,2020,1,10\n河南,2020,2,", "Henan 2020 nitrogen_fertilizer=10000"
	check(t, []example{
		{name: "equal quarters", want: once, warns: "differ only in “季度”", files: one(quarters + "10")},
		{name: "different quarters", fails: "differ in “季度”", files: one(quarters + "12")},
		{name: "unknown header of places", fails: "differ in “旗”", files: one("旗,年份,氮肥(吨)\n甲,2020,10\n乙,2020,12")},
		{name: "two counties of one name", fails: "a column of names or codes", files: one("县,年份,氮肥(吨)\n鼓楼区,2020,10\n鼓楼区,2020,12")},
		{name: "two data sets agree", want: once, warns: "-", files: one("省份,年份,数据集名称,氮肥(吨)\n河南,2020,甲,10\n河南,2020,乙,10")},
		{name: "a row twice", want: once, warns: "-", files: one(quarters[:len(quarters)-2] + "1,10")},
		{name: "blank items", fails: "column of items is blank", files: one("region,year,item,value,unit\nHenan,2020,,5,t")},
	})
}

func TestAlternativesAreNotAddedCalmly(t *testing.T) {
	for _, header := range []string{"scenario", "Statistic", "source_db", "Data source", "情景"} {
		check(t, []example{{name: header, want: "Henan 2020 upland syn=10; Henan 2020 upland syn=8", warns: "alternatives",
			files: one("region,year," + header + ",synthetic_n_kg\nHenan,2020,a,10\nHenan,2020,b,8")}})
	}
}
