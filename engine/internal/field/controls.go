package field

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// conditionRoles are those in which a control must not differ from its plot, whatever the grouping.
var conditionRoles = [...]string{roleCrop, roleLand, roleRegime, roleRegion, roleSite, roleSeason}

// conditions holds a number for a row's word in each of the conditionRoles; 0 for an empty cell.
type conditions [len(conditionRoles)]int32

// allows reports whether nothing that both rows state differs, and in how many roles they are the same.
func (c conditions) allows(other conditions) (agreed int, allowed bool) {
	for i := range c {
		if c[i] == other[i] {
			agreed++
		} else if c[i] != 0 && other[i] != 0 {
			return 0, false
		}
	}
	return agreed, true
}

// sameness returns one text for all the spellings of a condition, so that corn is maize but early rice is not late rice.
func sameness(role, cell string) string {
	var name string
	switch role {
	case roleCrop:
		crop, part := vocabulary.ParseCropPart(cell)
		name = crop + " " + part
	case roleLand:
		land, _ := vocabulary.ParseLand(cell)
		name = string(land)
	case roleRegime:
		regime, _ := vocabulary.ParseRegime(cell)
		name = string(regime)
	case roleRegion:
		place, _ := region.Find(cell)
		name = place.Name
	}
	return strings.ToLower(cmp.Or(name, cell))
}

// controls finds each plot's controls.
type controls struct {
	*study
	conditions   []conditions     // by row
	byExperiment map[string][]int // the plots with no N, residue or inhibitor
}

// findControls looks past the filters, because choosing one fertilizer would otherwise remove every control.
func (s *study) findControls() *controls {
	c := &controls{study: s, conditions: make([]conditions, len(s.frame.Lines)), byExperiment: map[string][]int{}}
	for i, role := range conditionRoles {
		numbers := map[string]int32{}
		for _, spelt := range s.splitOn(s.roles[role], s.plots) {
			if spelt.name == "" {
				continue
			}
			name := sameness(role, spelt.name)
			numbers[name] = cmp.Or(numbers[name], int32(len(numbers)+1))
			for _, row := range spelt.rows {
				c.conditions[row][i] = numbers[name]
			}
		}
	}
	n, emission, residue := s.values(roleN), s.values(roleEmission), s.values(roleResidueN)
	for _, row := range s.plots {
		if n[row] == 0 && Finite(emission[row]) && !(residue[row] > 0) && !s.inhibited(row) && s.inExperiment(row) {
			c.byExperiment[c.trial(row)] = append(c.byExperiment[c.trial(row)], row)
		}
	}
	return c
}

// trial is the experiment that the table states. Place and season are conditions, which a control may leave empty.
func (c *controls) trial(row int) string { return folded(c.words(roleExperiment, row)) }

// alike divides rows into the sets that have the same controls.
func (c *controls) alike(rows []int) [][]int {
	type key struct {
		conditions
		trial, chosen, season string
	}
	var sets [][]int
	index := map[key]int{}
	for _, row := range rows {
		k := key{c.conditions[row], c.trial(row), folded(c.label(c.matchOn, row)), c.seasons[row].name}
		if _, seen := index[k]; !seen {
			index[k], sets = len(sets), append(sets, nil)
		}
		sets[index[k]] = append(sets[index[k]], row)
	}
	return sets
}

// of returns a plot's controls: those of its experiment and season whose conditions are the same,
// and of them the ones that agree with it in the most grouping and filter columns.
func (c *controls) of(plot int) []int {
	var best []int
	most := 0
	for _, control := range c.byExperiment[c.trial(plot)] {
		agreed, allowed := c.conditions[plot].allows(c.conditions[control])
		if !allowed || !c.seasons[plot].overlaps(c.seasons[control]) {
			continue
		}
		agreed *= len(c.matchOn) + 1
		for _, column := range c.matchOn {
			if cells := c.texts(column); strings.EqualFold(cells[control], cells[plot]) {
				agreed++
			}
		}
		if agreed > most {
			best, most = nil, agreed
		}
		if agreed == most {
			best = append(best, control)
		}
	}
	return best
}

