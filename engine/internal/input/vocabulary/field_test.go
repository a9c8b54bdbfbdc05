package vocabulary

import (
	"math"
	"testing"
	"time"

	"github.com/cropn2o/cropn2o/engine/internal/input/role"
)

// Scales are by hand: 1 g/ha/d is 10⁶ µg over 10⁴ m² and 24 h, and 1 nmol of N₂O holds 28.0134 ng of N.
func TestFieldHeadersGiveTheirUnits(t *testing.T) {
	for _, c := range []struct {
		header string
		role   role.Role
		scale  float64
		of     Substance
	}{
		{"flux_ug_n_m2_h", role.Flux, 1, AsN},
		{"flux (g N2O-N/ha/day)", role.Flux, 100.0 / 24, AsN},
		{"gnha_day", role.Flux, 100.0 / 24, AsN},
		{"N₂O flux (µg N₂O m⁻² h⁻¹)", role.Flux, 1, AsN2O},
		{"N2O-N flux [mg m^-2 d^-1]", role.Flux, 1000.0 / 24, AsN},
		{"N2O排放通量/(μg·m-2·h-1)", role.Flux, 1, ""},
		{"通量（毫克氮/平方米/小时）", role.Flux, 1000, AsN},
		{"flux ug/h/m2 N", role.Flux, 1, AsN},
		{"N2O (mg N/(m2·h))", role.Flux, 1000, AsN},
		{"N2O.flux..kg.N.ha.1.d.1.", role.Flux, 1e5 / 24, AsN},
		{"flux, g N per hectare per day", role.Flux, 100.0 / 24, AsN},
		{"best_flux_nmol_1m_2s_1", role.Flux, 0.0280134 * 3600, AsN},
		{"N2O flux (nmol N m-2 s-1)", role.Flux, 0.0140067 * 3600, AsN},
		{"N2O (ng N m-2 s-1)", role.Flux, 3.6, AsN},
		{"n2o_n_kg_ha", role.Emission, 1, AsN},
		{"N2O_kgN2O-N_ha", role.Emission, 1, AsN},
		{"N2OkgNha", role.Emission, 1, AsN},
		{"N2O (kg N ha−1)", role.Emission, 1, AsN},
		{"N2O (kg N2O/ha)", role.Emission, 1, AsN2O},
		{"Cumulative N2O flux (g N-N2O ha-1 yr-1)", role.Emission, 1e-3, AsN},
		{"Seasonal emission (mg N m-2)", role.Emission, 0.01, AsN},
		{"N2O累积排放量(kg/hm2)", role.Emission, 1, ""},
		{"N2O-N排放量(kg/ha)", role.Emission, 1, AsN},
		{"Control N2O (kg N/ha)", role.Control, 1, AsN},
		{"modelled_kg_ha", role.Modelled, 1, ""},
		{"n_kg_ha", role.Undivided, 1, ""},
		{"N_App_Rate_kgN_ha", role.Undivided, 1, AsN},
		{"Nrate (g m-2)", role.Undivided, 10, ""},
		{"施氮量（公斤/亩）", role.Undivided, 15, ""},
		{"秸秆氮（kg N/ha）", role.Residue, 1, AsN},
		{"EF (%)", role.EF, 1, ""},
		{"EF (% of N applied)", role.EF, 1, ""},
		{"ef_fraction", role.EF, 100, ""},
		{"Emission factor (kg N2O-N kg-1 N)", role.EF, 100, AsN},
		{"排放系数 (g N2O/kg N)", role.EF, 0.1, AsN2O},
		{"Precip_mm", role.Precipitation, 1, ""},
		{"年降水量（m）", role.Precipitation, 1000, ""},
		{"Duration (days)", role.Days, 1, ""},
	} {
		m := UnderstandField(c.header)
		if m.Role != c.role || m.Vague || m.Leftover != nil || math.Abs(m.Unit.Scale/c.scale-1) > 1e-12 || m.Unit.Substance != c.of {
			t.Errorf("%s: got %+v", c.header, m)
		}
	}
}

