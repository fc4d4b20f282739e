package problems

import (
	"maps"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// A key is one key of a spec, whose value has the type T.
type key[T any] struct {
	name string
	read func(v value, into *T) error // into holds the default
}

// An anyKey is a *key of any type.
type anyKey interface {
	String() string
	store(v value, s settings) error
}

func (k *key[T]) String() string { return k.name }

// in returns the key's value in s, or the zero value if it has none.
func (k *key[T]) in(s settings) T {
	stored, _ := s[k].value.(T)
	return stored
}

func (k *key[T]) store(v value, s settings) error {
	stored := k.in(s)
	err := k.read(v, &stored)
	s[k] = setting{value: stored, own: true, refused: err != nil}
	return err
}

// settings holds the keys of one table, and the defaults from the top of the file.
type settings map[anyKey]setting

type setting struct {
	value   any  // a T, for a key[T]
	own     bool // it stands in this table, and is not a default
	refused bool // a fault has been reported for the value
}

func (s settings) has(k anyKey) bool {
	_, found := s[k]
	return found
}

func (s settings) owns(k anyKey) bool    { return s[k].own }
func (s settings) refused(k anyKey) bool { return s[k].refused }

func (s settings) isFalse(k anyKey) bool {
	flag, isFlag := s[k].value.(bool)
	return isFlag && !flag
}

// readKeys returns the values of t over the defaults. Keys may be in upper or lower case.
func (l *loader) readKeys(at place, t table, defaults settings, allowed []anyKey) settings {
	s := settings{}
	for k, inherited := range defaults {
		inherited.own = false
		s[k] = inherited
	}
	names := slices.Sorted(maps.Keys(t))
	slices.SortStableFunc(names, func(a, b string) int {
		return l.doc.line(at.section, a) - l.doc.line(at.section, b)
	})
	for _, written := range names {
		k := findKey(allowed, normalKey(written))
		switch {
		case k == nil:
			l.fault(at, written, "unknown key; %s", suggestKey(normalKey(written), allowed))
		case s.owns(k):
			l.fault(at, written, "the key is given twice, in different case; remove one")
		default:
			if err := k.store(value{meta: &l.doc.meta, raw: t[written]}, s); err != nil {
				l.fault(at, written, "%v", err)
			}
		}
	}
	return s
}

// findKey returns the key of that name, or nil.
func findKey(keys []anyKey, name string) anyKey {
	for _, k := range keys {
		if k.String() == name {
			return k
		}
	}
	return nil
}

// maxComparedName bounds the work of comparing an unknown name with the keys.
const maxComparedName = 40

// suggestKey says what to do about a name that is not among the allowed keys.
func suggestKey(name string, allowed []anyKey) string {
	if findKey(topKeys(), name) != nil {
		return "it belongs higher up in the file, above this table's heading"
	}
	var names []string
	var best string
	distanceToBeat := len(name)/3 + 2
	for _, k := range allowed {
		known := k.String()
		names = append(names, known)
		distance := levenshtein.ComputeDistance(name[:min(len(name), maxComparedName)], known)
		if len(name) > 3 && (strings.Contains(known, name) || strings.HasPrefix(name, known)) {
			distance = min(distance, 2)
		}
		if distance < distanceToBeat {
			best = known
			distanceToBeat = distance
		}
	}
	if best != "" {
		return "did you mean " + best + "?"
	}
	return "the keys here are " + strings.Join(names, ", ")
}
