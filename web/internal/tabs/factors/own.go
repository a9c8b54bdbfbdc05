package factors

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

func lineID(index int) string { return "own-" + strconv.Itoa(index) }

func (p page) ownFactors() view.Block {
	work, lines := p.Project, view.Lead()
	for i := range work.OwnFactors {
		lines.Blocks = append(lines.Blocks, p.ownLine(i))
	}
	buttons := view.Row(view.Button("add-factor", p.T("Add a factor", "添加因子"), func() { work.OwnFactors = append(work.OwnFactors, project.OwnFactor{}) }))
	if typed := work.OwnFactorTable(); typed != nil {
		buttons.Blocks = append(buttons.Blocks, view.Button("download-factors", p.T("Download CSV", "下载 CSV"), func() { p.Download(project.OwnFactorFile, typed) }))
	}
	return view.Section(p.T("Your own factors", "自定义因子"), view.Hint(p.T(
		"Where several match a row, the most specific applies, to N as it was applied. A blank key matches everything. You can also drop a factor table on the page.",
		"自定义因子直接乘以施氮量；多条同时适用时，以条件最具体的为准。留空表示不限。也可以把因子表拖到页面上。")), lines, buttons, p.ownNotes())
}

// ownNotes shows what the engine says of the typed lines, such as that one matches no row.
func (p page) ownNotes() view.Block {
	if p.Totals == nil {
		return nil
	}
	notes := slices.DeleteFunc(phrase.Without(p.Totals.Notes, p.Totals.Warnings...), func(note string) bool { return !strings.Contains(note, project.OwnFactorFile) })
	return phrase.Warnings("own-notes", notes)
}

func (p page) ownLine(index int) view.Block {
	f, id := &p.Project.OwnFactors[index], lineID(index)+"-"
	choice := func(key string, value *string, values []string) view.Block {
		return view.Select(id+key, p.KeyTitle(key), value, picker.AnyOf(p.Session, key, values, *value))
	}
	term := view.Select(id+"term", p.T("Replaces", "替换对象"), &f.Term, view.Options(
		"", p.T("Direct factor", "直接排放因子"),
		"volatilised", p.T("Share of N volatilised", "氮挥发比例"),
		"deposition", p.T("Factor of deposited N (EF4)", "沉降氮排放因子（EF4）"),
		"leached", p.T("Share of N leached", "氮淋溶比例"),
		"water", p.T("Factor of leached N (EF5)", "淋溶氮排放因子（EF5）"),
		"organic_soil", p.T("Organic soil", "有机土排放因子"),
	)).Then(func() { // a number means something else under another term
		*f = project.OwnFactor{Term: f.Term, Region: f.Region, Land: f.Land, WaterRegime: f.WaterRegime, Crop: f.Crop, Reference: f.Reference}
	})
	keys := view.Row(term, view.Input(id+"region", p.KeyTitle("region"), &f.Region), choice("land", &f.Land, picker.Lands),
		choice("water_regime", &f.WaterRegime, picker.Regimes), view.Input(id+"crop", p.KeyTitle("crop"), &f.Crop))
	if f.Term != "organic_soil" {
		keys.Blocks = append(keys.Blocks, choice("source", &f.Source, picker.Sources))
	}
	keys.Blocks = append(keys.Blocks, view.Input(id+"reference", p.T("Reference", "出处"), &f.Reference))
	const headerLines = 1 // messages count the lines of the table that these make
	place := p.T("%s, line %d", "%s 第 %d 行", project.OwnFactorFile, headerLines+index+1)
	remove := view.Button(id+"remove", p.T("Remove", "删除"), func() { p.removeLine(index) }).Quiet()
	title := view.Row(&view.Text{Strong: p.T("Own factor %d", "自定义因子 %d", index+1)}, view.Hint(cmp.Or(p.whyUnused(f), place)), remove)
	return &view.Group{ID: lineID(index), Class: "card own", Blocks: []view.Block{title, keys, p.ownValues(id, f)}}
}

func (p page) removeLine(index int) {
	remove := func() { p.Project.OwnFactors = slices.Delete(p.Project.OwnFactors, index, index+1) }
	if !p.Project.OwnFactors[index].HasValue() {
		remove()
		return
	}
	p.Undoably(p.T("Own factor %d has been removed.", "已删除自定义因子 %d。", index+1), remove)
}

func (p page) whyUnused(f *project.OwnFactor) string {
	switch isIndirect := f.Term != "" && f.Term != "organic_soil"; {
	case !f.HasValue():
		return p.T("Not in use until it has a value.", "填入数值后生效。")
	case isIndirect && !p.Project.Options.Indirect:
		return p.T("Not in use until you add indirect emissions under Method.", "在“方法”中勾选“计入间接排放”后生效。")
	}
	return ""
}

func (p page) ownValues(id string, f *project.OwnFactor) view.Block {
	withLimits := func(prefix, name, label string, value, lower, upper *string) []view.Block {
		return []view.Block{view.Input(id+name, label, value), view.Input(id+prefix+"lower", p.T("Lower limit", "下限"), lower), view.Input(id+prefix+"upper", p.T("Upper limit", "上限"), upper)}
	}
	perHectare := func(label string) []view.Block {
		return withLimits("background-", "background", label, &f.BackgroundKgHa, &f.BackgroundLowerKgHa, &f.BackgroundUpperKgHa)
	}
	values := withLimits("", "ef", p.T("Value, %%", "数值（%%）"), &f.EFPct, &f.LowerPct, &f.UpperPct)
	switch f.Term {
	case "organic_soil":
		values = perHectare(p.T("kg N₂O-N/ha a year", "kg N₂O-N/ha/年"))
	case "":
		values = append(values, perHectare(p.T("Background, kg N₂O-N/ha", "背景排放（kg N₂O-N/ha）"))...)
		values = append(values, view.Select(id+"basis", p.T("The background is for", "背景排放的口径"), &f.BackgroundBasis, view.Options(
			"", p.T("Not stated", "未注明"), "seasonal", p.T("A season, on sown area", "每季，按播种面积"), "annual", p.T("A year, on arable area", "全年，按耕地面积"))))
	}
	return view.Row(values...)
}
