package steps

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

var previewJob = job.Define("preview", func(c *job.Context, _ struct{}) (*engine.Preview, error) {
	return c.Open(c.Files[0]).Preview(string(c.Language))
})

func editLayout(s *session.Session, file project.File) {
	s.Show("results")
	s.Editing = file.Name
	s.Reveal("layout")
}

// LayoutOffer lets the user say which column is what: for the file that they chose, or for one that was not understood.
func LayoutOffer(s *session.Session) view.Block {
	failure := session.Ask(s, question.Reading, struct{}{}).Failure
	at := slices.IndexFunc(s.Project.Files, func(f project.File) bool { return f.Role == "" && f.Name == s.Editing })
	if at < 0 && failure != "" {
		at = slices.IndexFunc(s.Project.Files, func(f project.File) bool { return f.Role == "" && f.Blob != "" && strings.HasPrefix(failure, f.Name) })
	}
	if at < 0 {
		return &view.Group{}
	}
	file := &s.Project.Files[at]
	shown := *file
	shown.Layout.Columns, shown.Layout.Set = nil, nil
	answer := session.AskAbout(s, "preview", previewJob, []project.File{shown}, struct{}{})
	if answer.Failure != "" && file.Name != s.Editing { // not a table at all; the result's message says so
		return &view.Group{}
	}
	keepOpen := func() { s.Editing = file.Name }
	layout := &file.Layout
	setAll := func(column string, control func(value *string) *view.Control) view.Block {
		value := layout.Set[column]
		return control(&value).Then(func() { setEntry(&layout.Set, column, value) }).Then(keepOpen)
	}
	auto := s.T("Automatic", "自动识别")
	card := &view.Group{ID: "layout", Class: "card", Title: s.T("Which column is what in %s?", "%s 中各列的含义", words.Clip(file.Name, 60)), Blocks: []view.Block{
		answer.Blocks(s, "preview", func() []view.Block { return []view.Block{columnTable(s, answer.Out, layout, keepOpen)} }),
		view.Row(
			view.Select("layout-kind", s.T("Kind of table", "表格类型"), &layout.Kind, append(view.Options("", auto), picker.Labelled(s, "kind", slices.DeleteFunc(slices.Clone(tableKinds), func(k string) bool { return k == "field" }))...)).Then(keepOpen),
			view.Number("layout-header", s.T("Header line (0: automatic)", "表头所在行（0 为自动）"), float64(layout.HeaderLine), func(line float64) { layout.HeaderLine = int(max(0, min(line, 1e6))) }).Then(keepOpen),
			view.Select("layout-decimal", s.T("Decimal mark", "小数点"), &layout.Decimal, view.Options("", auto, ".", "1.5", ",", "1,5")).Then(keepOpen)),
		view.Row(
			setAll("region", func(value *string) *view.Control {
				return view.Input("layout-region", s.T("Region of every row", "所有行的地区"), value)
			}),
			setAll("period", func(value *string) *view.Control {
				return view.Input("layout-period", s.T("Period of every row", "所有行的时期"), value)
			}),
			setAll("unit", func(value *string) *view.Control {
				return view.Input("layout-unit", s.T("Unit of every value, such as 10^4 t", "所有数值的单位，如 万吨"), value)
			}),
			setAll("land", func(value *string) *view.Control {
				return view.Select("layout-land", s.T("Land of every row", "所有行的土地类型"), value, append(view.Options("", auto), picker.Labelled(s, "land", []string{"upland", "paddy"})...))
			})),
	}}
	if failure == "" {
		card.Blocks = append(card.Blocks, view.Row(view.Button("layout-done", s.T("Done", "完成"), func() { s.Editing = "" }).Primary()))
	}
	return card
}

func columnTable(s *session.Session, preview *engine.Preview, layout *engine.Layout, changed func()) *view.Table {
	table := &view.Table{ID: "layout-columns", Label: s.T("Columns", "各列"), PageSize: 10, Header: []string{s.T("Column", "列"), s.T("First rows", "前几行"), s.T("It holds (with its unit)", "含义（含单位）")}}
	choices := append(view.Options("", s.T("Automatic", "自动识别"), "ignore", s.T("Ignore", "忽略")), view.Plain(slices.DeleteFunc(slices.Clone(preview.Choices), func(c string) bool { return c == "ignore" }))...)
	for column, header := range preview.Header {
		var samples []string
		for _, row := range preview.Rows[:min(4, len(preview.Rows))] {
			if column < len(row) {
				samples = append(samples, words.Clip(row[column], 20))
			}
		}
		meaning := layout.Columns[header]
		table.Add(words.Clip(header, 60), strings.Join(samples, " | "),
			view.Select("layout-column-"+strconv.Itoa(column), s.T("Meaning of column %d", "第 %d 列的含义", column+1), &meaning, choices).Unlabelled().
				Then(func() { setEntry(&layout.Columns, header, meaning) }).Then(changed))
	}
	return table
}

// setEntry removes the entry if the value is empty.
func setEntry(entries *map[string]string, key, value string) {
	if *entries == nil {
		*entries = map[string]string{}
	}
	if (*entries)[key] = value; value == "" {
		delete(*entries, key)
	}
}
