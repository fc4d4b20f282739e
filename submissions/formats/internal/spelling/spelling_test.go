package spelling

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "write the table into the docs")

func TestTheDocsListEverySpelling(t *testing.T) {
	const path, heading = "../../../../docs/spellings.md", "| Meaning | Spellings |\n|---|---|\n"
	var table strings.Builder
	for _, row := range Table() {
		spellings := strings.ReplaceAll(strings.Join(row.Spellings, "`, `"), "|", `\|`)
		fmt.Fprintf(&table, "| %s | `%s` |\n", row.Meaning, spellings)
	}
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	introduction, listed, _ := strings.Cut(strings.ReplaceAll(string(page), "\r", ""), heading)
	if *update {
		if err := os.WriteFile(path, []byte(introduction+heading+table.String()), 0o666); err != nil {
			t.Fatal(err)
		}
	} else if listed != table.String() {
		t.Error("docs/spellings.md differs from the table; run this test with -update")
	}
}

func TestCaseAndBlanksDoNotMatter(t *testing.T) {
	if !Is(Start, " Initial_State ") || !Is(NoMove, "--") || Is(Start, "started") || Is(NoMove, "") {
		t.Error("a spelling was misjudged")
	}
}
