package vocabulary

import (
	"fmt"
	"testing"
)

func TestParsePeriod(t *testing.T) {
	for text, want := range map[string]string{
		"2007": "2007", "2007年": "2007", "２００７": "2007", "2007.0": "2007", "2,007": "2007", "Y2007": "2007", "2007 [YR2007]": "2007", "2007-01-01": "2007",
		"1990s": "1990s", "1990's": "1990s", "1990–1999": "1990s", "1990年代": "1990s", "20世纪90年代": "1990s",
		"1995s": "", "2007.5": "", "2007-06-01": "", "2006-2020": "", "07": "", "9999": "", "20071": "", "": "",
	} {
		if got, ok := ParsePeriod(text); got.String() != want || ok != (want != "") {
			t.Errorf("%q: %v, want %q", text, got, want)
		}
	}
}

func TestParseKeys(t *testing.T) {
	land, _ := ParseLand("Paddy field")
	regime, _ := ParseRegime("f–d–f")
	climate, _ := ParseClimate("湿润")
	got := fmt.Sprintf("%s|%s|%s|%s|%s|%s|%s|%s", land, regime, climate, ParseCrop("冬小麦"), ParseFertilizer("Ammonium sulfate"), ParseSoilTexture("SiL"),
		CropLand(ParseCrop("Rice–Wheat")), CropLand(ParseCrop("旱稻")))
	if got != "paddy|F-D-F|wet|wheat|ammonium sulphate|silt loam|paddy|upland" {
		t.Error(got)
	}
}
