package formats_test

import (
	"archive/zip"
	"bytes"
	"flag"
	"fmt"
	"html"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

var dressedCases = flag.Int("dressed.cases", 200, "how many seeded answers each test of dressed answers tries")

// A dresser makes a random exercise and a right answer to it.
type dresser struct {
	*rand.Rand
	moves     [3][2][]int // the targets, by state and symbol; state 0 is the start
	accepting int

	spec    string
	lines   []string
	isTable bool
}

func newDresser(seed int) *dresser {
	d := &dresser{Rand: rand.New(rand.NewPCG(uint64(seed), 1))}
	d.accepting = 1 + d.IntN(2)
	for from := range 3 {
		for symbol := range 2 {
			for to := range 3 {
				// The chain on a makes every state reachable.
				if symbol == 0 && to == (from+1)%3 || d.IntN(3) == 0 {
					d.moves[from][symbol] = append(d.moves[from][symbol], to)
				}
			}
		}
	}
	kinds := []func(){d.moveList, d.table, d.subsetTable, d.trace, d.wordLists, d.expression}
	kinds[seed%len(kinds)]()
	return d
}

func (d *dresser) pick(choices ...string) string { return choices[d.IntN(len(choices))] }

func (d *dresser) add(format string, args ...any) {
	d.lines = append(d.lines, fmt.Sprintf(format, args...))
}

func (d *dresser) set(states []int) string {
	if len(states) == 0 {
		return d.pick("∅", "{}")
	}
	var names []string
	for _, state := range states {
		names = append(names, fmt.Sprint("q", state))
	}
	return "{" + strings.Join(names, d.pick(",", ", ")) + "}"
}

func (d *dresser) step(states []int, symbol int) []int {
	var next []int
	for _, state := range states {
		next = append(next, d.moves[state][symbol]...)
	}
	slices.Sort(next)
	return slices.Compact(next)
}

// moveLines writes each move by a format whose arguments are the source, the symbol and the target.
func (d *dresser) moveLines(format string) (lines []string) {
	for from, row := range d.moves {
		for symbol, targets := range row {
			for _, to := range targets {
				lines = append(lines, fmt.Sprintf(format, from, 'a'+symbol, to))
			}
		}
	}
	return lines
}

func (d *dresser) give(kind string) {
	moves := strings.Join(d.moveLines("q%d %c -> q%d"), "\n")
	d.spec = fmt.Sprintf("type = %q\ngiven = '''\nstart: q0\naccept: q%d\n%s\n'''\n", kind, d.accepting, moves)
}

// moveList answers a table problem, since only the very same machine gets full marks there.
func (d *dresser) moveList() {
	d.give("table")
	if d.IntN(4) == 0 {
		d.add("M = ({q0, q1, q2}, {a, b}, δ, q0, {q%d})", d.accepting)
	} else {
		d.add("%s q0", d.pick("start:", "Initial state:", "start =", "The start state is"))
		d.add(d.pick("accept: q%d", "F = {q%d}", "Final states: q%d"), d.accepting)
	}
	format := d.pick("q%d %c -> q%d", "q%d --%c--> q%d", "(q%d, %c, q%d)", "δ(q%d, %c) → q%d",
		"q%[1]d -> q%[3]d on %[2]c", "q%[1]d -> q%[3]d: %[2]c", "q%d, %c -> q%d")
	d.lines = append(d.lines, d.moveLines(format)...)
}

// rows writes a table. The first row is the start, and name says how a row is named.
func (d *dresser) rows(rows [][]int, name func([]int) string) {
	d.isTable = true
	layout := d.pick("%s\t%s\t%s", "%s | %s | %s", "| %s | %s | %s |", "%s   %s   %s")
	d.add(layout, d.pick("State", "δ"), "a", "b")
	acceptMark := d.pick("*%s", "%s*", "%s (final)")
	for i, row := range rows {
		head := name(row)
		if i == 0 {
			head = fmt.Sprintf(d.pick("->%s", "→ %s", "%s (start)"), head)
		}
		if slices.Contains(row, d.accepting) {
			head = fmt.Sprintf(acceptMark, head)
		}
		d.add(layout, head, d.set(d.step(row, 0)), d.set(d.step(row, 1)))
	}
}

func (d *dresser) table() {
	d.give("table")
	d.rows([][]int{{0}, {1}, {2}}, func(row []int) string { return fmt.Sprint("q", row[0]) })
}

func (d *dresser) subsetTable() {
	d.give("subset")
	rows := [][]int{{0}}
	for i := 0; i < len(rows); i++ {
		for symbol := range 2 {
			next := d.step(rows[i], symbol)
			if !slices.ContainsFunc(rows, func(row []int) bool { return slices.Equal(row, next) }) {
				rows = append(rows, next)
			}
		}
	}
	d.rows(rows, d.set)
}

func (d *dresser) word() string { return d.pick("a", "b") + d.pick("a", "b") + d.pick("", "a", "b") }

func (d *dresser) trace() {
	d.give("trace")
	word := d.word()
	d.spec += fmt.Sprintf("words = [%q]\n", word)
	states := []int{0}
	line := d.pick("", "w = ") + word + ": {q0}"
	link := d.pick(" ", ", ", " -> ", " -SYMBOL-> ")
	for _, symbol := range word {
		states = d.step(states, int(symbol-'a'))
		line += strings.ReplaceAll(link, "SYMBOL", string(symbol)) + d.set(states)
	}
	verdict := d.pick("reject", "no", "not accepted")
	if slices.Contains(states, d.accepting) {
		verdict = d.pick("accept", "yes", "so accepted")
	}
	d.add("%s %s", line, verdict)
}

func (d *dresser) wordLists() {
	d.spec = "type = 'words'\nwords_in = 2\nwords_out = 2\nregex = '(a|b)*a'\n"
	list := d.pick("%s %s, %s", "%s {%s, %s}", "%s '%s', '%s'", "%s %s and %s")
	d.add(list, d.pick("in:", "In L:", "Accepted:"), "a"+d.word()+"a", "b"+d.word()+"a")
	d.add(list, d.pick("out:", "Not in L:", "Rejected:"), "a"+d.word()+"b", "b"+d.word()+"b")
}

func (d *dresser) expression() {
	plain := fmt.Sprintf("%s(%s|%s)*%s", d.word(), d.word(), d.word(), d.word())
	d.spec = fmt.Sprintf("type = 'regex'\nplus = 'union'\nregex = '(a|b)%s'\n", plain)
	union := d.pick("|", "+", " ∪ ", " U ", " or ")
	styled := strings.NewReplacer("|", union, "*", d.pick("*", "^*")).Replace(plain)
	d.add("%s%s%s", d.pick("", "R = "), d.pick("[ab]", "Σ", "(a"+union+"b)"), styled)
}

// dress adds markup, bullets, closing punctuation and a heading.
func (d *dresser) dress() {
	latex := strings.NewReplacer("{", `\{`, "}", `\}`, "δ", `\delta `, "∅", `\emptyset `, "∪", `\cup `,
		"Σ", `\Sigma `, "→", `\to `, "q0", "q_0", "q1", "q_1", "q2", "q_{2}")
	markup := d.pick("", "", "`", "$")
	bullet := d.pick("", "", "- ", "• ", "N. ", "(N) ")
	closing := d.pick("", "", ".", ";")
	for i, line := range d.lines {
		if d.isTable {
			break
		}
		if markup == "$" {
			line = latex.Replace(line)
		}
		d.lines[i] = strings.ReplaceAll(bullet, "N", fmt.Sprint(i+1)) + markup + line + markup + closing
	}
	for _, heading := range []string{d.pick("Answer:", "**Solution**"), "Date: 2026-03-03", "Name: s01"} {
		if d.IntN(3) == 0 {
			d.lines = slices.Insert(d.lines, 0, heading)
		}
	}
}

// contain returns the answer as a file, and the name of its container.
func (d *dresser) contain(t *testing.T) (data []byte, container string) {
	text := strings.Join(d.lines, "\n")
	container = d.pick("text", "text", "Markdown", "HTML", "RTF", "docx")
	switch container {
	case "Markdown":
		text = "```\n" + text + "\n```"
	case "HTML":
		text = "<html><body><pre>" + html.EscapeString(text) + "</pre></body></html>"
	case "RTF":
		escaped := strings.NewReplacer(`\`, `\\`, "{", `\{`, "}", `\}`, "\n", `\par `, "\t", `\tab `).Replace(text)
		text = `{\rtf1\ansi `
		for _, unit := range utf16.Encode([]rune(escaped)) {
			if unit < 128 {
				text += string(rune(unit))
			} else {
				text += fmt.Sprintf(`\u%d?`, int16(unit))
			}
		}
		text += "}"
	case "docx":
		return dressedDocx(t, text), container
	}
	return []byte(text), container
}

func dressedDocx(t *testing.T, text string) []byte {
	const run = `<w:t xml:space="preserve">`
	breaks := strings.NewReplacer("\n", "</w:t></w:r></w:p><w:p><w:r>"+run, "\t", "</w:t><w:tab/>"+run)
	document := `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body>` +
		"<w:p><w:r>" + run + breaks.Replace(html.EscapeString(text)) + "</w:t></w:r></w:p></w:body></w:document>"
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, part := range [][2]string{{"[Content_Types].xml", "<Types/>"}, {"word/document.xml", document}} {
		w, err := archive.Create(part[0])
		if err != nil {
			t.Fatal(err)
		}
		if _, err := w.Write([]byte(part[1])); err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func (d *dresser) problem(t *testing.T, dir string) *grader.Problem {
	path := filepath.Join(dir, "assignment.toml")
	head := "[[problem]]\nid = 'p'\nalphabet = ['a', 'b']\n"
	if err := os.WriteFile(path, []byte(head+d.spec), 0o600); err != nil {
		t.Fatal(err)
	}
	spec, err := problems.Load(path)
	if err != nil {
		t.Fatalf("%v\n%s", err, d.spec)
	}
	return spec.Assignment.Problems[0]
}

func gradeDressed(p *grader.Problem, data []byte) grader.Result {
	answer, err := formats.ReadAnswer(data, p)
	answer.File = "answer"
	if err != nil {
		answer.Err = err
	}
	return grader.Grade(p, answer)
}

func TestDressedAnswersGetFullMarks(t *testing.T) {
	dir := t.TempDir()
	for seed := range *dressedCases {
		d := newDresser(seed)
		d.dress()
		data, container := d.contain(t)
		result := gradeDressed(d.problem(t, dir), data)
		if result.Status != grader.Correct {
			t.Errorf("seed %d, in %s: %s %s\n%s", seed, container, result.Status, result.Error,
				strings.Join(d.lines, "\n"))
		}
	}
}

// Insertions that mean something are left out: symbols, states' names, verdicts, comment signs, operators (* + ? |,
// and in an expression "." and "!"), and marks for a row (* > - +).
func TestStrayTokenNeverCostsMarksSilently(t *testing.T) {
	dir := t.TempDir()
	tokens := regexp.MustCompile(`[\pL\pN]+|-*>|-+|\^\*|\S`)
	for seed := range *dressedCases {
		d := newDresser(seed)
		p := d.problem(t, dir)
		text := strings.Join(d.lines, "\n")
		// The other test reports a right answer that is not read.
		before := gradeDressed(p, []byte(text))
		strays := []string{" then ", " hmm ", " the ", " maybe ", " state ", ",", ";", ":", ")", "(", `"`}
		if !strings.Contains(d.spec, "'regex'") {
			strays = append(strays, ".", "!", "?")
		}
		spans := tokens.FindAllStringIndex(text, -1)
		for range 5 {
			at := spans[d.IntN(len(spans))][d.IntN(2)]
			changed := text[:at] + d.pick(strays...) + text[at:]
			after := gradeDressed(p, []byte(changed))
			if after.Score < before.Score && after.Status != grader.Invalid && len(after.Doubts) == 0 {
				t.Errorf("seed %d: silently %s after an insertion at byte %d:\n%s", seed, after.Status, at, changed)
			}
		}
	}
}
