package activity

// Amount is one of the quantities of a row that add up over land. The first three are the values of Source.
type Amount uint8

// The amounts that are not N.
const (
	SownArea Amount = iota + 3
	ArableArea
	OrganicSoilArea
	AmountCount
)

// AmountSet has a bit for each Amount.
type AmountSet uint8

// AnyN holds the three sources of N.
const AnyN AmountSet = 1<<Synthetic | 1<<Organic | 1<<Residue

// Amount returns where the row keeps the amount.
func (r *Row) Amount(a Amount) *float64 {
	switch a {
	case SownArea:
		return &r.AreaHa
	case ArableArea:
		return &r.ArableHa
	case OrganicSoilArea:
		return &r.OrganicSoilHa
	}
	return &r.NKg[a]
}

// GivenAmounts returns the amounts that the row has.
func (r *Row) GivenAmounts() (given AmountSet) {
	for a := range AmountCount {
		if Given(*r.Amount(a)) {
			given |= 1 << a
		}
	}
	return given
}
