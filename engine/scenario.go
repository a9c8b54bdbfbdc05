package engine

import (
	"cmp"
	"maps"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Change is one step of a scenario. The steps apply in order.
type Change struct {
	// Action says what Value means:
	//
	//	n              change N by Value %
	//	cap            cap the N rate at Value kg/ha
	//	regime         move Value % of the paddy in From (default: all paddy) to the water regime To
	//	precipitation  change precipitation by Value %
	//	straw          return Value % of every crop's straw (needs statistics)
	Action string  `json:"action"`
	Value  float64 `json:"value"`
	From   string  `json:"from,omitempty"`
	To     string  `json:"to,omitempty"`

	// These narrow the change; empty means everything.
	Source string `json:"source,omitempty"`
	Land   string `json:"land,omitempty"`
	Region string `json:"region,omitempty"`
	Period string `json:"period,omitempty"`
}

var changeLimits = map[string][2]float64{"n": {-100, 10_000}, "cap": {0, 100_000}, "regime": {0, 100}, "precipitation": {-100, 10_000}, "straw": {0, 100}}

func (c Change) internal(d *Data) (change inventory.Change, err error) {
	if err := oneOf("scenario", c.Action, "n", "cap", "regime", "precipitation", "straw"); err != nil {
		return change, err
	}
	if limits := changeLimits[c.Action]; !(c.Value >= limits[0] && c.Value <= limits[1]) {
		return change, msg.Misuse("The value of scenario %s must be from %g to %g, not %g.", "情景 %s 的数值须在 %g 到 %g 之间，不能是 %g。", c.Action, limits[0], limits[1], c.Value)
	}
	change = inventory.Change{Action: inventory.Action(c.Action), Value: c.Value}
	for source, name := range activity.SourceNames {
		change.Sources[source] = c.Source == "" || c.Source == name
	}
	change.Region = d.findRegion(c.Region)
	change.Land, _ = vocabulary.ParseLand(c.Land)
	change.From, _ = vocabulary.ParseRegime(c.From)
	change.To, _ = vocabulary.ParseRegime(c.To)
	change.Period, err = parsePeriod(c.Period)
	switch {
	case change.Sources == [3]bool{}:
		err = oneOf("source", c.Source, activity.SourceNames[:]...)
	case c.Land != "" && change.Land == "":
		err = oneOf("land", c.Land, "upland", "paddy")
	case c.From != "" && change.From == "":
		err = oneOf("from", c.From, "F", "F-D-F", "F-D-F-M")
	case c.Action == "regime" && change.To == "":
		err = oneOf("regime", c.To, "F", "F-D-F", "F-D-F-M")
	}
	return change, err
}

func (d *Data) scenario(changes []Change, parameters map[string]float64) (*inventory.Scenario, error) {
	s := &inventory.Scenario{}
	for _, c := range changes {
		change, err := c.internal(d)
		if err == nil && change.Action == inventory.ReturnStraw {
			change.ResidueKg, err = d.residueKg(c.Value, parameters)
		}
		if err != nil {
			return nil, err
		}
		s.Changes = append(s.Changes, change)
	}
	return s, nil
}

// residueKg returns the residue N of the budget's rows if the given share of all straw is returned.
func (d *Data) residueKg(returnedPct float64, parameters map[string]float64) ([]float64, error) {
	changes := budget.Changes{}
	maps.Copy(changes, parameters)
	for _, p := range budget.Parameters {
		if strings.HasSuffix(p.ID, budget.StrawReturnSuffix) {
			changes[p.ID] = returnedPct
		}
	}
	rows, _, err := budget.Rows(d.accounts, changes)
	kg, hasStraw := make([]float64, len(rows)), false
	for i := range rows {
		kg[i] = rows[i].NKg[activity.Residue]
		hasStraw = hasStraw || activity.Given(kg[i])
	}
	if !hasStraw {
		err = cmp.Or(err, msg.Fail("The share of straw returned needs statistics with crop outputs. For an activity table, change residue N by a percentage instead.",
			"调整秸秆还田比例需要含作物产量的统计表。对活动数据表，请改为按百分比调整秸秆氮。"))
	}
	return kg, err
}

func scenarioNotes(s *inventory.Scenario) (notes msg.Notes) {
	if s == nil {
		return nil
	}
	for i, c := range s.Changes {
		if !c.Matched {
			notes.Assume(msg.T("Step %d of the scenario matches no row.", "情景的第 %d 步未匹配任何行。", i+1))
		}
		if c.Action == inventory.CapRate {
			notes.Assume(msg.T("The cap acts on each row's mean rate. Fields above the cap inside a row whose mean is below it are not seen.",
				"施氮上限作用于每行的平均施氮量；若某行均值低于上限，其中超限的田块无法体现。"))
		}
	}
	return notes
}
