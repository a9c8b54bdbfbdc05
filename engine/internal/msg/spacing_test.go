package msg

import "testing"

// The expected sentences follow the W3C's Requirements for Chinese Text Layout, on mixed Han and Latin text.
func TestChineseIsSpacedWhereItsPartsMeet(t *testing.T) {
	henan, year := Text{"Henan", "河南"}, Text{"2020", "2020 年"}
	for want, got := range map[string]Text{
		"涉及 2020 年的结果": T("%s", "涉及%s的结果", year),
		"河南的氮":         T("%s", "%s 的氮", henan),
		"河南 2020 年缺少":  T("%s %s", "%s%s缺少", henan, year),
		"Hua 缺少（Hua）":  T("%s %s", "%s缺少（%s）", Plain("Hua"), Plain("Hua")),
		"用户的氮肥N 列保持原样": T("%s", "用户的%s列保持原样", Plain("氮肥N")),
	} {
		if got.ZH != want {
			t.Errorf("got %q, want %q", got.ZH, want)
		}
	}
}
