package papers_test

import (
	"testing"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/desk"
)

func TestTheTabSaysWhatReproduceDoes(t *testing.T) {
	for _, language := range []string{"en", "zh"} {
		d := desk.New(t, language)
		d.Visit("papers")
		for _, c := range engine.Reproduce(language) {
			d.Expect(c.Title + "\n" + c.VerdictText + "\n" + c.Difference[:min(len(c.Difference), 15)])
			d.Lacks(c.Reason)
			d.Unfold("case-" + c.ID)
			d.Expect(c.Reason, c.Values[0].Label)
			d.Unfold("case-" + c.ID)
		}
	}
}

func TestACaseOpensOnItsOwnNumber(t *testing.T) {
	// The values are those of engine/internal/papers' tests. Lu's are upland and paddy together.
	for id, want := range map[string]string{"gao2011-rice-rates": "93.3 Gg", "lu2006-table3": "420 Gg", "lu2006-paddy": "18.4 Gg"} {
		d := desk.New(t, "en")
		d.Visit("papers")
		d.Unfold("case-" + id)
		d.Set("open-"+id, "")
		d.Expect(want)
	}
}

func TestFiguresAreOneStepAwayAndCanBeEmbedded(t *testing.T) {
	d := desk.New(t, "en")
	d.Visit("papers")
	d.Lacks("papers-gao")
	d.Unfold("figures-gao")
	d.Expect("papers-gao", "papers-total-map")
	d.Embed = "papers-zou"
	d.Settle()
	d.Expect("papers-zou")
}
