package loop

import (
	"math"
	"math/big"
	"math/bits"

	"braidlab/core/internal/digits"
	"braidlab/core/job"
)

// On coordinates of thousands of digits, generators go by blocks, as in Lehmer's gcd. A miniature of the loop tells their pieces.
// The matrices of short stretches are multiplied in a tree, and the loop only once, by their product.
// A block ends early if the miniature cannot tell, and the next then gets more digits.

// blocks is what one loop keeps from block to block. Its costs are in limbs that a single generator could act on meanwhile.
type blocks struct {
	size    int
	stretch *stretchMatrix
	chain   *digits.Chain
	boost   float64 // on the precision that a growing loop needs
	debt    int     // what single generators must do before the next block, after one that did not pay
}

const (
	mostBlockSize = 256 // coordinates
	// A block that costs more than single generators would is followed by so many times its loss in those.
	repayment = 8

	generatorCost   = 60
	tieCost         = 400
	conversionCost  = 50 // for each limb of the loop
	productsPerCost = 8
)

// mayPay reports whether blocks are likely to be quicker for some generators on a loop of some size.
func mayPay(size, limbs, generators int) bool {
	return size <= mostBlockSize && limbs >= 200+size*size/5 && generators >= 8*size*(size+conversionCost)
}

func newBlocks(j *job.Job, size int) *blocks {
	return &blocks{size: size, stretch: newStretchMatrix(size), chain: digits.NewChain(j, size), boost: 1}
}

// stretchesFor returns how many stretches make a block for coordinates of some length. Each doubling costs a level of
// the tree, and a larger miniature; it saves half of the products with the loop.
func stretchesFor(size, loopBits int) int {
	blockBits := min(float64(4*loopBits/size), 16*math.Sqrt(float64(loopBits)))
	return 1 << (bits.Len(uint(max(int(blockBits)/fullBits, 1))) - 1)
}

// act applies one block from the start of a word, and returns its length, which may be 0. tape may be nil.
func (b *blocks) act(j *job.Job, coords []*big.Int, word []int32, tape []Piece) (images []*big.Int, done int, err error) {
	const leastPrecision, lostInAStretch = 192, 8
	loopBits := longest(coords)
	stretches := stretchesFor(b.size, loopBits)
	precision := int(b.boost * float64(leastPrecision+lostInAStretch*min(stretches, b.chain.UsualFactors())))
	run := blockRun{
		blocks: b, miniature: newMiniature(coords, precision), word: word, tape: tape, kernels: j.Options().Kernels,
		known: true, conversion: conversionCost * b.size * loopBits / limbBits, workBefore: b.chain.Work(),
	}
	for ; stretches > 0 && b.chain.HasRoom() && run.goesOn(); stretches-- {
		if err := run.takeStretch(j); err != nil {
			return nil, 0, err
		}
	}
	if images, err = b.chain.Apply(j, coords); err != nil {
		return nil, 0, err
	}
	switch {
	case run.known:
		b.boost = max(1, 0.9*b.boost)
	case 4*precision < loopBits:
		b.boost *= 2
	}
	b.debt = repayment * max(0, run.loss()+run.conversion)
	return images, run.done, nil
}

// blockRun is a block under way.
type blockRun struct {
	*blocks
	*miniature
	word        []int32
	tape        []Piece
	kernels     job.Kernels
	done        int
	known       bool // false once the miniature cannot tell a piece
	cost, saved int  // in the stretches
	conversion  int  // of the loop, which a block costs however short it is
	workBefore  int  // of the chain
}

// loss is what the block has cost so far, less what single generators would have.
func (r *blockRun) loss() int {
	return r.cost + tieCost*r.ties + (r.chain.Work()-r.workBefore)/productsPerCost - r.saved
}

// goesOn is false too once the block has lost as much as it costs to start another.
func (r *blockRun) goesOn() bool { return r.known && r.done < len(r.word) && r.loss() <= r.conversion }

// takeStretch goes on until the matrix is full, and adds that to the chain.
func (r *blockRun) takeStretch(j *job.Job) error {
	start, x := r.done, operands{}
	for ; r.goesOn(); r.done++ {
		g := r.word[r.done]
		slot, _ := decode(g)
		if slot < 0 || slot > r.size/2 {
			return badGenerator(g, r.size/2+2)
		}
		if !r.stretch.hasRoom(slot) {
			break
		}
		r.prepare(&x, g, r.kernels)
		var piece Piece
		if piece, r.known = r.piece(&x); !r.known {
			break
		}
		r.apply(&x, piece, r.kernels)
		r.stretch.apply(slot, x.at, piece, r.kernels)
		if r.tape != nil {
			r.tape[r.done] = piece
		}
		if r.cost += generatorCost + x.size + r.size; limbBits*x.size > r.noise {
			r.saved += x.size + r.dropped/limbBits
		}
		if err := j.Poll(generatorCost + x.size + r.size); err != nil {
			return err
		}
	}
	if r.done == start {
		return nil
	}
	defer r.stretch.reset()
	r.amplify(r.stretch.norm())
	return r.chain.Push(j, r.stretch.row)
}
