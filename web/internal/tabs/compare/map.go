package compare

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// pair returns the two estimates that the user chose, or else the current one and a default of IPCC's.
func (p *page) pair() (first, other engine.Comparison) {
	v := p.Project.View
	first, _ = p.find(cmp.Or(v.CompareFirst, p.current))
	if other, ok := p.find(v.CompareOther); ok {
		return first, other
	}
	if other, _ = p.find("ipcc2006"); other.Method == first.Method {
		other, _ = p.find("ipcc2019")
	}
	return first, other
}

func (p *page) differenceMap() view.Block {
	first, other := p.pair()
	var regions []string
	largestKg := 0.0
	for _, region := range slices.Sorted(maps.Keys(first.ByRegionKg)) {
		if subtrahend, ok := other.ByRegionKg[region]; ok {
			regions, largestKg = append(regions, region), max(largestKg, math.Abs(first.ByRegionKg[region]-subtrahend))
		}
	}
	scale := p.Scale(largestKg)
	var areas []chart.Area
	for _, region := range regions {
		a, b := scale.Of(first.ByRegionKg[region]), scale.Of(other.ByRegionKg[region])
		areas = append(areas, chart.Area{Name: region, Value: a - b, Tip: words.Signed(a-b) + " " + scale.Unit + "\n" +
			p.T("%s: %s", "%s：%s", p.name(first), words.Number(a)) + "\n" + p.T("%s: %s", "%s：%s", p.name(other), words.Number(b))})
	}
	var choices []view.Option
	for _, c := range p.fed {
		choices = append(choices, view.Option{Value: c.Method, Label: p.name(c)})
	}
	v := &p.Project.View
	firstChoice, otherChoice := view.Select("compare-first", p.T("Method", "方法"), &v.CompareFirst, choices), view.Select("compare-other", p.T("minus", "减去"), &v.CompareOther, choices)
	firstChoice.Value, otherChoice.Value = first.Method, other.Method
	figure := &view.Figure{
		ID: "compare-map", Title: phrase.Title(p.Session, p.T("Difference between two methods %s", "%s两种方法的估算之差", figures.ByWhat(p.Session, regions)), p.period),
		Subtitle: p.T("%s minus %s; %s", "%s 减去 %s，%s", p.name(first), p.name(other), p.PerYear(scale.Unit)),
		Source:   p.source(first, other), Period: p.period, Warnings: p.warnings(), Controls: []view.Block{firstChoice, otherChoice},
	}
	if p.scopeOf(first) != p.scopeOf(other) || !slices.Equal(first.LeavesOut, other.LeavesOut) {
		figure.Subtitle += p.T(". The two differ in scope.", "。两者的核算范围不同。")
	}
	return figures.Areas(p.Session, figure, areas, p.PerYear(scale.Unit), true)
}
