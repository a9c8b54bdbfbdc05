// Package papers computes the papers' published values again, from their own
// inputs and with the engine's own code, and says why each differs if it does.
package papers

import (
	"math"
	"slices"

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
	Setup         *Setup // opens it in the calculator; nil if it is no inventory
	Compute       func() []Value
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
	Example        examples.Example // or else
	File, Table    string
	Method, Period string
	Indirect       bool
	SyntheticOnly  bool
	Parameters     map[string]float64
	MoveTo         string // a scenario that moves all paddy to this water regime
	// FieldExample and FieldModel open the case in the Field data tab instead.
	FieldExample, FieldModel string
}

// All lists the cases, paper by paper.
func All() []Case {
	return slices.Concat(zou2005Cases, zou2009Cases, []Case{zou2009Validation}, lu2006Cases, gao2011Cases, []Case{gao2011Normality}, faostatCases)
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
	file := input.File{Name: s.File, Data: []byte(s.Table)}
	if s.Example.ID != "" {
		file = input.File{Name: s.Example.File, Data: s.Example.Data()}
	}
	set := must(input.Read([]input.File{file}, input.Options{}))
	rows, _, err := budget.Rows(budget.Accounts(set.Statistics), s.Parameters)
	inv := must(inventory.Run(append(must(rows, err), set.Rows...), inventory.Settings{
		Settings: method.Settings{Method: must(method.Find(s.Method)), Indirect: s.Indirect, Ignore: [3]bool{false, s.SyntheticOnly, s.SyntheticOnly}},
		Errors:   inventory.ActivityErrors{DefaultPct: 25}, Scenario: scenario,
	}))
	var filter inventory.Filter
	if period != "" {
		filter = inventory.Filter{{Key: inventory.Period, Value: period}}
	}
	groups, _, err := inv.Groups(keys, filter)
	return must(groups, err)
}

func find(groups []*inventory.Group, key inventory.Key, value string) *inventory.Group {
	return groups[slices.IndexFunc(groups, func(g *inventory.Group) bool { return g.Values[key] == value })]
}

const (
	ggN2ON = "Gg N2O-N"
	tgN    = "Tg N"
)

func gigagrams(g *inventory.Group) float64 { return g.N2ONKg() / 1e6 }
