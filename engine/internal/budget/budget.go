// Package budget turns official statistics into activity rows by the nitrogen
// budget of Gao et al. (2011), Eq. 5–10:
//
//	synthetic N = nitrogen fertilizer + N share × compound fertilizer
//	organic N   = Σ animals × excreta × N content × share returned + oil cake + green manure
//	residue N   = Σ output × straw ratio × N content × share returned
//
// Each source is divided between paddy, vegetables and other upland by sown area.
package budget

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// Place is one region in one period.
type Place struct {
	Region region.Region
	Period activity.Period
}

// Account holds the statistics of one place.
type Account struct {
	Place
	items map[string]*activity.Statistic
}

// Accounts sorts statistics into accounts, in the order in which they first appear.
func Accounts(statistics []activity.Statistic) []*Account {
	var accounts []*Account
	index := map[Place]*Account{}
	for i := range statistics {
		s := &statistics[i]
		place := Place{s.Region, s.Period}
		account := index[place]
		if account == nil {
			account = &Account{place, map[string]*activity.Statistic{}}
			index[place], accounts = account, append(accounts, account)
		}
		if earlier := account.items[s.Item]; earlier != nil { // counties rolled up to one province
			sum := *earlier
			sum.Value += s.Value
			s = &sum
		}
		account.items[s.Item] = s
	}
	return accounts
}

// value returns NaN for an absent item.
func (a *Account) value(item string) float64 {
	if s := a.items[item]; s != nil {
		return s.Value
	}
	return math.NaN()
}

func (a *Account) has(item string) bool { return a.items[item] != nil }

func (a *Account) label() msg.Text {
	return msg.T("%s %s", "%s %s", a.Region.Label(), a.Period.String())
}

// Step is one statistic's contribution to the budget.
type Step struct {
	Statistic  activity.Statistic
	Name       msg.Text
	Source     activity.Source
	Parameters []*Parameter
	NKg        float64
}

// Steps returns the account's working.
func (a *Account) Steps(changes Changes) []Step {
	steps := make([]Step, 0, len(a.items)+4)
	for _, f := range flows {
		if !a.has(f.item) || slices.ContainsFunc(f.unless, a.has) {
			continue
		}
		step := Step{Statistic: *a.items[f.item], Name: f.name, Source: f.source, Parameters: f.parameters}
		if f.item == "cattle_stock" { // only the cattle that no kind accounts for
			for _, kind := range cattleKinds {
				if a.has(kind) {
					step.Statistic.Value = max(0, step.Statistic.Value-a.value(kind))
				}
			}
		}
		step.NKg = step.Statistic.Value
		for _, p := range f.parameters {
			step.NKg *= changes.multiplier(p)
		}
		steps = append(steps, step)
	}
	return steps
}

// GrainKg returns the grain output: as reported, else cereals, beans and tubers, which is how China counts it.
// It is NaN if there is none.
func (a *Account) GrainKg() float64 {
	if a.has("grain_output") {
		return a.value("grain_output")
	}
	beans := "beans_output"
	if !a.has(beans) {
		beans = "soybean_output"
	}
	total := 0.0
	for _, item := range []string{"rice_output", "wheat_output", "maize_output", "millet_output", "sorghum_output", "other_cereals_output", beans, "tubers_output"} {
		if a.has(item) {
			total += a.value(item)
		}
	}
	if total == 0 {
		return math.NaN()
	}
	return total
}

// grazingKgHa is a rate of organic N that suggests that much of the excreta falls on pasture.
const grazingKgHa = 150

// Rows runs the budget. The rows' number and order do not depend on changes.
func Rows(accounts []*Account, changes Changes) ([]activity.Row, msg.Notes, error) {
	if err := changes.Check(); err != nil {
		return nil, nil, err
	}
	var rows []activity.Row
	var found findings
	for _, account := range accounts {
		if !account.has("nitrogen_fertilizer") {
			found.skip(account)
			continue
		}
		whole := activity.NewRow(nil, 0)
		for _, step := range account.Steps(changes) {
			if !activity.Given(whole.NKg[step.Source]) {
				whole.NKg[step.Source] = 0
			}
			whole.NKg[step.Source] += step.NKg
		}
		found.count(account)
		if whole.NKg[activity.Organic] > max(whole.NKg[activity.Synthetic], grazingKgHa*account.value("sown_area")) && !slices.Contains(found.grazed, account.Region.Label()) {
			found.grazed = append(found.grazed, account.Region.Label())
		}
		rows = append(rows, account.divide(whole, &found)...)
	}
	return rows, found.notes(changes), found.problems.Err()
}
