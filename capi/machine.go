package main

// #include "entry.h"
import "C"

import (
	"os"
	"runtime"
	"sync"

	"braidlab/capi/internal/cgroup"
	"braidlab/core/job"
)

// Under a cap on address space, a thread for each of many processors would pass it, and Go would end the process.
func init() {
	const reserved, perThread = 1.3e9, 200e6
	if mappable := float64(C.address_space_limit()); mappable > 0 {
		runtime.GOMAXPROCS(int(min(float64(runtime.NumCPU()), 1+max(mappable-reserved, 0)/perThread)))
	}
}

// defaultMemoryLimit leaves room for garbage, for the caller's copy of a result, and
// for the address space that the Go runtime reserves.
func defaultMemoryLimit() float64 {
	limit := float64(job.DefaultMemory)
	if installed := installedMemory(); installed > 0 {
		limit = installed / 4
	}
	if mappable := float64(C.address_space_limit()); mappable > 0 {
		limit = min(limit, mappable/8)
	}
	return limit
}

// installedMemory is the machine's memory, or that of the process's container or batch job if that is less.
var installedMemory = sync.OnceValue(func() float64 {
	return min(float64(C.physical_memory()), cgroup.MemoryLimit(os.DirFS("/")))
})
