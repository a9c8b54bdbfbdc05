package main

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
)

const scenarioUsage = "a `CHANGE` to set beside the baseline; repeatable, applied in order:\n" +
	"  n=-20              change N by a percentage\n" +
	"  cap=200            cap the N rate, in kg/ha\n" +
	"  regime=F-D-F-M     move paddy to a water regime; add from=F or share=50\n" +
	"  precipitation=10   change precipitation by a percentage\n" +
	"  straw=80           return this percentage of all straw\n" +
	"Narrow one with source, land, region or period: n=-20,source=synthetic,region=Henan"

// declareOptions adds the flags that every calculating command takes.
func (s *session) declareOptions(defaultMethod string) *engine.Options {
	o := &engine.Options{Draws: new(int), Seed: new(int64)}
	s.declareLayoutFlags()
	s.declareBudgetFlags(o)
	s.flags.StringVar(&o.Method, "method", defaultMethod, "the method's `ID`; \"cropn2o methods\" lists them")
	s.flags.StringVar(&o.Variant, "variant", "", "the `ID` of another set of the method's factors")
	s.list(&o.Sources, "sources", "count only these sources of N, a `LIST` of synthetic, organic, residue")
	s.fileOfKind("factors", "a `FILE` of own factors, which replace the method's")
	s.flags.BoolVar(&o.Indirect, "indirect", false, "add indirect emissions, as a line of their own")
	s.pairs(&o.Where, "where", "keep only `KEY=VALUE`, such as period=2007; repeatable")
	s.flags.Func("scenario", scenarioUsage, func(text string) error {
		change, err := parseChange(text)
		o.Scenario = append(o.Scenario, change)
		return err
	})
	s.choice(&o.Uncertainty, "uncertainty", "how intervals are found", "propagation", "montecarlo", "none")
	s.choice(&o.Correlation, "correlation", "activity errors are one for each source and period, independent for each row, or added linearly", "shared", "rows", "full")
	s.flags.Func("year-correlation", "correlation `R` of one source's activity errors in any two periods, from 0 to 1 (default 0.96)", func(text string) error {
		r, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if o.YearCorrelation = &r; err != nil {
			return errors.New("give a number from 0 to 1, such as 0.96")
		}
		return nil
	})
	s.flags.StringVar(&o.GWP, "gwp", "", "add the emission as N2O and as CO2 equivalent, by the `REPORT` AR6, AR5, AR4 or SAR")
	s.flags.Func("activity-uncertainty", "95 % half-width of activity data in `PCT` (default 25); also by source, period\nor both: 25,organic=50,1950s=52.5,area:2007=5",
		func(text string) error { return parseActivityUncertainty(text, o) })
	s.flags.IntVar(o.Draws, "draws", 10_000, "`NUMBER` of Monte Carlo draws, at most 1000000")
	s.flags.Int64Var(o.Seed, "seed", 1, "`NUMBER` that fixes the draws")
	return o
}

func (s *session) list(target *[]string, name, usage string) {
	s.flags.Func(name, usage, func(text string) error {
		*target = append(append([]string{}, *target...), strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ' ' })...)
		return nil
	})
}

func (s *session) declareBudgetFlags(o *engine.Options) {
	s.choice(&o.Gaps, "gaps", "take a statistic that a year lacks from the region's other years, or leave the gap", "fill", "none")
	o.Parameters = map[string]float64{}
	s.flags.Func("parameter", "change the nitrogen budget, as `ID=VALUE`; repeatable; \"cropn2o budget --list\" lists them", func(text string) (err error) {
		id, value, _ := strings.Cut(text, "=")
		o.Parameters[id], err = parseNumber(value)
		return err
	})
}

func parseNumber(text string) (float64, error) {
	number, err := strconv.ParseFloat(strings.TrimSuffix(strings.TrimSpace(text), "%"), 64)
	if err != nil || math.IsNaN(number) || math.IsInf(number, 0) {
		return 0, fmt.Errorf("%q is not a number", text)
	}
	return number, nil
}

func parseActivityUncertainty(text string, o *engine.Options) error {
	for part := range strings.SplitSeq(text, ",") {
		at := strings.Index(part, "=")
		pct, err := parseNumber(part[at+1:])
		if err != nil {
			return err
		}
		if at < 0 {
			o.ActivityPct = &pct
			continue
		}
		rule := engine.ActivityRule{Pct: pct}
		for key := range strings.SplitSeq(part[:at], ":") {
			if strings.ContainsAny(key, "0123456789") {
				rule.Period = key
			} else {
				rule.Source = key
			}
		}
		o.Activities = append(o.Activities, rule)
	}
	return nil
}

func parseChange(text string) (c engine.Change, err error) {
	parts := strings.Split(text, ",")
	action, value, _ := strings.Cut(parts[0], "=")
	if c.Action = action; action == "regime" {
		c.To, value = value, "100"
	}
	narrowing := map[string]*string{"source": &c.Source, "land": &c.Land, "region": &c.Region, "period": &c.Period}
	if action == "regime" {
		narrowing["from"], narrowing["share"] = &c.From, &value
	}
	for _, part := range parts[1:] {
		key, choice, _ := strings.Cut(part, "=")
		if narrowing[key] == nil {
			return c, errors.New("narrow a change with source, land, region or period, and a regime also with from or share, each once")
		}
		*narrowing[key] = choice
		delete(narrowing, key)
	}
	c.Value, err = parseNumber(value)
	return c, err
}
