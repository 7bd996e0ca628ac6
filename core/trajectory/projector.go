package trajectory

import (
	"unsafe"

	"braidlab/core/frames"
	"braidlab/core/job"
)

const (
	cacheLine       = 64
	samplesPerLine  = cacheLine / 8
	samplesPerTile  = 1 << 12
	cachedTileSteps = 64
	cachedParticles = 256
	longTileSamples = 1 << 17
	longTileSteps   = 128
)

// tile is a run of frames: frame k has its x from start + k·stride, and its y toY further on.
type tile struct {
	data               []float64
	start, stride, toY int
}

func (t tile) frame(k, n int) frame {
	at := t.start + k*t.stride
	return frame{t.data[at : at+n], t.data[at+t.toY : at+t.toY+n]}
}

// frame is the projected coordinates of every particle at one step.
type frame struct{ x, y []float64 }

// projector reads projected tiles from a source, in place where it can.
type projector struct {
	source   frames.Source
	sin, cos float64
	kernels  job.Kernels
	buffer   []float64
	latest   []float64 // the last frame in the buffer
	latestAt int       // its step
}

func (p *projector) turned() bool { return p.sin != 0 || p.cos != 1 }

// tileSteps returns how many frames a whole tile adds to the one that it shares with the tile before.
func (p *projector) tileSteps() int {
	// Each column of a column-major tile is on another page, and finding that costs as much as many samples.
	// So a tile is as short as pays while it fits the second-level cache, with its transpose and the next, and longer if it cannot.
	_, n := p.source.Shape()
	steps := max(samplesPerTile/n, cachedTileSteps)
	if n > cachedParticles {
		steps = max(min(longTileSteps, longTileSamples/n), samplesPerLine)
	}
	return steps - steps%samplesPerLine
}

// tileEnd returns the last step of the tile that starts at first, which must not be the last of all.
// A column-major tile ends with a cache line.
func (p *projector) tileEnd(first int) int {
	if in, ok := p.source.(frames.Strided[float64]); ok && in.StepStride == 1 {
		return first + p.tileSteps() - intoLine(&in.Data[in.Offset+first+1])
	}
	return first + p.tileSteps()
}

// intoLine returns how many samples lie before one in its cache line.
func intoLine(sample *float64) int { return int(uintptr(unsafe.Pointer(sample)) % cacheLine / 8) }

// read returns count frames from step first on. They last until the next read.
func (p *projector) read(first, count int) (tile, error) {
	steps, n := p.source.Shape()
	if s, ok := p.source.(frames.Strided[float64]); ok && s.ParticleStride == 1 && !p.turned() {
		return tile{s.Data, s.Offset + first*s.StepStride, s.StepStride, s.CoordStride}, nil
	}
	if len(p.buffer) < 2*n*count {
		p.buffer = make([]float64, 2*n*max(count, min(p.tileSteps()+1, steps-first)))
	}
	t, kept := tile{p.buffer[:2*n*count], 0, 2 * n, n}, 0
	if p.latest != nil && p.latestAt == first {
		copy(t.data, p.latest)
		kept = 1
	}
	p.latest, p.latestAt = t.data[2*n*(count-1):], first+count-1
	return t, p.project(first+kept, t.data[2*n*kept:])
}

// project fills some frames, from step first on.
func (p *projector) project(first int, to []float64) error {
	_, n := p.source.Shape()
	count := len(to) / (2 * n)
	if s, ok := p.source.(frames.Strided[float64]); ok && s.StepStride == 1 && min(n, count) >= 4 {
		for c := range 2 {
			transpose(p.kernels, to[c*n:], 2*n, s.Data, s.Offset+first+c*s.CoordStride, s.ParticleStride, n, count)
		}
	} else if count > 0 {
		if err := p.source.Read(first, to); err != nil {
			return err
		}
	}
	for ; p.turned() && len(to) > 0; to = to[2*n:] {
		turn(to[:n], to[n:2*n], p.sin, p.cos)
	}
	return nil
}

func turn(x, y []float64, sin, cos float64) {
	for i := range x {
		// The conversions forbid fused operations, so that every platform rounds alike.
		x[i], y[i] = float64(x[i]*cos)+float64(y[i]*sin), float64(y[i]*cos)-float64(x[i]*sin)
	}
}
