package vocabulary

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// tokens cuts folded text into English words and single Chinese characters.
func tokens(folded string) (words []string) {
	start := -1
	for at, r := range folded + " " {
		isHan := r >= 0x2E80 && unicode.IsLetter(r)
		inWord := !isHan && (unicode.IsLetter(r) || unicode.IsDigit(r))
		if start >= 0 && !inWord {
			words, start = append(words, folded[start:at]), -1
		}
		if isHan {
			words = append(words, folded[at:at+utf8.RuneLen(r)])
		} else if inWord && start < 0 {
			start = at
		}
	}
	return words
}

func isChinese(word string) bool { return word[0] >= 0xE2 }

// joinWords undoes tokens.
func joinWords(words []string) string {
	var text strings.Builder
	for i, word := range words {
		if i > 0 && (!isChinese(word) || !isChinese(words[i-1])) {
			text.WriteByte(' ')
		}
		text.WriteString(word)
	}
	return text.String()
}

// mentions reports whether the words include one of a list that is separated by spaces.
func mentions(words []string, list string) bool {
	text := joinWords(words)
	for wanted := range strings.FieldsSeq(list) {
		if strings.Contains(text, wanted) && (isChinese(wanted) || slices.Contains(words, wanted)) {
			return true
		}
	}
	return false
}

// Words that change nothing about a quantity, beyond the fillers that plainName drops.
var (
	neutralEnglish = wordSet("total totals all annual annually yearly mean average farm crops agricultural agriculture cropland croplands farmland soils " +
		"fields in on to for from by as at nutrient nutrients pure effective component quantity fresh weight root stem and final copy")
	neutralChinese = strings.NewReplacer("合计", " ", "总计", " ", "总量", " ", "全年", " ", "年平均", " ", "年均", " ", "平均", " ", "当年", " ", "本年", " ",
		"农作物", " ", "农业用", " ", "期末", " ", "年末", " ", "年底", " ", "实有", " ", "农田", " ", "农业", " ", "有效成分", " ", "纯量", " ", "养分", " ", "鲜重", " ", "折粮", " ", "其中", " ", "副本", " ", "的", " ")
)

// tellingWords returns the words of folded text that bear on its meaning.
func tellingWords(folded string) []string {
	words := tokens(neutralChinese.Replace(chineseFillers.Replace(folded)))
	return slices.DeleteFunc(words, func(word string) bool { return englishFillers[word] || neutralEnglish[word] })
}

func singular(word string) string {
	if len(word) > 3 && !strings.HasSuffix(word, "ss") && !strings.HasSuffix(word, "us") {
		return strings.TrimSuffix(word, "s")
	}
	return word
}

// eachOrder calls try with the words in every order, until it returns true.
func eachOrder(words []string, from int, try func() bool) bool {
	if from >= len(words)-1 {
		return try()
	}
	for i := from; i < len(words); i++ {
		words[from], words[i] = words[i], words[from]
		found := eachOrder(words, from+1, try)
		if words[from], words[i] = words[i], words[from]; found {
			return true
		}
	}
	return false
}

// cutLongest takes the longest run of words that spells a known name out of the words.
func cutLongest(words []string, known func(name string) bool) (name string, rest []string) {
	const mostWords = 8
	from, to := 0, 0
	for i := range words {
		run := ""
		for j := i; j < min(len(words), i+mostWords); j++ {
			if run += words[j]; len(run) > len(name) && known(run) {
				name, from, to = run, i, j+1
			}
		}
	}
	return name, slices.Concat(words[:from], words[to:])
}
