package problems

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/BurntSushi/toml"

	"github.com/fsagrade/fsagrade/grader"
)

// A value is a TOML value not yet decoded. Each method stores it as one type,
// or says what it should have been.
type value struct {
	meta *toml.MetaData
	raw  toml.Primitive
}

// decode replaces *into on success. It decodes into a fresh value, because a
// slice or map in *into may be a default that other problems share.
func decode[T any](v value, into *T, want string) error {
	var fresh T
	if v.meta.PrimitiveDecode(v.raw, &fresh) != nil {
		return errors.New("it must be " + want)
	}
	*into = fresh
	return nil
}

func (v value) text(into *string) error { return decode(v, into, "text in quotes") }

func (v value) flag(into *bool) error { return decode(v, into, "true or false, without quotes") }

func (v value) texts(into *[]string) error {
	return decode(v, into, `a list with each item in quotes, such as ["0", "01"]`)
}

// patterns reads a list of patterns for the names of files.
func (v value) patterns(into *[]string) error {
	if err := decode(v, into, `a list with each pattern in quotes, such as ["hw*.md", "*.png"]`); err != nil {
		return err
	}
	for _, pattern := range *into {
		if _, err := path.Match(pattern, ""); err != nil {
			return fmt.Errorf("%q is not a pattern; close its brackets, and use * for any characters", pattern)
		}
	}
	return nil
}

func (v value) tables(into *[]table, header string) error {
	return decode(v, into, "a list of tables; start each with "+header)
}

func (v value) number(into *float64, most float64) error {
	want := fmt.Sprintf("a number from 0 to %s, without quotes", strconv.FormatFloat(most, 'f', -1, 64))
	if err := decode(v, into, want); err != nil {
		return err
	}
	if !(0 <= *into && *into <= most) {
		return errors.New("it must be " + want)
	}
	return nil
}

func (v value) count(into *int, least, most int) error {
	var n float64
	if v.number(&n, float64(most)) != nil || n != math.Trunc(n) || n < float64(least) {
		return fmt.Errorf("it must be a whole number from %d to %d, without quotes", least, most)
	}
	*into = int(n)
	return nil
}

// oneOrMore takes one text as a list of one.
func (v value) oneOrMore(into *[]string) error {
	var one string
	if v.text(&one) != nil {
		return decode(v, into, "a name in quotes, or a list of them")
	}
	*into = []string{one}
	return nil
}

// shares reads a table of rules, over the defaults that into holds.
func (v value) shares(into *map[grader.Rule]float64) error {
	var given map[grader.Rule]float64
	if err := decode(v, &given, "a table of shares, such as { complete = 0.2 }"); err != nil {
		return err
	}
	if given == nil {
		return errors.New("it must be a table of shares, such as { complete = 0.2 }")
	}
	for _, rule := range slices.Sorted(maps.Keys(given)) {
		if !slices.Contains(grader.Rules(), rule) {
			return fmt.Errorf("%q is not a rule; the rules are %v", rule, grader.Rules())
		}
		if share := given[rule]; !(0 <= share && share <= 1) {
			return fmt.Errorf("%s must be a share from 0 to 1", rule)
		}
	}
	for rule, share := range *into {
		if _, set := given[rule]; !set {
			given[rule] = share
		}
	}
	*into = given
	return nil
}

// A choice is one of the words that a key allows.
type choice[T any] struct {
	word  string
	value T
}

func choose[T any](v value, into *T, choices []choice[T]) error {
	var word string
	if v.text(&word) != nil {
		return fmt.Errorf("it must be one of %s", listChoices(choices))
	}
	for _, c := range choices {
		if strings.EqualFold(c.word, strings.TrimSpace(word)) {
			*into = c.value
			return nil
		}
	}
	return fmt.Errorf("%q is not one of %s; choose one", word, listChoices(choices))
}

func listChoices[T any](choices []choice[T]) string {
	var words []string
	for _, c := range choices {
		words = append(words, strconv.Quote(c.word))
	}
	return strings.Join(words, ", ")
}
