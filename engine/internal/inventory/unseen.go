package inventory

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// unseenSteps warns of the steps that change what the factors do not depend on. Their zero would pass for a finding.
func (s *Scenario) unseenSteps(settings *method.Settings, scope *method.Scope) (notes msg.Notes) {
	for i := range s.Changes {
		if c := &s.Changes[i]; c.matched {
			if reason := c.unseenBecause(settings, scope); reason.EN != "" {
				notes.Warn(msg.T("Step %d of the scenario has no effect on this estimate, though it may in the field: %s", "情景的第 %d 步对本估算没有影响（实际未必如此）：%s", i+1, reason))
			}
		}
	}
	return notes
}

func (c *Change) unseenBecause(settings *method.Settings, scope *method.Scope) msg.Text {
	switch c.Action {
	case ShiftRegime:
		byRegime := func(f activity.OwnFactor) bool { return f.Regime != "" }
		if !settings.Method.UsesRegime && settings.OnlyRegime == nil && !slices.ContainsFunc(settings.Own, byRegime) {
			return msg.T("its factors are the same for every water regime. Zou 2009 tells them apart.", "所用因子不区分水分管理方式。可改用 Zou 2009。")
		}
	case ScalePrecipitation:
		if !scope.Precipitation {
			return msg.T("its factors do not depend on precipitation. Those of Lu 2006 for upland do.", "所用因子与降水量无关。Lu 2006 的旱地因子随降水量变化。")
		}
	default:
		for source, isCounted := range scope.Counted {
			if isCounted && c.changes(activity.Source(source)) {
				return msg.Text{}
			}
		}
		return msg.T("it counts no N of the source that the step changes.", "本估算未计入该步所改变的氮源。")
	}
	return msg.Text{}
}

func (c *Change) changes(source activity.Source) bool {
	if c.Action == ReturnStraw {
		return source == activity.Residue
	}
	return c.Sources[source]
}
