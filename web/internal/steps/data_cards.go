package steps

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

const (
	mostLooseCards = 3 // more tables fold into one card
	cardsAtATime   = 10
)

func cards(s *session.Session, inputs []input) (blocks []view.Block) {
	var tables []input
	for _, in := range inputs {
		switch {
		case in.IsExample():
			blocks = append(blocks, exampleCard(s, in))
		case session.IsBoundaries(*in.File):
			blocks = append(blocks, card(in, append(boundariesCard(s, in.File), view.Row(removeButton(s, in)))...))
		default:
			tables = append(tables, in)
		}
	}
	if len(tables) > mostLooseCards {
		return append(blocks, foldedCard(s, tables))
	}
	for _, in := range tables {
		blocks = append(blocks, fileCard(s, in))
	}
	return blocks
}

func (in input) id() string { return "file-" + strconv.Itoa(in.index) }

func card(in input, blocks ...view.Block) *view.Group {
	folder, base := in.splitName()
	head := []view.Block{&view.Text{Strong: words.Clip(base, 80)}}
	if folder != "" {
		head = append(head, &view.Text{Class: "source", Text: words.Clip(folder, 120)})
	}
	return &view.Group{ID: in.id(), Class: "card file", Blocks: append(head, blocks...)}
}

func exampleCard(s *session.Session, in input) view.Block {
	example := s.Example(in.Example)
	about := s.Fold(in.id()+"-about", s.T("Source and caveats", "来源与注意事项"), func() []view.Block {
		items := []string{s.T("Source: %s.", "来源：%s。", example.Credit)}
		if example.Caveats != "" {
			items = append(items, strings.Split(example.Caveats, "\n")...)
		}
		return []view.Block{&view.List{Items: items}}
	})
	buttons := view.Row(removeButton(s, in))
	if in.hasStatistics() {
		// static/src/intake.ts knows this field by its ID.
		buttons.Blocks = slices.Insert(buttons.Blocks, 0, view.Block(view.FileChooser("add-files", s.T("Add a year or an item", "补充年份或指标"))))
	}
	return &view.Group{ID: in.id(), Class: "card file", Blocks: []view.Block{
		&view.Text{Strong: s.T("Example: %s", "示例：%s", example.Name)}, prevailing(s, in), about, buttons,
	}}
}

func fileCard(s *session.Session, in input) view.Block {
	var blocks []view.Block
	if in.isSetAside() {
		blocks = append(blocks, view.Paragraph(s.T("Set aside", "未采用")), view.Hint(in.setAside))
	}
	for _, table := range in.tables {
		if len(table.Holds) > 0 {
			blocks = append(blocks, view.Paragraph(holdings(s, table.Holds)))
		}
		blocks = append(blocks, view.Hint(summary(s, []engine.Table{table})))
	}
	if len(in.tables) > 0 {
		blocks = append(blocks, s.Fold(in.id()+"-columns", s.T("Columns and units", "列与单位"), func() []view.Block {
			return []view.Block{&view.List{Items: columnsOf(s, in.tables)}}
		}))
	}
	buttons := view.Row(removeButton(s, in))
	if !in.IsEmpty() {
		buttons.Blocks = slices.Insert(buttons.Blocks, 0, view.Block(mappingButton(s, in.id()+"-layout", in)))
	}
	return card(in, append(blocks, prevailing(s, in), buttons)...)
}

// foldedCard stands for many files, whose own cards are in its folds.
func foldedCard(s *session.Session, inputs []input) view.Block {
	var used, setAside []input
	var tables []engine.Table
	var holds []string
	for _, in := range inputs {
		if in.isSetAside() {
			setAside = append(setAside, in)
			continue
		}
		used, tables = append(used, in), append(tables, in.tables...)
	}
	for _, table := range tables {
		holds = appendNew(holds, table.Holds...)
	}
	blocks := []view.Block{&view.Text{Strong: s.T("%s files", "%s 个文件", words.Count(len(inputs)))}}
	if len(holds) > 0 {
		blocks = append(blocks, view.Paragraph(holdings(s, holds)))
	}
	usedTitle := s.T("Each file", "各文件")
	if len(setAside) > 0 {
		usedTitle = s.T("Used", "已采用")
	}
	removeAll := view.Button("files-remove", s.T("Remove all", "全部移除"), func() {
		remove(s, s.T("%s files were removed.", "已移除 %s 个文件。", words.Count(len(inputs))), inputs...)
	}).Quiet()
	return &view.Group{ID: "many-files", Class: "card file", Blocks: append(blocks, view.Hint(summary(s, tables)),
		cardList(s, "files-used", usedTitle, used), cardList(s, "files-unused", s.T("Set aside", "未采用"), setAside), view.Row(removeAll))}
}

