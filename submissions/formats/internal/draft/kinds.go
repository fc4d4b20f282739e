package draft

import "github.com/fsagrade/fsagrade/submissions/formats/internal/text"

// NotAcceptor refuses a machine of another kind, such as "a Turing machine".
func NotAcceptor(line int, kind string) error {
	return text.ErrorAt(line, "this is %s, not a finite automaton; hand in a DFA or an NFA", kind)
}

// OtherKind names a kind of file, such as "pda", that is not a finite automaton. It
// returns "" for one that it does not know.
func OtherKind(kind string) string {
	switch kind {
	case "pda":
		return "a pushdown automaton (PDA)"
	case "turing", "turingbb", "tm", "block_tm":
		return "a Turing machine"
	case "mealy":
		return "a transducer (Mealy machine)"
	case "moore":
		return "a transducer (Moore machine)"
	case "grammar":
		return "a grammar"
	case "lsystem":
		return "an L-system"
	case "re", "regex":
		return "a regular expression"
	}
	return ""
}
