package papers

import (
	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/tabs/field"
)

// openAnyCase sends a fitted case to the Field data tab, and any other to the inventory.
func openAnyCase(s *session.Session, setup *engine.CaseSetup) {
	if setup.FieldExample == "" {
		openCase(s, setup)
		return
	}
	field.ShowExample(s, setup.FieldExample, setup.FieldModel)
}
