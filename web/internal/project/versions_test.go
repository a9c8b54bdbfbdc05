package project_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"reflect"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/project"
)

// sample returns the sample of a version, and the project that it opens as.
func sample(t *testing.T, version int) (fields map[string]any, opened *project.Project) {
	t.Helper()
	encoded, err := os.ReadFile(fmt.Sprintf("testdata/every-field-v%d.json", version))
	if err == nil {
		opened, err = project.Decode(encoded, "en")
	}
	if err := errors.Join(err, json.Unmarshal(encoded, &fields)); err != nil {
		t.Fatal(err)
	}
	return fields, opened
}

func TestEveryVersionIsKeptWhole(t *testing.T) {
	for version := 1; version <= project.Version; version++ {
		want, opened := sample(t, version)
		var got any
		if err := json.Unmarshal(opened.Encode(), &got); err != nil {
			t.Fatal(err)
		}
		delete(want, "saved_by")
		want["version"] = float64(project.Version)
		holds(t, fmt.Sprint("v", version), got, want)
	}
}

func TestVersion1OpensWithoutTheGridsLayers(t *testing.T) {
	if _, p := sample(t, 1); p.Grid.Layers != project.NoLayers || p.UpgradedFrom != 1 {
		t.Errorf("got layers %q, upgraded from %d", p.Grid.Layers, p.UpgradedFrom)
	}
}

// A new field goes into the latest sample. Nothing in a released sample may change.
func TestTheLatestSampleHasEveryField(t *testing.T) {
	_, opened := sample(t, project.Version)
	isFilled(t, "Project", reflect.ValueOf(opened))
}

func isFilled(t *testing.T, path string, value reflect.Value) {
	switch kind := value.Kind(); {
	case value.IsZero():
		t.Errorf("the sample lacks %s", path)
	case kind == reflect.Pointer:
		isFilled(t, path, value.Elem())
	case kind == reflect.Slice:
		isFilled(t, path, value.Index(0))
	case kind == reflect.Map:
		isFilled(t, path, value.MapIndex(value.MapKeys()[0]))
	case kind == reflect.Struct:
		for field, part := range value.Fields() {
			if field.IsExported() && field.Tag.Get("json") != "-" {
				isFilled(t, path+"."+field.Name, part)
			}
		}
	}
}

func holds(t *testing.T, path string, got, want any) {
	switch want := want.(type) {
	case map[string]any:
		fields, _ := got.(map[string]any)
		for key, value := range want {
			holds(t, path+"."+key, fields[key], value)
		}
	case []any:
		items, _ := got.([]any)
		items = append(items, make([]any, len(want))...)
		for i, item := range want {
			holds(t, path+"[]", items[i], item)
		}
	default:
		if got != want {
			t.Errorf("%s is %v, want %v", path, got, want)
		}
	}
}
