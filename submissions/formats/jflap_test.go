package formats

import (
	"strings"
	"testing"
)

// jflap returns a JFLAP 7 file with one move from p to q.
func jflap(label string) string {
	return `<?xml version="1.0" encoding="UTF-8" standalone="no"?><!--Created with JFLAP 7.1.--><structure>&#13;
	<type>fa</type>
	<automaton>
		<state id="4" name="p"><x>1.0</x><y>-2.5</y><initial/></state>
		<state id="0" name="q"><x>90.0</x><y>2.0</y><label>done</label><final/></state>
		<transition><from>4</from><to>0</to><read>` + label + `</read></transition>
	</automaton>
</structure>`
}

const jflap8 = `<structure type="editor_panel"><structure type="transition_graph"><structure mode="Default mode" type="fsa">
<structure type="transition_set">
<fsa_trans><input>a</input><from><name>p</name><id>0</id></from><to><name>q</name><id>1</id></to></fsa_trans>
<fsa_trans><input/><to><name>p</name><id>0</id></to><from><name>q</name><id>1</id></from></fsa_trans></structure>
<structure type="start_state"><state><name>p</name><id>0</id></state></structure>
<structure type="final_states"><state><name>q</name><id>1</id></state></structure>
<structure type="state_set"><state><name>p</name><id>0</id></state><state><name>q</name><id>1</id></state></structure></structure>
<state_point_map><state_point><state>0</state><point><x>10.0</x><y>20.0</y></point></state_point>
<state_point><state>1</state><point><x>200.0</x><y>20.0</y></point></state_point></state_point_map>
<control_point_map><control_point><from>0</from><to>1</to><point><x>1</x><y>1</y></point></control_point></control_point_map></structure>
<state_label_map><note><value>done</value><point><x>190.0</x><y>45.0</y></point></note></state_label_map></structure>`

func edited(text string, pairs ...string) string { return strings.NewReplacer(pairs...).Replace(text) }

var jflapSamples = []sample{
	{"", jflap("ab"), ">p *q; p-ab-q"},
	{"a b", jflap("ab"), ">p *q; p-ab-q"},
	{"a b", jflap(""), ">p *q; p-ε-q"},
	{"", jflap("a,b"), ">p *q; p-a,b-q"},
	{"a b ,", jflap("a,b"), ">p *q; p-a,b-q"},
	{"", jflap("λ"), ">p *q; p-λ-q"},
	{"", jflap("[a-c]"), ">p *q; p-a-q p-b-q p-c-q"},
	{"", jflap("&lt;<![CDATA[&]]>"), ">p *q; p-<&-q"},
	{"", jflap("[a"), "error: line 6: the move from p to q is labelled \"[a\": JFLAP takes ["},
	{"0 1", jflap("0, 1"), ">p *q; p-0-q p-1-q"},
	{"0 1", jflap("0+1"), ">p *q; p-0-q p-1-q"},
	{"0 1", jflap("0|λ"), ">p *q; p-0-q p-ε-q"},
	{"0 1 2", jflap("0..2"), ">p *q; p-0-q p-1-q p-2-q"},
	{"0 1", jflap("0 "), ">p *q; p-0-q"},
	{"0 RESET", jflap("RESET"), ">p *q; p-RESET-q"},
	{"0 1", jflap("e"), `error: the move from p to q is labelled "e": "e" is not in the alphabet {0, 1}`},
	{"0 1", jflap("0,2"), `error: "2" is not in the alphabet`},
	{"0 1", jflap("0..9"), `error: "2" is not in the alphabet`},
	{"0 1", jflap("0 1"), `error: could mean "or" or "then"`},
	{"0 1", jflap("0,"), "error: a symbol is missing"},
	{"0 1", jflap(" "), "error: takes a blank as a symbol"},
	{"0 1", jflap("0+"), "error: regular expression"},
	{"0 1", jflap("1(0+1)*"), "error: regular expression"},
	{"0 1", jflap("0/1"), "error: transducer"},
	{"", edited(jflap("a"), "<automaton>", "", "</automaton>", "", ` name="p"`, "", ` name="q"`, ""), "*q0 >q4; q4-a-q0"},
	{"", edited(jflap("a"), `name="q"`, `name="p"`), ">p *p#2; p-a-p#2"},
	{"", edited(jflap("a"), `"4"`, `"s"`, ">4<", "> s <"), ">p *q; p-a-q"},
	{"", edited(jflap("a"), "<read>a</read>", ""), ">p *q; p-ε-q"},
	{"", edited(jflap("a"), "<initial/>", ""), "error: no start state"},
	{"", edited(jflap("a"), ">fa<", ">pda<"), "error: a pushdown automaton"},
	{"", edited(jflap("a"), ">fa<", ">turing<"), "error: a Turing machine"},
	{"", edited(jflap("a"), ">fa<", ">grammar<"), "error: a grammar"},
	{"", edited(jflap("a"), "</read>", "</read><pop>Z</pop>"), "error: line 6: <pop> does not belong"},
	{"", edited(jflap("a"), "</read>", "</read><read>b</read>"), "error: a second <read>"},
	{"", edited(jflap("a"), "<transition>", "<moves><transition>", "</transition>", "</transition></moves>"), "error: <transition> does not belong"},
	{"", edited(jflap("a"), "<to>0", "<to>9"), "error: line 6: a transition joins a state that is not in the file"},
	{"", edited(jflap("a"), "<to>0</to>", ""), "error: does not say which states"},
	{"", edited(jflap("a"), `id="0"`, `id="4"`), "error: the same id"},
	{"", jflap("a")[:200], "error: damaged or cut short"},
	{"", "<structure>" + strings.Repeat("<a>", 100000), "error: nested more than 64"},
	{"", jflap8, ">p *q; p-a-q q-ε-p"},
	{"", edited(jflap8, `"fsa"`, `"pda"`), "error: a pushdown automaton"},
	{"", " \n", "error: the file is empty"},
	{"", "<note>hello</note>", "error: not an automaton in any format"},
}

func TestJFLAP(t *testing.T) { expect(t, jflapSamples) }

func FuzzJFLAP(f *testing.F) { fuzzReader(f, readJFLAP, jflapSamples) }

func TestJFLAPKeepsPositionsAndLabels(t *testing.T) {
	for _, text := range []string{jflap("a"), jflap8} {
		reading, err := Read([]byte(text), Options{})
		if m := reading.Machine; err != nil || !m.Placed || m.States[1].X < 90 || m.States[1].Label != "done" || m.States[0].Label != "" {
			t.Errorf("got %+v, %v", m, err)
		}
	}
}

func TestLenientAndStrictLabels(t *testing.T) {
	opts := over("a b")
	reading, _ := Read([]byte(jflap("a,b")), opts)
	if len(reading.Notes) != 1 || !strings.Contains(reading.Notes[0], `"a,b" on the move from p to q was read as a or b`) {
		t.Errorf("lenient: the notes are %q", reading.Notes)
	}
	opts.Strict = true
	for label, ok := range map[string]bool{"a,b": false, "λ": false, "a ": false, "ab": true, "[a-b]": true} {
		if _, err := Read([]byte(jflap(label)), opts); (err == nil) != ok {
			t.Errorf("strict, %q: got %v", label, err)
		}
	}
}
