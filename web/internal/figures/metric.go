package figures

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// Metric is one way to colour the map: the emission times a multiplier, which is NaN where it is unknown.
type Metric struct {
	id, label, Title, Unit string
	Multiplier             func(r *question.Regional) float64
}

// Metrics lists the measures that the rows can give.
func Metrics(s *session.Session, all []question.Regional) []Metric {
	largestKg := 0.0
	for i := range all {
		largestKg = max(largestKg, all[i].N2ONKg)
	}
	scale := s.Scale(largestKg)
	substance, perKg := s.Substance(s.Project.View.Quantity)
	per := func(amount *float64, times float64) float64 {
		if amount == nil || *amount == 0 {
			return math.NaN()
		}
		return times / *amount
	}
	perHectare := s.PerYear("kg " + substance + "/ha")
	offered := []Metric{
		{"", s.T("Total", "总量"), s.T("N₂O from cropland", "农田 N₂O 排放量"), s.PerYear(scale.Unit), func(*question.Regional) float64 { return scale.PerKg }},
		{"sown", s.T("Per sown ha", "每公顷播种面积"), s.T("N₂O per sown hectare", "单位播种面积 N₂O 排放量"), perHectare, func(r *question.Regional) float64 { return per(r.AreaHa, perKg) }},
		{"arable", s.T("Per arable ha", "每公顷耕地"), s.T("N₂O per arable hectare", "单位耕地面积 N₂O 排放量"), perHectare, func(r *question.Regional) float64 { return per(r.ArableHa, perKg) }},
		{"share", s.T("Share of N", "排放占施氮量比例"), s.T("N₂O-N as a share of N applied", "排放占施氮量比例"), s.T("%% of N applied", "%% （占施氮量）"), func(r *question.Regional) float64 { return per(&r.NInputKg, 100) }},
	}
	return slices.DeleteFunc(offered, func(m Metric) bool {
		for i := range all {
			if !math.IsNaN(m.Multiplier(&all[i])) {
				return false
			}
		}
		return true
	})
}

// chosenMetric returns the user's choice, or the total if the rows cannot give it.
func chosenMetric(s *session.Session, offered []Metric) Metric {
	return offered[max(0, slices.IndexFunc(offered, func(m Metric) bool { return m.id == s.Project.View.Metric }))]
}

// Measure returns the choice of what the map and the ranking show.
func Measure(s *session.Session, answer *question.OverviewAnswer) *view.Control {
	var choices []view.Option
	for _, m := range Metrics(s, answer.Out.Regions) {
		choices = append(choices, view.Option{Value: m.id, Label: m.label})
	}
	return view.Segments("metric", s.T("Measure", "指标"), &s.Project.View.Metric, choices).Unlabelled()
}

func (m Metric) of(r *question.Regional) float64 { return r.N2ONKg * m.Multiplier(r) }
