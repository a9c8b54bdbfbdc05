package papers

import (
	"math"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Verdict says how a case came out.
type Verdict string

// The verdicts.
const (
	Agrees       Verdict = "agrees"       // as far as the paper's rounding allows
	Differs      Verdict = "differs"      // for a known reason
	Unrepeatable Verdict = "unrepeatable" // the paper's inputs are not published; ours come from the nearest that are
)

// Text returns the verdict in words.
func (v Verdict) Text() msg.Text {
	switch v {
	case Agrees:
		return msg.T("Agrees", "一致")
	case Differs:
		return msg.T("Differs for a known reason", "有差异，原因已知")
	}
	return msg.T("Cannot be repeated", "无法复现")
}

// gap returns ours over the paper's, less one; NaN if either is absent.
func (v Value) gap() float64 { return v.Ours/v.Paper - 1 }

// widest returns the value that lies farthest from the paper's. Every case has one with both numbers.
func widest(values []Value) (found Value) {
	most := -1.0
	for _, v := range values {
		if gap := math.Abs(v.gap()); gap > most {
			found, most = v, gap
		}
	}
	return found
}

// Difference says in a few words how far the case's values lie from the paper's.
func (c Case) Difference(values []Value) msg.Text {
	switch {
	case c.Leading == 1:
		return values[0].beside()
	case c.Leading == 2:
		return msg.T("%s; %s", "%s；%s", values[0].beside(), values[1].beside())
	case c.Verdict == Agrees:
		return msg.T("within %.1f %%", "相差不超过 %.1f%%", math.Ceil(1000*math.Abs(widest(values).gap()))/10)
	}
	return widest(values).beside()
}

func (v Value) beside() msg.Text {
	ours, paper := withDecimalsOf(v.Ours, v.Paper), strconv.FormatFloat(v.Paper, 'f', -1, 64)
	if v.Unit == "%" {
		return msg.T("%s: %s %% against %s %%", "%s：%s%%，论文为 %s%%", v.Label, ours, paper)
	}
	pct := strings.Replace(strconv.FormatFloat(100*v.gap(), 'f', 0, 64), "-", "−", 1)
	if v.gap() > 0 {
		pct = "+" + pct
	}
	return msg.T("%s: %s against %s %s (%s %%)", "%[1]s：%[2]s %[4]s，论文为 %[3]s（%[5]s%%）", v.Label, ours, paper, v.Unit, pct)
}

// withDecimalsOf writes a number with as many decimals as the paper's has.
func withDecimalsOf(number, paper float64) string {
	_, decimals, _ := strings.Cut(strconv.FormatFloat(paper, 'f', -1, 64), ".")
	return strconv.FormatFloat(number, 'f', len(decimals), 64)
}
