package method

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Indirect holds IPCC's factors for N that leaves the field and emits elsewhere.
type Indirect struct {
	Volatilised       [2]*Factor // of synthetic and of organic N; residues do not volatilise
	Leached           *Factor
	Deposition, Water *Factor // EF4 and EF5
	NoLeachingWhenDry bool    // unless the land is irrigated
}

var (
	indirect2006 = newIndirect("2006", false, [5][3]float64{{10, 3, 30}, {20, 5, 50}, {30, 10, 80}, {1, 0.2, 5}, {0.75, 0.05, 2.5}})
	indirect2019 = newIndirect("2019", true, [5][3]float64{{11, 2, 33}, {21, 0, 31}, {24, 1, 73}, {1, 0.2, 1.8}, {1.1, 0, 2}})
)

// newIndirect takes FracGASF, FracGASM, FracLEACH, EF4 and EF5 as value, lower and upper limit in %.
func newIndirect(year string, noLeachingWhenDry bool, pct [5][3]float64) *Indirect {
	factor := func(i int, symbol string, unit Unit, name msg.Text) *Factor {
		f := percent("ipcc"+year+"/"+symbol, msg.T("%s (%s)", "%s（%s）", name, symbol), pct[i][0], pct[i][1], pct[i][2], "IPCC "+year+", Table 11.3")
		f.Unit = unit
		return transcribed(f)
	}
	return &Indirect{
		Volatilised: [2]*Factor{
			factor(0, "FracGASF", ShareOfN, msg.T("synthetic N volatilised", "化肥氮挥发比例")),
			factor(1, "FracGASM", ShareOfN, msg.T("organic N volatilised", "有机氮挥发比例")),
		},
		Leached:           factor(2, "FracLEACH", ShareOfN, msg.T("N leached", "氮淋溶比例")),
		Deposition:        factor(3, "EF4", KgPerKgN, msg.T("deposited N", "沉降氮")),
		Water:             factor(4, "EF5", KgPerKgN, msg.T("leached N", "淋溶氮")),
		NoLeachingWhenDry: noLeachingWhenDry,
	}
}

// IndirectFactors returns the set that the method is used with.
func (m *Method) IndirectFactors() *Indirect {
	if m.Indirect == nil {
		return indirect2006
	}
	return m.Indirect
}

// Factors lists the five factors.
func (in *Indirect) Factors() []*Factor {
	return []*Factor{in.Volatilised[0], in.Volatilised[1], in.Leached, in.Deposition, in.Water}
}

// pathways holds the share and the factor of each way in which one source's N leaves the field. A nil share closes it.
type pathways struct{ volatilised, deposition, leached, water *Factor }

func (in *Indirect) pathways(row *activity.Row, source activity.Source) pathways {
	p := pathways{deposition: in.Deposition, water: in.Water}
	if source != activity.Residue {
		p.volatilised = in.Volatilised[source]
	}
	if staysDry := in.NoLeachingWhenDry && row.Climate == activity.Dry && !row.IsIrrigated(); !staysDry {
		p.leached = in.Leached
	}
	return p
}
