package schema

import (
	"cmp"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// schemaOf returns nil if the made-up text has no table.
func schemaOf(name, text string) *Schema {
	book, err := table.Open([]byte(text))
	if err != nil || len(book.Sheets) == 0 {
		return nil
	}
	if t, _ := layout.First(layout.Sheet{Sheet: book.Sheets[0]}); t != nil {
		return Of(t, File{Name: name})
	}
	return nil
}

func TestKindsAndColumns(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"a.csv", "region,year,area_kha,n_kg_ha,note\nHenan,2020,1,2,x", "activity: region period area/kha n/kg/ha -"},
		{"a.csv", "Area,Area Code,Item,Element,Y2020\nIndia,100,Cattle,Stocks,1", "statistics: region area_code item element value@2020"},
		{"河南省.csv", "指标,2020年\n稻谷产量(吨),1", "statistics: item value@2020 region=Henan"},
		{"河南/产量.csv", "指标,2020年\n稻谷产量(吨),1", "statistics: item value@2020 region=Henan"},
		{"a.csv", "单位:吨\n地区,氮肥,磷肥\n,2020,2020\n河南,1,2", "statistics: region synthetic_n@2020 -"},
		{"a.csv", "land,EF (fraction)\nupland,0.01", "factors: land ef/fraction"},
		{"a.csv", "station,x,y,date,rain\nA,113,34,2020-02,1", "stations: station lon lat period precipitation/mm"},
		{"a.csv", "lon,lat,area_km2\n113,34,1", "weights: lon lat cropland/km²"},
	} {
		s := schemaOf(c.name, c.text)
		got := string(s.Kind) + ":"
		for _, column := range s.Columns {
			got += " " + cmp.Or(string(column.Role), "-")
			switch {
			case column.Constant:
				got += "=" + column.Value
			case column.Used() && column.Period.Year != 0:
				got += "@" + column.Period.String()
			case column.Used() && column.Unit.Name != "":
				got += "/" + column.Unit.Name
			}
		}
		if got != c.want || !s.Readable() {
			t.Errorf("%q:\n got %s %v\nwant %s", c.text, got, s.Rejection, c.want)
		}
	}
}

func TestRejectionsAreWeighed(t *testing.T) {
	for text, want := range map[string]msg.Weight{
		"a,b\n1,2": msg.Warning, "region,urea_t\nHenan,1": msg.Warning, "n_kg_ha,n2o_n_kg_ha\n100,1": msg.Assumption, "地区,钾肥(吨)\n河南,1": msg.Detail, "Read me\nfirst": msg.Detail,
	} {
		if got := schemaOf("a.csv", text).Rejection; got.EN == "" || got.Weight != want {
			t.Errorf("%q: %v, want a %v", text, got, want)
		}
	}
}

// A readable table of rows has a unit for every quantity.
func FuzzSchema(f *testing.F) {
	f.Add("氮肥(吨) 2020.csv", "N2O排放量\n地区,旱地,,水田,\n,面积(亩),氮肥(估算),Jan,2020-02\n河南,1,2,3,4")
	f.Add("a.csv", "region,crop,upland_n_kg_ha,paddy_n_kg_ha,output_t\nII,粮食,1,2,7")
	f.Fuzz(func(t *testing.T, name, text string) {
		s := schemaOf(name, text)
		if s == nil || !s.Readable() || s.ReadsFigures() {
			return
		}
		for _, c := range s.Columns {
			if s.Guess(c, s.Kind); c.IsQuantity() && !c.Unit.Given() {
				t.Fatalf("%+v", c)
			}
		}
	})
}
