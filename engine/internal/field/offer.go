package field

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// finding is one group's factor on its way to the inventory.
type finding struct {
	group
	pct         stats.Estimate
	background  *stats.Estimate // kg/ha; nil if the analysis gives none
	correlation float64         // between the errors of the two
	perMetre    bool
	estimate    string // names the findings that share one estimate
	source      string
}

// keyRoles are the roles that an inventory's rows have too.
var keyRoles = []string{roleLand, roleCrop, roleRegime, roleClimate, roleFertilizer, roleTexture, roleRegion}

// setKey reads a row's cell into the class, and reports whether the inventory knows the word.
func (s *study) setKey(class *activity.Class, role string, row int) (known bool) {
	cell := s.words(role, row)
	known = cell != ""
	switch role {
	case roleLand:
		class.Land, known = vocabulary.ParseLand(cell)
	case roleRegime:
		class.Regime, known = vocabulary.ParseRegime(cell)
	case roleClimate:
		class.Climate, known = vocabulary.ParseClimate(cell)
	case roleCrop:
		class.Crop = vocabulary.ParseCrop(cell)
	case roleFertilizer:
		class.Fertilizer = vocabulary.ParseFertilizer(cell)
	case roleTexture:
		class.SoilTexture = vocabulary.ParseSoilTexture(cell)
	case roleRegion:
		var found bool
		if class.Region, found = region.Find(cell); !found {
			class.Region = region.Region{Name: cell}
		}
	}
	return known
}

// landOf returns the land that a row states, or that its water regime or crop implies.
func (s *study) landOf(row int) activity.Land {
	var class activity.Class
	switch {
	case s.words(roleLand, row) != "" && s.setKey(&class, roleLand, row):
		return class.Land
	case s.words(roleRegime, row) != "" && s.setKey(&class, roleRegime, row):
		return activity.Paddy
	}
	return vocabulary.CropLand(vocabulary.ParseCrop(s.words(roleCrop, row)))
}

// keysOf says where a group's factor applies: to its values in the grouping columns, and to the land
// that the user chose. Without that choice, also to the land and the filtered values that its rows share.
func (s *study) keysOf(g group) (class activity.Class, known bool) {
	first := g.rows[0]
	if class.Land = activity.Land(s.Land); s.Land == "" {
		conditions := s.splitOn(slices.Concat(s.roles[roleLand], s.roles[roleRegime], s.roles[roleCrop]), g.rows)
		if land := s.landOf(first); !slices.ContainsFunc(conditions, func(c group) bool { return s.landOf(c.rows[0]) != land }) {
			class.Land = land
		}
	}
	for _, role := range keyRoles {
		if !s.has(role) {
			continue
		}
		if column := s.roles[role][0]; slices.Contains(s.by, column) {
			if !s.setKey(&class, role, first) {
				return class, false
			}
		} else if s.Land == "" && role != roleLand && slices.Contains(s.matchOn, column) && len(s.splitOn(s.roles[role], g.rows)) == 1 {
			s.setKey(&class, role, first)
		}
	}
	conflicts := class.Land == activity.Upland && class.Regime != "" ||
		s.Land != "" && class.Crop != "" && vocabulary.CropLand(class.Crop) != class.Land
	return class, !conflicts
}

