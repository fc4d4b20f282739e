package document

import (
	"strconv"
	"strings"
)

// This file works out the numbers that Word shows before the items of a list.

const (
	listLevels = 9
	// maxPattern bounds the pattern of a number, which every item repeats.
	maxPattern = 64
)

// A listLevel is one depth of a list, and how far it has counted.
type listLevel struct {
	format  string // such as "lowerLetter"
	pattern string // such as "%1.%2)"
	start   int
	seen    int
}

// A wordList is one use of a definition. Those that share it count on together, unless they restart.
type wordList struct {
	levels   *[listLevels]listLevel
	restarts map[int]int // the new start of a level, until that is first used
}

// wordLists holds the lists by id.
type wordLists map[string]wordList

func readLists(numbering *node) wordLists {
	definitions := map[string]*[listLevels]listLevel{}
	for _, definition := range numbering.all("abstractNum") {
		levels := new([listLevels]listLevel)
		for _, level := range definition.all("lvl") {
			pattern := level.value("lvlText")
			levels[clampLevel(number(level.attribute("ilvl")))] = listLevel{
				format:  level.value("numFmt"),
				pattern: strings.ToValidUTF8(pattern[:min(len(pattern), maxPattern)], ""),
				start:   number(level.value("start")),
			}
		}
		definitions[definition.attribute("abstractNumId")] = levels
	}
	lists := wordLists{}
	for _, use := range numbering.all("num") {
		list := wordList{levels: definitions[use.value("abstractNumId")], restarts: map[int]int{}}
		for _, override := range use.all("lvlOverride") {
			if start := override.value("startOverride"); start != "" {
				list.restarts[number(override.attribute("ilvl"))] = number(start)
			}
		}
		lists[use.attribute("numId")] = list
	}
	return lists
}

func clampLevel(depth int) int { return min(max(depth, 0), listLevels-1) }

// next counts an item and returns what stands before it, with a blank after that.
func (lists wordLists) next(id string, depth int) string {
	list := lists[id]
	if list.levels == nil {
		return ""
	}
	depth = clampLevel(depth)
	level := &list.levels[depth]
	if start, restarts := list.restarts[depth]; restarts {
		level.start = start
		level.seen = 0
		delete(list.restarts, depth)
	}
	level.seen++
	for deeper := depth + 1; deeper < listLevels; deeper++ {
		list.levels[deeper].seen = 0
	}
	if level.format == "bullet" {
		return bullet(level.pattern) + " "
	}
	marker := level.pattern
	for i, outer := range list.levels[:depth+1] {
		marker = strings.ReplaceAll(marker, "%"+strconv.Itoa(i+1), outer.numeral())
	}
	return strings.TrimLeft(marker+" ", " ")
}

// bullet keeps an arrow, since Word makes one a bullet when a line starts with it.
func bullet(sign string) string {
	if sign == "\uf0e0" || sign == "\uf0e8" || sign == "→" {
		return "→"
	}
	return "•"
}

func (level listLevel) numeral() string {
	value := level.start + max(level.seen, 1) - 1
	numeral := strconv.Itoa(value)
	switch {
	case level.format == "none":
		return ""
	case strings.HasSuffix(level.format, "Letter") && 1 <= value && value <= 26:
		numeral = string(rune('a' + value - 1))
	case strings.HasSuffix(level.format, "Roman") && 1 <= value && value < 40:
		units := []string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"}
		numeral = strings.Repeat("x", value/10) + units[value%10]
	}
	if strings.HasPrefix(level.format, "upper") {
		return strings.ToUpper(numeral)
	}
	return numeral
}
