package layout

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// outline gives each table of made-up text as "titles | header | rows".
func outline(text string) (tables []string) {
	book, err := table.Open([]byte(text))
	if err != nil || len(book.Sheets) == 0 {
		return nil
	}
	for s := Scan(Sheet{Sheet: book.Sheets[0]}); s.Next(); {
		var rows []string
		for body := s.Body(Shape{}); body.Next(); {
			rows = append(rows, fmt.Sprint(body.Line, body.Cells))
		}
		tables = append(tables, fmt.Sprint(strings.Join(s.Table.Titles, "/"), " | ", s.Table.Header, " | ", strings.Join(rows, " ")))
	}
	return tables
}

func TestScan(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"title and footnote", "Survey\n\nregion,n_kg\nHenan,1\nSource: own", "Survey | [[region n_kg]] | 4 [Henan 1]"},
		{"figures that look like years", "Wo,year,Wieviel\nHenan,2020,2000\nx,2020,2001", " | [[Wo year Wieviel]] | 2 [Henan 2020 2000] 3 [x 2020 2001]"},
		{"margin", ",region,n_kg\n,Henan,1", " | [[region n_kg]] | 2 [Henan 1]"},
		{"tall header", "地区,氮肥,\n,2020,2021\n河南,1,2", " | [[地区 氮肥 ] [ 2020 2021]] | 3 [河南 1 2]"},
		{"header again", "region,n_kg\nHenan,1\nregion,n_kg\nHebei,2", " | [[region n_kg]] | 2 [Henan 1] 4 [Hebei 2]"},
		{"continued below", "氮肥\n地区,2020\n河南,1\n续表\n地区,2021\n河南,2", "氮肥 | [[地区 2020]] | 3 [河南 1]; 续表/氮肥 | [[地区 2021]] | 6 [河南 2]"},
		{"beside", "地区,氮肥,地区,复合肥\n河南,1,河北,2", " | [[地区 氮肥]] | 2 [河南 1];  | [[地区 复合肥]] | 2 [河北 2]"},
		{"beside, with no header over its places", "地区,氮肥,,,复合肥,钾肥\n河南,1,,河南,2,3", " | [[地区 氮肥 ]] | 2 [河南 1 ];  | [[ 复合肥 钾肥]] | 2 [河南 2 3]"},
		{"two languages are one table", "地区,氮肥,Region,复合肥x\n河南,1,Henan,2", " | [[地区 氮肥 Region 复合肥x]] | 2 [河南 1 Henan 2]"},
	} {
		if got := strings.Join(outline(c.text), "; "); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.name, got, c.want)
		}
	}
}

func TestLinesNameTheFirstFive(t *testing.T) {
	var lines Lines
	for line := range 7 {
		lines.Add(line + 1)
	}
	if got := lines.Text().EN; got != "lines 1, 2, 3, 4, 5 and 2 more" {
		t.Error(got)
	}
}

// Scanning ends, and finds no more tables than there are bytes.
func FuzzScan(f *testing.F) {
	f.Add("单位:万吨\n地区,氮肥,,,续表,复合肥\n,2020年,2021年,,,2020年\n全国,3,3,,山西,1\n续表\n地区,2020\n合计,1")
	f.Add("\"a\" \"b\"\n\"1\" 2 3\n\nyear;Jan;Feb\n2020;1;2")
	f.Fuzz(func(t *testing.T, text string) {
		if tables := outline(text); len(tables) > len(text) {
			t.Fatal(tables)
		}
	})
}
