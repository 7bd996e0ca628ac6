package main

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"braidlab/capi/internal/header"
)

var pythonTypes = map[string]string{
	"int64": "int", "enum": "int", "float64": "float", "bool": "bool", "text": "str", "paths": "Paths",
}

// shape is how the bindings' tables spell a parameter: [] marks a buffer and > a result.
func shape(p header.Parameter) string {
	switch {
	case p.Role == header.Input || p.Role == header.Output:
		return "[]" + kind(p)
	case p.IsResult():
		return ">" + kind(p)
	default:
		return kind(p)
	}
}

// pythonAPI writes a typed callable for each operation.
func pythonAPI(api header.API) string {
	var out strings.Builder
	fmt.Fprintf(&out, `# %s
"""The constants and operations of the C API."""

from collections.abc import Callable

from .call import Buffer, Owner, Paths, bind
from .library import Handle

VERSION = %q
`, notice, api.Version)
	for _, c := range api.Constants {
		fmt.Fprintf(&out, "%s = %s\n", strings.TrimPrefix(c.Name, "BL_"), c.Value)
	}
	out.WriteString("\n")
	for _, f := range api.Operations() {
		var arguments, results, shapes []string
		for _, p := range f.Parameters {
			shapes = append(shapes, shape(p))
			switch {
			case p.Role == header.HandleResult:
				results = append(results, "Handle")
			case p.IsResult():
				results = append(results, pythonTypes[kind(p)])
			case p.Role == header.Input || p.Role == header.Output:
				arguments = append(arguments, "Buffer")
			case p.Type == "bl_array":
				arguments = append(arguments, "Handle")
			default:
				arguments = append(arguments, cmp.Or(pythonTypes[kind(p)], "Owner"))
			}
		}
		result := cmp.Or(strings.Join(results, ", "), "None")
		if len(results) > 1 {
			result = "tuple[" + result + "]"
		}
		fmt.Fprintf(&out, "%s: Callable[[%s], %s] = bind(%q, %q)\n", short(f.Name), strings.Join(arguments, ", "), result, f.Name, strings.Join(shapes, " "))
	}
	return out.String()
}

var aboutMemory = regexp.MustCompile(`_(save|load|borrow|view|address)$`)

// mexOperations writes the gateway's table, sorted by name, of the operations that MATLAB values can feed.
func mexOperations(api header.API) string {
	var stubs strings.Builder
	var rows []string
	for _, f := range api.Operations() {
		if slices.ContainsFunc(f.Parameters, func(p header.Parameter) bool {
			return p.Role == header.Output && kind(p) != "float64" || p.Type == "void" || p.Type == "bl_stream" ||
				p.Role == header.Handle && p.Type == "bl_crossings"
		}) || aboutMemory.MatchString(f.Name) {
			continue
		}
		var arguments, shapes []string
		for k, p := range f.Parameters {
			at := fmt.Sprintf("v[%d]", k)
			shapes = append(shapes, strings.NewReplacer("[]", "BUFFER_", ">", "RESULT | ").Replace(strings.ToUpper(strings.Replace(shape(p), kind(p), "AS_"+kind(p), 1))))
			switch {
			case p.Role == header.Output:
				shapes[k] = "ROOM_AS_FLOAT64"
				arguments = append(arguments, at+".pointer", at+".integer")
			case p.Role == header.Scalar && kind(p) == "float64":
				arguments = append(arguments, at+".real")
			case p.Role == header.Scalar:
				arguments = append(arguments, fmt.Sprintf("(%s)%s.integer", p.Type, at))
			case p.Role == header.Input:
				arguments = append(arguments, at+".pointer", at+".integer")
			case p.IsResult():
				arguments = append(arguments, "(void *)&"+at+".result")
			default:
				arguments = append(arguments, at+".pointer")
			}
		}
		fmt.Fprintf(&stubs, "static bl_status run_%s(bl_context *ctx, value *v) { return %s(ctx, %s); }\n", short(f.Name), f.Name, strings.Join(arguments, ", "))
		rows = append(rows, fmt.Sprintf("    {%q, run_%s, {%s}},\n", short(f.Name), short(f.Name), strings.Join(shapes, ", ")))
	}
	slices.Sort(rows)
	return fmt.Sprintf("/* %s */\n\n%s\nstatic const operation operations[] = {\n%s};\n", notice, stubs.String(), strings.Join(rows, ""))
}
