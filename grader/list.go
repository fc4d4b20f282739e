package grader

import (
	"fmt"
	"strings"
)

// listed is how many items a message names before it only counts.
const listed = 6

// A list is an enumeration in a message: "a, b and c", or "a, b and 9 more".
type list struct {
	items []string
	count int
}

func (l *list) add(item string) {
	if l.count++; l.count <= listed {
		l.items = append(l.items, item)
	}
}

// addf is like add, but does not format an item that is only counted.
func (l *list) addf(format string, args ...any) {
	if l.count >= listed {
		l.count++
		return
	}
	l.add(fmt.Sprintf(format, args...))
}

func (l *list) String() string {
	switch last := len(l.items) - 1; {
	case l.count > listed:
		return fmt.Sprintf("%s and %d more", strings.Join(l.items, ", "), l.count-listed)
	case last > 0:
		return strings.Join(l.items[:last], ", ") + " and " + l.items[last]
	}
	return strings.Join(l.items, "")
}
