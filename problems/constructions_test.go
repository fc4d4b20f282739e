package problems_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

const (
	twoOperands = `type = "product"
operation = "difference"
given = ["start: p; accept: p; p a -> q; q a -> p; p b -> p; q b -> q",
 "start: p; accept: q; p b -> q; q b -> p; p a -> p; q a -> q"]`
	pairTable = "δ a b\n→*(p,p) (q,p) (p,q)\n(p,q) (q,q) (p,p)\n(q,p) (p,p) (q,q)\n(q,q) (p,q) (q,p)\n"

	partialOperands = `type = "product"
operation = "union"
given = ["start: p; accept: p; p a -> p", "start: x; accept: x; x b -> x"]`

	redundant = `type = "minimize"
given = """start: A; accept: C, D; A a -> B; A b -> C; B a -> A; B b -> D; C a -> E; C b -> F
D a -> E; D b -> F; E a -> E; E b -> C; F a -> F; F b -> F; U a -> U; U b -> A"""`

	withEmptyMove = `type = "epsilon_free"
given = "start: p; accept: q; p a -> p; p ε -> q; q b -> q"`
)

func loadConstruction(t *testing.T, keys string) (*problems.Spec, error) {
	path := filepath.Join(t.TempDir(), "assignment.toml")
	spec := "alphabet = [\"a\", \"b\"]\ncredit = \"partial\"\n[[problem]]\nid = \"p\"\n" + keys
	if err := os.WriteFile(path, []byte(spec), 0o600); err != nil {
		t.Fatal(err)
	}
	return problems.Load(path)
}

func TestConstructionsAsTyped(t *testing.T) {
	respell := func(open, between, end string) string {
		return strings.NewReplacer("(", open, ",", between, ")", end).Replace(pairTable)
	}
	for _, c := range []struct{ keys, answer, fault string }{
		{twoOperands, pairTable, ""},
		{twoOperands, respell("[", ",", "]"), ""},
		{twoOperands, respell("<", ",", ">"), ""},
		{twoOperands, respell("⟨", ", ", "⟩"), ""},
		{twoOperands, respell("", ",", ""), ""},
		{twoOperands, respell("", "", ""), ""},
		{twoOperands, respell("", "×", ""), ""},
		{twoOperands, strings.Replace(pairTable, "(q,p)", "(q,q)", 1), "from (p,p) on a leads to the wrong state"},
		{twoOperands, strings.Replace(pairTable, "\n(p,q)", "\n*(p,q)", 1), "whether (p,q) should accept"},
		{partialOperands, "δ a b\n→*(p,x) (p,∅) (∅,x)\n*(p,∅) (p,∅) -\n*(∅,x) - (∅,x)", ""},
		{partialOperands, "δ a b\n→*(p,x) - -", "from (p,x) on a is missing"},
		{redundant, "{A,B,E} {C,D}", ""},
		{redundant, "P = {{A, B, E}, {C, D}, {F}, {U}}", ""},
		{redundant, "P0: {A,B,E,F} {C,D}\nP1: {A,B,E} {F} {C,D}", ""},
		{redundant, "[A,B,E]\n[C,D]\n[F]", ""},
		{redundant, "(ABE)(CD)(F)", ""},
		{redundant, "δ a b\n→{A,B,E} {A,B,E} {C,D}\n*{C,D} {A,B,E} {F}\n{F} {F} {F}", ""},
		{redundant, "δ a b\n→ABE ABE CD\n*CD ABE -", ""},
		{redundant, "δ a b\n→A A C\n*C A F\nF F F", ""},
		{redundant, "{A,B,E,F} {C,D}", "b is accepted from A, but not from F"},
		{redundant, "{A,B} {E} {C,D}", "A and E can be merged"},
		{redundant, "{A,B,E}", "is missing"},
		{redundant, "{A,B,E} {C,D,Z}", "not a set of the given"},
		{withEmptyMove, "δ a b\n→*p {p,q} {q}\n*q ∅ {q}", ""},
		{withEmptyMove, "δ a b\n→*p {p} {q}\n*q ∅ {q}", ""},
		{withEmptyMove, "δ a b\n→p {p,q} ∅\n→*q ∅ {q}", ""},
		{withEmptyMove, "δ a b\n→p {p} {q}\n*q ∅ {q}", "whether p accepts"},
		{withEmptyMove, "start: p; accept: q; p a -> p; p ε -> q; q b -> q", "still an ε-move from p to q"},
	} {
		spec, err := loadConstruction(t, c.keys)
		if err != nil {
			t.Fatal(err)
		}
		answer, err := formats.ReadAnswer([]byte(c.answer), spec.Problems[0])
		answer.Err = err
		r := grader.Grade(spec.Problems[0], answer)
		named := len(r.Violations) > 0 && strings.Contains(r.Violations[0].Message, c.fault)
		if c.fault == "" && r.Status != grader.Correct || c.fault != "" && (!named || r.Score > 0.9) {
			t.Errorf("%s\ngot %s %v %s %v, want %q", c.answer, r.Status, r.Score, r.Error, r.Violations, c.fault)
		}
	}
}

func TestConstructionsRefuseBadMachines(t *testing.T) {
	for keys, want := range map[string]string{
		strings.Replace(twoOperands, "p b -> q;", "p b -> q; p b -> p;", 1): "the second machine is not a DFA",
		strings.Replace(twoOperands, `operation = "difference"`, "", 1):     "it is missing",
		strings.Replace(withEmptyMove, "epsilon_free", "minimize", 1):       "not a DFA",
		strings.Replace(withEmptyMove, "epsilon_free", "product", 1):        "needs two DFAs",
	} {
		if _, err := loadConstruction(t, keys); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngot %v, want %q", keys, err, want)
		}
	}
}
