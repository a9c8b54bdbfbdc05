package budget

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// Place is one region in one period.
type Place struct {
	Region region.Region
	Period activity.Period
}

// Label names the place in both languages.
func (p Place) Label() msg.Text {
	if p.Period.Year == 0 {
		return p.Region.Label()
	}
	return msg.T("%s %s", "%s %s", p.Region.Label(), p.Period.String())
}

// Account holds the statistics of one place.
type Account struct {
	Place
	book   *book
	sheets []*sheet // the region's own figures, and each of its counties'
	// The items that any sheet has in each state.
	given, filled, left itemSet
	filledCount         int // of figures
}

// book holds what the accounts of one data set share.
type book struct {
	statistics []activity.Statistic
	items      []item // those that occur
	present    itemSet
	column     [mostItems]uint8
}

// sheet holds the figures of a region or of one county in one period.
type sheet struct {
	account *Account
	part    string
	cells   []cell // by the book's column
}

// cell is one figure, or the estimate that stands in its gap.
type cell struct {
	value float64
	from  int32 // the statistic that it is, or the nearest that it comes from
	state state
	how   estimate
}

type state uint8

const (
	absent state = iota
	given
	filled
	left // a gap that the rule does not fill; its value only serves to weigh it
)

func (s *sheet) cell(i item) *cell { return &s.cells[s.account.book.column[i]] }

// origin returns the first cell of the item that the reach includes, and the statistic that it is or comes from.
func (a *Account) origin(i item, reach Reach) (*cell, *activity.Statistic) {
	for _, wanted := range []state{given, filled, left} {
		for _, s := range a.sheets {
			if c := s.cell(i); c.state == wanted && reach.includes(wanted) {
				return c, &a.book.statistics[c.from]
			}
		}
	}
	return nil, nil
}

// farms reports whether the account is a year of farming, and so gives rows.
func (a *Account) farms() bool { return a.given.has(nitrogen) }
