package region

import "github.com/cropn2o/cropn2o/engine/internal/spell"

// Suggest returns the provinces whose names are one slip of the hand away from the text.
func Suggest(text string) []Region {
	key := []rune(spelling(text))
	if len(key) < 2 || len(key) > 20 {
		return nil
	}
	// 南京市 is no slip for 北京市, nor 河北区 for 河北省.
	if len(key) <= 4 && IsLocalName(text) {
		return nil
	}
	var near []Region
	for _, unit := range Units {
		names := []string{spelling(unit.Name)}
		if key[0] >= 0x80 {
			names = []string{unit.Chinese, fullChinese(unit)}
		}
		for _, name := range names {
			// One wrong character of two says nothing, unless the two were swapped.
			if other := []rune(name); spell.OneSlipApart(string(key), name) && (min(len(key), len(other)) > 2 || len(key) == 2 && key[0] == other[1] && key[1] == other[0]) {
				near = append(near, unit.Region())
				break
			}
		}
	}
	return near
}
