package wording

// GivenCaption names the machine at a place, from 0, among the one or two that a problem shows.
func GivenCaption(place, count int) string {
	switch {
	case count == 1:
		return "The given machine"
	case place == 0:
		return "The first machine"
	}
	return "The second machine"
}
