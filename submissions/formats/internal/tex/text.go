package tex

import (
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// texSymbols gives the text that a command draws.
var texSymbols = map[string]string{
	`\epsilon`: "ε", `\varepsilon`: "ε", `\textepsilon`: "ε", `\upvarepsilon`: "ε", `\lambda`: "λ",
	`\Lambda`: "Λ", `\textlambda`: "λ", `\Sigma`: "Σ", `\emptyset`: "∅", `\varnothing`: "∅", `\O`: "∅",
	`\phi`: "φ", `\Phi`: "Φ", `\cup`: "∪", `\mid`: "|", `\vert`: "|", `\textbar`: "|", `\ast`: "*",
	`\star`: "*", `\to`: "→", `\rightarrow`: "→", `\Rightarrow`: "→", `\longrightarrow`: "→", `\mapsto`: "→",
	`\slash`: "/", `\ldots`: "...", `\dots`: "...", `\cdots`: "...", `\prime`: "'", `\lbrace`: "{",
	`\rbrace`: "}", `\sqcup`: "⊔", `\bot`: "⊥", `\alpha`: "α", `\beta`: "β", `\gamma`: "γ", `\delta`: "δ",
	`\setminus`: "∖", `\smallsetminus`: "∖", `\in`: "∈", `\notin`: "∉", `\neq`: "≠", `\ne`: "≠", `\neg`: "¬",
	`\lnot`: "¬", `\forall`: "∀", `\sum`: "Σ",
	`\sigma`: "σ", `\langle`: "⟨", `\rangle`: "⟩", `\textbackslash`: `\`, `\backslash`: `\`,
	`\textasciitilde`: "~", `\textasciicircum`: "^", `\textless`: "<", `\textgreater`: ">", `\{`: "{",
	`\}`: "}", `\$`: "$", `\#`: "#", `\%`: "%", `\&`: "&", `\_`: "_", `\\`: "\n", `\newline`: "\n", `\ `: " ",
	"\\\n": " ", `\,`: " ", `\;`: " ", `\:`: " ", `\quad`: " ", `\qquad`: " ", `\enspace`: " ",
}

func isEpsilonCommand(name string) bool { return automata.IsEpsilon(texSymbols[name]) }

// looksOnly reports whether a command changes only how its text looks, and
// how many of its arguments are not text.
func looksOnly(command string) (settings int, ok bool) {
	switch command[1:] {
	case "mathtt", "mathrm", "mathbf", "mathit", "mathsf", "mathnormal", "boldsymbol", "bm", "text", "texttt",
		"textrm", "textbf", "textit", "textsf", "textsc", "textnormal", "textsubscript", "emph", "mbox", "hbox",
		"ensuremath", "operatorname", "shortstack", "substack", "makecell", "tt", "rm", "bf", "it", "sf",
		"ttfamily", "bfseries", "sffamily", "itshape", "tiny", "scriptsize", "footnotesize", "small",
		"normalsize", "large", "Large", "LARGE", "huge", "Huge", "displaystyle", "textstyle", "scriptstyle",
		"strut", "left", "right", "xspace", "relax", "centering", "(", ")", "!", "/":
		return 0, true
	case "color", "textcolor", "hspace", "vspace", "phantom", "hphantom", "vphantom", "scalebox":
		return 1, true
	}
	return 0, false
}

// plainText returns the text that TeX draws, and the first command in it that
// is not understood.
func plainText(tex string) (written, unknown string) {
	var b strings.Builder
	for s := (&scanner{rest: tex}); s.rest != ""; {
		token := s.token()
		if token[0] != '\\' {
			switch token {
			case "{", "}", "$":
			case "~", "\n", "\t", "&":
				b.WriteByte(' ')
			default:
				b.WriteString(token)
			}
			continue
		}
		symbol, isSymbol := texSymbols[token]
		settings, ok := looksOnly(token)
		if token == `\begin` || token == `\end` { // of a stack of symbols
			name, _ := s.braces()
			ok = strings.Contains(" array tabular matrix smallmatrix gathered ", " "+name+" ")
			if token == `\begin` && (name == "array" || name == "tabular") {
				settings = 1
			}
		}
		if !isSymbol && !ok {
			return "", token
		}
		for range settings {
			if _, ok := s.argument(); !ok {
				return "", token
			}
		}
		b.WriteString(symbol)
		if text.Letters(token[1:]) > 0 {
			s.more() // TeX drops the blanks after a command
		}
	}
	return strings.TrimSpace(b.String()), ""
}

func labelFromTeX(tex string, line int) (string, error) {
	if len(tex) > text.MaxLabelBytes {
		return "", text.ErrorAt(line, "a label is longer than %d bytes; shorten it", text.MaxLabelBytes)
	}
	written, unknown := plainText(tex)
	if unknown != "" {
		return "", text.ErrorAt(line, "the label %s uses %s, which this file does not define; "+
			"add its \\newcommand to the file, or write the symbol itself",
			text.Quote(tex), text.Clip(unknown))
	}
	return strings.ReplaceAll(written, ",\n", ","), nil
}

// nameFromTeX returns the name that a state shows, or "" if that is unclear.
func nameFromTeX(tex string) string {
	text, _ := plainText(tex[:min(len(tex), text.MaxLabelBytes)])
	name := automata.PlainName(strings.Join(strings.Fields(text), " "))
	return strings.ReplaceAll(name, ", ", ",")
}
