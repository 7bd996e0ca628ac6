package recording

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"braidlab/core/earth"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/mesh"
	"braidlab/core/recording/mend"
)

// Option is one thing that a caller can say about a recording. include/braidlab.h describes each.
type Option int

// The options. The values are those of the C API.
const (
	Guess Option = iota
	FPS
	Missing
	Geographic
	PeriodX
	PeriodY
	Start
	Stop
	MaxGap
	Repeats
	Collisions
	Smooth
	Tolerance
	Dated
	Surface
	Wrapped
	Bare
)

// IfTheyFit is the value of Geographic for columns that are called longitude and latitude, but may not be degrees.
const IfTheyFit = 2

// Options are the values of some options. NaN is the same as no value, except for Missing, where it means that no position is a mark.
type Options map[Option]float64

const (
	badArgument = "tracks:badarg"
	badWindow   = "tracks:badwindow"
)

// valueRange is the values that an option may have.
type valueRange struct {
	text  string
	holds func(value float64) bool
}

var (
	finite      = valueRange{"finite, and below 1e300", frames.Usable}
	positive    = valueRange{"positive, and below 1e300", func(v float64) bool { return v > 0 && frames.Usable(v) }}
	notNegative = valueRange{"from 0 to below 1e300", func(v float64) bool { return v >= 0 && frames.Usable(v) }}
)

func upTo[T ~int](largest T) valueRange {
	return valueRange{"one of its listed values", func(v float64) bool { return 0 <= v && v <= float64(largest) && v == math.Trunc(v) }}
}

var rules = [...]struct {
	name, id string
	valueRange
}{
	Guess:      {"guess", badArgument, upTo(1)},
	FPS:        {"fps", badArgument, positive},
	Missing:    {"missing", badArgument, valueRange{"a number", func(float64) bool { return true }}},
	Geographic: {"geographic", badArgument, upTo(IfTheyFit)},
	PeriodX:    {"period", "motion:badperiod", notNegative},
	PeriodY:    {"period", "motion:badperiod", notNegative},
	Start:      {"start", badWindow, finite},
	Stop:       {"stop", badWindow, finite},
	MaxGap:     {"longest gap", badWindow, valueRange{"positive", func(v float64) bool { return v > 0 }}},
	Repeats:    {"rule for repeats", badWindow, upTo(mend.RefuseRepeats)},
	Collisions: {"rule for collisions", badWindow, upTo(mend.Drop)},
	Smooth:     {"span of smoothing", badArgument, notNegative},
	Tolerance:  {"tolerance", "prop:badarg", notNegative},
	Dated:      {"dated", badArgument, upTo(1)},
	Surface:    {"surface", badArgument, upTo(earth.FromSouth)},
	Wrapped:    {"wrapped", badArgument, upTo(1)},
	Bare:       {"bare", badArgument, upTo(1)},
}

// Check fails unless o is an option.
func (o Option) Check() error {
	if o < 0 || int(o) >= len(rules) {
		return fault.Invalid(badArgument, "%d is not an option of a recording.", int(o))
	}
	return nil
}

func (o Option) String() string {
	if o.Check() != nil {
		return "no option"
	}
	return rules[o].name
}

// settles marks a notice or an error with the option that overrides the guess, or settles the doubt.
func (o Option) settles(notice error) error {
	return fault.With(notice, fault.Detail{Name: "option", Value: float64(o)})
}

// checked returns the options that have a value.
func (o Options) checked() (Options, error) {
	given := Options{}
	for _, option := range slices.Sorted(maps.Keys(o)) {
		if err := option.Check(); err != nil {
			return nil, err
		}
		switch value, rule := o[option], rules[option]; {
		case math.IsNaN(value) && option != Missing:
		case rule.holds(value):
			given[option] = value
		default:
			return nil, fault.Invalid(rule.id, "The value for %q must be %s, not %v.", rule.name, rule.text, value)
		}
	}
	return given, nil
}

func (o Options) has(options ...Option) bool {
	return slices.ContainsFunc(options, func(option Option) bool { _, is := o[option]; return is })
}

func (o Options) or(option Option, otherwise float64) float64 {
	if o.has(option) {
		return o[option]
	}
	return otherwise
}

func (o Options) period() mesh.Period { return mesh.Period{X: o[PeriodX], Y: o[PeriodY]} }

func (o Options) checkTogether() (err error) {
	if start, stop := o.or(Start, math.NaN()), o.or(Stop, math.NaN()); start >= stop {
		err = fault.Invalid(badWindow, "The window must start before it stops, and not at %.15g and %.15g.", start, stop)
	}
	return cmp.Or(err, o.period().Check())
}
