package region

import (
	"strings"
	"unicode"
)

// Find recognises a province, a zone or China in any usual spelling. The code or the
// full address of a city or county gives the province that it lies in.
func Find(text string) (Region, bool) {
	found, _, ok := Locate(text)
	return found, ok
}

// Locate is Find that also says which part of the province the text names: the six-digit or
// longer code of a city or county, or the rest of an address. It is "" for the whole.
func Locate(text string) (found Region, part string, ok bool) {
	if len(text) > 200 {
		return Region{}, "", false
	}
	if found, part, ok := byCode(text); ok {
		return found, part, true
	}
	key := spelling(text)
	if found, ok := spellings[key]; ok {
		return found, "", true
	}
	// Only a full name may begin an address: 河北区 is in Tianjin and 海南州 in Qinghai.
	for _, unit := range Units {
		if !strings.HasPrefix(key, unit.Chinese) {
			continue
		}
		if rest, ok := strings.CutPrefix(key, fullChinese(unit)); ok && isPlaceName(rest) {
			return unit.Region(), rest, true
		}
	}
	return Region{}, "", false
}

func isPlaceName(text string) bool {
	for _, ending := range []string{"市", "县", "区", "州", "盟", "旗", "镇", "乡", "村"} {
		if strings.HasSuffix(text, ending) {
			return true
		}
	}
	return false
}

// byCode reads a GB/T 2260 code of 2, 4 or 6 digits, or a statistical code of 9 or 12.
func byCode(text string) (found Region, part string, ok bool) {
	code := strings.Map(narrow, strings.TrimSpace(text))
	code = strings.TrimSuffix(strings.TrimPrefix(strings.TrimPrefix(code, "CN"), "-"), ".0")
	if n := len(code); n != 2 && n != 4 && n != 6 && n != 9 && n != 12 || strings.Trim(code, "0123456789") != "" {
		return Region{}, "", false
	}
	if code == "100000" || code == "000000" {
		return China, "", true
	}
	for _, unit := range Units {
		if unit.Code == int(code[0]-'0')*10+int(code[1]-'0') {
			if part = strings.TrimRight(code, "0"); len(part) <= 2 {
				return unit.Region(), "", true
			} else if len(part) <= 6 {
				return unit.Region(), (part + "000")[:6], true
			}
			return unit.Region(), (part + "00000")[:12], true
		}
	}
	return Region{}, "", false
}

func narrow(r rune) rune {
	if r >= '！' && r <= '～' {
		return r - '！' + '!'
	}
	return r
}

var toneless = strings.NewReplacer("ā", "a", "á", "a", "ǎ", "a", "à", "a", "ē", "e", "é", "e", "ě", "e", "è", "e",
	"ī", "i", "í", "i", "ǐ", "i", "ì", "i", "ō", "o", "ó", "o", "ǒ", "o", "ò", "o", "ū", "u", "ú", "u", "ǔ", "u", "ù", "u",
	"ⅰ", "i", "ⅱ", "ii", "ⅲ", "iii", "ⅳ", "iv", "ⅴ", "v")

// spelling keeps only the letters and digits of a name, in lower case.
func spelling(text string) string {
	// With its tones, pinyin writes Shaanxi with one a.
	text = strings.ReplaceAll(strings.ToLower(text), "shǎnx", "shaanx")
	return strings.Map(func(r rune) rune {
		if r = narrow(r); unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, toneless.Replace(text))
}

func fullChinese(unit Unit) string {
	switch unit.Code {
	case 11, 12, 31, 50:
		return unit.Chinese + "市"
	case 15, 54:
		return unit.Chinese + "自治区"
	case 45:
		return "广西壮族自治区"
	case 64:
		return "宁夏回族自治区"
	case 65:
		return "新疆维吾尔自治区"
	case 81, 82:
		return unit.Chinese + "特别行政区"
	}
	return unit.Chinese + "省"
}

// otherNames holds, by code, the ISO 3166-2 letters and then further spellings.
var otherNames = map[int]string{
	11: "bj peking", 12: "tj", 13: "he", 14: "sx",
	15: "nm neimenggu neimongol neimonggol neimeng innermongolian 内蒙 內蒙古",
	21: "ln 遼寧", 22: "jl", 23: "hl 黑龍江", 31: "sh", 32: "js 江蘇", 33: "zj", 34: "ah", 35: "fj", 36: "jx",
	37: "sd 山東", 41: "ha", 42: "hb", 43: "hn", 44: "gd 廣東",
	45: "gx guangxizhuang guangxizhuangzu 广西壮族 廣西", 46: "hi", 50: "cq 重慶", 51: "sc szechuan", 52: "gz 貴州",
	53: "yn 雲南", 54: "xz xizang tibetan tibetxizang xizangtibet", 61: "sn shensi 陝西", 62: "gs 甘肅", 63: "qh",
	64: "nx ningxiahui ningxiahuizu 宁夏回族 寧夏",
	65: "xj xinjianguygur xinjianguyghur xinjianguighur xinjianguigur xinjiangweiwuer 新疆维吾尔",
	71: "tw chinataiwanprovinceof taiwanprovinceofchina taiwanchina chinataiwan 中国台湾 臺灣 台灣",
	81: "hk xianggang chinahongkong hongkongsarchina hongkongchina 中国香港",
	82: "mo macau aomen chinamacao macaosarchina macaochina 中国澳门 澳門",
}

var spellings = func() map[string]Region {
	all := map[string]Region{}
	for _, name := range strings.Fields("china chinamainland mainlandchina chinesemainland prc prchina peoplesrepublicofchina " +
		"chn cn zhongguo national nationwide nationaltotal allchina chinatotal wholecountry 中国 中國 全国 全國 中国大陆 中华人民共和国 全国总计 全国合计") {
		all[name] = China
	}
	for i, numeral := range Zones {
		lower, digit, chinese := strings.ToLower(numeral), string(rune('1'+i)), string([]rune("一二三四五")[i])
		for _, name := range []string{lower, "zone" + lower, "region" + lower, "zone" + digit, lower + "区", "区域" + lower, chinese + "区"} {
			all[name] = OfZone(numeral)
		}
	}
	for _, unit := range Units {
		others := strings.Fields(otherNames[unit.Code])
		english := spelling(unit.Name)
		for _, name := range []string{"cn" + others[0], fullChinese(unit), unit.Chinese + english, english + unit.Chinese, english + "china"} {
			all[name] = unit.Region()
		}
		for _, name := range append(others[1:], english, unit.Chinese) {
			endings := []string{"", "province", "prov", "sheng", "municipality", "shi", "city", "autonomousregion", "ar", "zizhiqu", "sar"}
			if name[0] >= 0x80 {
				endings = []string{"", "省", "自治区"}
			}
			for _, ending := range endings {
				all[name+ending] = unit.Region()
			}
		}
	}
	// These are a city in the province of Jilin.
	delete(all, "jilinshi")
	delete(all, "jilincity")
	return all
}()
