package method

// All lists the methods in the order in which they are offered.
var All = []*Method{
	gao2011, gao2011Final, zou2009, zou2010, zou2005, lu2006, lu2006M,
	shepherd2015, ndrc2014, ipcc1996, ipcc2006, ipcc2019,
}
