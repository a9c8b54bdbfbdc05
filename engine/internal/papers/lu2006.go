package papers

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/examples"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/uncertainty"
)

var (
	luPaddy = Setup{File: "lu-2006-paddy.csv", Table: "region,year,land,synthetic_n_Tg\nChina,1997,paddy,5.95\n", Method: "lu2006"}
	luInput = Setup{Example: examples.National, Method: "lu2006", Period: "1997", SyntheticOnly: true, Parameters: map[string]float64{"compound.n_share": 0}}
)

var lu2006Cases = []Case{{
	ID: "lu2006-paddy", Paper: "Lu 2006", Verdict: Agrees, Setup: &luPaddy,
	Title:   msg.T("Paddy in 1997, from 5.95 Tg N", "1997 年稻田排放（施氮 5.95 Tg）"),
	Reason:  msg.T("The printed N and factor are rounded.", "论文所列的施氮量和因子经过了舍入。"),
	Compute: func() []Value { return []Value{{msg.Plain("1997"), ggN2ON, gigagrams(luPaddy.groups("")[0]), 18.50}} },
}, {
	ID: "lu2006-input", Paper: "Lu 2006", Verdict: Agrees, Setup: &luInput,
	Title:  msg.T("N input, from the national statistics", "施氮量（据全国统计数据）"),
	Reason: msg.T("They agree if compound fertilizer is left out: the paper counts only straight nitrogen fertilizer.", "不计复合肥时两者一致：论文只统计了单质氮肥。"),
	Compute: func() []Value {
		return []Value{
			{msg.Plain("1997"), tgN, luInput.groups("1997")[0].NInputKg / 1e9, 21.72},
			{msg.Plain("1998"), tgN, luInput.groups("1998")[0].NInputKg / 1e9, 22.33},
		}
	},
}, {
	ID: "lu2006-uncertainty", Paper: "Lu 2006", Verdict: Agrees,
	Title:   msg.T("Uncertainty of the paper's totals for 1997", "论文 1997 年总量的不确定性"),
	Reason:  msg.T("They agree if the two parts' uncertainties are added linearly, as the Uncertainty step can.", "两部分的不确定性线性相加（即相关性“线性相加”）时，两者一致。"),
	Compute: luUncertainty,
}}

// luUncertainty takes the paper's two totals, its 25 % for activity, and its factors' relative half-widths.
func luUncertainty() []Value {
	class := &activity.Class{}
	term := func(of method.Activity, kind method.Kind, gg, halfWidth float64) method.Term {
		return method.Term{Class: class, Activity: of, Kind: kind, Amount: gg, Factor: &method.Factor{Value: 1, Lower: 1 - halfWidth, Upper: 1 + halfWidth}}
	}
	var book ledger.Ledger
	book.Add(class, &[method.ActivityCount]float64{method.SyntheticN: 0.25, method.Area: 0.25},
		[]method.Term{term(method.SyntheticN, method.Induced, 198.89, 0.15), term(method.Area, method.Background, 92.78, 0.73/1.49)})
	pct := func(entries []*ledger.Entry, mode uncertainty.Correlation) float64 {
		gg := 0.0
		for _, e := range entries {
			gg += e.N2ONKg()
		}
		return 100 * uncertainty.Propagate(entries, uncertainty.Model{Mode: mode}).Above / gg
	}
	return []Value{
		{msg.T("induced", "施肥引起"), "%", pct(book.Entries[:1], uncertainty.Full), 29},
		{msg.T("background", "背景排放"), "%", pct(book.Entries[1:], uncertainty.Full), 55},
		{msg.T("total", "总量"), "%", pct(book.Entries, uncertainty.Full), 37},
		{msg.T("total, if the parts were independent", "总量（若两部分相互独立）"), "%", pct(book.Entries, uncertainty.Rows), none},
	}
}
