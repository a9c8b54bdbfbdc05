package main

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
)

// estimatesBeside returns nil if the data do not cover China, or cannot feed the chosen method: compare reports that itself.
func (s *session) estimatesBeside(data *engine.Data, options engine.Options) *engine.Estimates {
	estimates, _ := data.Estimates(options)
	if lack := data.EstimatesLack(options); estimates == nil && lack != "" {
		s.printNotes([]string{lack})
	}
	return estimates
}

// writeEstimatesAlone is compare --estimates.
func (s *session) writeEstimatesAlone(data *engine.Data, options engine.Options) error {
	estimates, err := data.Estimates(options)
	if err != nil {
		return err
	}
	if estimates == nil {
		return misuse("%s", cmp.Or(data.EstimatesLack(options), "Published estimates are for all of China's cropland, which these data, this selection or this method do not cover."))
	}
	s.printNotes(estimates.Notes, estimates.Warnings...)
	s.warnOfOurs(estimates.Published)
	var rows [][]any
	for _, e := range estimates.Published {
		rows = append(rows, append(estimateCells(e), e.Reference, e.Warning))
	}
	return s.write(estimates, append(estimateHeader(), "reference", warningColumn), rows)
}

// printEstimates follows the table of methods with each source's latest estimate for a period of the data.
func (s *session) printEstimates(estimates *engine.Estimates) {
	if estimates == nil || s.format != "table" {
		return
	}
	shared := slices.DeleteFunc(slices.Clone(estimates.Published), func(e engine.PublishedEstimate) bool { return e.OursKg == nil })
	var latest []engine.PublishedEstimate
	var rows [][]any
	for i, e := range shared {
		if !slices.ContainsFunc(shared[i+1:], func(later engine.PublishedEstimate) bool { return later.Source == e.Source && later.Scope == e.Scope }) {
			latest, rows = append(latest, e), append(rows, estimateCells(e))
		}
	}
	if rows == nil {
		return
	}
	s.printNotes(estimates.Notes, estimates.Warnings...)
	s.warnOfOurs(latest)
	s.printf("\nPublished estimates for China, beside ours by %s in the same scope and period. --estimates lists all, with references.\n", estimates.Method)
	s.writeTable(estimateHeader(), rows)
}

// warnOfOurs says each warning about our totals once, with the periods that it concerns.
func (s *session) warnOfOurs(shown []engine.PublishedEstimate) {
	var warnings []string
	periods := map[string][]string{}
	for _, e := range shown {
		if e.Warning == "" {
			continue
		}
		warning := e.Scope + ": " + e.Warning
		if periods[warning] == nil {
			warnings = append(warnings, warning)
		}
		periods[warning] = append(periods[warning], e.Period)
	}
	for _, warning := range warnings {
		slices.Sort(periods[warning])
		s.note("warning: ours for %s, %s", strings.Join(slices.Compact(periods[warning]), ", "), warning)
	}
}

func estimateHeader() []string {
	return []string{"source", "scope", "period", "n2o_n_kg", "ours_kg", "differs"}
}

func estimateCells(e engine.PublishedEstimate) []any {
	return []any{e.Source, e.Scope, e.Period, e.N2ONKg, cell(e.OursKg), e.Differs}
}
