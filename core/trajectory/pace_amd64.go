package trajectory

import (
	"braidlab/core/frames"
	"braidlab/core/job"
)

const (
	leapParticles = leapPairs / 4
	worthLeaping  = 8 * leapSteps // steps that repay the set-up
	shortestPause = 2 * leapSteps
	longestPause  = 1 << 12
)

// pacer decides when to leap. After each failure in a row it waits longer, so that data that never suits loses little.
type pacer struct {
	leaper      *leaper
	pause, wait int // in steps: the latest pause, and what is left of it
}

// takeLeaps leaps from step first towards last. It returns how far it came, and up to where single steps should follow.
func takeLeaps(d *detector, first, last int) (at, resume int, err error) {
	p := &d.pacer
	in, ok := d.scan.source.(frames.Strided[float64])
	suits := ok && in.StepStride == 1 && !d.turned() && d.kernels >= job.AVX2 && d.n <= leapParticles
	if !suits || p.leaper == nil && last-first < worthLeaping {
		return first, last, nil
	}
	if p.wait > 0 {
		resume = min(last, first+p.wait)
		p.wait -= resume - first
		return first, resume, nil
	}
	toY, stride := 8*in.CoordStride, 8*in.ParticleStride
	if p.leaper == nil {
		p.leaper = newLeaper(d, newLookahead(d.n, toY, stride))
	}
	// The kernels do not check their range.
	for _, column := range [...]int{0, in.CoordStride, (d.n - 1) * in.ParticleStride, (d.n-1)*in.ParticleStride + in.CoordStride} {
		_, _ = in.Data[in.Offset+column+first], in.Data[in.Offset+column+last]
	}
	// Leaps are quicker from the start of a cache line.
	if into := intoLine(&in.Data[in.Offset+first+1]); into > 0 {
		return first, min(last, first+samplesPerLine-into), nil
	}
	for ; first+leapSteps <= last; first += leapSteps {
		done, err := p.leaper.leap(columns{&in.Data[in.Offset+first], toY, stride}, first)
		if !done {
			p.pause = min(max(4*p.pause, shortestPause), longestPause)
			p.wait = p.pause
			return first, first, err
		}
		p.pause = 0
		if err := d.job.Poll(leapSteps*d.n + 16*p.leaper.crossings); err != nil {
			return first, first, err
		}
	}
	return first, last, nil
}

func (p *pacer) release() {
	if p.leaper != nil {
		spareRooms.Put(p.leaper.room)
	}
}
