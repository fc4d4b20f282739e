package formats_test

import (
	"fmt"
	"reflect"
	"testing"

	"github.com/fsagrade/fsagrade/submissions/formats"
)

func TestReadStringIsRead(t *testing.T) {
	const jflap = "<?xml version=\"1.0\"?>\r\n<structure><type>fa</type><state id=\"0\" name=\"%s\">%s</state></structure>"
	for _, file := range []string{
		fmt.Sprintf(jflap, "p", "<initial/>"),
		fmt.Sprintf(jflap, "e\u0301", "<initial/>"),
		fmt.Sprintf(jflap, "p", ""),
		`<?xml version="1.0"?><svg></svg>`,
		"start: p\naccept:",
	} {
		want, wantErr := formats.Read([]byte(file), formats.Options{})
		got, err := formats.ReadString(file, formats.Options{})
		if !reflect.DeepEqual(got, want) || fmt.Sprint(err) != fmt.Sprint(wantErr) {
			t.Errorf("%s: got %v, %v; want %v, %v", file, got, err, want, wantErr)
		}
	}
}
