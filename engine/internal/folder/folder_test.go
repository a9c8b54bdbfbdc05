package folder

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// zipped takes names and contents in turn. A header in a name's place is written as it is, without content.
func zipped(t testing.TB, parts ...any) []byte {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for i := 0; i < len(parts); i++ {
		if header, ok := parts[i].(*zip.FileHeader); ok {
			if _, err := archive.CreateRaw(header); err != nil {
				t.Fatal(err)
			}
			continue
		}
		part, err := archive.Create(parts[i].(string))
		if i++; err == nil {
			_, err = fmt.Fprintf(part, "%s", parts[i])
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func listed(files []File) string {
	var lines []string
	for _, file := range files {
		lines = append(lines, fmt.Sprintf("%s=%.2s", file.Name, file.Data))
	}
	return strings.Join(lines, " ")
}

func TestFolder(t *testing.T) {
	files, err := Read("d", fstest.MapFS{
		"b/a.csv": {Data: []byte("2")}, "a.csv": {Data: []byte("1")}, "report.pdf": {Data: []byte("3")}, "README.txt": {Data: []byte("4")},
		".git/config.txt": {}, ".DS_Store": {}, "b/~$book.xlsx": {}, "b/Thumbs.db": {},
		"book.xlsx": {Data: zipped(t, "[Content_Types].xml", "")}, "more.zip": {Data: zipped(t, "c.CSV", "5")},
	})
	if got := listed(files); got != "d/README.txt= d/a.csv=1 d/b/a.csv=2 d/book.xlsx=PK d/more.zip/c.CSV=5 d/report.pdf=" {
		t.Error(got, err)
	}
}

// The GBK bytes are from iconv.
func TestArchive(t *testing.T) {
	files, err := Unzip("z.zip", zipped(t, "\xba\xd3\xc4\xcf/\xc1\xb8.csv", "1", `win\b.csv`, "2", "folder/", "", `old\`, "", "../up.csv", "3",
		"__MACOSX/._b.csv", "4", "./c.csv", "5", "inner.zip", zipped(t, "d.tsv", "6"), "map.shp", "7"))
	if got := listed(files); got != "z.zip/c.csv=5 z.zip/inner.zip/d.tsv=6 z.zip/map.shp= z.zip/up.csv=3 z.zip/win/b.csv=2 z.zip/河南/粮.csv=1" {
		t.Error(got, err)
	}
	if files, err := Unzip("a.csv", []byte("PK,b\n1,2")); files != nil || err != nil {
		t.Error("a table is taken for an archive")
	}
}

func TestRefusals(t *testing.T) {
	var many []any
	for i := range MostFiles + 1 {
		many = append(many, &zip.FileHeader{Name: fmt.Sprint(i, ".csv")})
	}
	half := func(name string) *zip.FileHeader {
		return &zip.FileHeader{Name: name, UncompressedSize64: MostBytes/2 + 1}
	}
	deep := zipped(t, "a.csv", "1")
	for range 5 {
		deep = zipped(t, "a.zip", deep)
	}
	for want, data := range map[string][]byte{
		"more than 2000 files": zipped(t, many...),
		"more than 400 MB":     zipped(t, half("a.csv"), half("b.csv")),
		"password":             zipped(t, &zip.FileHeader{Name: "a.csv", Flags: 1}),
		"packed in a way":      zipped(t, &zip.FileHeader{Name: "a.csv", Method: 9}),
		"damaged at a.csv":     zipped(t, half("a.csv")),
		"no files":             zipped(t, ".DS_Store", ""),
		"too deep":             deep,
	} {
		if _, err := Unzip("z.zip", data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v, want %s", err, want)
		}
	}
}

func TestDistinct(t *testing.T) {
	got := Distinct([]string{"a.csv", "a.csv", "a (2).csv", "b", "b", "a.csv"})
	if !slices.Equal(got, []string{"a.csv", "a (3).csv", "a (2).csv", "b", "b (2)", "a (4).csv"}) {
		t.Error(got)
	}
}

func FuzzUnzip(f *testing.F) {
	f.Add(zipped(f, "\xba\xd3/a.csv", "a,b", "b.zip", zipped(f, "c.csv", "1")))
	f.Fuzz(func(t *testing.T, data []byte) {
		files, err := Unzip("z", data)
		if _, ok := errors.AsType[*msg.Problems](err); err != nil && !ok || len(files) > MostFiles {
			t.Fatal(len(files), err)
		}
	})
}
