// Package steps builds the three steps beside the tabs: data, method and uncertainty.
package steps

import (
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// Build builds the three steps beside the results.
func Build(s *session.Session) []view.Block {
	return []view.Block{
		s.Step("step-data", s.T("1  Data", "1  数据"), dataStep),
		s.Step("step-method", s.T("2  Method", "2  方法"), methodStep),
		s.Step("step-uncertainty", s.T("3  Uncertainty", "3  不确定性"), uncertaintyStep),
	}
}

func methodStep(s *session.Session) []view.Block {
	o := &s.Project.Options
	method := s.Method(o.Method)
	var methods []view.Option
	for _, m := range s.Catalogue.Methods {
		methods = append(methods, view.Option{Value: m.ID, Label: m.Name})
	}
	blocks := []view.Block{view.Select("method", s.T("Method", "方法"), &o.Method, methods).Then(func() { o.Variant = "" }).Unlabelled()}
	if len(method.Variants) > 0 {
		variants := view.Options("", s.T("The method's default", "默认因子"))
		for _, v := range method.Variants {
			variants = append(variants, view.Option{Value: v.ID, Label: v.Name})
		}
		blocks = append(blocks, view.Select("variant", s.T("Variant", "因子方案"), &o.Variant, variants))
	}
	fills := o.Gaps != "none"
	return append(blocks,
		&view.Text{Class: "hint", Strong: s.T("Needs: ", "所需数据："), After: method.Needs},
		sourceBoxes(s),
		&view.Group{Class: "row tight", Blocks: []view.Block{
			view.Checkbox("indirect", s.T("Add indirect emissions", "计入间接排放"), &o.Indirect),
			view.Checkbox("gaps", s.T("Fill gaps in statistics from other years", "用其他年份填补缺失的统计值"), &fills).Then(func() {
				if o.Gaps = ""; !fills {
					o.Gaps = "none"
				}
			}),
		}})
}

func sourceBoxes(s *session.Session) view.Block {
	o, boxes := &s.Project.Options, &view.Group{Class: "row tight"}
	for _, source := range picker.Sources {
		counts := len(o.Sources) == 0 || slices.Contains(o.Sources, source)
		box := view.Checkbox("source-"+source, s.Label("source", source), &counts).Then(func() {
			o.Sources = slices.DeleteFunc(slices.Clone(picker.Sources), func(other string) bool {
				return other == source && !counts || other != source && len(o.Sources) > 0 && !slices.Contains(o.Sources, other)
			})
			if len(o.Sources) == len(picker.Sources) {
				o.Sources = nil
			}
		})
		box.Disabled = counts && len(o.Sources) == 1
		boxes.Blocks = append(boxes.Blocks, box)
	}
	return boxes
}
