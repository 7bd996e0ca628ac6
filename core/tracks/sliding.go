package tracks

import (
	"fmt"
	"math"
	"slices"
	"sort"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
)

// Sliding is windows of one length, a step apart.
type Sliding struct {
	Start, Length, Step float64
	Count               int
	// Slack is the difference within which two times are the same.
	Slack float64
}

// Slide lays windows over some lives, from the start of the first positive one while they fit. A length of NaN
// is a quarter of the mean of the positive lives, and a step of NaN is half the length.
func Slide(j *job.Job, lives [][2]float64, length, step float64) (Sliding, error) {
	if err := CheckLives(lives); err != nil {
		return Sliding{}, err
	}
	first, last := Extent(lives)
	total, living := 0.0, 0
	for _, life := range lives {
		if life[1] > life[0] {
			total, living = total+life[1]-life[0], living+1
		}
	}
	if living == 0 {
		return Sliding{}, fault.Invalid("rates:nowindow", "No track has samples at two different times, within the times that are measured.")
	}
	length = orElse(length, total/float64(living)/4)
	step = orElse(step, length/2)
	if !(length > 0 && step > 0 && frames.Usable(length) && frames.Usable(step)) {
		return Sliding{}, fault.Invalid("rates:badwindow", "The window and the step must be positive and below 1e300, not %v and %v.", length, step)
	}
	s := Sliding{Start: first, Length: length, Step: step, Slack: max(1e-9*length, 0x1p-52*max(-first, last))}
	if length > last-first+s.Slack {
		return Sliding{}, fault.Invalid("rates:nowindow", "The window of %.10g is longer than the recording, which lasts %.10g.", length, last-first)
	}
	if length < 8*s.Slack {
		return Sliding{}, fault.Invalid("rates:badwindow", "A window of %.10g is lost in the rounding of times near %.10g.", length, max(-first, last))
	}
	count := math.Floor((last-first-length+s.Slack)/step) + 1
	if err := j.Reserve(200*count, fmt.Sprintf("%.3g windows", count)); err != nil {
		return Sliding{}, err
	}
	s.Count = int(count)
	return s, nil
}

// CheckLives fails unless each is a first time and a last.
func CheckLives(lives [][2]float64) error {
	for _, life := range lives {
		if !frames.Usable(life[0]) || !frames.Usable(life[1]) || life[1] < life[0] {
			return fault.Invalid("rates:badarg", "A life from %v to %v is not a span of time.", life[0], life[1])
		}
	}
	return nil
}

// Extent returns when some lives begin and end. A track of one sample, such as a row of totals, spans no window, so it does not count.
func Extent(lives [][2]float64) (first, last float64) {
	first, last = math.Inf(1), math.Inf(-1)
	for _, life := range lives {
		if life[1] > life[0] {
			first, last = min(first, life[0]), max(last, life[1])
		}
	}
	return first, last
}

// MostAtOnce returns the largest number of lives that go on together for some time.
func MostAtOnce(lives [][2]float64) (most int) {
	var starts, stops []float64
	for _, life := range lives {
		if life[0] < life[1] {
			starts, stops = append(starts, life[0]), append(stops, life[1])
		}
	}
	slices.Sort(starts)
	slices.Sort(stops)
	ended := 0
	for k, start := range starts {
		for stops[ended] <= start {
			ended++
		}
		most = max(most, k+1-ended)
	}
	return most
}

// OneWindow returns a single one of the windows that Slide gave.
func OneWindow(start, length, slack float64) (Sliding, error) {
	if !(frames.Usable(start) && frames.Usable(length) && start+length > start && slack >= 0 && slack < length/2) {
		return Sliding{}, fault.Invalid("rates:badwindow", "A window cannot start at %v and last %v, to within %v.", start, length, slack)
	}
	return Sliding{Start: start, Length: length, Step: length, Count: 1, Slack: slack}, nil
}

// Ends returns when a window starts and stops.
func (s Sliding) Ends(window int) (start, stop float64) {
	start = s.Start + float64(s.Step*float64(window))
	return start, start + s.Length
}

// Middle returns the time halfway through a window.
func (s Sliding) Middle(window int) float64 {
	start, _ := s.Ends(window)
	return start + s.Length/2
}

// Spanned returns the windows from..to-1 that a life spans.
func (s Sliding) Spanned(life [2]float64) (from, to int) {
	from = sort.Search(s.Count, func(k int) bool { start, _ := s.Ends(k); return life[0] <= start+s.Slack })
	to = sort.Search(s.Count, func(k int) bool { _, stop := s.Ends(k); return life[1] < stop-s.Slack })
	return from, max(from, to)
}

// Members lists, for each window, the lives that span it.
func (s Sliding) Members(j *job.Job, lives [][2]float64) ([][]int32, error) {
	members, total := make([][]int32, s.Count), 0
	for k, life := range lives {
		from, to := s.Spanned(life)
		total += to - from
		if err := j.Reserve(8*float64(total), "The tracks of the windows"); err != nil {
			return nil, err
		}
		for window := from; window < to; window++ {
			members[window] = append(members[window], int32(k))
		}
		if err := j.Poll(200 + 10*(to-from)); err != nil {
			return nil, err
		}
	}
	return members, nil
}

// Covered counts the samples of a track that lie in a chosen window that it spans.
func (s Sliding) Covered(t Track, chosen func(window int) bool) (count int) {
	window, end := s.Spanned(t.Life())
	for at := 0; at < len(t.Samples) && window < end; {
		switch start, stop := s.Ends(window); {
		case t.Samples[at].Time > stop+s.Slack || !chosen(window):
			window++
		case t.Samples[at].Time >= start-s.Slack:
			count, at = count+1, at+1
		default:
			at++
		}
	}
	return count
}

func (s Sliding) String() string {
	return fmt.Sprintf("%d windows of %g, every %g from %g", s.Count, s.Length, s.Step, s.Start)
}
