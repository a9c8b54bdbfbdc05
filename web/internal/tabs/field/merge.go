package field

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/web/internal/view"
)

// spellings lets the values of the grouping columns be merged; nil if there are none to merge.
func (t *tab) spellings() view.Block {
	merges, count := t.options.Merge, 0
	for _, merged := range merges {
		count += len(merged)
	}
	headers := slices.Sorted(maps.Keys(merges))
	for _, header := range t.options.By {
		if len(t.column(header).Levels) > 1 && !slices.Contains(headers, header) {
			headers = append(headers, header)
		}
	}
	if len(headers) == 0 {
		return nil
	}
	slices.Sort(headers)
	return t.Fold("field-merge", t.inUse(t.T("Merge spellings", "合并不同写法"), count), func() []view.Block {
		var tables []view.Block
		for i, header := range headers {
			tables = append(tables, t.spellingTable("field-merge-"+strconv.Itoa(i), header))
		}
		return tables
	})
}

func (t *tab) spellingTable(id, header string) view.Block {
	// The engine does not tell values apart by their case.
	levels := slices.SortedStableFunc(slices.Values(t.column(header).Levels), func(a, b string) int { return strings.Compare(strings.ToLower(a), strings.ToLower(b)) })
	levels = slices.CompactFunc(levels, strings.EqualFold)
	merged := t.options.Merge[header]
	choices := choicesOf("–", slices.DeleteFunc(slices.Clone(levels), func(level string) bool { return merged[level] != "" }), "")
	table := &view.Table{ID: id, Label: header, Header: []string{header, t.T("Counts as", "并入")}}
	for i, level := range levels {
		target := merged[level]
		label := t.T("%s counts as", "将 %s 并入", level)
		table.Add(level, view.Select(id+"-"+strconv.Itoa(i), label, &target, choices).Unlabelled().Then(func() { t.merge(header, level, target) }))
	}
	return table
}

// merge counts a spelling, and those merged into it, as the target. An empty target parts it again.
func (t *tab) merge(header, spelling, target string) {
	merged := t.options.Merge[header]
	if target == "" || target == spelling {
		if delete(merged, spelling); len(merged) == 0 {
			delete(t.options.Merge, header)
		}
		return
	}
	for other, into := range merged {
		if into == spelling {
			merged[other] = target
		}
	}
	put(&merged, spelling, target)
	put(&t.options.Merge, header, merged)
	for i, kept := range t.options.Where[header] {
		if strings.EqualFold(kept, spelling) {
			t.options.Where[header][i] = target
		}
	}
}
