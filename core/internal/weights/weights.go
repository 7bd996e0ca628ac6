// Package weights counts the strands on each edge of a mesh as it flips.
//
// The counts are integers that widen as they grow. A table may be given a most that it widens to. From
// there on it drops its last word instead, and keeps a shadow with noise far above what was dropped.
// The two disagree if the lost digits ever come to matter.
package weights

import (
	"math"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"

	"braidlab/core/dense"
	"braidlab/core/internal/archive"
	"braidlab/core/internal/pages"
	"braidlab/core/job"
	"braidlab/core/mesh"
)

// Table holds a weight for each edge. It is a mesh.Cargo.
type Table struct {
	// words has each edge's weight and then its shadow, if any, in two's complement with the low word first.
	words        []int64
	width, lanes int
	most         int  // words to a weight; 0 for no limit
	dropped      int  // words
	ends         bool // whether strands may end at particles

	spare, leading, registers []int64
}

const (
	// The top word of a weight stays within 2^topBits, so the sums of a flip cannot overflow.
	topBits   = 60
	noiseBits = 24
	// maxDrift is the relative difference from the shadow at which the weights are still good to about 1e-15.
	maxDrift = 0x1p-26
	// FirstWidth is a most at which nearly every motion can be followed.
	FirstWidth = 3
)

// New returns a table of closed curves, from a row of integers and some further edges that they miss. It is exact if most is 0.
func New(weights dense.Matrix, further, most int) *Table {
	t := &Table{width: 1, lanes: 1, most: most}
	if small, ok := weights.Small(); ok && !slices.ContainsFunc(small, overflows) {
		t.words = slices.Concat(small, make([]int64, further))
		return t
	}
	values := weights.Bigs()
	for _, x := range values {
		t.width = max(t.width, (x.BitLen()+64-topBits)/64+1)
	}
	t.words = make([]int64, t.width*(len(values)+further))
	for e, x := range values {
		setBig(t.words[e*t.width:][:t.width], x)
	}
	return t
}

// Along returns a table with one strand along each of the chosen edges.
func Along(chosen []bool, most int) *Table {
	t := &Table{words: pages.Make[int64](len(chosen)), width: 1, lanes: 1, most: most, ends: true}
	for e, has := range chosen {
		if has {
			t.words[e] = -1
		}
	}
	return t
}

// AlongEach returns an exact table with some strands, under 2^60, along each edge. It takes over their memory.
func AlongEach(strands []int64) *Table {
	for e := range strands {
		strands[e] = -strands[e]
	}
	return &Table{words: strands, width: 1, lanes: 1, ends: true}
}

// LogCrossings returns the logarithm of how many strands cross an edge of an exact table, to its own digits: -Inf if none does.
func (t *Table) LogCrossings(edge int32) float64 {
	words := t.weight(edge, 0)
	top := len(words) - 1
	if words[top] < 0 {
		return math.Inf(-1)
	}
	for top > 0 && words[top] == 0 {
		top--
	}
	leading := float64(uint64(words[top]))
	if top > 0 {
		leading += 0x1p-64 * float64(uint64(words[top-1]))
	}
	return math.Log(leading) + 64*float64(top)*math.Ln2
}

// StreamWidth is the most for a motion that cannot be started again: 1,024 bits, unless the edges are very many.
func StreamWidth(edges int) int { return min(max(256<<20/(16*edges), FirstWidth), 18) }

func overflows(top int64) bool { return uint64(top+1<<topBits) >= 2<<topBits }

func (t *Table) stride() int { return t.width * t.lanes }

// Edges returns how many there are.
func (t *Table) Edges() int { return len(t.words) / t.stride() }

func (t *Table) weight(edge int32, lane int) []int64 {
	return t.words[int(edge)*t.stride()+lane*t.width:][:t.width]
}

// Replay implements mesh.Cargo.
func (t *Table) Replay(j *job.Job, flips []mesh.Flip) error {
	for len(flips) > 0 {
		done, full := t.replay(flips[:min(len(flips), 1<<14/t.width+1)])
		if err := j.Poll(5 * done * t.stride()); err != nil {
			return err
		}
		if flips = flips[done:]; full {
			if err := t.makeRoom(j); err != nil {
				return err
			}
		}
	}
	return nil
}

