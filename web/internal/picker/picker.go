// Package picker holds the choices that several controls offer.
package picker

import (
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// Choose returns the wanted value if it is among the choices, and otherwise the last choice.
func Choose(wanted string, choices []string) string {
	if slices.Contains(choices, wanted) || len(choices) == 0 {
		return wanted
	}
	return choices[len(choices)-1]
}

// Labelled offers a key's values in the page's language.
func Labelled(s *session.Session, key string, values []string) []view.Option {
	options := make([]view.Option, len(values))
	for i, value := range values {
		options[i] = view.Option{Value: value, Label: s.Label(key, value)}
	}
	return options
}

// The values of the keys that have a fixed set.
var (
	Sources = []string{"synthetic", "organic", "residue"}
	Lands   = []string{"upland", "paddy"}
	Regimes = []string{"F", "F-D-F", "F-D-F-M"}
)

// AnyOf offers "All", the values, and the present choice even if the data no longer have it.
func AnyOf(s *session.Session, key string, values []string, chosen string) []view.Option {
	if chosen != "" && !slices.Contains(values, chosen) {
		values = append(slices.Clone(values), chosen)
	}
	values = slices.DeleteFunc(slices.Clone(values), func(value string) bool { return value == "" })
	return append(view.Options("", s.T("All", "全部")), Labelled(s, key, values)...)
}

// PeriodsAndDecades lists the files' periods, and the decades of their years.
func PeriodsAndDecades(s *session.Session) []string {
	_, periods := question.Coverage(s)
	for _, period := range periods {
		if len(period) == 4 {
			periods = append(periods, period[:3]+"0s")
		}
	}
	return question.Distinct(periods)
}
