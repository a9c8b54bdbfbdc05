package project

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
)

// MostScenarios is how many stand side by side.
const MostScenarios = 4

// Scenarios holds what the Scenarios tab has besides the first scenario's changes, which are Options.Scenario.
type Scenarios struct {
	FirstName string     `json:"first_name,omitempty"`
	Others    []Scenario `json:"others,omitempty"`
	Chosen    int        `json:"chosen,omitempty"` // the one that is open for editing
}

// Scenario is a list of changes that apply in order. Without a name, it is called by its changes.
type Scenario struct {
	Name    string          `json:"name,omitempty"`
	Changes []engine.Change `json:"changes"`
}

// AllScenarios returns copies of the scenarios that change something.
func (p *Project) AllScenarios() []Scenario {
	var all []Scenario
	for _, scenario := range append([]Scenario{{p.Scenarios.FirstName, p.Options.Scenario}}, p.Scenarios.Others...) {
		if len(scenario.Changes) > 0 && len(all) < MostScenarios {
			all = append(all, Scenario{scenario.Name, slices.Clone(scenario.Changes)})
		}
	}
	return all
}

// SetScenarios replaces the scenarios with those that change something.
func (p *Project) SetScenarios(all []Scenario, chosen int) {
	all = slices.DeleteFunc(slices.Clone(all), func(scenario Scenario) bool { return len(scenario.Changes) == 0 })
	if p.Options.Scenario, p.Scenarios = nil, (Scenarios{}); len(all) == 0 {
		return
	}
	p.Options.Scenario, p.Scenarios = all[0].Changes, Scenarios{FirstName: all[0].Name, Chosen: min(chosen, len(all)-1)}
	if len(all) > 1 {
		p.Scenarios.Others = all[1:]
	}
}
