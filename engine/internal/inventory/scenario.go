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

	regimes            method.Regimes
	gainKg             [3]float64 // the N that each water regime has gained
	movesUnknownRegime bool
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

	matched bool
}

func (c *Change) matches(row *activity.Row) bool {
	suitsAction := (c.Action != ShiftRegime || row.Land == activity.Paddy) && (c.Action != ReturnStraw || row.Budgeted)
	return suitsAction && (c.Land == "" || c.Land == row.Land) && c.Period.Covers(row.Period) && (c.Region.Name == "" || c.Region.Contains(row.Region))
}

// notice records which changes match the row. A nil scenario has none.
func (s *Scenario) notice(row *activity.Row) {
	for i := 0; s != nil && i < len(s.Changes); i++ {
		s.Changes[i].matched = s.Changes[i].matched || s.Changes[i].matches(row)
	}
}

// Apply appends what becomes of the row. A nil scenario changes nothing.
func (s *Scenario) Apply(rows []activity.Row, row *activity.Row) ([]activity.Row, error) {
	if s == nil {
		return append(rows, *row), nil
	}
	parts, err := s.baseline(nil, row)
	if err == nil {
		parts, err = s.change(parts, row)
	}
	return append(rows, parts...), err
}

// baseline appends the row as the scenario starts from it. To move paddy out of one water regime, it must be split by regime.
// That alone changes the result of some methods, so the baseline is split too, and so is the paddy that the step does not reach:
// otherwise its periods and regions could not be compared with the others.
func (s *Scenario) baseline(parts []activity.Row, row *activity.Row) ([]activity.Row, error) {
	s.notice(row)
	var splits, moves bool
	for i := 0; row.Land == activity.Paddy && row.Regime == "" && i < len(s.Changes); i++ {
		if c := &s.Changes[i]; c.Action == ShiftRegime && c.From != "" {
			splits, moves = true, moves || c.matches(row)
		}
	}
	switch {
	case !splits, !moves && row.Period.Year == 0:
		return append(parts, *row), nil
	case row.Period.Year == 0:
		return nil, msg.At(row.File, int(row.Line), "water_regime", msg.T("moving paddy out of one water regime needs its regime, or a period to look it up by. Add either, or move all paddy.",
			"要转换某一种水分管理方式的稻田，需要给出水分管理方式，或给出时期以便查表。请补充其一，或改为转换全部稻田。"))
	}
	return s.regimes.Split(parts, row), nil
}

// change applies the steps to the parts of a row.
func (s *Scenario) change(parts []activity.Row, row *activity.Row) ([]activity.Row, error) {
	for i := range s.Changes {
		c := &s.Changes[i]
		if !c.matches(row) {
			continue
		}
		if c.Action == ShiftRegime {
			parts = s.shift(parts, c)
			continue
		}
		for j := range parts {
			if err := c.change(&parts[j]); err != nil {
				return nil, err
			}
		}
	}
	return parts, nil
}

func (c *Change) change(part *activity.Row) error {
	switch c.Action {
	case ScaleN:
		c.scale(part, 1+c.Value/100)
	case ScalePrecipitation:
		part.PrecipitationMm *= 1 + c.Value/100
	case ReturnStraw:
		part.NKg[activity.Residue] = part.StrawNKg * c.Value / 100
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

func (s *Scenario) shift(parts []activity.Row, c *Change) []activity.Row {
	if c.Value == 0 {
		return parts
	}
	for i := range len(parts) {
		part := parts[i]
		if c.From != "" && part.Regime != c.From || part.Regime == c.To {
			continue
		}
		moved := s.regimes.In(&part, c.To, c.Value/100)
		s.recordMove(&part, c.To, moved.TotalNKg())
		if c.Value == 100 {
			parts[i] = moved
			continue
		}
		parts[i] = part.Part(1 - c.Value/100)
		parts = append(parts, moved)
	}
	return parts
}

func (s *Scenario) recordMove(from *activity.Row, to activity.Regime, kg float64) {
	s.gainKg[method.RegimeIndex(to)] += kg
	if from.Regime != "" {
		s.gainKg[method.RegimeIndex(from.Regime)] -= kg
		return
	}
	s.movesUnknownRegime = true
	for i, share := range method.RegimeShares(from.Period) {
		s.gainKg[i] -= share * kg
	}
}

// Notes says what the scenario has met so far. A nil scenario has no notes.
func (s *Scenario) Notes(m *method.Method) (notes msg.Notes) {
	if s == nil {
		return nil
	}
	for i, c := range s.Changes {
		if !c.matched {
			notes.Warn(msg.T("Step %d of the scenario matches no row, and so changes nothing. Check its region, period and land.", "情景的第 %d 步未匹配任何行，因此不起作用。请核对其地区、时期和土地类型。", i+1))
		}
		if c.Action == CapRate {
			notes.Assume(msg.T("The cap acts on each row's mean rate. Fields above the cap inside a row whose mean is below it are not seen.",
				"施氮上限作用于每行的平均施氮量；若某行均值低于上限，其中超限的田块无法体现。"))
		}
	}
	if splitting := s.regimes.Notes(); splitting != nil {
		notes.Add(splitting...)
		notes.Assume(msg.T("The baseline is split by water regime as the scenario is, so it can differ from the result without a scenario.",
			"基准与情景一样按水分管理方式划分，因此可能与不设情景时的结果不同。"))
	}
	if !m.UsesRegime {
		return notes
	}
	if s.movesUnknownRegime && !m.NeedsRegime {
		notes.Warn(msg.T("Paddy without a water regime has the method's general factor in the baseline, so part of the difference comes from naming a regime, not from changing it. Say which regime the paddy moves from.",
			"未给出水分管理方式的稻田在基准中采用该方法的通用因子，因此部分差值来自“指明”而非“改变”水分管理方式。请指定从哪种方式转换。"))
	}
	notes.Add(method.RegimeDispute(s.gainKg)...)
	return notes
}
