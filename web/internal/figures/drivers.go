package figures

import (
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Change is the change between two periods, split into its drivers.
type Change struct {
	From, To                string
	FromKg, ToKg            float64
	AreaKg, NRateKg, PerNKg float64
	LowerKg, UpperKg        *float64 // of the change
}

// Drivers fills in a figure's chart, subtitle, period, caption and table with a waterfall.
func Drivers(s *session.Session, figure *view.Figure, c Change) {
	scale := s.Scale(max(c.FromKg, c.ToKg))
	unit := s.PerYear(scale.Unit)
	bar := func(label string, kg float64, write func(float64) string) chart.Bar {
		return chart.Bar{Label: label, Value: scale.Of(kg), Interval: chart.NoInterval(), Tip: label + "\n" + write(scale.Of(kg)) + " " + unit}
	}
	waterfall := chart.Waterfall{
		From: bar(s.Label("period", c.From), c.FromKg, words.Number), To: bar(s.Label("period", c.To), c.ToKg, words.Number),
		Net: bar(s.T("Net change", "净变化"), c.ToKg-c.FromKg, words.Signed),
		Steps: []chart.Bar{
			bar(s.T("Sown area", "播种面积"), c.AreaKg, words.Signed), bar(s.T("N per hectare", "每公顷施氮量"), c.NRateKg, words.Signed),
			bar(s.T("Emission per kg of N", "单位施氮量排放"), c.PerNKg, words.Signed),
		},
		Unit: unit, RiseName: s.T("Rise", "增加"), FallName: s.T("Fall", "减少"), IntervalName: s.T("95 %% interval", "95%% 区间"),
	}
	waterfall.Net.Interval = chart.Interval{Lower: scale.OfOptional(c.LowerKg), Upper: scale.OfOptional(c.UpperKg)}
	waterfall.Net.Tip += phrase.Interval(s, scale, c.LowerKg, c.UpperKg)
	figure.Chart, figure.Subtitle, figure.Period = waterfall.Spec(), unit, span([]string{c.From, c.To})
	figure.Caption = s.T("The change is split by the additive logarithmic mean Divisia index (LMDI).", "采用加法形式的对数平均迪氏指数（LMDI）分解。")
	figure.Data = func() *view.Table {
		return BarTable(s, s.T("Part", "项目"), unit, append(append([]chart.Bar{waterfall.From}, waterfall.Steps...), waterfall.To, waterfall.Net))
	}
}
