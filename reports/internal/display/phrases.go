package display

import (
	"strconv"
	"strings"
)

// listedItems is how many items a short list names.
const listedItems = 10

// Number writes a score without needless digits.
func Number(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// OutOf writes a score as in "7.5/10".
func OutOf(score, points float64) string { return Number(score) + "/" + Number(points) }

// Points writes "1 point" or "2.5 points".
func Points(points float64) string {
	if points == 1 {
		return "1 point"
	}
	return Number(points) + " points"
}

// Plural writes a count of a noun whose plural ends in s.
func Plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// ShortList names the first items, and counts the rest.
func ShortList(items []string) string {
	if len(items) <= listedItems {
		return strings.Join(items, ", ")
	}
	return strings.Join(items[:listedItems], ", ") + " and " + Plural(len(items)-listedItems, "other")
}
