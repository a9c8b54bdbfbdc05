package region

// Suggest returns the provinces whose names are one slip of the hand away from the text.
func Suggest(text string) []Region {
	key := []rune(spelling(text))
	if len(key) < 2 || len(key) > 20 {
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
			if other := []rune(name); oneEditApart(key, other) && (min(len(key), len(other)) > 2 || len(key) == 2 && key[0] == other[1] && key[1] == other[0]) {
				near = append(near, unit.Region())
				break
			}
		}
	}
	return near
}

// oneEditApart allows one letter added, lost or changed, or two neighbours swapped.
func oneEditApart(a, b []rune) bool {
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return max(len(a), len(b)) == 1 || len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
}
