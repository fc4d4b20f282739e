package jflap_test

import (
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/jflap"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/readertest"
)

// fileWithLabel returns a JFLAP 7 file with one move from p to q.
func fileWithLabel(label string) string {
	return `<?xml version="1.0" encoding="UTF-8" standalone="no"?><!--Created with JFLAP 7.1.--><structure>&#13;
	<type>fa</type>
	<automaton>
		<state id="4" name="p"><x>1.0</x><y>-2.5</y><initial/></state>
		<state id="0" name="q"><x>90.0</x><y>2.0</y><label>done</label><final/></state>
		<transition><from>4</from><to>0</to><read>` + label + `</read></transition>
	</automaton>
</structure>`
}

const jflap8 = `<structure type="editor_panel"><structure type="transition_graph">
<structure mode="Default mode" type="fsa">
<structure type="transition_set">
<fsa_trans><input>a</input><from><name>p</name><id>0</id></from><to><name>q</name><id>1</id></to></fsa_trans>
<fsa_trans><input/><to><name>p</name><id>0</id></to><from><name>q</name><id>1</id></from></fsa_trans></structure>
<structure type="start_state"><state><name>p</name><id>0</id></state></structure>
<structure type="final_states"><state><name>q</name><id>1</id></state></structure>
<structure type="state_set"><state><name>p</name><id>0</id></state><state><name>q</name><id>1</id></state>
</structure></structure>
<state_point_map><state_point><state>0</state><point><x>10.0</x><y>20.0</y></point></state_point>
<state_point><state>1</state><point><x>200.0</x><y>20.0</y></point></state_point></state_point_map>
<control_point_map><control_point><from>0</from><to>1</to><point><x>1</x><y>1</y></point></control_point>
</control_point_map></structure>
<state_label_map><note><value>done</value><point><x>190.0</x><y>45.0</y></point></note></state_label_map></structure>`

var jflapSamples = []readertest.Sample{
	{Text: fileWithLabel("ab"), Want: ">p *q; p-ab-q"},
	{Alphabet: "a b", Text: fileWithLabel("ab"), Want: ">p *q; p-ab-q"},
	{Alphabet: "a b", Text: fileWithLabel(""), Want: ">p *q; p-ε-q"},
	{Text: fileWithLabel("a,b"), Want: ">p *q; p-a,b-q"},
	{Alphabet: "a b ,", Text: fileWithLabel("a,b"), Want: ">p *q; p-a,b-q"},
	{Text: fileWithLabel("λ"), Want: ">p *q; p-λ-q"},
	{Text: fileWithLabel("[a-c]"), Want: ">p *q; p-a-q p-b-q p-c-q"},
	{Text: fileWithLabel("&lt;<![CDATA[&]]>"), Want: ">p *q; p-<&-q"},
	{Text: fileWithLabel("[a"), Want: "error: line 6: the move from p to q is labelled \"[a\": JFLAP takes ["},
	{Alphabet: "0 1", Text: fileWithLabel("0, 1"), Want: ">p *q; p-0-q p-1-q"},
	{Alphabet: "0 1", Text: fileWithLabel("0+1"), Want: ">p *q; p-0-q p-1-q"},
	{Alphabet: "0 1", Text: fileWithLabel("0|λ"), Want: ">p *q; p-0-q p-ε-q"},
	{Alphabet: "0 1 2", Text: fileWithLabel("0..2"), Want: ">p *q; p-0-q p-1-q p-2-q"},
	{Alphabet: "0 1", Text: fileWithLabel("0 "), Want: ">p *q; p-0-q"},
	{Alphabet: "0 RESET", Text: fileWithLabel("RESET"), Want: ">p *q; p-RESET-q"},
	{Alphabet: "0 1", Text: fileWithLabel("e"), Want: ">p *q; p-ε-q"},
	{
		Alphabet: "0 1",
		Text:     fileWithLabel("x"),
		Want:     `error: the move from p to q is labelled "x": "x" is not in the alphabet {0, 1}`,
	},
	{Alphabet: "0 1", Text: fileWithLabel("0,2"), Want: `error: "2" is not in the alphabet`},
	{Alphabet: "0 1", Text: fileWithLabel("0..9"), Want: `error: "2" is not in the alphabet`},
	{Alphabet: "0 1", Text: fileWithLabel("0 1"), Want: `error: could mean "or" or "then"`},
	{Alphabet: "0 1", Text: fileWithLabel("0,"), Want: "error: a symbol is missing"},
	{Alphabet: "0 1", Text: fileWithLabel(" "), Want: "error: takes a blank as a symbol"},
	{Alphabet: "0 1", Text: fileWithLabel("0+"), Want: "error: regular expression"},
	{Alphabet: "0 1", Text: fileWithLabel("1(0+1)*"), Want: "error: regular expression"},
	{Alphabet: "0 1", Text: fileWithLabel("0/1"), Want: "error: transducer"},
	{
		Text: readertest.Edited(fileWithLabel("a"), "<automaton>", "", "</automaton>", "", ` name="p"`, "",
			` name="q"`, ""),
		Want: "*q0 >q4; q4-a-q0",
	},
	{Text: readertest.Edited(fileWithLabel("a"), `name="q"`, `name="p"`), Want: ">p *p#2; p-a-p#2"},
	{Text: readertest.Edited(fileWithLabel("a"), `"4"`, `"s"`, ">4<", "> s <"), Want: ">p *q; p-a-q"},
	{Text: readertest.Edited(fileWithLabel("a"), "<read>a</read>", ""), Want: ">p *q; p-ε-q"},
	{Text: readertest.Edited(fileWithLabel("a"), "<initial/>", ""), Want: "error: no start state"},
	{Text: readertest.Edited(fileWithLabel("a"), ">fa<", ">pda<"), Want: "error: a pushdown automaton"},
	{Text: readertest.Edited(fileWithLabel("a"), ">fa<", ">turing<"), Want: "error: a Turing machine"},
	{Text: readertest.Edited(fileWithLabel("a"), ">fa<", ">grammar<"), Want: "error: a grammar"},
	{
		Text: readertest.Edited(fileWithLabel("a"), "</read>", "</read><pop>Z</pop>"),
		Want: "error: line 6: <pop> does not belong",
	},
	{Text: readertest.Edited(fileWithLabel("a"), "</read>", "</read><read>b</read>"), Want: "error: a second <read>"},
	{
		Text: readertest.Edited(fileWithLabel("a"), "<transition>", "<moves><transition>", "</transition>",
			"</transition></moves>"),
		Want: "error: <transition> does not belong",
	},
	{
		Text: readertest.Edited(fileWithLabel("a"), "<to>0", "<to>9"),
		Want: "error: line 6: a transition joins a state that is not in the file",
	},
	{Text: readertest.Edited(fileWithLabel("a"), "<to>0</to>", ""), Want: "error: does not say which states"},
	{Text: readertest.Edited(fileWithLabel("a"), `id="0"`, `id="4"`), Want: "error: the same id"},
	{Text: fileWithLabel("a")[:200], Want: "error: damaged or cut short"},
	{Text: "<structure>" + strings.Repeat("<a>", 100000), Want: "error: nested more than 64"},
	{Text: jflap8, Want: ">p *q; p-a-q q-ε-p"},
	{Text: readertest.Edited(jflap8, `"fsa"`, `"pda"`), Want: "error: a pushdown automaton"},
	{Text: " \n", Want: "error: the file is empty"},
	{Text: "<note>hello</note>", Want: "error: not an automaton in any format"},
}

