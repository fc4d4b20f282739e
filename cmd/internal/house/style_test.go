package house

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

// maxColumns is the longest that a line of Go may be. A tab counts as one.
const maxColumns = 120

// TestPlainCode checks the style of every Go file in the module. Each folder is
// a subtest, so -run TestPlainCode/grader checks grader and the folders in it.
func TestPlainCode(t *testing.T) {
	checkFolderStyle(t, os.DirFS("../../.."), ".")
}

func checkFolderStyle(t *testing.T, module fs.FS, folder string) {
	entries, err := fs.ReadDir(module, folder)
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		name := path.Join(folder, entry.Name())
		switch {
		case strings.HasPrefix(entry.Name(), "."), entry.Name() == "testdata":
			// The go command ignores these too.
		case entry.IsDir():
			t.Run(entry.Name(), func(t *testing.T) { checkFolderStyle(t, module, name) })
		case path.Ext(name) == ".go":
			source, err := fs.ReadFile(module, name)
			if err != nil {
				t.Fatal(err)
			}
			for _, fault := range styleFaults(name, string(source)) {
				t.Error(fault)
			}
		}
	}
}

// styleFaults lists the long lines and the hidden assignments in a Go file.
func styleFaults(name, source string) []string {
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, name, source, parser.SkipObjectResolution)
	if err != nil {
		return []string{err.Error()}
	}
	var faults []string
	longestLiteral := map[int]int{} // columns, by line number
	for node := range ast.Preorder(file) {
		line := positions.Position(node.Pos()).Line
		if hidesAssignment(node) {
			faults = append(faults, fmt.Sprintf("%s:%d: move the header's statement to a line of its own", name, line))
		}
		literal, ok := node.(*ast.BasicLit)
		if ok && literal.Kind == token.STRING && strings.HasSuffix(name, "_test.go") {
			for i, part := range strings.Split(literal.Value, "\n") {
				longestLiteral[line+i] = max(longestLiteral[line+i], utf8.RuneCountInString(part))
			}
		}
	}
	for i, text := range strings.Split(source, "\n") {
		line := i + 1
		columns := utf8.RuneCountInString(strings.TrimSuffix(text, "\r"))
		if columns-longestLiteral[line] > maxColumns {
			faults = append(faults, fmt.Sprintf("%s:%d: %d columns is over %d", name, line, columns, maxColumns))
		}
	}
	return faults
}

// hidesAssignment reports whether node is an if or a switch whose header does
// anything but fetch values for its own test.
func hidesAssignment(node ast.Node) bool {
	switch header := node.(type) {
	case *ast.IfStmt:
		return !servesTests(header.Init, header.Cond)
	case *ast.TypeSwitchStmt:
		return !servesTests(header.Init, header.Assign)
	case *ast.SwitchStmt:
		var tests []ast.Node
		if header.Tag != nil {
			tests = append(tests, header.Tag)
		}
		for _, clause := range header.Body.List {
			for _, test := range clause.(*ast.CaseClause).List {
				tests = append(tests, test)
			}
		}
		return !servesTests(header.Init, tests...)
	}
	return false
}

// servesTests reports whether a header's init statement is there for its tests.
// It may declare variables that they mention, or assign to err if they mention
// that. Of the several results of one expression, they need mention only one.
func servesTests(init ast.Stmt, tests ...ast.Node) bool {
	if init == nil {
		return true
	}
	assignment, ok := init.(*ast.AssignStmt)
	if !ok {
		return false
	}
	tested := 0
	for _, target := range assignment.Lhs {
		variable, ok := target.(*ast.Ident)
		if !ok {
			return false
		}
		if assignment.Tok != token.DEFINE && variable.Name != "err" && variable.Name != "_" {
			return false
		}
		if slices.ContainsFunc(tests, func(test ast.Node) bool { return mentions(test, variable.Name) }) {
			tested++
		}
	}
	return tested >= len(assignment.Rhs)
}

// mentions reports whether an identifier with the name occurs in the tree.
func mentions(tree ast.Node, name string) bool {
	for node := range ast.Preorder(tree) {
		if identifier, ok := node.(*ast.Ident); ok && identifier.Name == name {
			return true
		}
	}
	return false
}

func TestStyleFaults(t *testing.T) {
	longCall := `f("` + strings.Repeat("a", maxColumns) + `")`
	for _, c := range []struct {
		file, statement string
		faults          int
	}{
		{"a.go", "if err = f(); err != nil {}", 0},
		{"a.go", "if _, err = f(); err != nil {}", 0},
		{"a.go", "if v, ok := m[k]; ok {}", 0},
		{"a.go", "switch n := f(); { case n > 0: }", 0},
		{"a.go", "switch v := f(); v.(type) {}", 0},
		{"a.go", "switch placed[x] = true; {}", 1},
		{"a.go", "if l.count++; l.count <= n {}", 1},
		{"a.go", "if f.kind = 0; ok {}", 1},
		{"a.go", "if n = f(); n > 0 {}", 1},
		{"a.go", "if v, err = f(); err != nil {}", 1},
		{"a.go", "if v := f(); ok {}", 1},
		{"a.go", "if a, b := f(), g(); a {}", 1},
		{"a.go", "if ok {} else if f(); ok {}", 1},
		{"a.go", "//" + strings.Repeat("ε", maxColumns-2), 0},
		{"a.go", "//" + strings.Repeat("ε", maxColumns-1), 1},
		{"a.go", longCall, 1},
		{"a_test.go", longCall, 0},
		{"a_test.go", strings.Repeat(`f("a");`, maxColumns), 1},
	} {
		faults := styleFaults(c.file, "package p\nfunc _() {\n"+c.statement+"\n}\n")
		if len(faults) != c.faults {
			t.Errorf("%s in %s: got %q, want %d faults", c.statement, c.file, faults, c.faults)
		}
	}
}
