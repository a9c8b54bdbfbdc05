package input

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

func TestFilesThatHoldNothingAreSetAside(t *testing.T) {
	const portal, want = "地区,2020年\n河南,100", "Henan 2020 nitrogen_fertilizer=1000000000"
	nitrogen, phosphate := named("农用氮肥施用折纯量 (万吨).csv", portal), named("农用磷肥施用折纯量 (万吨).csv", portal)
	beside := func(name, text string) []File { return []File{named(name, text), nitrogen} }
	check(t, []example{
		{name: "phosphate", files: []File{nitrogen, phosphate}, want: want, warns: "-", note: "not used, as the calculation needs nothing in them: 农用磷肥"},
		{name: "GDP", files: beside("b.csv", "指标：地区生产总值(亿元)\n"+portal), want: want, warns: "-", note: "It holds: 地区生产总值"},
		{name: "emissions", files: beside("b.csv", fao+"India,Emissions (N2O),Synthetic Fertilizers,2020,kt,400"), want: want, note: "these are emissions"},
		{name: "remarks", files: beside("readme.txt", "Downloaded in May\nby us"), want: want, warns: "-", note: "readme.txt"},
		{name: "empty", files: beside("b.csv", ""), want: want, warns: "-"},
		{name: "a picture", files: beside("b.png", "\x89PNG\r\n"), want: want, warns: "-"},
		{name: "unknown columns", files: beside("b.csv", "wo,wann,wieviel\nx,1,2"), want: want, warns: "b.csv: Set aside"},
		{name: "urea", files: beside("b.csv", "region,year,urea_t\nHebei,2020,2"), want: want, warns: "mass of a product"},
		{name: "no other has N", files: []File{phosphate, named("b.csv", "region,year,sown_area_ha\nHenan,2020,1")}, fails: "phosphorus"},
		{name: "a fault is not set aside", files: beside("b.csv", "region,year,sown_area_ha\nHenan,2020,x"), fails: "not a number"},
		{name: "nor a file of a stated kind", files: []File{nitrogen, hinted("land,x\nupland,1", Hints{Kind: Factors})}, fails: "needs a column"},
	})
	summaries := mustRead(t, nitrogen, phosphate).Summaries
	if got := fmt.Sprint(summaries[0].Holds, summaries[1].Kind == "", strings.Contains(summaries[1].SetAside.ZH, "磷或钾")); got != "[{nitrogen fertilizer 氮肥}] true true" {
		t.Error(got)
	}
}

func TestNotesOfManyFilesAreMerged(t *testing.T) {
	var files []File
	for _, unit := range region.Units[:31] {
		files = append(files, named(unit.Chinese+".csv", "指标,2020年\n氮肥(吨),1\n地区生产总值(亿元),2\n注：虚构数据"))
	}
	const want = "The regions of 31 files are taken from their titles or names: Beijing, Tianjin, Hebei, Shanxi, Inner Mongolia, Liaoning and 25 more.|" +
		"Items not used: 地区生产总值(亿元).|Skipped: 31 rows (text only), 31 rows (items that are not used)."
	if got := strings.Join(mustRead(t, files...).Notes.In("en"), "|"); got != want {
		t.Error(got)
	}
}

func TestWarningsSayWhatTheyConcern(t *testing.T) {
	notes := mustRead(t, csv(plain+"Henan,2007,upland,1000,180\nHebei,2008,upland,1,180")).Notes
	if len(notes) != 1 || fmt.Sprint(notes[0].Weight, notes[0].Regions, notes[0].Periods) != "warning [Henan] [2007]" {
		t.Errorf("%+v", notes)
	}
}

func TestProblemsOfferAWayOn(t *testing.T) {
	const n = "region,year,land,n_kg\nHenan,2007,upland,"
	for want, files := range map[string][]File{
		"true ":       one("wo,wann,wieviel\nx,1,2"),
		"false ":      one(fao + "India,Emissions (N2O),Synthetic Fertilizers,2020,kt,400"),
		"false a.csv": {csv(n + "1"), named("b.csv", n+"2")},
	} {
		_, err := Read(files, Options{})
		if problems, ok := errors.AsType[*msg.Problems](err); !ok || fmt.Sprint(problems.List[0].Mappable, " ", problems.List[0].Contradicts) != want {
			t.Errorf("%+v, want %s", problems, want)
		}
	}
	own, other := hinted(n+"2", Hints{Prevails: true}), named("b.csv", n+"1")
	check(t, []example{
		{name: "first prevails", files: []File{own, other}, want: "Henan 2007 upland n=2", note: "Figures of a.csv that replace"},
		{name: "last prevails", files: []File{other, own}, want: "Henan 2007 upland n=2", note: "Figures of a.csv that replace"},
	})
}

func TestPreviewGuesses(t *testing.T) {
	p, err := ReadPreview(csv("省份,年份,Area (1000 ha),synthetic N,化肥氮(公斤/亩),x\n河南,2020,1,2,3,4"))
	if err != nil || fmt.Sprintf("%q", p.Guesses) != `["province" "year" "area_kha" "synthetic_n" "synthetic_n_kg_mu" ""]` {
		t.Error(p, err)
	}
}
