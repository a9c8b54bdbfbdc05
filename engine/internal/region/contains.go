package region

import "strings"

// Contains reports whether part is the region itself or lies in it.
func (r Region) Contains(part Region) bool {
	switch r.Level {
	case Nation:
		return part.Level != Other || part.Province != ""
	case Zone:
		return part.Zone == r.Zone
	case Province:
		return part.Province == r.Province
	}
	return strings.EqualFold(r.Name, part.Name)
}
