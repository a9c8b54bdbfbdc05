package web

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/tabs"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// desk stands in for the browser: it runs jobs in the same process, when the test lets it.
type desk struct {
	*session.Session
	t       *testing.T
	worker  job.Worker
	pending []func()
	emit    func(session.Reply)
	page    *view.Page
}

func newDesk(t *testing.T, language string) *desk {
	d := &desk{t: t}
	d.Session = session.New(d.bridge, []byte(`{"language":"`+language+`"}`), tabs.All, tabs.Steps)
	d.settle()
	return d
}

func (d *desk) bridge(action string, argument []byte, done func(session.Reply)) {
	switch action {
	case "nextEvent":
		d.emit = done
	case "job":
		d.pending = append(d.pending, func() {
			value, _, err := d.worker.Serve(argument, func(float64) {})
			if err != nil {
				done(session.Reply{Failure: err.Error()})
				return
			}
			done(session.Reply{Value: value})
		})
	}
}

func (d *desk) settle() {
	for d.page = d.Page(); len(d.pending) > 0; d.page = d.Page() {
		next := d.pending[0]
		d.pending = d.pending[1:]
		next()
	}
}

func (d *desk) drop(name, text string) {
	event, _ := json.Marshal(map[string]any{"files": []project.File{{Name: name, Text: text}}})
	d.emit(session.Reply{Value: event})
	d.settle()
}

func (d *desk) set(id, value string) {
	d.t.Helper()
	var found *view.Control
	view.Walk(append(d.page.Steps, d.page.Main...), func(block view.Block) {
		if control, ok := block.(*view.Control); ok && control.ID == id {
			found = control
		}
	})
	if found == nil {
		d.t.Fatalf("no control %s", id)
	}
	found.OnChange(value)
	d.settle()
}

// text returns all that the open tab says, its figures' tables included.
func (d *desk) text() string {
	var lines []string
	table := func(t *view.Table) {
		for _, row := range t.Rows {
			var cells []string
			for _, cell := range row {
				cells = append(cells, cell.String())
			}
			lines = append(lines, strings.Join(cells, "|"))
		}
	}
	view.Walk(d.page.Main, func(block view.Block) {
		switch b := block.(type) {
		case *view.Text:
			lines = append(lines, b.Text+b.Strong+b.After)
		case *view.List:
			lines = append(append(lines, b.Title), b.Items...)
		case *view.Figure:
			lines = append(lines, b.ID, b.Title, b.Subtitle, b.Source)
			table(b.Data())
		case *view.Table:
			table(b)
		}
	})
	return strings.Join(lines, "\n")
}

func (d *desk) expect(parts ...string) {
	d.t.Helper()
	for _, part := range parts {
		if text := d.text(); !strings.Contains(text, part) {
			d.t.Errorf("the page lacks %q:\n%.1500s", part, text)
		}
	}
}

func TestDecadesSayHowManyYearsTheyHave(t *testing.T) {
	d := newDesk(t, "en")
	d.set("example-national", "")
	d.set("step", "decade")
	d.expect("1980s, 8 of 10 years", "1990s|", "2010s, 3 of 10 years")
}

// By hand, under gao2011: 1000 kg × 0.9 × 1.05 % = 9.45 kg, on 10 sown and 5 arable hectares.
func TestMapMeasures(t *testing.T) {
	d := newDesk(t, "en")
	d.drop("n.csv", "region,year,n_kg,area_ha,arable_ha\nHenan,2020,1000,10,5\n")
	for measure, want := range map[string]string{"": "Henan|9.45", "sown": "Henan|0.945", "arable": "Henan|1.89", "share": "Henan|0.945"} {
		d.set("metric", measure)
		d.expect(want)
	}
}

func TestAnExampleOffersTheUsersFilesBack(t *testing.T) {
	d := newDesk(t, "en")
	d.drop("n.csv", "region,year,n_kg\nHenan,2020,1000\n")
	d.set("example-zou2009", "")
	d.expect("5 zones")
	d.set("undo", "")
	d.expect("9.45 kg")
}

func TestTheHeadlineSaysWhatWasCounted(t *testing.T) {
	d := newDesk(t, "en")
	d.set("source-organic", "false")
	d.set("indirect", "true")
	d.expect("only synthetic and residue N counted, with indirect emissions")
	d.set("example-provinces", "")
	d.expect("emitted 291 Gg") // as the example opens
}

func TestAFigureSaysItsScenarioInWords(t *testing.T) {
	for language, want := range map[string]string{
		"en": "Scenario: 20 % less N (Henan); then 100 % of all paddy moved to F-D-F-M; then at most 200 kg N/ha; then 10 % more precipitation; then 80 % of all straw returned.",
		"zh": "情景：施氮量减少 20%（河南）；然后全部稻田的 100% 改为 F-D-F-M；然后施氮量不超过 200 kg N/ha；然后降水量增加 10%；然后秸秆还田比例为 80%。",
	} {
		d := newDesk(t, language)
		d.Show("scenarios")
		d.settle()
		for _, action := range []string{"n", "regime", "cap", "precipitation", "straw"} {
			d.set("add-"+action, "")
		}
		d.set("change-0-region", "Henan")
		d.expect(want)
	}
}

