package folder

import (
	"path"
	"slices"
	"strconv"
	"strings"
)

// Sort says what a file's name suggests that it is.
type Sort uint8

// The sorts of file.
const (
	Other     Sort = iota // a document, a picture, a program
	Readable              // a table, boundaries or a zip archive; static/src/folders.ts has these endings too
	Foreign               // may hold figures, in a format that cannot be read
	Shapefile             // any of its parts
)

var endings = [...]string{
	Readable:  "csv tsv tab txt dat prn xls xlsx xlsm xml htm html json geojson zip",
	Foreign:   "ods xlsb et numbers dta sav rds rdata parquet mdb accdb rar 7z gz tgz tar xz bz2",
	Shapefile: "shp shx dbf prj cpg sbn sbx qix qpj",
}

func baseName(name string) string {
	return strings.ToLower(name[strings.LastIndexAny(name, `/\`)+1:])
}

// SortOf judges a name by its ending.
func SortOf(name string) Sort {
	base := baseName(name)
	ending := strings.TrimPrefix(path.Ext(base), ".")
	if strings.HasSuffix(base, ".shp.xml") {
		return Shapefile
	}
	if ending == "txt" && (strings.HasPrefix(base, "readme") || strings.HasPrefix(base, "licen") || strings.HasSuffix(base, "说明.txt")) {
		return Other
	}
	return Sort(max(0, slices.IndexFunc(endings[:], func(list string) bool { return slices.Contains(strings.Fields(list), ending) })))
}

// MayHoldTable reports whether a file within a folder is worth loading.
func MayHoldTable(name string) bool { return SortOf(name) == Readable }

// IsLitter knows the files that systems and office programs leave beside a user's.
func IsLitter(name string) bool {
	base := baseName(name)
	return strings.HasPrefix(base, "._") || strings.HasPrefix(base, "~$") || strings.HasPrefix(base, ".~") ||
		base == ".ds_store" || base == "thumbs.db" || base == "desktop.ini"
}

// Distinct numbers the later of equal names as browsers do: a.csv, a (2).csv.
func Distinct(names []string) []string {
	taken, seen := map[string]bool{}, map[string]bool{}
	for _, name := range names {
		taken[name] = true
	}
	distinct := slices.Clone(names)
	for i, name := range names {
		ending := path.Ext(name)
		for number := 2; seen[name] && taken[distinct[i]]; number++ {
			distinct[i] = strings.TrimSuffix(name, ending) + " (" + strconv.Itoa(number) + ")" + ending
		}
		seen[name], taken[distinct[i]] = true, true
	}
	return distinct
}
