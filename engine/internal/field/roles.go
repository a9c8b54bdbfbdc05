package field

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// The roles that a column can play. Each is also a header that is recognised for it.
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
	roleControl       = "control_kg_ha"
	roleSite          = "site"
	roleSeason        = "season"
	roleChamber       = "chamber"
	roleTime          = "time"
	roleMonth         = "month"
)

// Role is something that a column can mean.
type Role struct {
	Key     string
	Name    msg.Text
	meaning role.Role
	// Unit is the one in which the analyses work; "" for text.
	Unit    string
	Numeric bool
	// Joins says that several columns can play the role together: amounts are added, and names are joined.
	Joins bool
}

// Label returns the name with the unit.
func (r Role) Label() msg.Text {
	if r.Unit == "" {
		return r.Name
	}
	return msg.T("%s (%s)", "%s（%s）", r.Name, unitLabel(r.Unit))
}

func quantity(key string, meaning role.Role, unit string, name msg.Text) Role {
	return Role{Key: key, Name: name, meaning: meaning, Unit: unit, Numeric: true, Joins: key == roleN}
}

func naming(key string, meaning role.Role, name msg.Text) Role {
	return Role{Key: key, Name: name, meaning: meaning, Joins: slices.Contains([]string{roleExperiment, roleSite, roleSeason, rolePlot}, key)}
}

// Roles lists the roles.
var Roles = []Role{
	quantity(roleN, role.Undivided, "kg N/ha", msg.T("N applied", "施氮量")),
	quantity(roleEmission, role.Emission, "kg N₂O-N/ha", msg.T("Emission", "排放量")),
	quantity(roleFactor, role.EF, "%", msg.T("Emission factor", "排放因子")),
	naming(roleExperiment, role.Experiment, msg.T("Experiment", "试验")),
	quantity(rolePrecipitation, role.Precipitation, "mm", msg.T("Annual precipitation", "年降水量")),
	quantity(roleResidueN, role.Residue, "kg N/ha", msg.T("Residue N", "秸秆氮")),
	quantity(roleDays, role.Days, "days", msg.T("Duration", "观测时长")),
	naming(roleInhibitor, role.Inhibitor, msg.T("Inhibitor", "抑制剂")),
	naming(roleDate, role.Date, msg.T("Sampling date", "采样日期")),
	quantity(roleFlux, role.Flux, "µg N₂O-N/m²/h", msg.T("Flux", "通量")),
	naming(roleTreatment, role.Treatment, msg.T("Treatment", "处理")),
	naming(rolePlot, role.Plot, msg.T("Plot or replicate", "小区或重复")),
	naming(roleLand, role.Land, msg.T("Land", "地类")),
	naming(roleCrop, role.Crop, msg.T("Crop", "作物")),
	naming(roleRegime, role.Regime, msg.T("Water regime", "水分管理")),
	naming(roleClimate, role.Climate, msg.T("Climate (wet or dry)", "气候（湿润或干燥）")),
	naming(roleFertilizer, role.Fertilizer, msg.T("Fertilizer", "肥料种类")),
	naming(roleTexture, role.SoilTexture, msg.T("Soil texture", "土壤质地")),
	quantity(rolePH, role.SoilPH, "", msg.T("Soil pH", "土壤 pH")),
	naming(roleRegion, role.Region, msg.T("Region", "地区")),
	quantity(roleModelled, role.Modelled, "kg N₂O-N/ha", msg.T("Modelled emission", "模拟排放量")),
	quantity(roleControl, role.Control, "kg N₂O-N/ha", msg.T("The control's emission", "对照排放量")),
	naming(roleSite, role.Site, msg.T("Site", "地点")),
	naming(roleSeason, role.Season, msg.T("Season or year", "生长季或年份")),
	naming(roleChamber, role.Chamber, msg.T("Chamber within a plot", "小区内的采样箱")),
	naming(roleTime, role.Time, msg.T("Time of day", "采样时刻")),
	naming(roleMonth, role.Month, msg.T("Month", "月份")),
}

func findRole(key string) (Role, bool) {
	i := slices.IndexFunc(Roles, func(r Role) bool { return r.Key == key })
	if i < 0 {
		return Role{}, false
	}
	return Roles[i], true
}

func roleOf(key string) Role {
	r, _ := findRole(key)
	return r
}

func keyOf(meaning role.Role) string {
	if i := slices.IndexFunc(Roles, func(r Role) bool { return r.meaning == meaning }); i >= 0 {
		return Roles[i].Key
	}
	return ""
}
