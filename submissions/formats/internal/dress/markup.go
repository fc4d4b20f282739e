package dress

import (
	"html"
	"strings"
	"sync"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// WithoutMarkup writes the LaTeX, Markdown and HTML in a line as plain signs.
// Text in double quotes, and a command that it does not know, stay as they are.
func WithoutMarkup(line string, alphabet *automata.Alphabet) string {
	line = withPlainLetters(line, alphabet)
	if !strings.ContainsAny(line, "\\$`&<~") && !strings.Contains(line, "**") {
		return line
	}
	m := markup{rest: line, alphabet: alphabet, quotes: true, bold: strings.Count(line, "**") >= 2}
	for m.rest != "" {
		m.step()
	}
	return m.out.String()
}

// A markup is a line being rewritten.
type markup struct {
	rest     string
	out      strings.Builder
	alphabet *automata.Alphabet
	quotes   bool     // false once one was not closed
	bold     bool     // the line has a pair of **
	inBold   bool     // and the first of them has been passed
	closers  []string // for each open brace, what its closing one is written as
}

func (m *markup) replace(size int, with string) {
	m.out.WriteString(with)
	m.rest = m.rest[size:]
}

func (m *markup) keep(size int) { m.replace(size, m.rest[:size]) }

func (m *markup) step() {
	sign := m.rest[:1]
	switch {
	case isSymbol(m.alphabet, sign):
		m.keep(1)
	case sign == `"` && m.quotes:
		size := text.QuotedLength(m.rest)
		m.quotes = size > 0
		m.keep(max(size, 1))
	case sign == "$" || sign == "`":
		m.replace(1, "")
	case sign == "~":
		m.replace(1, " ")
	case sign == `\`:
		m.command()
	case sign == "{":
		m.closers = append(m.closers, "}")
		m.keep(1)
	case sign == "}":
		m.closeBrace()
	case sign == "&":
		m.entity()
	case sign == "<":
		m.tag()
	case m.bold && strings.HasPrefix(m.rest, "**"):
		m.stars()
	default:
		m.keep(1)
	}
}

// stars drops the two of a run of stars that open or close bold text. The
// others are stars of the answer, as in **a*** and ***q1**.
func (m *markup) stars() {
	run := len(m.rest) - len(strings.TrimLeft(m.rest, "*"))
	m.inBold = !m.inBold
	m.replace(run, m.rest[2:run])
	m.bold = m.inBold || strings.Count(m.rest[:min(len(m.rest), text.MaxLabelBytes)], "**") >= 2
}

func (m *markup) closeBrace() {
	last := len(m.closers) - 1
	switch {
	case last < 0:
		m.keep(1)
	case m.closers[last] == stacked && strings.HasPrefix(m.rest, "}{"): // the arrow comes next
		m.replace(2, "-")
		m.closers[last] = " "
	default:
		m.replace(1, m.closers[last])
		m.closers = m.closers[:last]
	}
}

func (m *markup) entity() {
	const longest = 12
	size := strings.IndexByte(m.rest[:min(len(m.rest), longest)], ';') + 1
	if size > 0 && html.UnescapeString(m.rest[:size]) != m.rest[:size] {
		m.replace(size, text.Straighten(html.UnescapeString(m.rest[:size])))
		return
	}
	m.keep(1)
}

func (m *markup) tag() {
	for _, name := range []string{"sub", "sup", "b", "i", "em", "strong", "code"} {
		for _, tag := range []string{"<" + name + ">", "</" + name + ">"} {
			if !strings.HasPrefix(m.rest, tag) {
				continue
			}
			m.replace(len(tag), map[string]string{"<sup>": "^{", "</sup>": "}"}[tag])
			return
		}
	}
	m.keep(1)
}

func (m *markup) command() {
	size := 1 + text.Letters(m.rest[1:])
	if size == 1 {
		size = min(2, len(m.rest))
	}
	name := m.rest[1:size]
	sign, known := commands()[name]
	switch {
	case !known || isSymbol(m.alphabet, name): // \* may be the symbol *
		m.keep(size)
	case (sign == labelledArrow || sign == stacked) && strings.HasPrefix(m.rest[size:], "{"):
		m.closers = append(m.closers, sign)
		m.replace(size+1, " --")
	case sign == wrapper && strings.HasPrefix(m.rest[size:], "{"):
		m.closers = append(m.closers, "")
		m.replace(size+1, "")
	case sign == wrapper:
		m.replace(size, "")
	case strings.HasPrefix(m.rest[size:], "{}"):
		m.replace(size+2, sign)
	default:
		m.replace(size, sign)
	}
}

// wrapper stands for a command that only styles its argument.
const wrapper = "\x00"

// What ends the label of \xrightarrow{a}, and that of \overset{a}{\to}.
const (
	labelledArrow = "--> "
	stacked       = "--"
)

// commands holds what each LaTeX command or Markdown escape stands for.
var commands = sync.OnceValue(func() map[string]string {
	signs := map[string]string{}
	for sign, names := range map[string]string{
		wrapper: "text textrm textbf textit texttt textsf textsc emph mbox mathrm mathbf mathit mathtt mathsf mathcal " +
			"operatorname boldsymbol bm ensuremath boxed underline",
		"":  `( ) [ ] ! \ left right big Big bigl bigr Bigl Bigr displaystyle noindent newline par hline centering tt bf`,
		" ": ", ; : quad qquad", "- ": "item",
		"ε": "epsilon varepsilon eps", "λ": "lambda", "Λ": "Lambda", "δ": "delta", "Δ": "Delta", "Σ": "Sigma",
		"∅": "emptyset varnothing empty O", "φ": "phi varphi", "Φ": "Phi",
		"->": "to rightarrow longrightarrow Rightarrow Longrightarrow mapsto", "<-": "leftarrow gets",
		labelledArrow: "xrightarrow xlongrightarrow xmapsto", stacked: "overset stackrel", "⟨": "langle", "⟩": "rangle",
		"<->": "leftrightarrow", "⊢": "vdash", "∈": "in", "∉": "notin", "∪": "cup", "∩": "cap", "×": "times",
		"|": "mid vert |", "·": "cdot", "∘": "circ", "*": "ast star bigstar *", "...": "dots ldots cdots",
		`\`: "backslash setminus textbackslash", "✓": "checkmark",
		"{": "{ lbrace", "}": "} rbrace", "_": "_", "#": "#", "%": "%", "&": "&", "$": "$",
	} {
		for name := range strings.FieldsSeq(names) {
			signs[name] = sign
		}
	}
	signs[" "] = " "
	return signs
})
