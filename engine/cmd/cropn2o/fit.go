package main

import (
	"cmp"
	"errors"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
)

func fitCommand(s *session) func([]string) error {
	options := s.declareFitOptions()
	factorTable := s.flags.Bool("factor-table", false, "print the factors as a table for calc's --factors instead")
	details := s.flags.Bool("details", false, "also print the diagnostic tables")
	listColumns := s.flags.Bool("list-columns", false, "print the file's columns and what they are read as instead")
	return func(names []string) error {
		file, err := s.openFieldTable(names)
		if err != nil {
			return err
		}
		if *listColumns {
			return s.listFieldColumns(file)
		}
		options.Language = s.language
		report, err := engine.Fit(file, *options)
		if err != nil {
			return err
		}
		s.printNotes(report.Notes, report.Warnings...)
		switch {
		case *factorTable && report.NoFactorTable != "":
			return errors.New(report.NoFactorTable)
		case *factorTable && report.FactorTable == "":
			return misuse("--model %s gives no factors. Use linear, precipitation, distribution, means, plots, residue or clusters.", report.Model)
		case *factorTable:
			return s.writeCSV([]byte(report.FactorTable))
		case s.format == "table":
			s.printFitReport(report, *details)
			return nil
		case !*details:
			report.Plots = nil
		}
		return s.write(report, report.Tables[0].Header, report.Tables[0].Rows)
	}
}

func (s *session) declareFitOptions() *engine.FitOptions {
	o := &engine.FitOptions{Columns: map[string]string{}, Where: map[string][]string{}, Units: map[string]string{}, Merge: map[string]map[string]string{}}
	s.choice(&o.Model, "model", "the analysis", "linear", "precipitation", "distribution", "means", "plots", "residue",
		"chambers", "correlation", "anova", "regression", "clusters", "validation")
	s.flags.Func("column", "say what a column is, as `HEADER=ROLE`, such as \"N rate=n_kg_ha\"; repeatable;\n\"Site+Year=experiment\" joins two, and \"=ef_pct\" leaves a role empty", func(text string) error {
		at := strings.LastIndex(text, "=")
		if at < 0 {
			return errors.New("write it as HEADER=ROLE")
		}
		o.Columns[text[at+1:]] = text[:at]
		return nil
	})
	s.flags.Func("unit", "give a column's unit, as `COLUMN=UNIT`, such as EF=fraction or \"flux=g N2O-N/ha/d\"; repeatable", func(text string) error {
		at := strings.LastIndex(text, "=")
		if at < 0 {
			return errors.New("write it as COLUMN=UNIT")
		}
		o.Units[text[:at]] = text[at+1:]
		return nil
	})
	s.flags.StringVar(&o.Dates, "dates", "", "the `ORDER` of dates that could be read in several: ymd, dmy or mdy; or days, for day numbers")
	s.flags.Float64Var(&o.MaxGapDays, "max-gap", 0, "the longest gap in `DAYS` that a total of fluxes bridges (default: from the usual interval)")
	s.flags.Func("merge", "count one spelling as another, as `COLUMN:SPELLING=VALUE`, such as crop:corn=maize; repeatable", func(text string) error {
		column, change, _ := strings.Cut(text, ":")
		spelling, value, found := strings.Cut(change, "=")
		if !found {
			return errors.New("write it as COLUMN:SPELLING=VALUE")
		}
		if o.Merge[column] == nil {
			o.Merge[column] = map[string]string{}
		}
		o.Merge[column][spelling] = value
		return nil
	})
	s.flags.Func("where", "keep the rows with `COLUMN=VALUE`, or in a range: pH=5..7, \"pH>=5\", \"date<2023-07-01\";\nrepeat it for more values or columns", func(text string) error {
		return addFieldFilter(o.Where, text)
	})
	s.columnList(&o.By, "by", "`COLUMNS` whose values form groups, separated by commas")
	s.columnList(&o.Variables, "variables", "explanatory `COLUMNS` for correlation and regression, separated by commas")
	s.flags.BoolVar(&o.RequireControl, "require-control", false, "keep only experiments that have a plot without N")
	s.flags.Float64Var(&o.MinDays, "min-days", 0, "keep only plots measured for at least this many `DAYS`")
	s.flags.BoolVar(&o.NoInhibitor, "no-inhibitor", false, "leave out plots with an inhibitor")
	s.flags.BoolVar(&o.Pooled, "pooled", false, "treat plots as independent, whatever their experiments")
	s.flags.BoolVar(&o.ThroughOrigin, "through-origin", false, "fit the line with no background")
	s.flags.StringVar(&o.Mean, "mean", "", "the `MEAN` that gives the factor: am, gm, gm_corrected or cube_root_mean\n(default: cube_root_mean for distribution, gm_corrected for means, otherwise am)")
	s.flags.StringVar(&o.Response, "response", "", "`WHAT` correlation, anova, regression and clusters explain: emission or factor")
	s.flags.Float64Var(&o.SimilarityPct, "similarity", 95, "the `PCT` at which the dendrogram is cut")
	s.flags.StringVar(&o.Method, "method", "", "the `ID` of the method to validate")
	s.flags.StringVar(&o.Land, "land", "", "the `LAND` that the factors are for: upland or paddy")
	s.flags.StringVar(&o.BackgroundBasis, "background-basis", "", "the `TIME` that a fitted background stands for: annual or seasonal (default: from the plots)")
	s.flags.IntVar(&s.layout.HeaderLine, "header-line", 0, "the `LINE` that holds the headers")
	s.flags.StringVar(&s.layout.Decimal, "decimal", "", "the decimal `MARK`, \".\" or \",\"")
	return o
}

