package trajectory

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"braidlab/core/braid"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
)

// DataBraid is a braid with a time for each crossing. It is immutable.
type DataBraid struct {
	braid     braid.Braid
	times     []float64
	particles []int32
}

// NewDataBraid gives b copies of crossing times, by default 1, 2, …, and of the
// particle of each string, by default 0, 1, …. Equal times are accepted on any
// generators, as they may be in data; CheckSimultaneous is the stricter test.
func NewDataBraid(j *job.Job, b braid.Braid, times []float64, particles []int32) (DataBraid, error) {
	return DataBraidOver(j, b, slices.Clone(times), slices.Clone(particles), false)
}

// DataBraidOver is NewDataBraid with no copies: the times and particles must not change afterwards.
// Times that are known to be ordered, such as those of another data braid, are not checked.
func DataBraidOver(j *job.Job, b braid.Braid, times []float64, particles []int32, ordered bool) (DataBraid, error) {
	d := DataBraid{b, times, particles}
	if times == nil {
		if err := j.Reserve(8*float64(b.Len()), "The crossing times"); err != nil {
			return DataBraid{}, err
		}
		d.times = frames.Counting[float64](1, b.Len())
	}
	if particles == nil {
		d.particles = frames.Counting[int32](0, b.N())
	}
	if len(d.times) != b.Len() {
		return DataBraid{}, fault.Invalid(frames.BadTimesID, "There are %d crossing times for %d generators.", len(d.times), b.Len())
	}
	if len(d.particles) != b.N() || slices.Min(d.particles) < 0 {
		return DataBraid{}, fault.Invalid("databraid:databraid:badarg", "Each of the %d strings needs a particle number, and none may be negative.", b.N())
	}
	if ordered {
		return d, nil
	}
	return d, frames.CheckIncreasing(j, d.times, false)
}

// Braid returns the braid without its times.
func (d DataBraid) Braid() braid.Braid { return d.braid }

// Times returns the crossing times. The caller must not change them.
func (d DataBraid) Times() []float64 { return d.times }

// Particles returns the particle that each string starts as. The caller must not change them.
func (d DataBraid) Particles() []int32 { return d.particles }

// Pairs returns, for each crossing, the particle on the left before it and then the one on the right.
func (d DataBraid) Pairs(j *job.Job) ([]int32, error) {
	if err := j.Reserve(16*float64(d.braid.Len()), "The pairs that cross"); err != nil {
		return nil, err
	}
	pairs, at := make([]int32, 0, 2*d.braid.Len()), slices.Clone(d.particles)
	err := j.Blocks(d.braid.Len(), func(from, to int) {
		for _, g := range d.braid.Word()[from:to] {
			i := braid.Index(g)
			pairs = append(pairs, at[i-1], at[i])
			at[i-1], at[i] = at[i], at[i-1]
		}
	})
	return pairs, err
}

// WithBraid returns d with another word of the same length, such as its mirror image.
func (d DataBraid) WithBraid(b braid.Braid) DataBraid {
	d.braid = b
	return d
}

// instants calls visit on each run of two or more crossings that share a time.
func (d DataBraid) instants(visit func(from, to int) bool) {
	for from, to := 0, 1; from < len(d.times); from, to = to, to+1 {
		for to < len(d.times) && d.times[to] == d.times[from] {
			to++
		}
		if to-from > 1 && !visit(from, to) {
			return
		}
	}
}

// CheckSimultaneous fails if generators that share a string have the same time.
func (d DataBraid) CheckSimultaneous() (err error) {
	used := make([]int, d.braid.N()) // the end of the instant that last moved each position
	d.instants(func(from, to int) bool {
		for _, g := range d.braid.Word()[from:to] {
			i := braid.Index(g)
			if used[i-1] == to || used[i] == to {
				err = simultaneous(g, d.times[from])
				return false
			}
			used[i-1], used[i] = to, to
		}
		return true
	})
	return err
}

func simultaneous(g int32, time float64) error {
	return fault.With(fault.Invalid("databraid:sort_sim_tcross:badsimtimes", "Generator %d shares a string with another at time %.15g, so their order is not defined.", g, time),
		fault.Time(time))
}

// Compact cancels adjacent inverse generators until none is left.
func (d DataBraid) Compact(j *job.Job) (DataBraid, error) {
	word, times := make([]int32, 0, len(d.times)), make([]float64, 0, len(d.times))
	err := j.Blocks(len(d.times), func(from, to int) {
		for k, g := range d.braid.Word()[from:to] {
			if last := len(word) - 1; last >= 0 && word[last] == -g {
				word, times = word[:last], times[:last]
			} else {
				word, times = append(word, g), append(times, d.times[from+k])
			}
		}
	})
	return DataBraid{braid.Unchecked(word, d.braid.N()), times, d.particles}, err
}

// Until returns how many crossings happen no later than t.
func (d DataBraid) Until(t float64) int {
	return sort.Search(len(d.times), func(k int) bool { return d.times[k] > t })
}

// Trunc keeps the crossings from start to stop, inclusive.
func (d DataBraid) Trunc(j *job.Job, start, stop float64) (DataBraid, error) {
	if !(start <= stop) {
		return DataBraid{}, fault.Invalid("databraid:trunc:badarg", "The interval from %v to %v is not valid.", start, stop)
	}
	word, n := d.braid.Word(), d.braid.N()
	from, to := d.Until(math.Nextafter(start, math.Inf(-1))), d.Until(stop)
	perm, err := braid.Unchecked(word[:from], n).Perm(j)
	for i, s := range perm {
		perm[i] = d.particles[s-1]
	}
	return DataBraid{braid.Unchecked(word[from:to], n), d.times[from:to], perm}, err
}

// Subbraid is braid.Braid.Subbraid, keeping times and particles.
func (d DataBraid) Subbraid(j *job.Job, strings []int64) (DataBraid, []int, error) {
	b, kept, err := d.braid.Subbraid(j, strings)
	if err != nil {
		return DataBraid{}, nil, err
	}
	sub := DataBraid{braid: b, times: make([]float64, len(kept))}
	for i, k := range kept {
		sub.times[i] = d.times[k]
	}
	for _, s := range slices.Compact(slices.Sorted(slices.Values(strings))) {
		sub.particles = append(sub.particles, d.particles[s-1])
	}
	return sub, kept, nil
}

// Equal reports whether the strings, times and generators are the same, but for
// the order of commuting generators at one time.
func (d DataBraid) Equal(other DataBraid) bool {
	return d.braid.N() == other.braid.N() && slices.Equal(d.times, other.times) && slices.Equal(d.canonicalWord(), other.canonicalWord())
}

// canonicalWord puts each instant's generators in layers, each as early as it can go, sorted by index.
func (d DataBraid) canonicalWord() []int32 {
	word := slices.Clone(d.braid.Word())
	depth := make([]int, d.braid.N())
	d.instants(func(from, to int) bool {
		layered := make([][2]int, 0, to-from)
		for _, g := range word[from:to] {
			i := braid.Index(g)
			layer := max(depth[i-1], depth[i], from) + 1
			depth[i-1], depth[i] = layer, layer
			layered = append(layered, [2]int{layer, int(g)})
		}
		slices.SortFunc(layered, func(a, b [2]int) int { return cmp.Or(a[0]-b[0], a[1]-b[1]) })
		for k, entry := range layered {
			word[from+k] = int32(entry[1])
		}
		return true
	})
	return word
}
