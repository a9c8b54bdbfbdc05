package vocabulary

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Part says which parts of an item a figure covers, with a bit for each.
type Part uint8

// Whole is the item itself.
const Whole Part = 0

type subjectPart struct {
	subject   string
	part      Part
	name      msg.Text
	spellings string
}

// subjectParts are the parts that statistics print beside, or instead of, a crop or an animal.
var subjectParts = []subjectPart{
	{"rice", 1, msg.T("early rice", "早稻"), "earlyrice earlyseasonrice doublecroppingearlyrice 早稻 双季早稻 早籼稻 双早"},
	{"rice", 2, msg.T("single-season rice", "中稻和一季晚稻"), "singlerice middlerice midseasonrice singleseasonrice middleseasonrice singlecroppingrice " +
		"middleseasonriceandsinglecroppinglaterice 中稻 单季稻 一季稻 中稻和一季晚稻 中稻及一季晚稻 中稻与一季晚稻"},
	{"rice", 4, msg.T("late rice", "双季晚稻"), "laterice lateseasonrice doublecroppinglaterice 晚稻 双季晚稻 连作晚稻 双晚"},
	{"rice", 2 | 4, msg.Text{}, "middleandlaterice 中晚稻"},
	{"rice", 1 | 4, msg.Text{}, "doublerice doublecroppingrice doubleseasonrice 双季稻"},
	{"wheat", 1, msg.T("winter wheat", "冬小麦"), "winterwheat 冬小麦"},
	{"wheat", 2, msg.T("spring wheat", "春小麦"), "springwheat 春小麦"},
	{"maize", 1, msg.T("spring maize", "春玉米"), "springmaize springcorn 春玉米"},
	{"maize", 2, msg.T("summer maize", "夏玉米"), "summermaize summercorn 夏玉米"},
	{"sheep_goat", 1, msg.T("sheep", "绵羊"), "sheeps sheep 绵羊"},
	{"sheep_goat", 2, msg.T("goats", "山羊"), "goats 山羊"},
	{"duck_goose", 1, msg.T("ducks", "鸭"), "ducks 鸭"},
	{"duck_goose", 2, msg.T("geese", "鹅"), "geese goose 鹅"},
}

var partSpellings = func() map[string]subjectPart {
	all := map[string]subjectPart{}
	for _, p := range subjectParts {
		for spelling := range strings.FieldsSeq(p.spellings) {
			all[spelling] = p
		}
	}
	return all
}()

// PartsOf returns all the parts of an item together.
func PartsOf(item string) (all Part) {
	for _, p := range subjectParts {
		if strings.HasPrefix(item, p.subject+"_") {
			all |= p.part
		}
	}
	return all
}

// PartNames lists some parts of an item in words.
func PartNames(item string, parts Part) msg.Text {
	var names []msg.Text
	for _, p := range subjectParts {
		if strings.HasPrefix(item, p.subject+"_") && parts&p.part != 0 && p.name.EN != "" {
			names = append(names, p.name)
		}
	}
	return msg.List(names, len(names))
}
