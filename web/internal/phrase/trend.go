package phrase

import (
	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// Trend says the change between two periods with its interval, for a place or, if that is empty, for all.
func Trend(s *session.Session, id string, t *engine.Trend, place string) view.Block {
	subject := s.T("the emission", "排放量")
	if place != "" {
		subject = s.T("the emission of %s", "%s排放量", place)
	}
	after := ""
	if t.LowerPct != nil && t.UpperPct != nil {
		after = s.T(" (95 %% interval %s to %s)", "（95%% 区间 %s 至 %s）", Change(s, *t.LowerPct), Change(s, *t.UpperPct))
	}
	switch {
	case !t.SameCoverage:
		after += s.T(", but the two periods do not cover the same data, so this may be no true trend.", "，但两个时期的数据不完全可比，未必是真实趋势。")
	case t.DiffersFromZero != nil && !*t.DiffersFromZero:
		after += s.T(", which cannot be told from no change.", "，变化不显著。")
	default:
		after += s.T(".", "。")
	}
	return view.Headline(id, s.T("From %s to %s, %s changed by ", "%s至 %s，%s变化 ", Period(s, t.From), Period(s, t.To), subject), Change(s, t.ChangePct), after)
}
