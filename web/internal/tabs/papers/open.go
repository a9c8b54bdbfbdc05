package papers

import (
	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/tabs/field"
	"github.com/cropn2o/cropn2o/web/internal/tabs/grid"
	"github.com/cropn2o/cropn2o/web/internal/tabs/scenarios"
)

// openCase sends a fitted case to the Field data tab, and any other to the inventory.
func openCase(s *session.Session, setup *engine.CaseSetup) {
	if setup.FieldExample != "" {
		field.ShowExample(s, setup.FieldExample, setup.FieldModel)
		s.Project.Field.Options.Pooled = true // as the papers fitted
		return
	}
	p := project.OfExample(s.Example(setup.Example))
	if setup.Example == "" {
		p.Files = nil
	}
	if setup.Table != "" {
		p.Files = append(p.Files, project.File{Name: setup.File, Text: setup.Table})
	}
	p.Options, p.View.Period = setup.Options, setup.Period
	if setup.Options.Indirect { // FAOSTAT gives N2O
		p.View.Quantity = "n2o"
	}
	switch {
	case len(p.Options.Scenario) > 0:
		p.View.Tab = scenarios.Tab.ID
	case setup.Layers != "":
		p.View.Tab = grid.Tab.ID
	}
	s.Replace(p, s.T("The case has taken the place of your data and settings.", "已用该算例替换当前的数据和设置。"))
}
