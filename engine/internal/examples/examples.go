// Package examples holds the tables that the page and the command have built in.
// Share links name them by ID, so a table never changes: new figures get a new ID.
package examples

import (
	"github.com/cropn2o/cropn2o/engine/internal/assets"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Example is one built-in table.
type Example struct {
	ID, File, Method string
	Name, Credit     msg.Text
	Caveats          []msg.Text
	Older            bool // a longer table has taken its place
}

var statisticsCredit = msg.T("National Bureau of Statistics of China; precipitation from CRU TS, through the World Bank", "中国国家统计局；降水量来自 CRU TS（经世界银行发布）")

var copiesCaveat = msg.T("The figures come from public copies, and could not be compared with the publishers' own.", "数据取自公开的转载版本，未能与发布机构的原始数据核对。")

// The examples.
var (
	Provinces2024 = Example{
		ID: "provinces-2024", File: "china-provinces-2005-2024.csv", Method: "gao2011",
		Name: msg.T("Provinces, 2005–2024", "分省，2005–2024"), Credit: statisticsCredit,
		Caveats: []msg.Text{
			msg.T("Poultry and precipitation end in 2020, rice and vegetable area in 2023, and some minor crops earlier.", "家禽和降水量截至 2020 年，水稻和蔬菜面积截至 2023 年，部分小宗作物更早。"),
			msg.T("The herds of 2005 and of 2007–2016 were not revised after the censuses. That adds about 2 %% to 2005, and 0.5 %% to the fall from 2016 to 2017.",
				"2005 年和 2007–2016 年的牲畜数量未按农业普查修订，使 2005 年偏高约 2%%，2016 至 2017 年的降幅偏大约 0.5%%。"),
			msg.T("Arable area is given for 2007, 2016, 2017 and 2019, from different surveys, so its changes are not real ones.", "耕地面积仅有 2007、2016、2017 和 2019 年，且来自不同的调查，其变化不代表实际变化。"),
			msg.T("Sown area for 2024 is transcribed from the Bureau's releases.", "2024 年的播种面积转录自国家统计局的公告。"),
			copiesCaveat,
		},
	}
	National2023 = Example{
		ID: "national-2023", File: "china-national-1980-2023.csv", Method: "gao2011",
		Name:   msg.T("China, 1980–2023", "全国，1980–2023"),
		Credit: msg.T("%s; fertilizer of 1981–82 through USDA ERS", "%s；1981–82 年化肥用量经 USDA ERS 发布", statisticsCredit),
		Caveats: []msg.Text{
			msg.T("From 2007 the figures are those revised after the third agricultural census.", "2007 年起为第三次农业普查后的修订数。"),
			msg.T("Beans start in 1991 and poultry in 1995. Precipitation ends in 2020.", "豆类始于 1991 年，家禽始于 1995 年；降水量截至 2020 年。"),
			msg.T("Poultry from 2021 is transcribed from the Bureau's releases, and livestock in 2023 is the provinces' sum.", "2021 年起的家禽数量转录自国家统计局的公告；2023 年的牲畜数量为各省之和。"),
			copiesCaveat,
		},
	}
	Zou = Example{
		ID: "zou2009", File: "zou-2009-paddy.csv", Method: "zou2009",
		Name:   msg.T("Rice paddies, 1950s–1990s", "稻田，1950–1990 年代"),
		Credit: msg.T("Zou et al. (2009), Tables 2 and 3", "Zou 等（2009）表 2 和表 3"),
	}
	Provinces = Example{
		ID: "provinces", File: "china-provinces-2006-2020.csv", Method: "gao2011", Older: true,
		Name: msg.T("Provinces, 2006–2020", "分省，2006–2020"), Credit: statisticsCredit,
	}
	National = Example{
		ID: "national", File: "china-national-1980-2012.csv", Method: "gao2011", Older: true,
		Name: msg.T("China, 1980–2012", "全国，1980–2012"), Credit: statisticsCredit,
		Caveats: []msg.Text{msg.T("The figures are those published before the third agricultural census, as Gao et al. had them.", "数据为第三次农业普查修订前的发布数，与 Gao 等所用一致。")},
	}
	All = []Example{Provinces2024, National2023, Zou, Provinces, National}
)

// Data returns the table.
func (e Example) Data() []byte {
	data, err := assets.Read(e.File)
	if err != nil {
		panic(err) // the file is compiled in
	}
	return data
}
