package records

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

// The expected outcome is that of the general path, on tables that mix usual lines with every kind of odd one.
func TestShortcutChangesNothing(t *testing.T) {
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 0))
		oddness := []int{8, 60, 2000}[seed%3]
		pick := func(usual string, odd ...string) string {
			if random.IntN(oddness) > 0 {
				return usual
			}
			return odd[random.IntN(len(odd))]
		}
		delimiter, end := []string{",", ";", "\t"}[random.IntN(3)], []string{"\n", "\r\n"}[random.IntN(2)]
		header := strings.Join([]string{"remark", "region", "year", "synthetic_n_kg_ha", "land", "area_kha", "organic_n_t", "soil_ph"}, delimiter) + end
		text := header
		for range 80 {
			number := func() string {
				odd := []string{"", "NA", "1e2", " 7", `"8"`, "5.", ".5", "0.30000000000000004", "12345678901234567", "1.234"}
				if seed%2 == 0 {
					odd = append(odd, "-1", "1,5", "x", ".", "1.2.3")
				}
				return pick(fmt.Sprintf("%.2f", 1+9*random.Float64()), odd...)
			}
			text += strings.Join([]string{
				pick("a", "", `"b"`, `"c`+delimiter+`d"`, "\"e\nf\"", `g"h`), pick([]string{"Henan", "湖南"}[random.IntN(2)], `"Henan"`, "410102", "Kenya", "全国"),
				pick("2007", "2008", "2007年"), number(), pick("upland", "paddy"), pick("2.5", "3", "0.25"), number(), number(),
			}, delimiter) + pick(end, end+end, delimiter+end, end+"Note: text"+end, end+header, "\r")
		}
		if got, want := outcomeWith(0, text), outcomeWith(math.MaxInt, text); got != want {
			t.Fatalf("seed %d:\n%s\ngot\n%s\nwant\n%s", seed, text, got, want)
		}
	}
}

func FuzzShortcut(f *testing.F) {
	f.Add("note,region,year,n_kg,area_ha\na,Henan,2007,1.5,2\nb,Henan,2007,3,\n\"c\",Henan,2007,4,5\r\n,Henan,2007,6,7\n")
	f.Add("region,year,note,n_kg\nHenan,2007,a,1\nHenan,2007,a,2\nHebei,2007\nHenan,2007,a,3\n") // a short row that is skipped
	f.Fuzz(func(t *testing.T, text string) {
		if got, want := outcomeWith(0, text), outcomeWith(math.MaxInt, text); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	})
}

// outcomeWith reads a table with the shortcut starting after the given rows.
func outcomeWith(afterRows int, text string) string {
	defer func(rows, bytes int) { shortcutAfterRows, stretchBytes = rows, bytes }(shortcutAfterRows, stretchBytes)
	shortcutAfterRows, stretchBytes = afterRows, len(text)%97
	var outcome strings.Builder
	for _, t := range readAll(text, roomy) {
		for i, row := range t.Rows {
			class := *row.Class
			row.Class, row.County = nil, nil // addresses; the subject names the county
			fmt.Fprintln(&outcome, class, row, t.Subjects[t.RowSubjects[i]].Describe())
		}
		fmt.Fprintln(&outcome, t.Report, t.Problems, t.Rates)
	}
	return outcome.String()
}
