package main

import (
	"cmp"
	"fmt"
	"strings"

	"braidlab/capi/internal/header"
)

func exported(name string) string { return camel("_" + strings.ToLower(name)) }

// puregoOperations writes the constants, and a method of Context for each operation.
func puregoOperations(api header.API) string {
	var out, fields, binds strings.Builder
	fmt.Fprintf(&out, "// %s\n\npackage purego\n\n// The members of the header's enumerations.\nconst (\n", notice)
	for _, c := range api.Constants {
		fmt.Fprintf(&out, "%s = %s\n", exported(strings.TrimPrefix(c.Name, "BL_")), c.Value)
	}
	out.WriteString(")\n")
	for _, f := range api.Operations() {
		var parameters, results, passed, types []string
		for _, p := range f.Parameters {
			name := cmp.Or(map[string]string{"type": "kind", "map": "images"}[p.Name], camel(p.Name))
			goType := cmp.Or(map[string]string{"enum": "int32", "text": "string", "paths": "*Paths"}[kind(p)], kind(p))
			if p.Role == header.Handle || p.Role == header.HandleResult {
				goType = exported(goType)
			}
			switch {
			case p.Role == header.Input || p.Role == header.Output:
				parameters, passed, types = append(parameters, name+" []"+goType), append(passed, "first("+name+")", "int64(len("+name+"))"), append(types, "*"+goType, "int64")
			case p.IsResult():
				goType = strings.Replace(goType, "bool", "Bool", 1)
				results, passed, types = append(results, name+" "+goType), append(passed, "&"+name), append(types, "*"+goType)
			default:
				parameters, passed, types = append(parameters, name+" "+goType), append(passed, name), append(types, goType)
			}
		}
		fmt.Fprintf(&fields, "%s func(uintptr, %s) int32\n", camel(f.Name), strings.Join(types, ", "))
		fmt.Fprintf(&binds, "%q: &o.%s,\n", f.Name, camel(f.Name))
		fmt.Fprintf(&out, "\n// %[1]s calls %[2]s.\nfunc (c *Context) %[1]s(%[3]s) (%[4]s) {\nerr = c.check(c.library.%[5]s(c.handle, %[6]s))\nreturn\n}\n",
			exported(short(f.Name)), f.Name, strings.Join(parameters, ", "), strings.Join(append(results, "err error"), ", "), camel(f.Name), strings.Join(passed, ", "))
	}
	fmt.Fprintf(&out, "\ntype operations struct {\n%s}\n\nfunc (o *operations) symbols() map[string]any {\nreturn map[string]any{\n%s}\n}\n", fields.String(), binds.String())
	return out.String()
}

// testOperations writes the table by which the C tests call every operation.
func testOperations(api header.API) string {
	var stubs, rows strings.Builder
	for _, f := range api.Operations() {
		var arguments, shapes []string
		for k, p := range f.Parameters {
			at, role := fmt.Sprintf("a[%d]", k), "IN"
			switch {
			case p.Role == header.Scalar && kind(p) == "float64":
				arguments = append(arguments, at+".real")
			case p.Role == header.Scalar:
				arguments = append(arguments, fmt.Sprintf("(%s)%s.integer", p.Type, at))
			case p.Role == header.Input || p.Role == header.Output:
				arguments, role = append(arguments, at+".pointer", at+".integer"), map[header.Role]string{header.Input: "READS", header.Output: "WRITES"}[p.Role]
			case p.IsResult():
				arguments, role = append(arguments, at+".pointer"), "OUT"
			default:
				arguments = append(arguments, at+".pointer")
			}
			shapes = append(shapes, fmt.Sprintf("{%s, AS_%s}", role, strings.ToUpper(kind(p))))
		}
		fmt.Fprintf(&stubs, "static bl_status run_%s(bl_context *ctx, argument *a) { return %s(ctx, %s); }\n", short(f.Name), f.Name, strings.Join(arguments, ", "))
		fmt.Fprintf(&rows, "    {%q, run_%s, %d, {%s}},\n", f.Name, short(f.Name), len(shapes), strings.Join(shapes, ", "))
	}
	return fmt.Sprintf("/* %s */\n\n%s\nstatic const operation operations[] = {\n%s};\n", notice, stubs.String(), rows.String())
}
