package session

import (
	"cmp"
	"encoding/json"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// The widths of a picture. The first two are Nature's single and double column.
const (
	singleColumnMm, doubleColumnMm = 89, 183
	leastWidthMm, mostWidthMm      = 60, 400
)

// picture is what static/src/figure/picture.ts draws.
type picture struct {
	chart.Spec
	Print struct {
		Title   string  `json:"title"` // lines after the first are its subtitle
		Source  string  `json:"source"`
		WidthMm float64 `json:"width_mm"`
		DPI     int     `json:"dpi"`
	} `json:"print"`
}

// exportDialog builds the one dialog that saves any figure.
func (s *Session) exportDialog(f *view.Figure) *view.Export {
	settings, p := &s.Project.Figures.Export, picture{Spec: f.Chart}
	dialog := &view.Export{
		Heading: s.T("Export this figure", "导出图表"), PreviewLabel: s.T("Preview", "预览"),
		Close: view.Button("export-close", s.T("Close", "关闭"), func() { s.figures.exporting = "" }),
	}
	title := f.Heading()
	if f.Subtitle != f.Chart.Unit && f.Subtitle != "" {
		title += "\n" + f.Subtitle
	}
	source := s.Sentences(f.Source, s.warningsWithin(f.Warnings, pictureWarningLetters))
	dialog.Texts = []view.ExportText{
		s.editable("export-title", s.T("Title", "标题"), inJournalUnits(f, title), &settings.NoTitle, &p.Print.Title),
		s.editable("export-source", s.T("Source", "来源说明"), source, &settings.NoSource, &p.Print.Source),
	}
	p.Print.WidthMm, p.Print.DPI = min(max(cmp.Or(settings.WidthMm, doubleColumnMm), leastWidthMm), mostWidthMm), 300
	if settings.DPI == 600 {
		p.Print.DPI = 600
	}
	encoded, _ := json.Marshal(p) // the chart in it has just been encoded
	dialog.PreviewKey, _ = s.setFigure("export", json.RawMessage(inJournalUnits(f, string(encoded))))
	dialog.Settings = []view.Block{s.sizeControls(p.Print.WidthMm, p.Print.DPI), s.creditControls()}

	caption := inJournalUnits(f, s.caption(f))
	dialog.Caption = []view.Block{
		&view.Text{ID: "export-caption", Class: "caption", Text: caption},
		view.Button("export-copy", s.T("Copy the caption", "复制图注"), func() {
			s.Call("copyCaption", caption, func(reply Reply) {
				if s.figures.remark = s.T("The caption is selected. Copy it with Ctrl+C.", "图注已选中，请按 Ctrl+C 复制。"); string(reply.Value) == "true" {
					s.figures.remark = s.T("The caption has been copied.", "图注已复制。")
				}
			})
		}).Quiet(),
	}
	save := func(format string) *view.Control {
		return view.Button(f.ID+"-"+format, s.T("Save %s", "保存 %s", format), func() {
			s.Call("saveFigure", map[string]string{"name": fileName(f), "format": format}, nil)
		}).Primary()
	}
	dialog.Actions = []view.Block{
		save("PNG"), save("SVG"),
		view.Button(f.ID+"-CSV", s.T("Save the data (CSV)", "保存数据（CSV）"), func() { s.Download(fileName(f)+".csv", s.figureCSV(f)) }),
		&view.Text{ID: "export-remark", Class: "hint", Text: s.figures.remark},
	}
	return dialog
}

// editable offers a text of the picture for editing or leaving out, and sets *shown to what the picture should say.
func (s *Session) editable(id, label, original string, isLeftOut *bool, shown *string) view.ExportText {
	isIncluded, edits := !*isLeftOut, &s.Project.Figures.Export.Edits
	text := view.ExportText{Include: view.Checkbox(id+"-shown", label, &isIncluded).Then(func() { *isLeftOut = !isIncluded })}
	if !isIncluded {
		return text
	}
	edited, isEdited := (*edits)[original]
	if !isEdited {
		edited = original
	}
	*shown = edited
	text.Text = view.Input(id, label, &edited).Then(func() {
		if Put(edits, original, edited); edited == original {
			delete(*edits, original)
		}
	})
	return text
}

func (s *Session) sizeControls(widthMm float64, dpi int) view.Block {
	settings := &s.Project.Figures.Export
	setWidth := func(mm float64) {
		if settings.WidthMm, s.figures.remark = min(max(mm, leastWidthMm), mostWidthMm), ""; settings.WidthMm != mm {
			s.figures.remark = s.T("The width must be from %d to %d mm.", "宽度须在 %d 至 %d mm 之间。", leastWidthMm, mostWidthMm)
		}
	}
	column := func(id, label string, mm float64) view.Block {
		button := view.Button(id, label, func() { setWidth(mm) })
		if mm == widthMm {
			button.Class = "pressed"
		}
		return button
	}
	resolution := strconv.Itoa(dpi)
	return &view.Group{Class: "lead", Blocks: []view.Block{
		view.Row(
			view.Number("export-width", s.T("Width, mm", "宽度（mm）"), widthMm, setWidth),
			column("export-single", s.T("One column", "单栏 89"), singleColumnMm), column("export-double", s.T("Two columns", "双栏 183"), doubleColumnMm)),
		view.Hint(s.T("At this width no text is smaller than 7 pt.", "按此宽度排版时，文字不小于 7 pt。")),
		view.Segments("export-dpi", "PNG", &resolution, view.Options("300", "300 dpi", "600", "600 dpi")).Then(func() { settings.DPI, _ = strconv.Atoi(resolution) }),
	}}
}

// creditControls let users name the source of their own files: one by one, or all at once if there are many.
func (s *Session) creditControls() view.Block {
	own := slices.DeleteFunc(slices.Clone(s.Project.Files), func(f project.File) bool { return f.Example != "" })
	credits, group := &s.Project.Figures.Credits, &view.Group{Class: "lead"}
	field := func(label string, files ...project.File) {
		credit := (*credits)[files[0].Name]
		group.Blocks = append(group.Blocks, view.Input("export-credit-"+strconv.Itoa(len(group.Blocks)), label, &credit).Then(func() {
			for _, file := range files {
				Put(credits, file.Name, strings.TrimSpace(credit))
			}
		}))
	}
	if tables := withoutGeography(own); len(tables) > 4 {
		field(s.T("Source of your %d tables", "您的 %d 个表格的来源", len(tables)), tables...)
		own = slices.DeleteFunc(own, func(f project.File) bool { return !f.Geography })
	}
	for _, file := range own {
		field(s.T("Source of %s", "%s 的来源", words.Clip(file.Name, 40)), file)
	}
	return group
}

func fileName(f *view.Figure) string {
	parts := strings.FieldsFunc(f.Variant+" "+f.Period, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return strings.Join(append([]string{"cropn2o", f.ID}, parts...), "-")
}

// figureCSV adds the period to a table that does not have it.
func (s *Session) figureCSV(f *view.Figure) []byte {
	table := f.Data()
	header, rows := table.Header, table.Values()
	if f.Period != "" && !slices.Contains(header, s.KeyTitle("period")) && !slices.Contains(header, s.KeyTitle("decade")) {
		header = append(slices.Clone(header), s.KeyTitle("period"))
		for i := range rows {
			rows[i] = append(rows[i], f.Period)
		}
	}
	return engine.CSV(header, rows)
}