// makeRoom gives each weight a new top word.
func (t *Table) makeRoom(j *job.Job) error {
	old, drop := *t, 0
	if t.most > 0 && t.width >= t.most {
		// Beside what is dropped, the ends of strands are nothing.
		drop, t.lanes, t.ends = 1, 2, false
	}
	t.width, t.dropped = t.width+1-drop, t.dropped+drop
	size := old.Edges() * t.stride()
	if err := j.Reserve(16*float64(size), "The weights of the mesh"); err != nil {
		return err
	}
	t.words, t.spare = pages.Resized(old.spare, size), old.words
	noise := rand.New(rand.NewPCG(uint64(t.dropped), 1))
	for e := range int32(old.Edges()) {
		for lane := range t.lanes {
			from, to := old.weight(e, min(lane, old.lanes-1)), t.weight(e, lane)
			copy(to, from[drop:])
			if to[t.width-1] = from[old.width-1] >> 63; lane > 0 {
				to[0] ^= noise.Int64N(1 << noiseBits)
			}
		}
	}
	return j.Poll(3 * size)
}

// Renumber implements mesh.Cargo.
func (t *Table) Renumber(was []int32) {
	stride, words := t.stride(), pages.Resized(t.spare, len(t.words))
	for e, old := range was {
		for k := range stride {
			words[e*stride+k] = t.words[int(old)*stride+k]
		}
	}
	t.words, t.spare = words, t.words
}

// CopyTo makes other the same as t, in the memory that it has.
func (t *Table) CopyTo(other *Table) {
	other.words = pages.CopyInto(other.words, t.words)
	other.width, other.lanes, other.most, other.dropped, other.ends = t.width, t.lanes, t.most, t.dropped, t.ends
}

// Exact returns the weights of some edges as a row, if nothing has been dropped.
func (t *Table) Exact(edges []int32) dense.Matrix {
	if t.width == 1 {
		small := make([]int64, len(edges))
		for k, e := range edges {
			small[k] = t.words[e]
		}
		return dense.Exact(1, len(small), small)
	}
	values := make([]*big.Int, len(edges))
	for k, e := range edges {
		values[k] = toBig(t.weight(e, 0))
	}
	return dense.Row(values)
}

// Leading returns every weight over 2^exponent, within 2^60, and whether they can be trusted.
// The slice lasts until the table is next used.
func (t *Table) Leading() (leading []int64, exponent int, trusted bool) {
	if t.stride() == 1 {
		return t.words, 0, true
	}
	excess := max(t.bitLength()-topBits, 0)
	t.leading = pages.Resized(t.leading, t.Edges())
	var size, drift float64
	for e := range t.leading {
		value := shiftedDown(t.weight(int32(e), 0), excess)
		t.leading[e] = value
		size += math.Abs(float64(value))
		drift += math.Abs(float64(value - shiftedDown(t.weight(int32(e), t.lanes-1), excess)))
	}
	return t.leading, excess + 64*t.dropped, drift <= maxDrift*size
}

// bitLength bounds the size of every weight and shadow.
func (t *Table) bitLength() int {
	for word := t.width - 1; word >= 0; word-- {
		var used int64
		for at := 0; at < len(t.words); at += t.width {
			used |= t.words[at+word] ^ t.words[at+t.width-1]>>63
		}
		if used != 0 {
			return 64*word + bits.Len64(uint64(used))
		}
	}
	return 0
}

// Archive writes the table or reads it. Users store the result, so the fields and their order are fixed.
func (t *Table) Archive(a *archive.Archive) {
	archive.Integers(a, &t.width, &t.lanes, &t.most, &t.dropped)
	archive.Flag(a, &t.ends)
	archive.Slice(a, &t.words, archive.Integer)
}

// Batch is several tables on one mesh. It is a mesh.Cargo.
type Batch []*Table

// Replay implements mesh.Cargo.
func (b Batch) Replay(j *job.Job, flips []mesh.Flip) error {
	words := 0
	for _, t := range b {
		if err := t.Replay(j, flips); err != nil {
			return err
		}
		words += len(t.words)
	}
	return j.Reserve(16*float64(words), "The weights of the mesh")
}

// Renumber implements mesh.Cargo.
func (b Batch) Renumber(was []int32) {
	for _, t := range b {
		t.Renumber(was)
	}
}