func TestJFLAP(t *testing.T) { readertest.Expect(t, jflapSamples) }

func FuzzJFLAP(f *testing.F) { readertest.Fuzz(f, jflap.Read, jflapSamples) }

func TestJFLAPKeepsPositionsAndLabels(t *testing.T) {
	for _, text := range []string{fileWithLabel("a"), jflap8} {
		reading, err := formats.Read([]byte(text), formats.Options{})
		if m := reading.Machine; err != nil || !m.Placed || m.States[1].X < 90 || m.States[1].Label != "done" ||
			m.States[0].Label != "" {
			t.Errorf("got %+v, %v", m, err)
		}
	}
}

func TestLenientAndStrictLabels(t *testing.T) {
	opts := readertest.Over("a b")
	reading, _ := formats.Read([]byte(fileWithLabel("a,b")), opts)
	if len(reading.Notes) != 1 ||
		!strings.Contains(reading.Notes[0], `"a,b" on the move from p to q was read as a or b`) {
		t.Errorf("lenient: the notes are %q", reading.Notes)
	}
	opts.Strict = true
	for label, ok := range map[string]bool{"a,b": false, "λ": false, "a ": false, "ab": true, "[a-b]": true} {
		if _, err := formats.Read([]byte(fileWithLabel(label)), opts); (err == nil) != ok {
			t.Errorf("strict, %q: got %v", label, err)
		}
	}
}

func TestEveryEncoding(t *testing.T) {
	readertest.InEveryEncoding(t, `<?xml version="1.0" encoding="UTF-8"?>
<structure><type>fa</type><state id="0" name="p"><initial/></state><state id="1" name="q"/>
<state id="2" name="r"><final/></state>
<transition><from>0</from><to>0</to><read>a,b</read></transition>
<transition><from>0</from><to>1</to><read>a</read></transition>
<transition><from>1</from><to>2</to></transition></structure>`,
	)
}

func TestDeclaredCodePage(t *testing.T) {
	readertest.Expect(t, []readertest.Sample{{
		Text: readertest.Edited(fileWithLabel("\xe1"), "UTF-8", "ISO-8859-7"),
		Want: ">p *q; p-α-q",
	}})
}
