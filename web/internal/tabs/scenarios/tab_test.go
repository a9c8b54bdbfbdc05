package scenarios_test

import (
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
)

func TestAFigureSaysItsScenarioInWords(t *testing.T) {
	for language, want := range map[string]string{
		"en": "Scenario: 20 % less N (Henan); then 100 % of all paddy moved to F-D-F-M; then at most 200 kg N/ha; then 10 % more precipitation; then 80 % of all straw returned.",
		"zh": "情景：施氮量减少 20%（河南）；然后全部稻田的 100% 改为 F-D-F-M；然后施氮量不超过 200 kg N/ha；然后降水量增加 10%；然后秸秆还田比例为 80%。",
	} {
		d := desk.New(t, language)
		d.Visit("scenarios")
		for _, action := range []string{"n", "regime", "cap", "precipitation", "straw"} {
			d.Set("add-"+action, "")
		}
		d.Set("change-0-region", "Henan")
		d.Expect(want)
	}
}
