package engine

import (
	"archive/zip"
	"bytes"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func nitrogenOf(province, kg string) []byte {
	return []byte("region,year,land,n_kg\n" + province + ",2020,upland," + kg + "\n")
}

func TestAFolderAndItsArchiveAgree(t *testing.T) {
	content := fstest.MapFS{
		"north/n.csv": {Data: nitrogenOf("Hebei", "1000")}, "south/n.csv": {Data: nitrogenOf("Hunan", "2000")}, "south/._n.csv": {Data: []byte{0, 5}},
		"report.pdf": {Data: []byte("%PDF")}, "older.ods": {}, "map.shp": {}, "settings.json": {Data: []byte(`{"a": 1}`)},
	}
	files, err := FolderFiles("data", content, "en")
	var packed bytes.Buffer
	if archive := zip.NewWriter(&packed); err != nil || archive.AddFS(content) != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	for _, files := range [][]File{files, {{Name: "data.zip", Data: packed.Bytes()}}} {
		data, err := Read(files, ReadOptions{})
		if err != nil {
			t.Fatal(err)
		}
		result := resultOf(t, data, Options{Method: "ipcc2006", By: []string{"period"}})
		if result.Rows[0].N2ONKg != 30 || len(result.Inputs) != 2 { // by hand: 3000 kg × 1 %
			t.Errorf("%v kg from %v", result.Rows[0].N2ONKg, result.Inputs)
		}
		if notes := strings.Join(result.Notes, "\n"); !strings.Contains(notes, "map.shp. This is a shapefile") || !strings.Contains(notes, "report.pdf") {
			t.Error(notes)
		}
		if !slices.ContainsFunc(result.Warnings, func(w string) bool { return strings.Contains(w, "older.ods") }) {
			t.Errorf("no warning of a table that was not read: %q", result.Warnings)
		}
	}
}

func TestNamesakesStayAndRepeatsCountOnce(t *testing.T) {
	hebei, hunan := File{Name: "n.csv", Data: nitrogenOf("Hebei", "1000")}, File{Name: "n.csv", Data: nitrogenOf("Hunan", "2000")}
	data, err := Read([]File{hebei, hunan, hebei}, ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	if result := resultOf(t, data, Options{Method: "ipcc2006", By: []string{"period"}}); result.Rows[0].N2ONKg != 30 || result.Inputs[1].Name != "n (2).csv" {
		t.Errorf("%v kg from %v", result.Rows[0].N2ONKg, result.Inputs)
	}
}

func TestAFolderWithoutTables(t *testing.T) {
	for name, want := range map[string]string{"map.shp": "is a shapefile", "a.rar": "cannot be read", "a.png": "None of the files"} {
		files, _ := FolderFiles("d", fstest.MapFS{name: {}}, "en")
		if _, err := Read(files, ReadOptions{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
