// Package lazy compiles a pattern when it is first used. Most runs meet one
// format and one layout, and compiling them all would double the time to start.
package lazy

import (
	"regexp"
	"sync"
)

// Regexp is like [regexp.MustCompile], but returns a function to call for the result.
func Regexp(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
