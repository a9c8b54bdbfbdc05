package activity

import "github.com/cropn2o/cropn2o/engine/internal/region"

// Statistic is one official figure, in its item's base unit. A county table has millions, so they share their
// keys by pointer: to change a key, point at a new Site or Series. Those of one Site are read next to each other.
type Statistic struct {
	*Site
	*Series
	Value float64
	Line  int
}

// Site is a place in a period.
type Site struct {
	Region region.Region
	// Part names the county or city that the figure is for, where such places add up to Region. The budget adds them, after it has filled their gaps.
	Part   string
	Period Period
}

// Series is an item as one file gives it.
type Series struct {
	Item string // a key of Items
	File string
}

// BaseUnit is the unit that an item is held in.
type BaseUnit string

// The base units.
const (
	Kg      BaseUnit = "kg"
	Ha      BaseUnit = "ha"
	Head    BaseUnit = "head"
	Persons BaseUnit = "persons"
	Mm      BaseUnit = "mm"
	KgPerHa BaseUnit = "kg/ha"
)

// Items lists every statistic that the engine uses. Fertilizer is nutrient mass.
var Items = map[string]BaseUnit{
	"nitrogen_fertilizer": Kg, "compound_fertilizer": Kg, "rice_n_rate": KgPerHa,

	"sown_area": Ha, "rice_area": Ha, "vegetable_area": Ha, "arable_area": Ha, "organic_soil_area": Ha,

	"grain_output": Kg, "rice_output": Kg, "wheat_output": Kg, "maize_output": Kg, "millet_output": Kg,
	"sorghum_output": Kg, "other_cereals_output": Kg, "beans_output": Kg, "soybean_output": Kg,
	"tubers_output": Kg, "cotton_output": Kg, "peanut_output": Kg, "rapeseed_output": Kg,
	"sesame_output": Kg, "sunflower_output": Kg, "flax_output": Kg, "sugarcane_output": Kg,
	"beet_output": Kg, "tobacco_output": Kg, "green_manure_output": Kg,

	"pig_stock": Head, "pig_slaughtered": Head, "cattle_stock": Head, "draught_cattle_stock": Head,
	"beef_cattle_stock": Head, "dairy_cattle_stock": Head, "horse_stock": Head, "donkey_stock": Head,
	"mule_stock": Head, "sheep_goat_stock": Head, "poultry_slaughtered": Head, "layer_stock": Head,
	"duck_goose_stock": Head, "rabbit_stock": Head,

	"rural_population": Persons, "precipitation": Mm,
}
