package inventory

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// Scenario changes rows before a method sees them. Its changes apply in order.
type Scenario struct {
	Changes []Change
	classes activity.Classes
}

// Action is what a change does.
type Action string

// The actions.
const (
	ScaleN             Action = "n"             // by Value %
	CapRate            Action = "cap"           // at Value kg N/ha
	ShiftRegime        Action = "regime"        // Value % of the paddy in From, or of all paddy, moves to To
	ScalePrecipitation Action = "precipitation" // by Value %
	ReturnStraw        Action = "straw"         // Value % of all straw goes back to the field
)

// Change is one step of a scenario. An empty key matches everything.
type Change struct {
	Action   Action
	Value    float64
	Sources  [3]bool
	Land     activity.Land
	Region   region.Region
	Period   activity.Period
	From, To activity.Regime
	// ResidueKg holds, for ReturnStraw, the new residue N of the first rows: those made by the budget.
	ResidueKg []float64
	// Matched is set once the change has met a row.
	Matched bool
}

func (c *Change) matches(row *activity.Row) bool {
	return (c.Land == "" || c.Land == row.Land) && covers(c.Period, row.Period) && (c.Region.Name == "" || c.Region.Contains(row.Region))
}

// apply appends what becomes of the row with the given index.
func (s *Scenario) apply(rows []activity.Row, row *activity.Row, index int) ([]activity.Row, error) {
	if s.classes == nil {
		s.classes = activity.Classes{}
	}
	rows = append(rows, *row)
	for i := range s.Changes {
		c := &s.Changes[i]
		if !c.matches(row) || c.Action == ShiftRegime && row.Land != activity.Paddy || c.Action == ReturnStraw && index >= len(c.ResidueKg) {
			continue
		}
		c.Matched = true
		if c.Action == ShiftRegime {
			rows = s.shift(rows, c)
			continue
		}
		for j := range rows {
			if err := c.change(&rows[j], row, index); err != nil {
				return nil, err
			}
		}
	}
	return rows, nil
}

func (c *Change) change(part, original *activity.Row, index int) error {
	switch c.Action {
	case ScaleN:
		c.scale(part, 1+c.Value/100)
	case ScalePrecipitation:
		part.PrecipitationMm *= 1 + c.Value/100
	case ReturnStraw:
		// A regime shift may have divided the row. The budget only makes paddy that has an area.
		share := 1.0
		if original.AreaHa > 0 {
			share = part.AreaHa / original.AreaHa
		}
		part.NKg[activity.Residue] = c.ResidueKg[index] * share
	case CapRate:
		if !activity.Given(part.AreaHa) {
			return msg.At(part.File, int(part.Line), "area_ha", msg.T("capping the N rate needs the area. Add it, or remove the cap.", "限制施氮量需要面积。请补上面积，或取消该限制。"))
		}
		kg := 0.0
		for source, counts := range c.Sources {
			if counts && activity.Given(part.NKg[source]) {
				kg += part.NKg[source]
			}
		}
		if most := c.Value * part.AreaHa; kg > most {
			c.scale(part, most/kg)
		}
	}
	return nil
}

func (c *Change) scale(row *activity.Row, multiplier float64) {
	for source, counts := range c.Sources {
		if counts {
			row.NKg[source] *= multiplier
		}
	}
}

func (s *Scenario) shift(rows []activity.Row, c *Change) []activity.Row {
	var known, shifted []activity.Row
	for i := range rows {
		if rows[i].Regime == "" && c.From != "" {
			known = method.SplitByRegime(known, &rows[i], s.classes)
		} else {
			known = append(known, rows[i])
		}
	}
	for i := range known {
		row := &known[i]
		if c.From != "" && row.Regime != c.From || row.Regime == c.To {
			shifted = append(shifted, *row)
			continue
		}
		if c.Value < 100 {
			shifted = append(shifted, row.Part(1-c.Value/100))
		}
		shifted = append(shifted, method.InRegime(row, c.To, c.Value/100, s.classes))
	}
	return shifted
}
