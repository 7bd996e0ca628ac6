// Package released holds the test that released Go names stay, with their types.
package released

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const root = "../../.."

// typesOf spells parameters or results without their names, which callers do not depend on.
func typesOf(fields *ast.FieldList) string {
	var spelt []string
	for k := 0; fields != nil && k < len(fields.List); k++ {
		field := fields.List[k]
		spelt = append(spelt, slices.Repeat([]string{types.ExprString(field.Type)}, max(len(field.Names), 1))...)
	}
	return "(" + strings.Join(spelt, ", ") + ")"
}

func namesIn(file *ast.File) (names []string) {
	add := func(name string) { names = append(names, file.Name.Name+"."+name) }
	ast.Inspect(file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncDecl:
			owner := strings.Trim(typesOf(node.Recv), "(*)")
			if node.Name.IsExported() && (owner == "" || ast.IsExported(owner)) {
				add(strings.TrimPrefix(owner+"."+node.Name.Name, ".") + typesOf(node.Type.Params) + " " + typesOf(node.Type.Results))
			}
			return false
		case *ast.ValueSpec:
			for _, name := range node.Names {
				if name.IsExported() {
					add(name.Name)
				}
			}
			return false
		case *ast.TypeSpec:
			if node.Name.IsExported() {
				add(node.Name.Name)
				for _, member := range membersOf(node.Type) {
					add(node.Name.Name + "." + member)
				}
			}
			return false
		}
		return true
	})
	return names
}

func membersOf(kind ast.Expr) (members []string) {
	fields := &ast.FieldList{}
	switch kind := kind.(type) {
	case *ast.StructType:
		fields = kind.Fields
	case *ast.InterfaceType:
		fields = kind.Methods
	}
	for _, field := range fields.List {
		if len(field.Names) == 0 {
			members = append(members, "embeds "+types.ExprString(field.Type))
		}
		for _, name := range field.Names {
			if name.IsExported() {
				members = append(members, name.Name+" "+types.ExprString(field.Type))
			}
		}
	}
	return members
}

func TestNothingReleasedGoesOrChanges(t *testing.T) {
	var now []string
	err := filepath.WalkDir(filepath.Join(root, "core"), func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Name() == "internal" {
			return fs.SkipDir
		}
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err == nil {
			now = append(now, namesIn(file)...)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	text, err := os.ReadFile(filepath.Join(root, "testdata/released/go.txt"))
	if err != nil {
		t.Fatal(err)
	}
	released := strings.Split(strings.TrimSpace(string(text)), "\n")
	for _, name := range released {
		if !slices.Contains(now, name) {
			t.Errorf("released, and now gone or changed: %s", name)
		}
	}
	for _, name := range now {
		if !slices.Contains(released, name) {
			t.Errorf("add to testdata/released/go.txt: %s", name)
		}
	}
}
