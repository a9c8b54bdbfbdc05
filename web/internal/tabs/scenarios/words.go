package scenarios

import (
	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// describeScenario lets a figure say what it shows once it has left the page.
func describeScenario(s *session.Session, changes []engine.Change) string {
	description := ""
	for i, c := range changes {
		step := describeChange(s, c)
		var scope []string
		for _, key := range [][2]string{{"source", c.Source}, {"land", c.Land}, {"region", c.Region}, {"period", c.Period}} {
			if key[1] != "" {
				scope = append(scope, s.Label(key[0], key[1]))
			}
		}
		if scope != nil {
			step = s.T("%s (%s)", "%s（%s）", step, s.List(scope))
		}
		if i > 0 {
			step = s.T("; then %s", "；然后%s", step)
		}
		description += step
	}
	return s.T("Scenario: %s. ", "情景：%s。", description)
}

func describeChange(s *session.Session, c engine.Change) string {
	value, size := words.Exact(c.Value), words.Exact(max(c.Value, -c.Value))
	direction := s.T("more", "增加")
	if c.Value < 0 {
		direction = s.T("less", "减少")
	}
	switch c.Action {
	case "n":
		return s.T("%s %% %s N", "施氮量%[2]s %[1]s%%", size, direction)
	case "precipitation":
		return s.T("%s %% %s precipitation", "降水量%[2]s %[1]s%%", size, direction)
	case "cap":
		return s.T("at most %s kg N/ha", "施氮量不超过 %s kg N/ha", value)
	case "regime":
		paddy := s.T("all paddy", "全部稻田")
		if c.From != "" {
			paddy = s.T("%s paddy", "%s 稻田", c.From)
		}
		return s.T("%s %% of %s moved to %s", "%[2]s的 %[1]s%% 改为 %[3]s", value, paddy, c.To)
	case "straw":
		return s.T("%s %% of all straw returned", "秸秆还田比例为 %s%%", value)
	}
	return c.Action + " " + value
}
