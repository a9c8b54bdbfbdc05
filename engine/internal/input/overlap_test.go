package input

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// A region's N is written as "name:kg". The expected sum is that of the regions that do not overlap.
func TestRegionsThatMayOverlap(t *testing.T) {
	var provinces, countries string
	for _, unit := range region.Units[:31] {
		provinces += unit.Chinese + ":10;"
	}
	for i := range 100 {
		countries += fmt.Sprintf("Land %d:1;", i)
	}
	const seemsTotal, leftOut, unplaced = "seems to be a total", "Left out, because", "not placed in a province"
	for regions, want := range map[string]struct {
		kg    float64
		warns string
	}{
		"东北:100;华北:200;黄淮海:130;新疆:170;其他:5":                                 {605, ""},
		"东北三省:600;辽宁:100;吉林:200;黑龙江:300;河南:100":                             {700, ""},
		"North China:600;Beijing:100;Tianjin:200;Hebei:300":                 {600, ""},
		"东北地区:600;辽宁:100":                                                   {100, leftOut},
		"全国:600;东部:100;中部:200;西部:300":                                       {600, ""},
		provinces + "全国:310;东部合计:100;京津冀:30":                                {310, ""},
		"World:600;Asia:100;Europe:200;Africa:300":                          {600, ""},
		"Africa:100;Europe:200;China:130;India:170":                         {300, leftOut},
		"France:200;Germany:310;Euro area:900;High income:1500":             {510, leftOut},
		"South Africa:1;Central African Republic:2;Other countries:4":       {7, ""},
		countries + "Europe (FAO):9;East Asia & Pacific:7;OECD members:5":   {100, ""},
		countries + "European Union - 27 countries (from 2020):9;World:100": {100, ""},
		"河南省合计:600;河南省郑州市:100;河南省洛阳市:500":                                   {600, ""},
		"两省合计:300;河南:100;河北:200":                                            {600, seemsTotal},
		"Study area:600;A:110;B:190;C:300":                                  {1200, seemsTotal},
		"甲市:30;a:10;b:20;乙市:70;c:15;d:55":                                   {200, seemsTotal},
		"a:10;b:20;North:30;c:15;d:56;South:71":                             {202, seemsTotal},
		"河南省郑州市:30;河南省中牟县:11;河南省新郑市:15;河南省巩义市:4":                            {60, seemsTotal},
		"广东:600;其中：深圳:100":                                                  {700, "a part of the row above"},
		"全国:300;其中：河南:100;河北:200":                                           {300, ""},
		"Henan:600;Hebei:100;Mean:350;Max:600;平均值:350":                      {700, ""},
		"A:100;B:200;C:300": {600, ""},
		"河南省:600;郑州市:100;洛阳市:200;开封市:300": {1200, seemsTotal},
		"全国:900;郑州市:100;中牟县:200":          {1200, unplaced},
		"北京市:900;郑州市:100;洛阳市:200":         {1200, ""},
		provinces + "黄河流域:70":             {380, unplaced},
	} {
		for _, quantity := range []string{"nitrogen_fertilizer_kg", "synthetic_n_kg"} {
			data := mustRead(t, csv("Entity,year,"+quantity+"\n"+strings.NewReplacer(":", ",2020,", ";", "\n").Replace(regions)))
			kg := 0.0
			for _, row := range data.Rows {
				kg += row.TotalNKg()
			}
			for _, s := range data.Statistics {
				kg += s.Value
			}
			if warnings := strings.Join(data.Notes.Warnings("en"), "\n"); kg != want.kg || !strings.Contains(warnings, want.warns) || want.warns == "" && warnings != "" {
				t.Errorf("%s as %s: %v kg, want %v\n%s", regions[max(0, len(regions)-80):], quantity, kg, want, warnings)
			}
		}
	}
}

func TestCitiesAreNoSlipsForProvinces(t *testing.T) {
	for _, cities := range []string{"南京市 北海市 大庆市 河北区", "Hefei Huainan Huizhou Wuhu Bengbu Anqing Suzhou Fuyang Bozhou Chuzhou Tongling"} {
		text := "region,year,n_kg\n" + strings.ReplaceAll(cities+" ", " ", ",2020,5\n")
		if warnings := mustRead(t, csv(text)).Notes.Warnings("en"); len(warnings) > 0 {
			t.Error(warnings)
		}
	}
}

func TestTotalsOfOtherKeys(t *testing.T) {
	const crops, parts = "region,year,crop,n_kg\nHenan,2020,wheat,1\nHenan,2020,maize,2\nHenan,2020,", "Henan 2020 upland wheat n=1; Henan 2020 upland maize n=2"
	const states = "country,state,year,n_kg\nUSA,Iowa,2020,1\nUSA,Ohio,2020,2\n"
	check(t, []example{
		{name: "all crops", want: parts, warns: "-", files: one(crops + "作物合计,3")},
		{name: "a group of crops", want: parts, warns: "-", files: one(crops + "粮食作物小计,3")},
		{name: "an unknown group", want: parts + "; Henan 2020 upland Total of staples n=3", warns: "seems to be a subtotal", files: one(crops + "Total of staples,3")},
		{name: "a country beside its states", want: "Iowa 2020 upland n=1; Ohio 2020 upland n=2", warns: "-", files: one(states + "USA,,2020,3")},
		{name: "a country's total", want: "Iowa 2020 upland n=1; Ohio 2020 upland n=2", warns: "add up to 3", files: one(states + "USA,Total,2020,5")},
		{name: "namesakes", want: "鼓楼区 2020 upland n=1; 鼓楼区 2020 upland n=2", warns: "same name", files: one("市,县,年份,n_kg\n南京市,鼓楼区,2020,1\n徐州市,鼓楼区,2020,2")},
	})
}