// measuredAsLong narrows a plot's controls to those of its own duration, if the table gives durations and there are any.
func (c *controls) measuredAsLong(plot int, own []int) []int {
	if c.roles[roleDays] == nil || c.seasons != nil {
		return own
	}
	days := c.values(roleDays)
	if same := slices.DeleteFunc(slices.Clone(own), func(control int) bool { return days[control] != days[plot] }); len(same) > 0 {
		return same
	}
	return own
}

// differ reports whether controls were grown under different conditions, which the plot does not choose between.
func (c *controls) differ(rows []int) bool {
	return slices.ContainsFunc(rows, func(row int) bool {
		_, allowed := c.conditions[rows[0]].allows(c.conditions[row])
		return !allowed
	})
}

// mentionIfOutside says that a group's line does without its plots' controls, which grouping or filtering by fertilizer leaves elsewhere.
func (c *controls) mentionIfOutside(g group) {
	if slices.Min(pick(c.values(roleN), g.rows)) > 0 && slices.ContainsFunc(c.alike(g.rows), func(alike []int) bool { return c.of(alike[0]) != nil }) {
		c.remark(msg.Assumption, g, msg.T("The controls lie in another group or outside the filter, so the line does not use them, and its background is extrapolated. Setting plots against controls does use them (--model plots).",
			"对照属于其他分组或已被筛除，拟合时未使用，背景排放为外推值。扣除对照的方法会使用这些对照（--model plots）。"))
	}
}

// unmatchedColumns returns the text columns, such as tillage, in which a plot is like some of its controls but unlike others.
func (c *controls) unmatchedColumns(plot int, own []int) (columns []int) {
	if len(own) < 2 {
		return nil
	}
	known := slices.Concat(c.columnsOf(conditionRoles[:]...), c.columnsOf(rolePlot, roleChamber, roleDate, roleMonth, roleTime, roleInhibitor))
	for column := range c.frame.Headers {
		cells := c.texts(column)
		if cells[plot] == "" || vocabulary.IsNumber(cells[plot]) || slices.Contains(known, column) {
			continue
		}
		like := func(control int) bool { return strings.EqualFold(cells[control], cells[plot]) }
		unlike := func(control int) bool { return cells[control] != "" && !like(control) }
		if slices.ContainsFunc(own, like) && slices.ContainsFunc(own, unlike) {
			columns = append(columns, column)
		}
	}
	return columns
}

// warnOfUnequalDays names the fertilized plots in use that were measured over other days than their controls.
func (c *controls) warnOfUnequalDays() {
	if !c.has(roleDays) {
		return
	}
	type mismatch struct {
		plot, control int
		share         float64
	}
	var found []mismatch
	n, days := c.values(roleN), c.values(roleDays)
	for _, alike := range c.alike(c.rows) {
		own := c.of(alike[0])
		for _, plot := range alike {
			worst := mismatch{plot: plot}
			for _, control := range c.measuredAsLong(plot, own) {
				apart := math.Abs(days[plot] - days[control])
				if c.seasons != nil {
					apart = max(apart, c.seasons[plot].daysNotShared(c.seasons[control]))
				}
				if share := apart / days[plot]; apart >= 1 && share > worst.share {
					worst.control, worst.share = control, share
				}
			}
			if n[plot] > 0 && worst.share >= msg.WarningShare {
				found = append(found, worst)
			}
		}
	}
	slices.SortStableFunc(found, func(a, b mismatch) int { return cmp.Compare(b.share, a.share) })
	cases := make([]msg.Text, len(found))
	for i, m := range found[:min(len(found), mostCases)] {
		cases[i] = msg.T("%s, %s days against the control's %s", "%s 为 %s 天，对照为 %s 天", c.plotName(m.plot), wholeDays(days[m.plot]), wholeDays(days[m.control]))
		if wholeDays(days[m.plot]) == wholeDays(days[m.control]) {
			cases[i] = msg.T("%s, %s against the control's %s", "%s 为 %s，对照为 %s", c.plotName(m.plot), c.period(c.seasons[m.plot]), c.period(c.seasons[m.control]))
		}
	}
	if found != nil {
		c.Notes.Warn(msg.T("Plots and their controls cover different days: %s. A shorter control makes the factor too high, a longer one too low. Keep only the days that both cover.",
			"小区与其对照的观测时段不一致：%s。对照时段较短会使排放因子偏高，较长则偏低。请只保留两者共有的时段。", listCases(cases)))
	}
}
