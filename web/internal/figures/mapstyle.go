package figures

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

const mostOwnLimits = 10

// scale makes the classes. If the user's own limits cannot be used, it says why and takes the round ones.
func (m mapping) scale(s *session.Session, style project.MapStyle) (scale chart.Scale, problem string) {
	way := style.Classes
	if way == chart.OwnLimits {
		way = chart.Round
	}
	limits := chart.Limits(m.allValues, way, m.aroundZero)
	if typed := style.Limits[m.limitsKey(s)]; style.Classes == chart.OwnLimits && strings.TrimSpace(typed) != "" {
		var own []float64
		if own, problem = parseLimits(s.Language, typed); problem == "" {
			limits = chart.Enclose(own, m.allValues, m.aroundZero)
		}
	}
	ramp := m.ramp
	if ramp == nil {
		ramp = chart.Sequential
	}
	scale = chart.NewScale(limits, ramp, m.aroundZero, style.Classes == chart.Continuous)
	scale.OpenTop = m.raster != nil // its sample leaves out the largest cells
	return scale, problem
}

// parseLimits reads rising numbers. A comma separates them, unless it groups thousands in a list that has other separators.
func parseLimits(l words.Language, typed string) (limits []float64, problem string) {
	fields := strings.FieldsFunc(strings.ReplaceAll(typed, "−", "-"), func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(";；，、", r) })
	var texts []string
	for _, field := range fields {
		parts := strings.FieldsFunc(field, func(r rune) bool { return r == ',' })
		if len(fields) > 1 && len(parts) > 1 && !slices.ContainsFunc(parts[1:], func(part string) bool { return len(part) != 3 }) {
			parts = []string{strings.Join(parts, "")}
		}
		texts = append(texts, parts...)
	}
	for i, text := range texts {
		limit, err := strconv.ParseFloat(text, 64)
		switch {
		case err != nil || !(math.Abs(limit) < 1e15):
			return nil, l.T("“%s” is not a number. Type limits such as 2, 5, 10.", "“%s”不是数字。请按 2, 5, 10 的形式输入。", words.Clip(text, 20))
		case i > 0 && limit <= limits[i-1]:
			return nil, l.T("The limits must rise, but %s follows %s.", "分级界限须从小到大排列，但 %s 排在 %s 之后。", text, texts[i-1])
		}
		limits = append(limits, limit)
	}
	if len(limits) == 0 || len(limits) > mostOwnLimits {
		return nil, l.T("Type from 1 to %d limits.", "请输入 1 至 %d 个分级界限。", mostOwnLimits)
	}
	return limits, ""
}

// options builds the controls of the map's style.
func (m mapping) options(s *session.Session, id, labels string, scale chart.Scale, problem string) []view.Block {
	style := s.Project.Figures.Maps[id]
	keep := func() { session.Put(&s.Project.Figures.Maps, id, style) }
	classes := view.Select(id+"-classes", s.T("Classes", "分级"), &style.Classes, view.Options(
		chart.Round, s.T("Round limits", "取整分级"), chart.EqualSteps, s.T("Equal steps", "等间距"), chart.Quantiles, s.T("Quantiles", "分位数"),
		chart.Continuous, s.T("Continuous scale", "连续色带"), chart.OwnLimits, s.T("My own limits", "自定义界限"))).Then(keep)
	labelChoices := view.Options("none", s.T("None", "无"), "names", s.T("Names", "名称"), "values", s.T("Values", "数值"), "both", s.T("Names and values", "名称和数值"))
	if m.raster != nil {
		labelChoices = labelChoices[:2]
	}
	label := view.Select(id+"-labels", s.T("Labels", "标注"), &style.Labels, labelChoices).Then(keep)
	label.Value = labels
	fit := view.Select(id+"-fit", s.T("Extent", "范围"), &style.Fit, view.Options(
		"", s.T("Automatic", "自动"), "data", s.T("Fit to data", "缩放至数据范围"), "whole", s.T("Whole map", "全图"))).Then(keep)
	blocks := []view.Block{view.Row(classes, label, fit)}
	if style.Classes == chart.OwnLimits {
		typed := style.Limits[m.limitsKey(s)]
		if typed == "" {
			typed = strings.Join(scale.Labels, ", ")
		}
		blocks = append(blocks, view.Input(id+"-limits", s.T("Limits, in %s", "分级界限（%s）", m.unit), &typed).Then(func() {
			session.Put(&style.Limits, m.limitsKey(s), typed)
			keep()
		}))
	}
	if problem != "" {
		blocks = append(blocks, s.Problem(id+"-limits-problem", s.T("The map keeps its round limits", "地图仍采用取整分级"), problem))
	}
	if m.moreOptions != nil {
		blocks = append(blocks, m.moreOptions()...)
	}
	return blocks
}
