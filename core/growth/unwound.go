package growth

import (
	"math"

	"braidlab/core/braid"
	"braidlab/core/garside"
	"braidlab/core/job"
)

// unwound returns a power of b without its full twists, if that is far shorter for each pass. So it is when b mostly
// turns the strings as a whole, by a simple fraction of a turn: that takes about n² crossings and stretches nothing.
func unwound(j *job.Job, b braid.Braid) (_ braid.Braid, power int, err error) {
	const leastGain, mostPower, mostTurns = 8, 16, 4
	length, writhe, turn := float64(b.Len()), float64(b.Writhe()), float64(b.N())*float64(b.N()-1)
	if length < 2*leastGain*float64(b.N()) || length > mostTurns*turn {
		return b, 1, nil
	}
	for power = 1; power <= mostPower; power++ {
		left := length - math.Abs(writhe) + math.Abs(math.Remainder(float64(power)*writhe, turn))/float64(power)
		if leastGain*left > length || j.AllowWord(float64(power)*length) != nil {
			continue
		}
		long, err := b.Power(j, int64(power))
		if err != nil {
			return b, 1, err
		}
		// This only saves time, so it is no failure if there is no room for it.
		beyond, err := crossingsBeyondTurns(j, long, int(math.Round(float64(power)*writhe/turn)))
		if err == nil && leastGain*beyond > long.Len() {
			break
		}
		short, err := garside.Untwist(j, long)
		if err != nil || leastGain*short.Len() <= power*b.Len() {
			return short, power, err
		}
		break
	}
	return b, 1, nil
}

// crossingsBeyondTurns is the fewest generators that can spell b without some full turns, going by how each pair winds.
// It spares the normal form of a braid whose writhe comes from a few strings, which is slow and gains nothing.
func crossingsBeyondTurns(j *job.Job, b braid.Braid, turns int) (count int, err error) {
	winding, err := b.Winding(j)
	if err != nil {
		return 0, err
	}
	for s := range b.N() {
		for _, withEarlier := range winding[s*b.N():][:s] {
			count += int(2 * math.Abs(withEarlier-float64(turns)))
		}
	}
	return count, nil
}
