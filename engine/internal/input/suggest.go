package input

import (
	"maps"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/spell"
)

// suggestName notes an unused header or item that is one slip away from one of ours.
func (r *report) suggestName(label string) {
	written := vocabulary.Key(label)
	if len(written) < 6 || len(written) > 40 || len(r.notes) > 20 {
		return
	}
	for _, name := range slices.Concat(Choices(r.kind)[1:], slices.Sorted(maps.Keys(activity.Items))) {
		if spell.OneSlipApart(written, strings.ReplaceAll(name, "_", "")) {
			r.notes.Assume(msg.T("“%s” is not used. Did you mean %s?", "未使用“%s”。您是否指 %s？", label, name))
			return
		}
	}
}
