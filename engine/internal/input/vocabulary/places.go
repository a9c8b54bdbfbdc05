package vocabulary

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// countryGroups are the aggregates of FAOSTAT, the World Bank, Eurostat and Our World in Data.
var countryGroups = wordSet("africa easternafrica middleafrica northernafrica southernafrica westernafrica northafrica " +
	"americas northernamerica northamerica centralamerica caribbean southamerica latinamerica " +
	"asia centralasia easternasia southernasia southeasternasia westernasia eastasia southasia southeastasia westasia middleeast " +
	"europe easterneurope northerneurope southerneurope westerneurope oceania australiaandnewzealand melanesia micronesia polynesia " +
	"eu eu15 eu25 eu27 eu28 eu272020 eurozone oecd oecdmembers oecdtotal arabworld africaeasternandsouthern africawesternandcentral " +
	"idatotal idablend idaonly ibrdonly idaibrdtotal g7 g20 brics asean " +
	"亚洲 欧洲 非洲 美洲 北美洲 南美洲 大洋洲 欧盟")

// countryGroupMarks are in the names of further aggregates, and of no country.
var countryGroupMarks = strings.Fields("countries income europeanunion euroarea smallstates developingstates demographicdividend conflictaffected " +
	"subsaharan latinamericaand latinamericacaribbean latinamericathe eastasiapacific eastasiaandpacific europecentralasia europeandcentralasia " +
	"middleeastnorthafrica middleeastandnorthafrica centraleuropeand southasiaida 收入国家")

// IsPlaceGroup reports whether a name stands for a group of countries or of provinces.
func IsPlaceGroup(name string) bool {
	key := Key(name)
	if IsRemainder(name) {
		return false
	}
	return countryGroups[strings.TrimSuffix(key, "fao")] || ContainsAny(key, countryGroupMarks...) || region.Members(name) != nil
}

// IsRemainder reports whether a name stands for what the other regions leave over, as "Other countries" does.
func IsRemainder(name string) bool {
	key := Key(name)
	return strings.HasPrefix(key, "other") || strings.HasPrefix(key, "restof") || ContainsAny(key, "其他", "其它", "其余")
}

// CutTotal takes the word for a total off a name such as 河南省合计 or "Total, Henan".
func CutTotal(name string) (rest string, found bool) {
	for _, word := range []string{"合计", "小计", "总计"} {
		if before, after, ok := strings.Cut(name, word); ok {
			return strings.Trim(before+after, " ()（）:："), true
		}
	}
	words := strings.FieldsFunc(name, func(r rune) bool { return strings.ContainsRune(" ,:()_", r) })
	for i, word := range words {
		if strings.EqualFold(word, "total") || strings.EqualFold(word, "subtotal") {
			return strings.Join(append(words[:i], words[i+1:]...), " "), true
		}
	}
	return name, false
}

var summaryWords = wordSet("median max min maximum minimum std stdev standarddeviation nationalaverage 最大值 最小值 中位数 标准差 全国平均 全省平均 全市平均")

// IsSummary reports whether a name stands for a mean or another figure that describes the rows above it.
func IsSummary(name string) bool { return IsMean(name) || summaryWords[Key(name)] }

// CutOfWhich takes off the mark by which a yearbook shows that a row is a part of the one above: 其中 or #.
func CutOfWhich(name string) (rest string, found bool) {
	for _, mark := range []string{"其中", "#", "＃", "of which", "Of which", "Of Which"} {
		if rest, found = strings.CutPrefix(name, mark); found {
			rest = strings.TrimLeft(rest, ":： ")
			return rest, rest != "" && !IsDigit(rest[0])
		}
	}
	return name, false
}
