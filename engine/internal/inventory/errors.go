package inventory

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// ActivityErrors gives the 95 % half-width of activity data. A row's own value comes
// first, then the most specific rule (of equally specific ones, the last), then the default.
type ActivityErrors struct {
	DefaultPct float64
	Rules      []ErrorRule
}

// ErrorRule sets the half-width for one activity, one period, or both.
type ErrorRule struct {
	Activity string          // one of method.ActivityNames, or "" for all
	Period   activity.Period // a decade covers its years
	Pct      float64
}

func (r *ErrorRule) specificity() (score int) {
	if r.Activity != "" {
		score += 2
	}
	if r.Period.Year != 0 {
		score += 3
		if !r.Period.IsDecade {
			score++
		}
	}
	return score
}

func (a *ActivityErrors) fill(halfWidths *[method.ActivityCount]float64, row *activity.Row) {
	for of := range halfWidths {
		pct, best := a.DefaultPct, -1
		for i := range a.Rules {
			r := &a.Rules[i]
			if (r.Activity == "" || r.Activity == method.ActivityNames[of]) && r.Period.Covers(row.Period) && r.specificity() >= best {
				pct, best = r.Pct, r.specificity()
			}
		}
		if activity.Given(row.UActivityPct) {
			pct = row.UActivityPct
		}
		halfWidths[of] = pct / 100
	}
}
