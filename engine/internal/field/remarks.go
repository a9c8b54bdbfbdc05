package field

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// mostCases is how many cases a warning names.
const mostCases = 3

// listCases joins phrases that have commas of their own. Those past mostCases are only counted.
func listCases(cases []msg.Text) msg.Text {
	list := cases[0]
	for _, next := range cases[1:min(len(cases), mostCases)] {
		list = msg.T("%s; %s", "%s；%s", list, next)
	}
	if len(cases) > mostCases {
		return msg.T("%s; and %d more", "%s；另有 %d 处", list, len(cases)-mostCases)
	}
	return list
}

// plotName says where a plot is in the table.
func (s *study) plotName(row int) msg.Text {
	line := msg.T("line %d", "第 %d 行", s.frame.Lines[row])
	if name := s.label(slices.Concat(s.roles[roleTreatment], s.roles[rolePlot]), row); name != "" {
		return msg.T("%s (%s)", "%s（%s）", msg.Clip(name), line)
	}
	return line
}

// groupRemark is a note that holds for some of the groups.
type groupRemark struct {
	msg.Note
	groups []msg.Text
}

// remark notes something about a group. The same remark about several is said once.
func (s *study) remark(weight msg.Weight, g group, text msg.Text) {
	at := slices.IndexFunc(s.remarks, func(r groupRemark) bool { return r.Text == text })
	if at < 0 {
		at, s.remarks = len(s.remarks), append(s.remarks, groupRemark{Note: msg.Note{Text: text, Weight: weight}})
	}
	if r := &s.remarks[at]; g.name != "" && !slices.Contains(r.groups, g.label()) {
		r.groups = append(r.groups, g.label())
	}
}

func (s *study) sayRemarks() {
	for _, r := range s.remarks {
		if holdsForAll := len(r.groups) == len(s.Groups); r.groups != nil && (!holdsForAll || r.Weight == msg.Warning) {
			r.Text = msg.T("%s: %s", "%s：%s", msg.List(r.groups, 5), r.Text)
		}
		s.Notes.Add(r.Note)
	}
}
