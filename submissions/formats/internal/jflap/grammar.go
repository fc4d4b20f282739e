package jflap

import (
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// A Grammar is what a grammar file holds, with the sides of its rules still as text.
type Grammar struct {
	Start       string // only JFLAP 8 names it
	Productions []Production
}

// A Production is one rule. Right is "" for the empty word.
type Production struct {
	Left, Right string
	Offset      int // in the file
}

// ReadGrammar reads a grammar file. It returns nil for a file of another kind.
func ReadGrammar(source string) (*Grammar, error) {
	var f grammarFile
	if err := decodeXML(source, &f); err != nil {
		return nil, err
	}
	if f.kind != "grammar" {
		return nil, nil
	}
	if len(f.Productions) == 0 {
		return nil, text.ErrorAt(0, "the JFLAP file has no rules in it; save it again with your grammar")
	}
	return &f.Grammar, nil
}

// A grammarFile collects a grammar as its XML is read.
type grammarFile struct {
	Grammar
	kind  string
	path  []string // the open elements; a <structure> of JFLAP 8 goes by its type
	chars strings.Builder
	rule  Production // the one that is open
}

func (f *grammarFile) open(name string, attrs []xmlAttr, offset int) {
	if kind, typed := attribute(attrs, "type"); typed && name == "structure" {
		name = kind
	}
	if len(f.path) == 0 {
		f.kind = name
	}
	if name == "production" {
		f.rule = Production{Offset: offset}
	}
	f.path = append(f.path, name)
	f.chars.Reset()
}

func (f *grammarFile) text(chars string) { f.chars.WriteString(chars) }

func (f *grammarFile) close() {
	name := f.path[len(f.path)-1]
	f.path = f.path[:len(f.path)-1]
	content := strings.TrimSpace(f.chars.String())
	switch name {
	case "type":
		f.kind = content
	case "left", "lhs":
		f.rule.Left = content
	case "right", "rhs":
		f.rule.Right = content
	case "production":
		if f.rule.Left != "" || f.rule.Right != "" { // JFLAP's table ends with a blank row
			f.Productions = append(f.Productions, f.rule)
		}
	case "value":
		if len(f.path) > 0 && f.path[len(f.path)-1] == "start_var" {
			f.Start = content
		}
	}
}
