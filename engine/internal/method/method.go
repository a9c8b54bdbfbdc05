// Package method turns activity rows into terms. A term is one quantity of
// activity times one factor; nothing downstream knows which method made it.
//
// A method is a value in a file of its own, listed in All. It only says which
// factors apply to a row; Calculator does the arithmetic and the reporting.
package method

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/doubt"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Method is one published way to estimate emissions.
type Method struct {
	ID        string
	Name      msg.Text
	short     msg.Text // needed only where Name up to its colon is another method's too
	Reference string
	Equation  msg.Text

	Needs, Covers, LeavesOut msg.Text
	Caveat                   msg.Text // accompanies every result; may be empty
	// Omitted names N that the method would count, but that no input holds. It may be empty.
	Omitted msg.Text

	Rules
	Variants []Variant

	NeedsRegime       bool // paddy without a water regime is split by RegimeShares
	UsesRegime        bool // where it is given
	TellsSourcesApart bool
	Indirect          *Indirect // nil for IPCC 2006's
	OrganicSoil       *Factor   // nil if the method has none
}

// ShortName returns what a sentence or an axis calls the method.
func (m *Method) ShortName() msg.Text {
	if m.short.EN != "" {
		return m.short
	}
	en, _, _ := strings.Cut(m.Name.EN, ":")
	zh, _, _ := strings.Cut(m.Name.ZH, "：")
	return msg.Text{EN: en, ZH: zh}
}

// Rules chooses among a set of factors.
type Rules struct {
	Rule    func(row *activity.Row) Rule
	Factors []*Factor // all that Rule can return
}

// Variant is another set of factors from the same paper.
type Variant struct {
	ID   string
	Name msg.Text
	Rules
}

// Rule says what applies to one row. Its zero value leaves the row out.
type Rule struct {
	Induced    [3]Coefficient // by activity.Source
	Background Coefficient
	Note       *msg.Text // an assumption that the factors of the sources in NoteOn need
	NoteOn     activity.AmountSet
	// SuitsRotation is true if the factors stand for both seasons of a rotation of rice and an upland crop.
	SuitsRotation bool
}

// Coefficient is a factor and the way it is applied. A nil Factor does not apply.
type Coefficient struct {
	Factor             *Factor
	Deduction          float64 // share of the N taken off first
	TimesPrecipitation bool    // in metres
	Doubts             doubt.Set
	// Second, if not nil, takes SecondShare of the N, which interpolates between the two factors.
	Second      *Factor
	SecondShare float64
}

// allSources applies one factor to N of every source.
func allSources(factor *Factor) Rule {
	c := Coefficient{Factor: factor}
	return Rule{Induced: [3]Coefficient{c, c, c}}
}

// doubted adds a doubt to all of the rule's factors.
func (r Rule) doubted(d doubt.Set) Rule {
	for source := range r.Induced {
		r.Induced[source].Doubts |= d
	}
	r.Background.Doubts |= d
	return r
}

// Find returns the method with the given ID.
func Find(id string) (*Method, error) {
	var ids []string
	for _, m := range All {
		if m.ID == id {
			return m, nil
		}
		ids = append(ids, m.ID)
	}
	return nil, msg.Misuse("There is no method %q. Choose one of %s.", "没有方法 %q。请从 %s 中选择。", msg.Clip(id), msg.Names(ids, len(ids)))
}

func (m *Method) variant(id string) (Rules, error) {
	if id == "" {
		return m.Rules, nil
	}
	var ids []string
	for _, v := range m.Variants {
		if v.ID == id {
			return v.Rules, nil
		}
		ids = append(ids, v.ID)
	}
	if ids == nil {
		return Rules{}, msg.Misuse("Method %s has no variants.", "方法 %s 没有变体。", m.ID)
	}
	return Rules{}, msg.Misuse("Method %s has no variant %q. Choose one of %s.", "方法 %s 没有变体 %q。请从 %s 中选择。", m.ID, msg.Clip(id), msg.Names(ids, len(ids)))
}

func (r *Rule) needsNote(t Term) bool {
	return t.Kind == Induced && t.Quantity > 0 && !t.Factor.IsOwn && r.NoteOn&(1<<t.Activity) != 0
}
