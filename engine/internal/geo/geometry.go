package geo

import (
	"bytes"
	"encoding/json"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// shapeReader turns geometries into polygons and lines, and remembers what it had to mend.
type shapeReader struct {
	packedPerDeg float64  // the steps of packed coordinates in a degree
	label        msg.Text // the feature being read
	extent       extent

	empty, unclosed, flat, strayHoles []msg.Text
}

func newShapeReader(root *object) *shapeReader {
	if root.UTF8Scale > 0 {
		return &shapeReader{packedPerDeg: root.UTF8Scale}
	}
	return &shapeReader{packedPerDeg: 1024}
}

// read adds a geometry to the feature, or returns its fault.
func (s *shapeReader) read(geometry *object, feature *Feature) *msg.Text {
	flatBefore := len(s.flat)
	if fault := s.add(geometry, feature); fault != nil {
		return fault
	}
	switch {
	case len(feature.Polygons)+len(feature.Lines) > 0:
	case len(s.flat) > flatBefore:
		return new(msg.T("its outline encloses no area, or crosses itself.", "其轮廓没有围成面积，或自相交。"))
	default:
		s.mark(&s.empty)
	}
	return nil
}

func (s *shapeReader) mark(list *[]msg.Text) {
	if len(*list) == 0 || (*list)[len(*list)-1] != s.label {
		*list = append(*list, s.label)
	}
}

func (s *shapeReader) add(geometry *object, feature *Feature) *msg.Text {
	if geometry == nil {
		return nil
	}
	// Wrapping gives every type the nesting of a MultiPolygon.
	wraps := 0
	switch geometry.Type {
	case "MultiPolygon":
	case "Polygon", "MultiLineString":
		wraps = 1
	case "LineString":
		wraps = 2
	case "Point", "MultiPoint":
		return nil
	case "GeometryCollection":
		for _, part := range geometry.Geometries {
			if fault := s.add(part, feature); fault != nil {
				return fault
			}
		}
		return nil
	default:
		return new(msg.T("%q is not a type of geometry.", "%q 不是几何类型。", msg.Clip(geometry.Type)))
	}

	groups, ok := s.paths(geometry, wraps)
	if !ok {
		return new(msg.T("the coordinates are not pairs of numbers, nested as a %s needs them.", "坐标不是按 %s 的层次嵌套的数值对。", geometry.Type))
	}
	for _, paths := range groups {
		for _, path := range paths {
			for _, point := range path {
				s.extent.add(point)
			}
		}
		if strings.HasSuffix(geometry.Type, "LineString") {
			for _, path := range paths {
				if len(path) > 1 {
					feature.Lines = append(feature.Lines, path)
				}
			}
		} else if fault := s.addPolygon(paths, geometry.isPacked(), feature); fault != nil {
			return fault
		}
	}
	return nil
}

func (s *shapeReader) addPolygon(paths [][]Point, packed bool, feature *Feature) *msg.Text {
	var polygon Polygon
	for _, path := range paths {
		ring := Ring(path)
		if len(ring) < 3 && !packed {
			return new(msg.T("a ring needs at least three corners, and one has %d.", "环至少需要三个顶点，而其中一个只有 %d 个。", len(ring)))
		}
		if len(ring) > 0 && ring[0] == ring[len(ring)-1] {
			ring = ring[:len(ring)-1]
		} else if !packed {
			s.mark(&s.unclosed)
		}
		switch {
		case !ring.enclosesArea():
			// Packing rounds coordinates, which flattens islets as a matter of course.
			if !packed {
				s.mark(&s.flat)
			}
		case len(polygon) > 0 && !ring.mostlyIn(polygon[0]):
			s.mark(&s.strayHoles)
			feature.Polygons = append(feature.Polygons, Polygon{ring})
		default:
			polygon = append(polygon, ring)
		}
	}
	if len(polygon) > 0 {
		feature.Polygons = append(feature.Polygons, polygon)
	}
	return nil
}

// isPacked looks at the coordinates too, because some unpacked maps keep their offsets.
func (o *object) isPacked() bool {
	return len(o.EncodeOffsets) > 0 && bytes.Contains(o.Coordinates, []byte(`"`))
}

func unwrap(raw json.RawMessage, wraps int, into any) bool {
	// A null would be read as zero.
	if len(raw) == 0 || !bytes.Contains(raw, []byte(`"`)) && bytes.Contains(raw, []byte("null")) {
		return false
	}
	wrapped := bytes.Join([][]byte{[]byte("[[")[:wraps], raw, []byte("]]")[:wraps]}, nil)
	return json.Unmarshal(wrapped, into) == nil
}

func (s *shapeReader) paths(geometry *object, wraps int) (groups [][][]Point, ok bool) {
	if geometry.isPacked() {
		return s.packedPaths(geometry, wraps)
	}
	var nested [][][][]float64
	if !unwrap(geometry.Coordinates, wraps, &nested) {
		return nil, false
	}
	for _, group := range nested {
		paths := make([][]Point, len(group))
		for i, positions := range group {
			paths[i] = make([]Point, len(positions))
			for j, position := range positions {
				if len(position) < 2 {
					return nil, false
				}
				paths[i][j] = Point{position[0], position[1]}
			}
		}
		groups = append(groups, paths)
	}
	return groups, true
}

// packedPaths reads ECharts' form: a path is a string in which each character, less 64,
// is a zigzag-coded step in longitude or latitude, starting from the path's offset.
func (s *shapeReader) packedPaths(geometry *object, wraps int) (groups [][][]Point, ok bool) {
	var nested [][]string
	var offsets [][][2]float64
	if !unwrap(geometry.Coordinates, wraps, &nested) || !unwrap(geometry.EncodeOffsets, wraps, &offsets) || len(offsets) != len(nested) {
		return nil, false
	}
	for g, group := range nested {
		if len(offsets[g]) != len(group) {
			return nil, false
		}
		paths := make([][]Point, len(group))
		for i, packed := range group {
			at, axis := offsets[g][i], 0
			for _, character := range packed {
				step := character - 64
				at[axis] += float64(step>>1 ^ -(step & 1))
				if axis = 1 - axis; axis == 0 {
					paths[i] = append(paths[i], Point{at[0] / s.packedPerDeg, at[1] / s.packedPerDeg})
				}
			}
			if axis != 0 {
				return nil, false
			}
		}
		groups = append(groups, paths)
	}
	return groups, true
}

func (s *shapeReader) notes(file string) (notes msg.Notes) {
	note := func(features []msg.Text, en, zh string) {
		if len(features) > 0 {
			notes.Assume(msg.T(en, zh, file, msg.List(features, 10)))
		}
	}
	note(s.empty, "%s: features with no outline are left out: %s.", "%s：没有轮廓的要素已略去：%s。")
	note(s.unclosed, "%s: rings that did not end where they began were closed in %s.", "%s：以下要素中未闭合的环已闭合：%s。")
	note(s.flat, "%s: rings that enclose no area are left out of %s.", "%s：以下要素中没有面积的环已略去：%s。")
	note(s.strayHoles, "%s: holes outside their polygon are read as islands in %s.", "%s：以下要素中位于多边形之外的洞按岛屿处理：%s。")
	return notes
}
