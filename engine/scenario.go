package engine

import (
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

// scenario returns nil if there are no changes.
func (d *Data) scenario(changes []Change, b *budget.Budget) (*inventory.Scenario, error) {
	if len(changes) == 0 {
		return nil, nil
	}
	s := &inventory.Scenario{}
	for _, c := range changes {
		change, err := c.internal(d)
		if err != nil {
			return nil, err
		}
		if change.Action == inventory.ReturnStraw && !b.HasStraw() {
			return nil, msg.Fail("The share of straw returned needs statistics with crop outputs. For an activity table, change residue N by a percentage instead.",
				"调整秸秆还田比例需要含作物产量的统计表。对活动数据表，请改为按百分比调整秸秆氮。")
		}
		s.Changes = append(s.Changes, change)
	}
	return s, nil
}
