package schema

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
)

func TestEveryChoiceIsUnderstood(t *testing.T) {
	for _, kind := range Kinds {
		for _, choice := range allHints(kind) {
			m := vocabulary.Understand(choice, "")
			if _, fault := checkUnit(m, kind); m.Role == "" && m.Item == "" || m.IsQuantity() && fault.EN != "" {
				t.Errorf("%s %s: %+v %s", kind, choice, m, fault.EN)
			}
		}
	}
}

func allHints(kind Kind) (hints []string) {
	for _, choice := range Choices(kind)[1:] {
		hints = append(hints, choice.Hints()...)
	}
	return hints
}

func TestEveryChoiceHasWords(t *testing.T) {
	for _, kind := range Kinds {
		for _, choice := range Choices(kind) {
			if name := choice.Name(); name.EN == "" || name.EN == name.ZH || strings.Contains(name.EN, "_") {
				t.Errorf("%s: %v", choice.ID, name)
			}
		}
	}
	if got := fmt.Sprint(UnitName("10^4_t"), UnitName("kg_mu"), UnitName("kha")); got != "{10,000 t 万吨} {kg/mu 千克/亩} {1,000 ha 千公顷}" {
		t.Error(got)
	}
}
