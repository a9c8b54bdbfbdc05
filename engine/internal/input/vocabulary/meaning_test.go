package vocabulary

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
)

// said sums a meaning up as "what unit +leftover", or as the start of its refusal.
func said(m Meaning) string {
	if m.Refusal.EN != "" {
		return strings.Join(strings.Fields(m.Refusal.EN)[:3], " ")
	}
	text := cmp.Or(m.Item, string(m.Role)) + " " + m.Unit.Name
	if m.Leftover != "" {
		text += " +" + m.Leftover
	}
	return strings.TrimSpace(text)
}

func TestUnderstand(t *testing.T) {
	for want, labels := range map[string][]string{
		"nitrogen_fertilizer 10^4 t": {
			"农用氮肥施用折纯量 (万吨)", "氮肥(折纯,万吨)", "Fertilizers, nitrogenous (10,000 tons)", "化肥施用量:氮肥(万吨)",
			"Volume of Effective Component of Nitrogenous Fertilizer(10000 tons)",
		},
		"synthetic_n kg":            {"Total synthetic N applied to cropland (kg)", "N, synthetic fertilisers (kg)"},
		"sown_area 10^3 ha":         {"Total Sown Areas of Farm Crops(1000 hectares)", "Areas sown, total (1000 ha)"},
		"rice_area ha":              {"Sown areas of rice (ha)", "Rice, area harvested (ha)"},
		"sorghum_output t":          {"Output of Jowar(Sorghum, tons)", "高粱产量(鲜重,吨)"},
		"pig_stock 10^4 head":       {"猪年均存栏量（万头）", "Number of Hogs (year-end) (10000 heads)"},
		"synthetic_n kg +grassland": {"Synthetic N on grassland (kg)", "synthetic_n_grassland_kg"},
		"nitrogen_fertilizer t +估算": {"氮肥(估算)(吨)", "氮肥估算用量(吨)"},
		"these are emissions,":      {"N2O from nitrogen fertilizer (t)", "氮肥排放量(吨)"},
		"it is fertilizer":          {"氮肥产量(万吨)", "氮肥生产量(万吨)", "Nitrogen fertilizer production (t)"},
		"it is phosphorus":          {"磷肥(吨)", "Potash fertilizer (t)"},
		"it is a":                   {"N surplus (kg/ha)", "氮肥价格(元/吨)", "Soil N (kg/ha)", "氮肥同比增长(%)"},
		"its words do":              {"biosolid_n_kg"},
		"":                          {"油料播种面积(公顷)", "Agricultural area (ha)", "Maize straw output (t)", "猪肉产量(吨)", "Organic matter (g/kg)", "夏收粮食产量(吨)", "Other nitrogenous fertilizers (t)"},
	} {
		for _, label := range labels {
			if got := said(Understand(label, "")); got != want {
				t.Errorf("%s: %q, want %q", label, got, want)
			}
		}
	}
}

func TestItemNamesAreReadBack(t *testing.T) {
	for item := range activity.Items {
		for _, name := range []string{ItemName(item).EN, ItemName(item).ZH} {
			if m := Understand(name, ""); m.Item != item || m.Leftover != "" {
				t.Errorf("%s is read as %q", name, said(m))
			}
		}
	}
}

func TestMonthOf(t *testing.T) {
	for cell, want := range map[string]string{
		"3": "0 3", "03": "0 3", "Mar": "0 3", "三月": "0 3", "3月份": "0 3", "2020-03": "2020 3", "2020年3月": "2020 3", "202003": "2020 3", "2020M03": "2020 3",
		"Mar 2020": "2020 3", "2020/3/15": "2020 3", "13": "0 0", "2020": "0 0", "1991/92": "0 0", "410102": "0 0", "ma": "0 0",
	} {
		if got := fmt.Sprint(MonthOf(cell)); got != want {
			t.Errorf("%s: %s, want %s", cell, got, want)
		}
	}
}
