package steps

import (
	"encoding/json"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

var previewJob = job.Define("preview", func(c *job.Context, _ struct{}) (*engine.Preview, error) {
	return c.Open(c.Files[0]).Preview(string(c.Language))
})

func mappingButton(s *session.Session, id string, in input) *view.Control {
	return view.Button(id, s.T("Set its columns", "指定各列"), func() {
		s.Show("results")
		startMapping(s, in, false)
		s.Reveal("layout")
	}).Quiet()
}

func startMapping(s *session.Session, in input, isNeeded bool) {
	s.Intake.Mapping, s.Intake.MustMap = in.name, isNeeded
	s.Intake.Unmapped, _ = json.Marshal(in.Layout) // plain data
}

// cancelMapping leaves things as they were: before the mapping, or before a file that cannot be read without one.
func cancelMapping(s *session.Session, in input) {
	if s.Intake.MustMap {
		withdraw(s, in)
		return
	}
	s.Intake.Mapping, in.Layout = "", engine.Layout{}
	_ = json.Unmarshal(s.Intake.Unmapped, &in.Layout) // startMapping wrote it
}

// mappingCard lets the user say which column is what. Each change takes effect at once.
func mappingCard(s *session.Session, in input, isReadable bool) view.Block {
	unmapped := *in.File
	unmapped.Layout.Columns, unmapped.Layout.Set = nil, nil
	answer := session.AskAbout(s, "preview", previewJob, []project.File{unmapped}, struct{}{})
	columns := &view.Group{}
	if answer.Failure != "" {
		columns.Blocks = []view.Block{view.Paragraph(answer.Failure)}
	} else if answer.Ready && answer.Files[0].IsSame(unmapped) {
		columns.Blocks = []view.Block{columnTable(s, answer.Out, &in.Layout)}
	}
	done := view.Button("layout-done", s.T("Done", "完成"), func() { s.Intake.Mapping = "" }).Primary()
	done.Disabled = !isReadable
	return &view.Group{ID: "layout", Class: "card", Title: s.T("Which column is what in %s?", "%s 中各列的含义", words.Clip(in.title(s), 60)), Blocks: []view.Block{
		columns,
		&view.Group{Class: "lead", Blocks: []view.Block{view.Hint(s.T("If no column says it, for every row:", "表中没有相应的列时，可为所有行统一指定：")), constants(s, &in.Layout)}},
		s.Fold("layout-more", s.T("Kind of table, header line, decimal mark", "表格类型、表头行、小数点"), func() []view.Block { return formatControls(s, &in.Layout) }),
		view.Row(done, view.Button("layout-cancel", s.T("Cancel", "取消"), func() { cancelMapping(s, in) })),
	}}
}

func constants(s *session.Session, layout *engine.Layout) view.Block {
	field := func(column, label string, choices ...view.Option) view.Block {
		value := layout.Set[column]
		control := view.Input("layout-"+column, label, &value)
		if choices != nil {
			control = view.Select("layout-"+column, label, &value, choices)
		}
		return control.Then(func() { setEntry(&layout.Set, column, value) })
	}
	return view.Row(field("region", s.T("Region", "地区")), field("period", s.T("Year or period", "年份或时期")), field("unit", s.T("Unit, such as 10^4 t", "单位，如“万吨”")),
		field("land", s.T("Land", "土地类型"), append(view.Options("", "–"), picker.Labelled(s, "land", []string{"upland", "paddy"})...)...))
}

func formatControls(s *session.Session, layout *engine.Layout) []view.Block {
	auto := s.T("Automatic", "自动识别")
	kinds := slices.DeleteFunc(slices.Clone(tableKinds), func(kind string) bool { return kind == "field" })
	return []view.Block{view.Row(
		view.Select("layout-kind", s.T("Kind of table", "表格类型"), &layout.Kind, append(view.Options("", auto), picker.Labelled(s, "kind", kinds)...)),
		view.Number("layout-header", s.T("Header line (0: automatic)", "表头所在行（0 为自动）"), float64(layout.HeaderLine), func(line float64) { layout.HeaderLine = int(max(0, min(line, 1e6))) }),
		view.Select("layout-decimal", s.T("Decimal mark", "小数点"), &layout.Decimal, view.Options("", auto, ".", "1.5", ",", "1,5")))}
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
