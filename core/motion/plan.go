package motion

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/internal/spell"
	"braidlab/core/job"
	"braidlab/core/tracks"
)

// MixingOptions say how a rate of mixing is to be measured.
type MixingOptions struct {
	Window   float64 // NaN: the longest that a quarter of the live tracks span
	Tracks   int     // the most in a window; 0 for all
	Controls int     // how many surrogates to measure as well
	Seed     int64   // for those, and for which tracks are left out
}

func (o MixingOptions) String() string {
	return fmt.Sprintf("window %g, at most %d tracks, %d controls", o.Window, o.Tracks, o.Controls)
}

// Role is what a run is for. Control k of the surrogates, from 0, has the role FirstControl + k.
type Role int

// The roles. The values are those of the C API.
const (
	Main Role = iota
	HalfSamples
	FirstQuarter
	SecondQuarter
	FirstControl
)

func (r Role) String() string {
	return spell.Name(min(r, FirstControl), "main", "half of the samples", "a quarter of the tracks", "another quarter", "control")
}

// Run is one mesh that is followed through one window.
type Run struct {
	Role    Role
	Window  int
	Tracks  int
	Members []int32   // only a run that is to be followed needs these
	Delays  []float64 // for a control, how much later than the window each member is taken
}

func (r Run) String() string {
	return fmt.Sprintf("%v: %d tracks in window %d", r.Role, r.Tracks, r.Window)
}

// Plan is the runs that a rate of mixing needs. They are independent, so they may go to any thread or machine.
type Plan struct {
	tracks.Sliding
	// Ticks is about how many samples a track has in a window. It is a multiple of 4, so that on an even
	// clock the window and its half both end on a sample, also when every second one is left out.
	Ticks    int
	Controls int
	Wanted   int   // the tracks that a window was to have, or 0
	Runs     []Run // none if there are too few tracks or samples
}

func (p Plan) String() string { return fmt.Sprintf("%d runs in %v", len(p.Runs), p.Sliding) }

// Check fails on a plan that NewPlan could not have made, as one that a caller has stored may be.
func (p Plan) Check(j *job.Job) error {
	isBad := func(r Run) bool {
		return r.Role < Main || r.Role >= FirstControl+Role(p.Controls) || r.Window < 0 || r.Window >= p.Count || r.Tracks < 1
	}
	isLaid := frames.Usable(p.Start) && frames.Usable(p.Length*float64(p.Count)) && p.Start+p.Length > p.Start && p.Step > 0 && p.Step <= p.Length && p.Slack >= 0 && p.Slack < p.Length/4
	if p.Controls < 0 || p.Count < 0 || len(p.Runs) > 0 && (!isLaid || p.Ticks < fewestTicks || slices.ContainsFunc(p.Runs, isBad)) {
		return fault.Invalid("mixing:badarg", "This is not a plan, or these are not its runs.")
	}
	return j.Reserve(100*(float64(p.Controls)+float64(p.Count)), "The plan")
}

// fewestTicks lets the second half of a window be cut in four.
const fewestTicks = 8

// NewPlan lays windows over the lives of some tracks, whose samples are usually a step apart.
func NewPlan(j *job.Job, lives [][2]float64, step float64, o MixingOptions) (Plan, error) {
	if err := o.check(j, lives); err != nil {
		return Plan{}, err
	}
	none := Plan{Sliding: tracks.Sliding{Length: o.Window}, Controls: o.Controls}
	first, last := tracks.Extent(lives)
	if !(last > first && step > 0) {
		return none, nil
	}
	// The median step has the rounding of single times, which the whole span averages out.
	span := last - first
	if whole := math.Round(span / step); math.Abs(span/step-whole) < 1e-4*whole {
		step = span / whole
	}
	if o.Controls > 0 && o.Window > span/2*(1+1e-9) {
		return Plan{}, fault.Invalid("rates:badwindow", "With controls, the window can be at most half the recording: %.10g.", span/2)
	}
	if !math.IsNaN(o.Window) {
		return o.planFor(j, lives, o.Window, 4*math.Round(o.Window/step/4))
	}
	steps := math.Floor(span/step + 1e-6)
	if o.Controls > 0 {
		steps = math.Floor(steps / 2)
	}
	for ; steps >= fewestTicks; steps = math.Floor(steps / math.Sqrt2) {
		if spanning(lives, span, steps*step, step) < spanning(lives, span, 0, step)/4 {
			continue
		}
		ticks := 4 * math.Floor(steps/4)
		if plan, err := o.planFor(j, lives, min(ticks*step, span), ticks); err != nil || len(plan.Runs) > 0 {
			return plan, err
		}
	}
	return none, nil
}

