package engine

import (
	"crypto/sha256"
	"encoding/hex"

	"github.com/cropn2o/cropn2o/engine/internal/atlas"
	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/bulk"
	"github.com/cropn2o/cropn2o/engine/internal/export"
	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// File is one input. Its kind is recognised from its content.
type File struct {
	Name   string `json:"name"`
	Data   []byte `json:"-"`
	Layout Layout `json:"layout,omitzero"`
	// SHA256 is the hash of Data in hexadecimal. Read computes it if it is empty.
	SHA256 string `json:"sha256,omitempty"`
}

// Layout tells the reader what it cannot recognise by itself. Every field is optional.
type Layout struct {
	Kind       string            `json:"kind,omitempty"`        // activity, statistics, factors, field, stations, weights or boundaries
	HeaderLine int               `json:"header_line,omitempty"` // from 1
	Columns    map[string]string `json:"columns,omitempty"`     // the file's header → ours with its unit, or "ignore"
	Set        map[string]string `json:"set,omitempty"`         // our header → its value in every row
	Decimal    string            `json:"decimal,omitempty"`     // "." or ","
	// Prevails lets this file's figures replace those of other files that they contradict.
	Prevails bool `json:"prevails,omitempty"`
	// NameProperty is the property that names the features of GeoJSON boundaries; default "name".
	NameProperty string `json:"name_property,omitempty"`
}

func (f File) internal() input.File {
	l := f.Layout
	return input.File{Name: f.Name, Data: f.Data, Hints: input.Hints{
		Kind: input.Kind(l.Kind), HeaderLine: l.HeaderLine, Columns: l.Columns, Set: l.Set, Decimal: l.Decimal, Prevails: l.Prevails,
	}}
}

// Kind recognises the file from its first rows: one of the kinds of [Layout], "boundaries", or "" for none.
func (f File) Kind() string {
	if geo.IsGeoJSON(f.Data) {
		return boundariesKind
	}
	return string(input.Recognise(f.internal()))
}

// ReadOptions holds what Read needs besides the files.
type ReadOptions struct {
	Language string                 `json:"language,omitempty"` // "en" or "zh"
	Progress func(fraction float64) `json:"-"`
}

// Data holds what was read. It keeps its latest inventories, so it is not safe for concurrent use.
type Data struct {
	set         *input.Dataset
	boundaries  *atlas.Atlas // nil unless a file is GeoJSON
	accounts    []*budget.Account
	inputs      []Input
	unopened    []Table
	language    string // of Tables
	inventories []*cachedInventory
	budgeted    *cachedRows
	likeMethods cachedMethodTotals
	lastGround  *keptGround
	// beyondLuShares is set only where the rows stand for a grid's cells.
	beyondLuShares map[string]float64
}

// Input identifies a file that a result rests on.
type Input struct {
	Name   string `json:"name"`
	SHA256 string `json:"sha256"`
}

// Read reads and joins the files. A zip archive stands for the files in it.
func Read(files []File, options ReadOptions) (*Data, error) {
	if len(files) == 0 {
		return nil, localise(msg.Misuse("Give at least one file.", "请至少提供一个文件。"), options.Language)
	}
	given, err := gather(files, options.Language)
	if err != nil {
		return nil, err
	}
	files = given.files
	inputs := bulk.Ahead(func() []Input { return hashes(files) })
	set, boundaries, err := readTablesAndBoundaries(files, input.Options{Progress: options.Progress})
	if err != nil {
		return nil, blame(err, files, options.Language)
	}
	set.Notes.Add(given.notes...)
	data := &Data{set: set, language: options.Language, boundaries: boundaries, inputs: inputs(), unopened: given.unopenedTables(options.Language)}
	data.accounts = budget.Accounts(set.Statistics)
	return data, nil
}

func hashes(files []File) []Input {
	inputs := make([]Input, len(files))
	for i, file := range files {
		if inputs[i] = (Input{file.Name, file.SHA256}); file.SHA256 == "" {
			sum := sha256.Sum256(file.Data)
			inputs[i].SHA256 = hex.EncodeToString(sum[:])
		}
	}
	return inputs
}

// Table says what was understood of one table.
type Table struct {
	File        string   `json:"file"`
	Kind        string   `json:"kind"`
	Rows        int      `json:"rows"`
	Regions     []string `json:"regions,omitempty"`
	Periods     []string `json:"periods,omitempty"`
	Columns     []Column `json:"columns,omitempty"`
	Ignored     []string `json:"ignored_columns,omitempty"`
	SkippedRows int      `json:"skipped_rows,omitempty"`
	// Holds names its items or quantities in words.
	Holds []string `json:"holds,omitempty"`
	// SetAside says why a file is not used. Its Kind is then empty.
	SetAside string `json:"set_aside,omitempty"`
}

// Column says how one column or item was understood.
type Column struct {
	Header  string `json:"header"`
	Meaning string `json:"meaning"`
	Unit    string `json:"unit,omitempty"`
	// Name is the Meaning in words.
	Name string `json:"name,omitempty"`
}

// Tables says what was read.
func (d *Data) Tables() []Table {
	var tables []Table
	for _, s := range d.set.Summaries {
		table := Table{File: s.File, Kind: string(s.Kind), Rows: s.Rows, Regions: s.Regions, Periods: s.Periods, Ignored: s.Ignored, SkippedRows: s.SkippedRows}
		table.SetAside = s.SetAside.In(d.language)
		for _, name := range s.Holds {
			table.Holds = append(table.Holds, name.In(d.language))
		}
		for _, c := range s.Columns {
			table.Columns = append(table.Columns, Column{c.Header, c.Meaning, c.Unit, schema.Choice{ID: c.Meaning}.Name().In(d.language)})
		}
		tables = append(tables, table)
	}
	return append(tables, d.unopened...)
}

// Preview holds a file's first rows, for a user who has to say which column is what.
type Preview struct {
	Header  []string   `json:"header"`
	Rows    [][]string `json:"rows"`
	Choices []string   `json:"choices"` // what Layout.Columns may name, for the layout's kind
	// Meanings holds the same choices in words, and Guesses the one that each column gets by itself, if any.
	Meanings []Meaning `json:"meanings"`
	Guesses  []string  `json:"guesses"`
}

// Meaning is what a column may hold. Layout.Columns takes its ID, or its ID, "_" and a unit's.
type Meaning struct {
	ID    string `json:"id"`
	Name  string `json:"name"`
	Units []Unit `json:"units,omitempty"`
}

// Unit is one that a [Meaning] may have.
type Unit struct {
	ID   string `json:"id"`
	Name string `json:"name"`
}

// Preview reads the file's first rows, and guesses what its columns are.
func (f File) Preview(language string) (*Preview, error) {
	top, err := input.ReadPreview(f.internal())
	if err != nil {
		return nil, localise(err, language)
	}
	preview := &Preview{Header: top.Header, Rows: top.Rows, Guesses: top.Guesses, Choices: input.HintsFor(top.Kind)}
	for _, choice := range schema.Choices(top.Kind)[1:] {
		meaning := Meaning{ID: choice.ID, Name: choice.Name().In(language)}
		for _, unit := range choice.Units {
			meaning.Units = append(meaning.Units, Unit{unit, schema.UnitName(unit).In(language)})
		}
		preview.Meanings = append(preview.Meanings, meaning)
	}
	return preview, nil
}

// Template returns a small CSV table of the given kind (see [Layout]) to fill in, or nil if there is no such kind.
func Template(kind, language string) []byte { return export.Template(kind, language) }
