package figures_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/desk"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

func TestDecadesSayHowManyYearsTheyHave(t *testing.T) {
	d := desk.New(t, "en")
	d.Set("example-national", "")
	d.Set("step", "decade")
	d.Expect("1980s, 8 of 10 years", "1990s|", "2010s, 3 of 10 years")
}

// By hand, under gao2011: 1000 kg × 0.9 × 1.05 % = 9.45 kg, on 10 sown and 5 arable hectares.
func TestMapMeasures(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,n_kg,area_ha,arable_ha\nHenan,2020,1000,10,5\n")
	for measure, want := range map[string]string{"": "Henan|9.45", "sown": "Henan|0.945", "arable": "Henan|1.89", "share": "Henan|0.945"} {
		d.Set("metric", measure)
		d.Expect(want)
	}
}

func TestOtherCountriesGetNoMapOfChina(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,n_kg\nKenya,2010,1000\nPeru,2010,3000\nTaiwan,2010,10\n")
	if text := d.Text(); strings.Contains(text, "\nmap\n") || !strings.Contains(text, "\nranking\n") {
		t.Error(text)
	}
}

func figureOf(t *testing.T, d *desk.Desk, id string) (found *view.Figure) {
	t.Helper()
	view.Walk(d.Shown.Main, func(block view.Block) {
		if figure, ok := block.(*view.Figure); ok && figure.ID == id {
			found = figure
		}
	})
	if found == nil {
		t.Fatalf("no figure %s in:\n%.800s", id, d.Text())
	}
	return found
}

func keysOf(figure *view.Figure) string {
	var keys []string
	for _, key := range figure.Chart.Keys {
		keys = append(keys, strings.TrimSpace(key.Name+" "+key.Shape))
	}
	return strings.Join(keys, "; ")
}

func TestAnEmptyMapSaysWhy(t *testing.T) {
	for rows, want := range map[string]string{
		"year,n_kg\n2010,1000\n":                             "not divided by region",
		"region,year,n_kg\nChina,2010,1000\n":                "not divided by region",
		"region,year,n_kg\nKenya,2010,1000\nPeru,2010,300\n": "not provinces of China",
	} {
		d := desk.New(t, "en")
		d.Drop("n.csv", rows)
		d.Expect(want)
	}
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,n_kg,area_ha\nHenan,2019,1000,10\nHenan,2020,1000,\n")
	d.Set("metric", "sown")
	d.Expect("no region has this value")
}

func TestZonesNeverPassForProvinces(t *testing.T) {
	d := desk.New(t, "en")
	d.Set("example-zou2009", "")
	for tab, id := range map[string]string{"results": "map", "uncertainty": "uncertainty-map", "compare": "compare-map", "scenarios": "scenarios-map"} {
		d.Visit(tab)
		figure := figureOf(t, d, id)
		layout := figure.Chart.Map
		if !strings.Contains(figure.Title, "by zone") || !strings.Contains(layout.Unit, "whole zone") || !session.IsZone(layout.Groups["Hunan"]) || figure.Chart.Tips["Hunan"] != "" {
			t.Errorf("%s is titled %q, in %q", id, figure.Title, layout.Unit)
		}
	}
}

// By hand, under gao2011: 9.45 kg for each 1000 kg N.
func TestPanelsAndTheChangeMap(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,n_kg\nHenan,2000,1000\nHenan,2010,2000\nHenan,2015,5000\nHenan,2020,3000\nHunan,2020,1000\n")
	d.Set("map-options", "")
	d.Set("map-shows", "panels")
	d.Set("map-panel-1", "true")
	d.Set("map-panel-2", "false")
	if figure := figureOf(t, d, "map"); figure.Period != "2000-2010-2020" || !strings.Contains(figure.Caption, "(a) 2000, (b) 2010, (c) 2020") {
		t.Errorf("the panels are of %s: %s", figure.Period, figure.Caption)
	}
	d.Set("map-shows", "change")
	d.Expect("2020 minus 2000", "Henan|18.9|200|9.45|28.4")
	if tip := figureOf(t, d, "map").Chart.Tips["Hunan"]; tip != "" {
		t.Errorf("a region with one of the two periods has the change %q", tip)
	}
}

func TestOwnLimitsBelongToTheirMeasure(t *testing.T) {
	d := desk.New(t, "en")
	d.Set("map-options", "")
	d.Set("map-classes", "own")
	d.Set("map-limits", "7, 3")
	d.Expect("3 follows 7")
	d.Set("map-limits", "3, 7")
	has := func() bool { return slices.Contains(figureOf(t, d, "map").Chart.Map.Scale.Limits, 7) }
	if !has() {
		t.Error("the limits are not in use")
	}
	if d.Set("metric", "sown"); has() {
		t.Error("limits in Gg serve for kg a hectare")
	}
}

func TestTheSeriesTakesTheFormOfItsPeriods(t *testing.T) {
	d := desk.New(t, "en")
	if keys := keysOf(figureOf(t, d, "series")); !strings.Contains(keys, "Total line; 95 % interval band") || strings.Contains(keys, "whisker") {
		t.Errorf("twenty years have the keys %q", keys)
	}
	d.Set("step", "decade")
	if keys := keysOf(figureOf(t, d, "series")); !strings.Contains(keys, "95 % interval whisker") || strings.Contains(keys, "band") {
		t.Errorf("decades have the keys %q", keys)
	}
	d.Set("step", "")
	d.Set("series-compare", "")
	d.Set("series-add", "Hunan")
	d.Set("series-line-1", "")
	if keys := keysOf(figureOf(t, d, "series")); !strings.HasPrefix(keys, "Henan line; Hebei line; Hunan line") {
		t.Errorf("the regions' lines have the keys %q", keys)
	}
	d.Drop("n.csv", "region,year,n_kg\nHenan,2020,1000\n")
	if title := figureOf(t, d, "series").Title; title != "N₂O from cropland by source, 2020" {
		t.Errorf("one period is titled %q", title)
	}
}

