package trajectory

import "braidlab/core/job"

//go:generate go tool mockgen -destination=../internal/mocks/source.go -package=mocks braidlab/core/trajectory Source

// Source yields the frames of some trajectories. Several goroutines may read at once.
type Source interface {
	Shape() (steps, particles int)
	// Read fills frames, from step first on. A frame is every x and then every y.
	Read(first int, frames []float64) error
}

// Strided is a Source over an array in any layout. Coordinate c of particle p at
// step s is Data[Offset + s·StepStride + c·CoordStride + p·ParticleStride].
type Strided[T float64 | float32 | int32 | int64] struct {
	Data                                    []T
	Steps, Particles                        int
	Offset                                  int
	StepStride, CoordStride, ParticleStride int
}

// Frames returns a Source over consecutive frames of n particles.
func Frames(data []float64, n int) Strided[float64] {
	return Strided[float64]{Data: data, Steps: len(data) / max(2*n, 1), Particles: n, StepStride: 2 * n, CoordStride: n, ParticleStride: 1}
}

// Shape implements Source.
func (s Strided[T]) Shape() (steps, particles int) { return s.Steps, s.Particles }

// Read implements Source. It goes in strips of particles, which suits either layout.
func (s Strided[T]) Read(first int, frames []float64) error {
	const strip = 16
	n := s.Particles
	for particle := 0; particle < n; particle += strip {
		for row := range len(frames) / n {
			from := s.Offset + (first+row/2)*s.StepStride + row%2*s.CoordStride + particle*s.ParticleStride
			to := frames[row*n:][particle:min(particle+strip, n)]
			for i := range to {
				to[i] = float64(s.Data[from])
				from += s.ParticleStride
			}
		}
	}
	return nil
}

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
	source   Source
	sin, cos float64
	kernels  job.Kernels
	buffer   []float64
}

// read returns count frames from step first on. They last until the next read.
func (p *projector) read(first, count int) (tile, error) {
	_, n := p.source.Shape()
	s, strided := p.source.(Strided[float64])
	turned := p.sin != 0 || p.cos != 1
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
		for i, x := range f.x {
			// The conversions forbid fused operations, so that every platform rounds alike.
			f.x[i], f.y[i] = float64(x*p.cos)+float64(f.y[i]*p.sin), float64(f.y[i]*p.cos)-float64(x*p.sin)
		}
	}
	return t, nil
}
