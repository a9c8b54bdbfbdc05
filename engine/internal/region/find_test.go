package region

import (
	"fmt"
	"strconv"
	"testing"
)

func TestEveryUnitIsFoundByItsNamesAndCodes(t *testing.T) {
	for _, unit := range Units {
		for _, text := range []string{unit.Name, unit.Chinese, fullChinese(unit), strconv.Itoa(unit.Code), strconv.Itoa(unit.Code * 10000)} {
			if found, part, ok := Locate(text); !ok || found != unit.Region() || part != "" {
				t.Errorf("%s: %+v %q", text, found, part)
			}
		}
	}
}

// Codes are those of GB/T 2260 and ISO 3166-2:CN.
func TestLocate(t *testing.T) {
	for text, want := range map[string]string{
		"Shanxi Sheng": "Shanxi/", "SHAANXI province": "Shaanxi/", "Shǎnxī": "Shaanxi/", "Shānxī": "Shanxi/", "山 西": "Shanxi/", "陝西省": "Shaanxi/",
		"Nei Mongol Zizhiqu": "Inner Mongolia/", "inner_mongolia": "Inner Mongolia/", "Xizang": "Tibet/", "Xinjiang Uygur Autonomous Region": "Xinjiang/",
		"CN-HA": "Henan/", "CN-41": "Henan/", "４１": "Henan/", "410000.0": "Henan/", "4101": "Henan/410100", "410102": "Henan/410102",
		"410102000000": "Henan/410102", "410102001": "Henan/410102001000", "河南省郑州市": "Henan/郑州市",
		"Zone IV": "IV/", "Ⅲ区": "III/", "全国": "China/", "China, mainland": "China/",
		// Places elsewhere that look like provinces.
		"河北区": "/", "海南州": "/", "吉林市": "/", "Jilin City": "/", "Mongolia": "/", "99": "/", "410": "/", "": "/",
	} {
		if found, part, _ := Locate(text); found.Name+"/"+part != want {
			t.Errorf("%s: %s/%s, want %s", text, found.Name, part, want)
		}
	}
}

func TestSuggest(t *testing.T) {
	for text, want := range map[string]string{"Shangdong": "[Shandong]", "Hanan": "[Henan Hunan Hainan]", "Sichaun": "[Sichuan]", "黑龙讲": "[Heilongjiang]", "France": "[]", "山南": "[]"} {
		var names []string
		for _, near := range Suggest(text) {
			names = append(names, near.Name)
		}
		if got := fmt.Sprint(names); got != want {
			t.Errorf("%s: %s, want %s", text, got, want)
		}
	}
}

// What is found is found again under its own name.
func FuzzFind(f *testing.F) {
	for _, seed := range []string{"河南省郑州市", "CN-410102.0", "Zone Ⅳ"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		found, ok := Find(text)
		if again, _ := Find(found.Name); again != found || !ok && len(Suggest(text)) > len(Units) {
			t.Fatal(found, again)
		}
	})
}
