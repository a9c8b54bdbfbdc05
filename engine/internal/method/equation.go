package method

import (
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

var plus = msg.Plain(" + ")

// Equation writes out the forms of term that a run has had.
func (s *Scope) Equation() msg.Text {
	upland, paddy := s.landEquation(0), s.landEquation(1)
	var parts []msg.Text
	switch {
	case upland == paddy || paddy.EN == "":
		parts = append(parts, upland)
	case upland.EN == "":
		parts = append(parts, paddy)
	default:
		parts = append(parts, msg.T("upland: %s", "旱地：%s", upland), msg.T("paddy: %s", "稻田：%s", paddy))
	}
	if parts[0].EN == "" {
		parts = nil
	}
	if s.OrganicSoil {
		parts = append(parts, msg.T("organic soil: area × EF", "有机土壤：面积 × EF"))
	}
	if s.Indirect {
		parts = append(parts, msg.T("indirect: N × (share volatilised × EF4 + share leached × EF5)", "间接排放：氮量 ×（挥发比例 × EF4 + 淋溶比例 × EF5）"))
	}
	if s.usesPrecipitation() {
		parts = append(parts, msg.T("P is precipitation in m", "P 为降水量（m）"))
	}
	return join(parts, msg.Text{EN: "; ", ZH: "；"})
}

func (s *Scope) usesPrecipitation() bool {
	forms := s.background[0] | s.background[1]
	for _, sources := range s.induced {
		forms |= sources[0] | sources[1] | sources[2]
	}
	return hasForm(forms, timesPrecipitation)
}

func (s *Scope) landEquation(land int) msg.Text {
	var terms []msg.Text
	for f := form(0); f < formCount; f += timesPrecipitation { // with and without a deduction, N shares one bracket
		var amounts []msg.Text
		for source, forms := range s.induced[land] {
			if forms&(1<<(f|deducted)) != 0 {
				amounts = append(amounts, msg.T("%g × %s", "%g × %s", 1-GaoVolatilisedShare, SourceLabels[source]))
			}
			if forms&(1<<f) != 0 {
				amounts = append(amounts, SourceLabels[source])
			}
		}
		amount := join(amounts, plus)
		if len(amounts) > 1 {
			amount = msg.T("(%s)", "（%s）", amount)
		}
		if amounts != nil {
			terms = append(terms, f.product(amount, msg.Plain("EF"), msg.T("own EF", "自定义 EF")))
		}
	}
	for f := range formCount {
		area := msg.T("sown area", "播种面积")
		if f&onArable != 0 {
			area = msg.T("arable area", "耕地面积")
		}
		if s.background[land]&(1<<f) != 0 {
			terms = append(terms, f.product(area, backgroundName, msg.T("own background", "自定义背景排放")))
		}
	}
	return join(terms, plus)
}

func (f form) product(amount, factor, ownFactor msg.Text) msg.Text {
	if f&byOwnFactor != 0 {
		factor = ownFactor
	}
	if f&timesPrecipitation != 0 {
		return msg.T("P × %s × %s", "P × %s × %s", amount, factor)
	}
	return msg.T("%s × %s", "%s × %s", amount, factor)
}
