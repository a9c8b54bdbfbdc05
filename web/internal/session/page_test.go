package session_test

import (
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
)

func TestAnOpenedProjectCanBeUndone(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,n_kg\nHenan,2020,1000\n")
	d.Emit(session.Reply{Value: []byte(`{"projects":[` + string(project.OfExample(d.Example("zou2009")).Encode()) + `]}`)})
	d.Settle()
	d.Expect("5 zones")
	d.Set("undo", "")
	d.Expect("9.45 kg")
}

func TestALateAnswerToAnOldQuestionIsIgnored(t *testing.T) {
	d := desk.New(t, "en")
	d.Project.Options.Method = "ipcc2006"
	d.Page()
	old := d.Pending
	d.Pending, d.Project.Options.Method = nil, "zou2009"
	d.Settle()
	for _, answer := range old {
		answer()
	}
	d.Settle()
	d.Expect("Method: Zou 2009")
}

func TestUndoLosesNoLaterWork(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,n_kg\nHenan,2020,1000\n")
	d.Visit("factors")
	d.Set("add-factor", "")
	d.Set("own-0-ef", "2")
	d.Set("undo", "") // still that of the drop
	d.Expect("31 provinces")
	d.Set("redo", "")
	d.Expect("20.0 kg") // by hand: 1000 kg × 2 %
	d.Set("own-0-remove", "")
	d.Expect("9.45 kg")
	d.Set("undo", "")
	d.Expect("20.0 kg")
}
