package field

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Beyond these counts a figure or a list of sentences cannot be read; the tables still hold every group.
const (
	mostColours    = 6
	mostCategories = 40
	mostSentences  = 4
)

type group struct {
	name  string // "" when the rows are not grouped
	rows  []int
	short string // stands for a long name in a sentence
}

func (g group) label() msg.Text {
	if g.name == "" {
		return msg.T("All rows", "全部数据")
	}
	if chinese, known := chineseNames[g.name]; known {
		return msg.Text{EN: g.name, ZH: chinese}
	}
	return msg.Plain(msg.Clip(g.name))
}

// chineseNames translates the words of the examples and templates. Any other name stays as the user wrote it.
var chineseNames = map[string]string{"rice": "水稻", "wheat": "小麦", "rice-wheat": "稻麦轮作", "upland": "旱地", "paddy": "稻田", "maize": "玉米"}

// folded is the form in which names are compared.
func folded(name string) string {
	for i := range len(name) {
		if name[i] >= utf8.RuneSelf {
			return vocabulary.Fold(name)
		}
	}
	return strings.ToLower(name)
}

// split divides rows by a name, in the order of first appearance. Neither case nor width tells names apart.
func split(rows []int, name func(row int) string) []group {
	var groups []group
	index := map[string]int{}
	for _, row := range rows {
		text := name(row)
		key := folded(text)
		i, seen := index[key]
		if !seen {
			i, index[key] = len(groups), len(groups)
			groups = append(groups, group{name: text})
		}
		groups[i].rows = append(groups[i].rows, row)
	}
	return groups
}

func (s *study) splitOn(columns []int, rows []int) []group {
	return split(rows, func(row int) string { return s.label(columns, row) })
}

// varied returns the columns that differ among the rows in use.
func (s *study) varied(columns []int) (differing []int) {
	for _, column := range columns {
		cells := s.texts(column)
		if slices.ContainsFunc(s.rows, func(row int) bool { return !strings.EqualFold(cells[row], cells[s.rows[0]]) }) {
			differing = append(differing, column)
		}
	}
	return differing
}

// groups divides the rows in use by the grouping columns.
func (s *study) groups() ([]group, error) {
	for _, column := range s.by {
		s.keepFilled(column)
	}
	if err := s.requireRows(); err != nil {
		return nil, err
	}
	for _, role := range []string{roleLand, roleCrop} {
		if len(s.by) == 0 && len(s.splitOn(s.roles[role], s.rows)) > 1 {
			s.Notes.Assume(msg.T("Rows that differ in %s are pooled. Group by it to keep them apart.", "%s 不同的行已合并分析；按该列分组可将其分开。", s.header(s.roles[role][0])))
		}
	}
	s.mentionSpellings()
	return s.splitOn(s.by, s.rows), nil
}

var joints = strings.NewReplacer(" ", "", "_", "")

// mentionSpellings names the first few values of a grouping column that seem to repeat another.
func (s *study) mentionSpellings() {
	for _, column := range s.by {
		role := keyOf(s.meanings[column].Role)
		if at := slices.IndexFunc(conditionRoles[:], func(role string) bool { return slices.Contains(s.roles[role], column) }); at >= 0 {
			role = conditionRoles[at]
		}
		first, said := map[string]string{}, 0
		for _, level := range s.splitOn([]int{column}, s.rows) {
			key := joints.Replace(sameness(role, level.name))
			if other, seen := first[key]; !seen {
				first[key] = level.name
			} else if said++; said <= mostCases {
				s.Notes.Warn(msg.T("%[1]q and %[2]q form separate groups, but seem to be the same. Merge their spellings (--merge \"%[3]s:%[2]s=%[1]s\").",
					"%[1]q 与 %[2]q 被分为两组，但似乎是同一类。请合并写法（--merge \"%[3]s:%[2]s=%[1]s\"）。", msg.Clip(other), msg.Clip(level.name), s.header(column)))
			}
		}
	}
}

func (s *study) keepFilled(column int) {
	cells := s.texts(column)
	s.keep(msg.Assumption, msg.T("%s is empty", "%s 为空", s.header(column)), func(row int) bool { return cells[row] != "" })
}

// eachGroup keeps the groups that an analysis succeeds on. analyse returns why it could not, or no text.
// The others are named in a note; if none is left, that is the error.
func (s *study) eachGroup(analyse func(group) msg.Text) error {
	groups, err := s.groups()
	if err != nil {
		return err
	}
	var reasons msg.Notes
	failed := map[msg.Text][]msg.Text{}
	usable := make([]bool, len(s.frame.Lines))
	for _, g := range groups {
		if reason := analyse(g); reason.EN != "" {
			reasons.Assume(reason)
			failed[reason] = append(failed[reason], g.label())
			continue
		}
		for _, row := range g.rows {
			usable[row] = true
		}
	}
	var problems msg.Problems
	for _, note := range reasons {
		reason := note.Text
		if len(s.by) > 0 {
			reason = msg.T("No result for %s. %s", "%s 没有结果。%s", msg.List(failed[reason], 5), reason)
		}
		problems.Add(msg.Problem{File: s.frame.File, Text: reason})
		s.Notes.Warn(reason)
	}
	if !slices.Contains(usable, true) {
		return problems.Err()
	}
	s.keep(msg.Detail, msg.T("The group has no result", "所在分组没有结果"), func(row int) bool { return usable[row] })
	return nil
}

// say adds one group's result to the answer and to the figures for programs.
func (s *study) say(g group, sentence msg.Text, values map[string]float64) {
	s.Groups = append(s.Groups, Summary{g.name, len(g.rows), values})
	if g.name = cmp.Or(g.short, g.name); g.name != "" {
		sentence = msg.T("%s: %s", "%s：%s", g.label(), sentence)
	}
	switch {
	case len(s.Groups) <= mostSentences:
		s.Answer = append(s.Answer, sentence)
	default:
		s.Answer = []msg.Text{msg.T("%d groups have a result; the table lists them.", "共 %d 个分组有结果，详见表格。", len(s.Groups))}
	}
}