func TestOneYearNeverPassesForItsDecade(t *testing.T) {
	d := newDesk(t, "en")
	d.drop("n.csv", "year,n_kg\n2010,1000\n2011,3000\n")
	d.set("by-decade", "true")
	d.set("by-period", "false")
	d.expect("2010s|2,000|18.9") // by hand: the mean of 2000 kg × 0.9 × 1.05 %
}

func TestOtherCountriesGetNoMapOfChina(t *testing.T) {
	d := newDesk(t, "en")
	d.drop("n.csv", "region,year,n_kg\nKenya,2010,1000\nPeru,2010,3000\nTaiwan,2010,10\n")
	if text := d.text(); strings.Contains(text, "\nmap\n") || !strings.Contains(text, "\nranking\n") {
		t.Error(text)
	}
}

func TestATrendOverUnlikeLandSaysSo(t *testing.T) {
	d := newDesk(t, "en")
	d.drop("n.csv", "region,year,n_kg\nHenan,2010,1000\nHenan,2020,1000\nHunan,2020,1000\n")
	d.Show(tabs.Uncertainty.ID)
	d.settle()
	d.expect("+100 %, but the two periods do not cover the same")
}

func TestAnOpenedProjectCanBeUndone(t *testing.T) {
	d := newDesk(t, "en")
	d.drop("n.csv", "region,year,n_kg\nHenan,2020,1000\n")
	d.emit(session.Reply{Value: []byte(`{"projects":[` + string(project.OfExample(d.Example("zou2009")).Encode()) + `]}`)})
	d.settle()
	d.expect("5 zones")
	d.set("undo", "")
	d.expect("9.45 kg")
}

func TestAFactorTableJoinsTheExample(t *testing.T) {
	d := newDesk(t, "en")
	d.drop("factors.csv", "land,ef_pct\nupland,0\npaddy,0\n")
	d.expect("31 provinces emitted 0 kg")
}

func TestALateAnswerToAnOldQuestionIsIgnored(t *testing.T) {
	d := newDesk(t, "en")
	d.Project.Options.Method = "ipcc2006"
	d.Page()
	old := d.pending
	d.pending, d.Project.Options.Method = nil, "zou2009"
	d.settle()
	for _, answer := range old {
		answer()
	}
	d.settle()
	d.expect("Method zou2009")
}

// Odd but valid tables must break no tab, whatever the method.
func TestEveryTabCopesWithOddTables(t *testing.T) {
	for _, table := range []string{
		"n_kg\n1000\n",
		"region,year,land,n_kg,area_ha\nHenan,2020,upland,0,0\nHunan,2021,paddy,0,0\n",
		"region,period,land,n_kg\nKenya,1990s,paddy,5\nPeru,2007,upland,7\n",
		"region,year,organic_n_kg,area_ha,precipitation_mm\nIV,1800,5,1,500\nTibet,2100,7,1,0\n",
		"region,year,area_ha,n_kg\nHenan,2020,10,\nHebei,2020,10,5\n",
	} {
		d := newDesk(t, "zh")
		d.drop("odd.csv", table)
		for _, method := range []string{"gao2011", "zou2009", "zou2010", "lu2006"} {
			for _, tab := range tabs.All {
				if tab.OwnData || tab.ID == tabs.Grid.ID { // the grid needs the browser's map
					continue
				}
				d.Project.Options.Method, d.Project.Options.Draws = method, new(50)
				if d.Show(tab.ID); tab.ID == tabs.Scenarios.ID {
					d.settle()
					d.set("add-n", "")
				}
				d.settle()
				for _, fault := range []string{"NaN", "Inf", "%!", "json", "无法绘制"} {
					if text := d.text(); strings.Contains(text, fault) && tab.ID != tabs.Share.ID {
						t.Errorf("%q, %s, %s: %s", table, method, tab.ID, text)
					}
				}
			}
		}
	}
}

// Decoding and encoding the released sample must lose no field.
func TestProjectVersion1IsKeptWhole(t *testing.T) {
	sample, err := os.ReadFile("internal/project/testdata/every-field-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	p, err := project.Decode(sample, "en")
	if err != nil {
		t.Fatal(err)
	}
	var want, got any
	if json.Unmarshal(sample, &want) != nil || json.Unmarshal(p.Encode(), &got) != nil {
		t.Fatal("not JSON")
	}
	delete(want.(map[string]any), "saved_by")
	holds(t, "project", got, want)
}

func holds(t *testing.T, path string, got, want any) {
	switch want := want.(type) {
	case map[string]any:
		fields, _ := got.(map[string]any)
		for key, value := range want {
			holds(t, path+"."+key, fields[key], value)
		}
	case []any:
		items, _ := got.([]any)
		items = append(items, make([]any, len(want))...)
		for i, item := range want {
			holds(t, path+"[]", items[i], item)
		}
	default:
		if got != want {
			t.Errorf("%s is %v, want %v", path, got, want)
		}
	}
}
