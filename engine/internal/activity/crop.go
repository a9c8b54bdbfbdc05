package activity

// IsVegetable reports whether the crop is vegetables or one kind of them.
func (c *Class) IsVegetable() bool {
	return c.Crop == Vegetables || c.Crop == ChineseCabbage || c.Crop == Tomato
}
