// Package cgroup finds the memory limit that Linux's control groups put on this process, as containers and SLURM do.
package cgroup

import (
	"io/fs"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"
)

// hierarchy is where one version of control groups is mounted, and what it calls the limit.
type hierarchy struct{ mount, file string }

var (
	unified = hierarchy{"sys/fs/cgroup", "memory.max"}
	legacy  = hierarchy{"sys/fs/cgroup/memory", "memory.limit_in_bytes"}
)

// MemoryLimit returns the least limit in bytes on the process's own group and on those above it, or +Inf.
// system is the root of the file system.
func MemoryLimit(system fs.FS) float64 {
	groups := map[hierarchy]string{unified: "/", legacy: "/"}
	memberships, _ := fs.ReadFile(system, "proc/self/cgroup")
	for line := range strings.Lines(string(memberships)) {
		// A line is number:controllers:path.
		switch fields := strings.SplitN(strings.TrimSpace(line), ":", 3); {
		case len(fields) < 3:
		case fields[1] == "":
			groups[unified] = fields[2]
		case slices.Contains(strings.Split(fields[1], ","), "memory"):
			groups[legacy] = fields[2]
		}
	}
	least := math.Inf(1)
	for h, group := range groups {
		least = min(least, h.leastAbove(system, path.Join("/", group)))
	}
	return least
}

// leastAbove skips groups that are not there: a container sees its own group as the root of the mount.
func (h hierarchy) leastAbove(system fs.FS, group string) float64 {
	least := math.Inf(1)
	for ; ; group = path.Dir(group) {
		text, _ := fs.ReadFile(system, path.Join(h.mount, group, h.file))
		if limit, err := strconv.ParseFloat(strings.TrimSpace(string(text)), 64); err == nil {
			least = min(least, limit)
		}
		if group == "/" {
			return least
		}
	}
}
