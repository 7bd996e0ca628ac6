package link_test

import (
	"fmt"

	"braidlab/core/braid"
	"braidlab/core/job"
	"braidlab/core/link"
)

func Example() {
	j := job.New(job.Options{})
	trefoil, _ := braid.New(j, []int32{1, 1, 1}, 2)
	signature, determinant, _ := link.Signature(j, trefoil)
	code, _ := link.Code(j, trefoil, false)
	arcs, _ := code.Small()
	again, _ := link.FromCode(j, arcs)
	fmt.Println(signature, determinant, again.Word())
	// Output: -2 3 [1 1 1]
}
