package estimates_test

import (
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

func TestLikeScopeStandsBesideLike(t *testing.T) {
	d := desk.New(t, "en")
	d.Project.View.Period = "2007"
	d.Visit("compare")
	// FAOSTAT's and EDGAR's tables, and Gao's Table 7.
	d.Expect("For direct emission in 2007, ours is 300 Gg N₂O-N; FAOSTAT gives 378, EDGAR 2024 gives 400, Gao 2011 gives 288.", "no lower factor for paddy")
	d.Lacks("Adds grazing")
	d.Set("estimate-scope", "direct+indirect")
	d.Expect("FAOSTAT gives 500", "Adds grazing")
	d.Lacks("EDGAR")
}

func TestOneProvinceHasNoEstimates(t *testing.T) {
	d := desk.New(t, "en")
	d.Visit("compare")
	d.Drop("henan.csv", "region,year,land,n_kg\nHenan,2007,upland,1000\n")
	d.Lacks("FAOSTAT")
}

func TestDataThatLackAProvinceSayWhich(t *testing.T) {
	d := desk.New(t, "en")
	d.Visit("compare")
	d.Drop("zones.csv", "region,year,land,n_kg\nI,2007,upland,1\nII,2007,upland,1\nIII,2007,upland,1\nIV,2007,upland,1\n")
	d.Expect("ours for 2007 is not set beside them", "Guangdong")
	d.Lacks("FAOSTAT")
}

func TestTheCaptionNamesEachSourceOnce(t *testing.T) {
	d := desk.New(t, "en")
	d.Visit("compare")
	var caption string
	view.Walk(d.Shown.Main, func(block view.Block) {
		if figure, ok := block.(*view.Figure); ok && figure.ID == "compare-estimates" {
			caption = figure.Caption
		}
	})
	if strings.Count(caption, "Zou 2010: Synthetic N only. [in Gao et al. (2011), Table 7]") != 1 {
		t.Errorf("got %q", caption)
	}
}
