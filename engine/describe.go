package engine

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/examples"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// Catalogue lists what the engine has built in.
type Catalogue struct {
	Methods    []Method    `json:"methods"`
	Parameters []Parameter `json:"parameters"`
	Examples   []Example   `json:"examples"`
	Provinces  []Province  `json:"provinces"`
}

// Method describes one way to estimate emissions.
type Method struct {
	ID        string    `json:"id"`
	Name      string    `json:"name"`
	Reference string    `json:"reference"`
	Equation  string    `json:"equation"`
	Needs     string    `json:"needs"`
	Covers    string    `json:"covers"`
	LeavesOut string    `json:"leaves_out"`
	Caveat    string    `json:"caveat,omitempty"`
	Factors   []Factor  `json:"factors"`
	Indirect  []Factor  `json:"indirect_factors"`
	Variants  []Variant `json:"variants,omitempty"`
	ShortName string    `json:"short_name"` // such as "Lu 2006"
}

// Variant is another set of factors from a method's paper.
type Variant struct {
	ID      string   `json:"id"`
	Name    string   `json:"name"`
	Factors []Factor `json:"factors"`
}

// Parameter is a number of the nitrogen budget that [Options.Parameters] can change.
type Parameter struct {
	ID      string  `json:"id"`
	Name    string  `json:"name"`
	Default float64 `json:"default"`
	Unit    string  `json:"unit"`
	Source  string  `json:"source"`
}

// Example describes a built-in table; [ExampleFile] returns it.
type Example struct {
	ID     string `json:"id"`
	File   string `json:"file"`
	Name   string `json:"name"`
	Credit string `json:"credit"`
	Method string `json:"method"` // one that suits it
	// Caveats says what its users should know, one sentence to a line.
	Caveats string `json:"caveats,omitempty"`
	// Older is true if a longer table has taken its place. It stays for links and for the papers' cases.
	Older bool `json:"older,omitempty"`
}

// Province is one of China's province-level units.
type Province struct {
	Name    string `json:"name"` // as in results
	Chinese string `json:"chinese"`
	Code    int    `json:"code"`           // GB/T 2260
	Zone    string `json:"zone,omitempty"` // of Zou et al. (2009)
}

// Describe returns the catalogue in the given language.
func Describe(language string) Catalogue {
	var c Catalogue
	for _, m := range method.All {
		described := Method{
			ID: m.ID, ShortName: m.ShortName().In(language), Name: m.Name.In(language), Reference: m.Reference, Equation: m.Equation.In(language), Needs: m.Needs.In(language),
			Covers: m.Covers.In(language), LeavesOut: m.LeavesOut.In(language), Caveat: m.Caveat.In(language),
			Factors:  publicFactors(append(slices.Clone(m.Factors), m.OrganicSoil), language),
			Indirect: publicFactors(m.IndirectFactors().Factors(), language),
		}
		for _, v := range m.Variants {
			described.Variants = append(described.Variants, Variant{v.ID, v.Name.In(language), publicFactors(v.Factors, language)})
		}
		c.Methods = append(c.Methods, described)
	}
	for _, p := range budget.Parameters {
		c.Parameters = append(c.Parameters, Parameter{p.ID, p.Name.In(language), p.Default, budget.UnitName(p.Unit).In(language), p.Source.In(language)})
	}
	for _, e := range examples.All {
		c.Examples = append(c.Examples, Example{e.ID, e.File, e.Name.In(language), e.Credit.In(language), e.Method, strings.Join(msg.Lines(e.Caveats, language), "\n"), e.Older})
	}
	for _, unit := range region.Units {
		c.Provinces = append(c.Provinces, Province{unit.Name, unit.Chinese, unit.Code * 10_000, unit.Zone})
	}
	return c
}

// ExampleFile returns the built-in table with the given ID, if there is one.
func ExampleFile(id string) (File, bool) {
	for _, e := range examples.All {
		if e.ID == id {
			return File{Name: e.File, Data: e.Data()}, true
		}
	}
	return File{}, false
}
