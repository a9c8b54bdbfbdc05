package field

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// The roles that a column can play. Each is also the header that is recognised for it.
const (
	roleN             = "n_kg_ha"
	roleEmission      = "n2o_n_kg_ha"
	roleFactor        = "ef_pct"
	roleExperiment    = "experiment"
	rolePrecipitation = "precipitation_mm"
	roleResidueN      = "residue_n_kg_ha"
	roleDays          = "days"
	roleInhibitor     = "inhibitor"
	roleDate          = "date"
	roleFlux          = "flux_ug_n_m2_h"
	roleTreatment     = "treatment"
	rolePlot          = "plot"
	roleLand          = "land"
	roleCrop          = "crop"
	roleRegime        = "water_regime"
	roleClimate       = "climate"
	roleFertilizer    = "fertilizer"
	roleTexture       = "soil_texture"
	rolePH            = "soil_ph"
	roleRegion        = "region"
	roleModelled      = "modelled_kg_ha"
)

// Role is something that a column can mean.
type Role struct {
	Key      string
	Label    msg.Text
	Numeric  bool
	synonyms string // other headers, squashed and separated by spaces
}

// Roles lists the roles. A synonym for a quantity always includes its unit, so that none is guessed.
var Roles = []Role{
	{roleN, nLabel, true, "nkgnha nratekgha nratekgnha nappliedkgha nappliedkgnha ninputkgha ninputkgnha 施氮量kgha 施氮量kgnha"},
	{roleEmission, emissionLabel, true, "n2okgnha n2okgn2onha n2onkgnha emissionkgn2onha n2on排放量kgha n2o排放量kgnha 排放量kgn2onha"},
	{roleFactor, efLabel, true, "emissionfactorpct 排放因子pct 排放系数pct"},
	{roleExperiment, msg.T("Experiment", "试验"), false, "试验 实验"},
	{rolePrecipitation, msg.T("Annual precipitation (mm)", "年降水量（mm）"), true, "precipmm 降水量mm 年降水量mm"},
	{roleResidueN, msg.T("Residue N (kg N/ha)", "秸秆氮（kg N/ha）"), true, "residuenkgnha 秸秆氮kgha 秸秆氮kgnha"},
	{roleDays, msg.T("Duration (days)", "观测天数"), true, "durationdays 天数 观测天数"},
	{roleInhibitor, msg.T("Inhibitor", "抑制剂"), false, "抑制剂"},
	{roleDate, msg.T("Sampling date", "采样日期"), false, "day samplingdate 日期 采样日期"},
	{roleFlux, msg.T("Flux (µg N₂O-N/m²/h)", "通量（µg N₂O-N/m²/h）"), true, "fluxugn2onm2h 通量ugnm2h 通量ugn2onm2h"},
	{roleTreatment, msg.T("Treatment", "处理"), false, "处理"},
	{rolePlot, msg.T("Plot or replicate", "小区或重复"), false, "replicate rep chamber 小区 重复"},
	{roleLand, msg.T("Land", "地类"), false, "地类"},
	{roleCrop, msg.T("Crop", "作物"), false, "作物"},
	{roleRegime, msg.T("Water regime", "水分管理"), false, "水分管理"},
	{roleClimate, msg.T("Climate (wet or dry)", "气候（湿润或干燥）"), false, "气候"},
	{roleFertilizer, msg.T("Fertilizer", "肥料种类"), false, "fertiliser 肥料 肥料种类"},
	{roleTexture, msg.T("Soil texture", "土壤质地"), false, "土壤质地"},
	{rolePH, msg.T("Soil pH", "土壤 pH"), true, "ph 土壤ph"},
	{roleRegion, msg.T("Region", "地区"), false, "province 地区 省份"},
	{roleModelled, msg.T("Modelled emission (kg N₂O-N/ha)", "模拟排放量（kg N₂O-N/ha）"), true, "modeledkgha"},
}

func findRole(key string) (Role, bool) {
	i := slices.IndexFunc(Roles, func(r Role) bool { return r.Key == key })
	if i < 0 {
		return Role{}, false
	}
	return Roles[i], true
}

// Recognise returns the header that each role would take if the user chose none.
func Recognise(headers []string) map[string]string {
	squashed := make([]string, len(headers))
	for i, header := range headers {
		squashed[i] = squash(header)
	}
	found := map[string]string{}
	for _, role := range Roles {
		for _, name := range append([]string{squash(role.Key)}, strings.Fields(role.synonyms)...) {
			if i := slices.Index(squashed, name); i >= 0 {
				found[role.Key] = headers[i]
				break
			}
		}
	}
	return found
}

var unitSpellings = strings.NewReplacer("%", "pct", "％", "pct", "₂", "2", "µ", "u", "μ", "u",
	"hm²", "ha", "hm2", "ha", "hm-2", "ha", "公顷", "ha", "ha-1", "ha", "h-1", "h", "²", "2")

// squash keeps a header's letters and digits, so that "N (kg/ha)" is n_kg_ha.
func squash(header string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, unitSpellings.Replace(strings.ToLower(header)))
}
