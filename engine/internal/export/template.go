package export

// Template returns a small table of the kind to fill in, with headers in "en" or "zh"; nil for an unknown kind.
// Its figures are made up.
func Template(kind, language string) []byte {
	both, ok := templates[kind]
	if !ok {
		return nil
	}
	text := both[0]
	if language == "zh" {
		text = both[1]
	}
	return []byte("\uFEFF" + text)
}

var templates = map[string][2]string{
	"activity": {`region,year,land,water_regime,area_ha,synthetic_n_kg,organic_n_kg,residue_n_kg,precipitation_mm
Henan,2020,upland,,1000,180000,50000,20000,750
Jiangsu,2020,upland,,600,120000,25000,12000,1050
Jiangsu,2020,paddy,F-D-F,800,200000,30000,16000,1050
`, `地区,年份,土地类型,水分管理,面积(公顷),化肥氮(千克),有机肥氮(千克),秸秆氮(千克),降水量(毫米)
河南,2020,旱地,,1000,180000,50000,20000,750
江苏,2020,旱地,,600,120000,25000,12000,1050
江苏,2020,水田,F-D-F,800,200000,30000,16000,1050
`},
	"statistics": {`region,year,item,value,unit
Henan,2020,nitrogen_fertilizer,180,10^4 t
Henan,2020,compound_fertilizer,330,10^4 t
Henan,2020,sown_area,14700,10^3 ha
Henan,2020,rice_area,600,10^3 ha
Henan,2020,rice_output,500,10^4 t
Henan,2020,wheat_output,3700,10^4 t
Henan,2020,maize_output,2300,10^4 t
Henan,2020,pig_stock,3900,10^4 head
Henan,2020,cattle_stock,390,10^4 head
Henan,2020,sheep_goat_stock,2000,10^4 head
Henan,2020,poultry_slaughtered,110000,10^4 head
Henan,2020,rural_population,4400,10^4 persons
Henan,2020,precipitation,750,mm
`, `地区,年份,指标,数值,单位
河南,2020,农用氮肥施用折纯量,180,万吨
河南,2020,农用复合肥施用折纯量,330,万吨
河南,2020,农作物总播种面积,14700,千公顷
河南,2020,稻谷播种面积,600,千公顷
河南,2020,稻谷产量,500,万吨
河南,2020,小麦产量,3700,万吨
河南,2020,玉米产量,2300,万吨
河南,2020,猪年底头数,3900,万头
河南,2020,牛年底头数,390,万头
河南,2020,羊年底只数,2000,万只
河南,2020,家禽出栏量,110000,万只
河南,2020,乡村人口,4400,万人
河南,2020,降水量,750,毫米
`},
	"factors": {`region,land,water_regime,source,ef_pct,lower_pct,upper_pct,background_kg_ha,reference
,upland,,,1,0.5,2,,example
Jiangsu,paddy,F-D-F,synthetic,0.4,0.3,0.5,,example
`, `地区,土地类型,水分管理,氮源,排放因子(%),下限(%),上限(%),背景排放(千克/公顷),参考文献
,旱地,,,1,0.5,2,,example
江苏,水田,F-D-F,化肥,0.4,0.3,0.5,,example
`},
	"field": {`experiment,land,n_kg_ha,n2o_n_kg_ha,precipitation_mm
A,upland,0,0.6,650
A,upland,150,1.9,650
A,upland,300,3.6,650
B,upland,0,1.1,1100
B,upland,120,2.6,1100
B,upland,240,4.5,1100
`, `试验,地类,施氮量(kg/ha),N2O-N排放量(kg/ha),降水量(mm)
A,旱地,0,0.6,650
A,旱地,150,1.9,650
A,旱地,300,3.6,650
B,旱地,0,1.1,1100
B,旱地,120,2.6,1100
B,旱地,240,4.5,1100
`},
	"stations": {`station,lon,lat,year,precipitation_mm
A,113.7,34.7,2020,650
B,118.8,32,2020,1100
`, `站点,经度,纬度,年份,降水量(毫米)
A,113.7,34.7,2020,650
B,118.8,32,2020,1100
`},
	"weights": {`lon,lat,cropland_ha,paddy_ha
113.75,34.75,42000,3000
114,34.75,51000,0
`, `经度,纬度,农田面积(公顷),水田面积(公顷)
113.75,34.75,42000,3000
114,34.75,51000,0
`},
}
