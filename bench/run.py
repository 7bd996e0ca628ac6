"""Print the table of docs/performance.md.   python bench/run.py [GROUP...]"""

import sys

import algebra
import hosts
import kernels
import motion
import scaling
import small
import structure

GROUPS = {
    group.__name__: group
    for group in (
        *(kernels.crossings, kernels.growth, algebra.equality, algebra.integer_loops, algebra.words, algebra.train),
        *(structure.classify, structure.intersection, structure.groups, scaling.scaling),
        *(motion.mesh, motion.questions, motion.million, motion.mapped),
        *(small.batches, small.scene, small.million_scenes),
        *(hosts.small, hosts.csv, hosts.stream, hosts.stopping),
    )
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(GROUPS):
        sys.exit(f"There is no group {unknown.pop()}. They are {', '.join(GROUPS)}.")
    print("| Job | ms | Beside | Times as fast |\n| --- | ---: | --- | ---: |")
    for name in sys.argv[1:] or GROUPS:
        for row in GROUPS[name]():
            print(row, flush=True)
