package scenarios

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

func nameOf(s *session.Session, scenario project.Scenario) string {
	const longest = 120
	if name := strings.TrimSpace(scenario.Name); name != "" {
		return words.Clip(name, longest)
	}
	return words.Clip(describe(s, scenario.Changes), longest)
}

// describe lets a figure say what it shows once it has left the page.
func describe(s *session.Session, changes []engine.Change) string {
	steps := make([]string, len(changes))
	for i, c := range changes {
		var scope []string
		for _, key := range [][2]string{{"land", c.Land}, {"region", c.Region}, {"period", c.Period}} {
			if key[1] != "" {
				scope = append(scope, s.Label(key[0], key[1]))
			}
		}
		if steps[i] = describeChange(s, c); scope != nil {
			steps[i] = s.T("%s (%s)", "%s（%s）", steps[i], s.List(scope))
		}
	}
	return strings.Join(steps, s.T("; then ", "，再将"))
}

func describeChange(s *session.Session, c engine.Change) string {
	value, size := words.Exact(c.Value), words.Exact(max(c.Value, -c.Value))
	direction, nitrogen := s.T("more", "增加"), s.T("N", "总施氮量")
	if c.Value < 0 {
		direction = s.T("less", "减少")
	}
	if c.Source != "" {
		nitrogen = s.T("%s", "%s氮", s.Label("source", c.Source))
	}
	switch c.Action {
	case "n":
		return s.T("%s %% %s %s", "%[3]s%[2]s %[1]s%%", size, direction, nitrogen)
	case "precipitation":
		return s.T("%s %% %s precipitation", "降水量%[2]s %[1]s%%", size, direction)
	case "cap":
		return s.T("at most %s kg/ha of %s", "%[2]s限制在 %[1]s kg/ha 以内", value, nitrogen)
	case "regime":
		return describeShift(s, c)
	case "straw":
		return s.T("%s %% of all straw returned", "秸秆还田比例定为 %s%%", value)
	}
	return c.Action + " " + value
}

func describeShift(s *session.Session, c engine.Change) string {
	share, from, to := words.Exact(c.Value), phrase.Regime(s, c.From), phrase.Regime(s, c.To)
	switch isAll := c.Value == 100; {
	case c.From == "" && isAll:
		return s.T("all paddy %s", "稻田全部改为%s", to)
	case c.From == "":
		return s.T("%s %% of paddy %s", "稻田中的 %s%% 改为%s", share, to)
	case isAll:
		return s.T("all paddy that is %s instead %s", "%s的稻田全部改为%s", from, to)
	}
	return s.T("%[2]s %% of the paddy that is %[1]s instead %[3]s", "%[1]s的稻田中的 %[2]s%% 改为%[3]s", from, share, to)
}
