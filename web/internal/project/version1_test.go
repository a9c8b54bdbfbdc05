package project_test

import (
	"encoding/json"
	"os"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/project"
)

// Decoding and encoding the released sample must lose no field.
func TestProjectVersion1IsKeptWhole(t *testing.T) {
	sample, err := os.ReadFile("testdata/every-field-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	p, err := project.Decode(sample, "en")
	if err != nil {
		t.Fatal(err)
	}
	var want, got any
	if json.Unmarshal(sample, &want) != nil || json.Unmarshal(p.Encode(), &got) != nil {
		t.Fatal("not JSON")
	}
	delete(want.(map[string]any), "saved_by")
	want.(map[string]any)["version"] = float64(project.Version)
	holds(t, "project", got, want)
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