// addFieldFilter reads COLUMN=VALUE, or a comparison such as COLUMN>=5.
func addFieldFilter(where map[string][]string, text string) error {
	column, value, found := strings.Cut(text, "=")
	if at := strings.LastIndexAny(column, "<>"); at > 0 && (!found || at == len(column)-1) {
		column, value, found = strings.TrimSpace(text[:at]), text[at:], true
	}
	if !found {
		return errors.New("write it as COLUMN=VALUE, COLUMN=FROM..TO or COLUMN>=LIMIT")
	}
	where[column] = append(where[column], value)
	return nil
}

// columnList is list for headers, which may hold spaces.
func (s *session) columnList(target *[]string, name, usage string) {
	s.flags.Func(name, usage, func(text string) error {
		for header := range strings.SplitSeq(text, ",") {
			*target = append(*target, strings.TrimSpace(header))
		}
		return nil
	})
}

func (s *session) openFieldTable(names []string) (engine.File, error) {
	if len(names) != 1 {
		return engine.File{}, misuse("Give one file. `cropn2o fit --help` says more.")
	}
	if id, isExample := strings.CutPrefix(names[0], "example:"); isExample {
		file, exists := engine.FieldExample(id)
		if !exists {
			return file, misuse("There is no field table %s. Choose example:zou2005-table1, example:zou2005-table2, example:zou2009-table1 or example:made-up-chambers.", names[0])
		}
		return file, nil
	}
	file, err := s.open(names[0])
	file.Layout = s.layout
	return file, err
}

func (s *session) listFieldColumns(file engine.File) error {
	table, err := file.FieldTable(s.language)
	if err != nil {
		return err
	}
	readAs, guessedAs := map[string]string{}, map[string]string{}
	for _, role := range table.Roles {
		readAs[role.Header], guessedAs[role.Guess] = role.Key, role.Key
		for header := range strings.SplitSeq(role.Header, "+") {
			readAs[header] = role.Key
		}
	}
	var rows [][]any
	for _, c := range table.Columns {
		rows = append(rows, []any{c.Header, float64(c.Filled), map[bool]string{true: "numbers", false: "text"}[c.Numeric], readAs[c.Header],
			c.Units[cmp.Or(readAs[c.Header], guessedAs[c.Header])], guessedAs[c.Header]})
	}
	return s.write(table, []string{"header", "filled", "holds", "role", "unit", "guess"}, rows)
}

func (s *session) printFitReport(report *engine.FitReport, details bool) {
	for _, sentence := range report.Answer {
		s.printf("%s\n", cellText(sentence))
	}
	for _, table := range report.Tables {
		if details || !table.Detail {
			s.printf("\n%s\n", cellText(table.Title))
			s.writeTable(table.Header, table.Rows)
		}
	}
}
