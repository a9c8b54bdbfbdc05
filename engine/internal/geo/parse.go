package geo

import (
	"bytes"
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/cropn2o/cropn2o/engine/internal/charset"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Boundaries is the content of one GeoJSON file.
type Boundaries struct {
	File         string
	Features     []Feature // in the file's order; those that share a name are one
	NameProperty string    // the property that gave the names
	Properties   []string  // every property that could give names, sorted
	Notes        msg.Notes
}

// object is any GeoJSON object: a collection, a feature or a geometry.
type object struct {
	Type        string
	Features    []*object
	ID          json.RawMessage
	Properties  map[string]json.RawMessage
	Geometry    *object
	Geometries  []*object
	Coordinates json.RawMessage

	// ECharts' packed coordinates.
	UTF8Scale     float64
	EncodeOffsets json.RawMessage
}

const byteOrderMark = "\xef\xbb\xbf"

// IsGeoJSON reports whether data is meant as boundaries, however broken: no table starts with a brace.
func IsGeoJSON(data []byte) bool {
	rest := bytes.TrimLeft(bytes.TrimPrefix(data, []byte(byteOrderMark)), " \t\r\n")
	return bytes.HasPrefix(rest, []byte("{"))
}

// Parse reads GeoJSON (RFC 7946), also with the packed coordinates of ECharts' maps.
// Features are named by nameProperty; if that is empty, by "name" or the property most like it.
func Parse(fileName string, data []byte, nameProperty string) (*Boundaries, error) {
	root, err := decode(fileName, data)
	if err != nil {
		return nil, err
	}
	objects := root.Features
	switch root.Type {
	case "FeatureCollection":
	case "Feature":
		objects = []*object{root}
	case "Topology":
		return nil, fail(fileName, "This is TopoJSON. Export it as GeoJSON.", "这是 TopoJSON 文件，请导出为 GeoJSON。")
	default:
		return nil, fail(fileName, "Boundaries must be a GeoJSON FeatureCollection with a name for each feature.",
			"边界文件须为 GeoJSON FeatureCollection，且每个要素都有名称。")
	}
	if len(objects) == 0 || slices.Contains(objects, nil) {
		return nil, fail(fileName, "The list of features is empty, or holds a null.", "要素列表为空，或含有 null。")
	}

	boundaries := &Boundaries{File: fileName, Properties: propertiesOf(objects)}
	if err := boundaries.chooseProperty(objects, nameProperty); err != nil {
		return nil, err
	}
	if err := boundaries.readFeatures(root, objects); err != nil {
		return nil, err
	}
	return boundaries, nil
}

func fail(fileName, en, zh string, args ...any) error {
	return msg.At(fileName, 0, "", msg.T(en, zh, args...))
}

func decode(fileName string, data []byte) (*object, error) {
	data = bytes.TrimPrefix(data, []byte(byteOrderMark))
	if !utf8.Valid(data) {
		// Files converted from Chinese shapefiles often keep their encoding.
		if converted, ok := charset.GB18030(data); ok {
			data = []byte(converted)
		}
	}
	var root object
	err := json.Unmarshal(data, &root)
	if err == nil {
		return &root, nil
	}
	lineAt := func(offset int64) int { return 1 + bytes.Count(data[:min(int(offset), len(data))], []byte("\n")) }
	if mistyped, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return nil, msg.At(fileName, lineAt(mistyped.Offset), "", msg.T(
			"This is not GeoJSON: it has a JSON %s in the wrong place (%s).", "这不是 GeoJSON：JSON %s 出现在错误的位置（%s）。",
			msg.Clip(mistyped.Value), msg.Clip(mistyped.Field)))
	}
	line := 0
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		line = lineAt(syntax.Offset)
	}
	return nil, msg.At(fileName, line, "", msg.T(
		"The GeoJSON is broken or cut short (%s). Export it again.", "GeoJSON 已损坏或不完整（%s），请重新导出。", err.Error()))
}

// text returns a property as a name, or "" unless it is a string or a number.
func (o *object) text(property string) string {
	raw, ok := o.Properties[property]
	if !ok && property == "id" {
		raw = o.ID
	}
	if len(raw) > 0 && (raw[0] == '-' || raw[0] >= '0' && raw[0] <= '9') {
		return strings.TrimSuffix(string(raw), ".0")
	}
	var text string
	if json.Unmarshal(raw, &text) != nil {
		return ""
	}
	return strings.TrimSpace(text)
}

