// Package stats holds the statistics behind the field analyses. It knows nothing
// of nitrogen. Intervals are 95 % and tests are two-sided. A quantity that the data
// do not determine is NaN; callers turn that into words.
package stats
