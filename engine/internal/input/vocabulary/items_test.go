package vocabulary

import (
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
)

func TestEverySubjectIsFoundBesideEveryMeasure(t *testing.T) {
	for name, subject := range itemSubjects {
		for _, entry := range measureWords {
			want := subject + "_" + string(entry.measure)
			if activity.Items[want] == "" {
				continue
			}
			for _, word := range entry.words {
				for _, label := range []string{name + word, word + name} {
					if got := findItem(label, Unit{}, "").Item; got != want {
						t.Errorf("%s is read as %q, want %s", label, got, want)
					}
				}
			}
		}
	}
}
