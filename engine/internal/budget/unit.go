package budget

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// UnitName translates the words in a unit of the budget. Symbols stay.
func UnitName(unit string) msg.Text {
	return msg.Text{EN: unit, ZH: chineseUnits.Replace(unit)}
}

var chineseUnits = strings.NewReplacer("head", "头（只）", "persons", "人", "days", "天", "day", "天", "year", "年")
