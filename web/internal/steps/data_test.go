package steps_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// By hand, Gao's method makes 1000 kg N on upland 1000 × 0.9 × 1.05 % = 9.45 kg.
func rowOf(province string) string { return "region,year,n_kg\n" + province + ",2020,1000\n" }

// drop takes names and contents in turn.
func drop(d *desk.Desk, addsToExample bool, parts ...string) {
	var files []project.File
	for part := range slices.Chunk(parts, 2) {
		files = append(files, project.File{Name: part[0], Text: part[1]})
	}
	event, _ := json.Marshal(map[string]any{"files": files, "addsToExample": addsToExample})
	d.Emit(session.Reply{Value: event})
	d.Settle()
}

func expectFiles(t *testing.T, d *desk.Desk, want string) {
	t.Helper()
	var names []string
	for _, file := range d.Project.Files {
		if file.Example != "" {
			file.Name = file.Example
		}
		names = append(names, file.Name)
	}
	if got := strings.Join(names, " "); got != want {
		t.Errorf("files %q, want %q", got, want)
	}
}

func expectInStep(t *testing.T, d *desk.Desk, parts ...string) {
	t.Helper()
	text := ""
	view.Walk(d.Shown.Steps, func(block view.Block) {
		switch b := block.(type) {
		case *view.Text:
			text += b.Text + b.Strong + "\n"
		case *view.Group:
			text += b.Title + "\n"
		case *view.List:
			text += strings.Join(b.Items, "\n")
		}
	})
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("the step lacks %q:\n%s", part, text)
		}
	}
}

func TestAnExampleOffersTheUsersFilesBack(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", rowOf("Henan"))
	d.Set("example-zou2009", "")
	expectFiles(t, d, "zou2009")
	d.Set("undo", "")
	d.Expect("9.45 kg")
}

func TestAFactorTableJoinsTheExample(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("factors.csv", "land,ef_pct\nupland,0\npaddy,0\n")
	expectFiles(t, d, "provinces-2024 factors.csv")
	d.Drop("n.csv", rowOf("Henan"))
	expectFiles(t, d, "factors.csv n.csv")
}

func TestWhateverReplacesWorkCanBeUndone(t *testing.T) {
	const square = `{"type":"Feature","properties":{"name":"Henan"},"geometry":{"type":"Polygon","coordinates":[[[110,30],[112,30],[112,32],[110,30]]]}}`
	const plots = "n_kg_ha,n2o_n_kg_ha\n0,1\n100,2\n200,3.1\n"
	d := desk.New(t, "en")
	d.Drop("n.csv", rowOf("Henan"))
	d.Set("undo", "")
	expectFiles(t, d, "provinces-2024")
	drop(d, false, "n.csv", rowOf("Henan"), "a.geojson", square, "plots.csv", plots)
	for _, replace := range []func(){
		func() { d.Drop("b.geojson", square) },
		func() { d.Drop("other plots.csv", plots) },
		func() { d.Set("file-0-remove", "") },
		func() { d.Set("example-zou2009", ""); expectFiles(t, d, "plots.csv zou2009") },
	} {
		d.Visit("results")
		replace()
		d.Set("undo", "")
		expectFiles(t, d, "n.csv a.geojson plots.csv")
	}
}

func TestNamesakesStayAndRepeatsDoNot(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", rowOf("Henan"))
	d.Drop("n.csv", rowOf("Henan"))
	expectFiles(t, d, "n.csv")
	d.Drop("n.csv", rowOf("Hebei"))
	d.Expect("Both are used", "18.9 kg")
	expectInStep(t, d, "n.csv\nN applied\nactivity · 1 row · Henan", "n (2).csv")
	d.Set("keep-newer", "")
	d.Expect("Hebei", "9.45 kg")
	expectFiles(t, d, "n.csv")
}

func TestManyFilesShareACard(t *testing.T) {
	d := desk.New(t, "zh")
	drop(d, false, "d/a.csv", rowOf("Henan"), "d/b.csv", rowOf("Hebei"), "d/e/a.csv", rowOf("Hunan"), "d/map.shp", "")
	expectInStep(t, d, "4 个文件", "活动数据 · 3 行 · 3 个地区")
	d.Unfold("files-unused")
	expectInStep(t, d, "map.shp", "Shapefile")
	d.Set("files-remove", "")
	expectFiles(t, d, "")
}

func TestWhatIsNoTableChangesNothing(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("paper.pdf", "%PDF-1.7")
	d.Expect("PDF document")
	drop(d, false, "d/map.shp", "", "d/map.dbf", "")
	d.Expect("is a shapefile")
	expectFiles(t, d, "provinces-2024")
}

func TestStatisticsCanBeAddedToTheExample(t *testing.T) {
	const header = "region,year,nitrogen_fertilizer_t\n"
	d := desk.New(t, "en")
	d.Drop("2025.csv", header+"Henan,2025,1500000\n")
	d.Set("add-instead", "")
	d.Drop("2026.csv", header+"Henan,2026,1400000\n")
	expectFiles(t, d, "provinces-2024 2025.csv 2026.csv")

	d = desk.New(t, "en")
	drop(d, true, "2025.csv", header+"Henan,2025,1500000\n")
	expectFiles(t, d, "provinces-2024 2025.csv")

	d = desk.New(t, "en")
	d.Drop("china.csv", header+"China,2025,15000000\n")
	d.Set("add-to-example", "")
	expectFiles(t, d, "national-2023 china.csv")

	d = desk.New(t, "en")
	d.Drop("rabbits.csv", "region,year,rabbit_stock_head\nChina,2020,100000000\n")
	d.Set("complete-by-example", "")
	expectFiles(t, d, "national-2023 rabbits.csv")
	d.Lacks("could not be computed")
}

func TestCoverageShowsWhatIsWorthFetching(t *testing.T) {
	d := desk.New(t, "zh")
	d.Drop("s.csv", "region,year,nitrogen_fertilizer_t,sown_area_ha\nHenan,2020,9,50\nHenan,2021,9,50\nHenan,2022,9,\nHebei,2020,9,50\nHebei,2021,9,\nHebei,2022,9,\n")
	d.Set("show-coverage", "")
	d.Expect("农用氮肥施用折纯量|●|●|●", "农作物总播种面积|○|○ 1|●", "|×|×|×")
	d.Set("coverage-close", "")
	d.Lacks("●")
}
