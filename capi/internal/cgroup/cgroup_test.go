package cgroup

import (
	"math"
	"testing"
	"testing/fstest"
)

func TestTheLeastLimitOnTheOwnPathCounts(t *testing.T) {
	for name, c := range map[string]struct {
		files map[string]string
		want  float64
	}{
		"no groups":   {nil, math.Inf(1)},
		"a container": {map[string]string{"proc/self/cgroup": "4:memory:/docker/ab\n", "sys/fs/cgroup/memory/memory.limit_in_bytes": "700\n"}, 700},
		"a SLURM job": {map[string]string{
			"proc/self/cgroup":                            "0::/slurm/job_7/step_0\n",
			"sys/fs/cgroup/slurm/memory.max":              "900\n",
			"sys/fs/cgroup/slurm/job_7/memory.max":        "500\n",
			"sys/fs/cgroup/slurm/job_8/memory.max":        "100\n",
			"sys/fs/cgroup/slurm/job_7/step_0/memory.max": "max\n",
		}, 500},
		"the first version": {map[string]string{
			"proc/self/cgroup":                                       "5:cpu:/other\n4:blkio,memory:/slurm/job_7\n0::/\n",
			"sys/fs/cgroup/memory/memory.limit_in_bytes":             "9223372036854771712\n",
			"sys/fs/cgroup/memory/other/memory.limit_in_bytes":       "100\n",
			"sys/fs/cgroup/memory/slurm/job_7/memory.limit_in_bytes": "300\n",
		}, 300},
	} {
		system := fstest.MapFS{}
		for path, text := range c.files {
			system[path] = &fstest.MapFile{Data: []byte(text)}
		}
		if got := MemoryLimit(system); got != c.want {
			t.Errorf("%s: the limit is %v, not %v", name, got, c.want)
		}
	}
}
