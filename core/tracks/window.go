package tracks

import (
	"cmp"
	"math"
	"slices"

	"braidlab/core/job"
)

// Window says which times to keep.
type Window struct {
	Start, Stop float64 // NaN: choose it
	MaxGap      float64 // the longest time between samples that is bridged; NaN or infinite: any
}

type span struct{ start, stop float64 }

func (s span) covers(other span) bool { return s.start <= other.start && other.stop <= s.stop }

// spans returns the stretches of time in which a track has no gap that is too long.
func (t *table) spans(own *track, maxGap float64) (spans []span) {
	if len(own.rows) > 0 && !(own.longestStep > maxGap) {
		return []span{{t.Time[own.rows[0]], t.Time[own.rows[len(own.rows)-1]]}}
	}
	for k, row := range own.rows {
		if k == 0 || IsGap(spans[len(spans)-1].stop, t.Time[row], maxGap) {
			spans = append(spans, span{start: t.Time[row]})
		}
		spans[len(spans)-1].stop = t.Time[row]
	}
	return spans
}

// IsGap reports whether two times are further apart than maxGap, which may be NaN. It allows for the rounding of the times, so that steps of 0.1 are never longer than 0.1.
func IsGap(from, to, maxGap float64) bool {
	return to-from > maxGap*(1+1e-9)+0x1p-51*max(math.Abs(from), math.Abs(to))
}

// choose fills in the ends that w leaves open: by the common span if every track of two samples or more shares one, else to
// keep the most track-time. It reports whether two tracks span the result.
func (w Window) choose(j *job.Job, t *table) (best span, found bool, err error) {
	var spans []span
	common, sharing := span{math.Inf(-1), math.Inf(1)}, 0
	for k := range t.tracks {
		before := len(spans)
		for _, s := range t.spans(&t.tracks[k], w.MaxGap) {
			// With an end given, a span is of use only if it reaches that end, and only from there.
			if !(s.start > w.Start || s.stop <= w.Start || s.stop < w.Stop || s.start >= w.Stop) && s.start < s.stop {
				s = span{orElse(w.Start, s.start), orElse(w.Stop, s.stop)}
				spans, common = append(spans, s), span{max(common.start, s.start), min(common.stop, s.stop)}
			}
		}
		if len(spans) == before+1 || len(t.tracks[k].rows) < 2 {
			sharing++
		}
	}
	if sharing == len(t.tracks) && common.start < common.stop {
		return common, len(spans) > 1, nil
	}
	return busiest(j, spans)
}

func orElse(given, otherwise float64) float64 {
	if math.IsNaN(given) {
		return otherwise
	}
	return given
}

// busiest returns the earliest window whose length times the spans that cover it, at least two, is greatest.
func busiest(j *job.Job, spans []span) (best span, found bool, err error) {
	if err := sortPolling(j, spans, func(a, b span) int { return cmp.Compare(a.start, b.start) }); err != nil {
		return span{}, false, err
	}
	var stops []float64 // of the spans under way, latest first
	most := 0.0
	for len(spans) > 0 {
		start, before := spans[0].start, len(stops)
		for ; len(spans) > 0 && spans[0].start == start; spans = spans[1:] {
			stops = append(stops, spans[0].stop)
		}
		if last := stops[before]; len(stops) == before+1 {
			at, _ := slices.BinarySearchFunc(stops[:before], last, latestFirst)
			stops = slices.Insert(stops[:before], at, last)
		} else {
			slices.SortFunc(stops, latestFirst)
		}
		for stops[len(stops)-1] <= start {
			stops = stops[:len(stops)-1]
		}
		for k, stop := range stops[1:] {
			if kept := float64(k+2) * (stop - start); kept > most {
				best, most = span{start, stop}, kept
			}
		}
		if err := j.Poll(10 * len(stops)); err != nil {
			return span{}, false, err
		}
	}
	return best, most > 0, nil
}

func latestFirst(a, b float64) int { return cmp.Compare(b, a) }
