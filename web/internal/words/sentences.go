package words

import "strings"

// SplitSentences cuts a text of either language into its sentences. The stops of "et al. (2011)" and "1.5" end none.
func SplitSentences(text string) (sentences []string) {
	start := 0
	cut := func(end int) {
		if sentence := strings.TrimSpace(text[start:end]); sentence != "" {
			sentences = append(sentences, sentence)
		}
		start = end
	}
	for at, r := range text {
		rest := text[at:]
		isBeforeCapital := len(rest) > 2 && rest[1] == ' ' && 'A' <= rest[2] && rest[2] <= 'Z'
		if r == '。' || r == '.' && isBeforeCapital {
			cut(at + len(string(r)))
		}
	}
	cut(len(text))
	return sentences
}
