package e2e

import (
	"archive/zip"
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"testing/fstest"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/cropn2o/cropn2o/build/internal/browser"
)

// dropPaths drags files and folders from the disk onto the page.
func dropPaths(p *browser.Page, paths ...string) {
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: paths, DragOperationsMask: 1}
	for _, step := range []input.DispatchDragEventType{input.DispatchDragEventTypeDragEnter, input.DispatchDragEventTypeDragOver, input.DispatchDragEventTypeDrop} {
		_, err := chromedp.Call(p.Context, input.DispatchDragEvent, input.DispatchDragEventParams{Type: step, X: 400, Y: 300, Data: data})
		p.Check(err)
	}
}

// By hand, Gao's method makes each of these 1000 kg N × 0.9 × 1.05 % = 9.45 kg.
func tonneOfN(province string, year int) string {
	return fmt.Sprintf("region,year,n_kg\n%s,%d,1000\n", province, year)
}

func TestFoldersAndArchivesAreReadFileByFile(t *testing.T) {
	content := fstest.MapFS{
		"north/n.csv": {Data: []byte(tonneOfN("Hebei", 2020))}, "south/n.csv": {Data: []byte(tonneOfN("Hunan", 2020))},
		"paper.pdf": {Data: []byte("%PDF")}, ".git/x.csv": {Data: []byte{0}}, "south/~$n.xlsx": {Data: []byte{0}},
	}
	for year := 1901; year <= 2010; year++ { // a browser lists 100 files at a time
		content[fmt.Sprintf("years/%d.csv", year)] = &fstest.MapFile{Data: []byte(tonneOfN("Hebei", year))}
	}
	page, folder := open(t), filepath.Join(t.TempDir(), "download")
	page.Check(os.CopyFS(folder, content))
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	page.Check(archive.AddFS(content))
	page.Check(archive.Close())
	zipPath := page.File("download.zip", packed.String())
	for _, give := range []func(){
		func() { dropPaths(page, folder) },
		func() { page.Upload("files", zipPath) },
		func() {
			page.Click("folder")
			page.Upload("folder", folder)
		},
	} {
		give()
		page.Expect("#many-files", "113 files", "112 rows", "2 regions")
		page.Expect("#headline", "2020", "18.9 kg")
		page.Click("files-remove")
	}
	page.Click("undo")
	page.Click("files-unused-toggle")
	page.Expect("#files-unused", "paper.pdf", "not a table")

	const call = `const data = Uint8Array.from(atob(args[0]), c => c.charCodeAt(0));
		return (await cropn2o.calc({files: [new File([data], "d.zip")], by: "period", where: {period: "2020"}})).rows[0].n_input_kg`
	if kg := browser.Eval[float64](page, call, packed.Bytes()); kg != 2000 {
		t.Errorf("the API finds %v kg N in the archive", kg)
	}
}

func TestReplacedWorkComesBack(t *testing.T) {
	const square = `{"type":"Feature","properties":{"name":"Henan"},"geometry":{"type":"Polygon","coordinates":[[[110,30],[112,30],[112,32],[110,30]]]}}`
	page := open(t)
	page.Upload("files", page.File("n.csv", tonneOfN("Henan", 2020)))
	page.Expect("#headline", "9.45 kg")
	page.Click("file-0-remove")
	page.Expect("#headline", "Choose files")
	page.Click("undo")
	page.Upload("files", page.File("square.geojson", square))
	page.Expect("#map", "square.geojson")

	page.Click("show-share")
	saved := page.File("saved.html", string(page.Download("save-html", "cropn2o-project.html")))
	page.Click("show-results")
	page.Click("example-zou2009")
	page.Expect("#map", "schematic")
	page.Click("undo")
	page.Expect("#map", "square.geojson")

	page.Click("example-zou2009")
	dropPaths(page, saved)
	page.Expect("#inputs", "n.csv", "square.geojson")
	page.Click("show-results")
	page.Expect("#headline", "9.45 kg")
}

func TestUnknownColumnsCanBeNamed(t *testing.T) {
	page := open(t)
	odd := page.File("odd.csv", "Wo,year,Wieviel\nHenan,2020,4000\n")
	page.Upload("files", odd)
	page.Expect("#layout", "Wieviel", "4000", "(guessed)")
	page.Click("layout-cancel")
	page.Expect("#headline", "31 provinces")
	if page.Count(`main [role="alert"]`) > 0 {
		t.Errorf("cancelling is an error: %s", page.Text(`main [role="alert"]`))
	}
	page.Upload("files", odd)
	page.Expect("#layout", "Wieviel")
	page.Set("layout-column-0", "region")
	page.Set("layout-column-2", "synthetic_n")
	page.Set("layout-unit-2", "t")
	page.Screenshot("columns")
	page.Click("layout-done")
	page.Expect("#headline", "Henan", "37.8 t N₂O-N") // by hand: 4000 t × 0.9 × 1.05 %
}

func TestAContradictionWithTheExampleHasAWayOn(t *testing.T) {
	page := open(t)
	page.Upload("add-files", page.File("mine.csv", "region,year,nitrogen_fertilizer_t\nHenan,2020,1000000\n"))
	page.Expect("#results-problem", "mine.csv", "Henan")
	page.Click("prefer-later")
	page.Expect("#inputs", "Example", "mine.csv", "Prevails")
	if problem := page.Text("#results-problem"); problem != "" {
		t.Error(problem)
	}
	page.Click("show-coverage")
	page.Expect("#coverage", "农用氮肥施用折纯量", "2024")
}
