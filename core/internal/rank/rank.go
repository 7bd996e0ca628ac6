// Package rank finds medians in linear time.
package rank

import "slices"

// Select returns the value that would stand at a place if the values, none of them NaN, were sorted.
// It moves them, so that none before that place is larger and none after it is smaller.
func Select(values []float64, place int) float64 {
	// Sorting what is left after this many rounds keeps the worst case from being quadratic.
	const mostRounds, few = 60, 12
	low, high := 0, len(values)-1
	for round := 0; high-low > few && round < mostRounds; round++ {
		a, b, c := values[low], values[(low+high)/2], values[high]
		pivot, left, right := max(min(a, b), min(max(a, b), c)), low, high
		for left <= right {
			for values[left] < pivot {
				left++
			}
			for values[right] > pivot {
				right--
			}
			if left <= right {
				values[left], values[right] = values[right], values[left]
				left, right = left+1, right-1
			}
		}
		switch {
		case place <= right:
			high = right
		case place >= left:
			low = left
		default:
			return values[place]
		}
	}
	slices.Sort(values[low : high+1])
	return values[place]
}

// Median returns the middle value, the mean of the middle two, or 0 if there are none. It reorders the values.
func Median(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	upper := Select(values, len(values)/2)
	if len(values)%2 == 1 {
		return upper
	}
	return (slices.Max(values[:len(values)/2]) + upper) / 2
}
