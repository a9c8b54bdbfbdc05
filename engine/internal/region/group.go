package region

import "strings"

// groupMembers gives the groups of provinces that yearbooks and papers print subtotals for. Their definitions vary,
// so each lists only the provinces that the usual ones share.
var groupMembers = map[string]string{
	"华北 northchina northernchina":                  "北京 天津 河北 山西 内蒙古",
	"东北 东北三省 东三省 northeastchina northeasternchina": "辽宁 吉林 黑龙江",
	"华东 eastchina":                           "上海 江苏 浙江 安徽 福建 江西 山东",
	"华中 centralchina":                        "河南 湖北 湖南",
	"华南 southchina southernchina":            "广东 广西 海南",
	"中南 southcentralchina centralsouthchina": "河南 湖北 湖南 广东 广西 海南",
	"西南 southwestchina southwesternchina":    "重庆 四川 贵州 云南 西藏",
	"西北 northwestchina northwesternchina":    "陕西 甘肃 青海 宁夏 新疆",
	"东部 easternchina":                        "北京 天津 河北 上海 江苏 浙江 福建 山东 广东 海南",
	"中部":                                     "山西 安徽 江西 河南 湖北 湖南",
	"西部 westernchina":                        "重庆 四川 贵州 云南 西藏 陕西 甘肃 青海 宁夏 新疆",
	"京津冀 jingjinji beijingtianjinhebei":      "北京 天津 河北",
	"长三角 长江三角洲 yangtzeriverdelta":            "上海 江苏 浙江",
	"黄淮海 华北平原 huanghuaihai northchinaplain":  "北京 天津 河北 山东 河南",
	"长江中下游":                                  "上海 江苏 浙江 安徽 江西 湖北 湖南",
	"长江经济带 yangtzerivereconomicbelt":         "上海 江苏 浙江 安徽 江西 湖北 湖南 重庆 四川 贵州 云南",
	"粮食主产区 主产区":                              "河北 内蒙古 辽宁 吉林 黑龙江 江苏 安徽 江西 山东 河南 湖北 湖南 四川",
}

var groups = func() map[string][]string {
	all := map[string][]string{}
	for names, members := range groupMembers {
		var provinces []string
		for member := range strings.FieldsSeq(members) {
			provinces = append(provinces, spellings[member].Name)
		}
		for name := range strings.FieldsSeq(names) {
			all[name], all[name+"地区"], all[name+"区"] = provinces, provinces, provinces
		}
	}
	return all
}()

// Members returns the provinces of a group such as 华北, by their short English names; nil for any other text.
func Members(text string) []string { return groups[spelling(text)] }

// IsLocalName reports whether a name ends as that of a Chinese city, county or township does.
func IsLocalName(text string) bool { return isPlaceName(text) && !strings.HasSuffix(text, "地区") }
