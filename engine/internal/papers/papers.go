// Package papers computes the papers' published values again, from their own
// inputs and with the engine's own code, and says why each differs if it does.
package papers

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/examples"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Case is one published result.
type Case struct {
	ID, Paper     string
	Title, Reason msg.Text
	Verdict       Verdict
	// Leading is how many of the first values, one or two, stand for the case. Zero means the one that differs most.
	Leading int
	Setup   *Setup // opens it in the calculator; nil if it is no inventory
	Compute func() []Value
}

// Value sets one of our numbers beside the paper's. Either is NaN where there is none.
type Value struct {
	Label       msg.Text
	Unit        string
	Ours, Paper float64
}

var none = math.NaN()

// Setup holds the input and the settings of a case.
type Setup struct {
	Example        examples.Example // or a table, or both
	File, Table    string
	Method, Period string
	Indirect       bool
	SyntheticOnly  bool
	Parameters     map[string]float64
	MoveTo         string // a scenario that moves all paddy to this water regime
	OnLayers       bool   // on a grid, with the built-in layers
	// FieldExample and FieldModel open the case in the Field data tab instead.
	FieldExample, FieldModel string
}

// All lists the cases, paper by paper.
func All() []Case {
	return slices.Concat(gao2011Trends, gao2011Cases, []Case{gao2011Normality}, luGridCases, lu2006Cases,
		zou2009Cases, []Case{zou2009Validation}, zou2005Cases, shepherd2015Cases, faostatCases)
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err) // every input is compiled in, and tested
	}
	return value
}

// groups runs the baseline with the default activity uncertainty. A period of "" means all.
func (s Setup) groups(period string, keys ...inventory.Key) []*inventory.Group {
	return s.groupsOf(nil, period, keys...)
}

func (s Setup) groupsOf(scenario *inventory.Scenario, period string, keys ...inventory.Key) []*inventory.Group {
	return s.groupsOfRows(s.rows(), scenario, period, keys...)
}

// rows fills no gaps, since the papers filled none.
func (s Setup) rows() []activity.Row {
	var files []input.File
	if s.Example.ID != "" {
		files = append(files, input.File{Name: s.Example.File, Data: s.Example.Data()})
	}
	if s.Table != "" {
		files = append(files, input.File{Name: s.File, Data: []byte(s.Table)})
	}
	set := must(input.Read(files, input.Options{}))
	return append(must(budget.New(budget.Accounts(set.Statistics), s.Parameters, budget.AsGiven)).Rows, set.Rows...)
}

func (s Setup) settings() method.Settings {
	return method.Settings{Method: must(method.Find(s.Method)), Indirect: s.Indirect, Ignore: [3]bool{false, s.SyntheticOnly, s.SyntheticOnly}}
}

func (s Setup) groupsOfRows(rows []activity.Row, scenario *inventory.Scenario, period string, keys ...inventory.Key) []*inventory.Group {
	inv := must(inventory.Run(rows, inventory.Settings{Settings: s.settings(), Errors: inventory.ActivityErrors{DefaultPct: 25}, Scenario: scenario}))
	var filter inventory.Filter
	if period != "" {
		filter = inventory.Filter{{Key: inventory.Period, Value: period}}
	}
	return must(inv.Group(keys, filter)).Groups
}

func find(groups []*inventory.Group, key inventory.Key, value string) *inventory.Group {
	return groups[slices.IndexFunc(groups, func(g *inventory.Group) bool { return g.Values[key] == value })]
}

const (
	ggN2ON = "Gg N2O-N"
	tgN    = "Tg N"
)

func gigagrams(g *inventory.Group) float64 { return g.N2ONKg() / 1e6 }

func risePct(before, after float64) float64 { return 100 * (after/before - 1) }
