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

// history holds the accounts of one region.
type history struct {
	accounts []*Account
	parts    map[string][]*sheet
	order    []string // of parts
}

// Accounts sorts statistics into accounts, in the order in which they first appear, and estimates what their gaps lack.
func Accounts(statistics []activity.Statistic) []*Account {
	b, itemOfSeries := newBook(statistics)
	var accounts []*Account
	var histories []*history
	byRegion := map[region.Region]*history{}
	var site *activity.Site
	var current *sheet
	for at := range statistics {
		s := &statistics[at]
		if s.Site != site {
			h := byRegion[s.Region]
			if h == nil {
				h = &history{parts: map[string][]*sheet{}}
				byRegion[s.Region], histories = h, append(histories, h)
			}
			account := h.account(s.Period)
			if account == nil {
				account = &Account{Place: Place{s.Region, s.Period}, book: b}
				h.accounts, accounts = append(h.accounts, account), append(accounts, account)
			}
			site, current = s.Site, h.sheet(account, s.Part)
		}
		i := itemOfSeries[s.Series]
		c := current.cell(i)
		if c.state == absent {
			c.state, c.from = given, int32(at)
		}
		c.value += s.Value
		current.account.given |= 1 << i
	}
	for _, h := range histories {
		h.estimateGaps(b)
	}
	return accounts
}

func newBook(statistics []activity.Statistic) (*book, map[*activity.Series]item) {
	b, itemOfSeries := &book{statistics: statistics}, map[*activity.Series]item{}
	for at := range statistics {
		if series := statistics[at].Series; !containsKey(itemOfSeries, series) {
			itemOfSeries[series] = itemOf(series.Item)
			b.present |= 1 << itemOfSeries[series]
		}
	}
	b.items = b.present.items()
	for column, i := range b.items {
		b.column[i] = uint8(column)
	}
	return b, itemOfSeries
}

func containsKey[K comparable, V any](m map[K]V, key K) bool {
	_, ok := m[key]
	return ok
}

func (h *history) account(period activity.Period) *Account {
	for _, a := range h.accounts {
		if a.Period == period {
			return a
		}
	}
	return nil
}

// sheet finds or adds the sheet of one part.
func (h *history) sheet(a *Account, part string) *sheet {
	sheets := h.parts[part]
	for _, s := range sheets {
		if s.account == a {
			return s
		}
	}
	if sheets == nil {
		h.order = append(h.order, part)
	}
	s := &sheet{a, part, make([]cell, len(a.book.items))}
	h.parts[part], a.sheets = append(sheets, s), append(a.sheets, s)
	return s
}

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
