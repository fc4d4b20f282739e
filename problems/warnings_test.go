package problems

import (
	"fmt"
	"strings"
	"testing"
)

func TestConfusableIDs(t *testing.T) {
	for ids, want := range map[string][]string{
		"q1 q2 q10":          nil,
		"q01 q02 q11 q12":    nil,
		"q1a q11a 1 2":       nil,
		"ex01.4 ex11.4":      nil,
		"q1 q11":             {`the ids "q1", "q11" can be confused`},
		"Q1-1 q1":            {`q1.jff can become q1-1.jff, which also fits "Q1-1"`},
		"1 2 3 12":           {`the ids "1", "2", "12" can`},
		"ex1.4 ex11.4":       {"ex1.4.jff can become ex1-1.4.jff"},
		"ex1.4 ex1.41":       {"ex1.4.jff can become ex1.4-1.jff"},
		"q1 q2 q3 q11 q21":   {`the ids "q1", "q2", "q11", "q21" can`},
		"q1 q11 dfa dfa2 re": {`"q1", "q11" can`, `"dfa", "dfa2" can`},
	} {
		text := "alphabet = ['0']\ntype = 'nfa'\nregex = '0'\n"
		for id := range strings.FieldsSeq(ids) {
			text += fmt.Sprintf("[[problem]]\nid = %q\n", id)
		}
		v, err := Validate(write(t, t.TempDir(), "hw.toml", text))
		if err != nil {
			t.Fatal(err)
		}
		if len(v.Faults) > 0 || len(v.Warnings) != len(want) {
			t.Fatalf("%s: got %q and %q", ids, v.Faults, v.Warnings)
		}
		for i, part := range want {
			if !strings.Contains(v.Warnings[i], part) {
				t.Errorf("%s: got %s, want %s", ids, v.Warnings[i], part)
			}
		}
	}
}

func TestEncodingWarning(t *testing.T) {
	for text, want := range map[string]string{
		"s01,q1,1,καλά":                 "",
		"\xff\xfes\x00,\x00\xe9\x00":    "",
		"\xe9":                          "line 1: the file is not UTF-8",
		"a\r\nb\r\ns01,q1,1,\xea\xe1\n": "line 3: the file is not UTF-8",
		"a\rs01,q1,1,\x8e":              "line 2: the file is not UTF-8",
	} {
		got := EncodingWarning(write(t, t.TempDir(), "overrides.csv", text))
		if !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestGivenAway(t *testing.T) {
	const problem = "\n[[problem]]\nid = "
	spec := mustLoad(t, header+"regex = '1'"+
		problem+"'same'\nalphabet = ['1', '0']\nregex = '0'"+
		problem+"'other'\nalphabet = ['a', 'b']\nregex = 'a'"+
		problem+"'table'\ntype = 'table'\n"+given+
		problem+"'subset'\ntype = 'subset'\n"+given+
		problem+"'trace'\ntype = 'trace'\nwords = ['0']\n"+given+
		problem+"'words'\ntype = 'words'\nwords_in = 1\nregex = '1*'")
	want := []string{
		`"same": the given machine of problem "table"`,
		`"table": the given machine can be pasted`,
		`"subset": "fsagrade convert`,
		`"trace": "fsagrade run`,
		`"words": it records`,
	}
	got := spec.GivenAway()
	if len(got) != len(want) {
		t.Fatalf("got %q", got)
	}
	for i, part := range want {
		if !strings.Contains(got[i], part) {
			t.Errorf("got %s, want %s", got[i], part)
		}
	}
}
