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
}

// The examples.
var (
	Provinces = Example{
		"provinces", "china-provinces-2006-2020.csv", "gao2011",
		msg.T("Provinces, 2006–2020", "分省，2006–2020"),
		msg.T("National Bureau of Statistics of China; precipitation from CRU TS, through the World Bank", "中国国家统计局；降水量来自 CRU TS（经世界银行发布）"),
	}
	National = Example{
		"national", "china-national-1980-2012.csv", "gao2011",
		msg.T("China, 1980–2012", "全国，1980–2012"), Provinces.Credit,
	}
	Zou = Example{
		"zou2009", "zou-2009-paddy.csv", "zou2009",
		msg.T("Rice paddies, 1950s–1990s", "稻田，1950–1990 年代"),
		msg.T("Zou et al. (2009), Tables 2 and 3", "Zou 等（2009）表 2 和表 3"),
	}
	All = []Example{Provinces, National, Zou}
)

// Data returns the table.
func (e Example) Data() []byte {
	data, err := assets.Read(e.File)
	if err != nil {
		panic(err) // the file is compiled in
	}
	return data
}
