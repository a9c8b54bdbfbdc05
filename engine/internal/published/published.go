// Package published holds others' estimates of China's emission from cropland, and says when rows can be set beside them.
package published

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/assets"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Scope says what an estimate counts besides the direct emission from N applied.
type Scope string

// The scopes.
const (
	Direct         Scope = "direct"
	WithIndirect   Scope = "direct+indirect"
	WithBackground Scope = "direct+background"
)

// Source is a publication.
type Source struct {
	ID            string
	Name, Differs msg.Text // Differs says how it differs from ours in one scope
	Reference     msg.Text
	IsSeries      bool // it has every year, by one method
}

// Estimate is one source's total for the mainland. Estimates overlap, and are never added.
type Estimate struct {
	*Source
	Period string
	Scope  Scope
	N2ONKg float64 // a year
}

var (
	inGao          = msg.T("in Gao et al. (2011), Table 7", "转引自 Gao 等（2011）表 7")
	addsFixed      = msg.T("Adds N fixed by legumes.", "另含豆科作物固定的氮。")
	addsDeposition = msg.T("Adds fixed and deposited N.", "另含生物固氮和大气沉降的氮。")
)

var sources = []Source{{
	ID: "faostat", Name: msg.Plain("FAOSTAT"), IsSeries: true,
	Differs:   msg.T("IPCC Tier 1, with no lower factor for paddy.", "采用 IPCC 第一层级方法，稻田不取较低的因子。"),
	Reference: msg.T("FAO, FAOSTAT Emissions totals (CC BY 4.0); our sum of fertilizer, manure applied and residues", "FAO，FAOSTAT 排放总量（CC BY 4.0）；化肥、施用粪肥和秸秆三项之和"),
}, {
	ID: "edgar2024", Name: msg.Plain("EDGAR 2024"), IsSeries: true,
	Differs:   msg.T("All agricultural soils, without grazing.", "涵盖全部农用地土壤，不含放牧。"),
	Reference: msg.T("EC JRC, EDGAR 2024, category 4D1 (CC BY 4.0)", "欧盟委员会联合研究中心，EDGAR 2024，类别 4D1（CC BY 4.0）"),
}, {
	ID: "unfccc", Name: msg.T("Official", "国家清单"),
	Differs:   msg.T("Adds grazing. Separate submissions, not a series.", "另含放牧。各年份分别提交，不构成时间序列。"),
	Reference: msg.T("China to the UNFCCC, category 4.D", "中国向《联合国气候变化框架公约》提交的清单，类别 4.D"),
}, {
	ID: "communication2004", Name: msg.T("Official", "国家清单"), Differs: addsDeposition,
	Reference: msg.T("Initial National Communication, %s", "《气候变化初始国家信息通报》，%s", inGao),
}, {
	ID: "gao2011", Name: msg.Plain("Gao 2011"),
	Differs:   msg.T("Divides N between paddy and upland by rates that it does not print.", "按未列出的施氮量在稻田与旱地之间分配氮。"),
	Reference: msg.T("Gao et al. (2011), Table 7", "Gao 等（2011）表 7"),
}, {
	ID: "cui2022", Name: msg.Plain("Cui 2022"),
	Differs:   msg.T("Its scope is inferred from its abstract.", "其核算范围据摘要推断。"),
	Reference: msg.Plain("Cui et al. (2022), Environmental Science & Technology, 4665–4675"),
}, {
	ID: "zou2010", Name: msg.Plain("Zou 2010"), Differs: msg.T("Synthetic N only.", "只计化肥氮。"), Reference: inGao,
}, {
	ID: "lu2006", Name: msg.Plain("Lu 2006"),
	Differs:   msg.T("Straight nitrogen fertilizer only.", "只计单质氮肥。"),
	Reference: msg.T("Lu et al. (2006), §3.4", "Lu 等（2006）第 3.4 节"),
}, {
	ID: "zheng2004", Name: msg.Plain("Zheng 2004"), Differs: addsDeposition, Reference: inGao,
}, {
	ID: "yan2003", Name: msg.Plain("Yan 2003"), Differs: addsFixed, Reference: inGao,
}, {
	ID: "xing1999", Name: msg.Plain("Xing 1999"), Differs: addsFixed, Reference: inGao,
}, {
	ID: "xing1998", Name: msg.Plain("Xing 1998"),
	Differs: msg.T("Measured fluxes times areas, so all sources of N.", "以实测通量乘以面积，涵盖全部氮源。"), Reference: inGao,
}}

// Estimates returns all of them, source by source.
func Estimates() ([]Estimate, error) {
	table, err := assets.Read("china-published-estimates.csv")
	if err != nil {
		return nil, err
	}
	records, err := csv.NewReader(bytes.NewReader(table)).ReadAll()
	if err != nil {
		return nil, err
	}
	var estimates []Estimate
	for i := range sources {
		for _, record := range records {
			if record[0] != sources[i].ID {
				continue
			}
			gg, err := strconv.ParseFloat(record[3], 64)
			if err != nil {
				return nil, fmt.Errorf("published estimates: %w", err)
			}
			estimates = append(estimates, Estimate{&sources[i], record[1], Scope(record[2]), gg * 1e6})
		}
	}
	return estimates, nil
}
