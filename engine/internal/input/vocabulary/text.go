package vocabulary

import (
	"strings"
	"unicode"
)

// Fold gives the many ways of typing a character one form: lower case, half width, on the baseline, simplified.
func Fold(text string) string {
	return strings.TrimSpace(strings.Map(func(r rune) rune {
		if r >= '！' && r <= '～' {
			r = r - '！' + '!'
		}
		if r < 0x80 && r >= ' ' {
			return unicode.ToLower(r)
		}
		switch {
		case unicode.IsSpace(r):
			return ' '
		case r >= '⁴' && r <= '⁹' || r == '⁰':
			return r - '⁰' + '0'
		case r >= '₀' && r <= '₉':
			return r - '₀' + '0'
		}
		switch r {
		case '¹':
			return '1'
		case '²':
			return '2'
		case '³':
			return '3'
		case '⁻', '−', '–', '—', '‐', '‑', '―':
			return '-'
		case '【', '〔':
			return '('
		case '】', '〕':
			return ')'
		case '’':
			return '\''
		case '\u200b', '\uFEFF':
			return -1
		}
		if simple, ok := simplified[r]; ok {
			return simple
		}
		return unicode.ToLower(r)
	}, text))
}

// simplified holds the traditional characters of the labels and units that we know.
var simplified = func() map[rune]rune {
	all := map[rune]rune{}
	for pair := range strings.FieldsSeq("農农 純纯 萬万 億亿 噸吨 頃顷 畝亩 產产 積积 種种 複复 區区 縣县 麥麦 穀谷 豬猪 頭头 隻只 欄栏 單单 數数 鉀钾 進进 價价 實实 機机 學学 總总 計计 鄉乡 糧粮 標标") {
		all[[]rune(pair)[0]] = []rune(pair)[1]
	}
	return all
}()

// squash keeps only the letters and digits of folded text.
func squash(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, text)
}

// Key is the form in which names are looked up.
func Key(text string) string { return squash(Fold(text)) }

// Tidy is the form in which a user's own name is kept. It shares no memory with the file.
func Tidy(text string) string {
	return strings.Clone(strings.Join(strings.FieldsFunc(text, isGap), " "))
}

func isGap(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }

// synonyms builds a look-up from each value's spellings, which are separated by spaces.
func synonyms[T ~string](spellings map[T]string) map[string]T {
	all := map[string]T{}
	for value, list := range spellings {
		all[Key(string(value))] = value
		for spelling := range strings.FieldsSeq(list) {
			all[spelling] = value
		}
	}
	return all
}

func wordSet(list string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(list) {
		set[word] = true
	}
	return set
}

// ContainsAny reports whether one of the words occurs in the text.
func ContainsAny(text string, words ...string) bool {
	for _, word := range words {
		if strings.Contains(text, word) {
			return true
		}
	}
	return false
}

// IsDigit reports whether a byte is an ASCII digit.
func IsDigit(b byte) bool { return b-'0' <= 9 }

var missingMarks = wordSet("na n/a n.a. n.a nan null nd n.d. <na> #n/a #na - -- --- . .. ... … …… * / \\ ? 无 缺 缺失 无数据")

// IsMissing reports whether a cell says that there is no value.
func IsMissing(cell string) bool {
	return cell == "" || len(cell) <= 9 && !IsDigit(cell[0]) && missingMarks[Fold(cell)]
}

var totalWords = wordSet("total totals sum subtotal grandtotal all allcrops totalcrops allregions allprovinces allland overall " +
	"农作物 全部作物 所有作物 合计 总计 小计 总和 总数 全部 共计 汇总 全省 全市 全省合计 全省总计 全市合计 地方合计 合计total 总计total")

// IsTotal reports whether a cell stands for all of its kind.
func IsTotal(cell string) bool { return len(cell) < 30 && totalWords[Key(cell)] }

// IsSum tells "Total" from "all", which in a factor table means that the key does not matter.
func IsSum(cell string) bool {
	return cell != "" && !IsDigit(cell[0]) && IsTotal(cell) && !ContainsAny(Key(cell), "all", "全部")
}
