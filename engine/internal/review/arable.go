package review

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/doubt"
)

// cropLand sums the rows of one crop in one place that give an arable area.
type cropLand struct {
	crop             string
	sownHa, arableHa float64
	isShared         bool
}

// mayShare is true for crops that give the same arable area, and for a winter crop beside another where each claims
// at least all that it is sown on.
func (c *cropLand) mayShare(other *cropLand) bool {
	isWinterCrop := c.crop == activity.Wheat || c.crop == activity.Rapeseed
	claimAll := c.arableHa == c.sownHa && other.arableHa == other.sownHa
	return c.arableHa == other.arableHa && !(c.arableHa < c.sownHa && c.sownHa == other.sownHa) || isWinterCrop && claimAll
}

// DoubtSharedArable marks rows of different crops that may each have been given the arable land which they use in turn.
func DoubtSharedArable(rows []activity.Row) {
	const mostCrops = 100 // beyond it the "crops" are names of plots, and comparing all pairs would be slow
	places := map[budget.Place][]*cropLand{}
	byClass := map[*activity.Class]*cropLand{}
	for i := range rows {
		row := &rows[i]
		if !(row.ArableHa > 0) || row.Crop == "" || row.Budgeted {
			continue
		}
		land := byClass[row.Class]
		if land == nil {
			place := budget.Place{Region: row.Region, Period: row.Period}
			if land = findCrop(places[place], row.Crop); land == nil {
				if land = (&cropLand{crop: row.Crop}); len(places[place]) < mostCrops {
					places[place] = append(places[place], land)
				}
			}
			byClass[row.Class] = land
		}
		sownHa := row.AreaHa
		if !activity.Given(sownHa) {
			sownHa = row.ArableHa
		}
		land.sownHa, land.arableHa = land.sownHa+sownHa, land.arableHa+row.ArableHa
	}
	for _, crops := range places {
		for _, a := range crops {
			for _, b := range crops {
				if a != b && a.mayShare(b) {
					a.isShared, b.isShared = true, true
				}
			}
		}
	}
	for i := 0; i < len(rows) && len(byClass) > 0; i++ {
		if land := byClass[rows[i].Class]; land != nil && land.isShared {
			rows[i].Doubts |= doubt.ArableTwice
		}
	}
}

func findCrop(crops []*cropLand, crop string) *cropLand {
	for _, c := range crops {
		if c.crop == crop {
			return c
		}
	}
	return nil
}
