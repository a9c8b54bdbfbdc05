package question

import (
	"encoding/base64"
	"encoding/binary"
	"errors"
	"math"

	"github.com/cropn2o/cropn2o/engine"
)

// Regional is what the map needs of one region in one period.
type Regional struct {
	Region, Period, Warning, Gap       string
	N2ONKg, NInputKg                   float64
	LowerKg, UpperKg, AreaHa, ArableHa *float64
}

// Regionals holds the rows by region and period. Counties make 100,000 of them, which as JSON objects
// would stop the page for seconds. So they travel as one text.
type Regionals []Regional

// RegionalsOf shortens rows by region and period.
func RegionalsOf(rows []engine.Row) Regionals {
	all := make(Regionals, len(rows))
	for i := range rows {
		r := &rows[i]
		all[i] = Regional{r.Key("region"), r.Key("period"), r.Warning, r.Gap, r.N2ONKg, r.NInputKg, r.LowerKg, r.UpperKg, r.AreaHa, r.ArableHa}
	}
	return all
}

// Regions lists the distinct regions, sorted.
func (all Regionals) Regions() (regions []string) {
	for i := range all {
		if i == 0 || all[i].Region != all[i-1].Region {
			regions = append(regions, all[i].Region)
		}
	}
	return Distinct(regions)
}

func (r *Regional) texts() [4]*string { return [...]*string{&r.Region, &r.Period, &r.Warning, &r.Gap} }

func (r *Regional) optionals() [4]**float64 {
	return [...]**float64{&r.LowerKg, &r.UpperKg, &r.AreaHa, &r.ArableHa}
}

const leastRowBytes = 4 + 6*8

// MarshalText packs the rows. A text is a number, followed at its first use by its length and bytes; an absent amount is NaN.
func (all Regionals) MarshalText() ([]byte, error) {
	packed, numbers := make([]byte, 0, len(all)*(leastRowBytes+4)), map[string]int{}
	put := func(amount float64) { packed = binary.LittleEndian.AppendUint64(packed, math.Float64bits(amount)) }
	for i := range all {
		row := &all[i]
		for _, text := range row.texts() {
			if number, isKnown := numbers[*text]; isKnown {
				packed = binary.AppendUvarint(packed, uint64(number))
				continue
			}
			packed = append(binary.AppendUvarint(binary.AppendUvarint(packed, uint64(len(numbers))), uint64(len(*text))), *text...)
			numbers[*text] = len(numbers)
		}
		if sum := row.N2ONKg + row.NInputKg; math.IsNaN(sum) || math.IsInf(sum, 0) {
			return nil, errors.New("a region's emission or N is not a number")
		}
		put(row.N2ONKg)
		put(row.NInputKg)
		for _, amount := range row.optionals() {
			if *amount == nil {
				put(math.NaN())
			} else {
				put(**amount)
			}
		}
	}
	return base64.StdEncoding.AppendEncode(nil, packed), nil
}

// UnmarshalText reads what MarshalText has written in the same program.
func (all *Regionals) UnmarshalText(encoded []byte) error {
	packed, err := base64.StdEncoding.AppendDecode(nil, encoded)
	if err != nil {
		return err
	}
	count := func() int {
		value, size := binary.Uvarint(packed)
		packed = packed[size:]
		return int(value)
	}
	take := func() float64 {
		bits := binary.LittleEndian.Uint64(packed)
		packed = packed[8:]
		return math.Float64frombits(bits)
	}
	mostRows := len(packed) / leastRowBytes
	rows, amounts, texts := make(Regionals, 0, mostRows), make([]float64, 0, 4*mostRows), []string{}
	for len(packed) > 0 {
		rows = append(rows, Regional{})
		row := &rows[len(rows)-1]
		for _, text := range row.texts() {
			number := count()
			if number == len(texts) {
				size := count()
				texts, packed = append(texts, string(packed[:size])), packed[size:]
			}
			*text = texts[number]
		}
		row.N2ONKg, row.NInputKg = take(), take()
		for _, amount := range row.optionals() {
			if value := take(); !math.IsNaN(value) {
				amounts = append(amounts, value)
				*amount = &amounts[len(amounts)-1]
			}
		}
	}
	*all = rows
	return nil
}
