package input

import (
	"fmt"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

func TestStatisticsLayouts(t *testing.T) {
	const want = "Shanxi 2020 nitrogen_fertilizer=10000000; Shanxi 2021 nitrogen_fertilizer=20000000; " +
		"Shaanxi 2020 nitrogen_fertilizer=30000000; Shaanxi 2021 nitrogen_fertilizer=45000000"
	const across = "山西,1,2\n陕西,3,4.5\n"
	check(t, []example{
		{name: "long", note: "-", want: want, files: one("region,year,item,value,unit\nShanxi,2020,nitrogen_fertilizer,1,10^4 t\nShanxi,2021,nitrogen_fertilizer,20,kt\n" +
			"Shaanxi,2020,nitrogen_fertilizer,30000,t\nShaanxi,2021,nitrogen_fertilizer,4.5e7,kg")},
		{name: "items across", note: "-", want: want, files: one("省份,年份,氮肥施用量（万吨）\n山 西,2020年,1\n山西省,2021.0,2\n陕　西,2020,3\n61,2021,4.5")},
		{name: "portal, item in the name", want: want, note: "lines 6, 7 (text only)", files: []File{named("农用氮肥施用折纯量 (万吨).csv",
			"数据库：分省年度数据 \n时间：2020年-2022年 \n地区\t,2022年\t,2020年\t,2021年\t,\n山西省\t,\t,1\t,2\t,\n陕西省\t,\t,3\t,4.5\t,\n注：1. 甲,乙。\n数据来源：某局")}},
		{name: "item in a title", note: "-", want: want, files: one("指标：氮肥施用量(万吨)\n\n地区,2020年,2021年\n" + across)},
		{name: "yearbook title", note: "-", want: want, files: one("3-9 各地区氮肥施用量,,\n,,单位：万吨\n地区,2020,2021\n" + across)},
		{name: "English title", note: "-", want: want, files: one("Table 2. Nitrogen fertilizer use by province (10^4 t)\nProvince,X2020,X2021\n" + across)},
		{name: "no header over the regions", note: "-", want: want, files: []File{named("nitrogen_fertilizer_10000t.csv", ",2020,2021\n"+across)}},
		{name: "provinces across", note: "-", want: "Shanxi 2020 precipitation=500; Shaanxi 2020 precipitation=650",
			files: one("Variable:,precipitation (mm)\n,\"Shanxi Sheng\",\"Shaanxi Sheng\"\n2020,500,650")},
		{name: "year in the header", note: "-", want: want, files: one("地区,2020年氮肥(万吨),2021年氮肥(万吨)\n" + across)},
		{name: "years under items", want: want, note: "Ignored columns: 化肥施用量 2020年, 化肥施用量 2021年, 2.磷肥 2020年",
			files: one("单位:万吨\n地区,化肥施用量,,1.氮肥,,2.磷肥\n,2020年,2021年,2020年,2021年,2020年\n山西,9,9,1,2,7\n陕西,9,9,3,4.5,7")},
		{name: "items under years", want: want, files: one("单位:万吨\n,2020,,2021,\n地区,氮肥,磷肥,氮肥,磷肥\n山西,1,7,2,7\n陕西,3,7,4.5,7")},
		{name: "two languages", want: "Shanxi 2020 nitrogen_fertilizer=10000000; Shanxi 2020 compound_fertilizer=20000000",
			files: one("各地区化肥施用量（2020年）\n单位：万吨\n地区,Region,化肥施用量,氮肥,复合肥\n,,Consumption,Nitrogenous Fertilizer,Compound Fertilizer\n山西,Shanxi,9,1,2")},
		{name: "continued below", want: want, files: one("氮肥施用量\n单位:万吨\n地区,2020,2021\n山西,1,2\n\n续表\n地区,2020,2021\n陕西,3,4.5")},
		{name: "another table below", want: "Shanxi 2020 rice_output=1000; Shanxi 2020 wheat_output=2000", note: "Passed over",
			files: one("稻谷产量(吨)\n地区,2020\n山西,1\n小麦产量(吨)\n地区,2020\n山西,2\n指标：地区生产总值(亿元)\n地区,2020\n山西,3")},
		{name: "continued to the right", want: "Shanxi 2020 nitrogen_fertilizer=1000; Shanxi 2020 compound_fertilizer=2000",
			files: one("化肥,,,续表,\n单位:吨,,,地区,复合肥\n地区,氮肥,,,2020年\n,2020年,,山西,2\n山西,1,,,")},
		{name: "items down, province in the name", want: "Henan 2023 rice_output=40000000; Henan 2023 wheat_output=70000000", note: "Items not used: 稻谷单位面积产量",
			files: []File{named("粮食/河南省.csv", "指标,2023年\n稻谷产量 (万吨) ,4\n早稻产量 (万吨) ,1\n小麦产量 (万吨) ,7\n稻谷单位面积产量 (公斤/公顷),7000")}},
		{name: "national database", want: "China 2023 sown_area=5000", files: one("数据库：年度数据\n指标,2023年\n农作物总播种面积 (千公顷),5")},
		{name: "measure in the title", want: "Henan 2020 rice_area=1000; Henan 2020 vegetable_area=3000",
			files: one("主要农作物播种面积（2020年）\n单位：千公顷\n地区,稻谷,小麦,蔬菜\n河南,1,2,3")},
		{name: "measure in the header", want: "Henan 2020 rice_area=1; Henan 2020 rice_output=2000; Henan 2020 wheat_output=4000",
			files: one("地区,年份,稻谷,,小麦,\n,,播种面积(公顷),产量(吨),播种面积(公顷),产量(吨)\n河南,2020,1,2,3,4")},
		{name: "a row for each crop", want: "Henan 2020 rice_area=1; Henan 2020 rice_output=2000; Henan 2020 wheat_output=4000",
			files: one("region,year,crop,sown_area_ha,production_t\nHenan,2020,rice,1,2\nHenan,2020,wheat,3,4")},
		{name: "a column for all years", want: "Henan 2020 rice_output=1000", note: "Ignored columns: sown_area_ha", files: one("region,sown_area_ha,rice_output_t_2020\nHenan,5,1")},
		{name: "stock and slaughter", want: "Henan 2020 pig_slaughtered=10000; Henan 2020 pig_stock=20000; Henan 2020 poultry_slaughtered=30000",
			files: one("指标名称,地区,年份,数值,单位\n猪出栏数量 (万头) ,河南,2020,1,万头\n猪年底头数,河南,2020,2,万头\n家禽出栏量 (万只),河南,2020,3,万只\n牛出栏数量,河南,2020,4,万头")},
		{name: "animals counted", want: "Henan 2020 pig_stock=5", note: "read as the stock", files: one("Indicators：Number of Hogs (head)\nRegion,2020\nHenan,5")},
		{name: "FAOSTAT", want: "China 2007 nitrogen_fertilizer=90000; Taiwan 2007 nitrogen_fertilizer=1000; India 2007 nitrogen_fertilizer=50000", note: "without a check against their parts: Asia",
			files: one("Area Code,Area,Item,Element,Year Code,Year,Unit,Value\n" +
				"41,\"China, mainland\",Nutrient nitrogen N (total),Production,2007,2007,t,99\n41,\"China, mainland\",Nutrient nitrogen N (total),Agricultural Use,2007,2007,t,90\n" +
				"41,\"China, mainland\",Nutrient potash K2O (total),Agricultural Use,2007,2007,t,7\n351,China,Nutrient nitrogen N (total),Agricultural Use,2007,2007,t,91\n" +
				"214,\"China, Taiwan Province of\",Nutrient nitrogen N (total),Agricultural Use,2007,2007,t,1\n11,India,Nutrient nitrogen N (total),Agricultural Use,2007,2007,t,50\n" +
				"5300,Asia,Nutrient nitrogen N (total),Agricultural Use,2007,2007,t,141\n5000,World,Nutrient nitrogen N (total),Agricultural Use,2007,2007,t,141")},
		{name: "a file's name is no measure", want: "Henan 2020 nitrogen_fertilizer=1000; Hebei 2020 nitrogen_fertilizer=2000", note: "-", files: []File{
			named("output.csv", "region,year,nitrogen_fertilizer_t\nHenan,2020,1"), named("fertilizer export.csv", "region,year,nitrogen_fertilizer_t\nHebei,2020,2")}},
		{name: "FAOSTAT, years across", want: "India 2007 nitrogen_fertilizer=2000; India 2007 cattle_stock=3", files: one("Area,Item,Element,Unit,Y2007,Y2007F\n" +
			"India,Nutrient nitrogen N (total),Agricultural Use,t,2,A\nIndia,Nutrient nitrogen N (total),Use per area of cropland,kg/ha,9,A\nIndia,Cattle,Stocks,An,3,A")},
		{name: "a misspelt item", want: "Henan 2020 sown_area=1", note: "Did you mean nitrogen_fertilizer?",
			files: one("region,year,item,value,unit\nHenan,2020,nitrogen_fertilzer,1,t\nHenan,2020,sown_area,1,ha")},
		{name: "production is not use", files: one("各地区化肥产量\n单位:万吨\n地区,年份,氮肥\n河南,2020,5"), fails: "produced, not applied"},
		{name: "product mass in the title", files: one("化肥施用量(实物量)\n单位:万吨\n地区,年份,氮肥\n河南,2020,5"), fails: "mass of a product"},
		{name: "all nutrients in the title", files: one("指标：农用化肥施用折纯量(万吨)\n地区,2020年\n河南,5"), fails: "all nutrients"},
		{name: "all nutrients as an item", files: one("地区,年份,指标,数值\n河南,2020,化肥施用量(万吨),5"), fails: "all nutrients"},
		{name: "not agricultural", files: []File{named("氮肥(万吨).csv", "指标：地区生产总值(亿元)\n地区,2020年\n河南,5")}, fails: "no agricultural item"},
		{name: "nothing named", files: one("地区,2020,2021\n" + across), fails: "Nothing says what"},
		{name: "no unit", files: one("region,year,item,value\nHenan,2020,rice_output,5"), fails: "No unit is given for rice output"},
		{name: "two units", files: one("region,year,item,value,unit\nHenan,2020,rice_output (t),5,kg"), fails: "unit column says kg"},
		{name: "wrong unit", files: one("region,year,item,value,unit\nHenan,2020,rice_output,5,ha"), fails: "line 2, column unit"},
	})
}

func TestActivityLayouts(t *testing.T) {
	const want = "Henan 2007 upland syn=300 ha=2; Henan 2008 upland syn=500 ha=3"
	const rows = "Henan,2007,upland,2,300\nHenan,2008,upland,3,500\n"
	check(t, []example{
		{name: "title, blanks and footnotes", want: want, files: one("My survey, 2nd round\nVersion,2\n\n" + plain + ",,,,\n" + rows + "\nSource: own data, 2009\n* estimated")},
		{name: "margin", want: want, note: "-", files: one(",,,,,\n,region,year,land,area_ha,synthetic_n_kg\n,Henan,2007,upland,2,300\n,Henan,2008,upland,3,500")},
		{name: "unit row", want: want, note: "-", files: one("region,year,land,area,synthetic N\n,,,ha,kg\n" + rows)},
		{name: "two files pasted together", want: want, note: "the header again", files: one(plain + "Henan,2007,upland,2,300\n" + plain + "Henan,2008,upland,3,500")},
		{name: "another header below", want: want, files: one(plain + "Henan,2007,upland,2,300\nregion,year,land,synthetic_n_t,area_ha\nHenan,2008,upland,0.5,3")},
		{name: "R write.csv", want: want, files: one(`"","region","year","land","area_ha","synthetic_n_kg"` + "\n\"1\",\"Henan\",2007,\"upland\",2,3e+02\n\"2\",\"Henan\",2008,\"upland\",3,500")},
		{name: "R write.table", want: want, files: one(`"region" "year" "land" "area_ha" "synthetic_n_kg"` + "\n\"1\" \"Henan\" 2007 \"upland\" 2 300\n\"2\" \"Henan\" 2008 \"upland\" 3 500")},
		{name: "long", want: want, note: "-", files: one("region,year,land,variable,value\nHenan,2007,upland,area_ha,2\nHenan,2007,upland,synthetic_n_kg_ha,150\nHenan,2008,upland,synthetic_n_kg,500\nHenan,2008,upland,area_ha,3")},
		{name: "years across", want: want, note: "-", files: one("region,land,item,2007,2008\nHenan,upland,area (ha),2,3\nHenan,upland,synthetic N (kg),300,500")},
		{name: "one area for all years", want: "Henan 2007 upland n=200 ha=2; Henan 2008 upland n=300 ha=2", note: "-",
			files: one("region,land,area_ha,n_kg_ha_2007,n_kg_ha_2008\nHenan,upland,2,100,150")},
		{name: "lands across", want: "Henan 2007 upland n=300 ha=2 mm=700; Henan 2007 paddy n=200 ha=1 mm=700", note: "Ignored columns: area_ha",
			files: one("region,year,area_ha,upland_area_ha,paddy_area_ha,N upland (kg),N paddy (kg),precipitation_mm\nHenan,2007,3,2,1,300,200,700")},
		{name: "lands above", want: "Henan 2007 upland syn=300 ha=2; Henan 2007 paddy syn=200 ha=1", note: "-",
			files: one("地区,年份,旱地,,水田,\n,,面积(公顷),氮肥(千克),面积(公顷),氮肥(千克)\n河南,2007,2,300,1,200")},
		{name: "figures that look like years", want: "Henan 2007 upland syn=2010 ha=2000", files: one(plain + "Henan,2007,upland,2000,2010")},
		{name: "short row", want: "Henan 2007 upland ha=2", note: "Fewer cells", files: one(plain + "Henan,2007,upland,2")},
	})
}

// The workbooks were written by openpyxl and xlwt; see ../table/testdata/make.py.
func TestWorkbooks(t *testing.T) {
	for _, name := range []string{"book.xlsx", "book.xls"} {
		data, err := os.ReadFile("../table/testdata/" + name)
		if err != nil {
			t.Fatal(err)
		}
		check(t, []example{{name: name, files: []File{{Name: name, Data: data}}, note: "Passed over: " + name + " [Read me]",
			want: "Henan 2020 upland syn=1.234 ha=0.5 u=12.5; Henan 2021 upland syn=300 u=10; Shanxi 2020 nitrogen_fertilizer=15000000; Shanxi 2021 nitrogen_fertilizer=20000000"}})
	}
}

func TestSummary(t *testing.T) {
	got := mustRead(t, csv("省份,年份,面积(万亩),N (t),备注\n河南,2008,1,100,x\n河北,2007,1,100,\n河北,2009,,,\n注：估计值")).Summaries
	want := []Summary{{
		File: "a.csv", Kind: Activity, Rows: 2, Regions: []string{"Henan", "Hebei"}, Periods: []string{"2007", "2008"},
		Columns: []Column{{Header: "省份", Meaning: "province", Unit: ""}, {Header: "年份", Meaning: "period", Unit: ""}, {Header: "面积(万亩)", Meaning: "area", Unit: "10^4 mu"}, {Header: "N (t)", Meaning: "n", Unit: "t"}},
		Ignored: []string{"备注"}, SkippedRows: 2, Holds: []msg.Text{msg.T("sown area", "播种面积"), msg.T("N applied", "施氮量")},
	}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("\n got %+v\nwant %+v", got, want)
	}
}

// The same cells mean the same in every format. Each file holds Henan's 180 t of synthetic N, most with 50 t of organic N.
func TestCellsOfWorkbooks(t *testing.T) {
	const both = "Henan 2020 upland syn=180000 org=50000 ha=1000"
	examples := []example{
		{name: "formulas-not-computed.xlsx", fails: "column synthetic_n_kg: This formula has no stored result"},
		{name: "formulas-not-computed.xls", fails: "no stored result"},
		{name: "footnote-mark.xlsx", want: "Henan 2020 upland syn=180000"},
		{name: "footnote-mark.html", want: "Henan 2020 upland syn=180000"},
		{name: "xml-hidden-sheet.xls", want: both},
		{name: "xml-cdata.xls", want: strings.Replace(both, "upland", "paddy", 1)},
		{name: "moved-workbook.xlsx", want: both},
		{name: "upper-case-stream.xls", want: both},
	}
	load := func(name string) File {
		data, err := os.ReadFile("../table/testdata/cases/" + name)
		if err != nil {
			t.Fatal(err)
		}
		return File{Name: name, Data: data}
	}
	for i := range examples {
		examples[i].files = []File{load(examples[i].name)}
	}
	check(t, examples)
	if factors := mustRead(t, load("xml-percent.xls")).Factors; factors[0].EFPct != 0.8 {
		t.Error(factors)
	}
	if data := mustRead(t, load("hidden-row.xlsx")); len(data.Rows) != 2 || !strings.Contains(fmt.Sprint(data.Notes.Warnings("en")), "Hidden") {
		t.Error(describe(data), data.Notes)
	}
}
