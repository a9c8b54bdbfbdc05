package papers

import "github.com/cropn2o/cropn2o/engine/internal/msg"

var faostat = Setup{File: "faostat-china-2007.csv", Table: "region,year,land,synthetic_n_t\nChina,2007,upland,27982007\n", Method: "ipcc2006", Indirect: true}

var faostatCases = []Case{{
	ID: "faostat-2007", Paper: "FAOSTAT", Verdict: Agrees, Setup: &faostat,
	Title:  msg.T("The mainland's synthetic N in 2007, by IPCC 2006 with indirect emission", "2007 年中国大陆化肥氮的排放（IPCC 2006，含间接排放）"),
	Reason: msg.T("They agree if all land counts as upland. FAOSTAT's value is from a transcription.", "全部按旱地计时两者一致。FAOSTAT 的数值据转录资料。"),
	Compute: func() []Value {
		return []Value{{msg.Plain("2007"), "Gg N2O", gigagrams(faostat.groups("")[0]) * 44 / 28, 582.6}}
	},
}}
