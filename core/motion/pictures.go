package motion

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
)

// Pictures are the strands and the particles at some times.
type Pictures struct {
	// Pieces has PieceColumns numbers for each straight piece: which of the times it is at,
	// the x and y of its two ends, and the logarithm of the number of strands in it.
	Pieces []float64
	Frames []float64 // for each time, every x and then every y
}

// PieceColumns is how many numbers describe a piece.
const PieceColumns = 6

func (p Pictures) String() string {
	return fmt.Sprintf("%d pieces of strands", len(p.Pieces)/PieceColumns)
}

var errAllDrawn = errors.New("the rest of the motion is not needed")

// Draw returns the strands of an experiment at rising times within it.
func Draw(j *job.Job, e Experiment, at []float64) (p Pictures, err error) {
	times, err := e.check(j)
	if err == nil {
		err = frames.CheckIncreasing(j, at, true)
	}
	if err != nil {
		return Pictures{}, err
	}
	if first, last := times[0], times[len(times)-1]; len(at) == 0 || at[0] < first || at[len(at)-1] > last {
		return Pictures{}, fault.Invalid("motion:badtime", "The strands can be drawn at times from %.15g to %.15g.", first, last)
	}
	err = untilItHolds(j, e.Source, func(a attempt) error {
		f, drawn := newFollower(e.Box, drawnStrands(e.Around), a), 0
		var before []float64
		p = Pictures{}
		return frames.Each(j, e.Source, false, func(step int, frame []float64) error {
			for ; drawn < len(at) && at[drawn] <= times[step]; drawn++ {
				now := frame
				if at[drawn] < times[step] {
					now = e.Box.between(before, frame, (at[drawn]-times[step-1])/(times[step]-times[step-1]))
				}
				if err := f.take(j, now, step, at[drawn]); err != nil {
					return err
				}
				if err := p.add(j, f, now, drawn); err != nil {
					return err
				}
			}
			if before = append(before[:0], frame...); drawn == len(at) {
				return errAllDrawn
			}
			return f.take(j, frame, step, times[step])
		})
	})
	if !errors.Is(err, errAllDrawn) {
		return Pictures{}, err
	}
	return p, nil
}

// between returns the frame at a share of the way from one to the next.
func (b Box) between(from, to []float64, share float64) []float64 {
	frame := slices.Clone(from)
	for k := range frame {
		side := b.Period.X
		if k >= len(frame)/2 {
			side = b.Period.Y
		}
		frame[k] = frames.Partway(from[k], to[k], share, side)
	}
	return frame
}

func (p *Pictures) add(j *job.Job, f *follower, frame []float64, number int) error {
	s := f.strands
	leading, exponent, trusted := s.weights.Leading()
	if !trusted {
		return errLostDigits
	}
	if err := j.Reserve(24*float64(len(p.Pieces)+len(p.Frames)+2*PieceColumns*len(leading)), "The pictures"); err != nil {
		return err
	}
	p.Frames = append(p.Frames, frame...)
	return s.mesh.Pieces(j, leading, func(from, to [2]float64, strands float64) {
		from, to = f.undraw(from, to)
		p.Pieces = append(p.Pieces, float64(number), from[0], from[1], to[0], to[1], math.Log(strands)+float64(exponent)*math.Ln2)
	})
}
