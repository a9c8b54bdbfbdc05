// Package budget turns official statistics into activity rows by the nitrogen
// budget of Gao et al. (2011), Eq. 5–10:
//
//	synthetic N = nitrogen fertilizer + N share × compound fertilizer
//	organic N   = Σ animals × excreta × N content × share returned + oil cake + green manure
//	residue N   = Σ output × straw ratio × N content × share returned
//
// Each source is divided between paddy, vegetables and other upland by sown area.
// A figure that a year lacks can be filled in from the region's other years.
package budget

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/bulk"
	"github.com/cropn2o/cropn2o/engine/internal/doubt"
)

// Budget holds the rows that statistics give under one choice of parameters and reach.
type Budget struct {
	Rows []activity.Row

	accounts []*Account
	changes  Changes
	reach    Reach
	rates    []rate
	sides    map[Gap][2][]activity.Row
}

// rate is a flow with its parameters multiplied out.
type rate struct {
	*flow
	item   item
	unless itemSet
	// kg N for each unit of the item: what reaches the field, and what all straw holds.
	nKg, strawNKg float64
}

// New runs the budget.
func New(accounts []*Account, changes Changes, reach Reach) (*Budget, error) {
	if err := changes.Check(); err != nil {
		return nil, err
	}
	b := &Budget{accounts: accounts, changes: changes, reach: reach, sides: map[Gap][2][]activity.Row{}}
	if len(accounts) == 0 {
		return b, nil
	}
	b.rates = ratesOf(accounts[0].book.present, changes)
	out := output{rows: bulk.Grow[activity.Row](nil, len(accounts)*accounts[0].book.mostRows())}
	for _, a := range accounts {
		if a.farms() {
			f := a.figures(reach, 0, reach)
			a.divide(&out, b.whole(a, &f), &f)
		}
	}
	b.Rows = out.rows
	return b, out.problems.Err()
}

func ratesOf(present itemSet, changes Changes) (rates []rate) {
	for i := range flows {
		r := rate{flow: &flows[i], item: itemOf(flows[i].item), nKg: 1}
		if r.flow.unless != "" {
			r.unless = setOf(r.flow.unless)
		}
		for _, p := range r.parameters {
			r.strawNKg, r.nKg = r.nKg, r.nKg*changes.multiplier(p)
		}
		if present.has(r.item) {
			rates = append(rates, r)
		}
	}
	return rates
}

// amount returns how much of its item the flow draws on, if it applies.
func (r *rate) amount(f *figures) (amount float64, applies bool) {
	if !f.has(r.item) || f.present&r.unless != 0 {
		return 0, false
	}
	amount = f.value[r.item]
	if kinds := f.present & cattleKinds; r.item == cattle && kinds != 0 { // only the cattle that no kind accounts for
		for _, kind := range kinds.items() {
			amount = max(0, amount-f.value[kind])
		}
	}
	return amount, true
}

// grazingKgHa is a rate of organic N that suggests that much of the excreta falls on pasture.
const grazingKgHa = 150

// whole returns the account's N and land before they are divided.
func (b *Budget) whole(a *Account, f *figures) activity.Row {
	row := activity.NewRow(nil, 0)
	add := func(sum *float64, kg float64) {
		if !activity.Given(*sum) {
			*sum = 0
		}
		*sum += kg
	}
	for i := range b.rates {
		r := &b.rates[i]
		amount, applies := r.amount(f)
		if !applies {
			continue
		}
		if add(&row.NKg[r.source], amount*r.nKg); r.source == activity.Residue {
			add(&row.StrawNKg, amount*r.strawNKg)
		}
	}
	row.AreaHa, row.ArableHa, row.OrganicSoilHa = f.value[sownArea], f.value[arableArea], f.value[organicSoilArea]
	row.PrecipitationMm, row.Doubts = f.value[precipitation], a.doubts(f)
	if row.NKg[activity.Organic] > max(row.NKg[activity.Synthetic], grazingKgHa*row.AreaHa) {
		row.Doubts |= doubt.Grazing
	}
	return row
}

// doubts concern what the region lacks in every period. What only some periods lack is a Gap.
func (a *Account) doubts(f *figures) (doubts doubt.Set) {
	ever := a.given | a.filled | a.left
	// Beside regions that have a rice area, one without it grows no rice, unless it harvests some.
	lacksRiceArea := !ever.has(riceArea) && (!a.book.present.has(riceArea) && f.value[riceOutput] != 0 || f.value[riceOutput] > 0)
	for _, c := range [...]struct {
		applies bool
		doubt   doubt.Set
	}{
		{ever&livestock == 0, doubt.NoLivestock},
		{ever&strawCrops == 0, doubt.NoStraw},
		{!ever.has(compoundItem), doubt.NoCompound},
		{!ever.has(sownArea) || lacksRiceArea, doubt.NoRiceArea},
		{f.estimated.has(precipitation), doubt.FilledPrecipitation},
	} {
		if c.applies {
			doubts |= c.doubt
		}
	}
	return doubts
}

// HasStraw reports whether any statistic gives straw.
func (b *Budget) HasStraw() bool {
	return len(b.accounts) > 0 && b.accounts[0].book.present&strawCrops != 0
}