func (o MixingOptions) check(j *job.Job, lives [][2]float64) error {
	switch {
	case o.Tracks < 0 || o.Tracks > 0 && o.Tracks < minTracks:
		return fault.Invalid("mixing:badarg", "A rate needs at least %d tracks, not %d.", minTracks, o.Tracks)
	case o.Controls < 0:
		return fault.Invalid("mixing:badarg", "The number of controls cannot be %d.", o.Controls)
	case o.Window <= 0 || !frames.Usable(o.Window) && !math.IsNaN(o.Window):
		return fault.Invalid("rates:badwindow", "The window must be positive and below 1e300, not %v.", o.Window)
	}
	if err := tracks.CheckLives(lives); err != nil {
		return err
	}
	return j.Reserve(100*float64(o.Controls), "The controls")
}

// spanning returns how many tracks span a window of some length, on average over the samples at which it could start.
func spanning(lives [][2]float64, span, length, step float64) (mean float64) {
	for _, life := range lives {
		if life[1] > life[0] {
			mean += max(life[1]-life[0]-length+step, 0) / (span - length + step)
		}
	}
	return mean
}

func (o MixingOptions) planFor(j *job.Job, lives [][2]float64, length, ticks float64) (p Plan, err error) {
	p = Plan{Ticks: int(min(ticks, 1<<52)), Controls: o.Controls, Wanted: o.Tracks}
	if p.Sliding, err = tracks.Slide(j, lives, length, math.NaN()); err != nil || ticks < fewestTicks {
		return p, err
	}
	members, err := p.Members(j, lives)
	if err != nil {
		return p, err
	}
	random, planned := rand.New(rand.NewPCG(uint64(o.Seed), 0)), 0
	for window, all := range members {
		if len(all) < minTracks {
			continue
		}
		// Tracks often come in order of place, so every fourth one would not be a fair sample.
		random.Shuffle(len(all), func(a, b int) { all[a], all[b] = all[b], all[a] })
		if o.Tracks > 0 {
			all = all[:min(o.Tracks, len(all))]
		}
		chosen, quarter := slices.Sorted(slices.Values(all)), len(all)/4
		p.Runs = append(p.Runs, Run{Role: Main, Window: window, Tracks: len(all), Members: chosen}, Run{Role: HalfSamples, Window: window, Tracks: len(all), Members: chosen})
		for k := 0; k < 2 && quarter >= minTracks; k++ {
			p.Runs = append(p.Runs, Run{Role: FirstQuarter + Role(k), Window: window, Tracks: quarter, Members: slices.Sorted(slices.Values(all[k*quarter:][:quarter]))})
		}
		planned += len(all) + 20
		if err := j.Poll(100 * len(all)); err != nil {
			return p, err
		}
	}
	if err := j.Reserve(12*float64(planned)*float64(o.Controls), "The controls"); err != nil {
		return p, err
	}
	err = p.addControls(j, lives, random)
	return p, err
}

// addControls gives each main run surrogates with as many tracks. Those are drawn from all that last a window, each from its own time.
func (p *Plan) addControls(j *job.Job, lives [][2]float64, random *rand.Rand) error {
	var lasting []int32
	for track, life := range lives {
		if p.Controls > 0 && life[1]-life[0] >= p.Length-2*p.Slack {
			lasting = append(lasting, int32(track))
		}
	}
	mains, tick := slices.DeleteFunc(slices.Clone(p.Runs), func(r Run) bool { return r.Role != Main }), p.Length/float64(p.Ticks)
	for control := range p.Controls {
		for _, main := range mains {
			count := min(main.Tracks, len(lasting))
			run := Run{Role: FirstControl + Role(control), Window: main.Window, Tracks: count}
			for k := range count {
				other := k + random.IntN(len(lasting)-k)
				lasting[k], lasting[other] = lasting[other], lasting[k]
			}
			run.Members = slices.Sorted(slices.Values(lasting[:count]))
			start, _ := p.Ends(main.Window)
			for _, track := range run.Members {
				spare := math.Floor(max(lives[track][1]-lives[track][0]-p.Length, 0)/tick + 1e-6)
				run.Delays = append(run.Delays, lives[track][0]+tick*math.Floor(random.Float64()*(spare+1))-start)
			}
			p.Runs = append(p.Runs, run)
			if err := j.Poll(100 * count); err != nil {
				return err
			}
		}
	}
	return nil
}
