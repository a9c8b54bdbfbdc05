package figures

import (
	"slices"
	"testing"
)

// The sentences are the engine's; the expected order is that of the percentages' sizes.
func TestWarningsOfOneKindBecomeOneWithTheLargestFirst(t *testing.T) {
	const filled, grazing = "It rests on filled figures, without which it would be off by ", "Its manure N is too high if the herds graze."
	var w subjectWarnings
	w.add("Qinghai", grazing)
	w.add("Anhui", filled+"−2 %.")
	w.add("Tibet", filled+"−2 %. "+grazing)
	w.add("Hainan", filled+"−3 %. A gap in the statistics puts it off by about +12 %.")
	w.add("Fujian", filled+"−6 %.")
	w.add("Shandong", filled+"−4 %.")
	w.add("Henan", "")
	want := []string{
		"For Hainan, a gap in the statistics puts it off by about +12 %.",
		"Each of Fujian, Shandong, Hainan and 2 more rests on filled figures, without which it would be off by −2 % to −6 %.",
		"For each of Qinghai and Tibet, its manure N is too high if the herds graze.",
	}
	if got := w.list("en"); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}

	w = subjectWarnings{}
	w.addIn("Shandong", "2022", filled+"−3 %.")
	w.addIn("Shandong", "2023", filled+"−4 %. "+grazing)
	want = []string{
		"Shandong (in one period or more) rests on filled figures, without which it would be off by −3 % to −4 %.",
		"For Shandong in 2023, its manure N is too high if the herds graze.",
	}
	if got := w.list("en"); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}

	w = subjectWarnings{}
	w.add("西藏", "含填补的数据；若不填补将偏低 2%。 若牲畜以放牧为主，则粪肥氮偏高。")
	w.add("湖南", "含填补的数据；若不填补将偏低 40%。")
	want = []string{"湖南和西藏：含填补的数据；若不填补将偏低 2% 至 40%。", "西藏：若牲畜以放牧为主，则粪肥氮偏高。"}
	if got := w.list("zh"); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
