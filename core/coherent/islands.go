package coherent

import (
	"cmp"
	"math"
	"slices"

	"braidlab/core/internal/pages"
	"braidlab/core/internal/radix"
	"braidlab/core/internal/rank"
	"braidlab/core/job"
	"braidlab/core/motion"
)

// A map of stretching is read as a landscape, in which a line that grows much is a high pass between its two particles.
// Water rises over it, and joins the particles into pools. When two pools meet, and each has enough particles
// well below the water, those particles are islands of calm. A pool that is too shallow is only a dip in its neighbour's shore.
// So no number of groups has to be given.

// leastDepth is how far below the water a calm particle must lie, in natural logs of stretch, however little the motion stretches.
const leastDepth = 1.5

// ledge is a step in height at which an island ends.
const ledge = 1.0

// flood is the water on a map.
type flood struct {
	depth, ceiling float64 // a calm particle lies this far below the water, and no higher than this
	fewest         int     // calm particles in an island
	leastVolume    float64 // the sum of their depths
	levels         []float64
	pools          []pool  // by the particle that names them
	poolOf, next   []int32 // for each particle: its pool, and the next particle in that, or -1
	islands        []Group
}

type pool struct {
	size, last int32
	isSettled  bool // its islands have been taken
}

// Islands returns the groups of a map, which have depths but no loops.
func Islands(j *job.Job, m motion.Map) (Groups, error) {
	n, whole := len(m.Stretch), m.Whole()
	f := flood{depth: max(leastDepth, whole/4), ceiling: whole/2 + 1, fewest: max(6, min(n/100, 50))}
	// The more particles there are, the larger the calmest patch that chance alone makes.
	f.leastVolume = 10 * math.Log(float64(n))
	passes, err := f.survey(j, m)
	if err != nil {
		return Groups{}, err
	}
	for _, pass := range passes {
		ends := m.Edges[2*pass.Index:][:2]
		if err := j.Poll(50 + 10*f.join(f.poolOf[ends[0]], f.poolOf[ends[1]], radix.FloatOf(pass.Key))); err != nil {
			return Groups{}, err
		}
	}
	if len(f.islands) == 0 {
		f.settleLonePools(m)
	}
	g := Groups{Verdict: None, Method: ByMap, Groups: f.islands}
	switch needed := 2 * leastDepth; {
	case len(g.Groups) > 0:
		g.Verdict = Found
	case !(whole >= needed):
		g.Verdict, g.Longer = TooShort, needed/whole
	}
	g.sort()
	return g, nil
}

// survey finds the level at which each particle is flooded, and returns the lines in order of their heights.
func (f *flood) survey(j *job.Job, m motion.Map) ([]radix.Item, error) {
	n := len(m.Stretch)
	if err := j.Reserve(60*float64(n)+40*float64(len(m.Lengths)), "The islands"); err != nil {
		return nil, err
	}
	spacings, degrees := make([]float64, n), make([]int32, n)
	for end, p := range m.Edges {
		spacings[p], degrees[p] = spacings[p]+m.Lengths[end/2], degrees[p]+1
	}
	// A height is the last length over the local spacing. Over its own first length, a very short line would seem to grow most.
	heights, lowest := pages.Make[float64](len(m.Lengths)), slices.Repeat([][2]float64{{math.Inf(1), math.Inf(1)}}, n)
	for k, length := range m.Lengths {
		p, q := m.Edges[2*k], m.Edges[2*k+1]
		heights[k] = m.EdgeStretch[k] + math.Log(2*length/(spacings[p]/float64(degrees[p])+spacings[q]/float64(degrees[q])))
		for _, end := range [2]*[2]float64{&lowest[p], &lowest[q]} {
			*end = [2]float64{min(end[0], heights[k]), min(end[1], max(end[0], heights[k]))}
		}
	}
	f.levels, f.pools, f.poolOf, f.next = make([]float64, n), make([]pool, n), make([]int32, n), make([]int32, n)
	for p := range int32(n) {
		// One calm line may be chance, so a particle needs two.
		f.levels[p] = lowest[p][min(max(degrees[p]-1, 0), 1)]
		f.pools[p], f.poolOf[p], f.next[p] = pool{size: 1, last: p}, p, -1
	}
	passes := pages.Make[radix.Item](2 * len(heights))
	for k, height := range heights {
		passes[k] = radix.Item{Key: radix.FloatKey(max(height, f.levels[m.Edges[2*k]], f.levels[m.Edges[2*k+1]])), Index: int32(k)}
	}
	return passes[:len(heights)], radix.Sort(j, passes[:len(heights)], passes[len(heights):])
}

