package session

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// holding is what a credit needs to know of a file.
type holding struct {
	Factors, Others bool // Others: anything but factors and precipitation
	Precipitation   bool // as a figure, or as a term of a factor
}

var holdingsJob = job.Define("holdings", func(c *job.Context, _ struct{}) (map[string]holding, error) {
	data, err := c.Data()
	if err != nil {
		return nil, err
	}
	holdings := map[string]holding{}
	for _, table := range data.Tables() {
		h := holdings[table.File]
		h.Factors = h.Factors || table.Kind == "factors"
		h.Others = h.Others || table.Kind == "activity"
		for _, column := range table.Columns {
			isRain := strings.Contains(column.Meaning, "precipitation")
			isKey := slices.Contains([]string{"region", "period", "year", "item", "value", "unit"}, column.Meaning)
			h.Precipitation, h.Others = h.Precipitation || isRain, h.Others || table.Kind != "factors" && table.Kind != "stations" && !isRain && !isKey
		}
		holdings[table.File] = h
	}
	return holdings, nil
})

// holdings asks nothing about the examples, which are known.
func (s *Session) holdings(files []project.File) map[string]holding {
	if !slices.ContainsFunc(files, func(f project.File) bool { return f.Example == "" }) {
		return nil
	}
	return Ask(s, holdingsJob, struct{}{}).Out
}

// SourceLine returns the line under a figure. It credits only the data that the method uses.
func (s *Session) SourceLine(files []project.File, o engine.Options) string {
	return s.GridSourceLine(withoutGeography(files), o, s.NeedsPrecipitation(o))
}

// GridSourceLine is SourceLine with the user's weights and, if the figure uses precipitation, stations.
func (s *Session) GridSourceLine(files []project.File, o engine.Options, usesRain bool) string {
	holdings, method := s.holdings(files), s.MethodTitle(o)
	var factors []string
	for _, file := range files {
		if h := holdings[file.Name]; h.Factors || file.Layout.Kind == "factors" {
			factors = append(factors, s.Project.Figures.Credits[file.Name])
		}
	}
	if named := slices.DeleteFunc(slices.Clone(factors), func(credit string) bool { return credit == "" }); len(named) > 0 {
		method = s.T("%s, with factors from %s", "%s，并使用来自%s的排放因子", method, s.List(named))
	} else if factors != nil {
		method = s.T("%s, with own factors", "%s，并使用自定义因子", method)
	}
	return s.T("Data: %s. Method: %s. Computed by CropN2O.", "数据来源：%s。方法：%s。由 CropN2O 计算。", s.dataCredit(files, usesRain || s.factorsUseRain(files)), method)
}

// NeedsPrecipitation reports whether the options' method uses precipitation.
func (s *Session) NeedsPrecipitation(o engine.Options) bool {
	return strings.Contains(s.Method(o.Method).Needs, s.T("precipitation", "降水"))
}

// DataCredit names where the files' figures come from, for a figure that uses all of them.
func (s *Session) DataCredit(files []project.File) string {
	return s.dataCredit(withoutGeography(files), true)
}

// UsedDataCredit is DataCredit without precipitation, unless one of the options' methods needs it.
func (s *Session) UsedDataCredit(files []project.File, options ...engine.Options) string {
	return s.dataCredit(withoutGeography(files), slices.ContainsFunc(options, s.NeedsPrecipitation) || s.factorsUseRain(files))
}

// factorsUseRain reports whether a file of factors multiplies them by the precipitation.
func (s *Session) factorsUseRain(files []project.File) bool {
	holdings := s.holdings(files)
	return slices.ContainsFunc(files, func(file project.File) bool {
		h := holdings[file.Name]
		return (h.Factors || file.Layout.Kind == "factors") && h.Precipitation && file.Name != project.OwnFactorFile
	})
}

func withoutGeography(files []project.File) []project.File {
	return slices.DeleteFunc(slices.Clone(files), func(f project.File) bool { return f.Geography })
}

func (s *Session) dataCredit(files []project.File, usesRain bool) string {
	holdings, semicolon := s.holdings(files), s.T("; ", "；")
	var credits []string
	unnamed := 0
	add := func(credit string) {
		if !slices.Contains(credits, credit) {
			credits = append(credits, credit)
		}
	}
	for _, file := range files {
		h := holdings[file.Name]
		isOnlyFactors, isOnlyRain := (h.Factors || file.Layout.Kind == "factors") && !h.Others, h.Precipitation && !h.Others
		example := s.Example(file.Example)
		switch {
		case IsBoundaries(file), isOnlyFactors, isOnlyRain && !usesRain:
		case example.ID == file.Example:
			for clause := range strings.SplitSeq(example.Credit, semicolon) {
				if usesRain || !strings.Contains(clause, s.T("precipitation", "降水")) {
					add(clause)
				}
			}
		case s.Project.Figures.Credits[file.Name] != "":
			add(s.fileCredit(file))
		case strings.Contains(file.Name, "/"): // a folder or archive is named once, for all its files
			folder, _, _ := strings.Cut(file.Name, "/")
			add(words.Clip(folder, 40))
		default:
			if unnamed++; unnamed <= mostFileNames {
				add(s.fileCredit(file))
			}
		}
	}
	if unnamed > mostFileNames {
		add(s.T("more files: %d", "另有 %d 个文件", unnamed-mostFileNames))
	}
	return strings.Join(credits, semicolon)
}

const mostFileNames = 3

// fileCredit returns the source that the user has named for a file, or else the file's name.
func (s *Session) fileCredit(file project.File) string {
	return cmp.Or(s.Project.Figures.Credits[file.Name], words.Clip(file.Name, 40))
}
