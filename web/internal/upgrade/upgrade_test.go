package upgrade_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

const (
	upland     = "region,year,land,area_ha,arable_ha,synthetic_n_kg,precipitation_mm\nHenan,2020,upland,2000,1000,400000,800\n"
	paddy      = "region,year,land,climate,area_ha,synthetic_n_kg,residue_n_kg\nHunan,2020,paddy,dry,1000,200000,25000\n"
	rotation   = "region,year,crop,area_ha,arable_ha,synthetic_n_kg\nJiangsu,2003,rice-wheat,2,1,500\n"
	statistics = "region,year,n_fertilizer_t,sown_area_ha,rice_area_ha\nHunan,2019,1000,8000,4000\n"
	gap        = statistics + "Hunan,2020,1000,8000,\n"
	plots      = "experiment,n_kg_ha,n2o_n_kg_ha\nA,0,0.5\nA,50,1.01\nA,100,1.5\nB,0,3.0\nB,300,6.01\nB,600,9.0\nC,0,0.3\nC,75,1.06\nC,150,1.8\n"
)

// opened returns the page with a project of the given version, one file, and more of the project's fields.
func opened(t *testing.T, version int, table, fields string) *desk.Desk {
	role := ""
	if strings.Contains(fields, `"field"`) {
		role = `,"role":"field"},{"name":"n.csv","text":"region,year,land,synthetic_n_t\nHenan,2020,upland,1"`
	}
	d := desk.New(t, "en")
	d.Emit(session.Reply{Value: fmt.Appendf(nil, `{"projects":[{"format":"cropn2o-project","version":%d,"files":[{"name":"a.csv","text":%q%s}],%s}]}`, version, table, role, fields)})
	d.Settle()
	return d
}

func notice(d *desk.Desk) (items []string) {
	view.Walk(d.Shown.Main, func(block view.Block) {
		if list, ok := block.(*view.List); ok && list.ID == "upgrade" {
			items = list.Items
		}
	})
	return items
}

func TestAnOlderProjectNamesJustTheChangesThatTouchIt(t *testing.T) {
	const ownFactor, ownBackground = `"own_factors":[{"ef_pct":"1"}]`, `"own_factors":[{"ef_pct":"1","background_kg_ha":"1"}]`
	const regime = `"scenario":[{"action":"regime","value":30,"to":"F"}]`
	for name, c := range map[string]struct {
		table, fields string
		says          []string
	}{
		"one whole year":         {upland, `"options":{}`, nil},
		"a gap":                  {gap, `"options":{"uncertainty":"none"}`, []string{"Fill gaps"}},
		"two years":              {upland + "Henan,2021,upland,1,1,1,800\n", `"options":{}`, []string{"year correlation to 0"}},
		"independent rows":       {statistics, `"options":{"correlation":"rows"}`, []string{"parts of one statistic"}},
		"own factor, Gao":        {upland, ownFactor, []string{"× 0.9"}},
		"own factor, IPCC":       {upland, ownFactor + `,"options":{"method":"ipcc2006"}`, nil},
		"own background, IPCC":   {upland, ownBackground + `,"options":{"method":"ipcc2006"}`, nil},
		"own background, Lu":     {upland, ownBackground + `,"options":{"method":"lu2006"}`, []string{"annual background"}},
		"Zou's rotation":         {rotation, `"options":{"method":"zou2005"}`, []string{"annual background"}},
		"Zou's straw":            {paddy, `"options":{"method":"zou2005"}`, []string{"interpolated"}},
		"Shepherd":               {upland, `"options":{"method":"shepherd2015"}`, []string{"variant with regional", "counts as unknown"}},
		"Shepherd, not regional": {upland, `"options":{"method":"shepherd2015","variant":"national"}`, []string{"counts as unknown"}},
		"dry paddy":              {paddy, `"options":{"method":"ipcc2019","indirect":true}`, []string{"irrigated"}},
		"dry paddy, direct":      {paddy, `"options":{"method":"ipcc2019"}`, nil},
		"a change of regime":     {paddy, `"options":{"method":"ipcc2019",` + regime + `}`, []string{"split by regime"}},
		"a regime under Zou":     {paddy, `"options":{"method":"zou2009",` + regime + `}`, nil},
		"experiments":            {plots, `"field":{"options":{}}`, []string{"plots as independent"}},
		"plots alone":            {"n_kg_ha,n2o_n_kg_ha\n0,0.5\n50,1.1\n100,1.5\n200,2.6\n", `"field":{"options":{}}`, nil},
	} {
		t.Run(name, func(t *testing.T) {
			d := opened(t, 1, c.table, c.fields)
			items := notice(d)
			if len(items) != len(c.says) || (d.Project.UpgradedFrom == 0) != (len(items) == 0) {
				t.Fatalf("the notice has %q, want %q\n%.600s", items, c.says, d.Text())
			}
			for i, part := range c.says {
				if !strings.Contains(items[i], part) {
					t.Errorf("%q lacks %q", items[i], part)
				}
			}
		})
	}
}

func TestTheOldSettingsAreOneClickAway(t *testing.T) {
	d := opened(t, 1, gap, `"options":{}`)
	d.Set("upgrade-restore", "")
	if o := d.Project.Options; o.Gaps != "none" || *o.YearCorrelation != 0 || notice(d) != nil || d.Project.Grid.Layers != project.NoLayers {
		t.Errorf("got %+v and %q", d.Project, notice(d))
	}
}

func TestTheNoticeOutlastsAReloadUntilItIsDismissed(t *testing.T) {
	d := opened(t, 1, gap, `"options":{}`)
	for _, wantsNotice := range []bool{true, false} {
		d.Emit(session.Reply{Value: fmt.Appendf(nil, `{"restored":[%s]}`, d.Project.Encode())})
		if d.Settle(); (notice(d) != nil) != wantsNotice {
			t.Fatalf("the notice has %q", notice(d))
		}
		if wantsNotice {
			d.Set("upgrade-dismiss", "")
		}
	}
}

func TestALaterProjectKeepsItsDefaults(t *testing.T) {
	if d := opened(t, 2, gap, `"options":{}`); notice(d) != nil || d.Project.Grid.Layers != "" {
		t.Errorf("got %+v and %q", d.Project, notice(d))
	}
}