func cardList(s *session.Session, id, title string, inputs []input) view.Block {
	if len(inputs) == 0 {
		return nil
	}
	return s.Fold(id, phrase.Counting(title, len(inputs)), func() (blocks []view.Block) {
		shown := min(len(inputs), max(s.Intake.Cards[id], cardsAtATime))
		for _, in := range inputs[:shown] {
			blocks = append(blocks, fileCard(s, in))
		}
		if shown == len(inputs) {
			return blocks
		}
		return append(blocks, view.Button(id+"-more", s.T("Show more", "显示更多"), func() {
			if s.Intake.Cards == nil {
				s.Intake.Cards = map[string]int{}
			}
			s.Intake.Cards[id] = 3 * shown
		}).Quiet())
	})
}

func appendNew(known []string, more ...string) []string {
	for _, one := range more {
		if !slices.Contains(known, one) {
			known = append(known, one)
		}
	}
	return known
}

func holdings(s *session.Session, holds []string) string {
	const most = 3
	if len(holds) <= most+1 {
		return s.List(holds)
	}
	return s.T("%[2]d items: %[1]s, …", "%s等 %d 项", s.List(holds[:most]), len(holds))
}

// summary gives the tables' kinds and extent in one line.
func summary(s *session.Session, tables []engine.Table) string {
	if len(tables) == 0 {
		return ""
	}
	var parts, regions, periods []string
	rows, skipped := 0, 0
	for _, t := range tables {
		parts, rows, skipped = appendNew(parts, s.Label("kind", t.Kind)), rows+t.Rows, skipped+t.SkippedRows
		regions, periods = append(regions, t.Regions...), append(periods, t.Periods...)
	}
	if parts = append(parts, s.T("%s rows", "%s 行", words.Count(rows))); rows == 1 {
		parts[len(parts)-1] = s.T("1 row", "1 行")
	}
	if regions = question.Distinct(regions); len(regions) == 1 {
		parts = append(parts, words.Clip(s.Label("region", regions[0]), 30))
	} else if len(regions) > 1 {
		parts = append(parts, s.T("%s regions", "%s 个地区", words.Count(len(regions))))
	}
	if periods = question.Distinct(periods); len(periods) == 1 {
		parts = append(parts, s.Label("period", periods[0]))
	} else if len(periods) > 1 {
		parts = append(parts, s.Label("period", periods[0])+"\u2060–\u2060"+s.Label("period", periods[len(periods)-1]))
	}
	if skipped > 0 && len(tables) == 1 {
		parts = append(parts, s.T("%s skipped", "跳过 %s 行", words.Count(skipped)))
	}
	return strings.Join(parts, " · ")
}

func columnsOf(s *session.Session, tables []engine.Table) (lines []string) {
	for _, t := range tables {
		for _, c := range t.Columns {
			line := words.Clip(c.Header, 40) + " → " + cmp.Or(c.Name, c.Meaning)
			if c.Unit != "" {
				line = s.T("%s, in %s", "%s，单位 %s", line, c.Unit)
			}
			lines = append(lines, line)
		}
		for _, header := range t.Ignored {
			lines = append(lines, s.T("%s: ignored", "%s：已忽略", words.Clip(header, 40)))
		}
	}
	return lines[:min(len(lines), 100)]
}

// prevailing shows a choice that a contradiction led to, so that it can be taken back.
func prevailing(s *session.Session, in input) view.Block {
	if !in.Layout.Prevails {
		return nil
	}
	return view.Checkbox(in.id()+"-prevails", s.T("Prevails where files differ", "数值不一致时以此为准"), &in.Layout.Prevails)
}

func removeButton(s *session.Session, in input) *view.Control {
	return view.Button(in.id()+"-remove", s.T("Remove", "移除"), func() {
		if in.IsExample() {
			remove(s, s.T("The example was removed.", "已移除示例。"), in)
		} else {
			remove(s, s.T("%s was removed.", "已移除 %s。", words.Clip(in.title(s), 80)), in)
		}
	}).Quiet()
}

func remove(s *session.Session, message string, inputs ...input) {
	s.Undoably(message, func() {
		var kept []project.File
		for i, file := range s.Project.Files {
			if !slices.ContainsFunc(inputs, func(in input) bool { return in.index == i }) {
				kept = append(kept, file)
			}
		}
		s.Project.Files = kept
	})
}
