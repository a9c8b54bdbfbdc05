package factors

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

const pageSize = 30

// Table lists factors with their sources.
func Table(s *session.Session, id string, factors []engine.Factor) *view.Table {
	table := &view.Table{ID: id, Label: s.T("Factors", "排放因子"), PageSize: pageSize, Header: []string{
		s.T("Factor", "因子"), s.T("Value", "数值"), s.T("Unit", "单位"), s.T("95 %% interval", "95%% 区间"), s.T("Source", "出处"),
	}}
	for _, f := range factors {
		limits := s.Range(f.Lower, f.Upper)
		if f.Lower == f.Upper {
			limits = s.T("none given", "未给出")
		}
		table.Add(words.Capitalised(f.Name), view.Cell{Text: valueText(f.Value), IsNumber: true, Number: f.Value}, unitText(s, f), limits, phrase.FactorSource(s, f))
	}
	return table
}

// Sorted puts the user's own factors first, and the method's in the order in which it lists them.
func Sorted(s *session.Session, o engine.Options, factors []engine.Factor) []engine.Factor {
	listed := published(s, o)
	place := func(f engine.Factor) int {
		return slices.IndexFunc(listed, func(other engine.Factor) bool { return other.ID == f.ID })
	}
	return slices.SortedStableFunc(slices.Values(factors), func(a, b engine.Factor) int { return cmp.Compare(place(a), place(b)) })
}

// published returns all factors of the options' method and variant.
func published(s *session.Session, o engine.Options) []engine.Factor {
	method := s.Method(o.Method)
	factors := method.Factors
	for _, v := range method.Variants {
		if v.ID == o.Variant {
			factors = v.Factors
		}
	}
	return slices.Concat(factors, method.Indirect)
}

// valueText keeps a published value as it is, and shortens a fitted one.
func valueText(value float64) string {
	if exact := words.Exact(value); len(exact) <= len("0.0105") {
		return exact
	}
	return words.Number(value)
}

func unitText(s *session.Session, f engine.Factor) string {
	switch unit := strings.ReplaceAll(f.Unit, "N2O", "N₂O"); f.Basis {
	case "annual":
		return s.PerYear(unit)
	case "seasonal":
		return s.T("%s a season", "%s/季", unit)
	default:
		return unit
	}
}

func (p page) found(factors []engine.Factor) []engine.Factor {
	return slices.DeleteFunc(slices.Clone(factors), func(f engine.Factor) bool { return !p.matches(f.Name, f.Source) })
}

func (p page) inUse() view.Block {
	factors := p.found(Sorted(p.Session, p.Project.Options, p.Totals.Factors))
	table := Table(p.Session, "method-factors", factors)
	if slices.ContainsFunc(factors, func(f engine.Factor) bool { _, ok := replacement(f); return ok }) {
		table.Header = append(table.Header, p.T("Your own value", "改用自定义值"))
		for i, f := range factors {
			table.Rows[i] = append(table.Rows[i], p.replaceButton(i, f))
		}
	}
	method := p.Method(p.Project.Options.Method)
	section := view.Section(p.T("Factors that these data use", "当前数据用到的因子"), p.orNothingFound(table))
	if slices.Contains(p.Totals.Notes, method.Caveat) && !slices.Contains(p.Totals.Warnings, method.Caveat) && !p.isSearching() {
		section.Blocks = append(section.Blocks, view.Hint(method.Caveat))
	}
	return section
}

func (p page) replaceButton(index int, f engine.Factor) view.Cell {
	line, ok := replacement(f)
	if !ok {
		return view.Cell{}
	}
	return view.Cell{Control: view.Button("replace-"+strconv.Itoa(index), p.T("Replace", "替换"), func() {
		at := slices.Index(p.Project.OwnFactors, line)
		if at < 0 {
			at, p.Project.OwnFactors = len(p.Project.OwnFactors), append(p.Project.OwnFactors, line)
		}
		p.Reveal(lineID(at))
	}).Quiet()}
}

// replacement returns the keys of an own factor that takes the place of exactly this one, if there are such keys.
func replacement(f engine.Factor) (line project.OwnFactor, ok bool) {
	if session.IsOwn(f) {
		return line, false
	}
	switch _, name, _ := strings.Cut(f.ID, "/"); name {
	case "upland", "paddy":
		line.Land = name
	case "FracGASF":
		line.Term, line.Source = "volatilised", "synthetic"
	case "FracGASM":
		line.Term, line.Source = "volatilised", "organic"
	case "FracLEACH":
		line.Term = "leached"
	case "EF4":
		line.Term = "deposition"
	case "EF5":
		line.Term = "water"
	case "organic-soil":
		line.Term = "organic_soil"
	}
	return line, line != project.OwnFactor{}
}

// unusedFactors lists the rest of the method's.
func (p page) unusedFactors() view.Block {
	method := p.Method(p.Project.Options.Method)
	used := cmp.Or(p.Totals, &engine.Result{}).Factors
	unused := slices.DeleteFunc(published(p.Session, p.Project.Options), func(f engine.Factor) bool {
		return slices.ContainsFunc(used, func(other engine.Factor) bool { return other.ID == f.ID })
	})
	title := p.T("Factors of %s that are not in use (%d)", "%s 中未用到的因子（%d 项）", method.ShortName, len(unused))
	if p.Totals == nil {
		title = p.T("Factors of %s (%d)", "%s 的因子（%d 项）", method.ShortName, len(unused))
	}
	return view.Lead(p.unlessSearching("unused-factors", title, func() []view.Block {
		return []view.Block{p.orNothingFound(Table(p.Session, "other-factors", p.found(unused)))}
	}), &view.Text{Class: "source", Text: method.Reference})
}