// calm returns the particles of a pool that lie well below the water.
func (f *flood) calm(name int32, water float64) (particles []int32) {
	for p := name; p >= 0; p = f.next[p] {
		if f.levels[p] <= min(water-f.depth, f.ceiling) {
			particles = append(particles, p)
		}
	}
	return particles
}

// holdsIsland reports whether a pool has at least so many calm particles, and they are deep enough together.
func (f *flood) holdsIsland(name int32, water float64, fewest int) bool {
	particles, volume := f.calm(name, water), 0.0
	for _, p := range particles {
		volume += water - f.levels[p]
	}
	return len(particles) >= fewest && volume >= f.leastVolume
}

// join lets the water through a pass, and returns about how many particles that concerned.
func (f *flood) join(large, small int32, water float64) int {
	if large == small {
		return 0
	}
	if f.pools[small].size > f.pools[large].size {
		large, small = small, large
	}
	isShallow := func(name int32) bool { return !f.pools[name].isSettled && !f.holdsIsland(name, water, f.fewest) }
	switch {
	case isShallow(small):
		f.fill(small, water)
	case isShallow(large):
		f.fill(large, water)
		f.pools[large].isSettled = f.pools[small].isSettled
	default:
		f.settle(small, water)
		f.settle(large, water)
	}
	for p := small; p >= 0; p = f.next[p] {
		f.poolOf[p] = large
	}
	joined := &f.pools[large]
	f.next[joined.last], joined.last, joined.size = small, f.pools[small].last, joined.size+f.pools[small].size
	return int(f.pools[small].size)
}

// fill raises a shallow pool to the water: its particles reach the deeper pool only over this pass.
func (f *flood) fill(name int32, water float64) {
	for p := name; p >= 0; p = f.next[p] {
		f.levels[p] = max(f.levels[p], water)
	}
}

// settleLonePools finds a single vortex in a stirred sea, whose pool never meets another. The water is then taken to stand
// at the median stretch. One calm patch comes about by chance more easily than two, so it must be larger and deeper.
func (f *flood) settleLonePools(m motion.Map) {
	water := rank.Median(slices.DeleteFunc(slices.Clone(m.Stretch), math.IsNaN))
	for p, name := range f.poolOf {
		if int(name) == p && f.holdsIsland(name, water-f.depth, 2*f.fewest) {
			f.settle(name, water)
		}
	}
}

func (f *flood) settle(name int32, water float64) {
	if f.pools[name].isSettled {
		return
	}
	f.pools[name].isSettled = true
	particles := f.calm(name, water)
	slices.SortFunc(particles, func(p, q int32) int { return cmp.Compare(f.levels[p], f.levels[q]) })
	// A few particles on a ledge, well above all the others, only happen to travel beside the island.
	for k := max(len(particles)/2+1, f.fewest); k < len(particles); k++ {
		if f.levels[particles[k]]-f.levels[particles[k-1]] >= ledge {
			particles = particles[:k]
		}
	}
	levels := make([]float64, len(particles))
	for k, p := range particles {
		levels[k] = f.levels[p]
	}
	slices.Sort(particles)
	f.islands = append(f.islands, Group{Particles: particles, Depth: water - rank.Median(levels)})
}
