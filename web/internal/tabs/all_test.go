package tabs_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
	"github.com/cropn2o/cropn2o/web/internal/tabs"
)

// Odd but valid tables must break no tab, whatever the method.
func TestEveryTabCopesWithOddTables(t *testing.T) {
	for _, table := range []string{
		"n_kg\n1000\n",
		"region,year,land,n_kg,area_ha\nHenan,2020,upland,0,0\nHunan,2021,paddy,0,0\n",
		"region,period,land,n_kg\nKenya,1990s,paddy,5\nPeru,2007,upland,7\n",
		"region,year,organic_n_kg,area_ha,precipitation_mm\nIV,1800,5,1,500\nTibet,2100,7,1,0\n",
		"region,year,area_ha,n_kg\nHenan,2020,10,\nHebei,2020,10,5\n",
	} {
		d := desk.New(t, "zh")
		d.Drop("odd.csv", table)
		for _, method := range []string{"gao2011", "zou2009", "zou2010", "lu2006"} {
			for _, tab := range tabs.All {
				if tab.OwnData || tab.ID == "grid" { // the grid needs the browser's map
					continue
				}
				d.Project.Options.Method, d.Project.Options.Draws = method, new(50)
				d.Visit(tab.ID)
				for _, fault := range []string{"NaN", "Inf", "%!", "json", "无法绘制"} {
					if text := d.Text(); strings.Contains(text, fault) && tab.ID != "share" {
						t.Errorf("%q, %s, %s: %s", table, method, tab.ID, text)
					}
				}
			}
		}
	}
}

// Method IDs, and the names of columns and items, are for programs.
var identifier = regexp.MustCompile(`\b(gao|ipcc|lu|zou|ndrc|shepherd)\d{4}\b|\b[a-z]+_[a-z_]+\b`)

func TestNoIDStandsInProse(t *testing.T) {
	for _, language := range []string{"en", "zh"} {
		d := desk.New(t, language)
		d.Set("indirect", "true")
		for _, method := range []string{"gao2011", "lu2006", "zou2009", "shepherd2015"} {
			d.Project.Options.Method, d.Project.Options.Draws = method, new(50)
			for _, tab := range []string{"results", "uncertainty", "compare", "scenarios", "factors", "report"} {
				d.Visit(tab)
				for line := range strings.Lines(d.Text()) {
					if identifier.MatchString(line) {
						t.Errorf("%s, %s: %s", method, tab, line)
					}
				}
			}
		}
	}
}

func TestZonesNeverPassForProvinces(t *testing.T) {
	d := desk.New(t, "en")
	d.Set("example-zou2009", "")
	for _, tab := range []string{"results", "uncertainty", "compare", "scenarios", "report"} {
		d.Visit(tab)
		d.Expect("by zone", "Zone II|")
		d.Lacks("by province", "Jiangsu|")
	}
}