func TestFieldHeadersWithoutAUnit(t *testing.T) {
	for header, want := range map[string]role.Role{
		"Sampling date": role.Date, "Date (dd/mm/yyyy)": role.Date, "DOY": role.Date, "growing_season": role.Season, "Plot ID": role.Plot,
		"Location": role.Site, "Province": role.Region, "Reference": role.Experiment, "处理": role.Treatment, "pH (H2O)": role.SoilPH,
		"EF": role.EF, "cum. N2O": role.Emission, "Length of exp": role.Days, "flux": role.Flux,
		"CH4 flux (mg C m-2 h-1)": "", "flux (mg CO2 m-2 h-1)": "", "NO flux (µg N m-2 h-1)": "", "N2O_se_kgN2O-N_ha": "", "N_uptake_kgN_ha": "",
		"Total N (g/kg)": "", "residue_t_ha": "", "Yield (t/ha)": "", "Pub year": "",
	} {
		if got := UnderstandField(header).Role; got != want {
			t.Errorf("%s: got %q, want %q", header, got, want)
		}
	}
	if m := UnderstandField("Ammonium N (kg/ha)"); len(m.Leftover) != 1 || m.Leftover[0] != "ammonium" {
		t.Errorf("got %+v", m)
	}
	if m := UnderstandField("N2O flux (µl/chamber)"); m.OddUnit != "µl/chamber" {
		t.Errorf("got %+v", m)
	}
}

func TestDatesInEachOrder(t *testing.T) {
	const day, morning = "2023-06-20 00:00", "2023-06-20 09:30"
	plain := func(date string) [3]string { return [3]string{date, date, date} }
	for cell, want := range map[string][3]string{
		"2023-06-20": plain(day), "2023/6/20": plain(day), "2023.6.20": plain(day), "2023年6月20日": plain(day), "２０２３年６月２０日 星期二": plain(day),
		"20230620": plain(day), "2023171": plain(day), "20-Jun-23": plain(day), "20JUN2023": plain(day), "Tuesday, June 20th, 2023": plain(day),
		"2023-06-20T09:30:00Z": plain(morning), "2023-06-20T09:30:00.000+08:00": plain(morning), "2023/6/20 9:30": plain(morning), "202306200930": plain(morning),
		"2023年6月20日9时30分": plain(morning), "2023年6月20日 下午3点": plain("2023-06-20 15:00"), "Tue Jun 20 09:30:00 CST 2023": plain(morning),
		"6月20日": plain("2000-06-20 00:00"), "20-Jun": plain("2000-06-20 00:00"),
		"6/20/2023 12:30 AM": {"", "", "2023-06-20 00:30"}, "20.06.2023 3 pm": {"", "2023-06-20 15:00", ""}, "20062023": {"", day, ""},
		"6/7/2023": {"", "2023-07-06 00:00", "2023-06-07 00:00"}, "230620": {day, "2020-06-23 00:00", ""},
		"2023-02-30": {}, "2023-06": {}, "June 2023": {}, "2023年6月": {}, "2023-06-20 25:00": {}, "45117": {}, "12": {}, "-1.5": {}, "before 6/20": {},
	} {
		var got [3]string
		for order := range MonthFirst + 1 {
			if days, ok := ReadDate(cell).In(order); ok {
				got[order] = time.Unix(int64(math.Round(days*86400)), 0).UTC().Format("2006-01-02 15:04")
			}
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", cell, got, want)
		}
	}
}

func FuzzFieldWords(f *testing.F) {
	for _, seed := range []string{"N2O flux (µg N m-2 h-1)", "2023-06-20T09:30:00+08:00", "6月20日 下午3点"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if scale := UnderstandField(text).Unit.Scale; !(scale >= 0) || math.IsInf(scale, 0) {
			t.Errorf("the scale is %g", scale)
		}
		if days, ok := ReadDate(text).In(DayFirst); ok && !(math.Abs(days) < 1e5) {
			t.Errorf("the day is %g", days)
		}
	})
}
