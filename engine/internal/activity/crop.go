package activity

import "strings"

// The crops, as users write them, that are vegetables or fruit.
var (
	VegetableKinds = kinds("chinese cabbage,tomato,cabbage,cucumber,pepper,chili,eggplant,lettuce,spinach,celery,radish,carrot,onion,garlic,leek,cauliflower,broccoli,pak choi,bok choy," +
		"甘蓝,卷心菜,黄瓜,辣椒,茄子,生菜,莴苣,菠菜,芹菜,萝卜,胡萝卜,洋葱,大蒜,大葱,韭菜,花椰菜,西兰花,小白菜,青菜,设施蔬菜,露地蔬菜")
	fruitKinds = kinds("apple,pear,peach,citrus,orange,grape,banana,mango,lychee,kiwi,cherry,苹果,梨,桃,柑橘,柑桔,橙,葡萄,香蕉,芒果,荔枝,猕猴桃,樱桃")
)

func kinds(list string) map[string]bool {
	set := map[string]bool{}
	for name := range strings.SplitSeq(list, ",") {
		set[name], set[name+"s"], set[name+"es"] = true, true, true
	}
	return set
}

// IsVegetable reports whether the crop is vegetables or one kind of them.
func (c *Class) IsVegetable() bool {
	return c.Crop == Vegetables || c.Crop != "" && VegetableKinds[strings.ToLower(c.Crop)]
}

// IsRotation reports whether the row is a whole year of rice and an upland crop.
func (c *Class) IsRotation() bool { return c.Crop == RiceWheat || c.Crop == RiceUpland }

// IsOrchard reports whether the crop is orchards or one kind of fruit.
func (c *Class) IsOrchard() bool {
	return c.Crop == Orchard || c.Crop != "" && fruitKinds[strings.ToLower(c.Crop)]
}
