package budget

import (
	"maps"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Parameter is one number of the budget.
type Parameter struct {
	ID      string
	Name    msg.Text
	Default float64
	Unit    string
	Source  msg.Text
}

// Changes holds the user's values, by Parameter.ID and in its unit.
type Changes map[string]float64

// Value returns the parameter's value in its own unit.
func (c Changes) Value(p *Parameter) float64 {
	if value, ok := c[p.ID]; ok {
		return value
	}
	return p.Default
}

func (c Changes) multiplier(p *Parameter) float64 {
	switch p.Unit {
	case "%":
		return c.Value(p) / 100
	case "g/kg":
		return c.Value(p) / 1000
	}
	return c.Value(p)
}

// Check refuses unknown parameters and impossible values.
func (c Changes) Check() error {
	for _, id := range slices.Sorted(maps.Keys(c)) {
		at := slices.IndexFunc(Parameters, func(p *Parameter) bool { return p.ID == id })
		if at < 0 {
			return msg.Misuse("The budget has no parameter %q. `cropn2o budget --list` shows them all.", "氮收支中没有参数 %q。`cropn2o budget --list` 可列出全部参数。", msg.Clip(id))
		}
		unit := Parameters[at].Unit
		most, bounded := map[string]float64{"%": 100, "g/kg": 1000, "days": 366}[unit]
		if !bounded {
			most = 1e6
		}
		if value := c[id]; math.IsNaN(value) || value < 0 || value > most {
			return msg.Misuse("Parameter %s must be from 0 to %.0f %s, not %g.", "参数 %s 须在 0 到 %.0f %s 之间，不能是 %g。", id, most, unit, value)
		}
	}
	return nil
}
