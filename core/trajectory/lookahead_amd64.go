package trajectory

const (
	pieceBytes        = 2 * cacheLine
	piecesPerParticle = 2 * 8 * leapSteps / pieceBytes
)

// lookahead shares out the prefetching of the next leap among the kernels of this one, so that memory is never idle.
// The columns are too many for the processor to follow by itself.
type lookahead struct {
	base    uintptr
	pieces  []int // offsets from base, for two leaps, since a share is rounded up
	fetched int
}

func newLookahead(n, toY, stride int) lookahead {
	pieces := make([]int, 0, 2*n*piecesPerParticle)
	for leap := 1; leap <= 2; leap++ {
		for column := range 2 * n {
			for at := 8 * leapSteps * leap; at < 8*leapSteps*(leap+1); at += pieceBytes {
				pieces = append(pieces, column/2*stride+column%2*toY+at+cacheLine)
			}
		}
	}
	return lookahead{pieces: pieces}
}

func (a *lookahead) restart(base uintptr) { a.base, a.fetched = base, 0 }

// share returns what a kernel should fetch in each of its rounds: at most some pieces, leaving some for later.
func (a *lookahead) share(rounds, most, later int) (pieces *int, each int) {
	due := len(a.pieces)/2 - later - a.fetched
	each = min(most, (due+rounds-1)/rounds)
	if due <= 0 || a.fetched+each*rounds > len(a.pieces) {
		return nil, 0
	}
	pieces = &a.pieces[a.fetched]
	a.fetched += each * rounds
	return pieces, each
}
