package traintrack

import (
	"braidlab/core/braid"
	"braidlab/core/job"
)

// rotation returns the map of a periodic braid, or nil for any other. A periodic braid is conjugate to
// a rotation of a star, with or without a puncture at its centre (Kerékjártó, Eilenberg).
func rotation(j *job.Job, b braid.Braid) (*graph, error) {
	n := b.N()
	for _, rays := range [2]int{n, n - 1} {
		// A turn by one ray has this writhe.
		unit := max(n*(n-1)/max(rays, 1), 1)
		if b.Writhe()%unit != 0 {
			continue
		}
		if periodic, err := isCentralPower(j, b, rays); err != nil {
			return nil, err
		} else if periodic {
			return turnedStar(j, n, rays, (b.Writhe()/unit%rays+rays)%rays), nil
		}
	}
	return nil, nil
}

// isCentralPower reports whether b to some exponent is a power of the full twist.
func isCentralPower(j *job.Job, b braid.Braid, exponent int) (bool, error) {
	n := b.N()
	if n < 3 {
		return true, nil
	}
	twist, err := braid.FullTwist(j, n)
	if err == nil {
		twist, err = twist.Power(j, int64(b.Writhe()*exponent/(n*(n-1))))
	}
	if err == nil {
		b, err = b.Power(j, int64(exponent))
	}
	if err != nil {
		return false, err
	}
	return braid.Equal(j, b, twist)
}

func turnedStar(j *job.Job, n, rays, steps int) *graph {
	g := newStar(j, n)
	for i := range rays {
		target := (i + steps) % rays
		g.edges[i].image, g.edges[n+i].image = path{forward(target)}, path{forward(n + target)}
		if rays < n && target < i {
			g.edges[n+i].image = path{forward(n - 1), forward(n + target)}
		}
	}
	if rays < n || n == 1 {
		g.edges[2*n-1].depth = unused // the last puncture is the centre
	}
	return g
}
