package fault

import (
	"fmt"
	"slices"
)

// Detail is one named number of an error's evidence. Places in the caller's arrays count from 0.
type Detail struct {
	Name  string
	Value float64
}

func (d Detail) String() string { return fmt.Sprintf("%s=%.15g", d.Name, d.Value) }

// Particle names a particle. An error may have several.
func Particle[T int | int32](p T) Detail { return Detail{"particles", float64(p)} }

// Track names a track of a recording by its number. An error may have several.
func Track(number int64) Detail { return Detail{"tracks", float64(number)} }

// Count says how many samples, steps or tracks a notice is about.
func Count(count int) Detail { return Detail{"count", float64(count)} }

// Share says what part of the whole a notice is about.
func Share(share float64) Detail { return Detail{"share", share} }

// Step names a step of some trajectories, or a place among their times.
func Step(step int) Detail { return Detail{"step", float64(step)} }

// Time names a moment.
func Time(t float64) Detail { return Detail{"time", t} }

// Row names the row of a table that is at fault.
func Row(row int) Detail { return Detail{"row", float64(row)} }

// AmongRows names one of several rows that disagree.
func AmongRows(row int) Detail { return Detail{"rows", float64(row)} }

// Position names a place in a word.
func Position(k int) Detail { return Detail{"position", float64(k)} }

// With returns err with more evidence.
func With(err error, details ...Detail) error {
	known := *From(err)
	known.Details = slices.Concat(known.Details, details)
	return &known
}

// Values returns the evidence of err that has the name of a detail.
func Values(err error, like Detail) (values []float64) {
	for _, d := range From(err).Details {
		if d.Name == like.Name {
			values = append(values, d.Value)
		}
	}
	return values
}

// Reworded returns err with another message.
func Reworded(err error, format string, args ...any) error {
	known := *From(err)
	known.Message = fmt.Sprintf(format, args...)
	return &known
}

// Advise returns err with a sentence added to its message.
func Advise(err error, advice string) error {
	known := *From(err)
	known.Message += " " + advice
	return &known
}

// PastLimit returns a TooLarge error about something that needed more than a limit.
func PastLimit(id string, needed, limit float64, format string, args ...any) error {
	return With(New(TooLarge, id, format, args...), Detail{"needed", needed}, Detail{"limit", limit})
}