func TestGapsAndWarningsAreMarked(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("s.csv", "region,year,n_fertilizer_t,sown_area_ha,rice_area_ha\nJiangxi,2021,1000,5000,4000\nJiangxi,2022,1000,,\nHenan,2021,9,50,0\nHenan,2022,9,50,0\n")
	d.Set("period", "2022")
	if series := figureOf(t, d, "series"); !strings.Contains(keysOf(series), "filled figures") || !strings.Contains(series.Chart.Tips["2022"], chart.WarningSign) || len(series.Warnings) == 0 {
		t.Errorf("the series has the keys %q and the tip %q", keysOf(series), series.Chart.Tips["2022"])
	}
	for _, id := range []string{"map", "ranking"} {
		if tip := figureOf(t, d, id).Chart.Tips["Jiangxi"]; !strings.Contains(tip, chart.WarningSign) {
			t.Errorf("the %s says %q", id, tip)
		}
	}
	d.Set("map-export", "")
	d.Set("export-source-shown", "false")
	if caption := figureOf(t, d, "map").Export.Caption[0].(*view.Text).Text; !strings.Contains(caption, "Warning: ") || !strings.Contains(caption, "s.csv") {
		t.Errorf("the caption is %q", caption)
	}
}

func TestTheSourceCreditsOnlyWhatIsUsed(t *testing.T) {
	for _, language := range []string{"en", "zh"} {
		d := desk.New(t, language)
		for method, usesRain := range map[string]bool{"gao2011": false, "lu2006": true, "zou2010": true, "ipcc2006": false} {
			d.Set("method", method)
			if source := figureOf(t, d, "map").Source; strings.Contains(source, "CRU TS") != usesRain {
				t.Errorf("%s: %s", method, source)
			}
		}
	}
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,n_kg\nHenan,2020,1000\n")
	d.Drop("rain.csv", "region,year,precipitation_mm\nHenan,2020,700\n")
	d.Drop("stations.csv", "station,lon,lat,year,precipitation_mm\nA,113,34,2020,700\n")
	d.Drop("mine.csv", "land,ef_pct\nupland,2\n")
	if source := figureOf(t, d, "map").Source; !strings.HasPrefix(source, "Data: n.csv. Method: Gao 2011, with own factors.") {
		t.Error(source)
	}
}

func TestAnEditedTitleDoesNotOutliveItsPeriod(t *testing.T) {
	d := desk.New(t, "en")
	d.Set("period", "2020")
	d.Set("map-export", "")
	d.Set("export-title", "Ours, 2020")
	title := func() string { return figureOf(t, d, "map").Export.Texts[0].Text.Value }
	if d.Set("period", "2010"); title() != "N₂O from cropland by province, 2010" {
		t.Errorf("2010 is titled %q", title())
	}
	if d.Set("period", "2020"); title() != "Ours, 2020" {
		t.Errorf("2020 is titled %q", title())
	}
}

// The example's 2024 has no rice area yet, so its total rests on filled figures.
func TestPanelsAndTheChangeStartOnSoundYears(t *testing.T) {
	d := desk.New(t, "en")
	d.Set("map-options", "")
	for shows, want := range map[string]string{"panels": "by province, 2005, 2014 and 2023", "change": "by province, 2005–2023"} {
		if d.Set("map-shows", shows); !strings.HasSuffix(figureOf(t, d, "map").Title, want) {
			t.Errorf("%s: %s", shows, figureOf(t, d, "map").Title)
		}
	}
}

func TestAnExportStandsAlone(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("paddy.csv", "land,ef_pct\npaddy,0.5\n")
	d.Set("period", "2024")
	d.Set("metric", "sown")
	d.Set("ranking-export", "")
	export := figureOf(t, d, "ranking").Export
	title, source, caption := export.Texts[0].Text.Value, export.Texts[1].Text.Value, export.Caption[0].(*view.Text).Text
	if !strings.HasPrefix(title, "N₂O per sown hectare by province, 2024\nkg N₂O-N ha⁻¹ yr⁻¹") {
		t.Errorf("the title is %q", title)
	}
	if !strings.Contains(source, "Warning: The total of 2024 rests on filled figures") || len(source) > 450 {
		t.Errorf("the source is %q", source)
	}
	for _, want := range []string{"It leaves out background emission", "Own factors: paddy, 0.5 %.", "the herds graze"} {
		if !strings.Contains(caption, want) {
			t.Errorf("the caption lacks %q: %s", want, caption)
		}
	}
}

// Tibet and Qinghai lie in no rice zone, but on the mainland.
func TestTheGridOfAllChinaCoversTheMainland(t *testing.T) {
	d := desk.New(t, "en")
	d.Set("example-national-2023", "")
	d.Visit("grid")
	if groups := figureOf(t, d, "grid-map").Chart.Map.Groups; len(groups) != 31 || groups["Tibet"] != "China" || groups["Taiwan"] != "" {
		t.Errorf("China is made of %v", groups)
	}
}

// In the example's 2023, filled figures move Fujian by 6 % and ten other provinces by 2 % to 4 %.
func TestTheEnginesWarningsMergeInBothLanguages(t *testing.T) {
	for language, want := range map[string]string{"en": "Each of Fujian, Shandong, ", "zh": "福建、山东、"} {
		if warnings := figureOf(t, desk.New(t, language), "map").Warnings; len(warnings) != 2 || !strings.HasPrefix(warnings[0], want) {
			t.Errorf("%s: %q", language, warnings)
		}
	}
}