// offer turns findings into a factor table. The inventory takes no negative factor or background.
// Limits go over whole, even below zero, since cutting them would shrink the error.
func (s *study) offer(how string, findings []finding) {
	for _, column := range s.by {
		if !slices.ContainsFunc(keyRoles, func(role string) bool { return slices.Contains(s.roles[role], column) }) {
			s.NoFactors = msg.T("The inventory's rows have nothing like %s to match these groups on. Group by a column that is read as one of: %s.",
				"清单的数据行没有可与 %s 对应的键，无法匹配这些分组。请按读作以下之一的列分组：%s。", s.header(column), msg.Names(keyRoles, len(keyRoles)))
			return
		}
	}
	var unusable, unknown []msg.Text
	seen := map[activity.Class]group{}
	for _, f := range findings {
		class, known := s.keysOf(f.group)
		if !known {
			unknown = append(unknown, f.label())
			continue
		}
		if !(f.pct.Value >= 0 && f.pct.Value <= 100) {
			unusable = append(unusable, f.label())
			continue
		}
		if other, repeated := seen[class]; repeated {
			s.Factors, s.NoFactors = nil, msg.T("The groups %s and %s are the same to the inventory. Merge their spellings.", "分组 %s 和 %s 在清单中是同一类。请合并写法。", other.label(), f.label())
			return
		}
		seen[class] = f.group
		if f.pct.Upper > 100 {
			s.remark(msg.Detail, f.group, msg.T("In the factor table, the upper limit is cut off at 100 %%.", "因子表中的区间上限已截断为 100%%。"))
		}
		if f.background != nil && f.background.Value < -1e-9 {
			s.remark(msg.Warning, f.group, msg.T("The background is negative. In the factor table it becomes 0, which raises the emission; a line through the origin may suit better.",
				"背景排放为负，因子表中按 0 计，排放量因此偏高；改用过原点的直线可能更合适。"))
		}
		own := f.ownFactor(class, how, s.frame.File)
		if own.BackgroundKgHa > 0 {
			own.BackgroundBasis = s.basisOf(f)
		}
		s.Factors = append(s.Factors, own)
	}
	if unknown != nil {
		s.Notes.Assume(msg.T("Not in the factor table, because the inventory does not know the category or it does not go with the land: %s.", "清单不识别其类别或类别与地类不符，未列入因子表：%s。", msg.List(unknown, 5)))
	}
	if unusable != nil {
		s.Notes.Assume(msg.T("Not in the factor table, for lack of a factor between 0 and 100 %%: %s.", "没有介于 0 和 100%% 之间的因子，未列入因子表：%s。", msg.List(unusable, 5)))
	}
	if s.Factors == nil {
		s.NoFactors = msg.T("No group has a factor that the inventory can use.", "没有可供清单使用的因子。")
	}
}

// yearDays is the length of measurement from which a background stands for a year.
const yearDays = 330

// basisOf says whether a finding's background is for a year or for a season.
func (s *study) basisOf(f finding) activity.Basis {
	days := completeCases(f.rows, s.values(roleDays))[0]
	isRotation := func(row int) bool { return vocabulary.IsRotation(s.words(roleCrop, row)) }
	switch {
	case s.BackgroundBasis != "":
		return activity.Basis(s.BackgroundBasis)
	case f.perMetre, len(days) > 0 && stats.Average(days) >= yearDays, len(days) == 0 && count(f.rows, isRotation) == len(f.rows):
		return activity.Annual
	case len(days) == 0:
		s.Notes.Detail(msg.T("The table gives no durations, so in the factor table a single crop's background is for one season. Say so if it is for a year (--background-basis annual).",
			"表中没有观测时长，因子表中单一作物的背景排放按一季计。若为全年值，请另行指定（--background-basis annual）。"))
	}
	return activity.Seasonal
}

func (f finding) ownFactor(class activity.Class, how, file string) activity.OwnFactor {
	absent := math.NaN()
	own := activity.OwnFactor{
		Region: class.Region, Land: class.Land, Regime: class.Regime, Climate: class.Climate,
		Crop: class.Crop, Fertilizer: class.Fertilizer, SoilTexture: class.SoilTexture, Source: f.source,
		EFPct: f.pct.Value, LowerPct: f.pct.Lower, UpperPct: min(100, f.pct.Upper),
		BackgroundKgHa: absent, BackgroundLowerKgHa: absent, BackgroundUpperKgHa: absent,
		PerMetrePrecipitation: f.perMetre, Reference: how + ", " + file,
	}
	if f.estimate != "" {
		own.Estimate = f.estimate + ", " + file
	}
	if b := f.background; b != nil {
		own.BackgroundKgHa, own.BackgroundLowerKgHa, own.BackgroundUpperKgHa = max(0, b.Value), b.Lower, max(0, b.Upper)
		if b.SE > 0 {
			own.BackgroundCorrelation = f.correlation
		}
	}
	return own
}
