package typed

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file cuts a line into its statements.

// splitLine returns the statements of a line, or the line itself if nothing parts it.
// It returns nil if some of its parts are not statements.
func (d *description) splitLine(written string) []string {
	if parts := d.splitClauses(written); parts != nil {
		return parts
	}
	parts := d.splitStatements(written)
	if len(parts) == 1 || len(parts) > 1 && allOf(parts, isStatement) {
		return parts
	}
	return nil
}

// isStatement recognises a move, a directive, a tuple or a legend's entry.
func isStatement(written string) bool {
	if isMove(written) {
		return true
	}
	_, isLegend := parseLegend(written)
	_, isTuple := parseTuple(written)
	return isLegend || isTuple || len(parseDirective(written)) > 0
}

var clauseGap = lazy.Regexp(`[.,]? +(?:and|where|with) +|\. +|[ \t]{2,}|\t`)

// maxClauses bounds the clauses of one sentence.
const maxClauses = 12

// splitClauses cuts a line into statements at gaps, full stops and words
// such as "and". It returns nil for any other line.
func (d *description) splitClauses(written string) []string {
	links := 0
	for _, link := range []string{":", "=", " is ", "->"} {
		links += strings.Count(written, link)
	}
	if links < 2 {
		return nil
	}
	clauses := clauseGap().Split(written, maxClauses)
	if len(clauses) < 2 {
		return nil
	}
	var parts []string
	for _, clause := range clauses {
		parts = append(parts, d.splitStatements(clause)...)
	}
	if !allOf(parts, isStatement) {
		return nil
	}
	return parts
}

// splitStatements cuts a line at semicolons, and at each comma that ends a statement.
func (d *description) splitStatements(written string) []string {
	if !strings.ContainsAny(written, ",;") {
		return []string{written}
	}
	var parts []string
	for _, part := range text.Fields(written, true, func(r rune) bool { return r == ';' }) {
		parts = append(parts, d.splitAtCommas(part)...)
	}
	return parts
}

func (d *description) splitAtCommas(written string) []string {
	connects := func(piece string) bool {
		return strings.ContainsAny(piece, ":=>") || strings.Contains(piece, " is ")
	}
	pieces := text.Split(written, true, isComma)
	if allOf(pieces, func(piece string) bool { _, ok := parseBracketedTriple(piece); return ok }) {
		return pieces
	}
	last := len(pieces) - 1
	for last > 0 && !connects(pieces[last]) {
		last--
	}
	first := slices.IndexFunc(pieces, connects)
	if first < 0 || first == last ||
		len(withoutComment(text.ListItems(written, true))) < len(text.ListItems(written, true)) {
		return []string{written}
	}
	var parts []string
	begin := 0
	complete := false
	for i, piece := range pieces {
		opens := connects(piece) || len(text.ListItems(piece, true)) > 1 || d.opts.Alphabet != nil && d.isSymbol(piece)
		if complete && opens && i <= last {
			parts = append(parts, strings.Join(pieces[begin:i], ","))
			begin = i
			complete = false
		}
		_, _, hasArrow := cutArrow(piece)
		complete = complete || hasArrow || connects(piece) && !strings.Contains(written, ">")
	}
	return append(parts, strings.Join(pieces[begin:], ","))
}
