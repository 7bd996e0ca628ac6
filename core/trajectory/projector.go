package trajectory

import (
	"braidlab/core/frames"
	"braidlab/core/job"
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
}

func (p *projector) turned() bool { return p.sin != 0 || p.cos != 1 }

// read returns count frames from step first on. They last until the next read.
func (p *projector) read(first, count int) (tile, error) {
	_, n := p.source.Shape()
	s, strided := p.source.(frames.Strided[float64])
	turned := p.turned()
	if strided && s.ParticleStride == 1 && !turned {
		return tile{s.Data, s.Offset + first*s.StepStride, s.StepStride, s.CoordStride}, nil
	}
	if len(p.buffer) < 2*n*count {
		p.buffer = make([]float64, 2*n*count)
	}
	t := tile{p.buffer[:2*n*count], 0, 2 * n, n}
	if strided && s.StepStride == 1 && min(n, count) >= 4 {
		for c := range 2 {
			transpose(p.kernels, t.data[c*n:], 2*n, s.Data, s.Offset+first+c*s.CoordStride, s.ParticleStride, n, count)
		}
	} else if err := p.source.Read(first, t.data); err != nil {
		return tile{}, err
	}
	for k := 0; turned && k < count; k++ {
		f := t.frame(k, n)
		turn(f.x, f.y, p.sin, p.cos)
	}
	return t, nil
}

func turn(x, y []float64, sin, cos float64) {
	for i := range x {
		// The conversions forbid fused operations, so that every platform rounds alike.
		x[i], y[i] = float64(x[i]*cos)+float64(y[i]*sin), float64(y[i]*cos)-float64(x[i]*sin)
	}
}
