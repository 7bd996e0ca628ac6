package tracks

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"braidlab/core/fault"
)

// Terms say how messages speak of tracks and times.
type Terms struct {
	Names []string // of the tracks 0, 1, … A track without one is called by its number
	// Origin is added to such a number: 1 for the columns of an array in a language that counts from 1.
	Origin int
	Dated  bool // the times are seconds since 1970
}

// Name returns a track's id.
func (t Terms) Name(track int64) string {
	if track < 0 || track >= int64(len(t.Names)) {
		return strconv.FormatInt(track+int64(t.Origin), 10)
	}
	return t.Names[track]
}

// List returns the ids of the first few of some tracks, with whatever could steer a terminal spelt out.
func (t Terms) List(tracks ...int64) string {
	return Listed(len(tracks), func(k int) string { return printable(t.Name(tracks[k])) })
}

// mostListed is how many things a message names, and how many tracks its evidence has.
const mostListed = 8

// Listed joins the first few of some items.
func Listed(count int, item func(k int) string) string {
	var shown []string
	for k := range min(count, mostListed) {
		shown = append(shown, item(k))
	}
	if count > mostListed {
		return fmt.Sprintf("%s and %d more", strings.Join(shown, ", "), count-mostListed)
	}
	return strings.Join(shown, ", ")
}

func printable(name string) string {
	const longest = 60
	if letters := []rune(name); len(letters) > longest {
		name = string(letters[:longest-3]) + "..."
	}
	var text strings.Builder
	for _, letter := range name {
		if strconv.IsPrint(letter) {
			text.WriteRune(letter)
		} else {
			text.WriteString(strings.Trim(strconv.QuoteRuneToASCII(letter), "'"))
		}
	}
	return text.String()
}

// Compare orders two tracks by their ids: numbers by value, and before text.
func (t Terms) Compare(a, b int64) int {
	value := func(track int64) float64 {
		if number, err := strconv.ParseFloat(t.Name(track), 64); err == nil && !math.IsNaN(number) {
			return number
		}
		return math.Inf(1)
	}
	return cmp.Or(cmp.Compare(value(a), value(b)), strings.Compare(t.Name(a), t.Name(b)), cmp.Compare(a, b))
}

// Time returns a moment as a number, or as the date that it stands for.
func (t Terms) Time(moment float64) string {
	const latest = 2.5e11 // the year 9892
	if !t.Dated || !(math.Abs(moment) < latest) {
		return fmt.Sprintf("%.15g", moment)
	}
	date := time.UnixMicro(int64(math.Round(moment * 1e6))).UTC()
	if date.Nanosecond() == 0 {
		return date.Format("2006-01-02T15:04:05Z")
	}
	return date.Format("2006-01-02T15:04:05.000000Z")
}

// About returns a notice with the first few tracks that it concerns as evidence.
func About(notice error, tracks ...int64) error {
	for _, track := range tracks[:min(len(tracks), mostListed)] {
		notice = fault.With(notice, fault.Track(track))
	}
	return notice
}

// Counted returns "1 track", "2 tracks" and so on.
func Counted(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}

func (t Terms) String() string { return fmt.Sprintf("%d names, dated: %v", len(t.Names), t.Dated) }