func propertiesOf(objects []*object) []string {
	found := map[string]bool{}
	consider := func(o *object, property string) {
		if property != "" && !found[property] && o.text(property) != "" {
			found[property] = true
		}
	}
	for _, o := range objects {
		consider(o, "id")
		for property := range o.Properties {
			consider(o, property)
		}
	}
	return slices.Sorted(maps.Keys(found))
}

func (b *Boundaries) chooseProperty(objects []*object, asked string) error {
	if len(b.Properties) == 0 {
		return fail(b.File, "No feature has a name. Give each one a property \"name\".", "要素都没有名称，请为每个要素添加 name 属性。")
	}
	if asked != "" {
		if !slices.Contains(b.Properties, asked) {
			return fail(b.File, "No feature has the property %q. Choose one of: %s.", "要素没有 %q 属性，可选：%s。",
				msg.Clip(asked), msg.Names(b.Properties, 20))
		}
		b.NameProperty = asked
		return nil
	}
	if at := slices.IndexFunc(b.Properties, func(p string) bool { return strings.EqualFold(p, "name") }); at >= 0 {
		b.NameProperty = b.Properties[at]
		return nil
	}
	b.NameProperty = likeliestName(objects, b.Properties)
	b.Notes.Assume(msg.T("%s has no property \"name\", so features are named by %q. Its properties are: %s.",
		"%s 没有 name 属性，改用 %q 作为要素名称。其属性有：%s。", b.File, msg.Clip(b.NameProperty), msg.Names(b.Properties, 20)))
	return nil
}

// likeliestName prefers a property that is called a name, then the one that tells most features apart.
func likeliestName(objects []*object, properties []string) string {
	scores := map[string]int{}
	seen := map[[2]string]bool{}
	for _, o := range objects {
		for property := range o.Properties {
			if pair := [2]string{property, o.text(property)}; !seen[pair] {
				seen[pair] = true
				scores[property]++
			}
		}
	}
	for _, property := range properties {
		if strings.Contains(strings.ToLower(property), "name") || strings.Contains(property, "名") {
			scores[property] += len(objects)
		}
	}
	return slices.MaxFunc(properties, func(a, b string) int { return scores[a] - scores[b] })
}

func (b *Boundaries) readFeatures(root *object, objects []*object) error {
	shapes := newShapeReader(root)
	var problems msg.Problems
	var shared []string
	unnamed, hasArea := 0, false
	places, parts := map[string]int{}, map[string]int{}
	for i, o := range objects {
		feature := Feature{Name: o.text(b.NameProperty)}
		shapes.label = msg.T("feature %d", "第 %d 个要素", i+1)
		if feature.Name != "" {
			shapes.label = msg.Plain(msg.Clip(feature.Name))
		}
		if fault := shapes.read(o.Geometry, &feature); fault != nil {
			problems.Add(msg.Problem{File: b.File, Text: msg.T("Broken geometry in %s: %s", "%s 的几何形状有误：%s", shapes.label, *fault)})
			continue
		}
		if len(feature.Polygons)+len(feature.Lines) == 0 {
			continue
		}
		hasArea = hasArea || len(feature.Polygons) > 0
		if feature.Name == "" {
			unnamed++
		} else if parts[feature.Name]++; parts[feature.Name] == 2 {
			shared = append(shared, feature.Name)
		}
		if at, known := places[feature.Name]; known {
			b.Features[at].Join(feature)
			continue
		}
		places[feature.Name] = len(b.Features)
		b.Features = append(b.Features, feature)
	}
	// Coordinates of the wrong kind break every feature, so that cause comes first and alone.
	if fault := shapes.extent.fault(); fault != nil {
		return msg.At(b.File, 0, "", *fault)
	}
	if err := problems.Err(); err != nil {
		return err
	}
	if !hasArea {
		return fail(b.File, "No feature has a polygon. Boundaries must be areas, not points or lines.", "没有多边形要素。边界须为面，而不是点或线。")
	}

	b.Notes.Add(shapes.notes(b.File)...)
	if unnamed > 0 {
		b.Notes.Assume(msg.T("%s: features with no %q are drawn but match no row (%d).", "%s：没有 %q 的要素只绘制，不匹配数据（%d 个）。",
			b.File, msg.Clip(b.NameProperty), unnamed))
	}
	if len(shared) > 0 {
		b.Notes.Assume(msg.T("%s: features that share a name count as one region: %s. If they are different places, name features by another property.",
			"%s：同名要素按一个地区处理：%s。如果它们是不同的地方，请改用其他属性命名。", b.File, msg.Names(shared, 10)))
	}
	return nil
}
