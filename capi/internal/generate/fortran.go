package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"braidlab/capi/internal/header"
)

const fortranHead = `! %s
!
! braidlab for Fortran 2008. Each function is that of braidlab.h, which documents it.
!
! A handle is a type(c_ptr), and so is a text that is returned: bl_string converts it. Texts that
! are passed must end with c_null_char. A void buffer is passed by c_loc. Every other buffer and
! result must be given, times too, since Fortran 2008 cannot pass NULL for them. Counting is as in C.
module braidlab
  use, intrinsic :: iso_c_binding
  implicit none

  character(*), parameter :: BL_HEADER_VERSION = "%s"
`

const fortranPaths = `
  type, bind(c) :: bl_paths
    type(c_ptr) :: data
    integer(c_int64_t) :: type, steps, particles, step_stride, coord_stride, particle_stride
  end type

  abstract interface
    integer(c_int) function bl_progress(fraction, user) bind(c)
      import
      real(c_double), value :: fraction
      type(c_ptr), value :: user
    end function
  end interface

  interface
`

const fortranTail = `  end interface

contains

  ! Describes xy(particle, coordinate, step), which must be contiguous and a target.
  type(bl_paths) function bl_frames(xy)
    real(c_double), intent(in), target :: xy(:, :, :)
    integer(c_int64_t) :: n
    n = size(xy, 1, c_int64_t)
    bl_frames = bl_paths(c_null_ptr, BL_FLOAT64, size(xy, 3, c_int64_t), n, 2 * n, n, 1)
    ! The library refuses a null pointer.
    if (size(xy) > 0 .and. size(xy, 2) == 2 .and. is_contiguous(xy)) bl_frames%data = c_loc(xy(1, 1, 1))
  end function

  function bl_string(text) result(string)
    type(c_ptr), intent(in) :: text
    character(:), allocatable :: string
    character(kind=c_char), pointer :: letters(:)
    call c_f_pointer(text, letters, [huge(0)])
    string = ""
    do while (letters(len(string) + 1) /= c_null_char)
      string = string // letters(len(string) + 1)
    end do
  end function

end module
`

// fortranModule writes the constants, and an interface for each function.
func fortranModule(api header.API) string {
	var out strings.Builder
	fmt.Fprintf(&out, fortranHead, notice, api.Version)
	for _, c := range api.Constants {
		fmt.Fprintf(&out, "  integer(c_int), parameter :: %s = %s\n", c.Name, c.Value)
	}
	out.WriteString(fortranPaths)
	for _, f := range api.Functions {
		var names, lines []string
		for _, argument := range f.Arguments {
			names, lines = append(names, argument.Name), append(lines, fortranArgument(api, argument))
		}
		returns := cmp.Or(map[string]string{"const char *": "type(c_ptr)", "double ": "real(c_double)"}[f.Returns], "integer(c_int)")
		fmt.Fprintf(&out, "    %s function %s(%s) bind(c)\n      import\n", returns, f.Name, continued(names))
		for _, line := range lines {
			fmt.Fprintf(&out, "      %s\n", line)
		}
		out.WriteString("    end function\n")
	}
	return out.String() + fortranTail
}

// continued keeps a list within Fortran's 132 columns.
func continued(names []string) string {
	var lines []string
	for part := range slices.Chunk(names, 4) {
		lines = append(lines, strings.Join(part, ", "))
	}
	return strings.Join(lines, ", &\n        ")
}

func fortranArgument(api header.API, argument header.Argument) string {
	cType, name, stars := argument.Type, argument.Name, argument.Stars
	kind := cmp.Or(map[string]string{
		"int64_t": "integer(c_int64_t)", "int32_t": "integer(c_int32_t)", "double": "real(c_double)",
		"char": "character(kind=c_char)", "bl_paths": "type(bl_paths)", "bl_progress": "type(c_funptr)",
	}[cType], "integer(c_int)")
	if cType == "void" || slices.Contains(api.Handles, cType) {
		kind, stars = "type(c_ptr)", stars-1
	}
	if argument.IsBuffer && stars > 0 || cType == "char" {
		name += "(*)"
	}
	switch {
	case stars == 0:
		return kind + ", value :: " + name
	case argument.Constant:
		return kind + ", intent(in) :: " + name
	default:
		return kind + ", intent(inout) :: " + name // a call that fails leaves most results as they were
	}
}
