// Package header reads include/braidlab.h, the one list of the C API.
package header

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// Role says how a parameter crosses the API.
type Role int

// The roles. A buffer is two C parameters: a pointer and its size.
const (
	Scalar Role = iota
	Text
	Paths
	Handle
	Input
	Output
	ScalarResult
	HandleResult
)

// Parameter is one argument or result of an operation.
type Parameter struct {
	Name string
	Role Role
	Type string // the C type, without const and stars
}

// IsResult reports whether the operation returns p.
func (p Parameter) IsResult() bool { return p.Role == ScalarResult || p.Role == HandleResult }

// Argument is one C parameter.
type Argument struct {
	Name, Type string
	Constant   bool
	Stars      int
	IsBuffer   bool // the next is its count or capacity
}

// Function is a declaration.
type Function struct {
	Name, Returns string
	Declared      []string // the C parameters, as written
	Arguments     []Argument
	// Operation says that the function takes a context and then only Parameters, so that its glue can be generated.
	Operation  bool
	Parameters []Parameter
}

// Signature returns the declaration on one line.
func (f Function) Signature() string {
	return fmt.Sprintf("%s%s(%s)", f.Returns, f.Name, strings.Join(f.Declared, ", "))
}

// Constant is a member of an enumeration.
type Constant struct{ Name, Value string }

// API is what the header declares.
type API struct {
	Version   string
	Handles   []string
	Constants []Constant
	Functions []Function
}

// Operations returns the functions that have generated glue.
func (a API) Operations() []Function {
	return slices.DeleteFunc(slices.Clone(a.Functions), func(f Function) bool { return !f.Operation })
}

var (
	comment     = regexp.MustCompile(`(?s)/\*.*?\*/`)
	version     = regexp.MustCompile(`#define BL_VERSION "(.*)"`)
	handleType  = regexp.MustCompile(`typedef struct (bl_\w+) bl_`)
	constant    = regexp.MustCompile(`(BL_\w+) = (\d+)`)
	declaration = regexp.MustCompile(`(?m)^BL_API ([\w ]+[ *])(bl_\w+)\(([^)]*)\);`)
	parameter   = regexp.MustCompile(`^(const )?(\w+) (\**)(\w+)$`)
)

// Parse reads the text of the header.
func Parse(text string) (API, error) {
	text = comment.ReplaceAllString(text, "")
	var api API
	if match := version.FindStringSubmatch(text); match != nil {
		api.Version = match[1]
	}
	for _, match := range handleType.FindAllStringSubmatch(text, -1) {
		api.Handles = append(api.Handles, match[1])
	}
	for _, match := range constant.FindAllStringSubmatch(text, -1) {
		api.Constants = append(api.Constants, Constant{match[1], match[2]})
	}
	for _, match := range declaration.FindAllStringSubmatch(text, -1) {
		f := Function{Name: match[2], Returns: match[1], Declared: strings.Split(strings.Join(strings.Fields(match[3]), " "), ", ")}
		f.Operation = len(f.Declared) > 1 && f.Declared[0] == "bl_context *ctx" && !strings.Contains(match[3], "bl_progress")
		var err error
		if f.Arguments, err = arguments(f.Declared); err == nil && f.Operation {
			f.Parameters, err = api.classify(f.Arguments[1:])
		}
		if err != nil {
			return API{}, fmt.Errorf("%s: %w", f.Name, err)
		}
		api.Functions = append(api.Functions, f)
	}
	if declared := strings.Count("\n"+text, "\nBL_API "); declared != len(api.Functions) {
		return API{}, fmt.Errorf("only %d of %d declarations could be read", len(api.Functions), declared)
	}
	return api, nil
}

func arguments(declared []string) ([]Argument, error) {
	var all []Argument
	for k, text := range declared {
		if text == "void" {
			continue
		}
		match := parameter.FindStringSubmatch(text)
		if match == nil {
			return nil, fmt.Errorf("cannot read parameter %q", text)
		}
		argument, size := Argument{Name: match[4], Type: match[2], Constant: match[1] != "", Stars: len(match[3])}, "_capacity"
		if argument.Constant {
			size = "_count"
		}
		argument.IsBuffer = k+1 < len(declared) && declared[k+1] == "int64_t "+argument.Name+size
		all = append(all, argument)
	}
	return all, nil
}

func (a API) classify(arguments []Argument) ([]Parameter, error) {
	var parameters []Parameter
	for k := 0; k < len(arguments); k++ {
		given := arguments[k]
		p := Parameter{Name: given.Name, Type: given.Type}
		switch {
		case given.Stars == 0:
			p.Role = Scalar
		case slices.Contains(a.Handles, p.Type):
			p.Role = map[int]Role{1: Handle, 2: HandleResult}[given.Stars]
		case p.Type == "char":
			p.Role = Text
		case p.Type == "bl_paths":
			p.Role = Paths
		case given.IsBuffer && given.Constant:
			p.Role, k = Input, k+1
		case given.IsBuffer:
			p.Role, k = Output, k+1
		case !given.Constant:
			p.Role = ScalarResult
		default:
			return nil, fmt.Errorf("buffer %q has no count", p.Name)
		}
		parameters = append(parameters, p)
	}
	return parameters, nil
}
